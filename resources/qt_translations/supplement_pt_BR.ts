<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="pt_BR">
  <context>
    <name>QCupsJobWidget</name>
    <message>
      <source>&amp;Billing information:</source>
      <translation>Informações de &amp;cobrança:</translation>
    </message>
    <message>
      <source>&amp;End:</source>
      <translation>&amp;Fim:</translation>
    </message>
    <message>
      <source>&amp;Start:</source>
      <translation>&amp;Início:</translation>
    </message>
    <message>
      <source>Job &amp;priority:</source>
      <translation>&amp;Prioridade do trabalho:</translation>
    </message>
    <message>
      <source>Scheduled &amp;printing:</source>
      <translation>Impressão &amp;agendada:</translation>
    </message>
  </context>
  <context>
    <name>QFileDialog</name>
    <message>
      <source>&amp;Look in:</source>
      <translation>&amp;Procurar em:</translation>
    </message>
    <message>
      <source>Files of &amp;type:</source>
      <translation>Arquivos do &amp;tipo:</translation>
    </message>
  </context>
  <context>
    <name>QPageSetupWidget</name>
    <message>
      <source>Page &amp;order:</source>
      <translation>&amp;Ordem das páginas:</translation>
    </message>
    <message>
      <source>Pages &amp;per sheet:</source>
      <translation>&amp;Páginas por folha:</translation>
    </message>
  </context>
  <context>
    <name>QPrintPropertiesDialog</name>
    <message>
      <source>Custom value for %1</source>
      <translation>Valor personalizado para %1</translation>
    </message>
  </context>
  <context>
    <name>QPrintSettingsOutput</name>
    <message>
      <source>Page &amp;Set:</source>
      <translation>Con&amp;junto de páginas:</translation>
    </message>
  </context>
</TS>
