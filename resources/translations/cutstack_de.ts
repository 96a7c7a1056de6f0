<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de" sourcelanguage="en_GB">
  <context>
    <name>CutStack</name>
    <message>
      <location filename="../../cutstack_gui/cutting/around_locks.py"></location>
      <source>No plan was found that keeps the locked steps and puts urgent work first. Unlock them, and optimise again.</source>
      <translation>Es wurde kein Plan gefunden, der die fixierten Schritte behält und Dringendes zuerst sägt. Lösen Sie die Fixierung und optimieren Sie erneut.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/cutting/by_hand.py"></location>
      <source>Step {step} is already cut.</source>
      <translation>Schritt {step} ist schon gesägt.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/cutting/by_hand.py"></location>
      <source>Step {step} is locked.</source>
      <translation>Schritt {step} ist fixiert.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/cutting/by_hand.py"></location>
      <source>This step has only one bar.</source>
      <translation>Dieser Schritt hat nur eine Stange.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/cutting/by_hand.py"></location>
      <source>This step is being cut. Take its other bars out of the run first.</source>
      <translation>Dieser Schritt wird gerade gesägt. Nehmen Sie zuerst seine übrigen Stangen aus der Serie.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/cutting/by_hand.py"></location>
      <source>It cannot come before bars that are already cut.</source>
      <translation>Er kann nicht vor schon gesägte Stangen rücken.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/cutting/by_hand.py"></location>
      <source>These two pieces are the same.</source>
      <translation>Diese beiden Stücke sind gleich.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/cutting/by_hand.py"></location>
      <source>More urgent work would have to wait for it.</source>
      <translation>Dringendere Arbeit müsste dann warten.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/cutting/changed_pages.py"></location>
      <source>Unnamed material</source>
      <translation>Material ohne Namen</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/cutting/locks.py"></location>
      <source>Step {step} is locked, but cannot be kept. {reason}</source>
      <translation>Schritt {step} ist fixiert, kann aber nicht bleiben. {reason}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/cutting/locks.py"></location>
      <source>One of its parts is no longer in the order.</source>
      <translation>Eines seiner Teile steht nicht mehr im Auftrag.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/cutting/locks.py"></location>
      <source>Its bar is no longer in the stock.</source>
      <translation>Seine Stange ist nicht mehr im Bestand.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/cutting/locks.py"></location>
      <source>It cuts more pieces than are still needed.</source>
      <translation>Er ergibt mehr Stücke, als noch gebraucht werden.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/cutting/objections.py"></location>
      <source>It needs a second stack.</source>
      <translation>Dazu wäre ein zweiter Stapel nötig.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/cutting/objections.py"></location>
      <source>It needs a third stack.</source>
      <translation>Dazu wäre ein dritter Stapel nötig.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/cutting/objections.py"></location>
      <source>It needs a fourth stack.</source>
      <translation>Dazu wäre ein vierter Stapel nötig.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/cutting/objections.py"></location>
      <source>It needs a fifth stack.</source>
      <translation>Dazu wäre ein fünfter Stapel nötig.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/cutting/objections.py"></location>
      <source>It needs a sixth stack.</source>
      <translation>Dazu wäre ein sechster Stapel nötig.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/cutting/objections.py"></location>
      <source>It needs a seventh stack.</source>
      <translation>Dazu wäre ein siebter Stapel nötig.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/cutting/objections.py"></location>
      <source>It needs an eighth stack.</source>
      <translation>Dazu wäre ein achter Stapel nötig.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/cutting/objections.py"></location>
      <source>That bar is of another material.</source>
      <translation>Diese Stange ist aus einem anderen Material.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/cutting/objections.py"></location>
      <source>Its pieces may not be turned.</source>
      <translation>Die Stücke dürfen nicht gewendet werden.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/cutting/objections.py"></location>
      <source>It is {length} too long.</source>
      <translation>Die Stange ist dafür {length} zu kurz.</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/cutting/objections.py"></location>
      <source>A bar takes only {n} pieces.</source>
      <extracomment>Singular: A bar takes only {n} piece.</extracomment>
      <translation>
        <numerusform>Je Stange ist nur {n} Stück erlaubt.</numerusform>
        <numerusform>Je Stange sind nur {n} Stück erlaubt.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/cutting/objections.py"></location>
      <source>It needs {n} bars more than there are of that length.</source>
      <extracomment>Singular: It needs {n} bar more than there is of that length.</extracomment>
      <translation>
        <numerusform>Dazu fehlt {n} Stange dieser Länge.</numerusform>
        <numerusform>Dazu fehlen {n} Stangen dieser Länge.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/cutting/objections.py"></location>
      <source>It needs {stacks} stacks, and there is room for {limit}.</source>
      <translation>Dazu wären {stacks} Stapel nötig, Platz ist für {limit}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/cutting/replanning.py"></location>
      <source>Part “{name}”</source>
      <translation>Teil „{name}“</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/cutting/replanning.py"></location>
      <source>{n} pieces of {part} are cut, but no longer in the order. Set them aside.</source>
      <extracomment>Singular: {n} piece of {part} is cut, but no longer in the order. Set it aside.</extracomment>
      <translation>
        <numerusform>{n} Stück von {part} ist gesägt, steht aber nicht mehr im Auftrag. Legen Sie es beiseite.</numerusform>
        <numerusform>{n} Stück von {part} sind gesägt, stehen aber nicht mehr im Auftrag. Legen Sie sie beiseite.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/cutting/replanning.py"></location>
      <source>{n} pieces that were cut as {old} count towards {new}.</source>
      <extracomment>Singular: {n} piece that was cut as {old} counts towards {new}.</extracomment>
      <translation>
        <numerusform>{n} Stück, gesägt als {old}, zählt für {new}.</numerusform>
        <numerusform>{n} Stück, gesägt als {old}, zählen für {new}.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/cutting/replanning.py"></location>
      <source>{n} bars of {stock} are already used, and come off the count in the stock table.</source>
      <extracomment>Singular: {n} bar of {stock} is already used, and comes off the count in the stock table.</extracomment>
      <translation>
        <numerusform>{n} Stange {stock} ist schon verbraucht und wird von der Anzahl im Bestand abgezogen.</numerusform>
        <numerusform>{n} Stangen {stock} sind schon verbraucht und werden von der Anzahl im Bestand abgezogen.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/cutting/replay.py"></location>
      <source>What is recorded as already cut does not match this order.</source>
      <translation>Was als schon gesägt erfasst ist, passt nicht zu diesem Auftrag.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/dates.py"></location>
      <source>{day} {month} {year}</source>
      <translation>{day}. {month} {year}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/dates.py"></location>
      <source>“{text}” is not a date. Type it like 2031-03-24.</source>
      <translation>„{text}“ ist kein Datum. Schreiben Sie es wie 2031-03-24.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/dates.py"></location>
      <source>“{text}” could be two different days. Type it like 2031-03-24.</source>
      <translation>„{text}“ kann zwei verschiedene Tage meinen. Schreiben Sie es wie 2031-03-24.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/conflicts.py"></location>
      <source>At a height of {height}, these angles need a length of at least {least}, or the two ends would cross.</source>
      <translation>Bei einer Höhe von {height} brauchen diese Winkel eine Länge von mindestens {least}, sonst kreuzen sich die beiden Enden.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/conflicts.py"></location>
      <source>A clamp of {clamp} leaves nothing to cut from the longest bar, which is {bar}.</source>
      <translation>Bei einer Spannlänge von {clamp} bleibt von der längsten Stange ({bar}) nichts zu sägen.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/conflicts.py"></location>
      <source>This material is in row {row} already.</source>
      <translation>Dieses Material steht schon in Zeile {row}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/conflicts.py"></location>
      <source>A price per {measure} needs the material's weight.</source>
      <translation>Ein Preis pro {measure} braucht das Gewicht des Materials.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/conflicts.py"></location>
      <source>Mitres are not nested, since no height is given.</source>
      <translation>Die Gehrungen werden nicht geschachtelt, da die Höhe fehlt.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/conflicts.py"></location>
      <source>The mitres of {materials} are not nested, since no height is given.</source>
      <translation>Die Gehrungen von {materials} werden nicht geschachtelt, da die Höhe fehlt.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/draft.py"></location>
      <source>{table}, row {row}, {column}: {cause}</source>
      <translation>{table}, Zeile {row}, {column}: {cause}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/fields.py"></location>
      <source>This must be filled in.</source>
      <translation>Hier fehlt eine Angabe.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/fields.py"></location>
      <source>Type this again.</source>
      <translation>Geben Sie das neu ein.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/fields.py"></location>
      <source>Choose this again.</source>
      <translation>Wählen Sie das neu.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/fields.py"></location>
      <source>Type a number from {least} to {most}.</source>
      <translation>Geben Sie eine Zahl von {least} bis {most} ein.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/fields.py"></location>
      <source>A length must be more than 0 and at most 1 km.</source>
      <translation>Eine Länge muss größer als 0 sein und darf höchstens 1 km betragen.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/fields.py"></location>
      <source>Type a whole number from {least} to {most}.</source>
      <translation>Geben Sie eine ganze Zahl von {least} bis {most} ein.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/fields.py"></location>
      <source>An angle must be from 10 to 170 degrees. 90 is square.</source>
      <translation>Ein Winkel muss zwischen 10 und 170 Grad liegen. 90 ist gerade.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/fields.py"></location>
      <source>A priority must be a whole number, 1 or more. 1 is first.</source>
      <translation>Die Priorität muss eine ganze Zahl ab 1 sein. 1 kommt zuerst.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/length_lists.py"></location>
      <source>“{text}” is not a length.</source>
      <translation>„{text}“ ist keine Länge.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/length_lists.py"></location>
      <source>“{text}” could be one length or two. Put a semicolon between lengths, and a point before decimals.</source>
      <translation>„{text}“ kann eine Länge sein oder zwei. Setzen Sie ein Semikolon zwischen Längen und einen Punkt vor Dezimalstellen.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/material_fields.py"></location>
      <source>“{text}” is not a weight in kg/m or lb/ft.</source>
      <translation>„{text}“ ist kein Gewicht in kg/m oder lb/ft.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/material_fields.py"></location>
      <source>A weight must be more than 0 and at most 1,000,000 kg a metre.</source>
      <translation>Ein Gewicht muss größer als 0 sein und darf höchstens 1.000.000 kg pro Meter betragen.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/material_fields.py"></location>
      <source>“{text}” is neither yes nor no.</source>
      <translation>„{text}“ ist weder ja noch nein.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/material_fields.py"></location>
      <source>yes</source>
      <translation>ja</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/material_fields.py"></location>
      <source>no</source>
      <translation>nein</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/material_fields.py"></location>
      <source>bar</source>
      <translation>Stange</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/material_fields.py"></location>
      <source>A price is per one of {choices}, not “{text}”.</source>
      <translation>Ein Preis gilt pro Einheit aus dieser Liste: {choices}. „{text}“ gehört nicht dazu.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/material_schema.py"></location>
      <source>Material</source>
      <translation>Material</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/material_schema.py"></location>
      <source>As orders name it. Capitals and spaces do not matter.</source>
      <translation>Wie es in den Aufträgen heißt. Großschreibung und Leerzeichen spielen keine Rolle.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/material_schema.py"></location>
      <source>The height across the mitre. Nesting needs it.</source>
      <translation>Die Höhe, über die die Gehrung läuft. Sie ist zum Schachteln nötig.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/material_schema.py"></location>
      <source>Turn</source>
      <translation>Wenden</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/material_schema.py"></location>
      <source>Yes, if a piece may lie upside down or end for end.</source>
      <translation>Ja, wenn ein Stück kopfüber oder mit getauschten Enden liegen darf.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/material_schema.py"></location>
      <source>Weight</source>
      <translation>Gewicht</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/material_schema.py"></location>
      <source>Per length. You can add a unit: 2.4 kg/m, 1.6 lb/ft.</source>
      <translation>Pro Länge. Sie können eine Einheit angeben: 2,4 kg/m, 1,6 lb/ft.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/material_schema.py"></location>
      <source>Bar lengths</source>
      <translation>Stangenlängen</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/material_schema.py"></location>
      <source>The lengths that you buy, such as 6000; 6500. They become each new job's stock.</source>
      <translation>Die Längen, die Sie einkaufen, etwa 6000; 6500. Sie werden zum Bestand jedes neuen Jobs.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/material_schema.py"></location>
      <source>Price</source>
      <translation>Preis</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/material_schema.py"></location>
      <source>A price per bar is that of the first length. The others cost in proportion.</source>
      <translation>Ein Preis pro Stange gilt für die erste Länge. Die anderen kosten anteilig.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/material_schema.py"></location>
      <source>Per</source>
      <translation>Pro</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/material_schema.py"></location>
      <source>What the price is for: a bar, or one m, ft, kg, t or lb.</source>
      <translation>Wofür der Preis gilt: für eine Stange oder für 1 m, ft, kg, t oder lb.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/odd_lengths.py"></location>
      <source>{name}: {length} is unusually large.</source>
      <translation>{name}: {length} ist ungewöhnlich groß.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/odd_lengths.py"></location>
      <source>{name}: {length} is unusually small.</source>
      <translation>{name}: {length} ist ungewöhnlich klein.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/odd_lengths.py"></location>
      <source>Did you mean {length}?</source>
      <translation>Meinten Sie {length}?</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/rack_schema.py"></location>
      <source>As in the orders. Leave it empty for parts that name no material.</source>
      <translation>Wie in den Aufträgen. Leer lassen für Teile ohne Materialangabe.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/rack_schema.py"></location>
      <source>Count</source>
      <translation>Anzahl</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/rack_schema.py"></location>
      <source>Bars on hand. Leave it empty for bars that are bought as needed.</source>
      <translation>Vorrätige Stangen. Leer lassen, wenn nach Bedarf gekauft wird.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/rack_schema.py"></location>
      <source>As needed</source>
      <translation>Nach Bedarf</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/rack_schema.py"></location>
      <source>Cost of one bar</source>
      <translation>Kosten je Stange</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/rack_schema.py"></location>
      <source>Optional, and for new bars only.</source>
      <translation>Optional und nur für neue Stangen.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/rows.py"></location>
      <source>Materials</source>
      <translation>Materialien</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/rows.py"></location>
      <source>Parts</source>
      <translation>Teile</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/rows.py"></location>
      <source>Stock</source>
      <translation>Bestand</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/rush.py"></location>
      <source>Marked rush</source>
      <translation>Als eilig markiert</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/rush.py"></location>
      <source>x (was priority {priority})</source>
      <translation>x (vorher Priorität {priority})</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>The angle inside the piece, between this end and its bottom edge. 90 is square, and a frame's mitres are 45 and 45. The length is from tip to tip.</source>
      <translation>Der Winkel innen im Stück, zwischen diesem Ende und der Unterkante. 90 ist gerade, die Gehrungen eines Rahmens sind 45 und 45. Die Länge gilt von Spitze zu Spitze.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>Part</source>
      <translation>Teil</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>Length</source>
      <translation>Länge</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>The finished length. You can add a unit: 2.4 m, 4' 7 3/4".</source>
      <translation>Die Fertiglänge. Sie können eine Einheit angeben: 2,4 m, 4' 7 3/4".</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>Quantity</source>
      <translation>Anzahl</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>Parts of different materials never share a bar.</source>
      <translation>Teile aus verschiedenen Materialien kommen nie aus derselben Stange.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>Order</source>
      <translation>Auftrag</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>The customer's order, if parts are to be stacked by order.</source>
      <translation>Der Kundenauftrag, falls nach Auftrag gestapelt wird.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>Left angle</source>
      <translation>Winkel links</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>Right angle</source>
      <translation>Winkel rechts</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>Priority</source>
      <translation>Priorität</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>1 is the most urgent. Empty comes last.</source>
      <translation>1 ist am dringendsten. Leer kommt zuletzt.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>Due date</source>
      <translation>Termin</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>The day by which the part is needed. You can always type it like 2031-03-24.</source>
      <translation>Der Tag, bis zu dem das Teil gebraucht wird. Die Schreibweise 2031-03-24 geht immer.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>Details</source>
      <translation>Details</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>Bars</source>
      <translation>Stangen</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>How many bars there are. Empty means as many as needed.</source>
      <translation>Wie viele Stangen vorhanden sind. Leer heißt: beliebig viele.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>no limit</source>
      <translation>beliebig</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>Cost</source>
      <translation>Kosten</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>What one bar costs. If it is empty, its length counts as cost.</source>
      <translation>Was eine Stange kostet. Ohne Angabe zählt ihre Länge als Kosten.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>Empty means that every material comes in this length.</source>
      <translation>Leer heißt: Jedes Material gibt es in dieser Länge.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>any</source>
      <translation>jedes</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>Offcut</source>
      <translation>Reststück</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>Tick this for a rest that was kept from an earlier job.</source>
      <translation>Ankreuzen bei einem Rest, der von einem früheren Job aufgehoben wurde.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>Location</source>
      <translation>Lagerort</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>Where the bars lie, such as a bay or a shelf.</source>
      <translation>Wo die Stangen liegen, etwa ein Fach oder Regal.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>Lot</source>
      <translation>Charge</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>The lot or heat number of the bars. Their offcuts keep it.</source>
      <translation>Die Chargen- oder Schmelzennummer der Stangen. Ihre Reststücke behalten sie.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>Unit</source>
      <translation>Einheit</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>Lengths are shown in this unit, and numbers that you type are read in it.</source>
      <translation>In dieser Einheit werden Längen angezeigt und eingegebene Zahlen gelesen.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>Kerf</source>
      <translation>Schnittbreite</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>The width that the blade takes out with each cut.</source>
      <translation>Die Breite, die das Sägeblatt bei jedem Schnitt wegnimmt.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>Start trim</source>
      <translation>Anschnitt</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>What is cut off the start of each bar to square it, saw cut included.</source>
      <translation>Was vorn von jeder Stange für ein sauberes Ende abgesägt wird, samt Schnittbreite.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>End trim</source>
      <translation>Endschnitt</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>What is lost at the far end of each bar, for instance in the clamp.</source>
      <translation>Was hinten an jeder Stange verloren geht, etwa in der Spannzange.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>Room for stacks</source>
      <translation>Stapelplätze</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>How many unfinished stacks fit beside the saw at once. A plan never needs more.</source>
      <translation>Wie viele unfertige Stapel zugleich neben die Säge passen. Ein Plan braucht nie mehr.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>No limit</source>
      <translation>Unbegrenzt</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>A stack holds</source>
      <translation>Je Stapel</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>Which pieces may be put on the same stack.</source>
      <translation>Welche Stücke auf denselben Stapel dürfen.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>One part</source>
      <translation>Eine Teilesorte</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>One length</source>
      <translation>Eine Länge</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>One order</source>
      <translation>Ein Auftrag</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>Pieces per bar</source>
      <translation>Stück je Stange</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>The most pieces from one bar or roll, if the machine has a limit.</source>
      <translation>Die höchste Stückzahl aus einer Stange oder Rolle, falls die Maschine eine Grenze hat.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>Surplus</source>
      <translation>Mehrmenge</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>How many percent more of a part may be cut, where that gives a better plan.</source>
      <translation>Wie viel Prozent mehr von einem Teil gesägt werden dürfen, wenn der Plan dadurch besser wird.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>Setup cost</source>
      <translation>Rüstkosten</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>What it costs to set the saw for a new step, counted like the cost of a bar. The higher it is, the fewer steps you get.</source>
      <translation>Was das Rüsten der Säge für einen neuen Schritt kostet, gerechnet wie die Kosten einer Stange. Je höher, desto weniger Schritte.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>Keep offcuts from</source>
      <translation>Reststücke ab</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>A rest of at least this length is kept. Shorter rests are scrap.</source>
      <translation>Reste ab dieser Länge werden aufgehoben. Kürzere sind Abfall.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>keep none</source>
      <translation>keine</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>Clamp</source>
      <translation>Spannlänge</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>How much of the bar must be left to hold after the last cut.</source>
      <translation>Wie viel von der Stange nach dem letzten Schnitt zum Spannen bleiben muss.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>Height</source>
      <translation>Höhe</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>The height across the mitre, for each material that has none of its own.</source>
      <translation>Die Höhe, über die die Gehrung läuft, für jedes Material ohne eigene Höhe.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>not given</source>
      <translation>keine</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>Pieces may be turned</source>
      <translation>Wenden erlaubt</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>A piece may lie upside down or end for end, unless its material says otherwise.</source>
      <translation>Ein Stück darf kopfüber oder mit getauschten Enden liegen, sofern beim Material nichts anderes steht.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>Nest mitres</source>
      <translation>Gehrungen schachteln</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>Mitred pieces close up, so that parallel ends share one cut. It needs the material's height. A double-head saw shares no cuts.</source>
      <translation>Stücke mit Gehrung rücken zusammen, sodass parallele Enden einen Schnitt teilen. Dazu ist die Höhe des Materials nötig. Eine Doppelgehrungssäge teilt keine Schnitte.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>At equal cost</source>
      <translation>Bei Kostengleichheit</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>What decides between plans that cost the same.</source>
      <translation>Was zwischen Plänen mit gleichen Kosten entscheidet.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>Fewer setups</source>
      <translation>Spart Rüsten</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>Longer offcuts</source>
      <translation>Längere Reste</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>Urgent work first</source>
      <translation>Dringendes zuerst</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>Cut by priority, and then by due date. Later work may fill up the bars.</source>
      <translation>Nach Priorität sägen, dann nach Termin. Spätere Teile dürfen die Stangen auffüllen.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/files.py"></location>
      <source>{file} could not be saved. {cause}</source>
      <translation>{file} konnte nicht gespeichert werden. {cause}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/files.py"></location>
      <source>A folder has that name. Choose another name.</source>
      <translation>Ein Ordner heißt schon so. Wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/files.py"></location>
      <source>The file is read-only. Choose another name.</source>
      <translation>Die Datei ist schreibgeschützt. Wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/files.py"></location>
      <source>It is open in another program, such as Excel. Close it there and try again.</source>
      <translation>Die Datei ist in einem anderen Programm geöffnet, etwa in Excel. Schließen Sie sie dort und versuchen Sie es erneut.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/files.py"></location>
      <source>The disk is full.</source>
      <translation>Der Datenträger ist voll.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/files.py"></location>
      <source>The folder does not exist.</source>
      <translation>Der Ordner existiert nicht.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/files.py"></location>
      <source>That folder cannot be written to. Choose another folder.</source>
      <translation>In diesen Ordner kann nicht geschrieben werden. Wählen Sie einen anderen.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/files.py"></location>
      <source>That name is too long, or has characters that a file name cannot have.</source>
      <translation>Der Name ist zu lang oder enthält Zeichen, die in Dateinamen nicht erlaubt sind.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/i18n.py"></location>
      <source>{number}%</source>
      <translation>{number} %</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/lengths.py"></location>
      <source>“{text}” is not a number.</source>
      <translation>„{text}“ ist keine Zahl.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/lengths.py"></location>
      <source>“{text}” is less than 0.</source>
      <translation>„{text}“ ist kleiner als 0.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/lengths.py"></location>
      <source>A length cannot be negative, as “{text}” is.</source>
      <translation>„{text}“ ist negativ. Das darf eine Länge nicht sein.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/lengths.py"></location>
      <source>A length can be at most 1 km, and “{text}” is more.</source>
      <translation>Eine Länge darf höchstens 1 km betragen. „{text}“ ist mehr.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/book.py"></location>
      <source>There is nothing in it.</source>
      <translation>Es steht nichts darin.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/book.py"></location>
      <source>There is no sheet “{name}” with anything in it. The sheets are {names}.</source>
      <translation>Es gibt kein Blatt „{name}“ mit Inhalt. Vorhanden sind: {names}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/book.py"></location>
      <source>Sheet “{name}” has more than {most} lines, so it was not read as stock.</source>
      <translation>Blatt „{name}“ hat mehr als {most} Zeilen und wurde deshalb nicht als Bestand gelesen.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/book.py"></location>
      <source>Other sheets list parts too, and were not read: {names}.</source>
      <translation>Weitere Blätter enthalten Teile und wurden nicht gelesen: {names}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/cells.py"></location>
      <source>The formula {formula} was never calculated. Open the file in Excel and save it again.</source>
      <translation>Die Formel {formula} wurde nie berechnet. Öffnen Sie die Datei in Excel und speichern Sie sie erneut.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/cells.py"></location>
      <source>The cell holds the error {error}.</source>
      <translation>Die Zelle enthält den Fehler {error}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/cells.py"></location>
      <source>The cell holds a date, {date}. Excel turns entries such as 3/4 or 12.5 into dates: type the number again.</source>
      <translation>Die Zelle enthält ein Datum, {date}. Excel macht aus Eingaben wie 3/4 oder 12.5 ein Datum: Geben Sie die Zahl neu ein.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/cells.py"></location>
      <source>The length is blank.</source>
      <translation>Die Länge fehlt.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/cells.py"></location>
      <source>The quantity is blank.</source>
      <translation>Die Anzahl fehlt.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/cells.py"></location>
      <source>The quantity must be a whole number up to {most}, and “{text}” is not.</source>
      <translation>Die Anzahl muss eine ganze Zahl bis {most} sein. „{text}“ ist das nicht.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/detect/asking.py"></location>
      <source>Column {column} holds {values}.</source>
      <translation>Spalte {column} enthält {values}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/detect/asking.py"></location>
      <source>Yes, cut them from different bars</source>
      <translation>Ja, aus verschiedenen Stangen</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/detect/asking.py"></location>
      <source>No, they only name the parts</source>
      <translation>Nein, nur Namen der Teile</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/detect/asking.py"></location>
      <source>Are these different profiles?</source>
      <translation>Sind das verschiedene Profile?</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/detect/asking.py"></location>
      <source>Are these different diameters?</source>
      <translation>Sind das verschiedene Durchmesser?</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/detect/asking.py"></location>
      <source>Are these different sizes of bar?</source>
      <translation>Sind das verschiedene Stangenquerschnitte?</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/detect/asking.py"></location>
      <source>Each was taken as a material. Are these different profiles?</source>
      <translation>Jeder Wert wurde als Material gelesen. Sind das verschiedene Profile?</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/detect/asking.py"></location>
      <source>No, they can share bars</source>
      <translation>Nein, aus denselben Stangen</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/detect/asking.py"></location>
      <source>It is the length to cut</source>
      <translation>Das ist die Zuschnittlänge</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/detect/asking.py"></location>
      <source>They are different bars</source>
      <translation>Verschiedene Stangen</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/detect/asking.py"></location>
      <source>It is the quantity itself</source>
      <translation>Das ist die Anzahl selbst</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/detect/asking.py"></location>
      <source>Is each quantity to be multiplied by this?</source>
      <translation>Soll jede Anzahl damit multipliziert werden?</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/detect/asking.py"></location>
      <source>Yes, it counts the assemblies</source>
      <translation>Ja, Zahl der Baugruppen</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/detect/asking.py"></location>
      <source>That is several times the length of the pieces that were read. Check the quantities.</source>
      <translation>Das ist ein Mehrfaches der Länge der gelesenen Stücke. Prüfen Sie die Stückzahlen.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/detect/asking.py"></location>
      <source>Keep it as a detail</source>
      <translation>Als Detail behalten</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/detect/asking.py"></location>
      <source>Is this the quantity that is still to be cut?</source>
      <translation>Ist das die Anzahl, die noch zu sägen ist?</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/detect/asking.py"></location>
      <source>Yes, cut this many</source>
      <translation>Ja, so viele sägen</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/detect/asking.py"></location>
      <source>Cut both</source>
      <translation>Beide sägen</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/detect/asking.py"></location>
      <source>Column {column} was taken as the length. Is this one to be cut instead?</source>
      <translation>Spalte {column} wurde als Länge gelesen. Soll stattdessen diese gesägt werden?</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/detect/asking.py"></location>
      <source>Yes, cut this length</source>
      <translation>Ja, diese Länge sägen</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/detect/asking.py"></location>
      <source>The lengths were taken from {taken}, but there are more, with quantities, in {others}. Which are to be cut?</source>
      <translation>Die Längen wurden aus {taken} gelesen, aber in {others} stehen weitere, mit Stückzahlen. Welche sollen gesägt werden?</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/detect/asking.py"></location>
      <source>Only {columns}</source>
      <translation>Nur {columns}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/detect/asking.py"></location>
      <source>All of them</source>
      <translation>Alle</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/detect/asking.py"></location>
      <source>This seems to describe mitres, but not in degrees. Check the parts' angles.</source>
      <translation>Das scheint Gehrungen zu beschreiben, aber nicht in Grad. Prüfen Sie die Winkel der Teile.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/detect/asking.py"></location>
      <source>Yes, at both ends</source>
      <translation>Ja, an beiden Enden</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/detect/asking.py"></location>
      <source>Yes, at one end</source>
      <translation>Ja, an einem Ende</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/detect/asking.py"></location>
      <source>Are these mitre angles?</source>
      <translation>Sind das Gehrungswinkel?</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/detect/asking.py"></location>
      <source>Columns {first} and {second} hold {values}. Are these the mitre angles of the two ends?</source>
      <translation>Die Spalten {first} und {second} enthalten {values}. Sind das die Gehrungswinkel der beiden Enden?</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/detect/asking.py"></location>
      <source>No, keep them as details</source>
      <translation>Nein, als Details behalten</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/detect/asking.py"></location>
      <source>Yes, left and right</source>
      <translation>Ja, links und rechts</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/detect/columns.py"></location>
      <source>No known column headers were found, so the columns need to be confirmed.</source>
      <translation>Keine bekannten Spaltentitel gefunden. Die Spalten müssen bestätigt werden.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/detect/figures.py"></location>
      <source>Which column holds the length to cut: {columns}?</source>
      <translation>Welche Spalte enthält die Zuschnittlänge: {columns}?</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/detect/figures.py"></location>
      <source>Which column holds the quantity to cut: {columns}?</source>
      <translation>Welche Spalte enthält die zu sägende Anzahl: {columns}?</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/detect/question.py"></location>
      <source>{some} and more</source>
      <translation>{some} und weitere</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/detect/question.py"></location>
      <source>{some} and {last}</source>
      <translation>{some} und {last}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/detect/question.py"></location>
      <source>No, keep it as a detail</source>
      <translation>Nein, als Detail behalten</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/detect/shifted.py"></location>
      <source>The lines start with one cell more than the header has, so each header seems to belong to the column on its right.</source>
      <translation>Die Zeilen haben am Anfang eine Zelle mehr als die Kopfzeile. Jeder Spaltentitel scheint daher zur Spalte rechts von ihm zu gehören.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/__init__.py"></location>
      <source>The file is damaged, incomplete or not a spreadsheet. Save it again as .xlsx or .csv.</source>
      <translation>Die Datei ist beschädigt, unvollständig oder keine Tabelle. Speichern Sie sie erneut als .xlsx oder .csv.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/__init__.py"></location>
      <source>A workbook can be at most {size} MB when unpacked.</source>
      <translation>Eine Arbeitsmappe darf entpackt höchstens {size} MB groß sein.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/bvbs.py"></location>
      <source>Line {line} is a mesh, which is not cut from a bar.</source>
      <translation>Zeile {line} ist eine Matte und wird nicht aus einer Stange gesägt.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/bvbs.py"></location>
      <source>Line {line} is a spiral, which is wound and not cut from a bar.</source>
      <translation>Zeile {line} ist eine Wendel. Sie wird gewickelt und nicht aus einer Stange gesägt.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/bvbs.py"></location>
      <source>Line {line} is a lattice girder, which is not cut from a bar.</source>
      <translation>Zeile {line} ist ein Gitterträger und wird nicht aus einer Stange gesägt.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/bvbs.py"></location>
      <source>Line {line} is a spacer or another accessory, which is not cut from a bar.</source>
      <translation>Zeile {line} ist ein Abstandhalter oder anderes Zubehör und wird nicht aus einer Stange gesägt.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/bvbs.py"></location>
      <source>Diameter</source>
      <translation>Durchmesser</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/bvbs.py"></location>
      <source>Grade</source>
      <translation>Güte</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/bvbs.py"></location>
      <source>Drawing</source>
      <translation>Zeichnung</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/bvbs.py"></location>
      <source>Revision</source>
      <translation>Revision</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/bvbs.py"></location>
      <source>Bending</source>
      <translation>Biegeform</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/bvbs.py"></location>
      <source>Mandrel</source>
      <translation>Biegerolle</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/bvbs.py"></location>
      <source>Couplers</source>
      <translation>Muffen</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/bvbs.py"></location>
      <source>File</source>
      <translation>Datei</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/bvbs.py"></location>
      <source>Line {line} ends without its checksum. Export the file again.</source>
      <translation>Zeile {line} endet ohne Prüfsumme. Exportieren Sie die Datei neu.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/bvbs.py"></location>
      <source>The checksum of line {line} is {stated}, but should be {due}: the line was changed or damaged. Export the file again.</source>
      <translation>Die Prüfsumme von Zeile {line} ist {stated}, müsste aber {due} sein: Die Zeile wurde geändert oder beschädigt. Exportieren Sie die Datei neu.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/bvbs.py"></location>
      <source>Line {line} should hold {expected} after @{letter}, but holds “{text}”.</source>
      <translation>Zeile {line} sollte nach @{letter} {expected} enthalten, enthält aber „{text}“.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/bvbs.py"></location>
      <source>the length</source>
      <translation>die Länge</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/bvbs.py"></location>
      <source>the quantity</source>
      <translation>die Anzahl</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/bvbs.py"></location>
      <source>the diameter</source>
      <translation>den Durchmesser</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/bvbs.py"></location>
      <source>Line {line} is not a BVBS record: “{text}”.</source>
      <translation>Zeile {line} ist kein BVBS-Datensatz: „{text}“.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/bvbs.py"></location>
      <source>It holds no bars, only meshes, spirals or accessories.</source>
      <translation>Darin stehen keine Stangen, nur Matten, Wendeln oder Zubehör.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/bvbs.py"></location>
      <source>These files have no checksums, so damage would go unseen: {names}.</source>
      <translation>Diese Dateien haben keine Prüfsummen, Schäden blieben also unbemerkt: {names}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/declared.py"></location>
      <source>The encoding of these files was guessed, so check their texts: {names}.</source>
      <translation>Der Zeichensatz dieser Dateien wurde geraten. Prüfen Sie ihre Texte: {names}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/decoding.py"></location>
      <source>The file is damaged or incomplete.</source>
      <translation>Die Datei ist beschädigt oder unvollständig.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/decoding.py"></location>
      <source>The file does not name its encoding, and was read as {encoding}. If “{example}” looks wrong, save the file as CSV UTF-8.</source>
      <translation>Die Datei nennt ihre Zeichenkodierung nicht und wurde als {encoding} gelesen. Falls „{example}“ falsch aussieht, speichern Sie sie als CSV UTF-8.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/dstv.py"></location>
      <source>These parts are slanted across both the web and the flange. They are planned with square ends, and their angles are in the details: {names}.</source>
      <translation>Diese Teile sind über Steg und Flansch zugleich schräg. Sie werden mit geraden Enden geplant, ihre Winkel stehen in den Details: {names}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/dstv.py"></location>
      <source>These parts have an end too sharp for a saw. They are planned with square ends, and their angles are in the details: {names}.</source>
      <translation>Diese Teile haben ein Ende, das für eine Säge zu spitz ist. Sie werden mit geraden Enden geplant, ihre Winkel stehen in den Details: {names}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/dstv.py"></location>
      <source>The contours of these parts show other ends than their headers state. They are planned with square ends, and their angles are in the details: {names}.</source>
      <translation>Die Konturen dieser Teile zeigen andere Enden als ihre Kopfdaten. Sie werden mit geraden Enden geplant, ihre Winkel stehen in den Details: {names}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/dstv.py"></location>
      <source>These parts have a length and a different saw length. The longer is planned, and the other is in the details: {names}.</source>
      <translation>Diese Teile haben eine Länge und eine abweichende Sägelänge. Die größere wird geplant, die andere steht in den Details: {names}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/dstv.py"></location>
      <source>The contours of these parts are longer than their stated length: {names}.</source>
      <translation>Die Konturen dieser Teile sind länger als ihre angegebene Länge: {names}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/dstv.py"></location>
      <source>These files lack their last line, EN, and may be incomplete: {names}.</source>
      <translation>Diesen Dateien fehlt die letzte Zeile, EN. Sie sind vielleicht unvollständig: {names}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/dstv.py"></location>
      <source>These parts were skipped as plates, but their profile is a flat bar: {names}.</source>
      <translation>Diese Teile wurden als Bleche übersprungen, ihr Profil ist aber Flachstahl: {names}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/dstv.py"></location>
      <source>These marks come more than once, and each is counted: {names}.</source>
      <translation>Diese Positionen kommen mehrmals vor und werden jedes Mal gezählt: {names}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/dstv.py"></location>
      <source>These materials have mitres across the web and others across the flange, so their bars must be turned between cuts: {names}.</source>
      <translation>Diese Materialien haben Gehrungen über den Steg und andere über den Flansch. Ihre Stangen müssen deshalb zwischen den Schnitten gedreht werden: {names}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/dstv.py"></location>
      <source>Profile</source>
      <translation>Profil</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/dstv.py"></location>
      <source>End cuts</source>
      <translation>Schnitte an den Enden</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/dstv.py"></location>
      <source>Shorter length</source>
      <translation>Kürzere Länge</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/dstv.py"></location>
      <source>Phase</source>
      <translation>Phase</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/dstv.py"></location>
      <source>Remarks</source>
      <translation>Bemerkungen</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/dstv.py"></location>
      <source>web {left}° and {right}°</source>
      <translation>Steg {left}° und {right}°</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/dstv.py"></location>
      <source>flange {left}° and {right}°</source>
      <translation>Flansch {left}° und {right}°</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/dstv.py"></location>
      <source>{file} is a plate, which is not cut from a bar.</source>
      <translation>{file} ist ein Blech und wird nicht aus einer Stange gesägt.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/dstv.py"></location>
      <source>{file} was not read, and its part is missing. {cause}</source>
      <translation>{file} wurde nicht gelesen, das Teil daraus fehlt. {cause}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/dstv.py"></location>
      <source>It holds only plates, which are not cut from bars.</source>
      <translation>Darin stehen nur Bleche, die nicht aus Stangen gesägt werden.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/dstv_file.py"></location>
      <source>It is not a DSTV file: it does not begin with the line ST.</source>
      <translation>Das ist keine DSTV-Datei: Sie beginnt nicht mit der Zeile ST.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/dstv_file.py"></location>
      <source>Line {line} should hold {expected}, but holds “{text}”.</source>
      <translation>Zeile {line} sollte {expected} enthalten, enthält aber „{text}“.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/dstv_file.py"></location>
      <source>a number</source>
      <translation>eine Zahl</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/dstv_file.py"></location>
      <source>The file ends in the middle of its header.</source>
      <translation>Die Datei endet mitten in den Kopfdaten.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/dstv_file.py"></location>
      <source>the profile</source>
      <translation>das Profil</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/dstv_file.py"></location>
      <source>a profile code such as I, U or M</source>
      <translation>einen Profilcode wie I, U oder M</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/file_bytes.py"></location>
      <source>An order can be at most {size} MB.</source>
      <translation>Ein Auftrag darf höchstens {size} MB groß sein.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/file_bytes.py"></location>
      <source>The file does not exist.</source>
      <translation>Die Datei existiert nicht.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/file_bytes.py"></location>
      <source>The file is locked by another program, or you may not read it.</source>
      <translation>Die Datei ist von einem anderen Programm gesperrt, oder Ihnen fehlt das Leserecht.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/file_bytes.py"></location>
      <source>The file cannot be read: {cause}</source>
      <translation>Die Datei kann nicht gelesen werden: {cause}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/foreign.py"></location>
      <source>It is made for printing, and is not a spreadsheet. Ask for the list as .xlsx or .csv, or copy its table and import that from the clipboard.</source>
      <translation>Die Datei ist zum Drucken gedacht und keine Tabellendatei. Bitten Sie um die Liste als .xlsx oder .csv, oder kopieren Sie die Tabelle und importieren Sie sie aus der Zwischenablage.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/foreign.py"></location>
      <source>Copy the table in it, and import that from the clipboard.</source>
      <translation>Kopieren Sie die Tabelle darin und importieren Sie sie aus der Zwischenablage.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/foreign.py"></location>
      <source>Open it in its own program, and save it as .xlsx or .csv.</source>
      <translation>Öffnen Sie die Datei in ihrem Programm und speichern Sie sie als .xlsx oder .csv.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/foreign.py"></location>
      <source>Export a cut list from the model or drawing, as .xlsx, .csv or DSTV files.</source>
      <translation>Exportieren Sie aus dem Modell oder der Zeichnung eine Zuschnittliste, als .xlsx, .csv oder DSTV-Dateien.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/foreign.py"></location>
      <source>Export DSTV files instead, or a part list as .xlsx or .csv.</source>
      <translation>Exportieren Sie stattdessen DSTV-Dateien oder eine Stückliste als .xlsx oder .csv.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/foreign.py"></location>
      <source>Export a BVBS file instead, or a bar list as .xlsx or .csv.</source>
      <translation>Exportieren Sie stattdessen eine BVBS-Datei oder eine Stahlliste als .xlsx oder .csv.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/foreign.py"></location>
      <source>Export the list from its program as .xlsx or .csv.</source>
      <translation>Exportieren Sie die Liste aus ihrem Programm als .xlsx oder .csv.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/foreign.py"></location>
      <source>It is a picture. Ask for the list as .xlsx or .csv, or type it in.</source>
      <translation>Das ist ein Bild. Bitten Sie um die Liste als .xlsx oder .csv, oder geben Sie sie von Hand ein.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/foreign.py"></location>
      <source>It is an archive. Unpack it, and open the order or the folder inside.</source>
      <translation>Das ist ein Archiv. Entpacken Sie es und öffnen Sie den Auftrag oder den Ordner darin.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/foreign.py"></location>
      <source>It is an e-mail. Save its attachment, and open that.</source>
      <translation>Das ist eine E-Mail. Speichern Sie den Anhang und öffnen Sie diesen.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/foreign.py"></location>
      <source>It is a saved job, not an order. Open it under a name that ends in .cutstack.</source>
      <translation>Das ist ein gespeicherter Job, kein Auftrag. Öffnen Sie ihn unter einem Namen, der auf .cutstack endet.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/foreign.py"></location>
      <source>This file's format is {format}, which is not read as an order.</source>
      <translation>Diese Datei hat das Format {format}, das nicht als Auftrag gelesen wird.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/foreign.py"></location>
      <source>This web page has no table in it.</source>
      <translation>Diese Webseite enthält keine Tabelle.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/machine_files.py"></location>
      <source>There are both DSTV and BVBS files, such as {steel} and {rebar}. Import one kind, and then add the other.</source>
      <translation>Es gibt DSTV- und BVBS-Dateien, etwa {steel} und {rebar}. Importieren Sie erst die eine Art und fügen Sie dann die andere hinzu.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/machine_files.py"></location>
      <source>The folders inside it were not opened: {names}.</source>
      <translation>Die Unterordner wurden nicht geöffnet: {names}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/machine_files.py"></location>
      <source>This folder holds no DSTV or BVBS files. Other orders are opened one by one.</source>
      <translation>Dieser Ordner enthält keine DSTV- oder BVBS-Dateien. Andere Aufträge werden einzeln geöffnet.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/machine_files.py"></location>
      <source>{file} is not a DSTV or BVBS file.</source>
      <translation>{file} ist keine DSTV- oder BVBS-Datei.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/machine_files.py"></location>
      <source>These files may list parts too, and were not read: {names}.</source>
      <translation>Diese Dateien enthalten vielleicht auch Teile und wurden nicht gelesen: {names}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/reports.py"></location>
      <source>The columns do not line up with their headers in row {row}. Check that each figure was read in its own column.</source>
      <translation>Die Spalten stehen nicht genau unter ihren Titeln in Zeile {row}. Prüfen Sie, ob jede Zahl in der richtigen Spalte gelesen wurde.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/reports.py"></location>
      <source>These rows do not line up with the columns, and were not read as parts: {rows}.</source>
      <translation>Diese Zeilen passen nicht zu den Spalten und wurden nicht als Teile gelesen: {rows}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/text.py"></location>
      <source>A total under a ruled line.</source>
      <translation>Eine Summe unter einem Strich.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/text.py"></location>
      <source>These rows have fewer figures than the others, which may have moved to another column: {rows}.</source>
      <translation>Diese Zeilen haben weniger Zahlen als die anderen. Die Zahlen sind vielleicht in eine andere Spalte gerutscht: {rows}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/materials/near_misses.py"></location>
      <source>The material table has “{like}”, but not “{material}”, which gets the saw's settings.</source>
      <translation>In der Materialtabelle steht „{like}“, aber nicht „{material}“. Für Letzteres gelten die Einstellungen der Säge.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/materials/reading.py"></location>
      <source>A table can have at most {most} rows.</source>
      <translation>Eine Tabelle darf höchstens {most} Zeilen haben.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/materials/reading.py"></location>
      <source>No column is headed Material. A table of materials needs one.</source>
      <translation>Keine Spalte hat den Titel „Material“. Eine Materialtabelle braucht eine solche.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/materials/reading.py"></location>
      <source>Give a material one row, with all its bar lengths in one cell.</source>
      <translation>Geben Sie jedem Material nur eine Zeile, mit allen Stangenlängen in einer Zelle.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/materials/reading.py"></location>
      <source>Column {column} of the materials was not understood, and was left out.</source>
      <translation>Spalte {column} der Materialien wurde nicht verstanden und ausgelassen.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/materials/reading.py"></location>
      <source>Column {column} of the materials states no unit, and was read in {unit}. If that is wrong, put the unit in its header.</source>
      <translation>Spalte {column} der Materialien nennt keine Einheit und wurde in {unit} gelesen. Wenn das falsch ist, schreiben Sie die Einheit in den Spaltentitel.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/materials/reading.py"></location>
      <source>The material has no name.</source>
      <translation>Das Material hat keinen Namen.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/materials/workbook_sheet.py"></location>
      <source>Sheet “{name}”</source>
      <translation>Blatt „{name}“</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/materials/workbook_sheet.py"></location>
      <source>Sheet “{name}” was not read as a table of materials. {cause}</source>
      <translation>Blatt „{name}“ wurde nicht als Materialtabelle gelesen. {cause}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/materials/workbook_sheet.py"></location>
      <source>Sheet “{name}” was not read: it is no table of materials.</source>
      <translation>Blatt „{name}“ wurde nicht gelesen: Es ist keine Materialtabelle.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/order.py"></location>
      <source>The file is protected by a password. Save a copy without one.</source>
      <translation>Die Datei ist mit einem Kennwort geschützt. Speichern Sie eine Kopie ohne Kennwort.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/overruling.py"></location>
      <source>Column {column} is given two roles.</source>
      <translation>Spalte {column} hat zwei Rollen.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/overruling.py"></location>
      <source>Only one column can have the role {role}.</source>
      <translation>Nur eine Spalte kann die Rolle {role} haben.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/overruling.py"></location>
      <source>“{entry}” in --columns is not understood. Each entry is a role and a column's letter, as in length=C. The roles are {roles}. There are also {choices}.</source>
      <translation>„{entry}“ in --columns wird nicht verstanden. Jeder Eintrag besteht aus einer Rolle und einem Spaltenbuchstaben, etwa length=C. Die Rollen sind {roles}. Außerdem gibt es {choices}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/overruling.py"></location>
      <source>There is no column “{name}”.</source>
      <translation>Es gibt keine Spalte „{name}“.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rack/reading.py"></location>
      <source>No column is headed Length. A table of stock needs one.</source>
      <translation>Keine Spalte heißt „Länge“. Eine Bestandstabelle braucht diese Spalte.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rack/reading.py"></location>
      <source>These sheets were not read: {names}.</source>
      <translation>Diese Blätter wurden nicht gelesen: {names}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rack/reading.py"></location>
      <source>These rows hold totals, and were left out: {rows}.</source>
      <translation>Diese Zeilen enthalten Summen und wurden ausgelassen: {rows}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rack/reading.py"></location>
      <source>These rows are hidden or struck out, but were read: {rows}.</source>
      <translation>Diese Zeilen sind ausgeblendet oder durchgestrichen, wurden aber gelesen: {rows}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rack/reading.py"></location>
      <source>These rows name no material, so their bars serve only parts that name none: {rows}.</source>
      <translation>Diese Zeilen nennen kein Material, ihre Stangen gelten also nur für Teile ohne Materialangabe: {rows}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rack/reading.py"></location>
      <source>Column {column} was not understood, and was left out.</source>
      <translation>Spalte {column} wurde nicht erkannt und ausgelassen.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rack/reading.py"></location>
      <source>This row has more cells than the header. A comma may have split a number.</source>
      <translation>Diese Zeile hat mehr Zellen als die Titelzeile. Vielleicht hat ein Komma eine Zahl geteilt.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rack/reading.py"></location>
      <source>“{text}” is not a unit of length.</source>
      <translation>„{text}“ ist keine Längeneinheit.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rack/reading.py"></location>
      <source>The costs of offcuts were left out: they cost a share of a new bar.</source>
      <translation>Die Kosten der Reststücke wurden ausgelassen: Sie kosten einen Anteil einer neuen Stange.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rack/reading.py"></location>
      <source>Prices by weight were left out. Give those in the table of materials.</source>
      <translation>Preise nach Gewicht wurden ausgelassen. Tragen Sie diese in die Materialtabelle ein.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rack/reading.py"></location>
      <source>“{text}” does not say whether this is an offcut.</source>
      <translation>„{text}“ sagt nicht, ob das ein Reststück ist.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/assemblies.py"></location>
      <source>The number of assemblies is blank.</source>
      <translation>Die Anzahl der Baugruppen fehlt.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/assemblies.py"></location>
      <source>Column {column} is blank in these rows, so the number above was used: {rows}.</source>
      <translation>Spalte {column} ist in diesen Zeilen leer, deshalb gilt die Zahl darüber: {rows}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/assemblies.py"></location>
      <source>These rows count assemblies: {rows}. The quantities below each were multiplied by that. Are they for one assembly?</source>
      <translation>Diese Zeilen zählen Baugruppen: {rows}. Die Stückzahlen darunter wurden jeweils damit multipliziert. Gelten sie für eine einzelne Baugruppe?</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/assemblies.py"></location>
      <source>Yes, multiply them</source>
      <translation>Ja, multiplizieren</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/assemblies.py"></location>
      <source>No, they are the totals</source>
      <translation>Nein, das sind Gesamtzahlen</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/cautions.py"></location>
      <source>Hidden rows are included: {rows}.</source>
      <translation>Ausgeblendete Zeilen sind enthalten: {rows}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/cautions.py"></location>
      <source>Struck-out rows are included: {rows}.</source>
      <translation>Durchgestrichene Zeilen sind enthalten: {rows}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/cautions.py"></location>
      <source>These rows have a failed formula as their label: {rows}.</source>
      <translation>Diese Zeilen haben eine fehlerhafte Formel als Bezeichnung: {rows}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/cautions.py"></location>
      <source>These rows seem to be leftovers, but are included as parts: {rows}.</source>
      <translation>Diese Zeilen scheinen Reste zu sein, sind aber als Teile enthalten: {rows}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/cautions.py"></location>
      <source>These rows name no material, though others do: {rows}.</source>
      <translation>Diese Zeilen nennen kein Material, andere aber schon: {rows}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/cautions.py"></location>
      <source>Are they of the material above them?</source>
      <translation>Gilt für sie das Material darüber?</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/cautions.py"></location>
      <source>Yes, repeat it</source>
      <translation>Ja, übernehmen</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/cautions.py"></location>
      <source>No, they have none</source>
      <translation>Nein, ohne Material</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/cautions.py"></location>
      <source>These rows look like group headings: {rows}. If they name materials, add a material column, or the groups will share bars.</source>
      <translation>Diese Zeilen sehen wie Gruppentitel aus: {rows}. Falls sie Materialien nennen, fügen Sie eine Materialspalte hinzu, sonst kommen die Gruppen aus denselben Stangen.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/cautions.py"></location>
      <source>“{first}” and “{second}” are spelt differently, so they count as two materials.</source>
      <translation>„{first}“ und „{second}“ sind verschieden geschrieben und zählen daher als zwei Materialien.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/cautions.py"></location>
      <source>Lengths that name no unit were read as {unit}. Check that this is right.</source>
      <translation>Längen ohne Einheit wurden als {unit} gelesen. Prüfen Sie, ob das stimmt.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/cautions.py"></location>
      <source>“{text}” is no unit that CutStack knows, so the lengths were read as {unit}.</source>
      <translation>CutStack kennt die Einheit „{text}“ nicht, deshalb wurden die Längen in {unit} gelesen.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/cautions.py"></location>
      <source>The longest part is only {length}. Check the unit.</source>
      <translation>Das längste Teil misst nur {length}. Prüfen Sie die Einheit.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/decimal_marks.py"></location>
      <source>“{text}” could mean {small} or {large}.</source>
      <translation>„{text}“ kann {small} oder {large} bedeuten.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/decimal_marks.py"></location>
      <source>“{text}” and numbers like it were read as {chosen}, not as {other}.</source>
      <translation>„{text}“ und ähnliche Zahlen wurden als {chosen} gelesen, nicht als {other}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/ends.py"></location>
      <source>The angles in {columns} are {values}, read as if square were 90. Does this file write a square end as 90 or as 0?</source>
      <translation>Die Winkel in {columns} sind {values}, gelesen mit 90 als gerade. Schreibt diese Datei ein gerades Ende als 90 oder als 0?</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/ends.py"></location>
      <source>Square is 90</source>
      <translation>Gerade ist 90</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/ends.py"></location>
      <source>Square is 0</source>
      <translation>Gerade ist 0</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/ends.py"></location>
      <source>“{text}” is not an angle.</source>
      <translation>„{text}“ ist kein Winkel.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/ends.py"></location>
      <source>Where square is {square}, an angle must be from {least} to {most}, and “{text}” is not.</source>
      <translation>Wenn {square} gerade ist, muss ein Winkel zwischen {least} und {most} liegen. „{text}“ liegt außerhalb.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/interpret.py"></location>
      <source>Left out by you.</source>
      <translation>Von Ihnen ausgelassen.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/interpret.py"></location>
      <source>This row belongs to another table, whose columns are not clear.</source>
      <translation>Diese Zeile gehört zu einer anderen Tabelle, deren Spalten unklar sind.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/interpret.py"></location>
      <source>Another table starts in row {row}. It was read too.</source>
      <translation>In Zeile {row} beginnt eine weitere Tabelle. Sie wurde mitgelesen.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/interpret.py"></location>
      <source>No column was recognised as the length.</source>
      <translation>Keine Spalte wurde als Länge erkannt.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/interpret.py"></location>
      <source>No column was recognised as the quantity.</source>
      <translation>Keine Spalte wurde als Anzahl erkannt.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/interpret.py"></location>
      <source>Each of several length columns needs a quantity column of its own.</source>
      <translation>Bei mehreren Längenspalten braucht jede ihre eigene Spalte für die Anzahl.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/interpret.py"></location>
      <source>Column headers.</source>
      <translation>Spaltentitel.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/interpret.py"></location>
      <source>A total, not a part.</source>
      <translation>Eine Summe, kein Teil.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/interpret.py"></location>
      <source>A heading for the parts below it.</source>
      <translation>Titel der folgenden Teile.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/interpret.py"></location>
      <source>Above the table.</source>
      <translation>Oberhalb der Tabelle.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/interpret.py"></location>
      <source>Rows with figures above the table were not read: {rows}.</source>
      <translation>Zeilen mit Zahlen oberhalb der Tabelle wurden nicht gelesen: {rows}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/interpret.py"></location>
      <source>Above the table, “{name}” is {count}. The quantities were not multiplied by it.</source>
      <translation>Oberhalb der Tabelle steht {count} bei „{name}“. Die Stückzahlen wurden nicht damit multipliziert.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/interpret.py"></location>
      <source>Stock, not a part.</source>
      <translation>Bestand, kein Teil.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/part_cells.py"></location>
      <source>The length must be more than 0.</source>
      <translation>Die Länge muss größer als 0 sein.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/part_cells.py"></location>
      <source>The unit “{unit}” does not fit the length column.</source>
      <translation>Die Einheit „{unit}“ passt nicht zur Längenspalte.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/part_cells.py"></location>
      <source>The quantity names a different length from the length column.</source>
      <translation>Bei der Anzahl steht eine andere Länge als in der Längenspalte.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/part_cells.py"></location>
      <source>With all assemblies, this is more than {most} pieces.</source>
      <translation>Mit allen Baugruppen sind das mehr als {most} Stück.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/part_rows.py"></location>
      <source>The line has more cells than the header. A number or a name may have been split at a comma or a space.</source>
      <translation>Die Zeile hat mehr Zellen als die Kopfzeile. Vielleicht wurde eine Zahl oder ein Name an einem Komma oder Leerzeichen getrennt.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/part_rows.py"></location>
      <source>Its material is left out.</source>
      <translation>Das Material ist ausgelassen.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/part_rows.py"></location>
      <source>The quantity is 0.</source>
      <translation>Die Anzahl ist 0.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/part_rows.py"></location>
      <source>These rows have a length, but were skipped because their unit is pieces: {rows}.</source>
      <translation>Diese Zeilen haben eine Länge, wurden aber übersprungen, weil ihre Einheit Stück ist: {rows}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/reading.py"></location>
      <source>Cell {cell}: {cause}</source>
      <translation>Zelle {cell}: {cause}</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/orders/rows/reading.py"></location>
      <source>{n} more cells have faults.</source>
      <extracomment>Singular: {n} more cell has a fault.</extracomment>
      <translation>
        <numerusform>{n} weitere Zelle ist fehlerhaft.</numerusform>
        <numerusform>{n} weitere Zellen sind fehlerhaft.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/skipping.py"></location>
      <source>An assembly, whose parts follow.</source>
      <translation>Eine Baugruppe, deren Teile folgen.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/skipping.py"></location>
      <source>In “{unit}”, so not a cut.</source>
      <translation>In „{unit}“, also kein Zuschnitt.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/skipping.py"></location>
      <source>No length or no quantity.</source>
      <translation>Länge oder Anzahl fehlt.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/skipping.py"></location>
      <source>No length: a plate or a fitting.</source>
      <translation>Keine Länge: ein Blech oder Beschlag.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/skipping.py"></location>
      <source>No length and no quantity.</source>
      <translation>Weder Länge noch Anzahl.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/slots.py"></location>
      <source>There are lengths in {columns}. Is each of these columns a material of its own?</source>
      <translation>In {columns} stehen Längen. Ist jede dieser Spalten ein eigenes Material?</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/stock_rows.py"></location>
      <source>Stock: {cause}</source>
      <translation>Bestand: {cause}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/stock_rows.py"></location>
      <source>The stock line at {cell} was left out. {cause}</source>
      <translation>Die Bestandszeile bei {cell} wurde ausgelassen. {cause}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/stock_rows.py"></location>
      <source>The file lists no stock for {materials}.</source>
      <translation>Die Datei nennt keinen Bestand für {materials}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/switches.py"></location>
      <source>Switched off in column {column}.</source>
      <translation>In Spalte {column} abgewählt.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/switches.py"></location>
      <source>Column {column} suggests that these rows are not to be cut, but they are included: {rows}.</source>
      <translation>Spalte {column} deutet an, dass diese Zeilen nicht gesägt werden sollen. Sie sind aber enthalten: {rows}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/totals.py"></location>
      <source>Row {row} was read as a part, but it may be a total.</source>
      <translation>Zeile {row} wurde als Teil gelesen, könnte aber eine Summe sein.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/totals.py"></location>
      <source>The total in row {row} says {stated}, but the lines above it come to {read}.</source>
      <translation>Die Summe in Zeile {row} lautet {stated}, die Zeilen darüber ergeben aber {read}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/urgency.py"></location>
      <source>Column {column} holds no date in these rows, so it is kept as a detail: {rows}.</source>
      <translation>Spalte {column} enthält in diesen Zeilen kein Datum, der Inhalt bleibt deshalb als Detail erhalten: {rows}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/urgency.py"></location>
      <source>Column {column} holds no priority from 1 up in these rows, so it is kept as a detail: {rows}.</source>
      <translation>Spalte {column} enthält in diesen Zeilen keine Priorität ab 1, der Inhalt bleibt deshalb als Detail erhalten: {rows}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/urgency.py"></location>
      <source>Column {column} holds {values}. Does the day or the month come first?</source>
      <translation>Spalte {column} enthält {values}. Steht der Tag oder der Monat zuerst?</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/urgency.py"></location>
      <source>The day</source>
      <translation>Der Tag</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/urgency.py"></location>
      <source>The month</source>
      <translation>Der Monat</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/sheet.py"></location>
      <source>An order can have at most {most} part lines.</source>
      <translation>Ein Auftrag darf höchstens {most} Teilezeilen haben.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/strict.py"></location>
      <source>Several sheets list parts: {names}. Choose one with --sheet.</source>
      <translation>Mehrere Blätter enthalten Teile: {names}. Wählen Sie eines mit --sheet.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/strict.py"></location>
      <source>{file}, sheet “{sheet}”</source>
      <translation>{file}, Blatt „{sheet}“</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/strict.py"></location>
      <source>--strict allows no warning.</source>
      <translation>--strict lässt keine Warnung zu.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/strict.py"></location>
      <source>Name the decimal mark with one of: {options}</source>
      <translation>Geben Sie das Dezimalzeichen mit einer dieser Angaben an: {options}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/strict.py"></location>
      <source>No parts were found.</source>
      <translation>Keine Teile gefunden.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/strict.py"></location>
      <source>The columns are:</source>
      <translation>Die Spalten sind:</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/strict.py"></location>
      <source>If {length} is the length and {quantity} the quantity: {option}</source>
      <translation>Wenn {length} die Länge ist und {quantity} die Anzahl: {option}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/strict.py"></location>
      <source>If {length} is the length and each line one piece: {option}</source>
      <translation>Wenn {length} die Länge ist und jede Zeile ein Stück: {option}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/strict.py"></location>
      <source>No choice of columns gives a length and a quantity on every line.</source>
      <translation>Keine Wahl der Spalten ergibt in jeder Zeile eine Länge und eine Anzahl.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/template.py"></location>
      <source>Leave it blank for a square end. A frame's mitres are 45 and 45.</source>
      <translation>Für ein gerades Ende leer lassen. Die Gehrungen eines Rahmens sind 45 und 45.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/template.py"></location>
      <source>A quantity must be a whole number from 1 to 1,000,000.</source>
      <translation>Die Anzahl muss eine ganze Zahl von 1 bis 1.000.000 sein.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/template.py"></location>
      <source>A count of bars must be a whole number, 0 or more.</source>
      <translation>Die Anzahl der Stangen muss eine ganze Zahl ab 0 sein.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/template.py"></location>
      <source>Leave it blank if there are as many bars as needed.</source>
      <translation>Leer lassen, wenn beliebig viele Stangen verfügbar sind.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/template.py"></location>
      <source>{angle} (90 = square)</source>
      <translation>{angle} (90 = gerade)</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/exports/rack_table.py"></location>
      <source>Rack</source>
      <translation>Lager</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/exports/workbook.py"></location>
      <source>Summary</source>
      <translation>Übersicht</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/exports/workbook.py"></location>
      <source>Steps</source>
      <translation>Schritte</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/exports/workbook.py"></location>
      <source>Bars to buy</source>
      <translation>Stangenbedarf</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/exports/workbook.py"></location>
      <source>Offcuts</source>
      <translation>Reststücke</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/exports/workbook.py"></location>
      <source>Offcuts to keep</source>
      <translation>Reststücke aufheben</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/exports/workbook.py"></location>
      <source>Work</source>
      <translation>Arbeit</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/exports/workbook.py"></location>
      <source>After step</source>
      <translation>Nach Schritt</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/exports/workbook.py"></location>
      <source>Pieces not cut</source>
      <translation>Nicht gesägte Stücke</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/exports/workbook.py"></location>
      <source>Complete</source>
      <translation>Fertig</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/exports/workbook.py"></location>
      <source>Plan</source>
      <translation>Plan</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/exports/workbook.py"></location>
      <source>Date</source>
      <translation>Datum</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/exports/workbook.py"></location>
      <source>Pieces</source>
      <translation>Stück</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/exports/workbook.py"></location>
      <source>Setups</source>
      <translation>Rüstvorgänge</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/exports/workbook.py"></location>
      <source>Stacks at once</source>
      <translation>Stapel zugleich</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/exports/workbook.py"></location>
      <source>Scrap</source>
      <translation>Abfall</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/exports/workbook.py"></location>
      <source>Urgency</source>
      <translation>Dringlichkeit</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/exports/workbook.py"></location>
      <source>Step</source>
      <translation>Schritt</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/exports/workbook.py"></location>
      <source>Per bar</source>
      <translation>Je Stange</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/exports/workbook.py"></location>
      <source>In all</source>
      <translation>Gesamt</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/exports/workbook.py"></location>
      <source>Place</source>
      <translation>Platz</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/exports/workbook.py"></location>
      <source>From</source>
      <translation>Von</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/exports/workbook.py"></location>
      <source>To</source>
      <translation>Bis</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/exports/workbook.py"></location>
      <source>Rest</source>
      <translation>Rest</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/exports/workbook.py"></location>
      <source>Turned</source>
      <translation>Gewendet</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/exports/workbook.py"></location>
      <source>Shares a cut</source>
      <translation>Teilt Schnitt</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/exports/workbook.py"></location>
      <source>Bars cut earlier</source>
      <translation>Schon gesägte Stangen</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/exports/workbook.py"></location>
      <source>Yes</source>
      <translation>Ja</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/exports/workbook.py"></location>
      <source>Cut earlier</source>
      <translation>Schon gesägt</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/exports/workbook.py"></location>
      <source>In this plan</source>
      <translation>In diesem Plan</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/exports/workbook.py"></location>
      <source>Not cut</source>
      <translation>Nicht gesägt</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/exports/workbook.py"></location>
      <source>Reason</source>
      <translation>Grund</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/exports/workbook.py"></location>
      <source>Offcuts on hand</source>
      <translation>Vorhandene Reststücke</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/exports/workbook.py"></location>
      <source>Total length</source>
      <translation>Gesamtlänge</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/reports/figures.py"></location>
      <source>+ {n} materials not weighed</source>
      <extracomment>Singular: + {n} material not weighed</extracomment>
      <translation>
        <numerusform>+ {n} Material ohne Gewicht</numerusform>
        <numerusform>+ {n} Materialien ohne Gewicht</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/figures.py"></location>
      <source>Yield</source>
      <translation>Ausbeute</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/reports/figures.py"></location>
      <source>{n} bars</source>
      <extracomment>Singular: {n} bar</extracomment>
      <translation>
        <numerusform>{n} Stange</numerusform>
        <numerusform>{n} Stangen</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/figures.py"></location>
      <source>{length} of material</source>
      <translation>{length} Material</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/figures.py"></location>
      <source>{cost} in cost</source>
      <translation>{cost} an Kosten</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/reports/gains.py"></location>
      <source>{n} setups</source>
      <extracomment>Singular: {n} setup</extracomment>
      <translation>
        <numerusform>{n} Rüstvorgang</numerusform>
        <numerusform>{n} Rüstvorgänge</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/reports/gains.py"></location>
      <source>{n} stacks</source>
      <extracomment>Singular: {n} stack</extracomment>
      <translation>
        <numerusform>{n} Stapel</numerusform>
        <numerusform>{n} Stapel</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/gains.py"></location>
      <source>Against {other}: saves {gains}, but adds {losses}.</source>
      <translation>Gegenüber {other}: spart {gains}, braucht aber zusätzlich {losses}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/gains.py"></location>
      <source>Against {other}: saves {gains}.</source>
      <translation>Gegenüber {other}: spart {gains}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/gains.py"></location>
      <source>Against {other}: adds {losses}.</source>
      <translation>Gegenüber {other}: braucht zusätzlich {losses}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/gains.py"></location>
      <source>Against {other}: no difference.</source>
      <translation>Gegenüber {other}: kein Unterschied.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/gains.py"></location>
      <source>longest piece first</source>
      <translation>„Längstes zuerst“</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/gains.py"></location>
      <source>Longest piece first fills each bar with the longest pieces that still fit.</source>
      <translation>„Längstes zuerst“ füllt jede Stange mit den längsten Stücken, die noch passen.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/gains.py"></location>
      <source>patterns first</source>
      <translation>„Muster zuerst“</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/gains.py"></location>
      <source>Patterns first looks for the least material, and puts the steps in order after.</source>
      <translation>„Muster zuerst“ sucht den geringsten Materialbedarf und ordnet die Schritte erst danach.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/gains.py"></location>
      <source>With no stack limit, it needs: {figures}.</source>
      <translation>Ohne Grenze für Stapel braucht das: {figures}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/gains.py"></location>
      <source>usual practice</source>
      <translation>der üblichen Praxis</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/gains.py"></location>
      <source>{practice} (too many stacks)</source>
      <translation>{practice} (zu viele Stapel)</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/reports/gains.py"></location>
      <source>Room for {n} stacks would do as well.</source>
      <extracomment>Singular: Room for {n} stack would do as well.</extracomment>
      <translation>
        <numerusform>Platz für {n} Stapel würde genügen.</numerusform>
        <numerusform>Platz für {n} Stapel würde genügen.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/reports/gains.py"></location>
      <source>Room for {n} stacks would cost no more, but add {setups}.</source>
      <extracomment>Singular: Room for {n} stack would cost no more, but add {setups}.</extracomment>
      <translation>
        <numerusform>Platz für {n} Stapel wäre nicht teurer, bräuchte aber {setups} mehr.</numerusform>
        <numerusform>Platz für {n} Stapel wäre nicht teurer, bräuchte aber {setups} mehr.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/labels/changes.py"></location>
      <source>The printed labels still hold.</source>
      <translation>Die gedruckten Etiketten gelten weiter.</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/reports/labels/changes.py"></location>
      <source>{n} labels are new ({steps}).</source>
      <extracomment>Singular: {n} label is new ({steps}).</extracomment>
      <translation>
        <numerusform>{n} Etikett ist neu ({steps}).</numerusform>
        <numerusform>{n} Etiketten sind neu ({steps}).</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/reports/labels/changes.py"></location>
      <source>Throw away {n} printed labels ({steps}).</source>
      <extracomment>Singular: Throw away {n} printed label ({steps}).</extracomment>
      <translation>
        <numerusform>Werfen Sie {n} gedrucktes Etikett weg ({steps}).</numerusform>
        <numerusform>Werfen Sie {n} gedruckte Etiketten weg ({steps}).</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/labels/changes.py"></location>
      <source>on the stacks</source>
      <translation>an den Stapeln</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/labels/changes.py"></location>
      <source>Step {step}: {count} × {label}</source>
      <translation>Schritt {step}: {count} × {label}</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/reports/labels/changes.py"></location>
      <source>Stack at {place}, {n} pieces</source>
      <extracomment>Singular: Stack at {place}, {n} piece</extracomment>
      <translation>
        <numerusform>Stapel auf {place}, {n} Stück</numerusform>
        <numerusform>Stapel auf {place}, {n} Stück</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/labels/changes.py"></location>
      <source>{piece}, to {place}</source>
      <translation>{piece}, auf {place}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/labels/changes.py"></location>
      <source>step {step}</source>
      <translation>Schritt {step}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/labels/changes.py"></location>
      <source>steps {steps}</source>
      <translation>Schritte {steps}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/labels/contents.py"></location>
      <source>Mixed lengths</source>
      <translation>Verschiedene Längen</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/reports/labels/contents.py"></location>
      <source>{n} pieces</source>
      <extracomment>Singular: {n} piece</extracomment>
      <translation>
        <numerusform>{n} Stück</numerusform>
        <numerusform>{n} Stück</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/labels/contents.py"></location>
      <source>Mixed angles</source>
      <translation>Verschiedene Winkel</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/labels/contents.py"></location>
      <source>Lot {lot}</source>
      <translation>Charge {lot}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/labels/contents.py"></location>
      <source>Location {location}</source>
      <translation>Lagerort {location}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/labels/contents.py"></location>
      <source>{number} of {total}</source>
      <translation>{number} von {total}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/labels/document.py"></location>
      <source>The first label must be from 1 to {last}.</source>
      <translation>Das erste Etikett muss zwischen 1 und {last} liegen.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/labels/document.py"></location>
      <source>This plan has nothing to put such labels on.</source>
      <translation>In diesem Plan gibt es nichts für solche Etiketten.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/labels/document.py"></location>
      <source>Order {order}</source>
      <translation>Auftrag {order}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/labels/document.py"></location>
      <source>Step {step}</source>
      <translation>Schritt {step}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/labels/layouts.py"></location>
      <source>Roll, {size}</source>
      <translation>Rolle, {size}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/labels/layouts.py"></location>
      <source>{size}, {count} a sheet</source>
      <translation>{size}, {count} je Bogen</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/reports/milestones.py"></location>
      <source>{n} pieces not cut</source>
      <extracomment>Singular: {n} piece not cut</extracomment>
      <translation>
        <numerusform>{n} Stück nicht gesägt</numerusform>
        <numerusform>{n} Stück nicht gesägt</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/milestones.py"></location>
      <source>after step {step}</source>
      <translation>nach Schritt {step}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/milestones.py"></location>
      <source>{work}: complete after step {step}</source>
      <translation>{work}: fertig nach Schritt {step}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/milestones.py"></location>
      <source>Complete after this step: {work}</source>
      <translation>Nach diesem Schritt fertig: {work}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/milestones.py"></location>
      <source>{work} and {count} more</source>
      <translation>{work} und {count} weitere</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/milestones.py"></location>
      <source>Priority {priority}</source>
      <translation>Priorität {priority}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/milestones.py"></location>
      <source>Due {date}</source>
      <translation>Termin {date}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/mitre_phrases.py"></location>
      <source>Upside down</source>
      <translation>Kopfüber</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/mitre_phrases.py"></location>
      <source>End for end</source>
      <translation>Enden getauscht</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/mitre_phrases.py"></location>
      <source>Upside down and end for end</source>
      <translation>Kopfüber, Enden getauscht</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/mitre_phrases.py"></location>
      <source>One cut for two pieces</source>
      <translation>Ein Schnitt für zwei Stücke</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/mitre_phrases.py"></location>
      <source>Cut upside down, as {angles}</source>
      <translation>Kopfüber gesägt, als {angles}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/mitre_phrases.py"></location>
      <source>Cut end for end, as {angles}</source>
      <translation>Mit getauschten Enden gesägt, als {angles}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/mitre_phrases.py"></location>
      <source>Cut upside down and end for end, as {angles}</source>
      <translation>Kopfüber und mit getauschten Enden gesägt, als {angles}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/painting/bar_style.py"></location>
      <source>Piece</source>
      <translation>Stück</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/painting/bar_style.py"></location>
      <source>Trim</source>
      <translation>An-/Endschnitt</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/painting/bar_style.py"></location>
      <source>Scrap beside a mitre</source>
      <translation>Abfall an der Gehrung</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/phrases.py"></location>
      <source>Too long for every bar of its material.</source>
      <translation>Zu lang für jede Stange dieses Materials.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/phrases.py"></location>
      <source>There is no stock of its material.</source>
      <translation>Von diesem Material gibt es keinen Bestand.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/phrases.py"></location>
      <source>The stock that it fits is used up.</source>
      <translation>Der passende Bestand ist aufgebraucht.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/phrases.py"></location>
      <source>Part {number}</source>
      <translation>Teil {number}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/phrases.py"></location>
      <source>{material} (offcut)</source>
      <translation>{material} (Reststück)</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/phrases.py"></location>
      <source>Length {length}</source>
      <translation>Länge {length}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/phrases.py"></location>
      <source>Keep the stack at {place}: {name}, {there} of {total} already there</source>
      <translation>Stapel auf {place} bleibt: {name}, {there} von {total} schon da</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/reports/phrases.py"></location>
      <source>Start a stack at {place}: {name}, {n} pieces</source>
      <extracomment>Singular: Start a stack at {place}: {name}, {n} piece</extracomment>
      <translation>
        <numerusform>Neuer Stapel auf {place}: {name}, {n} Stück</numerusform>
        <numerusform>Neuer Stapel auf {place}: {name}, {n} Stück</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/phrases.py"></location>
      <source>{place} gets no more: count {count} and clear it ({missing} not cut)</source>
      <translation>Auf {place} kommt nichts mehr: {count} nachzählen und abräumen ({missing} nicht gesägt)</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/phrases.py"></location>
      <source>{place} is complete: count {count} and clear it</source>
      <translation>{place} ist fertig: {count} nachzählen und abräumen</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/phrases.py"></location>
      <source>Trim {length} first</source>
      <translation>Zuerst {length} Anschnitt</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/phrases.py"></location>
      <source>First clear {place}: {name} gets no more pieces</source>
      <translation>Zuerst {place} abräumen: Zu {name} kommt nichts mehr</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/phrases.py"></location>
      <source>Lowest cost possible</source>
      <translation>Günstiger geht es nicht</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/phrases.py"></location>
      <source>Least material possible</source>
      <translation>Weniger Material geht nicht</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/phrases.py"></location>
      <source>At most {gap} above the lowest cost possible</source>
      <translation>Höchstens {gap} über dem Kostenminimum</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/phrases.py"></location>
      <source>At most {gap} above the least material possible</source>
      <translation>Höchstens {gap} über dem Materialminimum</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/printed_settings.py"></location>
      <source>No</source>
      <translation>Nein</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/rack_phrases.py"></location>
      <source>{count} for “{job}”</source>
      <translation>{count} für „{job}“</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/rack_phrases.py"></location>
      <source>{count} short</source>
      <translation>{count} zu wenig</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/reports/remarks.py"></location>
      <source>“Pieces per bar” is set to {limit}, which leaves {n} bars part empty.</source>
      <extracomment>Singular: “Pieces per bar” is set to {limit}, which leaves {n} bar part empty.</extracomment>
      <translation>
        <numerusform>„Stück je Stange“ steht auf {limit}. Dadurch bleibt {n} Stange teilweise ungenutzt.</numerusform>
        <numerusform>„Stück je Stange“ steht auf {limit}. Dadurch bleiben {n} Stangen teilweise ungenutzt.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/repair_phrases.py"></location>
      <source>…and {count} more</source>
      <translation>…und {count} weitere</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/reports/repair_phrases.py"></location>
      <source>{n} pieces cannot be cut again: the stock is used up.</source>
      <extracomment>Singular: {n} piece cannot be cut again: the stock is used up.</extracomment>
      <translation>
        <numerusform>{n} Stück kann nicht nachgesägt werden: Der Bestand ist aufgebraucht.</numerusform>
        <numerusform>{n} Stück können nicht nachgesägt werden: Der Bestand ist aufgebraucht.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/repair_phrases.py"></location>
      <source>from a rest, so it takes no more bars</source>
      <translation>aus einem Rest, also ohne weitere Stange</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/repair_phrases.py"></location>
      <source>from an offcut of {length}</source>
      <translation>aus einem Reststück zu {length}</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/reports/repair_phrases.py"></location>
      <source>from {n} more bars of {length}</source>
      <extracomment>Singular: from {n} more bar of {length}</extracomment>
      <translation>
        <numerusform>aus einer weiteren Stange zu {length}</numerusform>
        <numerusform>aus {n} weiteren Stangen zu {length}</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/reports/repair_phrases.py"></location>
      <source>{part}: {n} pieces are cut in step {step}, {source}.</source>
      <extracomment>Singular: {part}: {n} piece is cut in step {step}, {source}.</extracomment>
      <translation>
        <numerusform>{part}: {n} Stück wird in Schritt {step} gesägt, {source}.</numerusform>
        <numerusform>{part}: {n} Stück werden in Schritt {step} gesägt, {source}.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/repair_phrases.py"></location>
      <source>The rest needs {figures}.</source>
      <translation>Der Rest braucht: {figures}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/repair_phrases.py"></location>
      <source>It would save nothing.</source>
      <translation>Das würde nichts sparen.</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/reports/repair_phrases.py"></location>
      <source>It would cut {n} pieces more.</source>
      <extracomment>Singular: It would cut {n} piece more.</extracomment>
      <translation>
        <numerusform>Damit würde {n} Stück mehr gesägt.</numerusform>
        <numerusform>Damit würden {n} Stück mehr gesägt.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/repair_phrases.py"></location>
      <source>keeping the steps</source>
      <translation>„Schritte behalten“</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/repair_phrases.py"></location>
      <source>It would leave other pieces uncut.</source>
      <translation>Damit blieben andere Stücke ungesägt.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/repair_phrases.py"></location>
      <source>All pages need printing again.</source>
      <translation>Alle Seiten müssen neu gedruckt werden.</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/reports/repair_phrases.py"></location>
      <source>Pages {pages} need printing again.</source>
      <extracomment>Singular: Page {pages} needs printing again.</extracomment>
      <translation>
        <numerusform>Seite {pages} muss neu gedruckt werden.</numerusform>
        <numerusform>Die Seiten {pages} müssen neu gedruckt werden.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/reports/repair_phrases.py"></location>
      <source>Pages {pages} are no longer needed: throw them away.</source>
      <extracomment>Singular: Page {pages} is no longer needed: throw it away.</extracomment>
      <translation>
        <numerusform>Seite {pages} entfällt: Werfen Sie sie weg.</numerusform>
        <numerusform>Die Seiten {pages} entfallen: Werfen Sie sie weg.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sections.py"></location>
      <source>Cutting plan</source>
      <translation>Schnittplan</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sections.py"></location>
      <source>Buying list</source>
      <translation>Einkaufsliste</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sections.py"></location>
      <source>List by order</source>
      <translation>Liste nach Auftrag</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/reports/sheets/blocks.py"></location>
      <source>And {n} more lines: the whole list is at the end.</source>
      <extracomment>Singular: And {n} more line: the whole list is at the end.</extracomment>
      <translation>
        <numerusform>Und {n} weitere Zeile: Die ganze Liste steht am Ende.</numerusform>
        <numerusform>Und {n} weitere Zeilen: Die ganze Liste steht am Ende.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/compact_steps.py"></location>
      <source>Cut the steps in order. The pieces are those of one bar: cut them as you read them, from left to right and line by line. Count and clear after the step's last bar.</source>
      <translation>Sägen Sie die Schritte der Reihe nach. Die Stücke gelten für eine Stange: Sägen Sie sie in Lesefolge, von links nach rechts und Zeile für Zeile. Nach der letzten Stange des Schritts zählen und abräumen.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/compact_steps.py"></location>
      <source>Angles are those of the left and the right end as the piece lies on the bar, and lengths are from tip to tip. “No.” counts the pieces along the bar.</source>
      <translation>Die Winkel gelten für das linke und das rechte Ende, so wie das Stück auf der Stange liegt, die Längen von Spitze zu Spitze. „Nr.“ zählt die Stücke entlang der Stange.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/compact_steps.py"></location>
      <source>Start a stack</source>
      <translation>Stapel beginnen</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/compact_steps.py"></location>
      <source>Place of the stack</source>
      <translation>Stapelplatz</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/compact_steps.py"></location>
      <source>Change of material</source>
      <translation>Materialwechsel</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/compact_steps.py"></location>
      <source>Step {step}, continued</source>
      <translation>Schritt {step}, Fortsetzung</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/compact_steps.py"></location>
      <source>No.</source>
      <translation>Nr.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/compact_steps.py"></location>
      <source>Count {count}, clear {place}</source>
      <translation>{count} zählen, {place} abräumen</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/completion.py"></location>
      <source>When the work is complete</source>
      <translation>Wann die Arbeit fertig ist</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/document.py"></location>
      <source>Plan {id}</source>
      <translation>Plan {id}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/excerpt.py"></location>
      <source>Only {materials}</source>
      <translation>Nur {materials}</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/reports/sheets/excerpt.py"></location>
      <source>{n} offcuts of {length}</source>
      <extracomment>Singular: {n} offcut of {length}</extracomment>
      <translation>
        <numerusform>{n} Reststück zu {length}</numerusform>
        <numerusform>{n} Reststücke zu {length}</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/reports/sheets/excerpt.py"></location>
      <source>{n} more bars of {length}</source>
      <extracomment>Singular: {n} more bar of {length}</extracomment>
      <translation>
        <numerusform>Noch {n} Stange zu {length}</numerusform>
        <numerusform>Noch {n} Stangen zu {length}</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/reports/sheets/excerpt.py"></location>
      <source>{n} bars of {length}</source>
      <extracomment>Singular: {n} bar of {length}</extracomment>
      <translation>
        <numerusform>{n} Stange zu {length}</numerusform>
        <numerusform>{n} Stangen zu {length}</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/excerpt.py"></location>
      <source>{cut} of {total} already cut</source>
      <translation>{cut} von {total} schon gesägt</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/reports/sheets/excerpt.py"></location>
      <source>Keep {n} offcuts of {length}</source>
      <extracomment>Singular: Keep {n} offcut of {length}</extracomment>
      <translation>
        <numerusform>{n} Reststück zu {length} aufheben</numerusform>
        <numerusform>{n} Reststücke zu {length} aufheben</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/excerpt.py"></location>
      <source>Steps of other materials come before this one.</source>
      <translation>Vor diesem Schritt kommen Schritte anderer Materialien.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/excerpt.py"></location>
      <source>Add to the stack at {place}: {name}, started with another material</source>
      <translation>Stapel auf {place} fortsetzen: {name}, mit anderem Material begonnen</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/excerpt.py"></location>
      <source>Leave the stack at {place}: another material follows</source>
      <translation>Stapel auf {place} stehen lassen: Ein anderes Material folgt</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/office_lists.py"></location>
      <source>over {weight}</source>
      <translation>über {weight}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/office_lists.py"></location>
      <source>None: the bars on hand are enough.</source>
      <translation>Keine: Die vorrätigen Stangen reichen.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/office_lists.py"></location>
      <source>Bars on hand</source>
      <translation>Vorrätige Stangen</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/office_lists.py"></location>
      <source>These are the offcuts, and the bars of stock lines that give a number of bars.</source>
      <translation>Das sind die Reststücke und die Stangen der Bestandszeilen, die eine Anzahl nennen.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/office_lists.py"></location>
      <source>The pieces of each material share the cost of its bars, by their length.</source>
      <translation>Die Kosten der Stangen jedes Materials werden nach Länge auf dessen Stücke verteilt.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/office_lists.py"></location>
      <source>The bars have no prices, so it is their length that each material's pieces share.</source>
      <translation>Die Stangen haben keine Preise, daher wird ihre Länge auf die Stücke des jeweiligen Materials verteilt.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/office_lists.py"></location>
      <source>Scrap is shared in the same way, whichever bar it falls on. Offcuts that are kept bear their own length. Lengths and weights are those of the finished pieces.</source>
      <translation>Der Abfall wird ebenso verteilt, gleich bei welcher Stange er anfällt. Aufgehobene Reststücke tragen ihre eigene Länge. Längen und Gewichte sind die der fertigen Stücke.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/office_lists.py"></location>
      <source>{list}, for the rest of the job</source>
      <translation>{list} für den Rest des Jobs</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/reports/sheets/office_lists.py"></location>
      <source>This leaves out {n} pieces that are not cut.</source>
      <extracomment>Singular: This leaves out {n} piece that is not cut.</extracomment>
      <translation>
        <numerusform>Nicht enthalten ist {n} Stück, das nicht gesägt wird.</numerusform>
        <numerusform>Nicht enthalten sind {n} Stück, die nicht gesägt werden.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/office_lists.py"></location>
      <source>There is nothing to cut.</source>
      <translation>Es gibt nichts zu sägen.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/office_lists.py"></location>
      <source>Total</source>
      <translation>Summe</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/office_lists.py"></location>
      <source>Parts with no order</source>
      <translation>Teile ohne Auftrag</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/office_lists.py"></location>
      <source>Share</source>
      <translation>Anteil</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/overview.py"></location>
      <source>Stacks on the floor</source>
      <translation>Stapel an der Säge</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/overview.py"></location>
      <source>Cutting plan for the rest of the job</source>
      <translation>Schnittplan für den Rest des Jobs</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/overview.py"></location>
      <source>Settings</source>
      <translation>Einstellungen</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/overview.py"></location>
      <source>Its own settings</source>
      <translation>Eigene Einstellungen</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/reports/sheets/overview.py"></location>
      <source>{n} pieces more than ordered</source>
      <extracomment>Singular: {n} piece more than ordered</extracomment>
      <translation>
        <numerusform>{n} Stück mehr als bestellt</numerusform>
        <numerusform>{n} Stück mehr als bestellt</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/reports/sheets/overview.py"></location>
      <source>NOT CUT: {n} pieces</source>
      <extracomment>Singular: NOT CUT: {n} piece</extracomment>
      <translation>
        <numerusform>NICHT GESÄGT: {n} Stück</numerusform>
        <numerusform>NICHT GESÄGT: {n} Stück</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/overview.py"></location>
      <source>Bars to fetch</source>
      <translation>Stangen holen</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/replacement.py"></location>
      <source>Replaces all pages of plan {id}</source>
      <translation>Ersetzt alle Seiten von Plan {id}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/replacement.py"></location>
      <source>New page: put it after page {page}</source>
      <translation>Neue Seite: hinter Seite {page} einlegen</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/replacement.py"></location>
      <source>{page}, then {next}</source>
      <translation>{page}, dann {next}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/replacement.py"></location>
      <source>Replaces page {page} of plan {id}</source>
      <translation>Ersetzt Seite {page} von Plan {id}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/replacement.py"></location>
      <source>Replaces pages {first} to {last} of plan {id}</source>
      <translation>Ersetzt die Seiten {first} bis {last} von Plan {id}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/saw_pages.py"></location>
      <source>Page {page} of {total}</source>
      <translation>Seite {page} von {total}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/steps.py"></location>
      <source>Cut the steps in order, and each bar from left to right. Put each piece on the stack at its lettered place. “Pieces end at” is measured from the start of the uncut bar, with the trim and the kerfs included.</source>
      <translation>Sägen Sie die Schritte der Reihe nach und jede Stange von links nach rechts. Legen Sie jedes Stück auf den Stapel am Platz mit seinem Buchstaben. „Stücke enden bei“ wird vom Anfang der ungesägten Stange gemessen, samt Anschnitt und Schnittbreiten.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/steps.py"></location>
      <source>The angles are those of the left and the right end as the piece lies on the bar, inside the piece. 90° is square, and lengths are from tip to tip. Slants are not to scale.</source>
      <translation>Die Winkel gelten für das linke und das rechte Ende, so wie das Stück auf der Stange liegt, innen im Stück. 90° ist gerade, die Längen gelten von Spitze zu Spitze. Die Schrägen sind nicht maßstäblich.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/steps.py"></location>
      <source>How to read the steps</source>
      <translation>So lesen Sie die Schritte</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/steps.py"></location>
      <source>Change material: {material}</source>
      <translation>Materialwechsel: {material}</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/reports/sheets/steps.py"></location>
      <source>{n} pieces from each bar</source>
      <extracomment>Singular: {n} piece from each bar</extracomment>
      <translation>
        <numerusform>{n} Stück je Stange</numerusform>
        <numerusform>{n} Stück je Stange</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/steps.py"></location>
      <source>Offcut {length}</source>
      <translation>Reststück {length}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/steps.py"></location>
      <source>Scrap {length}</source>
      <translation>Abfall {length}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/steps.py"></location>
      <source>Angles</source>
      <translation>Winkel</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/steps.py"></location>
      <source>Pieces end at</source>
      <translation>Stücke enden bei</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/ticks.py"></location>
      <source>Tally of bars cut</source>
      <translation>Strichliste gesägter Stangen</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/uncut.py"></location>
      <source>Too long: the mitre's wider cut would leave less than the {clamp} that the clamp needs.</source>
      <translation>Zu lang: Der breitere Gehrungsschnitt ließe weniger als die Spannlänge von {clamp} übrig.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/uncut.py"></location>
      <source>Too long: the clamp needs {clamp} of the bar.</source>
      <translation>Zu lang: Zum Spannen müssen {clamp} der Stange bleiben.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/uncut.py"></location>
      <source>At most {length} fits.</source>
      <translation>Es passen höchstens {length}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/urgency_cost.py"></location>
      <source>Urgent work first costs no extra material.</source>
      <translation>„Dringendes zuerst“ kostet kein zusätzliches Material.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/urgency_cost.py"></location>
      <source>Against the best plan found without it, urgent work first adds about {extra}.</source>
      <translation>Gegenüber dem besten ohne Vorrang gefundenen Plan kostet „Dringendes zuerst“ zusätzlich etwa {extra}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/urgency_cost.py"></location>
      <source>Against the best plan found without it, urgent work first adds no material, but about {setups}.</source>
      <translation>Gegenüber dem besten ohne Vorrang gefundenen Plan kostet „Dringendes zuerst“ kein Material, aber zusätzlich etwa {setups}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/urgency_cost.py"></location>
      <source>Against the best plan found without it, urgent work first costs nothing.</source>
      <translation>Gegenüber dem besten ohne Vorrang gefundenen Plan kostet „Dringendes zuerst“ nichts.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/urgency_cost.py"></location>
      <source>Stock is short, and the more urgent work gets it.</source>
      <translation>Der Bestand reicht nicht und geht an die dringendere Arbeit.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/urgency_cost.py"></location>
      <source>Stock is short, and the more urgent work gets it. That leaves about {length} more of parts uncut than the best plan found without urgency.</source>
      <translation>Der Bestand reicht nicht und geht an die dringendere Arbeit. Dadurch bleiben etwa {length} mehr an Teilen ungesägt als beim besten ohne Vorrang gefundenen Plan.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/job_file.py"></location>
      <source>The saved plan did not allow for the wider cut of a mitre, and was left out. Optimise again.</source>
      <translation>Der gespeicherte Plan hat den breiteren Gehrungsschnitt nicht eingerechnet und wurde weggelassen. Optimieren Sie erneut.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/job_file.py"></location>
      <source>What was cut still counts. Measure the last piece of each bar.</source>
      <translation>Das Gesägte zählt weiterhin. Messen Sie das letzte Stück jeder Stange nach.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/job_file.py"></location>
      <source>The saved plan failed its check and was left out. Optimise again.</source>
      <translation>Der gespeicherte Plan hat die Prüfung nicht bestanden und wurde weggelassen. Optimieren Sie erneut.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/job_file.py"></location>
      <source>{file} could not be opened. {cause}</source>
      <translation>{file} konnte nicht geöffnet werden. {cause}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/job_file.py"></location>
      <source>The file is no longer there.</source>
      <translation>Die Datei ist nicht mehr vorhanden.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/job_file.py"></location>
      <source>It was saved by a newer CutStack. Update CutStack to open it.</source>
      <translation>Die Datei stammt aus einem neueren CutStack. Aktualisieren Sie CutStack, um sie zu öffnen.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/job_file.py"></location>
      <source>It is damaged, or is not a CutStack job. It was left untouched.</source>
      <translation>Die Datei ist beschädigt oder kein CutStack-Job. Sie wurde nicht verändert.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/on_paper.py"></location>
      <source>The record of what was printed could not be read. Before you cut from sheets or labels, compare their plan ID with this plan's.</source>
      <translation>Die Aufzeichnung des Gedruckten konnte nicht gelesen werden. Bevor Sie nach Ausdrucken oder Etiketten sägen, vergleichen Sie deren Plan-ID mit der dieses Plans.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/preferences/ini_file.py"></location>
      <source>A remembered setting could not be read: {name}. Check it before you go on. What was stored is kept in {file}.</source>
      <translation>Eine gemerkte Einstellung ließ sich nicht lesen: {name}. Prüfen Sie sie, bevor Sie weitermachen. Das Gespeicherte bleibt in {file} erhalten.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/preferences/ini_file.py"></location>
      <source>The remembered settings are damaged, or from a newer CutStack. Check the saw's settings before you go on. What was stored is kept in {file}.</source>
      <translation>Die gemerkten Einstellungen sind beschädigt oder stammen aus einem neueren CutStack. Prüfen Sie die Einstellungen der Säge, bevor Sie weitermachen. Das Gespeicherte bleibt in {file} erhalten.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/preferences/remembered.py"></location>
      <source>Theme</source>
      <translation>Design</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/preferences/remembered.py"></location>
      <source>Language</source>
      <translation>Sprache</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/preferences/remembered.py"></location>
      <source>Search time</source>
      <translation>Suchzeit</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/preferences/remembered.py"></location>
      <source>Open recent</source>
      <translation>Zuletzt geöffnet</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/preferences/saw.py"></location>
      <source>Saw {number}</source>
      <translation>Säge {number}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/preferences/saw.py"></location>
      <source>Saw</source>
      <translation>Säge</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/preferences/saw.py"></location>
      <source>Saw list</source>
      <translation>Sägeliste</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/printed_labels_format.py"></location>
      <source>The record of which labels are printed is damaged.</source>
      <translation>Die Aufzeichnung der gedruckten Etiketten ist beschädigt.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/printed_sheets_format.py"></location>
      <source>The record of the printed sheets is damaged.</source>
      <translation>Die Aufzeichnung der gedruckten Seiten ist beschädigt.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/progress_format.py"></location>
      <source>The record of what is already cut is damaged.</source>
      <translation>Die Aufzeichnung des schon Gesägten ist beschädigt.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/rack/database.py"></location>
      <source>{file} is damaged or is not a rack. It was left as it is.</source>
      <translation>{file} ist beschädigt oder kein Lager. Die Datei wurde nicht verändert.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/rack/database.py"></location>
      <source>The rack in {file} is from a newer CutStack. Update this one to use it.</source>
      <translation>Das Lager in {file} stammt aus einem neueren CutStack. Aktualisieren Sie dieses, um es zu nutzen.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/rack/database.py"></location>
      <source>Another program is using the rack. Try again in a moment.</source>
      <translation>Ein anderes Programm nutzt gerade das Lager. Versuchen Sie es gleich noch einmal.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/rack/database.py"></location>
      <source>The disk that holds {file} is full. The rack was not changed.</source>
      <translation>Der Datenträger mit {file} ist voll. Das Lager wurde nicht geändert.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/rack/database.py"></location>
      <source>The rack in {file} cannot be opened or written to.</source>
      <translation>Das Lager in {file} lässt sich nicht öffnen oder beschreiben.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/rack/rack.py"></location>
      <source>The rack has just been changed elsewhere. Check it and try again.</source>
      <translation>Das Lager wurde gerade anderswo geändert. Prüfen Sie es und versuchen Sie es erneut.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/rack/rack.py"></location>
      <source>Some bars of this plan are not free, so nothing was reserved.</source>
      <translation>Einige Stangen dieses Plans sind nicht frei, daher wurde nichts reserviert.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/rack/rack.py"></location>
      <source>This booking is already undone.</source>
      <translation>Diese Buchung ist schon storniert.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/rack/rack.py"></location>
      <source>This job is already booked.</source>
      <translation>Dieser Job ist schon gebucht.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/saw_list_format.py"></location>
      <source>Number of the bar</source>
      <translation>Nummer der Stange</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/saw_list_format.py"></location>
      <source>Length of the bar</source>
      <translation>Länge der Stange</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/saw_list_format.py"></location>
      <source>Start on the bar</source>
      <translation>Anfang auf der Stange</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/saw_list_format.py"></location>
      <source>End on the bar</source>
      <translation>Ende auf der Stange</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/saw_list_format.py"></location>
      <source>Choose at least one column.</source>
      <translation>Wählen Sie mindestens eine Spalte.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/saw_list_format.py"></location>
      <source>There is no column “{name}”. The columns are: {names}.</source>
      <translation>Es gibt keine Spalte „{name}“. Die Spalten sind: {names}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/saw_list_format.py"></location>
      <source>A comma cannot be both the separator and the decimal mark.</source>
      <translation>Das Komma kann nicht zugleich Trennzeichen und Dezimalzeichen sein.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/shop_folder.py"></location>
      <source>Folder of the rack</source>
      <translation>Lagerordner</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/shop_folder.py"></location>
      <source>The rack and the materials in {folder} cannot be reached just now. Check the network, and that the computer that holds them is on.</source>
      <translation>Das Lager und die Materialien in {folder} sind gerade nicht erreichbar. Prüfen Sie das Netzwerk und ob der Computer läuft, auf dem sie liegen.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/shop_materials.py"></location>
      <source>Another program is using the shop's materials. Try again in a moment.</source>
      <translation>Ein anderes Programm verwendet die Materialien der Werkstatt. Versuchen Sie es gleich noch einmal.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/shop_materials.py"></location>
      <source>The shop's materials in {file} are read-only.</source>
      <translation>Die Materialien der Werkstatt in {file} sind schreibgeschützt.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/shop_materials.py"></location>
      <source>It is damaged, and was left untouched. Restore it, or move it away.</source>
      <translation>Die Datei ist beschädigt und wurde nicht verändert. Stellen Sie sie wieder her oder verschieben Sie sie.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/shop_materials.py"></location>
      <source>The shop's materials in {file} could not be read. {cause}</source>
      <translation>Die Materialien der Werkstatt in {file} konnten nicht gelesen werden. {cause}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/by_hand/carry.py"></location>
      <source>Cut it first</source>
      <translation>Zuerst sägen</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/by_hand/carry.py"></location>
      <source>Cut it after step {step}</source>
      <translation>Nach Schritt {step} sägen</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/by_hand/carry.py"></location>
      <source>Cut it at this spot of the bar</source>
      <translation>An dieser Stelle der Stange sägen</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/by_hand/carry.py"></location>
      <source>Move {n} pieces to step {step}, one to each bar</source>
      <extracomment>Singular: Move {n} piece to step {step}</extracomment>
      <translation>
        <numerusform>{n} Stück in Schritt {step} verschieben</numerusform>
        <numerusform>{n} Stück in Schritt {step} verschieben, eines je Stange</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/by_hand/carry.py"></location>
      <source>Swap {n} pieces with step {step}, one on each bar</source>
      <extracomment>Singular: Swap {n} piece with step {step}</extracomment>
      <translation>
        <numerusform>{n} Stück mit Schritt {step} tauschen</numerusform>
        <numerusform>{n} Stück mit Schritt {step} tauschen, eines je Stange</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/by_hand/carry.py"></location>
      <source>These two cannot be swapped. {reason}</source>
      <translation>Diese beiden lassen sich nicht tauschen. {reason}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/by_hand/carry.py"></location>
      <source>It cannot go there. {reason}</source>
      <translation>Dorthin geht es nicht. {reason}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/by_hand/commands.py"></location>
      <source>Cut from another bar</source>
      <translation>Aus anderer Stange sägen</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/by_hand/commands.py"></location>
      <source>Put the piece on a new bar</source>
      <translation>Stück auf neue Stange legen</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/by_hand/commands.py"></location>
      <source>It fits nowhere else in this plan. Esc cancels.</source>
      <translation>Es passt sonst nirgends in diesen Plan. Esc bricht ab.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/by_hand/commands.py"></location>
      <source>Green is where it fits. Arrows or Tab choose, Enter puts it down, Esc cancels.</source>
      <translation>Grün zeigt, wo es passt. Pfeiltasten oder Tab wählen, Enter legt ab, Esc bricht ab.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/by_hand/commands.py"></location>
      <source>Green is where it fits. Esc cancels.</source>
      <translation>Grün zeigt, wo es passt. Esc bricht ab.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/by_hand/commands.py"></location>
      <source>Green is where it fits: in a rest, or in place of a piece. Esc cancels.</source>
      <translation>Grün zeigt, wo es passt: in einen Rest oder an die Stelle eines Stücks. Esc bricht ab.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/by_hand/commands.py"></location>
      <source>the plan before</source>
      <translation>dem vorigen Plan</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/by_hand/commands.py"></location>
      <source>Optimise keeps locked steps, and plans the rest around them.</source>
      <translation>„Optimieren“ behält fixierte Schritte und plant den Rest um sie herum.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/by_hand/questions.py"></location>
      <source>Take bars out of the run</source>
      <translation>Stangen aus der Serie nehmen</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/by_hand/questions.py"></location>
      <source>They become a step of their own after step {step}, which you can then move or change.</source>
      <translation>Sie werden zu einem eigenen Schritt nach Schritt {step}, den Sie dann verschieben oder ändern können.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/by_hand/questions.py"></location>
      <source>Take them out</source>
      <translation>Herausnehmen</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/by_hand/questions.py"></location>
      <source>Cancel</source>
      <translation>Abbrechen</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/by_hand/questions.py"></location>
      <source>Use this bar</source>
      <translation>Diese Stange nehmen</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/by_hand/questions.py"></location>
      <source>The bars in stock, and what would be left of each</source>
      <translation>Die Stangen im Bestand und was von jeder übrig bliebe</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/by_hand/questions.py"></location>
      <source>Another length ({unit})</source>
      <translation>Andere Länge ({unit})</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/by_hand/questions.py"></location>
      <source>It is added to the stock.</source>
      <translation>Sie wird in den Bestand aufgenommen.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>&amp;File</source>
      <translation>&amp;Datei</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>New job</source>
      <translation>Neuer Job</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Open…</source>
      <translation>Öffnen…</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Open the example</source>
      <translation>Beispiel öffnen</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Try CutStack on an order for window frames.</source>
      <translation>CutStack mit einem Auftrag über Fensterrahmen ausprobieren.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Import an order…</source>
      <translation>Auftrag importieren…</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Read an Excel or CSV file, just as you received it.</source>
      <translation>Eine Excel- oder CSV-Datei so einlesen, wie sie kam.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Import a folder…</source>
      <translation>Ordner importieren…</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Read all the DSTV or BVBS files in a folder as one order.</source>
      <translation>Alle DSTV- oder BVBS-Dateien eines Ordners als einen Auftrag lesen.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Import from the clipboard…</source>
      <translation>Aus der Zwischenablage importieren…</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Type an order</source>
      <translation>Auftrag eingeben</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Enter lengths and quantities as in a spreadsheet.</source>
      <translation>Längen und Stückzahlen wie in einer Tabelle eingeben.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Save a template…</source>
      <translation>Vorlage speichern…</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Save</source>
      <translation>Speichern</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Save as…</source>
      <translation>Speichern unter…</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Quit</source>
      <translation>Beenden</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>&amp;Edit</source>
      <translation>&amp;Bearbeiten</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Undo</source>
      <translation>Rückgängig</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Redo</source>
      <translation>Wiederholen</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Cut cells</source>
      <translation>Ausschneiden</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Copy</source>
      <translation>Kopieren</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Paste</source>
      <translation>Einfügen</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Insert a row</source>
      <translation>Zeile einfügen</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Delete rows</source>
      <translation>Zeilen löschen</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Sort by this column</source>
      <translation>Nach dieser Spalte sortieren</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Mark as rush</source>
      <translation>Als eilig markieren</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Cut the selected lines before all others.</source>
      <translation>Die ausgewählten Zeilen vor allen anderen sägen.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Take the rush mark off</source>
      <translation>Eilmarkierung entfernen</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>&amp;Plan</source>
      <translation>&amp;Plan</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Optimise</source>
      <translation>Optimieren</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Stop</source>
      <translation>Stopp</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Compare stack limits…</source>
      <translation>Stapelplätze vergleichen…</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>See what one more place on the floor would save.</source>
      <translation>Zeigt, was ein Stapelplatz mehr sparen würde.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Method…</source>
      <translation>Methode…</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Plan this job in another way than the usual one, to compare.</source>
      <translation>Diesen Job zum Vergleich anders als üblich planen.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>How the search went</source>
      <translation>Verlauf der Suche</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>See the cost fall over time, and what is proven about it.</source>
      <translation>Zeigt, wie die Kosten mit der Zeit sinken und was über sie bewiesen ist.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Print preview…</source>
      <translation>Druckvorschau…</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Print…</source>
      <translation>Drucken…</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Save as PDF…</source>
      <translation>PDF speichern…</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Print the changed pages…</source>
      <translation>Geänderte Seiten drucken…</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Labels…</source>
      <translation>Etiketten…</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Export to Excel…</source>
      <translation>Nach Excel exportieren…</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Export for the saw (CSV)…</source>
      <translation>Für die Säge exportieren (CSV)…</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Saw list options…</source>
      <translation>Optionen der Sägeliste…</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>&amp;Shop</source>
      <translation>&amp;Werkstatt</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Run view</source>
      <translation>Sägeansicht</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Follow the plan bar by bar on a screen at the saw.</source>
      <translation>Dem Plan Stange für Stange auf einem Bildschirm an der Säge folgen.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Start the job afresh…</source>
      <translation>Job neu beginnen…</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Materials…</source>
      <translation>Materialien…</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Each material's usual bars, price, weight, height and kerf.</source>
      <translation>Übliche Stangen, Preis, Gewicht, Höhe und Schnittbreite jedes Materials.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Rack…</source>
      <translation>Lager…</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>The bars and offcuts that the shop has on hand.</source>
      <translation>Die Stangen und Reststücke, die in der Werkstatt vorrätig sind.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Folder of the rack…</source>
      <translation>Lagerordner…</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Share the rack and the materials with other computers.</source>
      <translation>Lager und Materialien mit anderen Computern teilen.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Take stock from the rack</source>
      <translation>Bestand aus dem Lager übernehmen</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Reserve the bars</source>
      <translation>Stangen reservieren</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Keep other jobs from being planned on the bars and offcuts of this plan.</source>
      <translation>Verhindert, dass andere Jobs mit den Stangen und Reststücken dieses Plans geplant werden.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Release the bars</source>
      <translation>Stangen freigeben</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>End this job's reservation, so that other jobs can take its bars.</source>
      <translation>Die Reservierung dieses Jobs beenden, damit andere Jobs seine Stangen nehmen können.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Book the job…</source>
      <translation>Job buchen…</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Take this job's bars out of the rack, and put its offcuts in.</source>
      <translation>Die Stangen dieses Jobs aus dem Lager ausbuchen und seine Reststücke einbuchen.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Next panel</source>
      <translation>Nächster Bereich</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>&amp;View</source>
      <translation>&amp;Ansicht</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>&amp;Help</source>
      <translation>&amp;Hilfe</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Operator's guide</source>
      <translation>Bedienungsanleitung</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>About CutStack</source>
      <translation>Über CutStack</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/at_the_saw.py"></location>
      <source>Repair the plan</source>
      <translation>Plan reparieren</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/at_the_saw.py"></location>
      <source>Re-plan the rest</source>
      <translation>Rest neu planen</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/menus.py"></location>
      <source>Light</source>
      <translation>Hell</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/menus.py"></location>
      <source>Dark</source>
      <translation>Dunkel</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/menus.py"></location>
      <source>Toolbar</source>
      <translation>Symbolleiste</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/menus.py"></location>
      <source>Follow the system</source>
      <translation>Wie das System</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/menus.py"></location>
      <source>No recent files</source>
      <translation>Noch keine Dateien</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/shop.py"></location>
      <source>Start this job afresh? Nothing will count as cut, and it can be booked once more.</source>
      <translation>Diesen Job neu beginnen? Nichts gilt dann als gesägt, und er kann noch einmal gebucht werden.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/shop.py"></location>
      <source>Its counted bars and offcuts are booked, and leave its stock.</source>
      <translation>Seine gezählten Stangen und Reststücke sind gebucht und fallen aus seinem Bestand.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/shop.py"></location>
      <source>Start afresh</source>
      <translation>Neu beginnen</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/shop.py"></location>
      <source>Bars are reserved for this job, and do not pass to the fresh one. Keep them reserved only if the job is also to be cut as it was saved.</source>
      <translation>Für diesen Job sind Stangen reserviert. Sie gehen nicht auf den neu begonnenen über. Behalten Sie die Reservierung nur, wenn der Job auch so gesägt werden soll, wie er gespeichert wurde.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/shop.py"></location>
      <source>Release them</source>
      <translation>Freigeben</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/shop.py"></location>
      <source>Keep them</source>
      <translation>Behalten</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/shop.py"></location>
      <source>This job is already booked, so the counted bars and offcuts in its stock may be used up. Start afresh without them?</source>
      <translation>Dieser Job ist schon gebucht. Die gezählten Stangen und Reststücke in seinem Bestand sind also vielleicht schon zersägt. Ohne sie neu beginnen?</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/shop.py"></location>
      <source>Plan with them</source>
      <translation>Mit ihnen planen</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/shop.py"></location>
      <source>Optimise first, so that the plan is that of the tables.</source>
      <translation>Optimieren Sie zuerst, damit der Plan zu den Tabellen passt.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/steps_menu.py"></location>
      <source>S&amp;teps</source>
      <translation>&amp;Schritte</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/steps_menu.py"></location>
      <source>Pick up and move</source>
      <translation>Aufnehmen und verschieben</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/steps_menu.py"></location>
      <source>Move the selected piece or step with the arrow keys. You can also drag it.</source>
      <translation>Das gewählte Stück oder den Schritt mit den Pfeiltasten verschieben. Ziehen mit der Maus geht auch.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/steps_menu.py"></location>
      <source>Cut sooner</source>
      <translation>Früher sägen</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/steps_menu.py"></location>
      <source>Cut later</source>
      <translation>Später sägen</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/steps_menu.py"></location>
      <source>Take bars out of the run…</source>
      <translation>Stangen aus der Serie nehmen…</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/steps_menu.py"></location>
      <source>Make some bars of this step a step of their own.</source>
      <translation>Aus einigen Stangen dieses Schritts einen eigenen Schritt machen.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/steps_menu.py"></location>
      <source>Cut from another bar…</source>
      <translation>Aus anderer Stange sägen…</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/steps_menu.py"></location>
      <source>Put the piece on a new bar…</source>
      <translation>Stück auf neue Stange legen…</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/steps_menu.py"></location>
      <source>Lock the step</source>
      <translation>Schritt fixieren</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/steps_menu.py"></location>
      <source>Lock all steps up to this one</source>
      <translation>Alle Schritte bis hier fixieren</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/steps_menu.py"></location>
      <source>Unlock all steps</source>
      <translation>Alle Fixierungen lösen</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/common/messages.py"></location>
      <source>OK</source>
      <translation>OK</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/common/unfolding.py"></location>
      <source>Show all</source>
      <translation>Alles zeigen</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/editing/columns_menu.py"></location>
      <source>Add a detail…</source>
      <translation>Detail hinzufügen…</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/editing/columns_menu.py"></location>
      <source>A column stays for as long as a row has a value in it.</source>
      <translation>Eine Spalte bleibt, solange eine Zeile einen Wert darin hat.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/editing/columns_menu.py"></location>
      <source>Add a detail</source>
      <translation>Detail hinzufügen</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/editing/columns_menu.py"></location>
      <source>The new column's heading, such as Position or Floor</source>
      <translation>Titel der neuen Spalte, etwa Position oder Etage</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/editing/dialog_table.py"></location>
      <source>All files</source>
      <translation>Alle Dateien</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/editing/folded_settings.py"></location>
      <source>Other settings in use</source>
      <translation>Weitere aktive Einstellungen</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/editing/folded_settings.py"></location>
      <source>{material} has settings of its own</source>
      <translation>{material} hat eigene Einstellungen</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/editing/folded_settings.py"></location>
      <source>{n} materials have settings of their own</source>
      <extracomment>Singular: {n} material has settings of its own</extracomment>
      <translation>
        <numerusform>{n} Material hat eigene Einstellungen</numerusform>
        <numerusform>{n} Materialien haben eigene Einstellungen</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/editing/order_panel.py"></location>
      <source>Columns</source>
      <translation>Spalten</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/editing/order_panel.py"></location>
      <source>Show</source>
      <translation>Zeigen</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/editing/order_panel.py"></location>
      <source>Add angles, a priority, a due date or details to the parts.</source>
      <translation>Den Teilen Winkel, eine Priorität, einen Termin oder Details hinzufügen.</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/editing/order_panel.py"></location>
      <source>{n} lines</source>
      <extracomment>Singular: {n} line</extracomment>
      <translation>
        <numerusform>{n} Zeile</numerusform>
        <numerusform>{n} Zeilen</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/editing/order_panel.py"></location>
      <source>Give every bar a cost, or none: where it is empty, the length counts as cost.</source>
      <translation>Geben Sie Kosten für alle Stangen an oder für keine: Wo sie fehlen, zählt die Länge als Kosten.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/editing/settings_form.py"></location>
      <source>The longest time to look for a better plan. You can always stop sooner.</source>
      <translation>So lange wird höchstens nach einem besseren Plan gesucht. Sie können jederzeit früher stoppen.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/editing/settings_form.py"></location>
      <source>If you cut with a blade, enter its kerf.</source>
      <translation>Wenn Sie sägen, geben Sie die Schnittbreite ein.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/editing/settings_form.py"></location>
      <source>More settings</source>
      <translation>Mehr Einstellungen</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/editing/settings_form.py"></location>
      <source>Room for {n} stacks</source>
      <extracomment>Singular: Room for {n} stack</extracomment>
      <translation>
        <numerusform>Platz für {n} Stapel</numerusform>
        <numerusform>Platz für {n} Stapel</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/editing/settings_form.py"></location>
      <source>Convert the lengths in the tables from {old} to {new}, or were their numbers meant as {new} all along?</source>
      <translation>Die Längen in den Tabellen von {old} in {new} umrechnen, oder waren die Zahlen schon als {new} gemeint?</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/editing/settings_form.py"></location>
      <source>Convert</source>
      <translation>Umrechnen</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/editing/settings_form.py"></location>
      <source>Keep the numbers</source>
      <translation>Zahlen behalten</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/editing/settings_form.py"></location>
      <source>{n} seconds</source>
      <extracomment>Singular: {n} second</extracomment>
      <translation>
        <numerusform>{n} Sekunde</numerusform>
        <numerusform>{n} Sekunden</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/editing/settings_form.py"></location>
      <source>{n} minutes</source>
      <extracomment>Singular: {n} minute</extracomment>
      <translation>
        <numerusform>{n} Minute</numerusform>
        <numerusform>{n} Minuten</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/editing/stock_notice.py"></location>
      <source>Add stock</source>
      <translation>Hinzufügen</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/editing/stock_notice.py"></location>
      <source>Bar length</source>
      <translation>Stangenlänge</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/editing/stock_notice.py"></location>
      <source>One length, or several with semicolons between them.</source>
      <translation>Eine Länge oder mehrere, durch Semikolons getrennt.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/editing/stock_notice.py"></location>
      <source>How long are the bars for these parts?</source>
      <translation>Wie lang sind die Stangen für diese Teile?</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/editing/stock_notice.py"></location>
      <source>No stock for {materials}. How long are the bars?</source>
      <translation>Kein Bestand für {materials}. Wie lang sind die Stangen?</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/editing/stock_notice.py"></location>
      <source>The longest part is {length}.</source>
      <translation>Das längste Teil misst {length}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/editing/table.py"></location>
      <source>The copied cells have more columns than fit here. Nothing was pasted.</source>
      <translation>Die kopierten Zellen haben mehr Spalten, als hier Platz haben. Es wurde nichts eingefügt.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/editing/urgency_offer.py"></location>
      <source>No, thanks</source>
      <translation>Nein, danke</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/editing/urgency_offer.py"></location>
      <source>Plan this job without regard to urgency.</source>
      <translation>Diesen Job ohne Rücksicht auf Dringlichkeit planen.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/editing/urgency_offer.py"></location>
      <source>Some parts are needed sooner than others.</source>
      <translation>Manche Teile werden früher gebraucht als andere.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/files/choosing.py"></location>
      <source>{file} already exists. Replace it?</source>
      <translation>{file} gibt es schon. Ersetzen?</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/files/choosing.py"></location>
      <source>Replace</source>
      <translation>Ersetzen</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/files/job_files.py"></location>
      <source>Save the changes to “{title}”?</source>
      <translation>Änderungen an „{title}“ speichern?</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/files/job_files.py"></location>
      <source>Don't save</source>
      <translation>Nicht speichern</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/files/job_files.py"></location>
      <source>Reading {source}…</source>
      <translation>{source} wird gelesen…</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/files/job_files.py"></location>
      <source>“{name}” was changed by someone else since you opened it.</source>
      <translation>„{name}“ wurde von jemand anderem geändert, seit Sie die Datei geöffnet haben.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/files/job_files.py"></location>
      <source>Save under another name</source>
      <translation>Unter anderem Namen speichern</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/files/job_files.py"></location>
      <source>Replace it</source>
      <translation>Ersetzen</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/files/job_files.py"></location>
      <source>Save the job</source>
      <translation>Job speichern</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/files/job_files.py"></location>
      <source>CutStack jobs</source>
      <translation>CutStack-Jobs</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/files/job_files.py"></location>
      <source>Saved {file}</source>
      <translation>{file} gespeichert</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/files/opener.py"></location>
      <source>CutStack opens one file at a time, and starts with “{name}”.</source>
      <translation>CutStack öffnet immer nur eine Datei und beginnt mit „{name}“.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/files/opener.py"></location>
      <source>Open a job</source>
      <translation>Job öffnen</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/files/opener.py"></location>
      <source>Import an order</source>
      <translation>Auftrag importieren</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/files/opener.py"></location>
      <source>Import a folder of DSTV or BVBS files</source>
      <translation>Ordner mit DSTV- oder BVBS-Dateien importieren</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/files/opener.py"></location>
      <source>Example</source>
      <translation>Beispiel</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/files/opener.py"></location>
      <source>Save a template</source>
      <translation>Vorlage speichern</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/files/opener.py"></location>
      <source>Excel workbooks</source>
      <translation>Excel-Arbeitsmappen</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/files/opener.py"></location>
      <source>{n} lines imported</source>
      <extracomment>Singular: {n} line imported</extracomment>
      <translation>
        <numerusform>{n} Zeile importiert</numerusform>
        <numerusform>{n} Zeilen importiert</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/files/opener.py"></location>
      <source>The last job's counted bars and offcuts are not in this one.</source>
      <translation>Die gezählten Stangen und Reststücke des letzten Jobs sind in diesem nicht enthalten.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/files/opener.py"></location>
      <source>Cutting has begun. Is this a new job, or a change to the one being cut?</source>
      <translation>Es wird schon gesägt. Ist das ein neuer Job oder eine Änderung am laufenden?</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/files/opener.py"></location>
      <source>Keep what is cut</source>
      <translation>Gesägtes behalten</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/files/opener.py"></location>
      <source>Orders</source>
      <translation>Aufträge</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/files/recovery.py"></location>
      <source>CutStack was not closed properly, and “{title}” had unsaved changes.</source>
      <translation>CutStack wurde nicht richtig beendet, und „{title}“ hatte ungespeicherte Änderungen.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/files/recovery.py"></location>
      <source>Bring them back</source>
      <translation>Wiederherstellen</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/files/recovery.py"></location>
      <source>Discard them</source>
      <translation>Verwerfen</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/files/recovery.py"></location>
      <source>Unsaved work is not protected against a crash. {cause}</source>
      <translation>Ungespeicherte Arbeit ist nicht vor einem Absturz geschützt. {cause}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/choices.py"></location>
      <source>millimetres</source>
      <translation>Millimeter</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/choices.py"></location>
      <source>centimetres</source>
      <translation>Zentimeter</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/choices.py"></location>
      <source>metres</source>
      <translation>Meter</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/choices.py"></location>
      <source>inches</source>
      <translation>Zoll</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/choices.py"></location>
      <source>feet</source>
      <translation>Fuß</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/choices.py"></location>
      <source>Automatic</source>
      <translation>Automatisch</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/choices.py"></location>
      <source>Point: 1,250 is 1250</source>
      <translation>Punkt: 1,250 ist 1250</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/choices.py"></location>
      <source>Comma: 1.250 is 1250</source>
      <translation>Komma: 1.250 ist 1250</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/choices.py"></location>
      <source>Each line is one piece</source>
      <translation>Jede Zeile ist ein Stück</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/choices.py"></location>
      <source>Sheet</source>
      <translation>Blatt</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/choices.py"></location>
      <source>Numbers with no unit are</source>
      <translation>Zahlen ohne Einheit sind</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/choices.py"></location>
      <source>Decimal mark</source>
      <translation>Dezimalzeichen</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/choices.py"></location>
      <source>A square end is written as</source>
      <translation>Ein gerades Ende ist</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/dialog.py"></location>
      <source>Import {source}</source>
      <translation>{source} importieren</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/dialog.py"></location>
      <source>Forget these choices</source>
      <translation>Vergessen</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/dialog.py"></location>
      <source>The list runs across the file, and is shown turned. The file's own rows and columns are in brackets.</source>
      <translation>Die Liste verläuft in der Datei quer und wird gedreht gezeigt. Die Zeilen und Spalten der Datei stehen in Klammern.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/dialog.py"></location>
      <source>Go to the next bad cell</source>
      <translation>Zum nächsten Fehler</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/dialog.py"></location>
      <source>Replace the order</source>
      <translation>Auftrag ersetzen</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/dialog.py"></location>
      <source>Import</source>
      <translation>Importieren</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/dialog.py"></location>
      <source>Add to the order</source>
      <translation>Zum Auftrag hinzufügen</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/importer.py"></location>
      <source>Clipboard</source>
      <translation>Zwischenablage</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/importing/importer.py"></location>
      <source>{n} rows</source>
      <extracomment>Singular: {n} row</extracomment>
      <translation>
        <numerusform>{n} Zeile</numerusform>
        <numerusform>{n} Zeilen</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/importer.py"></location>
      <source>Import the order without this sheet? Its kerfs and trims will not be used.</source>
      <translation>Den Auftrag ohne dieses Blatt importieren? Dessen Schnittbreiten, An- und Endschnitte werden dann nicht verwendet.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/importer.py"></location>
      <source>Import without it</source>
      <translation>Ohne Blatt importieren</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/mappings.py"></location>
      <source>The columns of this order</source>
      <translation>Die Spalten dieses Auftrags</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/material_list.py"></location>
      <source>Lines</source>
      <translation>Zeilen</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/material_list.py"></location>
      <source>Untick a material to leave it out.</source>
      <translation>Entfernen Sie den Haken, um ein Material auszulassen.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/material_list.py"></location>
      <source>(no material)</source>
      <translation>(kein Material)</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/merge_offer.py"></location>
      <source>Merge</source>
      <translation>Vereinen</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/merge_offer.py"></location>
      <source>Keep apart</source>
      <translation>Getrennt lassen</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/merge_offer.py"></location>
      <source>Separate them again</source>
      <translation>Wieder trennen</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/merge_offer.py"></location>
      <source>Merge all {count}</source>
      <translation>Alle {count} vereinen</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/merge_offer.py"></location>
      <source>{names} are spelt differently, so they are cut from different bars. Are they one material?</source>
      <translation>{names} sind verschieden geschrieben und werden deshalb aus verschiedenen Stangen gesägt. Ist es dasselbe Material?</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/importing/merge_offer.py"></location>
      <source>There are {n} more such cases.</source>
      <extracomment>Singular: There is {n} more such case.</extracomment>
      <translation>
        <numerusform>Es gibt {n} weiteren solchen Fall.</numerusform>
        <numerusform>Es gibt {n} weitere solche Fälle.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/merge_offer.py"></location>
      <source>{names} are merged into one material.</source>
      <translation>{names} sind zu einem Material vereint.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/merge_offer.py"></location>
      <source>To separate others, select them in the list.</source>
      <translation>Um andere zu trennen, wählen Sie sie in der Liste.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/piece_shape.py"></location>
      <source>Left end {left}, right end {right}</source>
      <translation>Linkes Ende {left}, rechtes Ende {right}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/question_panel.py"></location>
      <source>Take it back</source>
      <translation>Zurücknehmen</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/question_panel.py"></location>
      <source>Question</source>
      <translation>Frage</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/question_panel.py"></location>
      <source>Question {number} of {count}</source>
      <translation>Frage {number} von {count}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/question_panel.py"></location>
      <source>Your answer about {columns}: {answer}</source>
      <translation>Ihre Antwort zu {columns}: {answer}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/reader.py"></location>
      <source>The order could not be read.</source>
      <translation>Der Auftrag konnte nicht gelesen werden.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/role_header.py"></location>
      <source>What column {column} holds</source>
      <translation>Inhalt von Spalte {column}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/role_names.py"></location>
      <source>Label</source>
      <translation>Bezeichnung</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/role_names.py"></location>
      <source>Both angles</source>
      <translation>Beide Winkel</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/role_names.py"></location>
      <source>+ inches</source>
      <translation>+ Zoll</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/role_names.py"></location>
      <source>× assemblies</source>
      <translation>× Baugruppen</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/role_names.py"></location>
      <source>Another length</source>
      <translation>Weitere Länge</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/role_names.py"></location>
      <source>Another quantity</source>
      <translation>Weitere Anzahl</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/sheet_model.py"></location>
      <source>{row} (column {column})</source>
      <translation>{row} (Spalte {column})</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/sheet_model.py"></location>
      <source>Read as</source>
      <translation>Gelesen als</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/sheet_model.py"></location>
      <source>{column} (row {row})</source>
      <translation>{column} (Zeile {row})</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/sheet_view.py"></location>
      <source>The sheet</source>
      <translation>Das Blatt</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/summary.py"></location>
      <source>The day comes first</source>
      <translation>Der Tag steht zuerst</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/summary.py"></location>
      <source>The month comes first</source>
      <translation>Der Monat steht zuerst</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/summary.py"></location>
      <source>The length columns share bars</source>
      <translation>Die Längenspalten kommen aus denselben Stangen</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/summary.py"></location>
      <source>Each length column is a material</source>
      <translation>Jede Längenspalte ist ein Material</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/summary.py"></location>
      <source>Quantities are for one assembly</source>
      <translation>Stückzahlen gelten für eine Baugruppe</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/summary.py"></location>
      <source>Quantities are for all assemblies</source>
      <translation>Stückzahlen gelten für alle Baugruppen</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/summary.py"></location>
      <source>A blank material repeats the one above</source>
      <translation>Fehlt das Material, gilt das darüber</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/summary.py"></location>
      <source>A blank material means none</source>
      <translation>Ein leeres Feld heißt: kein Material</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/importing/summary.py"></location>
      <source>{n} materials</source>
      <extracomment>Singular: {n} material</extracomment>
      <translation>
        <numerusform>{n} Material</numerusform>
        <numerusform>{n} Materialien</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/importing/summary.py"></location>
      <source>{n} stock lines</source>
      <extracomment>Singular: {n} stock line</extracomment>
      <translation>
        <numerusform>{n} Bestandszeile</numerusform>
        <numerusform>{n} Bestandszeilen</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/importing/summary.py"></location>
      <source>{n} rows skipped</source>
      <extracomment>Singular: {n} row skipped</extracomment>
      <translation>
        <numerusform>{n} Zeile übersprungen</numerusform>
        <numerusform>{n} Zeilen übersprungen</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/summary.py"></location>
      <source>Choose in the boxes above the columns.</source>
      <translation>Wählen Sie in den Feldern über den Spalten.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/summary.py"></location>
      <source>Choose the decimal mark above.</source>
      <translation>Wählen Sie oben das Dezimalzeichen.</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/importing/summary.py"></location>
      <source>{n} cells need mending: type over them, or untick their rows.</source>
      <extracomment>Singular: {n} cell needs mending: type over it, or untick its row.</extracomment>
      <translation>
        <numerusform>{n} Zelle ist fehlerhaft: Überschreiben Sie sie oder wählen Sie die Zeile ab.</numerusform>
        <numerusform>{n} Zellen sind fehlerhaft: Überschreiben Sie sie oder wählen Sie die Zeilen ab.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/summary.py"></location>
      <source>Every material is left out.</source>
      <translation>Alle Materialien sind ausgelassen.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/summary.py"></location>
      <source>Your choices are set as they were for the last file with these headers.</source>
      <translation>Ihre Auswahl ist so eingestellt wie bei der letzten Datei mit diesen Spaltentiteln.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/warning_list.py"></location>
      <source>Warnings</source>
      <translation>Warnungen</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/main_window.py"></location>
      <source>Unlock the step</source>
      <translation>Fixierung lösen</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/materials/comparison.py"></location>
      <source>Keep what I change here for later jobs too</source>
      <translation>Meine Änderungen hier auch für spätere Jobs behalten</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/materials/comparison.py"></location>
      <source>Where this job differs from the shop's table</source>
      <translation>Wo dieser Job von der Tabelle der Werkstatt abweicht</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/materials/comparison.py"></location>
      <source>This job</source>
      <translation>Dieser Job</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/materials/comparison.py"></location>
      <source>The shop</source>
      <translation>Werkstatt</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/materials/comparison.py"></location>
      <source>Use the shop's</source>
      <translation>Werte der Werkstatt nehmen</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/materials/comparison.py"></location>
      <source>Keep for the shop</source>
      <translation>Für die Werkstatt behalten</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/materials/comparison.py"></location>
      <source>not in the table</source>
      <translation>nicht in der Tabelle</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/materials/dialog.py"></location>
      <source>Try again</source>
      <translation>Erneut versuchen</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/materials/dialog.py"></location>
      <source>Not now</source>
      <translation>Nicht jetzt</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/materials/dialog.py"></location>
      <source>A material with bar lengths brings its stock into each new job. An empty cell takes the saw's setting, shown in grey. You can paste cells from a spreadsheet.</source>
      <translation>Ein Material mit Stangenlängen bringt seinen Bestand in jeden neuen Job mit. Für eine leere Zelle gilt die grau gezeigte Einstellung der Säge. Sie können Zellen aus einer Tabellenkalkulation einfügen.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/materials/dialog.py"></location>
      <source>Import…</source>
      <translation>Importieren…</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/materials/dialog.py"></location>
      <source>Export…</source>
      <translation>Exportieren…</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/materials/dialog.py"></location>
      <source>Make the changes in this job alone?</source>
      <translation>Die Änderungen nur in diesem Job vornehmen?</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/materials/dialog.py"></location>
      <source>In this job alone</source>
      <translation>Nur in diesem Job</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/materials/dialog.py"></location>
      <source>Go back</source>
      <translation>Zurück</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/materials/dialog.py"></location>
      <source>Discard your changes to the materials?</source>
      <translation>Ihre Änderungen an den Materialien verwerfen?</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/materials/dialog.py"></location>
      <source>Discard</source>
      <translation>Verwerfen</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/materials/notes.py"></location>
      <source>You can keep this order's materials for later jobs.</source>
      <translation>Sie können die Materialien für spätere Jobs behalten.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/materials/notes.py"></location>
      <source>From the material table: {materials}</source>
      <translation>Aus der Materialtabelle: {materials}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/materials/notes.py"></location>
      <source>Hide</source>
      <translation>Ausblenden</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/materials/notes.py"></location>
      <source>It is the same</source>
      <translation>Ist dasselbe</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/materials/notes.py"></location>
      <source>This job differs from the shop's table in {materials}.</source>
      <translation>Dieser Job weicht bei {materials} von der Tabelle der Werkstatt ab.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/materials/table.py"></location>
      <source>Import materials</source>
      <translation>Materialien importieren</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/materials/table.py"></location>
      <source>Export materials</source>
      <translation>Materialien exportieren</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/materials/table.py"></location>
      <source>{n} materials were read.</source>
      <extracomment>Singular: {n} material was read.</extracomment>
      <translation>
        <numerusform>{n} Material wurde gelesen.</numerusform>
        <numerusform>{n} Materialien wurden gelesen.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/optimise/methods.py"></location>
      <source>Integrated (the usual one)</source>
      <translation>Integriert (integrated, die übliche)</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/optimise/methods.py"></location>
      <source>Teixeira–Poldi program (milp)</source>
      <translation>Teixeira–Poldi-Modell (milp)</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/optimise/methods.py"></location>
      <source>Two-stage</source>
      <translation>Zweistufig (two-stage)</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/optimise/methods.py"></location>
      <source>The method is set to “{method}”. It may need more material than the usual one.</source>
      <translation>Die Methode „{method}“ ist eingestellt. Sie kann mehr Material brauchen als die übliche.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/optimise/methods.py"></location>
      <source>Chooses what to cut from each bar and in what order together, for the least material within your room for stacks. It suits every job.</source>
      <translation>Wählt zugleich, was aus jeder Stange gesägt wird und in welcher Reihenfolge, für möglichst wenig Material mit Ihren Stapelplätzen. Passt für jeden Job.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/optimise/methods.py"></location>
      <source>A published method for small orders. It aims at few setups and few open stacks, even if that takes more material.</source>
      <translation>Eine veröffentlichte Methode für kleine Aufträge. Sie zielt auf wenige Rüstvorgänge und wenige offene Stapel, auch wenn das mehr Material braucht.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/optimise/methods.py"></location>
      <source>The classic way: first what to cut from each bar, and only then in what order. It gives no plan if that needs more stacks than you have room for.</source>
      <translation>Der klassische Weg: erst, was aus jeder Stange gesägt wird, und danach die Reihenfolge. Braucht das mehr Stapel, als Platz haben, gibt es keinen Plan.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/optimise/methods.py"></location>
      <source>Method</source>
      <translation>Methode</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/optimise/methods.py"></location>
      <source>The choice holds until you open another job or close CutStack.</source>
      <translation>Die Wahl gilt, bis Sie einen anderen Job öffnen oder CutStack schließen.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/optimise/optimiser.py"></location>
      <source>Stopped. The best plan so far is kept.</source>
      <translation>Gestoppt. Der bisher beste Plan bleibt.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/optimise/optimiser.py"></location>
      <source>No better plan was found.</source>
      <translation>Kein besserer Plan gefunden.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/optimise/optimiser.py"></location>
      <source>The plan is ready. Undo brings back the one before.</source>
      <translation>Der Plan ist fertig. „Rückgängig“ holt den vorigen zurück.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/optimise/optimiser.py"></location>
      <source>The plan is ready.</source>
      <translation>Der Plan ist fertig.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/optimise/optimiser.py"></location>
      <source>Stopped before there was a plan.</source>
      <translation>Gestoppt, bevor es einen Plan gab.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/optimise/optimiser.py"></location>
      <source>The method “{method}” gave no plan.</source>
      <translation>Die Methode „{method}“ hat keinen Plan ergeben.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/optimise/optimiser.py"></location>
      <source>Use the integrated method</source>
      <translation>Integrierte Methode verwenden</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/optimise/questions.py"></location>
      <source>There is no stock to cut from yet. Enter the length of your bars.</source>
      <translation>Es gibt noch keinen Bestand zum Sägen. Geben Sie die Länge Ihrer Stangen ein.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/optimise/questions.py"></location>
      <source>Optimise without them</source>
      <translation>Ohne sie optimieren</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/optimise/questions.py"></location>
      <source>The plans that are compared do not keep the locked steps.</source>
      <translation>Die verglichenen Pläne behalten die fixierten Schritte nicht.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/optimise/questions.py"></location>
      <source>Compare all the same</source>
      <translation>Trotzdem vergleichen</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/optimise/search_bar.py"></location>
      <source>Use the usual one</source>
      <translation>Übliche verwenden</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/optimise/search_bar.py"></location>
      <source>Looking for a better plan…</source>
      <translation>Besserer Plan wird gesucht…</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/optimise/search_bar.py"></location>
      <source>Working out what urgent work first costs…</source>
      <translation>Kosten von „Dringendes zuerst“ werden ermittelt…</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/optimise/standing.py"></location>
      <source>Take the earlier plan</source>
      <translation>Früheren Plan nehmen</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/optimise/standing.py"></location>
      <source>These figures are for the rest of the job, after {n} bars.</source>
      <extracomment>Singular: These figures are for the rest of the job, after {n} bar.</extracomment>
      <translation>
        <numerusform>Diese Zahlen gelten für den Rest des Jobs, nach {n} Stange.</numerusform>
        <numerusform>Diese Zahlen gelten für den Rest des Jobs, nach {n} Stangen.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/optimise/standing.py"></location>
      <source>This plan is by the method “{method}”.</source>
      <translation>Dieser Plan stammt von der Methode „{method}“.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/optimise/standing.py"></location>
      <source>the earlier plan</source>
      <translation>dem früheren Plan</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/plan/details.py"></location>
      <source>Room for {limit}</source>
      <translation>Platz für {limit}</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/plan/details.py"></location>
      <source>{n} stacks are open</source>
      <extracomment>Singular: {n} stack is open</extracomment>
      <translation>
        <numerusform>{n} Stapel ist offen</numerusform>
        <numerusform>{n} Stapel sind offen</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/plan/details.py"></location>
      <source>From {start} to {end} along the bar</source>
      <translation>Von {start} bis {end} auf der Stange</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/plan/details.py"></location>
      <source>Shares a cut with the piece before</source>
      <translation>Teilt einen Schnitt mit dem Stück davor</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/plan/details.py"></location>
      <source>Its slanted end is not counted in that length</source>
      <translation>Das schräge Ende zählt nicht zu dieser Länge</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/plan/details.py"></location>
      <source>The clamp holds the last {length} of the bar</source>
      <translation>Die letzten {length} der Stange sind eingespannt</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/plan/details.py"></location>
      <source>{n} pieces in all</source>
      <extracomment>Singular: {n} piece in all</extracomment>
      <translation>
        <numerusform>{n} Stück insgesamt</numerusform>
        <numerusform>{n} Stück insgesamt</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/plan/details.py"></location>
      <source>At {place} during step {step}</source>
      <translation>Auf {place} in Schritt {step}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/plan/details.py"></location>
      <source>At {place} from step {first} to step {last}</source>
      <translation>Auf {place} von Schritt {first} bis Schritt {last}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/plan/details.py"></location>
      <source>Start {places}</source>
      <translation>Neu: {places}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/plan/details.py"></location>
      <source>Finish {places}</source>
      <translation>Fertig: {places}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/plan/details.py"></location>
      <source>Yield is the share of the bars that becomes parts. Offcuts are the rests that are kept. Scrap is all else: kerfs, trims and short rests.</source>
      <translation>Die Ausbeute ist der Anteil der Stangen, der zu Teilen wird. Reststücke sind die Reste, die aufgehoben werden. Abfall ist alles andere: Schnittfugen, An- und Endschnitte und kurze Reste.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/plan/diagram_frame.py"></location>
      <source>Zoom out</source>
      <translation>Verkleinern</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/plan/diagram_frame.py"></location>
      <source>Zoom in</source>
      <translation>Vergrößern</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/plan/diagrams.py"></location>
      <source>Open stacks</source>
      <translation>Offene Stapel</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/plan/diagrams.py"></location>
      <source>Order complete</source>
      <translation>Auftrag fertig</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/plan/diagrams.py"></location>
      <source>Click a piece to follow it. Drag a piece or a step to change the plan.</source>
      <translation>Stück anklicken, um es zu verfolgen. Stück oder Schritt ziehen, um den Plan zu ändern.</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/plan/figures.py"></location>
      <source>bars</source>
      <extracomment>Singular: bar</extracomment>
      <translation>
        <numerusform>Stange</numerusform>
        <numerusform>Stangen</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/plan/figures.py"></location>
      <source>setups</source>
      <extracomment>Singular: setup</extracomment>
      <translation>
        <numerusform>Rüstvorgang</numerusform>
        <numerusform>Rüstvorgänge</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/plan/figures.py"></location>
      <source>How often the saw is set for another pattern: once for each step.</source>
      <translation>Wie oft die Säge für ein anderes Schnittmuster gerüstet wird: einmal je Schritt.</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/plan/figures.py"></location>
      <source>stacks</source>
      <extracomment>Singular: stack</extracomment>
      <translation>
        <numerusform>Stapel</numerusform>
        <numerusform>Stapel</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/plan/figures.py"></location>
      <source>The most at one time</source>
      <translation>Höchstens zugleich</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/plan/figures.py"></location>
      <source>A stack stands on the floor from its first piece until its last.</source>
      <translation>Ein Stapel belegt seinen Platz vom ersten bis zum letzten Stück.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/plan/figures.py"></location>
      <source>yield</source>
      <translation>Ausbeute</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/plan/notices.py"></location>
      <source>This plan is out of date. Press F5 to plan the job as it is now.</source>
      <translation>Dieser Plan ist veraltet. Drücken Sie F5, um den Job im jetzigen Stand zu planen.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/plan/notices.py"></location>
      <source>Change</source>
      <translation>Änderung</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/plan/notices.py"></location>
      <source>{n} pieces are not cut</source>
      <extracomment>Singular: {n} piece is not cut</extracomment>
      <translation>
        <numerusform>{n} Stück wird nicht gesägt</numerusform>
        <numerusform>{n} Stück werden nicht gesägt</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/plan/panel.py"></location>
      <source>Press Optimise, and the cutting plan appears here.</source>
      <translation>Klicken Sie auf „Optimieren“, dann erscheint hier der Schnittplan.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/plan/panel.py"></location>
      <source>This plan has no steps to cut.</source>
      <translation>Dieser Plan hat keine Schritte zum Sägen.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/plan/steps.py"></location>
      <source>Cutting steps</source>
      <translation>Sägeschritte</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/plan/steps.py"></location>
      <source>Locked</source>
      <translation>Fixiert</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/plan/steps.py"></location>
      <source>Done</source>
      <translation>Erledigt</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/plan/timeline.py"></location>
      <source>Stacks</source>
      <translation>Stapel</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/choices.py"></location>
      <source>Paper</source>
      <translation>Papier</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/choices.py"></location>
      <source>Layout</source>
      <translation>Layout</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/choices.py"></location>
      <source>New page for each material</source>
      <translation>Neue Seite je Material</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/choices.py"></location>
      <source>Costs on the cutting plan</source>
      <translation>Kosten im Schnittplan</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/choices.py"></location>
      <source>Labels</source>
      <translation>Etiketten</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/choices.py"></location>
      <source>Save as</source>
      <translation>Speichern unter</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/commands.py"></location>
      <source>Preparing the pages…</source>
      <translation>Seiten werden vorbereitet…</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/commands.py"></location>
      <source>The printed pages are still right.</source>
      <translation>Die gedruckten Seiten stimmen noch.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/commands.py"></location>
      <source>There is nothing to print.</source>
      <translation>Es gibt nichts zu drucken.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/commands.py"></location>
      <source>Excel workbook</source>
      <translation>Excel-Arbeitsmappe</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/details_button.py"></location>
      <source>Details: {count} of {total}</source>
      <translation>Details: {count} von {total}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/document_dialog.py"></location>
      <source>Close</source>
      <translation>Schließen</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/label_dialog.py"></location>
      <source>Each piece, in cutting order</source>
      <translation>Jedes Stück, in Sägefolge</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/label_dialog.py"></location>
      <source>Each stack</source>
      <translation>Jeden Stapel</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/label_dialog.py"></location>
      <source>Each offcut to keep</source>
      <translation>Jedes Reststück</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/label_dialog.py"></location>
      <source>On a part-used sheet, count across each row from the top left.</source>
      <translation>Bei einem angebrochenen Bogen zeilenweise von links oben zählen.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/label_dialog.py"></location>
      <source>A label for</source>
      <translation>Ein Etikett für</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/label_dialog.py"></location>
      <source>Label paper</source>
      <translation>Etikettenpapier</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/label_dialog.py"></location>
      <source>First free label</source>
      <translation>Erstes freies Etikett</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/label_dialog.py"></location>
      <source>That makes {labels}. Go ahead?</source>
      <translation>Das ergibt {labels}. Fortfahren?</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/label_dialog.py"></location>
      <source>Go ahead</source>
      <translation>Fortfahren</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/label_dialog.py"></location>
      <source>That makes {labels}, and the limit is {limit} at a time. More can take an hour and fill the disk. Label the stacks instead, or choose fewer materials.</source>
      <translation>Das ergibt {labels}, die Grenze liegt bei {limit} auf einmal. Mehr kann eine Stunde dauern und den Datenträger füllen. Etikettieren Sie stattdessen die Stapel oder wählen Sie weniger Materialien.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/label_dialog.py"></location>
      <source>Label the stacks</source>
      <translation>Stapel etikettieren</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/label_dialog.py"></location>
      <source>Go past the limit</source>
      <translation>Grenze überschreiten</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/label_dialog.py"></location>
      <source>All that has changed</source>
      <translation>Alles Geänderte</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/printing/label_dialog.py"></location>
      <source>{n} labels</source>
      <extracomment>Singular: {n} label</extracomment>
      <translation>
        <numerusform>{n} Etikett</numerusform>
        <numerusform>{n} Etiketten</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/label_dialog.py"></location>
      <source>With this choice there is no label to print.</source>
      <translation>Mit dieser Auswahl gibt es kein Etikett zu drucken.</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/printing/label_dialog.py"></location>
      <source>{labels} on {n} sheets</source>
      <extracomment>Singular: {labels} on {n} sheet</extracomment>
      <translation>
        <numerusform>{labels} auf {n} Bogen</numerusform>
        <numerusform>{labels} auf {n} Bögen</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/label_dialog.py"></location>
      <source>That is past the limit of {limit} at a time.</source>
      <translation>Das liegt über der Grenze von {limit} auf einmal.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/label_scope.py"></location>
      <source>All labels</source>
      <translation>Alle Etiketten</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/label_scope.py"></location>
      <source>Only the changed ones</source>
      <translation>Nur die geänderten</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/label_scope.py"></location>
      <source>To throw away</source>
      <translation>Wegzuwerfen</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/materials_button.py"></location>
      <source>All materials</source>
      <translation>Alle Materialien</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/materials_button.py"></location>
      <source>Materials: {count} of {total}</source>
      <translation>Materialien: {count} von {total}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/output.py"></location>
      <source>Saving…</source>
      <translation>Wird gespeichert…</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/output.py"></location>
      <source>PDF document</source>
      <translation>PDF-Dokument</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/output.py"></location>
      <source>Sent to the printer</source>
      <translation>An den Drucker gesendet</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/output.py"></location>
      <source>No printer is installed on this computer. You can save the pages as a PDF, and print them from another.</source>
      <translation>Auf diesem Computer ist kein Drucker installiert. Sie können die Seiten als PDF speichern und an einem anderen drucken.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/pages_view.py"></location>
      <source>Print preview</source>
      <translation>Druckvorschau</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/preview.py"></location>
      <source>Page</source>
      <translation>Seite</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/preview.py"></location>
      <source>Page width</source>
      <translation>Seitenbreite</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/preview.py"></location>
      <source>Whole page</source>
      <translation>Ganze Seite</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/preview.py"></location>
      <source>Changed pages</source>
      <translation>Geänderte Seiten</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/preview.py"></location>
      <source>Each of these pages says at its top where it goes. The other pages stay good.</source>
      <translation>Auf jeder dieser Seiten steht oben, wohin sie gehört. Die übrigen Seiten gelten weiter.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/preview.py"></location>
      <source>All pages have changed. Throw away the old ones, and use these.</source>
      <translation>Alle Seiten haben sich geändert. Werfen Sie die alten weg und nehmen Sie diese.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/printer.py"></location>
      <source>The last page is page {page}.</source>
      <translation>Die letzte Seite ist Seite {page}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/printer.py"></location>
      <source>The printer did not take the pages. Check that it is on and connected.</source>
      <translation>Der Drucker hat die Seiten nicht angenommen. Prüfen Sie, ob er eingeschaltet und verbunden ist.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/printer.py"></location>
      <source>These labels need paper of {needed}, but the printer is set to {chosen}. Labels are never scaled, so they may miss the stickers.

Choose the right paper in the printer's settings, or cancel and choose other label paper.</source>
      <translation>Diese Etiketten brauchen Papier im Format {needed}, aber der Drucker ist auf {chosen} eingestellt. Etiketten werden nie skaliert und können daher die Aufkleber verfehlen.

Wählen Sie in den Druckereinstellungen das richtige Papier, oder brechen Sie ab und wählen Sie ein anderes Etikettenpapier.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/printer.py"></location>
      <source>Printer settings…</source>
      <translation>Druckereinstellungen…</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/printer.py"></location>
      <source>Print anyway</source>
      <translation>Trotzdem drucken</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/printer.py"></location>
      <source>Printing…</source>
      <translation>Wird gedruckt…</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/printer.py"></location>
      <source>Printing was cancelled, but {sent} of {total} pages had already gone to the printer, the last being page {page}. To stop those too, cancel them at the printer.</source>
      <translation>Der Druck wurde abgebrochen, aber {sent} von {total} Seiten waren schon an den Drucker gesendet, zuletzt Seite {page}. Um auch diese zu stoppen, brechen Sie den Druck am Drucker ab.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/saw_list_dialog.py"></location>
      <source>Comma</source>
      <translation>Komma</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/saw_list_dialog.py"></location>
      <source>Semicolon</source>
      <translation>Semikolon</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/saw_list_dialog.py"></location>
      <source>Tab</source>
      <translation>Tabulator</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/saw_list_dialog.py"></location>
      <source>Vertical bar</source>
      <translation>Senkrechter Strich</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/saw_list_dialog.py"></location>
      <source>Point</source>
      <translation>Punkt</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/saw_list_dialog.py"></location>
      <source>As in the job</source>
      <translation>Wie im Job</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/saw_list_dialog.py"></location>
      <source>Heading row</source>
      <translation>Titelzeile</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/saw_list_dialog.py"></location>
      <source>Byte order mark</source>
      <translation>Byte Order Mark (BOM)</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/saw_list_dialog.py"></location>
      <source>Excel needs it for accents. Untick it if the stop cannot read the first cell.</source>
      <translation>Excel braucht sie für Umlaute. Entfernen Sie den Haken, wenn der Anschlag die erste Zelle nicht lesen kann.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/saw_list_dialog.py"></location>
      <source>The choices below are kept with this saw.</source>
      <translation>Die Auswahl unten wird mit dieser Säge gespeichert.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/saw_list_dialog.py"></location>
      <source>This job has its own settings. Choose the saw that the list is for.</source>
      <translation>Dieser Job hat eigene Einstellungen. Wählen Sie die Säge, für die die Liste ist.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/saw_list_dialog.py"></location>
      <source>Move up</source>
      <translation>Nach oben</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/saw_list_dialog.py"></location>
      <source>Move down</source>
      <translation>Nach unten</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/saw_list_dialog.py"></location>
      <source>Separator</source>
      <translation>Trennzeichen</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/saw_list_dialog.py"></location>
      <source>Back to the standard list</source>
      <translation>Zurück zur Standardliste</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/saw_list_dialog.py"></location>
      <source>An example</source>
      <translation>Ein Beispiel</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/saw_list_dialog.py"></location>
      <source>The first rows</source>
      <translation>Die ersten Zeilen</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/saw_list_dialog.py"></location>
      <source>With no quantity column, each piece has a row of its own.</source>
      <translation>Ohne die Spalte „Anzahl“ hat jedes Stück eine eigene Zeile.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/saw_list_dialog.py"></location>
      <source>A length with no exact decimal is rounded to {finest}.</source>
      <translation>Eine Länge ohne exakten Dezimalwert wird auf {finest} gerundet.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/saw_list_dialog.py"></location>
      <source>Each job's list is in that job's unit, and does not say which.</source>
      <translation>Jede Liste steht in der Einheit ihres Jobs und nennt diese nicht.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/saw_list_dialog.py"></location>
      <source>This job has mitres, but the list lacks their angles.</source>
      <translation>Dieser Job hat Gehrungen, aber in der Liste fehlen ihre Winkel.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/saw_list_export.py"></location>
      <source>CSV file</source>
      <translation>CSV-Datei</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/sheet_options.py"></location>
      <source>Full</source>
      <translation>Ausführlich</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/sheet_options.py"></location>
      <source>Compact</source>
      <translation>Kompakt</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/sheet_options.py"></location>
      <source>What to print</source>
      <translation>Druckinhalt</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/attempts.py"></location>
      <source>Nothing is lost, and you can plan without it.</source>
      <translation>Nichts ist verloren, und Sie können auch ohne Lager planen.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/booking.py"></location>
      <source>This job was booked on {date}, and cannot be booked twice.</source>
      <translation>Dieser Job wurde am {date} gebucht und kann nicht zweimal gebucht werden.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/booking.py"></location>
      <source>Undo the booking…</source>
      <translation>Buchung stornieren…</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/booking.py"></location>
      <source>The rack has changed since this job was planned.</source>
      <translation>Das Lager hat sich geändert, seit dieser Job geplant wurde.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/booking.py"></location>
      <source>Spoiled pieces have not been cut again yet.</source>
      <translation>Der Ausschuss wurde noch nicht nachgesägt.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/booking.py"></location>
      <source>Booking takes these bars out of the rack and puts the offcuts in.</source>
      <translation>Die Buchung nimmt diese Stangen aus dem Lager und legt die Reststücke hinein.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/booking.py"></location>
      <source>This job keeps no offcuts, because no length is set for them.</source>
      <translation>Dieser Job hebt keine Reststücke auf, weil dafür keine Länge eingestellt ist.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/booking.py"></location>
      <source>Book the job</source>
      <translation>Job buchen</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/booking.py"></location>
      <source>The job is booked. You can undo that in the rack, under Bookings.</source>
      <translation>Der Job ist gebucht. Sie können das im Lager unter „Buchungen“ stornieren.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/booking.py"></location>
      <source>This job has used no bars, so there is nothing to book.</source>
      <translation>Dieser Job hat keine Stangen verbraucht, es gibt also nichts zu buchen.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/booking.py"></location>
      <source>Undoing puts these bars back in the rack and takes the offcuts out.</source>
      <translation>Das Stornieren legt diese Stangen ins Lager zurück und nimmt die Reststücke heraus.</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/rack/booking.py"></location>
      <source>{n} offcuts of this job have left the rack since. If a later job used them, undo that booking first.</source>
      <extracomment>Singular: {n} offcut of this job has left the rack since. If a later job used it, undo that booking first.</extracomment>
      <translation>
        <numerusform>{n} Reststück dieses Jobs ist nicht mehr im Lager. Falls ein späterer Job es verbraucht hat, stornieren Sie zuerst dessen Buchung.</numerusform>
        <numerusform>{n} Reststücke dieses Jobs sind nicht mehr im Lager. Falls ein späterer Job sie verbraucht hat, stornieren Sie zuerst dessen Buchung.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/booking.py"></location>
      <source>Undo the booking</source>
      <translation>Buchung stornieren</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/rack/booking.py"></location>
      <source>{n} bars of this plan are not marked as cut. A job can be booked only once.</source>
      <extracomment>Singular: {n} bar of this plan is not marked as cut. A job can be booked only once.</extracomment>
      <translation>
        <numerusform>{n} Stange dieses Plans ist nicht als gesägt markiert. Ein Job kann nur einmal gebucht werden.</numerusform>
        <numerusform>{n} Stangen dieses Plans sind nicht als gesägt markiert. Ein Job kann nur einmal gebucht werden.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/booking.py"></location>
      <source>Book the whole plan</source>
      <translation>Ganzen Plan buchen</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/booking.py"></location>
      <source>Book only what is marked</source>
      <translation>Nur Markiertes buchen</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/booking.py"></location>
      <source>This takes bars that are reserved for {jobs}, which will have to be planned again.</source>
      <translation>Das verbraucht reservierte Stangen. Neu geplant werden muss dann: {jobs}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/booking.py"></location>
      <source>Some bars are listed under another location or lot than in the job.</source>
      <translation>Einige Stangen sind unter einem anderen Lagerort oder einer anderen Charge geführt als im Job.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/booking.py"></location>
      <source>Not in the rack</source>
      <translation>Nicht im Lager</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/booking.py"></location>
      <source>Reserved: {jobs}.</source>
      <translation>Reserviert: {jobs}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/booking.py"></location>
      <source>Check the location and lot</source>
      <translation>Lagerort und Charge prüfen</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/booking.py"></location>
      <source>Planned with {count}</source>
      <translation>Geplant mit {count}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/booking.py"></location>
      <source>New bar</source>
      <translation>Neue Stange</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/booking.py"></location>
      <source>Kind</source>
      <translation>Art</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/booking.py"></location>
      <source>Before</source>
      <translation>Vorher</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/booking.py"></location>
      <source>After</source>
      <translation>Nachher</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/booking.py"></location>
      <source>Note</source>
      <translation>Hinweis</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/commands.py"></location>
      <source>The rack has no bars of: {materials}</source>
      <translation>Im Lager gibt es keine Stangen von: {materials}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/commands.py"></location>
      <source>Other jobs have reserved all bars of: {materials}</source>
      <translation>Andere Jobs haben alle Stangen reserviert von: {materials}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/commands.py"></location>
      <source>Open the rack</source>
      <translation>Lager öffnen</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/commands.py"></location>
      <source>Bars that other jobs have reserved were left out.</source>
      <translation>Stangen, die andere Jobs reserviert haben, wurden ausgelassen.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/commands.py"></location>
      <source>The bars are released.</source>
      <translation>Die Stangen sind freigegeben.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/commands.py"></location>
      <source>This job has reserved no bars.</source>
      <translation>Dieser Job hat keine Stangen reserviert.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/folder_dialog.py"></location>
      <source>Use this computer's own</source>
      <translation>Lokalen Ordner verwenden</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/folder_dialog.py"></location>
      <source>To share the rack and the materials between the office and the saw, choose the same folder on each computer.</source>
      <translation>Damit Büro und Säge dasselbe Lager und dieselben Materialien nutzen, wählen Sie auf jedem Computer denselben Ordner.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/folder_dialog.py"></location>
      <source>Use a shared folder on a wired network, and back it up. Never use one that OneDrive, Dropbox or the like keeps in step: each computer would work on its own copy.</source>
      <translation>Verwenden Sie einen freigegebenen Ordner in einem kabelgebundenen Netzwerk und sichern Sie ihn. Nehmen Sie nie einen, den OneDrive, Dropbox oder Ähnliches synchronisiert: Jeder Computer würde mit seiner eigenen Kopie arbeiten.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/folder_dialog.py"></location>
      <source>They are kept in</source>
      <translation>Speicherort</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/folder_dialog.py"></location>
      <source>Choose a folder…</source>
      <translation>Ordner wählen…</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/folder_dialog.py"></location>
      <source>The folder was not changed.</source>
      <translation>Der Ordner wurde nicht gewechselt.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/folder_dialog.py"></location>
      <source>This folder has a rack, but no materials. Copy yours there?</source>
      <translation>Dieser Ordner hat ein Lager, aber keine Materialien. Ihre dorthin kopieren?</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/folder_dialog.py"></location>
      <source>Copy them</source>
      <translation>Kopieren</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/folder_dialog.py"></location>
      <source>Leave them</source>
      <translation>Nicht kopieren</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/folder_dialog.py"></location>
      <source>This folder has no rack yet, and the one in use cannot be read. Fill the folder from this computer's copy of {date}? Later changes are not in it.</source>
      <translation>Dieser Ordner hat noch kein Lager, und das bisherige lässt sich nicht lesen. Den Ordner aus der Kopie dieses Computers vom {date} füllen? Spätere Änderungen fehlen darin.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/folder_dialog.py"></location>
      <source>Use the copy</source>
      <translation>Kopie verwenden</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/folder_dialog.py"></location>
      <source>Start empty</source>
      <translation>Leer beginnen</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/folder_dialog.py"></location>
      <source>This folder has no rack yet. Take your rack and materials along?</source>
      <translation>Dieser Ordner hat noch kein Lager. Ihr Lager und Ihre Materialien mitnehmen?</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/folder_dialog.py"></location>
      <source>Take them along</source>
      <translation>Mitnehmen</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/folder_dialog.py"></location>
      <source>This folder has no rack yet. Start an empty one there?</source>
      <translation>Dieser Ordner hat noch kein Lager. Dort ein leeres anlegen?</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/folder_dialog.py"></location>
      <source>The rack that was in this folder is now in use. The other is left as it was.</source>
      <translation>Jetzt wird das Lager verwendet, das schon in diesem Ordner lag. Das andere bleibt, wie es war.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/folder_dialog.py"></location>
      <source>This folder is now in use. The other is left as it was.</source>
      <translation>Jetzt wird dieser Ordner verwendet. Der andere bleibt, wie er war.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/job_pages.py"></location>
      <source>Job</source>
      <translation>Job</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/job_pages.py"></location>
      <source>Bars out</source>
      <translation>Abgang Stangen</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/job_pages.py"></location>
      <source>Offcuts in</source>
      <translation>Zugang Reststücke</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/job_pages.py"></location>
      <source>Bookings</source>
      <translation>Buchungen</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/job_pages.py"></location>
      <source>Computer</source>
      <translation>Computer</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/job_pages.py"></location>
      <source>Reservations</source>
      <translation>Reservierungen</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/job_pages.py"></location>
      <source>A reservation ends when its job is booked, or when you release it.</source>
      <translation>Eine Reservierung endet, wenn ihr Job gebucht wird oder Sie sie freigeben.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/job_pages.py"></location>
      <source>Release…</source>
      <translation>Freigeben…</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/job_pages.py"></location>
      <source>Reserved</source>
      <translation>Reserviert</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/job_pages.py"></location>
      <source>Some are no longer in the rack</source>
      <translation>Einige sind nicht mehr im Lager</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/job_pages.py"></location>
      <source>Release the bars of “{job}”? Other jobs can then take them.</source>
      <translation>Die Stangen von „{job}“ freigeben? Andere Jobs können sie dann nehmen.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/job_pages.py"></location>
      <source>Release</source>
      <translation>Freigeben</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/model.py"></location>
      <source>The jobs for which bars of this line are reserved.</source>
      <translation>Die Jobs, für die Stangen dieser Zeile reserviert sind.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/model.py"></location>
      <source>An offcut costs a share of a new bar. Leave this empty.</source>
      <translation>Ein Reststück kostet einen Anteil einer neuen Stange. Lassen Sie das leer.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/rack_dialog.py"></location>
      <source>Search</source>
      <translation>Suchen</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/rack_dialog.py"></location>
      <source>Type the bars that you keep, or paste them from a spreadsheet. Booked jobs add their offcuts.</source>
      <translation>Geben Sie Ihre vorrätigen Stangen ein oder fügen Sie sie aus einer Tabelle ein. Gebuchte Jobs tragen ihre Reststücke ein.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/rack_dialog.py"></location>
      <source>Offcuts cost this share of new bars, so that plans use them first:</source>
      <translation>Reststücke kosten diesen Anteil neuer Stangen, damit sie zuerst verplant werden:</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/rack_dialog.py"></location>
      <source>Kept in {folder}</source>
      <translation>Gespeichert in {folder}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/rack_dialog.py"></location>
      <source>What you typed is still here. You can also export it, and import it later.</source>
      <translation>Ihre Eingaben sind noch da. Sie können sie auch exportieren und später importieren.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/rack_dialog.py"></location>
      <source>Discard your changes to the rack?</source>
      <translation>Ihre Änderungen am Lager verwerfen?</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/rack_dialog.py"></location>
      <source>This leaves fewer bars than are reserved.</source>
      <translation>Damit bleiben weniger Stangen, als reserviert sind.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/rack_dialog.py"></location>
      <source>Store it anyway</source>
      <translation>Trotzdem speichern</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/rack_dialog.py"></location>
      <source>Nothing was stored, since lines that you edited have changed meanwhile.</source>
      <translation>Nichts wurde gespeichert, da sich Zeilen, die Sie bearbeitet haben, inzwischen geändert haben.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/rack_dialog.py"></location>
      <source>The table still shows your figures. Check them, and then press OK.</source>
      <translation>Die Tabelle zeigt weiter Ihre Zahlen. Prüfen Sie sie und klicken Sie dann auf „OK“.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/rack_dialog.py"></location>
      <source>removed</source>
      <translation>entfernt</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/rack_dialog.py"></location>
      <source>{line}. In the rack now: {theirs}. Yours: {mine}.</source>
      <translation>{line}. Jetzt im Lager: {theirs}. Ihre Eingabe: {mine}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/reservation_sign.py"></location>
      <source>Reserve again</source>
      <translation>Neu reservieren</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/reservation_sign.py"></location>
      <source>Some reserved bars are no longer in the rack.</source>
      <translation>Einige reservierte Stangen sind nicht mehr im Lager.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/reservation_sign.py"></location>
      <source>The reserved bars are those of an earlier plan.</source>
      <translation>Die reservierten Stangen gehören zu einem früheren Plan.</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/rack/reservation_sign.py"></location>
      <source>{n} bars are reserved</source>
      <extracomment>Singular: {n} bar is reserved</extracomment>
      <translation>
        <numerusform>{n} Stange ist reserviert</numerusform>
        <numerusform>{n} Stangen sind reserviert</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/reserving.py"></location>
      <source>This job has reserved bars under the name “{job}”. Replace that reservation?

If this is a copy for another order, start the job afresh instead.</source>
      <translation>Dieser Job hat Stangen unter dem Namen „{job}“ reserviert. Diese Reservierung ersetzen?

Wenn dies eine Kopie für einen anderen Auftrag ist, beginnen Sie den Job stattdessen neu.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/reserving.py"></location>
      <source>This plan takes no counted bars from the rack, so none are reserved.</source>
      <translation>Dieser Plan nimmt keine gezählten Stangen aus dem Lager, daher sind keine reserviert.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/reserving.py"></location>
      <source>Take stock again and optimise, to plan on what is free.</source>
      <translation>Übernehmen Sie den Bestand neu und optimieren Sie, um mit den freien Stangen zu planen.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/reserving.py"></location>
      <source>Take stock again</source>
      <translation>Bestand neu übernehmen</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/reserving.py"></location>
      <source>Reserve what is free</source>
      <translation>Freie reservieren</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/reserving.py"></location>
      <source>{line}. Needed: {needed}. Free: {free}.</source>
      <translation>{line}. Benötigt: {needed}. Frei: {free}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/reserving.py"></location>
      <source>Some bars of the new plan are not free in the rack.</source>
      <translation>Einige Stangen des neuen Plans sind im Lager nicht frei.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/table.py"></location>
      <source>Import stock</source>
      <translation>Bestand importieren</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/table.py"></location>
      <source>Export the rack</source>
      <translation>Lager exportieren</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/rack/table.py"></location>
      <source>The rack already has {n} of these lines. Are the bars to be added, as for a delivery, or were they counted anew?</source>
      <extracomment>Singular: The rack already has {n} of these lines. Are the bars to be added, as for a delivery, or were they counted anew?</extracomment>
      <translation>
        <numerusform>{n} dieser Zeilen steht schon im Lager. Kommen die Stangen hinzu, wie bei einer Lieferung, oder wurden sie neu gezählt?</numerusform>
        <numerusform>{n} dieser Zeilen stehen schon im Lager. Kommen die Stangen hinzu, wie bei einer Lieferung, oder wurden sie neu gezählt?</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/table.py"></location>
      <source>Add to the counts</source>
      <translation>Anzahl addieren</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/table.py"></location>
      <source>Replace the counts</source>
      <translation>Anzahl ersetzen</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/rack/table.py"></location>
      <source>{n} lines were read.</source>
      <extracomment>Singular: {n} line was read.</extracomment>
      <translation>
        <numerusform>{n} Zeile wurde gelesen.</numerusform>
        <numerusform>{n} Zeilen wurden gelesen.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/repair/dialog.py"></location>
      <source>Keep the steps</source>
      <translation>Schritte behalten</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/repair/dialog.py"></location>
      <source>Looking for what a new plan would save…</source>
      <translation>Es wird ermittelt, was ein neuer Plan sparen würde…</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/repair/dialog.py"></location>
      <source>The steps cannot stay as they are, for want of room or for more urgent work.</source>
      <translation>Die Schritte können nicht so bleiben, aus Platzmangel oder wegen dringenderer Arbeit.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/repair/dialog.py"></location>
      <source>Still looking…</source>
      <translation>Die Suche läuft noch…</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/repair/paper_notice.py"></location>
      <source>Print these pages…</source>
      <translation>Diese Seiten drucken…</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/repair/paper_notice.py"></location>
      <source>Print these labels…</source>
      <translation>Diese Etiketten drucken…</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/repair/paper_watch.py"></location>
      <source>The printed pages and labels stay good.</source>
      <translation>Die gedruckten Seiten und Etiketten gelten weiter.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/run/display.py"></location>
      <source>Planning the rest…</source>
      <translation>Der Rest wird geplant…</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/run/display.py"></location>
      <source>All bars of this plan are cut</source>
      <translation>Alle Stangen dieses Plans sind gesägt</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/run/display.py"></location>
      <source>Step {step} of {total}</source>
      <translation>Schritt {step} von {total}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/run/display.py"></location>
      <source>Bar {bar} of {total}</source>
      <translation>Stange {bar} von {total}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/run/spoil_dialog.py"></location>
      <source>Spoiled piece</source>
      <translation>Ausschuss</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/run/spoil_dialog.py"></location>
      <source>Record</source>
      <translation>Erfassen</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/run/spoil_dialog.py"></location>
      <source>For a piece of the bar on the saw, mark that bar as done first.</source>
      <translation>Stammt das Stück von der Stange auf der Säge, drücken Sie zuerst „Stange fertig“.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/run/spoil_dialog.py"></location>
      <source>Fewer</source>
      <translation>Weniger</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/run/spoil_dialog.py"></location>
      <source>More</source>
      <translation>Mehr</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/run/state.py"></location>
      <source>This is the last step.</source>
      <translation>Das ist der letzte Schritt.</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/run/state.py"></location>
      <source>Next: {n} bars of {bar}</source>
      <extracomment>Singular: Next: {n} bar of {bar}</extracomment>
      <translation>
        <numerusform>Danach: {n} Stange {bar}</numerusform>
        <numerusform>Danach: {n} Stangen {bar}</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/run/state.py"></location>
      <source>Keep the offcut</source>
      <translation>Reststück aufheben</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/run/state.py"></location>
      <source>Clear first</source>
      <translation>Erst abräumen</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/run/state.py"></location>
      <source>Count and clear</source>
      <translation>Zählen, abräumen</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/run/state.py"></location>
      <source>New stack</source>
      <translation>Neuer Stapel</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/run/state.py"></location>
      <source>New step: check the lengths.</source>
      <translation>Neuer Schritt: Längen prüfen.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/run/state.py"></location>
      <source>The plan has changed: check the bar and the lengths.</source>
      <translation>Der Plan hat sich geändert: Stange und Längen prüfen.</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/run/state.py"></location>
      <source>The stock is now {n} bars short. Repair the plan.</source>
      <extracomment>Singular: The stock is now {n} bar short. Repair the plan.</extracomment>
      <translation>
        <numerusform>Im Bestand fehlt jetzt {n} Stange. Plan reparieren.</numerusform>
        <numerusform>Im Bestand fehlen jetzt {n} Stangen. Plan reparieren.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/run/state.py"></location>
      <source>Pieces are missing at {places}. Repair the plan before you clear.</source>
      <translation>Auf {places} fehlen Stücke. Vor dem Abräumen den Plan reparieren.</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/run/state.py"></location>
      <source>{n} spoiled pieces must be cut again. Repair the plan.</source>
      <extracomment>Singular: {n} spoiled piece must be cut again. Repair the plan.</extracomment>
      <translation>
        <numerusform>{n} Stück Ausschuss muss nachgesägt werden. Plan reparieren.</numerusform>
        <numerusform>{n} Stück Ausschuss müssen nachgesägt werden. Plan reparieren.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/run/state.py"></location>
      <source>{n} pieces of the order are not in this plan.</source>
      <extracomment>Singular: {n} piece of the order is not in this plan.</extracomment>
      <translation>
        <numerusform>{n} Stück des Auftrags ist nicht in diesem Plan.</numerusform>
        <numerusform>{n} Stück des Auftrags sind nicht in diesem Plan.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/run/state.py"></location>
      <source>{n} bent bars are written off.</source>
      <extracomment>Singular: {n} bent bar is written off.</extracomment>
      <translation>
        <numerusform>{n} krumme Stange ist ausgesondert.</numerusform>
        <numerusform>{n} krumme Stangen sind ausgesondert.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/run/state.py"></location>
      <source>Count and clear {places}</source>
      <translation>{places} zählen und abräumen</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/run/state.py"></location>
      <source>Change to {bar}</source>
      <translation>Wechsel auf {bar}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/run/state.py"></location>
      <source>Start stacks at {places}</source>
      <translation>Stapel beginnen auf {places}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/run/tiles.py"></location>
      <source>No. {numbers}</source>
      <translation>Nr. {numbers}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/run/tiles.py"></location>
      <source>Free</source>
      <translation>Frei</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/run/view.py"></location>
      <source>At the saw</source>
      <translation>An der Säge</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/run/view.py"></location>
      <source>Take back</source>
      <translation>Zurück</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/run/view.py"></location>
      <source>Bent bar</source>
      <translation>Stange krumm</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/run/view.py"></location>
      <source>Step done</source>
      <translation>Schritt fertig</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/run/view.py"></location>
      <source>Bar done</source>
      <translation>Stange fertig</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/run/view.py"></location>
      <source>{cut} of {n} bars cut</source>
      <extracomment>Singular: {cut} of {n} bar cut</extracomment>
      <translation>
        <numerusform>{cut} von {n} Stange gesägt</numerusform>
        <numerusform>{cut} von {n} Stangen gesägt</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/saws/questions.py"></location>
      <source>Change it</source>
      <translation>Ändern</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/saws/questions.py"></location>
      <source>Use {length}</source>
      <translation>{length} nehmen</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/saws/questions.py"></location>
      <source>It is right</source>
      <translation>Stimmt so</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/saws/questions.py"></location>
      <source>The kerf is 0, so the plan leaves no room for a blade, and the last piece of a bar may come out short. That is right only for a shear or a slitter.</source>
      <translation>Die Schnittbreite ist 0. Der Plan lässt also keinen Platz für ein Sägeblatt, und das letzte Stück einer Stange kann zu kurz werden. Das stimmt nur bei einer Schere oder einer Längsteilanlage.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/saws/questions.py"></location>
      <source>Enter the kerf</source>
      <translation>Schnittbreite eingeben</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/saws/questions.py"></location>
      <source>This saw has no kerf</source>
      <translation>Diese Säge hat keine Schnittbreite</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/saws/saw_list.py"></location>
      <source>This job's own settings</source>
      <translation>Nur für diesen Job</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/saws/saw_list.py"></location>
      <source>What you type here changes this job alone.</source>
      <translation>Was Sie hier eingeben, ändert nur diesen Job.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/saws/saw_list.py"></location>
      <source>{saw}, changed for this job</source>
      <translation>{saw}, für diesen Job geändert</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/saws/saw_list.py"></location>
      <source>What you type here is kept with this saw, for the next job too.</source>
      <translation>Was Sie hier eingeben, bleibt bei dieser Säge gespeichert, auch für den nächsten Job.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/saws/saw_list.py"></location>
      <source>Not as on “{saw}”: {settings}.</source>
      <translation>Anders als bei „{saw}“: {settings}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/saws/saw_list.py"></location>
      <source>Keep these settings for “{saw}”</source>
      <translation>Diese Einstellungen für „{saw}“ behalten</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/saws/saw_list.py"></location>
      <source>New saw…</source>
      <translation>Neue Säge…</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/saws/saw_list.py"></location>
      <source>Rename…</source>
      <translation>Umbenennen…</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/saws/saw_list.py"></location>
      <source>Remove…</source>
      <translation>Entfernen…</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/saws/saw_list.py"></location>
      <source>It starts with the settings that this job has now.</source>
      <translation>Sie beginnt mit den jetzigen Einstellungen dieses Jobs.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/saws/saw_list.py"></location>
      <source>New saw</source>
      <translation>Neue Säge</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/saws/saw_list.py"></location>
      <source>Rename the saw</source>
      <translation>Säge umbenennen</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/saws/saw_list.py"></location>
      <source>Remove “{saw}” from the list? This job and saved jobs keep their settings.</source>
      <translation>„{saw}“ aus der Liste entfernen? Dieser Job und gespeicherte Jobs behalten ihre Einstellungen.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/saws/saw_list.py"></location>
      <source>Remove</source>
      <translation>Entfernen</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/saws/saw_list.py"></location>
      <source>Name</source>
      <translation>Name</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/saws/saw_list.py"></location>
      <source>Another saw has this name.</source>
      <translation>Eine andere Säge hat schon diesen Namen.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/search_view/account.py"></location>
      <source>Stock ({unit})</source>
      <translation>Material ({unit})</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/search_view/account.py"></location>
      <source>Looking for a first plan…</source>
      <translation>Ein erster Plan wird gesucht…</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/search_view/account.py"></location>
      <source>The search gave no plan.</source>
      <translation>Die Suche hat keinen Plan ergeben.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/search_view/account.py"></location>
      <source>Proven: no plan can cost less.</source>
      <translation>Bewiesen: Kein Plan kann weniger kosten.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/search_view/account.py"></location>
      <source>Nothing is proven about the cost.</source>
      <translation>Über die Kosten ist nichts bewiesen.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/search_view/account.py"></location>
      <source>Proven: at most {gap} above the lowest cost possible.</source>
      <translation>Bewiesen: höchstens {gap} über dem Kostenminimum.</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/search_view/account.py"></location>
      <source>That is with room for {n} stacks.</source>
      <extracomment>Singular: That is with room for {n} stack.</extracomment>
      <translation>
        <numerusform>Das gilt bei Platz für {n} Stapel.</numerusform>
        <numerusform>Das gilt bei Platz für {n} Stapel.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/search_view/account.py"></location>
      <source>Urgent work comes first.</source>
      <translation>Dringendes kommt zuerst.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/search_view/account.py"></location>
      <source>Pieces are left uncut, so only plans that cut as much are compared.</source>
      <translation>Es bleiben Stücke ungesägt, daher zählen nur Pläne, die ebenso viel sägen.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/search_view/account.py"></location>
      <source>The cost is that of the stock, without setups.</source>
      <translation>Gemeint sind die Materialkosten, ohne Rüstvorgänge.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/search_view/account.py"></location>
      <source>Method: {method}.</source>
      <translation>Methode: {method}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/search_view/account.py"></location>
      <source>Searching for {seconds} s so far.</source>
      <translation>Die Suche läuft seit {seconds} s.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/search_view/account.py"></location>
      <source>It now looks for fewer setups and stacks.</source>
      <translation>Jetzt geht es um weniger Rüstvorgänge und Stapel.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/search_view/account.py"></location>
      <source>Stopped after {seconds} s.</source>
      <translation>Nach {seconds} s gestoppt.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/search_view/account.py"></location>
      <source>Ended after {seconds} s.</source>
      <translation>Nach {seconds} s beendet.</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/search_view/account.py"></location>
      <source>{n} iterations.</source>
      <extracomment>Singular: {n} iteration.</extracomment>
      <translation>
        <numerusform>{n} Iteration.</numerusform>
        <numerusform>{n} Iterationen.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/search_view/account.py"></location>
      <source>No two stacks can share a bar, and any cheaper stock is then too short.</source>
      <translation>Zwei Stapel können sich keine Stange teilen, und günstigeres Material ist dann zu kurz.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/search_view/account.py"></location>
      <source>Any cheaper stock is too short in sum for the pieces.</source>
      <translation>Jede günstigere Auswahl an Stangen ist in der Summe zu kurz für die Stücke.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/search_view/account.py"></location>
      <source>Column generation shows that no mix of patterns is cheaper.</source>
      <translation>Die Spaltengenerierung zeigt, dass keine Kombination von Schnittmustern günstiger ist.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/search_view/account.py"></location>
      <source>Every cheaper way to cut was ruled out.</source>
      <translation>Jede günstigere Art zu sägen wurde ausgeschlossen.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/search_view/account.py"></location>
      <source>The materials are planned in {groups} groups. Proven at their lowest cost: {proven}.</source>
      <translation>Die Materialien werden in {groups} Gruppen geplant. Davon bewiesen am Kostenminimum: {proven}.</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/search_view/account.py"></location>
      <source>{n} groups: {reason}</source>
      <extracomment>Singular: {n} group: {reason}</extracomment>
      <translation>
        <numerusform>{n} Gruppe: {reason}</numerusform>
        <numerusform>{n} Gruppen: {reason}</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/search_view/account.py"></location>
      <source>Latest plan: {cost}</source>
      <translation>Letzter Plan: {cost}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/search_view/account.py"></location>
      <source>Best plan: {cost}</source>
      <translation>Bester Plan: {cost}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/search_view/account.py"></location>
      <source>This method lowers a sum, for which the cost may rise: {bars} (the cost, in bars of the dearest stock) + {positions} (the steps' numbers) + {stacks} (the stacks open at each step) = {total}.</source>
      <translation>Diese Methode senkt eine Summe, wofür die Kosten steigen können: {bars} (die Kosten, in Stangen der teuersten Sorte) + {positions} (die Nummern der Schritte) + {stacks} (die offenen Stapel je Schritt) = {total}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/search_view/account.py"></location>
      <source>The job has been changed since this search.</source>
      <translation>Der Job wurde seit dieser Suche geändert.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/search_view/account.py"></location>
      <source>The plan in the window is from another search.</source>
      <translation>Der Plan im Fenster stammt aus einer anderen Suche.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/search_view/chart.py"></location>
      <source>Seconds</source>
      <translation>Sekunden</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/search_view/dialog.py"></location>
      <source>The best cost and the bound over time</source>
      <translation>Die besten Kosten und die Schranke im Zeitverlauf</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/search_view/dialog.py"></location>
      <source>Column generation over time</source>
      <translation>Die Spaltengenerierung im Zeitverlauf</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/search_view/dialog.py"></location>
      <source>A search is not kept with its plan.</source>
      <translation>Eine Suche wird nicht mit ihrem Plan gespeichert.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/search_view/dialog.py"></location>
      <source>Proven for the plan in the window: {verdict}.</source>
      <translation>Für den Plan im Fenster bewiesen: {verdict}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/search_view/dialog.py"></location>
      <source>Press Optimise (F5), and follow the search here.</source>
      <translation>Klicken Sie auf „Optimieren“ (F5) und verfolgen Sie hier die Suche.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/search_view/dialog.py"></location>
      <source>No search to show yet</source>
      <translation>Noch keine Suche</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/search_view/dialog.py"></location>
      <source>Bound, which no plan can beat: {cost}</source>
      <translation>Schranke, die kein Plan unterbietet: {cost}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/search_view/dialog.py"></location>
      <source>Patterns generated: {count}</source>
      <translation>Erzeugte Schnittmuster: {count}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/search_view/dialog.py"></location>
      <source>Rounds of column generation: {count}</source>
      <translation>Runden der Spaltengenerierung: {count}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/support/about.py"></location>
      <source>Cuts bars, tubes, profiles and rolls with the least material, within the stacks there is room for.</source>
      <translation>Schneidet Stangen, Rohre, Profile und Rollen mit möglichst wenig Material und nur so vielen Stapeln, wie Platz haben.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/support/about.py"></location>
      <source>Built on Qt, under the GNU LGPL version 3, and on other open-source libraries.</source>
      <translation>Basiert auf Qt, unter der GNU LGPL Version 3, und auf weiteren Open-Source-Bibliotheken.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/support/about.py"></location>
      <source>Log: {path}</source>
      <translation>Protokoll: {path}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/support/about.py"></location>
      <source>Licences</source>
      <translation>Lizenzen</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/support/failures.py"></location>
      <source>Something went wrong</source>
      <translation>Etwas ist schiefgegangen</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/support/failures.py"></location>
      <source>CutStack could not finish the last action. Your job is still there: save it, then try again. If this keeps happening, send these details to whoever looks after CutStack for you.</source>
      <translation>CutStack konnte die letzte Aktion nicht abschließen. Ihr Job ist noch da: Speichern Sie ihn und versuchen Sie es erneut. Falls das öfter passiert, senden Sie diese Details an die Person, die CutStack bei Ihnen betreut.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/support/failures.py"></location>
      <source>They are also kept in {path}</source>
      <translation>Sie stehen auch in {path}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/support/failures.py"></location>
      <source>Copy details</source>
      <translation>Details kopieren</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/support/failures.py"></location>
      <source>Open the log folder</source>
      <translation>Protokollordner öffnen</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/support/guide.py"></location>
      <source>CutStack guide</source>
      <translation>CutStack-Anleitung</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/support/guide.py"></location>
      <source>Back</source>
      <translation>Zurück</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/support/guide.py"></location>
      <source>First page</source>
      <translation>Erste Seite</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/support/guide.py"></location>
      <source>Find on this page</source>
      <translation>Auf dieser Seite suchen</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/support/guide.py"></location>
      <source>Not found</source>
      <translation>Nicht gefunden</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/tradeoff/advice.py"></location>
      <source>One more place on the floor would save: {saving}.</source>
      <translation>Ein Stapelplatz mehr würde sparen: {saving}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/tradeoff/advice.py"></location>
      <source>One more place on the floor would save nothing, in the plans found.</source>
      <translation>Ein Stapelplatz mehr würde bei den gefundenen Plänen nichts sparen.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/tradeoff/advice.py"></location>
      <source>More room on the floor would save nothing, in the plans found.</source>
      <translation>Mehr Stapelplätze würden bei den gefundenen Plänen nichts sparen.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/tradeoff/advice.py"></location>
      <source>Room for {stacks} would save: {saving}.</source>
      <translation>Platz für {stacks} Stapel würde sparen: {saving}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/tradeoff/advice.py"></location>
      <source>Even with the room you have, another plan would save: {saving}.</source>
      <translation>Schon mit Ihrem jetzigen Platz würde ein anderer Plan sparen: {saving}.</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/tradeoff/advice.py"></location>
      <source>Room for {n} stacks is enough for the least material found.</source>
      <extracomment>Singular: Room for {n} stack is enough for the least material found.</extracomment>
      <translation>
        <numerusform>Platz für {n} Stapel reicht für den geringsten gefundenen Verbrauch.</numerusform>
        <numerusform>Platz für {n} Stapel reicht für den geringsten gefundenen Verbrauch.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/tradeoff/advice.py"></location>
      <source>The last of those places saves: {saving}.</source>
      <translation>Der letzte dieser Plätze spart: {saving}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/tradeoff/advice.py"></location>
      <source>{length} of parts that would go uncut</source>
      <translation>{length} an Teilen, die sonst ungesägt blieben</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/tradeoff/advice.py"></location>
      <source>urgent parts that would go uncut</source>
      <translation>dringende Teile, die sonst ungesägt blieben</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/tradeoff/advice.py"></location>
      <source>longer offcuts</source>
      <translation>längere Reststücke</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/tradeoff/advice.py"></location>
      <source>for {n} more setups</source>
      <extracomment>Singular: for {n} more setup</extracomment>
      <translation>
        <numerusform>bei {n} Rüstvorgang mehr</numerusform>
        <numerusform>bei {n} Rüstvorgängen mehr</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/tradeoff/advice.py"></location>
      <source>for more material</source>
      <translation>bei mehr Material</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/tradeoff/advice.py"></location>
      <source>The usual two-stage way, with patterns first and their order afterwards: {figures}.</source>
      <translation>Der übliche zweistufige Weg, erst die Schnittmuster und dann ihre Reihenfolge: {figures}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/tradeoff/chart.py"></location>
      <source>Material against stacks</source>
      <translation>Material und Stapel im Vergleich</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/tradeoff/chart.py"></location>
      <source>Stacks open at once</source>
      <translation>Zugleich offene Stapel</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/tradeoff/dialog.py"></location>
      <source>These plans are by the method “{method}”.</source>
      <translation>Diese Pläne stammen von der Methode „{method}“.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/tradeoff/dialog.py"></location>
      <source>Looking for the best plan for each number of stacks…</source>
      <translation>Für jede Stapelzahl wird der beste Plan gesucht…</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/tradeoff/dialog.py"></location>
      <source>Use this plan</source>
      <translation>Diesen Plan verwenden</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/tradeoff/dialog.py"></location>
      <source>The search was stopped, so there may be better plans than these.</source>
      <translation>Die Suche wurde gestoppt, es kann also bessere Pläne geben.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/tradeoff/dialog.py"></location>
      <source>Click a point to make it the current plan.</source>
      <translation>Klicken Sie auf einen Punkt, um diesen Plan zu verwenden.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/tradeoff/dialog.py"></location>
      <source>There is no two-stage plan to compare. {reason}</source>
      <translation>Es gibt keinen zweistufigen Plan zum Vergleich. {reason}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/tradeoff/dialog.py"></location>
      <source>This is now the current plan: {figures}.</source>
      <translation>Das ist jetzt der aktuelle Plan: {figures}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/tradeoff/dialog.py"></location>
      <source>The room for stacks is now set to {stacks}.</source>
      <translation>Die Stapelplätze stehen jetzt auf {stacks}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/tradeoff/search.py"></location>
      <source>That method cannot plan with “{setting}”.</source>
      <translation>Diese Methode kann nicht mit „{setting}“ planen.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/tradeoff/symbols.py"></location>
      <source>Current plan</source>
      <translation>Aktueller Plan</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/tradeoff/symbols.py"></location>
      <source>Two-stage plan</source>
      <translation>Zweistufig</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/tradeoff/symbols.py"></location>
      <source>Plan and its setups</source>
      <translation>Plan und seine Rüstvorgänge</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/tradeoff/table.py"></location>
      <source>Plans found</source>
      <translation>Gefundene Pläne</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/tradeoff/table.py"></location>
      <source>Needs more room</source>
      <translation>Platz fehlt</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/tradeoff/table.py"></location>
      <source>Leaves more uncut</source>
      <translation>Sägt weniger</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/welcome.py"></location>
      <source>The least material, within the stacks that you have room for.</source>
      <translation>Möglichst wenig Material und nie mehr Stapel, als Platz haben.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/welcome.py"></location>
      <source>Or drop a file on this window.</source>
      <translation>Oder ziehen Sie eine Datei in dieses Fenster.</translation>
    </message>
    <message>
      <location filename="../../solver/api.py"></location>
      <source>The time limit cannot be less than 0.</source>
      <translation>Das Zeitlimit darf nicht kleiner als 0 sein.</translation>
    </message>
    <message>
      <location filename="../../solver/api.py"></location>
      <source>The number of iterations must be 1 or more.</source>
      <translation>Die Zahl der Iterationen muss mindestens 1 sein.</translation>
    </message>
    <message>
      <location filename="../../solver/api.py"></location>
      <source>The {method} method cannot put urgent work first. Use the integrated method.</source>
      <translation>Die Methode {method} kann Dringendes nicht vorziehen. Verwenden Sie die Methode integrated.</translation>
    </message>
    <message>
      <location filename="../../solver/api.py"></location>
      <source>The {method} method cannot prefer longer offcuts. Use the integrated method.</source>
      <translation>Die Methode {method} kann längere Reststücke nicht bevorzugen. Verwenden Sie die Methode integrated.</translation>
    </message>
    <message>
      <location filename="../../solver/checker.py"></location>
      <source>Step {step} is empty or names something not in the job.</source>
      <translation>Schritt {step} ist leer oder nennt etwas, das nicht zum Job gehört.</translation>
    </message>
    <message>
      <location filename="../../solver/checker.py"></location>
      <source>Step {step} mixes materials.</source>
      <translation>Schritt {step} mischt Materialien.</translation>
    </message>
    <message>
      <location filename="../../solver/checker.py"></location>
      <source>Step {step} has too many pieces on one bar.</source>
      <translation>Schritt {step} hat zu viele Stücke auf einer Stange.</translation>
    </message>
    <message>
      <location filename="../../solver/checker.py"></location>
      <source>Step {step} turns a piece that may not be turned.</source>
      <translation>Schritt {step} wendet ein Stück, das nicht gewendet werden darf.</translation>
    </message>
    <message>
      <location filename="../../solver/checker.py"></location>
      <source>Step {step} does not fit its bar.</source>
      <translation>Schritt {step} passt nicht auf seine Stange.</translation>
    </message>
    <message>
      <location filename="../../solver/checker.py"></location>
      <source>Step {step} leaves too little for the clamp.</source>
      <translation>Schritt {step} lässt zu wenig zum Spannen übrig.</translation>
    </message>
    <message>
      <location filename="../../solver/checker.py"></location>
      <source>Step {step} misstates its rest.</source>
      <translation>Schritt {step} gibt seinen Rest falsch an.</translation>
    </message>
    <message>
      <location filename="../../solver/checker.py"></location>
      <source>Step {step} misstates the shape of a piece.</source>
      <translation>Schritt {step} gibt die Form eines Stücks falsch an.</translation>
    </message>
    <message>
      <location filename="../../solver/checker.py"></location>
      <source>In step {step}, a cut runs into a piece.</source>
      <translation>In Schritt {step} läuft ein Schnitt in ein Stück.</translation>
    </message>
    <message>
      <location filename="../../solver/checker.py"></location>
      <source>The plan takes more bars than stock line {line} has.</source>
      <translation>Der Plan braucht mehr Stangen, als Bestandszeile {line} hat.</translation>
    </message>
    <message>
      <location filename="../../solver/checker.py"></location>
      <source>The plan misstates its cost.</source>
      <translation>Der Plan gibt seine Kosten falsch an.</translation>
    </message>
    <message>
      <location filename="../../solver/checker.py"></location>
      <source>The list of uncut parts names something not in the job.</source>
      <translation>Die Liste der nicht gesägten Teile nennt etwas, das nicht zum Job gehört.</translation>
    </message>
    <message>
      <location filename="../../solver/checker.py"></location>
      <source>Part line {line} gets {cut} of its {ordered} pieces.</source>
      <translation>Teilezeile {line} erhält {cut} von {ordered} Stück.</translation>
    </message>
    <message>
      <location filename="../../solver/checker.py"></location>
      <source>Step {step} sends pieces to the wrong place.</source>
      <translation>Schritt {step} legt Stücke auf den falschen Platz.</translation>
    </message>
    <message>
      <location filename="../../solver/checker.py"></location>
      <source>The plan needs {peak} stacks at once, but there is only room for {limit}.</source>
      <translation>Der Plan braucht {peak} Stapel zugleich, es ist aber nur Platz für {limit}.</translation>
    </message>
    <message>
      <location filename="../../solver/checker.py"></location>
      <source>The plan misstates its stacks.</source>
      <translation>Der Plan gibt seine Stapel falsch an.</translation>
    </message>
    <message>
      <location filename="../../solver/checker.py"></location>
      <source>Step {step} comes before more urgent work.</source>
      <translation>Schritt {step} kommt vor dringenderer Arbeit.</translation>
    </message>
    <message>
      <location filename="../../solver/cutgen.py"></location>
      <source>The class must be from 1 to 12.</source>
      <translation>Die Klasse muss zwischen 1 und 12 liegen.</translation>
    </message>
    <message>
      <location filename="../../solver/cutgen.py"></location>
      <source>The index must be 1 or more.</source>
      <translation>Der Index muss mindestens 1 sein.</translation>
    </message>
    <message>
      <location filename="../../solver/cutgen.py"></location>
      <source>The seed must be from 1 to 2,147,483,646.</source>
      <translation>Der Startwert muss zwischen 1 und 2.147.483.646 liegen.</translation>
    </message>
    <message>
      <location filename="../../solver/job.py"></location>
      <source>Each detail of a part must be a text under a header of its own.</source>
      <translation>Jedes Detail eines Teils muss ein Text unter einem eigenen Spaltentitel sein.</translation>
    </message>
    <message>
      <location filename="../../solver/job.py"></location>
      <source>A due date must be a date.</source>
      <translation>Der Termin muss ein Datum sein.</translation>
    </message>
    <message>
      <location filename="../../solver/job.py"></location>
      <source>A cost must be from 0 to 1,000,000,000,000.</source>
      <translation>Kosten müssen zwischen 0 und 1.000.000.000.000 liegen.</translation>
    </message>
    <message>
      <location filename="../../solver/job.py"></location>
      <source>The order has no parts.</source>
      <translation>Der Auftrag hat keine Teile.</translation>
    </message>
    <message>
      <location filename="../../solver/job.py"></location>
      <source>An order can have at most 50,000 part lines.</source>
      <translation>Ein Auftrag darf höchstens 50.000 Teilezeilen haben.</translation>
    </message>
    <message>
      <location filename="../../solver/job.py"></location>
      <source>The material table has {material} more than once.</source>
      <translation>Die Materialtabelle enthält {material} mehr als einmal.</translation>
    </message>
    <message>
      <location filename="../../solver/job.py"></location>
      <source>Part line {line} is too short for its angles: at the height of its material, its two ends would cross.</source>
      <translation>Teilezeile {line} ist zu kurz für ihre Winkel: Bei der Höhe ihres Materials würden sich die beiden Enden kreuzen.</translation>
    </message>
    <message>
      <location filename="../../solver/job.py"></location>
      <source>The clamp leaves nothing to cut, even of the longest bars, those of stock line {line}.</source>
      <translation>Die Spannlänge lässt nichts zu sägen übrig, selbst bei den längsten Stangen, denen aus Bestandszeile {line}.</translation>
    </message>
    <message>
      <location filename="../../solver/job.py"></location>
      <source>{open} stacks are already open, but there is only room for {limit}.</source>
      <translation>Es sind schon {open} Stapel offen, es ist aber nur Platz für {limit}.</translation>
    </message>
    <message>
      <location filename="../../solver/linear/milp.py"></location>
      <source>The milp method takes at most {most} part lines of one material, or of materials that share stacks. Use the integrated method.</source>
      <translation>Die Methode milp nimmt höchstens {most} Teilezeilen eines Materials oder von Materialien mit gemeinsamen Stapeln. Verwenden Sie die Methode integrated.</translation>
    </message>
    <message>
      <location filename="../../solver/linear/milp.py"></location>
      <source>The milp method cannot plan a job whose stock runs short, or nearly so. Use the integrated method.</source>
      <translation>Die Methode milp kann keinen Job planen, dessen Bestand nicht oder nur knapp reicht. Verwenden Sie die Methode integrated.</translation>
    </message>
    <message>
      <location filename="../../solver/linear/two_stage.py"></location>
      <source>The two-stage method takes at most 2,000 part lines of one material. Use the integrated method.</source>
      <translation>Die zweistufige Methode nimmt höchstens 2.000 Teilezeilen eines Materials. Verwenden Sie die Methode integrated.</translation>
    </message>
    <message>
      <location filename="../../solver/linear/two_stage.py"></location>
      <source>The two-stage plan needs {peak} stacks at once, but there is only room for {limit}. Use the integrated method.</source>
      <translation>Der zweistufige Plan braucht {peak} Stapel zugleich, es ist aber nur Platz für {limit}. Verwenden Sie die Methode integrated.</translation>
    </message>
    <message>
      <location filename="../../solver/settings.py"></location>
      <source>The kerf and the trims must be from 0 to 1 km.</source>
      <translation>Schnittbreite, Anschnitt und Endschnitt müssen zwischen 0 und 1 km liegen.</translation>
    </message>
    <message>
      <location filename="../../solver/settings.py"></location>
      <source>There must be room for at least 1 stack.</source>
      <translation>Es muss Platz für mindestens 1 Stapel sein.</translation>
    </message>
    <message>
      <location filename="../../solver/settings.py"></location>
      <source>A bar must be allowed at least 1 piece.</source>
      <translation>Je Stange muss mindestens 1 Stück erlaubt sein.</translation>
    </message>
    <message>
      <location filename="../../solver/settings.py"></location>
      <source>The surplus must be from 0 to 1,000 percent.</source>
      <translation>Die Mehrmenge muss zwischen 0 und 1.000 Prozent liegen.</translation>
    </message>
    <message>
      <location filename="../../solver/settings.py"></location>
      <source>The clamp must be from 0 to 1 km.</source>
      <translation>Die Spannlänge muss zwischen 0 und 1 km liegen.</translation>
    </message>
    <message>
      <location filename="../../solver/settings.py"></location>
      <source>A height must be more than 0 and at most 1 km.</source>
      <translation>Eine Höhe muss größer als 0 sein und darf höchstens 1 km betragen.</translation>
    </message>
    <message>
      <location filename="../../solver/settings.py"></location>
      <source>A setting that is either on or off must be True or False.</source>
      <translation>Eine Einstellung, die nur an oder aus sein kann, muss True oder False sein.</translation>
    </message>
  </context>
</TS>
