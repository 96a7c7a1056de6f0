import sys

import pytest
from PySide6.QtCore import QCoreApplication, QLocale, Qt
from PySide6.QtGui import QKeySequence
from PySide6.QtPrintSupport import QPrintDialog, QPrinter
from PySide6.QtWidgets import QAbstractButton, QFileDialog, QLabel, QLineEdit

from build_scripts import translate
from cutstack_gui import translations
from cutstack_gui.draft.draft import Draft
from cutstack_gui.draft.rush import with_rush, without_rush
from cutstack_gui.i18n import error_text, format_number, tr, trn
from cutstack_gui.translations import differs_from_system, install_language, language_for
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


def qts_own_texts():
    dialogs = [QFileDialog(options=QFileDialog.Option.DontUseNativeDialog)]
    printer, field = QPrinter(), QLineEdit()
    if sys.platform == "linux":  # Elsewhere the print dialog is the system's.
        dialogs.append(QPrintDialog(printer))
    parts = [w for d in dialogs for kind in (QLabel, QAbstractButton) for w in d.findChildren(kind)]
    menu = field.createStandardContextMenu()
    return {part.text() for part in (*parts, *menu.actions()) if "&" in part.text()}


@each_language
def test_qts_dialogs_keep_no_english(code):
    install_language("en")
    english = qts_own_texts()
    install_language(code)
    assert {"&Look in:", "&Open"} <= english
    assert english & qts_own_texts() <= ({"&Name:"} if code == "de" else set())
    install_language("en")
    assert qts_own_texts() == english


def test_keys_are_named_as_on_the_keyboard():
    install_language("de")
    assert QKeySequence("Ctrl+Del").toString(QKeySequence.SequenceFormat.NativeText) in (
        "Strg+Entf",
        "⌘⌦",
    )


@pytest.mark.parametrize("source", translate.SUPPLEMENTS, ids=lambda path: path.stem)
def test_the_supplements_to_qt_are_compiled(source, tmp_path):
    translate.compile_catalogue(source, tmp_path / "fresh.qm")
    assert source.with_suffix(".qm").read_bytes() == (tmp_path / "fresh.qm").read_bytes(), ADVICE


@pytest.mark.parametrize(
    ("chosen", "preferred", "differs"),
    [
        ("de", ["en-US", "de-DE"], True),
        ("en", ["pl-PL"], True),
        ("pt_BR", ["pt-PT"], False),
        ("system", ["pl-PL"], False),
        (None, ["de-AT"], False),
    ],
)
def test_only_a_choice_differs_from_the_system(chosen, preferred, differs):
    assert differs_from_system(chosen, preferred) is differs


def test_the_systems_dialogs_serve_unless_they_speak_another_language():
    attribute = Qt.ApplicationAttribute.AA_DontUseNativeDialogs
    install_language("es" if QLocale.system().uiLanguages()[0].startswith("de") else "de")
    assert QCoreApplication.testAttribute(attribute)
    install_language(None)
    assert not QCoreApplication.testAttribute(attribute)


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
    monkeypatch.setattr(translations, "resource", lambda *names: tmp_path / names[-1])
    install_language("pt_BR")
    assert tr("Room… {n}", n=4) == error_text(JobError("Room… {n}", n=4)) == "Espaço… 4"
    assert tr("Untranslated") == "Untranslated"
    counts = [trn("{n} bar", "{n} bars", n) for n in (0, 1, 2, 1500)]
    assert counts == ["0 barras", "1 barra", "2 barras", "1.500 barras"]
