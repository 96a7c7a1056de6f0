import random
from datetime import date

from cutstack_gui.draft.draft import Draft
from cutstack_gui.draft.rows import Table
from cutstack_gui.draft.rush import differs_in_urgency, has_rush, is_rush, with_rush, without_rush
from cutstack_gui.i18n import Language, language, use_language
from solver import Job, Part, Stock

DAYS = None, date(2031, 3, 4), date(2031, 3, 9)


def order(*urgencies):
    parts = [
        Part(f"P{at}", 100, 1, priority=priority, due=due, details={"Floor": "2"})
        for at, (priority, due) in enumerate(urgencies)
    ]
    return Draft.of(Job(parts, [Stock(1000)]))


def test_rush_lines_come_strictly_first_and_taking_the_marks_off_loses_nothing():
    for seed in range(200):
        dice = random.Random(seed)
        first = order(*((dice.choice([None, 1, 2, 5]), dice.choice(DAYS)) for _ in range(6)))
        draft, marked = first, set()
        for _ in range(6):
            rows = dice.sample(range(6), 2)
            if dice.random() < 0.6:
                draft, marked = with_rush(draft, rows), marked.union(rows)
                assert draft.settings.urgent_first
            else:
                draft, marked = without_rush(draft, rows), marked.difference(rows)
            assert {at for at, row in enumerate(draft.parts) if is_rush(row)} == marked
            ranks, before = draft.job().urgency_of, first.job().urgency_of
            others = set(range(6)) - marked
            assert all(ranks[a] < ranks[b] for a in marked for b in others)
            assert all(
                (ranks[a] < ranks[b]) == (before[a] < before[b]) for a in others for b in others
            )
        assert without_rush(draft, range(6)).parts == first.parts


def test_a_priority_of_1_that_was_typed_since_gives_way_to_the_next_mark():
    draft = with_rush(order((None, None), (None, None), (None, None)), [0])
    rows = draft.parts[0], draft.parts[1]._replace(priority=1), draft.parts[2]
    draft = with_rush(Draft(rows, draft.stock, draft.settings), [2])
    assert [row.priority for row in draft.parts] == [1, 2, 1]


def test_the_last_mark_takes_the_setting_with_it_unless_other_work_is_urgent():
    plain, dated = order((None, None), (None, None)), order((None, DAYS[1]), (None, None))
    assert without_rush(with_rush(plain, [1]), [1]) == plain
    assert without_rush(with_rush(dated, [1]), [1]).settings.urgent_first


def test_the_empty_row_and_lines_that_are_not_marked_are_left_alone():
    draft = order((1, None), (2, None))
    assert with_rush(draft, [2]) == without_rush(draft, [0, 1, 2]) == draft
    assert not has_rush(draft)


def test_one_date_for_the_whole_order_is_no_urgency():
    assert not differs_in_urgency(order((None, DAYS[1]), (None, DAYS[1])))
    assert differs_in_urgency(order((None, DAYS[1]), (None, None)))


def edited(draft, number, **cells):
    rows = (row._replace(**cells) if at == number else row for at, row in enumerate(draft.parts))
    return draft.with_rows(Table.PARTS, rows)


def test_a_mark_outlasts_a_change_of_language():
    def speak(header, text):
        words = {"Marked rush": header, "x (was priority {priority})": text}
        use_language(Language(lambda source, n: words.get(source)))

    first, spoken = order((2, None), (1, None), (3, None)), language()
    try:
        speak("Eilt", "x (war Priorität {priority})")
        draft = with_rush(first, [0])
        speak("Urgente", "x (prioridad {priority} antes)")
        draft = with_rush(draft, [2])
    finally:
        use_language(spoken)
    assert [row.details[0][0] for row in draft.parts if is_rush(row)] == ["(!) Eilt"] * 2
    assert without_rush(draft, [0, 2]).parts == first.parts


def test_a_note_typed_into_the_mark_is_no_priority():
    draft = with_rush(order((None, None), (1, None)), [0])
    draft = edited(draft, 0, details=((draft.parts[0].details[0][0], "x by 14:00"),))
    assert [row.priority for row in without_rush(draft, [0]).parts] == [None, 1]


def test_a_mark_that_a_typed_priority_overruled_does_not_come_back():
    draft = edited(with_rush(order((None, None), (None, None)), [0, 1]), 0, priority=2)
    assert not has_rush(without_rush(draft, [1]))


def test_a_marked_line_keeps_its_rank_when_the_others_move_down_again():
    draft = with_rush(order((2, None), (1, None), (2, None), (None, None), (None, None)), [0])
    draft = with_rush(edited(draft, 3, priority=1), [4])
    assert [row.priority for row in without_rush(draft, [0, 4]).parts] == [3, 2, 3, 1, None]
