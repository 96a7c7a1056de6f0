<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es" sourcelanguage="en_GB">
  <context>
    <name>CutStack</name>
    <message>
      <location filename="../../cutstack_gui/cutting/around_locks.py"></location>
      <source>No plan was found that keeps the locked steps and puts urgent work first. Unlock them, and optimise again.</source>
      <translation>No se encontró ningún plan que conserve los pasos bloqueados y ponga lo urgente primero. Desbloquéelos y vuelva a optimizar.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/cutting/by_hand.py"></location>
      <source>Step {step} is already cut.</source>
      <translation>El paso {step} ya está cortado.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/cutting/by_hand.py"></location>
      <source>Step {step} is locked.</source>
      <translation>El paso {step} está bloqueado.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/cutting/by_hand.py"></location>
      <source>This step has only one bar.</source>
      <translation>Este paso tiene una sola barra.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/cutting/by_hand.py"></location>
      <source>This step is being cut. Take its other bars out of the run first.</source>
      <translation>Este paso se está cortando. Separe primero sus demás barras de la serie.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/cutting/by_hand.py"></location>
      <source>It cannot come before bars that are already cut.</source>
      <translation>No puede ir antes de barras que ya están cortadas.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/cutting/by_hand.py"></location>
      <source>These two pieces are the same.</source>
      <translation>Estas dos piezas son iguales.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/cutting/by_hand.py"></location>
      <source>More urgent work would have to wait for it.</source>
      <translation>Haría esperar a un trabajo más urgente.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/cutting/changed_pages.py"></location>
      <source>Unnamed material</source>
      <translation>Material sin nombre</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/cutting/locks.py"></location>
      <source>Step {step} is locked, but cannot be kept. {reason}</source>
      <translation>El paso {step} está bloqueado, pero no se puede conservar. {reason}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/cutting/locks.py"></location>
      <source>One of its parts is no longer in the order.</source>
      <translation>Una de sus piezas ya no está en el pedido.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/cutting/locks.py"></location>
      <source>Its bar is no longer in the stock.</source>
      <translation>Su barra ya no está en las existencias.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/cutting/locks.py"></location>
      <source>It cuts more pieces than are still needed.</source>
      <translation>Corta más piezas de las que aún hacen falta.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/cutting/objections.py"></location>
      <source>It needs a second stack.</source>
      <translation>Hace falta una segunda pila.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/cutting/objections.py"></location>
      <source>It needs a third stack.</source>
      <translation>Hace falta una tercera pila.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/cutting/objections.py"></location>
      <source>It needs a fourth stack.</source>
      <translation>Hace falta una cuarta pila.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/cutting/objections.py"></location>
      <source>It needs a fifth stack.</source>
      <translation>Hace falta una quinta pila.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/cutting/objections.py"></location>
      <source>It needs a sixth stack.</source>
      <translation>Hace falta una sexta pila.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/cutting/objections.py"></location>
      <source>It needs a seventh stack.</source>
      <translation>Hace falta una séptima pila.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/cutting/objections.py"></location>
      <source>It needs an eighth stack.</source>
      <translation>Hace falta una octava pila.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/cutting/objections.py"></location>
      <source>That bar is of another material.</source>
      <translation>Esa barra es de otro material.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/cutting/objections.py"></location>
      <source>Its pieces may not be turned.</source>
      <translation>Sus piezas no se pueden girar.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/cutting/objections.py"></location>
      <source>It is {length} too long.</source>
      <translation>Se excede en {length}.</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/cutting/objections.py"></location>
      <source>A bar takes only {n} pieces.</source>
      <extracomment>Singular: A bar takes only {n} piece.</extracomment>
      <translation>
        <numerusform>Una barra solo admite {n} pieza.</numerusform>
        <numerusform>Una barra solo admite {n} piezas.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/cutting/objections.py"></location>
      <source>It needs {n} bars more than there are of that length.</source>
      <extracomment>Singular: It needs {n} bar more than there is of that length.</extracomment>
      <translation>
        <numerusform>Hace falta {n} barra más de las que hay de esa longitud.</numerusform>
        <numerusform>Hacen falta {n} barras más de las que hay de esa longitud.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/cutting/objections.py"></location>
      <source>It needs {stacks} stacks, and there is room for {limit}.</source>
      <translation>Hacen falta {stacks} pilas, y hay espacio para {limit}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/cutting/replanning.py"></location>
      <source>Part “{name}”</source>
      <translation>Pieza «{name}»</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/cutting/replanning.py"></location>
      <source>{n} pieces of {part} are cut, but no longer in the order. Set them aside.</source>
      <extracomment>Singular: {n} piece of {part} is cut, but no longer in the order. Set it aside.</extracomment>
      <translation>
        <numerusform>{n} pieza de {part} está cortada, pero ya no figura en el pedido. Apártela.</numerusform>
        <numerusform>{n} piezas de {part} están cortadas, pero ya no figuran en el pedido. Apártelas.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/cutting/replanning.py"></location>
      <source>{n} pieces that were cut as {old} count towards {new}.</source>
      <extracomment>Singular: {n} piece that was cut as {old} counts towards {new}.</extracomment>
      <translation>
        <numerusform>{n} pieza cortada como {old} cuenta para {new}.</numerusform>
        <numerusform>{n} piezas cortadas como {old} cuentan para {new}.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/cutting/replanning.py"></location>
      <source>{n} bars of {stock} are already used, and come off the count in the stock table.</source>
      <extracomment>Singular: {n} bar of {stock} is already used, and comes off the count in the stock table.</extracomment>
      <translation>
        <numerusform>{n} barra de {stock} ya se usó y se descuenta de la tabla de existencias.</numerusform>
        <numerusform>{n} barras de {stock} ya se usaron y se descuentan de la tabla de existencias.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/cutting/replay.py"></location>
      <source>What is recorded as already cut does not match this order.</source>
      <translation>Lo que consta como ya cortado no coincide con este pedido.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/dates.py"></location>
      <source>{day} {month} {year}</source>
      <translation>{day} {month} {year}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/dates.py"></location>
      <source>“{text}” is not a date. Type it like 2031-03-24.</source>
      <translation>«{text}» no es una fecha. Escríbala como 2031-03-24.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/dates.py"></location>
      <source>“{text}” could be two different days. Type it like 2031-03-24.</source>
      <translation>«{text}» puede ser dos fechas distintas. Escríbala como 2031-03-24.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/conflicts.py"></location>
      <source>At a height of {height}, these angles need a length of at least {least}, or the two ends would cross.</source>
      <translation>Con una altura de {height}, estos ángulos necesitan una longitud de al menos {least}; si no, los dos extremos se cruzarían.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/conflicts.py"></location>
      <source>A clamp of {clamp} leaves nothing to cut from the longest bar, which is {bar}.</source>
      <translation>Una mordaza de {clamp} no deja nada que cortar de la barra más larga, que mide {bar}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/conflicts.py"></location>
      <source>This material is in row {row} already.</source>
      <translation>Este material ya está en la fila {row}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/conflicts.py"></location>
      <source>A price per {measure} needs the material's weight.</source>
      <translation>Un precio por {measure} necesita el peso del material.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/conflicts.py"></location>
      <source>Mitres are not nested, since no height is given.</source>
      <translation>Los ingletes no se encajan, porque falta la altura.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/conflicts.py"></location>
      <source>The mitres of {materials} are not nested, since no height is given.</source>
      <translation>Los ingletes de {materials} no se encajan, porque falta la altura.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/draft.py"></location>
      <source>{table}, row {row}, {column}: {cause}</source>
      <translation>{table}, fila {row}, {column}: {cause}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/fields.py"></location>
      <source>This must be filled in.</source>
      <translation>Hay que rellenar este campo.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/fields.py"></location>
      <source>Type this again.</source>
      <translation>Vuelva a escribir este valor.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/fields.py"></location>
      <source>Choose this again.</source>
      <translation>Vuelva a elegir este valor.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/fields.py"></location>
      <source>Type a number from {least} to {most}.</source>
      <translation>Escriba un número de {least} a {most}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/fields.py"></location>
      <source>A length must be more than 0 and at most 1 km.</source>
      <translation>La longitud debe ser mayor que 0 y de 1 km como máximo.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/fields.py"></location>
      <source>Type a whole number from {least} to {most}.</source>
      <translation>Escriba un número entero de {least} a {most}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/fields.py"></location>
      <source>An angle must be from 10 to 170 degrees. 90 is square.</source>
      <translation>El ángulo debe estar entre 10 y 170 grados. 90 es recto.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/fields.py"></location>
      <source>A priority must be a whole number, 1 or more. 1 is first.</source>
      <translation>La prioridad debe ser un número entero, 1 o más. 1 va primero.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/length_lists.py"></location>
      <source>“{text}” is not a length.</source>
      <translation>«{text}» no es una longitud.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/length_lists.py"></location>
      <source>“{text}” could be one length or two. Put a semicolon between lengths, and a point before decimals.</source>
      <translation>«{text}» puede ser una longitud o dos. Ponga punto y coma entre las longitudes, y un punto antes de los decimales.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/material_fields.py"></location>
      <source>“{text}” is not a weight in kg/m or lb/ft.</source>
      <translation>«{text}» no es un peso en kg/m ni en lb/ft.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/material_fields.py"></location>
      <source>A weight must be more than 0 and at most 1,000,000 kg a metre.</source>
      <translation>El peso debe ser mayor que 0 y de 1.000.000 kg por metro como máximo.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/material_fields.py"></location>
      <source>“{text}” is neither yes nor no.</source>
      <translation>«{text}» no es ni sí ni no.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/material_fields.py"></location>
      <source>yes</source>
      <translation>sí</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/material_fields.py"></location>
      <source>no</source>
      <translation>no</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/material_fields.py"></location>
      <source>bar</source>
      <translation>barra</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/material_fields.py"></location>
      <source>A price is per one of {choices}, not “{text}”.</source>
      <translation>El precio va por una de estas unidades: {choices}. «{text}» no es una de ellas.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/material_schema.py"></location>
      <source>Material</source>
      <translation>Material</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/material_schema.py"></location>
      <source>As orders name it. Capitals and spaces do not matter.</source>
      <translation>Como lo nombran los pedidos. No importan las mayúsculas ni los espacios.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/material_schema.py"></location>
      <source>The height across the mitre. Nesting needs it.</source>
      <translation>La altura que atraviesa el inglete. Hace falta para encajar.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/material_schema.py"></location>
      <source>Turn</source>
      <translation>Girar</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/material_schema.py"></location>
      <source>Yes, if a piece may lie upside down or end for end.</source>
      <translation>Sí, si una pieza puede ir boca abajo o con los extremos invertidos.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/material_schema.py"></location>
      <source>Weight</source>
      <translation>Peso</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/material_schema.py"></location>
      <source>Per length. You can add a unit: 2.4 kg/m, 1.6 lb/ft.</source>
      <translation>Por longitud. Puede añadir una unidad: 2,4 kg/m, 1,6 lb/ft.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/material_schema.py"></location>
      <source>Bar lengths</source>
      <translation>Longitudes de barra</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/material_schema.py"></location>
      <source>The lengths that you buy, such as 6000; 6500. They become each new job's stock.</source>
      <translation>Las longitudes que compra, como 6000; 6500. Pasan a ser las existencias de cada trabajo nuevo.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/material_schema.py"></location>
      <source>Price</source>
      <translation>Precio</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/material_schema.py"></location>
      <source>A price per bar is that of the first length. The others cost in proportion.</source>
      <translation>Un precio por barra es el de la primera longitud. Las demás cuestan en proporción.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/material_schema.py"></location>
      <source>Per</source>
      <translation>Por</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/material_schema.py"></location>
      <source>What the price is for: a bar, or one m, ft, kg, t or lb.</source>
      <translation>A qué corresponde el precio: a una barra, o a 1 m, ft, kg, t o lb.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/odd_lengths.py"></location>
      <source>{name}: {length} is unusually large.</source>
      <translation>{name}: {length} es más de lo habitual.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/odd_lengths.py"></location>
      <source>{name}: {length} is unusually small.</source>
      <translation>{name}: {length} es menos de lo habitual.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/odd_lengths.py"></location>
      <source>Did you mean {length}?</source>
      <translation>¿Quiso decir {length}?</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/rack_schema.py"></location>
      <source>As in the orders. Leave it empty for parts that name no material.</source>
      <translation>Como en los pedidos. Déjelo en blanco para piezas que no indican material.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/rack_schema.py"></location>
      <source>Count</source>
      <translation>Cantidad</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/rack_schema.py"></location>
      <source>Bars on hand. Leave it empty for bars that are bought as needed.</source>
      <translation>Barras disponibles. Déjelo en blanco si se compran según hagan falta.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/rack_schema.py"></location>
      <source>As needed</source>
      <translation>Sin límite</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/rack_schema.py"></location>
      <source>Cost of one bar</source>
      <translation>Costo por barra</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/rack_schema.py"></location>
      <source>Optional, and for new bars only.</source>
      <translation>Opcional, y solo para barras nuevas.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/rows.py"></location>
      <source>Materials</source>
      <translation>Materiales</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/rows.py"></location>
      <source>Parts</source>
      <translation>Piezas</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/rows.py"></location>
      <source>Stock</source>
      <translation>Existencias</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/rush.py"></location>
      <source>Marked rush</source>
      <translation>Máxima urgencia</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/rush.py"></location>
      <source>x (was priority {priority})</source>
      <translation>x (antes prioridad {priority})</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>The angle inside the piece, between this end and its bottom edge. 90 is square, and a frame's mitres are 45 and 45. The length is from tip to tip.</source>
      <translation>El ángulo interior de la pieza, entre este extremo y su borde inferior. 90 es recto, y los ingletes de un marco son 45 y 45. La longitud es de punta a punta.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>Part</source>
      <translation>Pieza</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>Length</source>
      <translation>Longitud</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>The finished length. You can add a unit: 2.4 m, 4' 7 3/4".</source>
      <translation>La longitud final. Puede añadir la unidad: 2,4 m, 4' 7 3/4".</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>Quantity</source>
      <translation>Cant.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>Parts of different materials never share a bar.</source>
      <translation>Las piezas de materiales distintos nunca comparten barra.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>Order</source>
      <translation>Pedido</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>The customer's order, if parts are to be stacked by order.</source>
      <translation>El pedido del cliente, si las piezas se apilan por pedido.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>Left angle</source>
      <translation>Ángulo izq.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>Right angle</source>
      <translation>Ángulo der.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>Priority</source>
      <translation>Prioridad</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>1 is the most urgent. Empty comes last.</source>
      <translation>1 es lo más urgente. En blanco va al final.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>Due date</source>
      <translation>Entrega</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>The day by which the part is needed. You can always type it like 2031-03-24.</source>
      <translation>El día para el que se necesita la pieza. Siempre puede escribirlo como 2031-03-24.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>Details</source>
      <translation>Detalles</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>Bars</source>
      <translation>Barras</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>How many bars there are. Empty means as many as needed.</source>
      <translation>Cuántas barras hay. En blanco: las que hagan falta.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>no limit</source>
      <translation>sin límite</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>Cost</source>
      <translation>Costo</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>What one bar costs. If it is empty, its length counts as cost.</source>
      <translation>Lo que cuesta una barra. En blanco, su longitud cuenta como costo.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>Empty means that every material comes in this length.</source>
      <translation>En blanco: todos los materiales vienen en esta longitud.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>any</source>
      <translation>cualquiera</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>Offcut</source>
      <translation>Retal</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>Tick this for a rest that was kept from an earlier job.</source>
      <translation>Márquelo si es un sobrante guardado de un trabajo anterior.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>Location</source>
      <translation>Ubicación</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>Where the bars lie, such as a bay or a shelf.</source>
      <translation>Dónde están las barras, por ejemplo una nave o un estante.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>Lot</source>
      <translation>Lote</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>The lot or heat number of the bars. Their offcuts keep it.</source>
      <translation>El número de lote o de colada de las barras. Sus retales lo conservan.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>Unit</source>
      <translation>Unidad</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>Lengths are shown in this unit, and numbers that you type are read in it.</source>
      <translation>Las longitudes se muestran en esta unidad, y los números que escriba se leen en ella.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>Kerf</source>
      <translation>Ancho de corte</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>The width that the blade takes out with each cut.</source>
      <translation>El ancho que se lleva la hoja en cada corte.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>Start trim</source>
      <translation>Despunte inicial</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>What is cut off the start of each bar to square it, saw cut included.</source>
      <translation>Lo que se corta al inicio de cada barra para escuadrarla, incluido el corte de la sierra.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>End trim</source>
      <translation>Despunte final</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>What is lost at the far end of each bar, for instance in the clamp.</source>
      <translation>Lo que se pierde al final de cada barra, por ejemplo en la mordaza.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>Room for stacks</source>
      <translation>Espacio para pilas</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>How many unfinished stacks fit beside the saw at once. A plan never needs more.</source>
      <translation>Cuántas pilas sin terminar caben a la vez junto a la sierra. Un plan nunca necesita más.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>No limit</source>
      <translation>Sin límite</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>A stack holds</source>
      <translation>Cada pila lleva</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>Which pieces may be put on the same stack.</source>
      <translation>Qué piezas pueden ir en la misma pila.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>One part</source>
      <translation>Un tipo de pieza</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>One length</source>
      <translation>Una longitud</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>One order</source>
      <translation>Un pedido</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>Pieces per bar</source>
      <translation>Piezas por barra</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>The most pieces from one bar or roll, if the machine has a limit.</source>
      <translation>El máximo de piezas de una barra o rollo, si la máquina tiene un límite.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>Surplus</source>
      <translation>Excedente</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>How many percent more of a part may be cut, where that gives a better plan.</source>
      <translation>Qué porcentaje de más se puede cortar de una pieza, si así sale un plan mejor.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>Setup cost</source>
      <translation>Costo por ajuste</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>What it costs to set the saw for a new step, counted like the cost of a bar. The higher it is, the fewer steps you get.</source>
      <translation>Lo que cuesta ajustar la sierra para un paso nuevo, contado como el costo de una barra. Cuanto más alto, menos pasos.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>Keep offcuts from</source>
      <translation>Retales desde</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>A rest of at least this length is kept. Shorter rests are scrap.</source>
      <translation>Un sobrante de al menos esta longitud se guarda. Los más cortos son desecho.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>keep none</source>
      <translation>no guardar</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>Clamp</source>
      <translation>Mordaza</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>How much of the bar must be left to hold after the last cut.</source>
      <translation>Cuánta barra debe quedar para sujetarla tras el último corte.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>Height</source>
      <translation>Altura</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>The height across the mitre, for each material that has none of its own.</source>
      <translation>La altura que atraviesa el inglete, para cada material que no tenga la suya.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>not given</source>
      <translation>sin indicar</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>Pieces may be turned</source>
      <translation>Permitir girar piezas</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>A piece may lie upside down or end for end, unless its material says otherwise.</source>
      <translation>Una pieza puede ir boca abajo o con los extremos invertidos, salvo que su material indique otra cosa.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>Nest mitres</source>
      <translation>Encajar ingletes</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>Mitred pieces close up, so that parallel ends share one cut. It needs the material's height. A double-head saw shares no cuts.</source>
      <translation>Las piezas a inglete se juntan, de modo que los extremos paralelos comparten un corte. Hace falta la altura del material. Una sierra de doble cabezal no comparte cortes.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>At equal cost</source>
      <translation>A igual costo</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>What decides between plans that cost the same.</source>
      <translation>Lo que decide entre planes que cuestan lo mismo.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>Fewer setups</source>
      <translation>Menos ajustes</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>Longer offcuts</source>
      <translation>Retales largos</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>Urgent work first</source>
      <translation>Lo urgente primero</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>Cut by priority, and then by due date. Later work may fill up the bars.</source>
      <translation>Cortar por prioridad y luego por fecha de entrega. Las piezas menos urgentes pueden completar las barras.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/files.py"></location>
      <source>{file} could not be saved. {cause}</source>
      <translation>No se pudo guardar {file}. {cause}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/files.py"></location>
      <source>A folder has that name. Choose another name.</source>
      <translation>Ya hay una carpeta con ese nombre. Elija otro nombre.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/files.py"></location>
      <source>The file is read-only. Choose another name.</source>
      <translation>El archivo es de solo lectura. Elija otro nombre.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/files.py"></location>
      <source>It is open in another program, such as Excel. Close it there and try again.</source>
      <translation>Está abierto en otro programa, como Excel. Ciérrelo allí y vuelva a intentarlo.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/files.py"></location>
      <source>The disk is full.</source>
      <translation>El disco está lleno.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/files.py"></location>
      <source>The folder does not exist.</source>
      <translation>La carpeta no existe.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/files.py"></location>
      <source>That folder cannot be written to. Choose another folder.</source>
      <translation>No se puede escribir en esa carpeta. Elija otra carpeta.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/files.py"></location>
      <source>That name is too long, or has characters that a file name cannot have.</source>
      <translation>El nombre es demasiado largo o tiene caracteres no válidos en un nombre de archivo.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/i18n.py"></location>
      <source>{number}%</source>
      <translation>{number} %</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/lengths.py"></location>
      <source>“{text}” is not a number.</source>
      <translation>«{text}» no es un número.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/lengths.py"></location>
      <source>“{text}” is less than 0.</source>
      <translation>«{text}» es menor que 0.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/lengths.py"></location>
      <source>A length cannot be negative, as “{text}” is.</source>
      <translation>«{text}» es negativo, y una longitud no puede serlo.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/lengths.py"></location>
      <source>A length can be at most 1 km, and “{text}” is more.</source>
      <translation>La longitud máxima es 1 km, y «{text}» la supera.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/book.py"></location>
      <source>There is nothing in it.</source>
      <translation>No contiene nada.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/book.py"></location>
      <source>There is no sheet “{name}” with anything in it. The sheets are {names}.</source>
      <translation>No hay ninguna hoja «{name}» con contenido. Las hojas son {names}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/book.py"></location>
      <source>Sheet “{name}” has more than {most} lines, so it was not read as stock.</source>
      <translation>La hoja «{name}» tiene más de {most} líneas, así que no se leyó como existencias.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/book.py"></location>
      <source>Other sheets list parts too, and were not read: {names}.</source>
      <translation>Otras hojas también contienen piezas y no se leyeron: {names}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/cells.py"></location>
      <source>The formula {formula} was never calculated. Open the file in Excel and save it again.</source>
      <translation>La fórmula {formula} nunca se calculó. Abra el archivo en Excel y vuelva a guardarlo.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/cells.py"></location>
      <source>The cell holds the error {error}.</source>
      <translation>La celda contiene el error {error}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/cells.py"></location>
      <source>The cell holds a date, {date}. Excel turns entries such as 3/4 or 12.5 into dates: type the number again.</source>
      <translation>La celda contiene una fecha, {date}. Excel convierte entradas como 3/4 o 12.5 en fechas: vuelva a escribir el número.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/cells.py"></location>
      <source>The length is blank.</source>
      <translation>Falta la longitud.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/cells.py"></location>
      <source>The quantity is blank.</source>
      <translation>Falta la cantidad.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/cells.py"></location>
      <source>The quantity must be a whole number up to {most}, and “{text}” is not.</source>
      <translation>La cantidad debe ser un número entero hasta {most}, y «{text}» no lo es.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/detect/asking.py"></location>
      <source>Column {column} holds {values}.</source>
      <translation>La columna {column} contiene {values}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/detect/asking.py"></location>
      <source>Yes, cut them from different bars</source>
      <translation>Sí, cortar de barras distintas</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/detect/asking.py"></location>
      <source>No, they only name the parts</source>
      <translation>No, solo nombran las piezas</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/detect/asking.py"></location>
      <source>Are these different profiles?</source>
      <translation>¿Son perfiles distintos?</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/detect/asking.py"></location>
      <source>Are these different diameters?</source>
      <translation>¿Son diámetros distintos?</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/detect/asking.py"></location>
      <source>Are these different sizes of bar?</source>
      <translation>¿Son barras de distinta sección?</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/detect/asking.py"></location>
      <source>Each was taken as a material. Are these different profiles?</source>
      <translation>Cada valor se tomó como un material. ¿Son perfiles distintos?</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/detect/asking.py"></location>
      <source>No, they can share bars</source>
      <translation>No, pueden compartir barras</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/detect/asking.py"></location>
      <source>It is the length to cut</source>
      <translation>Es la longitud de corte</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/detect/asking.py"></location>
      <source>They are different bars</source>
      <translation>Son barras distintas</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/detect/asking.py"></location>
      <source>It is the quantity itself</source>
      <translation>Es la propia cantidad</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/detect/asking.py"></location>
      <source>Is each quantity to be multiplied by this?</source>
      <translation>¿Hay que multiplicar cada cantidad por este valor?</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/detect/asking.py"></location>
      <source>Yes, it counts the assemblies</source>
      <translation>Sí, cuenta los conjuntos</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/detect/asking.py"></location>
      <source>That is several times the length of the pieces that were read. Check the quantities.</source>
      <translation>Eso es varias veces la longitud de las piezas leídas. Revise las cantidades.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/detect/asking.py"></location>
      <source>Keep it as a detail</source>
      <translation>Dejar como detalle</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/detect/asking.py"></location>
      <source>Is this the quantity that is still to be cut?</source>
      <translation>¿Es esta la cantidad que falta por cortar?</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/detect/asking.py"></location>
      <source>Yes, cut this many</source>
      <translation>Sí, cortar esta cantidad</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/detect/asking.py"></location>
      <source>Cut both</source>
      <translation>Cortar ambas</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/detect/asking.py"></location>
      <source>Column {column} was taken as the length. Is this one to be cut instead?</source>
      <translation>La columna {column} se tomó como la longitud. ¿Hay que cortar esta en su lugar?</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/detect/asking.py"></location>
      <source>Yes, cut this length</source>
      <translation>Sí, cortar esta longitud</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/detect/asking.py"></location>
      <source>The lengths were taken from {taken}, but there are more, with quantities, in {others}. Which are to be cut?</source>
      <translation>Las longitudes se tomaron de {taken}, pero hay más, con cantidades, en {others}. ¿Cuáles hay que cortar?</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/detect/asking.py"></location>
      <source>Only {columns}</source>
      <translation>Solo {columns}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/detect/asking.py"></location>
      <source>All of them</source>
      <translation>Todas</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/detect/asking.py"></location>
      <source>This seems to describe mitres, but not in degrees. Check the parts' angles.</source>
      <translation>Parece describir ingletes, pero no en grados. Revise los ángulos de las piezas.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/detect/asking.py"></location>
      <source>Yes, at both ends</source>
      <translation>Sí, en ambos extremos</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/detect/asking.py"></location>
      <source>Yes, at one end</source>
      <translation>Sí, en un extremo</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/detect/asking.py"></location>
      <source>Are these mitre angles?</source>
      <translation>¿Son ángulos de inglete?</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/detect/asking.py"></location>
      <source>Columns {first} and {second} hold {values}. Are these the mitre angles of the two ends?</source>
      <translation>Las columnas {first} y {second} contienen {values}. ¿Son los ángulos de inglete de los dos extremos?</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/detect/asking.py"></location>
      <source>No, keep them as details</source>
      <translation>No, dejar como detalles</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/detect/asking.py"></location>
      <source>Yes, left and right</source>
      <translation>Sí, izquierdo y derecho</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/detect/columns.py"></location>
      <source>No known column headers were found, so the columns need to be confirmed.</source>
      <translation>No se encontraron encabezados conocidos, así que hay que confirmar las columnas.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/detect/figures.py"></location>
      <source>Which column holds the length to cut: {columns}?</source>
      <translation>¿Qué columna contiene la longitud de corte: {columns}?</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/detect/figures.py"></location>
      <source>Which column holds the quantity to cut: {columns}?</source>
      <translation>¿Qué columna contiene la cantidad a cortar: {columns}?</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/detect/question.py"></location>
      <source>{some} and more</source>
      <translation>{some} y más</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/detect/question.py"></location>
      <source>{some} and {last}</source>
      <translation>{some} y {last}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/detect/question.py"></location>
      <source>No, keep it as a detail</source>
      <translation>No, dejar como detalle</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/detect/shifted.py"></location>
      <source>The lines start with one cell more than the header has, so each header seems to belong to the column on its right.</source>
      <translation>Las líneas empiezan con una celda más que el encabezado, así que cada encabezado parece ser de la columna de su derecha.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/__init__.py"></location>
      <source>The file is damaged, incomplete or not a spreadsheet. Save it again as .xlsx or .csv.</source>
      <translation>El archivo está dañado, incompleto o no es una hoja de cálculo. Vuelva a guardarlo como .xlsx o .csv.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/__init__.py"></location>
      <source>A workbook can be at most {size} MB when unpacked.</source>
      <translation>Un libro puede ocupar como máximo {size} MB descomprimido.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/bvbs.py"></location>
      <source>Line {line} is a mesh, which is not cut from a bar.</source>
      <translation>La línea {line} es una malla, que no se corta de una barra.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/bvbs.py"></location>
      <source>Line {line} is a spiral, which is wound and not cut from a bar.</source>
      <translation>La línea {line} es una espiral, que se enrolla y no se corta de una barra.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/bvbs.py"></location>
      <source>Line {line} is a lattice girder, which is not cut from a bar.</source>
      <translation>La línea {line} es una celosía, que no se corta de una barra.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/bvbs.py"></location>
      <source>Line {line} is a spacer or another accessory, which is not cut from a bar.</source>
      <translation>La línea {line} es un separador u otro accesorio, que no se corta de una barra.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/bvbs.py"></location>
      <source>Diameter</source>
      <translation>Diámetro</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/bvbs.py"></location>
      <source>Grade</source>
      <translation>Calidad</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/bvbs.py"></location>
      <source>Drawing</source>
      <translation>Plano</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/bvbs.py"></location>
      <source>Revision</source>
      <translation>Revisión</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/bvbs.py"></location>
      <source>Bending</source>
      <translation>Doblado</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/bvbs.py"></location>
      <source>Mandrel</source>
      <translation>Mandril</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/bvbs.py"></location>
      <source>Couplers</source>
      <translation>Manguitos</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/bvbs.py"></location>
      <source>File</source>
      <translation>Archivo</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/bvbs.py"></location>
      <source>Line {line} ends without its checksum. Export the file again.</source>
      <translation>La línea {line} termina sin su suma de control. Vuelva a exportar el archivo.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/bvbs.py"></location>
      <source>The checksum of line {line} is {stated}, but should be {due}: the line was changed or damaged. Export the file again.</source>
      <translation>La suma de control de la línea {line} es {stated}, pero debería ser {due}: la línea se modificó o se dañó. Vuelva a exportar el archivo.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/bvbs.py"></location>
      <source>Line {line} should hold {expected} after @{letter}, but holds “{text}”.</source>
      <translation>La línea {line} debería contener {expected} después de @{letter}, pero contiene «{text}».</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/bvbs.py"></location>
      <source>the length</source>
      <translation>la longitud</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/bvbs.py"></location>
      <source>the quantity</source>
      <translation>la cantidad</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/bvbs.py"></location>
      <source>the diameter</source>
      <translation>el diámetro</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/bvbs.py"></location>
      <source>Line {line} is not a BVBS record: “{text}”.</source>
      <translation>La línea {line} no es un registro BVBS: «{text}».</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/bvbs.py"></location>
      <source>It holds no bars, only meshes, spirals or accessories.</source>
      <translation>No contiene barras, solo mallas, espirales o accesorios.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/bvbs.py"></location>
      <source>These files have no checksums, so damage would go unseen: {names}.</source>
      <translation>Estos archivos no tienen sumas de control, así que un daño pasaría inadvertido: {names}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/declared.py"></location>
      <source>The encoding of these files was guessed, so check their texts: {names}.</source>
      <translation>La codificación de estos archivos es una suposición, así que revise sus textos: {names}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/decoding.py"></location>
      <source>The file is damaged or incomplete.</source>
      <translation>El archivo está dañado o incompleto.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/decoding.py"></location>
      <source>The file does not name its encoding, and was read as {encoding}. If “{example}” looks wrong, save the file as CSV UTF-8.</source>
      <translation>El archivo no indica su codificación y se leyó como {encoding}. Si «{example}» se ve mal, guarde el archivo como CSV UTF-8.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/dstv.py"></location>
      <source>These parts are slanted across both the web and the flange. They are planned with square ends, and their angles are in the details: {names}.</source>
      <translation>Estas piezas van en ángulo tanto en el alma como en el ala. Se planifican con extremos rectos, y sus ángulos están en los detalles: {names}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/dstv.py"></location>
      <source>These parts have an end too sharp for a saw. They are planned with square ends, and their angles are in the details: {names}.</source>
      <translation>Estas piezas tienen un extremo demasiado agudo para una sierra. Se planifican con extremos rectos, y sus ángulos están en los detalles: {names}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/dstv.py"></location>
      <source>The contours of these parts show other ends than their headers state. They are planned with square ends, and their angles are in the details: {names}.</source>
      <translation>Los contornos de estas piezas muestran extremos distintos de los que indican sus encabezados. Se planifican con extremos rectos, y sus ángulos están en los detalles: {names}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/dstv.py"></location>
      <source>These parts have a length and a different saw length. The longer is planned, and the other is in the details: {names}.</source>
      <translation>Estas piezas tienen una longitud y una longitud de sierra distinta. Se planifica la mayor, y la otra está en los detalles: {names}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/dstv.py"></location>
      <source>The contours of these parts are longer than their stated length: {names}.</source>
      <translation>Los contornos de estas piezas superan la longitud indicada: {names}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/dstv.py"></location>
      <source>These files lack their last line, EN, and may be incomplete: {names}.</source>
      <translation>A estos archivos les falta la última línea, EN, y pueden estar incompletos: {names}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/dstv.py"></location>
      <source>These parts were skipped as plates, but their profile is a flat bar: {names}.</source>
      <translation>Estas piezas se omitieron por ser chapas, pero su perfil es una pletina: {names}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/dstv.py"></location>
      <source>These marks come more than once, and each is counted: {names}.</source>
      <translation>Estas marcas aparecen más de una vez, y se cuentan todas las veces: {names}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/dstv.py"></location>
      <source>These materials have mitres across the web and others across the flange, so their bars must be turned between cuts: {names}.</source>
      <translation>Estos materiales tienen unos ingletes en el alma y otros en el ala, así que hay que girar sus barras entre cortes: {names}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/dstv.py"></location>
      <source>Profile</source>
      <translation>Perfil</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/dstv.py"></location>
      <source>End cuts</source>
      <translation>Cortes de los extremos</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/dstv.py"></location>
      <source>Shorter length</source>
      <translation>Longitud menor</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/dstv.py"></location>
      <source>Phase</source>
      <translation>Fase</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/dstv.py"></location>
      <source>Remarks</source>
      <translation>Observaciones</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/dstv.py"></location>
      <source>web {left}° and {right}°</source>
      <translation>alma {left}° y {right}°</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/dstv.py"></location>
      <source>flange {left}° and {right}°</source>
      <translation>ala {left}° y {right}°</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/dstv.py"></location>
      <source>{file} is a plate, which is not cut from a bar.</source>
      <translation>{file} es una chapa, que no se corta de una barra.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/dstv.py"></location>
      <source>{file} was not read, and its part is missing. {cause}</source>
      <translation>No se leyó {file}, y falta su pieza. {cause}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/dstv.py"></location>
      <source>It holds only plates, which are not cut from bars.</source>
      <translation>Solo contiene chapas, que no se cortan de barras.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/dstv_file.py"></location>
      <source>It is not a DSTV file: it does not begin with the line ST.</source>
      <translation>No es un archivo DSTV: no empieza por la línea ST.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/dstv_file.py"></location>
      <source>Line {line} should hold {expected}, but holds “{text}”.</source>
      <translation>La línea {line} debería contener {expected}, pero contiene «{text}».</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/dstv_file.py"></location>
      <source>a number</source>
      <translation>un número</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/dstv_file.py"></location>
      <source>The file ends in the middle of its header.</source>
      <translation>El archivo termina en mitad de su encabezado.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/dstv_file.py"></location>
      <source>the profile</source>
      <translation>el perfil</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/dstv_file.py"></location>
      <source>a profile code such as I, U or M</source>
      <translation>un código de perfil como I, U o M</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/file_bytes.py"></location>
      <source>An order can be at most {size} MB.</source>
      <translation>Un pedido puede ocupar como máximo {size} MB.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/file_bytes.py"></location>
      <source>The file does not exist.</source>
      <translation>El archivo no existe.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/file_bytes.py"></location>
      <source>The file is locked by another program, or you may not read it.</source>
      <translation>Otro programa bloquea el archivo, o no tiene permiso para leerlo.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/file_bytes.py"></location>
      <source>The file cannot be read: {cause}</source>
      <translation>No se puede leer el archivo: {cause}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/foreign.py"></location>
      <source>It is made for printing, and is not a spreadsheet. Ask for the list as .xlsx or .csv, or copy its table and import that from the clipboard.</source>
      <translation>Está hecho para imprimir y no es una hoja de cálculo. Pida la lista en .xlsx o .csv, o copie su tabla e impórtela del portapapeles.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/foreign.py"></location>
      <source>Copy the table in it, and import that from the clipboard.</source>
      <translation>Copie la tabla que contiene e impórtela del portapapeles.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/foreign.py"></location>
      <source>Open it in its own program, and save it as .xlsx or .csv.</source>
      <translation>Ábralo en su propio programa y guárdelo como .xlsx o .csv.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/foreign.py"></location>
      <source>Export a cut list from the model or drawing, as .xlsx, .csv or DSTV files.</source>
      <translation>Exporte una lista de corte del modelo o del plano, como .xlsx, .csv o archivos DSTV.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/foreign.py"></location>
      <source>Export DSTV files instead, or a part list as .xlsx or .csv.</source>
      <translation>Exporte en su lugar archivos DSTV, o una lista de piezas en .xlsx o .csv.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/foreign.py"></location>
      <source>Export a BVBS file instead, or a bar list as .xlsx or .csv.</source>
      <translation>Exporte en su lugar un archivo BVBS, o una lista de barras en .xlsx o .csv.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/foreign.py"></location>
      <source>Export the list from its program as .xlsx or .csv.</source>
      <translation>Exporte la lista desde su programa como .xlsx o .csv.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/foreign.py"></location>
      <source>It is a picture. Ask for the list as .xlsx or .csv, or type it in.</source>
      <translation>Es una imagen. Pida la lista en .xlsx o .csv, o escríbala a mano.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/foreign.py"></location>
      <source>It is an archive. Unpack it, and open the order or the folder inside.</source>
      <translation>Es un archivo comprimido. Descomprímalo y abra el pedido o la carpeta que contiene.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/foreign.py"></location>
      <source>It is an e-mail. Save its attachment, and open that.</source>
      <translation>Es un correo electrónico. Guarde el adjunto y ábralo.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/foreign.py"></location>
      <source>It is a saved job, not an order. Open it under a name that ends in .cutstack.</source>
      <translation>Es un trabajo guardado, no un pedido. Ábralo con un nombre que termine en .cutstack.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/foreign.py"></location>
      <source>This file's format is {format}, which is not read as an order.</source>
      <translation>El formato de este archivo es {format}, que no se lee como pedido.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/foreign.py"></location>
      <source>This web page has no table in it.</source>
      <translation>Esta página web no contiene ninguna tabla.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/machine_files.py"></location>
      <source>There are both DSTV and BVBS files, such as {steel} and {rebar}. Import one kind, and then add the other.</source>
      <translation>Hay archivos DSTV y BVBS, como {steel} y {rebar}. Importe un tipo y luego añada el otro.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/machine_files.py"></location>
      <source>The folders inside it were not opened: {names}.</source>
      <translation>No se abrieron las subcarpetas: {names}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/machine_files.py"></location>
      <source>This folder holds no DSTV or BVBS files. Other orders are opened one by one.</source>
      <translation>Esta carpeta no contiene archivos DSTV ni BVBS. Los demás pedidos se abren uno por uno.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/machine_files.py"></location>
      <source>{file} is not a DSTV or BVBS file.</source>
      <translation>{file} no es un archivo DSTV ni BVBS.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/machine_files.py"></location>
      <source>These files may list parts too, and were not read: {names}.</source>
      <translation>Estos archivos también pueden contener piezas, y no se leyeron: {names}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/reports.py"></location>
      <source>The columns do not line up with their headers in row {row}. Check that each figure was read in its own column.</source>
      <translation>Las columnas no están alineadas con sus encabezados de la fila {row}. Compruebe que cada cifra se leyó en su columna.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/reports.py"></location>
      <source>These rows do not line up with the columns, and were not read as parts: {rows}.</source>
      <translation>Estas filas no están alineadas con las columnas, y no se leyeron como piezas: {rows}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/text.py"></location>
      <source>A total under a ruled line.</source>
      <translation>Un total bajo una raya.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/text.py"></location>
      <source>These rows have fewer figures than the others, which may have moved to another column: {rows}.</source>
      <translation>Estas filas tienen menos cifras que las demás, y puede que sus cifras hayan pasado a otra columna: {rows}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/materials/near_misses.py"></location>
      <source>The material table has “{like}”, but not “{material}”, which gets the saw's settings.</source>
      <translation>La tabla de materiales tiene «{like}», pero no «{material}», que toma la configuración de la sierra.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/materials/reading.py"></location>
      <source>A table can have at most {most} rows.</source>
      <translation>Una tabla puede tener como máximo {most} filas.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/materials/reading.py"></location>
      <source>No column is headed Material. A table of materials needs one.</source>
      <translation>Ninguna columna se titula Material. Una tabla de materiales necesita una.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/materials/reading.py"></location>
      <source>Give a material one row, with all its bar lengths in one cell.</source>
      <translation>Use una sola fila por material, con todas sus longitudes de barra en una celda.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/materials/reading.py"></location>
      <source>Column {column} of the materials was not understood, and was left out.</source>
      <translation>La columna {column} de los materiales no se entendió y se omitió.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/materials/reading.py"></location>
      <source>Column {column} of the materials states no unit, and was read in {unit}. If that is wrong, put the unit in its header.</source>
      <translation>La columna {column} de los materiales no indica unidad y se leyó en {unit}. Si no es así, ponga la unidad en su encabezado.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/materials/reading.py"></location>
      <source>The material has no name.</source>
      <translation>El material no tiene nombre.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/materials/workbook_sheet.py"></location>
      <source>Sheet “{name}”</source>
      <translation>Hoja «{name}»</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/materials/workbook_sheet.py"></location>
      <source>Sheet “{name}” was not read as a table of materials. {cause}</source>
      <translation>La hoja «{name}» no se leyó como tabla de materiales. {cause}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/materials/workbook_sheet.py"></location>
      <source>Sheet “{name}” was not read: it is no table of materials.</source>
      <translation>La hoja «{name}» no se leyó: no es una tabla de materiales.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/order.py"></location>
      <source>The file is protected by a password. Save a copy without one.</source>
      <translation>El archivo está protegido con contraseña. Guarde una copia sin ella.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/overruling.py"></location>
      <source>Column {column} is given two roles.</source>
      <translation>La columna {column} tiene dos funciones.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/overruling.py"></location>
      <source>Only one column can have the role {role}.</source>
      <translation>Solo una columna puede tener la función {role}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/overruling.py"></location>
      <source>“{entry}” in --columns is not understood. Each entry is a role and a column's letter, as in length=C. The roles are {roles}. There are also {choices}.</source>
      <translation>No se entiende «{entry}» en --columns. Cada entrada es una función y la letra de una columna, como en length=C. Las funciones son {roles}. También hay {choices}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/overruling.py"></location>
      <source>There is no column “{name}”.</source>
      <translation>No existe la columna «{name}».</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rack/reading.py"></location>
      <source>No column is headed Length. A table of stock needs one.</source>
      <translation>Ninguna columna se titula Longitud. Una tabla de existencias necesita una.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rack/reading.py"></location>
      <source>These sheets were not read: {names}.</source>
      <translation>No se leyeron estas hojas: {names}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rack/reading.py"></location>
      <source>These rows hold totals, and were left out: {rows}.</source>
      <translation>Estas filas contienen totales y se omitieron: {rows}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rack/reading.py"></location>
      <source>These rows are hidden or struck out, but were read: {rows}.</source>
      <translation>Estas filas están ocultas o tachadas, pero se leyeron: {rows}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rack/reading.py"></location>
      <source>These rows name no material, so their bars serve only parts that name none: {rows}.</source>
      <translation>Estas filas no indican material, así que sus barras solo sirven para piezas que tampoco lo indican: {rows}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rack/reading.py"></location>
      <source>Column {column} was not understood, and was left out.</source>
      <translation>La columna {column} no se entendió y se omitió.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rack/reading.py"></location>
      <source>This row has more cells than the header. A comma may have split a number.</source>
      <translation>Esta fila tiene más celdas que el encabezado. Puede que una coma haya partido un número.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rack/reading.py"></location>
      <source>“{text}” is not a unit of length.</source>
      <translation>«{text}» no es una unidad de longitud.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rack/reading.py"></location>
      <source>The costs of offcuts were left out: they cost a share of a new bar.</source>
      <translation>Se omitieron los costos de los retales: cuestan un porcentaje de una barra nueva.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rack/reading.py"></location>
      <source>Prices by weight were left out. Give those in the table of materials.</source>
      <translation>Se omitieron los precios por peso. Indíquelos en la tabla de materiales.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rack/reading.py"></location>
      <source>“{text}” does not say whether this is an offcut.</source>
      <translation>«{text}» no aclara si es un retal.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/assemblies.py"></location>
      <source>The number of assemblies is blank.</source>
      <translation>Falta el número de conjuntos.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/assemblies.py"></location>
      <source>Column {column} is blank in these rows, so the number above was used: {rows}.</source>
      <translation>La columna {column} está en blanco en estas filas, así que se usó el número de arriba: {rows}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/assemblies.py"></location>
      <source>These rows count assemblies: {rows}. The quantities below each were multiplied by that. Are they for one assembly?</source>
      <translation>Estas filas cuentan conjuntos: {rows}. Las cantidades bajo cada una se multiplicaron por ese número. ¿Son para un solo conjunto?</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/assemblies.py"></location>
      <source>Yes, multiply them</source>
      <translation>Sí, multiplicarlas</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/assemblies.py"></location>
      <source>No, they are the totals</source>
      <translation>No, son los totales</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/cautions.py"></location>
      <source>Hidden rows are included: {rows}.</source>
      <translation>Se incluyen filas ocultas: {rows}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/cautions.py"></location>
      <source>Struck-out rows are included: {rows}.</source>
      <translation>Se incluyen filas tachadas: {rows}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/cautions.py"></location>
      <source>These rows have a failed formula as their label: {rows}.</source>
      <translation>Estas filas tienen una fórmula con error como nombre: {rows}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/cautions.py"></location>
      <source>These rows seem to be leftovers, but are included as parts: {rows}.</source>
      <translation>Estas filas parecen sobrantes, pero se incluyen como piezas: {rows}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/cautions.py"></location>
      <source>These rows name no material, though others do: {rows}.</source>
      <translation>Estas filas no indican material, aunque otras sí: {rows}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/cautions.py"></location>
      <source>Are they of the material above them?</source>
      <translation>¿Son del material de arriba?</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/cautions.py"></location>
      <source>Yes, repeat it</source>
      <translation>Sí, repetirlo</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/cautions.py"></location>
      <source>No, they have none</source>
      <translation>No, sin material</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/cautions.py"></location>
      <source>These rows look like group headings: {rows}. If they name materials, add a material column, or the groups will share bars.</source>
      <translation>Estas filas parecen títulos de grupo: {rows}. Si indican materiales, añada una columna de material, o los grupos compartirán barras.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/cautions.py"></location>
      <source>“{first}” and “{second}” are spelt differently, so they count as two materials.</source>
      <translation>«{first}» y «{second}» se escriben distinto, así que cuentan como dos materiales.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/cautions.py"></location>
      <source>Lengths that name no unit were read as {unit}. Check that this is right.</source>
      <translation>Las longitudes sin unidad se leyeron en {unit}. Compruebe que sea correcto.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/cautions.py"></location>
      <source>“{text}” is no unit that CutStack knows, so the lengths were read as {unit}.</source>
      <translation>CutStack no conoce la unidad «{text}», así que las longitudes se leyeron en {unit}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/cautions.py"></location>
      <source>The longest part is only {length}. Check the unit.</source>
      <translation>La pieza más larga mide solo {length}. Compruebe la unidad.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/decimal_marks.py"></location>
      <source>“{text}” could mean {small} or {large}.</source>
      <translation>«{text}» puede significar {small} o {large}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/decimal_marks.py"></location>
      <source>“{text}” and numbers like it were read as {chosen}, not as {other}.</source>
      <translation>«{text}» y los números parecidos se leyeron como {chosen}, no como {other}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/ends.py"></location>
      <source>The angles in {columns} are {values}, read as if square were 90. Does this file write a square end as 90 or as 0?</source>
      <translation>Los ángulos de {columns} son {values}, leídos con 90 como recto. ¿Este archivo escribe un extremo recto como 90 o como 0?</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/ends.py"></location>
      <source>Square is 90</source>
      <translation>Recto es 90</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/ends.py"></location>
      <source>Square is 0</source>
      <translation>Recto es 0</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/ends.py"></location>
      <source>“{text}” is not an angle.</source>
      <translation>«{text}» no es un ángulo.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/ends.py"></location>
      <source>Where square is {square}, an angle must be from {least} to {most}, and “{text}” is not.</source>
      <translation>Si recto es {square}, el ángulo debe estar entre {least} y {most}, y «{text}» no lo está.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/interpret.py"></location>
      <source>Left out by you.</source>
      <translation>Excluida por usted.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/interpret.py"></location>
      <source>This row belongs to another table, whose columns are not clear.</source>
      <translation>Esta fila pertenece a otra tabla, cuyas columnas no están claras.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/interpret.py"></location>
      <source>Another table starts in row {row}. It was read too.</source>
      <translation>En la fila {row} empieza otra tabla. También se leyó.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/interpret.py"></location>
      <source>No column was recognised as the length.</source>
      <translation>No se reconoció ninguna columna como longitud.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/interpret.py"></location>
      <source>No column was recognised as the quantity.</source>
      <translation>No se reconoció ninguna columna como cantidad.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/interpret.py"></location>
      <source>Each of several length columns needs a quantity column of its own.</source>
      <translation>Si hay varias columnas de longitud, cada una necesita su propia columna de cantidad.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/interpret.py"></location>
      <source>Column headers.</source>
      <translation>Encabezados de columna.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/interpret.py"></location>
      <source>A total, not a part.</source>
      <translation>Un total, no una pieza.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/interpret.py"></location>
      <source>A heading for the parts below it.</source>
      <translation>Título de las piezas siguientes.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/interpret.py"></location>
      <source>Above the table.</source>
      <translation>Encima de la tabla.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/interpret.py"></location>
      <source>Rows with figures above the table were not read: {rows}.</source>
      <translation>No se leyeron las filas con cifras encima de la tabla: {rows}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/interpret.py"></location>
      <source>Above the table, “{name}” is {count}. The quantities were not multiplied by it.</source>
      <translation>Encima de la tabla, «{name}» es {count}. Las cantidades no se multiplicaron por ese número.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/interpret.py"></location>
      <source>Stock, not a part.</source>
      <translation>Existencias, no una pieza.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/part_cells.py"></location>
      <source>The length must be more than 0.</source>
      <translation>La longitud debe ser mayor que 0.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/part_cells.py"></location>
      <source>The unit “{unit}” does not fit the length column.</source>
      <translation>La unidad «{unit}» no corresponde a la columna de longitud.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/part_cells.py"></location>
      <source>The quantity names a different length from the length column.</source>
      <translation>La cantidad indica una longitud distinta a la de la columna de longitud.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/part_cells.py"></location>
      <source>With all assemblies, this is more than {most} pieces.</source>
      <translation>Con todos los conjuntos, son más de {most} piezas.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/part_rows.py"></location>
      <source>The line has more cells than the header. A number or a name may have been split at a comma or a space.</source>
      <translation>La línea tiene más celdas que el encabezado. Puede que un número o un nombre se haya partido en una coma o un espacio.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/part_rows.py"></location>
      <source>Its material is left out.</source>
      <translation>Su material está excluido.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/part_rows.py"></location>
      <source>The quantity is 0.</source>
      <translation>La cantidad es 0.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/part_rows.py"></location>
      <source>These rows have a length, but were skipped because their unit is pieces: {rows}.</source>
      <translation>Estas filas tienen longitud, pero se omitieron porque su unidad es piezas: {rows}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/reading.py"></location>
      <source>Cell {cell}: {cause}</source>
      <translation>Celda {cell}: {cause}</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/orders/rows/reading.py"></location>
      <source>{n} more cells have faults.</source>
      <extracomment>Singular: {n} more cell has a fault.</extracomment>
      <translation>
        <numerusform>{n} celda más tiene un error.</numerusform>
        <numerusform>{n} celdas más tienen errores.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/skipping.py"></location>
      <source>An assembly, whose parts follow.</source>
      <translation>Un conjunto, cuyas piezas siguen.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/skipping.py"></location>
      <source>In “{unit}”, so not a cut.</source>
      <translation>En «{unit}», así que no es un corte.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/skipping.py"></location>
      <source>No length or no quantity.</source>
      <translation>Falta la longitud o la cantidad.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/skipping.py"></location>
      <source>No length: a plate or a fitting.</source>
      <translation>Sin longitud: una chapa o un herraje.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/skipping.py"></location>
      <source>No length and no quantity.</source>
      <translation>Sin longitud ni cantidad.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/slots.py"></location>
      <source>There are lengths in {columns}. Is each of these columns a material of its own?</source>
      <translation>Hay longitudes en {columns}. ¿Es cada una de estas columnas un material distinto?</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/stock_rows.py"></location>
      <source>Stock: {cause}</source>
      <translation>Existencias: {cause}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/stock_rows.py"></location>
      <source>The stock line at {cell} was left out. {cause}</source>
      <translation>Se omitió la línea de existencias en {cell}. {cause}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/stock_rows.py"></location>
      <source>The file lists no stock for {materials}.</source>
      <translation>El archivo no indica existencias de {materials}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/switches.py"></location>
      <source>Switched off in column {column}.</source>
      <translation>Desactivada en la columna {column}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/switches.py"></location>
      <source>Column {column} suggests that these rows are not to be cut, but they are included: {rows}.</source>
      <translation>La columna {column} sugiere que estas filas no se deben cortar, pero se incluyen: {rows}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/totals.py"></location>
      <source>Row {row} was read as a part, but it may be a total.</source>
      <translation>La fila {row} se leyó como pieza, pero puede ser un total.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/totals.py"></location>
      <source>The total in row {row} says {stated}, but the lines above it come to {read}.</source>
      <translation>El total de la fila {row} indica {stated}, pero las líneas anteriores suman {read}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/urgency.py"></location>
      <source>Column {column} holds no date in these rows, so it is kept as a detail: {rows}.</source>
      <translation>La columna {column} no contiene una fecha en estas filas, así que se deja como detalle: {rows}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/urgency.py"></location>
      <source>Column {column} holds no priority from 1 up in these rows, so it is kept as a detail: {rows}.</source>
      <translation>La columna {column} no contiene una prioridad de 1 o más en estas filas, así que se deja como detalle: {rows}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/urgency.py"></location>
      <source>Column {column} holds {values}. Does the day or the month come first?</source>
      <translation>La columna {column} contiene {values}. ¿Va primero el día o el mes?</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/urgency.py"></location>
      <source>The day</source>
      <translation>El día</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/urgency.py"></location>
      <source>The month</source>
      <translation>El mes</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/sheet.py"></location>
      <source>An order can have at most {most} part lines.</source>
      <translation>Un pedido puede tener como máximo {most} líneas de piezas.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/strict.py"></location>
      <source>Several sheets list parts: {names}. Choose one with --sheet.</source>
      <translation>Varias hojas contienen piezas: {names}. Elija una con --sheet.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/strict.py"></location>
      <source>{file}, sheet “{sheet}”</source>
      <translation>{file}, hoja «{sheet}»</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/strict.py"></location>
      <source>--strict allows no warning.</source>
      <translation>--strict no admite ningún aviso.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/strict.py"></location>
      <source>Name the decimal mark with one of: {options}</source>
      <translation>Indique el separador decimal con una de estas opciones: {options}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/strict.py"></location>
      <source>No parts were found.</source>
      <translation>No se encontraron piezas.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/strict.py"></location>
      <source>The columns are:</source>
      <translation>Las columnas son:</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/strict.py"></location>
      <source>If {length} is the length and {quantity} the quantity: {option}</source>
      <translation>Si {length} es la longitud y {quantity} la cantidad: {option}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/strict.py"></location>
      <source>If {length} is the length and each line one piece: {option}</source>
      <translation>Si {length} es la longitud y cada línea una pieza: {option}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/strict.py"></location>
      <source>No choice of columns gives a length and a quantity on every line.</source>
      <translation>Ninguna elección de columnas da una longitud y una cantidad en cada línea.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/template.py"></location>
      <source>Leave it blank for a square end. A frame's mitres are 45 and 45.</source>
      <translation>Déjelo en blanco para un extremo recto. Los ingletes de un marco son 45 y 45.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/template.py"></location>
      <source>A quantity must be a whole number from 1 to 1,000,000.</source>
      <translation>La cantidad debe ser un número entero de 1 a 1.000.000.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/template.py"></location>
      <source>A count of bars must be a whole number, 0 or more.</source>
      <translation>La cantidad de barras debe ser un número entero, 0 o más.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/template.py"></location>
      <source>Leave it blank if there are as many bars as needed.</source>
      <translation>Déjelo en blanco si hay tantas barras como hagan falta.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/template.py"></location>
      <source>{angle} (90 = square)</source>
      <translation>{angle} (90 = recto)</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/exports/rack_table.py"></location>
      <source>Rack</source>
      <translation>Almacén</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/exports/workbook.py"></location>
      <source>Summary</source>
      <translation>Resumen</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/exports/workbook.py"></location>
      <source>Steps</source>
      <translation>Pasos</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/exports/workbook.py"></location>
      <source>Bars to buy</source>
      <translation>Barras a comprar</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/exports/workbook.py"></location>
      <source>Offcuts</source>
      <translation>Retales</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/exports/workbook.py"></location>
      <source>Offcuts to keep</source>
      <translation>Retales a guardar</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/exports/workbook.py"></location>
      <source>Work</source>
      <translation>Trabajo</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/exports/workbook.py"></location>
      <source>After step</source>
      <translation>Tras el paso</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/exports/workbook.py"></location>
      <source>Pieces not cut</source>
      <translation>Piezas sin cortar</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/exports/workbook.py"></location>
      <source>Complete</source>
      <translation>Terminado</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/exports/workbook.py"></location>
      <source>Plan</source>
      <translation>Plan</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/exports/workbook.py"></location>
      <source>Date</source>
      <translation>Fecha</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/exports/workbook.py"></location>
      <source>Pieces</source>
      <translation>Piezas</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/exports/workbook.py"></location>
      <source>Setups</source>
      <translation>Ajustes</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/exports/workbook.py"></location>
      <source>Stacks at once</source>
      <translation>Pilas a la vez</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/exports/workbook.py"></location>
      <source>Scrap</source>
      <translation>Desecho</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/exports/workbook.py"></location>
      <source>Urgency</source>
      <translation>Urgencia</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/exports/workbook.py"></location>
      <source>Step</source>
      <translation>Paso</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/exports/workbook.py"></location>
      <source>Per bar</source>
      <translation>Por barra</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/exports/workbook.py"></location>
      <source>In all</source>
      <translation>Total</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/exports/workbook.py"></location>
      <source>Place</source>
      <translation>Puesto</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/exports/workbook.py"></location>
      <source>From</source>
      <translation>Desde</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/exports/workbook.py"></location>
      <source>To</source>
      <translation>Hasta</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/exports/workbook.py"></location>
      <source>Rest</source>
      <translation>Sobrante</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/exports/workbook.py"></location>
      <source>Turned</source>
      <translation>Girada</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/exports/workbook.py"></location>
      <source>Shares a cut</source>
      <translation>Corte común</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/exports/workbook.py"></location>
      <source>Bars cut earlier</source>
      <translation>Barras ya cortadas</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/exports/workbook.py"></location>
      <source>Yes</source>
      <translation>Sí</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/exports/workbook.py"></location>
      <source>Cut earlier</source>
      <translation>Ya cortadas</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/exports/workbook.py"></location>
      <source>In this plan</source>
      <translation>En este plan</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/exports/workbook.py"></location>
      <source>Not cut</source>
      <translation>Sin cortar</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/exports/workbook.py"></location>
      <source>Reason</source>
      <translation>Motivo</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/exports/workbook.py"></location>
      <source>Offcuts on hand</source>
      <translation>Retales disponibles</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/exports/workbook.py"></location>
      <source>Total length</source>
      <translation>Longitud total</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/reports/figures.py"></location>
      <source>+ {n} materials not weighed</source>
      <extracomment>Singular: + {n} material not weighed</extracomment>
      <translation>
        <numerusform>+ {n} material sin peso</numerusform>
        <numerusform>+ {n} materiales sin peso</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/figures.py"></location>
      <source>Yield</source>
      <translation>Rendimiento</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/reports/figures.py"></location>
      <source>{n} bars</source>
      <extracomment>Singular: {n} bar</extracomment>
      <translation>
        <numerusform>{n} barra</numerusform>
        <numerusform>{n} barras</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/figures.py"></location>
      <source>{length} of material</source>
      <translation>{length} de material</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/figures.py"></location>
      <source>{cost} in cost</source>
      <translation>{cost} de costo</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/reports/gains.py"></location>
      <source>{n} setups</source>
      <extracomment>Singular: {n} setup</extracomment>
      <translation>
        <numerusform>{n} ajuste</numerusform>
        <numerusform>{n} ajustes</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/reports/gains.py"></location>
      <source>{n} stacks</source>
      <extracomment>Singular: {n} stack</extracomment>
      <translation>
        <numerusform>{n} pila</numerusform>
        <numerusform>{n} pilas</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/gains.py"></location>
      <source>Against {other}: saves {gains}, but adds {losses}.</source>
      <translation>Comparado con {other}: ahorra {gains}, pero añade {losses}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/gains.py"></location>
      <source>Against {other}: saves {gains}.</source>
      <translation>Comparado con {other}: ahorra {gains}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/gains.py"></location>
      <source>Against {other}: adds {losses}.</source>
      <translation>Comparado con {other}: añade {losses}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/gains.py"></location>
      <source>Against {other}: no difference.</source>
      <translation>Comparado con {other}: sin diferencia.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/gains.py"></location>
      <source>longest piece first</source>
      <translation>«la más larga primero»</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/gains.py"></location>
      <source>Longest piece first fills each bar with the longest pieces that still fit.</source>
      <translation>«La más larga primero» llena cada barra con las piezas más largas que aún caben.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/gains.py"></location>
      <source>patterns first</source>
      <translation>«patrones primero»</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/gains.py"></location>
      <source>Patterns first looks for the least material, and puts the steps in order after.</source>
      <translation>«Patrones primero» busca el mínimo de material y ordena los pasos después.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/gains.py"></location>
      <source>With no stack limit, it needs: {figures}.</source>
      <translation>Sin límite de pilas, necesita: {figures}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/gains.py"></location>
      <source>usual practice</source>
      <translation>la práctica habitual</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/gains.py"></location>
      <source>{practice} (too many stacks)</source>
      <translation>{practice} (demasiadas pilas)</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/reports/gains.py"></location>
      <source>Room for {n} stacks would do as well.</source>
      <extracomment>Singular: Room for {n} stack would do as well.</extracomment>
      <translation>
        <numerusform>Bastaría con espacio para {n} pila.</numerusform>
        <numerusform>Bastaría con espacio para {n} pilas.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/reports/gains.py"></location>
      <source>Room for {n} stacks would cost no more, but add {setups}.</source>
      <extracomment>Singular: Room for {n} stack would cost no more, but add {setups}.</extracomment>
      <translation>
        <numerusform>Con espacio para {n} pila no costaría más, pero añadiría {setups}.</numerusform>
        <numerusform>Con espacio para {n} pilas no costaría más, pero añadiría {setups}.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/labels/changes.py"></location>
      <source>The printed labels still hold.</source>
      <translation>Las etiquetas impresas siguen valiendo.</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/reports/labels/changes.py"></location>
      <source>{n} labels are new ({steps}).</source>
      <extracomment>Singular: {n} label is new ({steps}).</extracomment>
      <translation>
        <numerusform>Hay {n} etiqueta nueva ({steps}).</numerusform>
        <numerusform>Hay {n} etiquetas nuevas ({steps}).</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/reports/labels/changes.py"></location>
      <source>Throw away {n} printed labels ({steps}).</source>
      <extracomment>Singular: Throw away {n} printed label ({steps}).</extracomment>
      <translation>
        <numerusform>Deseche {n} etiqueta impresa ({steps}).</numerusform>
        <numerusform>Deseche {n} etiquetas impresas ({steps}).</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/labels/changes.py"></location>
      <source>on the stacks</source>
      <translation>en las pilas</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/labels/changes.py"></location>
      <source>Step {step}: {count} × {label}</source>
      <translation>Paso {step}: {count} × {label}</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/reports/labels/changes.py"></location>
      <source>Stack at {place}, {n} pieces</source>
      <extracomment>Singular: Stack at {place}, {n} piece</extracomment>
      <translation>
        <numerusform>Pila en {place}, {n} pieza</numerusform>
        <numerusform>Pila en {place}, {n} piezas</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/labels/changes.py"></location>
      <source>{piece}, to {place}</source>
      <translation>{piece}, al puesto {place}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/labels/changes.py"></location>
      <source>step {step}</source>
      <translation>paso {step}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/labels/changes.py"></location>
      <source>steps {steps}</source>
      <translation>pasos {steps}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/labels/contents.py"></location>
      <source>Mixed lengths</source>
      <translation>Varias longitudes</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/reports/labels/contents.py"></location>
      <source>{n} pieces</source>
      <extracomment>Singular: {n} piece</extracomment>
      <translation>
        <numerusform>{n} pieza</numerusform>
        <numerusform>{n} piezas</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/labels/contents.py"></location>
      <source>Mixed angles</source>
      <translation>Varios ángulos</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/labels/contents.py"></location>
      <source>Lot {lot}</source>
      <translation>Lote {lot}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/labels/contents.py"></location>
      <source>Location {location}</source>
      <translation>Ubicación {location}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/labels/contents.py"></location>
      <source>{number} of {total}</source>
      <translation>{number} de {total}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/labels/document.py"></location>
      <source>The first label must be from 1 to {last}.</source>
      <translation>La primera etiqueta debe estar entre 1 y {last}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/labels/document.py"></location>
      <source>This plan has nothing to put such labels on.</source>
      <translation>Este plan no tiene nada a lo que poner esas etiquetas.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/labels/document.py"></location>
      <source>Order {order}</source>
      <translation>Pedido {order}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/labels/document.py"></location>
      <source>Step {step}</source>
      <translation>Paso {step}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/labels/layouts.py"></location>
      <source>Roll, {size}</source>
      <translation>Rollo, {size}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/labels/layouts.py"></location>
      <source>{size}, {count} a sheet</source>
      <translation>{size}, {count} por hoja</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/reports/milestones.py"></location>
      <source>{n} pieces not cut</source>
      <extracomment>Singular: {n} piece not cut</extracomment>
      <translation>
        <numerusform>{n} pieza sin cortar</numerusform>
        <numerusform>{n} piezas sin cortar</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/milestones.py"></location>
      <source>after step {step}</source>
      <translation>tras el paso {step}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/milestones.py"></location>
      <source>{work}: complete after step {step}</source>
      <translation>{work}: se termina tras el paso {step}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/milestones.py"></location>
      <source>Complete after this step: {work}</source>
      <translation>Terminado tras este paso: {work}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/milestones.py"></location>
      <source>{work} and {count} more</source>
      <translation>{work} y {count} más</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/milestones.py"></location>
      <source>Priority {priority}</source>
      <translation>Prioridad {priority}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/milestones.py"></location>
      <source>Due {date}</source>
      <translation>Entrega {date}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/mitre_phrases.py"></location>
      <source>Upside down</source>
      <translation>Boca abajo</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/mitre_phrases.py"></location>
      <source>End for end</source>
      <translation>Extremos invertidos</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/mitre_phrases.py"></location>
      <source>Upside down and end for end</source>
      <translation>Boca abajo y extremos invertidos</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/mitre_phrases.py"></location>
      <source>One cut for two pieces</source>
      <translation>Un corte para dos piezas</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/mitre_phrases.py"></location>
      <source>Cut upside down, as {angles}</source>
      <translation>Se corta boca abajo, como {angles}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/mitre_phrases.py"></location>
      <source>Cut end for end, as {angles}</source>
      <translation>Se corta con los extremos invertidos, como {angles}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/mitre_phrases.py"></location>
      <source>Cut upside down and end for end, as {angles}</source>
      <translation>Se corta boca abajo y con los extremos invertidos, como {angles}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/painting/bar_style.py"></location>
      <source>Piece</source>
      <translation>Pieza</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/painting/bar_style.py"></location>
      <source>Trim</source>
      <translation>Despunte</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/painting/bar_style.py"></location>
      <source>Scrap beside a mitre</source>
      <translation>Desecho del inglete</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/phrases.py"></location>
      <source>Too long for every bar of its material.</source>
      <translation>Más larga que todas las barras de su material.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/phrases.py"></location>
      <source>There is no stock of its material.</source>
      <translation>No hay existencias de su material.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/phrases.py"></location>
      <source>The stock that it fits is used up.</source>
      <translation>Se agotaron las barras en las que cabe.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/phrases.py"></location>
      <source>Part {number}</source>
      <translation>Pieza {number}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/phrases.py"></location>
      <source>{material} (offcut)</source>
      <translation>{material} (retal)</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/phrases.py"></location>
      <source>Length {length}</source>
      <translation>Longitud {length}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/phrases.py"></location>
      <source>Keep the stack at {place}: {name}, {there} of {total} already there</source>
      <translation>Mantenga la pila en {place}: {name}, ya hay {there} de {total}</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/reports/phrases.py"></location>
      <source>Start a stack at {place}: {name}, {n} pieces</source>
      <extracomment>Singular: Start a stack at {place}: {name}, {n} piece</extracomment>
      <translation>
        <numerusform>Empiece una pila en {place}: {name}, {n} pieza</numerusform>
        <numerusform>Empiece una pila en {place}: {name}, {n} piezas</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/phrases.py"></location>
      <source>{place} gets no more: count {count} and clear it ({missing} not cut)</source>
      <translation>{place} no recibe más: cuente {count} y retire la pila ({missing} sin cortar)</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/phrases.py"></location>
      <source>{place} is complete: count {count} and clear it</source>
      <translation>{place} está completa: cuente {count} y retírela</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/phrases.py"></location>
      <source>Trim {length} first</source>
      <translation>Despunte {length} primero</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/phrases.py"></location>
      <source>First clear {place}: {name} gets no more pieces</source>
      <translation>Primero despeje {place}: {name} no recibe más piezas</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/phrases.py"></location>
      <source>Lowest cost possible</source>
      <translation>El menor costo posible</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/phrases.py"></location>
      <source>Least material possible</source>
      <translation>El mínimo de material posible</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/phrases.py"></location>
      <source>At most {gap} above the lowest cost possible</source>
      <translation>Como máximo {gap} sobre el menor costo posible</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/phrases.py"></location>
      <source>At most {gap} above the least material possible</source>
      <translation>Como máximo {gap} sobre el mínimo de material</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/printed_settings.py"></location>
      <source>No</source>
      <translation>No</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/rack_phrases.py"></location>
      <source>{count} for “{job}”</source>
      <translation>{count} para «{job}»</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/rack_phrases.py"></location>
      <source>{count} short</source>
      <translation>Falta: {count}</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/reports/remarks.py"></location>
      <source>“Pieces per bar” is set to {limit}, which leaves {n} bars part empty.</source>
      <extracomment>Singular: “Pieces per bar” is set to {limit}, which leaves {n} bar part empty.</extracomment>
      <translation>
        <numerusform>«Piezas por barra» está en {limit}, lo que deja {n} barra a medio usar.</numerusform>
        <numerusform>«Piezas por barra» está en {limit}, lo que deja {n} barras a medio usar.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/repair_phrases.py"></location>
      <source>…and {count} more</source>
      <translation>…y {count} más</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/reports/repair_phrases.py"></location>
      <source>{n} pieces cannot be cut again: the stock is used up.</source>
      <extracomment>Singular: {n} piece cannot be cut again: the stock is used up.</extracomment>
      <translation>
        <numerusform>No se puede volver a cortar {n} pieza: se agotaron las existencias.</numerusform>
        <numerusform>No se pueden volver a cortar {n} piezas: se agotaron las existencias.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/repair_phrases.py"></location>
      <source>from a rest, so it takes no more bars</source>
      <translation>de un sobrante, sin gastar más barras</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/repair_phrases.py"></location>
      <source>from an offcut of {length}</source>
      <translation>de un retal de {length}</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/reports/repair_phrases.py"></location>
      <source>from {n} more bars of {length}</source>
      <extracomment>Singular: from {n} more bar of {length}</extracomment>
      <translation>
        <numerusform>de {n} barra más de {length}</numerusform>
        <numerusform>de {n} barras más de {length}</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/reports/repair_phrases.py"></location>
      <source>{part}: {n} pieces are cut in step {step}, {source}.</source>
      <extracomment>Singular: {part}: {n} piece is cut in step {step}, {source}.</extracomment>
      <translation>
        <numerusform>{part}: se corta {n} pieza en el paso {step}, {source}.</numerusform>
        <numerusform>{part}: se cortan {n} piezas en el paso {step}, {source}.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/repair_phrases.py"></location>
      <source>The rest needs {figures}.</source>
      <translation>El resto necesita: {figures}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/repair_phrases.py"></location>
      <source>It would save nothing.</source>
      <translation>No ahorraría nada.</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/reports/repair_phrases.py"></location>
      <source>It would cut {n} pieces more.</source>
      <extracomment>Singular: It would cut {n} piece more.</extracomment>
      <translation>
        <numerusform>Cortaría {n} pieza más.</numerusform>
        <numerusform>Cortaría {n} piezas más.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/repair_phrases.py"></location>
      <source>keeping the steps</source>
      <translation>mantener los pasos</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/repair_phrases.py"></location>
      <source>It would leave other pieces uncut.</source>
      <translation>Dejaría otras piezas sin cortar.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/repair_phrases.py"></location>
      <source>All pages need printing again.</source>
      <translation>Hay que reimprimir todas las páginas.</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/reports/repair_phrases.py"></location>
      <source>Pages {pages} need printing again.</source>
      <extracomment>Singular: Page {pages} needs printing again.</extracomment>
      <translation>
        <numerusform>Hay que reimprimir la página {pages}.</numerusform>
        <numerusform>Hay que reimprimir las páginas {pages}.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/reports/repair_phrases.py"></location>
      <source>Pages {pages} are no longer needed: throw them away.</source>
      <extracomment>Singular: Page {pages} is no longer needed: throw it away.</extracomment>
      <translation>
        <numerusform>La página {pages} ya no hace falta: deséchela.</numerusform>
        <numerusform>Las páginas {pages} ya no hacen falta: deséchelas.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sections.py"></location>
      <source>Cutting plan</source>
      <translation>Plan de corte</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sections.py"></location>
      <source>Buying list</source>
      <translation>Lista de compra</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sections.py"></location>
      <source>List by order</source>
      <translation>Lista por pedido</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/reports/sheets/blocks.py"></location>
      <source>And {n} more lines: the whole list is at the end.</source>
      <extracomment>Singular: And {n} more line: the whole list is at the end.</extracomment>
      <translation>
        <numerusform>Y {n} línea más: la lista completa está al final.</numerusform>
        <numerusform>Y {n} líneas más: la lista completa está al final.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/compact_steps.py"></location>
      <source>Cut the steps in order. The pieces are those of one bar: cut them as you read them, from left to right and line by line. Count and clear after the step's last bar.</source>
      <translation>Corte los pasos en orden. Las piezas son las de una barra: córtelas según las lee, de izquierda a derecha y línea por línea. Cuente y retire tras la última barra del paso.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/compact_steps.py"></location>
      <source>Angles are those of the left and the right end as the piece lies on the bar, and lengths are from tip to tip. “No.” counts the pieces along the bar.</source>
      <translation>Los ángulos son los del extremo izquierdo y el derecho tal como va la pieza en la barra, y las longitudes son de punta a punta. «N.º» cuenta las piezas a lo largo de la barra.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/compact_steps.py"></location>
      <source>Start a stack</source>
      <translation>Empiece una pila</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/compact_steps.py"></location>
      <source>Place of the stack</source>
      <translation>Puesto de la pila</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/compact_steps.py"></location>
      <source>Change of material</source>
      <translation>Cambio de material</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/compact_steps.py"></location>
      <source>Step {step}, continued</source>
      <translation>Paso {step}, continuación</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/compact_steps.py"></location>
      <source>No.</source>
      <translation>N.º</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/compact_steps.py"></location>
      <source>Count {count}, clear {place}</source>
      <translation>Cuente {count}, retire {place}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/completion.py"></location>
      <source>When the work is complete</source>
      <translation>Cuándo se termina el trabajo</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/document.py"></location>
      <source>Plan {id}</source>
      <translation>Plan {id}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/excerpt.py"></location>
      <source>Only {materials}</source>
      <translation>Solo {materials}</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/reports/sheets/excerpt.py"></location>
      <source>{n} offcuts of {length}</source>
      <extracomment>Singular: {n} offcut of {length}</extracomment>
      <translation>
        <numerusform>{n} retal de {length}</numerusform>
        <numerusform>{n} retales de {length}</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/reports/sheets/excerpt.py"></location>
      <source>{n} more bars of {length}</source>
      <extracomment>Singular: {n} more bar of {length}</extracomment>
      <translation>
        <numerusform>{n} barra más de {length}</numerusform>
        <numerusform>{n} barras más de {length}</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/reports/sheets/excerpt.py"></location>
      <source>{n} bars of {length}</source>
      <extracomment>Singular: {n} bar of {length}</extracomment>
      <translation>
        <numerusform>{n} barra de {length}</numerusform>
        <numerusform>{n} barras de {length}</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/excerpt.py"></location>
      <source>{cut} of {total} already cut</source>
      <translation>ya cortadas: {cut} de {total}</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/reports/sheets/excerpt.py"></location>
      <source>Keep {n} offcuts of {length}</source>
      <extracomment>Singular: Keep {n} offcut of {length}</extracomment>
      <translation>
        <numerusform>Guarde {n} retal de {length}</numerusform>
        <numerusform>Guarde {n} retales de {length}</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/excerpt.py"></location>
      <source>Steps of other materials come before this one.</source>
      <translation>Antes de este van pasos de otros materiales.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/excerpt.py"></location>
      <source>Add to the stack at {place}: {name}, started with another material</source>
      <translation>Añada a la pila en {place}: {name}, empezada con otro material</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/excerpt.py"></location>
      <source>Leave the stack at {place}: another material follows</source>
      <translation>Deje la pila en {place}: sigue otro material</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/office_lists.py"></location>
      <source>over {weight}</source>
      <translation>más de {weight}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/office_lists.py"></location>
      <source>None: the bars on hand are enough.</source>
      <translation>Ninguna: bastan las barras disponibles.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/office_lists.py"></location>
      <source>Bars on hand</source>
      <translation>Barras disponibles</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/office_lists.py"></location>
      <source>These are the offcuts, and the bars of stock lines that give a number of bars.</source>
      <translation>Son los retales y las barras de las líneas de existencias que indican una cantidad.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/office_lists.py"></location>
      <source>The pieces of each material share the cost of its bars, by their length.</source>
      <translation>Las piezas de cada material se reparten el costo de sus barras, según su longitud.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/office_lists.py"></location>
      <source>The bars have no prices, so it is their length that each material's pieces share.</source>
      <translation>Las barras no tienen precio, así que lo que se reparte entre las piezas de cada material es la longitud de las barras.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/office_lists.py"></location>
      <source>Scrap is shared in the same way, whichever bar it falls on. Offcuts that are kept bear their own length. Lengths and weights are those of the finished pieces.</source>
      <translation>El desecho se reparte igual, sea de la barra que sea. Los retales que se guardan cargan con su propia longitud. Las longitudes y los pesos son los de las piezas terminadas.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/office_lists.py"></location>
      <source>{list}, for the rest of the job</source>
      <translation>{list} del resto del trabajo</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/reports/sheets/office_lists.py"></location>
      <source>This leaves out {n} pieces that are not cut.</source>
      <extracomment>Singular: This leaves out {n} piece that is not cut.</extracomment>
      <translation>
        <numerusform>No incluye {n} pieza que queda sin cortar.</numerusform>
        <numerusform>No incluye {n} piezas que quedan sin cortar.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/office_lists.py"></location>
      <source>There is nothing to cut.</source>
      <translation>No hay nada que cortar.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/office_lists.py"></location>
      <source>Total</source>
      <translation>Total</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/office_lists.py"></location>
      <source>Parts with no order</source>
      <translation>Piezas sin pedido</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/office_lists.py"></location>
      <source>Share</source>
      <translation>Porcentaje</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/overview.py"></location>
      <source>Stacks on the floor</source>
      <translation>Pilas en el suelo</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/overview.py"></location>
      <source>Cutting plan for the rest of the job</source>
      <translation>Plan de corte del resto del trabajo</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/overview.py"></location>
      <source>Settings</source>
      <translation>Configuración</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/overview.py"></location>
      <source>Its own settings</source>
      <translation>Configuración propia</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/reports/sheets/overview.py"></location>
      <source>{n} pieces more than ordered</source>
      <extracomment>Singular: {n} piece more than ordered</extracomment>
      <translation>
        <numerusform>{n} pieza más de lo pedido</numerusform>
        <numerusform>{n} piezas más de lo pedido</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/reports/sheets/overview.py"></location>
      <source>NOT CUT: {n} pieces</source>
      <extracomment>Singular: NOT CUT: {n} piece</extracomment>
      <translation>
        <numerusform>SIN CORTAR: {n} pieza</numerusform>
        <numerusform>SIN CORTAR: {n} piezas</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/overview.py"></location>
      <source>Bars to fetch</source>
      <translation>Barras a preparar</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/replacement.py"></location>
      <source>Replaces all pages of plan {id}</source>
      <translation>Reemplaza todas las páginas del plan {id}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/replacement.py"></location>
      <source>New page: put it after page {page}</source>
      <translation>Página nueva: póngala tras la página {page}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/replacement.py"></location>
      <source>{page}, then {next}</source>
      <translation>{page}, sigue la {next}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/replacement.py"></location>
      <source>Replaces page {page} of plan {id}</source>
      <translation>Reemplaza la página {page} del plan {id}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/replacement.py"></location>
      <source>Replaces pages {first} to {last} of plan {id}</source>
      <translation>Reemplaza las páginas {first} a {last} del plan {id}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/saw_pages.py"></location>
      <source>Page {page} of {total}</source>
      <translation>Página {page} de {total}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/steps.py"></location>
      <source>Cut the steps in order, and each bar from left to right. Put each piece on the stack at its lettered place. “Pieces end at” is measured from the start of the uncut bar, with the trim and the kerfs included.</source>
      <translation>Corte los pasos en orden, y cada barra de izquierda a derecha. Ponga cada pieza en la pila del puesto con su letra. «Piezas terminan en» se mide desde el inicio de la barra entera, con el despunte y el ancho de los cortes incluidos.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/steps.py"></location>
      <source>The angles are those of the left and the right end as the piece lies on the bar, inside the piece. 90° is square, and lengths are from tip to tip. Slants are not to scale.</source>
      <translation>Los ángulos son los del extremo izquierdo y el derecho tal como va la pieza en la barra, por dentro de la pieza. 90° es recto, y las longitudes son de punta a punta. Las inclinaciones no están a escala.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/steps.py"></location>
      <source>How to read the steps</source>
      <translation>Cómo leer los pasos</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/steps.py"></location>
      <source>Change material: {material}</source>
      <translation>Cambie de material: {material}</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/reports/sheets/steps.py"></location>
      <source>{n} pieces from each bar</source>
      <extracomment>Singular: {n} piece from each bar</extracomment>
      <translation>
        <numerusform>{n} pieza por barra</numerusform>
        <numerusform>{n} piezas por barra</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/steps.py"></location>
      <source>Offcut {length}</source>
      <translation>Retal {length}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/steps.py"></location>
      <source>Scrap {length}</source>
      <translation>Desecho {length}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/steps.py"></location>
      <source>Angles</source>
      <translation>Ángulos</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/steps.py"></location>
      <source>Pieces end at</source>
      <translation>Piezas terminan en</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/ticks.py"></location>
      <source>Tally of bars cut</source>
      <translation>Recuento de barras cortadas</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/uncut.py"></location>
      <source>Too long: the mitre's wider cut would leave less than the {clamp} that the clamp needs.</source>
      <translation>Demasiado larga: el corte a inglete, más ancho, dejaría menos de los {clamp} que necesita la mordaza.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/uncut.py"></location>
      <source>Too long: the clamp needs {clamp} of the bar.</source>
      <translation>Demasiado larga: la mordaza necesita {clamp} de la barra.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/uncut.py"></location>
      <source>At most {length} fits.</source>
      <translation>Cabe como máximo {length}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/urgency_cost.py"></location>
      <source>Urgent work first costs no extra material.</source>
      <translation>«Lo urgente primero» no cuesta más material.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/urgency_cost.py"></location>
      <source>Against the best plan found without it, urgent work first adds about {extra}.</source>
      <translation>Frente al mejor plan encontrado sin esa opción, «Lo urgente primero» añade aproximadamente {extra}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/urgency_cost.py"></location>
      <source>Against the best plan found without it, urgent work first adds no material, but about {setups}.</source>
      <translation>Frente al mejor plan encontrado sin esa opción, «Lo urgente primero» no añade material, pero sí aproximadamente {setups}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/urgency_cost.py"></location>
      <source>Against the best plan found without it, urgent work first costs nothing.</source>
      <translation>Frente al mejor plan encontrado sin esa opción, «Lo urgente primero» no cuesta nada.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/urgency_cost.py"></location>
      <source>Stock is short, and the more urgent work gets it.</source>
      <translation>Faltan existencias, y se destinan a lo más urgente.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/urgency_cost.py"></location>
      <source>Stock is short, and the more urgent work gets it. That leaves about {length} more of parts uncut than the best plan found without urgency.</source>
      <translation>Faltan existencias, y se destinan a lo más urgente. Así quedan sin cortar unos {length} más de piezas que en el mejor plan encontrado sin urgencias.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/job_file.py"></location>
      <source>The saved plan did not allow for the wider cut of a mitre, and was left out. Optimise again.</source>
      <translation>El plan guardado no tenía en cuenta que el corte a inglete es más ancho, y se omitió. Vuelva a optimizar.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/job_file.py"></location>
      <source>What was cut still counts. Measure the last piece of each bar.</source>
      <translation>Lo ya cortado sigue contando. Mida la última pieza de cada barra.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/job_file.py"></location>
      <source>The saved plan failed its check and was left out. Optimise again.</source>
      <translation>El plan guardado no superó la comprobación y se omitió. Vuelva a optimizar.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/job_file.py"></location>
      <source>{file} could not be opened. {cause}</source>
      <translation>No se pudo abrir {file}. {cause}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/job_file.py"></location>
      <source>The file is no longer there.</source>
      <translation>El archivo ya no está allí.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/job_file.py"></location>
      <source>It was saved by a newer CutStack. Update CutStack to open it.</source>
      <translation>Se guardó con un CutStack más reciente. Actualice CutStack para abrirlo.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/job_file.py"></location>
      <source>It is damaged, or is not a CutStack job. It was left untouched.</source>
      <translation>Está dañado o no es un trabajo de CutStack. No se modificó.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/on_paper.py"></location>
      <source>The record of what was printed could not be read. Before you cut from sheets or labels, compare their plan ID with this plan's.</source>
      <translation>No se pudo leer el registro de lo impreso. Antes de cortar con hojas o etiquetas, compare su código de plan con el de este plan.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/preferences/ini_file.py"></location>
      <source>A remembered setting could not be read: {name}. Check it before you go on. What was stored is kept in {file}.</source>
      <translation>No se pudo leer un ajuste recordado: {name}. Revíselo antes de continuar. Lo que estaba guardado se conserva en {file}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/preferences/ini_file.py"></location>
      <source>The remembered settings are damaged, or from a newer CutStack. Check the saw's settings before you go on. What was stored is kept in {file}.</source>
      <translation>Los ajustes recordados están dañados o son de un CutStack más reciente. Revise los ajustes de la sierra antes de continuar. Lo que estaba guardado se conserva en {file}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/preferences/remembered.py"></location>
      <source>Theme</source>
      <translation>Tema</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/preferences/remembered.py"></location>
      <source>Language</source>
      <translation>Idioma</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/preferences/remembered.py"></location>
      <source>Search time</source>
      <translation>Tiempo de búsqueda</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/preferences/remembered.py"></location>
      <source>Open recent</source>
      <translation>Abrir reciente</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/preferences/saw.py"></location>
      <source>Saw {number}</source>
      <translation>Sierra {number}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/preferences/saw.py"></location>
      <source>Saw</source>
      <translation>Sierra</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/preferences/saw.py"></location>
      <source>Saw list</source>
      <translation>Lista de corte</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/printed_labels_format.py"></location>
      <source>The record of which labels are printed is damaged.</source>
      <translation>El registro de las etiquetas impresas está dañado.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/printed_sheets_format.py"></location>
      <source>The record of the printed sheets is damaged.</source>
      <translation>El registro de las hojas impresas está dañado.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/progress_format.py"></location>
      <source>The record of what is already cut is damaged.</source>
      <translation>El registro de lo ya cortado está dañado.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/rack/database.py"></location>
      <source>{file} is damaged or is not a rack. It was left as it is.</source>
      <translation>{file} está dañado o no es un almacén. No se modificó.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/rack/database.py"></location>
      <source>The rack in {file} is from a newer CutStack. Update this one to use it.</source>
      <translation>El almacén de {file} es de un CutStack más reciente. Actualice este para usarlo.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/rack/database.py"></location>
      <source>Another program is using the rack. Try again in a moment.</source>
      <translation>Otro programa está usando el almacén. Vuelva a intentarlo en un momento.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/rack/database.py"></location>
      <source>The disk that holds {file} is full. The rack was not changed.</source>
      <translation>El disco que contiene {file} está lleno. El almacén no se modificó.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/rack/database.py"></location>
      <source>The rack in {file} cannot be opened or written to.</source>
      <translation>No se puede abrir ni modificar el almacén de {file}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/rack/rack.py"></location>
      <source>The rack has just been changed elsewhere. Check it and try again.</source>
      <translation>El almacén se acaba de modificar desde otro lugar. Revíselo y vuelva a intentarlo.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/rack/rack.py"></location>
      <source>Some bars of this plan are not free, so nothing was reserved.</source>
      <translation>Algunas barras de este plan no están libres, así que no se reservó nada.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/rack/rack.py"></location>
      <source>This booking is already undone.</source>
      <translation>Este registro ya está anulado.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/rack/rack.py"></location>
      <source>This job is already booked.</source>
      <translation>Este trabajo ya está registrado.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/saw_list_format.py"></location>
      <source>Number of the bar</source>
      <translation>Número de la barra</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/saw_list_format.py"></location>
      <source>Length of the bar</source>
      <translation>Longitud de la barra</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/saw_list_format.py"></location>
      <source>Start on the bar</source>
      <translation>Inicio en la barra</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/saw_list_format.py"></location>
      <source>End on the bar</source>
      <translation>Fin en la barra</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/saw_list_format.py"></location>
      <source>Choose at least one column.</source>
      <translation>Elija al menos una columna.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/saw_list_format.py"></location>
      <source>There is no column “{name}”. The columns are: {names}.</source>
      <translation>No existe la columna «{name}». Las columnas son: {names}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/saw_list_format.py"></location>
      <source>A comma cannot be both the separator and the decimal mark.</source>
      <translation>La coma no puede separar a la vez las columnas y los decimales.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/shop_folder.py"></location>
      <source>Folder of the rack</source>
      <translation>Carpeta del almacén</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/shop_folder.py"></location>
      <source>The rack and the materials in {folder} cannot be reached just now. Check the network, and that the computer that holds them is on.</source>
      <translation>Ahora no se puede acceder al almacén ni a los materiales de {folder}. Revise la red y compruebe que el equipo que los guarda esté encendido.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/shop_materials.py"></location>
      <source>Another program is using the shop's materials. Try again in a moment.</source>
      <translation>Otro programa está usando los materiales del taller. Vuelva a intentarlo en un momento.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/shop_materials.py"></location>
      <source>The shop's materials in {file} are read-only.</source>
      <translation>Los materiales del taller en {file} son de solo lectura.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/shop_materials.py"></location>
      <source>It is damaged, and was left untouched. Restore it, or move it away.</source>
      <translation>El archivo está dañado y no se ha tocado. Restáurelo o muévalo a otro sitio.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/shop_materials.py"></location>
      <source>The shop's materials in {file} could not be read. {cause}</source>
      <translation>No se pudieron leer los materiales del taller en {file}. {cause}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/by_hand/carry.py"></location>
      <source>Cut it first</source>
      <translation>Cortarlo primero</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/by_hand/carry.py"></location>
      <source>Cut it after step {step}</source>
      <translation>Cortarlo tras el paso {step}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/by_hand/carry.py"></location>
      <source>Cut it at this spot of the bar</source>
      <translation>Cortarla en este punto de la barra</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/by_hand/carry.py"></location>
      <source>Move {n} pieces to step {step}, one to each bar</source>
      <extracomment>Singular: Move {n} piece to step {step}</extracomment>
      <translation>
        <numerusform>Mover {n} pieza al paso {step}</numerusform>
        <numerusform>Mover {n} piezas al paso {step}, una a cada barra</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/by_hand/carry.py"></location>
      <source>Swap {n} pieces with step {step}, one on each bar</source>
      <extracomment>Singular: Swap {n} piece with step {step}</extracomment>
      <translation>
        <numerusform>Intercambiar {n} pieza con el paso {step}</numerusform>
        <numerusform>Intercambiar {n} piezas con el paso {step}, una en cada barra</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/by_hand/carry.py"></location>
      <source>These two cannot be swapped. {reason}</source>
      <translation>Estas dos no se pueden intercambiar. {reason}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/by_hand/carry.py"></location>
      <source>It cannot go there. {reason}</source>
      <translation>No puede ir ahí. {reason}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/by_hand/commands.py"></location>
      <source>Cut from another bar</source>
      <translation>Cortar de otra barra</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/by_hand/commands.py"></location>
      <source>Put the piece on a new bar</source>
      <translation>Poner la pieza en una barra nueva</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/by_hand/commands.py"></location>
      <source>It fits nowhere else in this plan. Esc cancels.</source>
      <translation>No cabe en ningún otro sitio de este plan. Esc cancela.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/by_hand/commands.py"></location>
      <source>Green is where it fits. Arrows or Tab choose, Enter puts it down, Esc cancels.</source>
      <translation>El verde indica dónde cabe. Las flechas o Tab eligen, Intro coloca, Esc cancela.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/by_hand/commands.py"></location>
      <source>Green is where it fits. Esc cancels.</source>
      <translation>El verde indica dónde cabe. Esc cancela.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/by_hand/commands.py"></location>
      <source>Green is where it fits: in a rest, or in place of a piece. Esc cancels.</source>
      <translation>El verde indica dónde cabe: en un sobrante o en lugar de otra pieza. Esc cancela.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/by_hand/commands.py"></location>
      <source>the plan before</source>
      <translation>el plan anterior</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/by_hand/commands.py"></location>
      <source>Optimise keeps locked steps, and plans the rest around them.</source>
      <translation>Optimizar conserva los pasos bloqueados y planifica el resto en torno a ellos.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/by_hand/questions.py"></location>
      <source>Take bars out of the run</source>
      <translation>Separar barras de la serie</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/by_hand/questions.py"></location>
      <source>They become a step of their own after step {step}, which you can then move or change.</source>
      <translation>Forman un paso propio tras el paso {step}, y luego podrá moverlo o cambiarlo.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/by_hand/questions.py"></location>
      <source>Take them out</source>
      <translation>Separarlas</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/by_hand/questions.py"></location>
      <source>Cancel</source>
      <translation>Cancelar</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/by_hand/questions.py"></location>
      <source>Use this bar</source>
      <translation>Usar esta barra</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/by_hand/questions.py"></location>
      <source>The bars in stock, and what would be left of each</source>
      <translation>Las barras en existencias, y lo que sobraría de cada una</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/by_hand/questions.py"></location>
      <source>Another length ({unit})</source>
      <translation>Otra longitud ({unit})</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/by_hand/questions.py"></location>
      <source>It is added to the stock.</source>
      <translation>Se añade a las existencias.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>&amp;File</source>
      <translation>&amp;Archivo</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>New job</source>
      <translation>Nuevo trabajo</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Open…</source>
      <translation>Abrir…</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Open the example</source>
      <translation>Abrir el ejemplo</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Try CutStack on an order for window frames.</source>
      <translation>Pruebe CutStack con un pedido de marcos de ventana.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Import an order…</source>
      <translation>Importar pedido…</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Read an Excel or CSV file, just as you received it.</source>
      <translation>Lea un archivo Excel o CSV tal como lo recibió.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Import a folder…</source>
      <translation>Importar carpeta…</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Read all the DSTV or BVBS files in a folder as one order.</source>
      <translation>Lee todos los archivos DSTV o BVBS de una carpeta como un solo pedido.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Import from the clipboard…</source>
      <translation>Importar del portapapeles…</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Type an order</source>
      <translation>Escribir pedido</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Enter lengths and quantities as in a spreadsheet.</source>
      <translation>Escriba longitudes y cantidades como en una hoja de cálculo.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Save a template…</source>
      <translation>Guardar plantilla…</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Save</source>
      <translation>Guardar</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Save as…</source>
      <translation>Guardar como…</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Quit</source>
      <translation>Salir</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>&amp;Edit</source>
      <translation>&amp;Editar</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Undo</source>
      <translation>Deshacer</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Redo</source>
      <translation>Rehacer</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Cut cells</source>
      <translation>Cortar celdas</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Copy</source>
      <translation>Copiar</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Paste</source>
      <translation>Pegar</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Insert a row</source>
      <translation>Insertar fila</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Delete rows</source>
      <translation>Eliminar filas</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Sort by this column</source>
      <translation>Ordenar por esta columna</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Mark as rush</source>
      <translation>Marcar máxima urgencia</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Cut the selected lines before all others.</source>
      <translation>Cortar las líneas seleccionadas antes que todas las demás.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Take the rush mark off</source>
      <translation>Quitar máxima urgencia</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>&amp;Plan</source>
      <translation>&amp;Plan</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Optimise</source>
      <translation>Optimizar</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Stop</source>
      <translation>Detener</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Compare stack limits…</source>
      <translation>Comparar límites de pilas…</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>See what one more place on the floor would save.</source>
      <translation>Vea cuánto ahorraría un puesto más en el suelo.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Method…</source>
      <translation>Método…</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Plan this job in another way than the usual one, to compare.</source>
      <translation>Planificar este trabajo de otra forma que la habitual, para comparar.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>How the search went</source>
      <translation>Cómo fue la búsqueda</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>See the cost fall over time, and what is proven about it.</source>
      <translation>Ver cómo baja el costo con el tiempo y qué se ha demostrado sobre él.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Print preview…</source>
      <translation>Vista previa…</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Print…</source>
      <translation>Imprimir…</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Save as PDF…</source>
      <translation>Guardar PDF…</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Print the changed pages…</source>
      <translation>Imprimir las páginas cambiadas…</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Labels…</source>
      <translation>Etiquetas…</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Export to Excel…</source>
      <translation>Exportar a Excel…</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Export for the saw (CSV)…</source>
      <translation>Exportar para la sierra (CSV)…</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Saw list options…</source>
      <translation>Opciones de la lista de corte…</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>&amp;Shop</source>
      <translation>&amp;Taller</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Run view</source>
      <translation>Modo de corte</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Follow the plan bar by bar on a screen at the saw.</source>
      <translation>Siga el plan barra a barra en una pantalla junto a la sierra.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Start the job afresh…</source>
      <translation>Reiniciar el trabajo…</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Materials…</source>
      <translation>Materiales…</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Each material's usual bars, price, weight, height and kerf.</source>
      <translation>Barras habituales, precio, peso, altura y ancho de corte de cada material.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Rack…</source>
      <translation>Almacén…</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>The bars and offcuts that the shop has on hand.</source>
      <translation>Las barras y los retales que tiene el taller.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Folder of the rack…</source>
      <translation>Carpeta del almacén…</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Share the rack and the materials with other computers.</source>
      <translation>Comparta el almacén y los materiales con otros equipos.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Take stock from the rack</source>
      <translation>Tomar existencias del almacén</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Reserve the bars</source>
      <translation>Reservar las barras</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Keep other jobs from being planned on the bars and offcuts of this plan.</source>
      <translation>Evita que otros trabajos se planifiquen con las barras y los retales de este plan.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Release the bars</source>
      <translation>Liberar las barras</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>End this job's reservation, so that other jobs can take its bars.</source>
      <translation>Pone fin a la reserva de este trabajo, para que otros puedan usar sus barras.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Book the job…</source>
      <translation>Registrar trabajo…</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Take this job's bars out of the rack, and put its offcuts in.</source>
      <translation>Saca del almacén las barras de este trabajo y da entrada a sus retales.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Next panel</source>
      <translation>Panel siguiente</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>&amp;View</source>
      <translation>&amp;Ver</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>&amp;Help</source>
      <translation>Ay&amp;uda</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Operator's guide</source>
      <translation>Guía del operario</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>About CutStack</source>
      <translation>Acerca de CutStack</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/at_the_saw.py"></location>
      <source>Repair the plan</source>
      <translation>Reparar el plan</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/at_the_saw.py"></location>
      <source>Re-plan the rest</source>
      <translation>Replanificar el resto</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/menus.py"></location>
      <source>Light</source>
      <translation>Claro</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/menus.py"></location>
      <source>Dark</source>
      <translation>Oscuro</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/menus.py"></location>
      <source>Toolbar</source>
      <translation>Barra de herramientas</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/menus.py"></location>
      <source>Follow the system</source>
      <translation>Según el sistema</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/menus.py"></location>
      <source>No recent files</source>
      <translation>No hay archivos recientes</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/shop.py"></location>
      <source>Start this job afresh? Nothing will count as cut, and it can be booked once more.</source>
      <translation>¿Reiniciar este trabajo? Nada contará como cortado y se podrá registrar otra vez.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/shop.py"></location>
      <source>Its counted bars and offcuts are booked, and leave its stock.</source>
      <translation>Sus barras contadas y sus retales ya están registrados, y salen de sus existencias.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/shop.py"></location>
      <source>Start afresh</source>
      <translation>Reiniciar</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/shop.py"></location>
      <source>Bars are reserved for this job, and do not pass to the fresh one. Keep them reserved only if the job is also to be cut as it was saved.</source>
      <translation>Este trabajo tiene barras reservadas, que no pasan al trabajo reiniciado. Mantenga la reserva solo si también se va a cortar el trabajo tal como se guardó.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/shop.py"></location>
      <source>Release them</source>
      <translation>Liberarlas</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/shop.py"></location>
      <source>Keep them</source>
      <translation>Mantener la reserva</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/shop.py"></location>
      <source>This job is already booked, so the counted bars and offcuts in its stock may be used up. Start afresh without them?</source>
      <translation>Este trabajo ya está registrado, así que las barras contadas y los retales de sus existencias quizá ya estén cortados. ¿Reiniciar sin ellos?</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/shop.py"></location>
      <source>Plan with them</source>
      <translation>Planificar con ellos</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/shop.py"></location>
      <source>Optimise first, so that the plan is that of the tables.</source>
      <translation>Optimice primero, para que el plan corresponda a las tablas.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/steps_menu.py"></location>
      <source>S&amp;teps</source>
      <translation>Pa&amp;sos</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/steps_menu.py"></location>
      <source>Pick up and move</source>
      <translation>Tomar y mover</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/steps_menu.py"></location>
      <source>Move the selected piece or step with the arrow keys. You can also drag it.</source>
      <translation>Mueva la pieza o el paso seleccionado con las flechas. También puede arrastrar.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/steps_menu.py"></location>
      <source>Cut sooner</source>
      <translation>Cortar antes</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/steps_menu.py"></location>
      <source>Cut later</source>
      <translation>Cortar después</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/steps_menu.py"></location>
      <source>Take bars out of the run…</source>
      <translation>Separar barras de la serie…</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/steps_menu.py"></location>
      <source>Make some bars of this step a step of their own.</source>
      <translation>Convierte algunas barras de este paso en un paso propio.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/steps_menu.py"></location>
      <source>Cut from another bar…</source>
      <translation>Cortar de otra barra…</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/steps_menu.py"></location>
      <source>Put the piece on a new bar…</source>
      <translation>Poner la pieza en una barra nueva…</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/steps_menu.py"></location>
      <source>Lock the step</source>
      <translation>Bloquear el paso</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/steps_menu.py"></location>
      <source>Lock all steps up to this one</source>
      <translation>Bloquear los pasos hasta este</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/steps_menu.py"></location>
      <source>Unlock all steps</source>
      <translation>Desbloquear todos los pasos</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/common/messages.py"></location>
      <source>OK</source>
      <translation>Aceptar</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/common/unfolding.py"></location>
      <source>Show all</source>
      <translation>Ver todo</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/editing/columns_menu.py"></location>
      <source>Add a detail…</source>
      <translation>Añadir detalle…</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/editing/columns_menu.py"></location>
      <source>A column stays for as long as a row has a value in it.</source>
      <translation>Una columna sigue visible mientras alguna fila tenga un valor en ella.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/editing/columns_menu.py"></location>
      <source>Add a detail</source>
      <translation>Añadir detalle</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/editing/columns_menu.py"></location>
      <source>The new column's heading, such as Position or Floor</source>
      <translation>Encabezado de la nueva columna, como Posición o Planta</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/editing/dialog_table.py"></location>
      <source>All files</source>
      <translation>Todos los archivos</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/editing/folded_settings.py"></location>
      <source>Other settings in use</source>
      <translation>Otras opciones en uso</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/editing/folded_settings.py"></location>
      <source>{material} has settings of its own</source>
      <translation>{material} tiene configuración propia</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/editing/folded_settings.py"></location>
      <source>{n} materials have settings of their own</source>
      <extracomment>Singular: {n} material has settings of its own</extracomment>
      <translation>
        <numerusform>{n} material tiene configuración propia</numerusform>
        <numerusform>{n} materiales tienen configuración propia</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/editing/order_panel.py"></location>
      <source>Columns</source>
      <translation>Columnas</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/editing/order_panel.py"></location>
      <source>Show</source>
      <translation>Mostrar</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/editing/order_panel.py"></location>
      <source>Add angles, a priority, a due date or details to the parts.</source>
      <translation>Añade ángulos, prioridad, fecha de entrega o detalles a las piezas.</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/editing/order_panel.py"></location>
      <source>{n} lines</source>
      <extracomment>Singular: {n} line</extracomment>
      <translation>
        <numerusform>{n} línea</numerusform>
        <numerusform>{n} líneas</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/editing/order_panel.py"></location>
      <source>Give every bar a cost, or none: where it is empty, the length counts as cost.</source>
      <translation>Indique el costo de todas las barras, o de ninguna: donde falta, la longitud cuenta como costo.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/editing/settings_form.py"></location>
      <source>The longest time to look for a better plan. You can always stop sooner.</source>
      <translation>El tiempo máximo para buscar un plan mejor. Siempre puede detenerlo antes.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/editing/settings_form.py"></location>
      <source>If you cut with a blade, enter its kerf.</source>
      <translation>Si corta con hoja, indique el ancho de corte.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/editing/settings_form.py"></location>
      <source>More settings</source>
      <translation>Más opciones</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/editing/settings_form.py"></location>
      <source>Room for {n} stacks</source>
      <extracomment>Singular: Room for {n} stack</extracomment>
      <translation>
        <numerusform>Espacio para {n} pila</numerusform>
        <numerusform>Espacio para {n} pilas</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/editing/settings_form.py"></location>
      <source>Convert the lengths in the tables from {old} to {new}, or were their numbers meant as {new} all along?</source>
      <translation>¿Convertir las longitudes de las tablas de {old} a {new}, o los números ya estaban en {new}?</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/editing/settings_form.py"></location>
      <source>Convert</source>
      <translation>Convertir</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/editing/settings_form.py"></location>
      <source>Keep the numbers</source>
      <translation>Conservar los números</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/editing/settings_form.py"></location>
      <source>{n} seconds</source>
      <extracomment>Singular: {n} second</extracomment>
      <translation>
        <numerusform>{n} segundo</numerusform>
        <numerusform>{n} segundos</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/editing/settings_form.py"></location>
      <source>{n} minutes</source>
      <extracomment>Singular: {n} minute</extracomment>
      <translation>
        <numerusform>{n} minuto</numerusform>
        <numerusform>{n} minutos</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/editing/stock_notice.py"></location>
      <source>Add stock</source>
      <translation>Añadir</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/editing/stock_notice.py"></location>
      <source>Bar length</source>
      <translation>Longitud de barra</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/editing/stock_notice.py"></location>
      <source>One length, or several with semicolons between them.</source>
      <translation>Una longitud, o varias separadas por punto y coma.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/editing/stock_notice.py"></location>
      <source>How long are the bars for these parts?</source>
      <translation>¿Cuánto miden las barras para estas piezas?</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/editing/stock_notice.py"></location>
      <source>No stock for {materials}. How long are the bars?</source>
      <translation>No hay existencias de {materials}. ¿Cuánto miden las barras?</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/editing/stock_notice.py"></location>
      <source>The longest part is {length}.</source>
      <translation>La pieza más larga mide {length}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/editing/table.py"></location>
      <source>The copied cells have more columns than fit here. Nothing was pasted.</source>
      <translation>Las celdas copiadas tienen más columnas de las que caben aquí. No se pegó nada.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/editing/urgency_offer.py"></location>
      <source>No, thanks</source>
      <translation>No, gracias</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/editing/urgency_offer.py"></location>
      <source>Plan this job without regard to urgency.</source>
      <translation>Planificar este trabajo sin tener en cuenta la urgencia.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/editing/urgency_offer.py"></location>
      <source>Some parts are needed sooner than others.</source>
      <translation>Algunas piezas se necesitan antes que otras.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/files/choosing.py"></location>
      <source>{file} already exists. Replace it?</source>
      <translation>{file} ya existe. ¿Reemplazarlo?</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/files/choosing.py"></location>
      <source>Replace</source>
      <translation>Reemplazar</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/files/job_files.py"></location>
      <source>Save the changes to “{title}”?</source>
      <translation>¿Guardar los cambios en «{title}»?</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/files/job_files.py"></location>
      <source>Don't save</source>
      <translation>No guardar</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/files/job_files.py"></location>
      <source>Reading {source}…</source>
      <translation>Leyendo {source}…</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/files/job_files.py"></location>
      <source>“{name}” was changed by someone else since you opened it.</source>
      <translation>Otra persona modificó «{name}» después de que usted lo abriera.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/files/job_files.py"></location>
      <source>Save under another name</source>
      <translation>Guardar con otro nombre</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/files/job_files.py"></location>
      <source>Replace it</source>
      <translation>Reemplazarlo</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/files/job_files.py"></location>
      <source>Save the job</source>
      <translation>Guardar el trabajo</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/files/job_files.py"></location>
      <source>CutStack jobs</source>
      <translation>Trabajos de CutStack</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/files/job_files.py"></location>
      <source>Saved {file}</source>
      <translation>Se guardó {file}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/files/opener.py"></location>
      <source>CutStack opens one file at a time, and starts with “{name}”.</source>
      <translation>CutStack abre un archivo cada vez, y empieza por «{name}».</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/files/opener.py"></location>
      <source>Open a job</source>
      <translation>Abrir trabajo</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/files/opener.py"></location>
      <source>Import an order</source>
      <translation>Importar pedido</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/files/opener.py"></location>
      <source>Import a folder of DSTV or BVBS files</source>
      <translation>Importar una carpeta de archivos DSTV o BVBS</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/files/opener.py"></location>
      <source>Example</source>
      <translation>Ejemplo</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/files/opener.py"></location>
      <source>Save a template</source>
      <translation>Guardar plantilla</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/files/opener.py"></location>
      <source>Excel workbooks</source>
      <translation>Libros de Excel</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/files/opener.py"></location>
      <source>{n} lines imported</source>
      <extracomment>Singular: {n} line imported</extracomment>
      <translation>
        <numerusform>{n} línea importada</numerusform>
        <numerusform>{n} líneas importadas</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/files/opener.py"></location>
      <source>The last job's counted bars and offcuts are not in this one.</source>
      <translation>Las barras contadas y los retales del último trabajo no están en este.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/files/opener.py"></location>
      <source>Cutting has begun. Is this a new job, or a change to the one being cut?</source>
      <translation>El corte ya empezó. ¿Es un trabajo nuevo o un cambio del que se está cortando?</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/files/opener.py"></location>
      <source>Keep what is cut</source>
      <translation>Conservar lo cortado</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/files/opener.py"></location>
      <source>Orders</source>
      <translation>Pedidos</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/files/recovery.py"></location>
      <source>CutStack was not closed properly, and “{title}” had unsaved changes.</source>
      <translation>CutStack no se cerró correctamente y «{title}» tenía cambios sin guardar.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/files/recovery.py"></location>
      <source>Bring them back</source>
      <translation>Recuperarlos</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/files/recovery.py"></location>
      <source>Discard them</source>
      <translation>Descartarlos</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/files/recovery.py"></location>
      <source>Unsaved work is not protected against a crash. {cause}</source>
      <translation>Lo que no se ha guardado no está protegido ante un fallo. {cause}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/choices.py"></location>
      <source>millimetres</source>
      <translation>milímetros</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/choices.py"></location>
      <source>centimetres</source>
      <translation>centímetros</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/choices.py"></location>
      <source>metres</source>
      <translation>metros</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/choices.py"></location>
      <source>inches</source>
      <translation>pulgadas</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/choices.py"></location>
      <source>feet</source>
      <translation>pies</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/choices.py"></location>
      <source>Automatic</source>
      <translation>Automático</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/choices.py"></location>
      <source>Point: 1,250 is 1250</source>
      <translation>Punto: 1,250 es 1250</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/choices.py"></location>
      <source>Comma: 1.250 is 1250</source>
      <translation>Coma: 1.250 es 1250</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/choices.py"></location>
      <source>Each line is one piece</source>
      <translation>Cada línea es una pieza</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/choices.py"></location>
      <source>Sheet</source>
      <translation>Hoja</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/choices.py"></location>
      <source>Numbers with no unit are</source>
      <translation>Números sin unidad en</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/choices.py"></location>
      <source>Decimal mark</source>
      <translation>Separador decimal</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/choices.py"></location>
      <source>A square end is written as</source>
      <translation>Un extremo recto es</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/dialog.py"></location>
      <source>Import {source}</source>
      <translation>Importar {source}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/dialog.py"></location>
      <source>Forget these choices</source>
      <translation>Olvidarlas</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/dialog.py"></location>
      <source>The list runs across the file, and is shown turned. The file's own rows and columns are in brackets.</source>
      <translation>La lista va en horizontal en el archivo y se muestra girada. Las filas y columnas del archivo van entre paréntesis.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/dialog.py"></location>
      <source>Go to the next bad cell</source>
      <translation>Ir al siguiente error</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/dialog.py"></location>
      <source>Replace the order</source>
      <translation>Reemplazar el pedido</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/dialog.py"></location>
      <source>Import</source>
      <translation>Importar</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/dialog.py"></location>
      <source>Add to the order</source>
      <translation>Añadir al pedido</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/importer.py"></location>
      <source>Clipboard</source>
      <translation>Portapapeles</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/importing/importer.py"></location>
      <source>{n} rows</source>
      <extracomment>Singular: {n} row</extracomment>
      <translation>
        <numerusform>{n} fila</numerusform>
        <numerusform>{n} filas</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/importer.py"></location>
      <source>Import the order without this sheet? Its kerfs and trims will not be used.</source>
      <translation>¿Importar el pedido sin esta hoja? No se usarán sus anchos de corte ni sus despuntes.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/importer.py"></location>
      <source>Import without it</source>
      <translation>Importar sin ella</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/mappings.py"></location>
      <source>The columns of this order</source>
      <translation>Las columnas de este pedido</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/material_list.py"></location>
      <source>Lines</source>
      <translation>Líneas</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/material_list.py"></location>
      <source>Untick a material to leave it out.</source>
      <translation>Desmarque un material para excluirlo.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/material_list.py"></location>
      <source>(no material)</source>
      <translation>(sin material)</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/merge_offer.py"></location>
      <source>Merge</source>
      <translation>Unir</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/merge_offer.py"></location>
      <source>Keep apart</source>
      <translation>No unir</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/merge_offer.py"></location>
      <source>Separate them again</source>
      <translation>Volver a separar</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/merge_offer.py"></location>
      <source>Merge all {count}</source>
      <translation>Unir los {count}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/merge_offer.py"></location>
      <source>{names} are spelt differently, so they are cut from different bars. Are they one material?</source>
      <translation>{names} se escriben distinto, así que se cortan de barras distintas. ¿Son el mismo material?</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/importing/merge_offer.py"></location>
      <source>There are {n} more such cases.</source>
      <extracomment>Singular: There is {n} more such case.</extracomment>
      <translation>
        <numerusform>Hay {n} caso más como este.</numerusform>
        <numerusform>Hay {n} casos más como este.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/merge_offer.py"></location>
      <source>{names} are merged into one material.</source>
      <translation>{names} se unieron en un solo material.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/merge_offer.py"></location>
      <source>To separate others, select them in the list.</source>
      <translation>Para separar otros, selecciónelos en la lista.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/piece_shape.py"></location>
      <source>Left end {left}, right end {right}</source>
      <translation>Extremo izquierdo {left}, extremo derecho {right}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/question_panel.py"></location>
      <source>Take it back</source>
      <translation>Deshacer</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/question_panel.py"></location>
      <source>Question</source>
      <translation>Pregunta</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/question_panel.py"></location>
      <source>Question {number} of {count}</source>
      <translation>Pregunta {number} de {count}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/question_panel.py"></location>
      <source>Your answer about {columns}: {answer}</source>
      <translation>Su respuesta sobre {columns}: {answer}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/reader.py"></location>
      <source>The order could not be read.</source>
      <translation>No se pudo leer el pedido.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/role_header.py"></location>
      <source>What column {column} holds</source>
      <translation>Qué contiene la columna {column}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/role_names.py"></location>
      <source>Label</source>
      <translation>Nombre</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/role_names.py"></location>
      <source>Both angles</source>
      <translation>Ambos ángulos</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/role_names.py"></location>
      <source>+ inches</source>
      <translation>+ pulgadas</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/role_names.py"></location>
      <source>× assemblies</source>
      <translation>× conjuntos</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/role_names.py"></location>
      <source>Another length</source>
      <translation>Otra longitud</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/role_names.py"></location>
      <source>Another quantity</source>
      <translation>Otra cantidad</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/sheet_model.py"></location>
      <source>{row} (column {column})</source>
      <translation>{row} (columna {column})</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/sheet_model.py"></location>
      <source>Read as</source>
      <translation>Se lee como</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/sheet_model.py"></location>
      <source>{column} (row {row})</source>
      <translation>{column} (fila {row})</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/sheet_view.py"></location>
      <source>The sheet</source>
      <translation>La hoja</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/summary.py"></location>
      <source>The day comes first</source>
      <translation>El día va primero</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/summary.py"></location>
      <source>The month comes first</source>
      <translation>El mes va primero</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/summary.py"></location>
      <source>The length columns share bars</source>
      <translation>Las columnas de longitud comparten barras</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/summary.py"></location>
      <source>Each length column is a material</source>
      <translation>Cada columna de longitud es un material</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/summary.py"></location>
      <source>Quantities are for one assembly</source>
      <translation>Las cantidades son para un conjunto</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/summary.py"></location>
      <source>Quantities are for all assemblies</source>
      <translation>Las cantidades son para todos los conjuntos</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/summary.py"></location>
      <source>A blank material repeats the one above</source>
      <translation>Un material en blanco repite el de arriba</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/summary.py"></location>
      <source>A blank material means none</source>
      <translation>Un material en blanco significa ninguno</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/importing/summary.py"></location>
      <source>{n} materials</source>
      <extracomment>Singular: {n} material</extracomment>
      <translation>
        <numerusform>{n} material</numerusform>
        <numerusform>{n} materiales</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/importing/summary.py"></location>
      <source>{n} stock lines</source>
      <extracomment>Singular: {n} stock line</extracomment>
      <translation>
        <numerusform>{n} línea de existencias</numerusform>
        <numerusform>{n} líneas de existencias</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/importing/summary.py"></location>
      <source>{n} rows skipped</source>
      <extracomment>Singular: {n} row skipped</extracomment>
      <translation>
        <numerusform>{n} fila omitida</numerusform>
        <numerusform>{n} filas omitidas</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/summary.py"></location>
      <source>Choose in the boxes above the columns.</source>
      <translation>Elija en las listas sobre las columnas.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/summary.py"></location>
      <source>Choose the decimal mark above.</source>
      <translation>Elija arriba el separador decimal.</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/importing/summary.py"></location>
      <source>{n} cells need mending: type over them, or untick their rows.</source>
      <extracomment>Singular: {n} cell needs mending: type over it, or untick its row.</extracomment>
      <translation>
        <numerusform>Hay que corregir {n} celda: escriba encima o desmarque su fila.</numerusform>
        <numerusform>Hay que corregir {n} celdas: escriba encima o desmarque sus filas.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/summary.py"></location>
      <source>Every material is left out.</source>
      <translation>Todos los materiales están excluidos.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/summary.py"></location>
      <source>Your choices are set as they were for the last file with these headers.</source>
      <translation>Sus opciones están como en el último archivo con estos encabezados.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/warning_list.py"></location>
      <source>Warnings</source>
      <translation>Avisos</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/main_window.py"></location>
      <source>Unlock the step</source>
      <translation>Desbloquear el paso</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/materials/comparison.py"></location>
      <source>Keep what I change here for later jobs too</source>
      <translation>Conservar lo que cambie aquí también para otros trabajos</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/materials/comparison.py"></location>
      <source>Where this job differs from the shop's table</source>
      <translation>En qué difiere este trabajo de la tabla del taller</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/materials/comparison.py"></location>
      <source>This job</source>
      <translation>Este trabajo</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/materials/comparison.py"></location>
      <source>The shop</source>
      <translation>El taller</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/materials/comparison.py"></location>
      <source>Use the shop's</source>
      <translation>Usar lo del taller</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/materials/comparison.py"></location>
      <source>Keep for the shop</source>
      <translation>Guardar para el taller</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/materials/comparison.py"></location>
      <source>not in the table</source>
      <translation>no está en la tabla</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/materials/dialog.py"></location>
      <source>Try again</source>
      <translation>Reintentar</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/materials/dialog.py"></location>
      <source>Not now</source>
      <translation>Ahora no</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/materials/dialog.py"></location>
      <source>A material with bar lengths brings its stock into each new job. An empty cell takes the saw's setting, shown in grey. You can paste cells from a spreadsheet.</source>
      <translation>Un material con longitudes de barra aporta sus existencias a cada trabajo nuevo. Una celda vacía toma el valor de la sierra, que se ve en gris. Puede pegar celdas de una hoja de cálculo.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/materials/dialog.py"></location>
      <source>Import…</source>
      <translation>Importar…</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/materials/dialog.py"></location>
      <source>Export…</source>
      <translation>Exportar…</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/materials/dialog.py"></location>
      <source>Make the changes in this job alone?</source>
      <translation>¿Hacer los cambios solo en este trabajo?</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/materials/dialog.py"></location>
      <source>In this job alone</source>
      <translation>Solo en este trabajo</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/materials/dialog.py"></location>
      <source>Go back</source>
      <translation>Volver</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/materials/dialog.py"></location>
      <source>Discard your changes to the materials?</source>
      <translation>¿Descartar sus cambios en los materiales?</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/materials/dialog.py"></location>
      <source>Discard</source>
      <translation>Descartar</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/materials/notes.py"></location>
      <source>You can keep this order's materials for later jobs.</source>
      <translation>Puede guardar estos materiales para otros trabajos.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/materials/notes.py"></location>
      <source>From the material table: {materials}</source>
      <translation>De la tabla de materiales: {materials}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/materials/notes.py"></location>
      <source>Hide</source>
      <translation>Ocultar</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/materials/notes.py"></location>
      <source>It is the same</source>
      <translation>Es el mismo</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/materials/notes.py"></location>
      <source>This job differs from the shop's table in {materials}.</source>
      <translation>Este trabajo difiere de la tabla del taller en {materials}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/materials/table.py"></location>
      <source>Import materials</source>
      <translation>Importar materiales</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/materials/table.py"></location>
      <source>Export materials</source>
      <translation>Exportar materiales</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/materials/table.py"></location>
      <source>{n} materials were read.</source>
      <extracomment>Singular: {n} material was read.</extracomment>
      <translation>
        <numerusform>Se leyó {n} material.</numerusform>
        <numerusform>Se leyeron {n} materiales.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/optimise/methods.py"></location>
      <source>Integrated (the usual one)</source>
      <translation>Integrado (integrated, el habitual)</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/optimise/methods.py"></location>
      <source>Teixeira–Poldi program (milp)</source>
      <translation>Modelo de Teixeira–Poldi (milp)</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/optimise/methods.py"></location>
      <source>Two-stage</source>
      <translation>En dos fases (two-stage)</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/optimise/methods.py"></location>
      <source>The method is set to “{method}”. It may need more material than the usual one.</source>
      <translation>El método elegido es «{method}». Puede necesitar más material que el habitual.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/optimise/methods.py"></location>
      <source>Chooses what to cut from each bar and in what order together, for the least material within your room for stacks. It suits every job.</source>
      <translation>Elige a la vez qué cortar de cada barra y en qué orden, para gastar el mínimo de material con su espacio para pilas. Sirve para cualquier trabajo.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/optimise/methods.py"></location>
      <source>A published method for small orders. It aims at few setups and few open stacks, even if that takes more material.</source>
      <translation>Un método publicado para pedidos pequeños. Busca pocos ajustes y pocas pilas abiertas, aunque gaste más material.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/optimise/methods.py"></location>
      <source>The classic way: first what to cut from each bar, and only then in what order. It gives no plan if that needs more stacks than you have room for.</source>
      <translation>La forma clásica: primero qué cortar de cada barra y solo después en qué orden. No da ningún plan si eso requiere más pilas de las que caben.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/optimise/methods.py"></location>
      <source>Method</source>
      <translation>Método</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/optimise/methods.py"></location>
      <source>The choice holds until you open another job or close CutStack.</source>
      <translation>La elección vale hasta que abra otro trabajo o cierre CutStack.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/optimise/optimiser.py"></location>
      <source>Stopped. The best plan so far is kept.</source>
      <translation>Búsqueda detenida. Se conserva el mejor plan hasta ahora.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/optimise/optimiser.py"></location>
      <source>No better plan was found.</source>
      <translation>No se encontró un plan mejor.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/optimise/optimiser.py"></location>
      <source>The plan is ready. Undo brings back the one before.</source>
      <translation>El plan está listo. Deshacer recupera el anterior.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/optimise/optimiser.py"></location>
      <source>The plan is ready.</source>
      <translation>El plan está listo.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/optimise/optimiser.py"></location>
      <source>Stopped before there was a plan.</source>
      <translation>Se detuvo antes de que hubiera un plan.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/optimise/optimiser.py"></location>
      <source>The method “{method}” gave no plan.</source>
      <translation>El método «{method}» no dio ningún plan.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/optimise/optimiser.py"></location>
      <source>Use the integrated method</source>
      <translation>Usar el método integrado</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/optimise/questions.py"></location>
      <source>There is no stock to cut from yet. Enter the length of your bars.</source>
      <translation>Aún no hay existencias para cortar. Indique la longitud de sus barras.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/optimise/questions.py"></location>
      <source>Optimise without them</source>
      <translation>Optimizar sin ellos</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/optimise/questions.py"></location>
      <source>The plans that are compared do not keep the locked steps.</source>
      <translation>Los planes que se comparan no conservan los pasos bloqueados.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/optimise/questions.py"></location>
      <source>Compare all the same</source>
      <translation>Comparar de todos modos</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/optimise/search_bar.py"></location>
      <source>Use the usual one</source>
      <translation>Usar el habitual</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/optimise/search_bar.py"></location>
      <source>Looking for a better plan…</source>
      <translation>Buscando un plan mejor…</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/optimise/search_bar.py"></location>
      <source>Working out what urgent work first costs…</source>
      <translation>Calculando cuánto cuesta «Lo urgente primero»…</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/optimise/standing.py"></location>
      <source>Take the earlier plan</source>
      <translation>Volver al plan anterior</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/optimise/standing.py"></location>
      <source>These figures are for the rest of the job, after {n} bars.</source>
      <extracomment>Singular: These figures are for the rest of the job, after {n} bar.</extracomment>
      <translation>
        <numerusform>Estas cifras son del resto del trabajo, tras {n} barra.</numerusform>
        <numerusform>Estas cifras son del resto del trabajo, tras {n} barras.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/optimise/standing.py"></location>
      <source>This plan is by the method “{method}”.</source>
      <translation>Este plan es del método «{method}».</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/optimise/standing.py"></location>
      <source>the earlier plan</source>
      <translation>el plan anterior</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/plan/details.py"></location>
      <source>Room for {limit}</source>
      <translation>Espacio para {limit}</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/plan/details.py"></location>
      <source>{n} stacks are open</source>
      <extracomment>Singular: {n} stack is open</extracomment>
      <translation>
        <numerusform>{n} pila abierta</numerusform>
        <numerusform>{n} pilas abiertas</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/plan/details.py"></location>
      <source>From {start} to {end} along the bar</source>
      <translation>De {start} a {end} en la barra</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/plan/details.py"></location>
      <source>Shares a cut with the piece before</source>
      <translation>Comparte un corte con la pieza anterior</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/plan/details.py"></location>
      <source>Its slanted end is not counted in that length</source>
      <translation>Su extremo inclinado no cuenta en esa longitud</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/plan/details.py"></location>
      <source>The clamp holds the last {length} of the bar</source>
      <translation>La mordaza sujeta los últimos {length} de la barra</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/plan/details.py"></location>
      <source>{n} pieces in all</source>
      <extracomment>Singular: {n} piece in all</extracomment>
      <translation>
        <numerusform>{n} pieza en total</numerusform>
        <numerusform>{n} piezas en total</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/plan/details.py"></location>
      <source>At {place} during step {step}</source>
      <translation>En {place} durante el paso {step}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/plan/details.py"></location>
      <source>At {place} from step {first} to step {last}</source>
      <translation>En {place} del paso {first} al paso {last}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/plan/details.py"></location>
      <source>Start {places}</source>
      <translation>Empieza {places}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/plan/details.py"></location>
      <source>Finish {places}</source>
      <translation>Termina {places}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/plan/details.py"></location>
      <source>Yield is the share of the bars that becomes parts. Offcuts are the rests that are kept. Scrap is all else: kerfs, trims and short rests.</source>
      <translation>El rendimiento es la parte de las barras que se convierte en piezas. Los retales son los sobrantes que se guardan. El desecho es todo lo demás: cortes, despuntes y sobrantes cortos.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/plan/diagram_frame.py"></location>
      <source>Zoom out</source>
      <translation>Alejar</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/plan/diagram_frame.py"></location>
      <source>Zoom in</source>
      <translation>Acercar</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/plan/diagrams.py"></location>
      <source>Open stacks</source>
      <translation>Pilas abiertas</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/plan/diagrams.py"></location>
      <source>Order complete</source>
      <translation>Pedido terminado</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/plan/diagrams.py"></location>
      <source>Click a piece to follow it. Drag a piece or a step to change the plan.</source>
      <translation>Haga clic en una pieza para seguirla. Arrastre piezas o pasos para cambiar el plan.</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/plan/figures.py"></location>
      <source>bars</source>
      <extracomment>Singular: bar</extracomment>
      <translation>
        <numerusform>barra</numerusform>
        <numerusform>barras</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/plan/figures.py"></location>
      <source>setups</source>
      <extracomment>Singular: setup</extracomment>
      <translation>
        <numerusform>ajuste</numerusform>
        <numerusform>ajustes</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/plan/figures.py"></location>
      <source>How often the saw is set for another pattern: once for each step.</source>
      <translation>Cuántas veces se ajusta la sierra para otro patrón de corte: una por paso.</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/plan/figures.py"></location>
      <source>stacks</source>
      <extracomment>Singular: stack</extracomment>
      <translation>
        <numerusform>pila</numerusform>
        <numerusform>pilas</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/plan/figures.py"></location>
      <source>The most at one time</source>
      <translation>Máximo a la vez</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/plan/figures.py"></location>
      <source>A stack stands on the floor from its first piece until its last.</source>
      <translation>Una pila está en el suelo desde su primera pieza hasta la última.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/plan/figures.py"></location>
      <source>yield</source>
      <translation>rendimiento</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/plan/notices.py"></location>
      <source>This plan is out of date. Press F5 to plan the job as it is now.</source>
      <translation>Este plan está desactualizado. Pulse F5 para planificar el trabajo tal como está ahora.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/plan/notices.py"></location>
      <source>Change</source>
      <translation>Cambio</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/plan/notices.py"></location>
      <source>{n} pieces are not cut</source>
      <extracomment>Singular: {n} piece is not cut</extracomment>
      <translation>
        <numerusform>{n} pieza queda sin cortar</numerusform>
        <numerusform>{n} piezas quedan sin cortar</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/plan/panel.py"></location>
      <source>Press Optimise, and the cutting plan appears here.</source>
      <translation>Pulse Optimizar y el plan de corte aparecerá aquí.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/plan/panel.py"></location>
      <source>This plan has no steps to cut.</source>
      <translation>Este plan no tiene pasos que cortar.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/plan/steps.py"></location>
      <source>Cutting steps</source>
      <translation>Pasos de corte</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/plan/steps.py"></location>
      <source>Locked</source>
      <translation>Bloqueado</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/plan/steps.py"></location>
      <source>Done</source>
      <translation>Hecho</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/plan/timeline.py"></location>
      <source>Stacks</source>
      <translation>Pilas</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/choices.py"></location>
      <source>Paper</source>
      <translation>Papel</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/choices.py"></location>
      <source>Layout</source>
      <translation>Formato</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/choices.py"></location>
      <source>New page for each material</source>
      <translation>Página nueva por material</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/choices.py"></location>
      <source>Costs on the cutting plan</source>
      <translation>Costos en el plan de corte</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/choices.py"></location>
      <source>Labels</source>
      <translation>Etiquetas</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/choices.py"></location>
      <source>Save as</source>
      <translation>Guardar como</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/commands.py"></location>
      <source>Preparing the pages…</source>
      <translation>Preparando las páginas…</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/commands.py"></location>
      <source>The printed pages are still right.</source>
      <translation>Las páginas impresas siguen valiendo.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/commands.py"></location>
      <source>There is nothing to print.</source>
      <translation>No hay nada que imprimir.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/commands.py"></location>
      <source>Excel workbook</source>
      <translation>Libro de Excel</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/details_button.py"></location>
      <source>Details: {count} of {total}</source>
      <translation>Detalles: {count} de {total}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/document_dialog.py"></location>
      <source>Close</source>
      <translation>Cerrar</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/label_dialog.py"></location>
      <source>Each piece, in cutting order</source>
      <translation>Cada pieza, en orden de corte</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/label_dialog.py"></location>
      <source>Each stack</source>
      <translation>Cada pila</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/label_dialog.py"></location>
      <source>Each offcut to keep</source>
      <translation>Cada retal a guardar</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/label_dialog.py"></location>
      <source>On a part-used sheet, count across each row from the top left.</source>
      <translation>En una hoja ya empezada, cuente fila por fila desde arriba a la izquierda.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/label_dialog.py"></location>
      <source>A label for</source>
      <translation>Una etiqueta para</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/label_dialog.py"></location>
      <source>Label paper</source>
      <translation>Papel de etiquetas</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/label_dialog.py"></location>
      <source>First free label</source>
      <translation>Primera etiqueta libre</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/label_dialog.py"></location>
      <source>That makes {labels}. Go ahead?</source>
      <translation>Son {labels}. ¿Continuar?</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/label_dialog.py"></location>
      <source>Go ahead</source>
      <translation>Continuar</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/label_dialog.py"></location>
      <source>That makes {labels}, and the limit is {limit} at a time. More can take an hour and fill the disk. Label the stacks instead, or choose fewer materials.</source>
      <translation>Son {labels}, y el límite es de {limit} cada vez. Pasar de ahí puede llevar una hora y llenar el disco. Etiquete las pilas en su lugar, o elija menos materiales.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/label_dialog.py"></location>
      <source>Label the stacks</source>
      <translation>Etiquetar las pilas</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/label_dialog.py"></location>
      <source>Go past the limit</source>
      <translation>Superar el límite</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/label_dialog.py"></location>
      <source>All that has changed</source>
      <translation>Todo lo que cambió</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/printing/label_dialog.py"></location>
      <source>{n} labels</source>
      <extracomment>Singular: {n} label</extracomment>
      <translation>
        <numerusform>{n} etiqueta</numerusform>
        <numerusform>{n} etiquetas</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/label_dialog.py"></location>
      <source>With this choice there is no label to print.</source>
      <translation>Con esta elección no hay etiquetas que imprimir.</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/printing/label_dialog.py"></location>
      <source>{labels} on {n} sheets</source>
      <extracomment>Singular: {labels} on {n} sheet</extracomment>
      <translation>
        <numerusform>{labels} en {n} hoja</numerusform>
        <numerusform>{labels} en {n} hojas</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/label_dialog.py"></location>
      <source>That is past the limit of {limit} at a time.</source>
      <translation>Eso supera el límite de {limit} cada vez.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/label_scope.py"></location>
      <source>All labels</source>
      <translation>Todas las etiquetas</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/label_scope.py"></location>
      <source>Only the changed ones</source>
      <translation>Solo las que cambiaron</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/label_scope.py"></location>
      <source>To throw away</source>
      <translation>Para desechar</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/materials_button.py"></location>
      <source>All materials</source>
      <translation>Todos los materiales</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/materials_button.py"></location>
      <source>Materials: {count} of {total}</source>
      <translation>Materiales: {count} de {total}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/output.py"></location>
      <source>Saving…</source>
      <translation>Guardando…</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/output.py"></location>
      <source>PDF document</source>
      <translation>Documento PDF</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/output.py"></location>
      <source>Sent to the printer</source>
      <translation>Enviado a la impresora</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/output.py"></location>
      <source>No printer is installed on this computer. You can save the pages as a PDF, and print them from another.</source>
      <translation>No hay ninguna impresora instalada en este equipo. Puede guardar las páginas como PDF e imprimirlas desde otro.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/pages_view.py"></location>
      <source>Print preview</source>
      <translation>Vista previa de impresión</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/preview.py"></location>
      <source>Page</source>
      <translation>Página</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/preview.py"></location>
      <source>Page width</source>
      <translation>Ancho de página</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/preview.py"></location>
      <source>Whole page</source>
      <translation>Página completa</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/preview.py"></location>
      <source>Changed pages</source>
      <translation>Páginas cambiadas</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/preview.py"></location>
      <source>Each of these pages says at its top where it goes. The other pages stay good.</source>
      <translation>Cada una de estas páginas indica arriba dónde va. Las demás siguen valiendo.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/preview.py"></location>
      <source>All pages have changed. Throw away the old ones, and use these.</source>
      <translation>Todas las páginas cambiaron. Deseche las anteriores y use estas.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/printer.py"></location>
      <source>The last page is page {page}.</source>
      <translation>La última página es la {page}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/printer.py"></location>
      <source>The printer did not take the pages. Check that it is on and connected.</source>
      <translation>La impresora no aceptó las páginas. Compruebe que esté encendida y conectada.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/printer.py"></location>
      <source>These labels need paper of {needed}, but the printer is set to {chosen}. Labels are never scaled, so they may miss the stickers.

Choose the right paper in the printer's settings, or cancel and choose other label paper.</source>
      <translation>Estas etiquetas necesitan papel de {needed}, pero la impresora está configurada para {chosen}. Las etiquetas nunca se escalan, así que pueden quedar fuera de los adhesivos.

Elija el papel correcto en la configuración de la impresora, o cancele y elija otro papel de etiquetas.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/printer.py"></location>
      <source>Printer settings…</source>
      <translation>Configurar la impresora…</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/printer.py"></location>
      <source>Print anyway</source>
      <translation>Imprimir de todos modos</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/printer.py"></location>
      <source>Printing…</source>
      <translation>Imprimiendo…</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/printer.py"></location>
      <source>Printing was cancelled, but {sent} of {total} pages had already gone to the printer, the last being page {page}. To stop those too, cancel them at the printer.</source>
      <translation>Se canceló la impresión, pero ya se habían enviado {sent} de {total} páginas a la impresora; la última fue la página {page}. Para detenerlas también, cancélelas en la impresora.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/saw_list_dialog.py"></location>
      <source>Comma</source>
      <translation>Coma</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/saw_list_dialog.py"></location>
      <source>Semicolon</source>
      <translation>Punto y coma</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/saw_list_dialog.py"></location>
      <source>Tab</source>
      <translation>Tabulador</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/saw_list_dialog.py"></location>
      <source>Vertical bar</source>
      <translation>Barra vertical</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/saw_list_dialog.py"></location>
      <source>Point</source>
      <translation>Punto</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/saw_list_dialog.py"></location>
      <source>As in the job</source>
      <translation>La del trabajo</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/saw_list_dialog.py"></location>
      <source>Heading row</source>
      <translation>Fila de encabezados</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/saw_list_dialog.py"></location>
      <source>Byte order mark</source>
      <translation>Marca de orden de bytes (BOM)</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/saw_list_dialog.py"></location>
      <source>Excel needs it for accents. Untick it if the stop cannot read the first cell.</source>
      <translation>Excel la necesita para los acentos. Desmárquela si el tope no puede leer la primera celda.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/saw_list_dialog.py"></location>
      <source>The choices below are kept with this saw.</source>
      <translation>Las opciones de abajo se guardan con esta sierra.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/saw_list_dialog.py"></location>
      <source>This job has its own settings. Choose the saw that the list is for.</source>
      <translation>Este trabajo tiene configuración propia. Elija para qué sierra es la lista.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/saw_list_dialog.py"></location>
      <source>Move up</source>
      <translation>Subir</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/saw_list_dialog.py"></location>
      <source>Move down</source>
      <translation>Bajar</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/saw_list_dialog.py"></location>
      <source>Separator</source>
      <translation>Separador</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/saw_list_dialog.py"></location>
      <source>Back to the standard list</source>
      <translation>Volver a la lista estándar</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/saw_list_dialog.py"></location>
      <source>An example</source>
      <translation>Un ejemplo</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/saw_list_dialog.py"></location>
      <source>The first rows</source>
      <translation>Las primeras filas</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/saw_list_dialog.py"></location>
      <source>With no quantity column, each piece has a row of its own.</source>
      <translation>Sin columna de cantidad, cada pieza tiene su propia fila.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/saw_list_dialog.py"></location>
      <source>A length with no exact decimal is rounded to {finest}.</source>
      <translation>Una longitud sin decimal exacto se redondea con una precisión de {finest}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/saw_list_dialog.py"></location>
      <source>Each job's list is in that job's unit, and does not say which.</source>
      <translation>La lista de cada trabajo va en la unidad de ese trabajo, y no indica cuál es.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/saw_list_dialog.py"></location>
      <source>This job has mitres, but the list lacks their angles.</source>
      <translation>Este trabajo tiene ingletes, pero a la lista le faltan sus ángulos.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/saw_list_export.py"></location>
      <source>CSV file</source>
      <translation>Archivo CSV</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/sheet_options.py"></location>
      <source>Full</source>
      <translation>Completo</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/sheet_options.py"></location>
      <source>Compact</source>
      <translation>Compacto</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/sheet_options.py"></location>
      <source>What to print</source>
      <translation>Qué imprimir</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/attempts.py"></location>
      <source>Nothing is lost, and you can plan without it.</source>
      <translation>No se ha perdido nada, y puede planificar sin el almacén.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/booking.py"></location>
      <source>This job was booked on {date}, and cannot be booked twice.</source>
      <translation>Este trabajo se registró el {date} y no se puede registrar dos veces.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/booking.py"></location>
      <source>Undo the booking…</source>
      <translation>Anular el registro…</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/booking.py"></location>
      <source>The rack has changed since this job was planned.</source>
      <translation>El almacén cambió desde que se planificó este trabajo.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/booking.py"></location>
      <source>Spoiled pieces have not been cut again yet.</source>
      <translation>Las piezas defectuosas aún no se han vuelto a cortar.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/booking.py"></location>
      <source>Booking takes these bars out of the rack and puts the offcuts in.</source>
      <translation>Al registrar, estas barras salen del almacén y entran los retales.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/booking.py"></location>
      <source>This job keeps no offcuts, because no length is set for them.</source>
      <translation>Este trabajo no guarda retales, porque no se ha fijado una longitud para ellos.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/booking.py"></location>
      <source>Book the job</source>
      <translation>Registrar trabajo</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/booking.py"></location>
      <source>The job is booked. You can undo that in the rack, under Bookings.</source>
      <translation>El trabajo está registrado. Puede anularlo en el almacén, en Registros.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/booking.py"></location>
      <source>This job has used no bars, so there is nothing to book.</source>
      <translation>Este trabajo no ha usado barras, así que no hay nada que registrar.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/booking.py"></location>
      <source>Undoing puts these bars back in the rack and takes the offcuts out.</source>
      <translation>Al anular, estas barras vuelven al almacén y salen los retales.</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/rack/booking.py"></location>
      <source>{n} offcuts of this job have left the rack since. If a later job used them, undo that booking first.</source>
      <extracomment>Singular: {n} offcut of this job has left the rack since. If a later job used it, undo that booking first.</extracomment>
      <translation>
        <numerusform>{n} retal de este trabajo ya salió del almacén. Si lo usó un trabajo posterior, anule primero ese registro.</numerusform>
        <numerusform>{n} retales de este trabajo ya salieron del almacén. Si los usó un trabajo posterior, anule primero ese registro.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/booking.py"></location>
      <source>Undo the booking</source>
      <translation>Anular el registro</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/rack/booking.py"></location>
      <source>{n} bars of this plan are not marked as cut. A job can be booked only once.</source>
      <extracomment>Singular: {n} bar of this plan is not marked as cut. A job can be booked only once.</extracomment>
      <translation>
        <numerusform>{n} barra de este plan no está marcada como cortada. Un trabajo solo se puede registrar una vez.</numerusform>
        <numerusform>{n} barras de este plan no están marcadas como cortadas. Un trabajo solo se puede registrar una vez.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/booking.py"></location>
      <source>Book the whole plan</source>
      <translation>Registrar todo el plan</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/booking.py"></location>
      <source>Book only what is marked</source>
      <translation>Registrar solo lo marcado</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/booking.py"></location>
      <source>This takes bars that are reserved for {jobs}, which will have to be planned again.</source>
      <translation>Esto toma barras reservadas para {jobs}, que habrá que volver a planificar.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/booking.py"></location>
      <source>Some bars are listed under another location or lot than in the job.</source>
      <translation>Algunas barras figuran con una ubicación o un lote distintos de los del trabajo.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/booking.py"></location>
      <source>Not in the rack</source>
      <translation>No está en el almacén</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/booking.py"></location>
      <source>Reserved: {jobs}.</source>
      <translation>Reservado: {jobs}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/booking.py"></location>
      <source>Check the location and lot</source>
      <translation>Revise la ubicación y el lote</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/booking.py"></location>
      <source>Planned with {count}</source>
      <translation>Planificado con {count}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/booking.py"></location>
      <source>New bar</source>
      <translation>Barra nueva</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/booking.py"></location>
      <source>Kind</source>
      <translation>Tipo</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/booking.py"></location>
      <source>Before</source>
      <translation>Antes</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/booking.py"></location>
      <source>After</source>
      <translation>Después</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/booking.py"></location>
      <source>Note</source>
      <translation>Nota</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/commands.py"></location>
      <source>The rack has no bars of: {materials}</source>
      <translation>El almacén no tiene barras de: {materials}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/commands.py"></location>
      <source>Other jobs have reserved all bars of: {materials}</source>
      <translation>Otros trabajos han reservado todas las barras de: {materials}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/commands.py"></location>
      <source>Open the rack</source>
      <translation>Abrir el almacén</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/commands.py"></location>
      <source>Bars that other jobs have reserved were left out.</source>
      <translation>Se omitieron las barras reservadas por otros trabajos.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/commands.py"></location>
      <source>The bars are released.</source>
      <translation>Las barras quedan liberadas.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/commands.py"></location>
      <source>This job has reserved no bars.</source>
      <translation>Este trabajo no tiene barras reservadas.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/folder_dialog.py"></location>
      <source>Use this computer's own</source>
      <translation>Usar la de este equipo</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/folder_dialog.py"></location>
      <source>To share the rack and the materials between the office and the saw, choose the same folder on each computer.</source>
      <translation>Para compartir el almacén y los materiales entre la oficina y la sierra, elija la misma carpeta en cada equipo.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/folder_dialog.py"></location>
      <source>Use a shared folder on a wired network, and back it up. Never use one that OneDrive, Dropbox or the like keeps in step: each computer would work on its own copy.</source>
      <translation>Use una carpeta compartida en una red por cable, y haga copias de seguridad. Nunca use una que sincronicen OneDrive, Dropbox o similares: cada equipo trabajaría con su propia copia.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/folder_dialog.py"></location>
      <source>They are kept in</source>
      <translation>Se guardan en</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/folder_dialog.py"></location>
      <source>Choose a folder…</source>
      <translation>Elegir carpeta…</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/folder_dialog.py"></location>
      <source>The folder was not changed.</source>
      <translation>No se cambió de carpeta.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/folder_dialog.py"></location>
      <source>This folder has a rack, but no materials. Copy yours there?</source>
      <translation>Esta carpeta tiene un almacén, pero no materiales. ¿Copiar allí los suyos?</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/folder_dialog.py"></location>
      <source>Copy them</source>
      <translation>Copiarlos</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/folder_dialog.py"></location>
      <source>Leave them</source>
      <translation>No copiarlos</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/folder_dialog.py"></location>
      <source>This folder has no rack yet, and the one in use cannot be read. Fill the folder from this computer's copy of {date}? Later changes are not in it.</source>
      <translation>Esta carpeta aún no tiene almacén, y el que está en uso no se puede leer. ¿Llenarla con la copia de este equipo, del {date}? No incluye los cambios posteriores.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/folder_dialog.py"></location>
      <source>Use the copy</source>
      <translation>Usar la copia</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/folder_dialog.py"></location>
      <source>Start empty</source>
      <translation>Empezar vacío</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/folder_dialog.py"></location>
      <source>This folder has no rack yet. Take your rack and materials along?</source>
      <translation>Esta carpeta aún no tiene almacén. ¿Llevar allí su almacén y sus materiales?</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/folder_dialog.py"></location>
      <source>Take them along</source>
      <translation>Llevarlos</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/folder_dialog.py"></location>
      <source>This folder has no rack yet. Start an empty one there?</source>
      <translation>Esta carpeta aún no tiene almacén. ¿Crear allí uno vacío?</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/folder_dialog.py"></location>
      <source>The rack that was in this folder is now in use. The other is left as it was.</source>
      <translation>Ahora se usa el almacén que había en esta carpeta. El otro queda como estaba.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/folder_dialog.py"></location>
      <source>This folder is now in use. The other is left as it was.</source>
      <translation>Ahora se usa esta carpeta. La otra queda como estaba.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/job_pages.py"></location>
      <source>Job</source>
      <translation>Trabajo</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/job_pages.py"></location>
      <source>Bars out</source>
      <translation>Salida de barras</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/job_pages.py"></location>
      <source>Offcuts in</source>
      <translation>Entrada de retales</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/job_pages.py"></location>
      <source>Bookings</source>
      <translation>Registros</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/job_pages.py"></location>
      <source>Computer</source>
      <translation>Equipo</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/job_pages.py"></location>
      <source>Reservations</source>
      <translation>Reservas</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/job_pages.py"></location>
      <source>A reservation ends when its job is booked, or when you release it.</source>
      <translation>Una reserva termina cuando se registra su trabajo, o cuando usted la libera.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/job_pages.py"></location>
      <source>Release…</source>
      <translation>Liberar…</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/job_pages.py"></location>
      <source>Reserved</source>
      <translation>Reservado</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/job_pages.py"></location>
      <source>Some are no longer in the rack</source>
      <translation>Algunas ya no están en el almacén</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/job_pages.py"></location>
      <source>Release the bars of “{job}”? Other jobs can then take them.</source>
      <translation>¿Liberar las barras de «{job}»? Otros trabajos podrán usarlas.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/job_pages.py"></location>
      <source>Release</source>
      <translation>Liberar</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/model.py"></location>
      <source>The jobs for which bars of this line are reserved.</source>
      <translation>Los trabajos para los que hay barras reservadas de esta línea.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/model.py"></location>
      <source>An offcut costs a share of a new bar. Leave this empty.</source>
      <translation>Un retal cuesta un porcentaje de una barra nueva. Déjelo en blanco.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/rack_dialog.py"></location>
      <source>Search</source>
      <translation>Buscar</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/rack_dialog.py"></location>
      <source>Type the bars that you keep, or paste them from a spreadsheet. Booked jobs add their offcuts.</source>
      <translation>Escriba las barras que tiene, o péguelas de una hoja de cálculo. Los trabajos registrados añaden sus retales.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/rack_dialog.py"></location>
      <source>Offcuts cost this share of new bars, so that plans use them first:</source>
      <translation>Costo de los retales respecto a las barras nuevas, para que se usen primero:</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/rack_dialog.py"></location>
      <source>Kept in {folder}</source>
      <translation>Se guarda en {folder}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/rack_dialog.py"></location>
      <source>What you typed is still here. You can also export it, and import it later.</source>
      <translation>Lo que escribió sigue aquí. También puede exportarlo e importarlo más tarde.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/rack_dialog.py"></location>
      <source>Discard your changes to the rack?</source>
      <translation>¿Descartar sus cambios en el almacén?</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/rack_dialog.py"></location>
      <source>This leaves fewer bars than are reserved.</source>
      <translation>Así quedan menos barras de las que hay reservadas.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/rack_dialog.py"></location>
      <source>Store it anyway</source>
      <translation>Guardar de todos modos</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/rack_dialog.py"></location>
      <source>Nothing was stored, since lines that you edited have changed meanwhile.</source>
      <translation>No se guardó nada, porque algunas líneas que editó cambiaron mientras tanto.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/rack_dialog.py"></location>
      <source>The table still shows your figures. Check them, and then press OK.</source>
      <translation>La tabla sigue mostrando sus cifras. Revíselas y luego pulse Aceptar.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/rack_dialog.py"></location>
      <source>removed</source>
      <translation>eliminada</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/rack_dialog.py"></location>
      <source>{line}. In the rack now: {theirs}. Yours: {mine}.</source>
      <translation>{line}. Ahora en el almacén: {theirs}. En su tabla: {mine}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/reservation_sign.py"></location>
      <source>Reserve again</source>
      <translation>Volver a reservar</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/reservation_sign.py"></location>
      <source>Some reserved bars are no longer in the rack.</source>
      <translation>Algunas barras reservadas ya no están en el almacén.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/reservation_sign.py"></location>
      <source>The reserved bars are those of an earlier plan.</source>
      <translation>Las barras reservadas son las de un plan anterior.</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/rack/reservation_sign.py"></location>
      <source>{n} bars are reserved</source>
      <extracomment>Singular: {n} bar is reserved</extracomment>
      <translation>
        <numerusform>{n} barra reservada</numerusform>
        <numerusform>{n} barras reservadas</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/reserving.py"></location>
      <source>This job has reserved bars under the name “{job}”. Replace that reservation?

If this is a copy for another order, start the job afresh instead.</source>
      <translation>Este trabajo tiene barras reservadas con el nombre «{job}». ¿Reemplazar esa reserva?

Si es una copia para otro pedido, reinicie el trabajo en su lugar.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/reserving.py"></location>
      <source>This plan takes no counted bars from the rack, so none are reserved.</source>
      <translation>Este plan no toma barras contadas del almacén, así que no se reserva ninguna.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/reserving.py"></location>
      <source>Take stock again and optimise, to plan on what is free.</source>
      <translation>Vuelva a tomar existencias y optimice, para planificar con lo que está libre.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/reserving.py"></location>
      <source>Take stock again</source>
      <translation>Volver a tomar existencias</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/reserving.py"></location>
      <source>Reserve what is free</source>
      <translation>Reservar lo libre</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/reserving.py"></location>
      <source>{line}. Needed: {needed}. Free: {free}.</source>
      <translation>{line}. Necesarias: {needed}. Libres: {free}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/reserving.py"></location>
      <source>Some bars of the new plan are not free in the rack.</source>
      <translation>Algunas barras del nuevo plan no están libres en el almacén.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/table.py"></location>
      <source>Import stock</source>
      <translation>Importar existencias</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/table.py"></location>
      <source>Export the rack</source>
      <translation>Exportar el almacén</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/rack/table.py"></location>
      <source>The rack already has {n} of these lines. Are the bars to be added, as for a delivery, or were they counted anew?</source>
      <extracomment>Singular: The rack already has {n} of these lines. Are the bars to be added, as for a delivery, or were they counted anew?</extracomment>
      <translation>
        <numerusform>El almacén ya tiene {n} de estas líneas. ¿Hay que sumar las barras, como en una entrega, o es un recuento nuevo?</numerusform>
        <numerusform>El almacén ya tiene {n} de estas líneas. ¿Hay que sumar las barras, como en una entrega, o es un recuento nuevo?</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/table.py"></location>
      <source>Add to the counts</source>
      <translation>Sumar a las cantidades</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/table.py"></location>
      <source>Replace the counts</source>
      <translation>Reemplazar las cantidades</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/rack/table.py"></location>
      <source>{n} lines were read.</source>
      <extracomment>Singular: {n} line was read.</extracomment>
      <translation>
        <numerusform>Se leyó {n} línea.</numerusform>
        <numerusform>Se leyeron {n} líneas.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/repair/dialog.py"></location>
      <source>Keep the steps</source>
      <translation>Mantener los pasos</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/repair/dialog.py"></location>
      <source>Looking for what a new plan would save…</source>
      <translation>Calculando cuánto ahorraría un plan nuevo…</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/repair/dialog.py"></location>
      <source>The steps cannot stay as they are, for want of room or for more urgent work.</source>
      <translation>Los pasos no pueden quedar como están, por falta de espacio o porque hay trabajo más urgente.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/repair/dialog.py"></location>
      <source>Still looking…</source>
      <translation>Sigue buscando…</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/repair/paper_notice.py"></location>
      <source>Print these pages…</source>
      <translation>Imprimir páginas…</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/repair/paper_notice.py"></location>
      <source>Print these labels…</source>
      <translation>Imprimir etiquetas…</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/repair/paper_watch.py"></location>
      <source>The printed pages and labels stay good.</source>
      <translation>Las páginas y las etiquetas impresas siguen valiendo.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/run/display.py"></location>
      <source>Planning the rest…</source>
      <translation>Planificando el resto…</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/run/display.py"></location>
      <source>All bars of this plan are cut</source>
      <translation>Todas las barras del plan están cortadas</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/run/display.py"></location>
      <source>Step {step} of {total}</source>
      <translation>Paso {step} de {total}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/run/display.py"></location>
      <source>Bar {bar} of {total}</source>
      <translation>Barra {bar} de {total}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/run/spoil_dialog.py"></location>
      <source>Spoiled piece</source>
      <translation>Pieza defectuosa</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/run/spoil_dialog.py"></location>
      <source>Record</source>
      <translation>Anotar</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/run/spoil_dialog.py"></location>
      <source>For a piece of the bar on the saw, mark that bar as done first.</source>
      <translation>Si la pieza es de la barra que está en la sierra, marque antes «Barra hecha».</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/run/spoil_dialog.py"></location>
      <source>Fewer</source>
      <translation>Menos</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/run/spoil_dialog.py"></location>
      <source>More</source>
      <translation>Más</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/run/state.py"></location>
      <source>This is the last step.</source>
      <translation>Este es el último paso.</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/run/state.py"></location>
      <source>Next: {n} bars of {bar}</source>
      <extracomment>Singular: Next: {n} bar of {bar}</extracomment>
      <translation>
        <numerusform>Después: {n} barra de {bar}</numerusform>
        <numerusform>Después: {n} barras de {bar}</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/run/state.py"></location>
      <source>Keep the offcut</source>
      <translation>Guarde el retal</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/run/state.py"></location>
      <source>Clear first</source>
      <translation>Despeje antes</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/run/state.py"></location>
      <source>Count and clear</source>
      <translation>Cuente y retire</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/run/state.py"></location>
      <source>New stack</source>
      <translation>Pila nueva</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/run/state.py"></location>
      <source>New step: check the lengths.</source>
      <translation>Paso nuevo: compruebe las longitudes.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/run/state.py"></location>
      <source>The plan has changed: check the bar and the lengths.</source>
      <translation>El plan cambió: compruebe la barra y las longitudes.</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/run/state.py"></location>
      <source>The stock is now {n} bars short. Repair the plan.</source>
      <extracomment>Singular: The stock is now {n} bar short. Repair the plan.</extracomment>
      <translation>
        <numerusform>Ahora falta {n} barra en las existencias. Repare el plan.</numerusform>
        <numerusform>Ahora faltan {n} barras en las existencias. Repare el plan.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/run/state.py"></location>
      <source>Pieces are missing at {places}. Repair the plan before you clear.</source>
      <translation>Faltan piezas en {places}. Repare el plan antes de retirar.</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/run/state.py"></location>
      <source>{n} spoiled pieces must be cut again. Repair the plan.</source>
      <extracomment>Singular: {n} spoiled piece must be cut again. Repair the plan.</extracomment>
      <translation>
        <numerusform>Hay que volver a cortar {n} pieza defectuosa. Repare el plan.</numerusform>
        <numerusform>Hay que volver a cortar {n} piezas defectuosas. Repare el plan.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/run/state.py"></location>
      <source>{n} pieces of the order are not in this plan.</source>
      <extracomment>Singular: {n} piece of the order is not in this plan.</extracomment>
      <translation>
        <numerusform>{n} pieza del pedido no está en este plan.</numerusform>
        <numerusform>{n} piezas del pedido no están en este plan.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/run/state.py"></location>
      <source>{n} bent bars are written off.</source>
      <extracomment>Singular: {n} bent bar is written off.</extracomment>
      <translation>
        <numerusform>Se descartó {n} barra torcida.</numerusform>
        <numerusform>Se descartaron {n} barras torcidas.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/run/state.py"></location>
      <source>Count and clear {places}</source>
      <translation>Cuente y retire {places}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/run/state.py"></location>
      <source>Change to {bar}</source>
      <translation>Cambie a {bar}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/run/state.py"></location>
      <source>Start stacks at {places}</source>
      <translation>Empiece pilas en {places}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/run/tiles.py"></location>
      <source>No. {numbers}</source>
      <translation>N.º {numbers}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/run/tiles.py"></location>
      <source>Free</source>
      <translation>Libre</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/run/view.py"></location>
      <source>At the saw</source>
      <translation>En la sierra</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/run/view.py"></location>
      <source>Take back</source>
      <translation>Deshacer</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/run/view.py"></location>
      <source>Bent bar</source>
      <translation>Barra torcida</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/run/view.py"></location>
      <source>Step done</source>
      <translation>Paso hecho</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/run/view.py"></location>
      <source>Bar done</source>
      <translation>Barra hecha</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/run/view.py"></location>
      <source>{cut} of {n} bars cut</source>
      <extracomment>Singular: {cut} of {n} bar cut</extracomment>
      <translation>
        <numerusform>{cut} de {n} barra cortada</numerusform>
        <numerusform>{cut} de {n} barras cortadas</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/saws/questions.py"></location>
      <source>Change it</source>
      <translation>Cambiar</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/saws/questions.py"></location>
      <source>Use {length}</source>
      <translation>Usar {length}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/saws/questions.py"></location>
      <source>It is right</source>
      <translation>Es correcto</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/saws/questions.py"></location>
      <source>The kerf is 0, so the plan leaves no room for a blade, and the last piece of a bar may come out short. That is right only for a shear or a slitter.</source>
      <translation>El ancho de corte es 0, así que el plan no deja sitio para la hoja, y la última pieza de una barra puede salir corta. Eso solo es correcto en una cizalla o una cortadora longitudinal.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/saws/questions.py"></location>
      <source>Enter the kerf</source>
      <translation>Indicar el ancho de corte</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/saws/questions.py"></location>
      <source>This saw has no kerf</source>
      <translation>Esta sierra no tiene ancho de corte</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/saws/saw_list.py"></location>
      <source>This job's own settings</source>
      <translation>Solo para este trabajo</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/saws/saw_list.py"></location>
      <source>What you type here changes this job alone.</source>
      <translation>Lo que escriba aquí cambia solo este trabajo.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/saws/saw_list.py"></location>
      <source>{saw}, changed for this job</source>
      <translation>{saw}, con cambios en este trabajo</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/saws/saw_list.py"></location>
      <source>What you type here is kept with this saw, for the next job too.</source>
      <translation>Lo que escriba aquí se guarda con esta sierra, también para el próximo trabajo.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/saws/saw_list.py"></location>
      <source>Not as on “{saw}”: {settings}.</source>
      <translation>Distinto de «{saw}»: {settings}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/saws/saw_list.py"></location>
      <source>Keep these settings for “{saw}”</source>
      <translation>Guardar esta configuración para «{saw}»</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/saws/saw_list.py"></location>
      <source>New saw…</source>
      <translation>Nueva sierra…</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/saws/saw_list.py"></location>
      <source>Rename…</source>
      <translation>Cambiar nombre…</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/saws/saw_list.py"></location>
      <source>Remove…</source>
      <translation>Quitar…</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/saws/saw_list.py"></location>
      <source>It starts with the settings that this job has now.</source>
      <translation>Empieza con la configuración que este trabajo tiene ahora.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/saws/saw_list.py"></location>
      <source>New saw</source>
      <translation>Nueva sierra</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/saws/saw_list.py"></location>
      <source>Rename the saw</source>
      <translation>Cambiar el nombre de la sierra</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/saws/saw_list.py"></location>
      <source>Remove “{saw}” from the list? This job and saved jobs keep their settings.</source>
      <translation>¿Quitar «{saw}» de la lista? Este trabajo y los guardados conservan su configuración.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/saws/saw_list.py"></location>
      <source>Remove</source>
      <translation>Quitar</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/saws/saw_list.py"></location>
      <source>Name</source>
      <translation>Nombre</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/saws/saw_list.py"></location>
      <source>Another saw has this name.</source>
      <translation>Otra sierra ya tiene este nombre.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/search_view/account.py"></location>
      <source>Stock ({unit})</source>
      <translation>Material ({unit})</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/search_view/account.py"></location>
      <source>Looking for a first plan…</source>
      <translation>Buscando un primer plan…</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/search_view/account.py"></location>
      <source>The search gave no plan.</source>
      <translation>La búsqueda no dio ningún plan.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/search_view/account.py"></location>
      <source>Proven: no plan can cost less.</source>
      <translation>Demostrado: ningún plan puede costar menos.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/search_view/account.py"></location>
      <source>Nothing is proven about the cost.</source>
      <translation>No hay nada demostrado sobre el costo.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/search_view/account.py"></location>
      <source>Proven: at most {gap} above the lowest cost possible.</source>
      <translation>Demostrado: como máximo {gap} sobre el menor costo posible.</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/search_view/account.py"></location>
      <source>That is with room for {n} stacks.</source>
      <extracomment>Singular: That is with room for {n} stack.</extracomment>
      <translation>
        <numerusform>Eso vale con espacio para {n} pila.</numerusform>
        <numerusform>Eso vale con espacio para {n} pilas.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/search_view/account.py"></location>
      <source>Urgent work comes first.</source>
      <translation>Lo urgente va primero.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/search_view/account.py"></location>
      <source>Pieces are left uncut, so only plans that cut as much are compared.</source>
      <translation>Quedan piezas sin cortar, así que solo se comparan planes que cortan otro tanto.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/search_view/account.py"></location>
      <source>The cost is that of the stock, without setups.</source>
      <translation>El costo es el del material, sin los ajustes.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/search_view/account.py"></location>
      <source>Method: {method}.</source>
      <translation>Método: {method}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/search_view/account.py"></location>
      <source>Searching for {seconds} s so far.</source>
      <translation>Lleva {seconds} s buscando.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/search_view/account.py"></location>
      <source>It now looks for fewer setups and stacks.</source>
      <translation>Ahora busca menos ajustes y pilas.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/search_view/account.py"></location>
      <source>Stopped after {seconds} s.</source>
      <translation>Se detuvo a los {seconds} s.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/search_view/account.py"></location>
      <source>Ended after {seconds} s.</source>
      <translation>Terminó a los {seconds} s.</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/search_view/account.py"></location>
      <source>{n} iterations.</source>
      <extracomment>Singular: {n} iteration.</extracomment>
      <translation>
        <numerusform>{n} iteración.</numerusform>
        <numerusform>{n} iteraciones.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/search_view/account.py"></location>
      <source>No two stacks can share a bar, and any cheaper stock is then too short.</source>
      <translation>Dos pilas no pueden compartir una barra, y así cualquier material más barato se queda corto.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/search_view/account.py"></location>
      <source>Any cheaper stock is too short in sum for the pieces.</source>
      <translation>Ninguna selección de barras más barata suma longitud suficiente para las piezas.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/search_view/account.py"></location>
      <source>Column generation shows that no mix of patterns is cheaper.</source>
      <translation>La generación de columnas muestra que ninguna combinación de patrones es más barata.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/search_view/account.py"></location>
      <source>Every cheaper way to cut was ruled out.</source>
      <translation>Se descartaron todas las formas más baratas de cortar.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/search_view/account.py"></location>
      <source>The materials are planned in {groups} groups. Proven at their lowest cost: {proven}.</source>
      <translation>Los materiales se planifican en {groups} grupos. Con el menor costo demostrado: {proven}.</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/search_view/account.py"></location>
      <source>{n} groups: {reason}</source>
      <extracomment>Singular: {n} group: {reason}</extracomment>
      <translation>
        <numerusform>{n} grupo: {reason}</numerusform>
        <numerusform>{n} grupos: {reason}</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/search_view/account.py"></location>
      <source>Latest plan: {cost}</source>
      <translation>Último plan: {cost}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/search_view/account.py"></location>
      <source>Best plan: {cost}</source>
      <translation>Mejor plan: {cost}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/search_view/account.py"></location>
      <source>This method lowers a sum, for which the cost may rise: {bars} (the cost, in bars of the dearest stock) + {positions} (the steps' numbers) + {stacks} (the stacks open at each step) = {total}.</source>
      <translation>Este método reduce una suma, y para ello el costo puede subir: {bars} (el costo, en barras de las más caras) + {positions} (los números de los pasos) + {stacks} (las pilas abiertas en cada paso) = {total}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/search_view/account.py"></location>
      <source>The job has been changed since this search.</source>
      <translation>El trabajo ha cambiado desde esta búsqueda.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/search_view/account.py"></location>
      <source>The plan in the window is from another search.</source>
      <translation>El plan de la ventana es de otra búsqueda.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/search_view/chart.py"></location>
      <source>Seconds</source>
      <translation>Segundos</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/search_view/dialog.py"></location>
      <source>The best cost and the bound over time</source>
      <translation>El mejor costo y la cota a lo largo del tiempo</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/search_view/dialog.py"></location>
      <source>Column generation over time</source>
      <translation>La generación de columnas a lo largo del tiempo</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/search_view/dialog.py"></location>
      <source>A search is not kept with its plan.</source>
      <translation>La búsqueda no se guarda con su plan.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/search_view/dialog.py"></location>
      <source>Proven for the plan in the window: {verdict}.</source>
      <translation>Demostrado para el plan de la ventana: {verdict}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/search_view/dialog.py"></location>
      <source>Press Optimise (F5), and follow the search here.</source>
      <translation>Pulse Optimizar (F5) y siga aquí la búsqueda.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/search_view/dialog.py"></location>
      <source>No search to show yet</source>
      <translation>Aún no hay ninguna búsqueda</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/search_view/dialog.py"></location>
      <source>Bound, which no plan can beat: {cost}</source>
      <translation>Cota que ningún plan puede mejorar: {cost}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/search_view/dialog.py"></location>
      <source>Patterns generated: {count}</source>
      <translation>Patrones generados: {count}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/search_view/dialog.py"></location>
      <source>Rounds of column generation: {count}</source>
      <translation>Rondas de generación de columnas: {count}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/support/about.py"></location>
      <source>Cuts bars, tubes, profiles and rolls with the least material, within the stacks there is room for.</source>
      <translation>Corta barras, tubos, perfiles y rollos con el mínimo de material, sin más pilas de las que caben.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/support/about.py"></location>
      <source>Built on Qt, under the GNU LGPL version 3, and on other open-source libraries.</source>
      <translation>Creado con Qt, bajo la GNU LGPL versión 3, y con otras bibliotecas de código abierto.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/support/about.py"></location>
      <source>Log: {path}</source>
      <translation>Archivo de log: {path}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/support/about.py"></location>
      <source>Licences</source>
      <translation>Licencias</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/support/failures.py"></location>
      <source>Something went wrong</source>
      <translation>Algo salió mal</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/support/failures.py"></location>
      <source>CutStack could not finish the last action. Your job is still there: save it, then try again. If this keeps happening, send these details to whoever looks after CutStack for you.</source>
      <translation>CutStack no pudo terminar la última acción. Su trabajo sigue ahí: guárdelo y vuelva a intentarlo. Si se repite, envíe estos detalles a quien le dé soporte de CutStack.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/support/failures.py"></location>
      <source>They are also kept in {path}</source>
      <translation>También se guardan en {path}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/support/failures.py"></location>
      <source>Copy details</source>
      <translation>Copiar detalles</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/support/failures.py"></location>
      <source>Open the log folder</source>
      <translation>Abrir la carpeta de logs</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/support/guide.py"></location>
      <source>CutStack guide</source>
      <translation>Guía de CutStack</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/support/guide.py"></location>
      <source>Back</source>
      <translation>Atrás</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/support/guide.py"></location>
      <source>First page</source>
      <translation>Primera página</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/support/guide.py"></location>
      <source>Find on this page</source>
      <translation>Buscar en esta página</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/support/guide.py"></location>
      <source>Not found</source>
      <translation>No se encontró</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/tradeoff/advice.py"></location>
      <source>One more place on the floor would save: {saving}.</source>
      <translation>Un puesto más en el suelo ahorraría: {saving}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/tradeoff/advice.py"></location>
      <source>One more place on the floor would save nothing, in the plans found.</source>
      <translation>Un puesto más en el suelo no ahorraría nada, según los planes encontrados.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/tradeoff/advice.py"></location>
      <source>More room on the floor would save nothing, in the plans found.</source>
      <translation>Más espacio en el suelo no ahorraría nada, según los planes encontrados.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/tradeoff/advice.py"></location>
      <source>Room for {stacks} would save: {saving}.</source>
      <translation>Con espacio para {stacks} pilas ahorraría: {saving}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/tradeoff/advice.py"></location>
      <source>Even with the room you have, another plan would save: {saving}.</source>
      <translation>Incluso con el espacio actual, otro plan ahorraría: {saving}.</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/tradeoff/advice.py"></location>
      <source>Room for {n} stacks is enough for the least material found.</source>
      <extracomment>Singular: Room for {n} stack is enough for the least material found.</extracomment>
      <translation>
        <numerusform>Basta espacio para {n} pila para el menor consumo encontrado.</numerusform>
        <numerusform>Basta espacio para {n} pilas para el menor consumo encontrado.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/tradeoff/advice.py"></location>
      <source>The last of those places saves: {saving}.</source>
      <translation>El último de esos puestos ahorra: {saving}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/tradeoff/advice.py"></location>
      <source>{length} of parts that would go uncut</source>
      <translation>{length} de piezas que quedarían sin cortar</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/tradeoff/advice.py"></location>
      <source>urgent parts that would go uncut</source>
      <translation>piezas urgentes que quedarían sin cortar</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/tradeoff/advice.py"></location>
      <source>longer offcuts</source>
      <translation>retales más largos</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/tradeoff/advice.py"></location>
      <source>for {n} more setups</source>
      <extracomment>Singular: for {n} more setup</extracomment>
      <translation>
        <numerusform>con {n} ajuste más</numerusform>
        <numerusform>con {n} ajustes más</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/tradeoff/advice.py"></location>
      <source>for more material</source>
      <translation>con más material</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/tradeoff/advice.py"></location>
      <source>The usual two-stage way, with patterns first and their order afterwards: {figures}.</source>
      <translation>El método habitual en dos fases, primero los patrones y luego su orden: {figures}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/tradeoff/chart.py"></location>
      <source>Material against stacks</source>
      <translation>Material frente a pilas</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/tradeoff/chart.py"></location>
      <source>Stacks open at once</source>
      <translation>Pilas abiertas a la vez</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/tradeoff/dialog.py"></location>
      <source>These plans are by the method “{method}”.</source>
      <translation>Estos planes son del método «{method}».</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/tradeoff/dialog.py"></location>
      <source>Looking for the best plan for each number of stacks…</source>
      <translation>Buscando el mejor plan para cada número de pilas…</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/tradeoff/dialog.py"></location>
      <source>Use this plan</source>
      <translation>Usar este plan</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/tradeoff/dialog.py"></location>
      <source>The search was stopped, so there may be better plans than these.</source>
      <translation>La búsqueda se detuvo, así que puede haber planes mejores que estos.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/tradeoff/dialog.py"></location>
      <source>Click a point to make it the current plan.</source>
      <translation>Haga clic en un punto para que sea el plan actual.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/tradeoff/dialog.py"></location>
      <source>There is no two-stage plan to compare. {reason}</source>
      <translation>No hay plan en dos fases para comparar. {reason}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/tradeoff/dialog.py"></location>
      <source>This is now the current plan: {figures}.</source>
      <translation>Este es ahora el plan actual: {figures}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/tradeoff/dialog.py"></location>
      <source>The room for stacks is now set to {stacks}.</source>
      <translation>El espacio para pilas es ahora {stacks}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/tradeoff/search.py"></location>
      <source>That method cannot plan with “{setting}”.</source>
      <translation>Ese método no puede planificar con «{setting}».</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/tradeoff/symbols.py"></location>
      <source>Current plan</source>
      <translation>Plan actual</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/tradeoff/symbols.py"></location>
      <source>Two-stage plan</source>
      <translation>Plan en dos fases</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/tradeoff/symbols.py"></location>
      <source>Plan and its setups</source>
      <translation>Plan y sus ajustes</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/tradeoff/table.py"></location>
      <source>Plans found</source>
      <translation>Planes encontrados</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/tradeoff/table.py"></location>
      <source>Needs more room</source>
      <translation>Falta espacio</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/tradeoff/table.py"></location>
      <source>Leaves more uncut</source>
      <translation>Corta menos</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/welcome.py"></location>
      <source>The least material, within the stacks that you have room for.</source>
      <translation>El mínimo de material, solo con las pilas que caben en su taller.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/welcome.py"></location>
      <source>Or drop a file on this window.</source>
      <translation>O suelte un archivo en esta ventana.</translation>
    </message>
    <message>
      <location filename="../../solver/api.py"></location>
      <source>The time limit cannot be less than 0.</source>
      <translation>El límite de tiempo no puede ser menor que 0.</translation>
    </message>
    <message>
      <location filename="../../solver/api.py"></location>
      <source>The number of iterations must be 1 or more.</source>
      <translation>El número de iteraciones debe ser 1 o más.</translation>
    </message>
    <message>
      <location filename="../../solver/api.py"></location>
      <source>The {method} method cannot put urgent work first. Use the integrated method.</source>
      <translation>El método {method} no puede poner lo urgente primero. Use el método integrated.</translation>
    </message>
    <message>
      <location filename="../../solver/api.py"></location>
      <source>The {method} method cannot prefer longer offcuts. Use the integrated method.</source>
      <translation>El método {method} no puede preferir retales más largos. Use el método integrated.</translation>
    </message>
    <message>
      <location filename="../../solver/checker.py"></location>
      <source>Step {step} is empty or names something not in the job.</source>
      <translation>El paso {step} está vacío o cita algo que no está en el trabajo.</translation>
    </message>
    <message>
      <location filename="../../solver/checker.py"></location>
      <source>Step {step} mixes materials.</source>
      <translation>El paso {step} mezcla materiales.</translation>
    </message>
    <message>
      <location filename="../../solver/checker.py"></location>
      <source>Step {step} has too many pieces on one bar.</source>
      <translation>El paso {step} tiene demasiadas piezas en una barra.</translation>
    </message>
    <message>
      <location filename="../../solver/checker.py"></location>
      <source>Step {step} turns a piece that may not be turned.</source>
      <translation>El paso {step} gira una pieza que no se puede girar.</translation>
    </message>
    <message>
      <location filename="../../solver/checker.py"></location>
      <source>Step {step} does not fit its bar.</source>
      <translation>El paso {step} no cabe en su barra.</translation>
    </message>
    <message>
      <location filename="../../solver/checker.py"></location>
      <source>Step {step} leaves too little for the clamp.</source>
      <translation>El paso {step} deja demasiado poco para la mordaza.</translation>
    </message>
    <message>
      <location filename="../../solver/checker.py"></location>
      <source>Step {step} misstates its rest.</source>
      <translation>El paso {step} indica mal su sobrante.</translation>
    </message>
    <message>
      <location filename="../../solver/checker.py"></location>
      <source>Step {step} misstates the shape of a piece.</source>
      <translation>El paso {step} indica mal la forma de una pieza.</translation>
    </message>
    <message>
      <location filename="../../solver/checker.py"></location>
      <source>In step {step}, a cut runs into a piece.</source>
      <translation>En el paso {step}, un corte invade una pieza.</translation>
    </message>
    <message>
      <location filename="../../solver/checker.py"></location>
      <source>The plan takes more bars than stock line {line} has.</source>
      <translation>El plan usa más barras de las que tiene la línea de existencias {line}.</translation>
    </message>
    <message>
      <location filename="../../solver/checker.py"></location>
      <source>The plan misstates its cost.</source>
      <translation>El plan indica mal su costo.</translation>
    </message>
    <message>
      <location filename="../../solver/checker.py"></location>
      <source>The list of uncut parts names something not in the job.</source>
      <translation>La lista de piezas sin cortar cita algo que no está en el trabajo.</translation>
    </message>
    <message>
      <location filename="../../solver/checker.py"></location>
      <source>Part line {line} gets {cut} of its {ordered} pieces.</source>
      <translation>La línea de piezas {line} recibe {cut} de sus {ordered} piezas.</translation>
    </message>
    <message>
      <location filename="../../solver/checker.py"></location>
      <source>Step {step} sends pieces to the wrong place.</source>
      <translation>El paso {step} envía piezas al puesto equivocado.</translation>
    </message>
    <message>
      <location filename="../../solver/checker.py"></location>
      <source>The plan needs {peak} stacks at once, but there is only room for {limit}.</source>
      <translation>El plan necesita {peak} pilas a la vez, pero solo hay espacio para {limit}.</translation>
    </message>
    <message>
      <location filename="../../solver/checker.py"></location>
      <source>The plan misstates its stacks.</source>
      <translation>El plan indica mal sus pilas.</translation>
    </message>
    <message>
      <location filename="../../solver/checker.py"></location>
      <source>Step {step} comes before more urgent work.</source>
      <translation>El paso {step} va antes que un trabajo más urgente.</translation>
    </message>
    <message>
      <location filename="../../solver/cutgen.py"></location>
      <source>The class must be from 1 to 12.</source>
      <translation>La clase debe estar entre 1 y 12.</translation>
    </message>
    <message>
      <location filename="../../solver/cutgen.py"></location>
      <source>The index must be 1 or more.</source>
      <translation>El índice debe ser 1 o más.</translation>
    </message>
    <message>
      <location filename="../../solver/cutgen.py"></location>
      <source>The seed must be from 1 to 2,147,483,646.</source>
      <translation>La semilla debe estar entre 1 y 2.147.483.646.</translation>
    </message>
    <message>
      <location filename="../../solver/job.py"></location>
      <source>Each detail of a part must be a text under a header of its own.</source>
      <translation>Cada detalle de una pieza debe ser un texto con su propio encabezado.</translation>
    </message>
    <message>
      <location filename="../../solver/job.py"></location>
      <source>A due date must be a date.</source>
      <translation>La fecha de entrega debe ser una fecha.</translation>
    </message>
    <message>
      <location filename="../../solver/job.py"></location>
      <source>A cost must be from 0 to 1,000,000,000,000.</source>
      <translation>El costo debe estar entre 0 y 1.000.000.000.000.</translation>
    </message>
    <message>
      <location filename="../../solver/job.py"></location>
      <source>The order has no parts.</source>
      <translation>El pedido no tiene piezas.</translation>
    </message>
    <message>
      <location filename="../../solver/job.py"></location>
      <source>An order can have at most 50,000 part lines.</source>
      <translation>Un pedido puede tener como máximo 50.000 líneas de piezas.</translation>
    </message>
    <message>
      <location filename="../../solver/job.py"></location>
      <source>The material table has {material} more than once.</source>
      <translation>La tabla de materiales tiene {material} más de una vez.</translation>
    </message>
    <message>
      <location filename="../../solver/job.py"></location>
      <source>Part line {line} is too short for its angles: at the height of its material, its two ends would cross.</source>
      <translation>La línea de piezas {line} es demasiado corta para sus ángulos: con la altura de su material, los dos extremos se cruzarían.</translation>
    </message>
    <message>
      <location filename="../../solver/job.py"></location>
      <source>The clamp leaves nothing to cut, even of the longest bars, those of stock line {line}.</source>
      <translation>La mordaza no deja nada que cortar, ni siquiera de las barras más largas, las de la línea de existencias {line}.</translation>
    </message>
    <message>
      <location filename="../../solver/job.py"></location>
      <source>{open} stacks are already open, but there is only room for {limit}.</source>
      <translation>Ya hay {open} pilas abiertas, pero solo hay espacio para {limit}.</translation>
    </message>
    <message>
      <location filename="../../solver/linear/milp.py"></location>
      <source>The milp method takes at most {most} part lines of one material, or of materials that share stacks. Use the integrated method.</source>
      <translation>El método milp admite como máximo {most} líneas de piezas de un material, o de materiales que comparten pilas. Use el método integrated.</translation>
    </message>
    <message>
      <location filename="../../solver/linear/milp.py"></location>
      <source>The milp method cannot plan a job whose stock runs short, or nearly so. Use the integrated method.</source>
      <translation>El método milp no puede planificar un trabajo con existencias insuficientes o muy justas. Use el método integrated.</translation>
    </message>
    <message>
      <location filename="../../solver/linear/two_stage.py"></location>
      <source>The two-stage method takes at most 2,000 part lines of one material. Use the integrated method.</source>
      <translation>El método en dos fases admite como máximo 2000 líneas de piezas de un material. Use el método integrated.</translation>
    </message>
    <message>
      <location filename="../../solver/linear/two_stage.py"></location>
      <source>The two-stage plan needs {peak} stacks at once, but there is only room for {limit}. Use the integrated method.</source>
      <translation>El plan en dos fases necesita {peak} pilas a la vez, pero solo hay espacio para {limit}. Use el método integrated.</translation>
    </message>
    <message>
      <location filename="../../solver/settings.py"></location>
      <source>The kerf and the trims must be from 0 to 1 km.</source>
      <translation>El ancho de corte y los despuntes deben estar entre 0 y 1 km.</translation>
    </message>
    <message>
      <location filename="../../solver/settings.py"></location>
      <source>There must be room for at least 1 stack.</source>
      <translation>Debe haber espacio para al menos 1 pila.</translation>
    </message>
    <message>
      <location filename="../../solver/settings.py"></location>
      <source>A bar must be allowed at least 1 piece.</source>
      <translation>Hay que permitir al menos 1 pieza por barra.</translation>
    </message>
    <message>
      <location filename="../../solver/settings.py"></location>
      <source>The surplus must be from 0 to 1,000 percent.</source>
      <translation>El excedente debe estar entre 0 y 1000 por ciento.</translation>
    </message>
    <message>
      <location filename="../../solver/settings.py"></location>
      <source>The clamp must be from 0 to 1 km.</source>
      <translation>La mordaza debe estar entre 0 y 1 km.</translation>
    </message>
    <message>
      <location filename="../../solver/settings.py"></location>
      <source>A height must be more than 0 and at most 1 km.</source>
      <translation>La altura debe ser mayor que 0 y de 1 km como máximo.</translation>
    </message>
    <message>
      <location filename="../../solver/settings.py"></location>
      <source>A setting that is either on or off must be True or False.</source>
      <translation>Una opción que solo se activa o desactiva debe ser True o False.</translation>
    </message>
  </context>
</TS>
