"""The words in the cells and titles of real cut lists. Case and accents do not matter."""

import re
import unicodedata
from functools import cache, lru_cache

from cutstack_gui.draft.yes_no import NO_WORDS, YES_WORDS

_NOT_A_WORD = re.compile(r"[\W_]+")
_PLAIN_LETTERS = str.maketrans("łđı⌀φϕ∅", "ldiøøøø", "'’") | {ord("#"): " no "}
# A shorter term would turn up by chance, as "count" does in "discount".
_SHORTEST_JOINED = 6
_LONGEST_TERM = 4  # words
_BESIDE_CHINESE = re.compile("(?<=[a-z0-9])(?=[^ -\u0dff])|(?<=[^ -\u0dff])(?=[a-z0-9])")


@lru_cache(maxsize=4096)
def fold(text: str) -> str:
    """Lower case words with no accents or punctuation."""
    if not text.isascii():
        letters = unicodedata.normalize("NFKD", text)
        text = "".join(letter for letter in letters if not unicodedata.combining(letter))
    return _NOT_A_WORD.sub(" ", text.casefold().translate(_PLAIN_LETTERS)).strip()


def terms(text: str) -> frozenset[str]:
    return frozenset(fold(term) for term in text.split(","))


TOTALS = terms(
    """total, totals, tot, ttl, subtotal, sub total, grand total, sum, extended, totaux, sous total,
    total général, totais, total geral, soma, suma, totale, totali, subtotale, totaal, subtotaal,
    Summe, Zwischensumme, Gesamtsumme, gesamt, ges, insgesamt, Ergebnis, Gesamtergebnis, Übertrag,
    carried forward, brought forward, razem, ogółem, całkowita, celkem, celková, summa, totalt,
    yhteensä, összesen, toplam, итого, итог, всего, общая, общий итог, сумма, разом, 合计, 合計,
    小计, 小計, 总计, 總計, 总, 總, 합계, 총, 総, tổng, tổng cộng, σύνολο, ukupno, spolu, łącznie,
    łączna, общее, общий, загальна, всього, รวม, المجموع, إجمالي, toàn bộ, yht, całk, الكلي,
    الإجمالي"""
)
PIECES = terms(
    """x, pc, pcs, pce, pces, piece, pieces, ea, each, off, no, nos, nr, u, un, und, unid, ud, uds,
    unit, units, pç, pçs, peça, peças, pz, pza, pzas, piezas, st, stk, stck, Stück, stuks, szt, ks,
    db, kpl, buc, adet, ad, kom, bar, bars, шт, штук, штуки, cái, cây, thanh, batang, btg, 个, 個,
    件, 根, 支, 本, 개"""
)
OTHER_MEASURES = terms(
    "kg, kgs, g, t, to, lb, lbs, m², m³, qm, sqm, sq ft, ft², l, lt, set, sets, box, кг, м², 公斤"
)
UNIT_NOTES = terms(
    """unit, units, dimension, dimensions, dims, length, lengths, sizes, measurements, Maße,
    Einheit, Längen, medidas, unidade, unidades, unidad, cotas, cotes, unité, longueurs, misure,
    maten, wymiary, размеры, 单位, 單位"""
)
STOCK_NAMES = terms(
    """stock, stocks, inventory, rack, bars, offcuts, raw material, Lager, Bestand, Lagerbestand,
    Vorrat, Stangen, Rohmaterial, Stangenmaterial, estoque, barras, existencias, inventario,
    almacén, barres, magazzino, voorraad, magazyn, sklad, склад, заготовки,
    库存, 庫存, 原料, 在庫"""
)
UNLIMITED = terms(
    """unlimited, no limit, any, inf, unbegrenzt, beliebig, ilimitado, sem limite, sin límite,
    illimité"""
) | {""}
ORDER_NAMES = terms(
    """order, orders, parts, cut list, cutlist, cutting list, cuts, pedido, peças, piezas, corte,
    cortes, despiece, Auftrag, Teile, Zuschnitt, Zuschnittliste, Sägeliste, Stückliste, commande,
    débit, débits, ordine, zaaglijst, zamówienie, заказ, детали, раскрой, 零件, 订单, 下料"""
)
INPUT_NAMES = terms(
    "input, inputs, demand, data, Eingabe, Bedarf, entrada, entrée, данные, исходные, 输入, 入力"
)
# The names of sheets, and the headers, of what an optimiser has made of an order.
RESULT_NAMES = terms(
    """result, results, output, solution, summary, report, pattern, patterns, layout, nesting,
    optimised, optimized, Ergebnis, Ergebnisse, Ausgabe, Schnittplan, resultado, resultados, saída,
    salida, résultat, résultats, risultati, resultaat, wynik, wyniki, sonuç, результат, результаты,
    карта раскроя, kết quả, hasil, 结果, 結果, 方案, 결과"""
)
LEFTOVERS = terms(
    """waste, scrap, offcut, remnant, leftover, Verschnitt, Rest, Reststück, Restlänge, chute,
    sobra, desperdicio, sfrido, odpad, отход, остаток, 余料, 端材"""
)
RESULT_HEADERS = LEFTOVERS | terms("used, utilisation, utilization, yield, efficiency, 利用率")
# What a list of bars also holds, and gives no length for.
FITTINGS = terms(
    """plate, sheet, gusset, bolt, bolts, screw, screws, nut, nuts, washer, washers, anchor, glass,
    Blech, Platte, Schraube, Mutter, Scheibe, Glas, placa, chapa, parafuso, porca, arruela, vidro,
    tornillo, tuerca, arandela, vidrio, tôle, platine, boulon, vis, écrou, rondelle, verre, piastra,
    lamiera, bullone, plaat, bout, blacha, śruba, лист, пластина, болт, гайка, шайба, 钢板, 螺栓"""
)
DITTO = frozenset(
    spell(mark)
    for mark in (
        '"',
        "''",
        '-"-',
        "“",
        "”",
        "„",
        "〃",
        "同上",
        "do",
        "do.",
        "-do-",
        "as above",
        "то же",
        "ditto",
        "dito",
        "dto.",
        "idem",
    )
    for spell in (str.lower, str.title, str.upper)
)
# Headers of columns that switch a row on or off. "Cut" is none: its "no" may mean "not yet".
SWITCHES = terms(
    """enabled, enable, active, include, included, use, selected, to cut, aktiv, aktiviert,
    verwenden, schneiden, ativo, ativado, habilitado, incluir, usar, cortar, activo, activado,
    actif, activé, inclure, attivo, actief, aktywny, активно, включено, 启用, 啟用"""
)
YES = terms(YES_WORDS)
NO = terms(NO_WORDS)
STATUSES = terms(
    "status, state, Zustand, situação, estado, état, statut, stato, статус, 状态, 狀態"
)
# What a status column, or the header over a column of ticks, calls a row that needs no cutting.
SETTLED = terms(
    """cancelled, canceled, void, deleted, obsolete, hold, on hold, done, complete, completed, cut,
    already cut, shipped, skip, exclude, excluded, disabled, inactive, storniert, entfällt,
    gesperrt, erledigt, fertig, geschnitten, cancelado, cancelada, anulado, concluído, feito,
    cortado, cortada, hecho, terminado, annulé, terminé, annullato, отменено, готово, 取消, 完成"""
)
_NUMBERS = """
    one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen
    sixteen seventeen eighteen nineteen twenty;
    eins zwei drei vier fünf sechs sieben acht neun zehn elf zwölf;
    uno dos tres cuatro cinco seis siete ocho nueve diez once doce;
    um dois três quatro cinco seis sete oito nove dez onze doze; uma duas; una; une;
    un deux trois quatre cinq six sept huit neuf dix onze douze;
    один два три четыре пять шесть семь восемь девять десять; 一 二 三 四 五 六 七 八 九 十"""
NUMBER_WORDS = {
    fold(word): number
    for words in _NUMBERS.split(";")
    for number, word in enumerate(words.split(), 1)
}
PRIORITY_WORDS = {
    word: priority
    for priority, words in enumerate(
        (
            """urgent, rush, critical, asap, highest, very high, express, dringend, eilig, sofort,
            urgente, crítica, pilne, срочно, срочный, acil, 紧急, 緊急, 加急, 至急""",
            "high, hoch, alta, alto, haute, hoog, wysoki, высокий, yüksek, cao, 高",
            """normal, medium, standard, mittel, média, media, normale, moyenne, normaal, średni,
            средний, обычный, orta, 中, 普通""",
            "low, niedrig, baixa, baja, bassa, basse, laag, niski, низкий, düşük, thấp, 低",
        ),
        1,
    )
    for word in terms(words)
}
SQUARE_WORDS = terms(
    """square, sq, straight, none, n/a, na, no, gerade, reto, recto, droit, droite, dritto, recht,
    haaks, prosty, прямой, düz, 直, 直角, 直切"""
) | {""}
# What stands in a section's name, beside its size.
SHAPE_WORDS = terms(
    """angle, tube, tubing, pipe, channel, flat, round, square, rod, hollow, hex, tee, plate, rebar,
    SHS, RHS, CHS, HSS, PFC, UB, UC, EA, UA, RSA, FB, Rohr, Winkel, Flach, Flachstahl, Rund,
    Rundstahl, Rundrohr, Vierkant, Vierkantrohr, Quadratrohr, Rechteckrohr, Winkelstahl, koker,
    buis, hoeklijn, cornière, plat, rond, carré, tubo, cantoneira, chato, chata, redondo, quadrado,
    metalon, ángulo, angular, pletina, cuadrado, angolare, piatto, tondo, rura, kątownik, ceownik,
    płaskownik, pręt, trubka, jekl, boru, köşebent, lama, kutu, уголок, швеллер, двутавр, труба,
    круг, полоса, квадрат, арматура, hộp, ống, 角钢, 槽钢, 方管, 圆管, 扁钢, 圆钢, 工字钢, パイプ,
    山形鋼, 溝形鋼, 平鋼, 丸棒, 각관, 앵글, 型钢"""
)
COLOURS = terms(
    """white, black, grey, gray, silver, brown, anthracite,
    red, green, blue, weiß, schwarz, grau, silber, braun, anthrazit, blanc, noir, gris, blanco,
    negro, branco, preto, bianco, nero, wit, zwart, biały, czarny, белый, черный, серый,
    коричневый, beyaz, siyah, trắng, đen, 白, 黑, bronce, champagne"""
)
# What a bar is made of, or looks like.
SUBSTANCES = COLOURS | terms(
    """steel, stainless, inox, aluminium, aluminum, alu, brass, copper, bronze, PVC, galvanised,
    galvanized, galv, anodised, anodized, oak, pine, spruce, larch, beech, birch, ash, maple,
    walnut, cedar, fir, cherry, Stahl, Edelstahl, Messing, Kupfer, verzinkt, eloxiert, Eiche,
    Fichte, Kiefer, Buche, Lärche, KVH, BSH, acier, chêne, sapin, acero, aço, alumínio, acciaio,
    alluminio, сталь, алюминий, дуб, сосна, 不锈钢, 铝"""
)


def is_unspaced(term: str) -> bool:
    """Thai, Chinese and Japanese have no spaces between words, and Korean headers often none."""
    return term >= "\u3040" or "\u0e00" <= term < "\u1200"


def mentions(text: str, wanted: frozenset[str]) -> bool:
    """Whether one of the terms stands in the text as whole words."""
    if not wanted.isdisjoint(_phrases(text)):
        return True
    return not text.isascii() and any(map(fold(text).__contains__, _unspaced(wanted)))


def contains(text: str, wanted: frozenset[str]) -> bool:
    """Like `mentions`, but a long term may begin or end a compound, as in `Stabdurchmesser`."""
    long = _long(wanted)
    return mentions(text, wanted) or any(
        phrase.startswith(long) or phrase.endswith(long) for phrase in _phrases(text)
    )


@lru_cache(maxsize=4096)
def _phrases(text: str) -> frozenset[str]:
    """Each run of a few words. Compiling the terms into patterns would take half a second."""
    each = _BESIDE_CHINESE.sub(" ", fold(text)).split()
    runs = (each[at : at + n + 1] for at in range(len(each)) for n in range(_LONGEST_TERM))
    return frozenset(map(" ".join, runs))


@cache
def _unspaced(wanted: frozenset[str]) -> tuple[str, ...]:
    return tuple(filter(is_unspaced, wanted))


@cache
def _long(wanted: frozenset[str]) -> tuple[str, ...]:
    return tuple(term for term in wanted if len(term) >= _SHORTEST_JOINED)
