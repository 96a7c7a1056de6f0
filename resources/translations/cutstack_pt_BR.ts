<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="pt_BR" sourcelanguage="en_GB">
  <context>
    <name>CutStack</name>
    <message>
      <location filename="../../cutstack_gui/cutting/around_locks.py"></location>
      <source>No plan was found that keeps the locked steps and puts urgent work first. Unlock them, and optimise again.</source>
      <translation>Nenhum plano encontrado mantém as etapas travadas e põe os urgentes primeiro. Destrave-as e otimize de novo.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/cutting/by_hand.py"></location>
      <source>Step {step} is already cut.</source>
      <translation>A etapa {step} já foi cortada.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/cutting/by_hand.py"></location>
      <source>Step {step} is locked.</source>
      <translation>A etapa {step} está travada.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/cutting/by_hand.py"></location>
      <source>This step has only one bar.</source>
      <translation>Esta etapa tem só uma barra.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/cutting/by_hand.py"></location>
      <source>This step is being cut. Take its other bars out of the run first.</source>
      <translation>Esta etapa está sendo cortada. Primeiro tire da série as outras barras dela.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/cutting/by_hand.py"></location>
      <source>It cannot come before bars that are already cut.</source>
      <translation>Não pode vir antes de barras que já foram cortadas.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/cutting/by_hand.py"></location>
      <source>These two pieces are the same.</source>
      <translation>Estas duas peças são iguais.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/cutting/by_hand.py"></location>
      <source>More urgent work would have to wait for it.</source>
      <translation>Um serviço mais urgente teria de esperar.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/cutting/changed_pages.py"></location>
      <source>Unnamed material</source>
      <translation>Material sem nome</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/cutting/locks.py"></location>
      <source>Step {step} is locked, but cannot be kept. {reason}</source>
      <translation>A etapa {step} está travada, mas não pode ser mantida. {reason}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/cutting/locks.py"></location>
      <source>One of its parts is no longer in the order.</source>
      <translation>Uma das peças dela não está mais no pedido.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/cutting/locks.py"></location>
      <source>Its bar is no longer in the stock.</source>
      <translation>A barra dela não está mais no estoque.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/cutting/locks.py"></location>
      <source>It cuts more pieces than are still needed.</source>
      <translation>Ela corta mais peças do que ainda faltam.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/cutting/objections.py"></location>
      <source>It needs a second stack.</source>
      <translation>Precisa de uma segunda pilha.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/cutting/objections.py"></location>
      <source>It needs a third stack.</source>
      <translation>Precisa de uma terceira pilha.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/cutting/objections.py"></location>
      <source>It needs a fourth stack.</source>
      <translation>Precisa de uma quarta pilha.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/cutting/objections.py"></location>
      <source>It needs a fifth stack.</source>
      <translation>Precisa de uma quinta pilha.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/cutting/objections.py"></location>
      <source>It needs a sixth stack.</source>
      <translation>Precisa de uma sexta pilha.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/cutting/objections.py"></location>
      <source>It needs a seventh stack.</source>
      <translation>Precisa de uma sétima pilha.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/cutting/objections.py"></location>
      <source>It needs an eighth stack.</source>
      <translation>Precisa de uma oitava pilha.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/cutting/objections.py"></location>
      <source>That bar is of another material.</source>
      <translation>Essa barra é de outro material.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/cutting/objections.py"></location>
      <source>Its pieces may not be turned.</source>
      <translation>Não é permitido virar as peças dela.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/cutting/objections.py"></location>
      <source>It is {length} too long.</source>
      <translation>Passa {length} do que cabe na barra.</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/cutting/objections.py"></location>
      <source>A bar takes only {n} pieces.</source>
      <extracomment>Singular: A bar takes only {n} piece.</extracomment>
      <translation>
        <numerusform>Uma barra leva só {n} peça.</numerusform>
        <numerusform>Uma barra leva só {n} peças.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/cutting/objections.py"></location>
      <source>It needs {n} bars more than there are of that length.</source>
      <extracomment>Singular: It needs {n} bar more than there is of that length.</extracomment>
      <translation>
        <numerusform>Precisa de {n} barra a mais do que há desse comprimento.</numerusform>
        <numerusform>Precisa de {n} barras a mais do que há desse comprimento.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/cutting/objections.py"></location>
      <source>It needs {stacks} stacks, and there is room for {limit}.</source>
      <translation>Precisa de {stacks} pilhas, e há espaço para {limit}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/cutting/replanning.py"></location>
      <source>Part “{name}”</source>
      <translation>Peça “{name}”</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/cutting/replanning.py"></location>
      <source>{n} pieces of {part} are cut, but no longer in the order. Set them aside.</source>
      <extracomment>Singular: {n} piece of {part} is cut, but no longer in the order. Set it aside.</extracomment>
      <translation>
        <numerusform>{n} peça de {part} foi cortada, mas não está mais no pedido. Separe-a.</numerusform>
        <numerusform>{n} peças de {part} foram cortadas, mas não estão mais no pedido. Separe-as.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/cutting/replanning.py"></location>
      <source>{n} pieces that were cut as {old} count towards {new}.</source>
      <extracomment>Singular: {n} piece that was cut as {old} counts towards {new}.</extracomment>
      <translation>
        <numerusform>{n} peça cortada como {old} conta para {new}.</numerusform>
        <numerusform>{n} peças cortadas como {old} contam para {new}.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/cutting/replanning.py"></location>
      <source>{n} bars of {stock} are already used, and come off the count in the stock table.</source>
      <extracomment>Singular: {n} bar of {stock} is already used, and comes off the count in the stock table.</extracomment>
      <translation>
        <numerusform>{n} barra de {stock} já foi usada e é descontada da quantidade na tabela de estoque.</numerusform>
        <numerusform>{n} barras de {stock} já foram usadas e são descontadas da quantidade na tabela de estoque.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/cutting/replay.py"></location>
      <source>What is recorded as already cut does not match this order.</source>
      <translation>O que consta como já cortado não confere com este pedido.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/dates.py"></location>
      <source>{day} {month} {year}</source>
      <translation>{day} {month} {year}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/dates.py"></location>
      <source>“{text}” is not a date. Type it like 2031-03-24.</source>
      <translation>“{text}” não é uma data. Digite no formato 2031-03-24.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/dates.py"></location>
      <source>“{text}” could be two different days. Type it like 2031-03-24.</source>
      <translation>“{text}” pode indicar dois dias diferentes. Digite no formato 2031-03-24.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/conflicts.py"></location>
      <source>At a height of {height}, these angles need a length of at least {least}, or the two ends would cross.</source>
      <translation>Com uma altura de {height}, estes ângulos precisam de um comprimento de pelo menos {least}, senão as duas pontas se cruzam.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/conflicts.py"></location>
      <source>A clamp of {clamp} leaves nothing to cut from the longest bar, which is {bar}.</source>
      <translation>Uma pinça de {clamp} não deixa nada para cortar da barra mais longa, que tem {bar}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/conflicts.py"></location>
      <source>This material is in row {row} already.</source>
      <translation>Este material já está na linha {row}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/conflicts.py"></location>
      <source>A price per {measure} needs the material's weight.</source>
      <translation>Um preço por {measure} precisa do peso do material.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/conflicts.py"></location>
      <source>Mitres are not nested, since no height is given.</source>
      <translation>Os cortes em ângulo não são encaixados, pois falta a altura.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/conflicts.py"></location>
      <source>The mitres of {materials} are not nested, since no height is given.</source>
      <translation>Os cortes em ângulo de {materials} não são encaixados, pois falta a altura.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/draft.py"></location>
      <source>{table}, row {row}, {column}: {cause}</source>
      <translation>{table}, linha {row}, {column}: {cause}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/fields.py"></location>
      <source>This must be filled in.</source>
      <translation>É preciso preencher este campo.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/fields.py"></location>
      <source>Type this again.</source>
      <translation>Digite este valor de novo.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/fields.py"></location>
      <source>Choose this again.</source>
      <translation>Escolha este valor de novo.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/fields.py"></location>
      <source>Type a number from {least} to {most}.</source>
      <translation>Digite um número de {least} a {most}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/fields.py"></location>
      <source>A length must be more than 0 and at most 1 km.</source>
      <translation>O comprimento deve ser maior que 0 e de no máximo 1 km.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/fields.py"></location>
      <source>Type a whole number from {least} to {most}.</source>
      <translation>Digite um número inteiro de {least} a {most}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/fields.py"></location>
      <source>An angle must be from 10 to 170 degrees. 90 is square.</source>
      <translation>O ângulo deve ser de 10 a 170 graus. 90 é reto.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/fields.py"></location>
      <source>A priority must be a whole number, 1 or more. 1 is first.</source>
      <translation>A prioridade deve ser um número inteiro, 1 ou mais. 1 vem primeiro.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/length_lists.py"></location>
      <source>“{text}” is not a length.</source>
      <translation>“{text}” não é um comprimento.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/length_lists.py"></location>
      <source>“{text}” could be one length or two. Put a semicolon between lengths, and a point before decimals.</source>
      <translation>“{text}” pode ser um comprimento ou dois. Ponha ponto e vírgula entre os comprimentos, e um ponto antes dos decimais.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/material_fields.py"></location>
      <source>“{text}” is not a weight in kg/m or lb/ft.</source>
      <translation>“{text}” não é um peso em kg/m nem em lb/ft.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/material_fields.py"></location>
      <source>A weight must be more than 0 and at most 1,000,000 kg a metre.</source>
      <translation>O peso deve ser maior que 0 e de no máximo 1.000.000 kg por metro.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/material_fields.py"></location>
      <source>“{text}” is neither yes nor no.</source>
      <translation>“{text}” não é sim nem não.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/material_fields.py"></location>
      <source>yes</source>
      <translation>sim</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/material_fields.py"></location>
      <source>no</source>
      <translation>não</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/material_fields.py"></location>
      <source>bar</source>
      <translation>barra</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/material_fields.py"></location>
      <source>A price is per one of {choices}, not “{text}”.</source>
      <translation>O preço é por uma destas unidades: {choices}. “{text}” não é uma delas.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/material_schema.py"></location>
      <source>Material</source>
      <translation>Material</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/material_schema.py"></location>
      <source>As orders name it. Capitals and spaces do not matter.</source>
      <translation>Como aparece nos pedidos. Maiúsculas e espaços não importam.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/material_schema.py"></location>
      <source>The height across the mitre. Nesting needs it.</source>
      <translation>A altura que o corte em ângulo atravessa. É necessária para o encaixe.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/material_schema.py"></location>
      <source>Turn</source>
      <translation>Virar</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/material_schema.py"></location>
      <source>Yes, if a piece may lie upside down or end for end.</source>
      <translation>Sim, se uma peça pode ficar de cabeça para baixo ou com as pontas invertidas.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/material_schema.py"></location>
      <source>Weight</source>
      <translation>Peso</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/material_schema.py"></location>
      <source>Per length. You can add a unit: 2.4 kg/m, 1.6 lb/ft.</source>
      <translation>Por comprimento. Você pode incluir a unidade: 2,4 kg/m, 1,6 lb/ft.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/material_schema.py"></location>
      <source>Bar lengths</source>
      <translation>Comprimentos das barras</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/material_schema.py"></location>
      <source>The lengths that you buy, such as 6000; 6500. They become each new job's stock.</source>
      <translation>Os comprimentos que você compra, como 6000; 6500. Eles viram o estoque de cada novo trabalho.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/material_schema.py"></location>
      <source>Price</source>
      <translation>Preço</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/material_schema.py"></location>
      <source>A price per bar is that of the first length. The others cost in proportion.</source>
      <translation>Um preço por barra é o do primeiro comprimento. Os outros custam em proporção.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/material_schema.py"></location>
      <source>Per</source>
      <translation>Por</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/material_schema.py"></location>
      <source>What the price is for: a bar, or one m, ft, kg, t or lb.</source>
      <translation>A que o preço se refere: a uma barra, ou a 1 m, ft, kg, t ou lb.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/odd_lengths.py"></location>
      <source>{name}: {length} is unusually large.</source>
      <translation>{name}: {length} é bem mais que o normal.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/odd_lengths.py"></location>
      <source>{name}: {length} is unusually small.</source>
      <translation>{name}: {length} é bem menos que o normal.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/odd_lengths.py"></location>
      <source>Did you mean {length}?</source>
      <translation>Você quis dizer {length}?</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/rack_schema.py"></location>
      <source>As in the orders. Leave it empty for parts that name no material.</source>
      <translation>Como nos pedidos. Deixe em branco para peças que não indicam material.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/rack_schema.py"></location>
      <source>Count</source>
      <translation>Quantidade</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/rack_schema.py"></location>
      <source>Bars on hand. Leave it empty for bars that are bought as needed.</source>
      <translation>Barras disponíveis. Deixe em branco para barras compradas conforme a necessidade.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/rack_schema.py"></location>
      <source>As needed</source>
      <translation>Sem limite</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/rack_schema.py"></location>
      <source>Cost of one bar</source>
      <translation>Custo por barra</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/rack_schema.py"></location>
      <source>Optional, and for new bars only.</source>
      <translation>Opcional, e só para barras novas.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/rows.py"></location>
      <source>Materials</source>
      <translation>Materiais</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/rows.py"></location>
      <source>Parts</source>
      <translation>Peças</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/rows.py"></location>
      <source>Stock</source>
      <translation>Estoque</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/rush.py"></location>
      <source>Marked rush</source>
      <translation>Urgência máxima</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/rush.py"></location>
      <source>x (was priority {priority})</source>
      <translation>x (era prioridade {priority})</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>The angle inside the piece, between this end and its bottom edge. 90 is square, and a frame's mitres are 45 and 45. The length is from tip to tip.</source>
      <translation>O ângulo interno da peça, entre esta ponta e a borda de baixo. 90 é reto, e as meias-esquadrias de um quadro são 45 e 45. O comprimento é de ponta a ponta.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>Part</source>
      <translation>Peça</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>Length</source>
      <translation>Compr.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>The finished length. You can add a unit: 2.4 m, 4' 7 3/4".</source>
      <translation>O comprimento final. Você pode incluir a unidade: 2,4 m, 4' 7 3/4".</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>Quantity</source>
      <translation>Qtde.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>Parts of different materials never share a bar.</source>
      <translation>Peças de materiais diferentes nunca saem da mesma barra.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>Order</source>
      <translation>Pedido</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>The customer's order, if parts are to be stacked by order.</source>
      <translation>O pedido do cliente, se as peças forem empilhadas por pedido.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>Left angle</source>
      <translation>Ângulo esq.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>Right angle</source>
      <translation>Ângulo dir.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>Priority</source>
      <translation>Prioridade</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>1 is the most urgent. Empty comes last.</source>
      <translation>1 é o mais urgente. Em branco fica por último.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>Due date</source>
      <translation>Prazo</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>The day by which the part is needed. You can always type it like 2031-03-24.</source>
      <translation>O dia até o qual a peça deve estar pronta. Você sempre pode digitar no formato 2031-03-24.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>Details</source>
      <translation>Detalhes</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>Bars</source>
      <translation>Barras</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>How many bars there are. Empty means as many as needed.</source>
      <translation>Quantas barras há. Em branco: quantas forem necessárias.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>no limit</source>
      <translation>sem limite</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>Cost</source>
      <translation>Custo</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>What one bar costs. If it is empty, its length counts as cost.</source>
      <translation>O custo de uma barra. Em branco, o comprimento conta como custo.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>Empty means that every material comes in this length.</source>
      <translation>Em branco: todos os materiais vêm neste comprimento.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>any</source>
      <translation>qualquer</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>Offcut</source>
      <translation>Retalho</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>Tick this for a rest that was kept from an earlier job.</source>
      <translation>Marque se for uma sobra guardada de um trabalho anterior.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>Location</source>
      <translation>Local</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>Where the bars lie, such as a bay or a shelf.</source>
      <translation>Onde as barras ficam, como um box ou uma prateleira.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>Lot</source>
      <translation>Lote</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>The lot or heat number of the bars. Their offcuts keep it.</source>
      <translation>O número do lote ou da corrida das barras. Os retalhos delas o mantêm.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>Unit</source>
      <translation>Unidade</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>Lengths are shown in this unit, and numbers that you type are read in it.</source>
      <translation>Os comprimentos são exibidos nesta unidade, e os números digitados são lidos nela.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>Kerf</source>
      <translation>Largura do corte</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>The width that the blade takes out with each cut.</source>
      <translation>A largura que a lâmina consome em cada corte.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>Start trim</source>
      <translation>Refilo inicial</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>What is cut off the start of each bar to square it, saw cut included.</source>
      <translation>O que se corta do início de cada barra para deixá-la no esquadro, incluindo o corte da serra.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>End trim</source>
      <translation>Refilo final</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>What is lost at the far end of each bar, for instance in the clamp.</source>
      <translation>O que se perde no fim de cada barra, por exemplo na pinça.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>Room for stacks</source>
      <translation>Espaço para pilhas</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>How many unfinished stacks fit beside the saw at once. A plan never needs more.</source>
      <translation>Quantas pilhas inacabadas cabem ao lado da serra ao mesmo tempo. Um plano nunca precisa de mais.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>No limit</source>
      <translation>Sem limite</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>A stack holds</source>
      <translation>Cada pilha leva</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>Which pieces may be put on the same stack.</source>
      <translation>Quais peças podem ir para a mesma pilha.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>One part</source>
      <translation>Um tipo de peça</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>One length</source>
      <translation>Um comprimento</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>One order</source>
      <translation>Um pedido</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>Pieces per bar</source>
      <translation>Peças por barra</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>The most pieces from one bar or roll, if the machine has a limit.</source>
      <translation>O máximo de peças de uma barra ou rolo, se a máquina tiver um limite.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>Surplus</source>
      <translation>Excedente</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>How many percent more of a part may be cut, where that gives a better plan.</source>
      <translation>Quantos por cento a mais de uma peça podem ser cortados, se isso der um plano melhor.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>Setup cost</source>
      <translation>Custo do setup</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>What it costs to set the saw for a new step, counted like the cost of a bar. The higher it is, the fewer steps you get.</source>
      <translation>O custo de ajustar a serra para uma nova etapa, contado como o custo de uma barra. Quanto maior, menos etapas.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>Keep offcuts from</source>
      <translation>Retalhos a partir de</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>A rest of at least this length is kept. Shorter rests are scrap.</source>
      <translation>Uma sobra com pelo menos este comprimento é guardada. As menores são sucata.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>keep none</source>
      <translation>não guardar</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>Clamp</source>
      <translation>Pinça</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>How much of the bar must be left to hold after the last cut.</source>
      <translation>Quanto da barra deve sobrar para prendê-la depois do último corte.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>Height</source>
      <translation>Altura</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>The height across the mitre, for each material that has none of its own.</source>
      <translation>A altura que o corte em ângulo atravessa, para cada material que não tem a sua.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>not given</source>
      <translation>nenhuma</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>Pieces may be turned</source>
      <translation>Permitir virar peças</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>A piece may lie upside down or end for end, unless its material says otherwise.</source>
      <translation>Uma peça pode ficar de cabeça para baixo ou com as pontas invertidas, a menos que o material dela diga o contrário.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>Nest mitres</source>
      <translation>Encaixar ângulos</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>Mitred pieces close up, so that parallel ends share one cut. It needs the material's height. A double-head saw shares no cuts.</source>
      <translation>As peças em ângulo se juntam, e as pontas paralelas compartilham um corte. É preciso ter a altura do material. Uma serra de dupla cabeça não compartilha cortes.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>At equal cost</source>
      <translation>Com custo igual</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>What decides between plans that cost the same.</source>
      <translation>O que decide entre planos de mesmo custo.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>Fewer setups</source>
      <translation>Menos setups</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>Longer offcuts</source>
      <translation>Retalhos longos</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>Urgent work first</source>
      <translation>Urgentes primeiro</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/draft/schema.py"></location>
      <source>Cut by priority, and then by due date. Later work may fill up the bars.</source>
      <translation>Cortar por prioridade e depois por prazo. Peças menos urgentes podem completar as barras.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/files.py"></location>
      <source>{file} could not be saved. {cause}</source>
      <translation>Não foi possível salvar {file}. {cause}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/files.py"></location>
      <source>A folder has that name. Choose another name.</source>
      <translation>Já existe uma pasta com esse nome. Escolha outro nome.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/files.py"></location>
      <source>The file is read-only. Choose another name.</source>
      <translation>O arquivo é somente leitura. Escolha outro nome.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/files.py"></location>
      <source>It is open in another program, such as Excel. Close it there and try again.</source>
      <translation>Ele está aberto em outro programa, como o Excel. Feche-o lá e tente de novo.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/files.py"></location>
      <source>The disk is full.</source>
      <translation>O disco está cheio.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/files.py"></location>
      <source>The folder does not exist.</source>
      <translation>A pasta não existe.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/files.py"></location>
      <source>That folder cannot be written to. Choose another folder.</source>
      <translation>Não é possível gravar nessa pasta. Escolha outra pasta.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/files.py"></location>
      <source>That name is too long, or has characters that a file name cannot have.</source>
      <translation>O nome é longo demais ou tem caracteres não permitidos em nomes de arquivo.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/i18n.py"></location>
      <source>{number}%</source>
      <translation>{number}%</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/lengths.py"></location>
      <source>“{text}” is not a number.</source>
      <translation>“{text}” não é um número.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/lengths.py"></location>
      <source>“{text}” is less than 0.</source>
      <translation>“{text}” é menor que 0.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/lengths.py"></location>
      <source>A length cannot be negative, as “{text}” is.</source>
      <translation>“{text}” é negativo, e um comprimento não pode ser.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/lengths.py"></location>
      <source>A length can be at most 1 km, and “{text}” is more.</source>
      <translation>O comprimento máximo é 1 km, e “{text}” passa disso.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/book.py"></location>
      <source>There is nothing in it.</source>
      <translation>Não há nenhum conteúdo.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/book.py"></location>
      <source>There is no sheet “{name}” with anything in it. The sheets are {names}.</source>
      <translation>Não há planilha “{name}” com conteúdo. As planilhas são {names}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/book.py"></location>
      <source>Sheet “{name}” has more than {most} lines, so it was not read as stock.</source>
      <translation>A planilha “{name}” tem mais de {most} linhas, então não foi lida como estoque.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/book.py"></location>
      <source>Other sheets list parts too, and were not read: {names}.</source>
      <translation>Outras planilhas também listam peças e não foram lidas: {names}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/cells.py"></location>
      <source>The formula {formula} was never calculated. Open the file in Excel and save it again.</source>
      <translation>A fórmula {formula} nunca foi calculada. Abra o arquivo no Excel e salve-o de novo.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/cells.py"></location>
      <source>The cell holds the error {error}.</source>
      <translation>A célula contém o erro {error}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/cells.py"></location>
      <source>The cell holds a date, {date}. Excel turns entries such as 3/4 or 12.5 into dates: type the number again.</source>
      <translation>A célula contém uma data, {date}. O Excel transforma entradas como 3/4 ou 12.5 em datas: digite o número de novo.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/cells.py"></location>
      <source>The length is blank.</source>
      <translation>O comprimento está em branco.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/cells.py"></location>
      <source>The quantity is blank.</source>
      <translation>A quantidade está em branco.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/cells.py"></location>
      <source>The quantity must be a whole number up to {most}, and “{text}” is not.</source>
      <translation>A quantidade deve ser um número inteiro até {most}, e “{text}” não é.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/detect/asking.py"></location>
      <source>Column {column} holds {values}.</source>
      <translation>A coluna {column} contém {values}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/detect/asking.py"></location>
      <source>Yes, cut them from different bars</source>
      <translation>Sim, cortar de barras diferentes</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/detect/asking.py"></location>
      <source>No, they only name the parts</source>
      <translation>Não, são só nomes das peças</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/detect/asking.py"></location>
      <source>Are these different profiles?</source>
      <translation>São perfis diferentes?</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/detect/asking.py"></location>
      <source>Are these different diameters?</source>
      <translation>São diâmetros diferentes?</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/detect/asking.py"></location>
      <source>Are these different sizes of bar?</source>
      <translation>São barras de bitolas diferentes?</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/detect/asking.py"></location>
      <source>Each was taken as a material. Are these different profiles?</source>
      <translation>Cada valor foi lido como um material. São perfis diferentes?</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/detect/asking.py"></location>
      <source>No, they can share bars</source>
      <translation>Não, saem das mesmas barras</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/detect/asking.py"></location>
      <source>It is the length to cut</source>
      <translation>É o comprimento a cortar</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/detect/asking.py"></location>
      <source>They are different bars</source>
      <translation>São barras diferentes</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/detect/asking.py"></location>
      <source>It is the quantity itself</source>
      <translation>É a própria quantidade</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/detect/asking.py"></location>
      <source>Is each quantity to be multiplied by this?</source>
      <translation>Cada quantidade deve ser multiplicada por este valor?</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/detect/asking.py"></location>
      <source>Yes, it counts the assemblies</source>
      <translation>Sim, conta os conjuntos</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/detect/asking.py"></location>
      <source>That is several times the length of the pieces that were read. Check the quantities.</source>
      <translation>Isso é várias vezes o comprimento das peças lidas. Confira as quantidades.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/detect/asking.py"></location>
      <source>Keep it as a detail</source>
      <translation>Manter como detalhe</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/detect/asking.py"></location>
      <source>Is this the quantity that is still to be cut?</source>
      <translation>Esta é a quantidade que falta cortar?</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/detect/asking.py"></location>
      <source>Yes, cut this many</source>
      <translation>Sim, cortar esta quantidade</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/detect/asking.py"></location>
      <source>Cut both</source>
      <translation>Cortar os dois</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/detect/asking.py"></location>
      <source>Column {column} was taken as the length. Is this one to be cut instead?</source>
      <translation>A coluna {column} foi lida como o comprimento. É para cortar por esta em vez daquela?</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/detect/asking.py"></location>
      <source>Yes, cut this length</source>
      <translation>Sim, cortar este comprimento</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/detect/asking.py"></location>
      <source>The lengths were taken from {taken}, but there are more, with quantities, in {others}. Which are to be cut?</source>
      <translation>Os comprimentos foram lidos de {taken}, mas há outros, com quantidades, em {others}. Quais devem ser cortados?</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/detect/asking.py"></location>
      <source>Only {columns}</source>
      <translation>Só {columns}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/detect/asking.py"></location>
      <source>All of them</source>
      <translation>Todos</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/detect/asking.py"></location>
      <source>This seems to describe mitres, but not in degrees. Check the parts' angles.</source>
      <translation>Isso parece descrever cortes em ângulo, mas não em graus. Confira os ângulos das peças.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/detect/asking.py"></location>
      <source>Yes, at both ends</source>
      <translation>Sim, nas duas pontas</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/detect/asking.py"></location>
      <source>Yes, at one end</source>
      <translation>Sim, em uma ponta</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/detect/asking.py"></location>
      <source>Are these mitre angles?</source>
      <translation>São ângulos de corte?</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/detect/asking.py"></location>
      <source>Columns {first} and {second} hold {values}. Are these the mitre angles of the two ends?</source>
      <translation>As colunas {first} e {second} contêm {values}. São os ângulos de corte das duas pontas?</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/detect/asking.py"></location>
      <source>No, keep them as details</source>
      <translation>Não, manter como detalhes</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/detect/asking.py"></location>
      <source>Yes, left and right</source>
      <translation>Sim, esquerdo e direito</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/detect/columns.py"></location>
      <source>No known column headers were found, so the columns need to be confirmed.</source>
      <translation>Nenhum cabeçalho conhecido foi encontrado, então é preciso confirmar as colunas.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/detect/figures.py"></location>
      <source>Which column holds the length to cut: {columns}?</source>
      <translation>Qual coluna traz o comprimento a cortar: {columns}?</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/detect/figures.py"></location>
      <source>Which column holds the quantity to cut: {columns}?</source>
      <translation>Qual coluna traz a quantidade a cortar: {columns}?</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/detect/question.py"></location>
      <source>{some} and more</source>
      <translation>{some} e mais</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/detect/question.py"></location>
      <source>{some} and {last}</source>
      <translation>{some} e {last}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/detect/question.py"></location>
      <source>No, keep it as a detail</source>
      <translation>Não, manter como detalhe</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/detect/shifted.py"></location>
      <source>The lines start with one cell more than the header has, so each header seems to belong to the column on its right.</source>
      <translation>As linhas começam com uma célula a mais que o cabeçalho, então cada cabeçalho parece ser da coluna à sua direita.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/__init__.py"></location>
      <source>The file is damaged, incomplete or not a spreadsheet. Save it again as .xlsx or .csv.</source>
      <translation>O arquivo está danificado, incompleto ou não é uma planilha. Salve-o de novo como .xlsx ou .csv.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/__init__.py"></location>
      <source>A workbook can be at most {size} MB when unpacked.</source>
      <translation>Uma pasta de trabalho pode ter no máximo {size} MB descompactada.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/bvbs.py"></location>
      <source>Line {line} is a mesh, which is not cut from a bar.</source>
      <translation>A linha {line} é uma tela, que não é cortada de uma barra.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/bvbs.py"></location>
      <source>Line {line} is a spiral, which is wound and not cut from a bar.</source>
      <translation>A linha {line} é uma espiral, que é enrolada e não cortada de uma barra.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/bvbs.py"></location>
      <source>Line {line} is a lattice girder, which is not cut from a bar.</source>
      <translation>A linha {line} é uma treliça, que não é cortada de uma barra.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/bvbs.py"></location>
      <source>Line {line} is a spacer or another accessory, which is not cut from a bar.</source>
      <translation>A linha {line} é um espaçador ou outro acessório, que não é cortado de uma barra.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/bvbs.py"></location>
      <source>Diameter</source>
      <translation>Diâmetro</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/bvbs.py"></location>
      <source>Grade</source>
      <translation>Aço</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/bvbs.py"></location>
      <source>Drawing</source>
      <translation>Desenho</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/bvbs.py"></location>
      <source>Revision</source>
      <translation>Revisão</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/bvbs.py"></location>
      <source>Bending</source>
      <translation>Dobra</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/bvbs.py"></location>
      <source>Mandrel</source>
      <translation>Pino de dobra</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/bvbs.py"></location>
      <source>Couplers</source>
      <translation>Luvas</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/bvbs.py"></location>
      <source>File</source>
      <translation>Arquivo</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/bvbs.py"></location>
      <source>Line {line} ends without its checksum. Export the file again.</source>
      <translation>A linha {line} termina sem a soma de verificação. Exporte o arquivo de novo.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/bvbs.py"></location>
      <source>The checksum of line {line} is {stated}, but should be {due}: the line was changed or damaged. Export the file again.</source>
      <translation>A soma de verificação da linha {line} é {stated}, mas deveria ser {due}: a linha foi alterada ou danificada. Exporte o arquivo de novo.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/bvbs.py"></location>
      <source>Line {line} should hold {expected} after @{letter}, but holds “{text}”.</source>
      <translation>A linha {line} deveria conter {expected} depois de @{letter}, mas contém “{text}”.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/bvbs.py"></location>
      <source>the length</source>
      <translation>o comprimento</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/bvbs.py"></location>
      <source>the quantity</source>
      <translation>a quantidade</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/bvbs.py"></location>
      <source>the diameter</source>
      <translation>o diâmetro</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/bvbs.py"></location>
      <source>Line {line} is not a BVBS record: “{text}”.</source>
      <translation>A linha {line} não é um registro BVBS: “{text}”.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/bvbs.py"></location>
      <source>It holds no bars, only meshes, spirals or accessories.</source>
      <translation>Não contém barras, só telas, espirais ou acessórios.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/bvbs.py"></location>
      <source>These files have no checksums, so damage would go unseen: {names}.</source>
      <translation>Estes arquivos não têm somas de verificação, então um dano passaria despercebido: {names}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/declared.py"></location>
      <source>The encoding of these files was guessed, so check their texts: {names}.</source>
      <translation>A codificação destes arquivos foi presumida, então confira os textos: {names}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/decoding.py"></location>
      <source>The file is damaged or incomplete.</source>
      <translation>O arquivo está danificado ou incompleto.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/decoding.py"></location>
      <source>The file does not name its encoding, and was read as {encoding}. If “{example}” looks wrong, save the file as CSV UTF-8.</source>
      <translation>O arquivo não informa sua codificação e foi lido como {encoding}. Se “{example}” parecer errado, salve o arquivo como CSV UTF-8.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/dstv.py"></location>
      <source>These parts are slanted across both the web and the flange. They are planned with square ends, and their angles are in the details: {names}.</source>
      <translation>Estas peças têm corte em ângulo tanto na alma quanto na mesa. São planejadas com pontas retas, e os ângulos estão nos detalhes: {names}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/dstv.py"></location>
      <source>These parts have an end too sharp for a saw. They are planned with square ends, and their angles are in the details: {names}.</source>
      <translation>Estas peças têm uma ponta aguda demais para uma serra. São planejadas com pontas retas, e os ângulos estão nos detalhes: {names}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/dstv.py"></location>
      <source>The contours of these parts show other ends than their headers state. They are planned with square ends, and their angles are in the details: {names}.</source>
      <translation>Os contornos destas peças mostram pontas diferentes das indicadas nos cabeçalhos. São planejadas com pontas retas, e os ângulos estão nos detalhes: {names}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/dstv.py"></location>
      <source>These parts have a length and a different saw length. The longer is planned, and the other is in the details: {names}.</source>
      <translation>Estas peças têm um comprimento e um comprimento de serra diferente. O maior é planejado, e o outro está nos detalhes: {names}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/dstv.py"></location>
      <source>The contours of these parts are longer than their stated length: {names}.</source>
      <translation>Os contornos destas peças passam do comprimento indicado: {names}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/dstv.py"></location>
      <source>These files lack their last line, EN, and may be incomplete: {names}.</source>
      <translation>Estes arquivos não têm a última linha, EN, e podem estar incompletos: {names}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/dstv.py"></location>
      <source>These parts were skipped as plates, but their profile is a flat bar: {names}.</source>
      <translation>Estas peças foram ignoradas por serem chapas, mas o perfil delas é uma barra chata: {names}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/dstv.py"></location>
      <source>These marks come more than once, and each is counted: {names}.</source>
      <translation>Estas marcas aparecem mais de uma vez, e são contadas todas as vezes: {names}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/dstv.py"></location>
      <source>These materials have mitres across the web and others across the flange, so their bars must be turned between cuts: {names}.</source>
      <translation>Estes materiais têm uns cortes em ângulo na alma e outros na mesa, então é preciso girar as barras entre os cortes: {names}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/dstv.py"></location>
      <source>Profile</source>
      <translation>Perfil</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/dstv.py"></location>
      <source>End cuts</source>
      <translation>Cortes das pontas</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/dstv.py"></location>
      <source>Shorter length</source>
      <translation>Compr. menor</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/dstv.py"></location>
      <source>Phase</source>
      <translation>Fase</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/dstv.py"></location>
      <source>Remarks</source>
      <translation>Observações</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/dstv.py"></location>
      <source>web {left}° and {right}°</source>
      <translation>alma {left}° e {right}°</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/dstv.py"></location>
      <source>flange {left}° and {right}°</source>
      <translation>mesa {left}° e {right}°</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/dstv.py"></location>
      <source>{file} is a plate, which is not cut from a bar.</source>
      <translation>{file} é uma chapa, que não é cortada de uma barra.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/dstv.py"></location>
      <source>{file} was not read, and its part is missing. {cause}</source>
      <translation>{file} não foi lido, e a peça dele está faltando. {cause}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/dstv.py"></location>
      <source>It holds only plates, which are not cut from bars.</source>
      <translation>Só contém chapas, que não são cortadas de barras.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/dstv_file.py"></location>
      <source>It is not a DSTV file: it does not begin with the line ST.</source>
      <translation>Não é um arquivo DSTV: não começa com a linha ST.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/dstv_file.py"></location>
      <source>Line {line} should hold {expected}, but holds “{text}”.</source>
      <translation>A linha {line} deveria conter {expected}, mas contém “{text}”.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/dstv_file.py"></location>
      <source>a number</source>
      <translation>um número</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/dstv_file.py"></location>
      <source>The file ends in the middle of its header.</source>
      <translation>O arquivo termina no meio do cabeçalho.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/dstv_file.py"></location>
      <source>the profile</source>
      <translation>o perfil</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/dstv_file.py"></location>
      <source>a profile code such as I, U or M</source>
      <translation>um código de perfil como I, U ou M</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/file_bytes.py"></location>
      <source>An order can be at most {size} MB.</source>
      <translation>Um pedido pode ter no máximo {size} MB.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/file_bytes.py"></location>
      <source>The file does not exist.</source>
      <translation>O arquivo não existe.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/file_bytes.py"></location>
      <source>The file is locked by another program, or you may not read it.</source>
      <translation>O arquivo está bloqueado por outro programa, ou você não tem permissão para lê-lo.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/file_bytes.py"></location>
      <source>The file cannot be read: {cause}</source>
      <translation>Não é possível ler o arquivo: {cause}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/foreign.py"></location>
      <source>It is made for printing, and is not a spreadsheet. Ask for the list as .xlsx or .csv, or copy its table and import that from the clipboard.</source>
      <translation>Ele é feito para impressão e não é uma planilha. Peça a lista em .xlsx ou .csv, ou copie a tabela e importe da área de transferência.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/foreign.py"></location>
      <source>Copy the table in it, and import that from the clipboard.</source>
      <translation>Copie a tabela que há nele e importe da área de transferência.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/foreign.py"></location>
      <source>Open it in its own program, and save it as .xlsx or .csv.</source>
      <translation>Abra-o no programa de origem e salve como .xlsx ou .csv.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/foreign.py"></location>
      <source>Export a cut list from the model or drawing, as .xlsx, .csv or DSTV files.</source>
      <translation>Exporte uma lista de corte do modelo ou do desenho, como .xlsx, .csv ou arquivos DSTV.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/foreign.py"></location>
      <source>Export DSTV files instead, or a part list as .xlsx or .csv.</source>
      <translation>Em vez disso, exporte arquivos DSTV, ou uma lista de peças em .xlsx ou .csv.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/foreign.py"></location>
      <source>Export a BVBS file instead, or a bar list as .xlsx or .csv.</source>
      <translation>Em vez disso, exporte um arquivo BVBS, ou uma lista de barras em .xlsx ou .csv.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/foreign.py"></location>
      <source>Export the list from its program as .xlsx or .csv.</source>
      <translation>Exporte a lista do programa de origem como .xlsx ou .csv.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/foreign.py"></location>
      <source>It is a picture. Ask for the list as .xlsx or .csv, or type it in.</source>
      <translation>É uma imagem. Peça a lista em .xlsx ou .csv, ou digite-a.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/foreign.py"></location>
      <source>It is an archive. Unpack it, and open the order or the folder inside.</source>
      <translation>É um arquivo compactado. Descompacte-o e abra o pedido ou a pasta que há dentro.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/foreign.py"></location>
      <source>It is an e-mail. Save its attachment, and open that.</source>
      <translation>É um e-mail. Salve o anexo e abra-o.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/foreign.py"></location>
      <source>It is a saved job, not an order. Open it under a name that ends in .cutstack.</source>
      <translation>É um trabalho salvo, não um pedido. Abra-o com um nome que termine em .cutstack.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/foreign.py"></location>
      <source>This file's format is {format}, which is not read as an order.</source>
      <translation>O formato deste arquivo é {format}, que não é lido como pedido.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/foreign.py"></location>
      <source>This web page has no table in it.</source>
      <translation>Esta página da web não contém nenhuma tabela.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/machine_files.py"></location>
      <source>There are both DSTV and BVBS files, such as {steel} and {rebar}. Import one kind, and then add the other.</source>
      <translation>Há arquivos DSTV e BVBS, como {steel} e {rebar}. Importe um tipo e depois adicione o outro.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/machine_files.py"></location>
      <source>The folders inside it were not opened: {names}.</source>
      <translation>As subpastas não foram abertas: {names}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/machine_files.py"></location>
      <source>This folder holds no DSTV or BVBS files. Other orders are opened one by one.</source>
      <translation>Esta pasta não contém arquivos DSTV nem BVBS. Outros pedidos são abertos um a um.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/machine_files.py"></location>
      <source>{file} is not a DSTV or BVBS file.</source>
      <translation>{file} não é um arquivo DSTV nem BVBS.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/machine_files.py"></location>
      <source>These files may list parts too, and were not read: {names}.</source>
      <translation>Estes arquivos também podem listar peças, e não foram lidos: {names}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/reports.py"></location>
      <source>The columns do not line up with their headers in row {row}. Check that each figure was read in its own column.</source>
      <translation>As colunas não estão alinhadas com os cabeçalhos da linha {row}. Confira se cada número foi lido na coluna certa.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/reports.py"></location>
      <source>These rows do not line up with the columns, and were not read as parts: {rows}.</source>
      <translation>Estas linhas não estão alinhadas com as colunas, e não foram lidas como peças: {rows}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/text.py"></location>
      <source>A total under a ruled line.</source>
      <translation>Um total abaixo de um traço.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/formats/text.py"></location>
      <source>These rows have fewer figures than the others, which may have moved to another column: {rows}.</source>
      <translation>Estas linhas têm menos números que as outras, e eles podem ter ido para outra coluna: {rows}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/materials/near_misses.py"></location>
      <source>The material table has “{like}”, but not “{material}”, which gets the saw's settings.</source>
      <translation>A tabela de materiais tem “{like}”, mas não “{material}”, que fica com as configurações da serra.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/materials/reading.py"></location>
      <source>A table can have at most {most} rows.</source>
      <translation>Uma tabela pode ter no máximo {most} linhas.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/materials/reading.py"></location>
      <source>No column is headed Material. A table of materials needs one.</source>
      <translation>Nenhuma coluna tem o cabeçalho Material. Uma tabela de materiais precisa de uma.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/materials/reading.py"></location>
      <source>Give a material one row, with all its bar lengths in one cell.</source>
      <translation>Use uma só linha por material, com todos os comprimentos das barras em uma célula.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/materials/reading.py"></location>
      <source>Column {column} of the materials was not understood, and was left out.</source>
      <translation>A coluna {column} dos materiais não foi entendida e ficou de fora.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/materials/reading.py"></location>
      <source>Column {column} of the materials states no unit, and was read in {unit}. If that is wrong, put the unit in its header.</source>
      <translation>A coluna {column} dos materiais não indica a unidade e foi lida em {unit}. Se estiver errado, ponha a unidade no cabeçalho.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/materials/reading.py"></location>
      <source>The material has no name.</source>
      <translation>O material não tem nome.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/materials/workbook_sheet.py"></location>
      <source>Sheet “{name}”</source>
      <translation>Planilha “{name}”</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/materials/workbook_sheet.py"></location>
      <source>Sheet “{name}” was not read as a table of materials. {cause}</source>
      <translation>A planilha “{name}” não foi lida como tabela de materiais. {cause}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/materials/workbook_sheet.py"></location>
      <source>Sheet “{name}” was not read: it is no table of materials.</source>
      <translation>A planilha “{name}” não foi lida: não é uma tabela de materiais.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/order.py"></location>
      <source>The file is protected by a password. Save a copy without one.</source>
      <translation>O arquivo está protegido por senha. Salve uma cópia sem senha.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/overruling.py"></location>
      <source>Column {column} is given two roles.</source>
      <translation>A coluna {column} recebeu duas funções.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/overruling.py"></location>
      <source>Only one column can have the role {role}.</source>
      <translation>Só uma coluna pode ter a função {role}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/overruling.py"></location>
      <source>“{entry}” in --columns is not understood. Each entry is a role and a column's letter, as in length=C. The roles are {roles}. There are also {choices}.</source>
      <translation>“{entry}” em --columns não foi entendido. Cada item é uma função e a letra de uma coluna, como em length=C. As funções são {roles}. Há também {choices}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/overruling.py"></location>
      <source>There is no column “{name}”.</source>
      <translation>Não existe a coluna “{name}”.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rack/reading.py"></location>
      <source>No column is headed Length. A table of stock needs one.</source>
      <translation>Nenhuma coluna tem o cabeçalho Comprimento. Uma tabela de estoque precisa de uma.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rack/reading.py"></location>
      <source>These sheets were not read: {names}.</source>
      <translation>Estas planilhas não foram lidas: {names}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rack/reading.py"></location>
      <source>These rows hold totals, and were left out: {rows}.</source>
      <translation>Estas linhas contêm totais e ficaram de fora: {rows}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rack/reading.py"></location>
      <source>These rows are hidden or struck out, but were read: {rows}.</source>
      <translation>Estas linhas estão ocultas ou riscadas, mas foram lidas: {rows}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rack/reading.py"></location>
      <source>These rows name no material, so their bars serve only parts that name none: {rows}.</source>
      <translation>Estas linhas não indicam material, então suas barras só servem para peças sem material: {rows}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rack/reading.py"></location>
      <source>Column {column} was not understood, and was left out.</source>
      <translation>A coluna {column} não foi entendida e ficou de fora.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rack/reading.py"></location>
      <source>This row has more cells than the header. A comma may have split a number.</source>
      <translation>Esta linha tem mais células que o cabeçalho. Uma vírgula pode ter dividido um número.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rack/reading.py"></location>
      <source>“{text}” is not a unit of length.</source>
      <translation>“{text}” não é uma unidade de comprimento.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rack/reading.py"></location>
      <source>The costs of offcuts were left out: they cost a share of a new bar.</source>
      <translation>Os custos dos retalhos ficaram de fora: eles custam uma fração de uma barra nova.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rack/reading.py"></location>
      <source>Prices by weight were left out. Give those in the table of materials.</source>
      <translation>Os preços por peso ficaram de fora. Informe-os na tabela de materiais.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rack/reading.py"></location>
      <source>“{text}” does not say whether this is an offcut.</source>
      <translation>“{text}” não diz se isto é um retalho.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/assemblies.py"></location>
      <source>The number of assemblies is blank.</source>
      <translation>O número de conjuntos está em branco.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/assemblies.py"></location>
      <source>Column {column} is blank in these rows, so the number above was used: {rows}.</source>
      <translation>A coluna {column} está em branco nestas linhas, então foi usado o número de cima: {rows}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/assemblies.py"></location>
      <source>These rows count assemblies: {rows}. The quantities below each were multiplied by that. Are they for one assembly?</source>
      <translation>Estas linhas contam conjuntos: {rows}. As quantidades abaixo de cada uma foram multiplicadas por esse número. Elas são para um só conjunto?</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/assemblies.py"></location>
      <source>Yes, multiply them</source>
      <translation>Sim, multiplicar</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/assemblies.py"></location>
      <source>No, they are the totals</source>
      <translation>Não, são os totais</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/cautions.py"></location>
      <source>Hidden rows are included: {rows}.</source>
      <translation>Linhas ocultas foram incluídas: {rows}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/cautions.py"></location>
      <source>Struck-out rows are included: {rows}.</source>
      <translation>Linhas riscadas foram incluídas: {rows}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/cautions.py"></location>
      <source>These rows have a failed formula as their label: {rows}.</source>
      <translation>Estas linhas têm uma fórmula com erro como nome: {rows}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/cautions.py"></location>
      <source>These rows seem to be leftovers, but are included as parts: {rows}.</source>
      <translation>Estas linhas parecem sobras, mas foram incluídas como peças: {rows}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/cautions.py"></location>
      <source>These rows name no material, though others do: {rows}.</source>
      <translation>Estas linhas não indicam material, ao contrário das outras: {rows}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/cautions.py"></location>
      <source>Are they of the material above them?</source>
      <translation>Elas são do material de cima?</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/cautions.py"></location>
      <source>Yes, repeat it</source>
      <translation>Sim, repetir</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/cautions.py"></location>
      <source>No, they have none</source>
      <translation>Não, sem material</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/cautions.py"></location>
      <source>These rows look like group headings: {rows}. If they name materials, add a material column, or the groups will share bars.</source>
      <translation>Estas linhas parecem títulos de grupo: {rows}. Se indicam materiais, adicione uma coluna de material, ou os grupos sairão das mesmas barras.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/cautions.py"></location>
      <source>“{first}” and “{second}” are spelt differently, so they count as two materials.</source>
      <translation>“{first}” e “{second}” têm grafias diferentes, então contam como dois materiais.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/cautions.py"></location>
      <source>Lengths that name no unit were read as {unit}. Check that this is right.</source>
      <translation>Os comprimentos sem unidade foram lidos em {unit}. Confira se está certo.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/cautions.py"></location>
      <source>“{text}” is no unit that CutStack knows, so the lengths were read as {unit}.</source>
      <translation>O CutStack não conhece a unidade “{text}”, então os comprimentos foram lidos em {unit}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/cautions.py"></location>
      <source>The longest part is only {length}. Check the unit.</source>
      <translation>A peça mais longa tem só {length}. Confira a unidade.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/decimal_marks.py"></location>
      <source>“{text}” could mean {small} or {large}.</source>
      <translation>“{text}” pode significar {small} ou {large}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/decimal_marks.py"></location>
      <source>“{text}” and numbers like it were read as {chosen}, not as {other}.</source>
      <translation>“{text}” e números parecidos foram lidos como {chosen}, e não como {other}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/ends.py"></location>
      <source>The angles in {columns} are {values}, read as if square were 90. Does this file write a square end as 90 or as 0?</source>
      <translation>Os ângulos em {columns} são {values}, lidos com 90 como reto. Este arquivo escreve uma ponta reta como 90 ou como 0?</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/ends.py"></location>
      <source>Square is 90</source>
      <translation>Reto é 90</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/ends.py"></location>
      <source>Square is 0</source>
      <translation>Reto é 0</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/ends.py"></location>
      <source>“{text}” is not an angle.</source>
      <translation>“{text}” não é um ângulo.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/ends.py"></location>
      <source>Where square is {square}, an angle must be from {least} to {most}, and “{text}” is not.</source>
      <translation>Se reto é {square}, o ângulo deve ser de {least} a {most}, e “{text}” fica fora disso.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/interpret.py"></location>
      <source>Left out by you.</source>
      <translation>Desmarcada por você.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/interpret.py"></location>
      <source>This row belongs to another table, whose columns are not clear.</source>
      <translation>Esta linha pertence a outra tabela, cujas colunas não estão claras.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/interpret.py"></location>
      <source>Another table starts in row {row}. It was read too.</source>
      <translation>Outra tabela começa na linha {row}. Ela também foi lida.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/interpret.py"></location>
      <source>No column was recognised as the length.</source>
      <translation>Nenhuma coluna foi reconhecida como comprimento.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/interpret.py"></location>
      <source>No column was recognised as the quantity.</source>
      <translation>Nenhuma coluna foi reconhecida como quantidade.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/interpret.py"></location>
      <source>Each of several length columns needs a quantity column of its own.</source>
      <translation>Com várias colunas de comprimento, cada uma precisa da sua própria coluna de quantidade.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/interpret.py"></location>
      <source>Column headers.</source>
      <translation>Cabeçalhos das colunas.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/interpret.py"></location>
      <source>A total, not a part.</source>
      <translation>Um total, não uma peça.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/interpret.py"></location>
      <source>A heading for the parts below it.</source>
      <translation>Título das peças abaixo.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/interpret.py"></location>
      <source>Above the table.</source>
      <translation>Acima da tabela.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/interpret.py"></location>
      <source>Rows with figures above the table were not read: {rows}.</source>
      <translation>Linhas com números acima da tabela não foram lidas: {rows}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/interpret.py"></location>
      <source>Above the table, “{name}” is {count}. The quantities were not multiplied by it.</source>
      <translation>Acima da tabela, “{name}” é {count}. As quantidades não foram multiplicadas por esse número.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/interpret.py"></location>
      <source>Stock, not a part.</source>
      <translation>Estoque, não uma peça.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/part_cells.py"></location>
      <source>The length must be more than 0.</source>
      <translation>O comprimento deve ser maior que 0.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/part_cells.py"></location>
      <source>The unit “{unit}” does not fit the length column.</source>
      <translation>A unidade “{unit}” não combina com a coluna de comprimento.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/part_cells.py"></location>
      <source>The quantity names a different length from the length column.</source>
      <translation>A quantidade indica um comprimento diferente do que está na coluna de comprimento.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/part_cells.py"></location>
      <source>With all assemblies, this is more than {most} pieces.</source>
      <translation>Com todos os conjuntos, são mais de {most} peças.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/part_rows.py"></location>
      <source>The line has more cells than the header. A number or a name may have been split at a comma or a space.</source>
      <translation>A linha tem mais células que o cabeçalho. Um número ou nome pode ter sido dividido em uma vírgula ou espaço.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/part_rows.py"></location>
      <source>Its material is left out.</source>
      <translation>O material dela foi desmarcado.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/part_rows.py"></location>
      <source>The quantity is 0.</source>
      <translation>A quantidade é 0.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/part_rows.py"></location>
      <source>These rows have a length, but were skipped because their unit is pieces: {rows}.</source>
      <translation>Estas linhas têm comprimento, mas foram ignoradas porque a unidade delas é peças: {rows}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/reading.py"></location>
      <source>Cell {cell}: {cause}</source>
      <translation>Célula {cell}: {cause}</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/orders/rows/reading.py"></location>
      <source>{n} more cells have faults.</source>
      <extracomment>Singular: {n} more cell has a fault.</extracomment>
      <translation>
        <numerusform>Mais {n} célula tem erro.</numerusform>
        <numerusform>Mais {n} células têm erros.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/skipping.py"></location>
      <source>An assembly, whose parts follow.</source>
      <translation>Um conjunto, com as peças abaixo.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/skipping.py"></location>
      <source>In “{unit}”, so not a cut.</source>
      <translation>Em “{unit}”, portanto não é um corte.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/skipping.py"></location>
      <source>No length or no quantity.</source>
      <translation>Sem comprimento ou sem quantidade.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/skipping.py"></location>
      <source>No length: a plate or a fitting.</source>
      <translation>Sem comprimento: uma chapa ou um acessório.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/skipping.py"></location>
      <source>No length and no quantity.</source>
      <translation>Sem comprimento nem quantidade.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/slots.py"></location>
      <source>There are lengths in {columns}. Is each of these columns a material of its own?</source>
      <translation>Há comprimentos em {columns}. Cada uma destas colunas é um material diferente?</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/stock_rows.py"></location>
      <source>Stock: {cause}</source>
      <translation>Estoque: {cause}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/stock_rows.py"></location>
      <source>The stock line at {cell} was left out. {cause}</source>
      <translation>A linha de estoque em {cell} ficou de fora. {cause}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/stock_rows.py"></location>
      <source>The file lists no stock for {materials}.</source>
      <translation>O arquivo não lista estoque para {materials}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/switches.py"></location>
      <source>Switched off in column {column}.</source>
      <translation>Desativada na coluna {column}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/switches.py"></location>
      <source>Column {column} suggests that these rows are not to be cut, but they are included: {rows}.</source>
      <translation>A coluna {column} sugere que estas linhas não são para cortar, mas elas foram incluídas: {rows}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/totals.py"></location>
      <source>Row {row} was read as a part, but it may be a total.</source>
      <translation>A linha {row} foi lida como peça, mas pode ser um total.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/totals.py"></location>
      <source>The total in row {row} says {stated}, but the lines above it come to {read}.</source>
      <translation>O total na linha {row} diz {stated}, mas as linhas acima somam {read}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/urgency.py"></location>
      <source>Column {column} holds no date in these rows, so it is kept as a detail: {rows}.</source>
      <translation>A coluna {column} não contém uma data nestas linhas, então fica como detalhe: {rows}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/urgency.py"></location>
      <source>Column {column} holds no priority from 1 up in these rows, so it is kept as a detail: {rows}.</source>
      <translation>A coluna {column} não contém uma prioridade de 1 ou mais nestas linhas, então fica como detalhe: {rows}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/urgency.py"></location>
      <source>Column {column} holds {values}. Does the day or the month come first?</source>
      <translation>A coluna {column} contém {values}. O que vem primeiro, o dia ou o mês?</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/urgency.py"></location>
      <source>The day</source>
      <translation>O dia</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/rows/urgency.py"></location>
      <source>The month</source>
      <translation>O mês</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/sheet.py"></location>
      <source>An order can have at most {most} part lines.</source>
      <translation>Um pedido pode ter no máximo {most} linhas de peças.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/strict.py"></location>
      <source>Several sheets list parts: {names}. Choose one with --sheet.</source>
      <translation>Várias planilhas listam peças: {names}. Escolha uma com --sheet.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/strict.py"></location>
      <source>{file}, sheet “{sheet}”</source>
      <translation>{file}, planilha “{sheet}”</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/strict.py"></location>
      <source>--strict allows no warning.</source>
      <translation>--strict não permite nenhum aviso.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/strict.py"></location>
      <source>Name the decimal mark with one of: {options}</source>
      <translation>Indique o separador decimal com uma destas opções: {options}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/strict.py"></location>
      <source>No parts were found.</source>
      <translation>Nenhuma peça foi encontrada.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/strict.py"></location>
      <source>The columns are:</source>
      <translation>As colunas são:</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/strict.py"></location>
      <source>If {length} is the length and {quantity} the quantity: {option}</source>
      <translation>Se {length} é o comprimento e {quantity} a quantidade: {option}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/strict.py"></location>
      <source>If {length} is the length and each line one piece: {option}</source>
      <translation>Se {length} é o comprimento e cada linha uma peça: {option}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/strict.py"></location>
      <source>No choice of columns gives a length and a quantity on every line.</source>
      <translation>Nenhuma escolha de colunas dá um comprimento e uma quantidade em todas as linhas.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/template.py"></location>
      <source>Leave it blank for a square end. A frame's mitres are 45 and 45.</source>
      <translation>Deixe em branco para uma ponta reta. As meias-esquadrias de um quadro são 45 e 45.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/template.py"></location>
      <source>A quantity must be a whole number from 1 to 1,000,000.</source>
      <translation>A quantidade deve ser um número inteiro de 1 a 1.000.000.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/template.py"></location>
      <source>A count of bars must be a whole number, 0 or more.</source>
      <translation>A quantidade de barras deve ser um número inteiro, 0 ou mais.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/template.py"></location>
      <source>Leave it blank if there are as many bars as needed.</source>
      <translation>Deixe em branco se houver quantas barras forem necessárias.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/orders/template.py"></location>
      <source>{angle} (90 = square)</source>
      <translation>{angle} (90 = reto)</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/exports/rack_table.py"></location>
      <source>Rack</source>
      <translation>Depósito</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/exports/workbook.py"></location>
      <source>Summary</source>
      <translation>Resumo</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/exports/workbook.py"></location>
      <source>Steps</source>
      <translation>Etapas</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/exports/workbook.py"></location>
      <source>Bars to buy</source>
      <translation>Barras a comprar</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/exports/workbook.py"></location>
      <source>Offcuts</source>
      <translation>Retalhos</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/exports/workbook.py"></location>
      <source>Offcuts to keep</source>
      <translation>Retalhos a guardar</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/exports/workbook.py"></location>
      <source>Work</source>
      <translation>Serviço</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/exports/workbook.py"></location>
      <source>After step</source>
      <translation>Após a etapa</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/exports/workbook.py"></location>
      <source>Pieces not cut</source>
      <translation>Peças sem cortar</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/exports/workbook.py"></location>
      <source>Complete</source>
      <translation>Concluído</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/exports/workbook.py"></location>
      <source>Plan</source>
      <translation>Plano</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/exports/workbook.py"></location>
      <source>Date</source>
      <translation>Data</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/exports/workbook.py"></location>
      <source>Pieces</source>
      <translation>Peças</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/exports/workbook.py"></location>
      <source>Setups</source>
      <translation>Setups</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/exports/workbook.py"></location>
      <source>Stacks at once</source>
      <translation>Pilhas por vez</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/exports/workbook.py"></location>
      <source>Scrap</source>
      <translation>Sucata</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/exports/workbook.py"></location>
      <source>Urgency</source>
      <translation>Urgência</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/exports/workbook.py"></location>
      <source>Step</source>
      <translation>Etapa</translation>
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
      <translation>Posição</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/exports/workbook.py"></location>
      <source>From</source>
      <translation>De</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/exports/workbook.py"></location>
      <source>To</source>
      <translation>Até</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/exports/workbook.py"></location>
      <source>Rest</source>
      <translation>Sobra</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/exports/workbook.py"></location>
      <source>Turned</source>
      <translation>Virada</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/exports/workbook.py"></location>
      <source>Shares a cut</source>
      <translation>Corte comum</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/exports/workbook.py"></location>
      <source>Bars cut earlier</source>
      <translation>Barras já cortadas</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/exports/workbook.py"></location>
      <source>Yes</source>
      <translation>Sim</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/exports/workbook.py"></location>
      <source>Cut earlier</source>
      <translation>Já cortadas</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/exports/workbook.py"></location>
      <source>In this plan</source>
      <translation>Neste plano</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/exports/workbook.py"></location>
      <source>Not cut</source>
      <translation>Sem cortar</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/exports/workbook.py"></location>
      <source>Reason</source>
      <translation>Motivo</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/exports/workbook.py"></location>
      <source>Offcuts on hand</source>
      <translation>Retalhos disponíveis</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/exports/workbook.py"></location>
      <source>Total length</source>
      <translation>Compr. total</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/reports/figures.py"></location>
      <source>+ {n} materials not weighed</source>
      <extracomment>Singular: + {n} material not weighed</extracomment>
      <translation>
        <numerusform>+ {n} material sem peso</numerusform>
        <numerusform>+ {n} materiais sem peso</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/figures.py"></location>
      <source>Yield</source>
      <translation>Rendimento</translation>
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
      <translation>{cost} em custo</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/reports/gains.py"></location>
      <source>{n} setups</source>
      <extracomment>Singular: {n} setup</extracomment>
      <translation>
        <numerusform>{n} setup</numerusform>
        <numerusform>{n} setups</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/reports/gains.py"></location>
      <source>{n} stacks</source>
      <extracomment>Singular: {n} stack</extracomment>
      <translation>
        <numerusform>{n} pilha</numerusform>
        <numerusform>{n} pilhas</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/gains.py"></location>
      <source>Against {other}: saves {gains}, but adds {losses}.</source>
      <translation>Comparado com {other}: economiza {gains}, mas acrescenta {losses}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/gains.py"></location>
      <source>Against {other}: saves {gains}.</source>
      <translation>Comparado com {other}: economiza {gains}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/gains.py"></location>
      <source>Against {other}: adds {losses}.</source>
      <translation>Comparado com {other}: acrescenta {losses}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/gains.py"></location>
      <source>Against {other}: no difference.</source>
      <translation>Comparado com {other}: sem diferença.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/gains.py"></location>
      <source>longest piece first</source>
      <translation>“a mais longa primeiro”</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/gains.py"></location>
      <source>Longest piece first fills each bar with the longest pieces that still fit.</source>
      <translation>“A mais longa primeiro” preenche cada barra com as peças mais longas que ainda cabem.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/gains.py"></location>
      <source>patterns first</source>
      <translation>“padrões primeiro”</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/gains.py"></location>
      <source>Patterns first looks for the least material, and puts the steps in order after.</source>
      <translation>“Padrões primeiro” busca o mínimo de material e ordena as etapas depois.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/gains.py"></location>
      <source>With no stack limit, it needs: {figures}.</source>
      <translation>Sem limite de pilhas, precisa de: {figures}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/gains.py"></location>
      <source>usual practice</source>
      <translation>a prática usual</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/gains.py"></location>
      <source>{practice} (too many stacks)</source>
      <translation>{practice} (pilhas demais)</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/reports/gains.py"></location>
      <source>Room for {n} stacks would do as well.</source>
      <extracomment>Singular: Room for {n} stack would do as well.</extracomment>
      <translation>
        <numerusform>Bastaria espaço para {n} pilha.</numerusform>
        <numerusform>Bastaria espaço para {n} pilhas.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/reports/gains.py"></location>
      <source>Room for {n} stacks would cost no more, but add {setups}.</source>
      <extracomment>Singular: Room for {n} stack would cost no more, but add {setups}.</extracomment>
      <translation>
        <numerusform>Com espaço para {n} pilha não custaria mais, mas acrescentaria {setups}.</numerusform>
        <numerusform>Com espaço para {n} pilhas não custaria mais, mas acrescentaria {setups}.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/labels/changes.py"></location>
      <source>The printed labels still hold.</source>
      <translation>As etiquetas impressas continuam valendo.</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/reports/labels/changes.py"></location>
      <source>{n} labels are new ({steps}).</source>
      <extracomment>Singular: {n} label is new ({steps}).</extracomment>
      <translation>
        <numerusform>Há {n} etiqueta nova ({steps}).</numerusform>
        <numerusform>Há {n} etiquetas novas ({steps}).</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/reports/labels/changes.py"></location>
      <source>Throw away {n} printed labels ({steps}).</source>
      <extracomment>Singular: Throw away {n} printed label ({steps}).</extracomment>
      <translation>
        <numerusform>Descarte {n} etiqueta impressa ({steps}).</numerusform>
        <numerusform>Descarte {n} etiquetas impressas ({steps}).</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/labels/changes.py"></location>
      <source>on the stacks</source>
      <translation>nas pilhas</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/labels/changes.py"></location>
      <source>Step {step}: {count} × {label}</source>
      <translation>Etapa {step}: {count} × {label}</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/reports/labels/changes.py"></location>
      <source>Stack at {place}, {n} pieces</source>
      <extracomment>Singular: Stack at {place}, {n} piece</extracomment>
      <translation>
        <numerusform>Pilha em {place}, {n} peça</numerusform>
        <numerusform>Pilha em {place}, {n} peças</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/labels/changes.py"></location>
      <source>{piece}, to {place}</source>
      <translation>{piece}, para {place}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/labels/changes.py"></location>
      <source>step {step}</source>
      <translation>etapa {step}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/labels/changes.py"></location>
      <source>steps {steps}</source>
      <translation>etapas {steps}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/labels/contents.py"></location>
      <source>Mixed lengths</source>
      <translation>Vários comprimentos</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/reports/labels/contents.py"></location>
      <source>{n} pieces</source>
      <extracomment>Singular: {n} piece</extracomment>
      <translation>
        <numerusform>{n} peça</numerusform>
        <numerusform>{n} peças</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/labels/contents.py"></location>
      <source>Mixed angles</source>
      <translation>Vários ângulos</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/labels/contents.py"></location>
      <source>Lot {lot}</source>
      <translation>Lote {lot}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/labels/contents.py"></location>
      <source>Location {location}</source>
      <translation>Local {location}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/labels/contents.py"></location>
      <source>{number} of {total}</source>
      <translation>{number} de {total}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/labels/document.py"></location>
      <source>The first label must be from 1 to {last}.</source>
      <translation>A primeira etiqueta deve ser de 1 a {last}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/labels/document.py"></location>
      <source>This plan has nothing to put such labels on.</source>
      <translation>Este plano não tem nada para receber essas etiquetas.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/labels/document.py"></location>
      <source>Order {order}</source>
      <translation>Pedido {order}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/labels/document.py"></location>
      <source>Step {step}</source>
      <translation>Etapa {step}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/labels/layouts.py"></location>
      <source>Roll, {size}</source>
      <translation>Rolo, {size}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/labels/layouts.py"></location>
      <source>{size}, {count} a sheet</source>
      <translation>{size}, {count} por folha</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/reports/milestones.py"></location>
      <source>{n} pieces not cut</source>
      <extracomment>Singular: {n} piece not cut</extracomment>
      <translation>
        <numerusform>{n} peça sem cortar</numerusform>
        <numerusform>{n} peças sem cortar</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/milestones.py"></location>
      <source>after step {step}</source>
      <translation>após a etapa {step}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/milestones.py"></location>
      <source>{work}: complete after step {step}</source>
      <translation>{work}: conclusão após a etapa {step}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/milestones.py"></location>
      <source>Complete after this step: {work}</source>
      <translation>Concluído após esta etapa: {work}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/milestones.py"></location>
      <source>{work} and {count} more</source>
      <translation>{work} e mais {count}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/milestones.py"></location>
      <source>Priority {priority}</source>
      <translation>Prioridade {priority}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/milestones.py"></location>
      <source>Due {date}</source>
      <translation>Prazo {date}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/mitre_phrases.py"></location>
      <source>Upside down</source>
      <translation>De cabeça para baixo</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/mitre_phrases.py"></location>
      <source>End for end</source>
      <translation>Pontas invertidas</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/mitre_phrases.py"></location>
      <source>Upside down and end for end</source>
      <translation>De cabeça para baixo e pontas invertidas</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/mitre_phrases.py"></location>
      <source>One cut for two pieces</source>
      <translation>Um corte para duas peças</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/mitre_phrases.py"></location>
      <source>Cut upside down, as {angles}</source>
      <translation>Cortada de cabeça para baixo, como {angles}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/mitre_phrases.py"></location>
      <source>Cut end for end, as {angles}</source>
      <translation>Cortada com as pontas invertidas, como {angles}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/mitre_phrases.py"></location>
      <source>Cut upside down and end for end, as {angles}</source>
      <translation>Cortada de cabeça para baixo e com as pontas invertidas, como {angles}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/painting/bar_style.py"></location>
      <source>Piece</source>
      <translation>Peça</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/painting/bar_style.py"></location>
      <source>Trim</source>
      <translation>Refilo</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/painting/bar_style.py"></location>
      <source>Scrap beside a mitre</source>
      <translation>Sucata do corte em ângulo</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/phrases.py"></location>
      <source>Too long for every bar of its material.</source>
      <translation>Mais longa que todas as barras do seu material.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/phrases.py"></location>
      <source>There is no stock of its material.</source>
      <translation>Não há estoque do seu material.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/phrases.py"></location>
      <source>The stock that it fits is used up.</source>
      <translation>As barras em que ela cabe acabaram.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/phrases.py"></location>
      <source>Part {number}</source>
      <translation>Peça {number}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/phrases.py"></location>
      <source>{material} (offcut)</source>
      <translation>{material} (retalho)</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/phrases.py"></location>
      <source>Length {length}</source>
      <translation>Comprimento {length}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/phrases.py"></location>
      <source>Keep the stack at {place}: {name}, {there} of {total} already there</source>
      <translation>Mantenha a pilha em {place}: {name}, {there} de {total} já no local</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/reports/phrases.py"></location>
      <source>Start a stack at {place}: {name}, {n} pieces</source>
      <extracomment>Singular: Start a stack at {place}: {name}, {n} piece</extracomment>
      <translation>
        <numerusform>Comece uma pilha em {place}: {name}, {n} peça</numerusform>
        <numerusform>Comece uma pilha em {place}: {name}, {n} peças</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/phrases.py"></location>
      <source>{place} gets no more: count {count} and clear it ({missing} not cut)</source>
      <translation>{place} não recebe mais: confira {count} e retire ({missing} sem cortar)</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/phrases.py"></location>
      <source>{place} is complete: count {count} and clear it</source>
      <translation>{place} está completa: confira {count} e retire</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/phrases.py"></location>
      <source>Trim {length} first</source>
      <translation>Refile {length} primeiro</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/phrases.py"></location>
      <source>First clear {place}: {name} gets no more pieces</source>
      <translation>Primeiro libere {place}: {name} não recebe mais peças</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/phrases.py"></location>
      <source>Lowest cost possible</source>
      <translation>Menor custo possível</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/phrases.py"></location>
      <source>Least material possible</source>
      <translation>Mínimo de material possível</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/phrases.py"></location>
      <source>At most {gap} above the lowest cost possible</source>
      <translation>No máximo {gap} acima do menor custo possível</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/phrases.py"></location>
      <source>At most {gap} above the least material possible</source>
      <translation>No máximo {gap} acima do mínimo de material</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/printed_settings.py"></location>
      <source>No</source>
      <translation>Não</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/rack_phrases.py"></location>
      <source>{count} for “{job}”</source>
      <translation>{count} para “{job}”</translation>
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
        <numerusform>“Peças por barra” está em {limit}, o que deixa {n} barra usada só em parte.</numerusform>
        <numerusform>“Peças por barra” está em {limit}, o que deixa {n} barras usadas só em parte.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/repair_phrases.py"></location>
      <source>…and {count} more</source>
      <translation>…e mais {count}</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/reports/repair_phrases.py"></location>
      <source>{n} pieces cannot be cut again: the stock is used up.</source>
      <extracomment>Singular: {n} piece cannot be cut again: the stock is used up.</extracomment>
      <translation>
        <numerusform>{n} peça não pode ser cortada de novo: o estoque acabou.</numerusform>
        <numerusform>{n} peças não podem ser cortadas de novo: o estoque acabou.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/repair_phrases.py"></location>
      <source>from a rest, so it takes no more bars</source>
      <translation>de uma sobra, sem gastar mais barras</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/repair_phrases.py"></location>
      <source>from an offcut of {length}</source>
      <translation>de um retalho de {length}</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/reports/repair_phrases.py"></location>
      <source>from {n} more bars of {length}</source>
      <extracomment>Singular: from {n} more bar of {length}</extracomment>
      <translation>
        <numerusform>de mais {n} barra de {length}</numerusform>
        <numerusform>de mais {n} barras de {length}</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/reports/repair_phrases.py"></location>
      <source>{part}: {n} pieces are cut in step {step}, {source}.</source>
      <extracomment>Singular: {part}: {n} piece is cut in step {step}, {source}.</extracomment>
      <translation>
        <numerusform>{part}: {n} peça será cortada na etapa {step}, {source}.</numerusform>
        <numerusform>{part}: {n} peças serão cortadas na etapa {step}, {source}.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/repair_phrases.py"></location>
      <source>The rest needs {figures}.</source>
      <translation>O resto precisa de: {figures}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/repair_phrases.py"></location>
      <source>It would save nothing.</source>
      <translation>Não economizaria nada.</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/reports/repair_phrases.py"></location>
      <source>It would cut {n} pieces more.</source>
      <extracomment>Singular: It would cut {n} piece more.</extracomment>
      <translation>
        <numerusform>Cortaria {n} peça a mais.</numerusform>
        <numerusform>Cortaria {n} peças a mais.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/repair_phrases.py"></location>
      <source>keeping the steps</source>
      <translation>“manter as etapas”</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/repair_phrases.py"></location>
      <source>It would leave other pieces uncut.</source>
      <translation>Deixaria outras peças sem cortar.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/repair_phrases.py"></location>
      <source>All pages need printing again.</source>
      <translation>Reimprima todas as páginas.</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/reports/repair_phrases.py"></location>
      <source>Pages {pages} need printing again.</source>
      <extracomment>Singular: Page {pages} needs printing again.</extracomment>
      <translation>
        <numerusform>Reimprima a página {pages}.</numerusform>
        <numerusform>Reimprima as páginas {pages}.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/reports/repair_phrases.py"></location>
      <source>Pages {pages} are no longer needed: throw them away.</source>
      <extracomment>Singular: Page {pages} is no longer needed: throw it away.</extracomment>
      <translation>
        <numerusform>A página {pages} não é mais necessária: descarte-a.</numerusform>
        <numerusform>As páginas {pages} não são mais necessárias: descarte-as.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sections.py"></location>
      <source>Cutting plan</source>
      <translation>Plano de corte</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sections.py"></location>
      <source>Buying list</source>
      <translation>Lista de compras</translation>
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
        <numerusform>E mais {n} linha: a lista completa está no final.</numerusform>
        <numerusform>E mais {n} linhas: a lista completa está no final.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/compact_steps.py"></location>
      <source>Cut the steps in order. The pieces are those of one bar: cut them as you read them, from left to right and line by line. Count and clear after the step's last bar.</source>
      <translation>Corte as etapas na ordem. As peças são as de uma barra: corte-as como se lê, da esquerda para a direita e linha por linha. Confira e retire após a última barra da etapa.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/compact_steps.py"></location>
      <source>Angles are those of the left and the right end as the piece lies on the bar, and lengths are from tip to tip. “No.” counts the pieces along the bar.</source>
      <translation>Os ângulos são os da ponta esquerda e da direita como a peça fica na barra, e os comprimentos são de ponta a ponta. “Nº” conta as peças ao longo da barra.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/compact_steps.py"></location>
      <source>Start a stack</source>
      <translation>Comece uma pilha</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/compact_steps.py"></location>
      <source>Place of the stack</source>
      <translation>Posição da pilha</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/compact_steps.py"></location>
      <source>Change of material</source>
      <translation>Troca de material</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/compact_steps.py"></location>
      <source>Step {step}, continued</source>
      <translation>Etapa {step}, continuação</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/compact_steps.py"></location>
      <source>No.</source>
      <translation>Nº</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/compact_steps.py"></location>
      <source>Count {count}, clear {place}</source>
      <translation>Confira {count}, retire {place}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/completion.py"></location>
      <source>When the work is complete</source>
      <translation>Quando o serviço fica pronto</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/document.py"></location>
      <source>Plan {id}</source>
      <translation>Plano {id}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/excerpt.py"></location>
      <source>Only {materials}</source>
      <translation>Só {materials}</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/reports/sheets/excerpt.py"></location>
      <source>{n} offcuts of {length}</source>
      <extracomment>Singular: {n} offcut of {length}</extracomment>
      <translation>
        <numerusform>{n} retalho de {length}</numerusform>
        <numerusform>{n} retalhos de {length}</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/reports/sheets/excerpt.py"></location>
      <source>{n} more bars of {length}</source>
      <extracomment>Singular: {n} more bar of {length}</extracomment>
      <translation>
        <numerusform>Mais {n} barra de {length}</numerusform>
        <numerusform>Mais {n} barras de {length}</numerusform>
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
      <translation>Já cortadas: {cut} de {total}</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/reports/sheets/excerpt.py"></location>
      <source>Keep {n} offcuts of {length}</source>
      <extracomment>Singular: Keep {n} offcut of {length}</extracomment>
      <translation>
        <numerusform>Guarde {n} retalho de {length}</numerusform>
        <numerusform>Guarde {n} retalhos de {length}</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/excerpt.py"></location>
      <source>Steps of other materials come before this one.</source>
      <translation>Há etapas de outros materiais antes desta.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/excerpt.py"></location>
      <source>Add to the stack at {place}: {name}, started with another material</source>
      <translation>Continue a pilha em {place}: {name}, começada com outro material</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/excerpt.py"></location>
      <source>Leave the stack at {place}: another material follows</source>
      <translation>Deixe a pilha em {place}: ainda vem outro material</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/office_lists.py"></location>
      <source>over {weight}</source>
      <translation>mais de {weight}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/office_lists.py"></location>
      <source>None: the bars on hand are enough.</source>
      <translation>Nenhuma: as barras disponíveis bastam.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/office_lists.py"></location>
      <source>Bars on hand</source>
      <translation>Barras disponíveis</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/office_lists.py"></location>
      <source>These are the offcuts, and the bars of stock lines that give a number of bars.</source>
      <translation>São os retalhos e as barras das linhas de estoque que informam uma quantidade.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/office_lists.py"></location>
      <source>The pieces of each material share the cost of its bars, by their length.</source>
      <translation>O custo das barras de cada material é rateado entre as suas peças, pelo comprimento.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/office_lists.py"></location>
      <source>The bars have no prices, so it is their length that each material's pieces share.</source>
      <translation>As barras não têm preço, então é o comprimento delas que é rateado entre as peças de cada material.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/office_lists.py"></location>
      <source>Scrap is shared in the same way, whichever bar it falls on. Offcuts that are kept bear their own length. Lengths and weights are those of the finished pieces.</source>
      <translation>A sucata é rateada do mesmo modo, seja qual for a barra em que cai. Os retalhos guardados arcam com o próprio comprimento. Os comprimentos e pesos são os das peças prontas.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/office_lists.py"></location>
      <source>{list}, for the rest of the job</source>
      <translation>{list} do restante do trabalho</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/reports/sheets/office_lists.py"></location>
      <source>This leaves out {n} pieces that are not cut.</source>
      <extracomment>Singular: This leaves out {n} piece that is not cut.</extracomment>
      <translation>
        <numerusform>Não inclui {n} peça que fica sem cortar.</numerusform>
        <numerusform>Não inclui {n} peças que ficam sem cortar.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/office_lists.py"></location>
      <source>There is nothing to cut.</source>
      <translation>Não há nada para cortar.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/office_lists.py"></location>
      <source>Total</source>
      <translation>Total</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/office_lists.py"></location>
      <source>Parts with no order</source>
      <translation>Peças sem pedido</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/office_lists.py"></location>
      <source>Share</source>
      <translation>Parcela</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/overview.py"></location>
      <source>Stacks on the floor</source>
      <translation>Pilhas no chão</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/overview.py"></location>
      <source>Cutting plan for the rest of the job</source>
      <translation>Plano de corte do restante do trabalho</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/overview.py"></location>
      <source>Settings</source>
      <translation>Configurações</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/overview.py"></location>
      <source>Its own settings</source>
      <translation>Configurações próprias</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/reports/sheets/overview.py"></location>
      <source>{n} pieces more than ordered</source>
      <extracomment>Singular: {n} piece more than ordered</extracomment>
      <translation>
        <numerusform>{n} peça a mais que o pedido</numerusform>
        <numerusform>{n} peças a mais que o pedido</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/reports/sheets/overview.py"></location>
      <source>NOT CUT: {n} pieces</source>
      <extracomment>Singular: NOT CUT: {n} piece</extracomment>
      <translation>
        <numerusform>SEM CORTAR: {n} peça</numerusform>
        <numerusform>SEM CORTAR: {n} peças</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/overview.py"></location>
      <source>Bars to fetch</source>
      <translation>Barras a separar</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/replacement.py"></location>
      <source>Replaces all pages of plan {id}</source>
      <translation>Substitui todas as páginas do plano {id}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/replacement.py"></location>
      <source>New page: put it after page {page}</source>
      <translation>Página nova: coloque-a depois da página {page}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/replacement.py"></location>
      <source>{page}, then {next}</source>
      <translation>{page}, depois {next}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/replacement.py"></location>
      <source>Replaces page {page} of plan {id}</source>
      <translation>Substitui a página {page} do plano {id}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/replacement.py"></location>
      <source>Replaces pages {first} to {last} of plan {id}</source>
      <translation>Substitui as páginas {first} a {last} do plano {id}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/saw_pages.py"></location>
      <source>Page {page} of {total}</source>
      <translation>Página {page} de {total}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/steps.py"></location>
      <source>Cut the steps in order, and each bar from left to right. Put each piece on the stack at its lettered place. “Pieces end at” is measured from the start of the uncut bar, with the trim and the kerfs included.</source>
      <translation>Corte as etapas na ordem, e cada barra da esquerda para a direita. Ponha cada peça na pilha da posição com a sua letra. “Peças terminam em” é medido desde o início da barra inteira, incluindo o refilo e a largura dos cortes.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/steps.py"></location>
      <source>The angles are those of the left and the right end as the piece lies on the bar, inside the piece. 90° is square, and lengths are from tip to tip. Slants are not to scale.</source>
      <translation>Os ângulos são os da ponta esquerda e da direita como a peça fica na barra, por dentro da peça. 90° é reto, e os comprimentos são de ponta a ponta. As inclinações não estão em escala.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/steps.py"></location>
      <source>How to read the steps</source>
      <translation>Como ler as etapas</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/steps.py"></location>
      <source>Change material: {material}</source>
      <translation>Troque o material: {material}</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/reports/sheets/steps.py"></location>
      <source>{n} pieces from each bar</source>
      <extracomment>Singular: {n} piece from each bar</extracomment>
      <translation>
        <numerusform>{n} peça por barra</numerusform>
        <numerusform>{n} peças por barra</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/steps.py"></location>
      <source>Offcut {length}</source>
      <translation>Retalho {length}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/steps.py"></location>
      <source>Scrap {length}</source>
      <translation>Sucata {length}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/steps.py"></location>
      <source>Angles</source>
      <translation>Ângulos</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/steps.py"></location>
      <source>Pieces end at</source>
      <translation>Peças terminam em</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/sheets/ticks.py"></location>
      <source>Tally of bars cut</source>
      <translation>Contagem de barras cortadas</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/uncut.py"></location>
      <source>Too long: the mitre's wider cut would leave less than the {clamp} that the clamp needs.</source>
      <translation>Longa demais: o corte em ângulo, mais largo, deixaria menos que os {clamp} de que a pinça precisa.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/uncut.py"></location>
      <source>Too long: the clamp needs {clamp} of the bar.</source>
      <translation>Longa demais: a pinça precisa de {clamp} da barra.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/uncut.py"></location>
      <source>At most {length} fits.</source>
      <translation>Cabe no máximo {length}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/urgency_cost.py"></location>
      <source>Urgent work first costs no extra material.</source>
      <translation>“Urgentes primeiro” não custa material a mais.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/urgency_cost.py"></location>
      <source>Against the best plan found without it, urgent work first adds about {extra}.</source>
      <translation>Em relação ao melhor plano encontrado sem essa opção, “Urgentes primeiro” acrescenta cerca de {extra}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/urgency_cost.py"></location>
      <source>Against the best plan found without it, urgent work first adds no material, but about {setups}.</source>
      <translation>Em relação ao melhor plano encontrado sem essa opção, “Urgentes primeiro” não acrescenta material, mas cerca de {setups}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/urgency_cost.py"></location>
      <source>Against the best plan found without it, urgent work first costs nothing.</source>
      <translation>Em relação ao melhor plano encontrado sem essa opção, “Urgentes primeiro” não custa nada.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/urgency_cost.py"></location>
      <source>Stock is short, and the more urgent work gets it.</source>
      <translation>O estoque não basta, e vai para o que é mais urgente.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/reports/urgency_cost.py"></location>
      <source>Stock is short, and the more urgent work gets it. That leaves about {length} more of parts uncut than the best plan found without urgency.</source>
      <translation>O estoque não basta, e vai para o que é mais urgente. Assim ficam sem cortar cerca de {length} de peças a mais que no melhor plano encontrado sem urgência.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/job_file.py"></location>
      <source>The saved plan did not allow for the wider cut of a mitre, and was left out. Optimise again.</source>
      <translation>O plano salvo não considerava que o corte em ângulo é mais largo, e ficou de fora. Otimize de novo.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/job_file.py"></location>
      <source>What was cut still counts. Measure the last piece of each bar.</source>
      <translation>O que já foi cortado continua valendo. Meça a última peça de cada barra.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/job_file.py"></location>
      <source>The saved plan failed its check and was left out. Optimise again.</source>
      <translation>O plano salvo não passou na verificação e ficou de fora. Otimize de novo.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/job_file.py"></location>
      <source>{file} could not be opened. {cause}</source>
      <translation>Não foi possível abrir {file}. {cause}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/job_file.py"></location>
      <source>The file is no longer there.</source>
      <translation>O arquivo não está mais lá.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/job_file.py"></location>
      <source>It was saved by a newer CutStack. Update CutStack to open it.</source>
      <translation>Ele foi salvo por um CutStack mais novo. Atualize o CutStack para abri-lo.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/job_file.py"></location>
      <source>It is damaged, or is not a CutStack job. It was left untouched.</source>
      <translation>Ele está danificado ou não é um trabalho do CutStack. Nada nele foi alterado.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/on_paper.py"></location>
      <source>The record of what was printed could not be read. Before you cut from sheets or labels, compare their plan ID with this plan's.</source>
      <translation>Não foi possível ler o registro do que foi impresso. Antes de cortar pelas folhas ou etiquetas, compare o código do plano que está nelas com o deste plano.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/preferences/ini_file.py"></location>
      <source>A remembered setting could not be read: {name}. Check it before you go on. What was stored is kept in {file}.</source>
      <translation>Não foi possível ler uma configuração memorizada: {name}. Confira-a antes de continuar. O que estava salvo fica guardado em {file}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/preferences/ini_file.py"></location>
      <source>The remembered settings are damaged, or from a newer CutStack. Check the saw's settings before you go on. What was stored is kept in {file}.</source>
      <translation>As configurações memorizadas estão danificadas ou são de um CutStack mais recente. Confira as configurações da serra antes de continuar. O que estava salvo fica guardado em {file}.</translation>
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
      <translation>Tempo de busca</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/preferences/remembered.py"></location>
      <source>Open recent</source>
      <translation>Abrir recente</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/preferences/saw.py"></location>
      <source>Saw {number}</source>
      <translation>Serra {number}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/preferences/saw.py"></location>
      <source>Saw</source>
      <translation>Serra</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/preferences/saw.py"></location>
      <source>Saw list</source>
      <translation>Lista de corte</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/printed_labels_format.py"></location>
      <source>The record of which labels are printed is damaged.</source>
      <translation>O registro das etiquetas impressas está danificado.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/printed_sheets_format.py"></location>
      <source>The record of the printed sheets is damaged.</source>
      <translation>O registro das folhas impressas está danificado.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/progress_format.py"></location>
      <source>The record of what is already cut is damaged.</source>
      <translation>O registro do que já foi cortado está danificado.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/rack/database.py"></location>
      <source>{file} is damaged or is not a rack. It was left as it is.</source>
      <translation>{file} está danificado ou não é um depósito. Nada nele foi alterado.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/rack/database.py"></location>
      <source>The rack in {file} is from a newer CutStack. Update this one to use it.</source>
      <translation>O depósito em {file} é de um CutStack mais novo. Atualize este para usá-lo.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/rack/database.py"></location>
      <source>Another program is using the rack. Try again in a moment.</source>
      <translation>Outro programa está usando o depósito. Tente de novo em instantes.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/rack/database.py"></location>
      <source>The disk that holds {file} is full. The rack was not changed.</source>
      <translation>O disco onde fica {file} está cheio. O depósito não foi alterado.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/rack/database.py"></location>
      <source>The rack in {file} cannot be opened or written to.</source>
      <translation>Não é possível abrir ou gravar o depósito em {file}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/rack/rack.py"></location>
      <source>The rack has just been changed elsewhere. Check it and try again.</source>
      <translation>O depósito acabou de ser alterado em outro lugar. Confira-o e tente de novo.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/rack/rack.py"></location>
      <source>Some bars of this plan are not free, so nothing was reserved.</source>
      <translation>Algumas barras deste plano não estão livres, então nada foi reservado.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/rack/rack.py"></location>
      <source>This booking is already undone.</source>
      <translation>Esta baixa já foi estornada.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/rack/rack.py"></location>
      <source>This job is already booked.</source>
      <translation>Este trabalho já teve baixa.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/saw_list_format.py"></location>
      <source>Number of the bar</source>
      <translation>Número da barra</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/saw_list_format.py"></location>
      <source>Length of the bar</source>
      <translation>Comprimento da barra</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/saw_list_format.py"></location>
      <source>Start on the bar</source>
      <translation>Início na barra</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/saw_list_format.py"></location>
      <source>End on the bar</source>
      <translation>Fim na barra</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/saw_list_format.py"></location>
      <source>Choose at least one column.</source>
      <translation>Escolha pelo menos uma coluna.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/saw_list_format.py"></location>
      <source>There is no column “{name}”. The columns are: {names}.</source>
      <translation>Não existe a coluna “{name}”. As colunas são: {names}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/saw_list_format.py"></location>
      <source>A comma cannot be both the separator and the decimal mark.</source>
      <translation>A vírgula não pode separar as colunas e os decimais ao mesmo tempo.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/shop_folder.py"></location>
      <source>Folder of the rack</source>
      <translation>Pasta do depósito</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/shop_folder.py"></location>
      <source>The rack and the materials in {folder} cannot be reached just now. Check the network, and that the computer that holds them is on.</source>
      <translation>O depósito e os materiais em {folder} não estão acessíveis agora. Confira a rede, e se o computador onde eles ficam está ligado.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/shop_materials.py"></location>
      <source>Another program is using the shop's materials. Try again in a moment.</source>
      <translation>Outro programa está usando os materiais da oficina. Tente de novo em instantes.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/shop_materials.py"></location>
      <source>The shop's materials in {file} are read-only.</source>
      <translation>Os materiais da oficina em {file} são somente leitura.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/shop_materials.py"></location>
      <source>It is damaged, and was left untouched. Restore it, or move it away.</source>
      <translation>O arquivo está danificado e não foi alterado. Restaure-o ou mova-o para outro lugar.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/storage/shop_materials.py"></location>
      <source>The shop's materials in {file} could not be read. {cause}</source>
      <translation>Não foi possível ler os materiais da oficina em {file}. {cause}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/by_hand/carry.py"></location>
      <source>Cut it first</source>
      <translation>Cortar primeiro</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/by_hand/carry.py"></location>
      <source>Cut it after step {step}</source>
      <translation>Cortar após a etapa {step}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/by_hand/carry.py"></location>
      <source>Cut it at this spot of the bar</source>
      <translation>Cortar neste ponto da barra</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/by_hand/carry.py"></location>
      <source>Move {n} pieces to step {step}, one to each bar</source>
      <extracomment>Singular: Move {n} piece to step {step}</extracomment>
      <translation>
        <numerusform>Mover {n} peça para a etapa {step}</numerusform>
        <numerusform>Mover {n} peças para a etapa {step}, uma para cada barra</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/by_hand/carry.py"></location>
      <source>Swap {n} pieces with step {step}, one on each bar</source>
      <extracomment>Singular: Swap {n} piece with step {step}</extracomment>
      <translation>
        <numerusform>Trocar {n} peça com a etapa {step}</numerusform>
        <numerusform>Trocar {n} peças com a etapa {step}, uma em cada barra</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/by_hand/carry.py"></location>
      <source>These two cannot be swapped. {reason}</source>
      <translation>Não é possível trocar estas duas. {reason}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/by_hand/carry.py"></location>
      <source>It cannot go there. {reason}</source>
      <translation>Não pode ir para aí. {reason}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/by_hand/commands.py"></location>
      <source>Cut from another bar</source>
      <translation>Cortar de outra barra</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/by_hand/commands.py"></location>
      <source>Put the piece on a new bar</source>
      <translation>Pôr a peça em uma barra nova</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/by_hand/commands.py"></location>
      <source>It fits nowhere else in this plan. Esc cancels.</source>
      <translation>Não cabe em nenhum outro lugar deste plano. Esc cancela.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/by_hand/commands.py"></location>
      <source>Green is where it fits. Arrows or Tab choose, Enter puts it down, Esc cancels.</source>
      <translation>O verde mostra onde cabe. Setas ou Tab escolhem, Enter solta, Esc cancela.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/by_hand/commands.py"></location>
      <source>Green is where it fits. Esc cancels.</source>
      <translation>O verde mostra onde cabe. Esc cancela.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/by_hand/commands.py"></location>
      <source>Green is where it fits: in a rest, or in place of a piece. Esc cancels.</source>
      <translation>O verde mostra onde cabe: em uma sobra ou no lugar de uma peça. Esc cancela.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/by_hand/commands.py"></location>
      <source>the plan before</source>
      <translation>o plano anterior</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/by_hand/commands.py"></location>
      <source>Optimise keeps locked steps, and plans the rest around them.</source>
      <translation>Otimizar mantém as etapas travadas e planeja o resto em torno delas.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/by_hand/questions.py"></location>
      <source>Take bars out of the run</source>
      <translation>Tirar barras da série</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/by_hand/questions.py"></location>
      <source>They become a step of their own after step {step}, which you can then move or change.</source>
      <translation>Elas viram uma etapa própria após a etapa {step}, que você pode então mover ou alterar.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/by_hand/questions.py"></location>
      <source>Take them out</source>
      <translation>Tirar</translation>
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
      <translation>As barras em estoque, e o que sobraria de cada uma</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/by_hand/questions.py"></location>
      <source>Another length ({unit})</source>
      <translation>Outro comprimento ({unit})</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/by_hand/questions.py"></location>
      <source>It is added to the stock.</source>
      <translation>Ele é adicionado ao estoque.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>&amp;File</source>
      <translation>&amp;Arquivo</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>New job</source>
      <translation>Novo trabalho</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Open…</source>
      <translation>Abrir…</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Open the example</source>
      <translation>Abrir o exemplo</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Try CutStack on an order for window frames.</source>
      <translation>Experimente o CutStack com um pedido de esquadrias.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Import an order…</source>
      <translation>Importar pedido…</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Read an Excel or CSV file, just as you received it.</source>
      <translation>Leia um arquivo Excel ou CSV, do jeito que chegou.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Import a folder…</source>
      <translation>Importar pasta…</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Read all the DSTV or BVBS files in a folder as one order.</source>
      <translation>Lê todos os arquivos DSTV ou BVBS de uma pasta como um só pedido.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Import from the clipboard…</source>
      <translation>Importar da área de transferência…</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Type an order</source>
      <translation>Digitar pedido</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Enter lengths and quantities as in a spreadsheet.</source>
      <translation>Digite comprimentos e quantidades como em uma planilha.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Save a template…</source>
      <translation>Salvar modelo…</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Save</source>
      <translation>Salvar</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Save as…</source>
      <translation>Salvar como…</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Quit</source>
      <translation>Sair</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>&amp;Edit</source>
      <translation>&amp;Editar</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Undo</source>
      <translation>Desfazer</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Redo</source>
      <translation>Refazer</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Cut cells</source>
      <translation>Recortar</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Copy</source>
      <translation>Copiar</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Paste</source>
      <translation>Colar</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Insert a row</source>
      <translation>Inserir linha</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Delete rows</source>
      <translation>Excluir linhas</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Sort by this column</source>
      <translation>Classificar por esta coluna</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Mark as rush</source>
      <translation>Marcar urgência máxima</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Cut the selected lines before all others.</source>
      <translation>Cortar as linhas selecionadas antes de todas as outras.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Take the rush mark off</source>
      <translation>Tirar urgência máxima</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>&amp;Plan</source>
      <translation>&amp;Plano</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Optimise</source>
      <translation>Otimizar</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Stop</source>
      <translation>Parar</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Compare stack limits…</source>
      <translation>Comparar limites de pilhas…</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>See what one more place on the floor would save.</source>
      <translation>Veja quanto uma posição a mais no chão economizaria.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Method…</source>
      <translation>Método…</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Plan this job in another way than the usual one, to compare.</source>
      <translation>Planejar este trabalho de um modo diferente do usual, para comparar.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>How the search went</source>
      <translation>Como foi a busca</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>See the cost fall over time, and what is proven about it.</source>
      <translation>Ver o custo cair com o tempo e o que está provado sobre ele.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Print preview…</source>
      <translation>Visualizar impressão…</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Print…</source>
      <translation>Imprimir…</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Save as PDF…</source>
      <translation>Salvar PDF…</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Print the changed pages…</source>
      <translation>Imprimir as páginas alteradas…</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Labels…</source>
      <translation>Etiquetas…</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Export to Excel…</source>
      <translation>Exportar para o Excel…</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Export for the saw (CSV)…</source>
      <translation>Exportar para a serra (CSV)…</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Saw list options…</source>
      <translation>Opções da lista de corte…</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>&amp;Shop</source>
      <translation>&amp;Oficina</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Run view</source>
      <translation>Modo de corte</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Follow the plan bar by bar on a screen at the saw.</source>
      <translation>Siga o plano barra por barra em uma tela junto à serra.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Start the job afresh…</source>
      <translation>Recomeçar o trabalho…</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Materials…</source>
      <translation>Materiais…</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Each material's usual bars, price, weight, height and kerf.</source>
      <translation>Barras habituais, preço, peso, altura e largura do corte de cada material.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Rack…</source>
      <translation>Depósito…</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>The bars and offcuts that the shop has on hand.</source>
      <translation>As barras e os retalhos que a oficina tem.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Folder of the rack…</source>
      <translation>Pasta do depósito…</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Share the rack and the materials with other computers.</source>
      <translation>Compartilhar o depósito e os materiais com outros computadores.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Take stock from the rack</source>
      <translation>Usar o estoque do depósito</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Reserve the bars</source>
      <translation>Reservar as barras</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Keep other jobs from being planned on the bars and offcuts of this plan.</source>
      <translation>Impede que outros trabalhos sejam planejados com as barras e os retalhos deste plano.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Release the bars</source>
      <translation>Liberar as barras</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>End this job's reservation, so that other jobs can take its bars.</source>
      <translation>Encerra a reserva deste trabalho, para que outros possam usar as barras.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Book the job…</source>
      <translation>Dar baixa…</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Take this job's bars out of the rack, and put its offcuts in.</source>
      <translation>Tira do depósito as barras deste trabalho e dá entrada nos retalhos.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Next panel</source>
      <translation>Próximo painel</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>&amp;View</source>
      <translation>E&amp;xibir</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>&amp;Help</source>
      <translation>Aj&amp;uda</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>Operator's guide</source>
      <translation>Guia do operador</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/actions.py"></location>
      <source>About CutStack</source>
      <translation>Sobre o CutStack</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/at_the_saw.py"></location>
      <source>Repair the plan</source>
      <translation>Reparar o plano</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/at_the_saw.py"></location>
      <source>Re-plan the rest</source>
      <translation>Replanejar o resto</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/menus.py"></location>
      <source>Light</source>
      <translation>Claro</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/menus.py"></location>
      <source>Dark</source>
      <translation>Escuro</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/menus.py"></location>
      <source>Toolbar</source>
      <translation>Barra de ferramentas</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/menus.py"></location>
      <source>Follow the system</source>
      <translation>Seguir o sistema</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/menus.py"></location>
      <source>No recent files</source>
      <translation>Nenhum arquivo recente</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/shop.py"></location>
      <source>Start this job afresh? Nothing will count as cut, and it can be booked once more.</source>
      <translation>Recomeçar este trabalho? Nada contará como cortado, e será possível dar baixa nele outra vez.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/shop.py"></location>
      <source>Its counted bars and offcuts are booked, and leave its stock.</source>
      <translation>As barras contadas e os retalhos já tiveram baixa, e saem do estoque dele.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/shop.py"></location>
      <source>Start afresh</source>
      <translation>Recomeçar</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/shop.py"></location>
      <source>Bars are reserved for this job, and do not pass to the fresh one. Keep them reserved only if the job is also to be cut as it was saved.</source>
      <translation>Há barras reservadas para este trabalho, e elas não passam para o recomeçado. Mantenha a reserva só se o trabalho também for cortado como foi salvo.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/shop.py"></location>
      <source>Release them</source>
      <translation>Liberar</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/shop.py"></location>
      <source>Keep them</source>
      <translation>Manter a reserva</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/shop.py"></location>
      <source>This job is already booked, so the counted bars and offcuts in its stock may be used up. Start afresh without them?</source>
      <translation>Este trabalho já teve baixa, então as barras contadas e os retalhos do estoque dele talvez já estejam cortados. Recomeçar sem eles?</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/shop.py"></location>
      <source>Plan with them</source>
      <translation>Planejar com eles</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/shop.py"></location>
      <source>Optimise first, so that the plan is that of the tables.</source>
      <translation>Otimize primeiro, para que o plano corresponda às tabelas.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/steps_menu.py"></location>
      <source>S&amp;teps</source>
      <translation>E&amp;tapas</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/steps_menu.py"></location>
      <source>Pick up and move</source>
      <translation>Pegar e mover</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/steps_menu.py"></location>
      <source>Move the selected piece or step with the arrow keys. You can also drag it.</source>
      <translation>Mova a peça ou etapa selecionada com as setas. Você também pode arrastá-la.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/steps_menu.py"></location>
      <source>Cut sooner</source>
      <translation>Cortar antes</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/steps_menu.py"></location>
      <source>Cut later</source>
      <translation>Cortar depois</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/steps_menu.py"></location>
      <source>Take bars out of the run…</source>
      <translation>Tirar barras da série…</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/steps_menu.py"></location>
      <source>Make some bars of this step a step of their own.</source>
      <translation>Faz de algumas barras desta etapa uma etapa própria.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/steps_menu.py"></location>
      <source>Cut from another bar…</source>
      <translation>Cortar de outra barra…</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/steps_menu.py"></location>
      <source>Put the piece on a new bar…</source>
      <translation>Pôr a peça em uma barra nova…</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/steps_menu.py"></location>
      <source>Lock the step</source>
      <translation>Travar a etapa</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/steps_menu.py"></location>
      <source>Lock all steps up to this one</source>
      <translation>Travar todas as etapas até esta</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/commands/steps_menu.py"></location>
      <source>Unlock all steps</source>
      <translation>Destravar todas as etapas</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/common/messages.py"></location>
      <source>OK</source>
      <translation>OK</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/common/unfolding.py"></location>
      <source>Show all</source>
      <translation>Ver tudo</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/editing/columns_menu.py"></location>
      <source>Add a detail…</source>
      <translation>Adicionar detalhe…</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/editing/columns_menu.py"></location>
      <source>A column stays for as long as a row has a value in it.</source>
      <translation>Uma coluna fica visível enquanto alguma linha tiver um valor nela.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/editing/columns_menu.py"></location>
      <source>Add a detail</source>
      <translation>Adicionar detalhe</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/editing/columns_menu.py"></location>
      <source>The new column's heading, such as Position or Floor</source>
      <translation>Cabeçalho da nova coluna, como Posição ou Andar</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/editing/dialog_table.py"></location>
      <source>All files</source>
      <translation>Todos os arquivos</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/editing/folded_settings.py"></location>
      <source>Other settings in use</source>
      <translation>Outras opções em uso</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/editing/folded_settings.py"></location>
      <source>{material} has settings of its own</source>
      <translation>{material} tem configurações próprias</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/editing/folded_settings.py"></location>
      <source>{n} materials have settings of their own</source>
      <extracomment>Singular: {n} material has settings of its own</extracomment>
      <translation>
        <numerusform>{n} material tem configurações próprias</numerusform>
        <numerusform>{n} materiais têm configurações próprias</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/editing/order_panel.py"></location>
      <source>Columns</source>
      <translation>Colunas</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/editing/order_panel.py"></location>
      <source>Show</source>
      <translation>Mostrar</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/editing/order_panel.py"></location>
      <source>Add angles, a priority, a due date or details to the parts.</source>
      <translation>Adiciona ângulos, prioridade, prazo ou detalhes às peças.</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/editing/order_panel.py"></location>
      <source>{n} lines</source>
      <extracomment>Singular: {n} line</extracomment>
      <translation>
        <numerusform>{n} linha</numerusform>
        <numerusform>{n} linhas</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/editing/order_panel.py"></location>
      <source>Give every bar a cost, or none: where it is empty, the length counts as cost.</source>
      <translation>Informe o custo de todas as barras, ou de nenhuma: onde ele falta, o comprimento conta como custo.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/editing/settings_form.py"></location>
      <source>The longest time to look for a better plan. You can always stop sooner.</source>
      <translation>O tempo máximo de busca por um plano melhor. Você sempre pode parar antes.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/editing/settings_form.py"></location>
      <source>If you cut with a blade, enter its kerf.</source>
      <translation>Se você corta com lâmina, informe a largura do corte.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/editing/settings_form.py"></location>
      <source>More settings</source>
      <translation>Mais opções</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/editing/settings_form.py"></location>
      <source>Room for {n} stacks</source>
      <extracomment>Singular: Room for {n} stack</extracomment>
      <translation>
        <numerusform>Espaço para {n} pilha</numerusform>
        <numerusform>Espaço para {n} pilhas</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/editing/settings_form.py"></location>
      <source>Convert the lengths in the tables from {old} to {new}, or were their numbers meant as {new} all along?</source>
      <translation>Converter os comprimentos das tabelas de {old} para {new}, ou os números já eram em {new}?</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/editing/settings_form.py"></location>
      <source>Convert</source>
      <translation>Converter</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/editing/settings_form.py"></location>
      <source>Keep the numbers</source>
      <translation>Manter os números</translation>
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
      <translation>Adicionar</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/editing/stock_notice.py"></location>
      <source>Bar length</source>
      <translation>Comprimento da barra</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/editing/stock_notice.py"></location>
      <source>One length, or several with semicolons between them.</source>
      <translation>Um comprimento, ou vários separados por ponto e vírgula.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/editing/stock_notice.py"></location>
      <source>How long are the bars for these parts?</source>
      <translation>Qual o comprimento das barras para estas peças?</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/editing/stock_notice.py"></location>
      <source>No stock for {materials}. How long are the bars?</source>
      <translation>Sem estoque de {materials}. Qual o comprimento das barras?</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/editing/stock_notice.py"></location>
      <source>The longest part is {length}.</source>
      <translation>A peça mais longa tem {length}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/editing/table.py"></location>
      <source>The copied cells have more columns than fit here. Nothing was pasted.</source>
      <translation>As células copiadas têm mais colunas do que cabem aqui. Nada foi colado.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/editing/urgency_offer.py"></location>
      <source>No, thanks</source>
      <translation>Não, obrigado</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/editing/urgency_offer.py"></location>
      <source>Plan this job without regard to urgency.</source>
      <translation>Planejar este trabalho sem considerar a urgência.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/editing/urgency_offer.py"></location>
      <source>Some parts are needed sooner than others.</source>
      <translation>Algumas peças são mais urgentes que outras.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/files/choosing.py"></location>
      <source>{file} already exists. Replace it?</source>
      <translation>{file} já existe. Substituir?</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/files/choosing.py"></location>
      <source>Replace</source>
      <translation>Substituir</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/files/job_files.py"></location>
      <source>Save the changes to “{title}”?</source>
      <translation>Salvar as alterações em “{title}”?</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/files/job_files.py"></location>
      <source>Don't save</source>
      <translation>Não salvar</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/files/job_files.py"></location>
      <source>Reading {source}…</source>
      <translation>Lendo {source}…</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/files/job_files.py"></location>
      <source>“{name}” was changed by someone else since you opened it.</source>
      <translation>“{name}” foi alterado por outra pessoa depois que você o abriu.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/files/job_files.py"></location>
      <source>Save under another name</source>
      <translation>Salvar com outro nome</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/files/job_files.py"></location>
      <source>Replace it</source>
      <translation>Substituir</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/files/job_files.py"></location>
      <source>Save the job</source>
      <translation>Salvar o trabalho</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/files/job_files.py"></location>
      <source>CutStack jobs</source>
      <translation>Trabalhos do CutStack</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/files/job_files.py"></location>
      <source>Saved {file}</source>
      <translation>{file} foi salvo</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/files/opener.py"></location>
      <source>CutStack opens one file at a time, and starts with “{name}”.</source>
      <translation>O CutStack abre um arquivo por vez e começa por “{name}”.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/files/opener.py"></location>
      <source>Open a job</source>
      <translation>Abrir trabalho</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/files/opener.py"></location>
      <source>Import an order</source>
      <translation>Importar pedido</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/files/opener.py"></location>
      <source>Import a folder of DSTV or BVBS files</source>
      <translation>Importar uma pasta de arquivos DSTV ou BVBS</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/files/opener.py"></location>
      <source>Example</source>
      <translation>Exemplo</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/files/opener.py"></location>
      <source>Save a template</source>
      <translation>Salvar modelo</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/files/opener.py"></location>
      <source>Excel workbooks</source>
      <translation>Pastas de trabalho do Excel</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/files/opener.py"></location>
      <source>{n} lines imported</source>
      <extracomment>Singular: {n} line imported</extracomment>
      <translation>
        <numerusform>{n} linha importada</numerusform>
        <numerusform>{n} linhas importadas</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/files/opener.py"></location>
      <source>The last job's counted bars and offcuts are not in this one.</source>
      <translation>As barras contadas e os retalhos do último trabalho não estão neste.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/files/opener.py"></location>
      <source>Cutting has begun. Is this a new job, or a change to the one being cut?</source>
      <translation>O corte já começou. Este é um novo trabalho ou uma alteração do que está sendo cortado?</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/files/opener.py"></location>
      <source>Keep what is cut</source>
      <translation>Manter o já cortado</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/files/opener.py"></location>
      <source>Orders</source>
      <translation>Pedidos</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/files/recovery.py"></location>
      <source>CutStack was not closed properly, and “{title}” had unsaved changes.</source>
      <translation>O CutStack não foi fechado corretamente, e “{title}” tinha alterações não salvas.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/files/recovery.py"></location>
      <source>Bring them back</source>
      <translation>Recuperar</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/files/recovery.py"></location>
      <source>Discard them</source>
      <translation>Descartar</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/files/recovery.py"></location>
      <source>Unsaved work is not protected against a crash. {cause}</source>
      <translation>O que não foi salvo não está protegido contra uma falha. {cause}</translation>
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
      <translation>polegadas</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/choices.py"></location>
      <source>feet</source>
      <translation>pés</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/choices.py"></location>
      <source>Automatic</source>
      <translation>Automático</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/choices.py"></location>
      <source>Point: 1,250 is 1250</source>
      <translation>Ponto: 1,250 é 1250</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/choices.py"></location>
      <source>Comma: 1.250 is 1250</source>
      <translation>Vírgula: 1.250 é 1250</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/choices.py"></location>
      <source>Each line is one piece</source>
      <translation>Cada linha é uma peça</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/choices.py"></location>
      <source>Sheet</source>
      <translation>Planilha</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/choices.py"></location>
      <source>Numbers with no unit are</source>
      <translation>Números sem unidade são</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/choices.py"></location>
      <source>Decimal mark</source>
      <translation>Separador decimal</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/choices.py"></location>
      <source>A square end is written as</source>
      <translation>Uma ponta reta é</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/dialog.py"></location>
      <source>Import {source}</source>
      <translation>Importar {source}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/dialog.py"></location>
      <source>Forget these choices</source>
      <translation>Esquecer</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/dialog.py"></location>
      <source>The list runs across the file, and is shown turned. The file's own rows and columns are in brackets.</source>
      <translation>A lista está na horizontal no arquivo e é mostrada girada. As linhas e colunas do arquivo estão entre parênteses.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/dialog.py"></location>
      <source>Go to the next bad cell</source>
      <translation>Ir ao próximo erro</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/dialog.py"></location>
      <source>Replace the order</source>
      <translation>Substituir o pedido</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/dialog.py"></location>
      <source>Import</source>
      <translation>Importar</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/dialog.py"></location>
      <source>Add to the order</source>
      <translation>Adicionar ao pedido</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/importer.py"></location>
      <source>Clipboard</source>
      <translation>Área de transferência</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/importing/importer.py"></location>
      <source>{n} rows</source>
      <extracomment>Singular: {n} row</extracomment>
      <translation>
        <numerusform>{n} linha</numerusform>
        <numerusform>{n} linhas</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/importer.py"></location>
      <source>Import the order without this sheet? Its kerfs and trims will not be used.</source>
      <translation>Importar o pedido sem esta planilha? As larguras de corte e os refilos dela não serão usados.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/importer.py"></location>
      <source>Import without it</source>
      <translation>Importar sem ela</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/mappings.py"></location>
      <source>The columns of this order</source>
      <translation>As colunas deste pedido</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/material_list.py"></location>
      <source>Lines</source>
      <translation>Linhas</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/material_list.py"></location>
      <source>Untick a material to leave it out.</source>
      <translation>Desmarque um material para deixá-lo de fora.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/material_list.py"></location>
      <source>(no material)</source>
      <translation>(sem material)</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/merge_offer.py"></location>
      <source>Merge</source>
      <translation>Unir</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/merge_offer.py"></location>
      <source>Keep apart</source>
      <translation>Não unir</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/merge_offer.py"></location>
      <source>Separate them again</source>
      <translation>Separar de novo</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/merge_offer.py"></location>
      <source>Merge all {count}</source>
      <translation>Unir todos os {count}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/merge_offer.py"></location>
      <source>{names} are spelt differently, so they are cut from different bars. Are they one material?</source>
      <translation>{names} têm grafias diferentes, então são cortados de barras diferentes. São o mesmo material?</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/importing/merge_offer.py"></location>
      <source>There are {n} more such cases.</source>
      <extracomment>Singular: There is {n} more such case.</extracomment>
      <translation>
        <numerusform>Há mais {n} caso assim.</numerusform>
        <numerusform>Há mais {n} casos assim.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/merge_offer.py"></location>
      <source>{names} are merged into one material.</source>
      <translation>{names} foram unidos em um só material.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/merge_offer.py"></location>
      <source>To separate others, select them in the list.</source>
      <translation>Para separar outros, selecione-os na lista.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/piece_shape.py"></location>
      <source>Left end {left}, right end {right}</source>
      <translation>Ponta esquerda {left}, ponta direita {right}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/question_panel.py"></location>
      <source>Take it back</source>
      <translation>Desfazer</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/question_panel.py"></location>
      <source>Question</source>
      <translation>Pergunta</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/question_panel.py"></location>
      <source>Question {number} of {count}</source>
      <translation>Pergunta {number} de {count}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/question_panel.py"></location>
      <source>Your answer about {columns}: {answer}</source>
      <translation>Sua resposta sobre {columns}: {answer}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/reader.py"></location>
      <source>The order could not be read.</source>
      <translation>Não foi possível ler o pedido.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/role_header.py"></location>
      <source>What column {column} holds</source>
      <translation>O que a coluna {column} contém</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/role_names.py"></location>
      <source>Label</source>
      <translation>Nome</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/role_names.py"></location>
      <source>Both angles</source>
      <translation>Dois ângulos</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/role_names.py"></location>
      <source>+ inches</source>
      <translation>+ polegadas</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/role_names.py"></location>
      <source>× assemblies</source>
      <translation>× conjuntos</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/role_names.py"></location>
      <source>Another length</source>
      <translation>Outro compr.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/role_names.py"></location>
      <source>Another quantity</source>
      <translation>Outra qtde.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/sheet_model.py"></location>
      <source>{row} (column {column})</source>
      <translation>{row} (coluna {column})</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/sheet_model.py"></location>
      <source>Read as</source>
      <translation>Lido como</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/sheet_model.py"></location>
      <source>{column} (row {row})</source>
      <translation>{column} (linha {row})</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/sheet_view.py"></location>
      <source>The sheet</source>
      <translation>A planilha</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/summary.py"></location>
      <source>The day comes first</source>
      <translation>O dia vem primeiro</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/summary.py"></location>
      <source>The month comes first</source>
      <translation>O mês vem primeiro</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/summary.py"></location>
      <source>The length columns share bars</source>
      <translation>As colunas de comprimento saem das mesmas barras</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/summary.py"></location>
      <source>Each length column is a material</source>
      <translation>Cada coluna de comprimento é um material</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/summary.py"></location>
      <source>Quantities are for one assembly</source>
      <translation>As quantidades são para um conjunto</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/summary.py"></location>
      <source>Quantities are for all assemblies</source>
      <translation>As quantidades são para todos os conjuntos</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/summary.py"></location>
      <source>A blank material repeats the one above</source>
      <translation>Material em branco repete o de cima</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/summary.py"></location>
      <source>A blank material means none</source>
      <translation>Material em branco significa nenhum</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/importing/summary.py"></location>
      <source>{n} materials</source>
      <extracomment>Singular: {n} material</extracomment>
      <translation>
        <numerusform>{n} material</numerusform>
        <numerusform>{n} materiais</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/importing/summary.py"></location>
      <source>{n} stock lines</source>
      <extracomment>Singular: {n} stock line</extracomment>
      <translation>
        <numerusform>{n} linha de estoque</numerusform>
        <numerusform>{n} linhas de estoque</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/importing/summary.py"></location>
      <source>{n} rows skipped</source>
      <extracomment>Singular: {n} row skipped</extracomment>
      <translation>
        <numerusform>{n} linha ignorada</numerusform>
        <numerusform>{n} linhas ignoradas</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/summary.py"></location>
      <source>Choose in the boxes above the columns.</source>
      <translation>Escolha nas caixas acima das colunas.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/summary.py"></location>
      <source>Choose the decimal mark above.</source>
      <translation>Escolha o separador decimal acima.</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/importing/summary.py"></location>
      <source>{n} cells need mending: type over them, or untick their rows.</source>
      <extracomment>Singular: {n} cell needs mending: type over it, or untick its row.</extracomment>
      <translation>
        <numerusform>{n} célula precisa de correção: digite por cima ou desmarque a linha.</numerusform>
        <numerusform>{n} células precisam de correção: digite por cima ou desmarque as linhas.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/summary.py"></location>
      <source>Every material is left out.</source>
      <translation>Todos os materiais foram desmarcados.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/summary.py"></location>
      <source>Your choices are set as they were for the last file with these headers.</source>
      <translation>Suas escolhas estão como no último arquivo com estes cabeçalhos.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/importing/warning_list.py"></location>
      <source>Warnings</source>
      <translation>Avisos</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/main_window.py"></location>
      <source>Unlock the step</source>
      <translation>Destravar a etapa</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/materials/comparison.py"></location>
      <source>Keep what I change here for later jobs too</source>
      <translation>Manter o que eu mudar aqui também para os próximos trabalhos</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/materials/comparison.py"></location>
      <source>Where this job differs from the shop's table</source>
      <translation>Onde este trabalho difere da tabela da oficina</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/materials/comparison.py"></location>
      <source>This job</source>
      <translation>Este trabalho</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/materials/comparison.py"></location>
      <source>The shop</source>
      <translation>A oficina</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/materials/comparison.py"></location>
      <source>Use the shop's</source>
      <translation>Usar o da oficina</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/materials/comparison.py"></location>
      <source>Keep for the shop</source>
      <translation>Guardar para a oficina</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/materials/comparison.py"></location>
      <source>not in the table</source>
      <translation>não está na tabela</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/materials/dialog.py"></location>
      <source>Try again</source>
      <translation>Tentar de novo</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/materials/dialog.py"></location>
      <source>Not now</source>
      <translation>Agora não</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/materials/dialog.py"></location>
      <source>A material with bar lengths brings its stock into each new job. An empty cell takes the saw's setting, shown in grey. You can paste cells from a spreadsheet.</source>
      <translation>Um material com comprimentos de barra leva seu estoque a cada novo trabalho. Uma célula vazia usa a configuração da serra, mostrada em cinza. Você pode colar células de uma planilha.</translation>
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
      <translation>Fazer as alterações só neste trabalho?</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/materials/dialog.py"></location>
      <source>In this job alone</source>
      <translation>Só neste trabalho</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/materials/dialog.py"></location>
      <source>Go back</source>
      <translation>Voltar</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/materials/dialog.py"></location>
      <source>Discard your changes to the materials?</source>
      <translation>Descartar suas alterações nos materiais?</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/materials/dialog.py"></location>
      <source>Discard</source>
      <translation>Descartar</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/materials/notes.py"></location>
      <source>You can keep this order's materials for later jobs.</source>
      <translation>Você pode guardar estes materiais para outros trabalhos.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/materials/notes.py"></location>
      <source>From the material table: {materials}</source>
      <translation>Da tabela de materiais: {materials}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/materials/notes.py"></location>
      <source>Hide</source>
      <translation>Ocultar</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/materials/notes.py"></location>
      <source>It is the same</source>
      <translation>É o mesmo</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/materials/notes.py"></location>
      <source>This job differs from the shop's table in {materials}.</source>
      <translation>Este trabalho difere da tabela da oficina em {materials}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/materials/table.py"></location>
      <source>Import materials</source>
      <translation>Importar materiais</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/materials/table.py"></location>
      <source>Export materials</source>
      <translation>Exportar materiais</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/materials/table.py"></location>
      <source>{n} materials were read.</source>
      <extracomment>Singular: {n} material was read.</extracomment>
      <translation>
        <numerusform>{n} material foi lido.</numerusform>
        <numerusform>{n} materiais foram lidos.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/optimise/methods.py"></location>
      <source>Integrated (the usual one)</source>
      <translation>Integrado (integrated, o usual)</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/optimise/methods.py"></location>
      <source>Teixeira–Poldi program (milp)</source>
      <translation>Modelo de Teixeira–Poldi (milp)</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/optimise/methods.py"></location>
      <source>Two-stage</source>
      <translation>Em duas fases (two-stage)</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/optimise/methods.py"></location>
      <source>The method is set to “{method}”. It may need more material than the usual one.</source>
      <translation>O método escolhido é “{method}”. Ele pode precisar de mais material que o usual.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/optimise/methods.py"></location>
      <source>Chooses what to cut from each bar and in what order together, for the least material within your room for stacks. It suits every job.</source>
      <translation>Escolhe ao mesmo tempo o que cortar de cada barra e em que sequência, para gastar o mínimo de material com o seu espaço para pilhas. Serve para qualquer trabalho.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/optimise/methods.py"></location>
      <source>A published method for small orders. It aims at few setups and few open stacks, even if that takes more material.</source>
      <translation>Um método publicado para pedidos pequenos. Busca poucos setups e poucas pilhas abertas, mesmo que gaste mais material.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/optimise/methods.py"></location>
      <source>The classic way: first what to cut from each bar, and only then in what order. It gives no plan if that needs more stacks than you have room for.</source>
      <translation>O modo clássico: primeiro o que cortar de cada barra e só depois em que sequência. Não dá plano se isso exigir mais pilhas do que cabem.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/optimise/methods.py"></location>
      <source>Method</source>
      <translation>Método</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/optimise/methods.py"></location>
      <source>The choice holds until you open another job or close CutStack.</source>
      <translation>A escolha vale até você abrir outro trabalho ou fechar o CutStack.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/optimise/optimiser.py"></location>
      <source>Stopped. The best plan so far is kept.</source>
      <translation>Busca parada. O melhor plano até agora foi mantido.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/optimise/optimiser.py"></location>
      <source>No better plan was found.</source>
      <translation>Nenhum plano melhor foi encontrado.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/optimise/optimiser.py"></location>
      <source>The plan is ready. Undo brings back the one before.</source>
      <translation>O plano está pronto. Desfazer traz o anterior de volta.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/optimise/optimiser.py"></location>
      <source>The plan is ready.</source>
      <translation>O plano está pronto.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/optimise/optimiser.py"></location>
      <source>Stopped before there was a plan.</source>
      <translation>Parado antes de haver um plano.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/optimise/optimiser.py"></location>
      <source>The method “{method}” gave no plan.</source>
      <translation>O método “{method}” não deu nenhum plano.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/optimise/optimiser.py"></location>
      <source>Use the integrated method</source>
      <translation>Usar o método integrado</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/optimise/questions.py"></location>
      <source>There is no stock to cut from yet. Enter the length of your bars.</source>
      <translation>Ainda não há estoque para cortar. Informe o comprimento das suas barras.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/optimise/questions.py"></location>
      <source>Optimise without them</source>
      <translation>Otimizar sem elas</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/optimise/questions.py"></location>
      <source>The plans that are compared do not keep the locked steps.</source>
      <translation>Os planos comparados não mantêm as etapas travadas.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/optimise/questions.py"></location>
      <source>Compare all the same</source>
      <translation>Comparar mesmo assim</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/optimise/search_bar.py"></location>
      <source>Use the usual one</source>
      <translation>Usar o usual</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/optimise/search_bar.py"></location>
      <source>Looking for a better plan…</source>
      <translation>Buscando um plano melhor…</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/optimise/search_bar.py"></location>
      <source>Working out what urgent work first costs…</source>
      <translation>Calculando quanto custa “Urgentes primeiro”…</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/optimise/standing.py"></location>
      <source>Take the earlier plan</source>
      <translation>Voltar ao plano anterior</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/optimise/standing.py"></location>
      <source>These figures are for the rest of the job, after {n} bars.</source>
      <extracomment>Singular: These figures are for the rest of the job, after {n} bar.</extracomment>
      <translation>
        <numerusform>Estes números são do restante do trabalho, após {n} barra.</numerusform>
        <numerusform>Estes números são do restante do trabalho, após {n} barras.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/optimise/standing.py"></location>
      <source>This plan is by the method “{method}”.</source>
      <translation>Este plano é do método “{method}”.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/optimise/standing.py"></location>
      <source>the earlier plan</source>
      <translation>o plano anterior</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/plan/details.py"></location>
      <source>Room for {limit}</source>
      <translation>Espaço para {limit}</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/plan/details.py"></location>
      <source>{n} stacks are open</source>
      <extracomment>Singular: {n} stack is open</extracomment>
      <translation>
        <numerusform>{n} pilha aberta</numerusform>
        <numerusform>{n} pilhas abertas</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/plan/details.py"></location>
      <source>From {start} to {end} along the bar</source>
      <translation>De {start} a {end} na barra</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/plan/details.py"></location>
      <source>Shares a cut with the piece before</source>
      <translation>Compartilha um corte com a peça anterior</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/plan/details.py"></location>
      <source>Its slanted end is not counted in that length</source>
      <translation>A ponta inclinada não conta nesse comprimento</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/plan/details.py"></location>
      <source>The clamp holds the last {length} of the bar</source>
      <translation>A pinça prende os últimos {length} da barra</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/plan/details.py"></location>
      <source>{n} pieces in all</source>
      <extracomment>Singular: {n} piece in all</extracomment>
      <translation>
        <numerusform>{n} peça no total</numerusform>
        <numerusform>{n} peças no total</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/plan/details.py"></location>
      <source>At {place} during step {step}</source>
      <translation>Em {place} durante a etapa {step}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/plan/details.py"></location>
      <source>At {place} from step {first} to step {last}</source>
      <translation>Em {place} da etapa {first} à etapa {last}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/plan/details.py"></location>
      <source>Start {places}</source>
      <translation>Começa {places}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/plan/details.py"></location>
      <source>Finish {places}</source>
      <translation>Termina {places}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/plan/details.py"></location>
      <source>Yield is the share of the bars that becomes parts. Offcuts are the rests that are kept. Scrap is all else: kerfs, trims and short rests.</source>
      <translation>O rendimento é a parte das barras que vira peças. Os retalhos são as sobras que se guardam. A sucata é todo o resto: cortes, refilos e sobras curtas.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/plan/diagram_frame.py"></location>
      <source>Zoom out</source>
      <translation>Reduzir</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/plan/diagram_frame.py"></location>
      <source>Zoom in</source>
      <translation>Ampliar</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/plan/diagrams.py"></location>
      <source>Open stacks</source>
      <translation>Pilhas abertas</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/plan/diagrams.py"></location>
      <source>Order complete</source>
      <translation>Pedido concluído</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/plan/diagrams.py"></location>
      <source>Click a piece to follow it. Drag a piece or a step to change the plan.</source>
      <translation>Clique em uma peça para segui-la. Arraste uma peça ou etapa para mudar o plano.</translation>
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
        <numerusform>setup</numerusform>
        <numerusform>setups</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/plan/figures.py"></location>
      <source>How often the saw is set for another pattern: once for each step.</source>
      <translation>Quantas vezes a serra é ajustada para outro padrão de corte: uma por etapa.</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/plan/figures.py"></location>
      <source>stacks</source>
      <extracomment>Singular: stack</extracomment>
      <translation>
        <numerusform>pilha</numerusform>
        <numerusform>pilhas</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/plan/figures.py"></location>
      <source>The most at one time</source>
      <translation>Máximo por vez</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/plan/figures.py"></location>
      <source>A stack stands on the floor from its first piece until its last.</source>
      <translation>Uma pilha fica no chão da primeira à última peça.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/plan/figures.py"></location>
      <source>yield</source>
      <translation>rendimento</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/plan/notices.py"></location>
      <source>This plan is out of date. Press F5 to plan the job as it is now.</source>
      <translation>Este plano está desatualizado. Pressione F5 para planejar o trabalho como está agora.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/plan/notices.py"></location>
      <source>Change</source>
      <translation>Variação</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/plan/notices.py"></location>
      <source>{n} pieces are not cut</source>
      <extracomment>Singular: {n} piece is not cut</extracomment>
      <translation>
        <numerusform>{n} peça fica sem cortar</numerusform>
        <numerusform>{n} peças ficam sem cortar</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/plan/panel.py"></location>
      <source>Press Optimise, and the cutting plan appears here.</source>
      <translation>Clique em Otimizar, e o plano de corte aparece aqui.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/plan/panel.py"></location>
      <source>This plan has no steps to cut.</source>
      <translation>Este plano não tem etapas a cortar.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/plan/steps.py"></location>
      <source>Cutting steps</source>
      <translation>Etapas de corte</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/plan/steps.py"></location>
      <source>Locked</source>
      <translation>Travada</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/plan/steps.py"></location>
      <source>Done</source>
      <translation>Concluída</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/plan/timeline.py"></location>
      <source>Stacks</source>
      <translation>Pilhas</translation>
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
      <translation>Nova página a cada material</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/choices.py"></location>
      <source>Costs on the cutting plan</source>
      <translation>Custos no plano de corte</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/choices.py"></location>
      <source>Labels</source>
      <translation>Etiquetas</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/choices.py"></location>
      <source>Save as</source>
      <translation>Salvar como</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/commands.py"></location>
      <source>Preparing the pages…</source>
      <translation>Preparando as páginas…</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/commands.py"></location>
      <source>The printed pages are still right.</source>
      <translation>As páginas impressas continuam valendo.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/commands.py"></location>
      <source>There is nothing to print.</source>
      <translation>Não há nada para imprimir.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/commands.py"></location>
      <source>Excel workbook</source>
      <translation>Pasta de trabalho do Excel</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/details_button.py"></location>
      <source>Details: {count} of {total}</source>
      <translation>Detalhes: {count} de {total}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/document_dialog.py"></location>
      <source>Close</source>
      <translation>Fechar</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/label_dialog.py"></location>
      <source>Each piece, in cutting order</source>
      <translation>Cada peça, na ordem de corte</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/label_dialog.py"></location>
      <source>Each stack</source>
      <translation>Cada pilha</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/label_dialog.py"></location>
      <source>Each offcut to keep</source>
      <translation>Cada retalho a guardar</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/label_dialog.py"></location>
      <source>On a part-used sheet, count across each row from the top left.</source>
      <translation>Em folha já começada, conte linha por linha a partir do canto superior esquerdo.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/label_dialog.py"></location>
      <source>A label for</source>
      <translation>Uma etiqueta para</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/label_dialog.py"></location>
      <source>Label paper</source>
      <translation>Papel de etiquetas</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/label_dialog.py"></location>
      <source>First free label</source>
      <translation>Primeira etiqueta livre</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/label_dialog.py"></location>
      <source>That makes {labels}. Go ahead?</source>
      <translation>Isso dá {labels}. Continuar?</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/label_dialog.py"></location>
      <source>Go ahead</source>
      <translation>Continuar</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/label_dialog.py"></location>
      <source>That makes {labels}, and the limit is {limit} at a time. More can take an hour and fill the disk. Label the stacks instead, or choose fewer materials.</source>
      <translation>Isso dá {labels}, e o limite é de {limit} por vez. Mais que isso pode levar uma hora e encher o disco. Etiquete as pilhas, ou escolha menos materiais.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/label_dialog.py"></location>
      <source>Label the stacks</source>
      <translation>Etiquetar as pilhas</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/label_dialog.py"></location>
      <source>Go past the limit</source>
      <translation>Passar do limite</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/label_dialog.py"></location>
      <source>All that has changed</source>
      <translation>Tudo o que mudou</translation>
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
      <translation>Com esta escolha, não há etiqueta para imprimir.</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/printing/label_dialog.py"></location>
      <source>{labels} on {n} sheets</source>
      <extracomment>Singular: {labels} on {n} sheet</extracomment>
      <translation>
        <numerusform>{labels} em {n} folha</numerusform>
        <numerusform>{labels} em {n} folhas</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/label_dialog.py"></location>
      <source>That is past the limit of {limit} at a time.</source>
      <translation>Isso passa do limite de {limit} por vez.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/label_scope.py"></location>
      <source>All labels</source>
      <translation>Todas as etiquetas</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/label_scope.py"></location>
      <source>Only the changed ones</source>
      <translation>Só as alteradas</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/label_scope.py"></location>
      <source>To throw away</source>
      <translation>A descartar</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/materials_button.py"></location>
      <source>All materials</source>
      <translation>Todos os materiais</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/materials_button.py"></location>
      <source>Materials: {count} of {total}</source>
      <translation>Materiais: {count} de {total}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/output.py"></location>
      <source>Saving…</source>
      <translation>Salvando…</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/output.py"></location>
      <source>PDF document</source>
      <translation>Documento PDF</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/output.py"></location>
      <source>Sent to the printer</source>
      <translation>Enviado à impressora</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/output.py"></location>
      <source>No printer is installed on this computer. You can save the pages as a PDF, and print them from another.</source>
      <translation>Não há impressora instalada neste computador. Você pode salvar as páginas como PDF e imprimi-las em outro.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/pages_view.py"></location>
      <source>Print preview</source>
      <translation>Visualizar impressão</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/preview.py"></location>
      <source>Page</source>
      <translation>Página</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/preview.py"></location>
      <source>Page width</source>
      <translation>Largura da página</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/preview.py"></location>
      <source>Whole page</source>
      <translation>Página inteira</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/preview.py"></location>
      <source>Changed pages</source>
      <translation>Páginas alteradas</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/preview.py"></location>
      <source>Each of these pages says at its top where it goes. The other pages stay good.</source>
      <translation>Cada uma destas páginas diz no alto onde ela entra. As outras continuam valendo.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/preview.py"></location>
      <source>All pages have changed. Throw away the old ones, and use these.</source>
      <translation>Todas as páginas mudaram. Descarte as antigas e use estas.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/printer.py"></location>
      <source>The last page is page {page}.</source>
      <translation>A última página é a {page}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/printer.py"></location>
      <source>The printer did not take the pages. Check that it is on and connected.</source>
      <translation>A impressora não aceitou as páginas. Confira se ela está ligada e conectada.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/printer.py"></location>
      <source>These labels need paper of {needed}, but the printer is set to {chosen}. Labels are never scaled, so they may miss the stickers.

Choose the right paper in the printer's settings, or cancel and choose other label paper.</source>
      <translation>Estas etiquetas precisam de papel de {needed}, mas a impressora está configurada para {chosen}. As etiquetas nunca são redimensionadas, então podem sair fora dos adesivos.

Escolha o papel certo nas configurações da impressora, ou cancele e escolha outro papel de etiquetas.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/printer.py"></location>
      <source>Printer settings…</source>
      <translation>Configurar a impressora…</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/printer.py"></location>
      <source>Print anyway</source>
      <translation>Imprimir mesmo assim</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/printer.py"></location>
      <source>Printing…</source>
      <translation>Imprimindo…</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/printer.py"></location>
      <source>Printing was cancelled, but {sent} of {total} pages had already gone to the printer, the last being page {page}. To stop those too, cancel them at the printer.</source>
      <translation>A impressão foi cancelada, mas {sent} de {total} páginas já tinham ido para a impressora; a última foi a página {page}. Para pará-las também, cancele-as na impressora.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/saw_list_dialog.py"></location>
      <source>Comma</source>
      <translation>Vírgula</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/saw_list_dialog.py"></location>
      <source>Semicolon</source>
      <translation>Ponto e vírgula</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/saw_list_dialog.py"></location>
      <source>Tab</source>
      <translation>Tabulação</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/saw_list_dialog.py"></location>
      <source>Vertical bar</source>
      <translation>Barra vertical</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/saw_list_dialog.py"></location>
      <source>Point</source>
      <translation>Ponto</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/saw_list_dialog.py"></location>
      <source>As in the job</source>
      <translation>Como no trabalho</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/saw_list_dialog.py"></location>
      <source>Heading row</source>
      <translation>Linha de cabeçalho</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/saw_list_dialog.py"></location>
      <source>Byte order mark</source>
      <translation>Marca de codificação (BOM)</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/saw_list_dialog.py"></location>
      <source>Excel needs it for accents. Untick it if the stop cannot read the first cell.</source>
      <translation>O Excel precisa dela para os acentos. Desmarque se o batente não conseguir ler a primeira célula.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/saw_list_dialog.py"></location>
      <source>The choices below are kept with this saw.</source>
      <translation>As escolhas abaixo ficam guardadas com esta serra.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/saw_list_dialog.py"></location>
      <source>This job has its own settings. Choose the saw that the list is for.</source>
      <translation>Este trabalho tem configurações próprias. Escolha para qual serra é a lista.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/saw_list_dialog.py"></location>
      <source>Move up</source>
      <translation>Subir</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/saw_list_dialog.py"></location>
      <source>Move down</source>
      <translation>Descer</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/saw_list_dialog.py"></location>
      <source>Separator</source>
      <translation>Separador</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/saw_list_dialog.py"></location>
      <source>Back to the standard list</source>
      <translation>Voltar à lista padrão</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/saw_list_dialog.py"></location>
      <source>An example</source>
      <translation>Um exemplo</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/saw_list_dialog.py"></location>
      <source>The first rows</source>
      <translation>As primeiras linhas</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/saw_list_dialog.py"></location>
      <source>With no quantity column, each piece has a row of its own.</source>
      <translation>Sem a coluna de quantidade, cada peça tem a sua própria linha.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/saw_list_dialog.py"></location>
      <source>A length with no exact decimal is rounded to {finest}.</source>
      <translation>Um comprimento sem decimal exato é arredondado com precisão de {finest}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/saw_list_dialog.py"></location>
      <source>Each job's list is in that job's unit, and does not say which.</source>
      <translation>A lista de cada trabalho sai na unidade dele, e não diz qual é.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/saw_list_dialog.py"></location>
      <source>This job has mitres, but the list lacks their angles.</source>
      <translation>Este trabalho tem cortes em ângulo, mas a lista não traz os ângulos.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/printing/saw_list_export.py"></location>
      <source>CSV file</source>
      <translation>Arquivo CSV</translation>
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
      <translation>O que imprimir</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/attempts.py"></location>
      <source>Nothing is lost, and you can plan without it.</source>
      <translation>Nada se perdeu, e você pode planejar sem ele.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/booking.py"></location>
      <source>This job was booked on {date}, and cannot be booked twice.</source>
      <translation>Este trabalho teve baixa em {date} e não pode ter baixa duas vezes.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/booking.py"></location>
      <source>Undo the booking…</source>
      <translation>Estornar a baixa…</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/booking.py"></location>
      <source>The rack has changed since this job was planned.</source>
      <translation>O depósito mudou desde que este trabalho foi planejado.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/booking.py"></location>
      <source>Spoiled pieces have not been cut again yet.</source>
      <translation>As peças refugadas ainda não foram cortadas de novo.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/booking.py"></location>
      <source>Booking takes these bars out of the rack and puts the offcuts in.</source>
      <translation>A baixa tira estas barras do depósito e dá entrada nos retalhos.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/booking.py"></location>
      <source>This job keeps no offcuts, because no length is set for them.</source>
      <translation>Este trabalho não guarda retalhos, pois não há comprimento definido para eles.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/booking.py"></location>
      <source>Book the job</source>
      <translation>Dar baixa</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/booking.py"></location>
      <source>The job is booked. You can undo that in the rack, under Bookings.</source>
      <translation>A baixa foi feita. Você pode estorná-la no depósito, em Baixas.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/booking.py"></location>
      <source>This job has used no bars, so there is nothing to book.</source>
      <translation>Este trabalho não usou barras, então não há baixa a dar.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/booking.py"></location>
      <source>Undoing puts these bars back in the rack and takes the offcuts out.</source>
      <translation>O estorno devolve estas barras ao depósito e tira os retalhos.</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/rack/booking.py"></location>
      <source>{n} offcuts of this job have left the rack since. If a later job used them, undo that booking first.</source>
      <extracomment>Singular: {n} offcut of this job has left the rack since. If a later job used it, undo that booking first.</extracomment>
      <translation>
        <numerusform>{n} retalho deste trabalho já saiu do depósito. Se um trabalho posterior o usou, estorne aquela baixa primeiro.</numerusform>
        <numerusform>{n} retalhos deste trabalho já saíram do depósito. Se um trabalho posterior os usou, estorne aquela baixa primeiro.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/booking.py"></location>
      <source>Undo the booking</source>
      <translation>Estornar a baixa</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/rack/booking.py"></location>
      <source>{n} bars of this plan are not marked as cut. A job can be booked only once.</source>
      <extracomment>Singular: {n} bar of this plan is not marked as cut. A job can be booked only once.</extracomment>
      <translation>
        <numerusform>{n} barra deste plano não está marcada como cortada. Só é possível dar baixa em um trabalho uma vez.</numerusform>
        <numerusform>{n} barras deste plano não estão marcadas como cortadas. Só é possível dar baixa em um trabalho uma vez.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/booking.py"></location>
      <source>Book the whole plan</source>
      <translation>Baixar o plano todo</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/booking.py"></location>
      <source>Book only what is marked</source>
      <translation>Baixar só o marcado</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/booking.py"></location>
      <source>This takes bars that are reserved for {jobs}, which will have to be planned again.</source>
      <translation>Isto usa barras reservadas para {jobs}, cujo plano terá de ser refeito.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/booking.py"></location>
      <source>Some bars are listed under another location or lot than in the job.</source>
      <translation>Algumas barras constam em um local ou lote diferente do que está no trabalho.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/booking.py"></location>
      <source>Not in the rack</source>
      <translation>Não está no depósito</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/booking.py"></location>
      <source>Reserved: {jobs}.</source>
      <translation>Reserva: {jobs}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/booking.py"></location>
      <source>Check the location and lot</source>
      <translation>Confira o local e o lote</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/booking.py"></location>
      <source>Planned with {count}</source>
      <translation>Planejado com {count}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/booking.py"></location>
      <source>New bar</source>
      <translation>Barra nova</translation>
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
      <translation>Depois</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/booking.py"></location>
      <source>Note</source>
      <translation>Observação</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/commands.py"></location>
      <source>The rack has no bars of: {materials}</source>
      <translation>O depósito não tem barras de: {materials}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/commands.py"></location>
      <source>Other jobs have reserved all bars of: {materials}</source>
      <translation>Outros trabalhos reservaram todas as barras de: {materials}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/commands.py"></location>
      <source>Open the rack</source>
      <translation>Abrir o depósito</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/commands.py"></location>
      <source>Bars that other jobs have reserved were left out.</source>
      <translation>As barras reservadas por outros trabalhos ficaram de fora.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/commands.py"></location>
      <source>The bars are released.</source>
      <translation>As barras foram liberadas.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/commands.py"></location>
      <source>This job has reserved no bars.</source>
      <translation>Este trabalho não reservou barras.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/folder_dialog.py"></location>
      <source>Use this computer's own</source>
      <translation>Usar a deste computador</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/folder_dialog.py"></location>
      <source>To share the rack and the materials between the office and the saw, choose the same folder on each computer.</source>
      <translation>Para compartilhar o depósito e os materiais entre o escritório e a serra, escolha a mesma pasta em cada computador.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/folder_dialog.py"></location>
      <source>Use a shared folder on a wired network, and back it up. Never use one that OneDrive, Dropbox or the like keeps in step: each computer would work on its own copy.</source>
      <translation>Use uma pasta compartilhada em uma rede cabeada, e faça backup dela. Nunca use uma pasta sincronizada por OneDrive, Dropbox ou similar: cada computador trabalharia na sua própria cópia.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/folder_dialog.py"></location>
      <source>They are kept in</source>
      <translation>Eles ficam em</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/folder_dialog.py"></location>
      <source>Choose a folder…</source>
      <translation>Escolher pasta…</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/folder_dialog.py"></location>
      <source>The folder was not changed.</source>
      <translation>A pasta não foi alterada.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/folder_dialog.py"></location>
      <source>This folder has a rack, but no materials. Copy yours there?</source>
      <translation>Esta pasta tem um depósito, mas não tem materiais. Copiar os seus para lá?</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/folder_dialog.py"></location>
      <source>Copy them</source>
      <translation>Copiar</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/folder_dialog.py"></location>
      <source>Leave them</source>
      <translation>Não copiar</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/folder_dialog.py"></location>
      <source>This folder has no rack yet, and the one in use cannot be read. Fill the folder from this computer's copy of {date}? Later changes are not in it.</source>
      <translation>Esta pasta ainda não tem depósito, e não é possível ler o que está em uso. Preencher a pasta com a cópia deste computador, de {date}? As alterações posteriores não estão nela.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/folder_dialog.py"></location>
      <source>Use the copy</source>
      <translation>Usar a cópia</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/folder_dialog.py"></location>
      <source>Start empty</source>
      <translation>Começar vazio</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/folder_dialog.py"></location>
      <source>This folder has no rack yet. Take your rack and materials along?</source>
      <translation>Esta pasta ainda não tem depósito. Levar o seu depósito e os seus materiais para lá?</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/folder_dialog.py"></location>
      <source>Take them along</source>
      <translation>Levar</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/folder_dialog.py"></location>
      <source>This folder has no rack yet. Start an empty one there?</source>
      <translation>Esta pasta ainda não tem depósito. Começar um vazio nela?</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/folder_dialog.py"></location>
      <source>The rack that was in this folder is now in use. The other is left as it was.</source>
      <translation>O depósito que já estava nesta pasta agora está em uso. O outro ficou como estava.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/folder_dialog.py"></location>
      <source>This folder is now in use. The other is left as it was.</source>
      <translation>Esta pasta agora está em uso. A outra ficou como estava.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/job_pages.py"></location>
      <source>Job</source>
      <translation>Trabalho</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/job_pages.py"></location>
      <source>Bars out</source>
      <translation>Saída de barras</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/job_pages.py"></location>
      <source>Offcuts in</source>
      <translation>Entrada de retalhos</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/job_pages.py"></location>
      <source>Bookings</source>
      <translation>Baixas</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/job_pages.py"></location>
      <source>Computer</source>
      <translation>Computador</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/job_pages.py"></location>
      <source>Reservations</source>
      <translation>Reservas</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/job_pages.py"></location>
      <source>A reservation ends when its job is booked, or when you release it.</source>
      <translation>Uma reserva termina quando o trabalho tem baixa, ou quando você a libera.</translation>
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
      <translation>Algumas não estão mais no depósito</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/job_pages.py"></location>
      <source>Release the bars of “{job}”? Other jobs can then take them.</source>
      <translation>Liberar as barras de “{job}”? Outros trabalhos poderão usá-las.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/job_pages.py"></location>
      <source>Release</source>
      <translation>Liberar</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/model.py"></location>
      <source>The jobs for which bars of this line are reserved.</source>
      <translation>Os trabalhos para os quais há barras desta linha reservadas.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/model.py"></location>
      <source>An offcut costs a share of a new bar. Leave this empty.</source>
      <translation>Um retalho custa uma fração de uma barra nova. Deixe em branco.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/rack_dialog.py"></location>
      <source>Search</source>
      <translation>Buscar</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/rack_dialog.py"></location>
      <source>Type the bars that you keep, or paste them from a spreadsheet. Booked jobs add their offcuts.</source>
      <translation>Digite as barras que você tem, ou cole-as de uma planilha. Os retalhos entram com a baixa dos trabalhos.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/rack_dialog.py"></location>
      <source>Offcuts cost this share of new bars, so that plans use them first:</source>
      <translation>Custo dos retalhos em relação às barras novas, para que sejam usados primeiro:</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/rack_dialog.py"></location>
      <source>Kept in {folder}</source>
      <translation>Fica em {folder}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/rack_dialog.py"></location>
      <source>What you typed is still here. You can also export it, and import it later.</source>
      <translation>O que você digitou continua aqui. Você também pode exportar e importar depois.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/rack_dialog.py"></location>
      <source>Discard your changes to the rack?</source>
      <translation>Descartar suas alterações no depósito?</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/rack_dialog.py"></location>
      <source>This leaves fewer bars than are reserved.</source>
      <translation>Assim ficam menos barras do que as reservadas.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/rack_dialog.py"></location>
      <source>Store it anyway</source>
      <translation>Salvar mesmo assim</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/rack_dialog.py"></location>
      <source>Nothing was stored, since lines that you edited have changed meanwhile.</source>
      <translation>Nada foi salvo, pois linhas que você editou mudaram nesse meio-tempo.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/rack_dialog.py"></location>
      <source>The table still shows your figures. Check them, and then press OK.</source>
      <translation>A tabela ainda mostra os seus números. Confira-os e clique em OK.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/rack_dialog.py"></location>
      <source>removed</source>
      <translation>linha removida</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/rack_dialog.py"></location>
      <source>{line}. In the rack now: {theirs}. Yours: {mine}.</source>
      <translation>{line}. No depósito agora: {theirs}. Na sua tabela: {mine}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/reservation_sign.py"></location>
      <source>Reserve again</source>
      <translation>Reservar de novo</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/reservation_sign.py"></location>
      <source>Some reserved bars are no longer in the rack.</source>
      <translation>Algumas barras reservadas não estão mais no depósito.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/reservation_sign.py"></location>
      <source>The reserved bars are those of an earlier plan.</source>
      <translation>As barras reservadas são as de um plano anterior.</translation>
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
      <translation>Este trabalho reservou barras com o nome “{job}”. Substituir essa reserva?

Se esta é uma cópia para outro pedido, recomece o trabalho em vez disso.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/reserving.py"></location>
      <source>This plan takes no counted bars from the rack, so none are reserved.</source>
      <translation>Este plano não usa barras contadas do depósito, então nenhuma foi reservada.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/reserving.py"></location>
      <source>Take stock again and optimise, to plan on what is free.</source>
      <translation>Recarregue o estoque do depósito e otimize, para planejar com o que está livre.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/reserving.py"></location>
      <source>Take stock again</source>
      <translation>Recarregar o estoque</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/reserving.py"></location>
      <source>Reserve what is free</source>
      <translation>Reservar o que está livre</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/reserving.py"></location>
      <source>{line}. Needed: {needed}. Free: {free}.</source>
      <translation>{line}. Necessárias: {needed}. Livres: {free}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/reserving.py"></location>
      <source>Some bars of the new plan are not free in the rack.</source>
      <translation>Algumas barras do novo plano não estão livres no depósito.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/table.py"></location>
      <source>Import stock</source>
      <translation>Importar estoque</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/table.py"></location>
      <source>Export the rack</source>
      <translation>Exportar o depósito</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/rack/table.py"></location>
      <source>The rack already has {n} of these lines. Are the bars to be added, as for a delivery, or were they counted anew?</source>
      <extracomment>Singular: The rack already has {n} of these lines. Are the bars to be added, as for a delivery, or were they counted anew?</extracomment>
      <translation>
        <numerusform>O depósito já tem {n} destas linhas. As barras devem ser somadas, como em uma entrega, ou foram recontadas?</numerusform>
        <numerusform>O depósito já tem {n} destas linhas. As barras devem ser somadas, como em uma entrega, ou foram recontadas?</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/table.py"></location>
      <source>Add to the counts</source>
      <translation>Somar às quantidades</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/rack/table.py"></location>
      <source>Replace the counts</source>
      <translation>Substituir as quantidades</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/rack/table.py"></location>
      <source>{n} lines were read.</source>
      <extracomment>Singular: {n} line was read.</extracomment>
      <translation>
        <numerusform>{n} linha foi lida.</numerusform>
        <numerusform>{n} linhas foram lidas.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/repair/dialog.py"></location>
      <source>Keep the steps</source>
      <translation>Manter as etapas</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/repair/dialog.py"></location>
      <source>Looking for what a new plan would save…</source>
      <translation>Calculando o que um novo plano economizaria…</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/repair/dialog.py"></location>
      <source>The steps cannot stay as they are, for want of room or for more urgent work.</source>
      <translation>As etapas não podem ficar como estão, por falta de espaço ou por haver serviço mais urgente.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/repair/dialog.py"></location>
      <source>Still looking…</source>
      <translation>Ainda buscando…</translation>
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
      <translation>As páginas e etiquetas impressas continuam valendo.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/run/display.py"></location>
      <source>Planning the rest…</source>
      <translation>Planejando o resto…</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/run/display.py"></location>
      <source>All bars of this plan are cut</source>
      <translation>Todas as barras do plano foram cortadas</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/run/display.py"></location>
      <source>Step {step} of {total}</source>
      <translation>Etapa {step} de {total}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/run/display.py"></location>
      <source>Bar {bar} of {total}</source>
      <translation>Barra {bar} de {total}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/run/spoil_dialog.py"></location>
      <source>Spoiled piece</source>
      <translation>Peça refugada</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/run/spoil_dialog.py"></location>
      <source>Record</source>
      <translation>Registrar</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/run/spoil_dialog.py"></location>
      <source>For a piece of the bar on the saw, mark that bar as done first.</source>
      <translation>Se a peça é da barra que está na serra, marque antes “Barra pronta”.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/run/spoil_dialog.py"></location>
      <source>Fewer</source>
      <translation>Menos</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/run/spoil_dialog.py"></location>
      <source>More</source>
      <translation>Mais</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/run/state.py"></location>
      <source>This is the last step.</source>
      <translation>Esta é a última etapa.</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/run/state.py"></location>
      <source>Next: {n} bars of {bar}</source>
      <extracomment>Singular: Next: {n} bar of {bar}</extracomment>
      <translation>
        <numerusform>A seguir: {n} barra de {bar}</numerusform>
        <numerusform>A seguir: {n} barras de {bar}</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/run/state.py"></location>
      <source>Keep the offcut</source>
      <translation>Guarde o retalho</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/run/state.py"></location>
      <source>Clear first</source>
      <translation>Libere antes</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/run/state.py"></location>
      <source>Count and clear</source>
      <translation>Confira e retire</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/run/state.py"></location>
      <source>New stack</source>
      <translation>Nova pilha</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/run/state.py"></location>
      <source>New step: check the lengths.</source>
      <translation>Nova etapa: confira os comprimentos.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/run/state.py"></location>
      <source>The plan has changed: check the bar and the lengths.</source>
      <translation>O plano mudou: confira a barra e os comprimentos.</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/run/state.py"></location>
      <source>The stock is now {n} bars short. Repair the plan.</source>
      <extracomment>Singular: The stock is now {n} bar short. Repair the plan.</extracomment>
      <translation>
        <numerusform>Agora falta {n} barra no estoque. Repare o plano.</numerusform>
        <numerusform>Agora faltam {n} barras no estoque. Repare o plano.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/run/state.py"></location>
      <source>Pieces are missing at {places}. Repair the plan before you clear.</source>
      <translation>Faltam peças em {places}. Repare o plano antes de retirar.</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/run/state.py"></location>
      <source>{n} spoiled pieces must be cut again. Repair the plan.</source>
      <extracomment>Singular: {n} spoiled piece must be cut again. Repair the plan.</extracomment>
      <translation>
        <numerusform>Falta refazer {n} peça refugada. Repare o plano.</numerusform>
        <numerusform>Falta refazer {n} peças refugadas. Repare o plano.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/run/state.py"></location>
      <source>{n} pieces of the order are not in this plan.</source>
      <extracomment>Singular: {n} piece of the order is not in this plan.</extracomment>
      <translation>
        <numerusform>{n} peça do pedido não está neste plano.</numerusform>
        <numerusform>{n} peças do pedido não estão neste plano.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/run/state.py"></location>
      <source>{n} bent bars are written off.</source>
      <extracomment>Singular: {n} bent bar is written off.</extracomment>
      <translation>
        <numerusform>{n} barra torta foi descartada.</numerusform>
        <numerusform>{n} barras tortas foram descartadas.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/run/state.py"></location>
      <source>Count and clear {places}</source>
      <translation>Confira e retire {places}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/run/state.py"></location>
      <source>Change to {bar}</source>
      <translation>Troque para {bar}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/run/state.py"></location>
      <source>Start stacks at {places}</source>
      <translation>Comece pilhas em {places}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/run/tiles.py"></location>
      <source>No. {numbers}</source>
      <translation>Nº {numbers}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/run/tiles.py"></location>
      <source>Free</source>
      <translation>Livre</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/run/view.py"></location>
      <source>At the saw</source>
      <translation>Na serra</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/run/view.py"></location>
      <source>Take back</source>
      <translation>Desfazer</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/run/view.py"></location>
      <source>Bent bar</source>
      <translation>Barra torta</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/run/view.py"></location>
      <source>Step done</source>
      <translation>Etapa pronta</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/run/view.py"></location>
      <source>Bar done</source>
      <translation>Barra pronta</translation>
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
      <translation>Alterar</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/saws/questions.py"></location>
      <source>Use {length}</source>
      <translation>Usar {length}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/saws/questions.py"></location>
      <source>It is right</source>
      <translation>Está certo</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/saws/questions.py"></location>
      <source>The kerf is 0, so the plan leaves no room for a blade, and the last piece of a bar may come out short. That is right only for a shear or a slitter.</source>
      <translation>A largura do corte é 0, então o plano não deixa espaço para a lâmina, e a última peça de uma barra pode sair curta. Isso só está certo em uma guilhotina ou em um slitter.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/saws/questions.py"></location>
      <source>Enter the kerf</source>
      <translation>Informar a largura do corte</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/saws/questions.py"></location>
      <source>This saw has no kerf</source>
      <translation>Esta serra não tem largura de corte</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/saws/saw_list.py"></location>
      <source>This job's own settings</source>
      <translation>Só para este trabalho</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/saws/saw_list.py"></location>
      <source>What you type here changes this job alone.</source>
      <translation>O que você digitar aqui muda só este trabalho.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/saws/saw_list.py"></location>
      <source>{saw}, changed for this job</source>
      <translation>{saw}, alterada neste trabalho</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/saws/saw_list.py"></location>
      <source>What you type here is kept with this saw, for the next job too.</source>
      <translation>O que você digitar aqui fica guardado com esta serra, também para o próximo trabalho.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/saws/saw_list.py"></location>
      <source>Not as on “{saw}”: {settings}.</source>
      <translation>Diferente de “{saw}”: {settings}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/saws/saw_list.py"></location>
      <source>Keep these settings for “{saw}”</source>
      <translation>Guardar estas configurações para “{saw}”</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/saws/saw_list.py"></location>
      <source>New saw…</source>
      <translation>Nova serra…</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/saws/saw_list.py"></location>
      <source>Rename…</source>
      <translation>Renomear…</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/saws/saw_list.py"></location>
      <source>Remove…</source>
      <translation>Remover…</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/saws/saw_list.py"></location>
      <source>It starts with the settings that this job has now.</source>
      <translation>Ela começa com as configurações que este trabalho tem agora.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/saws/saw_list.py"></location>
      <source>New saw</source>
      <translation>Nova serra</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/saws/saw_list.py"></location>
      <source>Rename the saw</source>
      <translation>Renomear a serra</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/saws/saw_list.py"></location>
      <source>Remove “{saw}” from the list? This job and saved jobs keep their settings.</source>
      <translation>Remover “{saw}” da lista? Este trabalho e os trabalhos salvos mantêm suas configurações.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/saws/saw_list.py"></location>
      <source>Remove</source>
      <translation>Remover</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/saws/saw_list.py"></location>
      <source>Name</source>
      <translation>Nome</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/saws/saw_list.py"></location>
      <source>Another saw has this name.</source>
      <translation>Outra serra já tem este nome.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/search_view/account.py"></location>
      <source>Stock ({unit})</source>
      <translation>Material ({unit})</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/search_view/account.py"></location>
      <source>Looking for a first plan…</source>
      <translation>Buscando um primeiro plano…</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/search_view/account.py"></location>
      <source>The search gave no plan.</source>
      <translation>A busca não deu nenhum plano.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/search_view/account.py"></location>
      <source>Proven: no plan can cost less.</source>
      <translation>Provado: nenhum plano pode custar menos.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/search_view/account.py"></location>
      <source>Nothing is proven about the cost.</source>
      <translation>Nada está provado sobre o custo.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/search_view/account.py"></location>
      <source>Proven: at most {gap} above the lowest cost possible.</source>
      <translation>Provado: no máximo {gap} acima do menor custo possível.</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/search_view/account.py"></location>
      <source>That is with room for {n} stacks.</source>
      <extracomment>Singular: That is with room for {n} stack.</extracomment>
      <translation>
        <numerusform>Isso vale com espaço para {n} pilha.</numerusform>
        <numerusform>Isso vale com espaço para {n} pilhas.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/search_view/account.py"></location>
      <source>Urgent work comes first.</source>
      <translation>Os urgentes vêm primeiro.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/search_view/account.py"></location>
      <source>Pieces are left uncut, so only plans that cut as much are compared.</source>
      <translation>Ficam peças sem cortar, então só se comparam planos que cortam o mesmo tanto.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/search_view/account.py"></location>
      <source>The cost is that of the stock, without setups.</source>
      <translation>O custo é o do material, sem os setups.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/search_view/account.py"></location>
      <source>Method: {method}.</source>
      <translation>Método: {method}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/search_view/account.py"></location>
      <source>Searching for {seconds} s so far.</source>
      <translation>Buscando há {seconds} s.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/search_view/account.py"></location>
      <source>It now looks for fewer setups and stacks.</source>
      <translation>Agora busca menos setups e pilhas.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/search_view/account.py"></location>
      <source>Stopped after {seconds} s.</source>
      <translation>Parada após {seconds} s.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/search_view/account.py"></location>
      <source>Ended after {seconds} s.</source>
      <translation>Terminou após {seconds} s.</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/search_view/account.py"></location>
      <source>{n} iterations.</source>
      <extracomment>Singular: {n} iteration.</extracomment>
      <translation>
        <numerusform>{n} iteração.</numerusform>
        <numerusform>{n} iterações.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/search_view/account.py"></location>
      <source>No two stacks can share a bar, and any cheaper stock is then too short.</source>
      <translation>Duas pilhas não podem dividir uma barra, e assim qualquer material mais barato fica curto.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/search_view/account.py"></location>
      <source>Any cheaper stock is too short in sum for the pieces.</source>
      <translation>Nenhuma seleção de barras mais barata soma comprimento suficiente para as peças.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/search_view/account.py"></location>
      <source>Column generation shows that no mix of patterns is cheaper.</source>
      <translation>A geração de colunas mostra que nenhuma combinação de padrões é mais barata.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/search_view/account.py"></location>
      <source>Every cheaper way to cut was ruled out.</source>
      <translation>Todas as formas mais baratas de cortar foram descartadas.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/search_view/account.py"></location>
      <source>The materials are planned in {groups} groups. Proven at their lowest cost: {proven}.</source>
      <translation>Os materiais são planejados em {groups} grupos. Com o menor custo provado: {proven}.</translation>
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
      <translation>Último plano: {cost}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/search_view/account.py"></location>
      <source>Best plan: {cost}</source>
      <translation>Melhor plano: {cost}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/search_view/account.py"></location>
      <source>This method lowers a sum, for which the cost may rise: {bars} (the cost, in bars of the dearest stock) + {positions} (the steps' numbers) + {stacks} (the stacks open at each step) = {total}.</source>
      <translation>Este método reduz uma soma, e para isso o custo pode subir: {bars} (o custo, em barras das mais caras) + {positions} (os números das etapas) + {stacks} (as pilhas abertas em cada etapa) = {total}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/search_view/account.py"></location>
      <source>The job has been changed since this search.</source>
      <translation>O trabalho foi alterado depois desta busca.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/search_view/account.py"></location>
      <source>The plan in the window is from another search.</source>
      <translation>O plano na janela é de outra busca.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/search_view/chart.py"></location>
      <source>Seconds</source>
      <translation>Segundos</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/search_view/dialog.py"></location>
      <source>The best cost and the bound over time</source>
      <translation>O melhor custo e o limitante ao longo do tempo</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/search_view/dialog.py"></location>
      <source>Column generation over time</source>
      <translation>A geração de colunas ao longo do tempo</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/search_view/dialog.py"></location>
      <source>A search is not kept with its plan.</source>
      <translation>A busca não é salva com o seu plano.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/search_view/dialog.py"></location>
      <source>Proven for the plan in the window: {verdict}.</source>
      <translation>Provado para o plano na janela: {verdict}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/search_view/dialog.py"></location>
      <source>Press Optimise (F5), and follow the search here.</source>
      <translation>Clique em Otimizar (F5) e acompanhe a busca aqui.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/search_view/dialog.py"></location>
      <source>No search to show yet</source>
      <translation>Ainda não há busca para mostrar</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/search_view/dialog.py"></location>
      <source>Bound, which no plan can beat: {cost}</source>
      <translation>Limitante que nenhum plano supera: {cost}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/search_view/dialog.py"></location>
      <source>Patterns generated: {count}</source>
      <translation>Padrões gerados: {count}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/search_view/dialog.py"></location>
      <source>Rounds of column generation: {count}</source>
      <translation>Rodadas de geração de colunas: {count}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/support/about.py"></location>
      <source>Cuts bars, tubes, profiles and rolls with the least material, within the stacks there is room for.</source>
      <translation>Corta barras, tubos, perfis e rolos com o mínimo de material, sem passar das pilhas que cabem.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/support/about.py"></location>
      <source>Built on Qt, under the GNU LGPL version 3, and on other open-source libraries.</source>
      <translation>Feito com Qt, sob a GNU LGPL versão 3, e com outras bibliotecas de código aberto.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/support/about.py"></location>
      <source>Log: {path}</source>
      <translation>Log: {path}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/support/about.py"></location>
      <source>Licences</source>
      <translation>Licenças</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/support/failures.py"></location>
      <source>Something went wrong</source>
      <translation>Algo deu errado</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/support/failures.py"></location>
      <source>CutStack could not finish the last action. Your job is still there: save it, then try again. If this keeps happening, send these details to whoever looks after CutStack for you.</source>
      <translation>O CutStack não conseguiu concluir a última ação. Seu trabalho continua aí: salve-o e tente de novo. Se isso se repetir, envie estes detalhes a quem cuida do CutStack para você.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/support/failures.py"></location>
      <source>They are also kept in {path}</source>
      <translation>Eles também ficam em {path}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/support/failures.py"></location>
      <source>Copy details</source>
      <translation>Copiar detalhes</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/support/failures.py"></location>
      <source>Open the log folder</source>
      <translation>Abrir a pasta de logs</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/support/guide.py"></location>
      <source>CutStack guide</source>
      <translation>Guia do CutStack</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/support/guide.py"></location>
      <source>Back</source>
      <translation>Voltar</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/support/guide.py"></location>
      <source>First page</source>
      <translation>Primeira página</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/support/guide.py"></location>
      <source>Find on this page</source>
      <translation>Buscar nesta página</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/support/guide.py"></location>
      <source>Not found</source>
      <translation>Não encontrado</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/tradeoff/advice.py"></location>
      <source>One more place on the floor would save: {saving}.</source>
      <translation>Uma posição a mais no chão economizaria: {saving}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/tradeoff/advice.py"></location>
      <source>One more place on the floor would save nothing, in the plans found.</source>
      <translation>Uma posição a mais no chão não economizaria nada, nos planos encontrados.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/tradeoff/advice.py"></location>
      <source>More room on the floor would save nothing, in the plans found.</source>
      <translation>Mais espaço no chão não economizaria nada, nos planos encontrados.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/tradeoff/advice.py"></location>
      <source>Room for {stacks} would save: {saving}.</source>
      <translation>Espaço para {stacks} pilhas economizaria: {saving}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/tradeoff/advice.py"></location>
      <source>Even with the room you have, another plan would save: {saving}.</source>
      <translation>Mesmo com o espaço atual, outro plano economizaria: {saving}.</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/tradeoff/advice.py"></location>
      <source>Room for {n} stacks is enough for the least material found.</source>
      <extracomment>Singular: Room for {n} stack is enough for the least material found.</extracomment>
      <translation>
        <numerusform>Espaço para {n} pilha basta para o menor consumo encontrado.</numerusform>
        <numerusform>Espaço para {n} pilhas basta para o menor consumo encontrado.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/tradeoff/advice.py"></location>
      <source>The last of those places saves: {saving}.</source>
      <translation>A última dessas posições economiza: {saving}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/tradeoff/advice.py"></location>
      <source>{length} of parts that would go uncut</source>
      <translation>{length} de peças que ficariam sem cortar</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/tradeoff/advice.py"></location>
      <source>urgent parts that would go uncut</source>
      <translation>peças urgentes que ficariam sem cortar</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/tradeoff/advice.py"></location>
      <source>longer offcuts</source>
      <translation>retalhos mais longos</translation>
    </message>
    <message numerus="yes">
      <location filename="../../cutstack_gui/window/tradeoff/advice.py"></location>
      <source>for {n} more setups</source>
      <extracomment>Singular: for {n} more setup</extracomment>
      <translation>
        <numerusform>com {n} setup a mais</numerusform>
        <numerusform>com {n} setups a mais</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/tradeoff/advice.py"></location>
      <source>for more material</source>
      <translation>com mais material</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/tradeoff/advice.py"></location>
      <source>The usual two-stage way, with patterns first and their order afterwards: {figures}.</source>
      <translation>O método usual em duas fases, primeiro os padrões de corte e depois a sequência: {figures}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/tradeoff/chart.py"></location>
      <source>Material against stacks</source>
      <translation>Material em função das pilhas</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/tradeoff/chart.py"></location>
      <source>Stacks open at once</source>
      <translation>Pilhas abertas ao mesmo tempo</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/tradeoff/dialog.py"></location>
      <source>These plans are by the method “{method}”.</source>
      <translation>Estes planos são do método “{method}”.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/tradeoff/dialog.py"></location>
      <source>Looking for the best plan for each number of stacks…</source>
      <translation>Buscando o melhor plano para cada número de pilhas…</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/tradeoff/dialog.py"></location>
      <source>Use this plan</source>
      <translation>Usar este plano</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/tradeoff/dialog.py"></location>
      <source>The search was stopped, so there may be better plans than these.</source>
      <translation>A busca foi parada, então pode haver planos melhores que estes.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/tradeoff/dialog.py"></location>
      <source>Click a point to make it the current plan.</source>
      <translation>Clique em um ponto para torná-lo o plano atual.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/tradeoff/dialog.py"></location>
      <source>There is no two-stage plan to compare. {reason}</source>
      <translation>Não há plano em duas fases para comparar. {reason}</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/tradeoff/dialog.py"></location>
      <source>This is now the current plan: {figures}.</source>
      <translation>Este é agora o plano atual: {figures}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/tradeoff/dialog.py"></location>
      <source>The room for stacks is now set to {stacks}.</source>
      <translation>O espaço para pilhas agora é {stacks}.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/tradeoff/search.py"></location>
      <source>That method cannot plan with “{setting}”.</source>
      <translation>Esse método não planeja com “{setting}”.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/tradeoff/symbols.py"></location>
      <source>Current plan</source>
      <translation>Plano atual</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/tradeoff/symbols.py"></location>
      <source>Two-stage plan</source>
      <translation>Plano em duas fases</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/tradeoff/symbols.py"></location>
      <source>Plan and its setups</source>
      <translation>Plano e seus setups</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/tradeoff/table.py"></location>
      <source>Plans found</source>
      <translation>Planos encontrados</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/tradeoff/table.py"></location>
      <source>Needs more room</source>
      <translation>Falta espaço</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/tradeoff/table.py"></location>
      <source>Leaves more uncut</source>
      <translation>Corta menos</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/welcome.py"></location>
      <source>The least material, within the stacks that you have room for.</source>
      <translation>O mínimo de material, só com as pilhas que cabem no seu espaço.</translation>
    </message>
    <message>
      <location filename="../../cutstack_gui/window/welcome.py"></location>
      <source>Or drop a file on this window.</source>
      <translation>Ou solte um arquivo nesta janela.</translation>
    </message>
    <message>
      <location filename="../../solver/api.py"></location>
      <source>The time limit cannot be less than 0.</source>
      <translation>O limite de tempo não pode ser menor que 0.</translation>
    </message>
    <message>
      <location filename="../../solver/api.py"></location>
      <source>The number of iterations must be 1 or more.</source>
      <translation>O número de iterações deve ser 1 ou mais.</translation>
    </message>
    <message>
      <location filename="../../solver/api.py"></location>
      <source>The {method} method cannot put urgent work first. Use the integrated method.</source>
      <translation>O método {method} não põe os urgentes primeiro. Use o método integrated.</translation>
    </message>
    <message>
      <location filename="../../solver/api.py"></location>
      <source>The {method} method cannot prefer longer offcuts. Use the integrated method.</source>
      <translation>O método {method} não dá preferência a retalhos mais longos. Use o método integrated.</translation>
    </message>
    <message>
      <location filename="../../solver/checker.py"></location>
      <source>Step {step} is empty or names something not in the job.</source>
      <translation>A etapa {step} está vazia ou cita algo que não está no trabalho.</translation>
    </message>
    <message>
      <location filename="../../solver/checker.py"></location>
      <source>Step {step} mixes materials.</source>
      <translation>A etapa {step} mistura materiais.</translation>
    </message>
    <message>
      <location filename="../../solver/checker.py"></location>
      <source>Step {step} has too many pieces on one bar.</source>
      <translation>A etapa {step} tem peças demais em uma barra.</translation>
    </message>
    <message>
      <location filename="../../solver/checker.py"></location>
      <source>Step {step} turns a piece that may not be turned.</source>
      <translation>A etapa {step} vira uma peça que não pode ser virada.</translation>
    </message>
    <message>
      <location filename="../../solver/checker.py"></location>
      <source>Step {step} does not fit its bar.</source>
      <translation>A etapa {step} não cabe na sua barra.</translation>
    </message>
    <message>
      <location filename="../../solver/checker.py"></location>
      <source>Step {step} leaves too little for the clamp.</source>
      <translation>A etapa {step} deixa muito pouco para a pinça.</translation>
    </message>
    <message>
      <location filename="../../solver/checker.py"></location>
      <source>Step {step} misstates its rest.</source>
      <translation>A etapa {step} informa errado a sua sobra.</translation>
    </message>
    <message>
      <location filename="../../solver/checker.py"></location>
      <source>Step {step} misstates the shape of a piece.</source>
      <translation>A etapa {step} informa errado a forma de uma peça.</translation>
    </message>
    <message>
      <location filename="../../solver/checker.py"></location>
      <source>In step {step}, a cut runs into a piece.</source>
      <translation>Na etapa {step}, um corte invade uma peça.</translation>
    </message>
    <message>
      <location filename="../../solver/checker.py"></location>
      <source>The plan takes more bars than stock line {line} has.</source>
      <translation>O plano usa mais barras do que há na linha de estoque {line}.</translation>
    </message>
    <message>
      <location filename="../../solver/checker.py"></location>
      <source>The plan misstates its cost.</source>
      <translation>O plano informa um custo errado.</translation>
    </message>
    <message>
      <location filename="../../solver/checker.py"></location>
      <source>The list of uncut parts names something not in the job.</source>
      <translation>A lista de peças sem cortar cita algo que não está no trabalho.</translation>
    </message>
    <message>
      <location filename="../../solver/checker.py"></location>
      <source>Part line {line} gets {cut} of its {ordered} pieces.</source>
      <translation>A linha de peças {line} recebe {cut} das suas {ordered} peças.</translation>
    </message>
    <message>
      <location filename="../../solver/checker.py"></location>
      <source>Step {step} sends pieces to the wrong place.</source>
      <translation>A etapa {step} manda peças para a posição errada.</translation>
    </message>
    <message>
      <location filename="../../solver/checker.py"></location>
      <source>The plan needs {peak} stacks at once, but there is only room for {limit}.</source>
      <translation>O plano precisa de {peak} pilhas ao mesmo tempo, mas só há espaço para {limit}.</translation>
    </message>
    <message>
      <location filename="../../solver/checker.py"></location>
      <source>The plan misstates its stacks.</source>
      <translation>O plano informa pilhas erradas.</translation>
    </message>
    <message>
      <location filename="../../solver/checker.py"></location>
      <source>Step {step} comes before more urgent work.</source>
      <translation>A etapa {step} vem antes de um serviço mais urgente.</translation>
    </message>
    <message>
      <location filename="../../solver/cutgen.py"></location>
      <source>The class must be from 1 to 12.</source>
      <translation>A classe deve ser de 1 a 12.</translation>
    </message>
    <message>
      <location filename="../../solver/cutgen.py"></location>
      <source>The index must be 1 or more.</source>
      <translation>O índice deve ser 1 ou mais.</translation>
    </message>
    <message>
      <location filename="../../solver/cutgen.py"></location>
      <source>The seed must be from 1 to 2,147,483,646.</source>
      <translation>A semente deve ser de 1 a 2.147.483.646.</translation>
    </message>
    <message>
      <location filename="../../solver/job.py"></location>
      <source>Each detail of a part must be a text under a header of its own.</source>
      <translation>Cada detalhe de uma peça deve ser um texto com cabeçalho próprio.</translation>
    </message>
    <message>
      <location filename="../../solver/job.py"></location>
      <source>A due date must be a date.</source>
      <translation>O prazo deve ser uma data.</translation>
    </message>
    <message>
      <location filename="../../solver/job.py"></location>
      <source>A cost must be from 0 to 1,000,000,000,000.</source>
      <translation>O custo deve ser de 0 a 1.000.000.000.000.</translation>
    </message>
    <message>
      <location filename="../../solver/job.py"></location>
      <source>The order has no parts.</source>
      <translation>O pedido não tem peças.</translation>
    </message>
    <message>
      <location filename="../../solver/job.py"></location>
      <source>An order can have at most 50,000 part lines.</source>
      <translation>Um pedido pode ter no máximo 50.000 linhas de peças.</translation>
    </message>
    <message>
      <location filename="../../solver/job.py"></location>
      <source>The material table has {material} more than once.</source>
      <translation>A tabela de materiais tem {material} mais de uma vez.</translation>
    </message>
    <message>
      <location filename="../../solver/job.py"></location>
      <source>Part line {line} is too short for its angles: at the height of its material, its two ends would cross.</source>
      <translation>A linha de peças {line} é curta demais para os seus ângulos: com a altura do material, as duas pontas se cruzariam.</translation>
    </message>
    <message>
      <location filename="../../solver/job.py"></location>
      <source>The clamp leaves nothing to cut, even of the longest bars, those of stock line {line}.</source>
      <translation>A pinça não deixa nada para cortar, nem das barras mais longas, as da linha de estoque {line}.</translation>
    </message>
    <message>
      <location filename="../../solver/job.py"></location>
      <source>{open} stacks are already open, but there is only room for {limit}.</source>
      <translation>Já há {open} pilhas abertas, mas só há espaço para {limit}.</translation>
    </message>
    <message>
      <location filename="../../solver/linear/milp.py"></location>
      <source>The milp method takes at most {most} part lines of one material, or of materials that share stacks. Use the integrated method.</source>
      <translation>O método milp aceita no máximo {most} linhas de peças de um material, ou de materiais que dividem pilhas. Use o método integrated.</translation>
    </message>
    <message>
      <location filename="../../solver/linear/milp.py"></location>
      <source>The milp method cannot plan a job whose stock runs short, or nearly so. Use the integrated method.</source>
      <translation>O método milp não planeja um trabalho com estoque insuficiente ou quase. Use o método integrated.</translation>
    </message>
    <message>
      <location filename="../../solver/linear/two_stage.py"></location>
      <source>The two-stage method takes at most 2,000 part lines of one material. Use the integrated method.</source>
      <translation>O método em duas fases aceita no máximo 2.000 linhas de peças de um material. Use o método integrated.</translation>
    </message>
    <message>
      <location filename="../../solver/linear/two_stage.py"></location>
      <source>The two-stage plan needs {peak} stacks at once, but there is only room for {limit}. Use the integrated method.</source>
      <translation>O plano em duas fases precisa de {peak} pilhas ao mesmo tempo, mas só há espaço para {limit}. Use o método integrated.</translation>
    </message>
    <message>
      <location filename="../../solver/settings.py"></location>
      <source>The kerf and the trims must be from 0 to 1 km.</source>
      <translation>A largura do corte e os refilos devem ser de 0 a 1 km.</translation>
    </message>
    <message>
      <location filename="../../solver/settings.py"></location>
      <source>There must be room for at least 1 stack.</source>
      <translation>Deve haver espaço para pelo menos 1 pilha.</translation>
    </message>
    <message>
      <location filename="../../solver/settings.py"></location>
      <source>A bar must be allowed at least 1 piece.</source>
      <translation>É preciso permitir pelo menos 1 peça por barra.</translation>
    </message>
    <message>
      <location filename="../../solver/settings.py"></location>
      <source>The surplus must be from 0 to 1,000 percent.</source>
      <translation>O excedente deve ser de 0 a 1.000 por cento.</translation>
    </message>
    <message>
      <location filename="../../solver/settings.py"></location>
      <source>The clamp must be from 0 to 1 km.</source>
      <translation>A pinça deve ser de 0 a 1 km.</translation>
    </message>
    <message>
      <location filename="../../solver/settings.py"></location>
      <source>A height must be more than 0 and at most 1 km.</source>
      <translation>A altura deve ser maior que 0 e de no máximo 1 km.</translation>
    </message>
    <message>
      <location filename="../../solver/settings.py"></location>
      <source>A setting that is either on or off must be True or False.</source>
      <translation>Uma opção que só liga ou desliga deve ser True ou False.</translation>
    </message>
  </context>
</TS>
