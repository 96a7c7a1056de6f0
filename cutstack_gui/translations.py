"""Loads a language from Qt's compiled translations, and hands it to `i18n`."""

from cutstack_gui.assets import resource
from cutstack_gui.i18n import Language, use_language

LANGUAGES = {"en": "English", "pt_BR": "Português (Brasil)", "es": "Español", "de": "Deutsch"}
CONTEXT = "CutStack"


def install_language(code: str | None) -> None:
    """Speak one of `LANGUAGES`, or follow the system. Call it before any widget is made."""
    # Imported here, since the command line lists the languages without loading Qt.
    from PySide6.QtCore import QCoreApplication, QLibraryInfo, QLocale, Qt, QTranslator

    system = QLocale.system()
    spoken = language_for(system.uiLanguages())
    # A desktop's file dialogs speak its language, whatever ours is. Qt's own follow us.
    QCoreApplication.setAttribute(
        Qt.ApplicationAttribute.AA_DontUseNativeDialogs,
        differs_from_system(code, system.uiLanguages()),
    )
    if code not in LANGUAGES:
        code = spoken
    # Who speaks the system's language keeps its numbers too: Mexico's differ from Spain's.
    locale = system if code == spoken else QLocale(code)
    QLocale.setDefault(locale)

    # Typed dates follow the language, and pasted ones the system. Where they differ, neither holds.
    short, plain = QLocale.FormatType.ShortFormat, QLocale.Language.C
    starts = {each.dateFormat(short)[:1] for each in (locale, system) if each.language() != plain}

    words = QTranslator()
    words.load(str(resource("translations", f"cutstack_{code}.qm")))
    use_language(
        Language(
            # Zero is singular in Qt's rule for Brazil, but shops there write "0 barras".
            lookup=lambda text, n: words.translate(CONTEXT, text, None, n or 2) or None,
            decimal_mark=locale.decimalPoint(),
            group_mark=locale.groupSeparator(),
            months=tuple(QLocale(code).monthName(month, short) for month in range(1, 13)),
            day_first={"d": True, "M": False}.get("".join(starts)),
            code=code,
        )
    )
    if app := QCoreApplication.instance():
        # Qt's own buttons and dialogs. A translator that finds no file, as for English, is empty.
        folders = {
            "supplement": str(resource("qt_translations")),
            "qtbase": QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath),
        }
        for name, folder in folders.items():
            qt_words = app.findChild(QTranslator, name) or QTranslator(app)
            qt_words.setObjectName(name)
            app.removeTranslator(qt_words)
            qt_words.load(f"{name}_{code}", folder)
            app.installTranslator(qt_words)
        # Or a worker that is translating when the language changes could be left to destroy it.
        words.setParent(app)


def differs_from_system(chosen: str | None, preferred: list[str]) -> bool:
    """Whether a language was chosen, and the system shows another: the first of `preferred`."""
    shown = next(iter(preferred), "").partition("-")[0]
    return chosen in LANGUAGES and chosen.partition("_")[0] != shown


def language_for(preferred: list[str]) -> str:
    """The first of the user's language tags, such as pt-PT, that we speak; else English."""
    ours = {code.partition("_")[0]: code for code in LANGUAGES}
    wanted = (tag.partition("-")[0] for tag in preferred)
    return next((ours[language] for language in wanted if language in ours), "en")
