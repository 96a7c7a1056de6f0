"""Every field of a material, with the headers that name it in a table."""

from dataclasses import replace

from cutstack_gui.draft.fields import AmountField, Field, TextField
from cutstack_gui.draft.material_fields import LengthsField, PerField, WeightField, YesNoField
from cutstack_gui.draft.schema import SETTINGS
from cutstack_gui.i18n import tr_noop


def _own(name: str, *headers: str) -> Field:
    """A setting of the saw that a material may have for itself. Blank takes the saw's."""
    return replace(SETTINGS[name], default=None, blank_means="", since=3, headers=headers)


MATERIAL_FIELDS: tuple[Field, ...] = (
    TextField(
        "name",
        tr_noop("Material"),
        tr_noop("As orders name it. Capitals and spaces do not matter."),
        default="",
        required=True,
        since=3,
        headers=("Name", "Profile", "Section", "Werkstoff", "Profil", "Perfil", "Nombre", "Nome"),
        width=28,
    ),
    replace(
        _own("height", "Profile height", "Höhe", "Profilhöhe", "Altura", "Alto"),
        help=tr_noop("The height across the mitre. Nesting needs it."),
    ),
    YesNoField(
        "turn",
        tr_noop("Turn"),
        tr_noop("Yes, if a piece may lie upside down or end for end."),
        since=3,
        in_plan_id=False,
        headers=(
            *("Can turn", "Can be turned", "Turnable"),
            *("May turn", "May be turned", "Pieces may be turned", "Wenden", "Wendbar", "Drehen"),
            *("Drehbar", "Girar", "Voltear", "Virar", "Se puede girar", "Pode virar"),
        ),
    ),
    WeightField(
        "weight",
        tr_noop("Weight"),
        tr_noop("Per length. You can add a unit: 2.4 kg/m, 1.6 lb/ft."),
        since=3,
        in_plan_id=False,
        headers=("Mass", "Gewicht", "Metergewicht", "Masse", "Peso", "Masa", "Massa"),
    ),
    LengthsField(
        "bars",
        tr_noop("Bar lengths"),
        tr_noop("The lengths that you buy, such as 6000; 6500. They become each new job's stock."),
        since=3,
        in_plan_id=False,
        headers=(
            *("Bar length", "Stock length", "Stock lengths", "Length", "Lengths", "Länge"),
            *("Längen", "Stangenlänge", "Stangenlängen", "Lagerlänge", "Lagerlängen", "Largo"),
            *("Longitud", "Longitud de barra", "Longitudes de barra", "Largo de barra"),
            *("Comprimento", "Comprimento da barra", "Comprimentos das barras"),
        ),
        width=22,
    ),
    AmountField(
        "price",
        tr_noop("Price"),
        tr_noop("A price per bar is that of the first length. The others cost in proportion."),
        since=3,
        in_plan_id=False,
        headers=("Cost", "Preis", "Kosten", "Precio", "Coste", "Costo", "Preço", "Custo"),
    ),
    PerField(
        "per",
        tr_noop("Per"),
        tr_noop("What the price is for: a bar, or one m, ft, kg, t or lb."),
        blank_means=tr_noop("bar"),
        since=3,
        in_plan_id=False,
        headers=(
            *("Price per", "Price unit", "Pro", "Je", "Preis pro", "Preiseinheit", "Por"),
            *("Precio por", "Preço por"),
        ),
        width=10,
    ),
    _own(
        "kerf",
        *("Saw kerf", "Kerf width", "Blade thickness"),
        *("Blade width", "Schnittbreite", "Schnittfuge", "Sägeblattbreite", "Ancho de corte"),
        *("Sangría", "Largura do corte", "Espessura do corte"),
    ),
    _own(
        "trim_start",
        *(
            "Front trim",
            "Trim start",
            "Anschnitt",
            "Anfangsschnitt",
            "Despunte inicial",
            "Recorte inicial",
        ),
        *("Refilo inicial", "Desponte inicial"),
    ),
    _own(
        "trim_end",
        *("Trim end", "Endschnitt", "Endverlust", "Despunte final", "Recorte final"),
        *("Refilo final", "Desponte final"),
    ),
    _own(
        "clamp",
        "Clamp length",
        "Spannlänge",
        "Spannrest",
        "Spannzange",
        "Mordaza",
        "Pinza",
        "Pinça",
        "Morsa",
    ),
    _own(
        "min_offcut",
        *("Shortest offcut", "Min offcut", "Minimum offcut", "Reststücke ab", "Mindestrest"),
        *("Retales desde", "Retalhos a partir de"),
        *("Retal mínimo", "Sobrante mínimo", "Sobra mínima", "Retalho mínimo"),
    ),
)
MATERIAL = {field.name: field for field in MATERIAL_FIELDS}
# The saw's settings that a material may have for itself.
OWN_SETTINGS = [name for name in MATERIAL if name in SETTINGS]
