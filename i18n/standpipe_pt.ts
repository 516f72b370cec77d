<?xml version='1.0' encoding='utf-8'?>
<TS version="2.1" language="pt" sourcelanguage="en">
  <context>
    <name>Standpipe</name>
    <message>
      <source>Open Standpipe</source>
      <translation>Abrir o Standpipe</translation>
    </message>
    <message>
      <source>Set up the engine…</source>
      <translation>Configurar o motor…</translation>
    </message>
    <message>
      <source>day {number}</source>
      <translation>dia {number}</translation>
    </message>
    <message>
      <source>These become unsaved edits in your layers. You can undo them until you save.</source>
      <translation>As alterações ficam nas suas camadas como edições não salvas. Pode desfazê-las até salvar.</translation>
    </message>
    <message>
      <source>Apply to my layers</source>
      <translation>Aplicar às camadas</translation>
    </message>
    <message>
      <source>Apply</source>
      <translation>Aplicar</translation>
    </message>
    <message>
      <source>Compare with another run</source>
      <translation>Comparar com outro cálculo</translation>
    </message>
    <message>
      <source>This run</source>
      <translation>Este cálculo</translation>
    </message>
    <message>
      <source>The other</source>
      <translation>O outro</translation>
    </message>
    <message>
      <source>Site</source>
      <translation>Local</translation>
    </message>
    <message>
      <source>Pipes resized</source>
      <translation>Tubos alterados</translation>
    </message>
    <message>
      <source>Tower, m</source>
      <translation>Torre, m</translation>
    </message>
    <message>
      <source>This run priced nothing, so there is nothing to report.</source>
      <translation>Este cálculo não apurou custos, por isso não há nada a relatar.</translation>
    </message>
    <message>
      <source>Pipes that differ, shown on the map: {count}.</source>
      <translation>Tubos que diferem, mostrados no mapa: {count}.</translation>
    </message>
    <message>
      <source>Pipes that may be changed</source>
      <translation>Tubos que podem mudar</translation>
    </message>
    <message>
      <source>Junctions that may get a tank</source>
      <translation>Nós que podem receber um reservatório</translation>
    </message>
    <message>
      <source>Tanks that may be enlarged</source>
      <translation>Reservatórios que podem ser ampliados</translation>
    </message>
    <message>
      <source>Pumps that may get more beside them</source>
      <translation>Bombas que podem receber outras ao lado</translation>
    </message>
    <message>
      <source>A fire</source>
      <translation>Um incêndio</translation>
    </message>
    <message>
      <source>A peak of demand</source>
      <translation>Um pico de demanda</translation>
    </message>
    <message>
      <source>Select features on the map, and press Add.</source>
      <translation>Selecione feições no mapa e pressione Adicionar.</translation>
    </message>
    <message>
      <source>Add</source>
      <translation>Adicionar</translation>
    </message>
    <message>
      <source>Edit…</source>
      <translation>Editar…</translation>
    </message>
    <message>
      <source>Remove</source>
      <translation>Remover</translation>
    </message>
    <message>
      <source>Decisions and fires</source>
      <translation>Decisões e incêndios</translation>
    </message>
    <message>
      <source>With no decision, all pipes, a new tank and more pumps are tried.</source>
      <translation>Sem decisões, testam-se todos os tubos, um novo reservatório e mais bombas.</translation>
    </message>
    <message>
      <source>All other settings</source>
      <translation>Outros parâmetros</translation>
    </message>
    <message>
      <source>Open</source>
      <translation>Abrir</translation>
    </message>
    <message>
      <source>Make the PDF</source>
      <translation>Gerar o PDF</translation>
    </message>
    <message>
      <source>Web page</source>
      <translation>Página web</translation>
    </message>
    <message>
      <source>One file with a live map, for people without QGIS</source>
      <translation>Um arquivo com mapa interativo, para quem não tem o QGIS</translation>
    </message>
    <message>
      <source>Workbook</source>
      <translation>Planilha</translation>
    </message>
    <message>
      <source>Open every table in a spreadsheet</source>
      <translation>Abrir todas as tabelas numa planilha</translation>
    </message>
    <message>
      <source>Undo the applied design</source>
      <translation>Desfazer a solução aplicada</translation>
    </message>
    <message>
      <source>Edit the report's layout</source>
      <translation>Editar o layout do relatório</translation>
    </message>
    <message>
      <source>Letter paper, not A4</source>
      <translation>Papel Carta, não A4</translation>
    </message>
    <message>
      <source>The design is in your layers, as unsaved edits.</source>
      <translation>A solução está nas suas camadas, como edições não salvas.</translation>
    </message>
    <message>
      <source>No program here opens {path}.</source>
      <translation>Nenhum programa aqui abre {path}.</translation>
    </message>
    <message>
      <source>Undo</source>
      <translation>Desfazer</translation>
    </message>
    <message>
      <source>The edits were undone.</source>
      <translation>As edições foram desfeitas.</translation>
    </message>
    <message>
      <source>The layers have changed since. Use Undo on each layer.</source>
      <translation>As camadas mudaram desde então. Use Desfazer em cada camada.</translation>
    </message>
    <message>
      <source>The report is ready: {path}</source>
      <translation>O relatório está pronto: {path}</translation>
    </message>
    <message>
      <source>different</source>
      <translation>diferente</translation>
    </message>
    <message>
      <source>Hillside town</source>
      <translation>Cidade na encosta</translation>
    </message>
    <message>
      <source>Example town</source>
      <translation>Cidade de exemplo</translation>
    </message>
    <message>
      <source>Import an EPANET file…</source>
      <translation>Importar arquivo EPANET…</translation>
    </message>
    <message>
      <source>Model</source>
      <translation>Modelo</translation>
    </message>
    <message>
      <source>Blank: {default}</source>
      <translation>Em branco: {default}</translation>
    </message>
    <message>
      <source>Check where each value is read from, and its unit. You can choose a field, or type an expression or a constant. What is blank is measured, sampled or assumed where that can be done, and listed with the results.</source>
      <translation>Verifique de onde cada valor é lido e a sua unidade. Pode escolher um campo ou digitar uma expressão ou uma constante. O que ficar em branco é medido, amostrado ou adotado, quando possível, e listado com os resultados.</translation>
    </message>
    <message>
      <source>Confirm</source>
      <translation>Confirmar</translation>
    </message>
    <message>
      <source>Read from</source>
      <translation>Ler de</translation>
    </message>
    <message>
      <source>Unit</source>
      <translation>Unidade</translation>
    </message>
    <message>
      <source>First values</source>
      <translation>Primeiros valores</translation>
    </message>
    <message>
      <source>Only where</source>
      <translation>Só onde</translation>
    </message>
    <message>
      <source>Fields and units…</source>
      <translation>Campos e unidades…</translation>
    </message>
    <message>
      <source>An expression on this page fails. Correct or clear it.</source>
      <translation>Uma expressão desta página tem erro. Corrija-a ou apague-a.</translation>
    </message>
    <message>
      <source>Open the example town</source>
      <translation>Abrir a cidade de exemplo</translation>
    </message>
    <message>
      <source>Open the hillside town, with five stations</source>
      <translation>Abrir a cidade na encosta, com cinco estações</translation>
    </message>
    <message>
      <source>Open the example of pipes alone</source>
      <translation>Abrir o exemplo só com tubos</translation>
    </message>
    <message>
      <source>Place the source and pump</source>
      <translation>Posicionar fonte e bomba</translation>
    </message>
    <message>
      <source>Save as model layers</source>
      <translation>Salvar como camadas do modelo</translation>
    </message>
    <message>
      <source>Start from something else</source>
      <translation>Começar de outra forma</translation>
    </message>
    <message>
      <source>Building the model</source>
      <translation>Construindo o modelo</translation>
    </message>
    <message>
      <source>No network was found. Choose its layers below, or start from one of these.</source>
      <translation>Nenhuma rede foi encontrada. Escolha as camadas abaixo ou comece por uma destas opções.</translation>
    </message>
    <message>
      <source>Patterns and other tables</source>
      <translation>Padrões e outras tabelas</translation>
    </message>
    <message>
      <source>Found a network of {junctions:,} {junctions:junction|junctions} and {pipes:,} {pipes:pipe|pipes}.</source>
      <translation>Encontrada uma rede de {junctions:,} {junctions:nó|nós} e {pipes:,} {pipes:tubo|tubos}.</translation>
    </message>
    <message>
      <source>Found {pipes:,} {pipes:pipe|pipes}. Junctions will be made where they end and meet.</source>
      <translation>{pipes:Encontrado|Encontrados} {pipes:,} {pipes:tubo|tubos}. Serão criados nós nas pontas e nas junções.</translation>
    </message>
    <message>
      <source>The fields are a guess: check them under Fields and units.</source>
      <translation>Os campos foram deduzidos: verifique-os em Campos e unidades.</translation>
    </message>
    <message>
      <source>There is no source yet: place one on the map.</source>
      <translation>Ainda não há fonte de água: posicione uma no mapa.</translation>
    </message>
    <message>
      <source>Create empty network layers…</source>
      <translation>Criar camadas de rede vazias…</translation>
    </message>
    <message>
      <source>These are layers of {tool}.</source>
      <translation>Estas são camadas do {tool}.</translation>
    </message>
    <message>
      <source>Use my own values</source>
      <translation>Usar os meus valores</translation>
    </message>
    <message>
      <source>You can paste from a spreadsheet.</source>
      <translation>Pode colar de uma planilha.</translation>
    </message>
    <message>
      <source>Read a CSV or xlsx file…</source>
      <translation>Ler arquivo CSV ou xlsx…</translation>
    </message>
    <message>
      <source>Add a size</source>
      <translation>Novo diâmetro</translation>
    </message>
    <message>
      <source>'{text}' does not fit row {row}, so nothing was changed.</source>
      <translation>'{text}' não é válido na linha {row}, por isso nada foi alterado.</translation>
    </message>
    <message>
      <source>Problems</source>
      <translation>Problemas</translation>
    </message>
    <message>
      <source>Show it on the map</source>
      <translation>Mostrá-lo no mapa</translation>
    </message>
    <message>
      <source>Show all</source>
      <translation>Ver todos</translation>
    </message>
    <message>
      <source>Show them all on the map</source>
      <translation>Mostrar todos no mapa</translation>
    </message>
    <message>
      <source>Previous</source>
      <translation>Anterior</translation>
    </message>
    <message>
      <source>Next</source>
      <translation>Avançar</translation>
    </message>
    <message>
      <source>Notes ({count:,})</source>
      <translation>Notas ({count:,})</translation>
    </message>
    <message>
      <source>Missed before too, and no worse ({count:,})</source>
      <translation>Já violado antes, sem piorar ({count:,})</translation>
    </message>
    <message>
      <source>There is nothing to mend.</source>
      <translation>Não há nada a corrigir.</translation>
    </message>
    <message>
      <source>Filled in from the network's own study: {settings}.</source>
      <translation>Preenchido com o estudo da própria rede: {settings}.</translation>
    </message>
    <message>
      <source>A design must stand busy and quiet weeks, a failed pump and a fire.</source>
      <translation>Um projeto deve suportar semanas de muito e de pouco consumo, uma bomba avariada e um incêndio.</translation>
    </message>
    <message>
      <source>A design must stand busy and quiet weeks, and a failed pump.</source>
      <translation>Um projeto deve suportar semanas de muito e de pouco consumo, e uma bomba avariada.</translation>
    </message>
    <message>
      <source>For study only: a design may fail on any other day, or in a fire.</source>
      <translation>Só para estudo: um projeto pode falhar em qualquer outro dia, ou num incêndio.</translation>
    </message>
    <message>
      <source>Built or planned</source>
      <translation>Construída ou planejada</translation>
    </message>
    <message>
      <source>Go on</source>
      <translation>Continuar</translation>
    </message>
    <message>
      <source>Yes</source>
      <translation>Sim</translation>
    </message>
    <message>
      <source>No, it is a plan</source>
      <translation>Não, é um projeto</translation>
    </message>
    <message>
      <source>Ask it of</source>
      <translation>Perguntar sobre</translation>
    </message>
    <message>
      <source>Is this network built already?</source>
      <translation>Esta rede já está construída?</translation>
    </message>
    <message>
      <source>Try only the junctions selected on the map</source>
      <translation>Testar só os nós selecionados no mapa</translation>
    </message>
    <message>
      <source>Price only what is added or replaced.</source>
      <translation>Orçar só o que é novo ou substituído.</translation>
    </message>
    <message>
      <source>Price everything. Pipes may shrink.</source>
      <translation>Orçar tudo. Os tubos podem diminuir.</translation>
    </message>
    <message>
      <source>The network as it is</source>
      <translation>A rede como está</translation>
    </message>
    <message>
      <source>Your changes to the segments hold: {edits}.</source>
      <translation>As suas alterações nos setores continuam valendo: {edits}.</translation>
    </message>
    <message>
      <source>Set “{setting}” to {value}.</source>
      <translation>Definir “{setting}” como {value}.</translation>
    </message>
    <message>
      <source>Check which fields are read, and how.</source>
      <translation>Verifique quais campos são lidos, e como.</translation>
    </message>
    <message>
      <source>Switch on “{setting}”.</source>
      <translation>Ativar “{setting}”.</translation>
    </message>
    <message>
      <source>Switch off “{setting}”.</source>
      <translation>Desativar “{setting}”.</translation>
    </message>
    <message>
      <source>Settings…</source>
      <translation>Parâmetros…</translation>
    </message>
    <message>
      <source>Do it, and run</source>
      <translation>Fazer e calcular</translation>
    </message>
    <message>
      <source>Done: {change}</source>
      <translation>Feito: {change}</translation>
    </message>
    <message>
      <source>Leave out layer {layer}.</source>
      <translation>Deixar de fora a camada {layer}.</translation>
    </message>
    <message>
      <source>Segment: the area that one station feeds</source>
      <translation>Setor: a área que uma estação abastece</translation>
    </message>
    <message>
      <source>Rename the run…</source>
      <translation>Renomear o cálculo…</translation>
    </message>
    <message>
      <source>Open its folder</source>
      <translation>Abrir a pasta</translation>
    </message>
    <message>
      <source>Remove it from the project</source>
      <translation>Remover do projeto</translation>
    </message>
    <message>
      <source>More</source>
      <translation>Mais</translation>
    </message>
    <message>
      <source>There are no results yet. Press Run.</source>
      <translation>Ainda não há resultados. Clique em Calcular.</translation>
    </message>
    <message>
      <source>{count} more {count:point|points} to know: see Problems.</source>
      <translation>Mais {count} {count:ponto|pontos} a saber: veja Problemas.</translation>
    </message>
    <message>
      <source>Runs</source>
      <translation>Cálculos</translation>
    </message>
    <message>
      <source>Map</source>
      <translation>Mapa</translation>
    </message>
    <message>
      <source>Whole network</source>
      <translation>Toda a rede</translation>
    </message>
    <message>
      <source>Name</source>
      <translation>Nome</translation>
    </message>
    <message>
      <source>Problems ({count})</source>
      <translation>Problemas ({count})</translation>
    </message>
    <message>
      <source>The last search was cut off. With the same network and settings, it can go on.</source>
      <translation>A última busca foi interrompida. Com a mesma rede e as mesmas configurações, ela pode continuar.</translation>
    </message>
    <message>
      <source>Go on from there</source>
      <translation>Continuar de onde parou</translation>
    </message>
    <message>
      <source>Start afresh</source>
      <translation>Começar de novo</translation>
    </message>
    <message>
      <source>Cancel</source>
      <translation>Cancelar</translation>
    </message>
    <message>
      <source>Best so far: {amount} a year</source>
      <translation>Melhor até agora: {amount} por ano</translation>
    </message>
    <message>
      <source>Stop and keep the best</source>
      <translation>Parar e manter a melhor</translation>
    </message>
    <message>
      <source>Starting the engine</source>
      <translation>Iniciando o motor</translation>
    </message>
    <message>
      <source>About {amount} a year, if it passes the proof</source>
      <translation>Cerca de {amount} por ano, se passar na comprovação</translation>
    </message>
    <message>
      <source>Nothing is running.</source>
      <translation>Nenhum cálculo em curso.</translation>
    </message>
    <message>
      <source>Choose a change. Your layers stay as they are.</source>
      <translation>Escolha uma alteração. As suas camadas não mudam.</translation>
    </message>
    <message>
      <source>Scenario</source>
      <translation>Cenário</translation>
    </message>
    <message>
      <source>Place a tank</source>
      <translation>Pôr um reservatório</translation>
    </message>
    <message>
      <source>Draw a main</source>
      <translation>Traçar uma adutora</translation>
    </message>
    <message>
      <source>Resize a pipe</source>
      <translation>Mudar um diâmetro</translation>
    </message>
    <message>
      <source>Shut a pipe</source>
      <translation>Fechar um tubo</translation>
    </message>
    <message>
      <source>Add an estate</source>
      <translation>Somar um loteamento</translation>
    </message>
    <message>
      <source>Grow the demand</source>
      <translation>Aumentar a demanda</translation>
    </message>
    <message>
      <source>Find the optimiser's answer</source>
      <translation>Resposta do otimizador</translation>
    </message>
    <message>
      <source>Full results</source>
      <translation>Resultados</translation>
    </message>
    <message>
      <source>Change</source>
      <translation>Alteração</translation>
    </message>
    <message>
      <source>Choose a network first.</source>
      <translation>Escolha primeiro uma rede.</translation>
    </message>
    <message>
      <source>Rename the scenario</source>
      <translation>Renomear o cenário</translation>
    </message>
    <message>
      <source>No scenario yet</source>
      <translation>Ainda não há cenário</translation>
    </message>
    <message>
      <source>Add a scenario</source>
      <translation>Adicionar um cenário</translation>
    </message>
    <message>
      <source>Duplicate the scenario</source>
      <translation>Duplicar o cenário</translation>
    </message>
    <message>
      <source>Remove the scenario</source>
      <translation>Remover o cenário</translation>
    </message>
    <message>
      <source>A tank of {volume}, on a tower of {tower}</source>
      <translation>Um reservatório de {volume}, sobre uma torre de {tower}</translation>
    </message>
    <message>
      <source>A main joins it to the nearest junction, if it does not stand at one.</source>
      <translation>Uma adutora o liga ao nó mais próximo, se não estiver em um.</translation>
    </message>
    <message>
      <source>Try it</source>
      <translation>Testar</translation>
    </message>
    <message>
      <source>Demand grows by {percent:g} %</source>
      <translation>A demanda cresce {percent:g} %</translation>
    </message>
    <message>
      <source>An estate of {homes:,} {homes:home|homes}</source>
      <translation>Um loteamento de {homes:,} {homes:domicílio|domicílios}</translation>
    </message>
    <message>
      <source>Demand falls by {percent:g} %</source>
      <translation>A demanda cai {percent:g} %</translation>
    </message>
    <message>
      <source>A pipe</source>
      <translation>Um tubo</translation>
    </message>
    <message>
      <source>Give its homes, or its mean flow if you know that.</source>
      <translation>Informe os seus domicílios, ou a sua vazão média se a souber.</translation>
    </message>
    <message>
      <source>Growth</source>
      <translation>Crescimento</translation>
    </message>
    <message>
      <source>It is priced as a new pipe. The sizes are those of the pipe catalogue.</source>
      <translation>É orçado como tubo novo. Os diâmetros são os do catálogo de tubos.</translation>
    </message>
    <message>
      <source>{pipe} becomes {diameter}</source>
      <translation>{pipe} passa a {diameter}</translation>
    </message>
    <message>
      <source>A main of {diameter}</source>
      <translation>Uma adutora de {diameter}</translation>
    </message>
    <message>
      <source>A tank of {volume}</source>
      <translation>Um reservatório de {volume}</translation>
    </message>
    <message>
      <source>An estate that draws {flow}</source>
      <translation>Um loteamento que consome {flow}</translation>
    </message>
    <message>
      <source>Every customer of today draws this much more.</source>
      <translation>Cada consumidor atual consome isso a mais.</translation>
    </message>
    <message>
      <source>Pipe {name}</source>
      <translation>Tubo {name}</translation>
    </message>
    <message>
      <source>{pipe} is shut</source>
      <translation>{pipe} está fechado</translation>
    </message>
    <message>
      <source>The map shows the change in pressure. The proof follows…</source>
      <translation>O mapa mostra a variação de pressão. A comprovação vem a seguir…</translation>
    </message>
    <message>
      <source>Running…</source>
      <translation>Calculando…</translation>
    </message>
    <message>
      <source>It is tried when the run that is under way ends.</source>
      <translation>Será testado quando o cálculo em andamento terminar.</translation>
    </message>
    <message>
      <source>Click where the tank stands.</source>
      <translation>Clique onde fica o reservatório.</translation>
    </message>
    <message>
      <source>Click along the main, from a junction. Right-click to end it.</source>
      <translation>Clique ao longo da adutora, a partir de um nó. Clique com o botão direito para terminar.</translation>
    </message>
    <message>
      <source>Click the pipe to resize.</source>
      <translation>Clique no tubo a redimensionar.</translation>
    </message>
    <message>
      <source>Click the pipe to shut.</source>
      <translation>Clique no tubo a fechar.</translation>
    </message>
    <message>
      <source>Click one point, or the estate's corners. Then right-click.</source>
      <translation>Clique em um ponto, ou nos cantos do loteamento. Depois, com o botão direito.</translation>
    </message>
    <message>
      <source>No pipe is there. Click nearer to one.</source>
      <translation>Não há tubo aí. Clique mais perto de um.</translation>
    </message>
    <message>
      <source>A main needs two points. Click another, or press Escape.</source>
      <translation>Uma adutora precisa de dois pontos. Clique em outro, ou pressione Esc.</translation>
    </message>
    <message>
      <source>The main joins nothing. End it at a junction, or press Escape.</source>
      <translation>A adutora não se liga a nada. Termine-a em um nó, ou pressione Esc.</translation>
    </message>
    <message>
      <source>An area needs three corners, and sides that do not cross. Escape starts again.</source>
      <translation>Uma área precisa de três cantos, e de lados que não se cruzem. Esc recomeça.</translation>
    </message>
    <message>
      <source>Click each pipe that crosses the line of the cut, with Shift held down. Then press Split again.</source>
      <translation>Com Shift pressionado, clique em cada tubo que cruza a linha de corte. Depois pressione Dividir de novo.</translation>
    </message>
    <message>
      <source>Merge upstream</source>
      <translation>Unir a montante</translation>
    </message>
    <message>
      <source>Join it to the segment that feeds it most.</source>
      <translation>Uni-lo ao setor que mais o abastece.</translation>
    </message>
    <message>
      <source>Leave alone</source>
      <translation>Não alterar</translation>
    </message>
    <message>
      <source>A design will change nothing in it.</source>
      <translation>Um projeto não mudará nada nele.</translation>
    </message>
    <message>
      <source>Split at the selected pipes</source>
      <translation>Dividir nos tubos selecionados</translation>
    </message>
    <message>
      <source>Site tanks in these segments…</source>
      <translation>Localizar reservatórios nestes setores…</translation>
    </message>
    <message>
      <source>Take what is selected on the map</source>
      <translation>Usar o que está selecionado no mapa</translation>
    </message>
    <message>
      <source>default</source>
      <translation>predefinido</translation>
    </message>
    <message>
      <source>From the network's own study</source>
      <translation>Do estudo da própria rede</translation>
    </message>
    <message>
      <source>Select them on the map first.</source>
      <translation>Selecione-os primeiro no mapa.</translation>
    </message>
    <message>
      <source>yes</source>
      <translation>sim</translation>
    </message>
    <message>
      <source>no</source>
      <translation>não</translation>
    </message>
    <message>
      <source>It must be {allowed}, with ; between.</source>
      <translation>Deve ser {allowed}, separados por ;.</translation>
    </message>
    <message>
      <source>Default: {value}</source>
      <translation>Predefinição: {value}</translation>
    </message>
    <message>
      <source>Hour</source>
      <translation>Hora</translation>
    </message>
    <message>
      <source>Pipe sizes and prices</source>
      <translation>Diâmetros e preços dos tubos</translation>
    </message>
    <message>
      <source>Start from a usual shape…</source>
      <translation>Partir de um padrão típico…</translation>
    </message>
    <message>
      <source>Energy price by hour</source>
      <translation>Preço da energia por hora</translation>
    </message>
    <message>
      <source>Demand through the day</source>
      <translation>Consumo ao longo do dia</translation>
    </message>
    <message>
      <source>Land</source>
      <translation>Terrenos</translation>
    </message>
    <message>
      <source>Search the settings</source>
      <translation>Buscar nos parâmetros</translation>
    </message>
    <message>
      <source>Export the study…</source>
      <translation>Exportar o estudo…</translation>
    </message>
    <message>
      <source>Main settings</source>
      <translation>Parâmetros principais</translation>
    </message>
    <message>
      <source>Saved. On the command line, give it with --config.</source>
      <translation>Salvo. Na linha de comando, indique-o com --config.</translation>
    </message>
    <message>
      <source>Hydrants</source>
      <translation>Hidrantes</translation>
    </message>
    <message>
      <source>No setting of this question matches.</source>
      <translation>Nenhum parâmetro desta pergunta corresponde.</translation>
    </message>
    <message>
      <source>Diameter, mm</source>
      <translation>Diâmetro, mm</translation>
    </message>
    <message>
      <source>Price per m</source>
      <translation>Preço por m</translation>
    </message>
    <message>
      <source>Roughness</source>
      <translation>Rugosidade</translation>
    </message>
    <message>
      <source>Material</source>
      <translation>Material</translation>
    </message>
    <message>
      <source>Price per kWh</source>
      <translation>Preço por kWh</translation>
    </message>
    <message>
      <source>Multiplier</source>
      <translation>Multiplicador</translation>
    </message>
    <message>
      <source>Only other questions use: {names}.</source>
      <translation>Só outras perguntas usam: {names}.</translation>
    </message>
    <message>
      <source>sized for the peak hour</source>
      <translation>dimensionada para a hora de pico</translation>
    </message>
    <message>
      <source>They go into two new layers. Leave what you do not know at its default.</source>
      <translation>A fonte e a bomba vão para duas camadas novas. No que não souber, deixe o valor predefinido.</translation>
    </message>
    <message>
      <source>Add them</source>
      <translation>Adicionar</translation>
    </message>
    <message>
      <source>Give the pump both a flow and a head, or neither.</source>
      <translation>Indique a vazão e a altura manométrica da bomba, ou nenhuma das duas.</translation>
    </message>
    <message>
      <source>Click on the map where the water comes from.</source>
      <translation>Clique no mapa no local de onde vem a água.</translation>
    </message>
    <message>
      <source>Now click where the pump feeds the network.</source>
      <translation>Agora clique onde a bomba alimenta a rede.</translation>
    </message>
    <message>
      <source>Water level at the source</source>
      <translation>Nível da água na fonte</translation>
    </message>
    <message>
      <source>that of the ground</source>
      <translation>o do terreno</translation>
    </message>
    <message>
      <source>The pump's duty flow</source>
      <translation>Vazão de projeto da bomba</translation>
    </message>
    <message>
      <source>The pump's duty head</source>
      <translation>Altura manométrica da bomba</translation>
    </message>
    <message>
      <source>Nothing to feed is there. Click nearer a junction or a pipe.</source>
      <translation>Não há nada a alimentar aí. Clique mais perto de um nó ou de um tubo.</translation>
    </message>
    <message>
      <source>Which coordinate system is this file in? Without one, everything works, but the network will not line up with other maps.</source>
      <translation>Qual é o sistema de coordenadas deste arquivo? Sem ele tudo funciona, mas a rede não ficará alinhada com outros mapas.</translation>
    </message>
    <message>
      <source>No building</source>
      <translation>Não edificável</translation>
    </message>
    <message>
      <source>Parcels</source>
      <translation>Lotes</translation>
    </message>
    <message>
      <source>Terrain</source>
      <translation>Terreno</translation>
    </message>
    <message>
      <source>Coordinate system</source>
      <translation>Sistema de coordenadas</translation>
    </message>
    <message>
      <source>I do not know</source>
      <translation>Não sei</translation>
    </message>
    <message>
      <source>Import</source>
      <translation>Importar</translation>
    </message>
    <message>
      <source>Network</source>
      <translation>Rede</translation>
    </message>
    <message>
      <source>Question</source>
      <translation>Pergunta</translation>
    </message>
    <message>
      <source>Settings</source>
      <translation>Parâmetros</translation>
    </message>
    <message>
      <source>Progress</source>
      <translation>Progresso</translation>
    </message>
    <message>
      <source>Results</source>
      <translation>Resultados</translation>
    </message>
    <message>
      <source>Run</source>
      <translation>Calcular</translation>
    </message>
    <message>
      <source>No junction is selected. Select some, or untick that choice under Question.</source>
      <translation>Nenhum nó está selecionado. Selecione alguns ou desmarque essa opção em Pergunta.</translation>
    </message>
    <message>
      <source>A run is under way. Stop it, or wait for it to end.</source>
      <translation>Há um cálculo em curso. Interrompa-o ou espere que termine.</translation>
    </message>
    <message>
      <source>Done.</source>
      <translation>Concluído.</translation>
    </message>
    <message>
      <source>The run was stopped. Any result is in {folder}.</source>
      <translation>O cálculo foi interrompido. Se houver resultados, estão em {folder}.</translation>
    </message>
    <message>
      <source>Stopped before there was a result.</source>
      <translation>Interrompido antes de haver um resultado.</translation>
    </message>
    <message>
      <source>The run could not start. Mend these, then run again.</source>
      <translation>O cálculo não pôde começar. Corrija isto e calcule de novo.</translation>
    </message>
    <message>
      <source>The engine stopped without an answer, and earlier results are untouched. If this happens again, set the engine up anew from the Standpipe menu. Its last words: {words}</source>
      <translation>O motor parou sem dar resposta, e os resultados anteriores estão intactos. Se isto se repetir, configure o motor de novo no menu Standpipe. Última mensagem do motor: {words}</translation>
    </message>
    <message>
      <source>none</source>
      <translation>nenhuma</translation>
    </message>
    <message>
      <source>Looking for Python</source>
      <translation>Procurando o Python</translation>
    </message>
    <message>
      <source>Creating the environment</source>
      <translation>Criando o ambiente</translation>
    </message>
    <message>
      <source>Running a test solve</source>
      <translation>Executando um cálculo de teste</translation>
    </message>
    <message>
      <source>The engine is already being set up. Wait for that to end.</source>
      <translation>O motor já está sendo configurado. Espere que termine.</translation>
    </message>
    <message>
      <source>Install Python 3.13, from python.org or your system's packages, and try again.</source>
      <translation>Instale o Python 3.13, de python.org ou dos pacotes do seu sistema, e tente de novo.</translation>
    </message>
    <message>
      <source>The set-up was cancelled.</source>
      <translation>A configuração foi cancelada.</translation>
    </message>
    <message>
      <source>The test solve failed in {python}. It must be Python 3.11 to 3.14, with the packages listed in {requirements}.
{detail}</source>
      <translation>O cálculo de teste falhou em {python}. É necessário o Python 3.11 a 3.14, com os pacotes listados em {requirements}.
{detail}</translation>
    </message>
    <message>
      <source>Install a C compiler, and press Install again: on a Mac, run {command}.</source>
      <translation>Instale um compilador de C e clique de novo em Instalar: num Mac, execute {command}.</translation>
    </message>
    <message>
      <source>This Python has no pip, and none could be fetched. Install offline, with pip's wheel.</source>
      <translation>Este Python não tem o pip, e não foi possível obtê-lo. Instale offline, com o wheel do pip.</translation>
    </message>
    <message>
      <source>Add the wheel of {package} for this system and Python to the folder.</source>
      <translation>Adicione à pasta o wheel de {package} para este sistema e este Python.</translation>
    </message>
    <message>
      <source>Install macOS 15 or later, as {package} is not built for this one.</source>
      <translation>Instale o macOS 15 ou posterior, pois {package} não está compilado para este.</translation>
    </message>
    <message>
      <source>Install Python 3.13 for x86-64, as {package} is not built for this one.</source>
      <translation>Instale o Python 3.13 para x86-64, pois {package} não está compilado para este.</translation>
    </message>
    <message>
      <source>The set-up failed. Check the internet connection and the free disk space.</source>
      <translation>A configuração falhou. Verifique o acesso à internet e o espaço livre em disco.</translation>
    </message>
    <message>
      <source>Installing the packages</source>
      <translation>Instalando os pacotes</translation>
    </message>
    <message>
      <source>Downloading {package}</source>
      <translation>Baixando {package}</translation>
    </message>
    <message>
      <source>Set up the Standpipe engine</source>
      <translation>Configurar o motor do Standpipe</translation>
    </message>
    <message>
      <source>Install</source>
      <translation>Instalar</translation>
    </message>
    <message>
      <source>Other ways</source>
      <translation>Outras formas</translation>
    </message>
    <message>
      <source>Install offline, from a folder of wheels…</source>
      <translation>Instalar offline, de uma pasta de wheels…</translation>
    </message>
    <message>
      <source>Use my own Python…</source>
      <translation>Usar o meu Python…</translation>
    </message>
    <message>
      <source>Remove the engine</source>
      <translation>Remover o motor</translation>
    </message>
    <message>
      <source>Close</source>
      <translation>Fechar</translation>
    </message>
    <message>
      <source>Choose the python program of your environment</source>
      <translation>Escolha o executável python do seu ambiente</translation>
    </message>
    <message>
      <source>Repair</source>
      <translation>Reparar</translation>
    </message>
    <message>
      <source>The engine is ready.</source>
      <translation>O motor está pronto.</translation>
    </message>
    <message>
      <source>Folder of wheels, to install offline</source>
      <translation>Pasta de wheels, para instalar offline</translation>
    </message>
    <message>
      <source>The engine is ready: it passed a test solve.</source>
      <translation>O motor está pronto: passou no cálculo de teste.</translation>
    </message>
    <message>
      <source>Standpipe does its sums outside QGIS, in a Python environment of its own. Installing it needs the internet, a minute or two, and about 700 MB in {folder}.</source>
      <translation>O Standpipe faz os cálculos fora do QGIS, em um ambiente Python próprio. A instalação requer internet, um ou dois minutos e cerca de 700 MB em {folder}.</translation>
    </message>
    <message>
      <source>The engine's Python is gone, as after an update of QGIS. Install it again.</source>
      <translation>O Python do motor já não existe, como após atualizar o QGIS. Instale-o de novo.</translation>
    </message>
    <message>
      <source>The engine is incomplete, or from another release. Install it again.</source>
      <translation>O motor está incompleto ou é de outra versão. Instale-o de novo.</translation>
    </message>
    <message>
      <source>The engine is not installed.</source>
      <translation>O motor não está instalado.</translation>
    </message>
    <message>
      <source>The engine was not set up.</source>
      <translation>O motor não foi configurado.</translation>
    </message>
    <message>
      <source>Compared pipes</source>
      <translation>Tubos comparados</translation>
    </message>
    <message>
      <source>Compared tanks</source>
      <translation>Reservatórios comparados</translation>
    </message>
    <message>
      <source>The same</source>
      <translation>Igual</translation>
    </message>
    <message>
      <source>Larger in {run}</source>
      <translation>Maior em {run}</translation>
    </message>
    <message>
      <source>{title} (so far)</source>
      <translation>{title} (até agora)</translation>
    </message>
    <message>
      <source>Problems to mend</source>
      <translation>Problemas a corrigir</translation>
    </message>
    <message>
      <source>{title} (indicative prices)</source>
      <translation>{title} (preços indicativos)</translation>
    </message>
    <message>
      <source>%1: speed %2, %3 L/s</source>
      <translation>%1: rotação %2, %3 L/s</translation>
    </message>
    <message>
      <source>Cheaper than before</source>
      <translation>Mais barato que antes</translation>
    </message>
    <message>
      <source>Dearer than before</source>
      <translation>Mais caro que antes</translation>
    </message>
    <message>
      <source>Running</source>
      <translation>Ligada</translation>
    </message>
    <message>
      <source>Off</source>
      <translation>Desligada</translation>
    </message>
    <message>
      <source>Pumped</source>
      <translation>Por bombeamento</translation>
    </message>
    <message>
      <source>By gravity</source>
      <translation>Por gravidade</translation>
    </message>
    <message>
      <source>Of this segment</source>
      <translation>Deste setor</translation>
    </message>
    <message>
      <source>Of other segments</source>
      <translation>De outros setores</translation>
    </message>
    <message>
      <source>Left alone</source>
      <translation>Sem alteração</translation>
    </message>
    <message>
      <source>This segment</source>
      <translation>Este setor</translation>
    </message>
    <message>
      <source>No flow</source>
      <translation>Sem vazão</translation>
    </message>
    <message>
      <source>Enlarged or new</source>
      <translation>Ampliado ou novo</translation>
    </message>
    <message>
      <source>As it is</source>
      <translation>Como está</translation>
    </message>
    <message>
      <source>Pumping station</source>
      <translation>Estação elevatória</translation>
    </message>
    <message>
      <source>Gravity main</source>
      <translation>Adutora por gravidade</translation>
    </message>
    <message>
      <source>Bypass or return</source>
      <translation>Desvio ou retorno</translation>
    </message>
    <message>
      <source>Chosen site</source>
      <translation>Local escolhido</translation>
    </message>
    <message>
      <source>Best site, not chosen</source>
      <translation>Melhor local, não escolhido</translation>
    </message>
    <message>
      <source>Best site so far</source>
      <translation>Melhor local até agora</translation>
    </message>
    <message>
      <source>On the terrain</source>
      <translation>No terreno</translation>
    </message>
    <message>
      <source>Your own site</source>
      <translation>Local próprio</translation>
    </message>
    <message>
      <source>Estimated</source>
      <translation>Estimado</translation>
    </message>
    <message>
      <source>Cannot work</source>
      <translation>Inviável</translation>
    </message>
    <message>
      <source>%1, retired</source>
      <translation>%1, desativado</translation>
    </message>
    <message>
      <source>Retired tank or pump</source>
      <translation>Reservatório ou bomba desativados</translation>
    </message>
    <message>
      <source>Error or missed limit</source>
      <translation>Erro ou limite violado</translation>
    </message>
    <message>
      <source>Warning</source>
      <translation>Aviso</translation>
    </message>
    <message>
      <source>Missed before too</source>
      <translation>Já não era cumprido</translation>
    </message>
    <message>
      <source>Repair or note</source>
      <translation>Correção ou nota</translation>
    </message>
    <message>
      <source>tower {tower_m:.1f} m</source>
      <translation>torre de {tower_m:.1f} m</translation>
    </message>
    <message>
      <source>Layer {layer} is filtered. Only the features that it shows are used.</source>
      <translation>A camada {layer} está filtrada. Só são usadas as feições que ela mostra.</translation>
    </message>
    <message>
      <source>Layer {layer} has unsaved edits. They are used.</source>
      <translation>A camada {layer} tem edições não salvas. Elas são consideradas.</translation>
    </message>
    <message>
      <source>The layer for {role} is no longer in the project, so none is used.</source>
      <translation>A camada de {role} não está mais no projeto, por isso nenhuma é usada.</translation>
    </message>
    <message>
      <source>Not taken from the network's own study: {settings}. Set them if they apply.</source>
      <translation>Não foi tomado do estudo da própria rede: {settings}. Defina-os se forem aplicáveis.</translation>
    </message>
    <message>
      <source>There is no layer for: {role}. Choose one under Network.</source>
      <translation>Não há camada para: {role}. Escolha uma em Rede.</translation>
    </message>
    <message>
      <source>The data of layer {layer} cannot be found. Repair its data source.</source>
      <translation>Os dados da camada {layer} não foram encontrados. Repare a fonte de dados.</translation>
    </message>
    <message>
      <source>The layer for “{setting}” cannot be found. Choose another, or none, under Settings.</source>
      <translation>A camada de “{setting}” não foi encontrada. Escolha outra, ou nenhuma, em Parâmetros.</translation>
    </message>
    <message>
      <source>The study in {file} cannot be read. Correct it, or remove it.</source>
      <translation>Não é possível ler o estudo de {file}. Corrija-o ou remova-o.</translation>
    </message>
    <message>
      <source>Add to the map</source>
      <translation>Adicionar ao mapa</translation>
    </message>
    <message>
      <source>Give the network as layers, or as an .inp file or GeoPackage. Pipes alone will do, with a source, a terrain model and customers. Fields and units are guessed, and the guess is in the log. Tables that you do not choose, such as patterns, are taken from beside the pipes. Your layers are never changed.</source>
      <translation>Forneça a rede como camadas, arquivo .inp ou GeoPackage. Bastam os tubos, com uma fonte, um modelo do terreno e os consumidores. Os campos e as unidades são deduzidos, e a dedução aparece no log. As tabelas que não escolher, como os padrões, são lidas do mesmo local que os tubos. As suas camadas nunca são alteradas.</translation>
    </message>
    <message>
      <source>A setting left blank takes its value from the study file, or from the study that the network carries, or else its default.</source>
      <translation>Um ajuste em branco toma o seu valor do arquivo de estudo, ou do estudo que a rede traz, ou então o padrão.</translation>
    </message>
    <message>
      <source>The results in {folder} are in use as layers, and this run would replace them. Choose another folder, or remove those layers from the project.</source>
      <translation>Os resultados em {folder} estão em uso como camadas e seriam substituídos por este cálculo. Escolha outra pasta ou remova essas camadas do projeto.</translation>
    </message>
    <message>
      <source>Cancel stops the search and keeps the best design so far.</source>
      <translation>Cancelar interrompe a busca e mantém a melhor solução encontrada até então.</translation>
    </message>
    <message>
      <source>Study file</source>
      <translation>Arquivo de estudo</translation>
    </message>
    <message>
      <source>Results folder</source>
      <translation>Pasta de resultados</translation>
    </message>
    <message>
      <source>The answer</source>
      <translation>A resposta</translation>
    </message>
    <message>
      <source>Meets every limit</source>
      <translation>Cumpre os limites</translation>
    </message>
    <message>
      <source>The engine is not set up. Choose Plugins &gt; Standpipe &gt; Set up the engine.</source>
      <translation>O motor não está configurado. Escolha Complementos &gt; Standpipe &gt; Configurar o motor.</translation>
    </message>
    <message>
      <source>The {layer} layer cannot be written to {path}: {error}</source>
      <translation>Não é possível gravar a camada {layer} em {path}: {error}</translation>
    </message>
    <message>
      <source>Mapping of fields</source>
      <translation>Mapeamento de campos</translation>
    </message>
    <message>
      <source>As JSON, with the keys of a study file. Blank: the study file's, or a guess.</source>
      <translation>Em JSON, com as chaves de um arquivo de estudo. Em branco: o do arquivo de estudo, ou um deduzido.</translation>
    </message>
    <message>
      <source>Network file, instead of layers</source>
      <translation>Arquivo da rede, em vez de camadas</translation>
    </message>
    <message>
      <source>Choose the network's layers, or a network file.</source>
      <translation>Escolha as camadas da rede ou um arquivo de rede.</translation>
    </message>
    <message>
      <source>The {table} table is taken from {file}.</source>
      <translation>A tabela {table} é lida de {file}.</translation>
    </message>
    <message>
      <source>Networks</source>
      <translation>Redes</translation>
    </message>
    <message>
      <source>The mapping of fields is not a JSON object: {error}</source>
      <translation>O mapeamento de campos não é um objeto JSON: {error}</translation>
    </message>
    <message>
      <source>Create empty network layers</source>
      <translation>Criar camadas de rede vazias</translation>
    </message>
    <message>
      <source>Creates a GeoPackage with Standpipe's layers and fields. Draw junctions and a reservoir, then pipes and a pump with snapping on. End nodes and lengths may stay blank: they are taken from the lines.</source>
      <translation>Cria um GeoPackage com as camadas e os campos do Standpipe. Desenhe os nós e um manancial, depois os tubos e uma bomba, com a aderência ativada. Os nós das extremidades e os comprimentos podem ficar em branco: são obtidos das linhas.</translation>
    </message>
    <message>
      <source>{path} exists already, and may hold a network. Choose a new name.</source>
      <translation>{path} já existe e pode conter uma rede. Escolha outro nome.</translation>
    </message>
    <message>
      <source>New file</source>
      <translation>Novo arquivo</translation>
    </message>
    <message>
      <source>Choose a coordinate system, so that pipes have a length.</source>
      <translation>Escolha um sistema de coordenadas, para que os tubos tenham comprimento.</translation>
    </message>
    <message>
      <source>Make a web page</source>
      <translation>Gerar uma página web</translation>
    </message>
    <message>
      <source>Makes one HTML file from the results of a run, for people without QGIS. It opens offline. Of your own layers it takes only shapes, and a few names of streets.</source>
      <translation>Gera um arquivo HTML com os resultados de um cálculo, para quem não tem o QGIS. Ele abre sem conexão. Das suas camadas, leva só as formas e alguns nomes de ruas.</translation>
    </message>
    <message>
      <source>Print a report</source>
      <translation>Imprimir um relatório</translation>
    </message>
    <message>
      <source>Makes a PDF from the results of a run. If the layout is kept in the project you can edit it, and later PDFs of that run, paper and title show your edits.</source>
      <translation>Gera um PDF com os resultados de um cálculo. Se o layout for mantido no projeto, poderá editá-lo, e os próximos PDFs com o mesmo cálculo, papel e título mostrarão as suas edições.</translation>
    </message>
    <message>
      <source>Water network study</source>
      <translation>Estudo da rede de água</translation>
    </message>
    <message>
      <source>Pump schedule</source>
      <translation>Operação da bomba</translation>
    </message>
    <message>
      <source>Title</source>
      <translation>Título</translation>
    </message>
    <message>
      <source>Use the layers that are showing</source>
      <translation>Usar as camadas visíveis</translation>
    </message>
    <message>
      <source>Paper</source>
      <translation>Papel</translation>
    </message>
    <message>
      <source>Keep the layout in the project</source>
      <translation>Manter o layout no projeto</translation>
    </message>
    <message>
      <source>Sheet for the operator</source>
      <translation>Folha do operador</translation>
    </message>
    <message>
      <source>Report</source>
      <translation>Relatório</translation>
    </message>
    <message>
      <source>Name of the layout</source>
      <translation>Nome do layout</translation>
    </message>
    <message>
      <source>This run scheduled no pumps, so there is no sheet for the operator.</source>
      <translation>Este cálculo não programou nenhuma bomba, por isso não há folha do operador.</translation>
    </message>
    <message>
      <source>“{setting}” must be a raster file. Export it as a GeoTIFF.</source>
      <translation>“{setting}” deve ser um arquivo raster. Exporte-o como GeoTIFF.</translation>
    </message>
    <message>
      <source>As TOML</source>
      <translation>Em TOML</translation>
    </message>
    <message>
      <source>Set up the engine</source>
      <translation>Configurar o motor</translation>
    </message>
    <message>
      <source>Builds the Python environment in which Standpipe runs, and proves it with a test solve. Run it again to repair the environment. To use an environment of your own instead, give its python program.</source>
      <translation>Cria o ambiente Python em que o Standpipe é executado e verifica-o com um cálculo de teste. Execute de novo para reparar o ambiente. Se preferir usar um ambiente seu, indique o executável python dele.</translation>
    </message>
    <message>
      <source>My own Python</source>
      <translation>O meu Python</translation>
    </message>
    <message>
      <source>The engine's Python</source>
      <translation>Python do motor</translation>
    </message>
    <message>
      <source>All files</source>
      <translation>Todos os arquivos</translation>
    </message>
    <message>
      <source>Layer {layer}: the expression {expression} fails: {error}</source>
      <translation>Camada {layer}: a expressão {expression} falha: {error}</translation>
    </message>
    <message>
      <source>{path} cannot be written. Close it if it is open, or choose another place.</source>
      <translation>Não é possível gravar {path}. Feche o arquivo, se estiver aberto, ou escolha outro local.</translation>
    </message>
    <message>
      <source>{folder} holds no results that can be read. Put them back, or run again.</source>
      <translation>{folder} não contém resultados legíveis. Reponha-os ou calcule de novo.</translation>
    </message>
    <message>
      <source>Scenario {number}</source>
      <translation>Cenário {number}</translation>
    </message>
    <message>
      <source>Copy of {name}</source>
      <translation>Cópia de {name}</translation>
    </message>
    <message>
      <source>{ids} is merged upstream</source>
      <translation>{ids} está unido a montante</translation>
    </message>
    <message>
      <source>Split at {ids}</source>
      <translation>Divisão em {ids}</translation>
    </message>
    <message>
      <source>{ids} is left alone</source>
      <translation>{ids} fica sem alteração</translation>
    </message>
    <message>
      <source>one of {choices}</source>
      <translation>um dos valores {choices}</translation>
    </message>
    <message>
      <source>a list of any of {choices}</source>
      <translation>uma lista dentre {choices}</translation>
    </message>
    <message>
      <source>Press Save as model layers, under Network. Run on those, and apply the design there.</source>
      <translation>Clique em Salvar como camadas do modelo, em Rede. Calcule com essas camadas e aplique a solução nelas.</translation>
    </message>
    <message>
      <source>The layers that this run was made from are no longer in the project.</source>
      <translation>As camadas usadas neste cálculo já não estão no projeto.</translation>
    </message>
    <message>
      <source>Field {field} of layer {layer} cannot hold {value}. Change the field's type.</source>
      <translation>O campo {field} da camada {layer} não aceita {value}. Altere o tipo do campo.</translation>
    </message>
    <message>
      <source>Or run again with a catalogue of the sizes that you lay.</source>
      <translation>Ou calcule de novo com um catálogo dos diâmetros que você assenta.</translation>
    </message>
    <message>
      <source>This deletes from layer {layer}: {features}.</source>
      <translation>Isto exclui da camada {layer}: {features}.</translation>
    </message>
    <message>
      <source>Delete</source>
      <translation>Excluir</translation>
    </message>
    <message>
      <source>This model was built from your layers, and has parts that they have not.</source>
      <translation>Este modelo foi construído a partir das suas camadas e tem partes que elas não têm.</translation>
    </message>
    <message>
      <source>Layer</source>
      <translation>Camada</translation>
    </message>
    <message>
      <source>Feature</source>
      <translation>Feição</translation>
    </message>
    <message>
      <source>This overwrites in layer {layer}: {features}.</source>
      <translation>Isto sobrescreve na camada {layer}: {features}.</translation>
    </message>
    <message>
      <source>Write {count} {count:row|rows}</source>
      <translation>Gravar {count} {count:linha|linhas}</translation>
    </message>
    <message>
      <source>This run changes nothing.</source>
      <translation>Este cálculo não altera nada.</translation>
    </message>
    <message>
      <source>Layer {layer} is read-only. Make it editable, or work on a copy.</source>
      <translation>A camada {layer} é só de leitura. Torne-a editável ou trabalhe em uma cópia.</translation>
    </message>
    <message>
      <source>Layer {layer} is filtered. Clear its filter first.</source>
      <translation>A camada {layer} está filtrada. Limpe primeiro o filtro.</translation>
    </message>
    <message>
      <source>Layer {layer} has changed at {element} since this run, or the design is already in it. Run again first.</source>
      <translation>A camada {layer} mudou em {element} desde este cálculo, ou já contém a solução. Calcule de novo antes de aplicar.</translation>
    </message>
    <message>
      <source>Layer {layer} has no field that {field} could be written to.</source>
      <translation>A camada {layer} não tem um campo onde gravar {field}.</translation>
    </message>
    <message>
      <source>Apply the Standpipe design</source>
      <translation>Aplicar a solução do Standpipe</translation>
    </message>
    <message>
      <source>Layer {layer} refused the edits, so none were made.</source>
      <translation>A camada {layer} recusou as edições, por isso nenhuma foi feita.</translation>
    </message>
    <message>
      <source>Add: {values}</source>
      <translation>Adicionar: {values}</translation>
    </message>
    <message>
      <source>Add this layer, in {file}</source>
      <translation>Adicionar esta camada, em {file}</translation>
    </message>
    <message>
      <source>Split a network into segments</source>
      <translation>Dividir uma rede em setores</translation>
    </message>
    <message>
      <source>Cut the network at its pumping stations into segments, the areas that each one feeds, and show how they feed one another.</source>
      <translation>Corta a rede nas suas estações elevatórias em setores, as áreas que cada uma abastece, e mostra como abastecem uns aos outros.</translation>
    </message>
    <message>
      <source>Which station feeds which area?</source>
      <translation>Que estação abastece cada área?</translation>
    </message>
    <message>
      <source>Segments</source>
      <translation>Setores</translation>
    </message>
    <message>
      <source>Check a network</source>
      <translation>Verificar uma rede</translation>
    </message>
    <message>
      <source>List everything that is wrong with a network, each with its remedy.</source>
      <translation>Lista todos os problemas de uma rede, cada um com a sua correção.</translation>
    </message>
    <message>
      <source>Is anything wrong with my network?</source>
      <translation>Há algo errado na minha rede?</translation>
    </message>
    <message>
      <source>Convert between layers and EPANET</source>
      <translation>Converter entre camadas e EPANET</translation>
    </message>
    <message>
      <source>Write the network both as an EPANET .inp file and as GeoPackage layers.</source>
      <translation>Grava a rede como arquivo .inp do EPANET e como camadas GeoPackage.</translation>
    </message>
    <message>
      <source>Simulate and price a network</source>
      <translation>Simular e orçar uma rede</translation>
    </message>
    <message>
      <source>Run the network as it is, price it, and report the limits that it misses.</source>
      <translation>Simula a rede como está, calcula o seu custo e indica os limites que ela viola.</translation>
    </message>
    <message>
      <source>What does it cost as it is?</source>
      <translation>Quanto custa a rede como está?</translation>
    </message>
    <message>
      <source>Total annual expenditure</source>
      <translation>Custo anual total</translation>
    </message>
    <message>
      <source>Stress a network</source>
      <translation>Pôr uma rede à prova</translation>
    </message>
    <message>
      <source>Run a network or a design under uncertain demand, power cuts and pipe failures, and map where it gives way.</source>
      <translation>Simula uma rede ou um projeto com demanda incerta, faltas de energia e rupturas, e mapeia onde cede.</translation>
    </message>
    <message>
      <source>Where does it fail under stress?</source>
      <translation>Onde ela falha em situações difíceis?</translation>
    </message>
    <message>
      <source>Stress this result</source>
      <translation>Pôr este resultado à prova</translation>
    </message>
    <message>
      <source>Stress</source>
      <translation>Estresse</translation>
    </message>
    <message>
      <source>Run the model</source>
      <translation>Simular o modelo</translation>
    </message>
    <message>
      <source>Run the network as it is, to see its pressures, flows and levels. It is quick: nothing is priced, and no other day is tried.</source>
      <translation>Simula a rede como está, para ver suas pressões, vazões e níveis. É rápido: nada é orçado, e nenhum outro dia é testado.</translation>
    </message>
    <message>
      <source>Isolate each burst</source>
      <translation>Isolar cada rompimento</translation>
    </message>
    <message>
      <source>Shut what the valves would to repair each pipe, and show which to close and who loses water.</source>
      <translation>Fecha o que as válvulas fechariam para reparar cada tubo, e mostra quais fechar e quem fica sem água.</translation>
    </message>
    <message>
      <source>Who loses water if a pipe bursts?</source>
      <translation>Quem fica sem água num rompimento?</translation>
    </message>
    <message>
      <source>Bursts</source>
      <translation>Rompimentos</translation>
    </message>
    <message>
      <source>Compare scenarios</source>
      <translation>Comparar cenários</translation>
    </message>
    <message>
      <source>Run, price and prove your own ideas, such as a tank, a main or an estate, beside the network as it is.</source>
      <translation>Simula, orça e comprova as suas ideias, como um reservatório, uma adutora ou um loteamento, ao lado da rede como está.</translation>
    </message>
    <message>
      <source>What if I build, shut or add this?</source>
      <translation>E se eu construir, fechar ou somar isto?</translation>
    </message>
    <message>
      <source>Make a master plan</source>
      <translation>Fazer um plano diretor</translation>
    </message>
    <message>
      <source>Decide pipes, tanks, pumps and their operation together, for the day and for fires. You get several plans, from the cheapest to the safest.</source>
      <translation>Decide em conjunto tubos, reservatórios, bombas e sua operação, para o dia e para incêndios. Dá vários planos, do mais barato ao mais seguro.</translation>
    </message>
    <message>
      <source>What should a master plan build?</source>
      <translation>O que um plano diretor deve construir?</translation>
    </message>
    <message>
      <source>Designs</source>
      <translation>Projetos</translation>
    </message>
    <message>
      <source>Capital</source>
      <translation>Capital</translation>
    </message>
    <message>
      <source>Find where storage is short</source>
      <translation>Encontrar onde falta reservação</translation>
    </message>
    <message>
      <source>Map how long the water in each zone's tanks would last, and how much more it needs.</source>
      <translation>Mapeia quanto duraria a água dos reservatórios de cada zona, e de quanto mais ela precisa.</translation>
    </message>
    <message>
      <source>Where is a tank needed?</source>
      <translation>Onde falta um reservatório?</translation>
    </message>
    <message>
      <source>Storage lacking</source>
      <translation>Reservação que falta</translation>
    </message>
    <message>
      <source>Zones</source>
      <translation>Zonas</translation>
    </message>
    <message>
      <source>Find the fire flow</source>
      <translation>Calcular a vazão de incêndio</translation>
    </message>
    <message>
      <source>Find the most that each junction or hydrant can give at the peak, and whose pressure limits it.</source>
      <translation>Calcula o máximo que cada nó ou hidrante pode dar no pico, e de quem é a pressão que o limita.</translation>
    </message>
    <message>
      <source>How much water is there for a fire?</source>
      <translation>Quanta água há para um incêndio?</translation>
    </message>
    <message>
      <source>Fire flow</source>
      <translation>Vazão de incêndio</translation>
    </message>
    <message>
      <source>Least fire flow, L/s</source>
      <translation>Vazão de incêndio mínima, L/s</translation>
    </message>
    <message>
      <source>Design a pumping station</source>
      <translation>Projetar uma estação de bombeamento</translation>
    </message>
    <message>
      <source>Choose how many pumps of what size to buy and how to run them, and find what a steadier pressure would cost.</source>
      <translation>Escolhe quantas bombas comprar, de que tamanho e como operá-las, e calcula o que custaria uma pressão mais estável.</translation>
    </message>
    <message>
      <source>Which pumps should a station have?</source>
      <translation>Que bombas uma estação deve ter?</translation>
    </message>
    <message>
      <source>Largest pressure swing</source>
      <translation>Oscilação máx. de pressão</translation>
    </message>
    <message>
      <source>Price of the pumps</source>
      <translation>Preço das bombas</translation>
    </message>
    <message>
      <source>Schedule the pumps</source>
      <translation>Programar as bombas</translation>
    </message>
    <message>
      <source>Find when to run each pump for the least energy cost, as a timetable and as tank-level triggers. Nothing is built.</source>
      <translation>Procura quando ligar cada bomba com o menor custo de energia, como horário e como níveis de comando. Nada é construído.</translation>
    </message>
    <message>
      <source>When should the pumps run?</source>
      <translation>Quando as bombas devem funcionar?</translation>
    </message>
    <message>
      <source>Energy a year</source>
      <translation>Energia anual</translation>
    </message>
    <message>
      <source>Energy a day</source>
      <translation>Energia por dia</translation>
    </message>
    <message>
      <source>Site a tank</source>
      <translation>Localizar um reservatório</translation>
    </message>
    <message>
      <source>Try a tank at every junction, and rank the sites by what the network would cost a year.</source>
      <translation>Testa um reservatório em cada nó e ordena os locais pelo que a rede custaria por ano.</translation>
    </message>
    <message>
      <source>Where should a tank go?</source>
      <translation>Onde construir um reservatório?</translation>
    </message>
    <message>
      <source>Tank sites</source>
      <translation>Locais para o reservatório</translation>
    </message>
    <message>
      <source>Cost over the terrain</source>
      <translation>Custo sobre o terreno</translation>
    </message>
    <message>
      <source>Size the pipes</source>
      <translation>Dimensionar os tubos</translation>
    </message>
    <message>
      <source>Search for the cheapest pipe sizes that meet the limits. Tanks, pumps and controls stay as they are.</source>
      <translation>Busca os diâmetros mais baratos que cumprem os limites. Reservatórios, bombas e controles não mudam.</translation>
    </message>
    <message>
      <source>Which pipe sizes should I lay?</source>
      <translation>Que diâmetros devo instalar?</translation>
    </message>
    <message>
      <source>Pipes</source>
      <translation>Tubos</translation>
    </message>
    <message>
      <source>Resilience</source>
      <translation>Resiliência</translation>
    </message>
    <message>
      <source>Site a tank and refine the pipes</source>
      <translation>Localizar um reservatório e otimizar os tubos</translation>
    </message>
    <message>
      <source>Try a tank at every junction, then search for the cheapest pipe sizes at the best few sites.</source>
      <translation>Testa um reservatório em cada nó e depois procura os diâmetros de menor custo para os melhores locais.</translation>
    </message>
    <message>
      <source>Which tank and pipes should I build?</source>
      <translation>Que reservatório e tubos construir?</translation>
    </message>
    <message>
      <source>Ask it of the scenario</source>
      <translation>Perguntar sobre o cenário</translation>
    </message>
    <message>
      <source>The name of one of the scenarios. The question is then asked of the network with its edits made.</source>
      <translation>O nome de um dos cenários. A pergunta é então feita sobre a rede com as suas alterações.</translation>
    </message>
    <message>
      <source>the network as it is</source>
      <translation>a rede como está</translation>
    </message>
    <message>
      <source>text</source>
      <translation>um texto</translation>
    </message>
    <message>
      <source>Scenarios</source>
      <translation>Cenários</translation>
    </message>
    <message>
      <source>Each is a named set of edits to the network.</source>
      <translation>Cada um é um conjunto de alterações da rede, com nome.</translation>
    </message>
    <message>
      <source>a list of tables, each under a heading in double brackets</source>
      <translation>uma lista de tabelas, cada uma sob um título entre colchetes duplos</translation>
    </message>
    <message>
      <source>Lowest pressure</source>
      <translation>Pressão mínima</translation>
    </message>
    <message>
      <source>m</source>
      <translation>m</translation>
    </message>
    <message>
      <source>Holds at junctions with demand. Elsewhere pressure must stay above zero.</source>
      <translation>Aplica-se aos nós com consumo. Nos demais, a pressão deve ficar acima de zero.</translation>
    </message>
    <message>
      <source>a number from 0 to 1000</source>
      <translation>um número de 0 a 1000</translation>
    </message>
    <message>
      <source>Highest pressure</source>
      <translation>Pressão máxima</translation>
    </message>
    <message>
      <source>Holds at junctions with demand.</source>
      <translation>Vale nos nós com demanda.</translation>
    </message>
    <message>
      <source>no limit</source>
      <translation>sem limite</translation>
    </message>
    <message>
      <source>a number above 0 and at most 1000</source>
      <translation>um número maior que 0 e no máximo 1000</translation>
    </message>
    <message>
      <source>Limits by junction</source>
      <translation>Limites por nó</translation>
    </message>
    <message>
      <source>A CSV or xlsx file with the column node, and any of min_pressure_m, max_pressure_m, min_head_m and max_head_m.</source>
      <translation>Um arquivo CSV ou xlsx com a coluna node, e qualquer uma de min_pressure_m, max_pressure_m, min_head_m e max_head_m.</translation>
    </message>
    <message>
      <source>the same for all</source>
      <translation>os mesmos para todos</translation>
    </message>
    <message>
      <source>the path of a file</source>
      <translation>o caminho de um arquivo</translation>
    </message>
    <message>
      <source>Extra loadings</source>
      <translation>Cenários de demanda adicionais</translation>
    </message>
    <message>
      <source>A CSV or xlsx file with the columns loading, demand_factor, node, flow_lps and min_pressure_m. Each is laid on the peak demand.</source>
      <translation>Um arquivo CSV ou xlsx com as colunas loading, demand_factor, node, flow_lps e min_pressure_m. Cada um é aplicado sobre a demanda de pico.</translation>
    </message>
    <message>
      <source>Highest headloss</source>
      <translation>Perda de carga máxima</translation>
    </message>
    <message>
      <source>m/km</source>
      <translation>m/km</translation>
    </message>
    <message>
      <source>Holds in every pipe whose size is chosen; once you set it, in every pipe. 0 switches it off.</source>
      <translation>Vale em cada tubo cujo diâmetro é escolhido; se você o definir, em todos. 0 desativa.</translation>
    </message>
    <message>
      <source>a number, 0 or more</source>
      <translation>um número maior ou igual a 0</translation>
    </message>
    <message>
      <source>Highest velocity</source>
      <translation>Velocidade máxima</translation>
    </message>
    <message>
      <source>m/s</source>
      <translation>m/s</translation>
    </message>
    <message>
      <source>Holds in every pipe.</source>
      <translation>Aplica-se a todos os tubos.</translation>
    </message>
    <message>
      <source>a number above 0</source>
      <translation>um número maior que 0</translation>
    </message>
    <message>
      <source>Variation of pumped flow</source>
      <translation>Variação da vazão bombeada</translation>
    </message>
    <message>
      <source>share</source>
      <translation>fração</translation>
    </message>
    <message>
      <source>With a tank: the standard deviation of pumped flow, as a share of its mean. A smaller share needs more rules.</source>
      <translation>Com reservatório: o desvio padrão da vazão bombeada, como fração da média. Uma fração menor exige mais regras.</translation>
    </message>
    <message>
      <source>0.05, or 0.01 if no weeks are proved</source>
      <translation>0.05, ou 0.01 se nenhuma semana for comprovada</translation>
    </message>
    <message>
      <source>a number above 0 and at most 1</source>
      <translation>um número maior que 0 e não superior a 1</translation>
    </message>
    <message>
      <source>The range of pressure through the day at any junction with demand.</source>
      <translation>A amplitude da pressão ao longo do dia em qualquer nó com consumo.</translation>
    </message>
    <message>
      <source>Oldest water</source>
      <translation>Idade máxima da água</translation>
    </message>
    <message>
      <source>h</source>
      <translation>h</translation>
    </message>
    <message>
      <source>At any junction with demand, once the day has repeated until the age settles.</source>
      <translation>Em qualquer nó com demanda, repetido o dia até a idade se estabilizar.</translation>
    </message>
    <message>
      <source>a number above 0 and at most 720</source>
      <translation>um número maior que 0 e no máximo 720</translation>
    </message>
    <message>
      <source>Least chlorine</source>
      <translation>Cloro mínimo</translation>
    </message>
    <message>
      <source>mg/L</source>
      <translation>mg/L</translation>
    </message>
    <message>
      <source>At any junction with demand, and at the same time as the oldest water.</source>
      <translation>Em qualquer nó com demanda, e ao mesmo tempo que a água mais velha.</translation>
    </message>
    <message>
      <source>a number above 0 and at most 10</source>
      <translation>um número maior que 0 e no máximo 10</translation>
    </message>
    <message>
      <source>Most trihalomethanes</source>
      <translation>Trihalometanos máximos</translation>
    </message>
    <message>
      <source>µg/L</source>
      <translation>µg/L</translation>
    </message>
    <message>
      <source>Yield of a source</source>
      <translation>Capacidade de uma fonte</translation>
    </message>
    <message>
      <source>L/s</source>
      <translation>L/s</translation>
    </message>
    <message>
      <source>The most that each reservoir gives at any time.</source>
      <translation>O máximo que cada manancial fornece a qualquer momento.</translation>
    </message>
    <message>
      <source>Growth, sources and power</source>
      <translation>Crescimento, fontes e energia</translation>
    </message>
    <message>
      <source>Daily yield of a source</source>
      <translation>Capacidade diária de uma fonte</translation>
    </message>
    <message>
      <source>m³</source>
      <translation>m³</translation>
    </message>
    <message>
      <source>The most that each reservoir gives in a day.</source>
      <translation>O máximo que cada manancial fornece num dia.</translation>
    </message>
    <message>
      <source>Yields by source</source>
      <translation>Capacidades por fonte</translation>
    </message>
    <message>
      <source>A CSV or xlsx file with the column source, and yield_lps, daily_yield_m3 or both.</source>
      <translation>Um arquivo CSV ou xlsx com a coluna source, e yield_lps, daily_yield_m3 ou ambas.</translation>
    </message>
    <message>
      <source>Most lost in a burst</source>
      <translation>Perda máxima num rompimento</translation>
    </message>
    <message>
      <source>Of the peak demand, with any one pipe out. It is cut off, or lacks pressure.</source>
      <translation>Da demanda de pico, com um tubo qualquer fora de serviço. Fica cortada ou sem pressão.</translation>
    </message>
    <message>
      <source>Accept what is missed now</source>
      <translation>Aceitar o que hoje não se cumpre</translation>
    </message>
    <message>
      <source>Spend nothing on limits that the network misses already. Only make them no worse.</source>
      <translation>Não gastar nada com os limites que a rede já descumpre. Apenas não os piorar.</translation>
    </message>
    <message>
      <source>true or false</source>
      <translation>true ou false</translation>
    </message>
    <message>
      <source>Standard of service</source>
      <translation>Norma de serviço</translation>
    </message>
    <message>
      <source>A design must serve no worse than the network does now, on days that nobody forecast. 'rural' keeps no fire flow. 'none' proves the design day alone, as papers do.</source>
      <translation>Um projeto não deve atender pior que a rede atual, em dias que ninguém previu. 'rural' não mantém vazão de incêndio. 'none' comprova só o dia de projeto, como fazem os artigos.</translation>
    </message>
    <message>
      <source>one of utility, rural, none</source>
      <translation>um de utility, rural, none</translation>
    </message>
    <message>
      <source>Prove whole weeks</source>
      <translation>Comprovar semanas inteiras</translation>
    </message>
    <message>
      <source>A forecast week, a quiet one and a busy one, under the design's own controls.</source>
      <translation>Uma semana prevista, uma de pouco consumo e uma de muito, com os controles do próprio projeto.</translation>
    </message>
    <message>
      <source>as the standard says</source>
      <translation>conforme a norma</translation>
    </message>
    <message>
      <source>Demand in a quiet week</source>
      <translation>Demanda numa semana de pouco consumo</translation>
    </message>
    <message>
      <source>Of the forecast.</source>
      <translation>Da previsão.</translation>
    </message>
    <message>
      <source>Demand in a busy week</source>
      <translation>Demanda numa semana de muito consumo</translation>
    </message>
    <message>
      <source>a number from 1 to 3</source>
      <translation>um número de 1 a 3</translation>
    </message>
    <message>
      <source>Fire flow to keep</source>
      <translation>Vazão de incêndio a manter</translation>
    </message>
    <message>
      <source>Each junction with demand keeps the fire flow that it has, up to this. 0 keeps none.</source>
      <translation>Cada nó com demanda mantém a vazão de incêndio que tem, até esta. 0 não mantém nenhuma.</translation>
    </message>
    <message>
      <source>Smallest new pipe</source>
      <translation>Menor tubo novo</translation>
    </message>
    <message>
      <source>mm</source>
      <translation>mm</translation>
    </message>
    <message>
      <source>Unless the pipe that it replaces is smaller.</source>
      <translation>A menos que o tubo substituído seja menor.</translation>
    </message>
    <message>
      <source>Highest pressure to keep to</source>
      <translation>Pressão máxima a respeitar</translation>
    </message>
    <message>
      <source>A customer who has more now gets no more than now. 0 switches it off.</source>
      <translation>Um cliente que já tem mais não recebe mais do que agora. 0 desativa.</translation>
    </message>
    <message>
      <source>Standby pumps</source>
      <translation>Bombas de reserva</translation>
    </message>
    <message>
      <source>A station meets the day with any one of its pumps out.</source>
      <translation>Uma estação atende o dia com qualquer uma das suas bombas fora de serviço.</translation>
    </message>
    <message>
      <source>Price stations like for like</source>
      <translation>Orçar as estações em igualdade</translation>
    </message>
    <message>
      <source>Before and after, a station is its duty pumps, one standby and its drives. Otherwise each pump that is drawn has the price of a station.</source>
      <translation>Antes e depois, uma estação são as suas bombas de serviço, uma de reserva e os seus inversores. Caso contrário, cada bomba desenhada tem o preço de uma estação.</translation>
    </message>
    <message>
      <source>Sizes that can be bought</source>
      <translation>Tamanhos comerciais</translation>
    </message>
    <message>
      <source>A new tank has a round volume, height and depth; a sited one is no deeper than wide. Neither it nor its pump is below the smallest size.</source>
      <translation>Um reservatório novo tem volume, altura e profundidade redondos; um locado não é mais fundo que largo. Nem ele nem a sua bomba ficam abaixo do menor tamanho.</translation>
    </message>
    <message>
      <source>Keep storage</source>
      <translation>Manter a reservação</translation>
    </message>
    <message>
      <source>Each zone keeps the hours of storage that it has, up to its emergency and fire reserve.</source>
      <translation>Cada zona mantém as horas de reservação que tem, até a sua reserva de emergência e incêndio.</translation>
    </message>
    <message>
      <source>Keep the tanks' reserve</source>
      <translation>Manter a reserva dos reservatórios</translation>
    </message>
    <message>
      <source>A schedule draws no tank lower than the present controls do.</source>
      <translation>Uma programação não baixa nenhum reservatório mais do que os controles atuais.</translation>
    </message>
    <message>
      <source>Drawn at one junction at a time, on top of the peak demand.</source>
      <translation>Retirada em um nó de cada vez, além da demanda de pico.</translation>
    </message>
    <message>
      <source>no fire</source>
      <translation>sem incêndio</translation>
    </message>
    <message>
      <source>Lowest pressure in a fire</source>
      <translation>Pressão mínima em incêndio</translation>
    </message>
    <message>
      <source>Holds at the fire, and at every junction with demand that meets the lowest pressure without it.</source>
      <translation>Vale no incêndio e em todo nó com demanda que atende à pressão mínima sem ele.</translation>
    </message>
    <message>
      <source>Junctions with a fire</source>
      <translation>Nós com incêndio</translation>
    </message>
    <message>
      <source>On a large network, name a few: each is simulated for each design.</source>
      <translation>Em uma rede grande, indique poucos: cada um é simulado para cada projeto.</translation>
    </message>
    <message>
      <source>all with demand</source>
      <translation>todos os que têm demanda</translation>
    </message>
    <message>
      <source>a list of ids, such as ["A1", "B2"]</source>
      <translation>uma lista de ids, como ["A1", "B2"]</translation>
    </message>
    <message>
      <source>Your hydrants</source>
      <translation>Seus hidrantes</translation>
    </message>
    <message>
      <source>A layer of points. Each draws from the nearest pipe.</source>
      <translation>Uma camada de pontos. Cada um capta do tubo mais próximo.</translation>
    </message>
    <message>
      <source>Fire reserve</source>
      <translation>Reserva de incêndio</translation>
    </message>
    <message>
      <source>A new tank keeps this many hours of the fire flow, on top of its emergency storage. Unless you set this or the flow, that is at most a day's demand, or what the old tanks hold. A master plan keeps it only if you set this.</source>
      <translation>Um reservatório novo guarda estas horas de vazão de incêndio, além da sua reserva de emergência. Se você não definir este valor nem a vazão, isso é no máximo a demanda de um dia, ou o que guardam os reservatórios existentes. Um plano diretor só as guarda se você definir este valor.</translation>
    </message>
    <message>
      <source>a number from 0 to 72</source>
      <translation>um número de 0 a 72</translation>
    </message>
    <message>
      <source>Segments to merge</source>
      <translation>Setores a unir</translation>
    </message>
    <message>
      <source>Each joins the segment that feeds it most. Its pumps then stay as they are.</source>
      <translation>Cada um se une ao setor que mais o abastece. As suas bombas ficam então como estão.</translation>
    </message>
    <message>
      <source>Links to split at</source>
      <translation>Trechos onde dividir</translation>
    </message>
    <message>
      <source>Pipes or valves that together cut a segment in two.</source>
      <translation>Tubos ou válvulas que, juntos, cortam um setor em dois.</translation>
    </message>
    <message>
      <source>Segments to leave alone</source>
      <translation>Setores a não alterar</translation>
    </message>
    <message>
      <source>Nothing in them is changed, and the limits that they miss already are inherited.</source>
      <translation>Nada muda neles, e os limites que já descumprem são herdados.</translation>
    </message>
    <message>
      <source>'new' is for a plan, and prices every asset. 'upgrade' is for a built network, and prices only what is added or replaced: a pipe in the ground is free, and is never replaced by one that carries less.</source>
      <translation>'new' é para um projeto, e orça todos os ativos. 'upgrade' é para uma rede construída, e orça só o que é acrescentado ou substituído: um tubo enterrado é grátis, e nunca é trocado por um que leve menos.</translation>
    </message>
    <message>
      <source>built, unless no pipe has a size yet</source>
      <translation>construída, a menos que nenhum tubo tenha ainda diâmetro</translation>
    </message>
    <message>
      <source>'new' or 'upgrade'</source>
      <translation>'new' ou 'upgrade'</translation>
    </message>
    <message>
      <source>Currency</source>
      <translation>Moeda</translation>
    </message>
    <message>
      <source>A label only. No price is converted.</source>
      <translation>É apenas um rótulo. Nenhum preço é convertido.</translation>
    </message>
    <message>
      <source>Prices of tanks and pumps, and the loan</source>
      <translation>Preços de reservatórios e bombas; juros</translation>
    </message>
    <message>
      <source>Interest rate</source>
      <translation>Taxa de juros</translation>
    </message>
    <message>
      <source>share a year</source>
      <translation>fração por ano</translation>
    </message>
    <message>
      <source>On the loan for all the capital.</source>
      <translation>Do empréstimo para todo o investimento.</translation>
    </message>
    <message>
      <source>a number from 0 to 1</source>
      <translation>um número de 0 a 1</translation>
    </message>
    <message>
      <source>Term of the loan</source>
      <translation>Prazo do empréstimo</translation>
    </message>
    <message>
      <source>years</source>
      <translation>anos</translation>
    </message>
    <message>
      <source>Capital is repaid in this many equal yearly sums, unless its asset is given a life.</source>
      <translation>O capital é pago neste número de parcelas anuais iguais, a menos que o seu ativo tenha uma vida útil.</translation>
    </message>
    <message>
      <source>a whole number from 1 to 200</source>
      <translation>um número inteiro de 1 a 200</translation>
    </message>
    <message>
      <source>Energy price</source>
      <translation>Preço da energia</translation>
    </message>
    <message>
      <source>per kWh</source>
      <translation>por kWh</translation>
    </message>
    <message>
      <source>One price, 24 by clock hour from midnight, 168 for a week from Monday, or a CSV or xlsx file of them.</source>
      <translation>Um preço, 24 por hora desde a meia-noite, 168 para uma semana desde segunda-feira, ou um arquivo CSV ou xlsx com eles.</translation>
    </message>
    <message>
      <source>the model's tariff, else 0.15</source>
      <translation>a tarifa do modelo ou, na falta dela, 0,15</translation>
    </message>
    <message>
      <source>a number, a list of 24 or 168, or the path of a table</source>
      <translation>um número, uma lista de 24 ou 168, ou o caminho de uma tabela</translation>
    </message>
    <message>
      <source>First day of the model</source>
      <translation>Primeiro dia do modelo</translation>
    </message>
    <message>
      <source>Where the run begins in a tariff that differs by the day of the week.</source>
      <translation>Onde a simulação começa numa tarifa que muda com o dia da semana.</translation>
    </message>
    <message>
      <source>one of Monday, Tuesday, Wednesday, Thursday, Friday, Saturday, Sunday</source>
      <translation>um de Monday, Tuesday, Wednesday, Thursday, Friday, Saturday, Sunday</translation>
    </message>
    <message>
      <source>Tariffs by pump</source>
      <translation>Tarifas por bomba</translation>
    </message>
    <message>
      <source>A CSV or xlsx file with the columns pump, from_hour, to_hour and price_per_kwh. The other pumps pay the energy price.</source>
      <translation>Um arquivo CSV ou xlsx com as colunas pump, from_hour, to_hour e price_per_kwh. As outras bombas pagam o preço da energia.</translation>
    </message>
    <message>
      <source>one tariff for all</source>
      <translation>uma tarifa para todas</translation>
    </message>
    <message>
      <source>Charge on peak power</source>
      <translation>Cobrança pela potência de pico</translation>
    </message>
    <message>
      <source>per kW and day</source>
      <translation>por kW e dia</translation>
    </message>
    <message>
      <source>On the highest power of all the pumps together. Divide a monthly charge by 30.</source>
      <translation>Sobre a maior potência de todas as bombas juntas. Divida uma cobrança mensal por 30.</translation>
    </message>
    <message>
      <source>the model's, else none</source>
      <translation>a do modelo, senão nenhuma</translation>
    </message>
    <message>
      <source>Pump efficiency</source>
      <translation>Rendimento da bomba</translation>
    </message>
    <message>
      <source>From wire to water, for every pump.</source>
      <translation>Global, do conjunto motor-bomba, para todas as bombas.</translation>
    </message>
    <message>
      <source>the model's, else 0.75</source>
      <translation>o do modelo ou, na falta dele, 0,75</translation>
    </message>
    <message>
      <source>a number from 0.01 to 1</source>
      <translation>um número de 0.01 a 1</translation>
    </message>
    <message>
      <source>Best efficiency of a pump</source>
      <translation>Melhor rendimento de uma bomba</translation>
    </message>
    <message>
      <source>Efficiency then varies with flow, as a parabola from no flow to the flow at no head.</source>
      <translation>O rendimento varia então com a vazão, como uma parábola da vazão nula à vazão com altura nula.</translation>
    </message>
    <message>
      <source>as the pump efficiency says</source>
      <translation>conforme o rendimento das bombas</translation>
    </message>
    <message>
      <source>Hours when pumping is possible</source>
      <translation>Horas em que é possível bombear</translation>
    </message>
    <message>
      <source>For solar or rationed power: 8-16, or 22-6, 12-14. No pump runs at other times, and new pumps and tanks are sized for that.</source>
      <translation>Para energia solar ou racionada: 8-16, ou 22-6, 12-14. Nenhuma bomba funciona noutras horas, e as bombas e reservatórios novos são dimensionados para isso.</translation>
    </message>
    <message>
      <source>all day</source>
      <translation>o dia todo</translation>
    </message>
    <message>
      <source>Pump in cheap hours</source>
      <translation>Bombear nas horas baratas</translation>
    </message>
    <message>
      <source>A new pump with a new tank may do more of its work when energy is cheap. Both are then larger.</source>
      <translation>Uma bomba nova com um reservatório novo pode trabalhar mais quando a energia é barata. Ambos ficam então maiores.</translation>
    </message>
    <message>
      <source>Price of CO₂</source>
      <translation>Preço do CO₂</translation>
    </message>
    <message>
      <source>per tonne</source>
      <translation>por tonelada</translation>
    </message>
    <message>
      <source>Added to the yearly cost of energy.</source>
      <translation>É somado ao custo anual da energia.</translation>
    </message>
    <message>
      <source>CO₂ of the energy</source>
      <translation>CO₂ da energia</translation>
    </message>
    <message>
      <source>kg per kWh</source>
      <translation>kg por kWh</translation>
    </message>
    <message>
      <source>What the supply emits. The default is indicative.</source>
      <translation>O que o fornecimento de energia emite. O valor padrão é indicativo.</translation>
    </message>
    <message>
      <source>a number from 0 to 5</source>
      <translation>um número de 0 a 5</translation>
    </message>
    <message>
      <source>Daily demand pattern</source>
      <translation>Padrão diário de consumo</translation>
    </message>
    <message>
      <source>For every demand but losses: 24 multipliers by clock hour from midnight, a CSV or xlsx file of them, or the name of a built-in shape.</source>
      <translation>Para todo o consumo, exceto as perdas: 24 multiplicadores (um por hora, a partir da meia-noite), um arquivo CSV ou xlsx com eles ou o nome de um padrão típico incluído.</translation>
    </message>
    <message>
      <source>the model's patterns; a town's for allocated demand</source>
      <translation>os padrões do modelo; o de uma cidade para o consumo distribuído</translation>
    </message>
    <message>
      <source>a list of 24 numbers of zero or more, the path of a table, or one of town, village, workday, steady</source>
      <translation>uma lista de 24 números maiores ou iguais a zero, o caminho de uma tabela ou um dos valores town, village, workday, steady</translation>
    </message>
    <message>
      <source>Total use</source>
      <translation>Consumo total</translation>
    </message>
    <message>
      <source>The mean use of all customers, without losses. Demands are scaled to it. If there are none, it is spread by pipe length.</source>
      <translation>O consumo médio de todos os consumidores, sem as perdas. Os consumos são ajustados a este total. Se não houver nenhum, ele é distribuído pela extensão dos tubos.</translation>
    </message>
    <message>
      <source>what the layers give</source>
      <translation>o que as camadas indicam</translation>
    </message>
    <message>
      <source>People served</source>
      <translation>População atendida</translation>
    </message>
    <message>
      <source>Gives the total use where nothing else does. Otherwise it checks the demand.</source>
      <translation>Define o consumo total quando nada mais o define. Caso contrário, serve para conferir o consumo.</translation>
    </message>
    <message>
      <source>Use by one person</source>
      <translation>Consumo per capita</translation>
    </message>
    <message>
      <source>L/d</source>
      <translation>L/d</translation>
    </message>
    <message>
      <source>For people and buildings that have no metered use.</source>
      <translation>Para pessoas e edificações sem consumo medido.</translation>
    </message>
    <message>
      <source>People in a building</source>
      <translation>Pessoas por edificação</translation>
    </message>
    <message>
      <source>For a customer that has neither a use nor a number of people.</source>
      <translation>Para um consumidor que não tem consumo nem número de pessoas.</translation>
    </message>
    <message>
      <source>Losses</source>
      <translation>Perdas</translation>
    </message>
    <message>
      <source>The share of the water supplied that leaks away. It is added by pipe length, and is the same all day.</source>
      <translation>A fração da água fornecida que se perde em vazamentos. É distribuída pela extensão dos tubos e é igual durante todo o dia.</translation>
    </message>
    <message>
      <source>a number from 0 to 0.9</source>
      <translation>um número de 0 a 0.9</translation>
    </message>
    <message>
      <source>Growth of demand</source>
      <translation>Crescimento da demanda</translation>
    </message>
    <message>
      <source>The energy bill grows by this through the term of the loan. Nothing is sized for it unless there is a horizon.</source>
      <translation>A conta de energia cresce assim durante o prazo do empréstimo. Nada é dimensionado para isso, a menos que haja um horizonte.</translation>
    </message>
    <message>
      <source>a number from -0.2 to 0.2</source>
      <translation>um número de -0,2 a 0,2</translation>
    </message>
    <message>
      <source>Size for growth over</source>
      <translation>Dimensionar para o crescimento de</translation>
    </message>
    <message>
      <source>The design serves the demand that the growth gives by then.</source>
      <translation>O projeto atende a demanda que o crescimento dá até lá.</translation>
    </message>
    <message>
      <source>today's demand</source>
      <translation>a demanda atual</translation>
    </message>
    <message>
      <source>a whole number from 0 to 100</source>
      <translation>um número inteiro de 0 a 100</translation>
    </message>
    <message>
      <source>Peak-day factor</source>
      <translation>Coeficiente do dia de maior consumo</translation>
    </message>
    <message>
      <source>The design serves a day with this many times the demand. The yearly energy bill stays that of the average day.</source>
      <translation>O projeto atende um dia com tantas vezes a demanda. A conta anual de energia continua a do dia médio.</translation>
    </message>
    <message>
      <source>1</source>
      <translation>1</translation>
    </message>
    <message>
      <source>a number from 1 to 5</source>
      <translation>um número de 1 a 5</translation>
    </message>
    <message>
      <source>Demand by month</source>
      <translation>Demanda por mês</translation>
    </message>
    <message>
      <source>Each month's demand as a share of the model's own, from January. It scales the energy bill.</source>
      <translation>A demanda de cada mês como fração da do modelo, a partir de janeiro. Ela ajusta a conta de energia.</translation>
    </message>
    <message>
      <source>the same all year</source>
      <translation>igual o ano todo</translation>
    </message>
    <message>
      <source>a list of 12 numbers from 0 to 5</source>
      <translation>uma lista de 12 números de 0 a 5</translation>
    </message>
    <message>
      <source>Pipe catalogue</source>
      <translation>Catálogo de tubos</translation>
    </message>
    <message>
      <source>A CSV or xlsx file with the columns diameter_mm (internal) and cost_per_m (laid). It may have roughness and material too.</source>
      <translation>Um arquivo CSV ou xlsx com as colunas diameter_mm (interno) e cost_per_m (assentado). Pode ter também roughness e material.</translation>
    </message>
    <message>
      <source>built-in indicative prices</source>
      <translation>preços indicativos incluídos</translation>
    </message>
    <message>
      <source>Prices by pipe</source>
      <translation>Preços por tubo</translation>
    </message>
    <message>
      <source>A CSV or xlsx file with the column pipe, and factor, price_list or both, as for pipes under a main road. A parallel has the prices of the pipe beside it.</source>
      <translation>Um arquivo CSV ou xlsx com a coluna pipe, e factor, price_list ou ambas, por exemplo para tubos sob uma via principal. Um tubo paralelo tem os preços do tubo ao seu lado.</translation>
    </message>
    <message>
      <source>the catalogue's for all</source>
      <translation>os do catálogo para todos</translation>
    </message>
    <message>
      <source>Other price lists</source>
      <translation>Outras listas de preços</translation>
    </message>
    <message>
      <source>A CSV or xlsx file with the column diameter_mm, and a column of prices per metre for each price_list that pipes.prices names.</source>
      <translation>Um arquivo CSV ou xlsx com a coluna diameter_mm, e uma coluna de preços por metro para cada price_list indicada em pipes.prices.</translation>
    </message>
    <message>
      <source>Pipes to size</source>
      <translation>Tubos a dimensionar</translation>
    </message>
    <message>
      <source>The others stay as they are.</source>
      <translation>Os outros não mudam.</translation>
    </message>
    <message>
      <source>all, unless parallel pipes are asked for</source>
      <translation>todos, salvo se forem pedidos tubos paralelos</translation>
    </message>
    <message>
      <source>Which pipes?</source>
      <translation>Quais tubos?</translation>
    </message>
    <message>
      <source>Pipes to leave as they are</source>
      <translation>Tubos que não mudam</translation>
    </message>
    <message>
      <source>They are taken out of the pipes to size.</source>
      <translation>São retirados dos tubos a dimensionar.</translation>
    </message>
    <message>
      <source>Pipes that may get a parallel</source>
      <translation>Tubos que podem ser duplicados</translation>
    </message>
    <message>
      <source>Beside each, a new pipe is laid or none, whichever is cheaper.</source>
      <translation>Ao lado de cada um, assenta-se um tubo novo ou nenhum, o que for mais barato.</translation>
    </message>
    <message>
      <source>Pipes that share a size</source>
      <translation>Tubos com o mesmo diâmetro</translation>
    </message>
    <message>
      <source>All the pipes of a group get the same row of the catalogue. In a form, type A1, A2; B1, B2.</source>
      <translation>Todos os tubos de um grupo recebem a mesma linha do catálogo. Em um formulário, digite A1, A2; B1, B2.</translation>
    </message>
    <message>
      <source>a list of lists of ids, such as [["A1", "A2"], ["B1", "B2"]]</source>
      <translation>uma lista de listas de ids, como [["A1", "A2"], ["B1", "B2"]]</translation>
    </message>
    <message>
      <source>Also show dearer designs with pressure to spare</source>
      <translation>Mostrar também projetos mais caros, com folga de pressão</translation>
    </message>
    <message>
      <source>Each has the most resilience, or pressure to spare at the peak, for its cost.</source>
      <translation>Cada um tem a maior resiliência, ou folga de pressão no pico, para o seu custo.</translation>
    </message>
    <message>
      <source>Least resilience (spare pressure, 0 to 1)</source>
      <translation>Resiliência mínima (folga de pressão, de 0 a 1)</translation>
    </message>
    <message>
      <source>Return the cheapest design that has this much resilience at the peak, from 0 to 1.</source>
      <translation>Devolve o projeto mais barato que atinge esta resiliência no pico, de 0 a 1.</translation>
    </message>
    <message>
      <source>Index of resilience</source>
      <translation>Índice de resiliência</translation>
    </message>
    <message>
      <source>'todini' is the share of the spare power that reaches customers. 'prasad_park' also rewards pipes of like size at a junction, which makes loops that work.</source>
      <translation>'todini' é a fração da potência excedente que chega aos consumidores. 'prasad_park' também favorece tubos de diâmetro parecido num nó, o que dá anéis que funcionam.</translation>
    </message>
    <message>
      <source>'todini' or 'prasad_park'</source>
      <translation>'todini' ou 'prasad_park'</translation>
    </message>
    <message>
      <source>Roughness of new pipes</source>
      <translation>Rugosidade dos tubos novos</translation>
    </message>
    <message>
      <source>For every new or resized pipe whose row of the catalogue gives none, in the terms of the model's headloss formula.</source>
      <translation>Para cada tubo novo ou redimensionado cuja linha do catálogo não a indica, conforme a fórmula de perda de carga do modelo.</translation>
    </message>
    <message>
      <source>each pipe keeps its own; the riser takes the median</source>
      <translation>cada tubo mantém a sua; o tubo de subida usa a mediana</translation>
    </message>
    <message>
      <source>Life of pipes</source>
      <translation>Vida útil dos tubos</translation>
    </message>
    <message>
      <source>Their price is repaid over this many years.</source>
      <translation>O seu preço é pago neste número de anos.</translation>
    </message>
    <message>
      <source>the term of the loan</source>
      <translation>o prazo do empréstimo</translation>
    </message>
    <message>
      <source>Upkeep of pipes</source>
      <translation>Manutenção dos tubos</translation>
    </message>
    <message>
      <source>As a share of their price.</source>
      <translation>Como fração do seu preço.</translation>
    </message>
    <message>
      <source>Valve price, fixed part</source>
      <translation>Preço da válvula, parte fixa</translation>
    </message>
    <message>
      <source>What any valve costs, before the part that grows with its diameter.</source>
      <translation>O que custa qualquer válvula, sem a parte que cresce com o seu diâmetro.</translation>
    </message>
    <message>
      <source>Valve price by diameter</source>
      <translation>Preço da válvula por diâmetro</translation>
    </message>
    <message>
      <source>per mm</source>
      <translation>por mm</translation>
    </message>
    <message>
      <source>Added for each millimetre of diameter.</source>
      <translation>Acréscimo por milímetro de diâmetro.</translation>
    </message>
    <message>
      <source>Life of valves</source>
      <translation>Vida útil das válvulas</translation>
    </message>
    <message>
      <source>Upkeep of valves</source>
      <translation>Manutenção das válvulas</translation>
    </message>
    <message>
      <source>Tallest tower</source>
      <translation>Altura máx. da torre</translation>
    </message>
    <message>
      <source>From the ground to the floor of the tank. 0 allows ground tanks only.</source>
      <translation>Do terreno ao fundo do reservatório. 0 permite só reservatórios apoiados.</translation>
    </message>
    <message>
      <source>Emergency storage</source>
      <translation>Reserva de emergência</translation>
    </message>
    <message>
      <source>The tank keeps this many hours of mean demand for a power cut. A master plan keeps it only if you set this, or the lengths of outages.</source>
      <translation>O reservatório guarda este número de horas de consumo médio para uma falta de energia. Um plano diretor só as guarda se você definir este valor ou a duração das faltas.</translation>
    </message>
    <message>
      <source>a number from 0 to 720</source>
      <translation>um número de 0 a 720</translation>
    </message>
    <message>
      <source>Lengths of outages</source>
      <translation>Durações das interrupções</translation>
    </message>
    <message>
      <source>With how often each comes, they choose the emergency storage.</source>
      <translation>Com a frequência de cada uma, elas definem a reserva de emergência.</translation>
    </message>
    <message>
      <source>the emergency storage is as given</source>
      <translation>a reserva de emergência é a indicada</translation>
    </message>
    <message>
      <source>a list of numbers above 0 and at most 720</source>
      <translation>uma lista de números maiores que 0 e no máximo 720</translation>
    </message>
    <message>
      <source>How often each comes</source>
      <translation>Frequência de cada uma</translation>
    </message>
    <message>
      <source>a year</source>
      <translation>por ano</translation>
    </message>
    <message>
      <source>One figure for each length of outage.</source>
      <translation>Um valor para cada duração de interrupção.</translation>
    </message>
    <message>
      <source>a list of numbers, 0 or more</source>
      <translation>uma lista de números maiores ou iguais a 0</translation>
    </message>
    <message>
      <source>Shortages accepted</source>
      <translation>Faltas de água aceitas</translation>
    </message>
    <message>
      <source>How often an outage may outlast the emergency storage.</source>
      <translation>Com que frequência uma interrupção pode durar mais que a reserva de emergência.</translation>
    </message>
    <message>
      <source>New tanks for each station</source>
      <translation>Reservatórios novos por estação</translation>
    </message>
    <message>
      <source>The new storage of the area that a station feeds is split over this many sites.</source>
      <translation>A nova reservação da área que uma estação abastece é dividida entre este número de locais.</translation>
    </message>
    <message>
      <source>a whole number from 1 to 5</source>
      <translation>um número inteiro de 1 a 5</translation>
    </message>
    <message>
      <source>Existing tanks</source>
      <translation>Reservatórios existentes</translation>
    </message>
    <message>
      <source>'keep' never retires one. 'any' also tries a new tank in their place. With 'replace' the new tank must also cure the low pressures that theirs leave.</source>
      <translation>“manter” nunca desativa nenhum. “livre” também testa um novo no lugar deles. Com “substituir”, o novo deve ainda corrigir as pressões baixas que eles deixam.</translation>
    </message>
    <message>
      <source>kept in a built network</source>
      <translation>mantidos numa rede construída</translation>
    </message>
    <message>
      <source>one of any, keep, replace</source>
      <translation>um de any, keep, replace</translation>
    </message>
    <message>
      <source>Junctions to try</source>
      <translation>Nós a testar</translation>
    </message>
    <message>
      <source>The ids of the junctions where the tank may stand.</source>
      <translation>Os ids dos nós onde o reservatório pode ficar.</translation>
    </message>
    <message>
      <source>all</source>
      <translation>todos</translation>
    </message>
    <message>
      <source>Insist on a tank</source>
      <translation>Exigir reservatório</translation>
    </message>
    <message>
      <source>Return the design with a tank even where it does not pay.</source>
      <translation>Apresenta a solução com reservatório mesmo que ele não compense.</translation>
    </message>
    <message>
      <source>Zones that need a tank</source>
      <translation>Zonas que precisam de reservatório</translation>
    </message>
    <message>
      <source>A junction of each. A tank is sited there and nowhere else, and must bring the zone up to its full emergency and fire reserve.</source>
      <translation>Um nó de cada uma. Um reservatório é implantado ali e em nenhum outro lugar, e deve dar à zona toda a sua reserva de emergência e de incêndio.</translation>
    </message>
    <message>
      <source>Water depth</source>
      <translation>Altura de água</translation>
    </message>
    <message>
      <source>The depth of the full tank. Its diameter follows from this and its volume. Unless you set it, a small tank is shallower.</source>
      <translation>A profundidade do reservatório cheio. O diâmetro resulta dela e do volume. Se não a definir, um reservatório pequeno é mais raso.</translation>
    </message>
    <message>
      <source>a number from 0.5 to 100</source>
      <translation>um número de 0.5 a 100</translation>
    </message>
    <message>
      <source>Smallest tank</source>
      <translation>Menor reservatório</translation>
    </message>
    <message>
      <source>A new tank holds at least this much.</source>
      <translation>Um reservatório novo contém pelo menos isto.</translation>
    </message>
    <message>
      <source>10 where sizes are those that can be bought</source>
      <translation>10 se os tamanhos são comerciais</translation>
    </message>
    <message>
      <source>Room to stop the pump</source>
      <translation>Folga para parar a bomba</translation>
    </message>
    <message>
      <source>Of the depth. Under controls that react, an ordinary day leaves this much unfilled.</source>
      <translation>Da profundidade. Com controles que reagem, um dia normal deixa isto por encher.</translation>
    </message>
    <message>
      <source>a number from 0.01 to 0.5</source>
      <translation>um número de 0.01 a 0.5</translation>
    </message>
    <message>
      <source>Freeboard</source>
      <translation>Borda livre</translation>
    </message>
    <message>
      <source>Unpriced room above the full tank, so that EPANET does not shut it.</source>
      <translation>Folga não orçada acima do reservatório cheio, para que o EPANET não o feche.</translation>
    </message>
    <message>
      <source>a number from 0.05 to 5</source>
      <translation>um número de 0.05 a 5</translation>
    </message>
    <message>
      <source>Riser length</source>
      <translation>Extensão do tubo de subida</translation>
    </message>
    <message>
      <source>The pipe from the junction to the tank, priced as a pipe.</source>
      <translation>O tubo que liga o nó ao reservatório, orçado como os demais.</translation>
    </message>
    <message>
      <source>Tank price, fixed part</source>
      <translation>Preço do reservatório, parte fixa</translation>
    </message>
    <message>
      <source>A tank costs this + volume × (price by volume + price by height × tower height).</source>
      <translation>Um reservatório custa isto + volume × (preço por volume + preço por altura × altura da torre).</translation>
    </message>
    <message>
      <source>Tank price by volume</source>
      <translation>Preço do reservatório por volume</translation>
    </message>
    <message>
      <source>per m³</source>
      <translation>por m³</translation>
    </message>
    <message>
      <source>For a tank on the ground.</source>
      <translation>Para um reservatório apoiado no terreno.</translation>
    </message>
    <message>
      <source>Tank price by height</source>
      <translation>Preço do reservatório por altura</translation>
    </message>
    <message>
      <source>per m³ and m</source>
      <translation>por m³ e m</translation>
    </message>
    <message>
      <source>Added for each metre of tower.</source>
      <translation>Acréscimo por metro de torre.</translation>
    </message>
    <message>
      <source>Life of tanks</source>
      <translation>Vida útil dos reservatórios</translation>
    </message>
    <message>
      <source>Upkeep of tanks</source>
      <translation>Manutenção dos reservatórios</translation>
    </message>
    <message>
      <source>Where a tank may stand</source>
      <translation>Onde pode haver reservatório</translation>
    </message>
    <message>
      <source>A layer of polygons.</source>
      <translation>Uma camada de polígonos.</translation>
    </message>
    <message>
      <source>anywhere</source>
      <translation>em qualquer lugar</translation>
    </message>
    <message>
      <source>Where a tank may not stand</source>
      <translation>Onde não pode haver reservatório</translation>
    </message>
    <message>
      <source>nowhere</source>
      <translation>em nenhum lugar</translation>
    </message>
    <message>
      <source>Steepest ground</source>
      <translation>Declividade máxima</translation>
    </message>
    <message>
      <source>Rise over run, from the terrain model.</source>
      <translation>Desnível sobre distância, segundo o modelo do terreno.</translation>
    </message>
    <message>
      <source>Land price</source>
      <translation>Preço do terreno</translation>
    </message>
    <message>
      <source>per m²</source>
      <translation>por m²</translation>
    </message>
    <message>
      <source>Where no parcel or raster gives one. It counts in the price of the tank.</source>
      <translation>Onde nenhum lote nem raster o fornece. Entra no preço do reservatório.</translation>
    </message>
    <message>
      <source>Parcels with prices</source>
      <translation>Lotes com preços</translation>
    </message>
    <message>
      <source>A layer of polygons, each with a price per m².</source>
      <translation>Uma camada de polígonos, cada um com um preço por m².</translation>
    </message>
    <message>
      <source>Field of the parcels' price</source>
      <translation>Campo do preço dos lotes</translation>
    </message>
    <message>
      <source>It holds the price per m².</source>
      <translation>Contém o preço por m².</translation>
    </message>
    <message>
      <source>the one that is named like a price</source>
      <translation>o que tem nome de preço</translation>
    </message>
    <message>
      <source>Raster of land prices</source>
      <translation>Raster de preços do terreno</translation>
    </message>
    <message>
      <source>Prices per m², for places that are in no parcel.</source>
      <translation>Preços por m², para os lugares que não estão em nenhum lote.</translation>
    </message>
    <message>
      <source>Ground round a tank</source>
      <translation>Margem ao redor do reservatório</translation>
    </message>
    <message>
      <source>The plot is a square that leaves this much on each side.</source>
      <translation>O lote é um quadrado que deixa esta margem de cada lado.</translation>
    </message>
    <message>
      <source>Terrain for sites</source>
      <translation>Terreno para os locais</translation>
    </message>
    <message>
      <source>With it, places away from the junctions are tried too, each with its own main.</source>
      <translation>Com ele, também são testados lugares afastados dos nós, cada um com a sua adutora.</translation>
    </message>
    <message>
      <source>the terrain model of the layers, if any</source>
      <translation>o modelo do terreno das camadas, se houver</translation>
    </message>
    <message>
      <source>Longest connecting main</source>
      <translation>Adutora de ligação mais longa</translation>
    </message>
    <message>
      <source>How far from a junction a place on the terrain may be. 0 tries none.</source>
      <translation>A que distância de um nó pode estar um lugar do terreno. Com 0, nenhum é testado.</translation>
    </message>
    <message>
      <source>a number from 0 to 20000</source>
      <translation>um número de 0 a 20000</translation>
    </message>
    <message>
      <source>Spacing of places</source>
      <translation>Espaçamento dos lugares</translation>
    </message>
    <message>
      <source>The cell size of the map of cost.</source>
      <translation>O tamanho da célula do mapa de custos.</translation>
    </message>
    <message>
      <source>the terrain model's, or coarser for a large network</source>
      <translation>o do modelo do terreno, ou maior em uma rede grande</translation>
    </message>
    <message>
      <source>a number from 1 to 5000</source>
      <translation>um número de 1 a 5000</translation>
    </message>
    <message>
      <source>Your own sites</source>
      <translation>Os seus próprios locais</translation>
    </message>
    <message>
      <source>A layer of points. Each is tried with a main to the junction that suits it best.</source>
      <translation>Uma camada de pontos. Cada um é testado com uma adutora até o nó que mais lhe convém.</translation>
    </message>
    <message>
      <source>Rankings to compare</source>
      <translation>Classificações a comparar</translation>
    </message>
    <message>
      <source>The sites are ranked again this many times, over the ranges below. 0 switches it off.</source>
      <translation>Os locais são reclassificados este número de vezes, nas faixas abaixo. 0 desativa.</translation>
    </message>
    <message>
      <source>a whole number from 0 to 100000</source>
      <translation>um número inteiro de 0 a 100000</translation>
    </message>
    <message>
      <source>Range of energy price</source>
      <translation>Faixa do preço da energia</translation>
    </message>
    <message>
      <source>The lowest and highest, as multiples of the study's.</source>
      <translation>O mínimo e o máximo, como múltiplos do valor do estudo.</translation>
    </message>
    <message>
      <source>a list of 2 numbers from 0 to 100</source>
      <translation>uma lista de 2 números de 0 a 100</translation>
    </message>
    <message>
      <source>Range of interest</source>
      <translation>Faixa dos juros</translation>
    </message>
    <message>
      <source>Range of tank price</source>
      <translation>Faixa do preço do reservatório</translation>
    </message>
    <message>
      <source>Range of demand</source>
      <translation>Faixa da demanda</translation>
    </message>
    <message>
      <source>a list of 2 numbers above 0 and at most 10</source>
      <translation>uma lista de 2 números maiores que 0 e no máximo 10</translation>
    </message>
    <message>
      <source>Existing pumps</source>
      <translation>Bombas existentes</translation>
    </message>
    <message>
      <source>'keep' never retires one: a new pump stands beside the old, and comes only with a new tank or to meet a limit. 'any' also tries new pumps in their place.</source>
      <translation>'keep' nunca retira nenhuma: uma bomba nova fica ao lado da antiga, e só vem com um reservatório novo ou para cumprir um limite. 'any' testa também bombas novas no seu lugar.</translation>
    </message>
    <message>
      <source>'any' or 'keep'</source>
      <translation>'any' ou 'keep'</translation>
    </message>
    <message>
      <source>Smallest pump</source>
      <translation>Menor bomba</translation>
    </message>
    <message>
      <source>Where less is drawn, it fills its tank in fewer hours.</source>
      <translation>Onde se consome menos, enche o seu reservatório em menos horas.</translation>
    </message>
    <message>
      <source>0.5 where sizes are those that can be bought</source>
      <translation>0.5 se os tamanhos são comerciais</translation>
    </message>
    <message>
      <source>Spare flow of a new pump</source>
      <translation>Vazão de folga de uma bomba nova</translation>
    </message>
    <message>
      <source>At full speed it gives this much more than a busy week draws, to refill its tank.</source>
      <translation>À velocidade máxima fornece isto a mais do que gasta uma semana de muito consumo, para reencher o reservatório.</translation>
    </message>
    <message>
      <source>a number from 0 to 2</source>
      <translation>um número de 0 a 2</translation>
    </message>
    <message>
      <source>Pump price, factor</source>
      <translation>Preço da bomba, fator</translation>
    </message>
    <message>
      <source>A pumping station costs this × (spare capacity × duty flow in m³/h) ^ exponent. Like for like, that buys one duty pump and its standby.</source>
      <translation>Uma estação de bombeamento custa isto × (capacidade de reserva × vazão nominal em m³/h) ^ expoente. Em igualdade, isso compra uma bomba de serviço e a sua reserva.</translation>
    </message>
    <message>
      <source>Pump price, spare capacity</source>
      <translation>Preço da bomba, folga</translation>
    </message>
    <message>
      <source>Installed capacity over duty flow.</source>
      <translation>Capacidade instalada dividida pela vazão de projeto.</translation>
    </message>
    <message>
      <source>a number above 0 and at most 100</source>
      <translation>um número maior que 0 e não superior a 100</translation>
    </message>
    <message>
      <source>Pump price, exponent</source>
      <translation>Preço da bomba, expoente</translation>
    </message>
    <message>
      <source>Below 1, a larger station is cheaper for each m³/h.</source>
      <translation>Abaixo de 1, uma estação maior é mais barata por m³/h.</translation>
    </message>
    <message>
      <source>a number above 0 and at most 3</source>
      <translation>um número maior que 0 e não superior a 3</translation>
    </message>
    <message>
      <source>Pump price, exponent of the head</source>
      <translation>Preço da bomba, expoente da altura</translation>
    </message>
    <message>
      <source>The price is multiplied by (duty head / 50 m) to this power.</source>
      <translation>O preço é multiplicado por (altura nominal / 50 m) elevado a esta potência.</translation>
    </message>
    <message>
      <source>0.4 like for like, else 0</source>
      <translation>0.4 em igualdade, senão 0</translation>
    </message>
    <message>
      <source>a number from 0 to 3</source>
      <translation>um número de 0 a 3</translation>
    </message>
    <message>
      <source>Life of pumps</source>
      <translation>Vida útil das bombas</translation>
    </message>
    <message>
      <source>Upkeep of pumps</source>
      <translation>Manutenção das bombas</translation>
    </message>
    <message>
      <source>For an .inp file, or layers that have none; such as EPSG:32633.</source>
      <translation>Para um arquivo .inp ou camadas sem sistema de coordenadas; por exemplo, EPSG:32633.</translation>
    </message>
    <message>
      <source>the layers' own</source>
      <translation>o das camadas</translation>
    </message>
    <message>
      <source>Snapping distance</source>
      <translation>Distância de aderência</translation>
    </message>
    <message>
      <source>A line's end with no node named joins a node or a pipe within this distance.</source>
      <translation>A extremidade de uma linha sem nó indicado é ligada a um nó ou a um tubo dentro desta distância.</translation>
    </message>
    <message>
      <source>Units of the layers</source>
      <translation>Unidades das camadas</translation>
    </message>
    <message>
      <source>For fields that do not name their unit: an EPANET flow unit, with the lengths and diameters that go with it, or SI.</source>
      <translation>Para os campos que não indicam a unidade: uma unidade de vazão do EPANET, com os comprimentos e diâmetros correspondentes, ou SI.</translation>
    </message>
    <message>
      <source>guessed</source>
      <translation>deduzidas</translation>
    </message>
    <message>
      <source>one of LPS, LPM, MLD, CMH, CMD, CMS, GPM, CFS, MGD, IMGD, AFD, SI</source>
      <translation>um dos valores LPS, LPM, MLD, CMH, CMD, CMS, GPM, CFS, MGD, IMGD, AFD, SI</translation>
    </message>
    <message>
      <source>Headloss formula</source>
      <translation>Fórmula de perda de carga</translation>
    </message>
    <message>
      <source>What roughness means: Hazen-Williams, Darcy-Weisbach or Chezy-Manning.</source>
      <translation>Define o significado da rugosidade: Hazen-Williams, Darcy-Weisbach ou Chezy-Manning.</translation>
    </message>
    <message>
      <source>the layers' own, else H-W</source>
      <translation>a das camadas ou, na falta dela, H-W</translation>
    </message>
    <message>
      <source>one of H-W, D-W, C-M</source>
      <translation>um dos valores H-W, D-W, C-M</translation>
    </message>
    <message>
      <source>EPANET file for missing tables</source>
      <translation>Arquivo EPANET complementar</translation>
    </message>
    <message>
      <source>It gives the patterns, curves, controls and options that the layers lack.</source>
      <translation>Fornece os padrões, curvas, controles e opções que faltam nas camadas.</translation>
    </message>
    <message>
      <source>Ignore the network's own study</source>
      <translation>Ignorar o estudo da própria rede</translation>
    </message>
    <message>
      <source>A result or an example carries a study, which gives the settings that yours does not.</source>
      <translation>Um resultado ou um exemplo traz um estudo, que dá os ajustes que o seu não dá.</translation>
    </message>
    <message>
      <source>Add missing junctions</source>
      <translation>Criar os nós que faltam</translation>
    </message>
    <message>
      <source>Make one wherever a pipe ends off a node. With no junction layer, that is always done.</source>
      <translation>Cria um nó onde um tubo termina fora de um nó. Sem camada de nós, isso é sempre feito.</translation>
    </message>
    <message>
      <source>Leave out parts with no source</source>
      <translation>Deixar de fora as partes sem fonte</translation>
    </message>
    <message>
      <source>Parts that no link joins to a source are left out with their demand, and the result says so. Otherwise the network is refused.</source>
      <translation>As partes que nenhum trecho liga a uma fonte ficam de fora com a sua demanda, e o resultado informa isso. Caso contrário, a rede é recusada.</translation>
    </message>
    <message>
      <source>Terrain model</source>
      <translation>Modelo do terreno</translation>
    </message>
    <message>
      <source>A raster that gives every blank elevation.</source>
      <translation>Um raster que fornece todas as cotas em branco.</translation>
    </message>
    <message>
      <source>a raster in the network's folder that is named like one</source>
      <translation>um raster na pasta da rede cujo nome o indique</translation>
    </message>
    <message>
      <source>Unit of terrain heights</source>
      <translation>Unidade das cotas do terreno</translation>
    </message>
    <message>
      <source>Of the terrain model, and of lines and points drawn with a Z.</source>
      <translation>Do modelo do terreno e das linhas e pontos desenhados com Z.</translation>
    </message>
    <message>
      <source>its own, else metres</source>
      <translation>a própria; senão, metros</translation>
    </message>
    <message>
      <source>'m' or 'ft'</source>
      <translation>'m' ou 'ft'</translation>
    </message>
    <message>
      <source>Assumed elevation</source>
      <translation>Cota adotada</translation>
    </message>
    <message>
      <source>For junctions that get none in any other way.</source>
      <translation>Para os nós que não recebem cota de nenhuma outra forma.</translation>
    </message>
    <message>
      <source>a number from -500 to 9000</source>
      <translation>um número de -500 a 9000</translation>
    </message>
    <message>
      <source>Assumed diameter</source>
      <translation>Diâmetro adotado</translation>
    </message>
    <message>
      <source>For pipes that have none.</source>
      <translation>Para os tubos sem diâmetro.</translation>
    </message>
    <message>
      <source>Assumed roughness</source>
      <translation>Rugosidade adotada</translation>
    </message>
    <message>
      <source>For pipes that have neither a roughness nor a known material.</source>
      <translation>Para os tubos que não têm rugosidade nem material conhecido.</translation>
    </message>
    <message>
      <source>that of a middling old pipe</source>
      <translation>a de um tubo usado, em estado médio</translation>
    </message>
    <message>
      <source>Year of the study</source>
      <translation>Ano do estudo</translation>
    </message>
    <message>
      <source>A pipe's age is counted up to it.</source>
      <translation>A idade dos tubos é contada até esse ano.</translation>
    </message>
    <message>
      <source>this year</source>
      <translation>o ano atual</translation>
    </message>
    <message>
      <source>a whole number from 1900 to 2200</source>
      <translation>um número inteiro de 1900 a 2200</translation>
    </message>
    <message>
      <source>Units shown</source>
      <translation>Unidades exibidas</translation>
    </message>
    <message>
      <source>In the dock, the maps, the workbook, the report and the terminal. Study files, result fields and summary.json stay metric.</source>
      <translation>No painel, nos mapas, na planilha, no relatório e no terminal. Os arquivos de estudo, os campos de resultados e summary.json continuam em unidades métricas.</translation>
    </message>
    <message>
      <source>'metric' or 'us'</source>
      <translation>'metric' ou 'us'</translation>
    </message>
    <message>
      <source>Search time</source>
      <translation>Tempo de busca</translation>
    </message>
    <message>
      <source>s</source>
      <translation>s</translation>
    </message>
    <message>
      <source>From the start of the command. The last proof and the files may take 15 s more. If you set no budget, the search ends sooner once it stops gaining.</source>
      <translation>Desde o início do comando. A última comprovação e os arquivos podem levar mais 15 s. Se você não definir nenhum limite, a busca termina antes quando deixa de melhorar.</translation>
    </message>
    <message>
      <source>30, and more for a large network; none if the designs to try are limited</source>
      <translation>30, e mais numa rede grande; sem limite se as soluções a testar forem limitadas</translation>
    </message>
    <message>
      <source>Designs to try</source>
      <translation>Soluções a testar</translation>
    </message>
    <message>
      <source>With this and no search time, a seed gives the same design at any number of workers.</source>
      <translation>Com este valor e sem tempo de busca, uma semente dá a mesma solução com qualquer número de processos.</translation>
    </message>
    <message>
      <source>a whole number, 1 or more</source>
      <translation>um número inteiro maior ou igual a 1</translation>
    </message>
    <message>
      <source>Sites to refine</source>
      <translation>Locais a otimizar</translation>
    </message>
    <message>
      <source>How many of the best sites the search starts from.</source>
      <translation>Quantos dos melhores locais servem de ponto de partida para a busca.</translation>
    </message>
    <message>
      <source>a whole number from 1 to 100</source>
      <translation>um número inteiro de 1 a 100</translation>
    </message>
    <message>
      <source>Design every site in full</source>
      <translation>Projetar todos os locais</translation>
    </message>
    <message>
      <source>Otherwise, from 500 junctions up, sites that are unlikely to win only get an estimate.</source>
      <translation>Senão, a partir de 500 nós, os locais com poucas chances são só estimados.</translation>
    </message>
    <message>
      <source>Seed</source>
      <translation>Semente</translation>
    </message>
    <message>
      <source>Starts the search's random numbers.</source>
      <translation>Inicializa os números aleatórios da busca.</translation>
    </message>
    <message>
      <source>a whole number, 0 or more</source>
      <translation>um número inteiro maior ou igual a 0</translation>
    </message>
    <message>
      <source>Processor cores</source>
      <translation>Núcleos do processador</translation>
    </message>
    <message>
      <source>The cores that evaluate and prove designs.</source>
      <translation>Os núcleos que avaliam e comprovam as soluções.</translation>
    </message>
    <message>
      <source>all cores</source>
      <translation>todos os núcleos</translation>
    </message>
    <message>
      <source>a whole number from 1 to 1024</source>
      <translation>um número inteiro de 1 a 1024</translation>
    </message>
    <message>
      <source>Dask scheduler</source>
      <translation>Escalonador do Dask</translation>
    </message>
    <message>
      <source>The address of a cluster that you trust, such as tcp://host:8786. It then does the workers' job.</source>
      <translation>O endereço de um cluster de confiança, como tcp://host:8786. Ele faz então o trabalho dos processos.</translation>
    </message>
    <message>
      <source>local processes</source>
      <translation>processos locais</translation>
    </message>
    <message>
      <source>Checkpoint file</source>
      <translation>Arquivo de retomada</translation>
    </message>
    <message>
      <source>The search saves itself there, and resumes from there if it was killed or stopped.</source>
      <translation>A busca é salva ali, e continua dali se foi interrompida ou parada.</translation>
    </message>
    <message>
      <source>a hidden file in the results folder</source>
      <translation>um arquivo oculto na pasta de resultados</translation>
    </message>
    <message>
      <source>Schedule the design</source>
      <translation>Programar o projeto</translation>
    </message>
    <message>
      <source>End by scheduling the design's pumps, in a quarter of the search.</source>
      <translation>Termina programando as bombas do projeto, em um quarto da busca.</translation>
    </message>
    <message>
      <source>Most starts</source>
      <translation>Máximo de partidas</translation>
    </message>
    <message>
      <source>a pump and day</source>
      <translation>por bomba e dia</translation>
    </message>
    <message>
      <source>A start is any change from no flow to flow. The end of the run is joined to its beginning.</source>
      <translation>Uma partida é toda passagem de vazão nula a vazão. O fim da simulação une-se ao seu início.</translation>
    </message>
    <message>
      <source>Form of the controls</source>
      <translation>Forma dos controles</translation>
    </message>
    <message>
      <source>Both forms are priced. This one is written to the model.</source>
      <translation>As duas formas são orçadas. Esta é gravada no modelo.</translation>
    </message>
    <message>
      <source>'timetable' or 'triggers'</source>
      <translation>'timetable' ou 'triggers'</translation>
    </message>
    <message>
      <source>Pumps to schedule</source>
      <translation>Bombas a programar</translation>
    </message>
    <message>
      <source>The others keep their controls.</source>
      <translation>As outras mantêm seus controles.</translation>
    </message>
    <message>
      <source>Links to schedule</source>
      <translation>Trechos a programar</translation>
    </message>
    <message>
      <source>Valves or pipes to open and shut too, in place of their controls.</source>
      <translation>Válvulas ou tubos que também são abertos e fechados, em lugar de seus controles.</translation>
    </message>
    <message>
      <source>Step of the timetable</source>
      <translation>Passo do horário</translation>
    </message>
    <message>
      <source>minutes</source>
      <translation>minutos</translation>
    </message>
    <message>
      <source>A timetable switches only at multiples of this from the start of the run, such as 60 for the hour. It must divide a day.</source>
      <translation>Um horário só manobra em múltiplos deste valor desde o início da simulação, como 60 para cada hora. Deve ser divisor de um dia.</translation>
    </message>
    <message>
      <source>a whole number from 1 to 1440</source>
      <translation>um número inteiro de 1 a 1440</translation>
    </message>
    <message>
      <source>Shortest run</source>
      <translation>Operação mais curta</translation>
    </message>
    <message>
      <source>A pump that starts runs for at least this long. If it is not set, the schedule command aims at 30 under a standard.</source>
      <translation>Uma bomba que parte funciona pelo menos este tempo. Se não for definido, o comando schedule busca 30 sob um padrão.</translation>
    </message>
    <message>
      <source>a whole number from 0 to 1440</source>
      <translation>um número inteiro de 0 a 1440</translation>
    </message>
    <message>
      <source>Shortest rest</source>
      <translation>Parada mais curta</translation>
    </message>
    <message>
      <source>A pump that stops rests for at least this long. If it is not set, the schedule command aims at 30 under a standard.</source>
      <translation>Uma bomba que para descansa pelo menos este tempo. Se não for definido, o comando schedule busca 30 sob um padrão.</translation>
    </message>
    <message>
      <source>Hours with no pumping</source>
      <translation>Horas sem bombeamento</translation>
    </message>
    <message>
      <source>By the clock. 17, 18 keeps every pump off from 17:00 to 19:00.</source>
      <translation>Pelo relógio. 17, 18 mantém todas as bombas desligadas das 17:00 às 19:00.</translation>
    </message>
    <message>
      <source>a list of numbers from 0 to 23</source>
      <translation>uma lista de números de 0 a 23</translation>
    </message>
    <message>
      <source>Reserve in each tank</source>
      <translation>Reserva em cada reservatório</translation>
    </message>
    <message>
      <source>The share of its depth below which it is never drawn.</source>
      <translation>A fração da sua profundidade abaixo da qual nunca desce.</translation>
    </message>
    <message>
      <source>Pumps with variable speed</source>
      <translation>Bombas de rotação variável</translation>
    </message>
    <message>
      <source>A pump that the model runs at several speeds has it already.</source>
      <translation>Uma bomba que o modelo opera em várias rotações já o é.</translation>
    </message>
    <message>
      <source>Slowest speed</source>
      <translation>Rotação mínima</translation>
    </message>
    <message>
      <source>Of a variable-speed pump, as a share of its full speed.</source>
      <translation>De uma bomba de rotação variável, como fração da rotação plena.</translation>
    </message>
    <message>
      <source>a number from 0.1 to 1</source>
      <translation>um número de 0.1 a 1</translation>
    </message>
    <message>
      <source>Limits by pump</source>
      <translation>Limites por bomba</translation>
    </message>
    <message>
      <source>A CSV or xlsx file with the column pump, and any of max_starts, min_run_minutes, min_rest_minutes and off_hours, such as 17-19.</source>
      <translation>Um arquivo CSV ou xlsx com a coluna pump e qualquer de max_starts, min_run_minutes, min_rest_minutes e off_hours, como 17-19.</translation>
    </message>
    <message>
      <source>Limits by tank</source>
      <translation>Limites por reservatório</translation>
    </message>
    <message>
      <source>A CSV or xlsx file with the column tank, and any of min_level_m, max_level_m and movement_cost_per_m3.</source>
      <translation>Um arquivo CSV ou xlsx com a coluna tank e qualquer de min_level_m, max_level_m e movement_cost_per_m3.</translation>
    </message>
    <message>
      <source>Weight on tank movement</source>
      <translation>Peso do movimento nos reservatórios</translation>
    </message>
    <message>
      <source>The search counts this for the water that enters or leaves a tank, so that more goes straight to the customers. It is in no bill.</source>
      <translation>A busca o conta pela água que entra ou sai de um reservatório, para que mais vá direto aos clientes. Não entra em nenhuma conta.</translation>
    </message>
    <message>
      <source>No limit where nobody draws</source>
      <translation>Sem limite onde ninguém consome</translation>
    </message>
    <message>
      <source>Let every junction without demand fall below zero pressure, by any amount, and not only those that are so already. Use it where they are inlets above a tank, or have stand-in elevations.</source>
      <translation>Deixa todos os nós sem demanda cair abaixo da pressão zero, quanto for, e não só os que já estão assim. Use se forem entradas acima de um reservatório ou tiverem cotas fictícias.</translation>
    </message>
    <message>
      <source>Check at one-minute steps</source>
      <translation>Verificar com passos de um minuto</translation>
    </message>
    <message>
      <source>Hold the limits at one-minute steps as well as at the model's own. Turn it off only for a published problem that fixes its steps: a schedule may then fail in the real network.</source>
      <translation>Exige os limites com passos de um minuto, além dos do modelo. Desative só para um problema publicado que fixe os seus passos: uma programação pode então falhar na rede real.</translation>
    </message>
    <message>
      <source>Trade cost for freshness</source>
      <translation>Trocar custo por frescor</translation>
    </message>
    <message>
      <source>Also return dearer timetables, each with the youngest water for its cost.</source>
      <translation>Devolve também horários mais caros, cada um com a água mais nova para o seu custo.</translation>
    </message>
    <message>
      <source>Method</source>
      <translation>Método</translation>
    </message>
    <message>
      <source>'ielgp' runs the published method alone, which knows nothing of pressure.</source>
      <translation>'ielgp' executa só o método publicado, que ignora a pressão.</translation>
    </message>
    <message>
      <source>'full' or 'ielgp'</source>
      <translation>'full' ou 'ielgp'</translation>
    </message>
    <message>
      <source>Steps of iELGP</source>
      <translation>Passos do iELGP</translation>
    </message>
    <message>
      <source>Their lengths from the start of the run. They repeat to its end.</source>
      <translation>Suas durações desde o início da simulação. Repetem-se até o fim.</translation>
    </message>
    <message>
      <source>an hour each, or one for each start that is allowed</source>
      <translation>de uma hora, ou um por partida permitida</translation>
    </message>
    <message>
      <source>a list of numbers, 0.25 or more</source>
      <translation>uma lista de números, 0.25 ou mais</translation>
    </message>
    <message>
      <source>Leave out water quality</source>
      <translation>Omitir a qualidade da água</translation>
    </message>
    <message>
      <source>Report no age or chlorine. On a large network that saves minutes.</source>
      <translation>Não informa idade nem cloro. Numa rede grande poupa minutos.</translation>
    </message>
    <message>
      <source>Chlorine at the sources</source>
      <translation>Cloro nas fontes</translation>
    </message>
    <message>
      <source>In all the water that enters the network.</source>
      <translation>Em toda a água que entra na rede.</translation>
    </message>
    <message>
      <source>the model's, else 0.5</source>
      <translation>o do modelo, senão 0.5</translation>
    </message>
    <message>
      <source>Decay of chlorine</source>
      <translation>Decaimento do cloro</translation>
    </message>
    <message>
      <source>a day</source>
      <translation>por dia</translation>
    </message>
    <message>
      <source>The first-order rate in pipes and tanks.</source>
      <translation>A taxa de primeira ordem em tubos e reservatórios.</translation>
    </message>
    <message>
      <source>a number from 0 to 100</source>
      <translation>um número de 0 a 100</translation>
    </message>
    <message>
      <source>Decay at the pipe wall</source>
      <translation>Decaimento na parede</translation>
    </message>
    <message>
      <source>m a day</source>
      <translation>m por dia</translation>
    </message>
    <message>
      <source>The first-order rate. It holds where the decay of chlorine is not the model's.</source>
      <translation>A taxa de primeira ordem. Vale quando o decaimento do cloro não é o do modelo.</translation>
    </message>
    <message>
      <source>Trihalomethanes that can form</source>
      <translation>Trihalometanos que podem se formar</translation>
    </message>
    <message>
      <source>They grow towards this from none at the sources. The default is indicative.</source>
      <translation>Crescem até este valor a partir de zero nas fontes. O padrão é indicativo.</translation>
    </message>
    <message>
      <source>Growth of trihalomethanes</source>
      <translation>Formação de trihalometanos</translation>
    </message>
    <message>
      <source>The first-order rate. The default is indicative.</source>
      <translation>A taxa de primeira ordem. O padrão é indicativo.</translation>
    </message>
    <message>
      <source>Places with a dosing plant</source>
      <translation>Pontos com recloração</translation>
    </message>
    <message>
      <source>Junctions or tanks whose water leaves with the chlorine of the sources.</source>
      <translation>Nós ou reservatórios cuja água sai com o cloro das fontes.</translation>
    </message>
    <message>
      <source>Least chlorine that counts</source>
      <translation>Cloro mínimo que conta</translation>
    </message>
    <message>
      <source>In the mean, water with less counts as having none.</source>
      <translation>Na média, a água com menos conta como se não tivesse.</translation>
    </message>
    <message>
      <source>a number from 0 to 10</source>
      <translation>um número de 0 a 10</translation>
    </message>
    <message>
      <source>Station to design</source>
      <translation>Estação a projetar</translation>
    </message>
    <message>
      <source>It is named by one of its pumps. The new ones stand in its place, and the others go too.</source>
      <translation>É indicada por uma de suas bombas. As novas ficam no seu lugar, e as outras também saem.</translation>
    </message>
    <message>
      <source>the one that uses most energy</source>
      <translation>a que consome mais energia</translation>
    </message>
    <message>
      <source>Pipe for a new station</source>
      <translation>Tubo de uma estação nova</translation>
    </message>
    <message>
      <source>It stands at the end where the water enters.</source>
      <translation>Ela fica na ponta por onde a água entra.</translation>
    </message>
    <message>
      <source>A new station</source>
      <translation>Uma estação nova</translation>
    </message>
    <message>
      <source>Junction for a new station</source>
      <translation>Nó de uma estação nova</translation>
    </message>
    <message>
      <source>It is fed from a new source, in place of any inflow that it has.</source>
      <translation>Ele é alimentado por uma fonte nova, em lugar de qualquer entrada que tenha.</translation>
    </message>
    <message>
      <source>Water level of the new source</source>
      <translation>Nível de água da fonte nova</translation>
    </message>
    <message>
      <source>Above the same datum as the elevations.</source>
      <translation>Sobre a mesma referência das cotas.</translation>
    </message>
    <message>
      <source>Insist on new pumps</source>
      <translation>Exigir bombas novas</translation>
    </message>
    <message>
      <source>Return a new station even where it is cheaper to keep the present one.</source>
      <translation>Devolve uma estação nova mesmo que seja mais barato manter a atual.</translation>
    </message>
    <message>
      <source>Pump catalogue</source>
      <translation>Catálogo de bombas</translation>
    </message>
    <message>
      <source>A CSV or xlsx file with the columns pump, flow_lps and head_m, and a row for each point of a curve. It may have efficiency and price too.</source>
      <translation>Um arquivo CSV ou xlsx com as colunas pump, flow_lps e head_m, e uma linha para cada ponto de uma curva. Pode ter também efficiency e price.</translation>
    </message>
    <message>
      <source>indicative sizes that suit the network</source>
      <translation>tamanhos indicativos adequados à rede</translation>
    </message>
    <message>
      <source>Fewest duty pumps</source>
      <translation>Mínimo de bombas em serviço</translation>
    </message>
    <message>
      <source>A standby is not counted.</source>
      <translation>A de reserva não é contada.</translation>
    </message>
    <message>
      <source>a whole number from 1 to 20</source>
      <translation>um número inteiro de 1 a 20</translation>
    </message>
    <message>
      <source>Most duty pumps</source>
      <translation>Máximo de bombas em serviço</translation>
    </message>
    <message>
      <source>4, or as many as now; 10 with a catalogue or no standard</source>
      <translation>4, ou tantas quanto hoje; 10 com catálogo ou sem norma</translation>
    </message>
    <message>
      <source>Sizes of pump</source>
      <translation>Tamanhos de bomba</translation>
    </message>
    <message>
      <source>With 1, all the pumps are alike.</source>
      <translation>Com 1, todas as bombas são iguais.</translation>
    </message>
    <message>
      <source>a whole number from 1 to 2</source>
      <translation>um número inteiro de 1 a 2</translation>
    </message>
    <message>
      <source>Variable-speed drives</source>
      <translation>Inversores de frequência</translation>
    </message>
    <message>
      <source>With drives, every pump has one, and those that run share a speed.</source>
      <translation>Com inversores, cada bomba tem um, e as que funcionam têm a mesma rotação.</translation>
    </message>
    <message>
      <source>one of optional, never, always</source>
      <translation>um de optional, never, always</translation>
    </message>
    <message>
      <source>Price of a drive</source>
      <translation>Preço de um inversor</translation>
    </message>
    <message>
      <source>As a share of its pump's price, in every command. The default is indicative.</source>
      <translation>Como fração do preço da sua bomba, em todos os comandos. O padrão é indicativo.</translation>
    </message>
    <message>
      <source>Standby pump</source>
      <translation>Bomba de reserva</translation>
    </message>
    <message>
      <source>One more of the largest is bought, even where the standard of service asks for none.</source>
      <translation>Compra-se mais uma da maior, mesmo que a norma de serviço não peça nenhuma.</translation>
    </message>
    <message>
      <source>Tank whose size is chosen</source>
      <translation>Reservatório cujo tamanho é escolhido</translation>
    </message>
    <message>
      <source>It may hold up to four times as much, and in a plan as little as a quarter.</source>
      <translation>Pode conter até quatro vezes mais, e num plano até só um quarto.</translation>
    </message>
    <message>
      <source>Tanks end within</source>
      <translation>Os reservatórios terminam a menos de</translation>
    </message>
    <message>
      <source>Of their starting level, either way, once you set it. Until then no tank may end lower, and a new station leaves its own at most this much higher if it can.</source>
      <translation>Do seu nível inicial, para mais ou para menos, se você o definir. Caso contrário nenhum reservatório pode terminar mais baixo, e uma estação nova deixa os seus no máximo este tanto mais altos, se puder.</translation>
    </message>
    <message>
      <source>a number from 0.01 to 100</source>
      <translation>um número de 0.01 a 100</translation>
    </message>
    <message>
      <source>Hours between switchings</source>
      <translation>Horas entre manobras</translation>
    </message>
    <message>
      <source>Pumps start, stop and change speed only this often, from the start of the run.</source>
      <translation>As bombas só partem, param e mudam de rotação neste intervalo, desde o início da simulação.</translation>
    </message>
    <message>
      <source>a whole number from 1 to 24</source>
      <translation>um número inteiro de 1 a 24</translation>
    </message>
    <message>
      <source>Formula for a pump's price</source>
      <translation>Fórmula do preço de uma bomba</translation>
    </message>
    <message>
      <source>For every pump that has no quoted price, in every command. 'flow' takes the settings under Pumps, and 'flow_and_head' the next three.</source>
      <translation>Para toda bomba sem preço cotado, em todos os comandos. 'flow' usa os ajustes de Bombas, e 'flow_and_head' os três seguintes.</translation>
    </message>
    <message>
      <source>flow, unless one of the next three is given</source>
      <translation>flow, a menos que um dos três seguintes seja dado</translation>
    </message>
    <message>
      <source>'flow_and_head' or 'flow'</source>
      <translation>'flow_and_head' ou 'flow'</translation>
    </message>
    <message>
      <source>Pump price by flow and head, factor</source>
      <translation>Preço por vazão e altura, fator</translation>
    </message>
    <message>
      <source>A pump costs cost_factor × (duty flow in US gallons a minute) ^ flow_exponent × (duty head in feet) ^ head_exponent.</source>
      <translation>Uma bomba custa cost_factor × (vazão nominal em galões americanos por minuto) ^ flow_exponent × (altura nominal em pés) ^ head_exponent.</translation>
    </message>
    <message>
      <source>Exponent of the flow</source>
      <translation>Expoente da vazão</translation>
    </message>
    <message>
      <source>Below 1, a few large pumps are cheaper than many small ones.</source>
      <translation>Abaixo de 1, poucas bombas grandes são mais baratas que muitas pequenas.</translation>
    </message>
    <message>
      <source>Exponent of the head</source>
      <translation>Expoente da altura</translation>
    </message>
    <message>
      <source>With 0, the head costs nothing.</source>
      <translation>Com 0, a altura não custa nada.</translation>
    </message>
    <message>
      <source>Design to build</source>
      <translation>Projeto a construir</translation>
    </message>
    <message>
      <source>The field design of one of an earlier run's alternatives. It is verified and written, with no search.</source>
      <translation>O campo design de uma alternativa de um cálculo anterior. Ele é verificado e gravado, sem busca.</translation>
    </message>
    <message>
      <source>the one that the search finds</source>
      <translation>o que a busca achar</translation>
    </message>
    <message>
      <source>What to trade</source>
      <translation>Objetivos</translation>
    </message>
    <message>
      <source>The result lists the designs that no other beats in all of these.</source>
      <translation>O resultado lista os projetos que nenhum outro supera em todos eles.</translation>
    </message>
    <message>
      <source>a list of any of cost, pipes, tanks, pumps, pipes_and_pumps, energy, co2, resilience, age, performance, drawdown, violations</source>
      <translation>uma lista dentre cost, pipes, tanks, pumps, pipes_and_pumps, energy, co2, resilience, age, performance, drawdown, violations</translation>
    </message>
    <message>
      <source>What may be done to pipes. With no decision of any kind, some are offered that suit the network.</source>
      <translation>O que pode ser feito aos tubos. Sem nenhuma decisão, oferecem-se algumas adequadas à rede.</translation>
    </message>
    <message>
      <source>New tanks</source>
      <translation>Novos reservatórios</translation>
    </message>
    <message>
      <source>Where tanks may be built, and of what sizes.</source>
      <translation>Onde podem ser construídos reservatórios, e de que tamanhos.</translation>
    </message>
    <message>
      <source>Larger tanks</source>
      <translation>Reservatórios maiores</translation>
    </message>
    <message>
      <source>Tanks that may be made wider.</source>
      <translation>Reservatórios que podem ser alargados.</translation>
    </message>
    <message>
      <source>More pumps</source>
      <translation>Mais bombas</translation>
    </message>
    <message>
      <source>Pumps that may get more of their kind beside them.</source>
      <translation>Bombas que podem receber outras iguais ao lado.</translation>
    </message>
    <message>
      <source>Fires and peaks</source>
      <translation>Incêndios e picos</translation>
    </message>
    <message>
      <source>Each is run apart from the day, with steady demand and every pump on that is in service.</source>
      <translation>Cada um é simulado à parte do dia, com demanda constante e todas as bombas em serviço ligadas.</translation>
    </message>
    <message>
      <source>How pumps are worked</source>
      <translation>Como as bombas operam</translation>
    </message>
    <message>
      <source>By a timetable, by tank-level triggers, or by the controls that they have now.</source>
      <translation>Por horário, por níveis de comando ou pelos controles que têm agora.</translation>
    </message>
    <message>
      <source>triggers or their own, whichever is better</source>
      <translation>níveis ou os seus, o que for melhor</translation>
    </message>
    <message>
      <source>one of timetable, triggers, own</source>
      <translation>um dos valores timetable, triggers, own</translation>
    </message>
    <message>
      <source>Periods of the timetable</source>
      <translation>Períodos do horário</translation>
    </message>
    <message>
      <source>Pumps start and stop only this often, from the start of the day.</source>
      <translation>As bombas ligam e desligam só com esta frequência, desde o início do dia.</translation>
    </message>
    <message>
      <source>Hour at which the day starts</source>
      <translation>Hora em que o dia começa</translation>
    </message>
    <message>
      <source>By the clock. The tanks must be back at their levels by then.</source>
      <translation>Pelo relógio. Os reservatórios devem ter então recuperado o nível.</translation>
    </message>
    <message>
      <source>the model's</source>
      <translation>a do modelo</translation>
    </message>
    <message>
      <source>a whole number from 0 to 23</source>
      <translation>um número inteiro de 0 a 23</translation>
    </message>
    <message>
      <source>Tanks start the day at</source>
      <translation>Os reservatórios começam o dia a</translation>
    </message>
    <message>
      <source>Of the depth between their lowest and highest levels.</source>
      <translation>Da altura entre os níveis mínimo e máximo.</translation>
    </message>
    <message>
      <source>the model's levels; a new tank half way</source>
      <translation>os níveis do modelo; um novo, pela metade</translation>
    </message>
    <message>
      <source>Room left in each tank</source>
      <translation>Folga em cada reservatório</translation>
    </message>
    <message>
      <source>The share of its depth that is never filled. With 0, a tank may fill and shut.</source>
      <translation>A parte da altura que nunca se enche. Com 0, um reservatório pode encher e fechar.</translation>
    </message>
    <message>
      <source>Rank the designs by stress</source>
      <translation>Ordenar os projetos por estresse</translation>
    </message>
    <message>
      <source>Each design that is listed is run under raised demand, as the stress settings say.</source>
      <translation>Cada projeto da lista é simulado com demanda aumentada, conforme os parâmetros de estresse.</translation>
    </message>
    <message>
      <source>the cheapest that the search finds</source>
      <translation>o mais barato que a busca encontrar</translation>
    </message>
    <message>
      <source>Samples of demand</source>
      <translation>Amostras de demanda</translation>
    </message>
    <message>
      <source>Half are days with demand raised, and half with it lowered.</source>
      <translation>Metade são dias com demanda aumentada, e metade com ela reduzida.</translation>
    </message>
    <message>
      <source>a whole number from 4 to 100000</source>
      <translation>um número inteiro de 4 a 100000</translation>
    </message>
    <message>
      <source>Demand changes by up to</source>
      <translation>A demanda muda até</translation>
    </message>
    <message>
      <source>Each junction's by its own amount, which holds all day.</source>
      <translation>A de cada nó na sua própria medida, que vale o dia todo.</translation>
    </message>
    <message>
      <source>Length of a power cut</source>
      <translation>Duração de uma falta de energia</translation>
    </message>
    <message>
      <source>Every pump stops. A cut is tried from each hour of the day. 0 tries none.</source>
      <translation>Todas as bombas param. Testa-se uma falta a partir de cada hora do dia. Com 0, nenhuma.</translation>
    </message>
    <message>
      <source>a whole number from 0 to 24</source>
      <translation>um número inteiro de 0 a 24</translation>
    </message>
    <message>
      <source>Pipes that may fail</source>
      <translation>Tubos que podem falhar</translation>
    </message>
    <message>
      <source>Each is shut in turn for the whole day.</source>
      <translation>Cada um é fechado por sua vez o dia todo.</translation>
    </message>
    <message>
      <source>those that carry most</source>
      <translation>os que mais transportam</translation>
    </message>
    <message>
      <source>Most pipes to fail</source>
      <translation>Máximo de tubos a falhar</translation>
    </message>
    <message>
      <source>Where they are not named. 0 tries none.</source>
      <translation>Quando não são nomeados. Com 0, nenhum.</translation>
    </message>
    <message>
      <source>Raised demand alone</source>
      <translation>Só demanda aumentada</translation>
    </message>
    <message>
      <source>A quick test, with the network's own controls. No lowered demand, power cut or pipe failure is tried.</source>
      <translation>Um teste rápido, com os controles da própria rede. Não se testa demanda reduzida, falta de energia nem rompimento de tubo.</translation>
    </message>
    <message>
      <source>The optimiser's answer</source>
      <translation>A resposta do otimizador</translation>
    </message>
    <message>
      <source>The folder of an earlier result for this network, or a file in it.</source>
      <translation>A pasta de um resultado anterior desta rede, ou um arquivo dela.</translation>
    </message>
    <message>
      <source>Search for the optimiser's answer</source>
      <translation>Buscar a resposta do otimizador</translation>
    </message>
    <message>
      <source>Where no earlier result is named. It takes the search time.</source>
      <translation>Se nenhum resultado anterior for indicado. Leva o tempo de busca.</translation>
    </message>
    <message>
      <source>Scenario to show first</source>
      <translation>Cenário a mostrar primeiro</translation>
    </message>
    <message>
      <source>It is run first, and its map opens.</source>
      <translation>É calculado primeiro, e o seu mapa se abre.</translation>
    </message>
    <message>
      <source>the first</source>
      <translation>o primeiro</translation>
    </message>
    <message>
      <source>No pipe may be in two decisions.</source>
      <translation>Nenhum tubo pode estar em duas decisões.</translation>
    </message>
    <message>
      <source>all that no other decision names</source>
      <translation>tudo o que nenhuma outra decisão nomeia</translation>
    </message>
    <message>
      <source>What may be done</source>
      <translation>O que pode ser feito</translation>
    </message>
    <message>
      <source>A pipe may also be left as it is, unless it is to be laid new.</source>
      <translation>Um tubo também pode ficar como está, salvo se for a assentar.</translation>
    </message>
    <message>
      <source>a list of any of lay, line, replace, parallel</source>
      <translation>uma lista dentre lay, line, replace, parallel</translation>
    </message>
    <message>
      <source>Price of cleaning and lining</source>
      <translation>Preço de limpar e revestir</translation>
    </message>
    <message>
      <source>per m</source>
      <translation>por m</translation>
    </message>
    <message>
      <source>For a pipe of any size.</source>
      <translation>Para um tubo de qualquer tamanho.</translation>
    </message>
    <message>
      <source>Prices of lining by size</source>
      <translation>Preços de revestir por tamanho</translation>
    </message>
    <message>
      <source>Each is a diameter in mm, and the price of a metre.</source>
      <translation>Cada um é um diâmetro em mm e o preço de um metro.</translation>
    </message>
    <message>
      <source>a list of pairs of numbers above zero, such as [[100, 55], [150, 80]]</source>
      <translation>uma lista de pares de números acima de zero, como [[100, 55], [150, 80]]</translation>
    </message>
    <message>
      <source>Roughness once lined</source>
      <translation>Rugosidade após revestir</translation>
    </message>
    <message>
      <source>In the terms of the model's headloss formula.</source>
      <translation>Nos termos da fórmula de perda de carga do modelo.</translation>
    </message>
    <message>
      <source>Sizes and prices</source>
      <translation>Tamanhos e preços</translation>
    </message>
    <message>
      <source>the pipe catalogue</source>
      <translation>o catálogo de tubos</translation>
    </message>
    <message>
      <source>as under Pipes</source>
      <translation>como em Tubos</translation>
    </message>
    <message>
      <source>Junctions</source>
      <translation>Nós</translation>
    </message>
    <message>
      <source>Where a tank may stand.</source>
      <translation>Onde pode ficar um reservatório.</translation>
    </message>
    <message>
      <source>some across the network</source>
      <translation>alguns pela rede</translation>
    </message>
    <message>
      <source>Most tanks</source>
      <translation>Máximo de reservatórios</translation>
    </message>
    <message>
      <source>No two stand at one junction.</source>
      <translation>Não há dois no mesmo nó.</translation>
    </message>
    <message>
      <source>a whole number from 1 to 10</source>
      <translation>um número inteiro de 1 a 10</translation>
    </message>
    <message>
      <source>Volumes</source>
      <translation>Volumes</translation>
    </message>
    <message>
      <source>One of these is chosen, or none.</source>
      <translation>Escolhe-se um deles, ou nenhum.</translation>
    </message>
    <message>
      <source>some that suit the network</source>
      <translation>alguns adequados à rede</translation>
    </message>
    <message>
      <source>a list of numbers above 0</source>
      <translation>uma lista de números acima de 0</translation>
    </message>
    <message>
      <source>Their prices</source>
      <translation>Seus preços</translation>
    </message>
    <message>
      <source>One for each volume.</source>
      <translation>Um para cada volume.</translation>
    </message>
    <message>
      <source>by the settings under Tanks</source>
      <translation>pelos ajustes em Reservatórios</translation>
    </message>
    <message>
      <source>Levels of the floor</source>
      <translation>Cotas do fundo</translation>
    </message>
    <message>
      <source>near the head at the junction</source>
      <translation>perto da carga no nó</translation>
    </message>
    <message>
      <source>a list of numbers, -500 or more</source>
      <translation>uma lista de números, -500 ou mais</translation>
    </message>
    <message>
      <source>Shapes</source>
      <translation>Formas</translation>
    </message>
    <message>
      <source>The diameter over the depth.</source>
      <translation>O diâmetro sobre a altura.</translation>
    </message>
    <message>
      <source>a list of numbers above 0 and at most 100</source>
      <translation>uma lista de números acima de 0 e no máximo 100</translation>
    </message>
    <message>
      <source>The shares of the volume that may be kept below the lowest level of the day.</source>
      <translation>As partes do volume que podem ser guardadas abaixo do nível mínimo do dia.</translation>
    </message>
    <message>
      <source>a list of numbers from 0 to 0.95</source>
      <translation>uma lista de números de 0 a 0.95</translation>
    </message>
    <message>
      <source>Tanks</source>
      <translation>Reservatórios</translation>
    </message>
    <message>
      <source>Each keeps its levels, and gains one of the volumes.</source>
      <translation>Cada um mantém os níveis e ganha um dos volumes.</translation>
    </message>
    <message>
      <source>Pumps</source>
      <translation>Bombas</translation>
    </message>
    <message>
      <source>The new ones are like these, and stand beside them.</source>
      <translation>As novas são como estas e ficam ao lado.</translation>
    </message>
    <message>
      <source>one of each station</source>
      <translation>uma de cada estação</translation>
    </message>
    <message>
      <source>Most to add</source>
      <translation>Máximo a adicionar</translation>
    </message>
    <message>
      <source>Beside each.</source>
      <translation>Ao lado de cada uma.</translation>
    </message>
    <message>
      <source>Price of one</source>
      <translation>Preço de uma</translation>
    </message>
    <message>
      <source>Installed.</source>
      <translation>Instalada.</translation>
    </message>
    <message>
      <source>by the settings under Pumps</source>
      <translation>pelos ajustes em Bombas</translation>
    </message>
    <message>
      <source>They all draw at once.</source>
      <translation>Todos consomem ao mesmo tempo.</translation>
    </message>
    <message>
      <source>For the results.</source>
      <translation>Para os resultados.</translation>
    </message>
    <message>
      <source>its number</source>
      <translation>o seu número</translation>
    </message>
    <message>
      <source>Flow at each</source>
      <translation>Vazão em cada um</translation>
    </message>
    <message>
      <source>On top of the junction's own demand.</source>
      <translation>Além da demanda própria do nó.</translation>
    </message>
    <message>
      <source>Lasts for</source>
      <translation>Dura</translation>
    </message>
    <message>
      <source>0 is an instant.</source>
      <translation>0 é um instante.</translation>
    </message>
    <message>
      <source>At junctions with demand.</source>
      <translation>Nos nós com demanda.</translation>
    </message>
    <message>
      <source>that in a fire if it has one, else the day's</source>
      <translation>a de incêndio se houver, senão a do dia</translation>
    </message>
    <message>
      <source>Demand</source>
      <translation>Consumo</translation>
    </message>
    <message>
      <source>That of the day's peak, or the day's mean.</source>
      <translation>A do pico do dia, ou a média do dia.</translation>
    </message>
    <message>
      <source>'peak' or 'mean'</source>
      <translation>'peak' ou 'mean'</translation>
    </message>
    <message>
      <source>Multiplied by</source>
      <translation>Multiplicada por</translation>
    </message>
    <message>
      <source>For every junction.</source>
      <translation>Para todos os nós.</translation>
    </message>
    <message>
      <source>Fire replaces demand</source>
      <translation>O incêndio substitui a demanda</translation>
    </message>
    <message>
      <source>A junction with a fire draws nothing else.</source>
      <translation>Um nó com incêndio não consome mais nada.</translation>
    </message>
    <message>
      <source>Pumps out of service</source>
      <translation>Bombas fora de serviço</translation>
    </message>
    <message>
      <source>All the others run.</source>
      <translation>Todas as outras funcionam.</translation>
    </message>
    <message>
      <source>Tanks start</source>
      <translation>Os reservatórios começam</translation>
    </message>
    <message>
      <source>As they start the day, full, or at their lowest level. They may drain to the floor.</source>
      <translation>Como começam o dia, cheios ou no nível mínimo. Podem esvaziar até o fundo.</translation>
    </message>
    <message>
      <source>one of day, full, lowest</source>
      <translation>um dos valores day, full, lowest</translation>
    </message>
    <message>
      <source>Demand multiplied by</source>
      <translation>Demanda multiplicada por</translation>
    </message>
    <message>
      <source>For today's customers: 1.2 is a growth of a fifth.</source>
      <translation>Para os consumidores atuais: 1,2 é um crescimento de um quinto.</translation>
    </message>
    <message>
      <source>New demand</source>
      <translation>Nova demanda</translation>
    </message>
    <message>
      <source>Such as that of an estate.</source>
      <translation>Como a de um loteamento.</translation>
    </message>
    <message>
      <source>Resized pipes</source>
      <translation>Tubos redimensionados</translation>
    </message>
    <message>
      <source>Each is priced as a new pipe.</source>
      <translation>Cada um é orçado como tubo novo.</translation>
    </message>
    <message>
      <source>Shut links</source>
      <translation>Trechos fechados</translation>
    </message>
    <message>
      <source>Pipes, valves or pumps. No control opens them again.</source>
      <translation>Tubos, válvulas ou bombas. Nenhum controle os reabre.</translation>
    </message>
    <message>
      <source>Shut at</source>
      <translation>Fechar em</translation>
    </message>
    <message>
      <source>The pipe that is nearest to each point.</source>
      <translation>O tubo mais próximo de cada ponto.</translation>
    </message>
    <message>
      <source>a list of points in the coordinates of the pipes, such as [[0, 0], [90, 0], [90, 40]]</source>
      <translation>uma lista de pontos nas coordenadas dos tubos, como [[0, 0], [90, 0], [90, 40]]</translation>
    </message>
    <message>
      <source>New mains</source>
      <translation>Novas adutoras</translation>
    </message>
    <message>
      <source>Between nodes or points.</source>
      <translation>Entre nós ou pontos.</translation>
    </message>
    <message>
      <source>At a junction or a point.</source>
      <translation>Em um nó ou um ponto.</translation>
    </message>
    <message>
      <source>Junction</source>
      <translation>Nó</translation>
    </message>
    <message>
      <source>It draws the flow, on its own pattern.</source>
      <translation>Consome a vazão, com o seu próprio padrão.</translation>
    </message>
    <message>
      <source>an id, such as "A1"</source>
      <translation>um id, como "A1"</translation>
    </message>
    <message>
      <source>Point</source>
      <translation>Ponto</translation>
    </message>
    <message>
      <source>The nearest junction draws the flow.</source>
      <translation>O nó mais próximo consome a vazão.</translation>
    </message>
    <message>
      <source>a point in the coordinates of the pipes, such as [4200, 1350]</source>
      <translation>um ponto nas coordenadas dos tubos, como [4200, 1350]</translation>
    </message>
    <message>
      <source>Area</source>
      <translation>Área</translation>
    </message>
    <message>
      <source>The junctions within it share the flow. If it has none, the nearest draws it.</source>
      <translation>Os nós dentro dela dividem a vazão. Se não houver nenhum, o mais próximo a consome.</translation>
    </message>
    <message>
      <source>Mean flow</source>
      <translation>Vazão média</translation>
    </message>
    <message>
      <source>On top of what is drawn there today.</source>
      <translation>Além do que se consome ali hoje.</translation>
    </message>
    <message>
      <source>a number above 0 and at most 100000</source>
      <translation>um número maior que 0 e no máximo 100000</translation>
    </message>
    <message>
      <source>People</source>
      <translation>Pessoas</translation>
    </message>
    <message>
      <source>Each adds the use by one person.</source>
      <translation>Cada uma soma o consumo per capita.</translation>
    </message>
    <message>
      <source>a number above 0 and at most 1e+07</source>
      <translation>um número maior que 0 e no máximo 1e+07</translation>
    </message>
    <message>
      <source>Homes</source>
      <translation>Domicílios</translation>
    </message>
    <message>
      <source>Each adds the people in a building.</source>
      <translation>Cada um soma as pessoas por edificação.</translation>
    </message>
    <message>
      <source>Pipe</source>
      <translation>Tubo</translation>
    </message>
    <message>
      <source>Its id.</source>
      <translation>O seu id.</translation>
    </message>
    <message>
      <source>It stands for the nearest pipe.</source>
      <translation>Indica o tubo mais próximo.</translation>
    </message>
    <message>
      <source>Diameter</source>
      <translation>Diâmetro</translation>
    </message>
    <message>
      <source>Internal.</source>
      <translation>Interno.</translation>
    </message>
    <message>
      <source>a number from 10 to 10000</source>
      <translation>um número de 10 a 10000</translation>
    </message>
    <message>
      <source>From</source>
      <translation>De</translation>
    </message>
    <message>
      <source>The id of a node.</source>
      <translation>O id de um nó.</translation>
    </message>
    <message>
      <source>the first point of its route</source>
      <translation>o primeiro ponto do seu traçado</translation>
    </message>
    <message>
      <source>To</source>
      <translation>Até</translation>
    </message>
    <message>
      <source>the last point of its route</source>
      <translation>o último ponto do seu traçado</translation>
    </message>
    <message>
      <source>Route</source>
      <translation>Traçado</translation>
    </message>
    <message>
      <source>An end that is at no node becomes a new junction.</source>
      <translation>Uma ponta que não está em nenhum nó vira um nó novo.</translation>
    </message>
    <message>
      <source>a straight line</source>
      <translation>uma linha reta</translation>
    </message>
    <message>
      <source>An end of the route joins a junction or a tank that is this near.</source>
      <translation>Uma ponta do traçado se liga a um nó ou reservatório que esteja a essa distância.</translation>
    </message>
    <message>
      <source>a number from 0 to 10000</source>
      <translation>um número de 0 a 10000</translation>
    </message>
    <message>
      <source>Length</source>
      <translation>Comprimento</translation>
    </message>
    <message>
      <source>Of the whole main.</source>
      <translation>De toda a adutora.</translation>
    </message>
    <message>
      <source>as it is drawn</source>
      <translation>como está desenhada</translation>
    </message>
    <message>
      <source>a number above 0 and at most 1e+06</source>
      <translation>um número maior que 0 e no máximo 1e+06</translation>
    </message>
    <message>
      <source>Ground level</source>
      <translation>Cota do terreno</translation>
    </message>
    <message>
      <source>Of a place that is at no junction.</source>
      <translation>De um lugar que não está em nenhum nó.</translation>
    </message>
    <message>
      <source>the terrain's, else the nearest junction's</source>
      <translation>a do terreno, senão a do nó mais próximo</translation>
    </message>
    <message>
      <source>The one that it is joined to.</source>
      <translation>Aquele a que se liga.</translation>
    </message>
    <message>
      <source>the nearest</source>
      <translation>o mais próximo</translation>
    </message>
    <message>
      <source>A main leads from there to the junction.</source>
      <translation>Uma adutora vai dali até o nó.</translation>
    </message>
    <message>
      <source>at the junction</source>
      <translation>no nó</translation>
    </message>
    <message>
      <source>Volume</source>
      <translation>Volume</translation>
    </message>
    <message>
      <source>When it is full.</source>
      <translation>Quando está cheio.</translation>
    </message>
    <message>
      <source>a number from 1 to 1e+07</source>
      <translation>um número de 1 a 1e+07</translation>
    </message>
    <message>
      <source>Tower</source>
      <translation>Torre</translation>
    </message>
    <message>
      <source>From the ground to the floor of the tank.</source>
      <translation>Do terreno ao fundo do reservatório.</translation>
    </message>
    <message>
      <source>the height at which it fills and drains</source>
      <translation>a altura em que ele enche e esvazia</translation>
    </message>
    <message>
      <source>a number from 0 to 500</source>
      <translation>um número de 0 a 500</translation>
    </message>
    <message>
      <source>Diameter of its pipe</source>
      <translation>Diâmetro do seu tubo</translation>
    </message>
    <message>
      <source>one that suits its flow</source>
      <translation>um adequado à sua vazão</translation>
    </message>
    <message>
      <source>Limits</source>
      <translation>Limites</translation>
    </message>
    <message>
      <source>Fire</source>
      <translation>Incêndio</translation>
    </message>
    <message>
      <source>Finance</source>
      <translation>Financiamento</translation>
    </message>
    <message>
      <source>Energy</source>
      <translation>Energia</translation>
    </message>
    <message>
      <source>Valves</source>
      <translation>Válvulas</translation>
    </message>
    <message>
      <source>Search</source>
      <translation>Busca</translation>
    </message>
    <message>
      <source>Water quality</source>
      <translation>Qualidade da água</translation>
    </message>
    <message>
      <source>Master plan</source>
      <translation>Plano diretor</translation>
    </message>
    <message>
      <source>Station</source>
      <translation>Estação</translation>
    </message>
    <message>
      <source>Schedule</source>
      <translation>Horário</translation>
    </message>
    <message>
      <source>How sure?</source>
      <translation>Qual é a certeza?</translation>
    </message>
    <message>
      <source>metric</source>
      <translation>métricas (metric)</translation>
    </message>
    <message>
      <source>any</source>
      <translation>livre</translation>
    </message>
    <message>
      <source>keep</source>
      <translation>manter</translation>
    </message>
    <message>
      <source>replace</source>
      <translation>substituir</translation>
    </message>
    <message>
      <source>timetable</source>
      <translation>horário</translation>
    </message>
    <message>
      <source>triggers</source>
      <translation>níveis</translation>
    </message>
    <message>
      <source>full</source>
      <translation>completo</translation>
    </message>
    <message>
      <source>Monday</source>
      <translation>segunda</translation>
    </message>
    <message>
      <source>Tuesday</source>
      <translation>terça</translation>
    </message>
    <message>
      <source>Wednesday</source>
      <translation>quarta</translation>
    </message>
    <message>
      <source>Thursday</source>
      <translation>quinta</translation>
    </message>
    <message>
      <source>Friday</source>
      <translation>sexta</translation>
    </message>
    <message>
      <source>Saturday</source>
      <translation>sábado</translation>
    </message>
    <message>
      <source>Sunday</source>
      <translation>domingo</translation>
    </message>
    <message>
      <source>optional</source>
      <translation>opcionais</translation>
    </message>
    <message>
      <source>never</source>
      <translation>nunca</translation>
    </message>
    <message>
      <source>always</source>
      <translation>sempre</translation>
    </message>
    <message>
      <source>planned</source>
      <translation>planejada</translation>
    </message>
    <message>
      <source>built</source>
      <translation>construída</translation>
    </message>
    <message>
      <source>utility, with fire flow</source>
      <translation>urbana, com vazão de incêndio</translation>
    </message>
    <message>
      <source>rural, with no fire flow</source>
      <translation>rural, sem vazão de incêndio</translation>
    </message>
    <message>
      <source>none, the design day alone</source>
      <translation>nenhuma, só o dia de projeto</translation>
    </message>
    <message>
      <source>flow and head</source>
      <translation>vazão e altura</translation>
    </message>
    <message>
      <source>flow alone</source>
      <translation>só vazão</translation>
    </message>
    <message>
      <source>total cost</source>
      <translation>custo total</translation>
    </message>
    <message>
      <source>price of pipes</source>
      <translation>preço dos tubos</translation>
    </message>
    <message>
      <source>price of tanks</source>
      <translation>preço dos reservatórios</translation>
    </message>
    <message>
      <source>price of pumps</source>
      <translation>preço das bombas</translation>
    </message>
    <message>
      <source>price of pipes and pumps</source>
      <translation>preço de tubos e bombas</translation>
    </message>
    <message>
      <source>cost of energy</source>
      <translation>custo de energia</translation>
    </message>
    <message>
      <source>CO₂</source>
      <translation>CO₂</translation>
    </message>
    <message>
      <source>resilience (spare pressure)</source>
      <translation>resiliência (folga de pressão)</translation>
    </message>
    <message>
      <source>water age</source>
      <translation>idade da água</translation>
    </message>
    <message>
      <source>performance</source>
      <translation>desempenho</translation>
    </message>
    <message>
      <source>performance with drawdown</source>
      <translation>desempenho com esvaziamento</translation>
    </message>
    <message>
      <source>violations</source>
      <translation>violações</translation>
    </message>
    <message>
      <source>as they are now</source>
      <translation>como agora</translation>
    </message>
    <message>
      <source>lay new</source>
      <translation>assentar novo</translation>
    </message>
    <message>
      <source>clean and line</source>
      <translation>limpar e revestir</translation>
    </message>
    <message>
      <source>parallel</source>
      <translation>duplicar</translation>
    </message>
    <message>
      <source>peak</source>
      <translation>pico</translation>
    </message>
    <message>
      <source>mean</source>
      <translation>média</translation>
    </message>
    <message>
      <source>lowest</source>
      <translation>mínimo</translation>
    </message>
    <message>
      <source>as in the day</source>
      <translation>como no dia</translation>
    </message>
    <message>
      <source>Todini</source>
      <translation>Todini</translation>
    </message>
    <message>
      <source>Prasad and Park</source>
      <translation>Prasad e Park</translation>
    </message>
    <message>
      <source>US customary</source>
      <translation>dos EUA (us)</translation>
    </message>
    <message>
      <source>Lowest level in a tank</source>
      <translation>Nível mais baixo num reservatório</translation>
    </message>
    <message>
      <source>Highest level in a tank</source>
      <translation>Nível mais alto num reservatório</translation>
    </message>
    <message>
      <source>Pumping in forbidden hours</source>
      <translation>Bombeamento em horas proibidas</translation>
    </message>
    <message>
      <source>Mean lack of pressure</source>
      <translation>Falta média de pressão</translation>
    </message>
    <message>
      <source>Time with an empty tank</source>
      <translation>Tempo com um reservatório vazio</translation>
    </message>
    <message>
      <source>Time with a spilling tank</source>
      <translation>Tempo com um reservatório extravasando</translation>
    </message>
    <message>
      <source>Time with a stalled pump</source>
      <translation>Tempo com uma bomba sem vazão</translation>
    </message>
    <message>
      <source>Runs that do not finish</source>
      <translation>Simulações que não terminam</translation>
    </message>
    <message>
      <source>Water pumped with a pump out</source>
      <translation>Água bombeada com uma bomba avariada</translation>
    </message>
    <message>
      <source>Storage kept</source>
      <translation>Reservação mantida</translation>
    </message>
    <message>
      <source>Tanks on forbidden land</source>
      <translation>Reservatórios em terreno proibido</translation>
    </message>
    <message>
      <source>Fixed pipes that change</source>
      <translation>Tubos fixos que mudam</translation>
    </message>
    <message>
      <source>Pipes that change</source>
      <translation>Tubos que mudam</translation>
    </message>
    <message>
      <source>Length, m</source>
      <translation>Extensão, m</translation>
    </message>
    <message>
      <source>Before, mm</source>
      <translation>Antes, mm</translation>
    </message>
    <message>
      <source>After, mm</source>
      <translation>Depois, mm</translation>
    </message>
    <message>
      <source>Setting</source>
      <translation>Parâmetro</translation>
    </message>
    <message>
      <source>Value</source>
      <translation>Valor</translation>
    </message>
    <message>
      <source>Annex</source>
      <translation>Anexo</translation>
    </message>
    <message>
      <source>Its limits are those of the network as it is, with none of the options.</source>
      <translation>Seus limites são os da rede como está, sem nenhuma das opções.</translation>
    </message>
    <message>
      <source>Limits and margins</source>
      <translation>Limites e margens</translation>
    </message>
    <message>
      <source>These come from simulating the design as it was written.</source>
      <translation>Estes valores vêm da simulação da solução tal como foi gravada.</translation>
    </message>
    <message>
      <source>Limit</source>
      <translation>Limite</translation>
    </message>
    <message>
      <source>Where</source>
      <translation>Onde</translation>
    </message>
    <message>
      <source>Allowed</source>
      <translation>Admissível</translation>
    </message>
    <message>
      <source>Worst</source>
      <translation>Pior</translation>
    </message>
    <message>
      <source>Margin</source>
      <translation>Margem</translation>
    </message>
    <message>
      <source>Met</source>
      <translation>Cumprido</translation>
    </message>
    <message>
      <source>Limits that are missed</source>
      <translation>Limites violados</translation>
    </message>
    <message>
      <source>Limits that were missed before, and are no worse</source>
      <translation>Limites já violados antes, sem piorar</translation>
    </message>
    <message>
      <source>Warnings</source>
      <translation>Avisos</translation>
    </message>
    <message>
      <source>Assumptions</source>
      <translation>Premissas</translation>
    </message>
    <message>
      <source>Subject</source>
      <translation>Assunto</translation>
    </message>
    <message>
      <source>Note</source>
      <translation>Nota</translation>
    </message>
    <message>
      <source>fire flows</source>
      <translation>vazões de incêndio</translation>
    </message>
    <message>
      <source>land</source>
      <translation>terrenos</translation>
    </message>
    <message>
      <source>the highest pressure</source>
      <translation>pressão máxima</translation>
    </message>
    <message>
      <source>of the standard</source>
      <translation>da norma</translation>
    </message>
    <message>
      <source>of the model</source>
      <translation>do modelo</translation>
    </message>
    <message>
      <source>as it took</source>
      <translation>o que levou</translation>
    </message>
    <message>
      <source>Not considered: {things}.</source>
      <translation>Não foram considerados: {things}.</translation>
    </message>
    <message>
      <source>The pumps use {kwh:,.0f} kWh a day, at a mean of {price:.3f} {currency} a kWh.</source>
      <translation>As bombas consomem {kwh:,.0f} kWh por dia, ao preço médio de {price:.3f} {currency} por kWh.</translation>
    </message>
    <message>
      <source>the mean that is paid</source>
      <translation>a média paga</translation>
    </message>
    <message>
      <source>{count} more are listed in the workbook.</source>
      <translation>Há mais {count} na planilha.</translation>
    </message>
    <message>
      <source>indicative</source>
      <translation>indicativo</translation>
    </message>
    <message>
      <source>Look</source>
      <translation>Ver</translation>
    </message>
    <message>
      <source>What a click on the map does</source>
      <translation>O que faz um clique no mapa</translation>
    </message>
    <message>
      <source>The time of the section</source>
      <translation>A hora do perfil</translation>
    </message>
    <message>
      <source>Extremes</source>
      <translation>Extremos</translation>
    </message>
    <message>
      <source>Customers, from the lowest pressure</source>
      <translation>Consumidores, a partir da menor pressão</translation>
    </message>
    <message>
      <source>Lowest pressure, m</source>
      <translation>Pressão mínima, m</translation>
    </message>
    <message>
      <source>Highest pressure, m</source>
      <translation>Pressão máxima, m</translation>
    </message>
    <message>
      <source>Pipes, from the fastest</source>
      <translation>Tubos, a partir do mais rápido</translation>
    </message>
    <message>
      <source>Flow, L/s</source>
      <translation>Vazão, L/s</translation>
    </message>
    <message>
      <source>Velocity, m/s</source>
      <translation>Velocidade, m/s</translation>
    </message>
    <message>
      <source>Headloss, m/km</source>
      <translation>Perda de carga, m/km</translation>
    </message>
    <message>
      <source>Through the day</source>
      <translation>Ao longo do dia</translation>
    </message>
    <message>
      <source>Pumped flow, L/s</source>
      <translation>Vazão bombeada, L/s</translation>
    </message>
    <message>
      <source>Pump speed</source>
      <translation>Rotação da bomba</translation>
    </message>
    <message>
      <source>Power, kW</source>
      <translation>Potência, kW</translation>
    </message>
    <message>
      <source>Costs</source>
      <translation>Custos</translation>
    </message>
    <message>
      <source>The chosen option as it is built, and the others as designed on their own</source>
      <translation>A opção escolhida como é construída, e as outras projetadas isoladamente</translation>
    </message>
    <message>
      <source>Loan a year</source>
      <translation>Empréstimo anual</translation>
    </message>
    <message>
      <source>Maintenance a year</source>
      <translation>Manutenção anual</translation>
    </message>
    <message>
      <source>Total a year</source>
      <translation>Total anual</translation>
    </message>
    <message>
      <source>Yearly cost</source>
      <translation>Custo anual</translation>
    </message>
    <message>
      <source>Meets limits</source>
      <translation>Atende</translation>
    </message>
    <message>
      <source>Saving by its cause</source>
      <translation>Economia por causa</translation>
    </message>
    <message>
      <source>Each asset counts with its loan and its upkeep. A figure below zero is an added cost.</source>
      <translation>Cada ativo conta com o seu empréstimo e a sua manutenção. Um valor negativo é um custo a mais.</translation>
    </message>
    <message>
      <source>Cause</source>
      <translation>Causa</translation>
    </message>
    <message>
      <source>Storage</source>
      <translation>Reservação</translation>
    </message>
    <message>
      <source>All</source>
      <translation>Todos</translation>
    </message>
    <message>
      <source>Saving, {currency} a year</source>
      <translation>Economia, {currency} por ano</translation>
    </message>
    <message>
      <source>How it serves</source>
      <translation>Como atende</translation>
    </message>
    <message>
      <source>At junctions with demand. Fire flow is measured up to what the standard asks, and no further. Storage is in hours of mean demand.</source>
      <translation>Nos nós com demanda. A vazão de incêndio é medida até o que a norma pede, e não além. A reservação está em horas de demanda média.</translation>
    </message>
    <message>
      <source>Service</source>
      <translation>Serviço</translation>
    </message>
    <message>
      <source>Before</source>
      <translation>Antes</translation>
    </message>
    <message>
      <source>After</source>
      <translation>Depois</translation>
    </message>
    <message>
      <source>Median fire flow, L/s</source>
      <translation>Vazão de incêndio mediana, L/s</translation>
    </message>
    <message>
      <source>Least storage, h</source>
      <translation>Reservação mínima, h</translation>
    </message>
    <message>
      <source>Demand lost in the worst burst, %</source>
      <translation>Demanda perdida no pior rompimento, %</translation>
    </message>
    <message>
      <source>Oldest water, h</source>
      <translation>Idade máxima, h</translation>
    </message>
    <message>
      <source>Pumps that may fail, one at a time</source>
      <translation>Bombas que podem falhar, uma de cada vez</translation>
    </message>
    <message>
      <source>Costs before and after</source>
      <translation>Custos antes e depois</translation>
    </message>
    <message>
      <source>Valves to add</source>
      <translation>Válvulas a acrescentar</translation>
    </message>
    <message>
      <source>The design works only with these valves, whose work EPANET does unasked. Their prices come on top of the costs in the tables, and are indicative unless you set those of valves.</source>
      <translation>O projeto só funciona com estas válvulas, cujo trabalho o EPANET faz por conta própria. Os seus preços somam-se aos custos das tabelas, e são indicativos a menos que você defina os das válvulas.</translation>
    </message>
    <message>
      <source>Valve</source>
      <translation>Válvula</translation>
    </message>
    <message>
      <source>Two-way altitude valve</source>
      <translation>Válvula de altitude bidirecional</translation>
    </message>
    <message>
      <source>Actuated shut-off valve</source>
      <translation>Válvula de bloqueio motorizada</translation>
    </message>
    <message>
      <source>Actuated control valve</source>
      <translation>Válvula de controle motorizada</translation>
    </message>
    <message>
      <source>Non-return valve</source>
      <translation>Válvula de retenção</translation>
    </message>
    <message>
      <source>Place</source>
      <translation>Local</translation>
    </message>
    <message>
      <source>How it is set</source>
      <translation>Ajuste</translation>
    </message>
    <message>
      <source>What the cures cost</source>
      <translation>O que custam as correções</translation>
    </message>
    <message>
      <source>Each line has all that is bought in one pressure zone, and the junctions with demand that then meet a limit which they miss now.</source>
      <translation>Cada linha reúne tudo o que se compra numa zona de pressão, e os nós com demanda que então cumprem um limite que hoje descumprem.</translation>
    </message>
    <message>
      <source>Worst at</source>
      <translation>Pior em</translation>
    </message>
    <message>
      <source>Works</source>
      <translation>Obras</translation>
    </message>
    <message>
      <source>Helps</source>
      <translation>Beneficia</translation>
    </message>
    <message>
      <source>Customers</source>
      <translation>Consumidores</translation>
    </message>
    <message>
      <source>{currency} a year</source>
      <translation>{currency} por ano</translation>
    </message>
    <message>
      <source>Pipes to buy</source>
      <translation>Tubos a comprar</translation>
    </message>
    <message>
      <source>Pipe that fails</source>
      <translation>Tubo que falha</translation>
    </message>
    <message>
      <source>Lost, %</source>
      <translation>Perdido, %</translation>
    </message>
    <message>
      <source>Cut off</source>
      <translation>Sem água</translation>
    </message>
    <message>
      <source>Left low</source>
      <translation>Pressão baixa</translation>
    </message>
    <message>
      <source>The worst bursts</source>
      <translation>Os piores rompimentos</translation>
    </message>
    <message>
      <source>The counts are of junctions with demand.</source>
      <translation>Contam-se os nós com demanda.</translation>
    </message>
    <message>
      <source>Demand lost if it fails</source>
      <translation>Demanda perdida se falhar</translation>
    </message>
    <message>
      <source>Not solved</source>
      <translation>Não resolvido</translation>
    </message>
    <message>
      <source>━ Shut: {found:pipe|pipes} {found}.</source>
      <translation>━ Fora de serviço: {found:tubo|tubos} {found}.</translation>
    </message>
    <message>
      <source>Click a pipe on the map, or choose a row.</source>
      <translation>Clique em um tubo no mapa, ou escolha uma linha.</translation>
    </message>
    <message>
      <source>□ Close {found:valve|valves} {found}.</source>
      <translation>□ Feche {found:a válvula|as válvulas} {found}.</translation>
    </message>
    <message>
      <source>□ Shut off the water from {found}.</source>
      <translation>□ Corte a água que vem de {found}.</translation>
    </message>
    <message>
      <source>✕ Cut off: {found}.</source>
      <translation>✕ Sem água: {found}.</translation>
    </message>
    <message>
      <source>○ Left low: {found}.</source>
      <translation>○ Com pressão baixa: {found}.</translation>
    </message>
    <message>
      <source>No customer is cut off or left low.</source>
      <translation>Nenhum consumidor fica sem água ou com pressão baixa.</translation>
    </message>
    <message>
      <source>Change a year, {currency}</source>
      <translation>Variação anual, {currency}</translation>
    </message>
    <message>
      <source>Side by side</source>
      <translation>Lado a lado</translation>
    </message>
    <message>
      <source>Pressures are the customers', in the model's own run. A scenario is held to be no worse than the network is today, even where it adds demand.</source>
      <translation>As pressões são as dos consumidores, na simulação do próprio modelo. Exige-se que um cenário não seja pior que a rede atual, mesmo quando soma demanda.</translation>
    </message>
    <message>
      <source>What it builds and changes</source>
      <translation>O que constrói e altera</translation>
    </message>
    <message>
      <source>What</source>
      <translation>O quê</translation>
    </message>
    <message>
      <source>Tank</source>
      <translation>Reservatório</translation>
    </message>
    <message>
      <source>New pipe</source>
      <translation>Tubo novo</translation>
    </message>
    <message>
      <source>Resized pipe</source>
      <translation>Tubo redimensionado</translation>
    </message>
    <message>
      <source>Pump</source>
      <translation>Bomba</translation>
    </message>
    <message>
      <source>Shut</source>
      <translation>Fechado</translation>
    </message>
    <message>
      <source>Retired</source>
      <translation>Desativados</translation>
    </message>
    <message>
      <source>Id</source>
      <translation>Id</translation>
    </message>
    <message>
      <source>Size</source>
      <translation>Tamanho</translation>
    </message>
    <message>
      <source>To build, {currency}</source>
      <translation>Obra, {currency}</translation>
    </message>
    <message>
      <source>A year, {currency}</source>
      <translation>Por ano, {currency}</translation>
    </message>
    <message>
      <source>What it misses</source>
      <translation>O que descumpre</translation>
    </message>
    <message>
      <source>“Worse” counts those that fall short today, and would fall shorter.</source>
      <translation>“Pior” conta os que já são violados hoje, e seriam ainda mais.</translation>
    </message>
    <message>
      <source>The worst of each kind</source>
      <translation>O pior de cada tipo</translation>
    </message>
    <message>
      <source>New</source>
      <translation>Novo</translation>
    </message>
    <message>
      <source>Worse</source>
      <translation>Pior</translation>
    </message>
    <message>
      <source>Proof</source>
      <translation>Comprovação</translation>
    </message>
    <message>
      <source>Limits newly missed</source>
      <translation>Limites que passam a ser violados</translation>
    </message>
    <message>
      <source>Old misses made worse</source>
      <translation>Violações antigas que pioram</translation>
    </message>
    <message>
      <source>Energy a year, {currency}</source>
      <translation>Energia por ano, {currency}</translation>
    </message>
    <message>
      <source>Total a year, {currency}</source>
      <translation>Total anual, {currency}</translation>
    </message>
    <message>
      <source>Mean demand, L/s</source>
      <translation>Demanda média, L/s</translation>
    </message>
    <message>
      <source>Greatest fall in pressure, m</source>
      <translation>Maior queda de pressão, m</translation>
    </message>
    <message>
      <source>Greatest rise in pressure, m</source>
      <translation>Maior alta de pressão, m</translation>
    </message>
    <message>
      <source>Customers' junctions short of pressure</source>
      <translation>Nós de consumidores com falta de pressão</translation>
    </message>
    <message>
      <source>Change in pressure: {name}</source>
      <translation>Variação de pressão: {name}</translation>
    </message>
    <message>
      <source>How each junction's lowest pressure differs from today's.</source>
      <translation>Quanto a pressão mínima de cada nó difere da atual.</translation>
    </message>
    <message>
      <source>Changes: {name}</source>
      <translation>Alterações: {name}</translation>
    </message>
    <message>
      <source>Pipes: {name}</source>
      <translation>Tubos: {name}</translation>
    </message>
    <message>
      <source>not run</source>
      <translation>não calculado</translation>
    </message>
    <message>
      <source>no worse</source>
      <translation>não pior</translation>
    </message>
    <message>
      <source>met</source>
      <translation>cumpre</translation>
    </message>
    <message>
      <source>missed</source>
      <translation>viola</translation>
    </message>
    <message>
      <source>{volume_m3:,.0f} m³, tower {tower_m:.1f} m</source>
      <translation>{volume_m3:,.0f} m³, torre de {tower_m:.1f} m</translation>
    </message>
    <message>
      <source>{diameter_mm_before:.0f} mm to {diameter_mm:.0f} mm</source>
      <translation>de {diameter_mm_before:.0f} mm para {diameter_mm:.0f} mm</translation>
    </message>
    <message>
      <source>{diameter_mm:.0f} mm, {length_m:,.0f} m long</source>
      <translation>{diameter_mm:.0f} mm, {length_m:,.0f} m de extensão</translation>
    </message>
    <message>
      <source>{flow_lps:.3g} L/s</source>
      <translation>{flow_lps:.3g} L/s</translation>
    </message>
    <message>
      <source>, {lowest_share:.0%} to {highest_share:.0%} full</source>
      <translation>, de {lowest_share:.0%} a {highest_share:.0%} cheio</translation>
    </message>
    <message>
      <source>It needs {count} {count:valve|valves} too, for {price:,.0f} {currency} on top.</source>
      <translation>Precisa também de {count} {count:válvula|válvulas}, por mais {price:,.0f} {currency}.</translation>
    </message>
    <message>
      <source>{length_m:,.0f} m long</source>
      <translation>{length_m:,.0f} m de extensão</translation>
    </message>
    <message>
      <source>The optimiser's</source>
      <translation>Do otimizador</translation>
    </message>
    <message>
      <source>The weakest</source>
      <translation>Os mais fracos</translation>
    </message>
    <message>
      <source>The workbook has them all.</source>
      <translation>A planilha tem todos.</translation>
    </message>
    <message>
      <source>Fire at</source>
      <translation>Incêndio em</translation>
    </message>
    <message>
      <source>Pressure with no fire, m</source>
      <translation>Pressão sem incêndio, m</translation>
    </message>
    <message>
      <source>Whose pressure limits it</source>
      <translation>Limitada pela pressão de</translation>
    </message>
    <message>
      <source>Customers whose pressure limits other places</source>
      <translation>Consumidores cuja pressão limita outros lugares</translation>
    </message>
    <message>
      <source>Places that it limits</source>
      <translation>Lugares que limita</translation>
    </message>
    <message>
      <source>The least of their flows, L/s</source>
      <translation>A menor das suas vazões, L/s</translation>
    </message>
    <message>
      <source>Fire flow at the hydrants</source>
      <translation>Vazão de incêndio nos hidrantes</translation>
    </message>
    <message>
      <source>Not tried</source>
      <translation>Não testado</translation>
    </message>
    <message>
      <source>Available fire flow</source>
      <translation>Vazão de incêndio disponível</translation>
    </message>
    <message>
      <source>its own</source>
      <translation>a própria</translation>
    </message>
    <message>
      <source>Click the map to see the flow there, and what limits it.</source>
      <translation>Clique no mapa para ver a vazão ali, e o que a limita.</translation>
    </message>
    <message>
      <source>No fire was tried at {name}.</source>
      <translation>Nenhum incêndio foi testado em {name}.</translation>
    </message>
    <message>
      <source>○ {name} gives {flow:,.1f} L/s.</source>
      <translation>○ {name} dá {flow:,.1f} L/s.</translation>
    </message>
    <message>
      <source>Its own pressure limits it.</source>
      <translation>A sua própria pressão a limita.</translation>
    </message>
    <message>
      <source>✕ The pressure at {name} limits it.</source>
      <translation>✕ A pressão em {name} a limita.</translation>
    </message>
    <message>
      <source>The other designs</source>
      <translation>Os outros projetos</translation>
    </message>
    <message>
      <source>Draw the cost against</source>
      <translation>Traçar o custo contra</translation>
    </message>
    <message>
      <source>Compare with</source>
      <translation>Comparar com</translation>
    </message>
    <message>
      <source>A design that is not proved was run on its design day alone. Build it to prove it.</source>
      <translation>Um projeto não comprovado só foi simulado no seu dia de projeto. Construa-o para comprová-lo.</translation>
    </message>
    <message>
      <source>Build this design</source>
      <translation>Construir este projeto</translation>
    </message>
    <message>
      <source>No design that was found beats any of these in every objective.</source>
      <translation>Nenhum projeto encontrado supera um destes em todos os objetivos.</translation>
    </message>
    <message>
      <source>Bill of quantities</source>
      <translation>Planilha de quantidades</translation>
    </message>
    <message>
      <source>Work</source>
      <translation>Obra</translation>
    </message>
    <message>
      <source>Replaced pipe</source>
      <translation>Tubo substituído</translation>
    </message>
    <message>
      <source>Parallel pipe</source>
      <translation>Tubo paralelo</translation>
    </message>
    <message>
      <source>Cleaning and lining</source>
      <translation>Limpeza e revestimento</translation>
    </message>
    <message>
      <source>Riser</source>
      <translation>Tubo de subida</translation>
    </message>
    <message>
      <source>New tank</source>
      <translation>Novo reservatório</translation>
    </message>
    <message>
      <source>Enlarged tank</source>
      <translation>Reservatório ampliado</translation>
    </message>
    <message>
      <source>Smaller tank</source>
      <translation>Reservatório reduzido</translation>
    </message>
    <message>
      <source>New pump</source>
      <translation>Bomba nova</translation>
    </message>
    <message>
      <source>Added pump</source>
      <translation>Bomba adicionada</translation>
    </message>
    <message>
      <source>New valve</source>
      <translation>Válvula nova</translation>
    </message>
    <message>
      <source>Quantity</source>
      <translation>Quantidade</translation>
    </message>
    <message>
      <source>Levels are above the same datum as the elevations.</source>
      <translation>As cotas usam a mesma referência das elevações.</translation>
    </message>
    <message>
      <source>Diameter, m</source>
      <translation>Diâmetro, m</translation>
    </message>
    <message>
      <source>Floor, m</source>
      <translation>Fundo, m</translation>
    </message>
    <message>
      <source>Lowest level, m</source>
      <translation>Nível mínimo, m</translation>
    </message>
    <message>
      <source>Highest level, m</source>
      <translation>Nível máximo, m</translation>
    </message>
    <message>
      <source>Margin under each loading</source>
      <translation>Margem em cada cenário</translation>
    </message>
    <message>
      <source>At the junction nearest to its limit.</source>
      <translation>No nó mais próximo do seu limite.</translation>
    </message>
    <message>
      <source>Loading</source>
      <translation>Cenário</translation>
    </message>
    <message>
      <source>Ordinary day</source>
      <translation>Dia comum</translation>
    </message>
    <message>
      <source>Pressure, m</source>
      <translation>Pressão, m</translation>
    </message>
    <message>
      <source>Limit, m</source>
      <translation>Limite, m</translation>
    </message>
    <message>
      <source>Margin, m</source>
      <translation>Margem, m</translation>
    </message>
    <message>
      <source>Pump or valve</source>
      <translation>Bomba ou válvula</translation>
    </message>
    <message>
      <source>Whatever the time, also switch at these levels and pressures, and leave it so until its next switching. Start no pump in hours when it may not run.</source>
      <translation>A qualquer hora, comute também nestes níveis e pressões, e deixe assim até a manobra seguinte. Não ligue nenhuma bomba em horas em que ela não pode funcionar.</translation>
    </message>
    <message>
      <source>Watches</source>
      <translation>Vigia</translation>
    </message>
    <message>
      <source>On below, m</source>
      <translation>Liga abaixo, m</translation>
    </message>
    <message>
      <source>Off above, m</source>
      <translation>Desliga acima, m</translation>
    </message>
    <message>
      <source>The worst at any junction with demand, once the water has settled.</source>
      <translation>O pior valor num nó com demanda, depois de a água se estabilizar.</translation>
    </message>
    <message>
      <source>Lowest pressure after</source>
      <translation>Pressão mínima depois</translation>
    </message>
    <message>
      <source>Lowest pressure before</source>
      <translation>Pressão mínima antes</translation>
    </message>
    <message>
      <source>Least chlorine, mg/L</source>
      <translation>Cloro mínimo, mg/L</translation>
    </message>
    <message>
      <source>Most trihalomethanes (THM), µg/L</source>
      <translation>Máximo de trialometanos (THM), µg/L</translation>
    </message>
    <message>
      <source>Design</source>
      <translation>Projeto</translation>
    </message>
    <message>
      <source>Pipes and pumps</source>
      <translation>Tubos e bombas</translation>
    </message>
    <message>
      <source>CO₂, t a year</source>
      <translation>CO₂, t por ano</translation>
    </message>
    <message>
      <source>Performance</source>
      <translation>Desempenho</translation>
    </message>
    <message>
      <source>With drawdown</source>
      <translation>Com esvaziamento</translation>
    </message>
    <message>
      <source>Violations</source>
      <translation>Violações</translation>
    </message>
    <message>
      <source>Under stress, %</source>
      <translation>Sob estresse, %</translation>
    </message>
    <message>
      <source>Rank under stress</source>
      <translation>Posição sob estresse</translation>
    </message>
    <message>
      <source>Most THM, µg/L</source>
      <translation>THM máximos, µg/L</translation>
    </message>
    <message>
      <source>Starts</source>
      <translation>Partidas</translation>
    </message>
    <message>
      <source>Present cost</source>
      <translation>Custo presente</translation>
    </message>
    <message>
      <source>Yearly cost, {currency}, against: {other}</source>
      <translation>Custo anual, {currency}, contra: {other}</translation>
    </message>
    <message>
      <source>Designs {first} and {second}</source>
      <translation>Projetos {first} e {second}</translation>
    </message>
    <message>
      <source>Margin, m: {loading}</source>
      <translation>Margem, m: {loading}</translation>
    </message>
    <message>
      <source>on below {on_below_m:.2f} m and off above {off_above_m:.2f} m in tank {tank}</source>
      <translation>liga abaixo de {on_below_m:.2f} m e desliga acima de {off_above_m:.2f} m no reservatório {tank}</translation>
    </message>
    <message>
      <source>Only in design {number}</source>
      <translation>Só no projeto {number}</translation>
    </message>
    <message>
      <source>In both, differently</source>
      <translation>Em ambos, diferente</translation>
    </message>
    <message>
      <source>Compare with {number}</source>
      <translation>Comparar com {number}</translation>
    </message>
    <message>
      <source>off above {off_above_m:.2f} m in tank {tank}</source>
      <translation>desliga acima de {off_above_m:.2f} m no reservatório {tank}</translation>
    </message>
    <message>
      <source>Tanks and pumps</source>
      <translation>Reservatórios e bombas</translation>
    </message>
    <message>
      <source>on below {on_below_m:.2f} m in tank {tank}</source>
      <translation>liga abaixo de {on_below_m:.2f} m no reservatório {tank}</translation>
    </message>
    <message>
      <source>Design {number}</source>
      <translation>Projeto {number}</translation>
    </message>
    <message>
      <source>Sources of the water</source>
      <translation>Origem da água</translation>
    </message>
    <message>
      <source>Feeds</source>
      <translation>Alimentações</translation>
    </message>
    <message>
      <source>Outlines</source>
      <translation>Contornos</translation>
    </message>
    <message>
      <source>Run again for this</source>
      <translation>Recalcular para isto</translation>
    </message>
    <message>
      <source>Cost against freshness</source>
      <translation>Custo e frescor da água</translation>
    </message>
    <message>
      <source>Mean age, h</source>
      <translation>Idade média, h</translation>
    </message>
    <message>
      <source>With missing water priced</source>
      <translation>Com a água que falta</translation>
    </message>
    <message>
      <source>At one-minute steps</source>
      <translation>A passos de um minuto</translation>
    </message>
    <message>
      <source>Paid for a kWh</source>
      <translation>Pago por kWh</translation>
    </message>
    <message>
      <source>kWh a day</source>
      <translation>kWh/dia</translation>
    </message>
    <message>
      <source>CO₂, kg a day</source>
      <translation>CO₂, kg por dia</translation>
    </message>
    <message>
      <source>Peak, kW</source>
      <translation>Pico, kW</translation>
    </message>
    <message>
      <source>Mean chlorine, mg/L</source>
      <translation>Cloro médio, mg/L</translation>
    </message>
    <message>
      <source>Limits missed</source>
      <translation>Limites violados</translation>
    </message>
    <message>
      <source>Misses inherited</source>
      <translation>Violações herdadas</translation>
    </message>
    <message>
      <source>Each pump in a day, before and after. The starts are those of its busiest day.</source>
      <translation>Cada bomba em um dia, antes e depois. As partidas são as do dia com mais.</translation>
    </message>
    <message>
      <source>kWh</source>
      <translation>kWh</translation>
    </message>
    <message>
      <source>CO₂, kg</source>
      <translation>CO₂, kg</translation>
    </message>
    <message>
      <source>Hours</source>
      <translation>Horas</translation>
    </message>
    <message>
      <source>Pump or valve, tank</source>
      <translation>Bomba ou válvula, reservatório</translation>
    </message>
    <message>
      <source>Runs, or is open</source>
      <translation>Ligada ou aberta</translation>
    </message>
    <message>
      <source>When the pumps run</source>
      <translation>Quando as bombas funcionam</translation>
    </message>
    <message>
      <source>The forms compared</source>
      <translation>Comparação das formas</translation>
    </message>
    <message>
      <source>Controls that leave a tank lower than they found it look cheap. The missing water is priced at what they paid to pump the rest.</source>
      <translation>Controles que deixam um reservatório mais baixo do que o encontraram parecem baratos. A água que falta é valorada pelo que pagaram para bombear o resto.</translation>
    </message>
    <message>
      <source>Tank levels</source>
      <translation>Níveis dos reservatórios</translation>
    </message>
    <message>
      <source>What each part of the method gave</source>
      <translation>O que deu cada parte do método</translation>
    </message>
    <message>
      <source>Plain iELGP</source>
      <translation>iELGP puro</translation>
    </message>
    <message>
      <source>With all the limits</source>
      <translation>Com todos os limites</translation>
    </message>
    <message>
      <source>After the search</source>
      <translation>Após a busca</translation>
    </message>
    <message>
      <source>Meets the forecast's limits</source>
      <translation>Cumpre os limites da previsão</translation>
    </message>
    <message>
      <source>Simulations</source>
      <translation>Simulações</translation>
    </message>
    <message>
      <source>Seconds</source>
      <translation>Segundos</translation>
    </message>
    <message>
      <source>A percentage is the pump's speed.</source>
      <translation>Uma porcentagem é a rotação da bomba.</translation>
    </message>
    <message>
      <source>The tanks should do this. If one strays far from it, call the engineer.</source>
      <translation>Os reservatórios devem se comportar assim. Se algum se afastar muito, chame o engenheiro.</translation>
    </message>
    <message>
      <source>At the start, m</source>
      <translation>No início, m</translation>
    </message>
    <message>
      <source>Lowest, m</source>
      <translation>Mínimo, m</translation>
    </message>
    <message>
      <source>Highest, m</source>
      <translation>Máximo, m</translation>
    </message>
    <message>
      <source>At the end, m</source>
      <translation>No fim, m</translation>
    </message>
    <message>
      <source>Energy a day, {currency}</source>
      <translation>Energia por dia, {currency}</translation>
    </message>
    <message>
      <source>Oldest water after, h</source>
      <translation>Idade máxima depois, h</translation>
    </message>
    <message>
      <source>Oldest water before, h</source>
      <translation>Idade máxima antes, h</translation>
    </message>
    <message>
      <source>Least chlorine after, mg/L</source>
      <translation>Cloro mínimo depois, mg/L</translation>
    </message>
    <message>
      <source>Least chlorine before, mg/L</source>
      <translation>Cloro mínimo antes, mg/L</translation>
    </message>
    <message>
      <source>Freshness {number}</source>
      <translation>Frescor {number}</translation>
    </message>
    <message>
      <source>Energy, {currency} a day, against mean age</source>
      <translation>Energia, {currency} por dia, pela idade média</translation>
    </message>
    <message>
      <source>Price, {currency} a kWh, and when each runs</source>
      <translation>Preço, {currency} por kWh, e horas de operação</translation>
    </message>
    <message>
      <source>not at all</source>
      <translation>nunca</translation>
    </message>
    <message>
      <source>Expect {kwh:,.0f} kWh a day, at a cost of {cost:,.2f} {currency}.</source>
      <translation>Esperam-se {kwh:,.0f} kWh por dia, ao custo de {cost:,.2f} {currency}.</translation>
    </message>
    <message>
      <source>Level of {tank}, m</source>
      <translation>Nível de {tank}, m</translation>
    </message>
    <message>
      <source>Limits that this misses: {count}.</source>
      <translation>Limites que não atende: {count}.</translation>
    </message>
    <message>
      <source>Switch at these times.</source>
      <translation>Manobre nestes horários.</translation>
    </message>
    <message>
      <source>Switch at these levels. The chart shows what to expect.</source>
      <translation>Manobre nestes níveis. O gráfico mostra o que esperar.</translation>
    </message>
    <message>
      <source>Keep the present controls. The chart shows what to expect.</source>
      <translation>Mantenha os controles atuais. O gráfico mostra o que esperar.</translation>
    </message>
    <message>
      <source>Dearer than the best</source>
      <translation>Mais caro que o melhor</translation>
    </message>
    <message>
      <source>Yearly cost, {currency}</source>
      <translation>Custo anual, {currency}</translation>
    </message>
    <message>
      <source>Each site as it was first designed.</source>
      <translation>Cada local como foi projetado de início.</translation>
    </message>
    <message>
      <source>Sites</source>
      <translation>Locais</translation>
    </message>
    <message>
      <source>Pick on the map</source>
      <translation>Escolher no mapa</translation>
    </message>
    <message>
      <source>Use this site</source>
      <translation>Usar este local</translation>
    </message>
    <message>
      <source>Build nothing, or the best tank</source>
      <translation>Não construir nada, ou o melhor reservatório</translation>
    </message>
    <message>
      <source>Volume, m³</source>
      <translation>Volume, m³</translation>
    </message>
    <message>
      <source>Storage, h</source>
      <translation>Reservação, h</translation>
    </message>
    <message>
      <source>The best sites</source>
      <translation>Os melhores locais</translation>
    </message>
    <message>
      <source>How often each site is within 1 % of the best, over other prices and demands.</source>
      <translation>Com que frequência cada local fica a menos de 1 % do melhor, com outros preços e demandas.</translation>
    </message>
    <message>
      <source>Tower height</source>
      <translation>Altura da torre</translation>
    </message>
    <message>
      <source>Energy, kWh a day</source>
      <translation>Energia, kWh por dia</translation>
    </message>
    <message>
      <source>Sites with a main</source>
      <translation>Locais com adutora</translation>
    </message>
    <message>
      <source>Segment</source>
      <translation>Setor</translation>
    </message>
    <message>
      <source>Yearly cost, network</source>
      <translation>Custo anual, rede</translation>
    </message>
    <message>
      <source>Dearer a year</source>
      <translation>Custo extra anual</translation>
    </message>
    <message>
      <source>Saving</source>
      <translation>Economia</translation>
    </message>
    <message>
      <source>Main, m</source>
      <translation>Adutora, m</translation>
    </message>
    <message>
      <source>Near the best</source>
      <translation>Quase o melhor</translation>
    </message>
    <message>
      <source>Tank at {site}</source>
      <translation>Reservatório em {site}</translation>
    </message>
    <message>
      <source>A tank can work at {workable} of the {count} {count:site|sites} tried.</source>
      <translation>Um reservatório pode funcionar em {workable} de {count} {count:local testado|locais testados}.</translation>
    </message>
    <message>
      <source>This is an estimate. Use this site to have it designed in full.</source>
      <translation>É uma estimativa. Use este local para projetá-lo por completo.</translation>
    </message>
    <message>
      <source>Pipes that must grow: {count}</source>
      <translation>Tubos a ampliar: {count}</translation>
    </message>
    <message>
      <source>Sites are compared as they were first designed. A tank that was then designed in full has its final height here.</source>
      <translation>Os locais são comparados pelo seu primeiro projeto. Um reservatório depois projetado por completo tem aqui a sua altura final.</translation>
    </message>
    <message>
      <source>{estimated:,} of the {count:,} sites were only screened. Their cost and whether they work are estimates.</source>
      <translation>{estimated:,} dos {count:,} locais só passaram por triagem. Seu custo e sua viabilidade são estimativas.</translation>
    </message>
    <message>
      <source>{id}: tower of {tower_m:.1f} m.</source>
      <translation>{id}: torre de {tower_m:.1f} m.</translation>
    </message>
    <message>
      <source>{id}: tower of {tower_m:.1f} m, pump head of {duty_head_m:.1f} m.</source>
      <translation>{id}: torre de {tower_m:.1f} m, altura manométrica de {duty_head_m:.1f} m.</translation>
    </message>
    <message>
      <source>The old tanks stay.</source>
      <translation>Os reservatórios antigos permanecem.</translation>
    </message>
    <message>
      <source>Its plot costs {land:,.0f}.</source>
      <translation>O seu lote custa {land:,.0f}.</translation>
    </message>
    <message>
      <source>With its pipes refined, the yearly cost falls to {refined_tae:,.0f}.</source>
      <translation>Com os tubos otimizados, o custo anual cai para {refined_tae:,.0f}.</translation>
    </message>
    <message>
      <source>Winner, {id}</source>
      <translation>Escolhido, {id}</translation>
    </message>
    <message>
      <source>Best site, {id}</source>
      <translation>Melhor local, {id}</translation>
    </message>
    <message>
      <source>Build nothing</source>
      <translation>Não construir nada</translation>
    </message>
    <message>
      <source>Segment {id}</source>
      <translation>Setor {id}</translation>
    </message>
    <message>
      <source>It replaces the old tanks.</source>
      <translation>Ele substitui os reservatórios antigos.</translation>
    </message>
    <message>
      <source>Cost against resilience</source>
      <translation>Custo e resiliência</translation>
    </message>
    <message>
      <source>Resilience is the share of the spare pressure that reaches the customers at the peak, and is not lost in the pipes. With more, the network copes better with growth or a burst. The pressure is the lowest of the day.</source>
      <translation>A resiliência é a parte da pressão excedente que chega aos clientes no pico, sem se perder nos tubos. Com mais, a rede suporta melhor o crescimento ou um rompimento. A pressão é a mínima do dia.</translation>
    </message>
    <message>
      <source>Yearly cost, {currency}, against resilience</source>
      <translation>Custo anual, {currency}, conforme a resiliência</translation>
    </message>
    <message>
      <source>Design for this resilience</source>
      <translation>Projetar para esta resiliência</translation>
    </message>
    <message>
      <source>Pipe changes</source>
      <translation>Alterações nos tubos</translation>
    </message>
    <message>
      <source>Pipe diameters</source>
      <translation>Diâmetros dos tubos</translation>
    </message>
    <message>
      <source>These are a few of {count:,} designs. The workbook has all.</source>
      <translation>Estes são alguns de {count:,} projetos. A planilha tem todos.</translation>
    </message>
    <message>
      <source>The station</source>
      <translation>A estação</translation>
    </message>
    <message>
      <source>Type</source>
      <translation>Tipo</translation>
    </message>
    <message>
      <source>Duty flow, L/s</source>
      <translation>Vazão nominal, L/s</translation>
    </message>
    <message>
      <source>Duty head, m</source>
      <translation>Altura nominal, m</translation>
    </message>
    <message>
      <source>A new station, for comparison</source>
      <translation>Uma estação nova, para comparar</translation>
    </message>
    <message>
      <source>Stages by flow</source>
      <translation>Estágios por vazão</translation>
    </message>
    <message>
      <source>The clock sets the pumps for the forecast flow. Five minutes later they move to the stage for the real flow.</source>
      <translation>O relógio ajusta as bombas à vazão prevista. Cinco minutos depois, elas passam ao estágio da vazão real.</translation>
    </message>
    <message>
      <source>Above, L/s</source>
      <translation>Acima de, L/s</translation>
    </message>
    <message>
      <source>Speed</source>
      <translation>Rotação</translation>
    </message>
    <message>
      <source>A dot is an hour of the day. Each pump curve is named by its pumps and speed.</source>
      <translation>Cada ponto é uma hora do dia. Cada curva leva o nome de suas bombas e sua rotação.</translation>
    </message>
    <message>
      <source>Pumps running</source>
      <translation>Bombas ligadas</translation>
    </message>
    <message>
      <source>Cost against swing</source>
      <translation>Custo e oscilação</translation>
    </message>
    <message>
      <source>Swing is the range of pressure through the day, at the junction where it is greatest. The less of it, the fewer bursts.</source>
      <translation>A oscilação é a faixa de pressão ao longo do dia, no nó onde é maior. Quanto menor, menos rompimentos.</translation>
    </message>
    <message>
      <source>Yearly cost, {currency}, against swing, m</source>
      <translation>Custo anual, {currency}, pela oscilação, m</translation>
    </message>
    <message>
      <source>Swing, m</source>
      <translation>Oscilação, m</translation>
    </message>
    <message>
      <source>Each m less</source>
      <translation>Cada m a menos</translation>
    </message>
    <message>
      <source>Each design meets every other limit.</source>
      <translation>Cada projeto atende a todos os outros limites.</translation>
    </message>
    <message>
      <source>Pressure swing after</source>
      <translation>Oscilação depois</translation>
    </message>
    <message>
      <source>Pressure swing before</source>
      <translation>Oscilação antes</translation>
    </message>
    <message>
      <source>Pressure swing</source>
      <translation>Oscilação de pressão</translation>
    </message>
    <message>
      <source>System, lowest</source>
      <translation>Sistema, mínima</translation>
    </message>
    <message>
      <source>System, highest</source>
      <translation>Sistema, máxima</translation>
    </message>
    <message>
      <source>Head needed</source>
      <translation>Altura necessária</translation>
    </message>
    <message>
      <source>Tank {tank_diameter_m:.1f} m across</source>
      <translation>Reservatório de {tank_diameter_m:.1f} m de diâmetro</translation>
    </message>
    <message>
      <source>Head, m, against flow, L/s</source>
      <translation>Altura, m, pela vazão, L/s</translation>
    </message>
    <message>
      <source>Swing of design {number}</source>
      <translation>Oscilação do projeto {number}</translation>
    </message>
    <message>
      <source>Zone</source>
      <translation>Zona</translation>
    </message>
    <message>
      <source>Finding</source>
      <translation>Diagnóstico</translation>
    </message>
    <message>
      <source>No tank</source>
      <translation>Sem reservatório</translation>
    </message>
    <message>
      <source>Too little storage</source>
      <translation>Reservação insuficiente</translation>
    </message>
    <message>
      <source>Enough storage</source>
      <translation>Reservação suficiente</translation>
    </message>
    <message>
      <source>Fed by gravity</source>
      <translation>Por gravidade</translation>
    </message>
    <message>
      <source>Demand, L/s</source>
      <translation>Demanda, L/s</translation>
    </message>
    <message>
      <source>Has, m³</source>
      <translation>Tem, m³</translation>
    </message>
    <message>
      <source>Needs, m³</source>
      <translation>Precisa, m³</translation>
    </message>
    <message>
      <source>Has, h</source>
      <translation>Tem, h</translation>
    </message>
    <message>
      <source>Needs, h</source>
      <translation>Precisa, h</translation>
    </message>
    <message>
      <source>Short by, m³</source>
      <translation>Falta, m³</translation>
    </message>
    <message>
      <source>Storage by zone</source>
      <translation>Reservação por zona</translation>
    </message>
    <message>
      <source>Site a tank in this zone</source>
      <translation>Implantar um reservatório nesta zona</translation>
    </message>
    <message>
      <source>Share of the storage needed</source>
      <translation>Parcela da reservação necessária</translation>
    </message>
    <message>
      <source>None needed</source>
      <translation>Não é necessária</translation>
    </message>
    <message>
      <source>Zone {id} draws {demand_lps:.1f} L/s.</source>
      <translation>A zona {id} consome {demand_lps:.1f} L/s.</translation>
    </message>
    <message>
      <source>A zone should keep {outage_h:g} h of its mean demand for a power cut.</source>
      <translation>Uma zona deve guardar {outage_h:g} h da sua demanda média para uma falta de energia.</translation>
    </message>
    <message>
      <source>What it has is counted when its tanks are at their lowest.</source>
      <translation>O que ela tem é contado quando os seus reservatórios estão no mínimo.</translation>
    </message>
    <message>
      <source>gravity</source>
      <translation>gravidade</translation>
    </message>
    <message>
      <source>Its source feeds it by gravity, so a power cut does not stop its water.</source>
      <translation>A sua fonte a abastece por gravidade, então uma falta de energia não corta a sua água.</translation>
    </message>
    <message>
      <source>They are large enough, so try keeping them fuller before you build.</source>
      <translation>Eles são grandes o bastante; tente mantê-los mais cheios antes de construir.</translation>
    </message>
    <message>
      <source>It should also keep {fire_m3:,.0f} m³ for a fire.</source>
      <translation>Deve guardar também {fire_m3:,.0f} m³ para um incêndio.</translation>
    </message>
    <message>
      <source>Its tanks can hold {capacity_m3:,.0f} m³, and fall to {held_m3:,.0f} m³. It should keep {needed_m3:,.0f} m³.</source>
      <translation>Os seus reservatórios comportam {capacity_m3:,.0f} m³, e caem a {held_m3:,.0f} m³. Ela deve guardar {needed_m3:,.0f} m³.</translation>
    </message>
    <message>
      <source>It has no tank, and should keep {needed_m3:,.0f} m³.</source>
      <translation>Ela não tem reservatório, e deve guardar {needed_m3:,.0f} m³.</translation>
    </message>
    <message>
      <source>Under other demand</source>
      <translation>Com outra demanda</translation>
    </message>
    <message>
      <source>A violation is low pressure or an empty tank where the forecast has none. The deficit is what the tanks end the day short. ± gives the 95 % confidence interval.</source>
      <translation>Uma violação é pressão baixa ou um reservatório vazio onde a previsão não os tem. O déficit é o que falta nos reservatórios ao fim do dia. ± dá o intervalo de confiança de 95 %.</translation>
    </message>
    <message>
      <source>Demand raised</source>
      <translation>Demanda aumentada</translation>
    </message>
    <message>
      <source>Timetable</source>
      <translation>Horário</translation>
    </message>
    <message>
      <source>Level triggers</source>
      <translation>Níveis de comando</translation>
    </message>
    <message>
      <source>Time with violations, %</source>
      <translation>Tempo com violações, %</translation>
    </message>
    <message>
      <source>Time with low pressure, %</source>
      <translation>Tempo com pressão baixa, %</translation>
    </message>
    <message>
      <source>Time with an empty tank, %</source>
      <translation>Tempo com reservatório vazio, %</translation>
    </message>
    <message>
      <source>Tank deficit, m³</source>
      <translation>Déficit nos reservatórios, m³</translation>
    </message>
    <message>
      <source>Not delivered, m³</source>
      <translation>Não entregue, m³</translation>
    </message>
    <message>
      <source>Demand lowered</source>
      <translation>Demanda reduzida</translation>
    </message>
    <message>
      <source>Forecast</source>
      <translation>Previsão</translation>
    </message>
    <message>
      <source>The weakest junctions</source>
      <translation>Os nós mais fracos</translation>
    </message>
    <message>
      <source>Chance of low pressure, %</source>
      <translation>Chance de pressão baixa, %</translation>
    </message>
    <message>
      <source>95 % interval</source>
      <translation>Intervalo de 95 %</translation>
    </message>
    <message>
      <source>The most critical pipes</source>
      <translation>Os tubos mais críticos</translation>
    </message>
    <message>
      <source>Demand lost, %</source>
      <translation>Demanda perdida, %</translation>
    </message>
    <message>
      <source>More junctions low</source>
      <translation>Mais nós baixos</translation>
    </message>
    <message>
      <source>Power cuts</source>
      <translation>Faltas de energia</translation>
    </message>
    <message>
      <source>Chance of low pressure</source>
      <translation>Chance de pressão baixa</translation>
    </message>
    <message>
      <source>The same, with triggers</source>
      <translation>O mesmo, com níveis</translation>
    </message>
    <message>
      <source>The same, with a timetable</source>
      <translation>O mesmo, com horário</translation>
    </message>
    <message>
      <source>The same, in a power cut</source>
      <translation>O mesmo, em falta de energia</translation>
    </message>
    <message>
      <source>Not delivered, m³, by the start of a power cut</source>
      <translation>Não entregue, m³, pelo início da falta</translation>
    </message>
    <message>
      <source>Tank deficit, m³, by the start of a power cut</source>
      <translation>Déficit, m³, pelo início da falta</translation>
    </message>
    <message>
      <source>up to {count}</source>
      <translation>até {count}</translation>
    </message>
    <message>
      <source>No.</source>
      <translation>Nº</translation>
    </message>
    <message>
      <source>What to build</source>
      <translation>O que construir</translation>
    </message>
    <message>
      <source>Why</source>
      <translation>Por quê</translation>
    </message>
    <message>
      <source>What is given up</source>
      <translation>Do que se abre mão</translation>
    </message>
    <message>
      <source>It is {amount} a year more than now.</source>
      <translation>São {amount} por ano a mais do que hoje.</translation>
    </message>
    <message>
      <source>All of this supposes “{name}”.</source>
      <translation>Tudo isto supõe “{name}”.</translation>
    </message>
    <message>
      <source>Electricity for pumping costs {cost} a year.</source>
      <translation>A eletricidade do bombeamento custa {cost} por ano.</translation>
    </message>
    <message>
      <source>With the loan, upkeep and electricity for pumping, that comes to {cost} a year.</source>
      <translation>Com o empréstimo, a manutenção e a eletricidade do bombeamento, isso dá {cost} por ano.</translation>
    </message>
    <message>
      <source>It is {amount} a year less than as first drawn.</source>
      <translation>São {amount} por ano a menos do que no desenho inicial.</translation>
    </message>
    <message>
      <source>It is {amount} a year more than as first drawn.</source>
      <translation>São {amount} por ano a mais do que no desenho inicial.</translation>
    </message>
    <message>
      <source>It is {amount} a year less than now.</source>
      <translation>São {amount} por ano a menos do que hoje.</translation>
    </message>
    <message>
      <source>Sums are rounded.</source>
      <translation>As somas estão arredondadas.</translation>
    </message>
    <message>
      <source>{count} new water {count:tank|tanks}</source>
      <translation>{count} {count:reservatório novo|reservatórios novos}</translation>
    </message>
    <message>
      <source>{count} resized {count:tank|tanks}</source>
      <translation>{count} {count:reservatório redimensionado|reservatórios redimensionados}</translation>
    </message>
    <message>
      <source>{count} new {count:pump|pumps}</source>
      <translation>{count} {count:bomba nova|bombas novas}</translation>
    </message>
    <message>
      <source>{length:,.0f} m of pipework</source>
      <translation>{length:,.0f} m de tubulação</translation>
    </message>
    <message>
      <source>That costs {price} more to build, or {cost} a year.</source>
      <translation>Isso custa mais {price} de obra, ou {cost} por ano.</translation>
    </message>
    <message>
      <source>No design was found that does all that is required.</source>
      <translation>Não se achou projeto que cumpra tudo o que é exigido.</translation>
    </message>
    <message>
      <source>These sums include valves that the engineer's figures list apart.</source>
      <translation>Estas somas incluem válvulas que os números do engenheiro listam à parte.</translation>
    </message>
    <message>
      <source>Places short of pressure on an ordinary day</source>
      <translation>Lugares com pouca pressão em um dia comum</translation>
    </message>
    <message>
      <source>Places with too little water for a fire</source>
      <translation>Lugares com pouca água para um incêndio</translation>
    </message>
    <message>
      <source>hours</source>
      <translation>horas</translation>
    </message>
    <message>
      <source>Time that the tanks would last, at their lowest</source>
      <translation>Tempo que os reservatórios durariam, no nível mais baixo</translation>
    </message>
    <message>
      <source>Electricity for pumping</source>
      <translation>Eletricidade do bombeamento</translation>
    </message>
    <message>
      <source>Daily rise and fall of pressure</source>
      <translation>Oscilação diária da pressão</translation>
    </message>
    <message>
      <source>Pumps with no spare</source>
      <translation>Bombas sem reserva</translation>
    </message>
    <message>
      <source>Lowest pressure at a customer</source>
      <translation>Menor pressão em um consumidor</translation>
    </message>
    <message>
      <source>Supply lost in the worst pipe burst</source>
      <translation>Abastecimento perdido no pior rompimento</translation>
    </message>
    <message>
      <source>Highest pressure on the pipes</source>
      <translation>Maior pressão nos tubos</translation>
    </message>
    <message>
      <source>Age of the oldest water</source>
      <translation>Idade da água mais velha</translation>
    </message>
    <message>
      <source>The standard asks for {hours:g} h, and water for a fire.</source>
      <translation>A norma pede {hours:g} h, e água para um incêndio.</translation>
    </message>
    <message>
      <source>The standard asks for {hours:g} h.</source>
      <translation>A norma pede {hours:g} h.</translation>
    </message>
    <message>
      <source>No change was found that pays for itself and serves as well.</source>
      <translation>Não se achou mudança que se pague e atenda igualmente bem.</translation>
    </message>
    <message>
      <source>a new tank at {count:,} {count:place|places}</source>
      <translation>um reservatório novo em {count:,} {count:lugar|lugares}</translation>
    </message>
    <message>
      <source>other pipe sizes</source>
      <translation>outros diâmetros de tubo</translation>
    </message>
    <message>
      <source>new pumps</source>
      <translation>bombas novas</translation>
    </message>
    <message>
      <source>other pumping hours</source>
      <translation>outros horários de bombeamento</translation>
    </message>
    <message>
      <source>The search looked at {things}.</source>
      <translation>A busca examinou {things}.</translation>
    </message>
    <message>
      <source>Even the best new tank found would not do all that is required.</source>
      <translation>Nem o melhor reservatório novo encontrado faria tudo o que é exigido.</translation>
    </message>
    <message>
      <source>The best new tank would cost {price} with its works, and add {extra} a year. Water in store would go from {before:.1f} to {after:.1f} hours.</source>
      <translation>O melhor reservatório novo custaria {price} com as suas obras, e somaria {extra} por ano. A água em reserva passaria de {before:.1f} para {after:.1f} {after:hora|horas}.</translation>
    </message>
    <message>
      <source>{count} {count:pipe is|pipes are} left out.</source>
      <translation>{count} {count:tubo é dispensado|tubos são dispensados}.</translation>
    </message>
    <message>
      <source>What falls short: {shortfalls}.</source>
      <translation>O que fica aquém: {shortfalls}.</translation>
    </message>
    <message>
      <source>The time ran out, so a longer search may find one.</source>
      <translation>O tempo acabou, então uma busca mais longa pode achar um.</translation>
    </message>
    <message>
      <source>Not cured, and no worse than before: {shortfalls}.</source>
      <translation>Não corrigido, e não pior do que antes: {shortfalls}.</translation>
    </message>
    <message>
      <source>Some prices are typical ones, and not local: check them before you budget.</source>
      <translation>Alguns preços são típicos, e não locais: confira-os antes de orçar.</translation>
    </message>
    <message>
      <source>The loan runs {years:g} {years:year|years} at {percent:g} %.</source>
      <translation>O empréstimo é de {years:g} {years:ano|anos} a {percent:g} %.</translation>
    </message>
    <message>
      <source>A computer model ran the network through ordinary, quiet and busy weeks.</source>
      <translation>Um modelo de computador simulou a rede em semanas comuns, calmas e de muito consumo.</translation>
    </message>
    <message>
      <source>A computer model ran the network on forecast demand alone.</source>
      <translation>Um modelo de computador simulou a rede só com a demanda prevista.</translation>
    </message>
    <message>
      <source>Water for fires was not assured.</source>
      <translation>A água para incêndios não foi garantida.</translation>
    </message>
    <message>
      <source>The search was cut short, so a better answer may exist.</source>
      <translation>A busca foi interrompida, então pode haver uma resposta melhor.</translation>
    </message>
    <message>
      <source>The nearest costs {price}. It is not ready to build.</source>
      <translation>O mais próximo custa {price}. Não está pronto para ser construído.</translation>
    </message>
    <message>
      <source>Build the planned network for {price}: {works}.</source>
      <translation>Construa a rede planejada por {price}: {works}.</translation>
    </message>
    <message>
      <source>Run the pumps at other times.</source>
      <translation>Opere as bombas em outros horários.</translation>
    </message>
    <message>
      <source>{name}: {after}, against {before} as first drawn.</source>
      <translation>{name}: {after}, contra {before} no traçado inicial.</translation>
    </message>
    <message>
      <source>{name}: from {before} to {after}.</source>
      <translation>{name}: de {before} para {after}.</translation>
    </message>
    <message>
      <source>It is the cheapest design found that does what is required.</source>
      <translation>É o projeto mais barato encontrado que cumpre o exigido.</translation>
    </message>
    <message>
      <source>Left out of the plan: {things}.</source>
      <translation>Fora do plano: {things}.</translation>
    </message>
    <message>
      <source>Retired: {things}.</source>
      <translation>Desativado: {things}.</translation>
    </message>
    <message>
      <source>Works of this kind cannot cure that.</source>
      <translation>Obras deste tipo não podem corrigir isso.</translation>
    </message>
    <message>
      <source>The part for the engineer has {count} more {count:caution|cautions}.</source>
      <translation>A parte para o engenheiro tem mais {count} {count:ressalva|ressalvas}.</translation>
    </message>
    <message>
      <source>Build the planned network for {price}, with these changes to the drawing: {works}.</source>
      <translation>Construa a rede planejada por {price}, com estas mudanças no desenho: {works}.</translation>
    </message>
    <message>
      <source>Keep the network as it is.</source>
      <translation>Mantenha a rede como está.</translation>
    </message>
    <message>
      <source>It cuts the yearly cost by {percent:.1f} %.</source>
      <translation>Isso reduz o custo anual em {percent:.1f} %.</translation>
    </message>
    <message>
      <source>Invest {price} in {works}.</source>
      <translation>Invista {price} em {works}.</translation>
    </message>
    <message>
      <source>Without it, the network falls short of what is required.</source>
      <translation>Sem isso, a rede fica aquém do exigido.</translation>
    </message>
    <message>
      <source>Build the planned network as it is drawn, for {price}.</source>
      <translation>Construa a rede planejada como está desenhada, por {price}.</translation>
    </message>
    <message>
      <source>Build nothing.</source>
      <translation>Não construa nada.</translation>
    </message>
    <message>
      <source>{title}, all pumps together</source>
      <translation>{title}, todas as bombas</translation>
    </message>
    <message>
      <source>Option</source>
      <translation>Opção</translation>
    </message>
    <message>
      <source>What and where</source>
      <translation>O quê e onde</translation>
    </message>
    <message>
      <source>Of that, electricity</source>
      <translation>Disso, eletricidade</translation>
    </message>
    <message>
      <source>Passes</source>
      <translation>Passa</translation>
    </message>
    <message>
      <source>What each would do</source>
      <translation>O que cada uma faria</translation>
    </message>
    <message>
      <source>Fire flow after</source>
      <translation>Vazão de incêndio depois</translation>
    </message>
    <message>
      <source>What each junction can draw at the peak, measured up to what the standard asks.</source>
      <translation>O que cada nó pode retirar no pico, medido até o que a norma pede.</translation>
    </message>
    <message>
      <source>No demand</source>
      <translation>Sem demanda</translation>
    </message>
    <message>
      <source>Fire flow before</source>
      <translation>Vazão de incêndio antes</translation>
    </message>
    <message>
      <source>The proof</source>
      <translation>A comprovação</translation>
    </message>
    <message>
      <source>Each is run on the written file. A busy week need keep only the lowest pressure of a fire.</source>
      <translation>Cada uma é simulada com o arquivo escrito. Uma semana de muito consumo só precisa manter a pressão mínima de um incêndio.</translation>
    </message>
    <message>
      <source>The model's own run</source>
      <translation>A simulação do próprio modelo</translation>
    </message>
    <message>
      <source>A forecast week</source>
      <translation>Uma semana prevista</translation>
    </message>
    <message>
      <source>A quiet week</source>
      <translation>Uma semana de pouco consumo</translation>
    </message>
    <message>
      <source>A busy week</source>
      <translation>Uma semana de muito consumo</translation>
    </message>
    <message>
      <source>A fire at each junction</source>
      <translation>Um incêndio em cada nó</translation>
    </message>
    <message>
      <source>Any one pump out</source>
      <translation>Uma bomba qualquer avariada</translation>
    </message>
    <message>
      <source>Outcome</source>
      <translation>Resultado</translation>
    </message>
    <message>
      <source>passes</source>
      <translation>cumpre</translation>
    </message>
    <message>
      <source>no worse than before</source>
      <translation>não pior que antes</translation>
    </message>
    <message>
      <source>misses</source>
      <translation>descumpre</translation>
    </message>
    <message>
      <source>falls short</source>
      <translation>fica aquém</translation>
    </message>
    <message>
      <source>For the engineer</source>
      <translation>Para o engenheiro</translation>
    </message>
    <message>
      <source>In brief</source>
      <translation>Em resumo</translation>
    </message>
    <message>
      <source>What was assumed</source>
      <translation>Valores adotados</translation>
    </message>
    <message>
      <source>Pressure by hour</source>
      <translation>Pressão por hora</translation>
    </message>
    <message>
      <source>Reservoirs</source>
      <translation>Mananciais</translation>
    </message>
    <message>
      <source>Flow by hour</source>
      <translation>Vazão por hora</translation>
    </message>
    <message>
      <source>{number} (misses)</source>
      <translation>{number} (falha)</translation>
    </message>
    <message>
      <source>{number} (not proved)</source>
      <translation>{number} (não comprovado)</translation>
    </message>
    <message>
      <source>{number} (built)</source>
      <translation>{number} (escolhido)</translation>
    </message>
    <message>
      <source>A schedule builds nothing, so its yearly cost is energy alone.</source>
      <translation>Um horário não constrói nada, então o seu custo anual é só a energia.</translation>
    </message>
    <message>
      <source>Every asset is priced as if it were bought today, pipes in the ground too.</source>
      <translation>Todos os ativos são orçados como se fossem comprados hoje, incluindo os tubos já instalados.</translation>
    </message>
    <message>
      <source>The network is cut into segments at its pumping stations, and each has a page.</source>
      <translation>A rede é cortada em setores nas suas estações elevatórias, e cada um tem uma página.</translation>
    </message>
    <message>
      <source>The annex has {count:,} more {count:warning|warnings}.</source>
      <translation>O anexo tem mais {count:,} {count:aviso|avisos}.</translation>
    </message>
    <message>
      <source>Tank level, m</source>
      <translation>Nível do reservatório, m</translation>
    </message>
    <message>
      <source>Only what is added or replaced is priced. Energy is counted in full.</source>
      <translation>Só é orçado o que é novo ou substituído. A energia é contada por inteiro.</translation>
    </message>
    <message>
      <source>The map shows what the network would cost a year with a tank at each junction, as first designed: the loan, maintenance and energy together.</source>
      <translation>O mapa mostra o que a rede custaria por ano com um reservatório em cada nó, como projetado de início: empréstimo, manutenção e energia juntos.</translation>
    </message>
    <message>
      <source>The tank that is built was then refined, and costs as is said above.</source>
      <translation>O reservatório construído foi depois refinado, e custa o que se diz acima.</translation>
    </message>
    <message>
      <source>Tank at {node}: {volume:,.0f} m³, {diameter_m:.1f} m across, with its floor {tower_m:.1f} m above the ground.</source>
      <translation>Reservatório em {node}: {volume:,.0f} m³, {diameter_m:.1f} m de diâmetro, com o fundo {tower_m:.1f} m acima do terreno.</translation>
    </message>
    <message>
      <source>Pump {id}: {duty_flow_lps:.1f} L/s at {duty_head_m:.1f} m, variable speed.</source>
      <translation>Bomba {id}: {duty_flow_lps:.1f} L/s a {duty_head_m:.1f} m, velocidade variável.</translation>
    </message>
    <message>
      <source>Maintenance</source>
      <translation>Manutenção</translation>
    </message>
    <message>
      <source>A main of {main_m:,.0f} m joins it to junction {node}.</source>
      <translation>Uma adutora de {main_m:,.0f} m liga-o ao nó {node}.</translation>
    </message>
    <message>
      <source>Tank {id} is enlarged to {diameter_m:.1f} m across.</source>
      <translation>O reservatório {id} é ampliado para {diameter_m:.1f} m de diâmetro.</translation>
    </message>
    <message>
      <source>Tank {id} need be only {diameter_m:.1f} m across.</source>
      <translation>O reservatório {id} só precisa de {diameter_m:.1f} m de diâmetro.</translation>
    </message>
    <message>
      <source>Pump {id}: a standby, like {beside}.</source>
      <translation>Bomba {id}: de reserva, igual a {beside}.</translation>
    </message>
    <message>
      <source>Pump {id}: {type}, variable speed.</source>
      <translation>Bomba {id}: {type}, de velocidade variável.</translation>
    </message>
    <message>
      <source>Pump {id}: beside {beside}, and like it.</source>
      <translation>Bomba {id}: ao lado de {beside}, e igual a ela.</translation>
    </message>
    <message>
      <source>Pump {id}: {duty_flow_lps:.1f} L/s at {duty_head_m:.1f} m.</source>
      <translation>Bomba {id}: {duty_flow_lps:.1f} L/s a {duty_head_m:.1f} m.</translation>
    </message>
    <message>
      <source>The saving is {amount} a year, or {percent:.1f} %.</source>
      <translation>A economia é de {amount} por ano, ou {percent:.1f} %.</translation>
    </message>
    <message>
      <source>Pump {id} stays, as the standby.</source>
      <translation>A bomba {id} fica, como reserva.</translation>
    </message>
    <message>
      <source>Valve {id}: holds the flow to {flow_lps:.1f} L/s.</source>
      <translation>Válvula {id}: limita a vazão a {flow_lps:.1f} L/s.</translation>
    </message>
    <message>
      <source>Tanks retired: {ids}.</source>
      <translation>Reservatórios desativados: {ids}.</translation>
    </message>
    <message>
      <source>Pumps retired: {ids}.</source>
      <translation>Bombas desativadas: {ids}.</translation>
    </message>
    <message>
      <source>Pipes left out: {ids}.</source>
      <translation>Tubos dispensados: {ids}.</translation>
    </message>
    <message>
      <source>Pipes resized: {count}.</source>
      <translation>Tubos redimensionados: {count}.</translation>
    </message>
    <message>
      <source>Pipes cleaned and lined: {count}.</source>
      <translation>Tubos limpos e revestidos: {count}.</translation>
    </message>
    <message>
      <source>New pipes: {count}.</source>
      <translation>Tubos novos: {count}.</translation>
    </message>
    <message>
      <source>The sized pipes cost {amount}. The resilience is {resilience:.3f}: that share of the spare pressure reaches the customers.</source>
      <translation>Os tubos dimensionados custam {amount}. A resiliência é {resilience:.3f}: essa parcela da folga de pressão chega aos consumidores.</translation>
    </message>
    <message>
      <source>{id} is within 1 % of the best in {percent:.0f} % of the rankings with other prices and demands.</source>
      <translation>{id} fica a menos de 1 % do melhor em {percent:.0f} % das classificações com outros preços e demandas.</translation>
    </message>
    <message>
      <source>That is {amount} a year more than now.</source>
      <translation>São {amount} por ano a mais do que hoje.</translation>
    </message>
    <message>
      <source>{duty_flow_lps:.1f} L/s at {duty_head_m:.1f} m</source>
      <translation>{duty_flow_lps:.1f} L/s a {duty_head_m:.1f} m</translation>
    </message>
    <message>
      <source>variable speed</source>
      <translation>rotação variável</translation>
    </message>
    <message>
      <source>standby</source>
      <translation>de reserva</translation>
    </message>
    <message>
      <source>day {day}, {time}</source>
      <translation>dia {day}, {time}</translation>
    </message>
    <message>
      <source>Lowest to highest</source>
      <translation>Do mínimo ao máximo</translation>
    </message>
    <message>
      <source>Click a junction, tank, pipe, pump or valve on the map.</source>
      <translation>Clique em um nó, reservatório, tubo, bomba ou válvula no mapa.</translation>
    </message>
    <message>
      <source>It begins at {name}. Click where it ends.</source>
      <translation>Começa em {name}. Clique onde termina.</translation>
    </message>
    <message>
      <source>Plot the day</source>
      <translation>Gráfico do dia</translation>
    </message>
    <message>
      <source>Long section</source>
      <translation>Perfil longitudinal</translation>
    </message>
    <message>
      <source>Click the node where the section begins.</source>
      <translation>Clique no nó onde o perfil começa.</translation>
    </message>
    <message>
      <source>No pipe leads from the one to the other. Click two other nodes.</source>
      <translation>Nenhum tubo leva de um ao outro. Clique em outros dois nós.</translation>
    </message>
    <message>
      <source>{low} or more</source>
      <translation>{low} ou mais</translation>
    </message>
    <message>
      <source>{low} to {high}</source>
      <translation>{low} a {high}</translation>
    </message>
    <message>
      <source>under {high}</source>
      <translation>menos de {high}</translation>
    </message>
    <message>
      <source>On {link}, at {node}</source>
      <translation>Em {link}, junto a {node}</translation>
    </message>
    <message>
      <source>Shuts when the pump stops, against up to {head_m:.1f} m.</source>
      <translation>Fecha quando a bomba para, contra até {head_m:.1f} m.</translation>
    </message>
    <message>
      <source>Shuts at a level of {level_m:.2f} m.</source>
      <translation>Fecha a um nível de {level_m:.2f} m.</translation>
    </message>
    <message>
      <source>Takes the place of the bypass's controls.</source>
      <translation>Substitui os controles do by-pass.</translation>
    </message>
    <message>
      <source>Throttles where water outruns the pump, to {flow_lps:.1f} L/s at most.</source>
      <translation>Estrangula quando a água arrasta a bomba, a {flow_lps:.1f} L/s no máximo.</translation>
    </message>
    <message>
      <source>Valves to add: {count}. They come on top of the costs shown, at {price:,.0f} {currency}, or {tae:,.0f} a year.</source>
      <translation>Válvulas a acrescentar: {count}. Somam-se aos custos mostrados, com {price:,.0f} {currency}, ou {tae:,.0f} por ano.</translation>
    </message>
    <message>
      <source>With them, the network costs {total:,.0f} {currency} a year.</source>
      <translation>Com elas, a rede custa {total:,.0f} {currency} por ano.</translation>
    </message>
    <message>
      <source>It costs {cost} a year</source>
      <translation>Custa {cost} por ano</translation>
    </message>
    <message>
      <source>To pass, an option must bring no new shortfall, and make no old one worse.</source>
      <translation>Para passar, uma opção não deve trazer nenhuma falta nova nem piorar uma existente.</translation>
    </message>
    <message>
      <source>new customers who draw {flow:.3g} L/s</source>
      <translation>novos consumidores que consomem {flow:.3g} L/s</translation>
    </message>
    <message>
      <source>shutting {ids}</source>
      <translation>fechar {ids}</translation>
    </message>
    <message>
      <source>Nothing is built</source>
      <translation>Nada é construído</translation>
    </message>
    <message>
      <source>“{name}” could not be tested.</source>
      <translation>“{name}” não pôde ser testado.</translation>
    </message>
    <message>
      <source>Customers would notice little change.</source>
      <translation>Os consumidores notariam pouca mudança.</translation>
    </message>
    <message>
      <source>{count} more {count:option follows|options follow}, of which {passed} {passed:passes|pass}.</source>
      <translation>{count:Segue|Seguem} mais {count} {count:opção|opções}; {passed} {passed:passa|passam}.</translation>
    </message>
    <message>
      <source>“{name}” is the cheapest of the {count} options that pass the tests.</source>
      <translation>“{name}” é a mais barata das {count} opções que passam nos testes.</translation>
    </message>
    <message>
      <source>“{name}” would cost {price} to build.</source>
      <translation>Construir “{name}” custaria {price}.</translation>
    </message>
    <message>
      <source>“{name}” would cost nothing to build.</source>
      <translation>“{name}” não teria custo de obra.</translation>
    </message>
    <message>
      <source>Only “{name}” passes the tests.</source>
      <translation>Só “{name}” passa nos testes.</translation>
    </message>
    <message>
      <source>New: {shortfalls}.</source>
      <translation>Novo: {shortfalls}.</translation>
    </message>
    <message>
      <source>Made worse: {shortfalls}.</source>
      <translation>Piora: {shortfalls}.</translation>
    </message>
    <message>
      <source>None of the {count} options tested passes.</source>
      <translation>Nenhuma das {count} opções testadas passa.</translation>
    </message>
    <message>
      <source>“{name}” passes the tests.</source>
      <translation>“{name}” passa nos testes.</translation>
    </message>
    <message>
      <source>“{name}” does not pass the tests.</source>
      <translation>“{name}” não passa nos testes.</translation>
    </message>
    <message>
      <source>pressure at {name}</source>
      <translation>pressão em {name}</translation>
    </message>
    <message>
      <source>{name} (standby)</source>
      <translation>{name} (reserva)</translation>
    </message>
    <message>
      <source>level of {name}</source>
      <translation>nível de {name}</translation>
    </message>
    <message>
      <source>{first} and {last}</source>
      <translation>{first} e {last}</translation>
    </message>
    <message>
      <source>Some limits that the network missed before are still missed.</source>
      <translation>Alguns limites que a rede já descumpria continuam descumpridos.</translation>
    </message>
    <message>
      <source>except existing misses</source>
      <translation>exceto falhas já existentes</translation>
    </message>
    <message>
      <source>From {start} to {end}: level and distance, m</source>
      <translation>De {start} a {end}: cota e distância, m</translation>
    </message>
    <message>
      <source>Grade needed</source>
      <translation>Carga necessária</translation>
    </message>
    <message>
      <source>Hydraulic grade</source>
      <translation>Linha piezométrica</translation>
    </message>
    <message>
      <source>Supply</source>
      <translation>Suprimento</translation>
    </message>
    <message>
      <source>Fed by</source>
      <translation>Abastecido por</translation>
    </message>
    <message>
      <source>Storage, m³</source>
      <translation>Reserva, m³</translation>
    </message>
    <message>
      <source>Yearly cost before</source>
      <translation>Custo anual antes</translation>
    </message>
    <message>
      <source>Yearly cost after</source>
      <translation>Custo anual depois</translation>
    </message>
    <message>
      <source>A segment is the area that one pumping station or source feeds. Click one to go to it.</source>
      <translation>Um setor é a área que uma estação elevatória ou uma fonte abastece. Clique em um para ir até ele.</translation>
    </message>
    <message>
      <source>{junctions:,} {junctions:junction draws|junctions draw} {demand_lps:.1f} L/s.</source>
      <translation>{junctions:,} {junctions:nó consome|nós consomem} {demand_lps:.1f} L/s.</translation>
    </message>
    <message>
      <source>They serve {population:,.0f} people.</source>
      <translation>Eles atendem {population:,.0f} pessoas.</translation>
    </message>
    <message>
      <source>It passes on {delivery_lps:.1f} L/s.</source>
      <translation>Ele repassa {delivery_lps:.1f} L/s.</translation>
    </message>
    <message>
      <source>Fed by: {fed_by}.</source>
      <translation>Abastecido por: {fed_by}.</translation>
    </message>
    <message>
      <source>Pumps: {stations}.</source>
      <translation>Bombas: {stations}.</translation>
    </message>
    <message>
      <source>Sources: {sources}.</source>
      <translation>Fontes: {sources}.</translation>
    </message>
    <message>
      <source>Tanks: {tanks}, with {storage_m3:,.0f} m³.</source>
      <translation>Reservatórios: {tanks}, com {storage_m3:,.0f} m³.</translation>
    </message>
    <message>
      <source>Junction {name}: pressure, m</source>
      <translation>Nó {name}: pressão, m</translation>
    </message>
    <message>
      <source>Tank {name}: level, m</source>
      <translation>Reservatório {name}: nível, m</translation>
    </message>
    <message>
      <source>Reservoir {name}: head, m</source>
      <translation>Manancial {name}: carga, m</translation>
    </message>
    <message>
      <source>Pipe {name}: flow, L/s</source>
      <translation>Tubo {name}: vazão, L/s</translation>
    </message>
    <message>
      <source>Pump {name}: flow, L/s</source>
      <translation>Bomba {name}: vazão, L/s</translation>
    </message>
    <message>
      <source>Valve {name}: flow, L/s</source>
      <translation>Válvula {name}: vazão, L/s</translation>
    </message>
    <message>
      <source>From {least} to {most} {unit}.</source>
      <translation>De {least} a {most} {unit}.</translation>
    </message>
    <message>
      <source>This result has no plot of {name}. Run it again.</source>
      <translation>Este resultado não tem gráfico de {name}. Calcule-o de novo.</translation>
    </message>
    <message>
      <source>Flow from {start} to {end} is positive.</source>
      <translation>A vazão de {start} para {end} é positiva.</translation>
    </message>
    <message>
      <source>{pumps_may_fail} of {pumps}</source>
      <translation>{pumps_may_fail} de {pumps}</translation>
    </message>
    <message>
      <source>Standard of service: {standard}.</source>
      <translation>Norma de serviço: {standard}.</translation>
    </message>
    <message>
      <source>Some of its figures are your own.</source>
      <translation>Alguns dos seus valores são seus.</translation>
    </message>
    <message>
      <source>It misses a limit in: {runs}.</source>
      <translation>Descumpre um limite em: {runs}.</translation>
    </message>
    <message>
      <source>too little pressure at {count:,} {count:place|places}</source>
      <translation>pouca pressão em {count:,} {count:lugar|lugares}</translation>
    </message>
    <message>
      <source>too much pressure at {count:,} {count:place|places}</source>
      <translation>pressão demais em {count:,} {count:lugar|lugares}</translation>
    </message>
    <message>
      <source>no water at times at {count:,} {count:place|places}</source>
      <translation>falta de água às vezes em {count:,} {count:lugar|lugares}</translation>
    </message>
    <message>
      <source>too little water for a fire at {count:,} {count:place|places}</source>
      <translation>pouca água para um incêndio em {count:,} {count:lugar|lugares}</translation>
    </message>
    <message>
      <source>{count:,} {count:pipe|pipes} too narrow for the flow</source>
      <translation>{count:,} {count:tubo estreito|tubos estreitos} demais para a vazão</translation>
    </message>
    <message>
      <source>{count:,} {count:tank that runs|tanks that run} down</source>
      <translation>{count:,} {count:reservatório que se esgota|reservatórios que se esgotam}</translation>
    </message>
    <message>
      <source>too little in store in {count:,} {count:area|areas}</source>
      <translation>pouca reserva em {count:,} {count:área|áreas}</translation>
    </message>
    <message>
      <source>{count:,} {count:tower|towers} too tall</source>
      <translation>{count:,} {count:torre alta|torres altas} demais</translation>
    </message>
    <message>
      <source>{count:,} other {count:shortfall|shortfalls}</source>
      <translation>mais {count:,} {count:deficiência|deficiências}</translation>
    </message>
    <message>
      <source>({count:,} on an ordinary day)</source>
      <translation>({count:,} em um dia comum)</translation>
    </message>
    <message>
      <source>While it runs, set it by the clock.</source>
      <translation>Enquanto funciona, ajuste-a conforme a hora.</translation>
    </message>
    <message>
      <source>Speed or flow</source>
      <translation>Velocidade ou vazão</translation>
    </message>
    <message>
      <source>If stopped, start at</source>
      <translation>Se parada, ligar às</translation>
    </message>
    <message>
      <source>Stop it when its tank is full, and start it again at the lower level. When the tank is low, run at full speed until it is back at that level. A pump that watches a pressure keeps its new speed until the next time in the table. Start no pump in hours when it may not run.</source>
      <translation>Pare-a quando o seu reservatório estiver cheio, e ligue-a de novo no nível inferior. Com o reservatório baixo, use a velocidade máxima até ele voltar a esse nível. Uma bomba que vigia uma pressão mantém a nova velocidade até a hora seguinte da tabela. Não ligue nenhuma bomba em horas em que ela não pode funcionar.</translation>
    </message>
    <message>
      <source>Controls</source>
      <translation>Controles</translation>
    </message>
    <message>
      <source>How the new plant is worked</source>
      <translation>Como se operam os equipamentos novos</translation>
    </message>
    <message>
      <source>{flow_lps:.2f} L/s</source>
      <translation>{flow_lps:.2f} L/s</translation>
    </message>
    <message>
      <source>Do not use this as it is. It misses limits:</source>
      <translation>Não use como está. Há limites não atendidos:</translation>
    </message>
    <message>
      <source>For valve {id}, full speed is {full_flow_lps:.2f} L/s.</source>
      <translation>Para a válvula {id}, a velocidade máxima é {full_flow_lps:.2f} L/s.</translation>
    </message>
    <message>
      <source>Pump {id} is the standby. It runs when {relieves} should and does not.</source>
      <translation>A bomba {id} é a de reserva. Funciona quando {relieves} deveria e não funciona.</translation>
    </message>
    <message>
      <source>Pump {id} also helps when tank {tank} falls below {full_below_m:.2f} m, until it is back at {on_below_m:.2f} m.</source>
      <translation>A bomba {id} também ajuda quando o reservatório {tank} desce abaixo de {full_below_m:.2f} m, até voltar a {on_below_m:.2f} m.</translation>
    </message>
    <message>
      <source>For pump {id}, full speed is {percent:.1f} %, to keep within the yield.</source>
      <translation>Para a bomba {id}, a velocidade máxima é de {percent:.1f} %, para não exceder a vazão da fonte.</translation>
    </message>
    <message>
      <source>Too little pressure</source>
      <translation>Pressão insuficiente</translation>
    </message>
    <message>
      <source>A new water tank of {volume:,.0f} m³, on a tower of {tower_m:.1f} m</source>
      <translation>Um reservatório novo de {volume:,.0f} m³, sobre uma torre de {tower_m:.1f} m</translation>
    </message>
    <message>
      <source>{place}, at junction {junction}</source>
      <translation>{place}, no nó {junction}</translation>
    </message>
    <message>
      <source>Left out of the plan</source>
      <translation>Fora do plano</translation>
    </message>
    <message>
      <source>As first drawn: {things}</source>
      <translation>Conforme o traçado inicial: {things}</translation>
    </message>
    <message>
      <source>The optimiser's design</source>
      <translation>O projeto do otimizador</translation>
    </message>
    <message>
      <source>Tank {id}, enlarged to {diameter_m:.1f} m across</source>
      <translation>Reservatório {id}, ampliado para {diameter_m:.1f} m de diâmetro</translation>
    </message>
    <message>
      <source>Tank {id}, only {diameter_m:.1f} m across</source>
      <translation>Reservatório {id}, com só {diameter_m:.1f} m de diâmetro</translation>
    </message>
    <message>
      <source>A new water tank of {volume:,.0f} m³, on the ground</source>
      <translation>Um reservatório novo de {volume:,.0f} m³, apoiado no solo</translation>
    </message>
    <message>
      <source>{count} more tanks, new or resized</source>
      <translation>Mais {count} reservatórios, novos ou redimensionados</translation>
    </message>
    <message>
      <source>{pumps}, with speed control</source>
      <translation>{pumps}, com controle de velocidade</translation>
    </message>
    <message>
      <source>Near {place}</source>
      <translation>Perto de {place}</translation>
    </message>
    <message>
      <source>At the new tanks and pumps</source>
      <translation>Nos novos reservatórios e bombas</translation>
    </message>
    <message>
      <source>Across the network</source>
      <translation>Por toda a rede</translation>
    </message>
    <message>
      <source>At junction {junction}</source>
      <translation>No nó {junction}</translation>
    </message>
    <message>
      <source>Capital in all</source>
      <translation>Investimento total</translation>
    </message>
    <message>
      <source>Tank {id}</source>
      <translation>Reservatório {id}</translation>
    </message>
    <message>
      <source>{pumps}, at {count} stations</source>
      <translation>{pumps}, em {count} estações</translation>
    </message>
    <message>
      <source>Near {place} and elsewhere</source>
      <translation>Perto de {place} e em outros lugares</translation>
    </message>
    <message>
      <source>In the centre</source>
      <translation>No centro</translation>
    </message>
    <message>
      <source>Brown on the map</source>
      <translation>Em marrom no mapa</translation>
    </message>
    <message>
      <source>Orange on the map</source>
      <translation>Em laranja no mapa</translation>
    </message>
    <message>
      <source>No. {number} on the map</source>
      <translation>Nº {number} no mapa</translation>
    </message>
    <message>
      <source>{pumps}, in place of the old</source>
      <translation>{pumps}, no lugar das antigas</translation>
    </message>
    <message>
      <source>{length:,.0f} m of new or wider pipe</source>
      <translation>{length:,.0f} m de tubo novo ou maior</translation>
    </message>
    <message>
      <source>{length:,.0f} m of pipe, cleaned and lined</source>
      <translation>{length:,.0f} m de tubo, limpo e revestido</translation>
    </message>
    <message>
      <source>{length:,.0f} m of narrower pipe</source>
      <translation>{length:,.0f} m de tubo menor</translation>
    </message>
    <message>
      <source>In the east</source>
      <translation>No leste</translation>
    </message>
    <message>
      <source>In the north-east</source>
      <translation>No nordeste</translation>
    </message>
    <message>
      <source>In the north</source>
      <translation>No norte</translation>
    </message>
    <message>
      <source>In the north-west</source>
      <translation>No noroeste</translation>
    </message>
    <message>
      <source>In the west</source>
      <translation>No oeste</translation>
    </message>
    <message>
      <source>In the south-west</source>
      <translation>No sudoeste</translation>
    </message>
    <message>
      <source>In the south</source>
      <translation>No sul</translation>
    </message>
    <message>
      <source>In the south-east</source>
      <translation>No sudeste</translation>
    </message>
    <message>
      <source>Tank to build</source>
      <translation>Reservatório a construir</translation>
    </message>
    <message>
      <source>New pumps</source>
      <translation>Bombas novas</translation>
    </message>
    <message>
      <source>New customers</source>
      <translation>Novos consumidores</translation>
    </message>
    <message>
      <source>Falls short</source>
      <translation>Fica aquém</translation>
    </message>
    <message>
      <source>New or resized pipe</source>
      <translation>Tubo novo ou redimensionado</translation>
    </message>
    <message>
      <source>New or wider pipe</source>
      <translation>Tubo novo ou maior</translation>
    </message>
    <message>
      <source>Pipe to clean and line</source>
      <translation>Tubo a limpar e revestir</translation>
    </message>
    <message>
      <source>Narrower pipe</source>
      <translation>Tubo menor</translation>
    </message>
    <message>
      <source>Pipe that stays</source>
      <translation>Tubo que fica</translation>
    </message>
    <message>
      <source>Source</source>
      <translation>Fonte</translation>
    </message>
    <message>
      <source>Other</source>
      <translation>Outros</translation>
    </message>
    <message>
      <source>Cost, {currency}</source>
      <translation>Custo, {currency}</translation>
    </message>
    <message>
      <source>Ground level, m</source>
      <translation>Cota do terreno, m</translation>
    </message>
    <message>
      <source>The network</source>
      <translation>A rede</translation>
    </message>
    <message>
      <source>The options</source>
      <translation>As opções</translation>
    </message>
    <message>
      <source>Show the {count:,} rows</source>
      <translation>Mostrar as {count:,} linhas</translation>
    </message>
    <message>
      <source>Drag to move the map. Click a pipe, junction or tank for its figures.</source>
      <translation>Arraste para mover o mapa. Clique em um tubo, nó ou reservatório para ver os seus valores.</translation>
    </message>
    <message>
      <source>Find by name</source>
      <translation>Buscar pelo nome</translation>
    </message>
    <message>
      <source>Zoom in</source>
      <translation>Aproximar</translation>
    </message>
    <message>
      <source>Zoom out</source>
      <translation>Afastar</translation>
    </message>
    <message>
      <source>Where pipes meet and water is drawn.</source>
      <translation>Onde os tubos se encontram e a água é consumida.</translation>
    </message>
    <message>
      <source>Sources that never run dry.</source>
      <translation>Fontes que nunca secam.</translation>
    </message>
    <message>
      <source>Storage.</source>
      <translation>Armazenamento.</translation>
    </message>
    <message>
      <source>Pipes.</source>
      <translation>Tubos.</translation>
    </message>
    <message>
      <source>Pumps, drawn from suction to outlet. Give each a curve, a duty point or a power.</source>
      <translation>Bombas, desenhadas da sucção para a saída. Dê a cada uma delas uma curva, um ponto de funcionamento ou uma potência.</translation>
    </message>
    <message>
      <source>Control valves, drawn the way the water flows.</source>
      <translation>Válvulas de controle, desenhadas no sentido do escoamento.</translation>
    </message>
    <message>
      <source>Demands</source>
      <translation>Consumos</translation>
    </message>
    <message>
      <source>Further demands, for junctions that have more than one.</source>
      <translation>Consumos adicionais, para os nós que têm mais de um.</translation>
    </message>
    <message>
      <source>Patterns</source>
      <translation>Padrões</translation>
    </message>
    <message>
      <source>One row for each step of each pattern.</source>
      <translation>Uma linha para cada passo de cada padrão.</translation>
    </message>
    <message>
      <source>Curves</source>
      <translation>Curvas</translation>
    </message>
    <message>
      <source>One row for each point of each curve.</source>
      <translation>Uma linha para cada ponto de cada curva.</translation>
    </message>
    <message>
      <source>EPANET controls and rules, in order, in m and L/s.</source>
      <translation>Controles e regras do EPANET, em ordem, em m e L/s.</translation>
    </message>
    <message>
      <source>Options</source>
      <translation>Opções</translation>
    </message>
    <message>
      <source>EPANET options and times, in m and L/s.</source>
      <translation>Opções e tempos do EPANET, em m e L/s.</translation>
    </message>
    <message>
      <source>Extras</source>
      <translation>Extras</translation>
    </message>
    <message>
      <source>Lines of the .inp sections that have no fields, such as water quality, carried along in SI units.</source>
      <translation>Linhas das seções do .inp que não têm campos, como a qualidade da água, mantidas em unidades SI.</translation>
    </message>
    <message>
      <source>Meters or buildings. Each draws from the nearer end of the nearest pipe.</source>
      <translation>Hidrômetros ou edificações. Cada um é abastecido pela extremidade mais próxima do tubo mais próximo.</translation>
    </message>
    <message>
      <source>Districts</source>
      <translation>Setores</translation>
    </message>
    <message>
      <source>Areas of population. Each is spread along the pipes inside it.</source>
      <translation>Áreas com população. A de cada área é distribuída ao longo dos tubos dentro dela.</translation>
    </message>
    <message>
      <source>Shutoffs</source>
      <translation>Válvulas de bloqueio</translation>
    </message>
    <message>
      <source>Shut-off valves. A closed one closes the pipe that it is on. The open ones isolate a burst.</source>
      <translation>Válvulas de bloqueio. Uma fechada fecha o tubo em que está. As abertas isolam um rompimento.</translation>
    </message>
    <message>
      <source>m3/month</source>
      <translation>m3/mês</translation>
    </message>
    <message>
      <source>m3/2months</source>
      <translation>m3/bimestre</translation>
    </message>
    <message>
      <source>m3/quarter</source>
      <translation>m3/trimestre</translation>
    </message>
    <message>
      <source>m3/year</source>
      <translation>m3/ano</translation>
    </message>
    <message>
      <source>gal/month</source>
      <translation>gal/mês</translation>
    </message>
    <message>
      <source>gal/year</source>
      <translation>gal/ano</translation>
    </message>
    <message>
      <source>ccf/month</source>
      <translation>ccf/mês</translation>
    </message>
    <message>
      <source>There is no setting '{element}'. Did you mean '{nearest}'?</source>
      <translation>O parâmetro '{element}' não existe. Quis dizer '{nearest}'?</translation>
    </message>
    <message>
      <source>The setting {element} is {value}. Make it {allowed}.</source>
      <translation>O parâmetro {element} é {value}. O valor deve ser {allowed}.</translation>
    </message>
    <message>
      <source>'--set {element}' has no value. Write it as table.key=VALUE.</source>
      <translation>'--set {element}' não tem valor. Escreva na forma table.key=VALUE.</translation>
    </message>
    <message>
      <source>The study file {element} is not valid TOML: {detail}. Correct that line. Text needs quotes, and a path needs forward slashes.</source>
      <translation>O arquivo de estudo {element} não é TOML válido: {detail}. Corrija essa linha. Os textos levam aspas, e os caminhos usam barras normais (/).</translation>
    </message>
    <message>
      <source>{element} does not exist. Check the path.</source>
      <translation>{element} não existe. Verifique o caminho.</translation>
    </message>
    <message>
      <source>{element} cannot be read: {detail}. Check that it is the right file, and that you may read it.</source>
      <translation>Não é possível ler {element}: {detail}. Verifique se é o arquivo certo e se tem permissão para o ler.</translation>
    </message>
    <message>
      <source>The results cannot be written to {element}: {detail}. Choose another folder, or close the program that has the file open.</source>
      <translation>Não é possível gravar os resultados em {element}: {detail}. Escolha outra pasta ou feche o programa que tem o arquivo aberto.</translation>
    </message>
    <message>
      <source>{element} holds files that the results would replace, and that are no earlier result or were edited since: {found}. Choose another folder, or move those files.</source>
      <translation>{element} contém arquivos que os resultados substituiriam, e que não são um resultado anterior ou foram editados depois: {found}. Escolha outra pasta ou mova esses arquivos.</translation>
    </message>
    <message>
      <source>The results are in {element}, as these could not be replaced: {found}. Before a run, close the program that has them open, or move them.</source>
      <translation>Os resultados estão em {element}, pois não foi possível substituir: {found}. Antes de calcular, feche o programa que os tem abertos, ou mova-os.</translation>
    </message>
    <message>
      <source>{element} cannot be written in the temporary folder {folder}: {detail}. Make room there, or name another folder in the variable TMPDIR.</source>
      <translation>Não é possível gravar {element} na pasta temporária {folder}: {detail}. Libere espaço nela, ou indique outra pasta na variável TMPDIR.</translation>
    </message>
    <message>
      <source>The web page {element} must have a name that ends in .html.</source>
      <translation>O nome da página web {element} deve terminar em .html.</translation>
    </message>
    <message>
      <source>{element} holds no results that can be reported. Give the folder that a run wrote, such as one of simulate or optimise.</source>
      <translation>{element} não contém resultados para um relatório. Indique a pasta gravada por um cálculo, como simulate ou optimise.</translation>
    </message>
    <message>
      <source>The results would replace the input {element}. Choose another output folder.</source>
      <translation>Os resultados substituiriam o arquivo de entrada {element}. Escolha outra pasta de saída.</translation>
    </message>
    <message>
      <source>{element} holds {mb:,.0f} MB, and the limit is {most_mb:,.0f} MB. Check that it is the right file, or cut it down to one network.</source>
      <translation>{element} tem {mb:,.0f} MB, e o limite é {most_mb:,.0f} MB. Verifique se é o arquivo certo ou reduza-o a uma só rede.</translation>
    </message>
    <message>
      <source>{element} has {count:,} elements of one kind, and the limit is {most:,}. Cut it down to one network.</source>
      <translation>{element} tem {count:,} elementos de um mesmo tipo, e o limite é {most:,}. Reduza-o a uma só rede.</translation>
    </message>
    <message>
      <source>The model runs for {days:,.0f} {days:day|days} in steps of {step_s:g} s. With {count:,} elements, the limit is {most:,.1f} {most:day|days}. Shorten its duration, or lengthen its steps.</source>
      <translation>O modelo simula {days:,.0f} {days:dia|dias} em intervalos de {step_s:g} s. Com {count:,} elementos, o limite é {most:,.1f} {most:dia|dias}. Reduza a duração ou aumente os intervalos.</translation>
    </message>
    <message>
      <source>The text in {element} is not in the encoding that the file states. In QGIS, choose its true encoding in the layer's properties, and save it anew.</source>
      <translation>O texto de {element} não está na codificação que o arquivo declara. No QGIS, escolha a verdadeira nas propriedades da camada e salve-a de novo.</translation>
    </message>
    <message>
      <source>{element}, cell {cell} is '{value}'. Make it {allowed}.</source>
      <translation>{element}: a célula {cell} contém '{value}'. O valor deve ser {allowed}.</translation>
    </message>
    <message>
      <source>{element}, cell {cell} is '{value}', which could be {large:g} or {small:g}. Write it as one of those.</source>
      <translation>{element}: a célula {cell} contém '{value}', que pode ser {large:g} ou {small:g}. Escreva o valor de uma dessas formas.</translation>
    </message>
    <message>
      <source>{element}, cell {cell} gives the unit as '{value}'. Put the unit in the heading of its column, such as cost_per_ft, and remove this column.</source>
      <translation>{element}, a célula {cell} indica a unidade '{value}'. Coloque a unidade no cabeçalho da sua coluna, como cost_per_ft, e remova esta coluna.</translation>
    </message>
    <message>
      <source>{element}, line {line} has more values than there are headings. Write numbers with a decimal point and no thousands separator.</source>
      <translation>{element}: a linha {line} tem mais valores do que cabeçalhos. Escreva os números com ponto decimal e sem separador de milhares.</translation>
    </message>
    <message>
      <source>In {element}, several columns could be meant: {found}. Keep one.</source>
      <translation>Em {element}, várias colunas podem ser a pretendida: {found}. Mantenha só uma.</translation>
    </message>
    <message>
      <source>{element} does not give each hour of the day one value. Check: {found}. Give 24 rows, or bands with the columns from_hour, to_hour and a value.</source>
      <translation>{element} não dá um único valor a cada hora do dia. Verifique: {found}. Forneça 24 linhas, ou faixas com as colunas from_hour, to_hour e um valor.</translation>
    </message>
    <message>
      <source>{element} gives no hours: the numbers under '{column}' may count periods. Give each price or factor its hours, in the columns from_hour and to_hour.</source>
      <translation>{element} não dá horas: os números sob '{column}' podem contar períodos. Dê a cada preço ou fator as suas horas, nas colunas from_hour e to_hour.</translation>
    </message>
    <message>
      <source>In {element}, the column '{column}' holds some rows to certain days or seasons. Give one day's values, or for a tariff a column of prices for each day of the week.</source>
      <translation>Em {element}, a coluna '{column}' limita algumas linhas a certos dias ou estações. Dê os valores de um dia ou, numa tarifa, uma coluna de preços para cada dia da semana.</translation>
    </message>
    <message>
      <source>In {element}, '{text}' leaves a unit in doubt. Give the unit in the heading of its column alone, such as {name}, with the numbers in that unit.</source>
      <translation>Em {element}, '{text}' deixa uma unidade em dúvida. Indique a unidade só no cabeçalho da sua coluna, como {name}, com os números nessa unidade.</translation>
    </message>
    <message>
      <source>The pipe catalogue {element} has no header row with diameter_mm and cost_per_m, or no sizes below it. Add them.</source>
      <translation>O catálogo de tubos {element} não tem cabeçalho com diameter_mm e cost_per_m, ou não tem diâmetros abaixo dele. Adicione-os.</translation>
    </message>
    <message>
      <source>The column price_list of pipes.prices names columns of pipes.price_lists. Give both, or neither.</source>
      <translation>A coluna price_list de pipes.prices indica colunas de pipes.price_lists. Informe ambas, ou nenhuma.</translation>
    </message>
    <message>
      <source>In {element}, '{name}' must name just one column of prices. It has {found}. Correct the name in pipes.prices.</source>
      <translation>Em {element}, '{name}' deve indicar uma só coluna de preços. Há {found}. Corrija o nome em pipes.prices.</translation>
    </message>
    <message>
      <source>The price lists of {element} lack sizes of the catalogue: {found} mm. Add them.</source>
      <translation>Faltam às listas de preços de {element} diâmetros do catálogo: {found} mm. Acrescente-os.</translation>
    </message>
    <message>
      <source>Pipe catalogue {element}: the sizes under '{column}' could be inches or metres. Name the column diameter_in, diameter_m or diameter_mm.</source>
      <translation>Catálogo de tubos {element}: os diâmetros em '{column}' podem estar em polegadas ou em metros. Dê à coluna o nome diameter_in, diameter_m ou diameter_mm.</translation>
    </message>
    <message>
      <source>Pipe catalogue {element}, line {line}: {diameter_mm:g} mm is listed twice. Keep one price for each size.</source>
      <translation>Catálogo de tubos {element}, linha {line}: {diameter_mm:g} mm aparece duas vezes. Mantenha um só preço por diâmetro.</translation>
    </message>
    <message>
      <source>The pipe catalogue has no size of {value:g} mm or more, which a new pipe must have. Add one, lower service.min_pipe_mm, or choose the standard 'rural'.</source>
      <translation>O catálogo de tubos não tem nenhum diâmetro de {value:g} mm ou mais, que um tubo novo deve ter. Acrescente um, baixe service.min_pipe_mm ou escolha a norma 'rural'.</translation>
    </message>
    <message>
      <source>The setting {element} is '{value}', which is not a known coordinate system. Give a code such as EPSG:32633.</source>
      <translation>O parâmetro {element} é '{value}', que não é um sistema de coordenadas conhecido. Indique um código como EPSG:32633.</translation>
    </message>
    <message>
      <source>The network has no {element} layer, or it is empty. Add a layer named '{element}', or name yours in layers.{element}.layer. Found: {found}.</source>
      <translation>A rede não tem a camada {element}, ou ela está vazia. Adicione uma camada chamada '{element}' ou indique a sua em layers.{element}.layer. Encontradas: {found}.</translation>
    </message>
    <message>
      <source>The setting {element} is '{value}', which is not a layer of the network. Name one of: {found}.</source>
      <translation>O parâmetro {element} é '{value}', que não é uma camada da rede. Indique uma destas: {found}.</translation>
    </message>
    <message>
      <source>Several files could be the {element} layer: {found}. Keep one in the folder, or name one in layers.{element}.layer.</source>
      <translation>Vários arquivos podem ser a camada {element}: {found}. Mantenha só um na pasta ou indique um em layers.{element}.layer.</translation>
    </message>
    <message>
      <source>Layer {layer} has no field '{element}'. Add it, or map another field, an expression or a constant to it. Its fields are: {found}.</source>
      <translation>A camada {layer} não tem o campo '{element}'. Adicione-o ou associe a ele outro campo, uma expressão ou uma constante. Os campos da camada são: {found}.</translation>
    </message>
    <message>
      <source>Layer {layer}: the expression for {element}, {expression}, fails: {detail}. Correct it. Put fields in double quotes, and texts in single ones.</source>
      <translation>Camada {layer}: a expressão para {element}, {expression}, falha: {detail}. Corrija-a. Ponha os campos entre aspas duplas e os textos entre aspas simples.</translation>
    </message>
    <message>
      <source>Layer {layer}, feature {element}: {field} could be {large:g} or {small:g}. Write it as one of those.</source>
      <translation>Camada {layer}, feição {element}: {field} pode ser {large:g} ou {small:g}. Escreva o valor de uma dessas formas.</translation>
    </message>
    <message>
      <source>Layer {layer}, feature {element}: {field} names '{value}', which the layers of {tool} do not hold. Give the model's .inp file as network.tables, or add a table that holds it.</source>
      <translation>Camada {layer}, feição {element}: {field} indica '{value}', que não existe nas camadas do {tool}. Indique o arquivo .inp do modelo em network.tables ou adicione uma tabela que contenha esse item.</translation>
    </message>
    <message>
      <source>Nothing gives the junctions their elevations. Choose a terrain model (build.dem), or assume one level (build.elevation_m).</source>
      <translation>Nada fornece as cotas dos nós. Escolha um modelo do terreno (build.dem) ou adote uma cota única (build.elevation_m).</translation>
    </message>
    <message>
      <source>The terrain model {element} is a picture, with colours in place of heights. Choose a raster of one band.</source>
      <translation>O modelo do terreno {element} é uma imagem, com cores em vez de cotas. Escolha um raster de uma só banda.</translation>
    </message>
    <message>
      <source>The terrain model {element} has no data at {count:,} {count:node|nodes}. Check that it covers the network, and that both have the right coordinate system.</source>
      <translation>O modelo do terreno {element} não tem dados em {count:,} {count:nó|nós}. Verifique se ele cobre a rede e se ambos têm o sistema de coordenadas correto.</translation>
    </message>
    <message>
      <source>Layer {layer}, feature {element} is a point that does not lie between an inlet and an outlet. Move it onto a pipe, name its nodes, or draw it as a line.</source>
      <translation>Camada {layer}: a feição {element} é um ponto que não fica entre uma entrada e uma saída. Mova-a para cima de um tubo, indique os seus nós ou desenhe-a como linha.</translation>
    </message>
    <message>
      <source>The shut-off valve {element} is closed, but is not on one pipe alone. Move it onto the pipe that it shuts, or filter it out.</source>
      <translation>A válvula de bloqueio {element} está fechada, mas não está sobre um só tubo. Mova-a para o tubo que fecha, ou exclua-a com um filtro.</translation>
    </message>
    <message>
      <source>The layers name no headloss formula, and a roughness such as {value:g} could be Darcy-Weisbach's or Manning's. Set network.headloss.</source>
      <translation>As camadas não indicam fórmula de perda de carga, e uma rugosidade como {value:g} pode ser de Darcy-Weisbach ou de Manning. Defina network.headloss.</translation>
    </message>
    <message>
      <source>Only {share:.0%} of the pipes' length is joined to a source. Raise network.snap_m, or close the gaps that are listed.</source>
      <translation>Só {share:.0%} da extensão dos tubos está ligada a uma fonte. Aumente network.snap_m ou feche as lacunas listadas.</translation>
    </message>
    <message>
      <source>Layer {layer}, feature {element}: {field} is empty. Fill it in.</source>
      <translation>Camada {layer}, feição {element}: o campo {field} está vazio. Preencha-o.</translation>
    </message>
    <message>
      <source>Layer {layer}, feature {element}: {field} is '{value}'. Make it {allowed}.</source>
      <translation>Camada {layer}, feição {element}: {field} é '{value}'. O valor deve ser {allowed}.</translation>
    </message>
    <message>
      <source>Layer {layer}: the id '{element}' is already used in layer {other}. Give each node, and each link, an id of its own.</source>
      <translation>Camada {layer}: o id '{element}' já é usado na camada {other}. Dê a cada nó, e a cada trecho, um id próprio.</translation>
    </message>
    <message>
      <source>Layer {layer}: pattern '{element}' does not number its steps 1, 2, 3 and so on. Give each step one row.</source>
      <translation>Camada {layer}: os passos do padrão '{element}' não estão numerados 1, 2, 3 e assim por diante. Use uma linha para cada passo.</translation>
    </message>
    <message>
      <source>Layer {layer}, feature {element}: {field} names '{value}', which is not in {other}. Add it there, or correct the name.</source>
      <translation>Camada {layer}, feição {element}: {field} indica '{value}', que não existe em {other}. Adicione-o lá ou corrija o nome.</translation>
    </message>
    <message>
      <source>Layer {layer}, feature {element}: its geometry is {found}. Draw it as one {expected}.</source>
      <translation>Camada {layer}, feição {element}: a geometria é {found}. Desenhe-a como {expected}.</translation>
    </message>
    <message>
      <source>Layer {element} has no coordinate system, so distances in metres are not known. Assign it one, or set network.crs.</source>
      <translation>A camada {element} não tem sistema de coordenadas, por isso as distâncias em metros são desconhecidas. Atribua-lhe um ou defina network.crs.</translation>
    </message>
    <message>
      <source>The coordinates of layer {element} do not fit its coordinate system, {crs}. Assign it the right one.</source>
      <translation>As coordenadas da camada {element} não condizem com o seu sistema de coordenadas, {crs}. Atribua-lhe o sistema correto.</translation>
    </message>
    <message>
      <source>Layer {layer}, feature {element}: its {end} is not on a node. The nearest, {node}, is {distance_m:.2f} m away. Snap it to a node, raise network.snap_m, or switch on build.add_junctions.</source>
      <translation>Camada {layer}, feição {element}: o seu {end} não está sobre um nó. O mais próximo, {node}, fica a {distance_m:.2f} m. Ajuste-o a um nó com a aderência, aumente network.snap_m ou ative build.add_junctions.</translation>
    </message>
    <message>
      <source>Layer {layer}, feature {element}: its {end} is on both {node} and {other}. Name one in {field}, or remove the extra node.</source>
      <translation>Camada {layer}, feição {element}: o seu {end} está sobre dois nós, {node} e {other}. Indique um em {field} ou remova o nó a mais.</translation>
    </message>
    <message>
      <source>Layer {layer}, feature {element} starts and ends at node {node}. Join it to two different nodes, or remove it.</source>
      <translation>Camada {layer}: a feição {element} começa e termina no nó {node}. Ligue-a a dois nós diferentes ou remova-a.</translation>
    </message>
    <message>
      <source>Layer {layer}, feature {element}: give exactly one of curve, duty_flow_lps with duty_head_m, and power_kw.</source>
      <translation>Camada {layer}, feição {element}: preencha exatamente uma destas opções: curve, duty_flow_lps com duty_head_m, ou power_kw.</translation>
    </message>
    <message>
      <source>Layer {layer}, feature {element}: init_level_m must lie between min_level_m and max_level_m. Correct the levels.</source>
      <translation>Camada {layer}, feição {element}: init_level_m deve ficar entre min_level_m e max_level_m. Corrija os níveis.</translation>
    </message>
    <message>
      <source>Layer {layer}: there is no option '{element}'. Did you mean '{nearest}'?</source>
      <translation>Camada {layer}: a opção '{element}' não existe. Quis dizer '{nearest}'?</translation>
    </message>
    <message>
      <source>In {where}, EPANET refuses '{text}': {detail}. Correct or remove it.</source>
      <translation>Em {where}, o EPANET recusa '{text}': {detail}. Corrija ou remova esse texto.</translation>
    </message>
    <message>
      <source>EPANET refuses {element}: {detail}. Correct the model.</source>
      <translation>O EPANET recusa {element}: {detail}. Corrija o modelo.</translation>
    </message>
    <message>
      <source>{element} uses {feature}, which Standpipe cannot carry. Remove it from the model, or model it another way.</source>
      <translation>{element} usa {feature}, algo que o Standpipe não suporta. Remova isso do modelo ou represente-o de outra forma.</translation>
    </message>
    <message>
      <source>The network has no reservoir or tank to take water from. Add one. In the dock, press 'Place the source and pump'.</source>
      <translation>A rede não tem manancial nem reservatório de onde tirar água. Adicione um. No painel, clique em 'Posicionar fonte e bomba'.</translation>
    </message>
    <message>
      <source>No link joins {nodes} to a reservoir or tank. Connect this part of the network, or remove it.</source>
      <translation>Nenhum trecho liga {nodes} a um manancial ou reservatório. Ligue esta parte da rede ou remova-a.</translation>
    </message>
    <message>
      <source>Water cannot reach {nodes}: every way in is closed or points outwards ({links}). Open the link, or draw it from the source side.</source>
      <translation>A água não chega a {nodes}: todas as entradas estão fechadas ou apontam para fora ({links}). Abra o trecho ou desenhe-o a partir do lado da fonte.</translation>
    </message>
    <message>
      <source>EPANET cannot solve the network at {time} h: {detail}. Look for closed links, tiny pipes and controls that fight, or raise the option Trials.</source>
      <translation>O EPANET não consegue resolver a rede às {time} h: {detail}. Procure trechos fechados, tubos muito pequenos e controles em conflito, ou aumente a opção Trials.</translation>
    </message>
    <message>
      <source>The volume curve '{curve}' of tank {element} does not rise with the depth. Give the volume that the tank holds at each depth, from the floor up.</source>
      <translation>A curva de volume '{curve}' do reservatório {element} não sobe com o nível. Dê o volume que ele contém em cada nível, a partir do fundo.</translation>
    </message>
    <message>
      <source>The headloss curve '{curve}' of valve {element} falls as the flow rises. Correct the curve.</source>
      <translation>A curva de perda de carga '{curve}' da válvula {element} desce quando a vazão sobe. Corrija a curva.</translation>
    </message>
    <message>
      <source>No water is drawn from the network, so there is nothing to design for. Give the junctions their demands.</source>
      <translation>Nenhuma água é consumida da rede, por isso não há nada a projetar. Dê aos nós as suas demandas.</translation>
    </message>
    <message>
      <source>{element} is a list of tables. Put its heading in double brackets: [[{name}]].</source>
      <translation>{element} é uma lista de tabelas. Ponha o título entre colchetes duplos: [[{name}]].</translation>
    </message>
    <message>
      <source>{element} needs {wanted}. Give it.</source>
      <translation>{element} precisa de {wanted}. Informe-o.</translation>
    </message>
    <message>
      <source>{element} has {wanted}. Keep only one.</source>
      <translation>{element} tem {wanted}. Mantenha só um.</translation>
    </message>
    <message>
      <source>{element} is needed too. Give it.</source>
      <translation>Também é preciso {element}. Informe-o.</translation>
    </message>
    <message>
      <source>{element} names {assets} that the network does not have: {found}. Correct the ids.</source>
      <translation>{element} indica {assets} que a rede não tem: {found}. Corrija os identificadores.</translation>
    </message>
    <message>
      <source>The file of {element} does not hold just one layer. Add |layername= and one of these to its path: {found}.</source>
      <translation>O arquivo de {element} não contém uma só camada. Acrescente ao caminho |layername= e uma destas: {found}.</translation>
    </message>
    <message>
      <source>The path of {element} ends in '{value}', which names no layer of its file. End it in |layername= and one of: {found}.</source>
      <translation>O caminho de {element} termina em '{value}', que não indica nenhuma camada do arquivo. Termine-o em |layername= e uma de: {found}.</translation>
    </message>
    <message>
      <source>The table {element} has the columns {found}. It needs a header row with names from {wanted} and no others, and at least one row below it. Correct it.</source>
      <translation>A tabela {element} tem as colunas {found}. Ela precisa de uma linha de cabeçalho só com nomes dentre {wanted}, e ao menos uma linha abaixo. Corrija-a.</translation>
    </message>
    <message>
      <source>In {element}, these columns or their units are not understood: {found}. Remove them, or give them names from {wanted}.</source>
      <translation>Em {element}, estas colunas ou as suas unidades não são entendidas: {found}. Remova-as, ou dê-lhes nomes de entre {wanted}.</translation>
    </message>
    <message>
      <source>{element}, line {line}: {name} is listed twice. Keep one of its rows.</source>
      <translation>{element}, linha {line}: {name} aparece duas vezes. Mantenha só uma das linhas.</translation>
    </message>
    <message>
      <source>{element}, cell {cell}: '{value}' differs from another row of the loading {name}. Give the figure once, or alike in all its rows.</source>
      <translation>{element}, célula {cell}: '{value}' difere de outra linha do cenário {name}. Informe o valor uma vez, ou igual em todas as linhas.</translation>
    </message>
    <message>
      <source>{element}, cell {cell}: the head of pump {name} does not fall as its flow rises. Correct '{value}', or leave that row out.</source>
      <translation>{element}, célula {cell}: a altura da bomba {name} não cai quando a vazão sobe. Corrija '{value}' ou retire essa linha.</translation>
    </message>
    <message>
      <source>{element}, cell {cell}: an efficiency of '{value}' is over 100 %, or next to nothing. Give them all as shares, or all in per cent.</source>
      <translation>{element}, célula {cell}: um rendimento de '{value}' passa de 100 %, ou é quase nulo. Informe todos como frações, ou todos em porcentagem.</translation>
    </message>
    <message>
      <source>{element}, cell {cell}: '{value}' differs from another price of pump {name}. Give the price once, or alike in all its rows.</source>
      <translation>{element}, célula {cell}: '{value}' difere de outro preço da bomba {name}. Informe o preço uma vez, ou igual em todas as suas linhas.</translation>
    </message>
    <message>
      <source>Two loadings are called '{element}'. Rename one.</source>
      <translation>Dois cenários chamam-se '{element}'. Renomeie um.</translation>
    </message>
    <message>
      <source>energy.efficiency and energy.best_efficiency are both set. Keep one.</source>
      <translation>energy.efficiency e energy.best_efficiency estão ambos definidos. Deixe um.</translation>
    </message>
    <message>
      <source>fire.nodes names '{element}', which is not a junction. Correct the id.</source>
      <translation>fire.nodes cita '{element}', que não é um nó. Corrija o id.</translation>
    </message>
    <message>
      <source>tank.outage_lengths_h has {count} {count:value|values}, and tank.outages_per_year has {other}. Give one of each for each kind of outage.</source>
      <translation>tank.outage_lengths_h tem {count} {count:valor|valores}, e tank.outages_per_year tem {other}. Informe um de cada para cada tipo de interrupção.</translation>
    </message>
    <message>
      <source>The table {element} names junctions that the network does not have: {found}. Correct the ids.</source>
      <translation>A tabela {element} cita nós que a rede não tem: {found}. Corrija os ids.</translation>
    </message>
    <message>
      <source>By {element}, the sources give at most {value:,.0f} m³ a day, and the demand is {demand_m3:,.0f} m³. No tank can make that up: add a source, or lower the demand.</source>
      <translation>Segundo {element}, as fontes dão no máximo {value:,.0f} m³ por dia, e a demanda é de {demand_m3:,.0f} m³. Nenhum reservatório pode compensar isso: acrescente uma fonte ou baixe a demanda.</translation>
    </message>
    <message>
      <source>By {element}, the sources give at most {value:,.0f} m³ in the hours when the pumps may run, and a day's demand is {demand_m3:,.0f} m³. Allow more hours, add a source, or draw a tank between the source and the pumps.</source>
      <translation>Segundo {element}, as fontes dão no máximo {value:,.0f} m³ nas horas em que as bombas podem funcionar, e a demanda de um dia é de {demand_m3:,.0f} m³. Permita mais horas, acrescente uma fonte ou desenhe um reservatório entre a fonte e as bombas.</translation>
    </message>
    <message>
      <source>A yield is set, but the network has no reservoir. A well that is drawn as a negative demand always gives that demand. Take the yield out.</source>
      <translation>Há uma capacidade definida, mas a rede não tem manancial. Um poço desenhado como demanda negativa sempre fornece essa demanda. Retire a capacidade.</translation>
    </message>
    <message>
      <source>demand.horizon_years needs a rate of growth. Set demand.growth too.</source>
      <translation>demand.horizon_years precisa de uma taxa de crescimento. Defina também demand.growth.</translation>
    </message>
    <message>
      <source>{element} leaves no hour of the day in which a pump may run. List only the hours with no pumping.</source>
      <translation>{element} não deixa nenhuma hora do dia em que uma bomba possa funcionar. Indique só as horas sem bombeamento.</translation>
    </message>
    <message>
      <source>Tank {element}: the highest level allowed, {most:g} m, is below the lowest, {least:g} m. Correct schedule.tank_limits or schedule.reserve.</source>
      <translation>Reservatório {element}: o nível máximo permitido, {most:g} m, é inferior ao mínimo, {least:g} m. Corrija schedule.tank_limits ou schedule.reserve.</translation>
    </message>
    <message>
      <source>Tank {element} starts at {value:.2f} m, above its highest level of {limit:g} m, and must end no lower. Lower its starting level, or raise the limit in schedule.tank_limits.</source>
      <translation>O reservatório {element} começa em {value:.2f} m, acima do seu nível máximo de {limit:g} m, e não pode terminar mais baixo. Baixe o nível inicial ou aumente o limite em schedule.tank_limits.</translation>
    </message>
    <message>
      <source>{element}: the highest pressure allowed, {most:g} m, is below the lowest, {least:g} m. Correct one of them.</source>
      <translation>{element}: a pressão máxima permitida, {most:g} m, é inferior à mínima, {least:g} m. Corrija uma delas.</translation>
    </message>
    <message>
      <source>{element} gives a roughness of {value:g}. The model's headloss formula is {formula}, which takes {least:g} to {most:g}. Correct the roughness.</source>
      <translation>{element} dá uma rugosidade de {value:g}. A fórmula de perda de carga do modelo é {formula}, que admite de {least:g} a {most:g}. Corrija a rugosidade.</translation>
    </message>
    <message>
      <source>Pipe {element} is closed, controlled or a check valve, and a parallel would lead past it. Take it out of pipes.parallel.</source>
      <translation>O tubo {element} está fechado, é controlado ou tem válvula de retenção, e um paralelo o contornaria. Retire-o de pipes.parallel.</translation>
    </message>
    <message>
      <source>At one-minute steps, EPANET cannot solve the network at {time} h: {detail}.</source>
      <translation>A passos de um minuto, o EPANET não resolve a rede às {time} h: {detail}.</translation>
    </message>
    <message>
      <source>Built-in indicative prices were used for: {assets}. Set your own before you rely on the costs.</source>
      <translation>Foram usados os preços indicativos incluídos para: {assets}. Defina os seus antes de confiar nos custos.</translation>
    </message>
    <message>
      <source>Layer {element} was taken as the {layer}, and causes {count:,} problems. If it is no part of the model, leave it out: in a study, with layer = "" under [layers.{layer}].</source>
      <translation>A camada {element} foi tomada como {layer}, e causa {count:,} problemas. Se não faz parte do modelo, deixe-a de fora: num estudo, com layer = "" sob [layers.{layer}].</translation>
    </message>
    <message>
      <source>The layers name no headloss formula, and a roughness such as {value:g} suits Darcy-Weisbach alone, so that is used. network.headloss confirms or corrects it.</source>
      <translation>As camadas não indicam fórmula de perda de carga, e uma rugosidade como {value:g} só convém a Darcy-Weisbach, que é então usada. network.headloss confirma ou corrige isso.</translation>
    </message>
    <message>
      <source>The layers of {element} do not hold their units, and demands were read in {units}. network.units confirms or corrects that.</source>
      <translation>As camadas de {element} não guardam as suas unidades, e as demandas foram lidas em {units}. network.units confirma ou corrige isso.</translation>
    </message>
    <message>
      <source>Pump {element} has no rating, so it was sized for the peak hour: {flow_lps:.1f} L/s at {head_m:.1f} m. The costs of the network as it is rest on that.</source>
      <translation>A bomba {element} não tem dados nominais, por isso foi dimensionada para a hora de pico: {flow_lps:.1f} L/s a {head_m:.1f} m. Os custos da rede como está baseiam-se nisso.</translation>
    </message>
    <message>
      <source>Tank {element} has a diameter of zero or a flat volume curve, so EPANET never lets its level move. Nothing can be designed on that. Give it a diameter, even beside a curve, or make it a reservoir.</source>
      <translation>O reservatório {element} tem diâmetro zero ou uma curva de volume plana, e por isso o EPANET nunca move o seu nível. Nada pode ser projetado sobre isso. Dê-lhe um diâmetro, mesmo com curva, ou torne-o um manancial.</translation>
    </message>
    <message>
      <source>Tank {element} is {width_m:,.0f} m across and {depth_m:,.0f} m deep, which is implausible. Nothing can be designed on that. Check the unit of its size, or make it a reservoir.</source>
      <translation>O reservatório {element} tem {width_m:,.0f} m de largura e {depth_m:,.0f} m de profundidade, o que é implausível. Nada pode ser projetado sobre isso. Verifique a unidade do seu tamanho, ou torne-o um manancial.</translation>
    </message>
    <message>
      <source>'{text}' runs pump {element} at {value:g} times its speed. That is probably per cent, hertz or rpm, and nothing can be designed on it. Write a share of full speed, such as 0.75.</source>
      <translation>'{text}' faz a bomba {element} girar a {value:g} vezes a sua velocidade. Provavelmente é uma porcentagem, hertz ou rpm, e nada pode ser projetado sobre isso. Escreva uma fração da velocidade plena, como 0.75.</translation>
    </message>
    <message>
      <source>Pump {element} has an efficiency of {value:g} % at best. Nothing can be designed on that. In the model, give it in per cent, such as 75.</source>
      <translation>A bomba {element} tem um rendimento de {value:g} % no máximo. Nada pode ser projetado sobre isso. No modelo, dê-o em porcentagem, como 75.</translation>
    </message>
    <message>
      <source>A design at {tae:,.0f} {currency} a year was set aside. Its worst miss:</source>
      <translation>Um projeto de {tae:,.0f} {currency} por ano foi descartado. O seu pior descumprimento:</translation>
    </message>
    <message>
      <source>The network cannot be run for the model's whole duration ({detail}). So the design is proved and written for its busiest day.</source>
      <translation>A rede não pode ser simulada por toda a duração do modelo ({detail}). Por isso o projeto é comprovado e escrito para o seu dia de maior consumo.</translation>
    </message>
    <message>
      <source>The search ended early, as EPANET could not solve one of its designs at {time} h: {detail}. A better design may exist.</source>
      <translation>A busca terminou mais cedo, pois o EPANET não conseguiu resolver um dos seus projetos às {time} h: {detail}. Pode existir um projeto melhor.</translation>
    </message>
    <message>
      <source>The best design found costs {tae:,.0f} {currency} a year and cures nothing, so the network is kept as it is.</source>
      <translation>O melhor projeto achado custa {tae:,.0f} {currency} por ano e não corrige nada, por isso a rede fica como está.</translation>
    </message>
    <message>
      <source>The search was cut short by its time limit of {seconds:,.0f} s. A better design may exist: raise search.seconds.</source>
      <translation>A busca foi interrompida pelo seu limite de tempo de {seconds:,.0f} s. Pode existir um projeto melhor: aumente search.seconds.</translation>
    </message>
    <message>
      <source>There was no time left to measure bursts or water age, or to prove a rival design, so some figures are left out. Raise search.seconds to have them.</source>
      <translation>Não sobrou tempo para medir os rompimentos ou a idade da água, ou para comprovar um projeto concorrente, por isso faltam alguns números. Aumente search.seconds para tê-los.</translation>
    </message>
    <message>
      <source>The sources yield less in a day than a busy day takes. The busy week is run as if they gave enough, so the real network would run short then.</source>
      <translation>As fontes fornecem num dia menos do que pede um dia de muito consumo. A semana de muito consumo é simulada como se fornecessem o bastante, por isso faltaria água na rede real.</translation>
    </message>
    <message>
      <source>Where the run halts, link {element} changes most from one trial to the next. Look first at it, and at the valves and pumps beside it.</source>
      <translation>Onde o cálculo é interrompido, o trecho {element} é o que mais muda de uma iteração para outra. Verifique primeiro esse trecho, e as válvulas e bombas vizinhas.</translation>
    </message>
    <message>
      <source>In the model as it is, {count:,} {count:customer is|customers are} without water, first at {time} h, as link {element} is never open. Open it, or give it a control.</source>
      <translation>No modelo como está, {count:,} {count:consumidor fica|consumidores ficam} sem água, primeiro às {time} h, pois o trecho {element} nunca está aberto. Abra-o, ou dê-lhe um controle.</translation>
    </message>
    <message>
      <source>In the model as it is, {count:,} {count:customer is|customers are} without water, first at {time} h, when link {element} is shut. Check its status and its controls.</source>
      <translation>No modelo como está, {count:,} {count:consumidor fica|consumidores ficam} sem água, primeiro às {time} h, quando o trecho {element} está fechado. Verifique o seu estado e os seus controles.</translation>
    </message>
    <message>
      <source>In the model as it is, {count:,} {count:customer is|customers are} without water, first at {time} h. Pump {element} is probably drawn against the flow. If so, reverse it.</source>
      <translation>No modelo como está, {count:,} {count:cliente fica|clientes ficam} sem água, pela primeira vez às {time} h. A bomba {element} provavelmente está desenhada contra o fluxo. Se for o caso, inverta-a.</translation>
    </message>
    <message>
      <source>In the model as it is, {count:,} {count:customer is|customers are} without water, first at {time} h, when tank {element} is empty. Check what fills it, and the demand.</source>
      <translation>No modelo como está, {count:,} {count:consumidor fica|consumidores ficam} sem água, primeiro às {time} h, quando o reservatório {element} está vazio. Verifique o que o enche, e a demanda.</translation>
    </message>
    <message>
      <source>In the model as it is, {count:,} {count:customer falls|customers fall} below zero pressure, first at {time} h at junction {element}. Check its elevation, the pipes to it, and the demand.</source>
      <translation>No modelo como está, {count:,} {count:consumidor cai|consumidores caem} abaixo da pressão zero, primeiro às {time} h no nó {element}. Verifique a sua cota, os tubos que chegam a ele e a demanda.</translation>
    </message>
    <message>
      <source>{count:,} {count:junction|junctions} with demand {count:was|were} left out, as no link joins {count:it|them} to a source. Nothing is designed for {count:it|them}.</source>
      <translation>{count:,} {count:nó|nós} com demanda {count:ficou|ficaram} de fora, pois nenhum trecho {count:o|os} liga a uma fonte. Nada é projetado para {count:ele|eles}.</translation>
    </message>
    <message>
      <source>The search was stopped early. This is the best design found until then.</source>
      <translation>A busca foi interrompida antes do fim. Esta é a melhor solução encontrada até então.</translation>
    </message>
    <message>
      <source>The network's own study names files that it does not hold, and they were not used: {found}. Give them again if they still apply.</source>
      <translation>O estudo da própria rede cita arquivos que não contém, e eles não foram usados: {found}. Indique-os de novo se ainda forem aplicáveis.</translation>
    </message>
    <message>
      <source>In the network's own study, {element} names what is no longer in the network, and that was left out: {found}.</source>
      <translation>No estudo da própria rede, {element} cita algo que já não está na rede, e isso foi omitido: {found}.</translation>
    </message>
    <message>
      <source>These are not taken from a network's own study: {found}. If you want them, put them in yours.</source>
      <translation>Estes não são tomados do estudo de uma rede: {found}. Se os quiser, ponha-os no seu.</translation>
    </message>
    <message>
      <source>In {element}, the column {column} names no unit, and is read as {unit}. If that is wrong, put the unit in its heading.</source>
      <translation>Em {element}, a coluna {column} não indica unidade, e é lida como {unit}. Se estiver errado, ponha a unidade no cabeçalho.</translation>
    </message>
    <message>
      <source>The design costs {extra:,.0f} {currency} a year more than doing nothing, to meet {count:,} {count:limit|limits} that the network misses now, the worst at {element}. To keep {count:that|those} from getting worse instead, set limits.accept_existing.</source>
      <translation>O projeto custa {extra:,.0f} {currency} por ano a mais do que não fazer nada, para cumprir {count:,} {count:limite|limites} que a rede hoje descumpre, o pior em {element}. Para apenas evitar que {count:piore|piorem}, ative limits.accept_existing.</translation>
    </message>
    <message>
      <source>No wider pipes can cure {count:,} {count:junction|junctions}, as {count:it stands|they stand} too high for {feeder}, which feeds {count:it|them}: {found}. {count:It|The lowest} would reach {value:.1f} m. {count:It needs|They need} a booster, or a higher supply.</source>
      <translation>Tubos maiores não podem corrigir {count:,} {count:nó|nós}, pois {count:está alto|estão altos} demais para {feeder}, que {count:o|os} abastece: {found}. {count:Chegaria|O de menor pressão chegaria} a {value:.1f} m. {count:Precisa|Precisam} de um booster, ou de um abastecimento mais alto.</translation>
    </message>
    <message>
      <source>No wider pipes can cure {count:,} {count:junction|junctions} while tank {feeder} runs empty: {found}. Check the pumps and controls that fill it.</source>
      <translation>Tubos maiores não podem corrigir {count:,} {count:nó|nós} enquanto o reservatório {feeder} se esvaziar: {found}. Verifique as bombas e os controles que o enchem.</translation>
    </message>
    <message>
      <source>No wider pipes can cure {count:,} {count:junction|junctions}, as valve {feeder} holds {count:its|their} pressure down: {found}. {count:It|The lowest} would reach {value:.1f} m. Check its setting.</source>
      <translation>Tubos maiores não podem corrigir {count:,} {count:nó|nós}, pois a válvula {feeder} limita a sua pressão: {found}. {count:Chegaria|O de menor pressão chegaria} a {value:.1f} m. Verifique a sua regulagem.</translation>
    </message>
    <message>
      <source>No wider pipes can cure {count:,} {count:junction|junctions}, as pump {feeder} gives {count:it|them} too little head: {found}. {count:It|The lowest} would reach {value:.1f} m.</source>
      <translation>Tubos maiores não podem corrigir {count:,} {count:nó|nós}, pois a bomba {feeder} {count:lhe|lhes} dá pouca carga: {found}. {count:Chegaria|O de menor pressão chegaria} a {value:.1f} m.</translation>
    </message>
    <message>
      <source>Wider pipes would cure {count:,} {count:junction|junctions} for {price:,.0f} {currency}, which is too much for the pressure that {count:it lacks|they lack} and the water that {count:it draws|they draw}: {found}. To buy that anyway, set limits.min_pressure_m.</source>
      <translation>Tubos maiores corrigiriam {count:,} {count:nó|nós} por {price:,.0f} {currency}, o que é demais para a pressão que {count:lhe|lhes} falta e a água que {count:consome|consomem}: {found}. Para comprá-los mesmo assim, defina limits.min_pressure_m.</translation>
    </message>
    <message>
      <source>Wider pipes would cure {count:,} {count:junction|junctions} for {price:,.0f} {currency}: {found}. They were left out, as the network would then serve worse elsewhere.</source>
      <translation>Tubos maiores corrigiriam {count:,} {count:nó|nós} por {price:,.0f} {currency}: {found}. Foram descartados, pois a rede atenderia pior em outro lugar.</translation>
    </message>
    <message>
      <source>{count:,} {count:limit is|limits are} still missed, at {found}. The network came with {count:it|them}, so {count:it counts|they count} as inherited.</source>
      <translation>Ainda se {count:viola|violam} {count:,} {count:limite|limites}, em {found}. A rede já {count:o|os} violava, por isso {count:conta como herdado|contam como herdados}.</translation>
    </message>
    <message>
      <source>The design costs {extra:,.0f} {currency} a year more than doing nothing, as {count:,} {count:pipe loses|pipes lose} more than {limit:g} m/km, which no pipe whose size is chosen may. To allow that, set limits.max_headloss_m_per_km to 0.</source>
      <translation>O projeto custa {extra:,.0f} {currency} por ano a mais do que não fazer nada, pois {count:,} {count:tubo perde|tubos perdem} mais de {limit:g} m/km, o que não se permite a nenhum cujo diâmetro é escolhido. Para permitir, ponha limits.max_headloss_m_per_km em 0.</translation>
    </message>
    <message>
      <source>In a fire or under a loading, these pumps are taken to run at full speed, whatever the hour: {found}. Their controls must see to that.</source>
      <translation>Num incêndio ou sob um carregamento, supõe-se que estas bombas giram à velocidade máxima, seja qual for a hora: {found}. Os seus controles devem garantir isso.</translation>
    </message>
    <message>
      <source>These pumps and tanks cannot keep to the pumping hours or the yields. Site a tank first: that sizes a pump and a tank for them together.</source>
      <translation>Estas bombas e reservatórios não conseguem respeitar as horas de bombeamento ou as capacidades. Loque primeiro um reservatório: isso dimensiona juntos uma bomba e um reservatório para elas.</translation>
    </message>
    <message>
      <source>Demand depends on pressure in this model, and the design delivers {percent:.0f} % less at the peak than the network does now. For full supply, raise limits.min_pressure_m to {head_m:.0f} m.</source>
      <translation>Neste modelo a demanda depende da pressão, e o projeto entrega no pico {percent:.0f} % menos que a rede atual. Para abastecimento pleno, aumente limits.min_pressure_m para {head_m:.0f} m.</translation>
    </message>
    <message>
      <source>{count:,} {count:junction|junctions} without demand {count:is|are} below zero pressure already ({found}). That is taken as a feature of the model, such as a tank's top inlet or a stand-in elevation. If {count:it|one} is on a real main, give it a pressure in limits.nodes.</source>
      <translation>{count:,} {count:nó|nós} sem demanda já {count:está|estão} abaixo da pressão zero ({found}). Isso é tomado como característica do modelo, como a entrada superior de um reservatório ou uma cota fictícia. {count:Se|Se algum} estiver numa adutora real, dê-lhe uma pressão em limits.nodes.</translation>
    </message>
    <message>
      <source>The design takes {count:,} {count:junction|junctions} without demand below zero pressure, or further below, most at {element}: from {before:.2f} m to {value:.2f} m. Check that {count:it is on no main|no main is among them}.</source>
      <translation>O projeto leva {count:,} {count:nó|nós} sem demanda abaixo da pressão zero, ou ainda mais abaixo, sobretudo em {element}: de {before:.2f} m a {value:.2f} m. Verifique se {count:não está numa adutora|não há adutora entre eles}.</translation>
    </message>
    <message>
      <source>Valve {element} cannot pass the demand beyond it at {time} h, so the junctions there count as cut off. Check its setting.</source>
      <translation>A válvula {element} não deixa passar a demanda a jusante às {time} h, e por isso esses nós contam como isolados. Verifique o seu ajuste.</translation>
    </message>
    <message>
      <source>To pass its flow at {time} h, {element} would gain or lose kilometres of head, so the junctions beyond it count as cut off. Check its size, and the demand.</source>
      <translation>Para passar a sua vazão às {time} h, {element} ganharia ou perderia quilômetros de carga, e por isso os nós a jusante contam como isolados. Verifique o seu tamanho e a demanda.</translation>
    </message>
    <message>
      <source>{count:,} {count:junction|junctions} with an emitter {count:falls|fall} below zero pressure ({found}). EPANET by itself would draw water in there, and so show higher pressures. None is drawn in here, as with BACKFLOW ALLOWED NO.</source>
      <translation>{count:,} {count:nó|nós} com emissor {count:cai|caem} abaixo da pressão zero ({found}). O EPANET sozinho aspiraria água ali e mostraria pressões mais altas. Aqui nada é aspirado, como com BACKFLOW ALLOWED NO.</translation>
    </message>
    <message>
      <source>Layer {layer}, feature {element}: its {end} is drawn {distance_m:.0f} m from {node}, the node that it names. The name was used. Check which is right.</source>
      <translation>Camada {layer}, feição {element}: o seu {end} está desenhado a {distance_m:.0f} m de {node}, o nó indicado nos atributos. Foi usado o nó indicado. Verifique qual está certo.</translation>
    </message>
    <message>
      <source>Layer {layer}: EPANET cannot hold the id '{element}', so network.inp calls it {name}.</source>
      <translation>Camada {layer}: o EPANET não aceita o id '{element}', que por isso aparece como {name} em network.inp.</translation>
    </message>
    <message>
      <source>In {where}, EPANET 2.3 refuses '{text}', which is old syntax. It was read as EPANET 2.2 reads it, and network.inp has it in a form that both read.</source>
      <translation>Em {where}, o EPANET 2.3 recusa '{text}', que usa sintaxe antiga. O texto foi lido como no EPANET 2.2 e está em network.inp em uma forma que ambos leem.</translation>
    </message>
    <message>
      <source>In {where}, '{text}' was left out: it names a file, or a run makes no use of it. Lines left out of this section: {count}.</source>
      <translation>Em {where}, '{text}' foi omitido: indica um arquivo ou não é usado no cálculo. Linhas omitidas desta seção: {count}.</translation>
    </message>
    <message>
      <source>In {where}, '{text}' is longer than EPANET reads, and its end was left out. Keep a line to 40 values and 800 characters.</source>
      <translation>Em {where}, '{text}' é mais longo do que o EPANET lê, e o final foi omitido. Limite cada linha a 40 valores e 800 caracteres.</translation>
    </message>
    <message>
      <source>EPANET 2.2 and 2.3 take different units for the pressure settings or emitters of {element}, which has pressures in {units}. It was read as 2.3 reads it. If it was made with 2.2, check those values.</source>
      <translation>O EPANET 2.2 e o 2.3 usam unidades diferentes para os ajustes de pressão ou os emissores de {element}, que tem pressões em {units}. O arquivo foi lido como no 2.3. Se foi feito com o 2.2, verifique esses valores.</translation>
    </message>
    <message>
      <source>{count} {count:pipe lies|pipes lie} outside the catalogue's {least_mm:g} mm to {most_mm:g} mm ({pipes}). A smaller one is priced as the smallest size, and a larger one in proportion to its diameter.</source>
      <translation>Há {count} {count:tubo|tubos} fora da faixa do catálogo, de {least_mm:g} mm a {most_mm:g} mm ({pipes}). Os menores são orçados como o menor diâmetro, e os maiores em proporção ao seu diâmetro.</translation>
    </message>
    <message>
      <source>{element} is not UTF-8, so it was read as Windows-1252. If names look wrong, save it as UTF-8.</source>
      <translation>{element} não está em UTF-8, por isso foi lido como Windows-1252. Se os nomes parecerem errados, salve-o em UTF-8.</translation>
    </message>
    <message>
      <source>{element} has several sheets. The first, '{sheet}', was read.</source>
      <translation>{element} tem várias abas. Foi lida a primeira, '{sheet}'.</translation>
    </message>
    <message>
      <source>{element} was passed over, as it cannot be read: {detail}.</source>
      <translation>{element} foi ignorado, pois não é possível lê-lo: {detail}.</translation>
    </message>
    <message>
      <source>The setting {element} is ignored: it applies to layers only.</source>
      <translation>O parâmetro {element} é ignorado: só se aplica a camadas.</translation>
    </message>
    <message>
      <source>Layer {element} was taken as the {layer}, with: {fields}. Check this guess. [layers.{layer}] in the study confirms or corrects it.</source>
      <translation>A camada {element} foi interpretada como {layer}, com: {fields}. Verifique esta dedução. Use [layers.{layer}] no estudo para confirmá-la ou corrigi-la.</translation>
    </message>
    <message>
      <source>Layer {element} was taken as the {layer}, and none of its fields is read. Check this guess. [layers.{layer}] in the study confirms or corrects it.</source>
      <translation>A camada {element} foi interpretada como {layer}, e nenhum dos seus campos é lido. Verifique esta dedução. Use [layers.{layer}] no estudo para confirmá-la ou corrigi-la.</translation>
    </message>
    <message>
      <source>Layer {layer} has features whose {element} is {found}, and they are in the model. If they carry no water, filter them out.</source>
      <translation>A camada {layer} tem feições cujo {element} é {found}, e elas estão no modelo. Se não conduzem água, exclua-as com um filtro.</translation>
    </message>
    <message>
      <source>{count:,} {count:customer has|customers have} no use or number of people, and {count:was|each was} given {people:g} people at {use_lpd:.0f} L/d. If a field holds either, map it.</source>
      <translation>Há {count:,} {count:consumidor|consumidores} sem consumo nem número de pessoas. {count:Foram|Para cada um foram} adotadas {people:g} pessoas, a {use_lpd:.0f} L/d por pessoa. Se algum campo contém esses dados, associe-o.</translation>
    </message>
    <message>
      <source>District {element} is far larger than its pipes could serve, and all its demand was put on them. Cut it down to the area that is served.</source>
      <translation>O setor {element} é muito maior do que os seus tubos poderiam abastecer, e toda a sua demanda foi atribuída a eles. Recorte-o para a área abastecida.</translation>
    </message>
    <message>
      <source>The terrain model {element} does not state its unit, and was read in metres. If it is in feet, set build.height_unit.</source>
      <translation>O modelo do terreno {element} não informa a sua unidade, e foi lido em metros. Se estiver em pés, defina build.height_unit.</translation>
    </message>
    <message>
      <source>{element} adds up to a whole day, so it was read as each hour's share of the day.</source>
      <translation>{element} soma um dia inteiro, por isso foi lido como a fração do dia de cada hora.</translation>
    </message>
    <message>
      <source>{count:,} open shut-off {count:valve is|valves are} not on one pipe alone, and cannot isolate a burst: {found}.</source>
      <translation>{count:,} {count:válvula de bloqueio aberta não está|válvulas de bloqueio abertas não estão} em um só tubo, e não {count:pode|podem} isolar um rompimento: {found}.</translation>
    </message>
    <message>
      <source>The field {element} seems to hold nominal sizes, and they are used as bores. A plastic pipe's bore is about a tenth less. Map the bore if you have it.</source>
      <translation>O campo {element} parece conter diâmetros nominais, que são usados como internos. O diâmetro interno de um tubo plástico é cerca de um décimo menor. Associe o campo do diâmetro interno, se o tiver.</translation>
    </message>
    <message>
      <source>The layers of {element} name patterns that they do not hold ({found}), so those demands are steady. Choose a daily pattern (demand.pattern), or give the model's .inp file as network.tables.</source>
      <translation>As camadas do {element} indicam padrões que não contêm ({found}), por isso esses consumos são constantes. Escolha um padrão diário (demand.pattern) ou indique o arquivo .inp do modelo em network.tables.</translation>
    </message>
    <message>
      <source>{layer} ({count:,}): {feature}.</source>
      <translation>{layer} ({count:,}): {feature}.</translation>
    </message>
    <message>
      <source>Layer {layer}: the id '{element}' is used twice, so this one is now {name}.</source>
      <translation>Camada {layer}: o id '{element}' é usado duas vezes, por isso este passa a ser {name}.</translation>
    </message>
    <message>
      <source>Layer {layer}, feature {element} has no length to speak of, and was left out.</source>
      <translation>Camada {layer}: a feição {element} tem comprimento desprezível e foi omitida.</translation>
    </message>
    <message>
      <source>Layer {layer}, feature {element} has no geometry, and was left out.</source>
      <translation>Camada {layer}: a feição {element} não tem geometria e foi omitida.</translation>
    </message>
    <message>
      <source>No link joins {nodes} to a source. This part has no demand of its own, and was left out. Any customers near it draw from other pipes. Connect it if it belongs.</source>
      <translation>Nenhum trecho liga {nodes} a uma fonte. Esta parte não tem demanda própria e foi omitida. Os consumidores próximos são abastecidos por outros tubos. Ligue-a se ela pertencer à rede.</translation>
    </message>
    <message>
      <source>No link joins {nodes} to a source. This part was left out, with its demand.</source>
      <translation>Nenhum trecho liga {nodes} a uma fonte. Esta parte ficou de fora, com a sua demanda.</translation>
    </message>
    <message>
      <source>Pipe {element} lies exactly on pipe {other}, and both are used. Remove one if it was drawn twice.</source>
      <translation>O tubo {element} está exatamente sobre o tubo {other}, e ambos são usados. Remova um se foi desenhado duas vezes.</translation>
    </message>
    <message>
      <source>The dead end at {element} is {distance_m:.2f} m from pipe {other}, and was not joined to it. If it should be, extend it or raise network.snap_m.</source>
      <translation>A ponta seca em {element} fica a {distance_m:.2f} m do tubo {other} e não foi ligada a ele. Se a ligação existir, prolongue-a ou aumente network.snap_m.</translation>
    </message>
    <message>
      <source>{element} touches no pipe, so pipe {name} of {distance_m:.0f} m was added from it to {node}.</source>
      <translation>{element} não toca nenhum tubo, por isso foi adicionado o tubo {name}, de {distance_m:.0f} m, dali até {node}.</translation>
    </message>
    <message>
      <source>Source {element} has no water level, so it was given the ground's, {head_m:.1f} m. Enter the true level, as the cost of pumping depends on it.</source>
      <translation>A fonte {element} não tem nível da água, por isso recebeu a cota do terreno, {head_m:.1f} m. Indique o nível real, pois o custo do bombeamento depende dele.</translation>
    </message>
    <message>
      <source>The terrain model has no data at junction {element}, so its elevation was taken from its neighbours.</source>
      <translation>O modelo do terreno não tem dados no nó {element}, por isso a cota foi obtida dos nós vizinhos.</translation>
    </message>
    <message>
      <source>The terrain model {element} or the network has no coordinate system, so they were taken to share one.</source>
      <translation>O modelo do terreno {element} ou a rede não tem sistema de coordenadas, por isso foi considerado o mesmo para ambos.</translation>
    </message>
    <message>
      <source>These materials are not known, so their pipes have the assumed roughness: {found}. Set build.roughness, or map a roughness.</source>
      <translation>Estes materiais não são conhecidos, por isso os seus tubos têm a rugosidade adotada: {found}. Defina build.roughness ou associe um campo de rugosidade.</translation>
    </message>
    <message>
      <source>Nothing gives the junctions any demand. Choose a layer of meters, buildings or population, or set demand.total_lps.</source>
      <translation>Nada atribui consumo aos nós. Escolha uma camada de hidrômetros, edificações ou população, ou defina demand.total_lps.</translation>
    </message>
    <message>
      <source>{count:,} {count:feature|features} of layer {layer} {count:lies|lie} far from any pipe. {count:That one|One}, {element}, is {distance_m:,.0f} m away. {count:Its|Their} demand is counted: filter {count:it out if it is|out those that are} not served.</source>
      <translation>Há {count:,} {count:feição|feições} da camada {layer} longe de qualquer tubo. {count:Ela|Uma delas}, {element}, fica a {distance_m:,.0f} m. O consumo {count:dela|delas} é contado: {count:exclua-a com um filtro se não é atendida|exclua com um filtro as que não são atendidas}.</translation>
    </message>
    <message>
      <source>{count:,} {count:pipe has|pipes have} a bore such as {value:g} mm ({found}). {count:That|These} may be metres, or {count:a placeholder|placeholders}. Correct {count:it|them}, or the unit of {count:its|their} field.</source>
      <translation>Há {count:,} {count:tubo|tubos} com diâmetro interno como {value:g} mm ({found}). Podem ser metros ou valores provisórios. Corrija {count:o valor|os valores} ou a unidade do campo.</translation>
    </message>
    <message>
      <source>{count:,} {count:pipe has|pipes have} a bore such as {value:g} mm ({found}). {count:That is|These are} probably inches. Correct {count:it|them}, or the unit of {count:its|their} field.</source>
      <translation>Há {count:,} {count:tubo|tubos} com diâmetro interno como {value:g} mm ({found}). Provavelmente são polegadas. Corrija {count:o valor|os valores} ou a unidade do campo.</translation>
    </message>
    <message>
      <source>{count:,} {count:pipe has|pipes have} a bore such as {value:g} mm ({found}). Millimetres may have been read as inches. Check the units: an .inp file that names none is in GPM.</source>
      <translation>Há {count:,} {count:tubo|tubos} com diâmetro interno como {value:g} mm ({found}). Milímetros podem ter sido lidos como polegadas. Verifique as unidades: um arquivo .inp que não as indica está em GPM.</translation>
    </message>
    <message>
      <source>{count:,} {count:pipe has|pipes have} a bore such as {value:g} mm ({found}). That may be a mark for an unknown size. Correct or clear it.</source>
      <translation>Há {count:,} {count:tubo|tubos} com um diâmetro como {value:g} mm ({found}). Pode ser um código de tamanho desconhecido. Corrija-o ou apague-o.</translation>
    </message>
    <message>
      <source>{count:,} {count:pipe has|pipes have} a stated length far from that of {count:its|their} line ({found}). The stated one is used. Clear it to have the line measured.</source>
      <translation>Há {count:,} {count:tubo|tubos} com um comprimento declarado muito diferente do da sua linha ({found}). É usado o declarado. Apague-o para que a linha seja medida.</translation>
    </message>
    <message>
      <source>The water level of source {element} is {head_m:,.0f} m, and the ground is at about {ground_m:,.0f} m. The level may be a depth, or either may be in another unit.</source>
      <translation>O nível da água da fonte {element} é {head_m:,.0f} m, e o terreno está a cerca de {ground_m:,.0f} m. O nível pode ser uma profundidade, ou um dos dois pode estar em outra unidade.</translation>
    </message>
    <message>
      <source>The multipliers of demand.pattern have a mean of {factor:.3g}, so they change the day's demand by that factor. Divide them by it, unless that is meant.</source>
      <translation>Os multiplicadores de demand.pattern têm média de {factor:.3g}, por isso alteram a demanda diária nesse fator. Divida-os por ele, a menos que seja intencional.</translation>
    </message>
    <message>
      <source>Energy costs {price:,.2f} {currency} a kWh on the mean. The prices may be in cents, or for a MWh. Correct them, or say so in their heading.</source>
      <translation>A energia custa em média {price:,.2f} {currency} por kWh. Os preços podem estar em centavos, ou ser por MWh. Corrija-os, ou indique isso no cabeçalho.</translation>
    </message>
    <message>
      <source>{count:,} {count:pipe has|pipes have} a roughness such as {value:g} ({found}). That suits the formula {other}, and the model uses {formula}. Change the formula (network.headloss, or Headloss in the model) or the values.</source>
      <translation>Há {count:,} {count:tubo|tubos} com rugosidade como {value:g} ({found}). Isso condiz com a fórmula {other}, e o modelo usa {formula}. Altere a fórmula (network.headloss, ou Headloss no modelo) ou os valores.</translation>
    </message>
    <message>
      <source>{count:,} {count:pipe has|pipes have} a roughness such as {value:g} ({found}), which is beyond what {formula} is used with. Check its unit.</source>
      <translation>Há {count:,} {count:tubo|tubos} com rugosidade como {value:g} ({found}), fora da faixa usual de {formula}. Verifique a unidade.</translation>
    </message>
    <message>
      <source>{count:,} {count:junction has|junctions have} an elevation such as {value:,.0f} m ({found}). That is probably a terrain model's mark for no data. Correct or clear it.</source>
      <translation>Há {count:,} {count:nó|nós} com cota como {value:,.0f} m ({found}). Provavelmente é o valor 'sem dados' de um modelo do terreno. Corrija-o ou apague-o.</translation>
    </message>
    <message>
      <source>{count:,} {count:junction has|junctions have} an elevation of zero ({found}), which probably stands for a blank. Enter the true {count:one|ones}, or clear {count:it|them} and choose a terrain model.</source>
      <translation>Há {count:,} {count:nó|nós} com cota zero ({found}), o que provavelmente indica um valor em branco. Indique {count:a cota real|as cotas reais}, ou {count:apague-a|apague-as} e escolha um modelo do terreno.</translation>
    </message>
    <message>
      <source>The coordinates look like degrees, but {crs} is projected. The system is probably EPSG:4326. Assign the right one.</source>
      <translation>As coordenadas parecem estar em graus, mas {crs} é um sistema projetado. O sistema provavelmente é EPSG:4326. Atribua o sistema correto.</translation>
    </message>
    <message>
      <source>The network lies far outside the area that {crs} is made for. Its system is probably another, or x and y are swapped. Assign the right one.</source>
      <translation>A rede fica muito fora da área de uso de {crs}. Provavelmente o sistema é outro, ou x e y estão trocados. Atribua o sistema correto.</translation>
    </message>
    <message>
      <source>In {crs}, the pipes are drawn {factor:,.2f} times as long as their stated lengths. The unit of either may be wrong, or the drawing is a sketch. The stated lengths are used.</source>
      <translation>Em {crs}, os tubos estão desenhados com {factor:,.2f} vezes o comprimento declarado. A unidade de um dos dois pode estar errada, ou o desenho é um esboço. São usados os comprimentos declarados.</translation>
    </message>
    <message>
      <source>Demand comes to {use_lpd:,.1f} L/d for each of {people:,.0f} people. It is probably in another unit than the one it was read in. Check that unit.</source>
      <translation>O consumo resulta em {use_lpd:,.1f} L/d para cada uma das {people:,.0f} pessoas. Provavelmente está em uma unidade diferente da usada na leitura. Verifique essa unidade.</translation>
    </message>
    <message>
      <source>Water reaches PRV {element} from its outlet, so it stays shut. It is probably drawn against the flow. If so, reverse it.</source>
      <translation>A água chega à válvula redutora de pressão (PRV) {element} pela saída, por isso ela fica fechada. Provavelmente foi desenhada contra o escoamento. Se for o caso, inverta-a.</translation>
    </message>
    <message>
      <source>Pump {element} has constant power and no tank beyond it, so its head grows without limit as demand falls. Give it a curve or a duty point.</source>
      <translation>A bomba {element} tem potência constante e nenhum reservatório a jusante, por isso a altura manométrica cresce sem limite quando o consumo cai. Dê a ela uma curva ou um ponto de funcionamento.</translation>
    </message>
    <message>
      <source>The tariff differs by the day of the week, but less than a week is run. The yearly bill is as if every day were like those. Choose them with {element}.</source>
      <translation>A tarifa muda com o dia da semana, mas simula-se menos de uma semana. A conta anual supõe todos os dias iguais a esses. Escolha-os com {element}.</translation>
    </message>
    <message>
      <source>Tank {element} starts at {value:.2f} m, below its reserve of {limit:.2f} m. It is kept no lower than it starts.</source>
      <translation>O reservatório {element} começa em {value:.2f} m, abaixo da sua reserva de {limit:.2f} m. Ele não desce abaixo do nível inicial.</translation>
    </message>
    <message>
      <source>Trihalomethanes are indicative: they grow towards {value:g} µg/L at {rate:g} a day. Set quality.thm_potential_ug_per_l and quality.thm_growth_per_day from tests of your water.</source>
      <translation>Os trihalometanos são indicativos: crescem até {value:g} µg/L a {rate:g} por dia. Defina quality.thm_potential_ug_per_l e quality.thm_growth_per_day com análises da sua água.</translation>
    </message>
    <message>
      <source>The tank at {element} keeps its reserve of {volume_m3:,.0f} m³ below a level of {level_m:.2f} m. That is its MinLevel in network.inp, so that no ordinary day counts on it. Build the outlet at the floor, and set MinLevel to 0 before you run a fire or a power cut in EPANET.</source>
      <translation>O reservatório em {element} guarda a sua reserva de {volume_m3:,.0f} m³ abaixo de um nível de {level_m:.2f} m. Esse é o seu MinLevel em network.inp, para que nenhum dia normal conte com ela. Construa a saída no fundo, e defina MinLevel como 0 antes de simular um incêndio ou uma falta de energia no EPANET.</translation>
    </message>
    <message>
      <source>{count:,} of the limits {count:is|are} missed only when the model is run at one-minute steps. {count:Its|Their} figures are from that run.</source>
      <translation>{count:,} dos limites só {count:é violado|são violados} a passos de um minuto. Seus valores vêm dessa simulação.</translation>
    </message>
    <message>
      <source>The search had not stopped gaining, so more time is likely to help: raise search.seconds.</source>
      <translation>A busca ainda melhorava, por isso mais tempo deve ajudar: aumente search.seconds.</translation>
    </message>
    <message>
      <source>The standard of service is 'none', which is for problems as papers state them. Nothing is proved of other days, of the fire flow that the network has, or of a failed pump.</source>
      <translation>A norma de serviço é 'none', feita para problemas tal como os artigos os propõem. Nada é comprovado de outros dias, da vazão de incêndio que a rede tem, nem de uma bomba avariada.</translation>
    </message>
    <message>
      <source>The cost as it is includes {extra:,.0f} {currency} a year for {count:,} standby {count:pump|pumps} that the model does not have, so that stations are priced like for like.</source>
      <translation>O custo da rede como está inclui {extra:,.0f} {currency} por ano para {count:,} {count:bomba|bombas} de reserva que o modelo não tem, para que as estações sejam orçadas na mesma base.</translation>
    </message>
    <message>
      <source>The network gives {flow_lps:.1f} L/s there now, and must go on doing so.</source>
      <translation>A rede fornece hoje {flow_lps:.1f} L/s ali, e deve continuar a fazê-lo.</translation>
    </message>
    <message>
      <source>The new controls of {element} take the place of '{control}'.</source>
      <translation>Os novos controles de {element} substituem '{control}'.</translation>
    </message>
    <message>
      <source>The old pumps stay where they are, shut: {found}.</source>
      <translation>As bombas antigas ficam onde estão, paradas: {found}.</translation>
    </message>
    <message>
      <source>The option Trials is raised from {before} to {count}, so that EPANET does not halt where a pump switches. Accuracy is unchanged.</source>
      <translation>A opção Trials sobe de {before} para {count}, para que o EPANET não pare quando uma bomba manobra. Accuracy não muda.</translation>
    </message>
    <message>
      <source>Chlorine is taken as {value:g} mg/L at the sources, decaying at {rate:g} a day. Set quality.source_mg_per_l and quality.decay_per_day to your own.</source>
      <translation>Supõe-se cloro de {value:g} mg/L nas fontes, decaindo a {rate:g} por dia. Informe seus valores em quality.source_mg_per_l e quality.decay_per_day.</translation>
    </message>
    <message>
      <source>{count:,} {count:pipe is|pipes are} shut all day or {count:serves|serve} an idle pump, and {count:keeps its|keep their} size ({found}). Name {count:it|them} in pipes.sized to size {count:it|them} too.</source>
      <translation>{count:,} {count:tubo fica fechado|tubos ficam fechados} o dia todo ou {count:serve|servem} a uma bomba parada, e {count:mantém|mantêm} o diâmetro ({found}). {count:Cite-o|Cite-os} em pipes.sized para {count:dimensioná-lo|dimensioná-los} também.</translation>
    </message>
    <message>
      <source>Demands are {value:g} times the network's own, for the peak day and any growth. The written model has that as its demand multiplier. The yearly energy bill is divided by it.</source>
      <translation>As demandas são {value:g} vezes as da rede, pelo dia de maior consumo e pelo crescimento. O modelo escrito tem isso como multiplicador de demanda. A conta anual de energia é dividida por ele.</translation>
    </message>
    <message>
      <source>The design is for day {day} of the model, its busiest.</source>
      <translation>A solução foi dimensionada para o dia {day} do modelo, o de maior consumo.</translation>
    </message>
    <message>
      <source>Taken from the network's own study: {found}. Your settings override these, and network.ignore_study leaves them out.</source>
      <translation>Tomado do estudo da própria rede: {found}. Os seus ajustes prevalecem, e network.ignore_study omite-os.</translation>
    </message>
    <message>
      <source>These are layers of {element}, in {units} units. Not read from them: {assets}. An .inp file can give those, as network.tables.</source>
      <translation>Estas são camadas do {element}, em unidades {units}. Dados não lidos delas: {assets}. Um arquivo .inp, indicado em network.tables, pode fornecê-los.</translation>
    </message>
    <message>
      <source>{element} was read as: {fields}.</source>
      <translation>{element} foi lido assim: {fields}.</translation>
    </message>
    <message>
      <source>These layers were not used: {found}.</source>
      <translation>Estas camadas não foram usadas: {found}.</translation>
    </message>
    <message>
      <source>{count:,} {count:feature|features} of layer {layer} {count:was|were} passed over, as {count:it fails|they fail} the test {expression}.</source>
      <translation>Camada {layer}: {count:,} {count:feição ignorada|feições ignoradas} por não cumprir a condição {expression}.</translation>
    </message>
    <message>
      <source>These options were not read: {found}.</source>
      <translation>Estas opções não foram lidas: {found}.</translation>
    </message>
    <message>
      <source>{count:,} {count:feature|features} of layer {layer} {count:has|have} no id, and {count:is|are} named by {count:its|their} row, such as {element}.</source>
      <translation>Há {count:,} {count:feição|feições} sem id na camada {layer}. O nome vem do número da linha, como {element}.</translation>
    </message>
    <message>
      <source>Layer {layer}, feature {element}: a repeated vertex was removed.</source>
      <translation>Camada {layer}, feição {element}: foi removido um vértice repetido.</translation>
    </message>
    <message>
      <source>Pipe {element} has {count} separate parts, and each became a pipe.</source>
      <translation>O tubo {element} tem {count} partes separadas, e cada uma passou a ser um tubo.</translation>
    </message>
    <message>
      <source>Layer {layer}, feature {element}: its {end} was moved {distance_m:.2f} m, to {node}.</source>
      <translation>Camada {layer}, feição {element}: o seu {end} foi movido {distance_m:.2f} m, até {node}.</translation>
    </message>
    <message>
      <source>Pipe {element} ends within the snapping distance of pipe {other}, and was joined to it.</source>
      <translation>O tubo {element} termina dentro da distância de ajuste do tubo {other}, e foi ligado a ele.</translation>
    </message>
    <message>
      <source>Pipe {element} was split at {node}. The next part is {name}.</source>
      <translation>O tubo {element} foi dividido em {node}. A parte seguinte é {name}.</translation>
    </message>
    <message>
      <source>Pipes {element} and {other} cross where neither ends, and were not joined.</source>
      <translation>Os tubos {element} e {other} se cruzam onde nenhum deles termina e não foram ligados.</translation>
    </message>
    <message>
      <source>Layer {layer}, feature {element} is a point, and now leads from {first} to {second}.</source>
      <translation>Camada {layer}: a feição {element} é um ponto e agora vai de {first} a {second}.</translation>
    </message>
    <message>
      <source>Pipe {name} is closed, as its shut-off valve {element} is.</source>
      <translation>O tubo {name} está fechado, pois a sua válvula de bloqueio {element} está.</translation>
    </message>
    <message>
      <source>Elevations are from the terrain model {element}, whose unit is {unit}.</source>
      <translation>As cotas vêm do modelo do terreno {element}, cuja unidade é {unit}.</translation>
    </message>
    <message>
      <source>The demands were multiplied by {factor:.4g}, to total {total_lps:.2f} L/s.</source>
      <translation>Os consumos foram multiplicados por {factor:.4g}, para totalizar {total_lps:.2f} L/s.</translation>
    </message>
    <message>
      <source>The junctions draw {use_lps:.2f} L/s of use and {losses_lps:.2f} L/s of losses, on the mean.</source>
      <translation>Os nós somam, em média, {use_lps:.2f} L/s de consumo e {losses_lps:.2f} L/s de perdas.</translation>
    </message>
    <message>
      <source>The network is taken as built, as the study does not say: only what is added or replaced is priced. If it is a plan, set finance.basis to 'new'.</source>
      <translation>A rede é tomada como construída, pois o estudo não o diz: só se orça o que é acrescentado ou substituído. Se for um projeto, defina finance.basis como 'new'.</translation>
    </message>
    <message>
      <source>The network is taken as a plan, as no pipe has a size yet: every asset is priced. If it is built, give the pipes their sizes, or set finance.basis to 'upgrade'.</source>
      <translation>A rede é tomada como um projeto, pois nenhum tubo tem ainda diâmetro: todos os ativos são orçados. Se estiver construída, dê diâmetros aos tubos ou defina finance.basis como 'upgrade'.</translation>
    </message>
    <message>
      <source>The schedule of {element} takes the place of '{control}'.</source>
      <translation>O horário de {element} substitui '{control}'.</translation>
    </message>
    <message>
      <source>The schedule of {element} takes the place of its speed pattern {pattern}.</source>
      <translation>O horário de {element} substitui seu padrão de rotação {pattern}.</translation>
    </message>
    <message>
      <source>'{control}' no longer acts on {element}: the design shuts or retires it, or what the control watches, or the way past a new pump.</source>
      <translation>'{control}' já não atua sobre {element}: o projeto o fecha ou o desativa, ou desativa o que o controle observa, ou o desvio de uma bomba nova.</translation>
    </message>
    <message>
      <source>The design is simulated in steps of {minutes} minutes. In longer ones, water would swing to and fro between the new tank and the old.</source>
      <translation>O projeto é simulado em passos de {minutes} minutos. Com passos mais longos, a água oscilaria entre o reservatório novo e o antigo.</translation>
    </message>
    <message>
      <source>The station takes the place of the inflow at junction {element}.</source>
      <translation>A estação substitui a entrada no nó {element}.</translation>
    </message>
    <message>
      <source>New tanks keep {hours:g} h of emergency storage. An outage outlasts that {shortages:g} {shortages:time|times} a year.</source>
      <translation>Os reservatórios novos guardam {hours:g} h de reserva de emergência. Uma interrupção a supera {shortages:g} {shortages:vez|vezes} por ano.</translation>
    </message>
    <message>
      <source>That is in the model's own whole run.</source>
      <translation>Isso ocorre na simulação completa do modelo.</translation>
    </message>
    <message>
      <source>That is in a forecast week.</source>
      <translation>Isso ocorre numa semana prevista.</translation>
    </message>
    <message>
      <source>That is in a quiet week.</source>
      <translation>Isso ocorre numa semana de pouco consumo.</translation>
    </message>
    <message>
      <source>That is in a busy week.</source>
      <translation>Isso ocorre numa semana de muito consumo.</translation>
    </message>
    <message>
      <source>That is on a day with pump {pump} out.</source>
      <translation>Isso ocorre num dia com a bomba {pump} fora de serviço.</translation>
    </message>
    <message>
      <source>That is on the days with a pump out.</source>
      <translation>Isso ocorre nos dias com uma bomba fora de serviço.</translation>
    </message>
    <message>
      <source>The best design found misses {count:,} {count:limit|limits}, so the next best that meets {count:it|them} is given, at {tae:,.0f} {currency} a year.</source>
      <translation>O melhor projeto encontrado descumpre {count:,} {count:limite|limites}, por isso é dado o seguinte que {count:o|os} cumpre, a {tae:,.0f} {currency} por ano.</translation>
    </message>
    <message>
      <source>Change nothing. The best design found misses {count:,} {count:limit|limits} that the network keeps as it is, at {tae:,.0f} {currency} a year.</source>
      <translation>Não mude nada. O melhor projeto encontrado descumpre {count:,} {count:limite|limites} que a rede cumpre como está, a {tae:,.0f} {currency} por ano.</translation>
    </message>
    <message>
      <source>The run was stopped before its best design was proved. That design is given, and is not known to meet the standard of service.</source>
      <translation>A execução foi parada antes de comprovar o seu melhor projeto. Esse projeto é dado, e não se sabe se cumpre a norma de serviço.</translation>
    </message>
    <message>
      <source>It falls short of the standard of service in {count:,} {count:place|places}. The worst:</source>
      <translation>Fica aquém da norma de serviço em {count:,} {count:lugar|lugares}. O pior:</translation>
    </message>
    <message>
      <source>It still misses {count:,} {count:limit|limits} that the network came with, by no more than before. The worst:</source>
      <translation>Ainda descumpre {count:,} {count:limite|limites} que a rede já descumpria, sem {count:o|os} piorar. O pior:</translation>
    </message>
    <message>
      <source>No design was found that meets every limit. The nearest is given, with the {count} {count:limit|limits} that it misses.</source>
      <translation>Não se achou solução que cumpra todos os limites. É apresentada a mais próxima, que viola {count} {count:limite|limites}.</translation>
    </message>
    <message>
      <source>No design was found that meets every limit. The network is given as it is, with the {count} {count:limit|limits} that it misses.</source>
      <translation>Não se achou solução que cumpra todos os limites. É apresentada a rede como está, que viola {count} {count:limite|limites}.</translation>
    </message>
    <message>
      <source>No design of this command can meet them all:</source>
      <translation>Nenhuma solução deste comando pode cumprir todos:</translation>
    </message>
    <message>
      <source>No source, tank or pump of the network can give it more than {value:.1f} m.</source>
      <translation>Nenhuma fonte, reservatório ou bomba da rede pode dar-lhe mais de {value:.1f} m.</translation>
    </message>
    <message>
      <source>In the nearest that the search found:</source>
      <translation>Na mais próxima que a busca achou:</translation>
    </message>
    <message>
      <source>The time ran out, so one may yet exist: raise search.seconds. In the nearest so far:</source>
      <translation>O tempo acabou, por isso ainda pode existir uma: aumente search.seconds. Na mais próxima até agora:</translation>
    </message>
    <message>
      <source>The least change that would do for that limit is {element} = {value:g}.</source>
      <translation>A menor mudança que bastaria para esse limite é {element} = {value:g}.</translation>
    </message>
    <message>
      <source>The least change that would do is a booster for {found}, or a limit of {value:g} m there alone, in limits.nodes.</source>
      <translation>A menor mudança que bastaria é um booster para {found}, ou um limite de {value:g} m só ali, em limits.nodes.</translation>
    </message>
    <message>
      <source>{count:,} cannot be cured by this command.</source>
      <translation>Este comando não pode corrigir {count:,}.</translation>
    </message>
    <message>
      <source>For {count:,}, no cure was found in this search.</source>
      <translation>Para {count:,}, não se achou correção nesta busca.</translation>
    </message>
    <message>
      <source>The search had stopped gaining, so more time is unlikely to help.</source>
      <translation>A busca tinha deixado de melhorar, por isso mais tempo não deve ajudar.</translation>
    </message>
    <message>
      <source>The options CheckFreq and MaxCheck are set to {every} and {count}, so that EPANET settles its check valves and pumps sooner. Accuracy is unchanged.</source>
      <translation>As opções CheckFreq e MaxCheck são definidas como {every} e {count}, para que o EPANET estabilize antes as suas válvulas de retenção e bombas. A precisão não muda.</translation>
    </message>
    <message>
      <source>Build nothing. Keep the network as it is, at {tae:,.0f} {currency} a year.</source>
      <translation>Não construa nada. Mantenha a rede como está, por {tae:,.0f} {currency} por ano.</translation>
    </message>
    <message>
      <source>Junction {element} falls to {value:.2f} m of pressure at {time} h. The limit is {limit:g} m.</source>
      <translation>A pressão no nó {element} cai para {value:.2f} m às {time} h. O limite é {limit:g} m.</translation>
    </message>
    <message>
      <source>Pressure at junction {element} rises to {value:.2f} m at {time}. The limit is {limit:g} m.</source>
      <translation>A pressão no nó {element} sobe a {value:.2f} m às {time}. O limite é {limit:g} m.</translation>
    </message>
    <message>
      <source>Junction {element} is cut off from every source at {time} h.</source>
      <translation>O nó {element} fica isolado de todas as fontes às {time} h.</translation>
    </message>
    <message>
      <source>Pressure at junction {element} swings by {value:.2f} m. The limit is {limit:g} m.</source>
      <translation>A pressão no nó {element} oscila {value:.2f} m. O limite é {limit:g} m.</translation>
    </message>
    <message>
      <source>Pipe {element} loses {value:.2f} m/km at {time} h. The limit is {limit:g} m/km.</source>
      <translation>A perda de carga no tubo {element} é de {value:.2f} m/km às {time} h. O limite é {limit:g} m/km.</translation>
    </message>
    <message>
      <source>Pipe {element} runs at {value:.2f} m/s at {time} h. The limit is {limit:g} m/s.</source>
      <translation>A velocidade no tubo {element} é de {value:.2f} m/s às {time} h. O limite é {limit:g} m/s.</translation>
    </message>
    <message>
      <source>Pump {element} cannot deliver its flow or head at {time} h.</source>
      <translation>A bomba {element} não consegue fornecer a sua vazão ou altura manométrica às {time} h.</translation>
    </message>
    <message>
      <source>EPANET warns at {time} h: {element}.</source>
      <translation>Aviso do EPANET às {time} h: {element}.</translation>
    </message>
    <message>
      <source>Tank {element} ends {value:.3f} m lower than it began.</source>
      <translation>O reservatório {element} termina {value:.3f} m abaixo do nível inicial.</translation>
    </message>
    <message>
      <source>Tank {element} ends {value:.3f} m higher than it began. The limit is {limit:g} m.</source>
      <translation>O reservatório {element} termina {value:.3f} m mais alto do que começou. O limite é {limit:g} m.</translation>
    </message>
    <message>
      <source>Tank {element} gains or loses {value:.1f} m³ that no pipe carries, as EPANET lets it run past empty or full. Use a shorter hydraulic time step.</source>
      <translation>O reservatório {element} ganha ou perde {value:.1f} m³ que nenhum tubo transporta, pois o EPANET o deixa passar do nível mínimo ou máximo. Use um intervalo de cálculo hidráulico menor.</translation>
    </message>
    <message>
      <source>Tank {element} falls to {value:.2f} m at {time} h. Its reserve is {limit:.2f} m.</source>
      <translation>O reservatório {element} desce a {value:.2f} m às {time} h. Sua reserva é {limit:.2f} m.</translation>
    </message>
    <message>
      <source>Tank {element} rises to {value:.2f} m at {time} h. The limit is {limit:.2f} m.</source>
      <translation>O reservatório {element} sobe a {value:.2f} m às {time} h. O limite é {limit:.2f} m.</translation>
    </message>
    <message>
      <source>Pump {element} starts {value} {value:time|times} on day {day}. The limit is {limit:g}.</source>
      <translation>A bomba {element} parte {value} {value:vez|vezes} no dia {day}. O limite é {limit:g}.</translation>
    </message>
    <message>
      <source>Pump {element} runs for only {value:.0f} {value:minute|minutes} from {time} h. The least is {limit:g}.</source>
      <translation>A bomba {element} funciona só {value:.0f} {value:minuto|minutos} a partir das {time} h. O mínimo é {limit:g}.</translation>
    </message>
    <message>
      <source>Pump {element} rests for only {value:.0f} {value:minute|minutes} from {time} h. The least is {limit:g}.</source>
      <translation>A bomba {element} descansa só {value:.0f} {value:minuto|minutos} a partir das {time} h. O mínimo é {limit:g}.</translation>
    </message>
    <message>
      <source>Pump {element} runs for {value:.1f} h in hours when it may not, first at {time} h.</source>
      <translation>A bomba {element} funciona {value:.1f} h em horas proibidas, primeiro às {time} h.</translation>
    </message>
    <message>
      <source>Source {element} gives {value:.1f} L/s at {time} h. Its yield is {limit:g} L/s.</source>
      <translation>A fonte {element} fornece {value:.1f} L/s às {time} h. A sua capacidade é de {limit:g} L/s.</translation>
    </message>
    <message>
      <source>Source {element} gives {value:,.0f} m³ on day {day}. Its daily yield is {limit:,.0f} m³.</source>
      <translation>A fonte {element} fornece {value:,.0f} m³ no dia {day}. A sua capacidade diária é de {limit:,.0f} m³.</translation>
    </message>
    <message>
      <source>Under the loading {name}, pressure at junction {element} falls to {value:.2f} m. The limit is {limit:g} m.</source>
      <translation>No cenário {name}, a pressão no nó {element} cai a {value:.2f} m. O limite é {limit:g} m.</translation>
    </message>
    <message>
      <source>A fire at junction {element} leaves {value:.2f} m of pressure. The limit is {limit:g} m.</source>
      <translation>Um incêndio no nó {element} deixa {value:.2f} m de pressão. O limite é {limit:g} m.</translation>
    </message>
    <message>
      <source>With pipe {element} out, {value:.1%} of the peak demand is lost. The limit is {limit:.1%}.</source>
      <translation>Com o tubo {element} fora de serviço, perde-se {value:.1%} da demanda de pico. O limite é {limit:.1%}.</translation>
    </message>
    <message>
      <source>Water at junction {element} is up to {value:.1f} h old. The limit is {limit:g} h.</source>
      <translation>A água no nó {element} chega a ter {value:.1f} h. O limite é {limit:g} h.</translation>
    </message>
    <message>
      <source>Chlorine at junction {element} falls to {value:.3f} mg/L. The limit is {limit:g} mg/L.</source>
      <translation>O cloro no nó {element} cai a {value:.3f} mg/L. O limite é {limit:g} mg/L.</translation>
    </message>
    <message>
      <source>Trihalomethanes at junction {element} reach {value:.1f} µg/L. The limit is {limit:g} µg/L.</source>
      <translation>Os trihalometanos no nó {element} chegam a {value:.1f} µg/L. O limite é {limit:g} µg/L.</translation>
    </message>
    <message>
      <source>Junction {element} lacks {value:.1f} m of its pressure on average, where it lacked {limit:.1f} m.</source>
      <translation>Faltam em média {value:.1f} m de pressão ao nó {element}, quando faltavam {limit:.1f} m.</translation>
    </message>
    <message>
      <source>Tank {element} is empty for {value:.2f} h, first at {time} h.</source>
      <translation>O reservatório {element} fica vazio por {value:.2f} h, primeiro às {time} h.</translation>
    </message>
    <message>
      <source>Tank {element} spills for {value:.2f} h, first at {time} h.</source>
      <translation>O reservatório {element} extravasa por {value:.2f} h, primeiro às {time} h.</translation>
    </message>
    <message>
      <source>Pump {element} runs against a shut network for {value:.2f} h, first at {time} h.</source>
      <translation>A bomba {element} trabalha contra uma rede fechada por {value:.2f} h, primeiro às {time} h.</translation>
    </message>
    <message>
      <source>A run of the proof ends at {time} h: {detail}.</source>
      <translation>Uma simulação da comprovação termina às {time} h: {detail}.</translation>
    </message>
    <message>
      <source>With pump {element} out, its station pumps {value:.0%} of the day's water. The least is {limit:.0%}.</source>
      <translation>Com a bomba {element} fora de serviço, a sua estação bombeia {value:.0%} da água do dia. O mínimo é {limit:.0%}.</translation>
    </message>
    <message>
      <source>The zone of tank {element} keeps {value:,.0f} m³ for an emergency. It must keep {limit:,.0f} m³ of what it has now.</source>
      <translation>A zona do reservatório {element} mantém {value:,.0f} m³ para uma emergência. Deve manter {limit:,.0f} m³ do que tem hoje.</translation>
    </message>
    <message>
      <source>The zone of {element} keeps {value:,.0f} m³ for an emergency. Its full reserve is {limit:,.0f} m³.</source>
      <translation>A zona de {element} guarda {value:,.0f} m³ para uma emergência. A sua reserva completa é de {limit:,.0f} m³.</translation>
    </message>
    <message>
      <source>The tank at {element} needs a tower of {value:.1f} m. The limit is {limit:g} m.</source>
      <translation>O reservatório em {element} precisa de uma torre de {value:.1f} m. O limite é {limit:g} m.</translation>
    </message>
    <message>
      <source>The flow of pump {element} varies by {value:.2%} of its mean. The limit is {limit:.2%}.</source>
      <translation>A vazão da bomba {element} varia {value:.2%} em relação à média. O limite é {limit:.2%}.</translation>
    </message>
    <message>
      <source>Tank {element} and those beside it keep {value:,.0f} m³ for an emergency. The least is {limit:,.0f} m³.</source>
      <translation>O reservatório {element} e os da sua zona guardam {value:,.0f} m³ para uma emergência. O mínimo é {limit:,.0f} m³.</translation>
    </message>
    <message>
      <source>The tank at {element} stands on land where none may.</source>
      <translation>O reservatório em {element} fica num terreno onde nenhum é permitido.</translation>
    </message>
    <message>
      <source>Pipe {element} is laid at {value:g} mm. The least is {limit:g} mm.</source>
      <translation>O tubo {element} é assentado com {value:g} mm. O mínimo é {limit:g} mm.</translation>
    </message>
    <message>
      <source>Pipe {element} is changed, though it is fixed or a standby.</source>
      <translation>O tubo {element} é alterado, embora seja fixo ou de reserva.</translation>
    </message>
    <message>
      <source>The checkpoint {element} is of another {what}. Run that again to finish it, or delete the file, or choose another results folder or search.checkpoint.</source>
      <translation>O arquivo de retomada {element} não corresponde ({what} diferente). Repita aquele cálculo para terminá-lo, ou apague o arquivo, ou escolha outra pasta de resultados ou outro search.checkpoint.</translation>
    </message>
    <message>
      <source>{element} is not a checkpoint that this version can read. Delete it, or choose another results folder or search.checkpoint.</source>
      <translation>{element} não é um arquivo de retomada que esta versão possa ler. Apague-o, ou escolha outra pasta de resultados ou outro search.checkpoint.</translation>
    </message>
    <message>
      <source>The checkpoint {element} cannot be written: {detail}. Choose another place in search.checkpoint.</source>
      <translation>Não é possível gravar o arquivo de retomada {element}: {detail}. Escolha outro lugar em search.checkpoint.</translation>
    </message>
    <message>
      <source>search.scheduler needs Dask, which is not installed. Leave the setting out, or run this with the Dask version of the cluster: "{python}" -m pip install distributed==VERSION</source>
      <translation>search.scheduler precisa do Dask, que não está instalado. Retire a configuração, ou execute isto com a versão do Dask do cluster: "{python}" -m pip install distributed==VERSION</translation>
    </message>
    <message>
      <source>search.scheduler is '{address}', where no Dask scheduler answers ({reason}). Start the cluster, correct the address, such as tcp://host:8786, or leave the setting out to work on this computer.</source>
      <translation>search.scheduler é '{address}', onde nenhum escalonador do Dask responde ({reason}). Inicie o cluster, corrija o endereço, como tcp://host:8786, ou retire a configuração para trabalhar neste computador.</translation>
    </message>
    <message>
      <source>The cluster at {address} has no workers. Start some, or leave search.scheduler out to work on this computer.</source>
      <translation>O cluster em {address} não tem processos. Inicie alguns, ou retire search.scheduler para trabalhar neste computador.</translation>
    </message>
    <message>
      <source>A machine of the cluster at {address} lacks {package}. Install this release of Standpipe on every machine and restart Dask there, or leave search.scheduler out.</source>
      <translation>Falta {package} em uma máquina do cluster em {address}. Instale esta versão do Standpipe em cada máquina e reinicie o Dask nela, ou retire search.scheduler.</translation>
    </message>
    <message>
      <source>A machine of the cluster at {address} runs {theirs}, but this computer runs {ours}. Install the same on both and restart Dask there, or leave search.scheduler out.</source>
      <translation>Uma máquina do cluster em {address} usa {theirs}, mas este computador usa {ours}. Instale o mesmo em ambos e reinicie o Dask nela, ou retire search.scheduler.</translation>
    </message>
    <message>
      <source>The cluster at {address} failed part-way ({reason}). Check that its scheduler is running and run again, or leave search.scheduler out.</source>
      <translation>O cluster em {address} falhou no meio do caminho ({reason}). Verifique se o escalonador está funcionando e repita o cálculo, ou retire search.scheduler.</translation>
    </message>
    <message>
      <source>The workers of the cluster at {address} keep dying. Look in their logs, or leave search.scheduler out.</source>
      <translation>Os processos do cluster em {address} caem repetidamente. Veja os registros deles, ou retire search.scheduler.</translation>
    </message>
    <message>
      <source>EPANET crashed or hung on {count} of the designs that were tried. They were counted as unworkable, so a cheaper design may have been missed.</source>
      <translation>O EPANET falhou ou travou em {count} dos projetos testados. Eles foram contados como inviáveis, então um projeto mais barato pode ter sido perdido.</translation>
    </message>
    <message>
      <source>The search went on from the checkpoint {element}.</source>
      <translation>A busca continuou a partir do arquivo {element}.</translation>
    </message>
    <message>
      <source>{setting} names '{element}', which is not a segment. Name one of: {found}.</source>
      <translation>{setting} cita '{element}', que não é um setor. Indique um de: {found}.</translation>
    </message>
    <message>
      <source>segments.merge names {element}, which no other segment feeds. Name the segment downstream.</source>
      <translation>segments.merge cita {element}, que nenhum outro setor abastece. Indique o setor a jusante.</translation>
    </message>
    <message>
      <source>segments.split names '{element}', which is not a pipe or a valve. Correct the id.</source>
      <translation>segments.split cita '{element}', que não é um tubo nem uma válvula. Corrija o id.</translation>
    </message>
    <message>
      <source>segments.split names {element}, but water can go round it. Name every link that crosses the line of the cut.</source>
      <translation>segments.split cita {element}, mas a água pode contorná-lo. Indique todos os trechos que cruzam a linha de corte.</translation>
    </message>
    <message>
      <source>Pump {element} never runs on the design day, so it is left as it is. If it should run, check its status and controls.</source>
      <translation>A bomba {element} nunca funciona no dia de projeto, por isso fica como está. Se ela deve funcionar, verifique o seu estado e os seus controles.</translation>
    </message>
    <message>
      <source>Open pipes lead from the outlet of pump {element} back to its suction, so the network is not cut there. If they should not, close one or give it a check valve.</source>
      <translation>Tubos abertos levam do recalque da bomba {element} de volta à sua sucção, por isso a rede não é cortada ali. Se não deveriam, feche um ou dê-lhe uma válvula de retenção.</translation>
    </message>
    <message>
      <source>The segments {found} pump into one another. Each is designed for what the others take from it now.</source>
      <translation>Os setores {found} bombeiam uns para os outros. Cada um é projetado para o que os outros retiram dele hoje.</translation>
    </message>
    <message>
      <source>Segment {element} has no demand and passes no water on, so there is nothing to design it for. If it has customers, give its junctions their demand.</source>
      <translation>O setor {element} não tem demanda nem repassa água, por isso não há nada a projetar. Se tem consumidores, dê aos seus nós a sua demanda.</translation>
    </message>
    <message>
      <source>Source {element} gives water only at night, and a new pump would draw on it by day too. If it must not, name its segment in segments.exclude.</source>
      <translation>A fonte {element} só fornece água à noite, e uma bomba nova a usaria também de dia. Se isso não pode ocorrer, indique o seu setor em segments.exclude.</translation>
    </message>
    <message>
      <source>Pump {element} never runs on the design day. It is taken as a standby in the station of {other}.</source>
      <translation>A bomba {element} nunca funciona no dia de projeto. É considerada reserva na estação de {other}.</translation>
    </message>
    <message>
      <source>Segment {element} has no demand of its own. It only passes water on to other segments.</source>
      <translation>O setor {element} não tem demanda própria. Ele só repassa água a outros setores.</translation>
    </message>
    <message>
      <source>The well at junction {element} gives water only at night. It keeps those hours in every design.</source>
      <translation>O poço do nó {element} só fornece água à noite. Ele mantém esse horário em todos os projetos.</translation>
    </message>
    <message>
      <source>The network has {count} {count:segment|segments}: {pumped} pumped and {gravity} fed by gravity.</source>
      <translation>A rede tem {count} {count:setor|setores}: {pumped} por bombeamento e {gravity} por gravidade.</translation>
    </message>
    <message>
      <source>The network costs {tae:,.0f} {currency} a year, and misses {count} {count:limit|limits}.</source>
      <translation>A rede custa {tae:,.0f} {currency} por ano e viola {count} {count:limite|limites}.</translation>
    </message>
    <message>
      <source>The network costs {tae:,.0f} {currency} a year, and meets every limit.</source>
      <translation>A rede custa {tae:,.0f} {currency} por ano e cumpre todos os limites.</translation>
    </message>
    <message>
      <source>The network costs {tae:,.0f} {currency} a year.</source>
      <translation>A rede custa {tae:,.0f} {currency} por ano.</translation>
    </message>
    <message>
      <source>The network has no errors.</source>
      <translation>A rede não tem erros.</translation>
    </message>
    <message>
      <source>The network has no errors, and meets every limit.</source>
      <translation>A rede não tem erros e cumpre todos os limites.</translation>
    </message>
    <message>
      <source>The network has no errors, and misses {count} {count:limit|limits}.</source>
      <translation>A rede não tem erros e viola {count} {count:limite|limites}.</translation>
    </message>
    <message>
      <source>Over {hours:g} hours, the customers' pressure lies between {least:.1f} m, at {element}, and {most:.1f} m.</source>
      <translation>Em {hours:g} horas, a pressão dos clientes fica entre {least:.1f} m, em {element}, e {most:.1f} m.</translation>
    </message>
    <message>
      <source>The model runs for {hours:g} hours, and nobody draws water.</source>
      <translation>O modelo simula {hours:g} {hours:hora|horas}, e ninguém consome água.</translation>
    </message>
    <message>
      <source>It misses {count:,} {count:limit|limits}.</source>
      <translation>Viola {count:,} {count:limite|limites}.</translation>
    </message>
    <message>
      <source>Converted {nodes} nodes and {links} {links:link|links}.</source>
      <translation>Foram convertidos {nodes} nós e {links} {links:trecho|trechos}.</translation>
    </message>
    <message>
      <source>{count:,} {count:junction lacks its|junctions lack their} pressure under the forecast demand already ({found}). {count:It is|They are} mapped, and left out of the time with violations.</source>
      <translation>{count:,} {count:nó|nós} já não {count:tem|têm} a sua pressão com a demanda prevista ({found}). {count:Consta|Constam} no mapa, e {count:fica|ficam} fora do tempo com violações.</translation>
    </message>
    <message>
      <source>EPANET could not solve {count:,} of the runs. Each counts as failing all day, and is left out of the other figures.</source>
      <translation>O EPANET não conseguiu resolver {count:,} das simulações. Cada uma conta como falha o dia todo, e fica fora dos outros números.</translation>
    </message>
    <message>
      <source>{count:,} {count:pipe|pipes} that {count:carries|carry} less {count:was|were} not tried. Raise stress.most_pipes to fail {count:it|them} too.</source>
      <translation>Não se {count:testou|testaram} {count:,} {count:tubo|tubos} que {count:transporta|transportam} menos. Aumente stress.most_pipes para {count:testá-lo|testá-los} também.</translation>
    </message>
    <message>
      <source>If pipe {element} fails, {share:.1%} of a day's demand is not delivered, and {count:,} more {count:junction lacks|junctions lack} pressure. No pipe that was tried does more harm.</source>
      <translation>Se o tubo {element} falhar, {share:.1%} da demanda de um dia não é entregue, e mais {count:,} {count:nó fica|nós ficam} sem pressão. Nenhum tubo testado causa mais dano.</translation>
    </message>
    <message>
      <source>In a power cut of {hours:g} h from {time}, {share:.1%} of a day's demand is not delivered, and {count:,} more {count:junction lacks|junctions lack} pressure. That is the worst hour for one.</source>
      <translation>Numa falta de energia de {hours:g} h a partir das {time}, {share:.1%} da demanda de um dia não é entregue, e mais {count:,} {count:nó fica|nós ficam} sem pressão. É a pior hora para isso.</translation>
    </message>
    <message>
      <source>With demand up to {spread:.0%} higher at a junction, and half that on average, pressure is under {limit:g} m or a tank runs empty for {share:.1%} of one day. {count:,} more {count:junction|junctions} may lack pressure.</source>
      <translation>Com até {spread:.0%} mais demanda num nó, e metade disso em média, a pressão fica abaixo de {limit:g} m ou um reservatório esvazia em {share:.1%} de um dia. Mais {count:,} {count:nó pode|nós podem} ficar sem pressão.</translation>
    </message>
    <message>
      <source>With demand up to {spread:.0%} higher at a junction, and half that on average, no more junctions fall under {limit:g} m and no more tanks run empty within one day, in any sample.</source>
      <translation>Com até {spread:.0%} mais demanda num nó, e metade disso em média, em nenhuma amostra mais nós caem abaixo de {limit:g} m nem mais reservatórios esvaziam num dia.</translation>
    </message>
    <message>
      <source>{count:,} of {total:,} {total:junction|junctions} {count:falls|fall} under {limit:g} m with the forecast demand already, so a stress test says little. Mend the network first, or correct limits.min_pressure_m.</source>
      <translation>{count:,} de {total:,} {total:nó|nós} já {count:cai|caem} abaixo de {limit:g} m com a demanda prevista, por isso o teste diz pouco. Conserte antes a rede, ou corrija limits.min_pressure_m.</translation>
    </message>
    <message>
      <source>The network has no level triggers, so some were set where its pumps start and stop under the forecast. They are not tuned.</source>
      <translation>A rede não tem níveis de comando, por isso fixaram-se onde as bombas ligam e desligam com a previsão. Não estão afinados.</translation>
    </message>
    <message>
      <source>No pump is started and stopped to fill a tank, so there are no triggers to compare with a timetable.</source>
      <translation>Nenhuma bomba liga e desliga para encher um reservatório, por isso não há níveis a comparar com um horário.</translation>
    </message>
    <message>
      <source>No shut-off valves are known, so each pipe is shut alone. A real repair shuts more. Give the network a layer of its valves.</source>
      <translation>Não se conhecem válvulas de bloqueio, então cada tubo é fechado sozinho. Um reparo real fecha mais. Dê à rede uma camada das suas válvulas.</translation>
    </message>
    <message>
      <source>EPANET could not solve {count:,} {count:burst|bursts}, so only who is cut off is known: {found}.</source>
      <translation>O EPANET não conseguiu resolver {count:,} {count:rompimento|rompimentos}, então só se sabe quem fica sem água: {found}.</translation>
    </message>
    <message>
      <source>Each burst is taken at the peak, at {time}. Below {limit:g} m, a customer gets less.</source>
      <translation>Cada rompimento é tomado no pico, às {time}. Abaixo de {limit:g} m, um consumidor recebe menos.</translation>
    </message>
    <message>
      <source>The worst burst, of pipe {name}, loses {lost_share:.1%} of the demand.</source>
      <translation>O pior rompimento, o do tubo {name}, perde {lost_share:.1%} da demanda.</translation>
    </message>
    <message>
      <source>It cuts off {count:,} {count:junction|junctions} with customers.</source>
      <translation>Deixa sem água {count:,} {count:nó|nós} com clientes.</translation>
    </message>
    <message>
      <source>It leaves {count:,} {count:junction|junctions} low.</source>
      <translation>Deixa {count:,} {count:nó|nós} com pouca pressão.</translation>
    </message>
    <message>
      <source>No single burst takes water from a customer.</source>
      <translation>Nenhum rompimento sozinho tira a água de um consumidor.</translation>
    </message>
    <message>
      <source>{element} names “{name}”, which is no scenario of the study. Its scenarios are: {found}.</source>
      <translation>{element} cita “{name}”, que não é um cenário do estudo. Os seus cenários são: {found}.</translation>
    </message>
    <message>
      <source>The scenario “{name}” cannot be made.</source>
      <translation>O cenário “{name}” não pode ser montado.</translation>
    </message>
    <message>
      <source>There is no junction '{element}'. Correct the id.</source>
      <translation>Não existe o nó '{element}'. Corrija o id.</translation>
    </message>
    <message>
      <source>There is no junction, tank or source '{element}'. Correct the id.</source>
      <translation>Não existe o nó, reservatório ou fonte '{element}'. Corrija o id.</translation>
    </message>
    <message>
      <source>There is no pipe '{element}'. Correct the id.</source>
      <translation>Não existe o tubo '{element}'. Corrija o id.</translation>
    </message>
    <message>
      <source>There is no pipe, valve or pump '{element}'. Correct the id.</source>
      <translation>Não existe o tubo, válvula ou bomba '{element}'. Corrija o id.</translation>
    </message>
    <message>
      <source>Pipe {element} is given two sizes. Keep one.</source>
      <translation>O tubo {element} recebe dois diâmetros. Mantenha um.</translation>
    </message>
    <message>
      <source>The network has no coordinates there. Name junctions and pipes by their ids, and give each main its length.</source>
      <translation>A rede não tem coordenadas ali. Cite os nós e os tubos pelo id, e dê a cada adutora o seu comprimento.</translation>
    </message>
    <message>
      <source>The point {x:.8g}, {y:.8g} is far from the network. Give it in the coordinates of the pipes.</source>
      <translation>O ponto {x:.8g}; {y:.8g} está longe da rede. Informe-o nas coordenadas dos tubos.</translation>
    </message>
    <message>
      <source>No pipe is within {most:g} m of the point {x:.8g}, {y:.8g}. Move it on to the pipe.</source>
      <translation>Não há tubo a menos de {most:g} m do ponto {x:.8g}; {y:.8g}. Mova-o para cima do tubo.</translation>
    </message>
    <message>
      <source>A main ends where it begins. Give it two ends.</source>
      <translation>Uma adutora termina onde começa. Dê-lhe duas pontas.</translation>
    </message>
    <message>
      <source>The pattern of junction {element} draws no water. Put the demand at another junction.</source>
      <translation>O padrão do nó {element} não consome água. Ponha a demanda em outro nó.</translation>
    </message>
    <message>
      <source>{element} holds no priced result. Name the folder that a design was written to.</source>
      <translation>{element} não contém um resultado orçado. Indique a pasta em que um projeto foi gravado.</translation>
    </message>
    <message>
      <source>The scenario “{name}” was not run.</source>
      <translation>O cenário “{name}” não foi calculado.</translation>
    </message>
    <message>
      <source>The optimiser was not run.</source>
      <translation>O otimizador não foi executado.</translation>
    </message>
    <message>
      <source>The scenario “{name}” cuts off {count:,} {count:junction|junctions} with customers: {found}.</source>
      <translation>O cenário “{name}” deixa sem água {count:,} {count:nó|nós} com consumidores: {found}.</translation>
    </message>
    <message>
      <source>In the scenario “{name}”, the tank at {node} stands too high: it fills to {share:.0%} at most. Lower it, or move it to lower ground.</source>
      <translation>No cenário “{name}”, o reservatório em {node} está alto demais: enche no máximo até {share:.0%}. Baixe-o, ou leve-o a um terreno mais baixo.</translation>
    </message>
    <message>
      <source>In the scenario “{name}”, the tank at {node} hardly drains, so its water would go stale. Try a smaller one, another height or another place.</source>
      <translation>No cenário “{name}”, o reservatório em {node} quase não esvazia, e a sua água ficaria parada. Tente um menor, outra altura ou outro lugar.</translation>
    </message>
    <message>
      <source>The optimiser's answer was made for another network or under other settings ({found}), so it is not like for like. Run it again.</source>
      <translation>A resposta do otimizador foi feita para outra rede ou com outros parâmetros ({found}), então não é comparável. Calcule-a de novo.</translation>
    </message>
    <message>
      <source>Only the optimiser's tank had to hold its zone's full reserve. To check yours, ask of your scenario where a tank is needed.</source>
      <translation>Só o reservatório do otimizador tinha de guardar toda a reserva da sua zona. Para conferir o seu, pergunte no seu cenário onde falta um reservatório.</translation>
    </message>
    <message>
      <source>The scenario “{name}” misses {count:,} {count:limit|limits}. The worst:</source>
      <translation>O cenário “{name}” viola {count:,} {count:limite|limites}. O pior:</translation>
    </message>
    <message>
      <source>In the scenario “{name}”:</source>
      <translation>No cenário “{name}”:</translation>
    </message>
    <message>
      <source>Two scenarios have one name, so the later is called “{name}”.</source>
      <translation>Dois cenários têm o mesmo nome, então o segundo se chama “{name}”.</translation>
    </message>
    <message>
      <source>No terrain gives the ground at {element}, so it is taken as that of the nearest junction, {ground_m:.1f} m. Give its ground level to be sure.</source>
      <translation>Nenhum terreno dá a cota em {element}, então se adota a do nó mais próximo, {ground_m:.1f} m. Informe a sua cota para ter certeza.</translation>
    </message>
    <message>
      <source>A main touched no node, so it goes on for {gap_m:,.0f} m to junction {element}.</source>
      <translation>Uma adutora não tocava nenhum nó, então segue por {gap_m:,.0f} m até o nó {element}.</translation>
    </message>
    <message>
      <source>New demand is drawn at junction {element}, {gap_m:,.0f} m away. Draw a main to it, to have that run and priced.</source>
      <translation>A nova demanda é consumida no nó {element}, a {gap_m:,.0f} m. Desenhe uma adutora até ela, para que seja simulada e orçada.</translation>
    </message>
    <message>
      <source>The study has no scenario to compare. The network costs {tae:,.0f} {currency} a year.</source>
      <translation>O estudo não tem cenário a comparar. A rede custa {tae:,.0f} {currency} por ano.</translation>
    </message>
    <message>
      <source>Of the {count:,} scenarios, {passed:,} {passed:passes|pass} the proof.</source>
      <translation>Dos {count:,} cenários, {passed:,} {passed:passa|passam} na comprovação.</translation>
    </message>
    <message>
      <source>“{name}” takes {capital:,.0f} {currency} to build, and costs {extra:,.0f} more a year.</source>
      <translation>“{name}” exige {capital:,.0f} {currency} de obra, e custa {extra:,.0f} a mais por ano.</translation>
    </message>
    <message>
      <source>“{name}” takes {capital:,.0f} {currency} to build, and costs {extra:,.0f} less a year.</source>
      <translation>“{name}” exige {capital:,.0f} {currency} de obra, e custa {extra:,.0f} a menos por ano.</translation>
    </message>
    <message>
      <source>“{name}” builds nothing, and costs {extra:,.0f} {currency} more a year.</source>
      <translation>“{name}” não constrói nada, e custa {extra:,.0f} {currency} a mais por ano.</translation>
    </message>
    <message>
      <source>“{name}” builds nothing, and costs {extra:,.0f} {currency} less a year.</source>
      <translation>“{name}” não constrói nada, e custa {extra:,.0f} {currency} a menos por ano.</translation>
    </message>
    <message>
      <source>The lowest pressure goes from {before:.1f} m to {value:.1f} m.</source>
      <translation>A pressão mínima vai de {before:.1f} m para {value:.1f} m.</translation>
    </message>
    <message>
      <source>It misses {count:,} {count:limit that is|limits that are} met today.</source>
      <translation>Viola {count:,} {count:limite que hoje é cumprido|limites que hoje são cumpridos}.</translation>
    </message>
    <message>
      <source>It misses {count:,} {count:limit|limits} by more than the network does today.</source>
      <translation>Viola {count:,} {count:limite|limites} mais do que a rede atual.</translation>
    </message>
    <message>
      <source>It still misses {count:,} {count:limit|limits} that the network came with, by no more than before.</source>
      <translation>Ainda descumpre {count:,} {count:limite|limites} que a rede já descumpria, sem {count:o|os} piorar.</translation>
    </message>
    <message>
      <source>It meets every limit.</source>
      <translation>Cumpre todos os limites.</translation>
    </message>
    <message>
      <source>“{name}” could not be run.</source>
      <translation>“{name}” não pôde ser calculado.</translation>
    </message>
    <message>
      <source>This is with the scenario “{name}”.</source>
      <translation>Isto é com o cenário “{name}”.</translation>
    </message>
    <message>
      <source>This is with the scenario “{name}”, taken as built. Its own {capital:,.0f} {currency}, or {tae:,.0f} a year, come on top of every cost here.</source>
      <translation>Isto é com o cenário “{name}”, tido como construído. Os seus {capital:,.0f} {currency}, ou {tae:,.0f} por ano, somam-se a todos estes custos.</translation>
    </message>
    <message>
      <source>{element} and {other} both decide on {found}. Keep each in one of them.</source>
      <translation>{element} e {other} decidem ambas sobre {found}. Deixe cada um em só uma.</translation>
    </message>
    <message>
      <source>{element} decides on {found}, which pipes.fixed keeps as they are. Take them out of one or the other.</source>
      <translation>{element} decide sobre {found}, que pipes.fixed deixa como estão. Tire-os de um ou de outro.</translation>
    </message>
    <message>
      <source>{element}: the land allows a tank at none of its junctions. Name others, or change land.allowed or land.excluded.</source>
      <translation>{element}: o terreno não permite um reservatório em nenhum dos seus nós. Cite outros, ou mude land.allowed ou land.excluded.</translation>
    </message>
    <message>
      <source>{element} names nothing. Give it some ids, or leave that key out.</source>
      <translation>{element} não nomeia nada. Dê-lhe alguns ids, ou retire essa chave.</translation>
    </message>
    <message>
      <source>{element} lays its pipes new, so they cannot also be lined, replaced or paralleled. Keep 'lay' alone, or take it out.</source>
      <translation>{element} assenta os seus tubos novos, que não podem também ser revestidos, substituídos ou duplicados. Deixe só 'lay', ou retire-o.</translation>
    </message>
    <message>
      <source>These pipes have no real size: {found}. Put them in a decision of design.pipes with the option 'lay', or give them their diameters.</source>
      <translation>Estes tubos não têm tamanho real: {found}. Ponha-os numa decisão de design.pipes com a opção 'lay', ou dê-lhes o diâmetro.</translation>
    </message>
    <message>
      <source>{element} has no price for cleaning and lining {found}. Give one price for all, or one for each of their diameters.</source>
      <translation>{element} não tem preço para limpar e revestir {found}. Dê um preço para todos, ou um para cada diâmetro.</translation>
    </message>
    <message>
      <source>{element} has {count} {count:volume|volumes} and {other} {other:price|prices}. Give one price for each volume.</source>
      <translation>{element} tem {count} {count:volume|volumes} e {other} {other:preço|preços}. Dê um preço para cada volume.</translation>
    </message>
    <message>
      <source>{element}: tank {found} has a volume curve, and cannot be made wider. Take it out of the decision.</source>
      <translation>{element}: o reservatório {found} tem curva de volume e não pode ser alargado. Retire-o da decisão.</translation>
    </message>
    <message>
      <source>{element}: no level of the floor lies between the ground and the tallest tower at any of its junctions. Correct them, or raise tank.max_tower_m.</source>
      <translation>{element}: nenhuma cota de fundo fica entre o terreno e a torre mais alta em nenhum dos seus nós. Corrija-as, ou aumente tank.max_tower_m.</translation>
    </message>
    <message>
      <source>{element} adds pumps beside {found}, whose controls are to stay as they are. Change design.operation or schedule.pumps, or take that decision out.</source>
      <translation>{element} adiciona bombas ao lado de {found}, cujos controles devem ficar como estão. Mude design.operation ou schedule.pumps, ou retire essa decisão.</translation>
    </message>
    <message>
      <source>{element} is not a design that this study allows, at '{name}'. Copy it whole from the field design of the alternatives, and keep that run's decisions.</source>
      <translation>{element} não é um projeto que este estudo permita, em '{name}'. Copie-o inteiro do campo design das alternativas, e mantenha as decisões dessa execução.</translation>
    </message>
    <message>
      <source>EPANET could run none of the designs that were tried. Check the network with the simulate command.</source>
      <translation>O EPANET não conseguiu simular nenhum dos projetos testados. Verifique a rede com o comando simulate.</translation>
    </message>
    <message>
      <source>The study lists no decisions, so these were tried: other sizes for {count:,} {count:pipe|pipes}, a tank at {sites} {sites:junction|junctions}, {tanks} larger {tanks:tank|tanks} and {pumps} more {pumps:pump|pumps}. List your own to narrow the search.</source>
      <translation>O estudo não lista decisões, por isso testaram-se: outros tamanhos para {count:,} {count:tubo|tubos}, um reservatório em {sites} {sites:nó|nós}, {tanks} {tanks:reservatório maior|reservatórios maiores} e mais {pumps} {pumps:bomba|bombas}. Liste as suas para estreitar a busca.</translation>
    </message>
    <message>
      <source>The search tried {count:,} designs. A longer one may get nearer: raise search.seconds, or allow more decisions.</source>
      <translation>A busca testou {count:,} projetos. Uma mais longa pode chegar mais perto: aumente search.seconds, ou permita mais decisões.</translation>
    </message>
    <message>
      <source>The present controls stay. The plan adds {count} {count:rule|rules}, which {count:starts or stops|start or stop} a pump sooner.</source>
      <translation>Os controles atuais ficam. O plano acrescenta {count} {count:regra|regras}, que {count:liga ou desliga|ligam ou desligam} uma bomba mais cedo.</translation>
    </message>
    <message>
      <source>Another design costs {extra:,.0f} {currency} a year less, but leaves {count:,} more of the limits that the network misses now.</source>
      <translation>Outro projeto custa {extra:,.0f} {currency} a menos por ano, mas deixa sem corrigir mais {count:,} dos limites que a rede viola agora.</translation>
    </message>
    <message>
      <source>{element}: the land allows no tank at {found}, so none is tried there.</source>
      <translation>{element}: o terreno não permite reservatório em {found}, e por isso nenhum é testado ali.</translation>
    </message>
    <message>
      <source>The land allows a tank at no junction, so none is tried.</source>
      <translation>O terreno não permite reservatório em nenhum nó, e por isso nenhum é testado.</translation>
    </message>
    <message>
      <source>EPANET cannot run the network as it is, so the figures before are with every pump running.</source>
      <translation>O EPANET não consegue simular a rede como está, por isso os números de antes são com todas as bombas ligadas.</translation>
    </message>
    <message>
      <source>A pipe that replaces or parallels an old one is taken to be as rough as that. Set pipes.roughness to count what new pipe gains.</source>
      <translation>Um tubo que substitui ou duplica um antigo é tomado como tão rugoso quanto ele. Defina pipes.roughness para contar o que um novo ganha.</translation>
    </message>
    <message>
      <source>Spend {price:,.0f} {currency} on {count:,} {count:pipe|pipes}, {tanks} {tanks:tank|tanks} and {pumps} {pumps:pump|pumps}. The network then costs {tae:,.0f} {currency} a year.</source>
      <translation>Invista {price:,.0f} {currency} em {count:,} {count:tubo|tubos}, {tanks} {tanks:reservatório|reservatórios} e {pumps} {pumps:bomba|bombas}. A rede custa então {tae:,.0f} {currency} por ano.</translation>
    </message>
    <message>
      <source>Build nothing, and work the pumps differently. The network then costs {tae:,.0f} {currency} a year.</source>
      <translation>Não construa nada, e opere as bombas de outro modo. A rede custa então {tae:,.0f} {currency} por ano.</translation>
    </message>
    <message>
      <source>No design meets every limit. In the nearest, junction {element} falls to {value:.2f} m of pressure on the ordinary day, against {limit:g} m.</source>
      <translation>Nenhum projeto cumpre todos os limites. No mais próximo, o nó {element} cai a {value:.2f} m de pressão no dia comum, contra {limit:g} m.</translation>
    </message>
    <message>
      <source>No design meets every limit. In the nearest, junction {element} falls to {value:.2f} m of pressure under the loading {name}, against {limit:g} m.</source>
      <translation>Nenhum projeto cumpre todos os limites. No mais próximo, o nó {element} cai a {value:.2f} m de pressão no cenário {name}, contra {limit:g} m.</translation>
    </message>
    <message>
      <source>tank.zones names '{element}', which is not a junction of a zone with customers. The storage command gives one for each zone.</source>
      <translation>tank.zones cita '{element}', que não é um nó de uma zona com consumidores. O comando storage dá um para cada zona.</translation>
    </message>
    <message>
      <source>EPANET could not finish the forecast week, so the tanks may fall lower than is shown. Check the network.</source>
      <translation>O EPANET não conseguiu terminar a semana prevista, então os reservatórios podem baixar mais do que se mostra. Verifique a rede.</translation>
    </message>
    <message>
      <source>No tank is needed for storage: no zone lacks its reserve.</source>
      <translation>Não é preciso reservatório para reservação: a nenhuma zona falta a sua reserva.</translation>
    </message>
    <message>
      <source>No tank is needed for storage, so long as the sources that feed customers by gravity do not fail.</source>
      <translation>Não é preciso reservatório para reservação, enquanto não falharem as fontes que abastecem por gravidade.</translation>
    </message>
    <message>
      <source>Zone {zone} needs {shortfall_m3:,.0f} m³ more storage. Its water would last {held_h:.1f} h, and should last {needed_h:.1f} h.</source>
      <translation>A zona {zone} precisa de mais {shortfall_m3:,.0f} m³ de reservação. A sua água duraria {held_h:.1f} h, e deve durar {needed_h:.1f} h.</translation>
    </message>
    <message>
      <source>{count} zones need more storage, {total_m3:,.0f} m³ in all. Zone {zone} lacks most, {shortfall_m3:,.0f} m³: its water would last {held_h:.1f} h, and should last {needed_h:.1f} h.</source>
      <translation>{count} zonas precisam de mais reservação, {total_m3:,.0f} m³ ao todo. À zona {zone} falta mais, {shortfall_m3:,.0f} m³: a sua água duraria {held_h:.1f} h, e deve durar {needed_h:.1f} h.</translation>
    </message>
    <message>
      <source>No point of {element} is within {reach:g} m of a pipe. Check that it is the right layer, and that both have the right coordinate system.</source>
      <translation>Nenhum ponto de {element} está a menos de {reach:g} m de um tubo. Verifique se é a camada certa e se ambas têm o sistema de coordenadas correto.</translation>
    </message>
    <message>
      <source>{count:,} {count:place gives|places give} less than the {limit:g} L/s of fire.flow_lps. The weakest is at junction {element}.</source>
      <translation>{count:,} {count:lugar dá|lugares dão} menos que os {limit:g} L/s de fire.flow_lps. O mais fraco está no nó {element}.</translation>
    </message>
    <message>
      <source>{count:,} {count:customer has|customers have} less than {limit:g} m with no fire: {found}. There is no fire flow there, and a fire elsewhere may lower that pressure further.</source>
      <translation>{count:,} {count:consumidor tem|consumidores têm} menos de {limit:g} m sem incêndio: {found}. Ali não há vazão de incêndio, e um incêndio em outro lugar pode baixar mais essa pressão.</translation>
    </message>
    <message>
      <source>Junction {element} has only {value:.2f} m with no fire, and so holds down the flow at {count:,} other {count:place|places}. Check its elevation.</source>
      <translation>O nó {element} tem só {value:.2f} m sem incêndio, e por isso limita a vazão em mais {count:,} {count:lugar|lugares}. Confira a sua cota.</translation>
    </message>
    <message>
      <source>{count:,} {count:hydrant is|hydrants are} over {reach:g} m from any pipe, and left out: {found}.</source>
      <translation>{count:,} {count:hidrante está|hidrantes estão} a mais de {reach:g} m de qualquer tubo, e {count:fica|ficam} de fora: {found}.</translation>
    </message>
    <message>
      <source>{found:Pump|Pumps} {found} {found:is|are} taken to go to full speed in a fire.</source>
      <translation>Supõe-se que {found:a bomba|as bombas} {found} {found:vai|vão} à velocidade plena num incêndio.</translation>
    </message>
    <message>
      <source>Taken as the peak demand of {demand_lps:,.1f} L/s begins, at {time} on day {day} of the model. Tanks stand as they then do, and idle pumps start only if pressure controls them.</source>
      <translation>Tomado no início da demanda de pico de {demand_lps:,.1f} L/s, às {time} do dia {day} do modelo. Os reservatórios estão como nesse momento, e as bombas paradas só partem se a pressão as controla.</translation>
    </message>
    <message>
      <source>With {limit:g} m kept everywhere, the median fire flow is {median_lps:,.1f} L/s. The least is {least_lps:,.1f} L/s, at {name}.</source>
      <translation>Mantendo {limit:g} m em toda parte, a vazão de incêndio mediana é {median_lps:,.1f} L/s. A menor é {least_lps:,.1f} L/s, em {name}.</translation>
    </message>
    <message>
      <source>{count:,} of {total:,} {total:junction|junctions} {count:gives|give} less than {limit:g} L/s.</source>
      <translation>{count:,} de {total:,} {total:nó|nós} {count:dá|dão} menos de {limit:g} L/s.</translation>
    </message>
    <message>
      <source>{count:,} of {total:,} {total:hydrant|hydrants} {count:gives|give} less than {limit:g} L/s.</source>
      <translation>{count:,} de {total:,} {total:hidrante|hidrantes} {count:dá|dão} menos de {limit:g} L/s.</translation>
    </message>
    <message>
      <source>The network has no pump. For a new station, name its pipe in station.pipe, or the junction that it feeds in station.node.</source>
      <translation>A rede não tem bombas. Para uma estação nova, indique seu tubo em station.pipe, ou o nó que ela alimenta em station.node.</translation>
    </message>
    <message>
      <source>{element} and {other} both say where the station is. Keep one of them.</source>
      <translation>{element} e {other} dizem ambos onde fica a estação. Deixe só um.</translation>
    </message>
    <message>
      <source>A station on a new source needs both station.node and station.source_head_m. Give both, or neither.</source>
      <translation>Uma estação numa fonte nova precisa de station.node e station.source_head_m. Informe os dois, ou nenhum.</translation>
    </message>
    <message>
      <source>Water flows both ways in pipe {element}, and a station would let it pass one way only. Name another in station.pipe.</source>
      <translation>A água corre nos dois sentidos no tubo {element}, e uma estação só a deixaria passar em um. Indique outro em station.pipe.</translation>
    </message>
    <message>
      <source>station.min_pumps is more than station.max_pumps. Correct one of them.</source>
      <translation>station.min_pumps é maior que station.max_pumps. Corrija um deles.</translation>
    </message>
    <message>
      <source>No pump in {element} will do, even {count} side by side. The station must deliver {flow_lps:,.1f} L/s at a head of {head_m:,.1f} m. Add pumps that can.</source>
      <translation>Nenhuma bomba de {element} serve, nem {count} em paralelo. A estação deve fornecer {flow_lps:,.1f} L/s a uma altura de {head_m:,.1f} m. Inclua bombas que consigam.</translation>
    </message>
    <message>
      <source>The size of tank {element} cannot be chosen: the station does not fill it, or it has a volume curve. Name another in station.tank, or none.</source>
      <translation>O tamanho do reservatório {element} não pode ser escolhido: a estação não o enche, ou ele tem curva de volume. Indique outro em station.tank, ou nenhum.</translation>
    </message>
    <message>
      <source>{element} is not a design that this study could have found. Copy it whole from the field design of the alternatives, and keep that run's settings.</source>
      <translation>{element} não é um projeto que este estudo pudesse ter achado. Copie-o inteiro do campo design das alternativas, e mantenha os ajustes daquele cálculo.</translation>
    </message>
    <message>
      <source>EPANET could run none of the stations that were tried. Check the network with the simulate command.</source>
      <translation>O EPANET não conseguiu simular nenhuma das estações testadas. Verifique a rede com o comando simulate.</translation>
    </message>
    <message>
      <source>The station {element} is designed, as it uses the most energy. For another, name one of its pumps in station.pump: {found}.</source>
      <translation>É projetada a estação {element}, pois é a que mais consome energia. Para outra, indique uma das suas bombas em station.pump: {found}.</translation>
    </message>
    <message>
      <source>The standby has no controls. When a duty pump fails, it must be given that pump's.</source>
      <translation>A bomba reserva não tem controles. Quando uma bomba em serviço falhar, é preciso dar-lhe os dessa bomba.</translation>
    </message>
    <message>
      <source>Pipe {element} leads round the station. It needs a non-return valve in place of its controls, which is not priced.</source>
      <translation>O tubo {element} contorna a estação. Precisa de uma válvula de retenção no lugar dos seus controles, que não está no preço.</translation>
    </message>
    <message>
      <source>The pumps are indicative: their sizes, curves and efficiencies were made to suit this network. Give a maker's in {element} before you buy.</source>
      <translation>As bombas são indicativas: seus tamanhos, curvas e rendimentos foram feitos para esta rede. Informe as de um fabricante em {element} antes de comprar.</translation>
    </message>
    <message>
      <source>A new pump runs at only {value:.0f} % of its duty flow, which wears it and may cost more energy than is shown. Allow smaller pumps, more of them or drives, or raise search.seconds.</source>
      <translation>Uma bomba nova opera a apenas {value:.0f} % da sua vazão nominal, o que a desgasta e pode custar mais energia do que a indicada. Permita bombas menores, mais bombas ou inversores, ou aumente search.seconds.</translation>
    </message>
    <message>
      <source>The present pumps run at as little as {value:.0f} % of their duty flow, but are priced at a flat efficiency. With a usual curve their energy would cost about {extra:,.0f} {currency} a year more. Give the model their efficiency curves, or set energy.best_efficiency.</source>
      <translation>As bombas atuais chegam a operar a {value:.0f} % da sua vazão nominal, mas são avaliadas com rendimento constante. Com uma curva usual, a sua energia custaria cerca de {extra:,.0f} {currency} a mais por ano. Dê ao modelo as suas curvas de rendimento, ou defina energy.best_efficiency.</translation>
    </message>
    <message>
      <source>The search made {count:,} runs. A longer one may get nearer: raise search.seconds, allow drives, let a tank grow with station.tank, or widen station.tank_end_m.</source>
      <translation>A busca fez {count:,} simulações. Uma mais longa pode chegar mais perto: aumente search.seconds, permita inversores, deixe um reservatório crescer com station.tank ou amplie station.tank_end_m.</translation>
    </message>
    <message>
      <source>The present station meets every limit too, and keeping it costs {extra:,.0f} {currency} a year less.</source>
      <translation>A estação atual também atende a todos os limites, e mantê-la custa {extra:,.0f} {currency} a menos por ano.</translation>
    </message>
    <message>
      <source>The pressure swings by only {value:.2f} m as the network is, which is within the limit already.</source>
      <translation>Na rede como está, a pressão oscila só {value:.2f} m, o que já atende ao limite.</translation>
    </message>
    <message>
      <source>Buy {count} {count:pump|pumps} for {price:,.0f} {currency}. Pressure then swings by {value:.2f} m, against {before:.2f} m now, and the network costs {tae:,.0f} {currency} a year.</source>
      <translation>Compre {count} {count:bomba|bombas} por {price:,.0f} {currency}. A pressão oscila então {value:.2f} m, contra {before:.2f} m hoje, e a rede custa {tae:,.0f} {currency} por ano.</translation>
    </message>
    <message>
      <source>Keep the present station: the network then costs {tae:,.0f} {currency} a year, and with the cheapest new one {extra:,.0f} more.</source>
      <translation>Mantenha a estação atual: a rede custa então {tae:,.0f} {currency} por ano, e com a nova mais barata {extra:,.0f} a mais.</translation>
    </message>
    <message>
      <source>Keep the present station: no new one was found that serves as well. The network costs {tae:,.0f} {currency} a year.</source>
      <translation>Mantenha a estação atual: não se encontrou nenhuma nova que atenda tão bem. A rede custa {tae:,.0f} {currency} por ano.</translation>
    </message>
    <message>
      <source>The new pumps start and stop as the old ones did: {found}.</source>
      <translation>As bombas novas ligam e desligam como as antigas: {found}.</translation>
    </message>
    <message>
      <source>To retire them, name one in station.pump.</source>
      <translation>Para retirá-las, indique uma em station.pump.</translation>
    </message>
    <message>
      <source>No station was found that holds the swing to {limit:g} m. The least is {value:.2f} m, set by junction {element}, and that design is given.</source>
      <translation>Não foi achada estação que limite a oscilação a {limit:g} m. A menor é {value:.2f} m, ditada pelo nó {element}, e esse projeto é dado.</translation>
    </message>
    <message>
      <source>The network has no pump, so there is nothing to schedule and no energy to save. If it has a station, add it to the pump layer.</source>
      <translation>A rede não tem bombas, por isso não há nada a programar nem energia a poupar. Se houver uma estação, inclua-a na camada de bombas.</translation>
    </message>
    <message>
      <source>schedule.pumps is empty. Name some pumps, or leave it out to schedule them all.</source>
      <translation>schedule.pumps está vazio. Indique algumas bombas, ou omita-o para programar todas.</translation>
    </message>
    <message>
      <source>Pipe {element} has a check valve, which no control can open or shut. Take it out of schedule.links.</source>
      <translation>O tubo {element} tem válvula de retenção, que nenhum controle pode abrir ou fechar. Retire-o de schedule.links.</translation>
    </message>
    <message>
      <source>The model runs for {value:g} h, which is not a whole number of days. Costs a day are scaled from those hours, and the schedule does not repeat by the clock. Set its duration to whole days.</source>
      <translation>O modelo dura {value:g} h, o que não são dias inteiros. Os custos diários são extrapolados dessas horas, e o horário não se repete pelo relógio. Ponha a duração em dias inteiros.</translation>
    </message>
    <message>
      <source>A schedule that costs {cost:,.2f} {currency} a day was found, but it misses a limit that could not be mended.</source>
      <translation>Encontrou-se uma programação que custa {cost:,.2f} {currency} por dia, mas ela descumpre um limite que não pôde ser corrigido.</translation>
    </message>
    <message>
      <source>The schedule is held to its limits at the model's own steps only (schedule.minute_check). It may miss them at shorter steps, and in the real network.</source>
      <translation>A programação só é submetida aos seus limites nos passos do próprio modelo (schedule.minute_check). Pode violá-los com passos mais curtos, e na rede real.</translation>
    </message>
    <message>
      <source>A pump starts {count} times in a day. If that is too many, set schedule.max_starts.</source>
      <translation>Uma bomba parte {count} vezes em um dia. Se for demais, defina schedule.max_starts.</translation>
    </message>
    <message>
      <source>The network has no tank, so water must be pumped when it is used. All that can be gained is from running fewer pumps, or slower ones.</source>
      <translation>A rede não tem reservatório, por isso a água é bombeada quando é usada. Só se pode ganhar com menos bombas, ou mais lentas.</translation>
    </message>
    <message>
      <source>Energy costs the same at every hour, so all that can be gained is from pumping more efficiently. If your tariff has cheap hours, give it in energy.price_per_kwh.</source>
      <translation>A energia custa o mesmo a toda hora, por isso só se pode ganhar bombeando com mais eficiência. Se a sua tarifa tem horas baratas, informe-a em energy.price_per_kwh.</translation>
    </message>
    <message>
      <source>Energy costs nothing, so no money can be saved. The schedule uses as little energy as it can instead.</source>
      <translation>A energia não custa nada, por isso não há dinheiro a poupar. O horário usa então a menor energia possível.</translation>
    </message>
    <message>
      <source>Pump {element} cannot deliver against the head that it faces at any hour, and is left off. Check its curve, and the level of the tank that it feeds. The other pumps are still scheduled.</source>
      <translation>A bomba {element} não vence a altura que enfrenta em nenhuma hora, e fica desligada. Verifique sua curva e o nível do reservatório que alimenta. As outras bombas são programadas.</translation>
    </message>
    <message>
      <source>Tank {element} cannot be refilled: with its pumps running all the time, its zone still ends {volume_m3:,.0f} m³ short. The demand is more than they can deliver. Add a pump, or check the demand.</source>
      <translation>O reservatório {element} não pode ser reabastecido: com as bombas sempre ligadas, ainda faltam {volume_m3:,.0f} m³ à sua zona. A demanda supera o que elas fornecem. Acrescente uma bomba ou verifique a demanda.</translation>
    </message>
    <message>
      <source>Tank {element} runs empty at {time} h.</source>
      <translation>O reservatório {element} esvazia às {time} h.</translation>
    </message>
    <message>
      <source>No pump can bring tank {element} back to its starting level, so it is only kept from ending lower than it does now. Check that level.</source>
      <translation>Nenhuma bomba leva o reservatório {element} de volta ao nível inicial, por isso só se evita que termine mais baixo que hoje. Verifique esse nível.</translation>
    </message>
    <message>
      <source>The search made {count:,} runs. A longer one may yet meet the limits: raise search.seconds, or allow more starts.</source>
      <translation>A busca fez {count:,} simulações. Uma mais longa ainda pode atender aos limites: aumente search.seconds ou permita mais partidas.</translation>
    </message>
    <message>
      <source>The present controls have the lower bill only because they leave the tanks lower. With that water they cost {cost:,.2f} {currency} a day. To have the timetable, set schedule.form to timetable.</source>
      <translation>Os controles atuais só têm a conta mais baixa porque deixam os reservatórios mais baixos. Com essa água, custam {cost:,.2f} {currency} por dia. Para ter o horário, defina schedule.form como timetable.</translation>
    </message>
    <message>
      <source>The timetable has the lower bill in the model's own run, but saves nothing once a week and the water in the tanks are counted. It then costs {cost:,.2f} {currency} a day, against {before:,.2f}.</source>
      <translation>O horário tem a menor conta na simulação do próprio modelo, mas nada economiza quando se contam uma semana e a água dos reservatórios. Passa a custar {cost:,.2f} {currency} por dia, contra {before:,.2f}.</translation>
    </message>
    <message>
      <source>There was no time to seek a timetable for a network of this size. One may save more, and needs search.seconds of {seconds:,} or more.</source>
      <translation>Não houve tempo de buscar um horário para uma rede deste tamanho. Ele poderia poupar mais, e exige search.seconds de {seconds:,} ou mais.</translation>
    </message>
    <message>
      <source>The pressure at {count:,} {count:junction|junctions} without demand holds the schedule back: {found}. If {count:it is an inlet|they are inlets} above a tank, or {count:has a stand-in elevation|have stand-in elevations}, set schedule.free_dry_junctions to lift that limit.</source>
      <translation>A pressão em {count:,} {count:nó|nós} sem demanda limita o horário: {found}. Se {count:for uma entrada|forem entradas} acima de um reservatório ou {count:tiver uma cota fictícia|tiverem cotas fictícias}, ative schedule.free_dry_junctions para retirar esse limite.</translation>
    </message>
    <message>
      <source>The present controls also leave {volume_m3:,.0f} m³ more in the tanks than they found, which cost about {extra:,.2f} {currency} a day to pump. That part of the saving does not repeat.</source>
      <translation>Os controles atuais também deixam nos reservatórios {volume_m3:,.0f} m³ a mais do que havia, que custam cerca de {extra:,.2f} {currency} por dia de bombeamento. Essa parte da economia não se repete.</translation>
    </message>
    <message>
      <source>Link {element} keeps controls that act on the same conditions as those of pump {name} did. If the two must switch together, name it in schedule.links.</source>
      <translation>O trecho {element} mantém controles com as mesmas condições que tinham os da bomba {name}. Se devem manobrar juntos, indique-o em schedule.links.</translation>
    </message>
    <message>
      <source>Nothing was found in the form that {element} asks for that meets every limit and saves, so the other form is given. A longer search may find it.</source>
      <translation>Nada foi achado na forma que {element} pede que atenda a todos os limites e poupe, por isso é dada a outra forma. Uma busca mais longa pode achá-lo.</translation>
    </message>
    <message>
      <source>No schedule was found that makes the design cheaper within its limits, so it keeps its own controls.</source>
      <translation>Nenhum horário torna o projeto mais barato dentro dos limites, por isso ele mantém seus próprios controles.</translation>
    </message>
    <message>
      <source>The times of missed limits count from the start of the run, which is at {time} by the clock.</source>
      <translation>As horas dos limites violados contam desde o início da simulação, que é às {time} do relógio.</translation>
    </message>
    <message>
      <source>The design's pumps are scheduled. That takes {extra:,.0f} {currency} a year off, which its cost includes.</source>
      <translation>As bombas do projeto estão programadas. Isso tira {extra:,.0f} {currency} por ano, já incluídos no seu custo.</translation>
    </message>
    <message>
      <source>Over a week, energy costs {cost:,.2f} {currency} a day, against {before:,.2f} under the present controls.</source>
      <translation>Numa semana, a energia custa {cost:,.2f} {currency} por dia, contra {before:,.2f} com os controles atuais.</translation>
    </message>
    <message>
      <source>The present controls leave the tanks {volume_m3:,.0f} m³ short. With that water priced, they cost {cost:,.2f} {currency} a day.</source>
      <translation>Os controles atuais deixam os reservatórios com {volume_m3:,.0f} m³ a menos. Com essa água valorada, custam {cost:,.2f} {currency} por dia.</translation>
    </message>
    <message>
      <source>The model runs for {value:g} h. It is run to the end of that day, so that its schedule keeps to the clock.</source>
      <translation>O modelo dura {value:g} h. É simulado até o fim desse dia, para que a sua programação siga o relógio.</translation>
    </message>
    <message>
      <source>The model's days differ, and EPANET has no clock for a week. So the timetable is written for {count} days. In a longer run, its overrides alone then work the pumps.</source>
      <translation>Os dias do modelo diferem, e o EPANET não tem relógio semanal. Por isso o horário é escrito para {count} dias. Numa simulação mais longa, só os seus níveis de segurança comandam depois as bombas.</translation>
    </message>
    <message>
      <source>The energy report of EPANET 2.2 leaves out the step before a rule stops a pump, and so shows less than these triggers cost. That of 2.3 is right.</source>
      <translation>O relatório de energia do EPANET 2.2 omite o passo antes de uma regra parar uma bomba, e por isso mostra menos do que estes níveis custam. O do 2.3 está certo.</translation>
    </message>
    <message>
      <source>Energy a day includes the charge on peak power. The energy report of EPANET 2.2 applies that rate twice, and so shows another total.</source>
      <translation>A energia por dia inclui a cobrança pela potência de pico. O relatório de energia do EPANET 2.2 aplica essa taxa duas vezes, e por isso mostra outro total.</translation>
    </message>
    <message>
      <source>The present controls stay. The triggers are {count} {count:rule|rules} on top of them, which {count:starts or stops|start or stop} a pump sooner. The table has the levels that then hold.</source>
      <translation>Os controles atuais ficam. Os níveis de comando são {count} {count:regra somada|regras somadas} a eles, que {count:liga ou desliga|ligam ou desligam} uma bomba mais cedo. A tabela tem os níveis que então valem.</translation>
    </message>
    <message>
      <source>There was no time to follow the age and chlorine of every form. Raise search.seconds to have them.</source>
      <translation>Não houve tempo de acompanhar a idade e o cloro de todas as formas. Aumente search.seconds para tê-los.</translation>
    </message>
    <message>
      <source>There are no level triggers, as no pump that fills a tank both starts and stops.</source>
      <translation>Não há níveis de comando, pois nenhuma bomba que enche um reservatório parte e para.</translation>
    </message>
    <message>
      <source>No dearer timetable was found with younger water.</source>
      <translation>Não foi achado um horário mais caro com água mais nova.</translation>
    </message>
    <message>
      <source>Build nothing, and schedule the pumps. The network then costs {tae:,.0f} {currency} a year.</source>
      <translation>Não construa nada e programe as bombas. A rede custa então {tae:,.0f} {currency} por ano.</translation>
    </message>
    <message>
      <source>Run the pumps to the timetable. Energy then costs {cost:,.2f} {currency} a day, against {before:,.2f} under the present controls.</source>
      <translation>Opere as bombas pelo horário. A energia custa então {cost:,.2f} {currency} por dia, contra {before:,.2f} com os controles atuais.</translation>
    </message>
    <message>
      <source>Run the pumps on the new level triggers. Energy then costs {cost:,.2f} {currency} a day, against {before:,.2f} under the present controls.</source>
      <translation>Opere as bombas pelos novos níveis de comando. A energia custa então {cost:,.2f} {currency} por dia, contra {before:,.2f} com os controles atuais.</translation>
    </message>
    <message>
      <source>Keep the present controls. Energy costs {cost:,.2f} {currency} a day, and no cheaper schedule was found that meets the limits.</source>
      <translation>Mantenha os controles atuais. A energia custa {cost:,.2f} {currency} por dia, e não se encontrou programação mais barata que cumpra os limites.</translation>
    </message>
    <message>
      <source>No schedule was found that meets every limit. The nearest form is given: {what}. It misses {count:,} {count:limit|limits}.</source>
      <translation>Não foi achado horário que atenda a todos os limites. É dada a forma mais próxima: {what}. Ela viola {count:,} {count:limite|limites}.</translation>
    </message>
    <message>
      <source>tank.sites names '{element}', which is not a junction, nor a site that was tried. Correct the id.</source>
      <translation>tank.sites indica '{element}', que não é um nó nem um local testado. Corrija o id.</translation>
    </message>
    <message>
      <source>No tank can be built at any site that was tried. Try other sites, or switch off {element}.</source>
      <translation>Não é possível construir um reservatório em nenhum dos locais testados. Teste outros ou desative {element}.</translation>
    </message>
    <message>
      <source>No site for a tank was found in the time. Raise search.seconds, or switch off {element}.</source>
      <translation>Não se achou a tempo nenhum local para um reservatório. Aumente search.seconds, ou desative {element}.</translation>
    </message>
    <message>
      <source>The layer of {element} must hold polygons only, and it has: {found}. Choose another layer, or buffer its lines and points.</source>
      <translation>A camada de {element} deve conter só polígonos, e tem: {found}. Escolha outra camada, ou crie um buffer das suas linhas e pontos.</translation>
    </message>
    <message>
      <source>The layer of {element} must hold points only, and it has: {found}. Choose a layer of points, or a table with the columns x and y, or lon and lat.</source>
      <translation>A camada de {element} deve conter só pontos, e tem: {found}. Escolha uma camada de pontos, ou uma tabela com as colunas x e y, ou lon e lat.</translation>
    </message>
    <message>
      <source>The network has no coordinates, so {element} cannot be laid over it. Give the junctions coordinates, or remove the setting.</source>
      <translation>A rede não tem coordenadas, por isso não se pode sobrepor {element} a ela. Dê coordenadas aos nós, ou remova o parâmetro.</translation>
    </message>
    <message>
      <source>{element} needs a terrain model to read slopes from. Choose one (land.dem), or remove the limit.</source>
      <translation>{element} precisa de um modelo do terreno para ler as declividades. Escolha um (land.dem), ou remova o limite.</translation>
    </message>
    <message>
      <source>The setting {element} is '{value}', which is not a field of the parcels. Name one of: {found}.</source>
      <translation>O parâmetro {element} é '{value}', que não é um campo dos lotes. Indique um de: {found}.</translation>
    </message>
    <message>
      <source>It is not clear which field of {element} holds the price. Name one of these in land.price_field: {found}.</source>
      <translation>Não está claro qual campo de {element} contém o preço. Indique um destes em land.price_field: {found}.</translation>
    </message>
    <message>
      <source>The raster of land prices {element} is a picture, with colours in place of prices. Choose a raster of one band.</source>
      <translation>O raster de preços do terreno {element} é uma imagem, com cores em vez de preços. Escolha um raster de uma banda.</translation>
    </message>
    <message>
      <source>{count:,} {count:feature|features} of {element} {count:has|have} no place that can be read: {found}. Give {count:it|each} its coordinates, or remove it.</source>
      <translation>{count:,} {count:feição|feições} de {element} não {count:tem|têm} posição legível: {found}. {count:Dê-lhe|Dê a cada uma} as suas coordenadas, ou remova-a.</translation>
    </message>
    <message>
      <source>The points of {element} do not fit the network's coordinate system. Assign the layer its own.</source>
      <translation>Os pontos de {element} não se ajustam ao sistema de coordenadas da rede. Atribua à camada o seu próprio.</translation>
    </message>
    <message>
      <source>Layer {layer}, feature {element} has no ground level. Give it one in a field named elevation, or choose a terrain model that covers it (land.dem).</source>
      <translation>Camada {layer}, feição {element}: não tem cota do terreno. Informe-a em um campo chamado elevation, ou escolha um modelo do terreno que a cubra (land.dem).</translation>
    </message>
    <message>
      <source>With a tank at {element}, the source is {value:.1f} m too low to fill it by gravity.</source>
      <translation>Com um reservatório em {element}, a fonte fica {value:.1f} m baixa demais para enchê-lo por gravidade.</translation>
    </message>
    <message>
      <source>A tank at {element} would hardly rise and fall, so its water would not be changed in {limit:g} days.</source>
      <translation>O nível de um reservatório em {element} quase não subiria nem desceria, por isso a sua água não se renovaria em {limit:g} dias.</translation>
    </message>
    <message>
      <source>The design raises the highest pressure at {count:,} {count:junction|junctions} with demand, most at {element}: from {before:.0f} m to {value:.0f} m. Check that the pipes can bear it, or keep the existing tanks (tank.existing).</source>
      <translation>O projeto eleva a pressão máxima em {count:,} {count:nó|nós} com demanda, sobretudo em {element}: de {before:.0f} m para {value:.0f} m. Verifique se os tubos a suportam, ou mantenha os reservatórios existentes (tank.existing).</translation>
    </message>
    <message>
      <source>No pump of the catalogue can give {flow_lps:,.1f} L/s at {head_m:,.1f} m and follow the day, so pump {element} is made to measure. Add pumps that can.</source>
      <translation>Nenhuma bomba do catálogo consegue dar {flow_lps:,.1f} L/s a {head_m:,.1f} m e acompanhar o dia, por isso a bomba {element} é feita sob medida. Acrescente bombas que consigam.</translation>
    </message>
    <message>
      <source>The tank at {element} holds only {volume_m3:.1f} m³. For so little, a pressure vessel may serve better. Or merge its segment (segments.merge).</source>
      <translation>O reservatório em {element} contém apenas {volume_m3:.1f} m³. Para tão pouco, um tanque hidropneumático pode servir melhor. Ou una o seu setor (segments.merge).</translation>
    </message>
    <message>
      <source>The tank at {element} hardly rises and falls, so its water is not changed in {limit:g} days, and may go stale. Lower the level at which the pumps start.</source>
      <translation>O nível do reservatório em {element} quase não sobe nem desce, por isso a sua água não se renova em {limit:g} dias, e pode estagnar. Baixe o nível em que as bombas ligam.</translation>
    </message>
    <message>
      <source>This tank does not pay: a design without one costs {extra:,.0f} a year less.</source>
      <translation>Este reservatório não compensa: uma solução sem ele custa {extra:,.0f} a menos por ano.</translation>
    </message>
    <message>
      <source>Segment {element} cannot be simulated alone, so it is left as it was. Merge it with the segment that feeds it (segments.merge), to have it designed there.</source>
      <translation>O setor {element} não pode ser simulado sozinho, por isso fica como estava. Una-o ao setor que o abastece (segments.merge) para que seja projetado ali.</translation>
    </message>
    <message>
      <source>Segment {element}: its cheapest design does not hold in the whole network, so the next that does was taken.</source>
      <translation>Setor {element}: o seu projeto mais barato não se sustenta na rede inteira, por isso foi tomado o seguinte que se sustenta.</translation>
    </message>
    <message>
      <source>Segment {element}: no {count} sites were found that can share its storage, so it has fewer.</source>
      <translation>Setor {element}: não foram encontrados {count} locais que possam dividir a sua reservação, por isso ele tem menos.</translation>
    </message>
    <message>
      <source>Segment {element}: {count} tanks cost {extra:,.0f} a year more than one.</source>
      <translation>Setor {element}: {count} reservatórios custam {extra:,.0f} por ano a mais que um.</translation>
    </message>
    <message>
      <source>The network has no pump, and its source is too low to serve it. Add a pump after the source, or in the dock press 'Place the source and pump'.</source>
      <translation>A rede não tem bomba, e a sua fonte é baixa demais para abastecê-la. Adicione uma bomba após a fonte, ou pressione “Posicionar fonte e bomba” no painel.</translation>
    </message>
    <message>
      <source>Demand is the same all day, so a tank has nothing to balance. Give the junctions a daily pattern.</source>
      <translation>O consumo é igual durante todo o dia, por isso um reservatório não tem nada a regularizar. Atribua um padrão diário aos nós.</translation>
    </message>
    <message>
      <source>Segment {element} gets no new tank, as every site is ruled out by {found}. Open some land to it, or raise land.reach_m with a terrain model.</source>
      <translation>O setor {element} não recebe reservatório novo, pois todos os locais são descartados por {found}. Libere algum terreno, ou aumente land.reach_m com um modelo do terreno.</translation>
    </message>
    <message>
      <source>The setting {element} is ignored, as {other} is not given.</source>
      <translation>O parâmetro {element} é ignorado, pois {other} não foi informado.</translation>
    </message>
    <message>
      <source>{name} ({element}) or the network has no coordinate system, so they were taken to share one. If they do not, set network.crs or give the file its own.</source>
      <translation>{name} ({element}) ou a rede não tem sistema de coordenadas, por isso supôs-se que usam o mesmo. Se não for assim, indique network.crs ou dê ao arquivo o seu.</translation>
    </message>
    <message>
      <source>The network has no coordinate system that fits it. To judge by its pipes, one unit of its map is {unit_m:.4g} m, and connecting mains were measured so. Set {element} to be sure.</source>
      <translation>A rede não tem um sistema de coordenadas adequado. A julgar pelos seus tubos, uma unidade do seu mapa vale {unit_m:.4g} m, e as adutoras de ligação foram medidas assim. Defina {element} para ter certeza.</translation>
    </message>
    <message>
      <source>No polygon of {element} is near the network. Check that it is the right layer, and that both have the right coordinate system.</source>
      <translation>Nenhum polígono de {element} está perto da rede. Verifique se é a camada certa, e se ambas têm o sistema de coordenadas correto.</translation>
    </message>
    <message>
      <source>The layer of {element} has no features.</source>
      <translation>A camada de {element} não tem feições.</translation>
    </message>
    <message>
      <source>{count:,} {count:feature|features} of {element} {count:has|have} no geometry to speak of, and {count:was|were} passed over: {found}.</source>
      <translation>{count:,} {count:feição|feições} de {element} não {count:tem|têm} geometria utilizável, e {count:foi ignorada|foram ignoradas}: {found}.</translation>
    </message>
    <message>
      <source>{count:,} {count:polygon|polygons} of {element} {count:is|are} not valid, and all that {count:its outline encloses|their outlines enclose} was used: {found}.</source>
      <translation>{count:,} {count:polígono|polígonos} de {element} não {count:é válido|são válidos}, e foi usado tudo o que {count:o seu contorno encerra|os seus contornos encerram}: {found}.</translation>
    </message>
    <message>
      <source>The field {field} of {element} was taken as the price of a square metre. Check this guess. land.price_field confirms or corrects it.</source>
      <translation>O campo {field} de {element} foi interpretado como o preço do metro quadrado. Verifique esta dedução. land.price_field a confirma ou corrige.</translation>
    </message>
    <message>
      <source>{count:,} {count:parcel|parcels} of {element} {count:has|have} no price, and {count:is|are} priced like land in no parcel: {found}.</source>
      <translation>{count:,} {count:lote|lotes} de {element} não {count:tem|têm} preço, e {count:é avaliado|são avaliados} como terreno fora de qualquer lote: {found}.</translation>
    </message>
    <message>
      <source>Parcels of {element} with different prices overlap, such as {found}. The highest price was used.</source>
      <translation>Há lotes de {element} com preços diferentes que se sobrepõem, como {found}. Foi usado o preço mais alto.</translation>
    </message>
    <message>
      <source>The raster of land prices {element} has values below zero. They were taken as no data, so land.price_per_m2 holds there.</source>
      <translation>O raster de preços do terreno {element} tem valores negativos. Foram tratados como sem dados, por isso ali vale land.price_per_m2.</translation>
    </message>
    <message>
      <source>The raster of land prices {element} has no data at any junction. Check that it covers the network, and that both have the right coordinate system.</source>
      <translation>O raster de preços do terreno {element} não tem dados em nenhum nó. Verifique se ele cobre a rede, e se ambos têm o sistema de coordenadas correto.</translation>
    </message>
    <message>
      <source>{element} is named like a terrain model but cannot be read as one, so no place away from the junctions was tried. Choose one in land.dem.</source>
      <translation>{element} tem nome de modelo do terreno mas não pode ser lido como tal, por isso nenhum lugar fora dos nós foi testado. Escolha um em land.dem.</translation>
    </message>
    <message>
      <source>The terrain model {element} has no data at {count:,} of {total:,} junctions ({found}). They are still tried as sites, but other places are tried only where it has data.</source>
      <translation>O modelo do terreno {element} não tem dados em {count:,} de {total:,} nós ({found}). Eles ainda são testados como locais, mas outros lugares só onde há dados.</translation>
    </message>
    <message>
      <source>{element} does not hold at the {count:,} {count:junction|junctions} where the terrain model has no data. Check the ground there before you choose one.</source>
      <translation>{element} não vale em {count:,} {count:nó|nós} onde o modelo do terreno não tem dados. Verifique o terreno ali antes de escolher um.</translation>
    </message>
    <message>
      <source>The terrain model {element} differs from the junctions' elevations by {difference_m:+,.1f} m on the median, so towers away from the junctions are out by as much. Check its datum, and its unit (build.height_unit).</source>
      <translation>O modelo do terreno {element} difere das cotas dos nós em {difference_m:+,.1f} m na mediana, por isso as torres fora dos nós têm esse erro. Verifique o seu datum e a sua unidade (build.height_unit).</translation>
    </message>
    <message>
      <source>{element} is too fine for a network of this size, so places were tried {cell_m:.0f} m apart. Lower land.reach_m for a finer surface.</source>
      <translation>{element} é fino demais para uma rede deste tamanho, por isso os lugares foram testados a cada {cell_m:.0f} m. Reduza land.reach_m para uma superfície mais fina.</translation>
    </message>
    <message>
      <source>Layer {layer}, feature {element} is {distance_m:,.0f} m from the nearest junction. Check its coordinates, and the layer's coordinate system.</source>
      <translation>Camada {layer}, feição {element}: está a {distance_m:,.0f} m do nó mais próximo. Verifique as suas coordenadas e o sistema de coordenadas da camada.</translation>
    </message>
    <message>
      <source>Layer {layer}: the id '{element}' is already that of a node or another site, so this one is now {name}.</source>
      <translation>Camada {layer}: o id '{element}' já é o de um nó ou de outro local, por isso este passa a ser {name}.</translation>
    </message>
    <message>
      <source>Layer {layer}, feature {element} was not tried. No junction in reach can serve it, and no tank was tried at the nearest one. Raise land.reach_m, or check segments.exclude and tank.sites.</source>
      <translation>Camada {layer}, feição {element}: não foi testada. Nenhum nó ao alcance pode atendê-la, e nenhum reservatório foi testado no mais próximo. Aumente land.reach_m, ou verifique segments.exclude e tank.sites.</translation>
    </message>
    <message>
      <source>Tank {element} starts the design day at {value:.2f} m in place of {before:.2f} m, nearer to where it ends the day.</source>
      <translation>O reservatório {element} começa o dia de projeto a {value:.2f} m em vez de {before:.2f} m, mais perto de onde o termina.</translation>
    </message>
    <message>
      <source>The tank at {element} needs a two-way altitude valve on its riser, which shuts at a level of {level_m:.2f} m. It is in the model, and not in the price.</source>
      <translation>O reservatório em {element} precisa de uma válvula de altitude de duplo sentido no seu tubo de subida, que fecha no nível de {level_m:.2f} m. Ela está no modelo, mas não no preço.</translation>
    </message>
    <message>
      <source>Segment {element}: pumping in cheap hours does not pay for the larger pump and tank, so its flow is steady.</source>
      <translation>Setor {element}: bombear nas horas baratas não paga a bomba e o reservatório maiores, por isso a sua vazão é constante.</translation>
    </message>
    <message>
      <source>Segment {element}: a new tank cannot take the place of the existing ones, as not all of its water comes through pumps or mains that can be held steady.</source>
      <translation>Setor {element}: um reservatório novo não pode substituir os existentes, pois nem toda a sua água chega por bombas ou adutoras que possam ser mantidas constantes.</translation>
    </message>
    <message>
      <source>Segment {element} has wells, written as negative demands. They keep their flows, and their energy is not priced.</source>
      <translation>O setor {element} tem poços, escritos como demandas negativas. Eles mantêm as suas vazões, e a sua energia não é orçada.</translation>
    </message>
    <message>
      <source>Segment {element}: build nothing. It costs {tae:,.0f} {currency} a year.</source>
      <translation>Setor {element}: não construa nada. Ele custa {tae:,.0f} {currency} por ano.</translation>
    </message>
    <message>
      <source>Segment {element}: build no tank, and only resize {count} {count:pipe|pipes}. It then costs {tae:,.0f} {currency} a year, against {before:,.0f}.</source>
      <translation>Setor {element}: não construa reservatório, e apenas redimensione {count} {count:tubo|tubos}. Ele passa a custar {tae:,.0f} {currency} por ano, contra {before:,.0f}.</translation>
    </message>
    <message>
      <source>Segment {element}: build no tank, and size the pumps and pipes to suit. It then costs {tae:,.0f} {currency} a year, against {before:,.0f}.</source>
      <translation>Setor {element}: não construa reservatório, e ajuste bombas e tubos. Ele passa a custar {tae:,.0f} {currency} por ano, contra {before:,.0f}.</translation>
    </message>
    <message>
      <source>Segment {element}: build a tank at {site}. It then costs {tae:,.0f} {currency} a year, against {before:,.0f}.</source>
      <translation>Setor {element}: construa um reservatório em {site}. Ele passa a custar {tae:,.0f} {currency} por ano, contra {before:,.0f}.</translation>
    </message>
    <message>
      <source>Segment {element}: keep its tanks, and fill them at a steady rate. It then costs {tae:,.0f} {currency} a year, against {before:,.0f}.</source>
      <translation>Setor {element}: mantenha os seus reservatórios, e encha-os com vazão constante. Ele passa a custar {tae:,.0f} {currency} por ano, contra {before:,.0f}.</translation>
    </message>
    <message>
      <source>Segment {element}: enlarge tank {tanks}. It then costs {tae:,.0f} {currency} a year, against {before:,.0f}.</source>
      <translation>Setor {element}: amplie o reservatório {tanks}. Ele passa a custar {tae:,.0f} {currency} por ano, contra {before:,.0f}.</translation>
    </message>
    <message>
      <source>Segment {element}: add a tank at {site}. It then costs {tae:,.0f} {currency} a year, against {before:,.0f}.</source>
      <translation>Setor {element}: acrescente um reservatório em {site}. Ele passa a custar {tae:,.0f} {currency} por ano, contra {before:,.0f}.</translation>
    </message>
    <message>
      <source>Segment {element}: build a tank at {site} in place of {tanks:tank|tanks} {tanks}. It then costs {tae:,.0f} {currency} a year, against {before:,.0f}.</source>
      <translation>Setor {element}: construa um reservatório em {site} no lugar {tanks:do reservatório|dos reservatórios} {tanks}. Ele passa a custar {tae:,.0f} {currency} por ano, contra {before:,.0f}.</translation>
    </message>
    <message>
      <source>Segment {element}: the tank pays while energy costs more than {price:.3f} {currency} a kWh. The study has {now:.3f}.</source>
      <translation>Setor {element}: o reservatório compensa enquanto a energia custar mais de {price:.3f} {currency} por kWh. O estudo tem {now:.3f}.</translation>
    </message>
    <message>
      <source>Segment {element}: the tank pays while energy costs less than {price:.3f} {currency} a kWh. The study has {now:.3f}.</source>
      <translation>Setor {element}: o reservatório compensa enquanto a energia custar menos de {price:.3f} {currency} por kWh. O estudo tem {now:.3f}.</translation>
    </message>
    <message>
      <source>Segment {element}: the tank pays while energy costs from {price:.3f} to {most:.3f} {currency} a kWh. The study has {now:.3f}.</source>
      <translation>Setor {element}: o reservatório compensa enquanto a energia custar de {price:.3f} a {most:.3f} {currency} por kWh. O estudo tem {now:.3f}.</translation>
    </message>
    <message>
      <source>Segment {element}: the tank pays at any energy price.</source>
      <translation>Setor {element}: o reservatório compensa a qualquer preço da energia.</translation>
    </message>
    <message>
      <source>Segment {element}: a new tank pays at no energy price.</source>
      <translation>Setor {element}: um reservatório novo não compensa a nenhum preço da energia.</translation>
    </message>
    <message>
      <source>It is not fed by the pump, so a tank here would never fill.</source>
      <translation>Este nó não é alimentado pela bomba, por isso um reservatório aqui nunca encheria.</translation>
    </message>
    <message>
      <source>A valve, pump or closed pipe keeps a tank here from filling and draining.</source>
      <translation>Uma válvula, uma bomba ou um tubo fechado impede que um reservatório aqui encha e esvazie.</translation>
    </message>
    <message>
      <source>The flows do not settle with a tank here.</source>
      <translation>As vazões não convergem com um reservatório aqui.</translation>
    </message>
    <message>
      <source>Demand is steady and no emergency storage is asked for, so a tank would hold nothing.</source>
      <translation>O consumo é constante e não foi pedida reserva de emergência, por isso um reservatório não armazenaria nada.</translation>
    </message>
    <message>
      <source>The search ended before this junction was tried.</source>
      <translation>A busca terminou antes de este nó ser testado.</translation>
    </message>
    <message>
      <source>EPANET crashed or hung with a tank here.</source>
      <translation>O EPANET falhou ou travou com um reservatório aqui.</translation>
    </message>
    <message>
      <source>The ground is above the level at which a tank here would fill.</source>
      <translation>O terreno está acima do nível em que um reservatório aqui encheria.</translation>
    </message>
    <message>
      <source>A tank fails at the sites near it that were designed.</source>
      <translation>Um reservatório falha nos locais próximos que foram projetados.</translation>
    </message>
    <message>
      <source>So many cheaper sites miss a limit in the full model that this one was not tried there.</source>
      <translation>Tantos locais mais baratos descumprem um limite no modelo completo que este não foi testado nele.</translation>
    </message>
    <message>
      <source>Its segment is left alone, or draws no water.</source>
      <translation>O seu setor fica sem alteração, ou não consome água.</translation>
    </message>
    <message>
      <source>Build a tank at junction {element}. The network then costs {tae:,.0f} {currency} a year, against {before:,.0f} as it is.</source>
      <translation>Construa um reservatório no nó {element}. A rede passa a custar {tae:,.0f} {currency} por ano, contra {before:,.0f} como está.</translation>
    </message>
    <message>
      <source>A tank does not pay. With no tank, and the pump and pipes sized to suit, the network costs {tae:,.0f} {currency} a year, against {before:,.0f} as it is.</source>
      <translation>Um reservatório não compensa. Sem reservatório, e com a bomba e os tubos bem dimensionados, a rede custa {tae:,.0f} {currency} por ano, contra {before:,.0f} como está.</translation>
    </message>
    <message>
      <source>A tank does not pay, and nor does a new pump. Keep the network as it is, at {tae:,.0f} {currency} a year.</source>
      <translation>Um reservatório não compensa, nem uma bomba nova. Mantenha a rede como está, a {tae:,.0f} {currency} por ano.</translation>
    </message>
    <message>
      <source>No site for a tank was found that meets the limits. With no tank, and the pump and pipes sized to suit, the network costs {tae:,.0f} {currency} a year, against {before:,.0f} as it is.</source>
      <translation>Não foi encontrado um local para o reservatório que cumpra os limites. Sem reservatório, e com a bomba e os tubos bem dimensionados, a rede custa {tae:,.0f} {currency} por ano, contra {before:,.0f} como está.</translation>
    </message>
    <message>
      <source>No site for a tank was found that meets the limits. Keep the network as it is, at {tae:,.0f} {currency} a year.</source>
      <translation>Não foi encontrado um local para o reservatório que cumpra os limites. Mantenha a rede como está, a {tae:,.0f} {currency} por ano.</translation>
    </message>
    <message>
      <source>The best tank, at {site}, would add {extra:,.0f} {currency} a year. It would take storage from {storage_h_before:.1f} to {storage_h:.1f} h, the lowest pressure from {min_pressure_m_before:.1f} m to {min_pressure_m:.1f} m, and energy from {kwh_per_day_before:,.0f} to {kwh_per_day:,.0f} kWh a day.</source>
      <translation>O melhor reservatório, em {site}, acrescentaria {extra:,.0f} {currency} por ano. Levaria a reservação de {storage_h_before:.1f} para {storage_h:.1f} h, a pressão mínima de {min_pressure_m_before:.1f} m para {min_pressure_m:.1f} m, e a energia de {kwh_per_day_before:,.0f} para {kwh_per_day:,.0f} kWh por dia.</translation>
    </message>
    <message>
      <source>It would take the place of {tanks:tank|tanks} {tanks}, which tank.existing must allow.</source>
      <translation>Ele tomaria o lugar {tanks:do reservatório|dos reservatórios} {tanks}, o que tank.existing deve permitir.</translation>
    </message>
    <message>
      <source>No new tank was found that meets the limits. The nearest is at {site}.</source>
      <translation>Não se achou reservatório novo que cumpra os limites. O que mais se aproxima fica em {site}.</translation>
    </message>
    <message>
      <source>No site was found at which a new tank would work.</source>
      <translation>Não se encontrou nenhum local em que um reservatório novo funcione.</translation>
    </message>
    <message>
      <source>Site {site} is typical.</source>
      <translation>O local {site} é representativo.</translation>
    </message>
    <message>
      <source>The time ran out before a new tank had passed: raise search.seconds.</source>
      <translation>O tempo acabou antes que um reservatório novo passasse na comprovação: aumente search.seconds.</translation>
    </message>
    <message>
      <source>Change {count} of {total} {total:segment|segments}, with {pipes} {pipes:pipe|pipes} in new sizes, {pumps} new {pumps:pump|pumps} and {tanks} new or enlarged {tanks:tank|tanks}. The network then costs {tae:,.0f} {currency} a year, against {before:,.0f} as it is.</source>
      <translation>Altere {count} de {total} {total:setor|setores}, com {pipes} {pipes:tubo|tubos} com novos diâmetros, {pumps} {pumps:bomba nova|bombas novas} e {tanks} {tanks:reservatório novo ou ampliado|reservatórios novos ou ampliados}. A rede passa a custar {tae:,.0f} {currency} por ano, contra {before:,.0f} como está.</translation>
    </message>
    <message>
      <source>Places on the terrain were tried {cell_m:.0f} m apart, to keep the run short. Set {element} for a finer surface.</source>
      <translation>Os lugares do terreno foram testados a cada {cell_m:.0f} m, para encurtar o cálculo. Defina {element} para uma superfície mais fina.</translation>
    </message>
    <message>
      <source>It is on land where no tank may stand (land.excluded).</source>
      <translation>Está em terreno onde não pode haver reservatório (land.excluded).</translation>
    </message>
    <message>
      <source>It is outside the land where a tank may stand (land.allowed).</source>
      <translation>Está fora do terreno onde pode haver reservatório (land.allowed).</translation>
    </message>
    <message>
      <source>The ground slopes by {value:.1%}. The limit is {limit:.1%}.</source>
      <translation>A declividade do terreno é de {value:.1%}. O limite é {limit:.1%}.</translation>
    </message>
    <message>
      <source>It has no coordinates, so whether a tank may stand there is not known.</source>
      <translation>Não tem coordenadas, por isso não se sabe se ali pode haver reservatório.</translation>
    </message>
    <message>
      <source>No pipe is left to size. Choose some in pipes.sized or pipes.parallel, or leave fewer as they are (pipes.fixed).</source>
      <translation>Não resta nenhum tubo a dimensionar. Escolha alguns em pipes.sized ou pipes.parallel, ou deixe menos sem mudar (pipes.fixed).</translation>
    </message>
    <message>
      <source>Pipe {element} is in two groups of pipes.groups. Merge them, or take it out of one.</source>
      <translation>O tubo {element} está em dois grupos de pipes.groups. Junte-os, ou retire-o de um.</translation>
    </message>
    <message>
      <source>Pipe {element} is in pipes.groups, but neither it nor a parallel is being sized. Take it out of its group, or size it.</source>
      <translation>O tubo {element} está em pipes.groups, mas nem ele nem um paralelo é dimensionado. Retire-o do grupo, ou dimensione-o.</translation>
    </message>
    <message>
      <source>The most resilience that was found is {value:.3f}. The study asks for {limit:g}.</source>
      <translation>A maior resiliência encontrada é {value:.3f}. O estudo pede {limit:g}.</translation>
    </message>
    <message>
      <source>{count:,} {count:pipe has|pipes have} no real size ({found}). The network as it is was run with {count:that|those} at the largest size, or left out where {count:it|they} may be.</source>
      <translation>{count:,} {count:tubo|tubos} não {count:tem|têm} um diâmetro real ({found}). A rede atual foi calculada com {count:ele|eles} no maior diâmetro, ou {count:dispensado|dispensados} onde possível.</translation>
    </message>
    <message>
      <source>The network as it is meets the limits for {extra:,.0f} {currency} a year less, with sizes that the catalogue does not have. Add them to it.</source>
      <translation>A rede atual cumpre os limites por {extra:,.0f} {currency} a menos por ano, com diâmetros que o catálogo não tem. Acrescente-os.</translation>
    </message>
    <message>
      <source>No sizes from the catalogue were found that meet the limits as well as the network's own. Search for longer, or size fewer pipes.</source>
      <translation>Não foram encontrados diâmetros do catálogo que cumpram os limites tão bem quanto os da rede. Busque por mais tempo, ou dimensione menos tubos.</translation>
    </message>
    <message>
      <source>{count:,} {count:pipe keeps its|pipes keep their} size ({found}). With other sizes, tanks and pumps would work at other times, and serve worse on some days.</source>
      <translation>{count:,} {count:tubo mantém|tubos mantêm} o seu diâmetro ({found}). Com outros, os reservatórios e as bombas trabalhariam noutras horas, e atenderiam pior em alguns dias.</translation>
    </message>
    <message>
      <source>The search tried {count:,} designs. A longer one may yet meet the limits: raise search.evaluations, or size fewer pipes.</source>
      <translation>A busca testou {count:,} projetos. Uma mais longa ainda pode cumprir os limites: aumente search.evaluations, ou dimensione menos tubos.</translation>
    </message>
    <message>
      <source>The search could do little more than improve one design, which takes {count:,} evaluations here. Raise search.evaluations.</source>
      <translation>A busca pouco mais pôde fazer do que melhorar um projeto, o que aqui exige {count:,} avaliações. Aumente search.evaluations.</translation>
    </message>
    <message>
      <source>No dearer design was found with more resilience, so there is only one.</source>
      <translation>Não foi encontrado um projeto mais caro com mais resiliência, então há só um.</translation>
    </message>
    <message>
      <source>Lay {count:,} {count:pipe|pipes} in {count:a new size|new sizes}. The network then costs {tae:,.0f} {currency} a year, against {before:,.0f} as it is.</source>
      <translation>Assente {count:,} {count:tubo|tubos} com {count:um novo diâmetro|novos diâmetros}. A rede custa então {tae:,.0f} {currency} por ano, contra {before:,.0f} como está.</translation>
    </message>
    <message>
      <source>Lay {count:,} {count:pipe|pipes}. The network then costs {tae:,.0f} {currency} a year.</source>
      <translation>Assente {count:,} {count:tubo|tubos}. A rede custa então {tae:,.0f} {currency} por ano.</translation>
    </message>
    <message>
      <source>Even the largest pipes miss {count:,} {count:limit|limits}, at {found}. Add larger sizes, size more pipes or ease the limits. Or set limits.accept_existing, to accept what is missed now.</source>
      <translation>Mesmo os maiores tubos descumprem {count:,} {count:limite|limites}, em {found}. Acrescente diâmetros maiores, dimensione mais tubos ou relaxe os limites. Ou ative limits.accept_existing, para aceitar o que já é descumprido.</translation>
    </message>
    <message>
      <source>Pipes only</source>
      <translation>Só tubos</translation>
    </message>
    <message>
      <source>New pump, no tank</source>
      <translation>Bomba nova, sem reservatório</translation>
    </message>
    <message>
      <source>With a tank</source>
      <translation>Com reservatório</translation>
    </message>
    <message>
      <source>New pump, same tanks</source>
      <translation>Bomba nova, mesmos reservatórios</translation>
    </message>
    <message>
      <source>Another tank</source>
      <translation>Outro reservatório</translation>
    </message>
    <message>
      <source>Replaced tank</source>
      <translation>Reservatório substituído</translation>
    </message>
    <message>
      <source>The design</source>
      <translation>O projeto</translation>
    </message>
    <message>
      <source>Set aside</source>
      <translation>Descartada</translation>
    </message>
    <message>
      <source>With a schedule</source>
      <translation>Com horário</translation>
    </message>
    <message>
      <source>New station</source>
      <translation>Estação nova</translation>
    </message>
    <message>
      <source>The plan</source>
      <translation>O plano</translation>
    </message>
    <message>
      <source>Unscheduled</source>
      <translation>Sem horário</translation>
    </message>
    <message>
      <source>Reading the network</source>
      <translation>Lendo a rede</translation>
    </message>
    <message>
      <source>Searching for a design</source>
      <translation>Procurando um projeto</translation>
    </message>
    <message>
      <source>Verifying the design</source>
      <translation>Verificando a solução</translation>
    </message>
    <message>
      <source>Proving the standard of service</source>
      <translation>Comprovando a norma de serviço</translation>
    </message>
    <message>
      <source>Following age and chlorine</source>
      <translation>Acompanhando idade e cloro</translation>
    </message>
    <message>
      <source>Writing the results</source>
      <translation>Gravando os resultados</translation>
    </message>
    <message>
      <source>Finding the segments</source>
      <translation>Procurando os setores</translation>
    </message>
    <message>
      <source>Trying other demands and failures</source>
      <translation>Testando outras demandas e falhas</translation>
    </message>
    <message>
      <source>Shutting each stretch</source>
      <translation>Fechando cada trecho</translation>
    </message>
    <message>
      <source>Proving the scenarios</source>
      <translation>Comprovando os cenários</translation>
    </message>
    <message>
      <source>Finding designs to start from</source>
      <translation>Buscando projetos de partida</translation>
    </message>
    <message>
      <source>Searching for a master plan</source>
      <translation>Buscando um plano diretor</translation>
    </message>
    <message>
      <source>Drawing a fire at each hydrant</source>
      <translation>Testando um incêndio em cada hidrante</translation>
    </message>
    <message>
      <source>Designing the station</source>
      <translation>Projetando a estação</translation>
    </message>
    <message>
      <source>Planning the pumping</source>
      <translation>Planejando o bombeamento</translation>
    </message>
    <message>
      <source>Improving the timetable</source>
      <translation>Melhorando o horário</translation>
    </message>
    <message>
      <source>Trading cost for freshness</source>
      <translation>Trocando custo por frescor</translation>
    </message>
    <message>
      <source>Setting the level triggers</source>
      <translation>Definindo os níveis de comando</translation>
    </message>
    <message>
      <source>Trying a tank at every junction</source>
      <translation>Testando um reservatório em cada nó</translation>
    </message>
    <message>
      <source>Joining the segments</source>
      <translation>Unindo os setores</translation>
    </message>
    <message>
      <source>Sizing the pipes</source>
      <translation>Dimensionando os tubos</translation>
    </message>
    <message>
      <source>Trading cost for spare pressure</source>
      <translation>Comparando custo e folga de pressão</translation>
    </message>
    <message>
      <source>Refining the pipes</source>
      <translation>Otimizando os tubos</translation>
    </message>
    <message>
      <source>Layer {layer}: {field} is empty</source>
      <translation>Camada {layer}: {field} está vazio</translation>
    </message>
    <message>
      <source>Layer {layer}: {field} cannot be used</source>
      <translation>Camada {layer}: {field} não pode ser usado</translation>
    </message>
    <message>
      <source>Layer {layer}: {field} can be read in two ways</source>
      <translation>Camada {layer}: {field} admite duas leituras</translation>
    </message>
    <message>
      <source>Layer {layer}: {field} names what is not there</source>
      <translation>Camada {layer}: {field} cita algo que não existe</translation>
    </message>
    <message>
      <source>Layer {layer}: wrong kind of geometry</source>
      <translation>Camada {layer}: tipo de geometria errado</translation>
    </message>
    <message>
      <source>Ids that are used twice</source>
      <translation>Ids repetidos</translation>
    </message>
    <message>
      <source>Ids that EPANET cannot hold</source>
      <translation>Ids que o EPANET não aceita</translation>
    </message>
    <message>
      <source>Ends that are on no node</source>
      <translation>Pontas que não estão em um nó</translation>
    </message>
    <message>
      <source>Ends that are on two nodes</source>
      <translation>Pontas que estão em dois nós</translation>
    </message>
    <message>
      <source>Lines that end where they start</source>
      <translation>Linhas que terminam onde começam</translation>
    </message>
    <message>
      <source>Ends drawn far from the node that they name</source>
      <translation>Pontas desenhadas longe do nó que citam</translation>
    </message>
    <message>
      <source>Lines that were left out</source>
      <translation>Linhas que ficaram de fora</translation>
    </message>
    <message>
      <source>Points that are not on one pipe</source>
      <translation>Pontos que não estão em um só tubo</translation>
    </message>
    <message>
      <source>Parts that water cannot reach</source>
      <translation>Partes aonde a água não chega</translation>
    </message>
    <message>
      <source>Parts that were left out</source>
      <translation>Partes que ficaram de fora</translation>
    </message>
    <message>
      <source>Pipes that lie on another</source>
      <translation>Tubos sobrepostos</translation>
    </message>
    <message>
      <source>Dead ends close to another pipe</source>
      <translation>Pontas secas perto de outro tubo</translation>
    </message>
    <message>
      <source>Pipes that cross and are not joined</source>
      <translation>Tubos que se cruzam sem se ligar</translation>
    </message>
    <message>
      <source>Gaps that were closed</source>
      <translation>Vãos que foram fechados</translation>
    </message>
    <message>
      <source>Pipes that were split</source>
      <translation>Tubos que foram divididos</translation>
    </message>
    <message>
      <source>Junctions off the terrain model</source>
      <translation>Nós fora do modelo do terreno</translation>
    </message>
    <message>
      <source>Values that were assumed</source>
      <translation>Valores adotados</translation>
    </message>
    <message>
      <source>Too much pressure</source>
      <translation>Pressão excessiva</translation>
    </message>
    <message>
      <source>Junctions without water</source>
      <translation>Nós sem água</translation>
    </message>
    <message>
      <source>Pressure that swings too much</source>
      <translation>Pressão que oscila demais</translation>
    </message>
    <message>
      <source>Pipes that lose too much head</source>
      <translation>Tubos com perda de carga excessiva</translation>
    </message>
    <message>
      <source>Pipes that run too fast</source>
      <translation>Tubos com velocidade excessiva</translation>
    </message>
    <message>
      <source>Too little pressure in a fire</source>
      <translation>Pressão insuficiente em um incêndio</translation>
    </message>
    <message>
      <source>Water that is too old</source>
      <translation>Água velha demais</translation>
    </message>
    <message>
      <source>Too little chlorine</source>
      <translation>Cloro insuficiente</translation>
    </message>
    <message>
      <source>Tanks that fall too low</source>
      <translation>Reservatórios que baixam demais</translation>
    </message>
    <message>
      <source>Understand the network</source>
      <translation>Entender a rede</translation>
    </message>
    <message>
      <source>Find its weak points</source>
      <translation>Encontrar os pontos fracos</translation>
    </message>
    <message>
      <source>Try an idea</source>
      <translation>Testar uma ideia</translation>
    </message>
    <message>
      <source>Find the best design</source>
      <translation>Encontrar o melhor projeto</translation>
    </message>
    <message>
      <source>added</source>
      <translation>adicionado</translation>
    </message>
    <message>
      <source>level from terrain</source>
      <translation>cota do terreno</translation>
    </message>
    <message>
      <source>level from Z</source>
      <translation>cota do Z</translation>
    </message>
    <message>
      <source>level interpolated</source>
      <translation>cota interpolada</translation>
    </message>
    <message>
      <source>level assumed</source>
      <translation>cota adotada</translation>
    </message>
    <message>
      <source>diameter assumed</source>
      <translation>diâmetro adotado</translation>
    </message>
    <message>
      <source>roughness by material</source>
      <translation>rugosidade pelo material</translation>
    </message>
    <message>
      <source>roughness assumed</source>
      <translation>rugosidade adotada</translation>
    </message>
    <message>
      <source>demand by customers</source>
      <translation>consumo pelos consumidores</translation>
    </message>
    <message>
      <source>demand by population</source>
      <translation>consumo pela população</translation>
    </message>
    <message>
      <source>demand by length</source>
      <translation>consumo pela extensão</translation>
    </message>
    <message>
      <source>losses by length</source>
      <translation>perdas pela extensão</translation>
    </message>
    <message>
      <source>duty assumed</source>
      <translation>ponto de funcionamento adotado</translation>
    </message>
    <message>
      <source>First node</source>
      <translation>Nó inicial</translation>
    </message>
    <message>
      <source>Second node</source>
      <translation>Nó final</translation>
    </message>
    <message>
      <source>Elevation</source>
      <translation>Cota</translation>
    </message>
    <message>
      <source>Pattern</source>
      <translation>Padrão</translation>
    </message>
    <message>
      <source>Category</source>
      <translation>Categoria</translation>
    </message>
    <message>
      <source>Emitter</source>
      <translation>Emissor</translation>
    </message>
    <message>
      <source>Water level</source>
      <translation>Nível da água</translation>
    </message>
    <message>
      <source>Depth at the start</source>
      <translation>Altura de água inicial</translation>
    </message>
    <message>
      <source>Depth when empty</source>
      <translation>Altura de água mínima</translation>
    </message>
    <message>
      <source>Depth when full</source>
      <translation>Altura de água máxima</translation>
    </message>
    <message>
      <source>Volume when empty</source>
      <translation>Volume mínimo</translation>
    </message>
    <message>
      <source>Volume curve</source>
      <translation>Curva de volume</translation>
    </message>
    <message>
      <source>Overflows</source>
      <translation>Pode extravasar</translation>
    </message>
    <message>
      <source>Minor loss</source>
      <translation>Perda localizada</translation>
    </message>
    <message>
      <source>Status</source>
      <translation>Estado</translation>
    </message>
    <message>
      <source>Year laid</source>
      <translation>Ano de instalação</translation>
    </message>
    <message>
      <source>Age in years</source>
      <translation>Idade em anos</translation>
    </message>
    <message>
      <source>Check valve</source>
      <translation>Válvula de retenção</translation>
    </message>
    <message>
      <source>Curve</source>
      <translation>Curva</translation>
    </message>
    <message>
      <source>Duty flow</source>
      <translation>Vazão de projeto</translation>
    </message>
    <message>
      <source>Duty head</source>
      <translation>Altura manométrica</translation>
    </message>
    <message>
      <source>Power</source>
      <translation>Potência</translation>
    </message>
    <message>
      <source>Efficiency curve</source>
      <translation>Curva de rendimento</translation>
    </message>
    <message>
      <source>Price pattern</source>
      <translation>Padrão de preço</translation>
    </message>
    <message>
      <source>Rated by</source>
      <translation>Definida por</translation>
    </message>
    <message>
      <source>Pipe that it feeds</source>
      <translation>Tubo que alimenta</translation>
    </message>
    <message>
      <source>Is open</source>
      <translation>Está aberta</translation>
    </message>
    <message>
      <source>Valve setting</source>
      <translation>Ajuste da válvula</translation>
    </message>
    <message>
      <source>Step</source>
      <translation>Passo</translation>
    </message>
    <message>
      <source>Text</source>
      <translation>Texto</translation>
    </message>
    <message>
      <source>Comment</source>
      <translation>Comentário</translation>
    </message>
    <message>
      <source>Leak area</source>
      <translation>Área de vazamento</translation>
    </message>
    <message>
      <source>Leak expansion</source>
      <translation>Expansão do vazamento</translation>
    </message>
    <message>
      <source>A town's homes</source>
      <translation>Residências de cidade</translation>
    </message>
    <message>
      <source>A village's homes</source>
      <translation>Residências de povoado</translation>
    </message>
    <message>
      <source>Shops and workplaces</source>
      <translation>Comércio e locais de trabalho</translation>
    </message>
    <message>
      <source>The same all day</source>
      <translation>Igual o dia todo</translation>
    </message>
    <message>
      <source>This is inherited: the network came with it, and it is no worse than it was.</source>
      <translation>É herdado: a rede já o tinha, e não está pior do que antes.</translation>
    </message>
    <message>
      <source>start</source>
      <translation>início</translation>
    </message>
    <message>
      <source>end</source>
      <translation>fim</translation>
    </message>
    <message>
      <source>point</source>
      <translation>um único ponto</translation>
    </message>
    <message>
      <source>unbroken line</source>
      <translation>uma única linha contínua</translation>
    </message>
    <message>
      <source>shorter</source>
      <translation>mais curto</translation>
    </message>
    <message>
      <source>pipes</source>
      <translation>tubos</translation>
    </message>
    <message>
      <source>valves</source>
      <translation>válvulas</translation>
    </message>
    <message>
      <source>tanks</source>
      <translation>reservatórios</translation>
    </message>
    <message>
      <source>pumps</source>
      <translation>bombas</translation>
    </message>
    <message>
      <source>energy</source>
      <translation>energia</translation>
    </message>
    <message>
      <source>a whole hour</source>
      <translation>uma hora inteira</translation>
    </message>
    <message>
      <source>it is not text</source>
      <translation>não é texto</translation>
    </message>
    <message>
      <source>there is no room for it</source>
      <translation>não há espaço</translation>
    </message>
    <message>
      <source>the results need that name</source>
      <translation>os resultados precisam desse nome</translation>
    </message>
    <message>
      <source>it is nested too deeply</source>
      <translation>está aninhado demais</translation>
    </message>
    <message>
      <source>a number of a size that a real network could have</source>
      <translation>um número de um tamanho que uma rede real possa ter</translation>
    </message>
    <message>
      <source>the id of a junction</source>
      <translation>o id de um nó</translation>
    </message>
    <message>
      <source>the id of a pump</source>
      <translation>o identificador de uma bomba</translation>
    </message>
    <message>
      <source>the id of a tank</source>
      <translation>o identificador de um reservatório</translation>
    </message>
    <message>
      <source>hours such as 17-19</source>
      <translation>horas como 17-19</translation>
    </message>
    <message>
      <source>junctions</source>
      <translation>nós</translation>
    </message>
    <message>
      <source>network</source>
      <translation>rede</translation>
    </message>
    <message>
      <source>study</source>
      <translation>estudo</translation>
    </message>
    <message>
      <source>it is a folder</source>
      <translation>é uma pasta</translation>
    </message>
    <message>
      <source>patterns</source>
      <translation>padrões</translation>
    </message>
    <message>
      <source>curves</source>
      <translation>curvas</translation>
    </message>
    <message>
      <source>controls</source>
      <translation>controles</translation>
    </message>
    <message>
      <source>options</source>
      <translation>opções</translation>
    </message>
    <message>
      <source>emitters</source>
      <translation>emissores</translation>
    </message>
    <message>
      <source>times</source>
      <translation>tempos</translation>
    </message>
    <message>
      <source>shut-off valves</source>
      <translation>válvulas de bloqueio</translation>
    </message>
    <message>
      <source>a number</source>
      <translation>um número</translation>
    </message>
    <message>
      <source>a number above zero</source>
      <translation>um número maior que zero</translation>
    </message>
    <message>
      <source>a number, zero or more</source>
      <translation>um número maior ou igual a zero</translation>
    </message>
    <message>
      <source>a whole number above zero</source>
      <translation>um número inteiro maior que zero</translation>
    </message>
    <message>
      <source>a control that starts with LINK, or a rule that starts with RULE</source>
      <translation>um controle que comece com LINK ou uma regra que comece com RULE</translation>
    </message>
    <message>
      <source>the run halts as unbalanced</source>
      <translation>o cálculo é interrompido por falta de convergência</translation>
    </message>
    <message>
      <source>syntax error</source>
      <translation>erro de sintaxe</translation>
    </message>
    <message>
      <source>a tank or a control opens and closes without end</source>
      <translation>um reservatório ou um controle abre e fecha sem parar</translation>
    </message>
    <message>
      <source>it was stopped</source>
      <translation>foi parada</translation>
    </message>
    <message>
      <source>its results would not fit in memory</source>
      <translation>os seus resultados não caberiam na memória</translation>
    </message>
  </context>
</TS>
