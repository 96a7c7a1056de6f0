import pytest
from PySide6.QtCore import QCoreApplication, QLocale

from build_scripts import translate
from cutstack_gui import translations
from cutstack_gui.draft.draft import Draft
from cutstack_gui.draft.rush import with_rush, without_rush
from cutstack_gui.i18n import error_text, format_number, tr, trn
from cutstack_gui.translations import install_language, language_for
from solver import Job, JobError, Part

each_language = pytest.mark.parametrize("code", translate.TARGETS)
ADVICE = "run `python3 build_scripts/run.py translate`"


@pytest.fixture(scope="module")
def messages():
    return translate.source_messages()


@pytest.fixture(autouse=True)
def _back_to_english():
    locale = QLocale()
    yield
    install_language("en")
    QLocale.setDefault(locale)


def catalogue(code):
    return translate.FOLDER / f"cutstack_{code}.ts"


@each_language
def test_every_text_is_translated(code, messages):
    assert translate.missing(catalogue(code), messages) == [], ADVICE


@each_language
def test_translations_keep_their_fields(code, messages):
    assert translate.mismatched(catalogue(code), messages) == []


@each_language
def test_the_compiled_file_is_up_to_date(code, tmp_path):
    translate.compile_catalogue(catalogue(code), tmp_path / "fresh.qm")
    shipped = catalogue(code).with_suffix(".qm")
    assert shipped.read_bytes() == (tmp_path / "fresh.qm").read_bytes(), ADVICE


@each_language
def test_a_rush_mark_gives_the_former_priority_back(code):
    draft = Draft.of(Job([Part("", 1, 1, priority=n) for n in (1, 1200)], []))
    install_language(code)
    assert without_rush(with_rush(draft, [1]), [1]).parts == draft.parts


@pytest.mark.parametrize(
    ("preferred", "code"),
    [(["pt-PT"], "pt_BR"), (["fr-CH", "de-CH", "en"], "de"), (["en-US", "es"], "en"), ([], "en")],
)
def test_the_systems_first_language_that_we_speak_is_chosen(preferred, code):
    assert language_for(preferred) == code


def test_a_language_brings_its_numbers_and_qts_own_words():
    install_language("de")
    assert format_number(12345.5, 1) == "12.345,5"
    assert QCoreApplication.translate("QPlatformTheme", "Cancel") == "Abbrechen"
    install_language("en")
    assert QCoreApplication.translate("QPlatformTheme", "Cancel") == "Cancel"


def test_translations_reach_the_program_with_their_plurals(tmp_path, monkeypatch):
    path = tmp_path / "cutstack_pt_BR.ts"
    path.write_text(
        f"""<TS version="2.1" language="pt_BR"><context><name>{translations.CONTEXT}</name>
        <message><source>Room… {{n}}</source><translation>Espaço… {{n}}</translation></message>
        <message numerus="yes"><source>{{n}} bars</source><translation>
        <numerusform>{{n}} barra</numerusform><numerusform>{{n}} barras</numerusform>
        </translation></message></context></TS>""",
        "utf-8",
    )
    translate.compile_catalogue(path, path.with_suffix(".qm"))
    monkeypatch.setattr(translations, "resource", lambda _, name: tmp_path / name)
    install_language("pt_BR")
    assert tr("Room… {n}", n=4) == error_text(JobError("Room… {n}", n=4)) == "Espaço… 4"
    assert tr("Untranslated") == "Untranslated"
    counts = [trn("{n} bar", "{n} bars", n) for n in (0, 1, 2, 1500)]
    assert counts == ["0 barras", "1 barra", "2 barras", "1.500 barras"]
