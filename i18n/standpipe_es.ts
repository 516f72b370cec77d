<?xml version='1.0' encoding='utf-8'?>
<TS version="2.1" language="es" sourcelanguage="en">
  <context>
    <name>Standpipe</name>
    <message>
      <source>Open Standpipe</source>
      <translation>Abrir Standpipe</translation>
    </message>
    <message>
      <source>Set up the engine…</source>
      <translation>Instalar el motor…</translation>
    </message>
    <message>
      <source>day {number}</source>
      <translation>día {number}</translation>
    </message>
    <message>
      <source>These become unsaved edits in your layers. You can undo them until you save.</source>
      <translation>Estos cambios quedarán sin guardar en sus capas. Puede deshacerlos mientras no los guarde.</translation>
    </message>
    <message>
      <source>Apply to my layers</source>
      <translation>Aplicar a mis capas</translation>
    </message>
    <message>
      <source>Apply</source>
      <translation>Aplicar</translation>
    </message>
    <message>
      <source>Compare with another run</source>
      <translation>Comparar con otro cálculo</translation>
    </message>
    <message>
      <source>This run</source>
      <translation>Este cálculo</translation>
    </message>
    <message>
      <source>The other</source>
      <translation>El otro</translation>
    </message>
    <message>
      <source>Site</source>
      <translation>Sitio</translation>
    </message>
    <message>
      <source>Pipes resized</source>
      <translation>Tub. cambiadas</translation>
    </message>
    <message>
      <source>Tower, m</source>
      <translation>Torre, m</translation>
    </message>
    <message>
      <source>This run priced nothing, so there is nothing to report.</source>
      <translation>Este cálculo no incluye costos, así que no hay nada que informar.</translation>
    </message>
    <message>
      <source>Pipes that differ, shown on the map: {count}.</source>
      <translation>Tuberías que difieren, mostradas en el mapa: {count}.</translation>
    </message>
    <message>
      <source>Pipes that may be changed</source>
      <translation>Tuberías que pueden cambiar</translation>
    </message>
    <message>
      <source>Junctions that may get a tank</source>
      <translation>Nudos que pueden recibir un depósito</translation>
    </message>
    <message>
      <source>Tanks that may be enlarged</source>
      <translation>Depósitos que pueden ampliarse</translation>
    </message>
    <message>
      <source>Pumps that may get more beside them</source>
      <translation>Bombas que pueden recibir otras al lado</translation>
    </message>
    <message>
      <source>A fire</source>
      <translation>Un incendio</translation>
    </message>
    <message>
      <source>A peak of demand</source>
      <translation>Una punta de demanda</translation>
    </message>
    <message>
      <source>Select features on the map, and press Add.</source>
      <translation>Seleccione objetos en el mapa y pulse Añadir.</translation>
    </message>
    <message>
      <source>Add</source>
      <translation>Añadir</translation>
    </message>
    <message>
      <source>Edit…</source>
      <translation>Editar…</translation>
    </message>
    <message>
      <source>Remove</source>
      <translation>Quitar</translation>
    </message>
    <message>
      <source>Decisions and fires</source>
      <translation>Decisiones e incendios</translation>
    </message>
    <message>
      <source>With no decision, all pipes, a new tank and more pumps are tried.</source>
      <translation>Sin decisiones, se prueban todas las tuberías, un depósito nuevo y más bombas.</translation>
    </message>
    <message>
      <source>All other settings</source>
      <translation>Otros ajustes</translation>
    </message>
    <message>
      <source>Open</source>
      <translation>Abrir</translation>
    </message>
    <message>
      <source>Make the PDF</source>
      <translation>Crear PDF</translation>
    </message>
    <message>
      <source>Web page</source>
      <translation>Página web</translation>
    </message>
    <message>
      <source>One file with a live map, for people without QGIS</source>
      <translation>Un archivo con un mapa interactivo, para quien no tiene QGIS</translation>
    </message>
    <message>
      <source>Workbook</source>
      <translation>Libro Excel</translation>
    </message>
    <message>
      <source>Open every table in a spreadsheet</source>
      <translation>Abrir todas las tablas en una hoja de cálculo</translation>
    </message>
    <message>
      <source>Undo the applied design</source>
      <translation>Deshacer el diseño aplicado</translation>
    </message>
    <message>
      <source>Edit the report's layout</source>
      <translation>Editar la composición del informe</translation>
    </message>
    <message>
      <source>Letter paper, not A4</source>
      <translation>Papel carta, no A4</translation>
    </message>
    <message>
      <source>The design is in your layers, as unsaved edits.</source>
      <translation>El diseño está en sus capas, como cambios sin guardar.</translation>
    </message>
    <message>
      <source>No program here opens {path}.</source>
      <translation>Ningún programa de este equipo abre {path}.</translation>
    </message>
    <message>
      <source>Undo</source>
      <translation>Deshacer</translation>
    </message>
    <message>
      <source>The edits were undone.</source>
      <translation>Se deshicieron los cambios.</translation>
    </message>
    <message>
      <source>The layers have changed since. Use Undo on each layer.</source>
      <translation>Las capas han cambiado desde entonces. Use Deshacer en cada capa.</translation>
    </message>
    <message>
      <source>The report is ready: {path}</source>
      <translation>El informe está listo: {path}</translation>
    </message>
    <message>
      <source>different</source>
      <translation>distinto</translation>
    </message>
    <message>
      <source>Hillside town</source>
      <translation>Ciudad en ladera</translation>
    </message>
    <message>
      <source>Example town</source>
      <translation>Pueblo de ejemplo</translation>
    </message>
    <message>
      <source>Import an EPANET file…</source>
      <translation>Importar archivo de EPANET…</translation>
    </message>
    <message>
      <source>Model</source>
      <translation>Modelo</translation>
    </message>
    <message>
      <source>Blank: {default}</source>
      <translation>En blanco: {default}</translation>
    </message>
    <message>
      <source>Check where each value is read from, and its unit. You can choose a field, or type an expression or a constant. What is blank is measured, sampled or assumed where that can be done, and listed with the results.</source>
      <translation>Compruebe de dónde se lee cada valor y su unidad. Puede elegir un campo o escribir una expresión o una constante. Lo que quede en blanco se mide, se muestrea o se supone cuando es posible, y se indica con los resultados.</translation>
    </message>
    <message>
      <source>Confirm</source>
      <translation>Confirmar</translation>
    </message>
    <message>
      <source>Read from</source>
      <translation>Leer de</translation>
    </message>
    <message>
      <source>Unit</source>
      <translation>Unidad</translation>
    </message>
    <message>
      <source>First values</source>
      <translation>Primeros valores</translation>
    </message>
    <message>
      <source>Only where</source>
      <translation>Solo donde</translation>
    </message>
    <message>
      <source>Fields and units…</source>
      <translation>Campos y unidades…</translation>
    </message>
    <message>
      <source>An expression on this page fails. Correct or clear it.</source>
      <translation>Una expresión de esta página falla. Corríjala o bórrela.</translation>
    </message>
    <message>
      <source>Open the example town</source>
      <translation>Abrir el pueblo de ejemplo</translation>
    </message>
    <message>
      <source>Open the hillside town, with five stations</source>
      <translation>Abrir la ciudad en ladera, con cinco bombeos</translation>
    </message>
    <message>
      <source>Open the example of pipes alone</source>
      <translation>Abrir el ejemplo de solo tuberías</translation>
    </message>
    <message>
      <source>Place the source and pump</source>
      <translation>Colocar fuente y bomba</translation>
    </message>
    <message>
      <source>Save as model layers</source>
      <translation>Guardar como capas de modelo</translation>
    </message>
    <message>
      <source>Start from something else</source>
      <translation>Empezar de otra forma</translation>
    </message>
    <message>
      <source>Building the model</source>
      <translation>Construyendo el modelo</translation>
    </message>
    <message>
      <source>No network was found. Choose its layers below, or start from one of these.</source>
      <translation>No se encontró ninguna red. Elija sus capas abajo o empiece con una de estas opciones.</translation>
    </message>
    <message>
      <source>Patterns and other tables</source>
      <translation>Patrones y otras tablas</translation>
    </message>
    <message>
      <source>Found a network of {junctions:,} {junctions:junction|junctions} and {pipes:,} {pipes:pipe|pipes}.</source>
      <translation>Se encontró una red de {junctions:,} {junctions:nudo|nudos} y {pipes:,} {pipes:tubería|tuberías}.</translation>
    </message>
    <message>
      <source>Found {pipes:,} {pipes:pipe|pipes}. Junctions will be made where they end and meet.</source>
      <translation>Se {pipes:encontró|encontraron} {pipes:,} {pipes:tubería|tuberías}. Se crearán nudos en sus extremos y uniones.</translation>
    </message>
    <message>
      <source>The fields are a guess: check them under Fields and units.</source>
      <translation>Los campos se han deducido: compruébelos en Campos y unidades.</translation>
    </message>
    <message>
      <source>There is no source yet: place one on the map.</source>
      <translation>Aún no hay fuente: coloque una en el mapa.</translation>
    </message>
    <message>
      <source>Create empty network layers…</source>
      <translation>Crear capas de red vacías…</translation>
    </message>
    <message>
      <source>These are layers of {tool}.</source>
      <translation>Estas capas son de {tool}.</translation>
    </message>
    <message>
      <source>Use my own values</source>
      <translation>Usar mis valores</translation>
    </message>
    <message>
      <source>You can paste from a spreadsheet.</source>
      <translation>Puede pegar desde una hoja de cálculo.</translation>
    </message>
    <message>
      <source>Read a CSV or xlsx file…</source>
      <translation>Leer archivo CSV o xlsx…</translation>
    </message>
    <message>
      <source>Add a size</source>
      <translation>Añadir diámetro</translation>
    </message>
    <message>
      <source>'{text}' does not fit row {row}, so nothing was changed.</source>
      <translation>'{text}' no es válido en la fila {row}, así que no se cambió nada.</translation>
    </message>
    <message>
      <source>Problems</source>
      <translation>Problemas</translation>
    </message>
    <message>
      <source>Show it on the map</source>
      <translation>Mostrarlo en el mapa</translation>
    </message>
    <message>
      <source>Show all</source>
      <translation>Ver todos</translation>
    </message>
    <message>
      <source>Show them all on the map</source>
      <translation>Mostrarlos todos en el mapa</translation>
    </message>
    <message>
      <source>Previous</source>
      <translation>Anterior</translation>
    </message>
    <message>
      <source>Next</source>
      <translation>Siguiente</translation>
    </message>
    <message>
      <source>Notes ({count:,})</source>
      <translation>Notas ({count:,})</translation>
    </message>
    <message>
      <source>Missed before too, and no worse ({count:,})</source>
      <translation>Ya se incumplía, sin empeorar ({count:,})</translation>
    </message>
    <message>
      <source>There is nothing to mend.</source>
      <translation>No hay nada que corregir.</translation>
    </message>
    <message>
      <source>Filled in from the network's own study: {settings}.</source>
      <translation>Completado con el estudio propio de la red: {settings}.</translation>
    </message>
    <message>
      <source>A design must stand busy and quiet weeks, a failed pump and a fire.</source>
      <translation>Un diseño debe soportar semanas de mucho y de poco consumo, una bomba averiada y un incendio.</translation>
    </message>
    <message>
      <source>A design must stand busy and quiet weeks, and a failed pump.</source>
      <translation>Un diseño debe soportar semanas de mucho y de poco consumo, y una bomba averiada.</translation>
    </message>
    <message>
      <source>For study only: a design may fail on any other day, or in a fire.</source>
      <translation>Solo para estudio: un diseño puede fallar cualquier otro día, o en un incendio.</translation>
    </message>
    <message>
      <source>Built or planned</source>
      <translation>Construida o proyectada</translation>
    </message>
    <message>
      <source>Go on</source>
      <translation>Continuar</translation>
    </message>
    <message>
      <source>Yes</source>
      <translation>Sí</translation>
    </message>
    <message>
      <source>No, it is a plan</source>
      <translation>No, es un proyecto</translation>
    </message>
    <message>
      <source>Ask it of</source>
      <translation>Preguntar sobre</translation>
    </message>
    <message>
      <source>Is this network built already?</source>
      <translation>¿Esta red ya está construida?</translation>
    </message>
    <message>
      <source>Try only the junctions selected on the map</source>
      <translation>Probar solo los nudos seleccionados en el mapa</translation>
    </message>
    <message>
      <source>Price only what is added or replaced.</source>
      <translation>Valorar solo lo que se añade o sustituye.</translation>
    </message>
    <message>
      <source>Price everything. Pipes may shrink.</source>
      <translation>Valorar todo. Los diámetros pueden reducirse.</translation>
    </message>
    <message>
      <source>The network as it is</source>
      <translation>La red tal como está</translation>
    </message>
    <message>
      <source>Your changes to the segments hold: {edits}.</source>
      <translation>Se mantienen sus cambios en los sectores: {edits}.</translation>
    </message>
    <message>
      <source>Set “{setting}” to {value}.</source>
      <translation>Poner «{setting}» en {value}.</translation>
    </message>
    <message>
      <source>Check which fields are read, and how.</source>
      <translation>Compruebe qué campos se leen, y cómo.</translation>
    </message>
    <message>
      <source>Switch on “{setting}”.</source>
      <translation>Activar «{setting}».</translation>
    </message>
    <message>
      <source>Switch off “{setting}”.</source>
      <translation>Desactivar «{setting}».</translation>
    </message>
    <message>
      <source>Settings…</source>
      <translation>Ajustes…</translation>
    </message>
    <message>
      <source>Do it, and run</source>
      <translation>Hacerlo y calcular</translation>
    </message>
    <message>
      <source>Done: {change}</source>
      <translation>Hecho: {change}</translation>
    </message>
    <message>
      <source>Leave out layer {layer}.</source>
      <translation>Dejar fuera la capa {layer}.</translation>
    </message>
    <message>
      <source>Segment: the area that one station feeds</source>
      <translation>Sector: la zona que abastece una estación</translation>
    </message>
    <message>
      <source>Rename the run…</source>
      <translation>Renombrar el cálculo…</translation>
    </message>
    <message>
      <source>Open its folder</source>
      <translation>Abrir su carpeta</translation>
    </message>
    <message>
      <source>Remove it from the project</source>
      <translation>Quitarlo del proyecto</translation>
    </message>
    <message>
      <source>More</source>
      <translation>Más</translation>
    </message>
    <message>
      <source>There are no results yet. Press Run.</source>
      <translation>Aún no hay resultados. Pulse Calcular.</translation>
    </message>
    <message>
      <source>{count} more {count:point|points} to know: see Problems.</source>
      <translation>{count} {count:cosa|cosas} más que saber: vea Problemas.</translation>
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
      <translation>Toda la red</translation>
    </message>
    <message>
      <source>Name</source>
      <translation>Nombre</translation>
    </message>
    <message>
      <source>Problems ({count})</source>
      <translation>Problemas ({count})</translation>
    </message>
    <message>
      <source>The last search was cut off. With the same network and settings, it can go on.</source>
      <translation>La última búsqueda se interrumpió. Con la misma red y los mismos ajustes, puede continuar.</translation>
    </message>
    <message>
      <source>Go on from there</source>
      <translation>Continuar desde ahí</translation>
    </message>
    <message>
      <source>Start afresh</source>
      <translation>Empezar de nuevo</translation>
    </message>
    <message>
      <source>Cancel</source>
      <translation>Cancelar</translation>
    </message>
    <message>
      <source>Best so far: {amount} a year</source>
      <translation>Mejor hasta ahora: {amount} al año</translation>
    </message>
    <message>
      <source>Stop and keep the best</source>
      <translation>Parar y guardar el mejor</translation>
    </message>
    <message>
      <source>Starting the engine</source>
      <translation>Iniciando el motor</translation>
    </message>
    <message>
      <source>About {amount} a year, if it passes the proof</source>
      <translation>Unos {amount} al año, si supera la comprobación</translation>
    </message>
    <message>
      <source>Nothing is running.</source>
      <translation>No hay ningún cálculo en curso.</translation>
    </message>
    <message>
      <source>Choose a change. Your layers stay as they are.</source>
      <translation>Elija un cambio. Sus capas no se modifican.</translation>
    </message>
    <message>
      <source>Scenario</source>
      <translation>Escenario</translation>
    </message>
    <message>
      <source>Place a tank</source>
      <translation>Poner un depósito</translation>
    </message>
    <message>
      <source>Draw a main</source>
      <translation>Trazar una tubería</translation>
    </message>
    <message>
      <source>Resize a pipe</source>
      <translation>Cambiar un diámetro</translation>
    </message>
    <message>
      <source>Shut a pipe</source>
      <translation>Cerrar una tubería</translation>
    </message>
    <message>
      <source>Add an estate</source>
      <translation>Añadir viviendas</translation>
    </message>
    <message>
      <source>Grow the demand</source>
      <translation>Aumentar la demanda</translation>
    </message>
    <message>
      <source>Find the optimiser's answer</source>
      <translation>Respuesta del optimizador</translation>
    </message>
    <message>
      <source>Full results</source>
      <translation>Resultados</translation>
    </message>
    <message>
      <source>Change</source>
      <translation>Cambio</translation>
    </message>
    <message>
      <source>Choose a network first.</source>
      <translation>Elija primero una red.</translation>
    </message>
    <message>
      <source>Rename the scenario</source>
      <translation>Renombrar el escenario</translation>
    </message>
    <message>
      <source>No scenario yet</source>
      <translation>Aún no hay escenarios</translation>
    </message>
    <message>
      <source>Add a scenario</source>
      <translation>Añadir un escenario</translation>
    </message>
    <message>
      <source>Duplicate the scenario</source>
      <translation>Duplicar el escenario</translation>
    </message>
    <message>
      <source>Remove the scenario</source>
      <translation>Quitar el escenario</translation>
    </message>
    <message>
      <source>A tank of {volume}, on a tower of {tower}</source>
      <translation>Un depósito de {volume}, sobre una torre de {tower}</translation>
    </message>
    <message>
      <source>A main joins it to the nearest junction, if it does not stand at one.</source>
      <translation>Una conducción lo une al nudo más cercano, si no está en uno.</translation>
    </message>
    <message>
      <source>Try it</source>
      <translation>Probarlo</translation>
    </message>
    <message>
      <source>Demand grows by {percent:g} %</source>
      <translation>La demanda crece un {percent:g} %</translation>
    </message>
    <message>
      <source>An estate of {homes:,} {homes:home|homes}</source>
      <translation>Una urbanización de {homes:,} {homes:vivienda|viviendas}</translation>
    </message>
    <message>
      <source>Demand falls by {percent:g} %</source>
      <translation>La demanda baja un {percent:g} %</translation>
    </message>
    <message>
      <source>A pipe</source>
      <translation>Una tubería</translation>
    </message>
    <message>
      <source>Give its homes, or its mean flow if you know that.</source>
      <translation>Indique sus viviendas, o su caudal medio si lo conoce.</translation>
    </message>
    <message>
      <source>Growth</source>
      <translation>Crecimiento</translation>
    </message>
    <message>
      <source>It is priced as a new pipe. The sizes are those of the pipe catalogue.</source>
      <translation>Se valora como tubería nueva. Los diámetros son los del catálogo de tuberías.</translation>
    </message>
    <message>
      <source>{pipe} becomes {diameter}</source>
      <translation>{pipe} pasa a {diameter}</translation>
    </message>
    <message>
      <source>A main of {diameter}</source>
      <translation>Una conducción de {diameter}</translation>
    </message>
    <message>
      <source>A tank of {volume}</source>
      <translation>Un depósito de {volume}</translation>
    </message>
    <message>
      <source>An estate that draws {flow}</source>
      <translation>Una urbanización que consume {flow}</translation>
    </message>
    <message>
      <source>Every customer of today draws this much more.</source>
      <translation>Cada abonado actual consume esto de más.</translation>
    </message>
    <message>
      <source>Pipe {name}</source>
      <translation>Tubería {name}</translation>
    </message>
    <message>
      <source>{pipe} is shut</source>
      <translation>{pipe} está cerrada</translation>
    </message>
    <message>
      <source>The map shows the change in pressure. The proof follows…</source>
      <translation>El mapa muestra el cambio de presión. Sigue la comprobación…</translation>
    </message>
    <message>
      <source>Running…</source>
      <translation>Calculando…</translation>
    </message>
    <message>
      <source>It is tried when the run that is under way ends.</source>
      <translation>Se probará cuando termine el cálculo en curso.</translation>
    </message>
    <message>
      <source>Click where the tank stands.</source>
      <translation>Haga clic donde va el depósito.</translation>
    </message>
    <message>
      <source>Click along the main, from a junction. Right-click to end it.</source>
      <translation>Haga clic a lo largo de la conducción, desde un nudo. Clic derecho para terminar.</translation>
    </message>
    <message>
      <source>Click the pipe to resize.</source>
      <translation>Haga clic en la tubería que cambia de diámetro.</translation>
    </message>
    <message>
      <source>Click the pipe to shut.</source>
      <translation>Haga clic en la tubería que se cierra.</translation>
    </message>
    <message>
      <source>Click one point, or the estate's corners. Then right-click.</source>
      <translation>Haga clic en un punto, o en las esquinas de la urbanización. Luego, clic derecho.</translation>
    </message>
    <message>
      <source>No pipe is there. Click nearer to one.</source>
      <translation>Ahí no hay ninguna tubería. Haga clic más cerca de una.</translation>
    </message>
    <message>
      <source>A main needs two points. Click another, or press Escape.</source>
      <translation>Una conducción necesita dos puntos. Haga clic en otro, o pulse Esc.</translation>
    </message>
    <message>
      <source>The main joins nothing. End it at a junction, or press Escape.</source>
      <translation>La conducción no se une a nada. Termínela en un nudo, o pulse Esc.</translation>
    </message>
    <message>
      <source>An area needs three corners, and sides that do not cross. Escape starts again.</source>
      <translation>Un área necesita tres esquinas, y lados que no se crucen. Esc vuelve a empezar.</translation>
    </message>
    <message>
      <source>Click each pipe that crosses the line of the cut, with Shift held down. Then press Split again.</source>
      <translation>Con Mayús pulsada, haga clic en cada tubería que cruza la línea de corte. Luego pulse Dividir otra vez.</translation>
    </message>
    <message>
      <source>Merge upstream</source>
      <translation>Unir aguas arriba</translation>
    </message>
    <message>
      <source>Join it to the segment that feeds it most.</source>
      <translation>Unirlo al sector que más lo abastece.</translation>
    </message>
    <message>
      <source>Leave alone</source>
      <translation>No tocar</translation>
    </message>
    <message>
      <source>A design will change nothing in it.</source>
      <translation>Un diseño no cambiará nada en él.</translation>
    </message>
    <message>
      <source>Split at the selected pipes</source>
      <translation>Dividir en las tuberías seleccionadas</translation>
    </message>
    <message>
      <source>Site tanks in these segments…</source>
      <translation>Ubicar depósitos en estos sectores…</translation>
    </message>
    <message>
      <source>Take what is selected on the map</source>
      <translation>Tomar lo seleccionado en el mapa</translation>
    </message>
    <message>
      <source>default</source>
      <translation>por defecto</translation>
    </message>
    <message>
      <source>From the network's own study</source>
      <translation>Del estudio propio de la red</translation>
    </message>
    <message>
      <source>Select them on the map first.</source>
      <translation>Selecciónelos primero en el mapa.</translation>
    </message>
    <message>
      <source>yes</source>
      <translation>sí</translation>
    </message>
    <message>
      <source>no</source>
      <translation>no</translation>
    </message>
    <message>
      <source>It must be {allowed}, with ; between.</source>
      <translation>Debe ser {allowed}, separados por ;.</translation>
    </message>
    <message>
      <source>Default: {value}</source>
      <translation>Por defecto: {value}</translation>
    </message>
    <message>
      <source>Hour</source>
      <translation>Hora</translation>
    </message>
    <message>
      <source>Pipe sizes and prices</source>
      <translation>Diámetros y precios</translation>
    </message>
    <message>
      <source>Start from a usual shape…</source>
      <translation>Partir de un patrón típico…</translation>
    </message>
    <message>
      <source>Energy price by hour</source>
      <translation>Precio horario de la energía</translation>
    </message>
    <message>
      <source>Demand through the day</source>
      <translation>Demanda a lo largo del día</translation>
    </message>
    <message>
      <source>Land</source>
      <translation>Suelo</translation>
    </message>
    <message>
      <source>Search the settings</source>
      <translation>Buscar en los ajustes</translation>
    </message>
    <message>
      <source>Export the study…</source>
      <translation>Exportar el estudio…</translation>
    </message>
    <message>
      <source>Main settings</source>
      <translation>Ajustes principales</translation>
    </message>
    <message>
      <source>Saved. On the command line, give it with --config.</source>
      <translation>Guardado. En la línea de comandos, indíquelo con --config.</translation>
    </message>
    <message>
      <source>Hydrants</source>
      <translation>Hidrantes</translation>
    </message>
    <message>
      <source>No setting of this question matches.</source>
      <translation>Ningún ajuste de esta pregunta coincide.</translation>
    </message>
    <message>
      <source>Diameter, mm</source>
      <translation>Diámetro, mm</translation>
    </message>
    <message>
      <source>Price per m</source>
      <translation>Precio por m</translation>
    </message>
    <message>
      <source>Roughness</source>
      <translation>Rugosidad</translation>
    </message>
    <message>
      <source>Material</source>
      <translation>Material</translation>
    </message>
    <message>
      <source>Price per kWh</source>
      <translation>Precio por kWh</translation>
    </message>
    <message>
      <source>Multiplier</source>
      <translation>Multiplicador</translation>
    </message>
    <message>
      <source>Only other questions use: {names}.</source>
      <translation>Solo otras preguntas usan: {names}.</translation>
    </message>
    <message>
      <source>sized for the peak hour</source>
      <translation>según la hora punta</translation>
    </message>
    <message>
      <source>They go into two new layers. Leave what you do not know at its default.</source>
      <translation>Se añaden en dos capas nuevas. Deje el valor por defecto en lo que no sepa.</translation>
    </message>
    <message>
      <source>Add them</source>
      <translation>Añadirlas</translation>
    </message>
    <message>
      <source>Give the pump both a flow and a head, or neither.</source>
      <translation>Indique el caudal y la altura de la bomba, o ninguno de los dos.</translation>
    </message>
    <message>
      <source>Click on the map where the water comes from.</source>
      <translation>Haga clic en el punto del mapa de donde viene el agua.</translation>
    </message>
    <message>
      <source>Now click where the pump feeds the network.</source>
      <translation>Ahora haga clic donde la bomba alimenta la red.</translation>
    </message>
    <message>
      <source>Water level at the source</source>
      <translation>Nivel del agua en la fuente</translation>
    </message>
    <message>
      <source>that of the ground</source>
      <translation>el del terreno</translation>
    </message>
    <message>
      <source>The pump's duty flow</source>
      <translation>Caudal de diseño de la bomba</translation>
    </message>
    <message>
      <source>The pump's duty head</source>
      <translation>Altura de diseño de la bomba</translation>
    </message>
    <message>
      <source>Nothing to feed is there. Click nearer a junction or a pipe.</source>
      <translation>Ahí no hay nada que alimentar. Haga clic más cerca de un nudo o una tubería.</translation>
    </message>
    <message>
      <source>Which coordinate system is this file in? Without one, everything works, but the network will not line up with other maps.</source>
      <translation>¿En qué sistema de coordenadas está este archivo? Sin él todo funciona, pero la red no coincidirá con otros mapas.</translation>
    </message>
    <message>
      <source>No building</source>
      <translation>No edificable</translation>
    </message>
    <message>
      <source>Parcels</source>
      <translation>Parcelas</translation>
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
      <translation>No lo sé</translation>
    </message>
    <message>
      <source>Import</source>
      <translation>Importar</translation>
    </message>
    <message>
      <source>Network</source>
      <translation>Red</translation>
    </message>
    <message>
      <source>Question</source>
      <translation>Pregunta</translation>
    </message>
    <message>
      <source>Settings</source>
      <translation>Ajustes</translation>
    </message>
    <message>
      <source>Progress</source>
      <translation>Progreso</translation>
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
      <translation>No hay nudos seleccionados. Seleccione alguno o desmarque esa opción en la pestaña Pregunta.</translation>
    </message>
    <message>
      <source>A run is under way. Stop it, or wait for it to end.</source>
      <translation>Hay un cálculo en curso. Deténgalo o espere a que termine.</translation>
    </message>
    <message>
      <source>Done.</source>
      <translation>Listo.</translation>
    </message>
    <message>
      <source>The run was stopped. Any result is in {folder}.</source>
      <translation>Se detuvo el cálculo. Si hay resultados, están en {folder}.</translation>
    </message>
    <message>
      <source>Stopped before there was a result.</source>
      <translation>Se detuvo antes de obtener un resultado.</translation>
    </message>
    <message>
      <source>The run could not start. Mend these, then run again.</source>
      <translation>El cálculo no pudo empezar. Corrija esto y vuelva a calcular.</translation>
    </message>
    <message>
      <source>The engine stopped without an answer, and earlier results are untouched. If this happens again, set the engine up anew from the Standpipe menu. Its last words: {words}</source>
      <translation>El motor se detuvo sin dar respuesta; los resultados anteriores siguen intactos. Si vuelve a ocurrir, reinstale el motor desde el menú Standpipe. Su último mensaje: {words}</translation>
    </message>
    <message>
      <source>none</source>
      <translation>ninguno</translation>
    </message>
    <message>
      <source>Looking for Python</source>
      <translation>Buscando Python</translation>
    </message>
    <message>
      <source>Creating the environment</source>
      <translation>Creando el entorno</translation>
    </message>
    <message>
      <source>Running a test solve</source>
      <translation>Ejecutando un cálculo de prueba</translation>
    </message>
    <message>
      <source>The engine is already being set up. Wait for that to end.</source>
      <translation>El motor ya se está instalando. Espere a que termine.</translation>
    </message>
    <message>
      <source>Install Python 3.13, from python.org or your system's packages, and try again.</source>
      <translation>Instale Python 3.13, de python.org o de los paquetes de su sistema, y vuelva a intentarlo.</translation>
    </message>
    <message>
      <source>The set-up was cancelled.</source>
      <translation>Se canceló la instalación.</translation>
    </message>
    <message>
      <source>The test solve failed in {python}. It must be Python 3.11 to 3.14, with the packages listed in {requirements}.
{detail}</source>
      <translation>El cálculo de prueba falló en {python}. Debe ser Python 3.11 a 3.14, con los paquetes indicados en {requirements}.
{detail}</translation>
    </message>
    <message>
      <source>Install a C compiler, and press Install again: on a Mac, run {command}.</source>
      <translation>Instale un compilador de C y pulse Instalar de nuevo: en un Mac, ejecute {command}.</translation>
    </message>
    <message>
      <source>This Python has no pip, and none could be fetched. Install offline, with pip's wheel.</source>
      <translation>Este Python no tiene pip y no se pudo descargar. Instale sin conexión, con el archivo wheel de pip.</translation>
    </message>
    <message>
      <source>Add the wheel of {package} for this system and Python to the folder.</source>
      <translation>Añada a la carpeta el wheel de {package} para este sistema y este Python.</translation>
    </message>
    <message>
      <source>Install macOS 15 or later, as {package} is not built for this one.</source>
      <translation>Instale macOS 15 o posterior, pues {package} no está compilado para este.</translation>
    </message>
    <message>
      <source>Install Python 3.13 for x86-64, as {package} is not built for this one.</source>
      <translation>Instale Python 3.13 para x86-64, pues {package} no está compilado para este.</translation>
    </message>
    <message>
      <source>The set-up failed. Check the internet connection and the free disk space.</source>
      <translation>La instalación falló. Compruebe la conexión a internet y el espacio libre en disco.</translation>
    </message>
    <message>
      <source>Installing the packages</source>
      <translation>Instalando los paquetes</translation>
    </message>
    <message>
      <source>Downloading {package}</source>
      <translation>Descargando {package}</translation>
    </message>
    <message>
      <source>Set up the Standpipe engine</source>
      <translation>Instalar el motor de Standpipe</translation>
    </message>
    <message>
      <source>Install</source>
      <translation>Instalar</translation>
    </message>
    <message>
      <source>Other ways</source>
      <translation>Otras formas</translation>
    </message>
    <message>
      <source>Install offline, from a folder of wheels…</source>
      <translation>Instalar sin conexión, desde una carpeta de wheels…</translation>
    </message>
    <message>
      <source>Use my own Python…</source>
      <translation>Usar mi propio Python…</translation>
    </message>
    <message>
      <source>Remove the engine</source>
      <translation>Desinstalar el motor</translation>
    </message>
    <message>
      <source>Close</source>
      <translation>Cerrar</translation>
    </message>
    <message>
      <source>Choose the python program of your environment</source>
      <translation>Elija el ejecutable python de su entorno</translation>
    </message>
    <message>
      <source>Repair</source>
      <translation>Reparar</translation>
    </message>
    <message>
      <source>The engine is ready.</source>
      <translation>El motor está listo.</translation>
    </message>
    <message>
      <source>Folder of wheels, to install offline</source>
      <translation>Carpeta de wheels, para instalar sin conexión</translation>
    </message>
    <message>
      <source>The engine is ready: it passed a test solve.</source>
      <translation>El motor está listo: superó un cálculo de prueba.</translation>
    </message>
    <message>
      <source>Standpipe does its sums outside QGIS, in a Python environment of its own. Installing it needs the internet, a minute or two, and about 700 MB in {folder}.</source>
      <translation>Standpipe hace sus cálculos fuera de QGIS, en un entorno de Python propio. Para instalarlo se necesita internet, uno o dos minutos y unos 700 MB en {folder}.</translation>
    </message>
    <message>
      <source>The engine's Python is gone, as after an update of QGIS. Install it again.</source>
      <translation>El Python del motor ya no está, como tras actualizar QGIS. Instálelo de nuevo.</translation>
    </message>
    <message>
      <source>The engine is incomplete, or from another release. Install it again.</source>
      <translation>El motor está incompleto o es de otra versión. Vuelva a instalarlo.</translation>
    </message>
    <message>
      <source>The engine is not installed.</source>
      <translation>El motor no está instalado.</translation>
    </message>
    <message>
      <source>The engine was not set up.</source>
      <translation>No se instaló el motor.</translation>
    </message>
    <message>
      <source>Compared pipes</source>
      <translation>Tuberías comparadas</translation>
    </message>
    <message>
      <source>Compared tanks</source>
      <translation>Depósitos comparados</translation>
    </message>
    <message>
      <source>The same</source>
      <translation>Iguales</translation>
    </message>
    <message>
      <source>Larger in {run}</source>
      <translation>Mayores en {run}</translation>
    </message>
    <message>
      <source>{title} (so far)</source>
      <translation>{title} (hasta ahora)</translation>
    </message>
    <message>
      <source>Problems to mend</source>
      <translation>Problemas por corregir</translation>
    </message>
    <message>
      <source>{title} (indicative prices)</source>
      <translation>{title} (precios orientativos)</translation>
    </message>
    <message>
      <source>%1: speed %2, %3 L/s</source>
      <translation>%1: velocidad %2, %3 L/s</translation>
    </message>
    <message>
      <source>Cheaper than before</source>
      <translation>Más barato que antes</translation>
    </message>
    <message>
      <source>Dearer than before</source>
      <translation>Más caro que antes</translation>
    </message>
    <message>
      <source>Running</source>
      <translation>En marcha</translation>
    </message>
    <message>
      <source>Off</source>
      <translation>Parada</translation>
    </message>
    <message>
      <source>Pumped</source>
      <translation>Por bombeo</translation>
    </message>
    <message>
      <source>By gravity</source>
      <translation>Por gravedad</translation>
    </message>
    <message>
      <source>Of this segment</source>
      <translation>De este sector</translation>
    </message>
    <message>
      <source>Of other segments</source>
      <translation>De otros sectores</translation>
    </message>
    <message>
      <source>Left alone</source>
      <translation>Sin tocar</translation>
    </message>
    <message>
      <source>This segment</source>
      <translation>Este sector</translation>
    </message>
    <message>
      <source>No flow</source>
      <translation>Sin caudal</translation>
    </message>
    <message>
      <source>Enlarged or new</source>
      <translation>Ampliadas o nuevas</translation>
    </message>
    <message>
      <source>As it is</source>
      <translation>Red actual</translation>
    </message>
    <message>
      <source>Pumping station</source>
      <translation>Estación de bombeo</translation>
    </message>
    <message>
      <source>Gravity main</source>
      <translation>Conducción por gravedad</translation>
    </message>
    <message>
      <source>Bypass or return</source>
      <translation>Derivación o retorno</translation>
    </message>
    <message>
      <source>Chosen site</source>
      <translation>Sitio elegido</translation>
    </message>
    <message>
      <source>Best site, not chosen</source>
      <translation>Mejor sitio, no elegido</translation>
    </message>
    <message>
      <source>Best site so far</source>
      <translation>Mejor sitio hasta ahora</translation>
    </message>
    <message>
      <source>On the terrain</source>
      <translation>En el terreno</translation>
    </message>
    <message>
      <source>Your own site</source>
      <translation>Sitio propio</translation>
    </message>
    <message>
      <source>Estimated</source>
      <translation>Estimado</translation>
    </message>
    <message>
      <source>Cannot work</source>
      <translation>Inviable</translation>
    </message>
    <message>
      <source>%1, retired</source>
      <translation>%1, retirado</translation>
    </message>
    <message>
      <source>Retired tank or pump</source>
      <translation>Depósito o bomba retirados</translation>
    </message>
    <message>
      <source>Error or missed limit</source>
      <translation>Error o límite incumplido</translation>
    </message>
    <message>
      <source>Warning</source>
      <translation>Advertencia</translation>
    </message>
    <message>
      <source>Missed before too</source>
      <translation>Ya se incumplía</translation>
    </message>
    <message>
      <source>Repair or note</source>
      <translation>Corrección o nota</translation>
    </message>
    <message>
      <source>tower {tower_m:.1f} m</source>
      <translation>torre de {tower_m:.1f} m</translation>
    </message>
    <message>
      <source>Layer {layer} is filtered. Only the features that it shows are used.</source>
      <translation>La capa {layer} está filtrada. Solo se usan los objetos que muestra.</translation>
    </message>
    <message>
      <source>Layer {layer} has unsaved edits. They are used.</source>
      <translation>La capa {layer} tiene cambios sin guardar. Se tienen en cuenta.</translation>
    </message>
    <message>
      <source>The layer for {role} is no longer in the project, so none is used.</source>
      <translation>La capa de {role} ya no está en el proyecto, así que no se usa ninguna.</translation>
    </message>
    <message>
      <source>Not taken from the network's own study: {settings}. Set them if they apply.</source>
      <translation>No se tomó del estudio propio de la red: {settings}. Indíquelos si se aplican.</translation>
    </message>
    <message>
      <source>There is no layer for: {role}. Choose one under Network.</source>
      <translation>No hay capa para: {role}. Elija una en la pestaña Red.</translation>
    </message>
    <message>
      <source>The data of layer {layer} cannot be found. Repair its data source.</source>
      <translation>No se encuentran los datos de la capa {layer}. Repare su fuente de datos.</translation>
    </message>
    <message>
      <source>The layer for “{setting}” cannot be found. Choose another, or none, under Settings.</source>
      <translation>No se encuentra la capa de «{setting}». Elija otra, o ninguna, en Ajustes.</translation>
    </message>
    <message>
      <source>The study in {file} cannot be read. Correct it, or remove it.</source>
      <translation>No se puede leer el estudio de {file}. Corríjalo o elimínelo.</translation>
    </message>
    <message>
      <source>Add to the map</source>
      <translation>Añadir al mapa</translation>
    </message>
    <message>
      <source>Give the network as layers, or as an .inp file or GeoPackage. Pipes alone will do, with a source, a terrain model and customers. Fields and units are guessed, and the guess is in the log. Tables that you do not choose, such as patterns, are taken from beside the pipes. Your layers are never changed.</source>
      <translation>Indique la red como capas, o como archivo .inp o GeoPackage. Bastan las tuberías, con una fuente, un modelo del terreno y los abonados. Los campos y las unidades se deducen, y lo deducido figura en el registro. Las tablas que no elija, como los patrones, se toman del mismo lugar que las tuberías. Sus capas nunca se modifican.</translation>
    </message>
    <message>
      <source>A setting left blank takes its value from the study file, or from the study that the network carries, or else its default.</source>
      <translation>Un ajuste en blanco toma su valor del archivo de estudio, o del estudio que lleva la red, o si no el predeterminado.</translation>
    </message>
    <message>
      <source>The results in {folder} are in use as layers, and this run would replace them. Choose another folder, or remove those layers from the project.</source>
      <translation>Los resultados de {folder} están en uso como capas y este cálculo los reemplazaría. Elija otra carpeta o quite esas capas del proyecto.</translation>
    </message>
    <message>
      <source>Cancel stops the search and keeps the best design so far.</source>
      <translation>Cancelar detiene la búsqueda y conserva el mejor diseño hallado.</translation>
    </message>
    <message>
      <source>Study file</source>
      <translation>Archivo de estudio</translation>
    </message>
    <message>
      <source>Results folder</source>
      <translation>Carpeta de resultados</translation>
    </message>
    <message>
      <source>The answer</source>
      <translation>Respuesta</translation>
    </message>
    <message>
      <source>Meets every limit</source>
      <translation>Cumple los límites</translation>
    </message>
    <message>
      <source>The engine is not set up. Choose Plugins &gt; Standpipe &gt; Set up the engine.</source>
      <translation>El motor no está instalado. Elija Complementos &gt; Standpipe &gt; Instalar el motor.</translation>
    </message>
    <message>
      <source>The {layer} layer cannot be written to {path}: {error}</source>
      <translation>No se puede escribir la capa {layer} en {path}: {error}</translation>
    </message>
    <message>
      <source>Mapping of fields</source>
      <translation>Asignación de campos</translation>
    </message>
    <message>
      <source>As JSON, with the keys of a study file. Blank: the study file's, or a guess.</source>
      <translation>En JSON, con las claves de un archivo de estudio. En blanco: se usa la del archivo de estudio o se deduce.</translation>
    </message>
    <message>
      <source>Network file, instead of layers</source>
      <translation>Archivo de red, en lugar de capas</translation>
    </message>
    <message>
      <source>Choose the network's layers, or a network file.</source>
      <translation>Elija las capas de la red o un archivo de red.</translation>
    </message>
    <message>
      <source>The {table} table is taken from {file}.</source>
      <translation>La tabla {table} se toma de {file}.</translation>
    </message>
    <message>
      <source>Networks</source>
      <translation>Redes</translation>
    </message>
    <message>
      <source>The mapping of fields is not a JSON object: {error}</source>
      <translation>La asignación de campos no es un objeto JSON: {error}</translation>
    </message>
    <message>
      <source>Create empty network layers</source>
      <translation>Crear capas de red vacías</translation>
    </message>
    <message>
      <source>Creates a GeoPackage with Standpipe's layers and fields. Draw junctions and a reservoir, then pipes and a pump with snapping on. End nodes and lengths may stay blank: they are taken from the lines.</source>
      <translation>Crea un GeoPackage con las capas y los campos de Standpipe. Dibuje los nudos y un embalse, y después las tuberías y una bomba con el autoensamblado activado. Los nudos extremos y las longitudes pueden quedar en blanco: se toman de las líneas.</translation>
    </message>
    <message>
      <source>{path} exists already, and may hold a network. Choose a new name.</source>
      <translation>{path} ya existe y puede contener una red. Elija otro nombre.</translation>
    </message>
    <message>
      <source>New file</source>
      <translation>Archivo nuevo</translation>
    </message>
    <message>
      <source>Choose a coordinate system, so that pipes have a length.</source>
      <translation>Elija un sistema de coordenadas para que las tuberías tengan longitud.</translation>
    </message>
    <message>
      <source>Make a web page</source>
      <translation>Crear una página web</translation>
    </message>
    <message>
      <source>Makes one HTML file from the results of a run, for people without QGIS. It opens offline. Of your own layers it takes only shapes, and a few names of streets.</source>
      <translation>Crea un archivo HTML con los resultados de un cálculo, para quien no tiene QGIS. Se abre sin conexión. De sus capas solo toma las formas y algunos nombres de calles.</translation>
    </message>
    <message>
      <source>Print a report</source>
      <translation>Imprimir un informe</translation>
    </message>
    <message>
      <source>Makes a PDF from the results of a run. If the layout is kept in the project you can edit it, and later PDFs of that run, paper and title show your edits.</source>
      <translation>Crea un PDF con los resultados de un cálculo. Si conserva la composición en el proyecto, podrá editarla, y los siguientes PDF con el mismo cálculo, papel y título mostrarán sus cambios.</translation>
    </message>
    <message>
      <source>Water network study</source>
      <translation>Estudio de la red de agua</translation>
    </message>
    <message>
      <source>Pump schedule</source>
      <translation>Horario de bombeo</translation>
    </message>
    <message>
      <source>Title</source>
      <translation>Título</translation>
    </message>
    <message>
      <source>Use the layers that are showing</source>
      <translation>Usar las capas visibles</translation>
    </message>
    <message>
      <source>Paper</source>
      <translation>Papel</translation>
    </message>
    <message>
      <source>Keep the layout in the project</source>
      <translation>Conservar la composición en el proyecto</translation>
    </message>
    <message>
      <source>Sheet for the operator</source>
      <translation>Hoja del operador</translation>
    </message>
    <message>
      <source>Report</source>
      <translation>Informe</translation>
    </message>
    <message>
      <source>Name of the layout</source>
      <translation>Nombre de la composición</translation>
    </message>
    <message>
      <source>This run scheduled no pumps, so there is no sheet for the operator.</source>
      <translation>Este cálculo no programó ninguna bomba, así que no hay hoja del operador.</translation>
    </message>
    <message>
      <source>“{setting}” must be a raster file. Export it as a GeoTIFF.</source>
      <translation>«{setting}» debe ser un archivo ráster. Expórtelo como GeoTIFF.</translation>
    </message>
    <message>
      <source>As TOML</source>
      <translation>En TOML</translation>
    </message>
    <message>
      <source>Set up the engine</source>
      <translation>Instalar el motor</translation>
    </message>
    <message>
      <source>Builds the Python environment in which Standpipe runs, and proves it with a test solve. Run it again to repair the environment. To use an environment of your own instead, give its python program.</source>
      <translation>Crea el entorno de Python en el que se ejecuta Standpipe y lo comprueba con un cálculo de prueba. Vuelva a ejecutarlo para reparar el entorno. Si prefiere usar un entorno propio, indique su ejecutable python.</translation>
    </message>
    <message>
      <source>My own Python</source>
      <translation>Mi propio Python</translation>
    </message>
    <message>
      <source>The engine's Python</source>
      <translation>Python del motor</translation>
    </message>
    <message>
      <source>All files</source>
      <translation>Todos los archivos</translation>
    </message>
    <message>
      <source>Layer {layer}: the expression {expression} fails: {error}</source>
      <translation>Capa {layer}: la expresión {expression} falla: {error}</translation>
    </message>
    <message>
      <source>{path} cannot be written. Close it if it is open, or choose another place.</source>
      <translation>No se puede escribir {path}. Ciérrelo si está abierto o elija otra ubicación.</translation>
    </message>
    <message>
      <source>{folder} holds no results that can be read. Put them back, or run again.</source>
      <translation>{folder} no contiene resultados que se puedan leer. Restáurelos o vuelva a calcular.</translation>
    </message>
    <message>
      <source>Scenario {number}</source>
      <translation>Escenario {number}</translation>
    </message>
    <message>
      <source>Copy of {name}</source>
      <translation>Copia de {name}</translation>
    </message>
    <message>
      <source>{ids} is merged upstream</source>
      <translation>{ids} está unido aguas arriba</translation>
    </message>
    <message>
      <source>Split at {ids}</source>
      <translation>División en {ids}</translation>
    </message>
    <message>
      <source>{ids} is left alone</source>
      <translation>{ids} no se toca</translation>
    </message>
    <message>
      <source>one of {choices}</source>
      <translation>uno de estos valores: {choices}</translation>
    </message>
    <message>
      <source>a list of any of {choices}</source>
      <translation>una lista de entre {choices}</translation>
    </message>
    <message>
      <source>Press Save as model layers, under Network. Run on those, and apply the design there.</source>
      <translation>Pulse Guardar como capas de modelo, en la pestaña Red. Calcule con esas capas y aplique el diseño en ellas.</translation>
    </message>
    <message>
      <source>The layers that this run was made from are no longer in the project.</source>
      <translation>Las capas con las que se hizo este cálculo ya no están en el proyecto.</translation>
    </message>
    <message>
      <source>Field {field} of layer {layer} cannot hold {value}. Change the field's type.</source>
      <translation>El campo {field} de la capa {layer} no admite {value}. Cambie el tipo del campo.</translation>
    </message>
    <message>
      <source>Or run again with a catalogue of the sizes that you lay.</source>
      <translation>O vuelva a calcular con un catálogo de los diámetros que usted instala.</translation>
    </message>
    <message>
      <source>This deletes from layer {layer}: {features}.</source>
      <translation>Esto borra de la capa {layer}: {features}.</translation>
    </message>
    <message>
      <source>Delete</source>
      <translation>Borrar</translation>
    </message>
    <message>
      <source>This model was built from your layers, and has parts that they have not.</source>
      <translation>Este modelo se construyó a partir de sus capas y tiene elementos que no están en ellas.</translation>
    </message>
    <message>
      <source>Layer</source>
      <translation>Capa</translation>
    </message>
    <message>
      <source>Feature</source>
      <translation>Objeto</translation>
    </message>
    <message>
      <source>This overwrites in layer {layer}: {features}.</source>
      <translation>Esto sobrescribe en la capa {layer}: {features}.</translation>
    </message>
    <message>
      <source>Write {count} {count:row|rows}</source>
      <translation>Escribir {count} {count:fila|filas}</translation>
    </message>
    <message>
      <source>This run changes nothing.</source>
      <translation>Este cálculo no cambia nada.</translation>
    </message>
    <message>
      <source>Layer {layer} is read-only. Make it editable, or work on a copy.</source>
      <translation>La capa {layer} es de solo lectura. Hágala editable o trabaje con una copia.</translation>
    </message>
    <message>
      <source>Layer {layer} is filtered. Clear its filter first.</source>
      <translation>La capa {layer} está filtrada. Quite primero el filtro.</translation>
    </message>
    <message>
      <source>Layer {layer} has changed at {element} since this run, or the design is already in it. Run again first.</source>
      <translation>La capa {layer} ha cambiado en {element} desde este cálculo, o ya contiene el diseño. Vuelva a calcular primero.</translation>
    </message>
    <message>
      <source>Layer {layer} has no field that {field} could be written to.</source>
      <translation>La capa {layer} no tiene ningún campo en el que escribir {field}.</translation>
    </message>
    <message>
      <source>Apply the Standpipe design</source>
      <translation>Aplicar el diseño de Standpipe</translation>
    </message>
    <message>
      <source>Layer {layer} refused the edits, so none were made.</source>
      <translation>La capa {layer} rechazó los cambios, así que no se hizo ninguno.</translation>
    </message>
    <message>
      <source>Add: {values}</source>
      <translation>Añadir: {values}</translation>
    </message>
    <message>
      <source>Add this layer, in {file}</source>
      <translation>Añadir esta capa, en {file}</translation>
    </message>
    <message>
      <source>Split a network into segments</source>
      <translation>Dividir una red en sectores</translation>
    </message>
    <message>
      <source>Cut the network at its pumping stations into segments, the areas that each one feeds, and show how they feed one another.</source>
      <translation>Corta la red en sus estaciones de bombeo en sectores, las zonas que abastece cada una, y muestra cómo se abastecen entre sí.</translation>
    </message>
    <message>
      <source>Which station feeds which area?</source>
      <translation>¿Qué estación abastece cada zona?</translation>
    </message>
    <message>
      <source>Segments</source>
      <translation>Sectores</translation>
    </message>
    <message>
      <source>Check a network</source>
      <translation>Comprobar una red</translation>
    </message>
    <message>
      <source>List everything that is wrong with a network, each with its remedy.</source>
      <translation>Enumera todos los problemas de una red, cada uno con su solución.</translation>
    </message>
    <message>
      <source>Is anything wrong with my network?</source>
      <translation>¿Tiene algún problema mi red?</translation>
    </message>
    <message>
      <source>Convert between layers and EPANET</source>
      <translation>Convertir entre capas y EPANET</translation>
    </message>
    <message>
      <source>Write the network both as an EPANET .inp file and as GeoPackage layers.</source>
      <translation>Guarda la red como archivo .inp de EPANET y como capas de GeoPackage.</translation>
    </message>
    <message>
      <source>Simulate and price a network</source>
      <translation>Simular y valorar una red</translation>
    </message>
    <message>
      <source>Run the network as it is, price it, and report the limits that it misses.</source>
      <translation>Simula la red tal como está, calcula su costo e indica los límites que incumple.</translation>
    </message>
    <message>
      <source>What does it cost as it is?</source>
      <translation>¿Cuánto cuesta tal como está?</translation>
    </message>
    <message>
      <source>Total annual expenditure</source>
      <translation>Gasto total anual</translation>
    </message>
    <message>
      <source>Stress a network</source>
      <translation>Poner a prueba una red</translation>
    </message>
    <message>
      <source>Run a network or a design under uncertain demand, power cuts and pipe failures, and map where it gives way.</source>
      <translation>Simula una red o un diseño con demanda incierta, apagones y roturas, y muestra en el mapa dónde cede.</translation>
    </message>
    <message>
      <source>Where does it fail under stress?</source>
      <translation>¿Dónde falla en situaciones difíciles?</translation>
    </message>
    <message>
      <source>Stress this result</source>
      <translation>Poner a prueba este resultado</translation>
    </message>
    <message>
      <source>Stress</source>
      <translation>Estrés</translation>
    </message>
    <message>
      <source>Run the model</source>
      <translation>Simular el modelo</translation>
    </message>
    <message>
      <source>Run the network as it is, to see its pressures, flows and levels. It is quick: nothing is priced, and no other day is tried.</source>
      <translation>Simula la red tal como está, para ver sus presiones, caudales y niveles. Es rápido: no se calcula ningún coste ni se prueba otro día.</translation>
    </message>
    <message>
      <source>Isolate each burst</source>
      <translation>Aislar cada rotura</translation>
    </message>
    <message>
      <source>Shut what the valves would to repair each pipe, and show which to close and who loses water.</source>
      <translation>Cierra lo que cerrarían las válvulas para reparar cada tubería, y muestra cuáles cerrar y quién se queda sin agua.</translation>
    </message>
    <message>
      <source>Who loses water if a pipe bursts?</source>
      <translation>¿Quién pierde el agua en una rotura?</translation>
    </message>
    <message>
      <source>Bursts</source>
      <translation>Roturas</translation>
    </message>
    <message>
      <source>Compare scenarios</source>
      <translation>Comparar escenarios</translation>
    </message>
    <message>
      <source>Run, price and prove your own ideas, such as a tank, a main or an estate, beside the network as it is.</source>
      <translation>Simula, valora y comprueba sus propias ideas, como un depósito, una conducción o una urbanización, junto a la red actual.</translation>
    </message>
    <message>
      <source>What if I build, shut or add this?</source>
      <translation>¿Y si construyo, cierro o añado esto?</translation>
    </message>
    <message>
      <source>Make a master plan</source>
      <translation>Hacer un plan director</translation>
    </message>
    <message>
      <source>Decide pipes, tanks, pumps and their operation together, for the day and for fires. You get several plans, from the cheapest to the safest.</source>
      <translation>Decide a la vez tuberías, depósitos, bombas y su operación, para el día y para incendios. Da varios planes, del más barato al más seguro.</translation>
    </message>
    <message>
      <source>What should a master plan build?</source>
      <translation>¿Qué debe construir un plan director?</translation>
    </message>
    <message>
      <source>Designs</source>
      <translation>Diseños</translation>
    </message>
    <message>
      <source>Capital</source>
      <translation>Inversión</translation>
    </message>
    <message>
      <source>Find where storage is short</source>
      <translation>Buscar dónde falta reserva</translation>
    </message>
    <message>
      <source>Map how long the water in each zone's tanks would last, and how much more it needs.</source>
      <translation>Muestra en el mapa cuánto duraría el agua de los depósitos de cada zona, y cuánta más necesita.</translation>
    </message>
    <message>
      <source>Where is a tank needed?</source>
      <translation>¿Dónde hace falta un depósito?</translation>
    </message>
    <message>
      <source>Storage lacking</source>
      <translation>Reserva que falta</translation>
    </message>
    <message>
      <source>Zones</source>
      <translation>Zonas</translation>
    </message>
    <message>
      <source>Find the fire flow</source>
      <translation>Calcular el caudal de incendio</translation>
    </message>
    <message>
      <source>Find the most that each junction or hydrant can give at the peak, and whose pressure limits it.</source>
      <translation>Calcula lo máximo que puede dar cada nudo o hidrante en la punta, y de quién es la presión que lo limita.</translation>
    </message>
    <message>
      <source>How much water is there for a fire?</source>
      <translation>¿Cuánta agua hay para un incendio?</translation>
    </message>
    <message>
      <source>Fire flow</source>
      <translation>Caudal de incendio</translation>
    </message>
    <message>
      <source>Least fire flow, L/s</source>
      <translation>Caudal de incendio mínimo, L/s</translation>
    </message>
    <message>
      <source>Design a pumping station</source>
      <translation>Diseñar una estación de bombeo</translation>
    </message>
    <message>
      <source>Choose how many pumps of what size to buy and how to run them, and find what a steadier pressure would cost.</source>
      <translation>Elige cuántas bombas comprar, de qué tamaño y cómo operarlas, y calcula lo que costaría una presión más estable.</translation>
    </message>
    <message>
      <source>Which pumps should a station have?</source>
      <translation>¿Qué bombas debe tener una estación?</translation>
    </message>
    <message>
      <source>Largest pressure swing</source>
      <translation>Oscilación máxima de presión</translation>
    </message>
    <message>
      <source>Price of the pumps</source>
      <translation>Precio de las bombas</translation>
    </message>
    <message>
      <source>Schedule the pumps</source>
      <translation>Programar las bombas</translation>
    </message>
    <message>
      <source>Find when to run each pump for the least energy cost, as a timetable and as tank-level triggers. Nothing is built.</source>
      <translation>Busca cuándo hacer funcionar cada bomba con el menor coste de energía, como horario y como consignas de nivel. No se construye nada.</translation>
    </message>
    <message>
      <source>When should the pumps run?</source>
      <translation>¿Cuándo deben funcionar las bombas?</translation>
    </message>
    <message>
      <source>Energy a year</source>
      <translation>Energía al año</translation>
    </message>
    <message>
      <source>Energy a day</source>
      <translation>Energía al día</translation>
    </message>
    <message>
      <source>Site a tank</source>
      <translation>Ubicar un depósito</translation>
    </message>
    <message>
      <source>Try a tank at every junction, and rank the sites by what the network would cost a year.</source>
      <translation>Prueba un depósito en cada nudo y ordena los sitios por lo que costaría la red al año.</translation>
    </message>
    <message>
      <source>Where should a tank go?</source>
      <translation>¿Dónde ubicar un depósito?</translation>
    </message>
    <message>
      <source>Tank sites</source>
      <translation>Sitios para el depósito</translation>
    </message>
    <message>
      <source>Cost over the terrain</source>
      <translation>Costo sobre el terreno</translation>
    </message>
    <message>
      <source>Size the pipes</source>
      <translation>Dimensionar las tuberías</translation>
    </message>
    <message>
      <source>Search for the cheapest pipe sizes that meet the limits. Tanks, pumps and controls stay as they are.</source>
      <translation>Busca los diámetros más baratos que cumplen los límites. Los depósitos, las bombas y los controles no cambian.</translation>
    </message>
    <message>
      <source>Which pipe sizes should I lay?</source>
      <translation>¿Qué diámetros debo instalar?</translation>
    </message>
    <message>
      <source>Pipes</source>
      <translation>Tuberías</translation>
    </message>
    <message>
      <source>Resilience</source>
      <translation>Resiliencia</translation>
    </message>
    <message>
      <source>Site a tank and refine the pipes</source>
      <translation>Ubicar un depósito y optimizar las tuberías</translation>
    </message>
    <message>
      <source>Try a tank at every junction, then search for the cheapest pipe sizes at the best few sites.</source>
      <translation>Prueba un depósito en cada nudo y luego busca los diámetros más económicos para los mejores sitios.</translation>
    </message>
    <message>
      <source>Which tank and pipes should I build?</source>
      <translation>¿Qué depósito y tuberías construir?</translation>
    </message>
    <message>
      <source>Ask it of the scenario</source>
      <translation>Preguntar sobre el escenario</translation>
    </message>
    <message>
      <source>The name of one of the scenarios. The question is then asked of the network with its edits made.</source>
      <translation>El nombre de uno de los escenarios. La pregunta se hace entonces sobre la red con sus cambios.</translation>
    </message>
    <message>
      <source>the network as it is</source>
      <translation>la red tal como está</translation>
    </message>
    <message>
      <source>text</source>
      <translation>un texto</translation>
    </message>
    <message>
      <source>Scenarios</source>
      <translation>Escenarios</translation>
    </message>
    <message>
      <source>Each is a named set of edits to the network.</source>
      <translation>Cada uno es un conjunto de cambios de la red, con nombre.</translation>
    </message>
    <message>
      <source>a list of tables, each under a heading in double brackets</source>
      <translation>una lista de tablas, cada una bajo un título entre corchetes dobles</translation>
    </message>
    <message>
      <source>Lowest pressure</source>
      <translation>Presión mínima</translation>
    </message>
    <message>
      <source>m</source>
      <translation>m</translation>
    </message>
    <message>
      <source>Holds at junctions with demand. Elsewhere pressure must stay above zero.</source>
      <translation>Se exige en los nudos con demanda. En los demás, la presión debe ser mayor que cero.</translation>
    </message>
    <message>
      <source>a number from 0 to 1000</source>
      <translation>un número de 0 a 1000</translation>
    </message>
    <message>
      <source>Highest pressure</source>
      <translation>Presión máxima</translation>
    </message>
    <message>
      <source>Holds at junctions with demand.</source>
      <translation>Se aplica en los nudos con demanda.</translation>
    </message>
    <message>
      <source>no limit</source>
      <translation>sin límite</translation>
    </message>
    <message>
      <source>a number above 0 and at most 1000</source>
      <translation>un número mayor que 0 y como máximo 1000</translation>
    </message>
    <message>
      <source>Limits by junction</source>
      <translation>Límites por nudo</translation>
    </message>
    <message>
      <source>A CSV or xlsx file with the column node, and any of min_pressure_m, max_pressure_m, min_head_m and max_head_m.</source>
      <translation>Un archivo CSV o xlsx con la columna node, y cualquiera de min_pressure_m, max_pressure_m, min_head_m y max_head_m.</translation>
    </message>
    <message>
      <source>the same for all</source>
      <translation>los mismos para todos</translation>
    </message>
    <message>
      <source>the path of a file</source>
      <translation>la ruta de un archivo</translation>
    </message>
    <message>
      <source>Extra loadings</source>
      <translation>Escenarios de demanda adicionales</translation>
    </message>
    <message>
      <source>A CSV or xlsx file with the columns loading, demand_factor, node, flow_lps and min_pressure_m. Each is laid on the peak demand.</source>
      <translation>Un archivo CSV o xlsx con las columnas loading, demand_factor, node, flow_lps y min_pressure_m. Cada uno se aplica sobre la demanda punta.</translation>
    </message>
    <message>
      <source>Highest headloss</source>
      <translation>Pérdida de carga máxima</translation>
    </message>
    <message>
      <source>m/km</source>
      <translation>m/km</translation>
    </message>
    <message>
      <source>Holds in every pipe whose size is chosen; once you set it, in every pipe. 0 switches it off.</source>
      <translation>Se aplica en cada tubería cuyo diámetro se elige; si usted lo fija, en todas. 0 lo desactiva.</translation>
    </message>
    <message>
      <source>a number, 0 or more</source>
      <translation>un número mayor o igual que 0</translation>
    </message>
    <message>
      <source>Highest velocity</source>
      <translation>Velocidad máxima</translation>
    </message>
    <message>
      <source>m/s</source>
      <translation>m/s</translation>
    </message>
    <message>
      <source>Holds in every pipe.</source>
      <translation>Se exige en todas las tuberías.</translation>
    </message>
    <message>
      <source>a number above 0</source>
      <translation>un número mayor que 0</translation>
    </message>
    <message>
      <source>Variation of pumped flow</source>
      <translation>Variación del caudal bombeado</translation>
    </message>
    <message>
      <source>share</source>
      <translation>fracción</translation>
    </message>
    <message>
      <source>With a tank: the standard deviation of pumped flow, as a share of its mean. A smaller share needs more rules.</source>
      <translation>Con depósito: la desviación estándar del caudal bombeado, en proporción a su media. Una proporción menor requiere más reglas.</translation>
    </message>
    <message>
      <source>0.05, or 0.01 if no weeks are proved</source>
      <translation>0.05, o 0.01 si no se comprueban semanas</translation>
    </message>
    <message>
      <source>a number above 0 and at most 1</source>
      <translation>un número mayor que 0 y no mayor que 1</translation>
    </message>
    <message>
      <source>The range of pressure through the day at any junction with demand.</source>
      <translation>Diferencia entre la presión máxima y la mínima del día en cualquier nudo con demanda.</translation>
    </message>
    <message>
      <source>Oldest water</source>
      <translation>Edad máxima del agua</translation>
    </message>
    <message>
      <source>h</source>
      <translation>h</translation>
    </message>
    <message>
      <source>At any junction with demand, once the day has repeated until the age settles.</source>
      <translation>En cualquier nudo con demanda, repetido el día hasta que la edad se estabiliza.</translation>
    </message>
    <message>
      <source>a number above 0 and at most 720</source>
      <translation>un número mayor que 0 y como máximo 720</translation>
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
      <translation>En cualquier nudo con demanda, y al mismo tiempo que el agua más vieja.</translation>
    </message>
    <message>
      <source>a number above 0 and at most 10</source>
      <translation>un número mayor que 0 y como máximo 10</translation>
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
      <translation>Capacidad de una fuente</translation>
    </message>
    <message>
      <source>L/s</source>
      <translation>L/s</translation>
    </message>
    <message>
      <source>The most that each reservoir gives at any time.</source>
      <translation>Lo máximo que da cada embalse en cualquier momento.</translation>
    </message>
    <message>
      <source>Growth, sources and power</source>
      <translation>Crecimiento, fuentes y energía</translation>
    </message>
    <message>
      <source>Daily yield of a source</source>
      <translation>Capacidad diaria de una fuente</translation>
    </message>
    <message>
      <source>m³</source>
      <translation>m³</translation>
    </message>
    <message>
      <source>The most that each reservoir gives in a day.</source>
      <translation>Lo máximo que da cada embalse en un día.</translation>
    </message>
    <message>
      <source>Yields by source</source>
      <translation>Capacidades por fuente</translation>
    </message>
    <message>
      <source>A CSV or xlsx file with the column source, and yield_lps, daily_yield_m3 or both.</source>
      <translation>Un archivo CSV o xlsx con la columna source, y yield_lps, daily_yield_m3 o ambas.</translation>
    </message>
    <message>
      <source>Most lost in a burst</source>
      <translation>Pérdida máxima en una rotura</translation>
    </message>
    <message>
      <source>Of the peak demand, with any one pipe out. It is cut off, or lacks pressure.</source>
      <translation>De la demanda punta, con una tubería cualquiera fuera de servicio. Queda cortada o sin presión.</translation>
    </message>
    <message>
      <source>Accept what is missed now</source>
      <translation>Aceptar lo que hoy se incumple</translation>
    </message>
    <message>
      <source>Spend nothing on limits that the network misses already. Only make them no worse.</source>
      <translation>No gastar nada en los límites que la red ya incumple. Solo no empeorarlos.</translation>
    </message>
    <message>
      <source>true or false</source>
      <translation>true o false</translation>
    </message>
    <message>
      <source>Standard of service</source>
      <translation>Norma de servicio</translation>
    </message>
    <message>
      <source>A design must serve no worse than the network does now, on days that nobody forecast. 'rural' keeps no fire flow. 'none' proves the design day alone, as papers do.</source>
      <translation>Un diseño no debe servir peor que la red actual, en días que nadie previó. 'rural' no conserva caudal de incendio. 'none' comprueba solo el día de diseño, como hacen los artículos.</translation>
    </message>
    <message>
      <source>one of utility, rural, none</source>
      <translation>uno de utility, rural, none</translation>
    </message>
    <message>
      <source>Prove whole weeks</source>
      <translation>Comprobar semanas enteras</translation>
    </message>
    <message>
      <source>A forecast week, a quiet one and a busy one, under the design's own controls.</source>
      <translation>Una semana prevista, una de poco consumo y una de mucho, con los controles del propio diseño.</translation>
    </message>
    <message>
      <source>as the standard says</source>
      <translation>según la norma</translation>
    </message>
    <message>
      <source>Demand in a quiet week</source>
      <translation>Demanda en una semana de poco consumo</translation>
    </message>
    <message>
      <source>Of the forecast.</source>
      <translation>De la previsión.</translation>
    </message>
    <message>
      <source>Demand in a busy week</source>
      <translation>Demanda en una semana de mucho consumo</translation>
    </message>
    <message>
      <source>a number from 1 to 3</source>
      <translation>un número de 1 a 3</translation>
    </message>
    <message>
      <source>Fire flow to keep</source>
      <translation>Caudal de incendio a conservar</translation>
    </message>
    <message>
      <source>Each junction with demand keeps the fire flow that it has, up to this. 0 keeps none.</source>
      <translation>Cada nudo con demanda conserva el caudal de incendio que tiene, hasta este. 0 no conserva ninguno.</translation>
    </message>
    <message>
      <source>Smallest new pipe</source>
      <translation>Tubería nueva más pequeña</translation>
    </message>
    <message>
      <source>mm</source>
      <translation>mm</translation>
    </message>
    <message>
      <source>Unless the pipe that it replaces is smaller.</source>
      <translation>Salvo que la tubería que sustituye sea menor.</translation>
    </message>
    <message>
      <source>Highest pressure to keep to</source>
      <translation>Presión máxima a respetar</translation>
    </message>
    <message>
      <source>A customer who has more now gets no more than now. 0 switches it off.</source>
      <translation>Un cliente que ya tiene más no recibe más que ahora. 0 lo desactiva.</translation>
    </message>
    <message>
      <source>Standby pumps</source>
      <translation>Bombas de reserva</translation>
    </message>
    <message>
      <source>A station meets the day with any one of its pumps out.</source>
      <translation>Una estación cubre el día con cualquiera de sus bombas fuera de servicio.</translation>
    </message>
    <message>
      <source>Price stations like for like</source>
      <translation>Valorar las estaciones en igualdad</translation>
    </message>
    <message>
      <source>Before and after, a station is its duty pumps, one standby and its drives. Otherwise each pump that is drawn has the price of a station.</source>
      <translation>Antes y después, una estación son sus bombas de servicio, una de reserva y sus variadores. Si no, cada bomba dibujada tiene el precio de una estación.</translation>
    </message>
    <message>
      <source>Sizes that can be bought</source>
      <translation>Tamaños comerciales</translation>
    </message>
    <message>
      <source>A new tank has a round volume, height and depth; a sited one is no deeper than wide. Neither it nor its pump is below the smallest size.</source>
      <translation>Un depósito nuevo tiene volumen, altura y profundidad redondos; uno ubicado no es más hondo que ancho. Ni él ni su bomba quedan bajo el tamaño mínimo.</translation>
    </message>
    <message>
      <source>Keep storage</source>
      <translation>Conservar la reserva de agua</translation>
    </message>
    <message>
      <source>Each zone keeps the hours of storage that it has, up to its emergency and fire reserve.</source>
      <translation>Cada zona conserva las horas de reserva que tiene, hasta su reserva de emergencia e incendio.</translation>
    </message>
    <message>
      <source>Keep the tanks' reserve</source>
      <translation>Conservar la reserva de los depósitos</translation>
    </message>
    <message>
      <source>A schedule draws no tank lower than the present controls do.</source>
      <translation>Un programa no baja ningún depósito más que los controles actuales.</translation>
    </message>
    <message>
      <source>Drawn at one junction at a time, on top of the peak demand.</source>
      <translation>Se extrae en un nudo cada vez, además de la demanda punta.</translation>
    </message>
    <message>
      <source>no fire</source>
      <translation>sin incendio</translation>
    </message>
    <message>
      <source>Lowest pressure in a fire</source>
      <translation>Presión mínima en un incendio</translation>
    </message>
    <message>
      <source>Holds at the fire, and at every junction with demand that meets the lowest pressure without it.</source>
      <translation>Rige en el incendio y en todo nudo con demanda que cumple la presión mínima sin él.</translation>
    </message>
    <message>
      <source>Junctions with a fire</source>
      <translation>Nudos con incendio</translation>
    </message>
    <message>
      <source>On a large network, name a few: each is simulated for each design.</source>
      <translation>En una red grande, indique unos pocos: cada uno se simula para cada diseño.</translation>
    </message>
    <message>
      <source>all with demand</source>
      <translation>todos los que tienen demanda</translation>
    </message>
    <message>
      <source>a list of ids, such as ["A1", "B2"]</source>
      <translation>una lista de ID, como ["A1", "B2"]</translation>
    </message>
    <message>
      <source>Your hydrants</source>
      <translation>Sus hidrantes</translation>
    </message>
    <message>
      <source>A layer of points. Each draws from the nearest pipe.</source>
      <translation>Una capa de puntos. Cada uno toma de la tubería más cercana.</translation>
    </message>
    <message>
      <source>Fire reserve</source>
      <translation>Reserva contra incendios</translation>
    </message>
    <message>
      <source>A new tank keeps this many hours of the fire flow, on top of its emergency storage. Unless you set this or the flow, that is at most a day's demand, or what the old tanks hold. A master plan keeps it only if you set this.</source>
      <translation>Un depósito nuevo guarda estas horas de caudal de incendio, además de su reserva de emergencia. Si usted no fija este valor ni el caudal, eso es como máximo la demanda de un día, o lo que guardan los depósitos existentes. Un plan director solo las guarda si usted fija este valor.</translation>
    </message>
    <message>
      <source>a number from 0 to 72</source>
      <translation>un número de 0 a 72</translation>
    </message>
    <message>
      <source>Segments to merge</source>
      <translation>Sectores que unir</translation>
    </message>
    <message>
      <source>Each joins the segment that feeds it most. Its pumps then stay as they are.</source>
      <translation>Cada uno se une al sector que más lo abastece. Sus bombas quedan entonces como están.</translation>
    </message>
    <message>
      <source>Links to split at</source>
      <translation>Líneas donde dividir</translation>
    </message>
    <message>
      <source>Pipes or valves that together cut a segment in two.</source>
      <translation>Tuberías o válvulas que, juntas, cortan un sector en dos.</translation>
    </message>
    <message>
      <source>Segments to leave alone</source>
      <translation>Sectores que no se tocan</translation>
    </message>
    <message>
      <source>Nothing in them is changed, and the limits that they miss already are inherited.</source>
      <translation>Nada cambia en ellos, y los límites que ya incumplen se consideran heredados.</translation>
    </message>
    <message>
      <source>'new' is for a plan, and prices every asset. 'upgrade' is for a built network, and prices only what is added or replaced: a pipe in the ground is free, and is never replaced by one that carries less.</source>
      <translation>'new' es para un proyecto, y valora todos los activos. 'upgrade' es para una red construida, y valora solo lo que se añade o sustituye: una tubería enterrada es gratis, y nunca se cambia por otra que lleve menos.</translation>
    </message>
    <message>
      <source>built, unless no pipe has a size yet</source>
      <translation>construida, salvo que ninguna tubería tenga aún diámetro</translation>
    </message>
    <message>
      <source>'new' or 'upgrade'</source>
      <translation>'new' o 'upgrade'</translation>
    </message>
    <message>
      <source>Currency</source>
      <translation>Moneda</translation>
    </message>
    <message>
      <source>A label only. No price is converted.</source>
      <translation>Es solo una etiqueta. No se convierte ningún precio.</translation>
    </message>
    <message>
      <source>Prices of tanks and pumps, and the loan</source>
      <translation>Precios de depósitos y bombas; préstamo</translation>
    </message>
    <message>
      <source>Interest rate</source>
      <translation>Tasa de interés</translation>
    </message>
    <message>
      <source>share a year</source>
      <translation>fracción anual</translation>
    </message>
    <message>
      <source>On the loan for all the capital.</source>
      <translation>Del préstamo por toda la inversión.</translation>
    </message>
    <message>
      <source>a number from 0 to 1</source>
      <translation>un número de 0 a 1</translation>
    </message>
    <message>
      <source>Term of the loan</source>
      <translation>Plazo del préstamo</translation>
    </message>
    <message>
      <source>years</source>
      <translation>años</translation>
    </message>
    <message>
      <source>Capital is repaid in this many equal yearly sums, unless its asset is given a life.</source>
      <translation>El capital se devuelve en este número de cuotas anuales iguales, salvo que su activo tenga una vida útil.</translation>
    </message>
    <message>
      <source>a whole number from 1 to 200</source>
      <translation>un número entero de 1 a 200</translation>
    </message>
    <message>
      <source>Energy price</source>
      <translation>Precio de la energía</translation>
    </message>
    <message>
      <source>per kWh</source>
      <translation>por kWh</translation>
    </message>
    <message>
      <source>One price, 24 by clock hour from midnight, 168 for a week from Monday, or a CSV or xlsx file of them.</source>
      <translation>Un precio, 24 por hora desde medianoche, 168 para una semana desde el lunes, o un archivo CSV o xlsx con ellos.</translation>
    </message>
    <message>
      <source>the model's tariff, else 0.15</source>
      <translation>la tarifa del modelo o, si no hay, 0.15</translation>
    </message>
    <message>
      <source>a number, a list of 24 or 168, or the path of a table</source>
      <translation>un número, una lista de 24 o 168, o la ruta de una tabla</translation>
    </message>
    <message>
      <source>First day of the model</source>
      <translation>Primer día del modelo</translation>
    </message>
    <message>
      <source>Where the run begins in a tariff that differs by the day of the week.</source>
      <translation>Dónde empieza la simulación en una tarifa que cambia según el día de la semana.</translation>
    </message>
    <message>
      <source>one of Monday, Tuesday, Wednesday, Thursday, Friday, Saturday, Sunday</source>
      <translation>uno de Monday, Tuesday, Wednesday, Thursday, Friday, Saturday, Sunday</translation>
    </message>
    <message>
      <source>Tariffs by pump</source>
      <translation>Tarifas por bomba</translation>
    </message>
    <message>
      <source>A CSV or xlsx file with the columns pump, from_hour, to_hour and price_per_kwh. The other pumps pay the energy price.</source>
      <translation>Un archivo CSV o xlsx con las columnas pump, from_hour, to_hour y price_per_kwh. Las demás bombas pagan el precio de la energía.</translation>
    </message>
    <message>
      <source>one tariff for all</source>
      <translation>una tarifa para todas</translation>
    </message>
    <message>
      <source>Charge on peak power</source>
      <translation>Cargo por potencia punta</translation>
    </message>
    <message>
      <source>per kW and day</source>
      <translation>por kW y día</translation>
    </message>
    <message>
      <source>On the highest power of all the pumps together. Divide a monthly charge by 30.</source>
      <translation>Sobre la potencia máxima de todas las bombas juntas. Divida un cargo mensual entre 30.</translation>
    </message>
    <message>
      <source>the model's, else none</source>
      <translation>el del modelo, o ninguno</translation>
    </message>
    <message>
      <source>Pump efficiency</source>
      <translation>Rendimiento de la bomba</translation>
    </message>
    <message>
      <source>From wire to water, for every pump.</source>
      <translation>Global, de la red eléctrica al agua, para todas las bombas.</translation>
    </message>
    <message>
      <source>the model's, else 0.75</source>
      <translation>el del modelo o, si no hay, 0.75</translation>
    </message>
    <message>
      <source>a number from 0.01 to 1</source>
      <translation>un número de 0.01 a 1</translation>
    </message>
    <message>
      <source>Best efficiency of a pump</source>
      <translation>Rendimiento máximo de una bomba</translation>
    </message>
    <message>
      <source>Efficiency then varies with flow, as a parabola from no flow to the flow at no head.</source>
      <translation>El rendimiento varía entonces con el caudal, como una parábola desde caudal nulo hasta el caudal a altura nula.</translation>
    </message>
    <message>
      <source>as the pump efficiency says</source>
      <translation>según el rendimiento de las bombas</translation>
    </message>
    <message>
      <source>Hours when pumping is possible</source>
      <translation>Horas en que se puede bombear</translation>
    </message>
    <message>
      <source>For solar or rationed power: 8-16, or 22-6, 12-14. No pump runs at other times, and new pumps and tanks are sized for that.</source>
      <translation>Para energía solar o racionada: 8-16, o 22-6, 12-14. Ninguna bomba funciona a otras horas, y las bombas y depósitos nuevos se dimensionan para ello.</translation>
    </message>
    <message>
      <source>all day</source>
      <translation>todo el día</translation>
    </message>
    <message>
      <source>Pump in cheap hours</source>
      <translation>Bombear en horas baratas</translation>
    </message>
    <message>
      <source>A new pump with a new tank may do more of its work when energy is cheap. Both are then larger.</source>
      <translation>Una bomba nueva con un depósito nuevo puede trabajar más cuando la energía es barata. Ambos son entonces mayores.</translation>
    </message>
    <message>
      <source>Price of CO₂</source>
      <translation>Precio del CO₂</translation>
    </message>
    <message>
      <source>per tonne</source>
      <translation>por tonelada</translation>
    </message>
    <message>
      <source>Added to the yearly cost of energy.</source>
      <translation>Se suma al costo anual de la energía.</translation>
    </message>
    <message>
      <source>CO₂ of the energy</source>
      <translation>CO₂ de la energía</translation>
    </message>
    <message>
      <source>kg per kWh</source>
      <translation>kg por kWh</translation>
    </message>
    <message>
      <source>What the supply emits. The default is indicative.</source>
      <translation>Lo que emite el suministro eléctrico. El valor por defecto es orientativo.</translation>
    </message>
    <message>
      <source>a number from 0 to 5</source>
      <translation>un número de 0 a 5</translation>
    </message>
    <message>
      <source>Daily demand pattern</source>
      <translation>Patrón diario de demanda</translation>
    </message>
    <message>
      <source>For every demand but losses: 24 multipliers by clock hour from midnight, a CSV or xlsx file of them, or the name of a built-in shape.</source>
      <translation>Para toda la demanda salvo las pérdidas: 24 multiplicadores (uno por hora desde la medianoche), un archivo CSV o xlsx que los contenga o el nombre de un patrón incorporado.</translation>
    </message>
    <message>
      <source>the model's patterns; a town's for allocated demand</source>
      <translation>los patrones del modelo; el urbano para la demanda repartida</translation>
    </message>
    <message>
      <source>a list of 24 numbers of zero or more, the path of a table, or one of town, village, workday, steady</source>
      <translation>una lista de 24 números mayores o iguales que cero, la ruta de una tabla o uno de estos valores: town, village, workday, steady</translation>
    </message>
    <message>
      <source>Total use</source>
      <translation>Consumo total</translation>
    </message>
    <message>
      <source>The mean use of all customers, without losses. Demands are scaled to it. If there are none, it is spread by pipe length.</source>
      <translation>El consumo medio del conjunto de abonados, sin pérdidas. Las demandas se ajustan a él. Si no las hay, se reparte por longitud de tubería.</translation>
    </message>
    <message>
      <source>what the layers give</source>
      <translation>el que den las capas</translation>
    </message>
    <message>
      <source>People served</source>
      <translation>Población abastecida</translation>
    </message>
    <message>
      <source>Gives the total use where nothing else does. Otherwise it checks the demand.</source>
      <translation>Da el consumo total si no hay otro dato. Si lo hay, sirve para comprobar la demanda.</translation>
    </message>
    <message>
      <source>Use by one person</source>
      <translation>Dotación por habitante</translation>
    </message>
    <message>
      <source>L/d</source>
      <translation>L/d</translation>
    </message>
    <message>
      <source>For people and buildings that have no metered use.</source>
      <translation>Para habitantes y edificios sin consumo medido.</translation>
    </message>
    <message>
      <source>People in a building</source>
      <translation>Habitantes por edificio</translation>
    </message>
    <message>
      <source>For a customer that has neither a use nor a number of people.</source>
      <translation>Para un abonado sin consumo ni número de habitantes.</translation>
    </message>
    <message>
      <source>Losses</source>
      <translation>Pérdidas de agua</translation>
    </message>
    <message>
      <source>The share of the water supplied that leaks away. It is added by pipe length, and is the same all day.</source>
      <translation>La fracción del agua suministrada que se pierde en fugas. Se añade por longitud de tubería y es igual todo el día.</translation>
    </message>
    <message>
      <source>a number from 0 to 0.9</source>
      <translation>un número de 0 a 0.9</translation>
    </message>
    <message>
      <source>Growth of demand</source>
      <translation>Crecimiento de la demanda</translation>
    </message>
    <message>
      <source>The energy bill grows by this through the term of the loan. Nothing is sized for it unless there is a horizon.</source>
      <translation>La factura de energía crece así durante el plazo del préstamo. Nada se dimensiona para ello salvo que haya un horizonte.</translation>
    </message>
    <message>
      <source>a number from -0.2 to 0.2</source>
      <translation>un número de -0,2 a 0,2</translation>
    </message>
    <message>
      <source>Size for growth over</source>
      <translation>Dimensionar para el crecimiento de</translation>
    </message>
    <message>
      <source>The design serves the demand that the growth gives by then.</source>
      <translation>El diseño sirve la demanda que el crecimiento da para entonces.</translation>
    </message>
    <message>
      <source>today's demand</source>
      <translation>la demanda actual</translation>
    </message>
    <message>
      <source>a whole number from 0 to 100</source>
      <translation>un número entero de 0 a 100</translation>
    </message>
    <message>
      <source>Peak-day factor</source>
      <translation>Factor del día punta</translation>
    </message>
    <message>
      <source>The design serves a day with this many times the demand. The yearly energy bill stays that of the average day.</source>
      <translation>El diseño sirve un día con tantas veces la demanda. La factura anual de energía sigue siendo la del día medio.</translation>
    </message>
    <message>
      <source>1</source>
      <translation>1</translation>
    </message>
    <message>
      <source>a number from 1 to 5</source>
      <translation>un número de 1 a 5</translation>
    </message>
    <message>
      <source>Demand by month</source>
      <translation>Demanda por mes</translation>
    </message>
    <message>
      <source>Each month's demand as a share of the model's own, from January. It scales the energy bill.</source>
      <translation>La demanda de cada mes como fracción de la del modelo, desde enero. Escala la factura de energía.</translation>
    </message>
    <message>
      <source>the same all year</source>
      <translation>igual todo el año</translation>
    </message>
    <message>
      <source>a list of 12 numbers from 0 to 5</source>
      <translation>una lista de 12 números de 0 a 5</translation>
    </message>
    <message>
      <source>Pipe catalogue</source>
      <translation>Catálogo de tuberías</translation>
    </message>
    <message>
      <source>A CSV or xlsx file with the columns diameter_mm (internal) and cost_per_m (laid). It may have roughness and material too.</source>
      <translation>Un archivo CSV o xlsx con las columnas diameter_mm (interior) y cost_per_m (instalada). Puede tener también roughness y material.</translation>
    </message>
    <message>
      <source>built-in indicative prices</source>
      <translation>precios orientativos incorporados</translation>
    </message>
    <message>
      <source>Prices by pipe</source>
      <translation>Precios por tubería</translation>
    </message>
    <message>
      <source>A CSV or xlsx file with the column pipe, and factor, price_list or both, as for pipes under a main road. A parallel has the prices of the pipe beside it.</source>
      <translation>Un archivo CSV o xlsx con la columna pipe, y factor, price_list o ambas, por ejemplo para tuberías bajo una vía principal. Una paralela tiene los precios de la tubería que duplica.</translation>
    </message>
    <message>
      <source>the catalogue's for all</source>
      <translation>los del catálogo para todas</translation>
    </message>
    <message>
      <source>Other price lists</source>
      <translation>Otras listas de precios</translation>
    </message>
    <message>
      <source>A CSV or xlsx file with the column diameter_mm, and a column of prices per metre for each price_list that pipes.prices names.</source>
      <translation>Un archivo CSV o xlsx con la columna diameter_mm, y una columna de precios por metro para cada price_list que nombre pipes.prices.</translation>
    </message>
    <message>
      <source>Pipes to size</source>
      <translation>Tuberías a dimensionar</translation>
    </message>
    <message>
      <source>The others stay as they are.</source>
      <translation>Las demás no cambian.</translation>
    </message>
    <message>
      <source>all, unless parallel pipes are asked for</source>
      <translation>todas, salvo que se pidan tuberías paralelas</translation>
    </message>
    <message>
      <source>Which pipes?</source>
      <translation>¿Qué tuberías?</translation>
    </message>
    <message>
      <source>Pipes to leave as they are</source>
      <translation>Tuberías que no cambian</translation>
    </message>
    <message>
      <source>They are taken out of the pipes to size.</source>
      <translation>Se quitan de las tuberías a dimensionar.</translation>
    </message>
    <message>
      <source>Pipes that may get a parallel</source>
      <translation>Tuberías que pueden duplicarse</translation>
    </message>
    <message>
      <source>Beside each, a new pipe is laid or none, whichever is cheaper.</source>
      <translation>Junto a cada una se instala una tubería nueva o ninguna, lo que sea más barato.</translation>
    </message>
    <message>
      <source>Pipes that share a size</source>
      <translation>Tuberías con el mismo diámetro</translation>
    </message>
    <message>
      <source>All the pipes of a group get the same row of the catalogue. In a form, type A1, A2; B1, B2.</source>
      <translation>Todas las tuberías de un grupo reciben la misma fila del catálogo. En un formulario, escriba A1, A2; B1, B2.</translation>
    </message>
    <message>
      <source>a list of lists of ids, such as [["A1", "A2"], ["B1", "B2"]]</source>
      <translation>una lista de listas de ids, como [["A1", "A2"], ["B1", "B2"]]</translation>
    </message>
    <message>
      <source>Also show dearer designs with pressure to spare</source>
      <translation>Mostrar también diseños más caros con presión de sobra</translation>
    </message>
    <message>
      <source>Each has the most resilience, or pressure to spare at the peak, for its cost.</source>
      <translation>Cada uno tiene la mayor resiliencia, o presión sobrante en la punta, para su costo.</translation>
    </message>
    <message>
      <source>Least resilience (spare pressure, 0 to 1)</source>
      <translation>Resiliencia mínima (presión sobrante, de 0 a 1)</translation>
    </message>
    <message>
      <source>Return the cheapest design that has this much resilience at the peak, from 0 to 1.</source>
      <translation>Devuelve el diseño más barato que alcanza esta resiliencia en la punta, de 0 a 1.</translation>
    </message>
    <message>
      <source>Index of resilience</source>
      <translation>Índice de resiliencia</translation>
    </message>
    <message>
      <source>'todini' is the share of the spare power that reaches customers. 'prasad_park' also rewards pipes of like size at a junction, which makes loops that work.</source>
      <translation>'todini' es la parte de la potencia sobrante que llega a los clientes. 'prasad_park' premia además las tuberías de diámetro parecido en un nudo, lo que da mallas que funcionan.</translation>
    </message>
    <message>
      <source>'todini' or 'prasad_park'</source>
      <translation>'todini' o 'prasad_park'</translation>
    </message>
    <message>
      <source>Roughness of new pipes</source>
      <translation>Rugosidad de tuberías nuevas</translation>
    </message>
    <message>
      <source>For every new or resized pipe whose row of the catalogue gives none, in the terms of the model's headloss formula.</source>
      <translation>Para cada tubería nueva o redimensionada cuya fila del catálogo no la indica, según la fórmula de pérdida de carga del modelo.</translation>
    </message>
    <message>
      <source>each pipe keeps its own; the riser takes the median</source>
      <translation>cada tubería conserva la suya; la de subida toma la mediana</translation>
    </message>
    <message>
      <source>Life of pipes</source>
      <translation>Vida útil de las tuberías</translation>
    </message>
    <message>
      <source>Their price is repaid over this many years.</source>
      <translation>Su precio se amortiza en este número de años.</translation>
    </message>
    <message>
      <source>the term of the loan</source>
      <translation>el plazo del préstamo</translation>
    </message>
    <message>
      <source>Upkeep of pipes</source>
      <translation>Mantenimiento de tuberías</translation>
    </message>
    <message>
      <source>As a share of their price.</source>
      <translation>En proporción a su precio.</translation>
    </message>
    <message>
      <source>Valve price, fixed part</source>
      <translation>Precio de válvula, parte fija</translation>
    </message>
    <message>
      <source>What any valve costs, before the part that grows with its diameter.</source>
      <translation>Lo que cuesta toda válvula, sin la parte que crece con su diámetro.</translation>
    </message>
    <message>
      <source>Valve price by diameter</source>
      <translation>Precio de válvula por diámetro</translation>
    </message>
    <message>
      <source>per mm</source>
      <translation>por mm</translation>
    </message>
    <message>
      <source>Added for each millimetre of diameter.</source>
      <translation>Se suma por cada milímetro de diámetro.</translation>
    </message>
    <message>
      <source>Life of valves</source>
      <translation>Vida útil de las válvulas</translation>
    </message>
    <message>
      <source>Upkeep of valves</source>
      <translation>Mantenimiento de válvulas</translation>
    </message>
    <message>
      <source>Tallest tower</source>
      <translation>Altura máxima de torre</translation>
    </message>
    <message>
      <source>From the ground to the floor of the tank. 0 allows ground tanks only.</source>
      <translation>Desde el terreno hasta el fondo del depósito. 0 solo permite depósitos superficiales.</translation>
    </message>
    <message>
      <source>Emergency storage</source>
      <translation>Reserva de emergencia</translation>
    </message>
    <message>
      <source>The tank keeps this many hours of mean demand for a power cut. A master plan keeps it only if you set this, or the lengths of outages.</source>
      <translation>El depósito reserva estas horas de demanda media para un corte de energía. Un plan director solo las reserva si usted fija este valor o la duración de los cortes.</translation>
    </message>
    <message>
      <source>a number from 0 to 720</source>
      <translation>un número de 0 a 720</translation>
    </message>
    <message>
      <source>Lengths of outages</source>
      <translation>Duraciones de los cortes</translation>
    </message>
    <message>
      <source>With how often each comes, they choose the emergency storage.</source>
      <translation>Junto con la frecuencia de cada una, determinan la reserva de emergencia.</translation>
    </message>
    <message>
      <source>the emergency storage is as given</source>
      <translation>la reserva de emergencia es la indicada</translation>
    </message>
    <message>
      <source>a list of numbers above 0 and at most 720</source>
      <translation>una lista de números mayores que 0 y como máximo 720</translation>
    </message>
    <message>
      <source>How often each comes</source>
      <translation>Frecuencia de cada uno</translation>
    </message>
    <message>
      <source>a year</source>
      <translation>al año</translation>
    </message>
    <message>
      <source>One figure for each length of outage.</source>
      <translation>Una cifra por cada duración de corte.</translation>
    </message>
    <message>
      <source>a list of numbers, 0 or more</source>
      <translation>una lista de números mayores o iguales que 0</translation>
    </message>
    <message>
      <source>Shortages accepted</source>
      <translation>Desabastecimientos admitidos</translation>
    </message>
    <message>
      <source>How often an outage may outlast the emergency storage.</source>
      <translation>Con qué frecuencia puede un corte durar más que la reserva de emergencia.</translation>
    </message>
    <message>
      <source>New tanks for each station</source>
      <translation>Depósitos nuevos por estación</translation>
    </message>
    <message>
      <source>The new storage of the area that a station feeds is split over this many sites.</source>
      <translation>El nuevo volumen de la zona que abastece una estación se reparte entre este número de sitios.</translation>
    </message>
    <message>
      <source>a whole number from 1 to 5</source>
      <translation>un número entero de 1 a 5</translation>
    </message>
    <message>
      <source>Existing tanks</source>
      <translation>Depósitos existentes</translation>
    </message>
    <message>
      <source>'keep' never retires one. 'any' also tries a new tank in their place. With 'replace' the new tank must also cure the low pressures that theirs leave.</source>
      <translation>«conservar» nunca retira ninguno. «libre» prueba también uno nuevo en su lugar. Con «sustituir», el nuevo debe además corregir las presiones bajas que ellos dejan.</translation>
    </message>
    <message>
      <source>kept in a built network</source>
      <translation>se conservan en una red construida</translation>
    </message>
    <message>
      <source>one of any, keep, replace</source>
      <translation>uno de any, keep, replace</translation>
    </message>
    <message>
      <source>Junctions to try</source>
      <translation>Nudos por probar</translation>
    </message>
    <message>
      <source>The ids of the junctions where the tank may stand.</source>
      <translation>Los ID de los nudos donde puede ubicarse el depósito.</translation>
    </message>
    <message>
      <source>all</source>
      <translation>todos</translation>
    </message>
    <message>
      <source>Insist on a tank</source>
      <translation>Exigir un depósito</translation>
    </message>
    <message>
      <source>Return the design with a tank even where it does not pay.</source>
      <translation>Devuelve el diseño con depósito aunque no sea rentable.</translation>
    </message>
    <message>
      <source>Zones that need a tank</source>
      <translation>Zonas que necesitan un depósito</translation>
    </message>
    <message>
      <source>A junction of each. A tank is sited there and nowhere else, and must bring the zone up to its full emergency and fire reserve.</source>
      <translation>Un nudo de cada una. Se ubica un depósito allí y en ningún otro sitio, y debe dar a la zona toda su reserva de emergencia y de incendio.</translation>
    </message>
    <message>
      <source>Water depth</source>
      <translation>Altura de agua</translation>
    </message>
    <message>
      <source>The depth of the full tank. Its diameter follows from this and its volume. Unless you set it, a small tank is shallower.</source>
      <translation>La profundidad del depósito lleno. Su diámetro resulta de ella y de su volumen. Si no la indica, un depósito pequeño es menos hondo.</translation>
    </message>
    <message>
      <source>a number from 0.5 to 100</source>
      <translation>un número de 0.5 a 100</translation>
    </message>
    <message>
      <source>Smallest tank</source>
      <translation>Depósito más pequeño</translation>
    </message>
    <message>
      <source>A new tank holds at least this much.</source>
      <translation>Un depósito nuevo contiene al menos esto.</translation>
    </message>
    <message>
      <source>10 where sizes are those that can be bought</source>
      <translation>10 si los tamaños son comerciales</translation>
    </message>
    <message>
      <source>Room to stop the pump</source>
      <translation>Margen para parar la bomba</translation>
    </message>
    <message>
      <source>Of the depth. Under controls that react, an ordinary day leaves this much unfilled.</source>
      <translation>De la profundidad. Con controles que reaccionan, un día normal deja esto sin llenar.</translation>
    </message>
    <message>
      <source>a number from 0.01 to 0.5</source>
      <translation>un número de 0.01 a 0.5</translation>
    </message>
    <message>
      <source>Freeboard</source>
      <translation>Borde libre</translation>
    </message>
    <message>
      <source>Unpriced room above the full tank, so that EPANET does not shut it.</source>
      <translation>Resguardo sin costo sobre el nivel de depósito lleno, para que EPANET no lo cierre.</translation>
    </message>
    <message>
      <source>a number from 0.05 to 5</source>
      <translation>un número de 0.05 a 5</translation>
    </message>
    <message>
      <source>Riser length</source>
      <translation>Longitud de tubería de subida</translation>
    </message>
    <message>
      <source>The pipe from the junction to the tank, priced as a pipe.</source>
      <translation>La tubería que va del nudo al depósito; se valora como las demás.</translation>
    </message>
    <message>
      <source>Tank price, fixed part</source>
      <translation>Precio de depósito, parte fija</translation>
    </message>
    <message>
      <source>A tank costs this + volume × (price by volume + price by height × tower height).</source>
      <translation>Un depósito cuesta esto + volumen × (precio por volumen + precio por altura × altura de la torre).</translation>
    </message>
    <message>
      <source>Tank price by volume</source>
      <translation>Precio de depósito por volumen</translation>
    </message>
    <message>
      <source>per m³</source>
      <translation>por m³</translation>
    </message>
    <message>
      <source>For a tank on the ground.</source>
      <translation>Para un depósito superficial.</translation>
    </message>
    <message>
      <source>Tank price by height</source>
      <translation>Precio de depósito por altura</translation>
    </message>
    <message>
      <source>per m³ and m</source>
      <translation>por m³ y m</translation>
    </message>
    <message>
      <source>Added for each metre of tower.</source>
      <translation>Se suma por cada metro de torre.</translation>
    </message>
    <message>
      <source>Life of tanks</source>
      <translation>Vida útil de los depósitos</translation>
    </message>
    <message>
      <source>Upkeep of tanks</source>
      <translation>Mantenimiento de depósitos</translation>
    </message>
    <message>
      <source>Where a tank may stand</source>
      <translation>Dónde puede ir un depósito</translation>
    </message>
    <message>
      <source>A layer of polygons.</source>
      <translation>Una capa de polígonos.</translation>
    </message>
    <message>
      <source>anywhere</source>
      <translation>en cualquier parte</translation>
    </message>
    <message>
      <source>Where a tank may not stand</source>
      <translation>Dónde no puede ir un depósito</translation>
    </message>
    <message>
      <source>nowhere</source>
      <translation>en ninguna parte</translation>
    </message>
    <message>
      <source>Steepest ground</source>
      <translation>Pendiente máxima</translation>
    </message>
    <message>
      <source>Rise over run, from the terrain model.</source>
      <translation>Desnivel entre distancia, según el modelo del terreno.</translation>
    </message>
    <message>
      <source>Land price</source>
      <translation>Precio del suelo</translation>
    </message>
    <message>
      <source>per m²</source>
      <translation>por m²</translation>
    </message>
    <message>
      <source>Where no parcel or raster gives one. It counts in the price of the tank.</source>
      <translation>Donde ninguna parcela ni ráster lo da. Cuenta en el precio del depósito.</translation>
    </message>
    <message>
      <source>Parcels with prices</source>
      <translation>Parcelas con precios</translation>
    </message>
    <message>
      <source>A layer of polygons, each with a price per m².</source>
      <translation>Una capa de polígonos, cada uno con un precio por m².</translation>
    </message>
    <message>
      <source>Field of the parcels' price</source>
      <translation>Campo del precio de las parcelas</translation>
    </message>
    <message>
      <source>It holds the price per m².</source>
      <translation>Contiene el precio por m².</translation>
    </message>
    <message>
      <source>the one that is named like a price</source>
      <translation>el que tiene nombre de precio</translation>
    </message>
    <message>
      <source>Raster of land prices</source>
      <translation>Ráster de precios del suelo</translation>
    </message>
    <message>
      <source>Prices per m², for places that are in no parcel.</source>
      <translation>Precios por m², para los lugares que no están en ninguna parcela.</translation>
    </message>
    <message>
      <source>Ground round a tank</source>
      <translation>Margen alrededor del depósito</translation>
    </message>
    <message>
      <source>The plot is a square that leaves this much on each side.</source>
      <translation>El solar es un cuadrado que deja este margen a cada lado.</translation>
    </message>
    <message>
      <source>Terrain for sites</source>
      <translation>Terreno para los sitios</translation>
    </message>
    <message>
      <source>With it, places away from the junctions are tried too, each with its own main.</source>
      <translation>Con él se prueban también lugares alejados de los nudos, cada uno con su conducción.</translation>
    </message>
    <message>
      <source>the terrain model of the layers, if any</source>
      <translation>el modelo del terreno de las capas, si lo hay</translation>
    </message>
    <message>
      <source>Longest connecting main</source>
      <translation>Conducción de enlace más larga</translation>
    </message>
    <message>
      <source>How far from a junction a place on the terrain may be. 0 tries none.</source>
      <translation>A qué distancia de un nudo puede estar un lugar del terreno. Con 0 no se prueba ninguno.</translation>
    </message>
    <message>
      <source>a number from 0 to 20000</source>
      <translation>un número de 0 a 20000</translation>
    </message>
    <message>
      <source>Spacing of places</source>
      <translation>Separación entre lugares</translation>
    </message>
    <message>
      <source>The cell size of the map of cost.</source>
      <translation>El tamaño de celda del mapa de costos.</translation>
    </message>
    <message>
      <source>the terrain model's, or coarser for a large network</source>
      <translation>la del modelo del terreno, o mayor en una red grande</translation>
    </message>
    <message>
      <source>a number from 1 to 5000</source>
      <translation>un número de 1 a 5000</translation>
    </message>
    <message>
      <source>Your own sites</source>
      <translation>Sus propios sitios</translation>
    </message>
    <message>
      <source>A layer of points. Each is tried with a main to the junction that suits it best.</source>
      <translation>Una capa de puntos. Cada uno se prueba con una conducción al nudo que más le conviene.</translation>
    </message>
    <message>
      <source>Rankings to compare</source>
      <translation>Clasificaciones que comparar</translation>
    </message>
    <message>
      <source>The sites are ranked again this many times, over the ranges below. 0 switches it off.</source>
      <translation>Los sitios se vuelven a clasificar este número de veces, dentro de los rangos de abajo. 0 lo desactiva.</translation>
    </message>
    <message>
      <source>a whole number from 0 to 100000</source>
      <translation>un número entero de 0 a 100000</translation>
    </message>
    <message>
      <source>Range of energy price</source>
      <translation>Rango del precio de la energía</translation>
    </message>
    <message>
      <source>The lowest and highest, as multiples of the study's.</source>
      <translation>El mínimo y el máximo, como múltiplos del valor del estudio.</translation>
    </message>
    <message>
      <source>a list of 2 numbers from 0 to 100</source>
      <translation>una lista de 2 números de 0 a 100</translation>
    </message>
    <message>
      <source>Range of interest</source>
      <translation>Rango del interés</translation>
    </message>
    <message>
      <source>Range of tank price</source>
      <translation>Rango del precio del depósito</translation>
    </message>
    <message>
      <source>Range of demand</source>
      <translation>Rango de la demanda</translation>
    </message>
    <message>
      <source>a list of 2 numbers above 0 and at most 10</source>
      <translation>una lista de 2 números mayores que 0 y como máximo 10</translation>
    </message>
    <message>
      <source>Existing pumps</source>
      <translation>Bombas existentes</translation>
    </message>
    <message>
      <source>'keep' never retires one: a new pump stands beside the old, and comes only with a new tank or to meet a limit. 'any' also tries new pumps in their place.</source>
      <translation>'keep' nunca retira ninguna: una bomba nueva se pone junto a la vieja, y solo llega con un depósito nuevo o para cumplir un límite. 'any' prueba también bombas nuevas en su lugar.</translation>
    </message>
    <message>
      <source>'any' or 'keep'</source>
      <translation>'any' o 'keep'</translation>
    </message>
    <message>
      <source>Smallest pump</source>
      <translation>Bomba más pequeña</translation>
    </message>
    <message>
      <source>Where less is drawn, it fills its tank in fewer hours.</source>
      <translation>Donde se consume menos, llena su depósito en menos horas.</translation>
    </message>
    <message>
      <source>0.5 where sizes are those that can be bought</source>
      <translation>0.5 si los tamaños son comerciales</translation>
    </message>
    <message>
      <source>Spare flow of a new pump</source>
      <translation>Caudal de reserva de una bomba nueva</translation>
    </message>
    <message>
      <source>At full speed it gives this much more than a busy week draws, to refill its tank.</source>
      <translation>A plena velocidad da esto más de lo que consume una semana de mucho consumo, para rellenar su depósito.</translation>
    </message>
    <message>
      <source>a number from 0 to 2</source>
      <translation>un número de 0 a 2</translation>
    </message>
    <message>
      <source>Pump price, factor</source>
      <translation>Precio de bomba, factor</translation>
    </message>
    <message>
      <source>A pumping station costs this × (spare capacity × duty flow in m³/h) ^ exponent. Like for like, that buys one duty pump and its standby.</source>
      <translation>Una estación de bombeo cuesta esto × (capacidad de reserva × caudal nominal en m³/h) ^ exponente. En igualdad, eso compra una bomba de servicio y su reserva.</translation>
    </message>
    <message>
      <source>Pump price, spare capacity</source>
      <translation>Precio de bomba, reserva</translation>
    </message>
    <message>
      <source>Installed capacity over duty flow.</source>
      <translation>Capacidad instalada dividida por el caudal de diseño.</translation>
    </message>
    <message>
      <source>a number above 0 and at most 100</source>
      <translation>un número mayor que 0 y no mayor que 100</translation>
    </message>
    <message>
      <source>Pump price, exponent</source>
      <translation>Precio de bomba, exponente</translation>
    </message>
    <message>
      <source>Below 1, a larger station is cheaper for each m³/h.</source>
      <translation>Si es menor que 1, una estación más grande cuesta menos por m³/h.</translation>
    </message>
    <message>
      <source>a number above 0 and at most 3</source>
      <translation>un número mayor que 0 y no mayor que 3</translation>
    </message>
    <message>
      <source>Pump price, exponent of the head</source>
      <translation>Precio de bomba, exponente de la altura</translation>
    </message>
    <message>
      <source>The price is multiplied by (duty head / 50 m) to this power.</source>
      <translation>El precio se multiplica por (altura nominal / 50 m) elevado a esta potencia.</translation>
    </message>
    <message>
      <source>0.4 like for like, else 0</source>
      <translation>0.4 en igualdad, si no 0</translation>
    </message>
    <message>
      <source>a number from 0 to 3</source>
      <translation>un número de 0 a 3</translation>
    </message>
    <message>
      <source>Life of pumps</source>
      <translation>Vida útil de las bombas</translation>
    </message>
    <message>
      <source>Upkeep of pumps</source>
      <translation>Mantenimiento de bombas</translation>
    </message>
    <message>
      <source>For an .inp file, or layers that have none; such as EPSG:32633.</source>
      <translation>Para un archivo .inp o para capas que no lo tengan; por ejemplo, EPSG:32633.</translation>
    </message>
    <message>
      <source>the layers' own</source>
      <translation>el de las capas</translation>
    </message>
    <message>
      <source>Snapping distance</source>
      <translation>Tolerancia de autoensamblado</translation>
    </message>
    <message>
      <source>A line's end with no node named joins a node or a pipe within this distance.</source>
      <translation>El extremo de una línea sin nudo indicado se une a un nudo o a una tubería dentro de esta distancia.</translation>
    </message>
    <message>
      <source>Units of the layers</source>
      <translation>Unidades de las capas</translation>
    </message>
    <message>
      <source>For fields that do not name their unit: an EPANET flow unit, with the lengths and diameters that go with it, or SI.</source>
      <translation>Para los campos que no indican su unidad: una unidad de caudal de EPANET, con las de longitud y diámetro que le corresponden, o SI.</translation>
    </message>
    <message>
      <source>guessed</source>
      <translation>se deducen</translation>
    </message>
    <message>
      <source>one of LPS, LPM, MLD, CMH, CMD, CMS, GPM, CFS, MGD, IMGD, AFD, SI</source>
      <translation>uno de estos valores: LPS, LPM, MLD, CMH, CMD, CMS, GPM, CFS, MGD, IMGD, AFD, SI</translation>
    </message>
    <message>
      <source>Headloss formula</source>
      <translation>Fórmula de pérdida de carga</translation>
    </message>
    <message>
      <source>What roughness means: Hazen-Williams, Darcy-Weisbach or Chezy-Manning.</source>
      <translation>Cómo se interpreta la rugosidad: Hazen-Williams, Darcy-Weisbach o Chezy-Manning.</translation>
    </message>
    <message>
      <source>the layers' own, else H-W</source>
      <translation>la de las capas o, si no hay, H-W</translation>
    </message>
    <message>
      <source>one of H-W, D-W, C-M</source>
      <translation>uno de estos valores: H-W, D-W, C-M</translation>
    </message>
    <message>
      <source>EPANET file for missing tables</source>
      <translation>Archivo EPANET para completar tablas</translation>
    </message>
    <message>
      <source>It gives the patterns, curves, controls and options that the layers lack.</source>
      <translation>Aporta los patrones, curvas, controles y opciones que faltan en las capas.</translation>
    </message>
    <message>
      <source>Ignore the network's own study</source>
      <translation>Ignorar el estudio propio de la red</translation>
    </message>
    <message>
      <source>A result or an example carries a study, which gives the settings that yours does not.</source>
      <translation>Un resultado o un ejemplo lleva un estudio, que da los ajustes que el suyo no da.</translation>
    </message>
    <message>
      <source>Add missing junctions</source>
      <translation>Añadir nudos que falten</translation>
    </message>
    <message>
      <source>Make one wherever a pipe ends off a node. With no junction layer, that is always done.</source>
      <translation>Crea uno donde una tubería termine fuera de un nudo. Si no hay capa de nudos, se hace siempre.</translation>
    </message>
    <message>
      <source>Leave out parts with no source</source>
      <translation>Dejar fuera las partes sin fuente</translation>
    </message>
    <message>
      <source>Parts that no link joins to a source are left out with their demand, and the result says so. Otherwise the network is refused.</source>
      <translation>Las partes que ninguna línea une a una fuente se dejan fuera con su demanda, y el resultado lo indica. Si no, la red se rechaza.</translation>
    </message>
    <message>
      <source>Terrain model</source>
      <translation>Modelo del terreno</translation>
    </message>
    <message>
      <source>A raster that gives every blank elevation.</source>
      <translation>Un ráster del que se toman todas las cotas en blanco.</translation>
    </message>
    <message>
      <source>a raster in the network's folder that is named like one</source>
      <translation>un ráster de la carpeta de la red cuyo nombre lo indique</translation>
    </message>
    <message>
      <source>Unit of terrain heights</source>
      <translation>Unidad de cotas del terreno</translation>
    </message>
    <message>
      <source>Of the terrain model, and of lines and points drawn with a Z.</source>
      <translation>Del modelo del terreno y de las líneas y puntos dibujados con Z.</translation>
    </message>
    <message>
      <source>its own, else metres</source>
      <translation>la suya; si no, metros</translation>
    </message>
    <message>
      <source>'m' or 'ft'</source>
      <translation>'m' o 'ft'</translation>
    </message>
    <message>
      <source>Assumed elevation</source>
      <translation>Cota supuesta</translation>
    </message>
    <message>
      <source>For junctions that get none in any other way.</source>
      <translation>Para los nudos que no la obtienen de otra forma.</translation>
    </message>
    <message>
      <source>a number from -500 to 9000</source>
      <translation>un número de -500 a 9000</translation>
    </message>
    <message>
      <source>Assumed diameter</source>
      <translation>Diámetro supuesto</translation>
    </message>
    <message>
      <source>For pipes that have none.</source>
      <translation>Para las tuberías que no lo tienen.</translation>
    </message>
    <message>
      <source>Assumed roughness</source>
      <translation>Rugosidad supuesta</translation>
    </message>
    <message>
      <source>For pipes that have neither a roughness nor a known material.</source>
      <translation>Para las tuberías sin rugosidad ni material conocido.</translation>
    </message>
    <message>
      <source>that of a middling old pipe</source>
      <translation>la de una tubería de edad media</translation>
    </message>
    <message>
      <source>Year of the study</source>
      <translation>Año del estudio</translation>
    </message>
    <message>
      <source>A pipe's age is counted up to it.</source>
      <translation>La edad de las tuberías se cuenta hasta ese año.</translation>
    </message>
    <message>
      <source>this year</source>
      <translation>este año</translation>
    </message>
    <message>
      <source>a whole number from 1900 to 2200</source>
      <translation>un número entero de 1900 a 2200</translation>
    </message>
    <message>
      <source>Units shown</source>
      <translation>Unidades mostradas</translation>
    </message>
    <message>
      <source>In the dock, the maps, the workbook, the report and the terminal. Study files, result fields and summary.json stay metric.</source>
      <translation>En el panel, los mapas, el libro de hojas de cálculo, el informe y la terminal. Los archivos de estudio, los campos de resultados y summary.json siguen en unidades métricas.</translation>
    </message>
    <message>
      <source>'metric' or 'us'</source>
      <translation>'metric' o 'us'</translation>
    </message>
    <message>
      <source>Search time</source>
      <translation>Tiempo de búsqueda</translation>
    </message>
    <message>
      <source>s</source>
      <translation>s</translation>
    </message>
    <message>
      <source>From the start of the command. The last proof and the files may take 15 s more. If you set no budget, the search ends sooner once it stops gaining.</source>
      <translation>Desde el inicio del comando. La última comprobación y los archivos pueden tardar 15 s más. Si usted no fija ningún límite, la búsqueda termina antes cuando deja de mejorar.</translation>
    </message>
    <message>
      <source>30, and more for a large network; none if the designs to try are limited</source>
      <translation>30, y más en una red grande; sin límite si se limitan los diseños por probar</translation>
    </message>
    <message>
      <source>Designs to try</source>
      <translation>Diseños por probar</translation>
    </message>
    <message>
      <source>With this and no search time, a seed gives the same design at any number of workers.</source>
      <translation>Con este valor y sin tiempo de búsqueda, una semilla da la misma solución con cualquier número de procesos.</translation>
    </message>
    <message>
      <source>a whole number, 1 or more</source>
      <translation>un número entero mayor o igual que 1</translation>
    </message>
    <message>
      <source>Sites to refine</source>
      <translation>Sitios por optimizar</translation>
    </message>
    <message>
      <source>How many of the best sites the search starts from.</source>
      <translation>De cuántos de los mejores sitios parte la búsqueda.</translation>
    </message>
    <message>
      <source>a whole number from 1 to 100</source>
      <translation>un número entero de 1 a 100</translation>
    </message>
    <message>
      <source>Design every site in full</source>
      <translation>Diseñar todos los emplazamientos</translation>
    </message>
    <message>
      <source>Otherwise, from 500 junctions up, sites that are unlikely to win only get an estimate.</source>
      <translation>Si no, a partir de 500 nudos, los emplazamientos con pocas opciones solo se estiman.</translation>
    </message>
    <message>
      <source>Seed</source>
      <translation>Semilla</translation>
    </message>
    <message>
      <source>Starts the search's random numbers.</source>
      <translation>Inicializa los números aleatorios de la búsqueda.</translation>
    </message>
    <message>
      <source>a whole number, 0 or more</source>
      <translation>un número entero mayor o igual que 0</translation>
    </message>
    <message>
      <source>Processor cores</source>
      <translation>Núcleos del procesador</translation>
    </message>
    <message>
      <source>The cores that evaluate and prove designs.</source>
      <translation>Los núcleos que evalúan y comprueban diseños.</translation>
    </message>
    <message>
      <source>all cores</source>
      <translation>todos los núcleos</translation>
    </message>
    <message>
      <source>a whole number from 1 to 1024</source>
      <translation>un número entero de 1 a 1024</translation>
    </message>
    <message>
      <source>Dask scheduler</source>
      <translation>Planificador de Dask</translation>
    </message>
    <message>
      <source>The address of a cluster that you trust, such as tcp://host:8786. It then does the workers' job.</source>
      <translation>La dirección de un clúster de confianza, como tcp://host:8786. Este hace entonces el trabajo de los procesos.</translation>
    </message>
    <message>
      <source>local processes</source>
      <translation>procesos locales</translation>
    </message>
    <message>
      <source>Checkpoint file</source>
      <translation>Archivo de punto de control</translation>
    </message>
    <message>
      <source>The search saves itself there, and resumes from there if it was killed or stopped.</source>
      <translation>La búsqueda se guarda ahí, y continúa desde ahí si se interrumpió o se detuvo.</translation>
    </message>
    <message>
      <source>a hidden file in the results folder</source>
      <translation>un archivo oculto en la carpeta de resultados</translation>
    </message>
    <message>
      <source>Schedule the design</source>
      <translation>Programar el diseño</translation>
    </message>
    <message>
      <source>End by scheduling the design's pumps, in a quarter of the search.</source>
      <translation>Termina programando las bombas del diseño, en un cuarto de la búsqueda.</translation>
    </message>
    <message>
      <source>Most starts</source>
      <translation>Máximo de arranques</translation>
    </message>
    <message>
      <source>a pump and day</source>
      <translation>por bomba y día</translation>
    </message>
    <message>
      <source>A start is any change from no flow to flow. The end of the run is joined to its beginning.</source>
      <translation>Un arranque es todo paso de caudal nulo a caudal. El final de la simulación se une a su principio.</translation>
    </message>
    <message>
      <source>Form of the controls</source>
      <translation>Forma de los controles</translation>
    </message>
    <message>
      <source>Both forms are priced. This one is written to the model.</source>
      <translation>Se valoran ambas formas. Esta se escribe en el modelo.</translation>
    </message>
    <message>
      <source>'timetable' or 'triggers'</source>
      <translation>'timetable' o 'triggers'</translation>
    </message>
    <message>
      <source>Pumps to schedule</source>
      <translation>Bombas que programar</translation>
    </message>
    <message>
      <source>The others keep their controls.</source>
      <translation>Las demás conservan sus controles.</translation>
    </message>
    <message>
      <source>Links to schedule</source>
      <translation>Líneas que programar</translation>
    </message>
    <message>
      <source>Valves or pipes to open and shut too, in place of their controls.</source>
      <translation>Válvulas o tuberías que también se abren y cierran, en lugar de sus controles.</translation>
    </message>
    <message>
      <source>Step of the timetable</source>
      <translation>Paso del horario</translation>
    </message>
    <message>
      <source>minutes</source>
      <translation>minutos</translation>
    </message>
    <message>
      <source>A timetable switches only at multiples of this from the start of the run, such as 60 for the hour. It must divide a day.</source>
      <translation>Un horario solo maniobra en múltiplos de este valor desde el inicio de la simulación, como 60 para cada hora. Debe ser divisor de un día.</translation>
    </message>
    <message>
      <source>a whole number from 1 to 1440</source>
      <translation>un número entero de 1 a 1440</translation>
    </message>
    <message>
      <source>Shortest run</source>
      <translation>Marcha más corta</translation>
    </message>
    <message>
      <source>A pump that starts runs for at least this long. If it is not set, the schedule command aims at 30 under a standard.</source>
      <translation>Una bomba que arranca funciona al menos este tiempo. Si no se fija, el comando schedule busca 30 bajo una norma.</translation>
    </message>
    <message>
      <source>a whole number from 0 to 1440</source>
      <translation>un número entero de 0 a 1440</translation>
    </message>
    <message>
      <source>Shortest rest</source>
      <translation>Parada más corta</translation>
    </message>
    <message>
      <source>A pump that stops rests for at least this long. If it is not set, the schedule command aims at 30 under a standard.</source>
      <translation>Una bomba que se detiene descansa al menos este tiempo. Si no se fija, el comando schedule busca 30 bajo una norma.</translation>
    </message>
    <message>
      <source>Hours with no pumping</source>
      <translation>Horas sin bombeo</translation>
    </message>
    <message>
      <source>By the clock. 17, 18 keeps every pump off from 17:00 to 19:00.</source>
      <translation>Según el reloj. 17, 18 mantiene paradas todas las bombas de 17:00 a 19:00.</translation>
    </message>
    <message>
      <source>a list of numbers from 0 to 23</source>
      <translation>una lista de números de 0 a 23</translation>
    </message>
    <message>
      <source>Reserve in each tank</source>
      <translation>Reserva en cada depósito</translation>
    </message>
    <message>
      <source>The share of its depth below which it is never drawn.</source>
      <translation>La fracción de su profundidad por debajo de la cual nunca baja.</translation>
    </message>
    <message>
      <source>Pumps with variable speed</source>
      <translation>Bombas de velocidad variable</translation>
    </message>
    <message>
      <source>A pump that the model runs at several speeds has it already.</source>
      <translation>Una bomba que el modelo hace girar a varias velocidades ya lo es.</translation>
    </message>
    <message>
      <source>Slowest speed</source>
      <translation>Velocidad mínima</translation>
    </message>
    <message>
      <source>Of a variable-speed pump, as a share of its full speed.</source>
      <translation>De una bomba de velocidad variable, como fracción de su velocidad plena.</translation>
    </message>
    <message>
      <source>a number from 0.1 to 1</source>
      <translation>un número de 0.1 a 1</translation>
    </message>
    <message>
      <source>Limits by pump</source>
      <translation>Límites por bomba</translation>
    </message>
    <message>
      <source>A CSV or xlsx file with the column pump, and any of max_starts, min_run_minutes, min_rest_minutes and off_hours, such as 17-19.</source>
      <translation>Un archivo CSV o xlsx con la columna pump y cualquiera de max_starts, min_run_minutes, min_rest_minutes y off_hours, como 17-19.</translation>
    </message>
    <message>
      <source>Limits by tank</source>
      <translation>Límites por depósito</translation>
    </message>
    <message>
      <source>A CSV or xlsx file with the column tank, and any of min_level_m, max_level_m and movement_cost_per_m3.</source>
      <translation>Un archivo CSV o xlsx con la columna tank y cualquiera de min_level_m, max_level_m y movement_cost_per_m3.</translation>
    </message>
    <message>
      <source>Weight on tank movement</source>
      <translation>Peso del movimiento en depósitos</translation>
    </message>
    <message>
      <source>The search counts this for the water that enters or leaves a tank, so that more goes straight to the customers. It is in no bill.</source>
      <translation>La búsqueda lo cuenta por el agua que entra o sale de un depósito, para que vaya más directamente a los clientes. No figura en ninguna factura.</translation>
    </message>
    <message>
      <source>No limit where nobody draws</source>
      <translation>Sin límite donde nadie consume</translation>
    </message>
    <message>
      <source>Let every junction without demand fall below zero pressure, by any amount, and not only those that are so already. Use it where they are inlets above a tank, or have stand-in elevations.</source>
      <translation>Deja que todos los nudos sin demanda bajen de presión cero, cuanto sea, y no solo los que ya lo hacen. Úselo si son entradas sobre un depósito o tienen cotas ficticias.</translation>
    </message>
    <message>
      <source>Check at one-minute steps</source>
      <translation>Comprobar con pasos de un minuto</translation>
    </message>
    <message>
      <source>Hold the limits at one-minute steps as well as at the model's own. Turn it off only for a published problem that fixes its steps: a schedule may then fail in the real network.</source>
      <translation>Exige los límites con pasos de un minuto, además de con los del modelo. Desactívelo solo para un problema publicado que fije sus pasos: un programa puede entonces fallar en la red real.</translation>
    </message>
    <message>
      <source>Trade cost for freshness</source>
      <translation>Cambiar coste por frescura</translation>
    </message>
    <message>
      <source>Also return dearer timetables, each with the youngest water for its cost.</source>
      <translation>Devuelve también horarios más caros, cada uno con el agua más joven para su coste.</translation>
    </message>
    <message>
      <source>Method</source>
      <translation>Método</translation>
    </message>
    <message>
      <source>'ielgp' runs the published method alone, which knows nothing of pressure.</source>
      <translation>'ielgp' ejecuta solo el método publicado, que no tiene en cuenta la presión.</translation>
    </message>
    <message>
      <source>'full' or 'ielgp'</source>
      <translation>'full' o 'ielgp'</translation>
    </message>
    <message>
      <source>Steps of iELGP</source>
      <translation>Pasos de iELGP</translation>
    </message>
    <message>
      <source>Their lengths from the start of the run. They repeat to its end.</source>
      <translation>Sus duraciones desde el inicio de la simulación. Se repiten hasta el final.</translation>
    </message>
    <message>
      <source>an hour each, or one for each start that is allowed</source>
      <translation>de una hora, o uno por cada arranque permitido</translation>
    </message>
    <message>
      <source>a list of numbers, 0.25 or more</source>
      <translation>una lista de números, 0.25 o más</translation>
    </message>
    <message>
      <source>Leave out water quality</source>
      <translation>Omitir la calidad del agua</translation>
    </message>
    <message>
      <source>Report no age or chlorine. On a large network that saves minutes.</source>
      <translation>No informa de edad ni de cloro. En una red grande ahorra minutos.</translation>
    </message>
    <message>
      <source>Chlorine at the sources</source>
      <translation>Cloro en las fuentes</translation>
    </message>
    <message>
      <source>In all the water that enters the network.</source>
      <translation>En toda el agua que entra en la red.</translation>
    </message>
    <message>
      <source>the model's, else 0.5</source>
      <translation>el del modelo, o 0.5</translation>
    </message>
    <message>
      <source>Decay of chlorine</source>
      <translation>Decaimiento del cloro</translation>
    </message>
    <message>
      <source>a day</source>
      <translation>al día</translation>
    </message>
    <message>
      <source>The first-order rate in pipes and tanks.</source>
      <translation>La tasa de primer orden en tuberías y depósitos.</translation>
    </message>
    <message>
      <source>a number from 0 to 100</source>
      <translation>un número de 0 a 100</translation>
    </message>
    <message>
      <source>Decay at the pipe wall</source>
      <translation>Decaimiento en la pared</translation>
    </message>
    <message>
      <source>m a day</source>
      <translation>m al día</translation>
    </message>
    <message>
      <source>The first-order rate. It holds where the decay of chlorine is not the model's.</source>
      <translation>La tasa de primer orden. Rige cuando el decaimiento del cloro no es el del modelo.</translation>
    </message>
    <message>
      <source>Trihalomethanes that can form</source>
      <translation>Trihalometanos que pueden formarse</translation>
    </message>
    <message>
      <source>They grow towards this from none at the sources. The default is indicative.</source>
      <translation>Crecen hacia este valor desde cero en las fuentes. El valor por defecto es indicativo.</translation>
    </message>
    <message>
      <source>Growth of trihalomethanes</source>
      <translation>Formación de trihalometanos</translation>
    </message>
    <message>
      <source>The first-order rate. The default is indicative.</source>
      <translation>La tasa de primer orden. El valor por defecto es indicativo.</translation>
    </message>
    <message>
      <source>Places with a dosing plant</source>
      <translation>Puntos con recloración</translation>
    </message>
    <message>
      <source>Junctions or tanks whose water leaves with the chlorine of the sources.</source>
      <translation>Nudos o depósitos cuya agua sale con el cloro de las fuentes.</translation>
    </message>
    <message>
      <source>Least chlorine that counts</source>
      <translation>Cloro mínimo que cuenta</translation>
    </message>
    <message>
      <source>In the mean, water with less counts as having none.</source>
      <translation>En la media, el agua con menos cuenta como si no tuviera.</translation>
    </message>
    <message>
      <source>a number from 0 to 10</source>
      <translation>un número de 0 a 10</translation>
    </message>
    <message>
      <source>Station to design</source>
      <translation>Estación que diseñar</translation>
    </message>
    <message>
      <source>It is named by one of its pumps. The new ones stand in its place, and the others go too.</source>
      <translation>Se nombra por una de sus bombas. Las nuevas ocupan su lugar, y las demás también se retiran.</translation>
    </message>
    <message>
      <source>the one that uses most energy</source>
      <translation>la que consume más energía</translation>
    </message>
    <message>
      <source>Pipe for a new station</source>
      <translation>Tubería de una estación nueva</translation>
    </message>
    <message>
      <source>It stands at the end where the water enters.</source>
      <translation>Se sitúa en el extremo por donde entra el agua.</translation>
    </message>
    <message>
      <source>A new station</source>
      <translation>Una estación nueva</translation>
    </message>
    <message>
      <source>Junction for a new station</source>
      <translation>Nudo de una estación nueva</translation>
    </message>
    <message>
      <source>It is fed from a new source, in place of any inflow that it has.</source>
      <translation>Se alimenta desde una fuente nueva, en lugar de cualquier aporte que tenga.</translation>
    </message>
    <message>
      <source>Water level of the new source</source>
      <translation>Nivel de agua de la fuente nueva</translation>
    </message>
    <message>
      <source>Above the same datum as the elevations.</source>
      <translation>Sobre la misma referencia que las cotas.</translation>
    </message>
    <message>
      <source>Insist on new pumps</source>
      <translation>Exigir bombas nuevas</translation>
    </message>
    <message>
      <source>Return a new station even where it is cheaper to keep the present one.</source>
      <translation>Devuelve una estación nueva aunque sea más barato conservar la actual.</translation>
    </message>
    <message>
      <source>Pump catalogue</source>
      <translation>Catálogo de bombas</translation>
    </message>
    <message>
      <source>A CSV or xlsx file with the columns pump, flow_lps and head_m, and a row for each point of a curve. It may have efficiency and price too.</source>
      <translation>Un archivo CSV o xlsx con las columnas pump, flow_lps y head_m, y una fila por cada punto de una curva. Puede tener también efficiency y price.</translation>
    </message>
    <message>
      <source>indicative sizes that suit the network</source>
      <translation>tamaños indicativos adecuados a la red</translation>
    </message>
    <message>
      <source>Fewest duty pumps</source>
      <translation>Mínimo de bombas de servicio</translation>
    </message>
    <message>
      <source>A standby is not counted.</source>
      <translation>La de reserva no se cuenta.</translation>
    </message>
    <message>
      <source>a whole number from 1 to 20</source>
      <translation>un número entero de 1 a 20</translation>
    </message>
    <message>
      <source>Most duty pumps</source>
      <translation>Máximo de bombas de servicio</translation>
    </message>
    <message>
      <source>4, or as many as now; 10 with a catalogue or no standard</source>
      <translation>4, o tantas como ahora; 10 con catálogo o sin norma</translation>
    </message>
    <message>
      <source>Sizes of pump</source>
      <translation>Tamaños de bomba</translation>
    </message>
    <message>
      <source>With 1, all the pumps are alike.</source>
      <translation>Con 1, todas las bombas son iguales.</translation>
    </message>
    <message>
      <source>a whole number from 1 to 2</source>
      <translation>un número entero de 1 a 2</translation>
    </message>
    <message>
      <source>Variable-speed drives</source>
      <translation>Variadores de velocidad</translation>
    </message>
    <message>
      <source>With drives, every pump has one, and those that run share a speed.</source>
      <translation>Con variadores, cada bomba tiene uno, y las que funcionan comparten velocidad.</translation>
    </message>
    <message>
      <source>one of optional, never, always</source>
      <translation>uno de optional, never, always</translation>
    </message>
    <message>
      <source>Price of a drive</source>
      <translation>Precio de un variador</translation>
    </message>
    <message>
      <source>As a share of its pump's price, in every command. The default is indicative.</source>
      <translation>Como fracción del precio de su bomba, en todos los comandos. El valor predeterminado es orientativo.</translation>
    </message>
    <message>
      <source>Standby pump</source>
      <translation>Bomba de reserva</translation>
    </message>
    <message>
      <source>One more of the largest is bought, even where the standard of service asks for none.</source>
      <translation>Se compra una más de la mayor, aunque la norma de servicio no pida ninguna.</translation>
    </message>
    <message>
      <source>Tank whose size is chosen</source>
      <translation>Depósito cuyo tamaño se elige</translation>
    </message>
    <message>
      <source>It may hold up to four times as much, and in a plan as little as a quarter.</source>
      <translation>Puede contener hasta cuatro veces más, y en un proyecto hasta solo un cuarto.</translation>
    </message>
    <message>
      <source>Tanks end within</source>
      <translation>Los depósitos terminan a menos de</translation>
    </message>
    <message>
      <source>Of their starting level, either way, once you set it. Until then no tank may end lower, and a new station leaves its own at most this much higher if it can.</source>
      <translation>De su nivel inicial, por encima o por debajo, si usted lo fija. Si no, ningún depósito puede acabar más bajo, y una estación nueva deja los suyos como mucho así de más altos, si puede.</translation>
    </message>
    <message>
      <source>a number from 0.01 to 100</source>
      <translation>un número de 0.01 a 100</translation>
    </message>
    <message>
      <source>Hours between switchings</source>
      <translation>Horas entre maniobras</translation>
    </message>
    <message>
      <source>Pumps start, stop and change speed only this often, from the start of the run.</source>
      <translation>Las bombas arrancan, paran y cambian de velocidad solo con esta frecuencia, desde el inicio de la simulación.</translation>
    </message>
    <message>
      <source>a whole number from 1 to 24</source>
      <translation>un número entero de 1 a 24</translation>
    </message>
    <message>
      <source>Formula for a pump's price</source>
      <translation>Fórmula del precio de una bomba</translation>
    </message>
    <message>
      <source>For every pump that has no quoted price, in every command. 'flow' takes the settings under Pumps, and 'flow_and_head' the next three.</source>
      <translation>Para toda bomba sin precio cotizado, en todos los comandos. 'flow' usa los ajustes de Bombas, y 'flow_and_head' los tres siguientes.</translation>
    </message>
    <message>
      <source>flow, unless one of the next three is given</source>
      <translation>flow, salvo que se dé uno de los tres siguientes</translation>
    </message>
    <message>
      <source>'flow_and_head' or 'flow'</source>
      <translation>'flow_and_head' o 'flow'</translation>
    </message>
    <message>
      <source>Pump price by flow and head, factor</source>
      <translation>Precio por caudal y altura, factor</translation>
    </message>
    <message>
      <source>A pump costs cost_factor × (duty flow in US gallons a minute) ^ flow_exponent × (duty head in feet) ^ head_exponent.</source>
      <translation>Una bomba cuesta cost_factor × (caudal nominal en galones de EE. UU. por minuto) ^ flow_exponent × (altura nominal en pies) ^ head_exponent.</translation>
    </message>
    <message>
      <source>Exponent of the flow</source>
      <translation>Exponente del caudal</translation>
    </message>
    <message>
      <source>Below 1, a few large pumps are cheaper than many small ones.</source>
      <translation>Por debajo de 1, pocas bombas grandes son más baratas que muchas pequeñas.</translation>
    </message>
    <message>
      <source>Exponent of the head</source>
      <translation>Exponente de la altura</translation>
    </message>
    <message>
      <source>With 0, the head costs nothing.</source>
      <translation>Con 0, la altura no cuesta nada.</translation>
    </message>
    <message>
      <source>Design to build</source>
      <translation>Diseño que construir</translation>
    </message>
    <message>
      <source>The field design of one of an earlier run's alternatives. It is verified and written, with no search.</source>
      <translation>El campo design de una alternativa de un cálculo anterior. Se verifica y se escribe, sin búsqueda.</translation>
    </message>
    <message>
      <source>the one that the search finds</source>
      <translation>el que halle la búsqueda</translation>
    </message>
    <message>
      <source>What to trade</source>
      <translation>Objetivos</translation>
    </message>
    <message>
      <source>The result lists the designs that no other beats in all of these.</source>
      <translation>El resultado enumera los diseños que ningún otro supera en todos ellos.</translation>
    </message>
    <message>
      <source>a list of any of cost, pipes, tanks, pumps, pipes_and_pumps, energy, co2, resilience, age, performance, drawdown, violations</source>
      <translation>una lista de entre cost, pipes, tanks, pumps, pipes_and_pumps, energy, co2, resilience, age, performance, drawdown, violations</translation>
    </message>
    <message>
      <source>What may be done to pipes. With no decision of any kind, some are offered that suit the network.</source>
      <translation>Qué puede hacerse con las tuberías. Sin ninguna decisión, se ofrecen unas adecuadas a la red.</translation>
    </message>
    <message>
      <source>New tanks</source>
      <translation>Depósitos nuevos</translation>
    </message>
    <message>
      <source>Where tanks may be built, and of what sizes.</source>
      <translation>Dónde pueden construirse depósitos, y de qué tamaños.</translation>
    </message>
    <message>
      <source>Larger tanks</source>
      <translation>Depósitos mayores</translation>
    </message>
    <message>
      <source>Tanks that may be made wider.</source>
      <translation>Depósitos que pueden ensancharse.</translation>
    </message>
    <message>
      <source>More pumps</source>
      <translation>Más bombas</translation>
    </message>
    <message>
      <source>Pumps that may get more of their kind beside them.</source>
      <translation>Bombas que pueden recibir otras iguales al lado.</translation>
    </message>
    <message>
      <source>Fires and peaks</source>
      <translation>Incendios y puntas</translation>
    </message>
    <message>
      <source>Each is run apart from the day, with steady demand and every pump on that is in service.</source>
      <translation>Cada uno se simula aparte del día, con demanda constante y todas las bombas en servicio en marcha.</translation>
    </message>
    <message>
      <source>How pumps are worked</source>
      <translation>Cómo se operan las bombas</translation>
    </message>
    <message>
      <source>By a timetable, by tank-level triggers, or by the controls that they have now.</source>
      <translation>Por horario, por consignas de nivel o con los controles que tienen ahora.</translation>
    </message>
    <message>
      <source>triggers or their own, whichever is better</source>
      <translation>consignas o los suyos, lo que sea mejor</translation>
    </message>
    <message>
      <source>one of timetable, triggers, own</source>
      <translation>uno de estos valores: timetable, triggers, own</translation>
    </message>
    <message>
      <source>Periods of the timetable</source>
      <translation>Periodos del horario</translation>
    </message>
    <message>
      <source>Pumps start and stop only this often, from the start of the day.</source>
      <translation>Las bombas arrancan y paran solo con esta frecuencia, desde el inicio del día.</translation>
    </message>
    <message>
      <source>Hour at which the day starts</source>
      <translation>Hora a la que empieza el día</translation>
    </message>
    <message>
      <source>By the clock. The tanks must be back at their levels by then.</source>
      <translation>Según el reloj. Los depósitos deben haber recuperado entonces su nivel.</translation>
    </message>
    <message>
      <source>the model's</source>
      <translation>la del modelo</translation>
    </message>
    <message>
      <source>a whole number from 0 to 23</source>
      <translation>un número entero de 0 a 23</translation>
    </message>
    <message>
      <source>Tanks start the day at</source>
      <translation>Los depósitos empiezan el día al</translation>
    </message>
    <message>
      <source>Of the depth between their lowest and highest levels.</source>
      <translation>De la altura entre sus niveles mínimo y máximo.</translation>
    </message>
    <message>
      <source>the model's levels; a new tank half way</source>
      <translation>los niveles del modelo; uno nuevo, a la mitad</translation>
    </message>
    <message>
      <source>Room left in each tank</source>
      <translation>Resguardo en cada depósito</translation>
    </message>
    <message>
      <source>The share of its depth that is never filled. With 0, a tank may fill and shut.</source>
      <translation>La parte de su altura que nunca se llena. Con 0, un depósito puede llenarse y cerrarse.</translation>
    </message>
    <message>
      <source>Rank the designs by stress</source>
      <translation>Ordenar los diseños por estrés</translation>
    </message>
    <message>
      <source>Each design that is listed is run under raised demand, as the stress settings say.</source>
      <translation>Cada diseño de la lista se simula con demanda aumentada, según los ajustes de estrés.</translation>
    </message>
    <message>
      <source>the cheapest that the search finds</source>
      <translation>el más barato que halle la búsqueda</translation>
    </message>
    <message>
      <source>Samples of demand</source>
      <translation>Muestras de demanda</translation>
    </message>
    <message>
      <source>Half are days with demand raised, and half with it lowered.</source>
      <translation>La mitad son días con demanda aumentada, y la otra mitad con ella reducida.</translation>
    </message>
    <message>
      <source>a whole number from 4 to 100000</source>
      <translation>un número entero de 4 a 100000</translation>
    </message>
    <message>
      <source>Demand changes by up to</source>
      <translation>La demanda cambia hasta un</translation>
    </message>
    <message>
      <source>Each junction's by its own amount, which holds all day.</source>
      <translation>La de cada nudo en su propia cuantía, que rige todo el día.</translation>
    </message>
    <message>
      <source>Length of a power cut</source>
      <translation>Duración de un apagón</translation>
    </message>
    <message>
      <source>Every pump stops. A cut is tried from each hour of the day. 0 tries none.</source>
      <translation>Todas las bombas paran. Se prueba un apagón desde cada hora del día. Con 0, ninguno.</translation>
    </message>
    <message>
      <source>a whole number from 0 to 24</source>
      <translation>un número entero de 0 a 24</translation>
    </message>
    <message>
      <source>Pipes that may fail</source>
      <translation>Tuberías que pueden fallar</translation>
    </message>
    <message>
      <source>Each is shut in turn for the whole day.</source>
      <translation>Cada una se cierra por turno todo el día.</translation>
    </message>
    <message>
      <source>those that carry most</source>
      <translation>las que más llevan</translation>
    </message>
    <message>
      <source>Most pipes to fail</source>
      <translation>Máximo de tuberías que fallan</translation>
    </message>
    <message>
      <source>Where they are not named. 0 tries none.</source>
      <translation>Cuando no se nombran. Con 0, ninguna.</translation>
    </message>
    <message>
      <source>Raised demand alone</source>
      <translation>Solo demanda aumentada</translation>
    </message>
    <message>
      <source>A quick test, with the network's own controls. No lowered demand, power cut or pipe failure is tried.</source>
      <translation>Una prueba rápida, con los controles propios de la red. No se prueba demanda reducida, corte de energía ni rotura de tubería.</translation>
    </message>
    <message>
      <source>The optimiser's answer</source>
      <translation>La respuesta del optimizador</translation>
    </message>
    <message>
      <source>The folder of an earlier result for this network, or a file in it.</source>
      <translation>La carpeta de un resultado anterior de esta red, o un archivo de ella.</translation>
    </message>
    <message>
      <source>Search for the optimiser's answer</source>
      <translation>Buscar la respuesta del optimizador</translation>
    </message>
    <message>
      <source>Where no earlier result is named. It takes the search time.</source>
      <translation>Si no se indica un resultado anterior. Tarda el tiempo de búsqueda.</translation>
    </message>
    <message>
      <source>Scenario to show first</source>
      <translation>Escenario que se muestra primero</translation>
    </message>
    <message>
      <source>It is run first, and its map opens.</source>
      <translation>Se calcula primero, y se abre su mapa.</translation>
    </message>
    <message>
      <source>the first</source>
      <translation>el primero</translation>
    </message>
    <message>
      <source>No pipe may be in two decisions.</source>
      <translation>Ninguna tubería puede estar en dos decisiones.</translation>
    </message>
    <message>
      <source>all that no other decision names</source>
      <translation>todo lo que no nombre otra decisión</translation>
    </message>
    <message>
      <source>What may be done</source>
      <translation>Qué puede hacerse</translation>
    </message>
    <message>
      <source>A pipe may also be left as it is, unless it is to be laid new.</source>
      <translation>Una tubería también puede quedar como está, salvo que deba tenderse nueva.</translation>
    </message>
    <message>
      <source>a list of any of lay, line, replace, parallel</source>
      <translation>una lista de entre lay, line, replace, parallel</translation>
    </message>
    <message>
      <source>Price of cleaning and lining</source>
      <translation>Precio de limpiar y revestir</translation>
    </message>
    <message>
      <source>per m</source>
      <translation>por m</translation>
    </message>
    <message>
      <source>For a pipe of any size.</source>
      <translation>Para una tubería de cualquier tamaño.</translation>
    </message>
    <message>
      <source>Prices of lining by size</source>
      <translation>Precios de revestir por tamaño</translation>
    </message>
    <message>
      <source>Each is a diameter in mm, and the price of a metre.</source>
      <translation>Cada uno es un diámetro en mm y el precio de un metro.</translation>
    </message>
    <message>
      <source>a list of pairs of numbers above zero, such as [[100, 55], [150, 80]]</source>
      <translation>una lista de pares de números mayores que cero, como [[100, 55], [150, 80]]</translation>
    </message>
    <message>
      <source>Roughness once lined</source>
      <translation>Rugosidad una vez revestida</translation>
    </message>
    <message>
      <source>In the terms of the model's headloss formula.</source>
      <translation>En los términos de la fórmula de pérdidas del modelo.</translation>
    </message>
    <message>
      <source>Sizes and prices</source>
      <translation>Tamaños y precios</translation>
    </message>
    <message>
      <source>the pipe catalogue</source>
      <translation>el catálogo de tuberías</translation>
    </message>
    <message>
      <source>as under Pipes</source>
      <translation>como en Tuberías</translation>
    </message>
    <message>
      <source>Junctions</source>
      <translation>Nudos</translation>
    </message>
    <message>
      <source>Where a tank may stand.</source>
      <translation>Dónde puede ir un depósito.</translation>
    </message>
    <message>
      <source>some across the network</source>
      <translation>varios repartidos por la red</translation>
    </message>
    <message>
      <source>Most tanks</source>
      <translation>Máximo de depósitos</translation>
    </message>
    <message>
      <source>No two stand at one junction.</source>
      <translation>No hay dos en un mismo nudo.</translation>
    </message>
    <message>
      <source>a whole number from 1 to 10</source>
      <translation>un número entero de 1 a 10</translation>
    </message>
    <message>
      <source>Volumes</source>
      <translation>Volúmenes</translation>
    </message>
    <message>
      <source>One of these is chosen, or none.</source>
      <translation>Se elige uno de ellos, o ninguno.</translation>
    </message>
    <message>
      <source>some that suit the network</source>
      <translation>algunos adecuados a la red</translation>
    </message>
    <message>
      <source>a list of numbers above 0</source>
      <translation>una lista de números mayores que 0</translation>
    </message>
    <message>
      <source>Their prices</source>
      <translation>Sus precios</translation>
    </message>
    <message>
      <source>One for each volume.</source>
      <translation>Uno por cada volumen.</translation>
    </message>
    <message>
      <source>by the settings under Tanks</source>
      <translation>según los ajustes de Depósitos</translation>
    </message>
    <message>
      <source>Levels of the floor</source>
      <translation>Cotas de la solera</translation>
    </message>
    <message>
      <source>near the head at the junction</source>
      <translation>cerca de la carga del nudo</translation>
    </message>
    <message>
      <source>a list of numbers, -500 or more</source>
      <translation>una lista de números, -500 o más</translation>
    </message>
    <message>
      <source>Shapes</source>
      <translation>Formas</translation>
    </message>
    <message>
      <source>The diameter over the depth.</source>
      <translation>El diámetro entre la altura.</translation>
    </message>
    <message>
      <source>a list of numbers above 0 and at most 100</source>
      <translation>una lista de números mayores que 0 y como máximo 100</translation>
    </message>
    <message>
      <source>The shares of the volume that may be kept below the lowest level of the day.</source>
      <translation>Las partes del volumen que pueden guardarse bajo el nivel mínimo del día.</translation>
    </message>
    <message>
      <source>a list of numbers from 0 to 0.95</source>
      <translation>una lista de números de 0 a 0.95</translation>
    </message>
    <message>
      <source>Tanks</source>
      <translation>Depósitos</translation>
    </message>
    <message>
      <source>Each keeps its levels, and gains one of the volumes.</source>
      <translation>Cada uno mantiene sus niveles y gana uno de los volúmenes.</translation>
    </message>
    <message>
      <source>Pumps</source>
      <translation>Bombas</translation>
    </message>
    <message>
      <source>The new ones are like these, and stand beside them.</source>
      <translation>Las nuevas son como estas y van a su lado.</translation>
    </message>
    <message>
      <source>one of each station</source>
      <translation>una de cada estación</translation>
    </message>
    <message>
      <source>Most to add</source>
      <translation>Máximo que añadir</translation>
    </message>
    <message>
      <source>Beside each.</source>
      <translation>Junto a cada una.</translation>
    </message>
    <message>
      <source>Price of one</source>
      <translation>Precio de una</translation>
    </message>
    <message>
      <source>Installed.</source>
      <translation>Instalada.</translation>
    </message>
    <message>
      <source>by the settings under Pumps</source>
      <translation>según los ajustes de Bombas</translation>
    </message>
    <message>
      <source>They all draw at once.</source>
      <translation>Todos consumen a la vez.</translation>
    </message>
    <message>
      <source>For the results.</source>
      <translation>Para los resultados.</translation>
    </message>
    <message>
      <source>its number</source>
      <translation>su número</translation>
    </message>
    <message>
      <source>Flow at each</source>
      <translation>Caudal en cada uno</translation>
    </message>
    <message>
      <source>On top of the junction's own demand.</source>
      <translation>Además de la demanda propia del nudo.</translation>
    </message>
    <message>
      <source>Lasts for</source>
      <translation>Dura</translation>
    </message>
    <message>
      <source>0 is an instant.</source>
      <translation>0 es un instante.</translation>
    </message>
    <message>
      <source>At junctions with demand.</source>
      <translation>En los nudos con demanda.</translation>
    </message>
    <message>
      <source>that in a fire if it has one, else the day's</source>
      <translation>la de incendio si lo hay; si no, la del día</translation>
    </message>
    <message>
      <source>Demand</source>
      <translation>Demanda</translation>
    </message>
    <message>
      <source>That of the day's peak, or the day's mean.</source>
      <translation>La de la punta del día, o la media del día.</translation>
    </message>
    <message>
      <source>'peak' or 'mean'</source>
      <translation>'peak' o 'mean'</translation>
    </message>
    <message>
      <source>Multiplied by</source>
      <translation>Multiplicada por</translation>
    </message>
    <message>
      <source>For every junction.</source>
      <translation>Para todos los nudos.</translation>
    </message>
    <message>
      <source>Fire replaces demand</source>
      <translation>El incendio sustituye la demanda</translation>
    </message>
    <message>
      <source>A junction with a fire draws nothing else.</source>
      <translation>Un nudo con incendio no consume nada más.</translation>
    </message>
    <message>
      <source>Pumps out of service</source>
      <translation>Bombas fuera de servicio</translation>
    </message>
    <message>
      <source>All the others run.</source>
      <translation>Todas las demás funcionan.</translation>
    </message>
    <message>
      <source>Tanks start</source>
      <translation>Los depósitos empiezan</translation>
    </message>
    <message>
      <source>As they start the day, full, or at their lowest level. They may drain to the floor.</source>
      <translation>Como empiezan el día, llenos o en su nivel mínimo. Pueden vaciarse hasta la solera.</translation>
    </message>
    <message>
      <source>one of day, full, lowest</source>
      <translation>uno de estos valores: day, full, lowest</translation>
    </message>
    <message>
      <source>Demand multiplied by</source>
      <translation>Demanda multiplicada por</translation>
    </message>
    <message>
      <source>For today's customers: 1.2 is a growth of a fifth.</source>
      <translation>Para los abonados actuales: 1,2 es un crecimiento de un quinto.</translation>
    </message>
    <message>
      <source>New demand</source>
      <translation>Demanda nueva</translation>
    </message>
    <message>
      <source>Such as that of an estate.</source>
      <translation>Como la de una urbanización.</translation>
    </message>
    <message>
      <source>Resized pipes</source>
      <translation>Tuberías redimensionadas</translation>
    </message>
    <message>
      <source>Each is priced as a new pipe.</source>
      <translation>Cada una se valora como tubería nueva.</translation>
    </message>
    <message>
      <source>Shut links</source>
      <translation>Líneas cerradas</translation>
    </message>
    <message>
      <source>Pipes, valves or pumps. No control opens them again.</source>
      <translation>Tuberías, válvulas o bombas. Ningún control vuelve a abrirlas.</translation>
    </message>
    <message>
      <source>Shut at</source>
      <translation>Cerrar en</translation>
    </message>
    <message>
      <source>The pipe that is nearest to each point.</source>
      <translation>La tubería más cercana a cada punto.</translation>
    </message>
    <message>
      <source>a list of points in the coordinates of the pipes, such as [[0, 0], [90, 0], [90, 40]]</source>
      <translation>una lista de puntos en las coordenadas de las tuberías, como [[0, 0], [90, 0], [90, 40]]</translation>
    </message>
    <message>
      <source>New mains</source>
      <translation>Conducciones nuevas</translation>
    </message>
    <message>
      <source>Between nodes or points.</source>
      <translation>Entre nudos o puntos.</translation>
    </message>
    <message>
      <source>At a junction or a point.</source>
      <translation>En un nudo o un punto.</translation>
    </message>
    <message>
      <source>Junction</source>
      <translation>Nudo</translation>
    </message>
    <message>
      <source>It draws the flow, on its own pattern.</source>
      <translation>Consume el caudal, con su propia curva.</translation>
    </message>
    <message>
      <source>an id, such as "A1"</source>
      <translation>un ID, como "A1"</translation>
    </message>
    <message>
      <source>Point</source>
      <translation>Punto</translation>
    </message>
    <message>
      <source>The nearest junction draws the flow.</source>
      <translation>El nudo más cercano consume el caudal.</translation>
    </message>
    <message>
      <source>a point in the coordinates of the pipes, such as [4200, 1350]</source>
      <translation>un punto en las coordenadas de las tuberías, como [4200, 1350]</translation>
    </message>
    <message>
      <source>Area</source>
      <translation>Área</translation>
    </message>
    <message>
      <source>The junctions within it share the flow. If it has none, the nearest draws it.</source>
      <translation>Los nudos que contiene se reparten el caudal. Si no tiene ninguno, lo consume el más cercano.</translation>
    </message>
    <message>
      <source>Mean flow</source>
      <translation>Caudal medio</translation>
    </message>
    <message>
      <source>On top of what is drawn there today.</source>
      <translation>Además de lo que hoy se consume allí.</translation>
    </message>
    <message>
      <source>a number above 0 and at most 100000</source>
      <translation>un número mayor que 0 y como máximo 100000</translation>
    </message>
    <message>
      <source>People</source>
      <translation>Habitantes</translation>
    </message>
    <message>
      <source>Each adds the use by one person.</source>
      <translation>Cada uno añade la dotación por habitante.</translation>
    </message>
    <message>
      <source>a number above 0 and at most 1e+07</source>
      <translation>un número mayor que 0 y como máximo 1e+07</translation>
    </message>
    <message>
      <source>Homes</source>
      <translation>Viviendas</translation>
    </message>
    <message>
      <source>Each adds the people in a building.</source>
      <translation>Cada una añade los habitantes por edificio.</translation>
    </message>
    <message>
      <source>Pipe</source>
      <translation>Tubería</translation>
    </message>
    <message>
      <source>Its id.</source>
      <translation>Su ID.</translation>
    </message>
    <message>
      <source>It stands for the nearest pipe.</source>
      <translation>Designa la tubería más cercana.</translation>
    </message>
    <message>
      <source>Diameter</source>
      <translation>Diámetro</translation>
    </message>
    <message>
      <source>Internal.</source>
      <translation>Interior.</translation>
    </message>
    <message>
      <source>a number from 10 to 10000</source>
      <translation>un número de 10 a 10000</translation>
    </message>
    <message>
      <source>From</source>
      <translation>Desde</translation>
    </message>
    <message>
      <source>The id of a node.</source>
      <translation>El ID de un nudo.</translation>
    </message>
    <message>
      <source>the first point of its route</source>
      <translation>el primer punto de su trazado</translation>
    </message>
    <message>
      <source>To</source>
      <translation>Hasta</translation>
    </message>
    <message>
      <source>the last point of its route</source>
      <translation>el último punto de su trazado</translation>
    </message>
    <message>
      <source>Route</source>
      <translation>Trazado</translation>
    </message>
    <message>
      <source>An end that is at no node becomes a new junction.</source>
      <translation>Un extremo que no está en ningún nudo pasa a ser un nudo nuevo.</translation>
    </message>
    <message>
      <source>a straight line</source>
      <translation>una línea recta</translation>
    </message>
    <message>
      <source>An end of the route joins a junction or a tank that is this near.</source>
      <translation>Un extremo del trazado se une a un nudo o depósito que esté así de cerca.</translation>
    </message>
    <message>
      <source>a number from 0 to 10000</source>
      <translation>un número de 0 a 10000</translation>
    </message>
    <message>
      <source>Length</source>
      <translation>Longitud</translation>
    </message>
    <message>
      <source>Of the whole main.</source>
      <translation>De toda la conducción.</translation>
    </message>
    <message>
      <source>as it is drawn</source>
      <translation>tal como está dibujada</translation>
    </message>
    <message>
      <source>a number above 0 and at most 1e+06</source>
      <translation>un número mayor que 0 y como máximo 1e+06</translation>
    </message>
    <message>
      <source>Ground level</source>
      <translation>Cota del terreno</translation>
    </message>
    <message>
      <source>Of a place that is at no junction.</source>
      <translation>De un lugar que no está en ningún nudo.</translation>
    </message>
    <message>
      <source>the terrain's, else the nearest junction's</source>
      <translation>la del terreno o, si no, la del nudo más cercano</translation>
    </message>
    <message>
      <source>The one that it is joined to.</source>
      <translation>Aquel al que se une.</translation>
    </message>
    <message>
      <source>the nearest</source>
      <translation>el más cercano</translation>
    </message>
    <message>
      <source>A main leads from there to the junction.</source>
      <translation>Una conducción va desde allí hasta el nudo.</translation>
    </message>
    <message>
      <source>at the junction</source>
      <translation>en el nudo</translation>
    </message>
    <message>
      <source>Volume</source>
      <translation>Volumen</translation>
    </message>
    <message>
      <source>When it is full.</source>
      <translation>Cuando está lleno.</translation>
    </message>
    <message>
      <source>a number from 1 to 1e+07</source>
      <translation>un número de 1 a 1e+07</translation>
    </message>
    <message>
      <source>Tower</source>
      <translation>Torre</translation>
    </message>
    <message>
      <source>From the ground to the floor of the tank.</source>
      <translation>Del terreno al fondo del depósito.</translation>
    </message>
    <message>
      <source>the height at which it fills and drains</source>
      <translation>la altura a la que se llena y se vacía</translation>
    </message>
    <message>
      <source>a number from 0 to 500</source>
      <translation>un número de 0 a 500</translation>
    </message>
    <message>
      <source>Diameter of its pipe</source>
      <translation>Diámetro de su tubería</translation>
    </message>
    <message>
      <source>one that suits its flow</source>
      <translation>uno adecuado a su caudal</translation>
    </message>
    <message>
      <source>Limits</source>
      <translation>Límites</translation>
    </message>
    <message>
      <source>Fire</source>
      <translation>Incendio</translation>
    </message>
    <message>
      <source>Finance</source>
      <translation>Financiación</translation>
    </message>
    <message>
      <source>Energy</source>
      <translation>Energía</translation>
    </message>
    <message>
      <source>Valves</source>
      <translation>Válvulas</translation>
    </message>
    <message>
      <source>Search</source>
      <translation>Búsqueda</translation>
    </message>
    <message>
      <source>Water quality</source>
      <translation>Calidad del agua</translation>
    </message>
    <message>
      <source>Master plan</source>
      <translation>Plan director</translation>
    </message>
    <message>
      <source>Station</source>
      <translation>Estación</translation>
    </message>
    <message>
      <source>Schedule</source>
      <translation>Horario</translation>
    </message>
    <message>
      <source>How sure?</source>
      <translation>¿Qué certeza hay?</translation>
    </message>
    <message>
      <source>metric</source>
      <translation>métricas</translation>
    </message>
    <message>
      <source>any</source>
      <translation>libre</translation>
    </message>
    <message>
      <source>keep</source>
      <translation>conservar</translation>
    </message>
    <message>
      <source>replace</source>
      <translation>sustituir</translation>
    </message>
    <message>
      <source>timetable</source>
      <translation>horario</translation>
    </message>
    <message>
      <source>triggers</source>
      <translation>consignas</translation>
    </message>
    <message>
      <source>full</source>
      <translation>completo</translation>
    </message>
    <message>
      <source>Monday</source>
      <translation>lunes</translation>
    </message>
    <message>
      <source>Tuesday</source>
      <translation>martes</translation>
    </message>
    <message>
      <source>Wednesday</source>
      <translation>miércoles</translation>
    </message>
    <message>
      <source>Thursday</source>
      <translation>jueves</translation>
    </message>
    <message>
      <source>Friday</source>
      <translation>viernes</translation>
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
      <translation>opcionales</translation>
    </message>
    <message>
      <source>never</source>
      <translation>nunca</translation>
    </message>
    <message>
      <source>always</source>
      <translation>siempre</translation>
    </message>
    <message>
      <source>planned</source>
      <translation>proyectada</translation>
    </message>
    <message>
      <source>built</source>
      <translation>construida</translation>
    </message>
    <message>
      <source>utility, with fire flow</source>
      <translation>urbana, con caudal de incendio</translation>
    </message>
    <message>
      <source>rural, with no fire flow</source>
      <translation>rural, sin caudal de incendio</translation>
    </message>
    <message>
      <source>none, the design day alone</source>
      <translation>ninguna, solo el día de diseño</translation>
    </message>
    <message>
      <source>flow and head</source>
      <translation>caudal y altura</translation>
    </message>
    <message>
      <source>flow alone</source>
      <translation>solo caudal</translation>
    </message>
    <message>
      <source>total cost</source>
      <translation>coste total</translation>
    </message>
    <message>
      <source>price of pipes</source>
      <translation>precio de tuberías</translation>
    </message>
    <message>
      <source>price of tanks</source>
      <translation>precio de depósitos</translation>
    </message>
    <message>
      <source>price of pumps</source>
      <translation>precio de bombas</translation>
    </message>
    <message>
      <source>price of pipes and pumps</source>
      <translation>precio de tuberías y bombas</translation>
    </message>
    <message>
      <source>cost of energy</source>
      <translation>coste de energía</translation>
    </message>
    <message>
      <source>CO₂</source>
      <translation>CO₂</translation>
    </message>
    <message>
      <source>resilience (spare pressure)</source>
      <translation>resiliencia (presión sobrante)</translation>
    </message>
    <message>
      <source>water age</source>
      <translation>edad del agua</translation>
    </message>
    <message>
      <source>performance</source>
      <translation>desempeño</translation>
    </message>
    <message>
      <source>performance with drawdown</source>
      <translation>desempeño con vaciado</translation>
    </message>
    <message>
      <source>violations</source>
      <translation>incumplimientos</translation>
    </message>
    <message>
      <source>as they are now</source>
      <translation>como ahora</translation>
    </message>
    <message>
      <source>lay new</source>
      <translation>tender nueva</translation>
    </message>
    <message>
      <source>clean and line</source>
      <translation>limpiar y revestir</translation>
    </message>
    <message>
      <source>parallel</source>
      <translation>duplicar</translation>
    </message>
    <message>
      <source>peak</source>
      <translation>punta</translation>
    </message>
    <message>
      <source>mean</source>
      <translation>media</translation>
    </message>
    <message>
      <source>lowest</source>
      <translation>mínimo</translation>
    </message>
    <message>
      <source>as in the day</source>
      <translation>como en el día</translation>
    </message>
    <message>
      <source>Todini</source>
      <translation>Todini</translation>
    </message>
    <message>
      <source>Prasad and Park</source>
      <translation>Prasad y Park</translation>
    </message>
    <message>
      <source>US customary</source>
      <translation>de EE. UU.</translation>
    </message>
    <message>
      <source>Lowest level in a tank</source>
      <translation>Nivel más bajo en un depósito</translation>
    </message>
    <message>
      <source>Highest level in a tank</source>
      <translation>Nivel más alto en un depósito</translation>
    </message>
    <message>
      <source>Pumping in forbidden hours</source>
      <translation>Bombeo en horas prohibidas</translation>
    </message>
    <message>
      <source>Mean lack of pressure</source>
      <translation>Falta media de presión</translation>
    </message>
    <message>
      <source>Time with an empty tank</source>
      <translation>Tiempo con un depósito vacío</translation>
    </message>
    <message>
      <source>Time with a spilling tank</source>
      <translation>Tiempo con un depósito rebosando</translation>
    </message>
    <message>
      <source>Time with a stalled pump</source>
      <translation>Tiempo con una bomba sin caudal</translation>
    </message>
    <message>
      <source>Runs that do not finish</source>
      <translation>Simulaciones que no terminan</translation>
    </message>
    <message>
      <source>Water pumped with a pump out</source>
      <translation>Agua bombeada con una bomba averiada</translation>
    </message>
    <message>
      <source>Storage kept</source>
      <translation>Reserva conservada</translation>
    </message>
    <message>
      <source>Tanks on forbidden land</source>
      <translation>Depósitos en terreno prohibido</translation>
    </message>
    <message>
      <source>Fixed pipes that change</source>
      <translation>Tuberías fijas que cambian</translation>
    </message>
    <message>
      <source>Pipes that change</source>
      <translation>Tuberías que cambian</translation>
    </message>
    <message>
      <source>Length, m</source>
      <translation>Longitud, m</translation>
    </message>
    <message>
      <source>Before, mm</source>
      <translation>Antes, mm</translation>
    </message>
    <message>
      <source>After, mm</source>
      <translation>Después, mm</translation>
    </message>
    <message>
      <source>Setting</source>
      <translation>Ajuste</translation>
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
      <translation>Sus límites son los de la red tal como está, sin ninguna de las opciones.</translation>
    </message>
    <message>
      <source>Limits and margins</source>
      <translation>Límites y márgenes</translation>
    </message>
    <message>
      <source>These come from simulating the design as it was written.</source>
      <translation>Estos valores proceden de simular el diseño tal como se guardó.</translation>
    </message>
    <message>
      <source>Limit</source>
      <translation>Límite</translation>
    </message>
    <message>
      <source>Where</source>
      <translation>Dónde</translation>
    </message>
    <message>
      <source>Allowed</source>
      <translation>Admisible</translation>
    </message>
    <message>
      <source>Worst</source>
      <translation>Peor</translation>
    </message>
    <message>
      <source>Margin</source>
      <translation>Margen</translation>
    </message>
    <message>
      <source>Met</source>
      <translation>Se cumple</translation>
    </message>
    <message>
      <source>Limits that are missed</source>
      <translation>Límites que se incumplen</translation>
    </message>
    <message>
      <source>Limits that were missed before, and are no worse</source>
      <translation>Límites que ya se incumplían, y no empeoran</translation>
    </message>
    <message>
      <source>Warnings</source>
      <translation>Advertencias</translation>
    </message>
    <message>
      <source>Assumptions</source>
      <translation>Supuestos</translation>
    </message>
    <message>
      <source>Subject</source>
      <translation>Tema</translation>
    </message>
    <message>
      <source>Note</source>
      <translation>Nota</translation>
    </message>
    <message>
      <source>fire flows</source>
      <translation>caudales de incendio</translation>
    </message>
    <message>
      <source>land</source>
      <translation>suelo</translation>
    </message>
    <message>
      <source>the highest pressure</source>
      <translation>presión máxima</translation>
    </message>
    <message>
      <source>of the standard</source>
      <translation>de la norma</translation>
    </message>
    <message>
      <source>of the model</source>
      <translation>del modelo</translation>
    </message>
    <message>
      <source>as it took</source>
      <translation>lo que tardó</translation>
    </message>
    <message>
      <source>Not considered: {things}.</source>
      <translation>No se consideró: {things}.</translation>
    </message>
    <message>
      <source>The pumps use {kwh:,.0f} kWh a day, at a mean of {price:.3f} {currency} a kWh.</source>
      <translation>Las bombas consumen {kwh:,.0f} kWh al día, a un precio medio de {price:.3f} {currency} por kWh.</translation>
    </message>
    <message>
      <source>the mean that is paid</source>
      <translation>la media que se paga</translation>
    </message>
    <message>
      <source>{count} more are listed in the workbook.</source>
      <translation>Hay {count} más en el libro de hojas de cálculo.</translation>
    </message>
    <message>
      <source>indicative</source>
      <translation>orientativo</translation>
    </message>
    <message>
      <source>Look</source>
      <translation>Ver</translation>
    </message>
    <message>
      <source>What a click on the map does</source>
      <translation>Qué hace un clic en el mapa</translation>
    </message>
    <message>
      <source>The time of the section</source>
      <translation>La hora del perfil</translation>
    </message>
    <message>
      <source>Extremes</source>
      <translation>Extremos</translation>
    </message>
    <message>
      <source>Customers, from the lowest pressure</source>
      <translation>Abonados, desde la presión más baja</translation>
    </message>
    <message>
      <source>Lowest pressure, m</source>
      <translation>Presión mínima, m</translation>
    </message>
    <message>
      <source>Highest pressure, m</source>
      <translation>Presión máxima, m</translation>
    </message>
    <message>
      <source>Pipes, from the fastest</source>
      <translation>Tuberías, desde la más rápida</translation>
    </message>
    <message>
      <source>Flow, L/s</source>
      <translation>Caudal, L/s</translation>
    </message>
    <message>
      <source>Velocity, m/s</source>
      <translation>Velocidad, m/s</translation>
    </message>
    <message>
      <source>Headloss, m/km</source>
      <translation>Pérdida de carga, m/km</translation>
    </message>
    <message>
      <source>Through the day</source>
      <translation>A lo largo del día</translation>
    </message>
    <message>
      <source>Pumped flow, L/s</source>
      <translation>Caudal bombeado, L/s</translation>
    </message>
    <message>
      <source>Pump speed</source>
      <translation>Velocidad de la bomba</translation>
    </message>
    <message>
      <source>Power, kW</source>
      <translation>Potencia, kW</translation>
    </message>
    <message>
      <source>Costs</source>
      <translation>Costos</translation>
    </message>
    <message>
      <source>The chosen option as it is built, and the others as designed on their own</source>
      <translation>La opción elegida tal como se construye, y las demás diseñadas por separado</translation>
    </message>
    <message>
      <source>Loan a year</source>
      <translation>Préstamo al año</translation>
    </message>
    <message>
      <source>Maintenance a year</source>
      <translation>Mantenimiento al año</translation>
    </message>
    <message>
      <source>Total a year</source>
      <translation>Total al año</translation>
    </message>
    <message>
      <source>Yearly cost</source>
      <translation>Costo anual</translation>
    </message>
    <message>
      <source>Meets limits</source>
      <translation>Cumple</translation>
    </message>
    <message>
      <source>Saving by its cause</source>
      <translation>Ahorro según su causa</translation>
    </message>
    <message>
      <source>Each asset counts with its loan and its upkeep. A figure below zero is an added cost.</source>
      <translation>Cada activo cuenta con su préstamo y su mantenimiento. Una cifra negativa es un coste añadido.</translation>
    </message>
    <message>
      <source>Cause</source>
      <translation>Causa</translation>
    </message>
    <message>
      <source>Storage</source>
      <translation>Almacenamiento</translation>
    </message>
    <message>
      <source>All</source>
      <translation>Todo</translation>
    </message>
    <message>
      <source>Saving, {currency} a year</source>
      <translation>Ahorro, {currency} al año</translation>
    </message>
    <message>
      <source>How it serves</source>
      <translation>Cómo sirve</translation>
    </message>
    <message>
      <source>At junctions with demand. Fire flow is measured up to what the standard asks, and no further. Storage is in hours of mean demand.</source>
      <translation>En los nudos con demanda. El caudal de incendio se mide hasta lo que pide la norma, y no más. La reserva va en horas de demanda media.</translation>
    </message>
    <message>
      <source>Service</source>
      <translation>Servicio</translation>
    </message>
    <message>
      <source>Before</source>
      <translation>Antes</translation>
    </message>
    <message>
      <source>After</source>
      <translation>Después</translation>
    </message>
    <message>
      <source>Median fire flow, L/s</source>
      <translation>Caudal de incendio mediano, L/s</translation>
    </message>
    <message>
      <source>Least storage, h</source>
      <translation>Reserva mínima, h</translation>
    </message>
    <message>
      <source>Demand lost in the worst burst, %</source>
      <translation>Demanda perdida en la peor rotura, %</translation>
    </message>
    <message>
      <source>Oldest water, h</source>
      <translation>Edad máxima, h</translation>
    </message>
    <message>
      <source>Pumps that may fail, one at a time</source>
      <translation>Bombas que pueden fallar, de una en una</translation>
    </message>
    <message>
      <source>Costs before and after</source>
      <translation>Costos antes y después</translation>
    </message>
    <message>
      <source>Valves to add</source>
      <translation>Válvulas por añadir</translation>
    </message>
    <message>
      <source>The design works only with these valves, whose work EPANET does unasked. Their prices come on top of the costs in the tables, and are indicative unless you set those of valves.</source>
      <translation>El diseño solo funciona con estas válvulas, cuyo trabajo EPANET hace por su cuenta. Sus precios se suman a los costos de las tablas, y son indicativos salvo que fije los de las válvulas.</translation>
    </message>
    <message>
      <source>Valve</source>
      <translation>Válvula</translation>
    </message>
    <message>
      <source>Two-way altitude valve</source>
      <translation>Válvula de altitud bidireccional</translation>
    </message>
    <message>
      <source>Actuated shut-off valve</source>
      <translation>Válvula de corte motorizada</translation>
    </message>
    <message>
      <source>Actuated control valve</source>
      <translation>Válvula de regulación motorizada</translation>
    </message>
    <message>
      <source>Non-return valve</source>
      <translation>Válvula de retención</translation>
    </message>
    <message>
      <source>Place</source>
      <translation>Lugar</translation>
    </message>
    <message>
      <source>How it is set</source>
      <translation>Ajuste</translation>
    </message>
    <message>
      <source>What the cures cost</source>
      <translation>Lo que cuestan los remedios</translation>
    </message>
    <message>
      <source>Each line has all that is bought in one pressure zone, and the junctions with demand that then meet a limit which they miss now.</source>
      <translation>Cada línea reúne lo que se compra en una zona de presión, y los nudos con demanda que entonces cumplen un límite que hoy incumplen.</translation>
    </message>
    <message>
      <source>Worst at</source>
      <translation>Peor en</translation>
    </message>
    <message>
      <source>Works</source>
      <translation>Obras</translation>
    </message>
    <message>
      <source>Helps</source>
      <translation>Beneficia a</translation>
    </message>
    <message>
      <source>Customers</source>
      <translation>Abonados</translation>
    </message>
    <message>
      <source>{currency} a year</source>
      <translation>{currency} al año</translation>
    </message>
    <message>
      <source>Pipes to buy</source>
      <translation>Tuberías por comprar</translation>
    </message>
    <message>
      <source>Pipe that fails</source>
      <translation>Tubería que falla</translation>
    </message>
    <message>
      <source>Lost, %</source>
      <translation>Perdido, %</translation>
    </message>
    <message>
      <source>Cut off</source>
      <translation>Sin agua</translation>
    </message>
    <message>
      <source>Left low</source>
      <translation>Con poca presión</translation>
    </message>
    <message>
      <source>The worst bursts</source>
      <translation>Las peores roturas</translation>
    </message>
    <message>
      <source>The counts are of junctions with demand.</source>
      <translation>Se cuentan los nudos con demanda.</translation>
    </message>
    <message>
      <source>Demand lost if it fails</source>
      <translation>Demanda perdida si falla</translation>
    </message>
    <message>
      <source>Not solved</source>
      <translation>Sin resolver</translation>
    </message>
    <message>
      <source>━ Shut: {found:pipe|pipes} {found}.</source>
      <translation>━ Fuera de servicio: {found:tubería|tuberías} {found}.</translation>
    </message>
    <message>
      <source>Click a pipe on the map, or choose a row.</source>
      <translation>Haga clic en una tubería del mapa, o elija una fila.</translation>
    </message>
    <message>
      <source>□ Close {found:valve|valves} {found}.</source>
      <translation>□ Cierre {found:la válvula|las válvulas} {found}.</translation>
    </message>
    <message>
      <source>□ Shut off the water from {found}.</source>
      <translation>□ Corte el agua que viene de {found}.</translation>
    </message>
    <message>
      <source>✕ Cut off: {found}.</source>
      <translation>✕ Sin agua: {found}.</translation>
    </message>
    <message>
      <source>○ Left low: {found}.</source>
      <translation>○ Con poca presión: {found}.</translation>
    </message>
    <message>
      <source>No customer is cut off or left low.</source>
      <translation>Ningún abonado se queda sin agua ni con poca presión.</translation>
    </message>
    <message>
      <source>Change a year, {currency}</source>
      <translation>Cambio al año, {currency}</translation>
    </message>
    <message>
      <source>Side by side</source>
      <translation>Lado a lado</translation>
    </message>
    <message>
      <source>Pressures are the customers', in the model's own run. A scenario is held to be no worse than the network is today, even where it adds demand.</source>
      <translation>Las presiones son las de los abonados, en la simulación propia del modelo. A un escenario se le exige no ser peor que la red actual, aunque añada demanda.</translation>
    </message>
    <message>
      <source>What it builds and changes</source>
      <translation>Qué construye y cambia</translation>
    </message>
    <message>
      <source>What</source>
      <translation>Qué</translation>
    </message>
    <message>
      <source>Tank</source>
      <translation>Depósito</translation>
    </message>
    <message>
      <source>New pipe</source>
      <translation>Tubería nueva</translation>
    </message>
    <message>
      <source>Resized pipe</source>
      <translation>Tubería redimensionada</translation>
    </message>
    <message>
      <source>Pump</source>
      <translation>Bomba</translation>
    </message>
    <message>
      <source>Shut</source>
      <translation>Cerrado</translation>
    </message>
    <message>
      <source>Retired</source>
      <translation>Retirados</translation>
    </message>
    <message>
      <source>Id</source>
      <translation>ID</translation>
    </message>
    <message>
      <source>Size</source>
      <translation>Tamaño</translation>
    </message>
    <message>
      <source>To build, {currency}</source>
      <translation>Obra, {currency}</translation>
    </message>
    <message>
      <source>A year, {currency}</source>
      <translation>Al año, {currency}</translation>
    </message>
    <message>
      <source>What it misses</source>
      <translation>Qué incumple</translation>
    </message>
    <message>
      <source>“Worse” counts those that fall short today, and would fall shorter.</source>
      <translation>«Peor» cuenta los que ya se incumplen hoy, y se incumplirían más.</translation>
    </message>
    <message>
      <source>The worst of each kind</source>
      <translation>Lo peor de cada tipo</translation>
    </message>
    <message>
      <source>New</source>
      <translation>Nuevo</translation>
    </message>
    <message>
      <source>Worse</source>
      <translation>Peor</translation>
    </message>
    <message>
      <source>Proof</source>
      <translation>Comprobación</translation>
    </message>
    <message>
      <source>Limits newly missed</source>
      <translation>Límites que pasan a incumplirse</translation>
    </message>
    <message>
      <source>Old misses made worse</source>
      <translation>Incumplimientos que empeoran</translation>
    </message>
    <message>
      <source>Energy a year, {currency}</source>
      <translation>Energía al año, {currency}</translation>
    </message>
    <message>
      <source>Total a year, {currency}</source>
      <translation>Total al año, {currency}</translation>
    </message>
    <message>
      <source>Mean demand, L/s</source>
      <translation>Demanda media, L/s</translation>
    </message>
    <message>
      <source>Greatest fall in pressure, m</source>
      <translation>Mayor caída de presión, m</translation>
    </message>
    <message>
      <source>Greatest rise in pressure, m</source>
      <translation>Mayor subida de presión, m</translation>
    </message>
    <message>
      <source>Customers' junctions short of pressure</source>
      <translation>Nudos de abonados faltos de presión</translation>
    </message>
    <message>
      <source>Change in pressure: {name}</source>
      <translation>Cambio de presión: {name}</translation>
    </message>
    <message>
      <source>How each junction's lowest pressure differs from today's.</source>
      <translation>Cuánto difiere la presión mínima de cada nudo de la actual.</translation>
    </message>
    <message>
      <source>Changes: {name}</source>
      <translation>Cambios: {name}</translation>
    </message>
    <message>
      <source>Pipes: {name}</source>
      <translation>Tuberías: {name}</translation>
    </message>
    <message>
      <source>not run</source>
      <translation>no calculado</translation>
    </message>
    <message>
      <source>no worse</source>
      <translation>no peor</translation>
    </message>
    <message>
      <source>met</source>
      <translation>cumple</translation>
    </message>
    <message>
      <source>missed</source>
      <translation>incumple</translation>
    </message>
    <message>
      <source>{volume_m3:,.0f} m³, tower {tower_m:.1f} m</source>
      <translation>{volume_m3:,.0f} m³, torre de {tower_m:.1f} m</translation>
    </message>
    <message>
      <source>{diameter_mm_before:.0f} mm to {diameter_mm:.0f} mm</source>
      <translation>de {diameter_mm_before:.0f} mm a {diameter_mm:.0f} mm</translation>
    </message>
    <message>
      <source>{diameter_mm:.0f} mm, {length_m:,.0f} m long</source>
      <translation>{diameter_mm:.0f} mm, {length_m:,.0f} m de largo</translation>
    </message>
    <message>
      <source>{flow_lps:.3g} L/s</source>
      <translation>{flow_lps:.3g} L/s</translation>
    </message>
    <message>
      <source>, {lowest_share:.0%} to {highest_share:.0%} full</source>
      <translation>, lleno del {lowest_share:.0%} al {highest_share:.0%}</translation>
    </message>
    <message>
      <source>It needs {count} {count:valve|valves} too, for {price:,.0f} {currency} on top.</source>
      <translation>Necesita además {count} {count:válvula|válvulas}, por {price:,.0f} {currency} más.</translation>
    </message>
    <message>
      <source>{length_m:,.0f} m long</source>
      <translation>{length_m:,.0f} m de largo</translation>
    </message>
    <message>
      <source>The optimiser's</source>
      <translation>Del optimizador</translation>
    </message>
    <message>
      <source>The weakest</source>
      <translation>Los más débiles</translation>
    </message>
    <message>
      <source>The workbook has them all.</source>
      <translation>El libro de cálculo los tiene todos.</translation>
    </message>
    <message>
      <source>Fire at</source>
      <translation>Incendio en</translation>
    </message>
    <message>
      <source>Pressure with no fire, m</source>
      <translation>Presión sin incendio, m</translation>
    </message>
    <message>
      <source>Whose pressure limits it</source>
      <translation>Lo limita la presión de</translation>
    </message>
    <message>
      <source>Customers whose pressure limits other places</source>
      <translation>Abonados cuya presión limita otros lugares</translation>
    </message>
    <message>
      <source>Places that it limits</source>
      <translation>Lugares que limita</translation>
    </message>
    <message>
      <source>The least of their flows, L/s</source>
      <translation>El menor de sus caudales, L/s</translation>
    </message>
    <message>
      <source>Fire flow at the hydrants</source>
      <translation>Caudal de incendio en los hidrantes</translation>
    </message>
    <message>
      <source>Not tried</source>
      <translation>No probada</translation>
    </message>
    <message>
      <source>Available fire flow</source>
      <translation>Caudal de incendio disponible</translation>
    </message>
    <message>
      <source>its own</source>
      <translation>la suya</translation>
    </message>
    <message>
      <source>Click the map to see the flow there, and what limits it.</source>
      <translation>Haga clic en el mapa para ver el caudal allí, y qué lo limita.</translation>
    </message>
    <message>
      <source>No fire was tried at {name}.</source>
      <translation>No se probó ningún incendio en {name}.</translation>
    </message>
    <message>
      <source>○ {name} gives {flow:,.1f} L/s.</source>
      <translation>○ {name} da {flow:,.1f} L/s.</translation>
    </message>
    <message>
      <source>Its own pressure limits it.</source>
      <translation>Lo limita su propia presión.</translation>
    </message>
    <message>
      <source>✕ The pressure at {name} limits it.</source>
      <translation>✕ Lo limita la presión en {name}.</translation>
    </message>
    <message>
      <source>The other designs</source>
      <translation>Los otros diseños</translation>
    </message>
    <message>
      <source>Draw the cost against</source>
      <translation>Dibujar el coste frente a</translation>
    </message>
    <message>
      <source>Compare with</source>
      <translation>Comparar con</translation>
    </message>
    <message>
      <source>A design that is not proved was run on its design day alone. Build it to prove it.</source>
      <translation>Un diseño no comprobado solo se simuló en su día de diseño. Constrúyalo para comprobarlo.</translation>
    </message>
    <message>
      <source>Build this design</source>
      <translation>Construir este diseño</translation>
    </message>
    <message>
      <source>No design that was found beats any of these in every objective.</source>
      <translation>Ningún diseño hallado supera a uno de estos en todos los objetivos.</translation>
    </message>
    <message>
      <source>Bill of quantities</source>
      <translation>Mediciones y presupuesto</translation>
    </message>
    <message>
      <source>Work</source>
      <translation>Obra</translation>
    </message>
    <message>
      <source>Replaced pipe</source>
      <translation>Tubería sustituida</translation>
    </message>
    <message>
      <source>Parallel pipe</source>
      <translation>Tubería paralela</translation>
    </message>
    <message>
      <source>Cleaning and lining</source>
      <translation>Limpieza y revestimiento</translation>
    </message>
    <message>
      <source>Riser</source>
      <translation>Tubería de subida</translation>
    </message>
    <message>
      <source>New tank</source>
      <translation>Depósito nuevo</translation>
    </message>
    <message>
      <source>Enlarged tank</source>
      <translation>Depósito ampliado</translation>
    </message>
    <message>
      <source>Smaller tank</source>
      <translation>Depósito reducido</translation>
    </message>
    <message>
      <source>New pump</source>
      <translation>Bomba nueva</translation>
    </message>
    <message>
      <source>Added pump</source>
      <translation>Bomba añadida</translation>
    </message>
    <message>
      <source>New valve</source>
      <translation>Válvula nueva</translation>
    </message>
    <message>
      <source>Quantity</source>
      <translation>Cantidad</translation>
    </message>
    <message>
      <source>Levels are above the same datum as the elevations.</source>
      <translation>Las cotas usan la misma referencia que las elevaciones.</translation>
    </message>
    <message>
      <source>Diameter, m</source>
      <translation>Diámetro, m</translation>
    </message>
    <message>
      <source>Floor, m</source>
      <translation>Solera, m</translation>
    </message>
    <message>
      <source>Lowest level, m</source>
      <translation>Nivel mínimo, m</translation>
    </message>
    <message>
      <source>Highest level, m</source>
      <translation>Nivel máximo, m</translation>
    </message>
    <message>
      <source>Margin under each loading</source>
      <translation>Margen en cada escenario</translation>
    </message>
    <message>
      <source>At the junction nearest to its limit.</source>
      <translation>En el nudo más cercano a su límite.</translation>
    </message>
    <message>
      <source>Loading</source>
      <translation>Escenario</translation>
    </message>
    <message>
      <source>Ordinary day</source>
      <translation>Día normal</translation>
    </message>
    <message>
      <source>Pressure, m</source>
      <translation>Presión, m</translation>
    </message>
    <message>
      <source>Limit, m</source>
      <translation>Límite, m</translation>
    </message>
    <message>
      <source>Margin, m</source>
      <translation>Margen, m</translation>
    </message>
    <message>
      <source>Pump or valve</source>
      <translation>Bomba o válvula</translation>
    </message>
    <message>
      <source>Whatever the time, also switch at these levels and pressures, and leave it so until its next switching. Start no pump in hours when it may not run.</source>
      <translation>A cualquier hora, conmute también en estos niveles y presiones, y déjelo así hasta su siguiente maniobra. No arranque ninguna bomba en horas en que no puede funcionar.</translation>
    </message>
    <message>
      <source>Watches</source>
      <translation>Vigila</translation>
    </message>
    <message>
      <source>On below, m</source>
      <translation>Marcha bajo, m</translation>
    </message>
    <message>
      <source>Off above, m</source>
      <translation>Paro sobre, m</translation>
    </message>
    <message>
      <source>The worst at any junction with demand, once the water has settled.</source>
      <translation>El peor valor en un nudo con demanda, una vez estabilizada el agua.</translation>
    </message>
    <message>
      <source>Lowest pressure after</source>
      <translation>Presión mínima después</translation>
    </message>
    <message>
      <source>Lowest pressure before</source>
      <translation>Presión mínima antes</translation>
    </message>
    <message>
      <source>Least chlorine, mg/L</source>
      <translation>Cloro mínimo, mg/L</translation>
    </message>
    <message>
      <source>Most trihalomethanes (THM), µg/L</source>
      <translation>Máximo de trihalometanos (THM), µg/L</translation>
    </message>
    <message>
      <source>Design</source>
      <translation>Diseño</translation>
    </message>
    <message>
      <source>Pipes and pumps</source>
      <translation>Tuberías y bombas</translation>
    </message>
    <message>
      <source>CO₂, t a year</source>
      <translation>CO₂, t al año</translation>
    </message>
    <message>
      <source>Performance</source>
      <translation>Desempeño</translation>
    </message>
    <message>
      <source>With drawdown</source>
      <translation>Con vaciado</translation>
    </message>
    <message>
      <source>Violations</source>
      <translation>Incumplimientos</translation>
    </message>
    <message>
      <source>Under stress, %</source>
      <translation>Bajo estrés, %</translation>
    </message>
    <message>
      <source>Rank under stress</source>
      <translation>Puesto bajo estrés</translation>
    </message>
    <message>
      <source>Most THM, µg/L</source>
      <translation>THM máximos, µg/L</translation>
    </message>
    <message>
      <source>Starts</source>
      <translation>Arranques</translation>
    </message>
    <message>
      <source>Present cost</source>
      <translation>Coste actualizado</translation>
    </message>
    <message>
      <source>Yearly cost, {currency}, against: {other}</source>
      <translation>Costo anual, {currency}, frente a: {other}</translation>
    </message>
    <message>
      <source>Designs {first} and {second}</source>
      <translation>Diseños {first} y {second}</translation>
    </message>
    <message>
      <source>Margin, m: {loading}</source>
      <translation>Margen, m: {loading}</translation>
    </message>
    <message>
      <source>on below {on_below_m:.2f} m and off above {off_above_m:.2f} m in tank {tank}</source>
      <translation>arranca bajo {on_below_m:.2f} m y para sobre {off_above_m:.2f} m en el depósito {tank}</translation>
    </message>
    <message>
      <source>Only in design {number}</source>
      <translation>Solo en el diseño {number}</translation>
    </message>
    <message>
      <source>In both, differently</source>
      <translation>En ambos, distinto</translation>
    </message>
    <message>
      <source>Compare with {number}</source>
      <translation>Comparar con {number}</translation>
    </message>
    <message>
      <source>off above {off_above_m:.2f} m in tank {tank}</source>
      <translation>para sobre {off_above_m:.2f} m en el depósito {tank}</translation>
    </message>
    <message>
      <source>Tanks and pumps</source>
      <translation>Depósitos y bombas</translation>
    </message>
    <message>
      <source>on below {on_below_m:.2f} m in tank {tank}</source>
      <translation>arranca bajo {on_below_m:.2f} m en el depósito {tank}</translation>
    </message>
    <message>
      <source>Design {number}</source>
      <translation>Diseño {number}</translation>
    </message>
    <message>
      <source>Sources of the water</source>
      <translation>Origen del agua</translation>
    </message>
    <message>
      <source>Feeds</source>
      <translation>Aportes</translation>
    </message>
    <message>
      <source>Outlines</source>
      <translation>Contornos</translation>
    </message>
    <message>
      <source>Run again for this</source>
      <translation>Recalcular para esto</translation>
    </message>
    <message>
      <source>Cost against freshness</source>
      <translation>Coste frente a frescura</translation>
    </message>
    <message>
      <source>Mean age, h</source>
      <translation>Edad media, h</translation>
    </message>
    <message>
      <source>With missing water priced</source>
      <translation>Con el agua que falta</translation>
    </message>
    <message>
      <source>At one-minute steps</source>
      <translation>A pasos de un minuto</translation>
    </message>
    <message>
      <source>Paid for a kWh</source>
      <translation>Pagado por kWh</translation>
    </message>
    <message>
      <source>kWh a day</source>
      <translation>kWh al día</translation>
    </message>
    <message>
      <source>CO₂, kg a day</source>
      <translation>CO₂, kg al día</translation>
    </message>
    <message>
      <source>Peak, kW</source>
      <translation>Punta, kW</translation>
    </message>
    <message>
      <source>Mean chlorine, mg/L</source>
      <translation>Cloro medio, mg/L</translation>
    </message>
    <message>
      <source>Limits missed</source>
      <translation>Límites incumplidos</translation>
    </message>
    <message>
      <source>Misses inherited</source>
      <translation>Incumplimientos heredados</translation>
    </message>
    <message>
      <source>Each pump in a day, before and after. The starts are those of its busiest day.</source>
      <translation>Cada bomba en un día, antes y después. Los arranques son los del día con más.</translation>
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
      <translation>Bomba o válvula, depósito</translation>
    </message>
    <message>
      <source>Runs, or is open</source>
      <translation>En marcha o abierta</translation>
    </message>
    <message>
      <source>When the pumps run</source>
      <translation>Cuándo funcionan las bombas</translation>
    </message>
    <message>
      <source>The forms compared</source>
      <translation>Comparación de las formas</translation>
    </message>
    <message>
      <source>Controls that leave a tank lower than they found it look cheap. The missing water is priced at what they paid to pump the rest.</source>
      <translation>Los controles que dejan un depósito más bajo de como lo encontraron parecen baratos. El agua que falta se valora a lo que pagaron por bombear el resto.</translation>
    </message>
    <message>
      <source>Tank levels</source>
      <translation>Niveles de los depósitos</translation>
    </message>
    <message>
      <source>What each part of the method gave</source>
      <translation>Lo que dio cada parte del método</translation>
    </message>
    <message>
      <source>Plain iELGP</source>
      <translation>iELGP solo</translation>
    </message>
    <message>
      <source>With all the limits</source>
      <translation>Con todos los límites</translation>
    </message>
    <message>
      <source>After the search</source>
      <translation>Tras la búsqueda</translation>
    </message>
    <message>
      <source>Meets the forecast's limits</source>
      <translation>Cumple los límites de la previsión</translation>
    </message>
    <message>
      <source>Simulations</source>
      <translation>Simulaciones</translation>
    </message>
    <message>
      <source>Seconds</source>
      <translation>Segundos</translation>
    </message>
    <message>
      <source>A percentage is the pump's speed.</source>
      <translation>Un porcentaje es la velocidad de la bomba.</translation>
    </message>
    <message>
      <source>The tanks should do this. If one strays far from it, call the engineer.</source>
      <translation>Los depósitos deberían hacer esto. Si alguno se aleja mucho, avise al ingeniero.</translation>
    </message>
    <message>
      <source>At the start, m</source>
      <translation>Al inicio, m</translation>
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
      <translation>Al final, m</translation>
    </message>
    <message>
      <source>Energy a day, {currency}</source>
      <translation>Energía al día, {currency}</translation>
    </message>
    <message>
      <source>Oldest water after, h</source>
      <translation>Edad máxima después, h</translation>
    </message>
    <message>
      <source>Oldest water before, h</source>
      <translation>Edad máxima antes, h</translation>
    </message>
    <message>
      <source>Least chlorine after, mg/L</source>
      <translation>Cloro mínimo después, mg/L</translation>
    </message>
    <message>
      <source>Least chlorine before, mg/L</source>
      <translation>Cloro mínimo antes, mg/L</translation>
    </message>
    <message>
      <source>Freshness {number}</source>
      <translation>Frescura {number}</translation>
    </message>
    <message>
      <source>Energy, {currency} a day, against mean age</source>
      <translation>Energía, {currency} al día, según la edad media</translation>
    </message>
    <message>
      <source>Price, {currency} a kWh, and when each runs</source>
      <translation>Precio, {currency} por kWh, y horas de marcha</translation>
    </message>
    <message>
      <source>not at all</source>
      <translation>nunca</translation>
    </message>
    <message>
      <source>Expect {kwh:,.0f} kWh a day, at a cost of {cost:,.2f} {currency}.</source>
      <translation>Se esperan {kwh:,.0f} kWh al día, con un coste de {cost:,.2f} {currency}.</translation>
    </message>
    <message>
      <source>Level of {tank}, m</source>
      <translation>Nivel de {tank}, m</translation>
    </message>
    <message>
      <source>Limits that this misses: {count}.</source>
      <translation>Límites que no cumple: {count}.</translation>
    </message>
    <message>
      <source>Switch at these times.</source>
      <translation>Maniobre a estas horas.</translation>
    </message>
    <message>
      <source>Switch at these levels. The chart shows what to expect.</source>
      <translation>Maniobre a estos niveles. El gráfico muestra qué esperar.</translation>
    </message>
    <message>
      <source>Keep the present controls. The chart shows what to expect.</source>
      <translation>Mantenga los controles actuales. El gráfico muestra qué esperar.</translation>
    </message>
    <message>
      <source>Dearer than the best</source>
      <translation>Más caro que el mejor</translation>
    </message>
    <message>
      <source>Yearly cost, {currency}</source>
      <translation>Costo anual, {currency}</translation>
    </message>
    <message>
      <source>Each site as it was first designed.</source>
      <translation>Cada sitio según su primer diseño.</translation>
    </message>
    <message>
      <source>Sites</source>
      <translation>Sitios</translation>
    </message>
    <message>
      <source>Pick on the map</source>
      <translation>Elegir en el mapa</translation>
    </message>
    <message>
      <source>Use this site</source>
      <translation>Usar este sitio</translation>
    </message>
    <message>
      <source>Build nothing, or the best tank</source>
      <translation>No construir nada, o el mejor depósito</translation>
    </message>
    <message>
      <source>Volume, m³</source>
      <translation>Volumen, m³</translation>
    </message>
    <message>
      <source>Storage, h</source>
      <translation>Reserva, h</translation>
    </message>
    <message>
      <source>The best sites</source>
      <translation>Los mejores sitios</translation>
    </message>
    <message>
      <source>How often each site is within 1 % of the best, over other prices and demands.</source>
      <translation>Con qué frecuencia cada ubicación queda a menos del 1 % de la mejor, con otros precios y demandas.</translation>
    </message>
    <message>
      <source>Tower height</source>
      <translation>Altura de la torre</translation>
    </message>
    <message>
      <source>Energy, kWh a day</source>
      <translation>Energía, kWh al día</translation>
    </message>
    <message>
      <source>Sites with a main</source>
      <translation>Sitios con conducción</translation>
    </message>
    <message>
      <source>Segment</source>
      <translation>Sector</translation>
    </message>
    <message>
      <source>Yearly cost, network</source>
      <translation>Costo anual, red</translation>
    </message>
    <message>
      <source>Dearer a year</source>
      <translation>Sobrecosto anual</translation>
    </message>
    <message>
      <source>Saving</source>
      <translation>Ahorro</translation>
    </message>
    <message>
      <source>Main, m</source>
      <translation>Conducción, m</translation>
    </message>
    <message>
      <source>Near the best</source>
      <translation>Casi el mejor</translation>
    </message>
    <message>
      <source>Tank at {site}</source>
      <translation>Depósito en {site}</translation>
    </message>
    <message>
      <source>A tank can work at {workable} of the {count} {count:site|sites} tried.</source>
      <translation>Un depósito puede funcionar en {workable} de {count} {count:sitio probado|sitios probados}.</translation>
    </message>
    <message>
      <source>This is an estimate. Use this site to have it designed in full.</source>
      <translation>Es una estimación. Use este emplazamiento para diseñarlo por completo.</translation>
    </message>
    <message>
      <source>Pipes that must grow: {count}</source>
      <translation>Tuberías que deben ampliarse: {count}</translation>
    </message>
    <message>
      <source>Sites are compared as they were first designed. A tank that was then designed in full has its final height here.</source>
      <translation>Los sitios se comparan según su primer diseño. Un depósito que luego se diseñó por completo tiene aquí su altura final.</translation>
    </message>
    <message>
      <source>{estimated:,} of the {count:,} sites were only screened. Their cost and whether they work are estimates.</source>
      <translation>{estimated:,} de los {count:,} emplazamientos solo se cribaron. Su costo y su viabilidad son estimaciones.</translation>
    </message>
    <message>
      <source>{id}: tower of {tower_m:.1f} m.</source>
      <translation>{id}: torre de {tower_m:.1f} m.</translation>
    </message>
    <message>
      <source>{id}: tower of {tower_m:.1f} m, pump head of {duty_head_m:.1f} m.</source>
      <translation>{id}: torre de {tower_m:.1f} m, altura de bombeo de {duty_head_m:.1f} m.</translation>
    </message>
    <message>
      <source>The old tanks stay.</source>
      <translation>Los depósitos antiguos se conservan.</translation>
    </message>
    <message>
      <source>Its plot costs {land:,.0f}.</source>
      <translation>Su solar cuesta {land:,.0f}.</translation>
    </message>
    <message>
      <source>With its pipes refined, the yearly cost falls to {refined_tae:,.0f}.</source>
      <translation>Al optimizar sus tuberías, el costo anual baja a {refined_tae:,.0f}.</translation>
    </message>
    <message>
      <source>Winner, {id}</source>
      <translation>Ganador, {id}</translation>
    </message>
    <message>
      <source>Best site, {id}</source>
      <translation>Mejor sitio, {id}</translation>
    </message>
    <message>
      <source>Build nothing</source>
      <translation>No construir nada</translation>
    </message>
    <message>
      <source>Segment {id}</source>
      <translation>Sector {id}</translation>
    </message>
    <message>
      <source>It replaces the old tanks.</source>
      <translation>Sustituye a los depósitos antiguos.</translation>
    </message>
    <message>
      <source>Cost against resilience</source>
      <translation>Costo frente a resiliencia</translation>
    </message>
    <message>
      <source>Resilience is the share of the spare pressure that reaches the customers at the peak, and is not lost in the pipes. With more, the network copes better with growth or a burst. The pressure is the lowest of the day.</source>
      <translation>La resiliencia es la parte de la presión sobrante que llega a los clientes en la punta, sin perderse en las tuberías. Con más, la red soporta mejor el crecimiento o una rotura. La presión es la mínima del día.</translation>
    </message>
    <message>
      <source>Yearly cost, {currency}, against resilience</source>
      <translation>Costo anual, {currency}, frente a la resiliencia</translation>
    </message>
    <message>
      <source>Design for this resilience</source>
      <translation>Diseñar para esta resiliencia</translation>
    </message>
    <message>
      <source>Pipe changes</source>
      <translation>Cambios en tuberías</translation>
    </message>
    <message>
      <source>Pipe diameters</source>
      <translation>Diámetros de tuberías</translation>
    </message>
    <message>
      <source>These are a few of {count:,} designs. The workbook has all.</source>
      <translation>Estos son algunos de {count:,} diseños. El libro de hojas de cálculo los tiene todos.</translation>
    </message>
    <message>
      <source>The station</source>
      <translation>La estación</translation>
    </message>
    <message>
      <source>Type</source>
      <translation>Tipo</translation>
    </message>
    <message>
      <source>Duty flow, L/s</source>
      <translation>Caudal nominal, L/s</translation>
    </message>
    <message>
      <source>Duty head, m</source>
      <translation>Altura nominal, m</translation>
    </message>
    <message>
      <source>A new station, for comparison</source>
      <translation>Una estación nueva, para comparar</translation>
    </message>
    <message>
      <source>Stages by flow</source>
      <translation>Escalones por caudal</translation>
    </message>
    <message>
      <source>The clock sets the pumps for the forecast flow. Five minutes later they move to the stage for the real flow.</source>
      <translation>El reloj ajusta las bombas al caudal previsto. Cinco minutos después pasan al escalón del caudal real.</translation>
    </message>
    <message>
      <source>Above, L/s</source>
      <translation>Por encima de, L/s</translation>
    </message>
    <message>
      <source>Speed</source>
      <translation>Velocidad</translation>
    </message>
    <message>
      <source>A dot is an hour of the day. Each pump curve is named by its pumps and speed.</source>
      <translation>Cada punto es una hora del día. Cada curva lleva el nombre de sus bombas y su velocidad.</translation>
    </message>
    <message>
      <source>Pumps running</source>
      <translation>Bombas en marcha</translation>
    </message>
    <message>
      <source>Cost against swing</source>
      <translation>Coste frente a oscilación</translation>
    </message>
    <message>
      <source>Swing is the range of pressure through the day, at the junction where it is greatest. The less of it, the fewer bursts.</source>
      <translation>La oscilación es el rango de presión a lo largo del día, en el nudo donde es mayor. Cuanto menor, menos roturas.</translation>
    </message>
    <message>
      <source>Yearly cost, {currency}, against swing, m</source>
      <translation>Costo anual, {currency}, según la oscilación, m</translation>
    </message>
    <message>
      <source>Swing, m</source>
      <translation>Oscilación, m</translation>
    </message>
    <message>
      <source>Each m less</source>
      <translation>Cada m menos</translation>
    </message>
    <message>
      <source>Each design meets every other limit.</source>
      <translation>Cada diseño cumple todos los demás límites.</translation>
    </message>
    <message>
      <source>Pressure swing after</source>
      <translation>Oscilación después</translation>
    </message>
    <message>
      <source>Pressure swing before</source>
      <translation>Oscilación antes</translation>
    </message>
    <message>
      <source>Pressure swing</source>
      <translation>Oscilación de presión</translation>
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
      <translation>Altura necesaria</translation>
    </message>
    <message>
      <source>Tank {tank_diameter_m:.1f} m across</source>
      <translation>Depósito de {tank_diameter_m:.1f} m de diámetro</translation>
    </message>
    <message>
      <source>Head, m, against flow, L/s</source>
      <translation>Altura, m, según el caudal, L/s</translation>
    </message>
    <message>
      <source>Swing of design {number}</source>
      <translation>Oscilación del diseño {number}</translation>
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
      <translation>Sin depósito</translation>
    </message>
    <message>
      <source>Too little storage</source>
      <translation>Reserva insuficiente</translation>
    </message>
    <message>
      <source>Enough storage</source>
      <translation>Reserva suficiente</translation>
    </message>
    <message>
      <source>Fed by gravity</source>
      <translation>Por gravedad</translation>
    </message>
    <message>
      <source>Demand, L/s</source>
      <translation>Demanda, L/s</translation>
    </message>
    <message>
      <source>Has, m³</source>
      <translation>Tiene, m³</translation>
    </message>
    <message>
      <source>Needs, m³</source>
      <translation>Necesita, m³</translation>
    </message>
    <message>
      <source>Has, h</source>
      <translation>Tiene, h</translation>
    </message>
    <message>
      <source>Needs, h</source>
      <translation>Necesita, h</translation>
    </message>
    <message>
      <source>Short by, m³</source>
      <translation>Falta, m³</translation>
    </message>
    <message>
      <source>Storage by zone</source>
      <translation>Reserva por zona</translation>
    </message>
    <message>
      <source>Site a tank in this zone</source>
      <translation>Ubicar un depósito en esta zona</translation>
    </message>
    <message>
      <source>Share of the storage needed</source>
      <translation>Parte de la reserva necesaria</translation>
    </message>
    <message>
      <source>None needed</source>
      <translation>No hace falta</translation>
    </message>
    <message>
      <source>Zone {id} draws {demand_lps:.1f} L/s.</source>
      <translation>La zona {id} consume {demand_lps:.1f} L/s.</translation>
    </message>
    <message>
      <source>A zone should keep {outage_h:g} h of its mean demand for a power cut.</source>
      <translation>Una zona debe guardar {outage_h:g} h de su demanda media para un corte de energía.</translation>
    </message>
    <message>
      <source>What it has is counted when its tanks are at their lowest.</source>
      <translation>Lo que tiene se cuenta cuando sus depósitos están más bajos.</translation>
    </message>
    <message>
      <source>gravity</source>
      <translation>gravedad</translation>
    </message>
    <message>
      <source>Its source feeds it by gravity, so a power cut does not stop its water.</source>
      <translation>Su fuente la abastece por gravedad, así que un corte de energía no la deja sin agua.</translation>
    </message>
    <message>
      <source>They are large enough, so try keeping them fuller before you build.</source>
      <translation>Son bastante grandes, así que pruebe a mantenerlos más llenos antes de construir.</translation>
    </message>
    <message>
      <source>It should also keep {fire_m3:,.0f} m³ for a fire.</source>
      <translation>Debe guardar además {fire_m3:,.0f} m³ para un incendio.</translation>
    </message>
    <message>
      <source>Its tanks can hold {capacity_m3:,.0f} m³, and fall to {held_m3:,.0f} m³. It should keep {needed_m3:,.0f} m³.</source>
      <translation>En sus depósitos caben {capacity_m3:,.0f} m³, y bajan a {held_m3:,.0f} m³. Debe guardar {needed_m3:,.0f} m³.</translation>
    </message>
    <message>
      <source>It has no tank, and should keep {needed_m3:,.0f} m³.</source>
      <translation>No tiene depósito, y debe guardar {needed_m3:,.0f} m³.</translation>
    </message>
    <message>
      <source>Under other demand</source>
      <translation>Con otra demanda</translation>
    </message>
    <message>
      <source>A violation is low pressure or an empty tank where the forecast has none. The deficit is what the tanks end the day short. ± gives the 95 % confidence interval.</source>
      <translation>Un incumplimiento es presión baja o un depósito vacío donde la previsión no los tiene. El déficit es lo que falta en los depósitos al final del día. ± da el intervalo de confianza del 95 %.</translation>
    </message>
    <message>
      <source>Demand raised</source>
      <translation>Demanda aumentada</translation>
    </message>
    <message>
      <source>Timetable</source>
      <translation>Horario</translation>
    </message>
    <message>
      <source>Level triggers</source>
      <translation>Consignas de nivel</translation>
    </message>
    <message>
      <source>Time with violations, %</source>
      <translation>Tiempo con incumplimientos, %</translation>
    </message>
    <message>
      <source>Time with low pressure, %</source>
      <translation>Tiempo con presión baja, %</translation>
    </message>
    <message>
      <source>Time with an empty tank, %</source>
      <translation>Tiempo con un depósito vacío, %</translation>
    </message>
    <message>
      <source>Tank deficit, m³</source>
      <translation>Déficit en depósitos, m³</translation>
    </message>
    <message>
      <source>Not delivered, m³</source>
      <translation>No servido, m³</translation>
    </message>
    <message>
      <source>Demand lowered</source>
      <translation>Demanda reducida</translation>
    </message>
    <message>
      <source>Forecast</source>
      <translation>Previsión</translation>
    </message>
    <message>
      <source>The weakest junctions</source>
      <translation>Los nudos más débiles</translation>
    </message>
    <message>
      <source>Chance of low pressure, %</source>
      <translation>Probabilidad de presión baja, %</translation>
    </message>
    <message>
      <source>95 % interval</source>
      <translation>Intervalo del 95 %</translation>
    </message>
    <message>
      <source>The most critical pipes</source>
      <translation>Las tuberías más críticas</translation>
    </message>
    <message>
      <source>Demand lost, %</source>
      <translation>Demanda perdida, %</translation>
    </message>
    <message>
      <source>More junctions low</source>
      <translation>Más nudos bajos</translation>
    </message>
    <message>
      <source>Power cuts</source>
      <translation>Apagones</translation>
    </message>
    <message>
      <source>Chance of low pressure</source>
      <translation>Probabilidad de presión baja</translation>
    </message>
    <message>
      <source>The same, with triggers</source>
      <translation>Lo mismo, con consignas</translation>
    </message>
    <message>
      <source>The same, with a timetable</source>
      <translation>Lo mismo, con horario</translation>
    </message>
    <message>
      <source>The same, in a power cut</source>
      <translation>Lo mismo, en un apagón</translation>
    </message>
    <message>
      <source>Not delivered, m³, by the start of a power cut</source>
      <translation>No servido, m³, según el inicio del apagón</translation>
    </message>
    <message>
      <source>Tank deficit, m³, by the start of a power cut</source>
      <translation>Déficit, m³, según el inicio del apagón</translation>
    </message>
    <message>
      <source>up to {count}</source>
      <translation>hasta {count}</translation>
    </message>
    <message>
      <source>No.</source>
      <translation>N.º</translation>
    </message>
    <message>
      <source>What to build</source>
      <translation>Qué construir</translation>
    </message>
    <message>
      <source>Why</source>
      <translation>Por qué</translation>
    </message>
    <message>
      <source>What is given up</source>
      <translation>A qué se renuncia</translation>
    </message>
    <message>
      <source>It is {amount} a year more than now.</source>
      <translation>Son {amount} al año más que ahora.</translation>
    </message>
    <message>
      <source>All of this supposes “{name}”.</source>
      <translation>Todo esto supone «{name}».</translation>
    </message>
    <message>
      <source>Electricity for pumping costs {cost} a year.</source>
      <translation>La electricidad del bombeo cuesta {cost} al año.</translation>
    </message>
    <message>
      <source>With the loan, upkeep and electricity for pumping, that comes to {cost} a year.</source>
      <translation>Con el préstamo, el mantenimiento y la electricidad del bombeo, son {cost} al año.</translation>
    </message>
    <message>
      <source>It is {amount} a year less than as first drawn.</source>
      <translation>Son {amount} al año menos que con el trazado inicial.</translation>
    </message>
    <message>
      <source>It is {amount} a year more than as first drawn.</source>
      <translation>Son {amount} al año más que con el trazado inicial.</translation>
    </message>
    <message>
      <source>It is {amount} a year less than now.</source>
      <translation>Son {amount} al año menos que ahora.</translation>
    </message>
    <message>
      <source>Sums are rounded.</source>
      <translation>Las sumas están redondeadas.</translation>
    </message>
    <message>
      <source>{count} new water {count:tank|tanks}</source>
      <translation>{count} {count:depósito nuevo|depósitos nuevos}</translation>
    </message>
    <message>
      <source>{count} resized {count:tank|tanks}</source>
      <translation>{count} {count:depósito redimensionado|depósitos redimensionados}</translation>
    </message>
    <message>
      <source>{count} new {count:pump|pumps}</source>
      <translation>{count} {count:bomba nueva|bombas nuevas}</translation>
    </message>
    <message>
      <source>{length:,.0f} m of pipework</source>
      <translation>{length:,.0f} m de tuberías</translation>
    </message>
    <message>
      <source>That costs {price} more to build, or {cost} a year.</source>
      <translation>Eso cuesta {price} más de obra, o {cost} al año.</translation>
    </message>
    <message>
      <source>No design was found that does all that is required.</source>
      <translation>No se halló ningún diseño que cumpla todo lo exigido.</translation>
    </message>
    <message>
      <source>These sums include valves that the engineer's figures list apart.</source>
      <translation>Estas sumas incluyen válvulas que las cifras del ingeniero dan aparte.</translation>
    </message>
    <message>
      <source>Places short of pressure on an ordinary day</source>
      <translation>Lugares con poca presión en un día normal</translation>
    </message>
    <message>
      <source>Places with too little water for a fire</source>
      <translation>Lugares con poca agua para un incendio</translation>
    </message>
    <message>
      <source>hours</source>
      <translation>horas</translation>
    </message>
    <message>
      <source>Time that the tanks would last, at their lowest</source>
      <translation>Tiempo que durarían los depósitos, en su nivel más bajo</translation>
    </message>
    <message>
      <source>Electricity for pumping</source>
      <translation>Electricidad del bombeo</translation>
    </message>
    <message>
      <source>Daily rise and fall of pressure</source>
      <translation>Oscilación diaria de la presión</translation>
    </message>
    <message>
      <source>Pumps with no spare</source>
      <translation>Bombas sin reserva</translation>
    </message>
    <message>
      <source>Lowest pressure at a customer</source>
      <translation>Presión mínima en un abonado</translation>
    </message>
    <message>
      <source>Supply lost in the worst pipe burst</source>
      <translation>Suministro perdido en la peor rotura</translation>
    </message>
    <message>
      <source>Highest pressure on the pipes</source>
      <translation>Presión máxima en las tuberías</translation>
    </message>
    <message>
      <source>Age of the oldest water</source>
      <translation>Edad del agua más vieja</translation>
    </message>
    <message>
      <source>The standard asks for {hours:g} h, and water for a fire.</source>
      <translation>La norma pide {hours:g} h, y agua para un incendio.</translation>
    </message>
    <message>
      <source>The standard asks for {hours:g} h.</source>
      <translation>La norma pide {hours:g} h.</translation>
    </message>
    <message>
      <source>No change was found that pays for itself and serves as well.</source>
      <translation>No se halló ningún cambio que se pague solo y dé igual servicio.</translation>
    </message>
    <message>
      <source>a new tank at {count:,} {count:place|places}</source>
      <translation>un depósito nuevo en {count:,} {count:lugar|lugares}</translation>
    </message>
    <message>
      <source>other pipe sizes</source>
      <translation>otros diámetros de tubería</translation>
    </message>
    <message>
      <source>new pumps</source>
      <translation>bombas nuevas</translation>
    </message>
    <message>
      <source>other pumping hours</source>
      <translation>otras horas de bombeo</translation>
    </message>
    <message>
      <source>The search looked at {things}.</source>
      <translation>La búsqueda estudió {things}.</translation>
    </message>
    <message>
      <source>Even the best new tank found would not do all that is required.</source>
      <translation>Ni el mejor depósito nuevo encontrado haría todo lo exigido.</translation>
    </message>
    <message>
      <source>The best new tank would cost {price} with its works, and add {extra} a year. Water in store would go from {before:.1f} to {after:.1f} hours.</source>
      <translation>El mejor depósito nuevo costaría {price} con sus obras, y añadiría {extra} al año. El agua en reserva pasaría de {before:.1f} a {after:.1f} horas.</translation>
    </message>
    <message>
      <source>{count} {count:pipe is|pipes are} left out.</source>
      <translation>Se {count:omite|omiten} {count} {count:tubería|tuberías}.</translation>
    </message>
    <message>
      <source>What falls short: {shortfalls}.</source>
      <translation>Lo que no se cumple: {shortfalls}.</translation>
    </message>
    <message>
      <source>The time ran out, so a longer search may find one.</source>
      <translation>Se acabó el tiempo, así que una búsqueda más larga podría hallar uno.</translation>
    </message>
    <message>
      <source>Not cured, and no worse than before: {shortfalls}.</source>
      <translation>Sin corregir, y no peor que antes: {shortfalls}.</translation>
    </message>
    <message>
      <source>Some prices are typical ones, and not local: check them before you budget.</source>
      <translation>Algunos precios son típicos, y no locales: compruébelos antes de presupuestar.</translation>
    </message>
    <message>
      <source>The loan runs {years:g} {years:year|years} at {percent:g} %.</source>
      <translation>El préstamo es a {years:g} {years:año|años} al {percent:g} %.</translation>
    </message>
    <message>
      <source>A computer model ran the network through ordinary, quiet and busy weeks.</source>
      <translation>Un modelo informático simuló la red en semanas normales, tranquilas y de mucho consumo.</translation>
    </message>
    <message>
      <source>A computer model ran the network on forecast demand alone.</source>
      <translation>Un modelo informático simuló la red solo con la demanda prevista.</translation>
    </message>
    <message>
      <source>Water for fires was not assured.</source>
      <translation>No se garantizó el agua para incendios.</translation>
    </message>
    <message>
      <source>The search was cut short, so a better answer may exist.</source>
      <translation>La búsqueda se interrumpió, así que puede haber una respuesta mejor.</translation>
    </message>
    <message>
      <source>The nearest costs {price}. It is not ready to build.</source>
      <translation>El más próximo cuesta {price}. No está listo para construirse.</translation>
    </message>
    <message>
      <source>Build the planned network for {price}: {works}.</source>
      <translation>Construya la red prevista por {price}: {works}.</translation>
    </message>
    <message>
      <source>Run the pumps at other times.</source>
      <translation>Haga funcionar las bombas a otras horas.</translation>
    </message>
    <message>
      <source>{name}: {after}, against {before} as first drawn.</source>
      <translation>{name}: {after}, frente a {before} en el trazado inicial.</translation>
    </message>
    <message>
      <source>{name}: from {before} to {after}.</source>
      <translation>{name}: de {before} a {after}.</translation>
    </message>
    <message>
      <source>It is the cheapest design found that does what is required.</source>
      <translation>Es el diseño más barato hallado que cumple lo exigido.</translation>
    </message>
    <message>
      <source>Left out of the plan: {things}.</source>
      <translation>Se quita del plan: {things}.</translation>
    </message>
    <message>
      <source>Retired: {things}.</source>
      <translation>Se retira: {things}.</translation>
    </message>
    <message>
      <source>Works of this kind cannot cure that.</source>
      <translation>Obras de este tipo no pueden corregirlo.</translation>
    </message>
    <message>
      <source>The part for the engineer has {count} more {count:caution|cautions}.</source>
      <translation>La parte para el ingeniero tiene {count} {count:advertencia|advertencias} más.</translation>
    </message>
    <message>
      <source>Build the planned network for {price}, with these changes to the drawing: {works}.</source>
      <translation>Construya la red prevista por {price}, con estos cambios en el plano: {works}.</translation>
    </message>
    <message>
      <source>Keep the network as it is.</source>
      <translation>Mantenga la red tal como está.</translation>
    </message>
    <message>
      <source>It cuts the yearly cost by {percent:.1f} %.</source>
      <translation>Reduce el costo anual un {percent:.1f} %.</translation>
    </message>
    <message>
      <source>Invest {price} in {works}.</source>
      <translation>Invierta {price} en {works}.</translation>
    </message>
    <message>
      <source>Without it, the network falls short of what is required.</source>
      <translation>Sin ello, la red no cumple lo exigido.</translation>
    </message>
    <message>
      <source>Build the planned network as it is drawn, for {price}.</source>
      <translation>Construya la red prevista tal como está dibujada, por {price}.</translation>
    </message>
    <message>
      <source>Build nothing.</source>
      <translation>No construya nada.</translation>
    </message>
    <message>
      <source>{title}, all pumps together</source>
      <translation>{title}, todas las bombas</translation>
    </message>
    <message>
      <source>Option</source>
      <translation>Opción</translation>
    </message>
    <message>
      <source>What and where</source>
      <translation>Qué y dónde</translation>
    </message>
    <message>
      <source>Of that, electricity</source>
      <translation>De ello, electricidad</translation>
    </message>
    <message>
      <source>Passes</source>
      <translation>Cumple</translation>
    </message>
    <message>
      <source>What each would do</source>
      <translation>Qué haría cada una</translation>
    </message>
    <message>
      <source>Fire flow after</source>
      <translation>Caudal de incendio después</translation>
    </message>
    <message>
      <source>What each junction can draw at the peak, measured up to what the standard asks.</source>
      <translation>Lo que puede tomar cada nudo en la punta, medido hasta lo que pide la norma.</translation>
    </message>
    <message>
      <source>No demand</source>
      <translation>Sin demanda</translation>
    </message>
    <message>
      <source>Fire flow before</source>
      <translation>Caudal de incendio antes</translation>
    </message>
    <message>
      <source>The proof</source>
      <translation>La comprobación</translation>
    </message>
    <message>
      <source>Each is run on the written file. A busy week need keep only the lowest pressure of a fire.</source>
      <translation>Cada una se simula con el archivo escrito. Una semana de mucho consumo solo debe conservar la presión mínima de un incendio.</translation>
    </message>
    <message>
      <source>The model's own run</source>
      <translation>La simulación propia del modelo</translation>
    </message>
    <message>
      <source>A forecast week</source>
      <translation>Una semana prevista</translation>
    </message>
    <message>
      <source>A quiet week</source>
      <translation>Una semana de poco consumo</translation>
    </message>
    <message>
      <source>A busy week</source>
      <translation>Una semana de mucho consumo</translation>
    </message>
    <message>
      <source>A fire at each junction</source>
      <translation>Un incendio en cada nudo</translation>
    </message>
    <message>
      <source>Any one pump out</source>
      <translation>Una bomba cualquiera averiada</translation>
    </message>
    <message>
      <source>Outcome</source>
      <translation>Resultado</translation>
    </message>
    <message>
      <source>passes</source>
      <translation>cumple</translation>
    </message>
    <message>
      <source>no worse than before</source>
      <translation>no peor que antes</translation>
    </message>
    <message>
      <source>misses</source>
      <translation>incumple</translation>
    </message>
    <message>
      <source>falls short</source>
      <translation>no llega</translation>
    </message>
    <message>
      <source>For the engineer</source>
      <translation>Para el ingeniero</translation>
    </message>
    <message>
      <source>In brief</source>
      <translation>En breve</translation>
    </message>
    <message>
      <source>What was assumed</source>
      <translation>Valores supuestos</translation>
    </message>
    <message>
      <source>Pressure by hour</source>
      <translation>Presión por hora</translation>
    </message>
    <message>
      <source>Reservoirs</source>
      <translation>Embalses</translation>
    </message>
    <message>
      <source>Flow by hour</source>
      <translation>Caudal por hora</translation>
    </message>
    <message>
      <source>{number} (misses)</source>
      <translation>{number} (incumple)</translation>
    </message>
    <message>
      <source>{number} (not proved)</source>
      <translation>{number} (sin comprobar)</translation>
    </message>
    <message>
      <source>{number} (built)</source>
      <translation>{number} (elegido)</translation>
    </message>
    <message>
      <source>A schedule builds nothing, so its yearly cost is energy alone.</source>
      <translation>Un horario no construye nada, así que su costo anual es solo la energía.</translation>
    </message>
    <message>
      <source>Every asset is priced as if it were bought today, pipes in the ground too.</source>
      <translation>Todos los activos se valoran como si se compraran hoy, incluidas las tuberías ya instaladas.</translation>
    </message>
    <message>
      <source>The network is cut into segments at its pumping stations, and each has a page.</source>
      <translation>La red se corta en sectores en sus estaciones de bombeo, y cada uno tiene una página.</translation>
    </message>
    <message>
      <source>The annex has {count:,} more {count:warning|warnings}.</source>
      <translation>El anexo tiene {count:,} {count:advertencia|advertencias} más.</translation>
    </message>
    <message>
      <source>Tank level, m</source>
      <translation>Nivel del depósito, m</translation>
    </message>
    <message>
      <source>Only what is added or replaced is priced. Energy is counted in full.</source>
      <translation>Solo se valora lo que se añade o sustituye. La energía se cuenta en su totalidad.</translation>
    </message>
    <message>
      <source>The map shows what the network would cost a year with a tank at each junction, as first designed: the loan, maintenance and energy together.</source>
      <translation>El mapa muestra lo que costaría la red al año con un depósito en cada nudo, según su primer diseño: préstamo, mantenimiento y energía juntos.</translation>
    </message>
    <message>
      <source>The tank that is built was then refined, and costs as is said above.</source>
      <translation>El depósito que se construye se afinó después, y cuesta lo dicho arriba.</translation>
    </message>
    <message>
      <source>Tank at {node}: {volume:,.0f} m³, {diameter_m:.1f} m across, with its floor {tower_m:.1f} m above the ground.</source>
      <translation>Depósito en {node}: {volume:,.0f} m³, {diameter_m:.1f} m de diámetro, con el fondo a {tower_m:.1f} m sobre el terreno.</translation>
    </message>
    <message>
      <source>Pump {id}: {duty_flow_lps:.1f} L/s at {duty_head_m:.1f} m, variable speed.</source>
      <translation>Bomba {id}: {duty_flow_lps:.1f} L/s a {duty_head_m:.1f} m, velocidad variable.</translation>
    </message>
    <message>
      <source>Maintenance</source>
      <translation>Mantenimiento</translation>
    </message>
    <message>
      <source>A main of {main_m:,.0f} m joins it to junction {node}.</source>
      <translation>Una conducción de {main_m:,.0f} m lo une al nudo {node}.</translation>
    </message>
    <message>
      <source>Tank {id} is enlarged to {diameter_m:.1f} m across.</source>
      <translation>El depósito {id} se amplía a {diameter_m:.1f} m de diámetro.</translation>
    </message>
    <message>
      <source>Tank {id} need be only {diameter_m:.1f} m across.</source>
      <translation>Al depósito {id} le bastan {diameter_m:.1f} m de diámetro.</translation>
    </message>
    <message>
      <source>Pump {id}: a standby, like {beside}.</source>
      <translation>Bomba {id}: de reserva, igual a {beside}.</translation>
    </message>
    <message>
      <source>Pump {id}: {type}, variable speed.</source>
      <translation>Bomba {id}: {type}, de velocidad variable.</translation>
    </message>
    <message>
      <source>Pump {id}: beside {beside}, and like it.</source>
      <translation>Bomba {id}: junto a {beside}, e igual a ella.</translation>
    </message>
    <message>
      <source>Pump {id}: {duty_flow_lps:.1f} L/s at {duty_head_m:.1f} m.</source>
      <translation>Bomba {id}: {duty_flow_lps:.1f} L/s a {duty_head_m:.1f} m.</translation>
    </message>
    <message>
      <source>The saving is {amount} a year, or {percent:.1f} %.</source>
      <translation>El ahorro es de {amount} al año, un {percent:.1f} %.</translation>
    </message>
    <message>
      <source>Pump {id} stays, as the standby.</source>
      <translation>La bomba {id} se queda, como reserva.</translation>
    </message>
    <message>
      <source>Valve {id}: holds the flow to {flow_lps:.1f} L/s.</source>
      <translation>Válvula {id}: limita el caudal a {flow_lps:.1f} L/s.</translation>
    </message>
    <message>
      <source>Tanks retired: {ids}.</source>
      <translation>Depósitos retirados: {ids}.</translation>
    </message>
    <message>
      <source>Pumps retired: {ids}.</source>
      <translation>Bombas retiradas: {ids}.</translation>
    </message>
    <message>
      <source>Pipes left out: {ids}.</source>
      <translation>Tuberías que se omiten: {ids}.</translation>
    </message>
    <message>
      <source>Pipes resized: {count}.</source>
      <translation>Tuberías que cambian de diámetro: {count}.</translation>
    </message>
    <message>
      <source>Pipes cleaned and lined: {count}.</source>
      <translation>Tuberías limpiadas y revestidas: {count}.</translation>
    </message>
    <message>
      <source>New pipes: {count}.</source>
      <translation>Tuberías nuevas: {count}.</translation>
    </message>
    <message>
      <source>The sized pipes cost {amount}. The resilience is {resilience:.3f}: that share of the spare pressure reaches the customers.</source>
      <translation>Las tuberías dimensionadas cuestan {amount}. La resiliencia es {resilience:.3f}: esa parte de la presión sobrante llega a los clientes.</translation>
    </message>
    <message>
      <source>{id} is within 1 % of the best in {percent:.0f} % of the rankings with other prices and demands.</source>
      <translation>{id} queda a menos del 1 % de la mejor en el {percent:.0f} % de las clasificaciones con otros precios y demandas.</translation>
    </message>
    <message>
      <source>That is {amount} a year more than now.</source>
      <translation>Son {amount} al año más que ahora.</translation>
    </message>
    <message>
      <source>{duty_flow_lps:.1f} L/s at {duty_head_m:.1f} m</source>
      <translation>{duty_flow_lps:.1f} L/s a {duty_head_m:.1f} m</translation>
    </message>
    <message>
      <source>variable speed</source>
      <translation>velocidad variable</translation>
    </message>
    <message>
      <source>standby</source>
      <translation>de reserva</translation>
    </message>
    <message>
      <source>day {day}, {time}</source>
      <translation>día {day}, {time}</translation>
    </message>
    <message>
      <source>Lowest to highest</source>
      <translation>Del mínimo al máximo</translation>
    </message>
    <message>
      <source>Click a junction, tank, pipe, pump or valve on the map.</source>
      <translation>Haga clic en un nudo, depósito, tubería, bomba o válvula del mapa.</translation>
    </message>
    <message>
      <source>It begins at {name}. Click where it ends.</source>
      <translation>Empieza en {name}. Haga clic donde termina.</translation>
    </message>
    <message>
      <source>Plot the day</source>
      <translation>Gráfico del día</translation>
    </message>
    <message>
      <source>Long section</source>
      <translation>Perfil longitudinal</translation>
    </message>
    <message>
      <source>Click the node where the section begins.</source>
      <translation>Haga clic en el nudo donde empieza el perfil.</translation>
    </message>
    <message>
      <source>No pipe leads from the one to the other. Click two other nodes.</source>
      <translation>Ninguna tubería lleva de uno a otro. Haga clic en otros dos nudos.</translation>
    </message>
    <message>
      <source>{low} or more</source>
      <translation>{low} o más</translation>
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
      <translation>En {link}, junto a {node}</translation>
    </message>
    <message>
      <source>Shuts when the pump stops, against up to {head_m:.1f} m.</source>
      <translation>Cierra al parar la bomba, contra un máximo de {head_m:.1f} m.</translation>
    </message>
    <message>
      <source>Shuts at a level of {level_m:.2f} m.</source>
      <translation>Cierra a un nivel de {level_m:.2f} m.</translation>
    </message>
    <message>
      <source>Takes the place of the bypass's controls.</source>
      <translation>Sustituye a los controles del baipás.</translation>
    </message>
    <message>
      <source>Throttles where water outruns the pump, to {flow_lps:.1f} L/s at most.</source>
      <translation>Estrangula cuando el agua arrastra la bomba, a {flow_lps:.1f} L/s como máximo.</translation>
    </message>
    <message>
      <source>Valves to add: {count}. They come on top of the costs shown, at {price:,.0f} {currency}, or {tae:,.0f} a year.</source>
      <translation>Válvulas por añadir: {count}. Se suman a los costes mostrados, con {price:,.0f} {currency}, o {tae:,.0f} al año.</translation>
    </message>
    <message>
      <source>With them, the network costs {total:,.0f} {currency} a year.</source>
      <translation>Con ellas, la red cuesta {total:,.0f} {currency} al año.</translation>
    </message>
    <message>
      <source>It costs {cost} a year</source>
      <translation>Cuesta {cost} al año</translation>
    </message>
    <message>
      <source>To pass, an option must bring no new shortfall, and make no old one worse.</source>
      <translation>Para pasar, una opción no debe traer ninguna carencia nueva ni empeorar una existente.</translation>
    </message>
    <message>
      <source>new customers who draw {flow:.3g} L/s</source>
      <translation>nuevos abonados que consumen {flow:.3g} L/s</translation>
    </message>
    <message>
      <source>shutting {ids}</source>
      <translation>cerrar {ids}</translation>
    </message>
    <message>
      <source>Nothing is built</source>
      <translation>No se construye nada</translation>
    </message>
    <message>
      <source>“{name}” could not be tested.</source>
      <translation>«{name}» no se pudo probar.</translation>
    </message>
    <message>
      <source>Customers would notice little change.</source>
      <translation>Los abonados notarían poco cambio.</translation>
    </message>
    <message>
      <source>{count} more {count:option follows|options follow}, of which {passed} {passed:passes|pass}.</source>
      <translation>{count:Sigue|Siguen} {count} {count:opción más|opciones más}; {passed:pasa|pasan} {passed}.</translation>
    </message>
    <message>
      <source>“{name}” is the cheapest of the {count} options that pass the tests.</source>
      <translation>«{name}» es la más barata de las {count} opciones que pasan las pruebas.</translation>
    </message>
    <message>
      <source>“{name}” would cost {price} to build.</source>
      <translation>Construir «{name}» costaría {price}.</translation>
    </message>
    <message>
      <source>“{name}” would cost nothing to build.</source>
      <translation>«{name}» no tendría costo de obra.</translation>
    </message>
    <message>
      <source>Only “{name}” passes the tests.</source>
      <translation>Solo «{name}» pasa las pruebas.</translation>
    </message>
    <message>
      <source>New: {shortfalls}.</source>
      <translation>Nuevo: {shortfalls}.</translation>
    </message>
    <message>
      <source>Made worse: {shortfalls}.</source>
      <translation>Empeora: {shortfalls}.</translation>
    </message>
    <message>
      <source>None of the {count} options tested passes.</source>
      <translation>Ninguna de las {count} opciones probadas pasa.</translation>
    </message>
    <message>
      <source>“{name}” passes the tests.</source>
      <translation>«{name}» pasa las pruebas.</translation>
    </message>
    <message>
      <source>“{name}” does not pass the tests.</source>
      <translation>«{name}» no pasa las pruebas.</translation>
    </message>
    <message>
      <source>pressure at {name}</source>
      <translation>presión en {name}</translation>
    </message>
    <message>
      <source>{name} (standby)</source>
      <translation>{name} (reserva)</translation>
    </message>
    <message>
      <source>level of {name}</source>
      <translation>nivel de {name}</translation>
    </message>
    <message>
      <source>{first} and {last}</source>
      <translation>{first} y {last}</translation>
    </message>
    <message>
      <source>Some limits that the network missed before are still missed.</source>
      <translation>Algunos límites que la red ya incumplía se siguen incumpliendo.</translation>
    </message>
    <message>
      <source>except existing misses</source>
      <translation>salvo incumplimientos previos</translation>
    </message>
    <message>
      <source>From {start} to {end}: level and distance, m</source>
      <translation>De {start} a {end}: cota y distancia, m</translation>
    </message>
    <message>
      <source>Grade needed</source>
      <translation>Altura necesaria</translation>
    </message>
    <message>
      <source>Hydraulic grade</source>
      <translation>Línea piezométrica</translation>
    </message>
    <message>
      <source>Supply</source>
      <translation>Suministro</translation>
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
      <translation>Costo anual antes</translation>
    </message>
    <message>
      <source>Yearly cost after</source>
      <translation>Costo anual después</translation>
    </message>
    <message>
      <source>A segment is the area that one pumping station or source feeds. Click one to go to it.</source>
      <translation>Un sector es la zona que abastece una estación de bombeo o una fuente. Haga clic en uno para ir a él.</translation>
    </message>
    <message>
      <source>{junctions:,} {junctions:junction draws|junctions draw} {demand_lps:.1f} L/s.</source>
      <translation>{junctions:,} {junctions:nudo consume|nudos consumen} {demand_lps:.1f} L/s.</translation>
    </message>
    <message>
      <source>They serve {population:,.0f} people.</source>
      <translation>Sirven a {population:,.0f} habitantes.</translation>
    </message>
    <message>
      <source>It passes on {delivery_lps:.1f} L/s.</source>
      <translation>Entrega {delivery_lps:.1f} L/s a otros sectores.</translation>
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
      <translation>Fuentes: {sources}.</translation>
    </message>
    <message>
      <source>Tanks: {tanks}, with {storage_m3:,.0f} m³.</source>
      <translation>Depósitos: {tanks}, con {storage_m3:,.0f} m³.</translation>
    </message>
    <message>
      <source>Junction {name}: pressure, m</source>
      <translation>Nudo {name}: presión, m</translation>
    </message>
    <message>
      <source>Tank {name}: level, m</source>
      <translation>Depósito {name}: nivel, m</translation>
    </message>
    <message>
      <source>Reservoir {name}: head, m</source>
      <translation>Embalse {name}: altura, m</translation>
    </message>
    <message>
      <source>Pipe {name}: flow, L/s</source>
      <translation>Tubería {name}: caudal, L/s</translation>
    </message>
    <message>
      <source>Pump {name}: flow, L/s</source>
      <translation>Bomba {name}: caudal, L/s</translation>
    </message>
    <message>
      <source>Valve {name}: flow, L/s</source>
      <translation>Válvula {name}: caudal, L/s</translation>
    </message>
    <message>
      <source>From {least} to {most} {unit}.</source>
      <translation>De {least} a {most} {unit}.</translation>
    </message>
    <message>
      <source>This result has no plot of {name}. Run it again.</source>
      <translation>Este resultado no tiene gráfico de {name}. Vuelva a calcularlo.</translation>
    </message>
    <message>
      <source>Flow from {start} to {end} is positive.</source>
      <translation>El caudal de {start} a {end} es positivo.</translation>
    </message>
    <message>
      <source>{pumps_may_fail} of {pumps}</source>
      <translation>{pumps_may_fail} de {pumps}</translation>
    </message>
    <message>
      <source>Standard of service: {standard}.</source>
      <translation>Norma de servicio: {standard}.</translation>
    </message>
    <message>
      <source>Some of its figures are your own.</source>
      <translation>Algunas de sus cifras son suyas.</translation>
    </message>
    <message>
      <source>It misses a limit in: {runs}.</source>
      <translation>Incumple un límite en: {runs}.</translation>
    </message>
    <message>
      <source>too little pressure at {count:,} {count:place|places}</source>
      <translation>poca presión en {count:,} {count:lugar|lugares}</translation>
    </message>
    <message>
      <source>too much pressure at {count:,} {count:place|places}</source>
      <translation>demasiada presión en {count:,} {count:lugar|lugares}</translation>
    </message>
    <message>
      <source>no water at times at {count:,} {count:place|places}</source>
      <translation>falta de agua a ratos en {count:,} {count:lugar|lugares}</translation>
    </message>
    <message>
      <source>too little water for a fire at {count:,} {count:place|places}</source>
      <translation>poca agua para un incendio en {count:,} {count:lugar|lugares}</translation>
    </message>
    <message>
      <source>{count:,} {count:pipe|pipes} too narrow for the flow</source>
      <translation>{count:,} {count:tubería demasiado estrecha|tuberías demasiado estrechas} para el caudal</translation>
    </message>
    <message>
      <source>{count:,} {count:tank that runs|tanks that run} down</source>
      <translation>{count:,} {count:depósito que se agota|depósitos que se agotan}</translation>
    </message>
    <message>
      <source>too little in store in {count:,} {count:area|areas}</source>
      <translation>poca reserva en {count:,} {count:zona|zonas}</translation>
    </message>
    <message>
      <source>{count:,} {count:tower|towers} too tall</source>
      <translation>{count:,} {count:torre demasiado alta|torres demasiado altas}</translation>
    </message>
    <message>
      <source>{count:,} other {count:shortfall|shortfalls}</source>
      <translation>{count:,} {count:deficiencia|deficiencias} más</translation>
    </message>
    <message>
      <source>({count:,} on an ordinary day)</source>
      <translation>({count:,} en un día normal)</translation>
    </message>
    <message>
      <source>While it runs, set it by the clock.</source>
      <translation>Mientras funciona, ajústela según la hora.</translation>
    </message>
    <message>
      <source>Speed or flow</source>
      <translation>Velocidad o caudal</translation>
    </message>
    <message>
      <source>If stopped, start at</source>
      <translation>Si está parada, arrancar a las</translation>
    </message>
    <message>
      <source>Stop it when its tank is full, and start it again at the lower level. When the tank is low, run at full speed until it is back at that level. A pump that watches a pressure keeps its new speed until the next time in the table. Start no pump in hours when it may not run.</source>
      <translation>Párela cuando su depósito esté lleno, y arránquela de nuevo en el nivel inferior. Con el depósito bajo, hágala funcionar a plena velocidad hasta que vuelva a ese nivel. Una bomba que vigila una presión mantiene su nueva velocidad hasta la siguiente hora de la tabla. No arranque ninguna bomba en horas en que no puede funcionar.</translation>
    </message>
    <message>
      <source>Controls</source>
      <translation>Controles</translation>
    </message>
    <message>
      <source>How the new plant is worked</source>
      <translation>Cómo se operan los equipos nuevos</translation>
    </message>
    <message>
      <source>{flow_lps:.2f} L/s</source>
      <translation>{flow_lps:.2f} L/s</translation>
    </message>
    <message>
      <source>Do not use this as it is. It misses limits:</source>
      <translation>No lo use tal cual. Incumple límites:</translation>
    </message>
    <message>
      <source>For valve {id}, full speed is {full_flow_lps:.2f} L/s.</source>
      <translation>Para la válvula {id}, plena velocidad es {full_flow_lps:.2f} L/s.</translation>
    </message>
    <message>
      <source>Pump {id} is the standby. It runs when {relieves} should and does not.</source>
      <translation>La bomba {id} es la de reserva. Funciona cuando {relieves} debería y no lo hace.</translation>
    </message>
    <message>
      <source>Pump {id} also helps when tank {tank} falls below {full_below_m:.2f} m, until it is back at {on_below_m:.2f} m.</source>
      <translation>La bomba {id} también ayuda cuando el depósito {tank} baja de {full_below_m:.2f} m, hasta que vuelve a {on_below_m:.2f} m.</translation>
    </message>
    <message>
      <source>For pump {id}, full speed is {percent:.1f} %, to keep within the yield.</source>
      <translation>Para la bomba {id}, la plena velocidad es el {percent:.1f} %, para no superar el caudal de la fuente.</translation>
    </message>
    <message>
      <source>Too little pressure</source>
      <translation>Presión insuficiente</translation>
    </message>
    <message>
      <source>A new water tank of {volume:,.0f} m³, on a tower of {tower_m:.1f} m</source>
      <translation>Un depósito nuevo de {volume:,.0f} m³, sobre una torre de {tower_m:.1f} m</translation>
    </message>
    <message>
      <source>{place}, at junction {junction}</source>
      <translation>{place}, en el nudo {junction}</translation>
    </message>
    <message>
      <source>Left out of the plan</source>
      <translation>Se quita del plan</translation>
    </message>
    <message>
      <source>As first drawn: {things}</source>
      <translation>Según el trazado inicial: {things}</translation>
    </message>
    <message>
      <source>The optimiser's design</source>
      <translation>El diseño del optimizador</translation>
    </message>
    <message>
      <source>Tank {id}, enlarged to {diameter_m:.1f} m across</source>
      <translation>Depósito {id}, ampliado a {diameter_m:.1f} m de diámetro</translation>
    </message>
    <message>
      <source>Tank {id}, only {diameter_m:.1f} m across</source>
      <translation>Depósito {id}, de solo {diameter_m:.1f} m de diámetro</translation>
    </message>
    <message>
      <source>A new water tank of {volume:,.0f} m³, on the ground</source>
      <translation>Un depósito nuevo de {volume:,.0f} m³, a nivel del suelo</translation>
    </message>
    <message>
      <source>{count} more tanks, new or resized</source>
      <translation>{count} depósitos más, nuevos o redimensionados</translation>
    </message>
    <message>
      <source>{pumps}, with speed control</source>
      <translation>{pumps}, con variador de velocidad</translation>
    </message>
    <message>
      <source>Near {place}</source>
      <translation>Cerca de {place}</translation>
    </message>
    <message>
      <source>At the new tanks and pumps</source>
      <translation>En los nuevos depósitos y bombas</translation>
    </message>
    <message>
      <source>Across the network</source>
      <translation>Por toda la red</translation>
    </message>
    <message>
      <source>At junction {junction}</source>
      <translation>En el nudo {junction}</translation>
    </message>
    <message>
      <source>Capital in all</source>
      <translation>Inversión total</translation>
    </message>
    <message>
      <source>Tank {id}</source>
      <translation>Depósito {id}</translation>
    </message>
    <message>
      <source>{pumps}, at {count} stations</source>
      <translation>{pumps}, en {count} estaciones</translation>
    </message>
    <message>
      <source>Near {place} and elsewhere</source>
      <translation>Cerca de {place} y en otros lugares</translation>
    </message>
    <message>
      <source>In the centre</source>
      <translation>En el centro</translation>
    </message>
    <message>
      <source>Brown on the map</source>
      <translation>En marrón en el mapa</translation>
    </message>
    <message>
      <source>Orange on the map</source>
      <translation>En naranja en el mapa</translation>
    </message>
    <message>
      <source>No. {number} on the map</source>
      <translation>N.º {number} en el mapa</translation>
    </message>
    <message>
      <source>{pumps}, in place of the old</source>
      <translation>{pumps}, en sustitución de las actuales</translation>
    </message>
    <message>
      <source>{length:,.0f} m of new or wider pipe</source>
      <translation>{length:,.0f} m de tubería nueva o mayor</translation>
    </message>
    <message>
      <source>{length:,.0f} m of pipe, cleaned and lined</source>
      <translation>{length:,.0f} m de tubería, limpiada y revestida</translation>
    </message>
    <message>
      <source>{length:,.0f} m of narrower pipe</source>
      <translation>{length:,.0f} m de tubería menor</translation>
    </message>
    <message>
      <source>In the east</source>
      <translation>En el este</translation>
    </message>
    <message>
      <source>In the north-east</source>
      <translation>En el noreste</translation>
    </message>
    <message>
      <source>In the north</source>
      <translation>En el norte</translation>
    </message>
    <message>
      <source>In the north-west</source>
      <translation>En el noroeste</translation>
    </message>
    <message>
      <source>In the west</source>
      <translation>En el oeste</translation>
    </message>
    <message>
      <source>In the south-west</source>
      <translation>En el suroeste</translation>
    </message>
    <message>
      <source>In the south</source>
      <translation>En el sur</translation>
    </message>
    <message>
      <source>In the south-east</source>
      <translation>En el sureste</translation>
    </message>
    <message>
      <source>Tank to build</source>
      <translation>Depósito a construir</translation>
    </message>
    <message>
      <source>New pumps</source>
      <translation>Bombas nuevas</translation>
    </message>
    <message>
      <source>New customers</source>
      <translation>Nuevos abonados</translation>
    </message>
    <message>
      <source>Falls short</source>
      <translation>No cumple</translation>
    </message>
    <message>
      <source>New or resized pipe</source>
      <translation>Tubería nueva o redimensionada</translation>
    </message>
    <message>
      <source>New or wider pipe</source>
      <translation>Tubería nueva o mayor</translation>
    </message>
    <message>
      <source>Pipe to clean and line</source>
      <translation>Tubería a limpiar y revestir</translation>
    </message>
    <message>
      <source>Narrower pipe</source>
      <translation>Tubería menor</translation>
    </message>
    <message>
      <source>Pipe that stays</source>
      <translation>Tubería que se conserva</translation>
    </message>
    <message>
      <source>Source</source>
      <translation>Fuente</translation>
    </message>
    <message>
      <source>Other</source>
      <translation>Otros</translation>
    </message>
    <message>
      <source>Cost, {currency}</source>
      <translation>Costo, {currency}</translation>
    </message>
    <message>
      <source>Ground level, m</source>
      <translation>Cota del terreno, m</translation>
    </message>
    <message>
      <source>The network</source>
      <translation>La red</translation>
    </message>
    <message>
      <source>The options</source>
      <translation>Las opciones</translation>
    </message>
    <message>
      <source>Show the {count:,} rows</source>
      <translation>Mostrar las {count:,} filas</translation>
    </message>
    <message>
      <source>Drag to move the map. Click a pipe, junction or tank for its figures.</source>
      <translation>Arrastre para mover el mapa. Haga clic en una tubería, un nudo o un depósito para ver sus cifras.</translation>
    </message>
    <message>
      <source>Find by name</source>
      <translation>Buscar por nombre</translation>
    </message>
    <message>
      <source>Zoom in</source>
      <translation>Acercar</translation>
    </message>
    <message>
      <source>Zoom out</source>
      <translation>Alejar</translation>
    </message>
    <message>
      <source>Where pipes meet and water is drawn.</source>
      <translation>Puntos donde se unen las tuberías y se consume agua.</translation>
    </message>
    <message>
      <source>Sources that never run dry.</source>
      <translation>Fuentes que nunca se agotan.</translation>
    </message>
    <message>
      <source>Storage.</source>
      <translation>Almacenamiento.</translation>
    </message>
    <message>
      <source>Pipes.</source>
      <translation>Tuberías.</translation>
    </message>
    <message>
      <source>Pumps, drawn from suction to outlet. Give each a curve, a duty point or a power.</source>
      <translation>Bombas, dibujadas de la aspiración a la impulsión. Asigne a cada una una curva, un punto de funcionamiento o una potencia.</translation>
    </message>
    <message>
      <source>Control valves, drawn the way the water flows.</source>
      <translation>Válvulas de control, dibujadas en el sentido del flujo.</translation>
    </message>
    <message>
      <source>Demands</source>
      <translation>Demandas</translation>
    </message>
    <message>
      <source>Further demands, for junctions that have more than one.</source>
      <translation>Demandas adicionales, para los nudos que tienen más de una.</translation>
    </message>
    <message>
      <source>Patterns</source>
      <translation>Patrones</translation>
    </message>
    <message>
      <source>One row for each step of each pattern.</source>
      <translation>Una fila por cada intervalo de cada patrón.</translation>
    </message>
    <message>
      <source>Curves</source>
      <translation>Curvas</translation>
    </message>
    <message>
      <source>One row for each point of each curve.</source>
      <translation>Una fila por cada punto de cada curva.</translation>
    </message>
    <message>
      <source>EPANET controls and rules, in order, in m and L/s.</source>
      <translation>Controles y reglas de EPANET, en orden, en m y L/s.</translation>
    </message>
    <message>
      <source>Options</source>
      <translation>Opciones</translation>
    </message>
    <message>
      <source>EPANET options and times, in m and L/s.</source>
      <translation>Opciones y tiempos de EPANET, en m y L/s.</translation>
    </message>
    <message>
      <source>Extras</source>
      <translation>Extras</translation>
    </message>
    <message>
      <source>Lines of the .inp sections that have no fields, such as water quality, carried along in SI units.</source>
      <translation>Líneas de las secciones del .inp que no tienen campos, como la calidad del agua, conservadas en unidades del SI.</translation>
    </message>
    <message>
      <source>Meters or buildings. Each draws from the nearer end of the nearest pipe.</source>
      <translation>Contadores o edificios. Cada uno toma el agua del extremo más próximo de la tubería más cercana.</translation>
    </message>
    <message>
      <source>Districts</source>
      <translation>Distritos</translation>
    </message>
    <message>
      <source>Areas of population. Each is spread along the pipes inside it.</source>
      <translation>Áreas de población. Cada una se reparte entre las tuberías que contiene.</translation>
    </message>
    <message>
      <source>Shutoffs</source>
      <translation>Válvulas de corte</translation>
    </message>
    <message>
      <source>Shut-off valves. A closed one closes the pipe that it is on. The open ones isolate a burst.</source>
      <translation>Válvulas de corte. Una cerrada cierra la tubería en la que está. Las abiertas aíslan una rotura.</translation>
    </message>
    <message>
      <source>m3/month</source>
      <translation>m3/mes</translation>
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
      <translation>m3/año</translation>
    </message>
    <message>
      <source>gal/month</source>
      <translation>gal/mes</translation>
    </message>
    <message>
      <source>gal/year</source>
      <translation>gal/año</translation>
    </message>
    <message>
      <source>ccf/month</source>
      <translation>ccf/mes</translation>
    </message>
    <message>
      <source>There is no setting '{element}'. Did you mean '{nearest}'?</source>
      <translation>No existe el ajuste '{element}'. ¿Quiso decir '{nearest}'?</translation>
    </message>
    <message>
      <source>The setting {element} is {value}. Make it {allowed}.</source>
      <translation>El ajuste {element} es {value}. Debe ser {allowed}.</translation>
    </message>
    <message>
      <source>'--set {element}' has no value. Write it as table.key=VALUE.</source>
      <translation>'--set {element}' no tiene valor. Escríbalo como tabla.clave=VALOR.</translation>
    </message>
    <message>
      <source>The study file {element} is not valid TOML: {detail}. Correct that line. Text needs quotes, and a path needs forward slashes.</source>
      <translation>El archivo de estudio {element} no es TOML válido: {detail}. Corrija esa línea. El texto va entre comillas y las rutas llevan barras normales (/).</translation>
    </message>
    <message>
      <source>{element} does not exist. Check the path.</source>
      <translation>{element} no existe. Compruebe la ruta.</translation>
    </message>
    <message>
      <source>{element} cannot be read: {detail}. Check that it is the right file, and that you may read it.</source>
      <translation>No se puede leer {element}: {detail}. Compruebe que es el archivo correcto y que tiene permiso para leerlo.</translation>
    </message>
    <message>
      <source>The results cannot be written to {element}: {detail}. Choose another folder, or close the program that has the file open.</source>
      <translation>No se pueden escribir los resultados en {element}: {detail}. Elija otra carpeta o cierre el programa que tiene abierto el archivo.</translation>
    </message>
    <message>
      <source>{element} holds files that the results would replace, and that are no earlier result or were edited since: {found}. Choose another folder, or move those files.</source>
      <translation>{element} contiene archivos que los resultados reemplazarían, y que no son un resultado anterior o se editaron después: {found}. Elija otra carpeta o mueva esos archivos.</translation>
    </message>
    <message>
      <source>The results are in {element}, as these could not be replaced: {found}. Before a run, close the program that has them open, or move them.</source>
      <translation>Los resultados están en {element}, pues no se pudo reemplazar: {found}. Antes de calcular, cierre el programa que los tiene abiertos, o muévalos.</translation>
    </message>
    <message>
      <source>{element} cannot be written in the temporary folder {folder}: {detail}. Make room there, or name another folder in the variable TMPDIR.</source>
      <translation>No se puede escribir {element} en la carpeta temporal {folder}: {detail}. Libere espacio allí, o indique otra carpeta en la variable TMPDIR.</translation>
    </message>
    <message>
      <source>The web page {element} must have a name that ends in .html.</source>
      <translation>El nombre de la página web {element} debe terminar en .html.</translation>
    </message>
    <message>
      <source>{element} holds no results that can be reported. Give the folder that a run wrote, such as one of simulate or optimise.</source>
      <translation>{element} no contiene resultados para un informe. Indique la carpeta que escribió un cálculo, como uno de simulate u optimise.</translation>
    </message>
    <message>
      <source>The results would replace the input {element}. Choose another output folder.</source>
      <translation>Los resultados reemplazarían la entrada {element}. Elija otra carpeta de salida.</translation>
    </message>
    <message>
      <source>{element} holds {mb:,.0f} MB, and the limit is {most_mb:,.0f} MB. Check that it is the right file, or cut it down to one network.</source>
      <translation>{element} ocupa {mb:,.0f} MB y el límite es {most_mb:,.0f} MB. Compruebe que es el archivo correcto o redúzcalo a una sola red.</translation>
    </message>
    <message>
      <source>{element} has {count:,} elements of one kind, and the limit is {most:,}. Cut it down to one network.</source>
      <translation>{element} tiene {count:,} elementos de un mismo tipo y el límite es {most:,}. Redúzcalo a una sola red.</translation>
    </message>
    <message>
      <source>The model runs for {days:,.0f} {days:day|days} in steps of {step_s:g} s. With {count:,} elements, the limit is {most:,.1f} {most:day|days}. Shorten its duration, or lengthen its steps.</source>
      <translation>El modelo simula {days:,.0f} {days:día|días} en intervalos de {step_s:g} s. Con {count:,} elementos, el límite es {most:,.1f} {most:día|días}. Acorte su duración o alargue sus intervalos.</translation>
    </message>
    <message>
      <source>The text in {element} is not in the encoding that the file states. In QGIS, choose its true encoding in the layer's properties, and save it anew.</source>
      <translation>El texto de {element} no está en la codificación que declara el archivo. En QGIS, elija la verdadera en las propiedades de la capa y guárdela de nuevo.</translation>
    </message>
    <message>
      <source>{element}, cell {cell} is '{value}'. Make it {allowed}.</source>
      <translation>{element}: el valor de la celda {cell} es '{value}'. Debe ser {allowed}.</translation>
    </message>
    <message>
      <source>{element}, cell {cell} is '{value}', which could be {large:g} or {small:g}. Write it as one of those.</source>
      <translation>{element}: el valor de la celda {cell} es '{value}', que podría ser {large:g} o {small:g}. Escríbalo de una de esas dos formas.</translation>
    </message>
    <message>
      <source>{element}, cell {cell} gives the unit as '{value}'. Put the unit in the heading of its column, such as cost_per_ft, and remove this column.</source>
      <translation>{element}, la celda {cell} indica la unidad '{value}'. Ponga la unidad en el encabezado de su columna, como cost_per_ft, y elimine esta columna.</translation>
    </message>
    <message>
      <source>{element}, line {line} has more values than there are headings. Write numbers with a decimal point and no thousands separator.</source>
      <translation>{element}: la línea {line} tiene más valores que encabezados. Escriba los números con punto decimal y sin separador de miles.</translation>
    </message>
    <message>
      <source>In {element}, several columns could be meant: {found}. Keep one.</source>
      <translation>En {element} hay varias columnas posibles: {found}. Deje solo una.</translation>
    </message>
    <message>
      <source>{element} does not give each hour of the day one value. Check: {found}. Give 24 rows, or bands with the columns from_hour, to_hour and a value.</source>
      <translation>{element} no da un único valor a cada hora del día. Compruebe: {found}. Indique 24 filas, o franjas con las columnas from_hour, to_hour y un valor.</translation>
    </message>
    <message>
      <source>{element} gives no hours: the numbers under '{column}' may count periods. Give each price or factor its hours, in the columns from_hour and to_hour.</source>
      <translation>{element} no da horas: los números bajo '{column}' pueden contar periodos. Dé a cada precio o factor sus horas, en las columnas from_hour y to_hour.</translation>
    </message>
    <message>
      <source>In {element}, the column '{column}' holds some rows to certain days or seasons. Give one day's values, or for a tariff a column of prices for each day of the week.</source>
      <translation>En {element}, la columna '{column}' limita algunas filas a ciertos días o temporadas. Dé los valores de un día o, en una tarifa, una columna de precios por cada día de la semana.</translation>
    </message>
    <message>
      <source>In {element}, '{text}' leaves a unit in doubt. Give the unit in the heading of its column alone, such as {name}, with the numbers in that unit.</source>
      <translation>En {element}, '{text}' deja una unidad en duda. Indique la unidad solo en el encabezado de su columna, como {name}, con los números en esa unidad.</translation>
    </message>
    <message>
      <source>The pipe catalogue {element} has no header row with diameter_mm and cost_per_m, or no sizes below it. Add them.</source>
      <translation>El catálogo de tuberías {element} no tiene un encabezado con diameter_mm y cost_per_m, o no tiene diámetros debajo. Añádalos.</translation>
    </message>
    <message>
      <source>The column price_list of pipes.prices names columns of pipes.price_lists. Give both, or neither.</source>
      <translation>La columna price_list de pipes.prices nombra columnas de pipes.price_lists. Indique ambas cosas, o ninguna.</translation>
    </message>
    <message>
      <source>In {element}, '{name}' must name just one column of prices. It has {found}. Correct the name in pipes.prices.</source>
      <translation>En {element}, '{name}' debe nombrar una sola columna de precios. Tiene {found}. Corrija el nombre en pipes.prices.</translation>
    </message>
    <message>
      <source>The price lists of {element} lack sizes of the catalogue: {found} mm. Add them.</source>
      <translation>A las listas de precios de {element} les faltan diámetros del catálogo: {found} mm. Añádalos.</translation>
    </message>
    <message>
      <source>Pipe catalogue {element}: the sizes under '{column}' could be inches or metres. Name the column diameter_in, diameter_m or diameter_mm.</source>
      <translation>Catálogo de tuberías {element}: los diámetros de '{column}' podrían estar en pulgadas o en metros. Llame a la columna diameter_in, diameter_m o diameter_mm.</translation>
    </message>
    <message>
      <source>Pipe catalogue {element}, line {line}: {diameter_mm:g} mm is listed twice. Keep one price for each size.</source>
      <translation>Catálogo de tuberías {element}, línea {line}: {diameter_mm:g} mm aparece dos veces. Deje un solo precio por diámetro.</translation>
    </message>
    <message>
      <source>The pipe catalogue has no size of {value:g} mm or more, which a new pipe must have. Add one, lower service.min_pipe_mm, or choose the standard 'rural'.</source>
      <translation>El catálogo de tuberías no tiene ningún diámetro de {value:g} mm o más, que una tubería nueva debe tener. Añada uno, baje service.min_pipe_mm o elija la norma 'rural'.</translation>
    </message>
    <message>
      <source>The setting {element} is '{value}', which is not a known coordinate system. Give a code such as EPSG:32633.</source>
      <translation>El ajuste {element} es '{value}', que no es un sistema de coordenadas conocido. Indique un código como EPSG:32633.</translation>
    </message>
    <message>
      <source>The network has no {element} layer, or it is empty. Add a layer named '{element}', or name yours in layers.{element}.layer. Found: {found}.</source>
      <translation>La red no tiene capa {element}, o está vacía. Añada una capa llamada '{element}' o indique la suya en layers.{element}.layer. Se encontró: {found}.</translation>
    </message>
    <message>
      <source>The setting {element} is '{value}', which is not a layer of the network. Name one of: {found}.</source>
      <translation>El ajuste {element} es '{value}', que no es una capa de la red. Indique una de estas: {found}.</translation>
    </message>
    <message>
      <source>Several files could be the {element} layer: {found}. Keep one in the folder, or name one in layers.{element}.layer.</source>
      <translation>Varios archivos podrían ser la capa {element}: {found}. Deje solo uno en la carpeta o indique uno en layers.{element}.layer.</translation>
    </message>
    <message>
      <source>Layer {layer} has no field '{element}'. Add it, or map another field, an expression or a constant to it. Its fields are: {found}.</source>
      <translation>La capa {layer} no tiene el campo '{element}'. Añádalo, o asígnele otro campo, una expresión o una constante. Sus campos son: {found}.</translation>
    </message>
    <message>
      <source>Layer {layer}: the expression for {element}, {expression}, fails: {detail}. Correct it. Put fields in double quotes, and texts in single ones.</source>
      <translation>Capa {layer}: la expresión de {element}, {expression}, falla: {detail}. Corríjala. Ponga los campos entre comillas dobles y los textos entre comillas simples.</translation>
    </message>
    <message>
      <source>Layer {layer}, feature {element}: {field} could be {large:g} or {small:g}. Write it as one of those.</source>
      <translation>Capa {layer}, objeto {element}: {field} podría ser {large:g} o {small:g}. Escríbalo de una de esas dos formas.</translation>
    </message>
    <message>
      <source>Layer {layer}, feature {element}: {field} names '{value}', which the layers of {tool} do not hold. Give the model's .inp file as network.tables, or add a table that holds it.</source>
      <translation>Capa {layer}, objeto {element}: {field} hace referencia a '{value}', que no está en las capas de {tool}. Indique el archivo .inp del modelo en network.tables o añada una tabla que lo contenga.</translation>
    </message>
    <message>
      <source>Nothing gives the junctions their elevations. Choose a terrain model (build.dem), or assume one level (build.elevation_m).</source>
      <translation>No hay de dónde tomar las cotas de los nudos. Elija un modelo del terreno (build.dem) o suponga una cota única (build.elevation_m).</translation>
    </message>
    <message>
      <source>The terrain model {element} is a picture, with colours in place of heights. Choose a raster of one band.</source>
      <translation>El modelo del terreno {element} es una imagen, con colores en lugar de cotas. Elija un ráster de una sola banda.</translation>
    </message>
    <message>
      <source>The terrain model {element} has no data at {count:,} {count:node|nodes}. Check that it covers the network, and that both have the right coordinate system.</source>
      <translation>El modelo del terreno {element} no tiene datos en {count:,} {count:nudo|nudos}. Compruebe que cubre la red y que ambos tienen el sistema de coordenadas correcto.</translation>
    </message>
    <message>
      <source>Layer {layer}, feature {element} is a point that does not lie between an inlet and an outlet. Move it onto a pipe, name its nodes, or draw it as a line.</source>
      <translation>Capa {layer}: el objeto {element} es un punto que no está entre una entrada y una salida. Muévalo sobre una tubería, indique sus nudos o dibújelo como línea.</translation>
    </message>
    <message>
      <source>The shut-off valve {element} is closed, but is not on one pipe alone. Move it onto the pipe that it shuts, or filter it out.</source>
      <translation>La válvula de corte {element} está cerrada, pero no está sobre una sola tubería. Muévala a la tubería que cierra, o exclúyala con un filtro.</translation>
    </message>
    <message>
      <source>The layers name no headloss formula, and a roughness such as {value:g} could be Darcy-Weisbach's or Manning's. Set network.headloss.</source>
      <translation>Las capas no indican fórmula de pérdidas, y una rugosidad como {value:g} puede ser de Darcy-Weisbach o de Manning. Indique network.headloss.</translation>
    </message>
    <message>
      <source>Only {share:.0%} of the pipes' length is joined to a source. Raise network.snap_m, or close the gaps that are listed.</source>
      <translation>Solo el {share:.0%} de la longitud de las tuberías está unido a una fuente. Aumente network.snap_m o cierre los huecos que se enumeran.</translation>
    </message>
    <message>
      <source>Layer {layer}, feature {element}: {field} is empty. Fill it in.</source>
      <translation>Capa {layer}, objeto {element}: el campo {field} está vacío. Complételo.</translation>
    </message>
    <message>
      <source>Layer {layer}, feature {element}: {field} is '{value}'. Make it {allowed}.</source>
      <translation>Capa {layer}, objeto {element}: el valor de {field} es '{value}'. Debe ser {allowed}.</translation>
    </message>
    <message>
      <source>Layer {layer}: the id '{element}' is already used in layer {other}. Give each node, and each link, an id of its own.</source>
      <translation>Capa {layer}: el ID '{element}' ya se usa en la capa {other}. Asigne un ID propio a cada nudo y a cada línea.</translation>
    </message>
    <message>
      <source>Layer {layer}: pattern '{element}' does not number its steps 1, 2, 3 and so on. Give each step one row.</source>
      <translation>Capa {layer}: el patrón '{element}' no numera sus intervalos 1, 2, 3, etc. Use una fila por intervalo.</translation>
    </message>
    <message>
      <source>Layer {layer}, feature {element}: {field} names '{value}', which is not in {other}. Add it there, or correct the name.</source>
      <translation>Capa {layer}, objeto {element}: {field} hace referencia a '{value}', que no está en {other}. Añádalo allí o corrija el nombre.</translation>
    </message>
    <message>
      <source>Layer {layer}, feature {element}: its geometry is {found}. Draw it as one {expected}.</source>
      <translation>Capa {layer}, objeto {element}: su geometría es {found}. Dibújelo como {expected}.</translation>
    </message>
    <message>
      <source>Layer {element} has no coordinate system, so distances in metres are not known. Assign it one, or set network.crs.</source>
      <translation>La capa {element} no tiene sistema de coordenadas, así que se desconocen las distancias en metros. Asígnele uno o defina network.crs.</translation>
    </message>
    <message>
      <source>The coordinates of layer {element} do not fit its coordinate system, {crs}. Assign it the right one.</source>
      <translation>Las coordenadas de la capa {element} no corresponden a su sistema de coordenadas, {crs}. Asígnele el correcto.</translation>
    </message>
    <message>
      <source>Layer {layer}, feature {element}: its {end} is not on a node. The nearest, {node}, is {distance_m:.2f} m away. Snap it to a node, raise network.snap_m, or switch on build.add_junctions.</source>
      <translation>Capa {layer}, objeto {element}: su {end} no está sobre un nudo. El más cercano, {node}, está a {distance_m:.2f} m. Ajústelo a un nudo, aumente network.snap_m o active build.add_junctions.</translation>
    </message>
    <message>
      <source>Layer {layer}, feature {element}: its {end} is on both {node} and {other}. Name one in {field}, or remove the extra node.</source>
      <translation>Capa {layer}, objeto {element}: su {end} está a la vez sobre {node} y {other}. Indique uno en {field} o elimine el nudo sobrante.</translation>
    </message>
    <message>
      <source>Layer {layer}, feature {element} starts and ends at node {node}. Join it to two different nodes, or remove it.</source>
      <translation>Capa {layer}: el objeto {element} empieza y termina en el nudo {node}. Únalo a dos nudos distintos o elimínelo.</translation>
    </message>
    <message>
      <source>Layer {layer}, feature {element}: give exactly one of curve, duty_flow_lps with duty_head_m, and power_kw.</source>
      <translation>Capa {layer}, objeto {element}: indique una, y solo una, de estas opciones: curve, duty_flow_lps con duty_head_m, o power_kw.</translation>
    </message>
    <message>
      <source>Layer {layer}, feature {element}: init_level_m must lie between min_level_m and max_level_m. Correct the levels.</source>
      <translation>Capa {layer}, objeto {element}: init_level_m debe estar entre min_level_m y max_level_m. Corrija los niveles.</translation>
    </message>
    <message>
      <source>Layer {layer}: there is no option '{element}'. Did you mean '{nearest}'?</source>
      <translation>Capa {layer}: no existe la opción '{element}'. ¿Quiso decir '{nearest}'?</translation>
    </message>
    <message>
      <source>In {where}, EPANET refuses '{text}': {detail}. Correct or remove it.</source>
      <translation>En {where}, EPANET rechaza '{text}': {detail}. Corríjalo o elimínelo.</translation>
    </message>
    <message>
      <source>EPANET refuses {element}: {detail}. Correct the model.</source>
      <translation>EPANET rechaza {element}: {detail}. Corrija el modelo.</translation>
    </message>
    <message>
      <source>{element} uses {feature}, which Standpipe cannot carry. Remove it from the model, or model it another way.</source>
      <translation>{element} usa {feature}, algo que Standpipe no admite. Elimínelo del modelo o represéntelo de otra forma.</translation>
    </message>
    <message>
      <source>The network has no reservoir or tank to take water from. Add one. In the dock, press 'Place the source and pump'.</source>
      <translation>La red no tiene ningún embalse ni depósito del que tomar agua. Añada uno. En el panel, pulse 'Colocar fuente y bomba'.</translation>
    </message>
    <message>
      <source>No link joins {nodes} to a reservoir or tank. Connect this part of the network, or remove it.</source>
      <translation>Ninguna línea une {nodes} con un embalse o depósito. Conecte esta parte de la red o elimínela.</translation>
    </message>
    <message>
      <source>Water cannot reach {nodes}: every way in is closed or points outwards ({links}). Open the link, or draw it from the source side.</source>
      <translation>El agua no puede llegar a {nodes}: todas las entradas están cerradas o apuntan hacia fuera ({links}). Abra la línea o dibújela desde el lado de la fuente.</translation>
    </message>
    <message>
      <source>EPANET cannot solve the network at {time} h: {detail}. Look for closed links, tiny pipes and controls that fight, or raise the option Trials.</source>
      <translation>EPANET no puede resolver la red a las {time} h: {detail}. Busque líneas cerradas, tuberías diminutas y controles contradictorios, o aumente la opción Trials.</translation>
    </message>
    <message>
      <source>The volume curve '{curve}' of tank {element} does not rise with the depth. Give the volume that the tank holds at each depth, from the floor up.</source>
      <translation>La curva de volumen '{curve}' del depósito {element} no sube con el nivel. Dé el volumen que contiene a cada nivel, desde la solera.</translation>
    </message>
    <message>
      <source>The headloss curve '{curve}' of valve {element} falls as the flow rises. Correct the curve.</source>
      <translation>La curva de pérdidas '{curve}' de la válvula {element} baja al subir el caudal. Corrija la curva.</translation>
    </message>
    <message>
      <source>No water is drawn from the network, so there is nothing to design for. Give the junctions their demands.</source>
      <translation>No se consume agua de la red, así que no hay nada que diseñar. Asigne a los nudos sus demandas.</translation>
    </message>
    <message>
      <source>{element} is a list of tables. Put its heading in double brackets: [[{name}]].</source>
      <translation>{element} es una lista de tablas. Ponga su título entre corchetes dobles: [[{name}]].</translation>
    </message>
    <message>
      <source>{element} needs {wanted}. Give it.</source>
      <translation>{element} necesita {wanted}. Indíquelo.</translation>
    </message>
    <message>
      <source>{element} has {wanted}. Keep only one.</source>
      <translation>{element} tiene {wanted}. Conserve solo uno.</translation>
    </message>
    <message>
      <source>{element} is needed too. Give it.</source>
      <translation>También hace falta {element}. Indíquelo.</translation>
    </message>
    <message>
      <source>{element} names {assets} that the network does not have: {found}. Correct the ids.</source>
      <translation>{element} nombra {assets} que la red no tiene: {found}. Corrija los identificadores.</translation>
    </message>
    <message>
      <source>The file of {element} does not hold just one layer. Add |layername= and one of these to its path: {found}.</source>
      <translation>El archivo de {element} no contiene una sola capa. Añada a su ruta |layername= y una de estas: {found}.</translation>
    </message>
    <message>
      <source>The path of {element} ends in '{value}', which names no layer of its file. End it in |layername= and one of: {found}.</source>
      <translation>La ruta de {element} termina en '{value}', que no nombra ninguna capa de su archivo. Termínela en |layername= y una de: {found}.</translation>
    </message>
    <message>
      <source>The table {element} has the columns {found}. It needs a header row with names from {wanted} and no others, and at least one row below it. Correct it.</source>
      <translation>La tabla {element} tiene las columnas {found}. Necesita una fila de cabecera solo con nombres de entre {wanted}, y al menos una fila debajo. Corríjala.</translation>
    </message>
    <message>
      <source>In {element}, these columns or their units are not understood: {found}. Remove them, or give them names from {wanted}.</source>
      <translation>En {element} no se entienden estas columnas o sus unidades: {found}. Quítelas, o deles nombres de entre {wanted}.</translation>
    </message>
    <message>
      <source>{element}, line {line}: {name} is listed twice. Keep one of its rows.</source>
      <translation>{element}, línea {line}: {name} aparece dos veces. Deje una sola de sus filas.</translation>
    </message>
    <message>
      <source>{element}, cell {cell}: '{value}' differs from another row of the loading {name}. Give the figure once, or alike in all its rows.</source>
      <translation>{element}, celda {cell}: '{value}' difiere de otra fila del escenario {name}. Dé la cifra una vez, o igual en todas sus filas.</translation>
    </message>
    <message>
      <source>{element}, cell {cell}: the head of pump {name} does not fall as its flow rises. Correct '{value}', or leave that row out.</source>
      <translation>{element}, celda {cell}: la altura de la bomba {name} no baja al subir su caudal. Corrija '{value}' o quite esa fila.</translation>
    </message>
    <message>
      <source>{element}, cell {cell}: an efficiency of '{value}' is over 100 %, or next to nothing. Give them all as shares, or all in per cent.</source>
      <translation>{element}, celda {cell}: un rendimiento de '{value}' supera el 100 %, o es casi nulo. Délos todos como fracciones, o todos en porcentaje.</translation>
    </message>
    <message>
      <source>{element}, cell {cell}: '{value}' differs from another price of pump {name}. Give the price once, or alike in all its rows.</source>
      <translation>{element}, celda {cell}: '{value}' difiere de otro precio de la bomba {name}. Dé el precio una vez, o igual en todas sus filas.</translation>
    </message>
    <message>
      <source>Two loadings are called '{element}'. Rename one.</source>
      <translation>Dos escenarios se llaman '{element}'. Cambie el nombre de uno.</translation>
    </message>
    <message>
      <source>energy.efficiency and energy.best_efficiency are both set. Keep one.</source>
      <translation>Se han dado energy.efficiency y energy.best_efficiency. Deje uno.</translation>
    </message>
    <message>
      <source>fire.nodes names '{element}', which is not a junction. Correct the id.</source>
      <translation>fire.nodes nombra '{element}', que no es un nudo. Corrija el ID.</translation>
    </message>
    <message>
      <source>tank.outage_lengths_h has {count} {count:value|values}, and tank.outages_per_year has {other}. Give one of each for each kind of outage.</source>
      <translation>tank.outage_lengths_h tiene {count} {count:valor|valores}, y tank.outages_per_year tiene {other}. Dé uno de cada para cada tipo de corte.</translation>
    </message>
    <message>
      <source>The table {element} names junctions that the network does not have: {found}. Correct the ids.</source>
      <translation>La tabla {element} nombra nudos que la red no tiene: {found}. Corrija los ids.</translation>
    </message>
    <message>
      <source>By {element}, the sources give at most {value:,.0f} m³ a day, and the demand is {demand_m3:,.0f} m³. No tank can make that up: add a source, or lower the demand.</source>
      <translation>Según {element}, las fuentes dan como mucho {value:,.0f} m³ al día, y la demanda es de {demand_m3:,.0f} m³. Ningún depósito puede compensarlo: añada una fuente o baje la demanda.</translation>
    </message>
    <message>
      <source>By {element}, the sources give at most {value:,.0f} m³ in the hours when the pumps may run, and a day's demand is {demand_m3:,.0f} m³. Allow more hours, add a source, or draw a tank between the source and the pumps.</source>
      <translation>Según {element}, las fuentes dan como máximo {value:,.0f} m³ en las horas en que las bombas pueden funcionar, y la demanda de un día es de {demand_m3:,.0f} m³. Permita más horas, añada una fuente o dibuje un depósito entre la fuente y las bombas.</translation>
    </message>
    <message>
      <source>A yield is set, but the network has no reservoir. A well that is drawn as a negative demand always gives that demand. Take the yield out.</source>
      <translation>Hay una capacidad indicada, pero la red no tiene embalse. Un pozo dibujado como demanda negativa siempre da esa demanda. Quite la capacidad.</translation>
    </message>
    <message>
      <source>demand.horizon_years needs a rate of growth. Set demand.growth too.</source>
      <translation>demand.horizon_years necesita una tasa de crecimiento. Indique también demand.growth.</translation>
    </message>
    <message>
      <source>{element} leaves no hour of the day in which a pump may run. List only the hours with no pumping.</source>
      <translation>{element} no deja ninguna hora del día en que pueda funcionar una bomba. Indique solo las horas sin bombeo.</translation>
    </message>
    <message>
      <source>Tank {element}: the highest level allowed, {most:g} m, is below the lowest, {least:g} m. Correct schedule.tank_limits or schedule.reserve.</source>
      <translation>Depósito {element}: el nivel máximo permitido, {most:g} m, es inferior al mínimo, {least:g} m. Corrija schedule.tank_limits o schedule.reserve.</translation>
    </message>
    <message>
      <source>Tank {element} starts at {value:.2f} m, above its highest level of {limit:g} m, and must end no lower. Lower its starting level, or raise the limit in schedule.tank_limits.</source>
      <translation>El depósito {element} empieza en {value:.2f} m, por encima de su nivel máximo de {limit:g} m, y no debe terminar más bajo. Baje su nivel inicial o suba el límite en schedule.tank_limits.</translation>
    </message>
    <message>
      <source>{element}: the highest pressure allowed, {most:g} m, is below the lowest, {least:g} m. Correct one of them.</source>
      <translation>{element}: la presión máxima permitida, {most:g} m, es inferior a la mínima, {least:g} m. Corrija una de ellas.</translation>
    </message>
    <message>
      <source>{element} gives a roughness of {value:g}. The model's headloss formula is {formula}, which takes {least:g} to {most:g}. Correct the roughness.</source>
      <translation>{element} da una rugosidad de {value:g}. La fórmula de pérdida de carga del modelo es {formula}, que admite de {least:g} a {most:g}. Corrija la rugosidad.</translation>
    </message>
    <message>
      <source>Pipe {element} is closed, controlled or a check valve, and a parallel would lead past it. Take it out of pipes.parallel.</source>
      <translation>La tubería {element} está cerrada, controlada o tiene válvula de retención, y una paralela la puentearía. Quítela de pipes.parallel.</translation>
    </message>
    <message>
      <source>At one-minute steps, EPANET cannot solve the network at {time} h: {detail}.</source>
      <translation>A pasos de un minuto, EPANET no puede resolver la red a las {time} h: {detail}.</translation>
    </message>
    <message>
      <source>Built-in indicative prices were used for: {assets}. Set your own before you rely on the costs.</source>
      <translation>Se usaron los precios orientativos incorporados para: {assets}. Indique los suyos antes de confiar en los costos.</translation>
    </message>
    <message>
      <source>Layer {element} was taken as the {layer}, and causes {count:,} problems. If it is no part of the model, leave it out: in a study, with layer = "" under [layers.{layer}].</source>
      <translation>La capa {element} se tomó como {layer}, y causa {count:,} problemas. Si no es parte del modelo, déjela fuera: en un estudio, con layer = "" bajo [layers.{layer}].</translation>
    </message>
    <message>
      <source>The layers name no headloss formula, and a roughness such as {value:g} suits Darcy-Weisbach alone, so that is used. network.headloss confirms or corrects it.</source>
      <translation>Las capas no indican fórmula de pérdidas, y una rugosidad como {value:g} solo conviene a Darcy-Weisbach, así que se usa esa. network.headloss lo confirma o corrige.</translation>
    </message>
    <message>
      <source>The layers of {element} do not hold their units, and demands were read in {units}. network.units confirms or corrects that.</source>
      <translation>Las capas de {element} no guardan sus unidades, y las demandas se leyeron en {units}. network.units lo confirma o corrige.</translation>
    </message>
    <message>
      <source>Pump {element} has no rating, so it was sized for the peak hour: {flow_lps:.1f} L/s at {head_m:.1f} m. The costs of the network as it is rest on that.</source>
      <translation>La bomba {element} no tiene características definidas, así que se dimensionó para la hora punta: {flow_lps:.1f} L/s a {head_m:.1f} m. Los costos de la red actual se basan en ello.</translation>
    </message>
    <message>
      <source>Tank {element} has a diameter of zero or a flat volume curve, so EPANET never lets its level move. Nothing can be designed on that. Give it a diameter, even beside a curve, or make it a reservoir.</source>
      <translation>El depósito {element} tiene diámetro cero o una curva de volumen plana, así que EPANET nunca mueve su nivel. No se puede diseñar nada sobre eso. Dele un diámetro, aun con curva, o conviértalo en embalse.</translation>
    </message>
    <message>
      <source>Tank {element} is {width_m:,.0f} m across and {depth_m:,.0f} m deep, which is implausible. Nothing can be designed on that. Check the unit of its size, or make it a reservoir.</source>
      <translation>El depósito {element} tiene {width_m:,.0f} m de ancho y {depth_m:,.0f} m de profundidad, lo que es inverosímil. No se puede diseñar nada sobre eso. Revise la unidad de su tamaño, o conviértalo en embalse.</translation>
    </message>
    <message>
      <source>'{text}' runs pump {element} at {value:g} times its speed. That is probably per cent, hertz or rpm, and nothing can be designed on it. Write a share of full speed, such as 0.75.</source>
      <translation>'{text}' hace girar la bomba {element} a {value:g} veces su velocidad. Probablemente es un porcentaje, hercios o rpm, y no se puede diseñar nada sobre eso. Escriba una fracción de la velocidad plena, como 0.75.</translation>
    </message>
    <message>
      <source>Pump {element} has an efficiency of {value:g} % at best. Nothing can be designed on that. In the model, give it in per cent, such as 75.</source>
      <translation>La bomba {element} tiene un rendimiento de {value:g} % como máximo. No se puede diseñar nada sobre eso. En el modelo, dé un porcentaje, como 75.</translation>
    </message>
    <message>
      <source>A design at {tae:,.0f} {currency} a year was set aside. Its worst miss:</source>
      <translation>Se descartó un diseño de {tae:,.0f} {currency} al año. Su peor incumplimiento:</translation>
    </message>
    <message>
      <source>The network cannot be run for the model's whole duration ({detail}). So the design is proved and written for its busiest day.</source>
      <translation>La red no se puede simular durante toda la duración del modelo ({detail}). Por eso el diseño se comprueba y se escribe para su día de mayor consumo.</translation>
    </message>
    <message>
      <source>The search ended early, as EPANET could not solve one of its designs at {time} h: {detail}. A better design may exist.</source>
      <translation>La búsqueda terminó antes de tiempo, pues EPANET no pudo resolver uno de sus diseños a las {time} h: {detail}. Puede existir un diseño mejor.</translation>
    </message>
    <message>
      <source>The best design found costs {tae:,.0f} {currency} a year and cures nothing, so the network is kept as it is.</source>
      <translation>El mejor diseño hallado cuesta {tae:,.0f} {currency} al año y no corrige nada, así que la red se deja como está.</translation>
    </message>
    <message>
      <source>The search was cut short by its time limit of {seconds:,.0f} s. A better design may exist: raise search.seconds.</source>
      <translation>La búsqueda se cortó por su límite de tiempo de {seconds:,.0f} s. Puede existir un diseño mejor: aumente search.seconds.</translation>
    </message>
    <message>
      <source>There was no time left to measure bursts or water age, or to prove a rival design, so some figures are left out. Raise search.seconds to have them.</source>
      <translation>No quedó tiempo para medir las roturas o la edad del agua, o para comprobar un diseño rival, así que faltan algunas cifras. Aumente search.seconds para tenerlas.</translation>
    </message>
    <message>
      <source>The sources yield less in a day than a busy day takes. The busy week is run as if they gave enough, so the real network would run short then.</source>
      <translation>Las fuentes dan en un día menos de lo que pide un día de mucho consumo. La semana de mucho consumo se simula como si dieran bastante, así que a la red real le faltaría agua entonces.</translation>
    </message>
    <message>
      <source>Where the run halts, link {element} changes most from one trial to the next. Look first at it, and at the valves and pumps beside it.</source>
      <translation>Donde el cálculo se detiene, la línea {element} es la que más cambia de una iteración a otra. Revise primero esa línea, y las válvulas y bombas vecinas.</translation>
    </message>
    <message>
      <source>In the model as it is, {count:,} {count:customer is|customers are} without water, first at {time} h, as link {element} is never open. Open it, or give it a control.</source>
      <translation>En el modelo tal como está, {count:,} {count:cliente|clientes} se {count:queda|quedan} sin agua, por primera vez a las {time} h, pues la línea {element} nunca está abierta. Ábrala, o dele un control.</translation>
    </message>
    <message>
      <source>In the model as it is, {count:,} {count:customer is|customers are} without water, first at {time} h, when link {element} is shut. Check its status and its controls.</source>
      <translation>En el modelo tal como está, {count:,} {count:cliente|clientes} se {count:queda|quedan} sin agua, por primera vez a las {time} h, cuando la línea {element} está cerrada. Revise su estado y sus controles.</translation>
    </message>
    <message>
      <source>In the model as it is, {count:,} {count:customer is|customers are} without water, first at {time} h. Pump {element} is probably drawn against the flow. If so, reverse it.</source>
      <translation>En el modelo tal como está, {count:,} {count:cliente se queda|clientes se quedan} sin agua, por primera vez a las {time} h. La bomba {element} está probablemente dibujada contra el flujo. Si es así, inviértala.</translation>
    </message>
    <message>
      <source>In the model as it is, {count:,} {count:customer is|customers are} without water, first at {time} h, when tank {element} is empty. Check what fills it, and the demand.</source>
      <translation>En el modelo tal como está, {count:,} {count:cliente|clientes} se {count:queda|quedan} sin agua, por primera vez a las {time} h, cuando el depósito {element} está vacío. Revise lo que lo llena, y la demanda.</translation>
    </message>
    <message>
      <source>In the model as it is, {count:,} {count:customer falls|customers fall} below zero pressure, first at {time} h at junction {element}. Check its elevation, the pipes to it, and the demand.</source>
      <translation>En el modelo tal como está, {count:,} {count:cliente baja|clientes bajan} de presión cero, por primera vez a las {time} h en el nudo {element}. Revise su cota, las tuberías que llegan a él y la demanda.</translation>
    </message>
    <message>
      <source>{count:,} {count:junction|junctions} with demand {count:was|were} left out, as no link joins {count:it|them} to a source. Nothing is designed for {count:it|them}.</source>
      <translation>Se {count:dejó|dejaron} fuera {count:,} {count:nudo|nudos} con demanda, pues ninguna línea {count:lo|los} une a una fuente. No se diseña nada para {count:él|ellos}.</translation>
    </message>
    <message>
      <source>The search was stopped early. This is the best design found until then.</source>
      <translation>La búsqueda se detuvo antes de tiempo. Este es el mejor diseño hallado hasta entonces.</translation>
    </message>
    <message>
      <source>The network's own study names files that it does not hold, and they were not used: {found}. Give them again if they still apply.</source>
      <translation>El estudio propio de la red nombra archivos que no contiene, y no se usaron: {found}. Indíquelos de nuevo si aún se aplican.</translation>
    </message>
    <message>
      <source>In the network's own study, {element} names what is no longer in the network, and that was left out: {found}.</source>
      <translation>En el estudio propio de la red, {element} nombra algo que ya no está en la red, y se omitió: {found}.</translation>
    </message>
    <message>
      <source>These are not taken from a network's own study: {found}. If you want them, put them in yours.</source>
      <translation>Estos no se toman del estudio propio de una red: {found}. Si los quiere, póngalos en el suyo.</translation>
    </message>
    <message>
      <source>In {element}, the column {column} names no unit, and is read as {unit}. If that is wrong, put the unit in its heading.</source>
      <translation>En {element}, la columna {column} no indica unidad, y se lee como {unit}. Si no es así, ponga la unidad en su encabezado.</translation>
    </message>
    <message>
      <source>The design costs {extra:,.0f} {currency} a year more than doing nothing, to meet {count:,} {count:limit|limits} that the network misses now, the worst at {element}. To keep {count:that|those} from getting worse instead, set limits.accept_existing.</source>
      <translation>El diseño cuesta {extra:,.0f} {currency} al año más que no hacer nada, para cumplir {count:,} {count:límite|límites} que la red incumple hoy, el peor en {element}. Para solo evitar que {count:empeore|empeoren}, active limits.accept_existing.</translation>
    </message>
    <message>
      <source>No wider pipes can cure {count:,} {count:junction|junctions}, as {count:it stands|they stand} too high for {feeder}, which feeds {count:it|them}: {found}. {count:It|The lowest} would reach {value:.1f} m. {count:It needs|They need} a booster, or a higher supply.</source>
      <translation>Unas tuberías mayores no pueden corregir {count:,} {count:nudo|nudos}, pues {count:está demasiado alto|están demasiado altos} para {feeder}, que {count:lo|los} alimenta: {found}. {count:Llegaría a|El de menor presión llegaría a} {value:.1f} m. {count:Necesita|Necesitan} un rebombeo, o un suministro más alto.</translation>
    </message>
    <message>
      <source>No wider pipes can cure {count:,} {count:junction|junctions} while tank {feeder} runs empty: {found}. Check the pumps and controls that fill it.</source>
      <translation>Unas tuberías mayores no pueden corregir {count:,} {count:nudo|nudos} mientras el depósito {feeder} se vacíe: {found}. Revise las bombas y los controles que lo llenan.</translation>
    </message>
    <message>
      <source>No wider pipes can cure {count:,} {count:junction|junctions}, as valve {feeder} holds {count:its|their} pressure down: {found}. {count:It|The lowest} would reach {value:.1f} m. Check its setting.</source>
      <translation>Unas tuberías mayores no pueden corregir {count:,} {count:nudo|nudos}, pues la válvula {feeder} limita su presión: {found}. {count:Llegaría|El de menor presión llegaría} a {value:.1f} m. Revise su consigna.</translation>
    </message>
    <message>
      <source>No wider pipes can cure {count:,} {count:junction|junctions}, as pump {feeder} gives {count:it|them} too little head: {found}. {count:It|The lowest} would reach {value:.1f} m.</source>
      <translation>Unas tuberías mayores no pueden corregir {count:,} {count:nudo|nudos}, pues la bomba {feeder} {count:le|les} da muy poca altura: {found}. {count:Llegaría|El de menor presión llegaría} a {value:.1f} m.</translation>
    </message>
    <message>
      <source>Wider pipes would cure {count:,} {count:junction|junctions} for {price:,.0f} {currency}, which is too much for the pressure that {count:it lacks|they lack} and the water that {count:it draws|they draw}: {found}. To buy that anyway, set limits.min_pressure_m.</source>
      <translation>Unas tuberías mayores corregirían {count:,} {count:nudo|nudos} por {price:,.0f} {currency}, que es demasiado para la presión que {count:le|les} falta y el agua que {count:consume|consumen}: {found}. Para comprarlas de todos modos, fije limits.min_pressure_m.</translation>
    </message>
    <message>
      <source>Wider pipes would cure {count:,} {count:junction|junctions} for {price:,.0f} {currency}: {found}. They were left out, as the network would then serve worse elsewhere.</source>
      <translation>Unas tuberías mayores corregirían {count:,} {count:nudo|nudos} por {price:,.0f} {currency}: {found}. Se descartaron, pues la red serviría entonces peor en otra parte.</translation>
    </message>
    <message>
      <source>{count:,} {count:limit is|limits are} still missed, at {found}. The network came with {count:it|them}, so {count:it counts|they count} as inherited.</source>
      <translation>Aún se {count:incumple|incumplen} {count:,} {count:límite|límites}, en {found}. La red ya {count:lo|los} incumplía, así que {count:cuenta como heredado|cuentan como heredados}.</translation>
    </message>
    <message>
      <source>The design costs {extra:,.0f} {currency} a year more than doing nothing, as {count:,} {count:pipe loses|pipes lose} more than {limit:g} m/km, which no pipe whose size is chosen may. To allow that, set limits.max_headloss_m_per_km to 0.</source>
      <translation>El diseño cuesta {extra:,.0f} {currency} al año más que no hacer nada, porque {count:,} {count:tubería pierde|tuberías pierden} más de {limit:g} m/km, lo que no se permite a ninguna cuyo diámetro se elige. Para permitirlo, ponga limits.max_headloss_m_per_km a 0.</translation>
    </message>
    <message>
      <source>In a fire or under a loading, these pumps are taken to run at full speed, whatever the hour: {found}. Their controls must see to that.</source>
      <translation>En un incendio o bajo una carga, se supone que estas bombas van a plena velocidad, sea cual sea la hora: {found}. Sus controles deben asegurarlo.</translation>
    </message>
    <message>
      <source>These pumps and tanks cannot keep to the pumping hours or the yields. Site a tank first: that sizes a pump and a tank for them together.</source>
      <translation>Estas bombas y depósitos no pueden respetar las horas de bombeo o las capacidades. Ubique primero un depósito: eso dimensiona juntos una bomba y un depósito para ellas.</translation>
    </message>
    <message>
      <source>Demand depends on pressure in this model, and the design delivers {percent:.0f} % less at the peak than the network does now. For full supply, raise limits.min_pressure_m to {head_m:.0f} m.</source>
      <translation>En este modelo la demanda depende de la presión, y el diseño entrega en la punta un {percent:.0f} % menos que la red actual. Para un suministro completo, suba limits.min_pressure_m a {head_m:.0f} m.</translation>
    </message>
    <message>
      <source>{count:,} {count:junction|junctions} without demand {count:is|are} below zero pressure already ({found}). That is taken as a feature of the model, such as a tank's top inlet or a stand-in elevation. If {count:it|one} is on a real main, give it a pressure in limits.nodes.</source>
      <translation>{count:,} {count:nudo|nudos} sin demanda ya {count:está|están} por debajo de presión cero ({found}). Se toma como un rasgo del modelo, como la entrada superior de un depósito o una cota ficticia. {count:Si|Si alguno} está en una conducción real, dele una presión en limits.nodes.</translation>
    </message>
    <message>
      <source>The design takes {count:,} {count:junction|junctions} without demand below zero pressure, or further below, most at {element}: from {before:.2f} m to {value:.2f} m. Check that {count:it is on no main|no main is among them}.</source>
      <translation>El diseño lleva {count:,} {count:nudo|nudos} sin demanda por debajo de presión cero, o aún más abajo, sobre todo en {element}: de {before:.2f} m a {value:.2f} m. Compruebe que {count:no esté en una conducción|no haya ninguna conducción entre ellos}.</translation>
    </message>
    <message>
      <source>Valve {element} cannot pass the demand beyond it at {time} h, so the junctions there count as cut off. Check its setting.</source>
      <translation>La válvula {element} no deja pasar la demanda de aguas abajo a las {time} h, así que esos nudos cuentan como aislados. Revise su consigna.</translation>
    </message>
    <message>
      <source>To pass its flow at {time} h, {element} would gain or lose kilometres of head, so the junctions beyond it count as cut off. Check its size, and the demand.</source>
      <translation>Para pasar su caudal a las {time} h, {element} ganaría o perdería kilómetros de carga, así que los nudos de aguas abajo cuentan como aislados. Revise su tamaño y la demanda.</translation>
    </message>
    <message>
      <source>{count:,} {count:junction|junctions} with an emitter {count:falls|fall} below zero pressure ({found}). EPANET by itself would draw water in there, and so show higher pressures. None is drawn in here, as with BACKFLOW ALLOWED NO.</source>
      <translation>{count:,} {count:nudo|nudos} con emisor {count:cae|caen} bajo presión cero ({found}). EPANET por sí solo aspiraría agua allí y mostraría presiones más altas. Aquí no se aspira nada, como con BACKFLOW ALLOWED NO.</translation>
    </message>
    <message>
      <source>Layer {layer}, feature {element}: its {end} is drawn {distance_m:.0f} m from {node}, the node that it names. The name was used. Check which is right.</source>
      <translation>Capa {layer}, objeto {element}: su {end} está dibujado a {distance_m:.0f} m de {node}, el nudo que tiene indicado. Se usó el nudo indicado. Compruebe cuál es el correcto.</translation>
    </message>
    <message>
      <source>Layer {layer}: EPANET cannot hold the id '{element}', so network.inp calls it {name}.</source>
      <translation>Capa {layer}: EPANET no admite el ID '{element}', así que en network.inp se llama {name}.</translation>
    </message>
    <message>
      <source>In {where}, EPANET 2.3 refuses '{text}', which is old syntax. It was read as EPANET 2.2 reads it, and network.inp has it in a form that both read.</source>
      <translation>En {where}, EPANET 2.3 rechaza '{text}', que es sintaxis antigua. Se leyó como lo hace EPANET 2.2, y en network.inp figura de una forma que ambos leen.</translation>
    </message>
    <message>
      <source>In {where}, '{text}' was left out: it names a file, or a run makes no use of it. Lines left out of this section: {count}.</source>
      <translation>En {where}, se omitió '{text}': hace referencia a un archivo o no se usa en el cálculo. Líneas omitidas en esta sección: {count}.</translation>
    </message>
    <message>
      <source>In {where}, '{text}' is longer than EPANET reads, and its end was left out. Keep a line to 40 values and 800 characters.</source>
      <translation>En {where}, '{text}' es más largo de lo que lee EPANET, y se omitió el final. Limite cada línea a 40 valores y 800 caracteres.</translation>
    </message>
    <message>
      <source>EPANET 2.2 and 2.3 take different units for the pressure settings or emitters of {element}, which has pressures in {units}. It was read as 2.3 reads it. If it was made with 2.2, check those values.</source>
      <translation>EPANET 2.2 y 2.3 usan unidades distintas para las consignas de presión o los emisores de {element}, que tiene las presiones en {units}. Se leyó como lo hace la versión 2.3. Si se creó con la 2.2, compruebe esos valores.</translation>
    </message>
    <message>
      <source>{count} {count:pipe lies|pipes lie} outside the catalogue's {least_mm:g} mm to {most_mm:g} mm ({pipes}). A smaller one is priced as the smallest size, and a larger one in proportion to its diameter.</source>
      <translation>Hay {count} {count:tubería|tuberías} fuera del rango del catálogo, de {least_mm:g} mm a {most_mm:g} mm ({pipes}). Las menores se valoran como el diámetro más pequeño, y las mayores, en proporción a su diámetro.</translation>
    </message>
    <message>
      <source>{element} is not UTF-8, so it was read as Windows-1252. If names look wrong, save it as UTF-8.</source>
      <translation>{element} no está en UTF-8, así que se leyó como Windows-1252. Si los nombres se ven mal, guárdelo como UTF-8.</translation>
    </message>
    <message>
      <source>{element} has several sheets. The first, '{sheet}', was read.</source>
      <translation>{element} tiene varias hojas. Se leyó la primera, '{sheet}'.</translation>
    </message>
    <message>
      <source>{element} was passed over, as it cannot be read: {detail}.</source>
      <translation>Se omitió {element} porque no se puede leer: {detail}.</translation>
    </message>
    <message>
      <source>The setting {element} is ignored: it applies to layers only.</source>
      <translation>Se ignora el ajuste {element}: solo se aplica a capas.</translation>
    </message>
    <message>
      <source>Layer {element} was taken as the {layer}, with: {fields}. Check this guess. [layers.{layer}] in the study confirms or corrects it.</source>
      <translation>La capa {element} se tomó como {layer}, con: {fields}. Compruebe esta deducción. Puede confirmarla o corregirla con [layers.{layer}] en el estudio.</translation>
    </message>
    <message>
      <source>Layer {element} was taken as the {layer}, and none of its fields is read. Check this guess. [layers.{layer}] in the study confirms or corrects it.</source>
      <translation>La capa {element} se tomó como {layer}, y no se lee ninguno de sus campos. Compruebe esta deducción. Puede confirmarla o corregirla con [layers.{layer}] en el estudio.</translation>
    </message>
    <message>
      <source>Layer {layer} has features whose {element} is {found}, and they are in the model. If they carry no water, filter them out.</source>
      <translation>La capa {layer} tiene objetos cuyo {element} es {found}, y están en el modelo. Si no llevan agua, exclúyalos con un filtro.</translation>
    </message>
    <message>
      <source>{count:,} {count:customer has|customers have} no use or number of people, and {count:was|each was} given {people:g} people at {use_lpd:.0f} L/d. If a field holds either, map it.</source>
      <translation>Hay {count:,} {count:abonado|abonados} sin consumo ni número de habitantes, y {count:se le|a cada uno se le} asignaron {people:g} habitantes con una dotación de {use_lpd:.0f} L/d. Si algún campo contiene esos datos, asígnelo.</translation>
    </message>
    <message>
      <source>District {element} is far larger than its pipes could serve, and all its demand was put on them. Cut it down to the area that is served.</source>
      <translation>El distrito {element} es mucho mayor de lo que sus tuberías podrían abastecer, y toda su demanda se les asignó. Recórtelo a la zona abastecida.</translation>
    </message>
    <message>
      <source>The terrain model {element} does not state its unit, and was read in metres. If it is in feet, set build.height_unit.</source>
      <translation>El modelo del terreno {element} no indica su unidad, y se leyó en metros. Si está en pies, ajuste build.height_unit.</translation>
    </message>
    <message>
      <source>{element} adds up to a whole day, so it was read as each hour's share of the day.</source>
      <translation>{element} suma un día entero, así que se leyó como la fracción del día de cada hora.</translation>
    </message>
    <message>
      <source>{count:,} open shut-off {count:valve is|valves are} not on one pipe alone, and cannot isolate a burst: {found}.</source>
      <translation>{count:,} {count:válvula de corte abierta no está|válvulas de corte abiertas no están} en una sola tubería, y no {count:puede|pueden} aislar una rotura: {found}.</translation>
    </message>
    <message>
      <source>The field {element} seems to hold nominal sizes, and they are used as bores. A plastic pipe's bore is about a tenth less. Map the bore if you have it.</source>
      <translation>El campo {element} parece contener diámetros nominales, y se usan como interiores. El diámetro interior de una tubería de plástico es cerca de una décima parte menor. Asigne el interior si lo tiene.</translation>
    </message>
    <message>
      <source>The layers of {element} name patterns that they do not hold ({found}), so those demands are steady. Choose a daily pattern (demand.pattern), or give the model's .inp file as network.tables.</source>
      <translation>Las capas de {element} hacen referencia a patrones que no contienen ({found}), así que esas demandas son constantes. Elija un patrón diario (demand.pattern) o indique el archivo .inp del modelo en network.tables.</translation>
    </message>
    <message>
      <source>{layer} ({count:,}): {feature}.</source>
      <translation>{layer} ({count:,}): {feature}.</translation>
    </message>
    <message>
      <source>Layer {layer}: the id '{element}' is used twice, so this one is now {name}.</source>
      <translation>Capa {layer}: el ID '{element}' se usa dos veces, así que este pasa a ser {name}.</translation>
    </message>
    <message>
      <source>Layer {layer}, feature {element} has no length to speak of, and was left out.</source>
      <translation>Capa {layer}: el objeto {element} apenas tiene longitud y se omitió.</translation>
    </message>
    <message>
      <source>Layer {layer}, feature {element} has no geometry, and was left out.</source>
      <translation>Capa {layer}: el objeto {element} no tiene geometría y se omitió.</translation>
    </message>
    <message>
      <source>No link joins {nodes} to a source. This part has no demand of its own, and was left out. Any customers near it draw from other pipes. Connect it if it belongs.</source>
      <translation>Ninguna línea une {nodes} con una fuente. Esta parte no tiene demanda propia y se omitió. Los abonados cercanos se abastecen de otras tuberías. Conéctela si pertenece a la red.</translation>
    </message>
    <message>
      <source>No link joins {nodes} to a source. This part was left out, with its demand.</source>
      <translation>Ninguna línea une {nodes} a una fuente. Esta parte se dejó fuera, con su demanda.</translation>
    </message>
    <message>
      <source>Pipe {element} lies exactly on pipe {other}, and both are used. Remove one if it was drawn twice.</source>
      <translation>La tubería {element} está exactamente sobre la tubería {other}, y se usan ambas. Elimine una si se dibujó dos veces.</translation>
    </message>
    <message>
      <source>The dead end at {element} is {distance_m:.2f} m from pipe {other}, and was not joined to it. If it should be, extend it or raise network.snap_m.</source>
      <translation>El extremo ciego en {element} está a {distance_m:.2f} m de la tubería {other} y no se unió a ella. Si debe unirse, prolónguelo o aumente network.snap_m.</translation>
    </message>
    <message>
      <source>{element} touches no pipe, so pipe {name} of {distance_m:.0f} m was added from it to {node}.</source>
      <translation>{element} no toca ninguna tubería, así que se añadió la tubería {name}, de {distance_m:.0f} m, desde allí hasta {node}.</translation>
    </message>
    <message>
      <source>Source {element} has no water level, so it was given the ground's, {head_m:.1f} m. Enter the true level, as the cost of pumping depends on it.</source>
      <translation>La fuente {element} no tiene nivel de agua, así que se le asignó el del terreno, {head_m:.1f} m. Introduzca el nivel real, porque el costo del bombeo depende de él.</translation>
    </message>
    <message>
      <source>The terrain model has no data at junction {element}, so its elevation was taken from its neighbours.</source>
      <translation>El modelo del terreno no tiene datos en el nudo {element}, así que su cota se tomó de los nudos vecinos.</translation>
    </message>
    <message>
      <source>The terrain model {element} or the network has no coordinate system, so they were taken to share one.</source>
      <translation>El modelo del terreno {element} o la red no tiene sistema de coordenadas, así que se supuso que usan el mismo.</translation>
    </message>
    <message>
      <source>These materials are not known, so their pipes have the assumed roughness: {found}. Set build.roughness, or map a roughness.</source>
      <translation>Estos materiales no se reconocen, así que sus tuberías tienen la rugosidad supuesta: {found}. Defina build.roughness o asigne una rugosidad.</translation>
    </message>
    <message>
      <source>Nothing gives the junctions any demand. Choose a layer of meters, buildings or population, or set demand.total_lps.</source>
      <translation>No hay de dónde tomar la demanda de los nudos. Elija una capa de contadores, edificios o población, o defina demand.total_lps.</translation>
    </message>
    <message>
      <source>{count:,} {count:feature|features} of layer {layer} {count:lies|lie} far from any pipe. {count:That one|One}, {element}, is {distance_m:,.0f} m away. {count:Its|Their} demand is counted: filter {count:it out if it is|out those that are} not served.</source>
      <translation>Hay {count:,} {count:objeto|objetos} de la capa {layer} lejos de toda tubería. {count:Este|Uno}, {element}, está a {distance_m:,.0f} m. Su demanda se cuenta: {count:exclúyalo con un filtro si no se abastece|excluya con un filtro los que no se abastecen}.</translation>
    </message>
    <message>
      <source>{count:,} {count:pipe has|pipes have} a bore such as {value:g} mm ({found}). {count:That|These} may be metres, or {count:a placeholder|placeholders}. Correct {count:it|them}, or the unit of {count:its|their} field.</source>
      <translation>Hay {count:,} {count:tubería|tuberías} con {count:un diámetro interior|diámetros interiores} como {value:g} mm ({found}). Pueden ser metros o valores de relleno. Corrija {count:el valor|los valores} o la unidad de su campo.</translation>
    </message>
    <message>
      <source>{count:,} {count:pipe has|pipes have} a bore such as {value:g} mm ({found}). {count:That is|These are} probably inches. Correct {count:it|them}, or the unit of {count:its|their} field.</source>
      <translation>Hay {count:,} {count:tubería|tuberías} con {count:un diámetro interior|diámetros interiores} como {value:g} mm ({found}). Probablemente son pulgadas. Corrija {count:el valor|los valores} o la unidad de su campo.</translation>
    </message>
    <message>
      <source>{count:,} {count:pipe has|pipes have} a bore such as {value:g} mm ({found}). Millimetres may have been read as inches. Check the units: an .inp file that names none is in GPM.</source>
      <translation>Hay {count:,} {count:tubería|tuberías} con {count:un diámetro interior|diámetros interiores} como {value:g} mm ({found}). Puede que los milímetros se hayan leído como pulgadas. Compruebe las unidades: un archivo .inp que no las indica está en GPM.</translation>
    </message>
    <message>
      <source>{count:,} {count:pipe has|pipes have} a bore such as {value:g} mm ({found}). That may be a mark for an unknown size. Correct or clear it.</source>
      <translation>Hay {count:,} {count:tubería|tuberías} con un diámetro como {value:g} mm ({found}). Puede ser una marca de tamaño desconocido. Corríjalo o bórrelo.</translation>
    </message>
    <message>
      <source>{count:,} {count:pipe has|pipes have} a stated length far from that of {count:its|their} line ({found}). The stated one is used. Clear it to have the line measured.</source>
      <translation>Hay {count:,} {count:tubería|tuberías} con una longitud indicada muy distinta de la de su línea ({found}). Se usa la indicada. Bórrela para que se mida la línea.</translation>
    </message>
    <message>
      <source>The water level of source {element} is {head_m:,.0f} m, and the ground is at about {ground_m:,.0f} m. The level may be a depth, or either may be in another unit.</source>
      <translation>El nivel del agua de la fuente {element} es {head_m:,.0f} m, y el terreno está a unos {ground_m:,.0f} m. El nivel puede ser una profundidad, o uno de los dos puede estar en otra unidad.</translation>
    </message>
    <message>
      <source>The multipliers of demand.pattern have a mean of {factor:.3g}, so they change the day's demand by that factor. Divide them by it, unless that is meant.</source>
      <translation>Los multiplicadores de demand.pattern tienen una media de {factor:.3g}, así que cambian la demanda diaria en ese factor. Divídalos por él, salvo que sea intencionado.</translation>
    </message>
    <message>
      <source>Energy costs {price:,.2f} {currency} a kWh on the mean. The prices may be in cents, or for a MWh. Correct them, or say so in their heading.</source>
      <translation>La energía cuesta de media {price:,.2f} {currency} por kWh. Puede que los precios estén en céntimos o sean por MWh. Corríjalos, o indíquelo en su encabezado.</translation>
    </message>
    <message>
      <source>{count:,} {count:pipe has|pipes have} a roughness such as {value:g} ({found}). That suits the formula {other}, and the model uses {formula}. Change the formula (network.headloss, or Headloss in the model) or the values.</source>
      <translation>Hay {count:,} {count:tubería|tuberías} con {count:una rugosidad|rugosidades} como {value:g} ({found}). {count:Es propia|Son propias} de la fórmula {other}, y el modelo usa {formula}. Cambie la fórmula (network.headloss, o Headloss en el modelo) o los valores.</translation>
    </message>
    <message>
      <source>{count:,} {count:pipe has|pipes have} a roughness such as {value:g} ({found}), which is beyond what {formula} is used with. Check its unit.</source>
      <translation>Hay {count:,} {count:tubería|tuberías} con {count:una rugosidad|rugosidades} como {value:g} ({found}), fuera del rango en el que se usa {formula}. Compruebe su unidad.</translation>
    </message>
    <message>
      <source>{count:,} {count:junction has|junctions have} an elevation such as {value:,.0f} m ({found}). That is probably a terrain model's mark for no data. Correct or clear it.</source>
      <translation>Hay {count:,} {count:nudo|nudos} con {count:una cota|cotas} como {value:,.0f} m ({found}). Probablemente es el valor «sin datos» de un modelo del terreno. Corríjalo o bórrelo.</translation>
    </message>
    <message>
      <source>{count:,} {count:junction has|junctions have} an elevation of zero ({found}), which probably stands for a blank. Enter the true {count:one|ones}, or clear {count:it|them} and choose a terrain model.</source>
      <translation>Hay {count:,} {count:nudo|nudos} con cota cero ({found}), lo que probablemente indica que falta el dato. Introduzca {count:la cota real|las cotas reales}, o {count:bórrela|bórrelas} y elija un modelo del terreno.</translation>
    </message>
    <message>
      <source>The coordinates look like degrees, but {crs} is projected. The system is probably EPSG:4326. Assign the right one.</source>
      <translation>Las coordenadas parecen grados, pero {crs} es un sistema proyectado. El sistema probablemente es EPSG:4326. Asigne el correcto.</translation>
    </message>
    <message>
      <source>The network lies far outside the area that {crs} is made for. Its system is probably another, or x and y are swapped. Assign the right one.</source>
      <translation>La red queda muy lejos del área de uso de {crs}. Probablemente su sistema es otro, o x e y están intercambiadas. Asigne el correcto.</translation>
    </message>
    <message>
      <source>In {crs}, the pipes are drawn {factor:,.2f} times as long as their stated lengths. The unit of either may be wrong, or the drawing is a sketch. The stated lengths are used.</source>
      <translation>En {crs}, la longitud dibujada de las tuberías es {factor:,.2f} veces la indicada. Puede que la unidad de una de las dos sea errónea, o que el dibujo sea un croquis. Se usan las longitudes indicadas.</translation>
    </message>
    <message>
      <source>Demand comes to {use_lpd:,.1f} L/d for each of {people:,.0f} people. It is probably in another unit than the one it was read in. Check that unit.</source>
      <translation>La demanda equivale a {use_lpd:,.1f} L/d por habitante, para {people:,.0f} habitantes. Probablemente está en una unidad distinta de la usada al leerla. Compruebe esa unidad.</translation>
    </message>
    <message>
      <source>Water reaches PRV {element} from its outlet, so it stays shut. It is probably drawn against the flow. If so, reverse it.</source>
      <translation>El agua llega a la válvula reductora de presión {element} por su salida, así que permanece cerrada. Probablemente está dibujada en contra del flujo. Si es así, inviértala.</translation>
    </message>
    <message>
      <source>Pump {element} has constant power and no tank beyond it, so its head grows without limit as demand falls. Give it a curve or a duty point.</source>
      <translation>La bomba {element} tiene potencia constante y ningún depósito aguas abajo, así que su altura crece sin límite al bajar la demanda. Asígnele una curva o un punto de funcionamiento.</translation>
    </message>
    <message>
      <source>The tariff differs by the day of the week, but less than a week is run. The yearly bill is as if every day were like those. Choose them with {element}.</source>
      <translation>La tarifa cambia según el día de la semana, pero se simula menos de una semana. La factura anual supone que todos los días son como esos. Elíjalos con {element}.</translation>
    </message>
    <message>
      <source>Tank {element} starts at {value:.2f} m, below its reserve of {limit:.2f} m. It is kept no lower than it starts.</source>
      <translation>El depósito {element} empieza en {value:.2f} m, por debajo de su reserva de {limit:.2f} m. No se le deja bajar de su nivel inicial.</translation>
    </message>
    <message>
      <source>Trihalomethanes are indicative: they grow towards {value:g} µg/L at {rate:g} a day. Set quality.thm_potential_ug_per_l and quality.thm_growth_per_day from tests of your water.</source>
      <translation>Los trihalometanos son indicativos: crecen hacia {value:g} µg/L a {rate:g} al día. Fije quality.thm_potential_ug_per_l y quality.thm_growth_per_day con análisis de su agua.</translation>
    </message>
    <message>
      <source>The tank at {element} keeps its reserve of {volume_m3:,.0f} m³ below a level of {level_m:.2f} m. That is its MinLevel in network.inp, so that no ordinary day counts on it. Build the outlet at the floor, and set MinLevel to 0 before you run a fire or a power cut in EPANET.</source>
      <translation>El depósito en {element} guarda su reserva de {volume_m3:,.0f} m³ bajo un nivel de {level_m:.2f} m. Ese es su MinLevel en network.inp, para que ningún día normal cuente con ella. Construya la salida en la solera, y ponga MinLevel a 0 antes de simular un incendio o un corte eléctrico en EPANET.</translation>
    </message>
    <message>
      <source>{count:,} of the limits {count:is|are} missed only when the model is run at one-minute steps. {count:Its|Their} figures are from that run.</source>
      <translation>{count:,} de los límites solo se {count:incumple|incumplen} al simular a pasos de un minuto. Sus cifras son de esa simulación.</translation>
    </message>
    <message>
      <source>The search had not stopped gaining, so more time is likely to help: raise search.seconds.</source>
      <translation>La búsqueda aún mejoraba, así que es probable que más tiempo ayude: aumente search.seconds.</translation>
    </message>
    <message>
      <source>The standard of service is 'none', which is for problems as papers state them. Nothing is proved of other days, of the fire flow that the network has, or of a failed pump.</source>
      <translation>La norma de servicio es 'none', pensada para problemas tal como los plantean los artículos. No se comprueba nada de otros días, del caudal de incendio que tiene la red ni de una bomba averiada.</translation>
    </message>
    <message>
      <source>The cost as it is includes {extra:,.0f} {currency} a year for {count:,} standby {count:pump|pumps} that the model does not have, so that stations are priced like for like.</source>
      <translation>El coste de la red tal como está incluye {extra:,.0f} {currency} al año por {count:,} {count:bomba|bombas} de reserva que el modelo no tiene, para valorar las estaciones en igualdad de condiciones.</translation>
    </message>
    <message>
      <source>The network gives {flow_lps:.1f} L/s there now, and must go on doing so.</source>
      <translation>La red da ahora {flow_lps:.1f} L/s allí, y debe seguir haciéndolo.</translation>
    </message>
    <message>
      <source>The new controls of {element} take the place of '{control}'.</source>
      <translation>Los nuevos controles de {element} sustituyen a '{control}'.</translation>
    </message>
    <message>
      <source>The old pumps stay where they are, shut: {found}.</source>
      <translation>Las bombas viejas se quedan donde están, paradas: {found}.</translation>
    </message>
    <message>
      <source>The option Trials is raised from {before} to {count}, so that EPANET does not halt where a pump switches. Accuracy is unchanged.</source>
      <translation>La opción Trials sube de {before} a {count}, para que EPANET no se detenga cuando maniobra una bomba. Accuracy no cambia.</translation>
    </message>
    <message>
      <source>Chlorine is taken as {value:g} mg/L at the sources, decaying at {rate:g} a day. Set quality.source_mg_per_l and quality.decay_per_day to your own.</source>
      <translation>Se supone un cloro de {value:g} mg/L en las fuentes, que decae a {rate:g} al día. Ponga sus valores en quality.source_mg_per_l y quality.decay_per_day.</translation>
    </message>
    <message>
      <source>{count:,} {count:pipe is|pipes are} shut all day or {count:serves|serve} an idle pump, and {count:keeps its|keep their} size ({found}). Name {count:it|them} in pipes.sized to size {count:it|them} too.</source>
      <translation>{count:,} {count:tubería está cerrada|tuberías están cerradas} todo el día o {count:sirve|sirven} a una bomba parada, y {count:conserva|conservan} su diámetro ({found}). {count:Nómbrela|Nómbrelas} en pipes.sized para {count:dimensionarla|dimensionarlas} también.</translation>
    </message>
    <message>
      <source>Demands are {value:g} times the network's own, for the peak day and any growth. The written model has that as its demand multiplier. The yearly energy bill is divided by it.</source>
      <translation>Las demandas son {value:g} veces las de la red, por el día punta y el crecimiento. El modelo escrito lo lleva como multiplicador de demanda. La factura anual de energía se divide por él.</translation>
    </message>
    <message>
      <source>The design is for day {day} of the model, its busiest.</source>
      <translation>El diseño corresponde al día {day} del modelo, el de mayor demanda.</translation>
    </message>
    <message>
      <source>Taken from the network's own study: {found}. Your settings override these, and network.ignore_study leaves them out.</source>
      <translation>Tomado del estudio propio de la red: {found}. Sus ajustes prevalecen, y network.ignore_study los omite.</translation>
    </message>
    <message>
      <source>These are layers of {element}, in {units} units. Not read from them: {assets}. An .inp file can give those, as network.tables.</source>
      <translation>Estas capas son de {element}, en unidades {units}. De ellas no se leyeron: {assets}. Esos datos puede aportarlos un archivo .inp, indicado en network.tables.</translation>
    </message>
    <message>
      <source>{element} was read as: {fields}.</source>
      <translation>{element} se leyó así: {fields}.</translation>
    </message>
    <message>
      <source>These layers were not used: {found}.</source>
      <translation>No se usaron estas capas: {found}.</translation>
    </message>
    <message>
      <source>{count:,} {count:feature|features} of layer {layer} {count:was|were} passed over, as {count:it fails|they fail} the test {expression}.</source>
      <translation>Se {count:omitió|omitieron} {count:,} {count:objeto|objetos} de la capa {layer} por no cumplir la condición {expression}.</translation>
    </message>
    <message>
      <source>These options were not read: {found}.</source>
      <translation>No se leyeron estas opciones: {found}.</translation>
    </message>
    <message>
      <source>{count:,} {count:feature|features} of layer {layer} {count:has|have} no id, and {count:is|are} named by {count:its|their} row, such as {element}.</source>
      <translation>Hay {count:,} {count:objeto|objetos} de la capa {layer} sin ID; se {count:nombra|nombran} por su fila, como {element}.</translation>
    </message>
    <message>
      <source>Layer {layer}, feature {element}: a repeated vertex was removed.</source>
      <translation>Capa {layer}, objeto {element}: se eliminó un vértice repetido.</translation>
    </message>
    <message>
      <source>Pipe {element} has {count} separate parts, and each became a pipe.</source>
      <translation>La tubería {element} tiene {count} partes separadas, y cada una pasó a ser una tubería.</translation>
    </message>
    <message>
      <source>Layer {layer}, feature {element}: its {end} was moved {distance_m:.2f} m, to {node}.</source>
      <translation>Capa {layer}, objeto {element}: su {end} se movió {distance_m:.2f} m, hasta {node}.</translation>
    </message>
    <message>
      <source>Pipe {element} ends within the snapping distance of pipe {other}, and was joined to it.</source>
      <translation>La tubería {element} termina dentro de la distancia de ajuste de la tubería {other}, y se unió a ella.</translation>
    </message>
    <message>
      <source>Pipe {element} was split at {node}. The next part is {name}.</source>
      <translation>La tubería {element} se dividió en el nudo {node}. El tramo siguiente es {name}.</translation>
    </message>
    <message>
      <source>Pipes {element} and {other} cross where neither ends, and were not joined.</source>
      <translation>Las tuberías {element} y {other} se cruzan donde ninguna termina, y no se unieron.</translation>
    </message>
    <message>
      <source>Layer {layer}, feature {element} is a point, and now leads from {first} to {second}.</source>
      <translation>Capa {layer}: el objeto {element} es un punto, y ahora va de {first} a {second}.</translation>
    </message>
    <message>
      <source>Pipe {name} is closed, as its shut-off valve {element} is.</source>
      <translation>La tubería {name} está cerrada, pues lo está su válvula de corte {element}.</translation>
    </message>
    <message>
      <source>Elevations are from the terrain model {element}, whose unit is {unit}.</source>
      <translation>Las cotas proceden del modelo del terreno {element}, cuya unidad es {unit}.</translation>
    </message>
    <message>
      <source>The demands were multiplied by {factor:.4g}, to total {total_lps:.2f} L/s.</source>
      <translation>Las demandas se multiplicaron por {factor:.4g}, para sumar {total_lps:.2f} L/s.</translation>
    </message>
    <message>
      <source>The junctions draw {use_lps:.2f} L/s of use and {losses_lps:.2f} L/s of losses, on the mean.</source>
      <translation>Los nudos demandan, en promedio, {use_lps:.2f} L/s de consumo y {losses_lps:.2f} L/s de pérdidas.</translation>
    </message>
    <message>
      <source>The network is taken as built, as the study does not say: only what is added or replaced is priced. If it is a plan, set finance.basis to 'new'.</source>
      <translation>La red se toma como construida, pues el estudio no lo dice: solo se valora lo que se añade o sustituye. Si es un proyecto, ponga finance.basis en 'new'.</translation>
    </message>
    <message>
      <source>The network is taken as a plan, as no pipe has a size yet: every asset is priced. If it is built, give the pipes their sizes, or set finance.basis to 'upgrade'.</source>
      <translation>La red se toma como un proyecto, pues ninguna tubería tiene aún diámetro: se valoran todos los activos. Si está construida, dé diámetros a las tuberías o ponga finance.basis en 'upgrade'.</translation>
    </message>
    <message>
      <source>The schedule of {element} takes the place of '{control}'.</source>
      <translation>El horario de {element} sustituye a '{control}'.</translation>
    </message>
    <message>
      <source>The schedule of {element} takes the place of its speed pattern {pattern}.</source>
      <translation>El horario de {element} sustituye a su patrón de velocidad {pattern}.</translation>
    </message>
    <message>
      <source>'{control}' no longer acts on {element}: the design shuts or retires it, or what the control watches, or the way past a new pump.</source>
      <translation>'{control}' ya no actúa sobre {element}: el diseño lo cierra o lo retira, o retira lo que el control vigila, o el paso que rodea una bomba nueva.</translation>
    </message>
    <message>
      <source>The design is simulated in steps of {minutes} minutes. In longer ones, water would swing to and fro between the new tank and the old.</source>
      <translation>El diseño se simula en pasos de {minutes} minutos. Con pasos más largos, el agua oscilaría entre el depósito nuevo y el antiguo.</translation>
    </message>
    <message>
      <source>The station takes the place of the inflow at junction {element}.</source>
      <translation>La estación sustituye al aporte del nudo {element}.</translation>
    </message>
    <message>
      <source>New tanks keep {hours:g} h of emergency storage. An outage outlasts that {shortages:g} {shortages:time|times} a year.</source>
      <translation>Los depósitos nuevos guardan {hours:g} h de reserva de emergencia. Un corte la supera {shortages:g} {shortages:vez|veces} al año.</translation>
    </message>
    <message>
      <source>That is in the model's own whole run.</source>
      <translation>Eso ocurre en la simulación completa del modelo.</translation>
    </message>
    <message>
      <source>That is in a forecast week.</source>
      <translation>Eso ocurre en una semana prevista.</translation>
    </message>
    <message>
      <source>That is in a quiet week.</source>
      <translation>Eso ocurre en una semana de poco consumo.</translation>
    </message>
    <message>
      <source>That is in a busy week.</source>
      <translation>Eso ocurre en una semana de mucho consumo.</translation>
    </message>
    <message>
      <source>That is on a day with pump {pump} out.</source>
      <translation>Eso ocurre un día con la bomba {pump} fuera de servicio.</translation>
    </message>
    <message>
      <source>That is on the days with a pump out.</source>
      <translation>Eso ocurre los días con una bomba fuera de servicio.</translation>
    </message>
    <message>
      <source>The best design found misses {count:,} {count:limit|limits}, so the next best that meets {count:it|them} is given, at {tae:,.0f} {currency} a year.</source>
      <translation>El mejor diseño hallado incumple {count:,} {count:límite|límites}, así que se da el siguiente que {count:lo|los} cumple, de {tae:,.0f} {currency} al año.</translation>
    </message>
    <message>
      <source>Change nothing. The best design found misses {count:,} {count:limit|limits} that the network keeps as it is, at {tae:,.0f} {currency} a year.</source>
      <translation>No cambie nada. El mejor diseño hallado incumple {count:,} {count:límite|límites} que la red cumple tal como está, a {tae:,.0f} {currency} al año.</translation>
    </message>
    <message>
      <source>The run was stopped before its best design was proved. That design is given, and is not known to meet the standard of service.</source>
      <translation>La ejecución se detuvo antes de comprobar su mejor diseño. Se da ese diseño, y no se sabe si cumple la norma de servicio.</translation>
    </message>
    <message>
      <source>It falls short of the standard of service in {count:,} {count:place|places}. The worst:</source>
      <translation>No llega a la norma de servicio en {count:,} {count:lugar|lugares}. El peor:</translation>
    </message>
    <message>
      <source>It still misses {count:,} {count:limit|limits} that the network came with, by no more than before. The worst:</source>
      <translation>Sigue incumpliendo {count:,} {count:límite|límites} que la red ya incumplía, sin {count:empeorarlo|empeorarlos}. El peor:</translation>
    </message>
    <message>
      <source>No design was found that meets every limit. The nearest is given, with the {count} {count:limit|limits} that it misses.</source>
      <translation>No se halló ningún diseño que cumpla todos los límites. Se muestra el que más se acerca, que incumple {count} {count:límite|límites}.</translation>
    </message>
    <message>
      <source>No design was found that meets every limit. The network is given as it is, with the {count} {count:limit|limits} that it misses.</source>
      <translation>No se halló ningún diseño que cumpla todos los límites. Se muestra la red tal como está, que incumple {count} {count:límite|límites}.</translation>
    </message>
    <message>
      <source>No design of this command can meet them all:</source>
      <translation>Ningún diseño de este comando puede cumplirlos todos:</translation>
    </message>
    <message>
      <source>No source, tank or pump of the network can give it more than {value:.1f} m.</source>
      <translation>Ninguna fuente, depósito o bomba de la red puede darle más de {value:.1f} m.</translation>
    </message>
    <message>
      <source>In the nearest that the search found:</source>
      <translation>En el más cercano que halló la búsqueda:</translation>
    </message>
    <message>
      <source>The time ran out, so one may yet exist: raise search.seconds. In the nearest so far:</source>
      <translation>Se agotó el tiempo, así que aún puede existir uno: aumente search.seconds. En el más cercano hasta ahora:</translation>
    </message>
    <message>
      <source>The least change that would do for that limit is {element} = {value:g}.</source>
      <translation>El menor cambio que bastaría para ese límite es {element} = {value:g}.</translation>
    </message>
    <message>
      <source>The least change that would do is a booster for {found}, or a limit of {value:g} m there alone, in limits.nodes.</source>
      <translation>El menor cambio que bastaría es un rebombeo para {found}, o un límite de {value:g} m solo allí, en limits.nodes.</translation>
    </message>
    <message>
      <source>{count:,} cannot be cured by this command.</source>
      <translation>Este comando no puede corregir {count:,}.</translation>
    </message>
    <message>
      <source>For {count:,}, no cure was found in this search.</source>
      <translation>Para {count:,}, no se halló remedio en esta búsqueda.</translation>
    </message>
    <message>
      <source>The search had stopped gaining, so more time is unlikely to help.</source>
      <translation>La búsqueda había dejado de mejorar, así que es poco probable que más tiempo ayude.</translation>
    </message>
    <message>
      <source>The options CheckFreq and MaxCheck are set to {every} and {count}, so that EPANET settles its check valves and pumps sooner. Accuracy is unchanged.</source>
      <translation>Las opciones CheckFreq y MaxCheck se fijan en {every} y {count}, para que EPANET estabilice antes sus válvulas de retención y bombas. La precisión no cambia.</translation>
    </message>
    <message>
      <source>Build nothing. Keep the network as it is, at {tae:,.0f} {currency} a year.</source>
      <translation>No construya nada. Conserve la red como está, por {tae:,.0f} {currency} al año.</translation>
    </message>
    <message>
      <source>Junction {element} falls to {value:.2f} m of pressure at {time} h. The limit is {limit:g} m.</source>
      <translation>La presión del nudo {element} baja a {value:.2f} m a las {time} h. El límite es {limit:g} m.</translation>
    </message>
    <message>
      <source>Pressure at junction {element} rises to {value:.2f} m at {time}. The limit is {limit:g} m.</source>
      <translation>La presión en el nudo {element} sube a {value:.2f} m a las {time}. El límite es {limit:g} m.</translation>
    </message>
    <message>
      <source>Junction {element} is cut off from every source at {time} h.</source>
      <translation>El nudo {element} queda aislado de todas las fuentes a las {time} h.</translation>
    </message>
    <message>
      <source>Pressure at junction {element} swings by {value:.2f} m. The limit is {limit:g} m.</source>
      <translation>La presión del nudo {element} oscila {value:.2f} m. El límite es {limit:g} m.</translation>
    </message>
    <message>
      <source>Pipe {element} loses {value:.2f} m/km at {time} h. The limit is {limit:g} m/km.</source>
      <translation>La tubería {element} pierde {value:.2f} m/km a las {time} h. El límite es {limit:g} m/km.</translation>
    </message>
    <message>
      <source>Pipe {element} runs at {value:.2f} m/s at {time} h. The limit is {limit:g} m/s.</source>
      <translation>La velocidad en la tubería {element} es de {value:.2f} m/s a las {time} h. El límite es {limit:g} m/s.</translation>
    </message>
    <message>
      <source>Pump {element} cannot deliver its flow or head at {time} h.</source>
      <translation>La bomba {element} no puede dar su caudal o su altura a las {time} h.</translation>
    </message>
    <message>
      <source>EPANET warns at {time} h: {element}.</source>
      <translation>Advertencia de EPANET a las {time} h: {element}.</translation>
    </message>
    <message>
      <source>Tank {element} ends {value:.3f} m lower than it began.</source>
      <translation>El depósito {element} termina {value:.3f} m por debajo de su nivel inicial.</translation>
    </message>
    <message>
      <source>Tank {element} ends {value:.3f} m higher than it began. The limit is {limit:g} m.</source>
      <translation>El depósito {element} termina {value:.3f} m más alto de como empezó. El límite es {limit:g} m.</translation>
    </message>
    <message>
      <source>Tank {element} gains or loses {value:.1f} m³ that no pipe carries, as EPANET lets it run past empty or full. Use a shorter hydraulic time step.</source>
      <translation>El depósito {element} gana o pierde {value:.1f} m³ que no pasan por ninguna tubería, porque EPANET deja que siga vaciándose o llenándose más allá de sus límites. Use un intervalo de cálculo hidráulico más corto.</translation>
    </message>
    <message>
      <source>Tank {element} falls to {value:.2f} m at {time} h. Its reserve is {limit:.2f} m.</source>
      <translation>El depósito {element} baja a {value:.2f} m a las {time} h. Su reserva es {limit:.2f} m.</translation>
    </message>
    <message>
      <source>Tank {element} rises to {value:.2f} m at {time} h. The limit is {limit:.2f} m.</source>
      <translation>El depósito {element} sube a {value:.2f} m a las {time} h. El límite es {limit:.2f} m.</translation>
    </message>
    <message>
      <source>Pump {element} starts {value} {value:time|times} on day {day}. The limit is {limit:g}.</source>
      <translation>La bomba {element} arranca {value} {value:vez|veces} el día {day}. El límite es {limit:g}.</translation>
    </message>
    <message>
      <source>Pump {element} runs for only {value:.0f} {value:minute|minutes} from {time} h. The least is {limit:g}.</source>
      <translation>La bomba {element} funciona solo {value:.0f} {value:minuto|minutos} desde las {time} h. El mínimo es {limit:g}.</translation>
    </message>
    <message>
      <source>Pump {element} rests for only {value:.0f} {value:minute|minutes} from {time} h. The least is {limit:g}.</source>
      <translation>La bomba {element} descansa solo {value:.0f} {value:minuto|minutos} desde las {time} h. El mínimo es {limit:g}.</translation>
    </message>
    <message>
      <source>Pump {element} runs for {value:.1f} h in hours when it may not, first at {time} h.</source>
      <translation>La bomba {element} funciona {value:.1f} h en horas prohibidas, por primera vez a las {time} h.</translation>
    </message>
    <message>
      <source>Source {element} gives {value:.1f} L/s at {time} h. Its yield is {limit:g} L/s.</source>
      <translation>La fuente {element} da {value:.1f} L/s a las {time} h. Su capacidad es de {limit:g} L/s.</translation>
    </message>
    <message>
      <source>Source {element} gives {value:,.0f} m³ on day {day}. Its daily yield is {limit:,.0f} m³.</source>
      <translation>La fuente {element} da {value:,.0f} m³ el día {day}. Su capacidad diaria es de {limit:,.0f} m³.</translation>
    </message>
    <message>
      <source>Under the loading {name}, pressure at junction {element} falls to {value:.2f} m. The limit is {limit:g} m.</source>
      <translation>En el escenario {name}, la presión en el nudo {element} baja a {value:.2f} m. El límite es {limit:g} m.</translation>
    </message>
    <message>
      <source>A fire at junction {element} leaves {value:.2f} m of pressure. The limit is {limit:g} m.</source>
      <translation>Un incendio en el nudo {element} deja {value:.2f} m de presión. El límite es {limit:g} m.</translation>
    </message>
    <message>
      <source>With pipe {element} out, {value:.1%} of the peak demand is lost. The limit is {limit:.1%}.</source>
      <translation>Con la tubería {element} fuera de servicio se pierde el {value:.1%} de la demanda punta. El límite es {limit:.1%}.</translation>
    </message>
    <message>
      <source>Water at junction {element} is up to {value:.1f} h old. The limit is {limit:g} h.</source>
      <translation>El agua del nudo {element} llega a tener {value:.1f} h. El límite es {limit:g} h.</translation>
    </message>
    <message>
      <source>Chlorine at junction {element} falls to {value:.3f} mg/L. The limit is {limit:g} mg/L.</source>
      <translation>El cloro en el nudo {element} baja a {value:.3f} mg/L. El límite es {limit:g} mg/L.</translation>
    </message>
    <message>
      <source>Trihalomethanes at junction {element} reach {value:.1f} µg/L. The limit is {limit:g} µg/L.</source>
      <translation>Los trihalometanos en el nudo {element} llegan a {value:.1f} µg/L. El límite es {limit:g} µg/L.</translation>
    </message>
    <message>
      <source>Junction {element} lacks {value:.1f} m of its pressure on average, where it lacked {limit:.1f} m.</source>
      <translation>Al nudo {element} le faltan de media {value:.1f} m de presión, cuando le faltaban {limit:.1f} m.</translation>
    </message>
    <message>
      <source>Tank {element} is empty for {value:.2f} h, first at {time} h.</source>
      <translation>El depósito {element} está vacío durante {value:.2f} h, primero a las {time} h.</translation>
    </message>
    <message>
      <source>Tank {element} spills for {value:.2f} h, first at {time} h.</source>
      <translation>El depósito {element} rebosa durante {value:.2f} h, primero a las {time} h.</translation>
    </message>
    <message>
      <source>Pump {element} runs against a shut network for {value:.2f} h, first at {time} h.</source>
      <translation>La bomba {element} trabaja contra una red cerrada durante {value:.2f} h, primero a las {time} h.</translation>
    </message>
    <message>
      <source>A run of the proof ends at {time} h: {detail}.</source>
      <translation>Una simulación de la comprobación termina a las {time} h: {detail}.</translation>
    </message>
    <message>
      <source>With pump {element} out, its station pumps {value:.0%} of the day's water. The least is {limit:.0%}.</source>
      <translation>Con la bomba {element} fuera de servicio, su estación bombea el {value:.0%} del agua del día. El mínimo es {limit:.0%}.</translation>
    </message>
    <message>
      <source>The zone of tank {element} keeps {value:,.0f} m³ for an emergency. It must keep {limit:,.0f} m³ of what it has now.</source>
      <translation>La zona del depósito {element} conserva {value:,.0f} m³ para una emergencia. Debe conservar {limit:,.0f} m³ de lo que tiene ahora.</translation>
    </message>
    <message>
      <source>The zone of {element} keeps {value:,.0f} m³ for an emergency. Its full reserve is {limit:,.0f} m³.</source>
      <translation>La zona de {element} guarda {value:,.0f} m³ para una emergencia. Su reserva completa es de {limit:,.0f} m³.</translation>
    </message>
    <message>
      <source>The tank at {element} needs a tower of {value:.1f} m. The limit is {limit:g} m.</source>
      <translation>El depósito en {element} necesita una torre de {value:.1f} m. El límite es {limit:g} m.</translation>
    </message>
    <message>
      <source>The flow of pump {element} varies by {value:.2%} of its mean. The limit is {limit:.2%}.</source>
      <translation>El caudal de la bomba {element} varía un {value:.2%} respecto a su media. El límite es {limit:.2%}.</translation>
    </message>
    <message>
      <source>Tank {element} and those beside it keep {value:,.0f} m³ for an emergency. The least is {limit:,.0f} m³.</source>
      <translation>El depósito {element} y los de su zona guardan {value:,.0f} m³ para una emergencia. El mínimo es {limit:,.0f} m³.</translation>
    </message>
    <message>
      <source>The tank at {element} stands on land where none may.</source>
      <translation>El depósito en {element} está en un terreno donde no se permite ninguno.</translation>
    </message>
    <message>
      <source>Pipe {element} is laid at {value:g} mm. The least is {limit:g} mm.</source>
      <translation>La tubería {element} se instala de {value:g} mm. El mínimo es {limit:g} mm.</translation>
    </message>
    <message>
      <source>Pipe {element} is changed, though it is fixed or a standby.</source>
      <translation>La tubería {element} cambia, aunque es fija o de reserva.</translation>
    </message>
    <message>
      <source>The checkpoint {element} is of another {what}. Run that again to finish it, or delete the file, or choose another results folder or search.checkpoint.</source>
      <translation>El punto de control {element} no corresponde ({what} diferente). Repita aquel cálculo para terminarlo, o borre el archivo, o elija otra carpeta de resultados u otro search.checkpoint.</translation>
    </message>
    <message>
      <source>{element} is not a checkpoint that this version can read. Delete it, or choose another results folder or search.checkpoint.</source>
      <translation>{element} no es un punto de control que esta versión pueda leer. Bórrelo, o elija otra carpeta de resultados u otro search.checkpoint.</translation>
    </message>
    <message>
      <source>The checkpoint {element} cannot be written: {detail}. Choose another place in search.checkpoint.</source>
      <translation>No se puede escribir el punto de control {element}: {detail}. Elija otro lugar en search.checkpoint.</translation>
    </message>
    <message>
      <source>search.scheduler needs Dask, which is not installed. Leave the setting out, or run this with the Dask version of the cluster: "{python}" -m pip install distributed==VERSION</source>
      <translation>search.scheduler necesita Dask, que no está instalado. Quite el ajuste, o ejecute esto con la versión de Dask del clúster: "{python}" -m pip install distributed==VERSION</translation>
    </message>
    <message>
      <source>search.scheduler is '{address}', where no Dask scheduler answers ({reason}). Start the cluster, correct the address, such as tcp://host:8786, or leave the setting out to work on this computer.</source>
      <translation>search.scheduler es '{address}', donde no responde ningún planificador de Dask ({reason}). Inicie el clúster, corrija la dirección, como tcp://host:8786, o quite el ajuste para trabajar en este equipo.</translation>
    </message>
    <message>
      <source>The cluster at {address} has no workers. Start some, or leave search.scheduler out to work on this computer.</source>
      <translation>El clúster en {address} no tiene procesos. Inicie alguno, o quite search.scheduler para trabajar en este equipo.</translation>
    </message>
    <message>
      <source>A machine of the cluster at {address} lacks {package}. Install this release of Standpipe on every machine and restart Dask there, or leave search.scheduler out.</source>
      <translation>A una máquina del clúster en {address} le falta {package}. Instale esta versión de Standpipe en cada máquina y reinicie Dask allí, o quite search.scheduler.</translation>
    </message>
    <message>
      <source>A machine of the cluster at {address} runs {theirs}, but this computer runs {ours}. Install the same on both and restart Dask there, or leave search.scheduler out.</source>
      <translation>Una máquina del clúster en {address} usa {theirs}, pero este equipo usa {ours}. Instale lo mismo en ambos y reinicie Dask allí, o quite search.scheduler.</translation>
    </message>
    <message>
      <source>The cluster at {address} failed part-way ({reason}). Check that its scheduler is running and run again, or leave search.scheduler out.</source>
      <translation>El clúster en {address} falló a medio camino ({reason}). Compruebe que su planificador funciona y repita el cálculo, o quite search.scheduler.</translation>
    </message>
    <message>
      <source>The workers of the cluster at {address} keep dying. Look in their logs, or leave search.scheduler out.</source>
      <translation>Los procesos del clúster en {address} se caen una y otra vez. Mire sus registros, o quite search.scheduler.</translation>
    </message>
    <message>
      <source>EPANET crashed or hung on {count} of the designs that were tried. They were counted as unworkable, so a cheaper design may have been missed.</source>
      <translation>EPANET falló o se bloqueó en {count} de los diseños probados. Se contaron como inviables, así que puede haberse perdido un diseño más barato.</translation>
    </message>
    <message>
      <source>The search went on from the checkpoint {element}.</source>
      <translation>La búsqueda continuó desde el punto de control {element}.</translation>
    </message>
    <message>
      <source>{setting} names '{element}', which is not a segment. Name one of: {found}.</source>
      <translation>{setting} nombra '{element}', que no es un sector. Indique uno de: {found}.</translation>
    </message>
    <message>
      <source>segments.merge names {element}, which no other segment feeds. Name the segment downstream.</source>
      <translation>segments.merge nombra {element}, al que ningún otro sector abastece. Indique el sector de aguas abajo.</translation>
    </message>
    <message>
      <source>segments.split names '{element}', which is not a pipe or a valve. Correct the id.</source>
      <translation>segments.split nombra '{element}', que no es una tubería ni una válvula. Corrija el ID.</translation>
    </message>
    <message>
      <source>segments.split names {element}, but water can go round it. Name every link that crosses the line of the cut.</source>
      <translation>segments.split nombra {element}, pero el agua puede rodearla. Indique todas las líneas que cruzan el corte.</translation>
    </message>
    <message>
      <source>Pump {element} never runs on the design day, so it is left as it is. If it should run, check its status and controls.</source>
      <translation>La bomba {element} nunca funciona en el día de diseño, así que se deja como está. Si debe funcionar, revise su estado y sus controles.</translation>
    </message>
    <message>
      <source>Open pipes lead from the outlet of pump {element} back to its suction, so the network is not cut there. If they should not, close one or give it a check valve.</source>
      <translation>Hay tuberías abiertas que llevan de la impulsión de la bomba {element} a su aspiración, así que la red no se corta ahí. Si no debe ser así, cierre una o póngale una válvula de retención.</translation>
    </message>
    <message>
      <source>The segments {found} pump into one another. Each is designed for what the others take from it now.</source>
      <translation>Los sectores {found} bombean unos a otros. Cada uno se diseña para lo que los demás le toman ahora.</translation>
    </message>
    <message>
      <source>Segment {element} has no demand and passes no water on, so there is nothing to design it for. If it has customers, give its junctions their demand.</source>
      <translation>El sector {element} no tiene demanda ni entrega agua, así que no hay nada que diseñar. Si tiene abonados, asigne a sus nudos su demanda.</translation>
    </message>
    <message>
      <source>Source {element} gives water only at night, and a new pump would draw on it by day too. If it must not, name its segment in segments.exclude.</source>
      <translation>La fuente {element} solo da agua de noche, y una bomba nueva la usaría también de día. Si no debe hacerlo, indique su sector en segments.exclude.</translation>
    </message>
    <message>
      <source>Pump {element} never runs on the design day. It is taken as a standby in the station of {other}.</source>
      <translation>La bomba {element} nunca funciona en el día de diseño. Se toma como reserva en la estación de {other}.</translation>
    </message>
    <message>
      <source>Segment {element} has no demand of its own. It only passes water on to other segments.</source>
      <translation>El sector {element} no tiene demanda propia. Solo entrega agua a otros sectores.</translation>
    </message>
    <message>
      <source>The well at junction {element} gives water only at night. It keeps those hours in every design.</source>
      <translation>El pozo del nudo {element} solo da agua de noche. Mantiene ese horario en todos los diseños.</translation>
    </message>
    <message>
      <source>The network has {count} {count:segment|segments}: {pumped} pumped and {gravity} fed by gravity.</source>
      <translation>La red tiene {count} {count:sector|sectores}: {pumped} por bombeo y {gravity} por gravedad.</translation>
    </message>
    <message>
      <source>The network costs {tae:,.0f} {currency} a year, and misses {count} {count:limit|limits}.</source>
      <translation>La red cuesta {tae:,.0f} {currency} al año e incumple {count} {count:límite|límites}.</translation>
    </message>
    <message>
      <source>The network costs {tae:,.0f} {currency} a year, and meets every limit.</source>
      <translation>La red cuesta {tae:,.0f} {currency} al año y cumple todos los límites.</translation>
    </message>
    <message>
      <source>The network costs {tae:,.0f} {currency} a year.</source>
      <translation>La red cuesta {tae:,.0f} {currency} al año.</translation>
    </message>
    <message>
      <source>The network has no errors.</source>
      <translation>La red no tiene errores.</translation>
    </message>
    <message>
      <source>The network has no errors, and meets every limit.</source>
      <translation>La red no tiene errores y cumple todos los límites.</translation>
    </message>
    <message>
      <source>The network has no errors, and misses {count} {count:limit|limits}.</source>
      <translation>La red no tiene errores; incumple {count} {count:límite|límites}.</translation>
    </message>
    <message>
      <source>Over {hours:g} hours, the customers' pressure lies between {least:.1f} m, at {element}, and {most:.1f} m.</source>
      <translation>En {hours:g} horas, la presión de los clientes está entre {least:.1f} m, en {element}, y {most:.1f} m.</translation>
    </message>
    <message>
      <source>The model runs for {hours:g} hours, and nobody draws water.</source>
      <translation>El modelo simula {hours:g} {hours:hora|horas}, y nadie consume agua.</translation>
    </message>
    <message>
      <source>It misses {count:,} {count:limit|limits}.</source>
      <translation>Incumple {count:,} {count:límite|límites}.</translation>
    </message>
    <message>
      <source>Converted {nodes} nodes and {links} {links:link|links}.</source>
      <translation>Se convirtieron {nodes} nudos y {links} {links:línea|líneas}.</translation>
    </message>
    <message>
      <source>{count:,} {count:junction lacks its|junctions lack their} pressure under the forecast demand already ({found}). {count:It is|They are} mapped, and left out of the time with violations.</source>
      <translation>{count:,} {count:nudo|nudos} ya {count:carece|carecen} de su presión con la demanda prevista ({found}). {count:Figura|Figuran} en el mapa, y no {count:cuenta|cuentan} en el tiempo con incumplimientos.</translation>
    </message>
    <message>
      <source>EPANET could not solve {count:,} of the runs. Each counts as failing all day, and is left out of the other figures.</source>
      <translation>EPANET no pudo resolver {count:,} de las simulaciones. Cada una cuenta como fallida todo el día, y queda fuera de las demás cifras.</translation>
    </message>
    <message>
      <source>{count:,} {count:pipe|pipes} that {count:carries|carry} less {count:was|were} not tried. Raise stress.most_pipes to fail {count:it|them} too.</source>
      <translation>No se {count:probó|probaron} {count:,} {count:tubería|tuberías} que {count:lleva|llevan} menos. Aumente stress.most_pipes para {count:probarla|probarlas} también.</translation>
    </message>
    <message>
      <source>If pipe {element} fails, {share:.1%} of a day's demand is not delivered, and {count:,} more {count:junction lacks|junctions lack} pressure. No pipe that was tried does more harm.</source>
      <translation>Si falla la tubería {element}, no se entrega el {share:.1%} de la demanda de un día, y a {count:,} {count:nudo|nudos} más {count:le|les} falta presión. Ninguna tubería probada hace más daño.</translation>
    </message>
    <message>
      <source>In a power cut of {hours:g} h from {time}, {share:.1%} of a day's demand is not delivered, and {count:,} more {count:junction lacks|junctions lack} pressure. That is the worst hour for one.</source>
      <translation>En un corte de energía de {hours:g} h desde las {time}, no se entrega el {share:.1%} de la demanda de un día, y a {count:,} {count:nudo|nudos} más {count:le|les} falta presión. Es la peor hora para un corte.</translation>
    </message>
    <message>
      <source>With demand up to {spread:.0%} higher at a junction, and half that on average, pressure is under {limit:g} m or a tank runs empty for {share:.1%} of one day. {count:,} more {count:junction|junctions} may lack pressure.</source>
      <translation>Con hasta un {spread:.0%} más de demanda en un nudo, y la mitad de eso de media, la presión baja de {limit:g} m o se vacía un depósito el {share:.1%} de un día. A {count:,} {count:nudo|nudos} más puede {count:faltarle|faltarles} presión.</translation>
    </message>
    <message>
      <source>With demand up to {spread:.0%} higher at a junction, and half that on average, no more junctions fall under {limit:g} m and no more tanks run empty within one day, in any sample.</source>
      <translation>Con hasta un {spread:.0%} más de demanda en un nudo, y la mitad de eso de media, en ninguna muestra bajan más nudos de {limit:g} m ni se vacían más depósitos en un día.</translation>
    </message>
    <message>
      <source>{count:,} of {total:,} {total:junction|junctions} {count:falls|fall} under {limit:g} m with the forecast demand already, so a stress test says little. Mend the network first, or correct limits.min_pressure_m.</source>
      <translation>{count:,} de {total:,} {total:nudo|nudos} ya {count:baja|bajan} de {limit:g} m con la demanda prevista, así que la prueba dice poco. Arregle antes la red, o corrija limits.min_pressure_m.</translation>
    </message>
    <message>
      <source>The network has no level triggers, so some were set where its pumps start and stop under the forecast. They are not tuned.</source>
      <translation>La red no tiene consignas de nivel, así que se fijaron donde sus bombas arrancan y paran con la previsión. No están afinadas.</translation>
    </message>
    <message>
      <source>No pump is started and stopped to fill a tank, so there are no triggers to compare with a timetable.</source>
      <translation>Ninguna bomba arranca y para a fin de llenar un depósito, así que no hay consignas que comparar con un horario.</translation>
    </message>
    <message>
      <source>No shut-off valves are known, so each pipe is shut alone. A real repair shuts more. Give the network a layer of its valves.</source>
      <translation>No se conocen válvulas de corte, así que cada tubería se cierra sola. Una reparación real cierra más. Dé a la red una capa con sus válvulas.</translation>
    </message>
    <message>
      <source>EPANET could not solve {count:,} {count:burst|bursts}, so only who is cut off is known: {found}.</source>
      <translation>EPANET no pudo resolver {count:,} {count:rotura|roturas}, así que solo se sabe quién se queda sin agua: {found}.</translation>
    </message>
    <message>
      <source>Each burst is taken at the peak, at {time}. Below {limit:g} m, a customer gets less.</source>
      <translation>Cada rotura se toma en la punta, a las {time}. Por debajo de {limit:g} m, un abonado recibe menos.</translation>
    </message>
    <message>
      <source>The worst burst, of pipe {name}, loses {lost_share:.1%} of the demand.</source>
      <translation>La peor rotura, la de la tubería {name}, pierde el {lost_share:.1%} de la demanda.</translation>
    </message>
    <message>
      <source>It cuts off {count:,} {count:junction|junctions} with customers.</source>
      <translation>Deja sin agua {count:,} {count:nudo|nudos} con clientes.</translation>
    </message>
    <message>
      <source>It leaves {count:,} {count:junction|junctions} low.</source>
      <translation>Deja {count:,} {count:nudo|nudos} con poca presión.</translation>
    </message>
    <message>
      <source>No single burst takes water from a customer.</source>
      <translation>Ninguna rotura por sí sola quita el agua a un abonado.</translation>
    </message>
    <message>
      <source>{element} names “{name}”, which is no scenario of the study. Its scenarios are: {found}.</source>
      <translation>{element} nombra «{name}», que no es un escenario del estudio. Sus escenarios son: {found}.</translation>
    </message>
    <message>
      <source>The scenario “{name}” cannot be made.</source>
      <translation>El escenario «{name}» no se puede crear.</translation>
    </message>
    <message>
      <source>There is no junction '{element}'. Correct the id.</source>
      <translation>No existe el nudo '{element}'. Corrija el ID.</translation>
    </message>
    <message>
      <source>There is no junction, tank or source '{element}'. Correct the id.</source>
      <translation>No existe el nudo, depósito o fuente '{element}'. Corrija el ID.</translation>
    </message>
    <message>
      <source>There is no pipe '{element}'. Correct the id.</source>
      <translation>No existe la tubería '{element}'. Corrija el ID.</translation>
    </message>
    <message>
      <source>There is no pipe, valve or pump '{element}'. Correct the id.</source>
      <translation>No existe la tubería, válvula o bomba '{element}'. Corrija el ID.</translation>
    </message>
    <message>
      <source>Pipe {element} is given two sizes. Keep one.</source>
      <translation>La tubería {element} tiene dos diámetros. Conserve uno.</translation>
    </message>
    <message>
      <source>The network has no coordinates there. Name junctions and pipes by their ids, and give each main its length.</source>
      <translation>La red no tiene coordenadas allí. Nombre los nudos y las tuberías por su ID, y dé a cada conducción su longitud.</translation>
    </message>
    <message>
      <source>The point {x:.8g}, {y:.8g} is far from the network. Give it in the coordinates of the pipes.</source>
      <translation>El punto {x:.8g}, {y:.8g} está lejos de la red. Indíquelo en las coordenadas de las tuberías.</translation>
    </message>
    <message>
      <source>No pipe is within {most:g} m of the point {x:.8g}, {y:.8g}. Move it on to the pipe.</source>
      <translation>No hay ninguna tubería a menos de {most:g} m del punto {x:.8g}, {y:.8g}. Muévalo sobre la tubería.</translation>
    </message>
    <message>
      <source>A main ends where it begins. Give it two ends.</source>
      <translation>Una conducción termina donde empieza. Dele dos extremos.</translation>
    </message>
    <message>
      <source>The pattern of junction {element} draws no water. Put the demand at another junction.</source>
      <translation>La curva del nudo {element} no consume agua. Ponga la demanda en otro nudo.</translation>
    </message>
    <message>
      <source>{element} holds no priced result. Name the folder that a design was written to.</source>
      <translation>{element} no contiene un resultado valorado. Indique la carpeta en la que se escribió un diseño.</translation>
    </message>
    <message>
      <source>The scenario “{name}” was not run.</source>
      <translation>El escenario «{name}» no se calculó.</translation>
    </message>
    <message>
      <source>The optimiser was not run.</source>
      <translation>No se ejecutó el optimizador.</translation>
    </message>
    <message>
      <source>The scenario “{name}” cuts off {count:,} {count:junction|junctions} with customers: {found}.</source>
      <translation>El escenario «{name}» deja sin agua {count:,} {count:nudo|nudos} con abonados: {found}.</translation>
    </message>
    <message>
      <source>In the scenario “{name}”, the tank at {node} stands too high: it fills to {share:.0%} at most. Lower it, or move it to lower ground.</source>
      <translation>En el escenario «{name}», el depósito de {node} está demasiado alto: se llena al {share:.0%} como mucho. Bájelo, o llévelo a un terreno más bajo.</translation>
    </message>
    <message>
      <source>In the scenario “{name}”, the tank at {node} hardly drains, so its water would go stale. Try a smaller one, another height or another place.</source>
      <translation>En el escenario «{name}», el depósito de {node} apenas se vacía, así que su agua se estancaría. Pruebe uno menor, otra altura u otro lugar.</translation>
    </message>
    <message>
      <source>The optimiser's answer was made for another network or under other settings ({found}), so it is not like for like. Run it again.</source>
      <translation>La respuesta del optimizador se hizo para otra red o con otros ajustes ({found}), así que no es comparable. Vuelva a calcularla.</translation>
    </message>
    <message>
      <source>Only the optimiser's tank had to hold its zone's full reserve. To check yours, ask of your scenario where a tank is needed.</source>
      <translation>Solo el depósito del optimizador tenía que guardar toda la reserva de su zona. Para comprobar el suyo, pregunte en su escenario dónde hace falta un depósito.</translation>
    </message>
    <message>
      <source>The scenario “{name}” misses {count:,} {count:limit|limits}. The worst:</source>
      <translation>El escenario «{name}» incumple {count:,} {count:límite|límites}. El peor:</translation>
    </message>
    <message>
      <source>In the scenario “{name}”:</source>
      <translation>En el escenario «{name}»:</translation>
    </message>
    <message>
      <source>Two scenarios have one name, so the later is called “{name}”.</source>
      <translation>Dos escenarios tienen el mismo nombre, así que el segundo se llama «{name}».</translation>
    </message>
    <message>
      <source>No terrain gives the ground at {element}, so it is taken as that of the nearest junction, {ground_m:.1f} m. Give its ground level to be sure.</source>
      <translation>Ningún terreno da la cota en {element}, así que se toma la del nudo más cercano, {ground_m:.1f} m. Indique su cota para asegurarse.</translation>
    </message>
    <message>
      <source>A main touched no node, so it goes on for {gap_m:,.0f} m to junction {element}.</source>
      <translation>Una conducción no tocaba ningún nudo, así que sigue {gap_m:,.0f} m hasta el nudo {element}.</translation>
    </message>
    <message>
      <source>New demand is drawn at junction {element}, {gap_m:,.0f} m away. Draw a main to it, to have that run and priced.</source>
      <translation>La demanda nueva se consume en el nudo {element}, a {gap_m:,.0f} m. Dibuje una conducción hasta ella, para que se simule y se valore.</translation>
    </message>
    <message>
      <source>The study has no scenario to compare. The network costs {tae:,.0f} {currency} a year.</source>
      <translation>El estudio no tiene escenarios que comparar. La red cuesta {tae:,.0f} {currency} al año.</translation>
    </message>
    <message>
      <source>Of the {count:,} scenarios, {passed:,} {passed:passes|pass} the proof.</source>
      <translation>De los {count:,} escenarios, {passed:,} {passed:supera|superan} la comprobación.</translation>
    </message>
    <message>
      <source>“{name}” takes {capital:,.0f} {currency} to build, and costs {extra:,.0f} more a year.</source>
      <translation>«{name}» requiere {capital:,.0f} {currency} de obra, y cuesta {extra:,.0f} más al año.</translation>
    </message>
    <message>
      <source>“{name}” takes {capital:,.0f} {currency} to build, and costs {extra:,.0f} less a year.</source>
      <translation>«{name}» requiere {capital:,.0f} {currency} de obra, y cuesta {extra:,.0f} menos al año.</translation>
    </message>
    <message>
      <source>“{name}” builds nothing, and costs {extra:,.0f} {currency} more a year.</source>
      <translation>«{name}» no construye nada, y cuesta {extra:,.0f} {currency} más al año.</translation>
    </message>
    <message>
      <source>“{name}” builds nothing, and costs {extra:,.0f} {currency} less a year.</source>
      <translation>«{name}» no construye nada, y cuesta {extra:,.0f} {currency} menos al año.</translation>
    </message>
    <message>
      <source>The lowest pressure goes from {before:.1f} m to {value:.1f} m.</source>
      <translation>La presión mínima pasa de {before:.1f} m a {value:.1f} m.</translation>
    </message>
    <message>
      <source>It misses {count:,} {count:limit that is|limits that are} met today.</source>
      <translation>Incumple {count:,} {count:límite que hoy se cumple|límites que hoy se cumplen}.</translation>
    </message>
    <message>
      <source>It misses {count:,} {count:limit|limits} by more than the network does today.</source>
      <translation>Incumple {count:,} {count:límite|límites} por más que la red actual.</translation>
    </message>
    <message>
      <source>It still misses {count:,} {count:limit|limits} that the network came with, by no more than before.</source>
      <translation>Sigue incumpliendo {count:,} {count:límite|límites} que la red ya incumplía, sin {count:empeorarlo|empeorarlos}.</translation>
    </message>
    <message>
      <source>It meets every limit.</source>
      <translation>Cumple todos los límites.</translation>
    </message>
    <message>
      <source>“{name}” could not be run.</source>
      <translation>«{name}» no se pudo calcular.</translation>
    </message>
    <message>
      <source>This is with the scenario “{name}”.</source>
      <translation>Esto es con el escenario «{name}».</translation>
    </message>
    <message>
      <source>This is with the scenario “{name}”, taken as built. Its own {capital:,.0f} {currency}, or {tae:,.0f} a year, come on top of every cost here.</source>
      <translation>Esto es con el escenario «{name}», tomado como construido. Sus {capital:,.0f} {currency}, o {tae:,.0f} al año, se suman a todos estos costos.</translation>
    </message>
    <message>
      <source>{element} and {other} both decide on {found}. Keep each in one of them.</source>
      <translation>{element} y {other} deciden ambas sobre {found}. Deje cada elemento en una sola.</translation>
    </message>
    <message>
      <source>{element} decides on {found}, which pipes.fixed keeps as they are. Take them out of one or the other.</source>
      <translation>{element} decide sobre {found}, que pipes.fixed deja como están. Quítelas de uno u otro.</translation>
    </message>
    <message>
      <source>{element}: the land allows a tank at none of its junctions. Name others, or change land.allowed or land.excluded.</source>
      <translation>{element}: el terreno no permite un depósito en ninguno de sus nudos. Nombre otros, o cambie land.allowed o land.excluded.</translation>
    </message>
    <message>
      <source>{element} names nothing. Give it some ids, or leave that key out.</source>
      <translation>{element} no nombra nada. Dele algunos id, o quite esa clave.</translation>
    </message>
    <message>
      <source>{element} lays its pipes new, so they cannot also be lined, replaced or paralleled. Keep 'lay' alone, or take it out.</source>
      <translation>{element} tiende sus tuberías nuevas, así que no pueden además revestirse, sustituirse ni duplicarse. Deje solo 'lay', o quítelo.</translation>
    </message>
    <message>
      <source>These pipes have no real size: {found}. Put them in a decision of design.pipes with the option 'lay', or give them their diameters.</source>
      <translation>Estas tuberías no tienen tamaño real: {found}. Póngalas en una decisión de design.pipes con la opción 'lay', o deles su diámetro.</translation>
    </message>
    <message>
      <source>{element} has no price for cleaning and lining {found}. Give one price for all, or one for each of their diameters.</source>
      <translation>{element} no tiene precio para limpiar y revestir {found}. Dé un precio para todas, o uno por cada diámetro.</translation>
    </message>
    <message>
      <source>{element} has {count} {count:volume|volumes} and {other} {other:price|prices}. Give one price for each volume.</source>
      <translation>{element} tiene {count} {count:volumen|volúmenes} y {other} {other:precio|precios}. Dé un precio por cada volumen.</translation>
    </message>
    <message>
      <source>{element}: tank {found} has a volume curve, and cannot be made wider. Take it out of the decision.</source>
      <translation>{element}: el depósito {found} tiene curva de volumen y no puede ensancharse. Quítelo de la decisión.</translation>
    </message>
    <message>
      <source>{element}: no level of the floor lies between the ground and the tallest tower at any of its junctions. Correct them, or raise tank.max_tower_m.</source>
      <translation>{element}: ninguna cota de solera queda entre el terreno y la torre más alta en ninguno de sus nudos. Corríjalas, o aumente tank.max_tower_m.</translation>
    </message>
    <message>
      <source>{element} adds pumps beside {found}, whose controls are to stay as they are. Change design.operation or schedule.pumps, or take that decision out.</source>
      <translation>{element} añade bombas junto a {found}, cuyos controles deben quedar como están. Cambie design.operation o schedule.pumps, o quite esa decisión.</translation>
    </message>
    <message>
      <source>{element} is not a design that this study allows, at '{name}'. Copy it whole from the field design of the alternatives, and keep that run's decisions.</source>
      <translation>{element} no es un diseño que este estudio permita, en '{name}'. Cópielo entero del campo design de las alternativas, y mantenga las decisiones de esa ejecución.</translation>
    </message>
    <message>
      <source>EPANET could run none of the designs that were tried. Check the network with the simulate command.</source>
      <translation>EPANET no pudo simular ninguno de los diseños probados. Revise la red con el comando simulate.</translation>
    </message>
    <message>
      <source>The study lists no decisions, so these were tried: other sizes for {count:,} {count:pipe|pipes}, a tank at {sites} {sites:junction|junctions}, {tanks} larger {tanks:tank|tanks} and {pumps} more {pumps:pump|pumps}. List your own to narrow the search.</source>
      <translation>El estudio no enumera decisiones, así que se probaron: otros tamaños para {count:,} {count:tubería|tuberías}, un depósito en {sites} {sites:nudo|nudos}, {tanks} {tanks:depósito mayor|depósitos mayores} y {pumps} {pumps:bomba|bombas} más. Indique las suyas para acotar la búsqueda.</translation>
    </message>
    <message>
      <source>The search tried {count:,} designs. A longer one may get nearer: raise search.seconds, or allow more decisions.</source>
      <translation>La búsqueda probó {count:,} diseños. Una más larga puede acercarse más: aumente search.seconds, o permita más decisiones.</translation>
    </message>
    <message>
      <source>The present controls stay. The plan adds {count} {count:rule|rules}, which {count:starts or stops|start or stop} a pump sooner.</source>
      <translation>Los controles actuales se mantienen. El plan añade {count} {count:regla|reglas}, que {count:arranca o para|arrancan o paran} antes una bomba.</translation>
    </message>
    <message>
      <source>Another design costs {extra:,.0f} {currency} a year less, but leaves {count:,} more of the limits that the network misses now.</source>
      <translation>Otro diseño cuesta {extra:,.0f} {currency} menos al año, pero deja sin corregir {count:,} más de los límites que la red incumple ahora.</translation>
    </message>
    <message>
      <source>{element}: the land allows no tank at {found}, so none is tried there.</source>
      <translation>{element}: el terreno no permite un depósito en {found}, así que allí no se prueba ninguno.</translation>
    </message>
    <message>
      <source>The land allows a tank at no junction, so none is tried.</source>
      <translation>El terreno no permite un depósito en ningún nudo, así que no se prueba ninguno.</translation>
    </message>
    <message>
      <source>EPANET cannot run the network as it is, so the figures before are with every pump running.</source>
      <translation>EPANET no puede simular la red tal como está, así que las cifras de antes son con todas las bombas en marcha.</translation>
    </message>
    <message>
      <source>A pipe that replaces or parallels an old one is taken to be as rough as that. Set pipes.roughness to count what new pipe gains.</source>
      <translation>Una tubería que sustituye o duplica a una vieja se toma tan rugosa como ella. Fije pipes.roughness para contar lo que gana una nueva.</translation>
    </message>
    <message>
      <source>Spend {price:,.0f} {currency} on {count:,} {count:pipe|pipes}, {tanks} {tanks:tank|tanks} and {pumps} {pumps:pump|pumps}. The network then costs {tae:,.0f} {currency} a year.</source>
      <translation>Invierta {price:,.0f} {currency} en {count:,} {count:tubería|tuberías}, {tanks} {tanks:depósito|depósitos} y {pumps} {pumps:bomba|bombas}. La red cuesta entonces {tae:,.0f} {currency} al año.</translation>
    </message>
    <message>
      <source>Build nothing, and work the pumps differently. The network then costs {tae:,.0f} {currency} a year.</source>
      <translation>No construya nada, y opere las bombas de otro modo. La red cuesta entonces {tae:,.0f} {currency} al año.</translation>
    </message>
    <message>
      <source>No design meets every limit. In the nearest, junction {element} falls to {value:.2f} m of pressure on the ordinary day, against {limit:g} m.</source>
      <translation>Ningún diseño cumple todos los límites. En el más cercano, el nudo {element} baja a {value:.2f} m de presión en el día normal, frente a {limit:g} m.</translation>
    </message>
    <message>
      <source>No design meets every limit. In the nearest, junction {element} falls to {value:.2f} m of pressure under the loading {name}, against {limit:g} m.</source>
      <translation>Ningún diseño cumple todos los límites. En el más cercano, el nudo {element} baja a {value:.2f} m de presión en el escenario {name}, frente a {limit:g} m.</translation>
    </message>
    <message>
      <source>tank.zones names '{element}', which is not a junction of a zone with customers. The storage command gives one for each zone.</source>
      <translation>tank.zones nombra '{element}', que no es un nudo de una zona con abonados. El comando storage da uno para cada zona.</translation>
    </message>
    <message>
      <source>EPANET could not finish the forecast week, so the tanks may fall lower than is shown. Check the network.</source>
      <translation>EPANET no pudo terminar la semana prevista, así que los depósitos pueden bajar más de lo que se muestra. Revise la red.</translation>
    </message>
    <message>
      <source>No tank is needed for storage: no zone lacks its reserve.</source>
      <translation>No hace falta ningún depósito por reserva: a ninguna zona le falta la suya.</translation>
    </message>
    <message>
      <source>No tank is needed for storage, so long as the sources that feed customers by gravity do not fail.</source>
      <translation>No hace falta ningún depósito por reserva, mientras no fallen las fuentes que abastecen por gravedad.</translation>
    </message>
    <message>
      <source>Zone {zone} needs {shortfall_m3:,.0f} m³ more storage. Its water would last {held_h:.1f} h, and should last {needed_h:.1f} h.</source>
      <translation>La zona {zone} necesita {shortfall_m3:,.0f} m³ más de reserva. Su agua duraría {held_h:.1f} h, y debe durar {needed_h:.1f} h.</translation>
    </message>
    <message>
      <source>{count} zones need more storage, {total_m3:,.0f} m³ in all. Zone {zone} lacks most, {shortfall_m3:,.0f} m³: its water would last {held_h:.1f} h, and should last {needed_h:.1f} h.</source>
      <translation>{count} zonas necesitan más reserva, {total_m3:,.0f} m³ en total. A la zona {zone} es a la que más le falta, {shortfall_m3:,.0f} m³: su agua duraría {held_h:.1f} h, y debe durar {needed_h:.1f} h.</translation>
    </message>
    <message>
      <source>No point of {element} is within {reach:g} m of a pipe. Check that it is the right layer, and that both have the right coordinate system.</source>
      <translation>Ningún punto de {element} está a menos de {reach:g} m de una tubería. Compruebe que es la capa correcta y que ambas tienen el sistema de coordenadas correcto.</translation>
    </message>
    <message>
      <source>{count:,} {count:place gives|places give} less than the {limit:g} L/s of fire.flow_lps. The weakest is at junction {element}.</source>
      <translation>{count:,} {count:lugar da|lugares dan} menos que los {limit:g} L/s de fire.flow_lps. El más débil está en el nudo {element}.</translation>
    </message>
    <message>
      <source>{count:,} {count:customer has|customers have} less than {limit:g} m with no fire: {found}. There is no fire flow there, and a fire elsewhere may lower that pressure further.</source>
      <translation>{count:,} {count:abonado tiene|abonados tienen} menos de {limit:g} m sin incendio: {found}. Allí no hay caudal de incendio, y un incendio en otro lugar puede bajar más esa presión.</translation>
    </message>
    <message>
      <source>Junction {element} has only {value:.2f} m with no fire, and so holds down the flow at {count:,} other {count:place|places}. Check its elevation.</source>
      <translation>El nudo {element} solo tiene {value:.2f} m sin incendio, y por eso limita el caudal en {count:,} {count:lugar más|lugares más}. Compruebe su cota.</translation>
    </message>
    <message>
      <source>{count:,} {count:hydrant is|hydrants are} over {reach:g} m from any pipe, and left out: {found}.</source>
      <translation>{count:,} {count:hidrante está|hidrantes están} a más de {reach:g} m de toda tubería, y se {count:omite|omiten}: {found}.</translation>
    </message>
    <message>
      <source>{found:Pump|Pumps} {found} {found:is|are} taken to go to full speed in a fire.</source>
      <translation>Se supone que {found:la bomba|las bombas} {found} {found:pasa|pasan} a plena velocidad en un incendio.</translation>
    </message>
    <message>
      <source>Taken as the peak demand of {demand_lps:,.1f} L/s begins, at {time} on day {day} of the model. Tanks stand as they then do, and idle pumps start only if pressure controls them.</source>
      <translation>Tomado al empezar la demanda punta de {demand_lps:,.1f} L/s, a las {time} del día {day} del modelo. Los depósitos están como entonces, y las bombas paradas solo arrancan si las controla la presión.</translation>
    </message>
    <message>
      <source>With {limit:g} m kept everywhere, the median fire flow is {median_lps:,.1f} L/s. The least is {least_lps:,.1f} L/s, at {name}.</source>
      <translation>Manteniendo {limit:g} m en todas partes, la mediana del caudal de incendio es {median_lps:,.1f} L/s. El menor es {least_lps:,.1f} L/s, en {name}.</translation>
    </message>
    <message>
      <source>{count:,} of {total:,} {total:junction|junctions} {count:gives|give} less than {limit:g} L/s.</source>
      <translation>{count:,} de {total:,} {total:nudo|nudos} {count:da|dan} menos de {limit:g} L/s.</translation>
    </message>
    <message>
      <source>{count:,} of {total:,} {total:hydrant|hydrants} {count:gives|give} less than {limit:g} L/s.</source>
      <translation>{count:,} de {total:,} {total:hidrante|hidrantes} {count:da|dan} menos de {limit:g} L/s.</translation>
    </message>
    <message>
      <source>The network has no pump. For a new station, name its pipe in station.pipe, or the junction that it feeds in station.node.</source>
      <translation>La red no tiene bombas. Para una estación nueva, nombre su tubería en station.pipe, o el nudo que alimenta en station.node.</translation>
    </message>
    <message>
      <source>{element} and {other} both say where the station is. Keep one of them.</source>
      <translation>{element} y {other} dicen ambos dónde está la estación. Deje solo uno.</translation>
    </message>
    <message>
      <source>A station on a new source needs both station.node and station.source_head_m. Give both, or neither.</source>
      <translation>Una estación sobre una fuente nueva necesita station.node y station.source_head_m. Dé ambos, o ninguno.</translation>
    </message>
    <message>
      <source>Water flows both ways in pipe {element}, and a station would let it pass one way only. Name another in station.pipe.</source>
      <translation>El agua circula en ambos sentidos por la tubería {element}, y una estación solo la dejaría pasar en uno. Nombre otra en station.pipe.</translation>
    </message>
    <message>
      <source>station.min_pumps is more than station.max_pumps. Correct one of them.</source>
      <translation>station.min_pumps es mayor que station.max_pumps. Corrija uno de ellos.</translation>
    </message>
    <message>
      <source>No pump in {element} will do, even {count} side by side. The station must deliver {flow_lps:,.1f} L/s at a head of {head_m:,.1f} m. Add pumps that can.</source>
      <translation>Ninguna bomba de {element} sirve, ni siquiera {count} en paralelo. La estación debe dar {flow_lps:,.1f} L/s a una altura de {head_m:,.1f} m. Añada bombas que puedan.</translation>
    </message>
    <message>
      <source>The size of tank {element} cannot be chosen: the station does not fill it, or it has a volume curve. Name another in station.tank, or none.</source>
      <translation>No se puede elegir el tamaño del depósito {element}: la estación no lo llena, o tiene curva de volumen. Nombre otro en station.tank, o ninguno.</translation>
    </message>
    <message>
      <source>{element} is not a design that this study could have found. Copy it whole from the field design of the alternatives, and keep that run's settings.</source>
      <translation>{element} no es un diseño que este estudio pudiera haber hallado. Cópielo entero del campo design de las alternativas, y conserve los ajustes de aquel cálculo.</translation>
    </message>
    <message>
      <source>EPANET could run none of the stations that were tried. Check the network with the simulate command.</source>
      <translation>EPANET no pudo simular ninguna de las estaciones probadas. Revise la red con la orden simulate.</translation>
    </message>
    <message>
      <source>The station {element} is designed, as it uses the most energy. For another, name one of its pumps in station.pump: {found}.</source>
      <translation>Se diseña la estación {element}, pues es la que más energía consume. Para otra, nombre una de sus bombas en station.pump: {found}.</translation>
    </message>
    <message>
      <source>The standby has no controls. When a duty pump fails, it must be given that pump's.</source>
      <translation>La bomba de reserva no tiene controles. Cuando falle una bomba de servicio, hay que darle los de esa bomba.</translation>
    </message>
    <message>
      <source>Pipe {element} leads round the station. It needs a non-return valve in place of its controls, which is not priced.</source>
      <translation>La tubería {element} rodea la estación. Necesita una válvula de retención en lugar de sus controles, que no está en el precio.</translation>
    </message>
    <message>
      <source>The pumps are indicative: their sizes, curves and efficiencies were made to suit this network. Give a maker's in {element} before you buy.</source>
      <translation>Las bombas son indicativas: sus tamaños, curvas y rendimientos se hicieron a medida de esta red. Dé las de un fabricante en {element} antes de comprar.</translation>
    </message>
    <message>
      <source>A new pump runs at only {value:.0f} % of its duty flow, which wears it and may cost more energy than is shown. Allow smaller pumps, more of them or drives, or raise search.seconds.</source>
      <translation>Una bomba nueva trabaja a solo el {value:.0f} % de su caudal nominal, lo que la desgasta y puede costar más energía que la indicada. Permita bombas menores, más bombas o variadores, o aumente search.seconds.</translation>
    </message>
    <message>
      <source>The present pumps run at as little as {value:.0f} % of their duty flow, but are priced at a flat efficiency. With a usual curve their energy would cost about {extra:,.0f} {currency} a year more. Give the model their efficiency curves, or set energy.best_efficiency.</source>
      <translation>Las bombas actuales llegan a trabajar al {value:.0f} % de su caudal nominal, pero se valoran con un rendimiento constante. Con una curva habitual, su energía costaría unos {extra:,.0f} {currency} más al año. Dé al modelo sus curvas de rendimiento, o fije energy.best_efficiency.</translation>
    </message>
    <message>
      <source>The search made {count:,} runs. A longer one may get nearer: raise search.seconds, allow drives, let a tank grow with station.tank, or widen station.tank_end_m.</source>
      <translation>La búsqueda hizo {count:,} simulaciones. Una más larga puede acercarse más: aumente search.seconds, permita variadores, deje crecer un depósito con station.tank o amplíe station.tank_end_m.</translation>
    </message>
    <message>
      <source>The present station meets every limit too, and keeping it costs {extra:,.0f} {currency} a year less.</source>
      <translation>La estación actual también cumple todos los límites, y conservarla cuesta {extra:,.0f} {currency} menos al año.</translation>
    </message>
    <message>
      <source>The pressure swings by only {value:.2f} m as the network is, which is within the limit already.</source>
      <translation>Tal como está la red, la presión oscila solo {value:.2f} m, lo que ya cumple el límite.</translation>
    </message>
    <message>
      <source>Buy {count} {count:pump|pumps} for {price:,.0f} {currency}. Pressure then swings by {value:.2f} m, against {before:.2f} m now, and the network costs {tae:,.0f} {currency} a year.</source>
      <translation>Compre {count} {count:bomba|bombas} por {price:,.0f} {currency}. La presión oscila entonces {value:.2f} m, frente a {before:.2f} m ahora, y la red cuesta {tae:,.0f} {currency} al año.</translation>
    </message>
    <message>
      <source>Keep the present station: the network then costs {tae:,.0f} {currency} a year, and with the cheapest new one {extra:,.0f} more.</source>
      <translation>Conserve la estación actual: la red cuesta entonces {tae:,.0f} {currency} al año, y con la nueva más barata {extra:,.0f} más.</translation>
    </message>
    <message>
      <source>Keep the present station: no new one was found that serves as well. The network costs {tae:,.0f} {currency} a year.</source>
      <translation>Conserve la estación actual: no se halló ninguna nueva que sirva igual. La red cuesta {tae:,.0f} {currency} al año.</translation>
    </message>
    <message>
      <source>The new pumps start and stop as the old ones did: {found}.</source>
      <translation>Las bombas nuevas arrancan y paran como lo hacían las antiguas: {found}.</translation>
    </message>
    <message>
      <source>To retire them, name one in station.pump.</source>
      <translation>Para retirarlas, nombre una en station.pump.</translation>
    </message>
    <message>
      <source>No station was found that holds the swing to {limit:g} m. The least is {value:.2f} m, set by junction {element}, and that design is given.</source>
      <translation>No se halló una estación que limite la oscilación a {limit:g} m. La menor es {value:.2f} m, fijada por el nudo {element}, y se da ese diseño.</translation>
    </message>
    <message>
      <source>The network has no pump, so there is nothing to schedule and no energy to save. If it has a station, add it to the pump layer.</source>
      <translation>La red no tiene bombas, así que no hay nada que programar ni energía que ahorrar. Si tiene una estación, añádala a la capa de bombas.</translation>
    </message>
    <message>
      <source>schedule.pumps is empty. Name some pumps, or leave it out to schedule them all.</source>
      <translation>schedule.pumps está vacío. Nombre algunas bombas, u omítalo para programarlas todas.</translation>
    </message>
    <message>
      <source>Pipe {element} has a check valve, which no control can open or shut. Take it out of schedule.links.</source>
      <translation>La tubería {element} tiene una válvula de retención, que ningún control puede abrir ni cerrar. Quítela de schedule.links.</translation>
    </message>
    <message>
      <source>The model runs for {value:g} h, which is not a whole number of days. Costs a day are scaled from those hours, and the schedule does not repeat by the clock. Set its duration to whole days.</source>
      <translation>El modelo dura {value:g} h, que no son días enteros. Los costes diarios se escalan a partir de esas horas, y el horario no se repite según el reloj. Ponga su duración en días enteros.</translation>
    </message>
    <message>
      <source>A schedule that costs {cost:,.2f} {currency} a day was found, but it misses a limit that could not be mended.</source>
      <translation>Se halló un programa que cuesta {cost:,.2f} {currency} al día, pero incumple un límite que no se pudo corregir.</translation>
    </message>
    <message>
      <source>The schedule is held to its limits at the model's own steps only (schedule.minute_check). It may miss them at shorter steps, and in the real network.</source>
      <translation>El programa solo se somete a sus límites con los pasos del propio modelo (schedule.minute_check). Puede incumplirlos con pasos más cortos, y en la red real.</translation>
    </message>
    <message>
      <source>A pump starts {count} times in a day. If that is too many, set schedule.max_starts.</source>
      <translation>Una bomba arranca {count} veces en un día. Si son demasiadas, fije schedule.max_starts.</translation>
    </message>
    <message>
      <source>The network has no tank, so water must be pumped when it is used. All that can be gained is from running fewer pumps, or slower ones.</source>
      <translation>La red no tiene depósito, así que el agua debe bombearse cuando se usa. Solo se puede ganar con menos bombas, o más lentas.</translation>
    </message>
    <message>
      <source>Energy costs the same at every hour, so all that can be gained is from pumping more efficiently. If your tariff has cheap hours, give it in energy.price_per_kwh.</source>
      <translation>La energía cuesta lo mismo a todas horas, así que solo se puede ganar bombeando con más eficiencia. Si su tarifa tiene horas baratas, indíquela en energy.price_per_kwh.</translation>
    </message>
    <message>
      <source>Energy costs nothing, so no money can be saved. The schedule uses as little energy as it can instead.</source>
      <translation>La energía no cuesta nada, así que no se puede ahorrar dinero. El horario usa en cambio la menor energía posible.</translation>
    </message>
    <message>
      <source>Pump {element} cannot deliver against the head that it faces at any hour, and is left off. Check its curve, and the level of the tank that it feeds. The other pumps are still scheduled.</source>
      <translation>La bomba {element} no puede vencer la altura que tiene enfrente a ninguna hora, y se deja parada. Revise su curva y el nivel del depósito que alimenta. Las demás bombas sí se programan.</translation>
    </message>
    <message>
      <source>Tank {element} cannot be refilled: with its pumps running all the time, its zone still ends {volume_m3:,.0f} m³ short. The demand is more than they can deliver. Add a pump, or check the demand.</source>
      <translation>El depósito {element} no puede rellenarse: con sus bombas siempre en marcha, a su zona aún le faltan {volume_m3:,.0f} m³ al final. La demanda supera lo que pueden dar. Añada una bomba o revise la demanda.</translation>
    </message>
    <message>
      <source>Tank {element} runs empty at {time} h.</source>
      <translation>El depósito {element} se vacía a las {time} h.</translation>
    </message>
    <message>
      <source>No pump can bring tank {element} back to its starting level, so it is only kept from ending lower than it does now. Check that level.</source>
      <translation>Ninguna bomba puede devolver el depósito {element} a su nivel inicial, así que solo se evita que termine más bajo que ahora. Revise ese nivel.</translation>
    </message>
    <message>
      <source>The search made {count:,} runs. A longer one may yet meet the limits: raise search.seconds, or allow more starts.</source>
      <translation>La búsqueda hizo {count:,} simulaciones. Una más larga aún podría cumplir los límites: aumente search.seconds o permita más arranques.</translation>
    </message>
    <message>
      <source>The present controls have the lower bill only because they leave the tanks lower. With that water they cost {cost:,.2f} {currency} a day. To have the timetable, set schedule.form to timetable.</source>
      <translation>Los controles actuales tienen la factura más baja solo porque dejan los depósitos más bajos. Con esa agua cuestan {cost:,.2f} {currency} al día. Para tener el horario, fije schedule.form en timetable.</translation>
    </message>
    <message>
      <source>The timetable has the lower bill in the model's own run, but saves nothing once a week and the water in the tanks are counted. It then costs {cost:,.2f} {currency} a day, against {before:,.2f}.</source>
      <translation>El horario tiene la menor factura en la simulación propia del modelo, pero no ahorra nada si se cuentan una semana y el agua de los depósitos. Cuesta entonces {cost:,.2f} {currency} al día, frente a {before:,.2f}.</translation>
    </message>
    <message>
      <source>There was no time to seek a timetable for a network of this size. One may save more, and needs search.seconds of {seconds:,} or more.</source>
      <translation>No hubo tiempo de buscar un horario para una red de este tamaño. Uno podría ahorrar más, y necesita un search.seconds de {seconds:,} o más.</translation>
    </message>
    <message>
      <source>The pressure at {count:,} {count:junction|junctions} without demand holds the schedule back: {found}. If {count:it is an inlet|they are inlets} above a tank, or {count:has a stand-in elevation|have stand-in elevations}, set schedule.free_dry_junctions to lift that limit.</source>
      <translation>La presión en {count:,} {count:nudo|nudos} sin demanda frena el horario: {found}. Si {count:es una entrada|son entradas} sobre un depósito o {count:tiene una cota ficticia|tienen cotas ficticias}, active schedule.free_dry_junctions para quitar ese límite.</translation>
    </message>
    <message>
      <source>The present controls also leave {volume_m3:,.0f} m³ more in the tanks than they found, which cost about {extra:,.2f} {currency} a day to pump. That part of the saving does not repeat.</source>
      <translation>Los controles actuales dejan además en los depósitos {volume_m3:,.0f} m³ más de lo que había, que cuestan unos {extra:,.2f} {currency} al día de bombeo. Esa parte del ahorro no se repite.</translation>
    </message>
    <message>
      <source>Link {element} keeps controls that act on the same conditions as those of pump {name} did. If the two must switch together, name it in schedule.links.</source>
      <translation>La línea {element} conserva controles que actúan con las mismas condiciones que tenían los de la bomba {name}. Si deben maniobrar juntas, nómbrela en schedule.links.</translation>
    </message>
    <message>
      <source>Nothing was found in the form that {element} asks for that meets every limit and saves, so the other form is given. A longer search may find it.</source>
      <translation>No se halló nada en la forma que pide {element} que cumpla todos los límites y ahorre, así que se da la otra forma. Una búsqueda más larga podría hallarlo.</translation>
    </message>
    <message>
      <source>No schedule was found that makes the design cheaper within its limits, so it keeps its own controls.</source>
      <translation>No se halló un horario que abarate el diseño dentro de sus límites, así que conserva sus propios controles.</translation>
    </message>
    <message>
      <source>The times of missed limits count from the start of the run, which is at {time} by the clock.</source>
      <translation>Las horas de los límites incumplidos se cuentan desde el inicio de la simulación, que es a las {time} del reloj.</translation>
    </message>
    <message>
      <source>The design's pumps are scheduled. That takes {extra:,.0f} {currency} a year off, which its cost includes.</source>
      <translation>Las bombas del diseño están programadas. Eso resta {extra:,.0f} {currency} al año, ya incluidos en su coste.</translation>
    </message>
    <message>
      <source>Over a week, energy costs {cost:,.2f} {currency} a day, against {before:,.2f} under the present controls.</source>
      <translation>En una semana, la energía cuesta {cost:,.2f} {currency} al día, frente a {before:,.2f} con los controles actuales.</translation>
    </message>
    <message>
      <source>The present controls leave the tanks {volume_m3:,.0f} m³ short. With that water priced, they cost {cost:,.2f} {currency} a day.</source>
      <translation>Los controles actuales dejan los depósitos con {volume_m3:,.0f} m³ de menos. Con esa agua valorada, cuestan {cost:,.2f} {currency} al día.</translation>
    </message>
    <message>
      <source>The model runs for {value:g} h. It is run to the end of that day, so that its schedule keeps to the clock.</source>
      <translation>El modelo dura {value:g} h. Se simula hasta el final de ese día, para que su programa siga el reloj.</translation>
    </message>
    <message>
      <source>The model's days differ, and EPANET has no clock for a week. So the timetable is written for {count} days. In a longer run, its overrides alone then work the pumps.</source>
      <translation>Los días del modelo difieren, y EPANET no tiene reloj semanal. Por eso el horario se escribe para {count} días. En una simulación más larga, solo sus consignas de seguridad manejan después las bombas.</translation>
    </message>
    <message>
      <source>The energy report of EPANET 2.2 leaves out the step before a rule stops a pump, and so shows less than these triggers cost. That of 2.3 is right.</source>
      <translation>El informe de energía de EPANET 2.2 omite el paso anterior a que una regla pare una bomba, y por eso muestra menos de lo que cuestan estas consignas. El de 2.3 es correcto.</translation>
    </message>
    <message>
      <source>Energy a day includes the charge on peak power. The energy report of EPANET 2.2 applies that rate twice, and so shows another total.</source>
      <translation>La energía diaria incluye el cargo por potencia punta. El informe de energía de EPANET 2.2 aplica esa tarifa dos veces, y por eso da otro total.</translation>
    </message>
    <message>
      <source>The present controls stay. The triggers are {count} {count:rule|rules} on top of them, which {count:starts or stops|start or stop} a pump sooner. The table has the levels that then hold.</source>
      <translation>Los controles actuales se mantienen. Las consignas son {count} {count:regla añadida|reglas añadidas} a ellos, que {count:arranca o para|arrancan o paran} antes una bomba. La tabla tiene los niveles que rigen entonces.</translation>
    </message>
    <message>
      <source>There was no time to follow the age and chlorine of every form. Raise search.seconds to have them.</source>
      <translation>No hubo tiempo de seguir la edad y el cloro de todas las formas. Aumente search.seconds para tenerlos.</translation>
    </message>
    <message>
      <source>There are no level triggers, as no pump that fills a tank both starts and stops.</source>
      <translation>No hay consignas de nivel, porque ninguna bomba que llena un depósito arranca y para.</translation>
    </message>
    <message>
      <source>No dearer timetable was found with younger water.</source>
      <translation>No se halló un horario más caro con agua más joven.</translation>
    </message>
    <message>
      <source>Build nothing, and schedule the pumps. The network then costs {tae:,.0f} {currency} a year.</source>
      <translation>No construya nada y programe las bombas. La red cuesta entonces {tae:,.0f} {currency} al año.</translation>
    </message>
    <message>
      <source>Run the pumps to the timetable. Energy then costs {cost:,.2f} {currency} a day, against {before:,.2f} under the present controls.</source>
      <translation>Opere las bombas según el horario. La energía cuesta entonces {cost:,.2f} {currency} al día, frente a {before:,.2f} con los controles actuales.</translation>
    </message>
    <message>
      <source>Run the pumps on the new level triggers. Energy then costs {cost:,.2f} {currency} a day, against {before:,.2f} under the present controls.</source>
      <translation>Opere las bombas con las nuevas consignas de nivel. La energía cuesta entonces {cost:,.2f} {currency} al día, frente a {before:,.2f} con los controles actuales.</translation>
    </message>
    <message>
      <source>Keep the present controls. Energy costs {cost:,.2f} {currency} a day, and no cheaper schedule was found that meets the limits.</source>
      <translation>Conserve los controles actuales. La energía cuesta {cost:,.2f} {currency} al día, y no se halló un programa más barato que cumpla los límites.</translation>
    </message>
    <message>
      <source>No schedule was found that meets every limit. The nearest form is given: {what}. It misses {count:,} {count:limit|limits}.</source>
      <translation>No se halló un horario que cumpla todos los límites. Se da la forma más próxima: {what}. Incumple {count:,} {count:límite|límites}.</translation>
    </message>
    <message>
      <source>tank.sites names '{element}', which is not a junction, nor a site that was tried. Correct the id.</source>
      <translation>tank.sites nombra '{element}', que no es un nudo ni una ubicación probada. Corrija el ID.</translation>
    </message>
    <message>
      <source>No tank can be built at any site that was tried. Try other sites, or switch off {element}.</source>
      <translation>No se puede construir un depósito en ninguna de las ubicaciones probadas. Pruebe otras o desactive {element}.</translation>
    </message>
    <message>
      <source>No site for a tank was found in the time. Raise search.seconds, or switch off {element}.</source>
      <translation>No se halló a tiempo ningún sitio para un depósito. Aumente search.seconds, o desactive {element}.</translation>
    </message>
    <message>
      <source>The layer of {element} must hold polygons only, and it has: {found}. Choose another layer, or buffer its lines and points.</source>
      <translation>La capa de {element} debe contener solo polígonos, y tiene: {found}. Elija otra capa, o cree un búfer de sus líneas y puntos.</translation>
    </message>
    <message>
      <source>The layer of {element} must hold points only, and it has: {found}. Choose a layer of points, or a table with the columns x and y, or lon and lat.</source>
      <translation>La capa de {element} debe contener solo puntos, y tiene: {found}. Elija una capa de puntos, o una tabla con las columnas x e y, o lon y lat.</translation>
    </message>
    <message>
      <source>The network has no coordinates, so {element} cannot be laid over it. Give the junctions coordinates, or remove the setting.</source>
      <translation>La red no tiene coordenadas, así que no se le puede superponer {element}. Dé coordenadas a los nudos, o quite el ajuste.</translation>
    </message>
    <message>
      <source>{element} needs a terrain model to read slopes from. Choose one (land.dem), or remove the limit.</source>
      <translation>{element} necesita un modelo del terreno del que leer las pendientes. Elija uno (land.dem), o quite el límite.</translation>
    </message>
    <message>
      <source>The setting {element} is '{value}', which is not a field of the parcels. Name one of: {found}.</source>
      <translation>El ajuste {element} es '{value}', que no es un campo de las parcelas. Indique uno de: {found}.</translation>
    </message>
    <message>
      <source>It is not clear which field of {element} holds the price. Name one of these in land.price_field: {found}.</source>
      <translation>No está claro qué campo de {element} contiene el precio. Indique uno de estos en land.price_field: {found}.</translation>
    </message>
    <message>
      <source>The raster of land prices {element} is a picture, with colours in place of prices. Choose a raster of one band.</source>
      <translation>El ráster de precios del suelo {element} es una imagen, con colores en vez de precios. Elija un ráster de una banda.</translation>
    </message>
    <message>
      <source>{count:,} {count:feature|features} of {element} {count:has|have} no place that can be read: {found}. Give {count:it|each} its coordinates, or remove it.</source>
      <translation>{count:,} {count:objeto|objetos} de {element} no {count:tiene|tienen} una posición legible: {found}. {count:Dele|Dé a cada uno} sus coordenadas, o quítelo.</translation>
    </message>
    <message>
      <source>The points of {element} do not fit the network's coordinate system. Assign the layer its own.</source>
      <translation>Los puntos de {element} no encajan en el sistema de coordenadas de la red. Asigne a la capa el suyo.</translation>
    </message>
    <message>
      <source>Layer {layer}, feature {element} has no ground level. Give it one in a field named elevation, or choose a terrain model that covers it (land.dem).</source>
      <translation>Capa {layer}, objeto {element}: no tiene cota del terreno. Désela en un campo llamado elevation, o elija un modelo del terreno que lo cubra (land.dem).</translation>
    </message>
    <message>
      <source>With a tank at {element}, the source is {value:.1f} m too low to fill it by gravity.</source>
      <translation>Con un depósito en {element}, la fuente queda {value:.1f} m demasiado baja para llenarlo por gravedad.</translation>
    </message>
    <message>
      <source>A tank at {element} would hardly rise and fall, so its water would not be changed in {limit:g} days.</source>
      <translation>El nivel de un depósito en {element} apenas subiría y bajaría, así que su agua no se renovaría en {limit:g} días.</translation>
    </message>
    <message>
      <source>The design raises the highest pressure at {count:,} {count:junction|junctions} with demand, most at {element}: from {before:.0f} m to {value:.0f} m. Check that the pipes can bear it, or keep the existing tanks (tank.existing).</source>
      <translation>El diseño eleva la presión máxima en {count:,} {count:nudo|nudos} con demanda, sobre todo en {element}: de {before:.0f} m a {value:.0f} m. Compruebe que las tuberías la resisten, o conserve los depósitos existentes (tank.existing).</translation>
    </message>
    <message>
      <source>No pump of the catalogue can give {flow_lps:,.1f} L/s at {head_m:,.1f} m and follow the day, so pump {element} is made to measure. Add pumps that can.</source>
      <translation>Ninguna bomba del catálogo puede dar {flow_lps:,.1f} L/s a {head_m:,.1f} m y seguir el día, así que la bomba {element} se hace a medida. Añada bombas que puedan.</translation>
    </message>
    <message>
      <source>The tank at {element} holds only {volume_m3:.1f} m³. For so little, a pressure vessel may serve better. Or merge its segment (segments.merge).</source>
      <translation>El depósito en {element} solo contiene {volume_m3:.1f} m³. Para tan poco, puede convenir un calderín. O fusione su sector (segments.merge).</translation>
    </message>
    <message>
      <source>The tank at {element} hardly rises and falls, so its water is not changed in {limit:g} days, and may go stale. Lower the level at which the pumps start.</source>
      <translation>El nivel del depósito en {element} apenas sube y baja, así que su agua no se renueva en {limit:g} días, y puede estancarse. Baje el nivel al que arrancan las bombas.</translation>
    </message>
    <message>
      <source>This tank does not pay: a design without one costs {extra:,.0f} a year less.</source>
      <translation>Este depósito no es rentable: un diseño sin él cuesta {extra:,.0f} menos al año.</translation>
    </message>
    <message>
      <source>Segment {element} cannot be simulated alone, so it is left as it was. Merge it with the segment that feeds it (segments.merge), to have it designed there.</source>
      <translation>El sector {element} no se puede simular solo, así que se deja como estaba. Únalo al sector que lo abastece (segments.merge) para que se diseñe allí.</translation>
    </message>
    <message>
      <source>Segment {element}: its cheapest design does not hold in the whole network, so the next that does was taken.</source>
      <translation>Sector {element}: su diseño más barato no se sostiene en la red entera, así que se tomó el siguiente que sí.</translation>
    </message>
    <message>
      <source>Segment {element}: no {count} sites were found that can share its storage, so it has fewer.</source>
      <translation>Sector {element}: no se hallaron {count} sitios que puedan repartirse su volumen, así que tiene menos.</translation>
    </message>
    <message>
      <source>Segment {element}: {count} tanks cost {extra:,.0f} a year more than one.</source>
      <translation>Sector {element}: {count} depósitos cuestan {extra:,.0f} al año más que uno.</translation>
    </message>
    <message>
      <source>The network has no pump, and its source is too low to serve it. Add a pump after the source, or in the dock press 'Place the source and pump'.</source>
      <translation>La red no tiene bomba, y su fuente está demasiado baja para abastecerla. Añada una bomba tras la fuente, o pulse «Colocar fuente y bomba» en el panel.</translation>
    </message>
    <message>
      <source>Demand is the same all day, so a tank has nothing to balance. Give the junctions a daily pattern.</source>
      <translation>La demanda es igual todo el día, así que un depósito no tiene nada que regular. Asigne un patrón diario a los nudos.</translation>
    </message>
    <message>
      <source>Segment {element} gets no new tank, as every site is ruled out by {found}. Open some land to it, or raise land.reach_m with a terrain model.</source>
      <translation>El sector {element} no recibe ningún depósito nuevo, pues todos los sitios quedan descartados por {found}. Permita algún terreno, o aumente land.reach_m con un modelo del terreno.</translation>
    </message>
    <message>
      <source>The setting {element} is ignored, as {other} is not given.</source>
      <translation>El ajuste {element} se ignora, pues no se indicó {other}.</translation>
    </message>
    <message>
      <source>{name} ({element}) or the network has no coordinate system, so they were taken to share one. If they do not, set network.crs or give the file its own.</source>
      <translation>{name} ({element}) o la red no tiene sistema de coordenadas, así que se supuso que comparten uno. Si no es así, indique network.crs o dé el suyo al archivo.</translation>
    </message>
    <message>
      <source>The network has no coordinate system that fits it. To judge by its pipes, one unit of its map is {unit_m:.4g} m, and connecting mains were measured so. Set {element} to be sure.</source>
      <translation>La red no tiene un sistema de coordenadas que le corresponda. A juzgar por sus tuberías, una unidad de su mapa es {unit_m:.4g} m, y así se midieron las conducciones de enlace. Indique {element} para asegurarse.</translation>
    </message>
    <message>
      <source>No polygon of {element} is near the network. Check that it is the right layer, and that both have the right coordinate system.</source>
      <translation>Ningún polígono de {element} está cerca de la red. Compruebe que es la capa correcta, y que ambas tienen el sistema de coordenadas correcto.</translation>
    </message>
    <message>
      <source>The layer of {element} has no features.</source>
      <translation>La capa de {element} no tiene objetos.</translation>
    </message>
    <message>
      <source>{count:,} {count:feature|features} of {element} {count:has|have} no geometry to speak of, and {count:was|were} passed over: {found}.</source>
      <translation>{count:,} {count:objeto|objetos} de {element} no {count:tiene|tienen} una geometría útil, y se {count:omitió|omitieron}: {found}.</translation>
    </message>
    <message>
      <source>{count:,} {count:polygon|polygons} of {element} {count:is|are} not valid, and all that {count:its outline encloses|their outlines enclose} was used: {found}.</source>
      <translation>{count:,} {count:polígono|polígonos} de {element} no {count:es válido|son válidos}, y se usó todo lo que {count:encierra su contorno|encierran sus contornos}: {found}.</translation>
    </message>
    <message>
      <source>The field {field} of {element} was taken as the price of a square metre. Check this guess. land.price_field confirms or corrects it.</source>
      <translation>El campo {field} de {element} se tomó como el precio del metro cuadrado. Compruebe esta deducción. land.price_field la confirma o la corrige.</translation>
    </message>
    <message>
      <source>{count:,} {count:parcel|parcels} of {element} {count:has|have} no price, and {count:is|are} priced like land in no parcel: {found}.</source>
      <translation>{count:,} {count:parcela|parcelas} de {element} no {count:tiene|tienen} precio, y se {count:valora|valoran} como el suelo fuera de toda parcela: {found}.</translation>
    </message>
    <message>
      <source>Parcels of {element} with different prices overlap, such as {found}. The highest price was used.</source>
      <translation>Hay parcelas de {element} con precios distintos que se solapan, como {found}. Se usó el precio más alto.</translation>
    </message>
    <message>
      <source>The raster of land prices {element} has values below zero. They were taken as no data, so land.price_per_m2 holds there.</source>
      <translation>El ráster de precios del suelo {element} tiene valores negativos. Se tomaron como sin datos, así que ahí rige land.price_per_m2.</translation>
    </message>
    <message>
      <source>The raster of land prices {element} has no data at any junction. Check that it covers the network, and that both have the right coordinate system.</source>
      <translation>El ráster de precios del suelo {element} no tiene datos en ningún nudo. Compruebe que cubre la red, y que ambos tienen el sistema de coordenadas correcto.</translation>
    </message>
    <message>
      <source>{element} is named like a terrain model but cannot be read as one, so no place away from the junctions was tried. Choose one in land.dem.</source>
      <translation>{element} tiene nombre de modelo del terreno pero no se puede leer como tal, así que no se probó ningún lugar fuera de los nudos. Elija uno en land.dem.</translation>
    </message>
    <message>
      <source>The terrain model {element} has no data at {count:,} of {total:,} junctions ({found}). They are still tried as sites, but other places are tried only where it has data.</source>
      <translation>El modelo del terreno {element} no tiene datos en {count:,} de {total:,} nudos ({found}). Se prueban igualmente como sitios, pero otros lugares solo donde hay datos.</translation>
    </message>
    <message>
      <source>{element} does not hold at the {count:,} {count:junction|junctions} where the terrain model has no data. Check the ground there before you choose one.</source>
      <translation>{element} no rige en {count:el|los} {count:,} {count:nudo|nudos} donde el modelo del terreno no tiene datos. Compruebe allí el terreno antes de elegir uno.</translation>
    </message>
    <message>
      <source>The terrain model {element} differs from the junctions' elevations by {difference_m:+,.1f} m on the median, so towers away from the junctions are out by as much. Check its datum, and its unit (build.height_unit).</source>
      <translation>El modelo del terreno {element} difiere de las cotas de los nudos en {difference_m:+,.1f} m de mediana, así que las torres fuera de los nudos tienen ese error. Compruebe su datum y su unidad (build.height_unit).</translation>
    </message>
    <message>
      <source>{element} is too fine for a network of this size, so places were tried {cell_m:.0f} m apart. Lower land.reach_m for a finer surface.</source>
      <translation>{element} es demasiado fino para una red de este tamaño, así que se probaron lugares cada {cell_m:.0f} m. Reduzca land.reach_m para una superficie más fina.</translation>
    </message>
    <message>
      <source>Layer {layer}, feature {element} is {distance_m:,.0f} m from the nearest junction. Check its coordinates, and the layer's coordinate system.</source>
      <translation>Capa {layer}, objeto {element}: está a {distance_m:,.0f} m del nudo más cercano. Compruebe sus coordenadas y el sistema de coordenadas de la capa.</translation>
    </message>
    <message>
      <source>Layer {layer}: the id '{element}' is already that of a node or another site, so this one is now {name}.</source>
      <translation>Capa {layer}: el ID '{element}' ya es el de un nudo u otro sitio, así que este se llama ahora {name}.</translation>
    </message>
    <message>
      <source>Layer {layer}, feature {element} was not tried. No junction in reach can serve it, and no tank was tried at the nearest one. Raise land.reach_m, or check segments.exclude and tank.sites.</source>
      <translation>Capa {layer}, objeto {element}: no se probó. Ningún nudo a su alcance puede servirlo, y no se probó un depósito en el más cercano. Aumente land.reach_m, o revise segments.exclude y tank.sites.</translation>
    </message>
    <message>
      <source>Tank {element} starts the design day at {value:.2f} m in place of {before:.2f} m, nearer to where it ends the day.</source>
      <translation>El depósito {element} empieza el día de diseño a {value:.2f} m en vez de {before:.2f} m, más cerca de donde lo acaba.</translation>
    </message>
    <message>
      <source>The tank at {element} needs a two-way altitude valve on its riser, which shuts at a level of {level_m:.2f} m. It is in the model, and not in the price.</source>
      <translation>El depósito en {element} necesita una válvula de altitud de doble sentido en su tubería de subida, que cierra a un nivel de {level_m:.2f} m. Está en el modelo, pero no en el precio.</translation>
    </message>
    <message>
      <source>Segment {element}: pumping in cheap hours does not pay for the larger pump and tank, so its flow is steady.</source>
      <translation>Sector {element}: bombear en las horas baratas no compensa la bomba y el depósito mayores, así que su caudal es constante.</translation>
    </message>
    <message>
      <source>Segment {element}: a new tank cannot take the place of the existing ones, as not all of its water comes through pumps or mains that can be held steady.</source>
      <translation>Sector {element}: un depósito nuevo no puede sustituir a los existentes, pues no toda su agua llega por bombas o conducciones que puedan mantenerse constantes.</translation>
    </message>
    <message>
      <source>Segment {element} has wells, written as negative demands. They keep their flows, and their energy is not priced.</source>
      <translation>El sector {element} tiene pozos, escritos como demandas negativas. Mantienen sus caudales, y su energía no se valora.</translation>
    </message>
    <message>
      <source>Segment {element}: build nothing. It costs {tae:,.0f} {currency} a year.</source>
      <translation>Sector {element}: no construya nada. Cuesta {tae:,.0f} {currency} al año.</translation>
    </message>
    <message>
      <source>Segment {element}: build no tank, and only resize {count} {count:pipe|pipes}. It then costs {tae:,.0f} {currency} a year, against {before:,.0f}.</source>
      <translation>Sector {element}: no construya depósito, y solo redimensione {count} {count:tubería|tuberías}. Cuesta entonces {tae:,.0f} {currency} al año, frente a {before:,.0f}.</translation>
    </message>
    <message>
      <source>Segment {element}: build no tank, and size the pumps and pipes to suit. It then costs {tae:,.0f} {currency} a year, against {before:,.0f}.</source>
      <translation>Sector {element}: no construya depósito, y ajuste bombas y tuberías. Cuesta entonces {tae:,.0f} {currency} al año, frente a {before:,.0f}.</translation>
    </message>
    <message>
      <source>Segment {element}: build a tank at {site}. It then costs {tae:,.0f} {currency} a year, against {before:,.0f}.</source>
      <translation>Sector {element}: construya un depósito en {site}. Cuesta entonces {tae:,.0f} {currency} al año, frente a {before:,.0f}.</translation>
    </message>
    <message>
      <source>Segment {element}: keep its tanks, and fill them at a steady rate. It then costs {tae:,.0f} {currency} a year, against {before:,.0f}.</source>
      <translation>Sector {element}: conserve sus depósitos, y llénelos a caudal constante. Cuesta entonces {tae:,.0f} {currency} al año, frente a {before:,.0f}.</translation>
    </message>
    <message>
      <source>Segment {element}: enlarge tank {tanks}. It then costs {tae:,.0f} {currency} a year, against {before:,.0f}.</source>
      <translation>Sector {element}: amplíe el depósito {tanks}. Cuesta entonces {tae:,.0f} {currency} al año, frente a {before:,.0f}.</translation>
    </message>
    <message>
      <source>Segment {element}: add a tank at {site}. It then costs {tae:,.0f} {currency} a year, against {before:,.0f}.</source>
      <translation>Sector {element}: añada un depósito en {site}. Cuesta entonces {tae:,.0f} {currency} al año, frente a {before:,.0f}.</translation>
    </message>
    <message>
      <source>Segment {element}: build a tank at {site} in place of {tanks:tank|tanks} {tanks}. It then costs {tae:,.0f} {currency} a year, against {before:,.0f}.</source>
      <translation>Sector {element}: construya un depósito en {site} en lugar {tanks:del depósito|de los depósitos} {tanks}. Cuesta entonces {tae:,.0f} {currency} al año, frente a {before:,.0f}.</translation>
    </message>
    <message>
      <source>Segment {element}: the tank pays while energy costs more than {price:.3f} {currency} a kWh. The study has {now:.3f}.</source>
      <translation>Sector {element}: el depósito compensa mientras la energía cueste más de {price:.3f} {currency} por kWh. El estudio tiene {now:.3f}.</translation>
    </message>
    <message>
      <source>Segment {element}: the tank pays while energy costs less than {price:.3f} {currency} a kWh. The study has {now:.3f}.</source>
      <translation>Sector {element}: el depósito compensa mientras la energía cueste menos de {price:.3f} {currency} por kWh. El estudio tiene {now:.3f}.</translation>
    </message>
    <message>
      <source>Segment {element}: the tank pays while energy costs from {price:.3f} to {most:.3f} {currency} a kWh. The study has {now:.3f}.</source>
      <translation>Sector {element}: el depósito compensa mientras la energía cueste de {price:.3f} a {most:.3f} {currency} por kWh. El estudio tiene {now:.3f}.</translation>
    </message>
    <message>
      <source>Segment {element}: the tank pays at any energy price.</source>
      <translation>Sector {element}: el depósito compensa a cualquier precio de la energía.</translation>
    </message>
    <message>
      <source>Segment {element}: a new tank pays at no energy price.</source>
      <translation>Sector {element}: un depósito nuevo no compensa a ningún precio de la energía.</translation>
    </message>
    <message>
      <source>It is not fed by the pump, so a tank here would never fill.</source>
      <translation>La bomba no lo alimenta, así que un depósito aquí nunca se llenaría.</translation>
    </message>
    <message>
      <source>A valve, pump or closed pipe keeps a tank here from filling and draining.</source>
      <translation>Una válvula, una bomba o una tubería cerrada impide que un depósito se llene y se vacíe aquí.</translation>
    </message>
    <message>
      <source>The flows do not settle with a tank here.</source>
      <translation>Los caudales no convergen con un depósito aquí.</translation>
    </message>
    <message>
      <source>Demand is steady and no emergency storage is asked for, so a tank would hold nothing.</source>
      <translation>La demanda es constante y no se pide reserva de emergencia, así que un depósito no almacenaría nada.</translation>
    </message>
    <message>
      <source>The search ended before this junction was tried.</source>
      <translation>La búsqueda terminó antes de probar este nudo.</translation>
    </message>
    <message>
      <source>EPANET crashed or hung with a tank here.</source>
      <translation>EPANET falló o se bloqueó con un depósito aquí.</translation>
    </message>
    <message>
      <source>The ground is above the level at which a tank here would fill.</source>
      <translation>El terreno está por encima del nivel al que se llenaría aquí un depósito.</translation>
    </message>
    <message>
      <source>A tank fails at the sites near it that were designed.</source>
      <translation>Un depósito falla en los emplazamientos cercanos que se diseñaron.</translation>
    </message>
    <message>
      <source>So many cheaper sites miss a limit in the full model that this one was not tried there.</source>
      <translation>Tantos emplazamientos más baratos incumplen un límite en el modelo completo que este no se probó en él.</translation>
    </message>
    <message>
      <source>Its segment is left alone, or draws no water.</source>
      <translation>Su sector no se toca, o no consume agua.</translation>
    </message>
    <message>
      <source>Build a tank at junction {element}. The network then costs {tae:,.0f} {currency} a year, against {before:,.0f} as it is.</source>
      <translation>Construya un depósito en el nudo {element}. La red costará entonces {tae:,.0f} {currency} al año, frente a {before:,.0f} tal como está.</translation>
    </message>
    <message>
      <source>A tank does not pay. With no tank, and the pump and pipes sized to suit, the network costs {tae:,.0f} {currency} a year, against {before:,.0f} as it is.</source>
      <translation>Un depósito no es rentable. Sin depósito, y con la bomba y las tuberías bien dimensionadas, la red cuesta {tae:,.0f} {currency} al año, frente a {before:,.0f} tal como está.</translation>
    </message>
    <message>
      <source>A tank does not pay, and nor does a new pump. Keep the network as it is, at {tae:,.0f} {currency} a year.</source>
      <translation>Un depósito no es rentable, y una bomba nueva tampoco. Mantenga la red tal como está, por {tae:,.0f} {currency} al año.</translation>
    </message>
    <message>
      <source>No site for a tank was found that meets the limits. With no tank, and the pump and pipes sized to suit, the network costs {tae:,.0f} {currency} a year, against {before:,.0f} as it is.</source>
      <translation>No se encontró ningún sitio para un depósito que cumpla los límites. Sin depósito, y con la bomba y las tuberías bien dimensionadas, la red cuesta {tae:,.0f} {currency} al año, frente a {before:,.0f} tal como está.</translation>
    </message>
    <message>
      <source>No site for a tank was found that meets the limits. Keep the network as it is, at {tae:,.0f} {currency} a year.</source>
      <translation>No se encontró ningún sitio para un depósito que cumpla los límites. Mantenga la red tal como está, por {tae:,.0f} {currency} al año.</translation>
    </message>
    <message>
      <source>The best tank, at {site}, would add {extra:,.0f} {currency} a year. It would take storage from {storage_h_before:.1f} to {storage_h:.1f} h, the lowest pressure from {min_pressure_m_before:.1f} m to {min_pressure_m:.1f} m, and energy from {kwh_per_day_before:,.0f} to {kwh_per_day:,.0f} kWh a day.</source>
      <translation>El mejor depósito, en {site}, añadiría {extra:,.0f} {currency} al año. Llevaría la reserva de {storage_h_before:.1f} a {storage_h:.1f} h, la presión mínima de {min_pressure_m_before:.1f} m a {min_pressure_m:.1f} m, y la energía de {kwh_per_day_before:,.0f} a {kwh_per_day:,.0f} kWh al día.</translation>
    </message>
    <message>
      <source>It would take the place of {tanks:tank|tanks} {tanks}, which tank.existing must allow.</source>
      <translation>Ocuparía el lugar {tanks:del depósito|de los depósitos} {tanks}, lo que tank.existing debe permitir.</translation>
    </message>
    <message>
      <source>No new tank was found that meets the limits. The nearest is at {site}.</source>
      <translation>No se halló ningún depósito nuevo que cumpla los límites. El que más se acerca está en {site}.</translation>
    </message>
    <message>
      <source>No site was found at which a new tank would work.</source>
      <translation>No se halló ningún sitio en el que funcione un depósito nuevo.</translation>
    </message>
    <message>
      <source>Site {site} is typical.</source>
      <translation>El sitio {site} es representativo.</translation>
    </message>
    <message>
      <source>The time ran out before a new tank had passed: raise search.seconds.</source>
      <translation>Se acabó el tiempo antes de que un depósito nuevo superara la comprobación: aumente search.seconds.</translation>
    </message>
    <message>
      <source>Change {count} of {total} {total:segment|segments}, with {pipes} {pipes:pipe|pipes} in new sizes, {pumps} new {pumps:pump|pumps} and {tanks} new or enlarged {tanks:tank|tanks}. The network then costs {tae:,.0f} {currency} a year, against {before:,.0f} as it is.</source>
      <translation>Modifique {count} de {total} {total:sector|sectores}, con {pipes} {pipes:tubería|tuberías} con nuevos diámetros, {pumps} {pumps:bomba nueva|bombas nuevas} y {tanks} {tanks:depósito nuevo o ampliado|depósitos nuevos o ampliados}. La red cuesta entonces {tae:,.0f} {currency} al año, frente a {before:,.0f} tal como está.</translation>
    </message>
    <message>
      <source>Places on the terrain were tried {cell_m:.0f} m apart, to keep the run short. Set {element} for a finer surface.</source>
      <translation>Se probaron lugares del terreno cada {cell_m:.0f} m, para abreviar el cálculo. Indique {element} para una superficie más fina.</translation>
    </message>
    <message>
      <source>It is on land where no tank may stand (land.excluded).</source>
      <translation>Está en suelo donde no puede ir un depósito (land.excluded).</translation>
    </message>
    <message>
      <source>It is outside the land where a tank may stand (land.allowed).</source>
      <translation>Está fuera del suelo donde puede ir un depósito (land.allowed).</translation>
    </message>
    <message>
      <source>The ground slopes by {value:.1%}. The limit is {limit:.1%}.</source>
      <translation>La pendiente del terreno es del {value:.1%}. El límite es {limit:.1%}.</translation>
    </message>
    <message>
      <source>It has no coordinates, so whether a tank may stand there is not known.</source>
      <translation>No tiene coordenadas, así que no se sabe si ahí puede ir un depósito.</translation>
    </message>
    <message>
      <source>No pipe is left to size. Choose some in pipes.sized or pipes.parallel, or leave fewer as they are (pipes.fixed).</source>
      <translation>No queda ninguna tubería por dimensionar. Elija algunas en pipes.sized o pipes.parallel, o deje menos sin cambiar (pipes.fixed).</translation>
    </message>
    <message>
      <source>Pipe {element} is in two groups of pipes.groups. Merge them, or take it out of one.</source>
      <translation>La tubería {element} está en dos grupos de pipes.groups. Únalos, o quítela de uno.</translation>
    </message>
    <message>
      <source>Pipe {element} is in pipes.groups, but neither it nor a parallel is being sized. Take it out of its group, or size it.</source>
      <translation>La tubería {element} está en pipes.groups, pero no se dimensiona ni ella ni una paralela. Quítela de su grupo, o dimensiónela.</translation>
    </message>
    <message>
      <source>The most resilience that was found is {value:.3f}. The study asks for {limit:g}.</source>
      <translation>La mayor resiliencia encontrada es {value:.3f}. El estudio pide {limit:g}.</translation>
    </message>
    <message>
      <source>{count:,} {count:pipe has|pipes have} no real size ({found}). The network as it is was run with {count:that|those} at the largest size, or left out where {count:it|they} may be.</source>
      <translation>{count:,} {count:tubería|tuberías} no {count:tiene|tienen} un diámetro real ({found}). La red actual se calculó con {count:ella|ellas} al mayor diámetro, u {count:omitida|omitidas} donde es posible.</translation>
    </message>
    <message>
      <source>The network as it is meets the limits for {extra:,.0f} {currency} a year less, with sizes that the catalogue does not have. Add them to it.</source>
      <translation>La red actual cumple los límites por {extra:,.0f} {currency} al año menos, con diámetros que el catálogo no tiene. Añádalos.</translation>
    </message>
    <message>
      <source>No sizes from the catalogue were found that meet the limits as well as the network's own. Search for longer, or size fewer pipes.</source>
      <translation>No se encontraron diámetros del catálogo que cumplan los límites tan bien como los de la red. Busque más tiempo, o dimensione menos tuberías.</translation>
    </message>
    <message>
      <source>{count:,} {count:pipe keeps its|pipes keep their} size ({found}). With other sizes, tanks and pumps would work at other times, and serve worse on some days.</source>
      <translation>{count:,} {count:tubería conserva|tuberías conservan} su diámetro ({found}). Con otros, los depósitos y las bombas trabajarían a otras horas, y servirían peor algunos días.</translation>
    </message>
    <message>
      <source>The search tried {count:,} designs. A longer one may yet meet the limits: raise search.evaluations, or size fewer pipes.</source>
      <translation>La búsqueda probó {count:,} diseños. Una más larga aún puede cumplir los límites: aumente search.evaluations, o dimensione menos tuberías.</translation>
    </message>
    <message>
      <source>The search could do little more than improve one design, which takes {count:,} evaluations here. Raise search.evaluations.</source>
      <translation>La búsqueda apenas pudo hacer más que mejorar un diseño, lo que aquí requiere {count:,} evaluaciones. Aumente search.evaluations.</translation>
    </message>
    <message>
      <source>No dearer design was found with more resilience, so there is only one.</source>
      <translation>No se encontró un diseño más caro con más resiliencia, así que solo hay uno.</translation>
    </message>
    <message>
      <source>Lay {count:,} {count:pipe|pipes} in {count:a new size|new sizes}. The network then costs {tae:,.0f} {currency} a year, against {before:,.0f} as it is.</source>
      <translation>Instale {count:,} {count:tubería|tuberías} con {count:un nuevo diámetro|nuevos diámetros}. La red cuesta entonces {tae:,.0f} {currency} al año, frente a {before:,.0f} tal como está.</translation>
    </message>
    <message>
      <source>Lay {count:,} {count:pipe|pipes}. The network then costs {tae:,.0f} {currency} a year.</source>
      <translation>Instale {count:,} {count:tubería|tuberías}. La red cuesta entonces {tae:,.0f} {currency} al año.</translation>
    </message>
    <message>
      <source>Even the largest pipes miss {count:,} {count:limit|limits}, at {found}. Add larger sizes, size more pipes or ease the limits. Or set limits.accept_existing, to accept what is missed now.</source>
      <translation>Incluso las tuberías más grandes incumplen {count:,} {count:límite|límites}, en {found}. Añada diámetros mayores, dimensione más tuberías o relaje los límites. O active limits.accept_existing, para aceptar lo que ya se incumple.</translation>
    </message>
    <message>
      <source>Pipes only</source>
      <translation>Solo tuberías</translation>
    </message>
    <message>
      <source>New pump, no tank</source>
      <translation>Bomba nueva, sin depósito</translation>
    </message>
    <message>
      <source>With a tank</source>
      <translation>Con depósito</translation>
    </message>
    <message>
      <source>New pump, same tanks</source>
      <translation>Bomba nueva, mismos depósitos</translation>
    </message>
    <message>
      <source>Another tank</source>
      <translation>Otro depósito</translation>
    </message>
    <message>
      <source>Replaced tank</source>
      <translation>Depósito sustituido</translation>
    </message>
    <message>
      <source>The design</source>
      <translation>El diseño</translation>
    </message>
    <message>
      <source>Set aside</source>
      <translation>Descartada</translation>
    </message>
    <message>
      <source>With a schedule</source>
      <translation>Con horario</translation>
    </message>
    <message>
      <source>New station</source>
      <translation>Estación nueva</translation>
    </message>
    <message>
      <source>The plan</source>
      <translation>El plan</translation>
    </message>
    <message>
      <source>Unscheduled</source>
      <translation>Sin programar</translation>
    </message>
    <message>
      <source>Reading the network</source>
      <translation>Leyendo la red</translation>
    </message>
    <message>
      <source>Searching for a design</source>
      <translation>Buscando un diseño</translation>
    </message>
    <message>
      <source>Verifying the design</source>
      <translation>Verificando el diseño</translation>
    </message>
    <message>
      <source>Proving the standard of service</source>
      <translation>Comprobando la norma de servicio</translation>
    </message>
    <message>
      <source>Following age and chlorine</source>
      <translation>Siguiendo la edad y el cloro</translation>
    </message>
    <message>
      <source>Writing the results</source>
      <translation>Guardando los resultados</translation>
    </message>
    <message>
      <source>Finding the segments</source>
      <translation>Buscando los sectores</translation>
    </message>
    <message>
      <source>Trying other demands and failures</source>
      <translation>Probando otras demandas y fallos</translation>
    </message>
    <message>
      <source>Shutting each stretch</source>
      <translation>Cerrando cada tramo</translation>
    </message>
    <message>
      <source>Proving the scenarios</source>
      <translation>Comprobando los escenarios</translation>
    </message>
    <message>
      <source>Finding designs to start from</source>
      <translation>Buscando diseños de partida</translation>
    </message>
    <message>
      <source>Searching for a master plan</source>
      <translation>Buscando un plan director</translation>
    </message>
    <message>
      <source>Drawing a fire at each hydrant</source>
      <translation>Probando un incendio en cada hidrante</translation>
    </message>
    <message>
      <source>Designing the station</source>
      <translation>Diseñando la estación</translation>
    </message>
    <message>
      <source>Planning the pumping</source>
      <translation>Planificando el bombeo</translation>
    </message>
    <message>
      <source>Improving the timetable</source>
      <translation>Mejorando el horario</translation>
    </message>
    <message>
      <source>Trading cost for freshness</source>
      <translation>Cambiando coste por frescura</translation>
    </message>
    <message>
      <source>Setting the level triggers</source>
      <translation>Fijando las consignas de nivel</translation>
    </message>
    <message>
      <source>Trying a tank at every junction</source>
      <translation>Probando un depósito en cada nudo</translation>
    </message>
    <message>
      <source>Joining the segments</source>
      <translation>Uniendo los sectores</translation>
    </message>
    <message>
      <source>Sizing the pipes</source>
      <translation>Dimensionando las tuberías</translation>
    </message>
    <message>
      <source>Trading cost for spare pressure</source>
      <translation>Comparando costo y presión sobrante</translation>
    </message>
    <message>
      <source>Refining the pipes</source>
      <translation>Optimizando las tuberías</translation>
    </message>
    <message>
      <source>Layer {layer}: {field} is empty</source>
      <translation>Capa {layer}: {field} está vacío</translation>
    </message>
    <message>
      <source>Layer {layer}: {field} cannot be used</source>
      <translation>Capa {layer}: {field} no se puede usar</translation>
    </message>
    <message>
      <source>Layer {layer}: {field} can be read in two ways</source>
      <translation>Capa {layer}: {field} admite dos lecturas</translation>
    </message>
    <message>
      <source>Layer {layer}: {field} names what is not there</source>
      <translation>Capa {layer}: {field} nombra algo que no existe</translation>
    </message>
    <message>
      <source>Layer {layer}: wrong kind of geometry</source>
      <translation>Capa {layer}: tipo de geometría erróneo</translation>
    </message>
    <message>
      <source>Ids that are used twice</source>
      <translation>ID repetidos</translation>
    </message>
    <message>
      <source>Ids that EPANET cannot hold</source>
      <translation>ID que EPANET no admite</translation>
    </message>
    <message>
      <source>Ends that are on no node</source>
      <translation>Extremos que no están en un nudo</translation>
    </message>
    <message>
      <source>Ends that are on two nodes</source>
      <translation>Extremos que están en dos nudos</translation>
    </message>
    <message>
      <source>Lines that end where they start</source>
      <translation>Líneas que terminan donde empiezan</translation>
    </message>
    <message>
      <source>Ends drawn far from the node that they name</source>
      <translation>Extremos dibujados lejos del nudo que nombran</translation>
    </message>
    <message>
      <source>Lines that were left out</source>
      <translation>Líneas que se dejaron fuera</translation>
    </message>
    <message>
      <source>Points that are not on one pipe</source>
      <translation>Puntos que no están en una sola tubería</translation>
    </message>
    <message>
      <source>Parts that water cannot reach</source>
      <translation>Partes a las que no llega el agua</translation>
    </message>
    <message>
      <source>Parts that were left out</source>
      <translation>Partes que se dejaron fuera</translation>
    </message>
    <message>
      <source>Pipes that lie on another</source>
      <translation>Tuberías superpuestas</translation>
    </message>
    <message>
      <source>Dead ends close to another pipe</source>
      <translation>Extremos ciegos cerca de otra tubería</translation>
    </message>
    <message>
      <source>Pipes that cross and are not joined</source>
      <translation>Tuberías que se cruzan sin unirse</translation>
    </message>
    <message>
      <source>Gaps that were closed</source>
      <translation>Huecos que se cerraron</translation>
    </message>
    <message>
      <source>Pipes that were split</source>
      <translation>Tuberías que se dividieron</translation>
    </message>
    <message>
      <source>Junctions off the terrain model</source>
      <translation>Nudos fuera del modelo del terreno</translation>
    </message>
    <message>
      <source>Values that were assumed</source>
      <translation>Valores supuestos</translation>
    </message>
    <message>
      <source>Too much pressure</source>
      <translation>Presión excesiva</translation>
    </message>
    <message>
      <source>Junctions without water</source>
      <translation>Nudos sin agua</translation>
    </message>
    <message>
      <source>Pressure that swings too much</source>
      <translation>Presión que oscila demasiado</translation>
    </message>
    <message>
      <source>Pipes that lose too much head</source>
      <translation>Tuberías con demasiada pérdida de carga</translation>
    </message>
    <message>
      <source>Pipes that run too fast</source>
      <translation>Tuberías con velocidad excesiva</translation>
    </message>
    <message>
      <source>Too little pressure in a fire</source>
      <translation>Presión insuficiente en un incendio</translation>
    </message>
    <message>
      <source>Water that is too old</source>
      <translation>Agua demasiado vieja</translation>
    </message>
    <message>
      <source>Too little chlorine</source>
      <translation>Cloro insuficiente</translation>
    </message>
    <message>
      <source>Tanks that fall too low</source>
      <translation>Depósitos que bajan demasiado</translation>
    </message>
    <message>
      <source>Understand the network</source>
      <translation>Entender la red</translation>
    </message>
    <message>
      <source>Find its weak points</source>
      <translation>Encontrar sus puntos débiles</translation>
    </message>
    <message>
      <source>Try an idea</source>
      <translation>Probar una idea</translation>
    </message>
    <message>
      <source>Find the best design</source>
      <translation>Encontrar el mejor diseño</translation>
    </message>
    <message>
      <source>added</source>
      <translation>elemento añadido</translation>
    </message>
    <message>
      <source>level from terrain</source>
      <translation>cota del terreno</translation>
    </message>
    <message>
      <source>level from Z</source>
      <translation>cota según Z</translation>
    </message>
    <message>
      <source>level interpolated</source>
      <translation>cota interpolada</translation>
    </message>
    <message>
      <source>level assumed</source>
      <translation>cota supuesta</translation>
    </message>
    <message>
      <source>diameter assumed</source>
      <translation>diámetro supuesto</translation>
    </message>
    <message>
      <source>roughness by material</source>
      <translation>rugosidad por material</translation>
    </message>
    <message>
      <source>roughness assumed</source>
      <translation>rugosidad supuesta</translation>
    </message>
    <message>
      <source>demand by customers</source>
      <translation>demanda por abonados</translation>
    </message>
    <message>
      <source>demand by population</source>
      <translation>demanda por población</translation>
    </message>
    <message>
      <source>demand by length</source>
      <translation>demanda por longitud</translation>
    </message>
    <message>
      <source>losses by length</source>
      <translation>pérdidas por longitud</translation>
    </message>
    <message>
      <source>duty assumed</source>
      <translation>punto de funcionamiento supuesto</translation>
    </message>
    <message>
      <source>First node</source>
      <translation>Nudo inicial</translation>
    </message>
    <message>
      <source>Second node</source>
      <translation>Nudo final</translation>
    </message>
    <message>
      <source>Elevation</source>
      <translation>Cota</translation>
    </message>
    <message>
      <source>Pattern</source>
      <translation>Patrón</translation>
    </message>
    <message>
      <source>Category</source>
      <translation>Categoría</translation>
    </message>
    <message>
      <source>Emitter</source>
      <translation>Emisor</translation>
    </message>
    <message>
      <source>Water level</source>
      <translation>Nivel del agua</translation>
    </message>
    <message>
      <source>Depth at the start</source>
      <translation>Nivel inicial</translation>
    </message>
    <message>
      <source>Depth when empty</source>
      <translation>Nivel mínimo</translation>
    </message>
    <message>
      <source>Depth when full</source>
      <translation>Nivel máximo</translation>
    </message>
    <message>
      <source>Volume when empty</source>
      <translation>Volumen mínimo</translation>
    </message>
    <message>
      <source>Volume curve</source>
      <translation>Curva de volumen</translation>
    </message>
    <message>
      <source>Overflows</source>
      <translation>Puede rebosar</translation>
    </message>
    <message>
      <source>Minor loss</source>
      <translation>Pérdidas menores</translation>
    </message>
    <message>
      <source>Status</source>
      <translation>Estado</translation>
    </message>
    <message>
      <source>Year laid</source>
      <translation>Año de instalación</translation>
    </message>
    <message>
      <source>Age in years</source>
      <translation>Edad en años</translation>
    </message>
    <message>
      <source>Check valve</source>
      <translation>Válvula de retención</translation>
    </message>
    <message>
      <source>Curve</source>
      <translation>Curva</translation>
    </message>
    <message>
      <source>Duty flow</source>
      <translation>Caudal de diseño</translation>
    </message>
    <message>
      <source>Duty head</source>
      <translation>Altura de diseño</translation>
    </message>
    <message>
      <source>Power</source>
      <translation>Potencia</translation>
    </message>
    <message>
      <source>Efficiency curve</source>
      <translation>Curva de rendimiento</translation>
    </message>
    <message>
      <source>Price pattern</source>
      <translation>Patrón de precios</translation>
    </message>
    <message>
      <source>Rated by</source>
      <translation>Definida por</translation>
    </message>
    <message>
      <source>Pipe that it feeds</source>
      <translation>Tubería a la que alimenta</translation>
    </message>
    <message>
      <source>Is open</source>
      <translation>Está abierta</translation>
    </message>
    <message>
      <source>Valve setting</source>
      <translation>Consigna</translation>
    </message>
    <message>
      <source>Step</source>
      <translation>Intervalo</translation>
    </message>
    <message>
      <source>Text</source>
      <translation>Texto</translation>
    </message>
    <message>
      <source>Comment</source>
      <translation>Comentario</translation>
    </message>
    <message>
      <source>Leak area</source>
      <translation>Área de fuga</translation>
    </message>
    <message>
      <source>Leak expansion</source>
      <translation>Expansión de fuga</translation>
    </message>
    <message>
      <source>A town's homes</source>
      <translation>Viviendas urbanas</translation>
    </message>
    <message>
      <source>A village's homes</source>
      <translation>Viviendas rurales</translation>
    </message>
    <message>
      <source>Shops and workplaces</source>
      <translation>Comercios y centros de trabajo</translation>
    </message>
    <message>
      <source>The same all day</source>
      <translation>Igual todo el día</translation>
    </message>
    <message>
      <source>This is inherited: the network came with it, and it is no worse than it was.</source>
      <translation>Es heredado: la red ya lo tenía, y no es peor que antes.</translation>
    </message>
    <message>
      <source>start</source>
      <translation>extremo inicial</translation>
    </message>
    <message>
      <source>end</source>
      <translation>extremo final</translation>
    </message>
    <message>
      <source>point</source>
      <translation>un solo punto</translation>
    </message>
    <message>
      <source>unbroken line</source>
      <translation>una sola línea continua</translation>
    </message>
    <message>
      <source>shorter</source>
      <translation>más corto</translation>
    </message>
    <message>
      <source>pipes</source>
      <translation>tuberías</translation>
    </message>
    <message>
      <source>valves</source>
      <translation>válvulas</translation>
    </message>
    <message>
      <source>tanks</source>
      <translation>depósitos</translation>
    </message>
    <message>
      <source>pumps</source>
      <translation>bombas</translation>
    </message>
    <message>
      <source>energy</source>
      <translation>energía</translation>
    </message>
    <message>
      <source>a whole hour</source>
      <translation>una hora en punto</translation>
    </message>
    <message>
      <source>it is not text</source>
      <translation>no es texto</translation>
    </message>
    <message>
      <source>there is no room for it</source>
      <translation>no hay espacio</translation>
    </message>
    <message>
      <source>the results need that name</source>
      <translation>los resultados necesitan ese nombre</translation>
    </message>
    <message>
      <source>it is nested too deeply</source>
      <translation>está demasiado anidado</translation>
    </message>
    <message>
      <source>a number of a size that a real network could have</source>
      <translation>un número de un tamaño que pueda tener una red real</translation>
    </message>
    <message>
      <source>the id of a junction</source>
      <translation>el id de un nudo</translation>
    </message>
    <message>
      <source>the id of a pump</source>
      <translation>el identificador de una bomba</translation>
    </message>
    <message>
      <source>the id of a tank</source>
      <translation>el identificador de un depósito</translation>
    </message>
    <message>
      <source>hours such as 17-19</source>
      <translation>horas como 17-19</translation>
    </message>
    <message>
      <source>junctions</source>
      <translation>nudos</translation>
    </message>
    <message>
      <source>network</source>
      <translation>red</translation>
    </message>
    <message>
      <source>study</source>
      <translation>estudio</translation>
    </message>
    <message>
      <source>it is a folder</source>
      <translation>es una carpeta</translation>
    </message>
    <message>
      <source>patterns</source>
      <translation>patrones</translation>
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
      <translation>opciones</translation>
    </message>
    <message>
      <source>emitters</source>
      <translation>emisores</translation>
    </message>
    <message>
      <source>times</source>
      <translation>tiempos</translation>
    </message>
    <message>
      <source>shut-off valves</source>
      <translation>válvulas de corte</translation>
    </message>
    <message>
      <source>a number</source>
      <translation>un número</translation>
    </message>
    <message>
      <source>a number above zero</source>
      <translation>un número mayor que cero</translation>
    </message>
    <message>
      <source>a number, zero or more</source>
      <translation>un número mayor o igual que cero</translation>
    </message>
    <message>
      <source>a whole number above zero</source>
      <translation>un número entero mayor que cero</translation>
    </message>
    <message>
      <source>a control that starts with LINK, or a rule that starts with RULE</source>
      <translation>un control que empiece por LINK o una regla que empiece por RULE</translation>
    </message>
    <message>
      <source>the run halts as unbalanced</source>
      <translation>el cálculo se detiene por sistema no equilibrado</translation>
    </message>
    <message>
      <source>syntax error</source>
      <translation>error de sintaxis</translation>
    </message>
    <message>
      <source>a tank or a control opens and closes without end</source>
      <translation>un depósito o un control abre y cierra sin fin</translation>
    </message>
    <message>
      <source>it was stopped</source>
      <translation>se detuvo</translation>
    </message>
    <message>
      <source>its results would not fit in memory</source>
      <translation>sus resultados no cabrían en memoria</translation>
    </message>
  </context>
</TS>
