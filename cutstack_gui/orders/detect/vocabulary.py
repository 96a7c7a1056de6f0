"""The words of real cut lists, as data. Case, accents and punctuation do not matter."""

import re
import unicodedata
from enum import Enum, auto
from functools import lru_cache

_NOT_A_WORD = re.compile(r"[\W_]+")
_PLAIN_LETTERS = str.maketrans("łđı⌀φ", "ldiøø", "'’") | {ord("#"): " no "}


@lru_cache(maxsize=4096)
def fold(text: str) -> str:
    """Lower case words with no accents or punctuation."""
    if not text.isascii():
        letters = unicodedata.normalize("NFKD", text)
        text = "".join(letter for letter in letters if not unicodedata.combining(letter))
    return _NOT_A_WORD.sub(" ", text.casefold().translate(_PLAIN_LETTERS)).strip()


def _terms(text: str) -> frozenset[str]:
    return frozenset(fold(term) for term in text.split(","))


class HeaderKind(Enum):
    """What a column holds, going by its header."""

    LENGTH = auto()
    STOCK_LENGTH = auto()
    DECOY = auto()
    QUANTITY = auto()
    STOCK_COUNT = auto()
    LABEL = auto()
    DESCRIPTION = auto()
    SECTION = auto()
    TYPE = auto()
    MATERIAL = auto()
    GRADE = auto()
    COLOUR = auto()
    DIAMETER = auto()
    WIDTH = auto()
    SIZE = auto()
    ORDER = auto()
    UNIT = auto()
    COST = auto()


# Among columns of one kind, the higher rank wins.
_HEADERS = {
    (HeaderKind.LENGTH, 3): """cut length, cutting length, length to cut, saw length, cut size,
        Zuschnittlänge, Zuschnittslänge, Schnittlänge, Sägelänge, Zuschnitt, Sägemaß,
        longueur de coupe, longueur de débit, comprimento de corte, medida de corte,
        longitud de corte, largo de corte, lunghezza di taglio, lunghezza taglio, zaaglengte,
        długość cięcia, длина реза, 下料长度, 切断長""",
    (HeaderKind.LENGTH, 2): """length, lengths, lenght, len, lgth, lng, lg, long, longueur, Länge,
        Laenge, Einzellänge, Stablänge, comprimento, compr, comp, longitud, largo, lunghezza, lungh,
        lung, lengte, długość, dług, dł, délka, dĺžka, dolžina, dužina, duljina, hossz, hosszúság,
        lungime, längd, længde, lengde, pituus, uzunluk, boy, μήκος, длина, довжина, дължина,
        panjang, chiều dài, ความยาว, الطول, אורך, 長度, 长度, 長さ, 길이""",
    (HeaderKind.LENGTH, 1): """L, ft, feet, C. unit., dimensão, dimension, medida, misura, maat,
        cote, tamanho, tamaño, wymiar, размер, 寸法""",
    (HeaderKind.STOCK_LENGTH, 2): """stock length, stock bar length, stock size, raw length,
        Lagerlänge, Rohlänge, Handelslänge, comprimento em estoque, longueur stock,
        largo comercial""",
    (HeaderKind.QUANTITY, 2): """quantity, quantities, qty, qnty, qt, count, pcs, pieces, copies,
        reqd, required, demand, no off, no reqd, no of bars, total no, total number, qté, quantité,
        nb, nbre, quant, qtd, qtde, qtdade, qde, quantidade, cantidad, cant, ctd, uds, Stk, Stck,
        Stück, Stueck, Stückzahl, Anzahl, Anz, Menge, Gesamtmenge, Gesamtanzahl, quantità, qtà,
        q.tà, pezzi, aantal, stuks, ilość, liczba, szt, sztuk, počet, počet kusů, ks, množství,
        količina, darab, db, mennyiség, cantitate, buc, antal, antall, määrä, kpl, adet, miktar,
        ποσότητα, количество, кол-во, кол, к-во, шт, кількість, брой, jumlah, số lượng, จำนวน,
        الكمية, כמות, 數量, 数量, 件数, 根数, 本数, 個数, 수량""",
    (HeaderKind.QUANTITY, 1): """amount, number, cuts, Q, off, units, nombre, peças, piezas,
        unidades, no in each, no of bars in each""",
    (HeaderKind.STOCK_COUNT, 2): """on hand, in stock, available, stock, bars, Bestand, Vorrat,
        Stangen, verfügbar, vorhanden, disponível, disponible, disponibles, em estoque, estoque,
        existencias, barras, barres, voorraad, остаток, 库存""",
    (HeaderKind.LABEL, 3): """part, label, mark, piece, piece mark, part mark, bar mark, tag,
        repère, rep, pièce, peça, pieza, marca, etiqueta, rótulo, Teil, Bauteil, pezzo, onderdeel,
        merk, część, обозначение, деталь, 零件編號, 零件编号, 零件号, 零件, 部品""",
    (HeaderKind.LABEL, 2): """name, nom, nome, naam, nazwa, název, namn, navn, nimi, megnevezés,
        название, назва, 名称, 名稱, 品名, 품명""",
    (HeaderKind.DESCRIPTION, 2): """description, desc, designation, libellé, descrição, descripción,
        designação, denominación, descrizione, Bezeichnung, Benennung, Beschreibung,
        Artikelbezeichnung, omschrijving, opis, popis, benämning, описание, наименование""",
    (HeaderKind.LABEL, 1): """id, item, no, nr, n, pos, position, posição, posición, poz, ref,
        reference, referência, code, código, article, Artikel, Artikelnummer, Teilenummer, member,
        element, поз, позиция, 序號, 序号, 编号, 編號""",
    (HeaderKind.SECTION, 2): """profile, section, section size, profil, profilé, perfil, profilo,
        profiel, Querschnitt, seção, sección, sezione, przekrój, bar size, type and size, type size,
        тип профиля, профиль, сечение, 規格, 规格, 型材, 截面, 규격""",
    (HeaderKind.TYPE, 2): "type, family and type, Typ, tipo, тип",
    (HeaderKind.MATERIAL, 2): """material, materials, mat, matl, stock type, species, matériau,
        matière, materiale, materiaal, materiał, materiaali, malzeme, anyag, материал, матеріал,
        材料, wood, Holzart, essence, madeira, madera""",
    (HeaderKind.GRADE, 2): """grade, steel grade, material grade, quality, alloy, qualité, nuance,
        Güte, Werkstoff, Qualität, qualidade, aço, calidad, acero, qualità, kwaliteit, gatunek,
        jakost, марка стали, сталь, 材質, 材质, 재질""",
    (HeaderKind.COLOUR, 2): "colour, color, Farbe, cor, couleur, colore, kleur, kolor, цвет, 颜色",
    (HeaderKind.DIAMETER, 2): """diameter, dia, diam, Ø, bar dia, bar diameter, Durchmesser,
        diamètre, diâmetro, bitola, bit, średnica, průměr, диаметр, 直径, 直徑""",
    (HeaderKind.WIDTH, 2): """width, W, X, Breite, largeur, largura, ancho, larghezza, breedte,
        szerokość, šířka, bredd, bredde, leveys, ширина, 宽度, 寬度, 幅""",
    (HeaderKind.SIZE, 2): "size, Abmessung, Größe, taille",
    (HeaderKind.SIZE, 1): """thickness, thk, height, depth, Y, Dicke, Stärke, Höhe, épaisseur,
        hauteur, espessura, altura, espesor, alto, spessore, dikte, grubość, толщина, højde, høyde,
        höjd, tykkelse, tjocklek, высота, 厚度""",
    (HeaderKind.ORDER, 3): """order, customer order, work order, sales order, WO, PO, job, pedido,
        ordem, orden, Auftrag, Auftragsnummer, Auftragsnr, Kundenauftrag, Kommission, Bestellung,
        commande, commessa, ordine, zamówienie, zlecenie, zakázka, заказ, 订单, 訂單, 订单号""",
    (HeaderKind.ORDER, 2): """customer, client, project, cliente, obra, Kunde, Projekt, projet,
        projeto, proyecto, klant, klient, заказчик, 客户""",
    (HeaderKind.ORDER, 1): "bundle, assembly, assembly mark, conjunto, Baugruppe, ensemble, сборка",
    (HeaderKind.UNIT, 2): """unit, UoM, UM, U/M, unit of measure, length unit, un, und, unid,
        unidade, unidad, unité, unità, Einheit, ME, eenheid, jm, j.m., jednostka, MJ, ед, ед. изм.,
        单位, 單位""",
    (HeaderKind.COST, 2): """cost, costs, price, unit price, unit cost, Preis, Kosten, prix, coût,
        preço, custo, precio, coste, costo, prezzo, prijs, cena, цена, 单价, 價格""",
}
HEADERS = {term: meaning for meaning, text in _HEADERS.items() for term in _terms(text)}

# Words that change nothing in any header, as in "Order no." or "Nome da peça".
FILLERS = _terms(
    """no, nr, n, num, number, numero, name, nom, nome, nombre, code, codigo, id, ref, of, the, per,
    de, do, da, del, la, di, du, des, der, pro, por, par, en, em"""
)
# Words that change nothing beside a length, a quantity or a cost, as in "Length of each bar".
PER_PIECE = _terms(
    """part, parts, piece, item, bar, bars, rebar, member, each, unit, net, finished, overall,
    order, ordered, req, reqd, required, needed, to, cut, pc, peça, peças, pieza, piezas, barra,
    barras, barre, unitário, unitaire, unitaria, Stange, детали, деталей"""
)
# Words that make a length or a quantity something other than what is to be cut.
DECOYS = _terms(
    """nesting, nested, made, done, left, remaining, rest, offcut, waste, scrap, used, shipped,
    delivered, max, min, tolerance, leg, hook, weight, mass, poids, peso, Gewicht, масса, вес,
    sobra, chute, Verschnitt, 重"""
)
TOTALS = _terms(
    """total, totals, tot, ttl, subtotal, sub total, grand total, sum, extended, totaux, sous total,
    total général, totais, total geral, soma, suma, totale, totali, subtotale, totaal, subtotaal,
    Summe, Zwischensumme, Gesamtsumme, gesamt, ges, insgesamt, Ergebnis, Gesamtergebnis, Übertrag,
    carried forward, brought forward, razem, ogółem, całkowita, celkem, celková, summa, totalt,
    yhteensä, összesen, toplam, итого, итог, всего, общая, общий итог, сумма, разом, 合计, 合計,
    小计, 小計, 总计, 總計, 总, 總, 합계"""
)
PIECES = _terms(
    """x, pc, pcs, pce, pces, piece, pieces, ea, each, off, no, nos, nr, u, un, und, unid, ud, uds,
    unit, units, pç, pçs, peça, peças, pz, pza, pzas, piezas, st, stk, stck, Stück, stuks, szt, ks,
    db, kpl, buc, adet, bar, bars, шт, 个, 個, 件, 根, 支, 本"""
)
OTHER_MEASURES = _terms(
    "kg, kgs, g, t, to, lb, lbs, m², m³, qm, sqm, sq ft, ft², l, lt, set, sets, box, кг, м², 公斤"
)
UNIT_NOTES = _terms(
    """unit, units, dimension, dimensions, dims, length, lengths, sizes, measurements, Maße,
    Einheit, Längen, medidas, unidade, unidades, unidad, cotas, cotes, unité, longueurs, misure,
    maten, wymiary, размеры, 单位, 單位"""
)
STOCK_NAMES = _terms(
    """stock, stocks, inventory, rack, bars, offcuts, raw material, Lager, Bestand, Lagerbestand,
    Vorrat, Stangen, Rohmaterial, Stangenmaterial, estoque, barras, existencias, inventario,
    almacén, barres, magazzino, voorraad, magazyn, sklad, склад, заготовки,
    库存, 庫存, 原料, 在庫"""
)
UNLIMITED = _terms(
    """unlimited, no limit, any, inf, unbegrenzt, beliebig, ilimitado, sem limite, sin límite,
    illimité"""
) | {""}
ORDER_NAMES = _terms(
    """order, orders, parts, cut list, cutlist, cutting list, cuts, pedido, peças, piezas, corte,
    cortes, despiece, Auftrag, Teile, Zuschnitt, Zuschnittliste, Sägeliste, Stückliste, commande,
    débit, débits, ordine, zaaglijst, zamówienie, заказ, детали, раскрой, 零件, 订单, 下料"""
)
DITTO = frozenset(
    spell(mark)
    for mark in ('"', "''", '-"-', "“", "”", "„", "〃", "同上", "ditto", "dito", "dto.", "idem")
    for spell in (str.lower, str.title, str.upper)
)
# Headers of columns that switch a row on or off. "Cut" is none: its "no" may mean "not yet".
SWITCHES = _terms(
    """enabled, enable, active, include, included, use, selected, to cut, aktiv, aktiviert,
    verwenden, schneiden, ativo, ativado, habilitado, incluir, usar, cortar, activo, activado,
    actif, activé, inclure, attivo, actief, aktywny, активно, включено, 启用, 啟用"""
)
YES = _terms(
    "true, yes, y, on, x, 1, wahr, ja, j, sim, sí, s, verdadeiro, verdadero, vrai, oui, да, 是"
)
NO = _terms("false, no, n, off, 0, falsch, nein, não, falso, faux, non, nee, nie, нет, ложь, 否")
STATUSES = _terms(
    "status, state, Zustand, situação, estado, état, statut, stato, статус, 状态, 狀態"
)
# What a status column, or the header over a column of ticks, calls a row that needs no cutting.
SETTLED = _terms(
    """cancelled, canceled, void, deleted, obsolete, hold, on hold, done, complete, completed, cut,
    already cut, shipped, skip, exclude, excluded, disabled, inactive, storniert, entfällt,
    gesperrt, erledigt, fertig, geschnitten, cancelado, cancelada, anulado, concluído, feito,
    cortado, cortada, hecho, terminado, annulé, terminé, annullato, отменено, готово, 取消, 完成"""
)
# 40x40x3, PL10*160, HEA 140, Ø12, Channel 100
PROFILE = re.compile(
    r"\d{1,5}(?:\"? ?[x×*х] ?\d+)+|\b(?:HE[ABM]?|IP[EN]|UP[EN]|UNP|[RSC]HS|PFC|U[BC]|DN) ?\d+"
    r"|[ø⌀] ?\d+|\b(?:channel|уголок|швеллер|двутавр|труба|круг) ?\d+(?: ?[x×*х] ?\d+)*",
    re.IGNORECASE,
)


def is_unspaced(term: str) -> bool:
    """Chinese and Japanese have no spaces between words."""
    return term >= "\u3040"


def mentions(text: str, terms: frozenset[str]) -> bool:
    """Whether one of the terms stands in the text as whole words."""
    words = f" {fold(text)} "
    return any((term if is_unspaced(term) else f" {term} ") in words for term in terms)
