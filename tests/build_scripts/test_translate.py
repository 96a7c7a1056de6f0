import pytest

from build_scripts import translate
from build_scripts.translate import Message

MESSAGES = [Message("Step {step}", file="a.py"), Message("{n} bars", "{n} bar", "a.py")]


def extract(root, source):
    (root / "solver").mkdir()
    (root / "solver" / "a.py").write_text(source, "utf-8")
    return [(message.text, message.singular) for message in translate.source_messages(root)]


def filled(path, text, singular, plural):
    translate.update_catalogue(path, "de", MESSAGES)
    xml = path.read_text("utf-8").replace('"></translation>', f'">{text}</translation>')
    for form in (singular, plural):
        xml = xml.replace("<numerusform></", f"<numerusform>{form}</", 1)
    path.write_text(xml, "utf-8")
    return path


def test_every_kind_of_text_is_found_once(tmp_path):
    source = """
tr("One" " text", x=tr("Inner")); tr("One text"); tr(flagged); tr_noop("Later"); print("Not this")
trn("{n} bar", "{n} bars", 2)
raise JobError("No room")
"""
    assert extract(tmp_path, source) == [
        ("One text", None),
        ("Inner", None),
        ("Later", None),
        ("{n} bars", "{n} bar"),
        ("No room", None),
    ]


@pytest.mark.parametrize(
    "call", ['tr(f"{x}")', 'tr("a" + x)', 'tr("a" if x else "b")', "tr_noop(x)"]
)
def test_a_text_that_could_never_be_translated_is_refused(tmp_path, call):
    with pytest.raises(ValueError, match=r"a\.py:1"):
        extract(tmp_path, call)


def test_updating_keeps_what_is_used_and_drops_the_rest(tmp_path):
    path = filled(tmp_path / "de.ts", "Schritt {step}", "eine Stange", "{n} Stangen")
    assert translate.missing(path, MESSAGES) == translate.mismatched(path, MESSAGES) == []
    changed = [MESSAGES[1], Message("New <&>", file="a.py")]
    assert translate.missing(path, changed) == ["New <&>"]
    translate.update_catalogue(path, "de", changed)
    assert translate.read_catalogue(path) == {
        ("{n} bars", True): ["eine Stange", "{n} Stangen"],
        ("New <&>", False): [""],
    }
    assert translate.missing(path, changed) == ["New <&>"]


@pytest.mark.parametrize(
    ("forms", "wrong"),
    [
        (("Schritt {Schritt}", "{n} Stange", "{n} Stangen"), "Step {step}"),
        (("Schritt {step", "{n} Stange", "{n} Stangen"), "Step {step}"),
        (("Schritt {step}", "{n} Stange", "Stangen"), "{n} bars"),
    ],
)
def test_a_lost_or_invented_field_is_found(tmp_path, forms, wrong):
    assert translate.mismatched(filled(tmp_path / "de.ts", *forms), MESSAGES) == [wrong]
