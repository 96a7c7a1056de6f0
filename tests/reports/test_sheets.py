import os
import re
import subprocess
import sys
from contextlib import closing
from dataclasses import replace
from datetime import date
from pathlib import Path

import pypdfium2
import pytest
from PIL import ImageOps
from PySide6.QtGui import QFontDatabase

from cutstack_gui.i18n import Language, use_language
from cutstack_gui.reports.phrases import finish_cue, start_cue
from cutstack_gui.reports.plan_id import plan_id
from cutstack_gui.reports.sheets import write_printout
from cutstack_gui.reports.sheets.drawing import spread
from solver import Job, Part, Stock, place_name
from tests.reports import plans
from tests.reports.plans import LONG_LABEL, MM, chain, one_part, workshop
from tests.reports.reading import page_images, page_size, page_texts

ROOT = Path(__file__).parents[2]


@pytest.fixture
def pdf(tmp_path):
    return tmp_path / "sheets.pdf"


@pytest.fixture
def printed(pdf):
    def pages(plan, title="Miller house", **options):
        write_printout(plan, pdf, title=title, **options)
        return page_texts(pdf)

    return pages


def steps_on(page):
    """The text of each step that starts on a page, by its number."""
    pieces = re.split(r"Step (\d+) (?=[\d,]+ bars? of)", page)
    return dict(zip(map(int, pieces[1::2]), pieces[2::2], strict=True))


def test_page_one(printed):
    page = printed(workshop())[0]
    for text in (
        "Miller house",
        str(date.today().year),
        "NOT CUT: 2 pieces",
        "Beam Steel Too long for every bar of its material.",
        "83.0%",
        "140.00",
        "Kerf 3 mm",
        "Room for stacks 3",
        "Oak 6000 mm 8 48 m 100.00",
        "Steel 5000 mm 1 5 m 40.00",
        "Stacks on the floor",
        "Spacer",
        "Oak 4801.5 mm 1",
    ):
        assert text in page
    assert page.index("NOT CUT") < page.index("Bars")


def test_page_one_holds_forty_materials_and_the_timeline(printed):
    parts = [Part(f"Mark {i}", (900 + i) * MM, 1, f"Profile {i}") for i in range(41)]
    plan = plans.checked(Job(parts, [Stock(6000 * MM)]), [(0, 1, [(i, 1)]) for i in range(41)])
    page = printed(plan)[0]
    assert sorted(map(int, re.findall(r"Profile (\d+) 6000 mm 1", page))) == list(range(41))
    assert "Mark 40" in page[page.index("Stacks on the floor") :]


def test_a_step(printed):
    steps = steps_on(" ".join(printed(workshop())))
    for text in (
        "3 bars of 6000 mm · Oak",
        "Trim 10 mm first",
        "Scrap 541.5 mm 1 2 3 Start",
        "Start a stack at B: Rail, 24 pieces",
        "C 3 × 15",
        "A Stile W-17 2100 mm 2 6 2110 · 4213",
        "C Spacer W-18 15 mm 3 9 5414.5 · 5432.5 · 5450.5",
    ):
        assert text in steps[1]
    assert "B is complete: count 24 and clear it" in steps[3]
    assert "Keep 1 offcut of 4801.5 mm" in steps[3]
    assert steps[3].endswith("Change material: Steel ")
    assert f"A {LONG_LABEL} 1450 mm" in steps[4]


@pytest.mark.parametrize(("paper", "size"), [("A4", (210, 297)), ("Letter", (216, 279))])
def test_every_piece_place_and_cue_is_on_its_steps_page(printed, pdf, paper, size):
    plan = chain(25)
    pages = printed(plan, paper=paper)
    assert page_size(pdf) == size
    steps = {}
    for number, page in enumerate(pages, 1):
        assert f"Plan {plan_id(plan)} · Page {number} of {len(pages)}" in page
        steps |= steps_on(page)
    assert list(steps) == list(range(1, 26))
    for number, step in enumerate(plan.steps, 1):
        for cut in step.cuts:
            part, place = plan.job.parts[cut.part], place_name(plan.stack_for(cut.part).place)
            counts = f"{cut.count} {cut.count * step.repeat}"
            assert (
                f"{place} {part.label} {part.order} {part.length // MM} mm {counts} "
                in steps[number]
            )
    for stack in plan.stacks:
        assert start_cue(plan, stack) in steps[stack.first + 1]
        assert finish_cue(plan, stack) in steps[stack.last + 1]


def test_a_step_longer_than_a_page_runs_on_under_its_headings(printed):
    pages = printed(chain(1, places=70))
    assert steps_on(pages[1])
    assert all(page.startswith("Step 1, continued") for page in pages[2:])
    assert all("Per bar" in page for page in pages if re.search(r"x Job \d", page))
    assert len(re.findall(r"Mark \d+x Job \d", " ".join(pages))) == 70


def test_long_runs_get_a_tally_and_long_bars_a_summary(printed):
    (page,) = printed(one_part(Part("Post", 5000 * MM, 100_000), 1))
    assert "100,000 bars of 6000 mm" in page
    assert re.search("Tally of bars cut _+ of 100,000", page)
    (page,) = printed(one_part(Part("Washer", 2 * MM, 60_000), 2000, kerf=MM))
    assert "2,000 × 2" in page
    assert "2 · 5 … 5999" in page
    assert " ".join(map(str, range(1, 31))) in page


def test_an_inch_job_is_in_fractions(printed):
    (page,) = printed(plans.inch_job())
    assert 'A Header 47 3/4" 2 4 47 3/4 · 95 5/8' in page
    assert "Cost" not in page


def test_a_replanned_job_says_what_stays_and_what_goes(printed):
    (page,) = printed(plans.replanned())
    assert "for the rest of the job" in page
    assert page.index("First clear A") < page.index("Start a stack at A: Rush")
    assert "Keep the stack at C: Rail, 10 of 24 already there" in page


def test_a_plan_with_no_steps_lists_all_that_is_not_cut(printed):
    text = " ".join(printed(plans.nothing_fits(40)))
    assert re.findall(r"Beam (\d+)", text) == [str(line) for line in range(40)]
    assert "There is nothing to cut." in text


def test_a_long_list_of_uncut_parts_does_not_crowd_page_one(printed):
    unfit = plans.nothing_fits(40)
    job = replace(unfit.job, parts=(*unfit.job.parts, Part("Leg", 700 * MM, 1)))
    first, *later = printed(plans.checked(job, [(0, 1, [(40, 1)])], unfit.uncut))
    assert all(text in first for text in ("NOT CUT: 80", "And 32 more lines", "Bars to fetch"))
    assert len(re.findall(r"Beam \d+", " ".join(later))) == 40


def test_users_text_stays_text(printed):
    part = Part("<b>Profile</b> &amp; {n}", 900 * MM, 2, "Сталь\nÅ", "<img src=x>")
    (page,) = printed(one_part(part, 2), title="<h1>{job}</h1>")
    for text in ("<h1>{job}</h1>", "Start a stack at A: <b>Profile</b> &amp; {n},", "Сталь Å"):
        assert text in page
    assert "<img src=x>" in page


def test_other_scripts_use_the_systems_fonts(printed):
    if not QFontDatabase.families(QFontDatabase.WritingSystem.SimplifiedChinese):
        pytest.skip("no Chinese font is installed")
    (page,) = printed(one_part(Part("窗框型材", 900 * MM, 2), 2))
    assert "窗框型材" in page


@pytest.mark.parametrize("name", ["फ्रेम", "ஜன்னல்", "ស៊ុម", "กรอบ"])
def test_the_count_after_a_name_prints_whether_or_not_its_script_has_a_font(printed, name):
    (page,) = printed(one_part(Part(name, 900 * MM, 24), 2))
    assert ", 24 pieces" in page


def test_nothing_leaves_the_margins(pdf):
    """With the longest texts, in a language that is half as long again."""
    use_language(Language(lambda text, n: text + " " + "w" * min(20, len(text) // 2)))
    parts = [Part("W" * 900, 987_654_321 + i, 10**6, "M" * 300, "😀 O" * 200) for i in range(3)]
    wide = plans.checked(Job(parts, [Stock(10**10)]), [(0, 10**6, [(0, 1), (1, 1), (2, 1)])])
    for plan in (wide, workshop(), chain(2, places=90)):
        write_printout(plan, pdf, title="T" * 400)
        for image in page_images(pdf, dpi=50.8):
            left, top, right, bottom = (edge / 2 for edge in ImageOps.invert(image).getbbox())
            assert (left >= 13, top >= 12, right <= 197, bottom <= 288) == (True,) * 4


def test_the_pages_are_vector(pdf):
    write_printout(workshop(), pdf, title="")
    with closing(pypdfium2.PdfDocument(pdf)) as document:
        kinds = {thing.type for page in document for thing in page.get_objects()}
    assert kinds == {pypdfium2.raw.FPDF_PAGEOBJ_TEXT, pypdfium2.raw.FPDF_PAGEOBJ_PATH}


def test_marks_under_the_bar_keep_their_order_and_their_distance():
    assert spread([-20, 0, 400, 990, 995], [50] * 5, 1000) == [0, 62, 400, 888, 950]


def test_progress_rises_to_the_end(printed):
    shares = []
    printed(workshop(), progress=lambda done, total: shares.append(done / total))
    assert shares == [0.12, 0.25, 0.37, 0.5, 0.75, 1]


def test_cancelling_leaves_no_file(pdf):
    def cancel(done, total):
        if done > total / 2:
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        write_printout(workshop(), pdf, title="", progress=cancel)
    assert not list(pdf.parent.iterdir())


def write_elsewhere(pdf, prelude="", **environment):
    script = (
        "import pathlib, sys\n"
        "from cutstack_gui.reports.sheets import write_printout\n"
        f"from tests.reports.plans import workshop\n{prelude}\n"
        "write_printout(workshop(), pathlib.Path(sys.argv[1]), title='Miller house')"
    )
    display = ("QT_QPA_PLATFORM", "DISPLAY", "WAYLAND_DISPLAY")
    environment = {k: v for k, v in os.environ.items() if k not in display} | environment
    command = [sys.executable, "-c", script, pdf]
    return subprocess.run(command, cwd=ROOT, env=environment, capture_output=True, text=True)


def test_real_text_with_no_display_and_no_fonts(pdf):
    no_fonts = pdf.with_name("fonts.conf")
    no_fonts.write_text("<fontconfig></fontconfig>")
    done = write_elsewhere(pdf, FONTCONFIG_FILE=str(no_fonts))
    assert done.returncode == 0, done.stderr
    assert "Start a stack at B: Rail, 24 pieces" in " ".join(page_texts(pdf))


@pytest.mark.skipif(os.name != "posix", reason="needs a limit on file size")
def test_a_full_disk_leaves_no_half_pdf(pdf):
    pdf.write_text("old")
    done = write_elsewhere(pdf, "import resource as r; r.setrlimit(r.RLIMIT_FSIZE, (9000, 9000))")
    assert "The disk is full" in done.stderr
    assert pdf.read_text() == "old"
