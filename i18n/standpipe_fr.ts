<?xml version='1.0' encoding='utf-8'?>
<TS version="2.1" language="fr" sourcelanguage="en">
  <context>
    <name>Standpipe</name>
    <message>
      <source>Open Standpipe</source>
      <translation>Ouvrir Standpipe</translation>
    </message>
    <message>
      <source>Set up the engine…</source>
      <translation>Configurer le moteur…</translation>
    </message>
    <message>
      <source>day {number}</source>
      <translation>jour {number}</translation>
    </message>
    <message>
      <source>These become unsaved edits in your layers. You can undo them until you save.</source>
      <translation>Ces modifications seront ajoutées à vos couches sans être enregistrées. Vous pouvez les annuler jusqu’à l’enregistrement.</translation>
    </message>
    <message>
      <source>Apply to my layers</source>
      <translation>Appliquer aux couches</translation>
    </message>
    <message>
      <source>Apply</source>
      <translation>Appliquer</translation>
    </message>
    <message>
      <source>Compare with another run</source>
      <translation>Comparer à un autre calcul</translation>
    </message>
    <message>
      <source>This run</source>
      <translation>Ce calcul</translation>
    </message>
    <message>
      <source>The other</source>
      <translation>L’autre</translation>
    </message>
    <message>
      <source>Site</source>
      <translation>Site</translation>
    </message>
    <message>
      <source>Pipes resized</source>
      <translation>Conduites modifiées</translation>
    </message>
    <message>
      <source>Tower, m</source>
      <translation>Tour, m</translation>
    </message>
    <message>
      <source>This run priced nothing, so there is nothing to report.</source>
      <translation>Ce calcul n’a rien chiffré : il n’y a pas de rapport à produire.</translation>
    </message>
    <message>
      <source>Pipes that differ, shown on the map: {count}.</source>
      <translation>Conduites qui diffèrent, affichées sur la carte : {count}.</translation>
    </message>
    <message>
      <source>Pipes that may be changed</source>
      <translation>Conduites pouvant changer</translation>
    </message>
    <message>
      <source>Junctions that may get a tank</source>
      <translation>Nœuds pouvant recevoir un réservoir</translation>
    </message>
    <message>
      <source>Tanks that may be enlarged</source>
      <translation>Réservoirs pouvant être agrandis</translation>
    </message>
    <message>
      <source>Pumps that may get more beside them</source>
      <translation>Pompes pouvant être doublées</translation>
    </message>
    <message>
      <source>A fire</source>
      <translation>Un incendie</translation>
    </message>
    <message>
      <source>A peak of demand</source>
      <translation>Une pointe de demande</translation>
    </message>
    <message>
      <source>Select features on the map, and press Add.</source>
      <translation>Sélectionnez des entités sur la carte, puis Ajouter.</translation>
    </message>
    <message>
      <source>Add</source>
      <translation>Ajouter</translation>
    </message>
    <message>
      <source>Edit…</source>
      <translation>Modifier…</translation>
    </message>
    <message>
      <source>Remove</source>
      <translation>Supprimer</translation>
    </message>
    <message>
      <source>Decisions and fires</source>
      <translation>Décisions et incendies</translation>
    </message>
    <message>
      <source>With no decision, all pipes, a new tank and more pumps are tried.</source>
      <translation>Sans décision, toutes les conduites, un nouveau réservoir et d’autres pompes sont essayés.</translation>
    </message>
    <message>
      <source>All other settings</source>
      <translation>Tous les autres réglages</translation>
    </message>
    <message>
      <source>Open</source>
      <translation>Ouvrir</translation>
    </message>
    <message>
      <source>Make the PDF</source>
      <translation>Créer le PDF</translation>
    </message>
    <message>
      <source>Web page</source>
      <translation>Page web</translation>
    </message>
    <message>
      <source>One file with a live map, for people without QGIS</source>
      <translation>Un fichier avec une carte interactive, pour qui n’a pas QGIS</translation>
    </message>
    <message>
      <source>Workbook</source>
      <translation>Classeur</translation>
    </message>
    <message>
      <source>Open every table in a spreadsheet</source>
      <translation>Ouvrir tous les tableaux dans un tableur</translation>
    </message>
    <message>
      <source>Undo the applied design</source>
      <translation>Annuler la solution appliquée</translation>
    </message>
    <message>
      <source>Edit the report's layout</source>
      <translation>Modifier la mise en page du rapport</translation>
    </message>
    <message>
      <source>Letter paper, not A4</source>
      <translation>Format Letter au lieu de A4</translation>
    </message>
    <message>
      <source>The design is in your layers, as unsaved edits.</source>
      <translation>La solution est dans vos couches, sous forme de modifications non enregistrées.</translation>
    </message>
    <message>
      <source>No program here opens {path}.</source>
      <translation>Aucun programme n’ouvre {path} ici.</translation>
    </message>
    <message>
      <source>Undo</source>
      <translation>Annuler</translation>
    </message>
    <message>
      <source>The edits were undone.</source>
      <translation>Les modifications ont été annulées.</translation>
    </message>
    <message>
      <source>The layers have changed since. Use Undo on each layer.</source>
      <translation>Les couches ont changé depuis. Utilisez Annuler sur chaque couche.</translation>
    </message>
    <message>
      <source>The report is ready: {path}</source>
      <translation>Le rapport est prêt : {path}</translation>
    </message>
    <message>
      <source>different</source>
      <translation>différent</translation>
    </message>
    <message>
      <source>Hillside town</source>
      <translation>Ville à flanc de colline</translation>
    </message>
    <message>
      <source>Example town</source>
      <translation>Ville d’exemple</translation>
    </message>
    <message>
      <source>Import an EPANET file…</source>
      <translation>Importer un fichier EPANET…</translation>
    </message>
    <message>
      <source>Model</source>
      <translation>Modèle</translation>
    </message>
    <message>
      <source>Blank: {default}</source>
      <translation>Si vide : {default}</translation>
    </message>
    <message>
      <source>Check where each value is read from, and its unit. You can choose a field, or type an expression or a constant. What is blank is measured, sampled or assumed where that can be done, and listed with the results.</source>
      <translation>Vérifiez d’où provient chaque valeur, et son unité. Vous pouvez choisir un champ, ou saisir une expression ou une constante. Ce qui reste vide est mesuré, échantillonné ou supposé lorsque c’est possible, et listé avec les résultats.</translation>
    </message>
    <message>
      <source>Confirm</source>
      <translation>Confirmer</translation>
    </message>
    <message>
      <source>Read from</source>
      <translation>Lire depuis</translation>
    </message>
    <message>
      <source>Unit</source>
      <translation>Unité</translation>
    </message>
    <message>
      <source>First values</source>
      <translation>Premières valeurs</translation>
    </message>
    <message>
      <source>Only where</source>
      <translation>Seulement si</translation>
    </message>
    <message>
      <source>Fields and units…</source>
      <translation>Champs et unités…</translation>
    </message>
    <message>
      <source>An expression on this page fails. Correct or clear it.</source>
      <translation>Une expression de cette page échoue. Corrigez-la ou effacez-la.</translation>
    </message>
    <message>
      <source>Open the example town</source>
      <translation>Ouvrir la ville d’exemple</translation>
    </message>
    <message>
      <source>Open the hillside town, with five stations</source>
      <translation>Ouvrir la ville en pente, à cinq stations</translation>
    </message>
    <message>
      <source>Open the example of pipes alone</source>
      <translation>Ouvrir l’exemple de conduites seules</translation>
    </message>
    <message>
      <source>Place the source and pump</source>
      <translation>Placer la source et la pompe</translation>
    </message>
    <message>
      <source>Save as model layers</source>
      <translation>Enregistrer en couches de modèle</translation>
    </message>
    <message>
      <source>Start from something else</source>
      <translation>Partir d’autre chose</translation>
    </message>
    <message>
      <source>Building the model</source>
      <translation>Construction du modèle</translation>
    </message>
    <message>
      <source>No network was found. Choose its layers below, or start from one of these.</source>
      <translation>Aucun réseau trouvé. Choisissez ses couches ci-dessous, ou partez de l’une de ces options.</translation>
    </message>
    <message>
      <source>Patterns and other tables</source>
      <translation>Modulations et autres tables</translation>
    </message>
    <message>
      <source>Found a network of {junctions:,} {junctions:junction|junctions} and {pipes:,} {pipes:pipe|pipes}.</source>
      <translation>Réseau trouvé : {junctions:,} {junctions:nœud|nœuds} et {pipes:,} {pipes:conduite|conduites}.</translation>
    </message>
    <message>
      <source>Found {pipes:,} {pipes:pipe|pipes}. Junctions will be made where they end and meet.</source>
      <translation>{pipes:,} {pipes:conduite trouvée|conduites trouvées}. Des nœuds seront créés aux extrémités et aux jonctions.</translation>
    </message>
    <message>
      <source>The fields are a guess: check them under Fields and units.</source>
      <translation>Les champs ont été devinés : vérifiez-les dans Champs et unités.</translation>
    </message>
    <message>
      <source>There is no source yet: place one on the map.</source>
      <translation>Il n’y a pas encore de source : placez-en une sur la carte.</translation>
    </message>
    <message>
      <source>Create empty network layers…</source>
      <translation>Créer des couches de réseau vides…</translation>
    </message>
    <message>
      <source>These are layers of {tool}.</source>
      <translation>Ces couches proviennent de {tool}.</translation>
    </message>
    <message>
      <source>Use my own values</source>
      <translation>Utiliser mes valeurs</translation>
    </message>
    <message>
      <source>You can paste from a spreadsheet.</source>
      <translation>Vous pouvez coller depuis un tableur.</translation>
    </message>
    <message>
      <source>Read a CSV or xlsx file…</source>
      <translation>Lire un fichier CSV ou xlsx…</translation>
    </message>
    <message>
      <source>Add a size</source>
      <translation>Ajouter</translation>
    </message>
    <message>
      <source>'{text}' does not fit row {row}, so nothing was changed.</source>
      <translation>« {text} » ne convient pas à la ligne {row} : rien n’a été modifié.</translation>
    </message>
    <message>
      <source>Problems</source>
      <translation>Problèmes</translation>
    </message>
    <message>
      <source>Show it on the map</source>
      <translation>Le montrer sur la carte</translation>
    </message>
    <message>
      <source>Show all</source>
      <translation>Tout voir</translation>
    </message>
    <message>
      <source>Show them all on the map</source>
      <translation>Les montrer tous sur la carte</translation>
    </message>
    <message>
      <source>Previous</source>
      <translation>Précédent</translation>
    </message>
    <message>
      <source>Next</source>
      <translation>Suivant</translation>
    </message>
    <message>
      <source>Notes ({count:,})</source>
      <translation>Remarques ({count:,})</translation>
    </message>
    <message>
      <source>Missed before too, and no worse ({count:,})</source>
      <translation>Déjà manqué, sans aggravation ({count:,})</translation>
    </message>
    <message>
      <source>There is nothing to mend.</source>
      <translation>Il n’y a rien à corriger.</translation>
    </message>
    <message>
      <source>Filled in from the network's own study: {settings}.</source>
      <translation>Rempli d’après l’étude propre au réseau : {settings}.</translation>
    </message>
    <message>
      <source>A design must stand busy and quiet weeks, a failed pump and a fire.</source>
      <translation>Un projet doit tenir les semaines chargées et calmes, une pompe en panne et un incendie.</translation>
    </message>
    <message>
      <source>A design must stand busy and quiet weeks, and a failed pump.</source>
      <translation>Un projet doit tenir les semaines chargées et calmes, et une pompe en panne.</translation>
    </message>
    <message>
      <source>For study only: a design may fail on any other day, or in a fire.</source>
      <translation>Pour l’étude seulement : un projet peut échouer tout autre jour, ou en cas d’incendie.</translation>
    </message>
    <message>
      <source>Built or planned</source>
      <translation>Construit ou projeté</translation>
    </message>
    <message>
      <source>Go on</source>
      <translation>Continuer</translation>
    </message>
    <message>
      <source>Yes</source>
      <translation>Oui</translation>
    </message>
    <message>
      <source>No, it is a plan</source>
      <translation>Non, c’est un projet</translation>
    </message>
    <message>
      <source>Ask it of</source>
      <translation>Question sur</translation>
    </message>
    <message>
      <source>Is this network built already?</source>
      <translation>Ce réseau est-il déjà construit ?</translation>
    </message>
    <message>
      <source>Try only the junctions selected on the map</source>
      <translation>Tester seulement les nœuds sélectionnés</translation>
    </message>
    <message>
      <source>Price only what is added or replaced.</source>
      <translation>Ne chiffrer que les ajouts et remplacements.</translation>
    </message>
    <message>
      <source>Price everything. Pipes may shrink.</source>
      <translation>Tout chiffrer. Les diamètres peuvent diminuer.</translation>
    </message>
    <message>
      <source>The network as it is</source>
      <translation>Le réseau en l’état</translation>
    </message>
    <message>
      <source>Your changes to the segments hold: {edits}.</source>
      <translation>Vos modifications des secteurs s’appliquent : {edits}.</translation>
    </message>
    <message>
      <source>Set “{setting}” to {value}.</source>
      <translation>Régler « {setting} » sur {value}.</translation>
    </message>
    <message>
      <source>Check which fields are read, and how.</source>
      <translation>Vérifiez quels champs sont lus, et comment.</translation>
    </message>
    <message>
      <source>Switch on “{setting}”.</source>
      <translation>Activer « {setting} ».</translation>
    </message>
    <message>
      <source>Switch off “{setting}”.</source>
      <translation>Désactiver « {setting} ».</translation>
    </message>
    <message>
      <source>Settings…</source>
      <translation>Réglages…</translation>
    </message>
    <message>
      <source>Do it, and run</source>
      <translation>Faire et calculer</translation>
    </message>
    <message>
      <source>Done: {change}</source>
      <translation>Fait : {change}</translation>
    </message>
    <message>
      <source>Leave out layer {layer}.</source>
      <translation>Écarter la couche {layer}.</translation>
    </message>
    <message>
      <source>Segment: the area that one station feeds</source>
      <translation>Secteur : la zone qu’alimente une station</translation>
    </message>
    <message>
      <source>Rename the run…</source>
      <translation>Renommer le calcul…</translation>
    </message>
    <message>
      <source>Open its folder</source>
      <translation>Ouvrir son dossier</translation>
    </message>
    <message>
      <source>Remove it from the project</source>
      <translation>Le retirer du projet</translation>
    </message>
    <message>
      <source>More</source>
      <translation>Plus</translation>
    </message>
    <message>
      <source>There are no results yet. Press Run.</source>
      <translation>Pas encore de résultats. Cliquez sur Calculer.</translation>
    </message>
    <message>
      <source>{count} more {count:point|points} to know: see Problems.</source>
      <translation>{count} {count:autre point|autres points} à connaître : voir Problèmes.</translation>
    </message>
    <message>
      <source>Runs</source>
      <translation>Calculs</translation>
    </message>
    <message>
      <source>Map</source>
      <translation>Carte</translation>
    </message>
    <message>
      <source>Whole network</source>
      <translation>Tout le réseau</translation>
    </message>
    <message>
      <source>Name</source>
      <translation>Nom</translation>
    </message>
    <message>
      <source>Problems ({count})</source>
      <translation>Problèmes ({count})</translation>
    </message>
    <message>
      <source>The last search was cut off. With the same network and settings, it can go on.</source>
      <translation>La dernière recherche a été interrompue. Avec le même réseau et les mêmes paramètres, elle peut reprendre.</translation>
    </message>
    <message>
      <source>Go on from there</source>
      <translation>Reprendre</translation>
    </message>
    <message>
      <source>Start afresh</source>
      <translation>Recommencer</translation>
    </message>
    <message>
      <source>Cancel</source>
      <translation>Annuler</translation>
    </message>
    <message>
      <source>Best so far: {amount} a year</source>
      <translation>Meilleur coût jusqu’ici : {amount} par an</translation>
    </message>
    <message>
      <source>Stop and keep the best</source>
      <translation>Arrêter et garder le meilleur</translation>
    </message>
    <message>
      <source>Starting the engine</source>
      <translation>Démarrage du moteur</translation>
    </message>
    <message>
      <source>About {amount} a year, if it passes the proof</source>
      <translation>Environ {amount} par an, s’il passe la vérification</translation>
    </message>
    <message>
      <source>Nothing is running.</source>
      <translation>Aucun calcul en cours.</translation>
    </message>
    <message>
      <source>Choose a change. Your layers stay as they are.</source>
      <translation>Choisissez une modification. Vos couches restent intactes.</translation>
    </message>
    <message>
      <source>Scenario</source>
      <translation>Scénario</translation>
    </message>
    <message>
      <source>Place a tank</source>
      <translation>Placer un réservoir</translation>
    </message>
    <message>
      <source>Draw a main</source>
      <translation>Tracer une conduite</translation>
    </message>
    <message>
      <source>Resize a pipe</source>
      <translation>Changer un diamètre</translation>
    </message>
    <message>
      <source>Shut a pipe</source>
      <translation>Fermer une conduite</translation>
    </message>
    <message>
      <source>Add an estate</source>
      <translation>Ajouter un lotissement</translation>
    </message>
    <message>
      <source>Grow the demand</source>
      <translation>Accroître la demande</translation>
    </message>
    <message>
      <source>Find the optimiser's answer</source>
      <translation>Réponse de l’optimiseur</translation>
    </message>
    <message>
      <source>Full results</source>
      <translation>Résultats complets</translation>
    </message>
    <message>
      <source>Change</source>
      <translation>Modification</translation>
    </message>
    <message>
      <source>Choose a network first.</source>
      <translation>Choisissez d’abord un réseau.</translation>
    </message>
    <message>
      <source>Rename the scenario</source>
      <translation>Renommer le scénario</translation>
    </message>
    <message>
      <source>No scenario yet</source>
      <translation>Pas encore de scénario</translation>
    </message>
    <message>
      <source>Add a scenario</source>
      <translation>Ajouter un scénario</translation>
    </message>
    <message>
      <source>Duplicate the scenario</source>
      <translation>Dupliquer le scénario</translation>
    </message>
    <message>
      <source>Remove the scenario</source>
      <translation>Supprimer le scénario</translation>
    </message>
    <message>
      <source>A tank of {volume}, on a tower of {tower}</source>
      <translation>Un réservoir de {volume}, sur une tour de {tower}</translation>
    </message>
    <message>
      <source>A main joins it to the nearest junction, if it does not stand at one.</source>
      <translation>Une conduite le relie au nœud le plus proche, s’il n’est pas sur un nœud.</translation>
    </message>
    <message>
      <source>Try it</source>
      <translation>Essayer</translation>
    </message>
    <message>
      <source>Demand grows by {percent:g} %</source>
      <translation>La demande croît de {percent:g} %</translation>
    </message>
    <message>
      <source>An estate of {homes:,} {homes:home|homes}</source>
      <translation>Un lotissement de {homes:,} {homes:logement|logements}</translation>
    </message>
    <message>
      <source>Demand falls by {percent:g} %</source>
      <translation>La demande baisse de {percent:g} %</translation>
    </message>
    <message>
      <source>A pipe</source>
      <translation>Une conduite</translation>
    </message>
    <message>
      <source>Give its homes, or its mean flow if you know that.</source>
      <translation>Indiquez ses logements, ou son débit moyen si vous le connaissez.</translation>
    </message>
    <message>
      <source>Growth</source>
      <translation>Croissance</translation>
    </message>
    <message>
      <source>It is priced as a new pipe. The sizes are those of the pipe catalogue.</source>
      <translation>Elle est chiffrée comme une conduite neuve. Les diamètres sont ceux du catalogue.</translation>
    </message>
    <message>
      <source>{pipe} becomes {diameter}</source>
      <translation>{pipe} passe à {diameter}</translation>
    </message>
    <message>
      <source>A main of {diameter}</source>
      <translation>Une conduite de {diameter}</translation>
    </message>
    <message>
      <source>A tank of {volume}</source>
      <translation>Un réservoir de {volume}</translation>
    </message>
    <message>
      <source>An estate that draws {flow}</source>
      <translation>Un lotissement qui consomme {flow}</translation>
    </message>
    <message>
      <source>Every customer of today draws this much more.</source>
      <translation>Chaque abonné actuel consomme autant de plus.</translation>
    </message>
    <message>
      <source>Pipe {name}</source>
      <translation>Conduite {name}</translation>
    </message>
    <message>
      <source>{pipe} is shut</source>
      <translation>{pipe} est fermée</translation>
    </message>
    <message>
      <source>The map shows the change in pressure. The proof follows…</source>
      <translation>La carte montre l’écart de pression. La vérification suit…</translation>
    </message>
    <message>
      <source>Running…</source>
      <translation>Calcul en cours…</translation>
    </message>
    <message>
      <source>It is tried when the run that is under way ends.</source>
      <translation>L’essai aura lieu à la fin du calcul en cours.</translation>
    </message>
    <message>
      <source>Click where the tank stands.</source>
      <translation>Cliquez à l’emplacement du réservoir.</translation>
    </message>
    <message>
      <source>Click along the main, from a junction. Right-click to end it.</source>
      <translation>Cliquez le long de la conduite, depuis un nœud. Clic droit pour finir.</translation>
    </message>
    <message>
      <source>Click the pipe to resize.</source>
      <translation>Cliquez sur la conduite à redimensionner.</translation>
    </message>
    <message>
      <source>Click the pipe to shut.</source>
      <translation>Cliquez sur la conduite à fermer.</translation>
    </message>
    <message>
      <source>Click one point, or the estate's corners. Then right-click.</source>
      <translation>Cliquez un point, ou les coins du lotissement. Puis faites un clic droit.</translation>
    </message>
    <message>
      <source>No pipe is there. Click nearer to one.</source>
      <translation>Il n’y a pas de conduite ici. Cliquez plus près de l’une d’elles.</translation>
    </message>
    <message>
      <source>A main needs two points. Click another, or press Escape.</source>
      <translation>Une conduite demande deux points. Cliquez-en un autre, ou appuyez sur Échap.</translation>
    </message>
    <message>
      <source>The main joins nothing. End it at a junction, or press Escape.</source>
      <translation>La conduite ne rejoint rien. Terminez-la à un nœud, ou appuyez sur Échap.</translation>
    </message>
    <message>
      <source>An area needs three corners, and sides that do not cross. Escape starts again.</source>
      <translation>Une emprise demande trois coins, et des côtés qui ne se croisent pas. Échap recommence.</translation>
    </message>
    <message>
      <source>Click each pipe that crosses the line of the cut, with Shift held down. Then press Split again.</source>
      <translation>En maintenant Maj, cliquez sur chaque conduite qui traverse la ligne de coupe. Puis appuyez de nouveau sur Scinder.</translation>
    </message>
    <message>
      <source>Merge upstream</source>
      <translation>Fusionner en amont</translation>
    </message>
    <message>
      <source>Join it to the segment that feeds it most.</source>
      <translation>Le réunir au secteur qui l’alimente le plus.</translation>
    </message>
    <message>
      <source>Leave alone</source>
      <translation>Ne pas toucher</translation>
    </message>
    <message>
      <source>A design will change nothing in it.</source>
      <translation>Un projet n’y changera rien.</translation>
    </message>
    <message>
      <source>Split at the selected pipes</source>
      <translation>Scinder aux conduites sélectionnées</translation>
    </message>
    <message>
      <source>Site tanks in these segments…</source>
      <translation>Implanter des réservoirs dans ces secteurs…</translation>
    </message>
    <message>
      <source>Take what is selected on the map</source>
      <translation>Prendre la sélection de la carte</translation>
    </message>
    <message>
      <source>default</source>
      <translation>par défaut</translation>
    </message>
    <message>
      <source>From the network's own study</source>
      <translation>De l’étude propre au réseau</translation>
    </message>
    <message>
      <source>Select them on the map first.</source>
      <translation>Sélectionnez-les d’abord sur la carte.</translation>
    </message>
    <message>
      <source>yes</source>
      <translation>oui</translation>
    </message>
    <message>
      <source>no</source>
      <translation>non</translation>
    </message>
    <message>
      <source>It must be {allowed}, with ; between.</source>
      <translation>Il faut {allowed}, séparés par ;.</translation>
    </message>
    <message>
      <source>Default: {value}</source>
      <translation>Par défaut : {value}</translation>
    </message>
    <message>
      <source>Hour</source>
      <translation>Heure</translation>
    </message>
    <message>
      <source>Pipe sizes and prices</source>
      <translation>Diamètres et prix des conduites</translation>
    </message>
    <message>
      <source>Start from a usual shape…</source>
      <translation>Partir d’un profil type…</translation>
    </message>
    <message>
      <source>Energy price by hour</source>
      <translation>Prix horaire de l’énergie</translation>
    </message>
    <message>
      <source>Demand through the day</source>
      <translation>Demande au fil de la journée</translation>
    </message>
    <message>
      <source>Land</source>
      <translation>Foncier</translation>
    </message>
    <message>
      <source>Search the settings</source>
      <translation>Chercher un réglage</translation>
    </message>
    <message>
      <source>Export the study…</source>
      <translation>Exporter l’étude…</translation>
    </message>
    <message>
      <source>Main settings</source>
      <translation>Réglages principaux</translation>
    </message>
    <message>
      <source>Saved. On the command line, give it with --config.</source>
      <translation>Enregistré. En ligne de commande, indiquez ce fichier avec --config.</translation>
    </message>
    <message>
      <source>Hydrants</source>
      <translation>Poteaux d’incendie</translation>
    </message>
    <message>
      <source>No setting of this question matches.</source>
      <translation>Aucun réglage de cette question ne correspond.</translation>
    </message>
    <message>
      <source>Diameter, mm</source>
      <translation>Diamètre, mm</translation>
    </message>
    <message>
      <source>Price per m</source>
      <translation>Prix au m</translation>
    </message>
    <message>
      <source>Roughness</source>
      <translation>Rugosité</translation>
    </message>
    <message>
      <source>Material</source>
      <translation>Matériau</translation>
    </message>
    <message>
      <source>Price per kWh</source>
      <translation>Prix du kWh</translation>
    </message>
    <message>
      <source>Multiplier</source>
      <translation>Coefficient</translation>
    </message>
    <message>
      <source>Only other questions use: {names}.</source>
      <translation>Seules d’autres questions utilisent : {names}.</translation>
    </message>
    <message>
      <source>sized for the peak hour</source>
      <translation>selon l’heure de pointe</translation>
    </message>
    <message>
      <source>They go into two new layers. Leave what you do not know at its default.</source>
      <translation>Elles iront dans deux nouvelles couches. Laissez par défaut les valeurs que vous ne connaissez pas.</translation>
    </message>
    <message>
      <source>Add them</source>
      <translation>Les ajouter</translation>
    </message>
    <message>
      <source>Give the pump both a flow and a head, or neither.</source>
      <translation>Donnez à la pompe à la fois un débit et une HMT, ou aucun des deux.</translation>
    </message>
    <message>
      <source>Click on the map where the water comes from.</source>
      <translation>Cliquez sur la carte à l’endroit d’où vient l’eau.</translation>
    </message>
    <message>
      <source>Now click where the pump feeds the network.</source>
      <translation>Cliquez maintenant là où la pompe alimente le réseau.</translation>
    </message>
    <message>
      <source>Water level at the source</source>
      <translation>Niveau d’eau à la source</translation>
    </message>
    <message>
      <source>that of the ground</source>
      <translation>celui du sol</translation>
    </message>
    <message>
      <source>The pump's duty flow</source>
      <translation>Débit nominal de la pompe</translation>
    </message>
    <message>
      <source>The pump's duty head</source>
      <translation>HMT nominale de la pompe</translation>
    </message>
    <message>
      <source>Nothing to feed is there. Click nearer a junction or a pipe.</source>
      <translation>Il n’y a rien à alimenter ici. Cliquez plus près d’un nœud ou d’une conduite.</translation>
    </message>
    <message>
      <source>Which coordinate system is this file in? Without one, everything works, but the network will not line up with other maps.</source>
      <translation>Quel est le système de coordonnées de ce fichier ? Sans lui, tout fonctionne, mais le réseau ne se superposera pas aux autres cartes.</translation>
    </message>
    <message>
      <source>No building</source>
      <translation>Inconstructible</translation>
    </message>
    <message>
      <source>Parcels</source>
      <translation>Parcelles</translation>
    </message>
    <message>
      <source>Terrain</source>
      <translation>Terrain</translation>
    </message>
    <message>
      <source>Coordinate system</source>
      <translation>Système de coordonnées</translation>
    </message>
    <message>
      <source>I do not know</source>
      <translation>Je ne sais pas</translation>
    </message>
    <message>
      <source>Import</source>
      <translation>Importer</translation>
    </message>
    <message>
      <source>Network</source>
      <translation>Réseau</translation>
    </message>
    <message>
      <source>Question</source>
      <translation>Question</translation>
    </message>
    <message>
      <source>Settings</source>
      <translation>Réglages</translation>
    </message>
    <message>
      <source>Progress</source>
      <translation>Suivi</translation>
    </message>
    <message>
      <source>Results</source>
      <translation>Résultats</translation>
    </message>
    <message>
      <source>Run</source>
      <translation>Calculer</translation>
    </message>
    <message>
      <source>No junction is selected. Select some, or untick that choice under Question.</source>
      <translation>Aucun nœud n’est sélectionné. Sélectionnez-en, ou décochez cette option dans l’onglet Question.</translation>
    </message>
    <message>
      <source>A run is under way. Stop it, or wait for it to end.</source>
      <translation>Un calcul est en cours. Arrêtez-le, ou attendez qu’il se termine.</translation>
    </message>
    <message>
      <source>Done.</source>
      <translation>Terminé.</translation>
    </message>
    <message>
      <source>The run was stopped. Any result is in {folder}.</source>
      <translation>Le calcul a été arrêté. Les résultats éventuels sont dans {folder}.</translation>
    </message>
    <message>
      <source>Stopped before there was a result.</source>
      <translation>Arrêté avant d’avoir un résultat.</translation>
    </message>
    <message>
      <source>The run could not start. Mend these, then run again.</source>
      <translation>Le calcul n’a pas pu démarrer. Corrigez ceci, puis relancez-le.</translation>
    </message>
    <message>
      <source>The engine stopped without an answer, and earlier results are untouched. If this happens again, set the engine up anew from the Standpipe menu. Its last words: {words}</source>
      <translation>Le moteur s’est arrêté sans réponse ; les résultats précédents sont intacts. Si cela se reproduit, reconfigurez le moteur depuis le menu Standpipe. Son dernier message : {words}</translation>
    </message>
    <message>
      <source>none</source>
      <translation>aucun</translation>
    </message>
    <message>
      <source>Looking for Python</source>
      <translation>Recherche de Python</translation>
    </message>
    <message>
      <source>Creating the environment</source>
      <translation>Création de l’environnement</translation>
    </message>
    <message>
      <source>Running a test solve</source>
      <translation>Calcul de test en cours</translation>
    </message>
    <message>
      <source>The engine is already being set up. Wait for that to end.</source>
      <translation>La configuration du moteur est déjà en cours. Attendez qu’elle se termine.</translation>
    </message>
    <message>
      <source>Install Python 3.13, from python.org or your system's packages, and try again.</source>
      <translation>Installez Python 3.13, depuis python.org ou les paquets de votre système, puis réessayez.</translation>
    </message>
    <message>
      <source>The set-up was cancelled.</source>
      <translation>La configuration a été annulée.</translation>
    </message>
    <message>
      <source>The test solve failed in {python}. It must be Python 3.11 to 3.14, with the packages listed in {requirements}.
{detail}</source>
      <translation>Le calcul de test a échoué avec {python}. Il faut Python 3.11 à 3.14, avec les paquets listés dans {requirements}.
{detail}</translation>
    </message>
    <message>
      <source>Install a C compiler, and press Install again: on a Mac, run {command}.</source>
      <translation>Installez un compilateur C, puis appuyez de nouveau sur Installer : sur un Mac, lancez {command}.</translation>
    </message>
    <message>
      <source>This Python has no pip, and none could be fetched. Install offline, with pip's wheel.</source>
      <translation>Ce Python n’a pas pip, qui n’a pas pu être téléchargé. Installez hors ligne, avec le fichier wheel de pip.</translation>
    </message>
    <message>
      <source>Add the wheel of {package} for this system and Python to the folder.</source>
      <translation>Ajoutez au dossier le wheel de {package} pour ce système et ce Python.</translation>
    </message>
    <message>
      <source>Install macOS 15 or later, as {package} is not built for this one.</source>
      <translation>Installez macOS 15 ou plus récent, car {package} n'est pas compilé pour celui-ci.</translation>
    </message>
    <message>
      <source>Install Python 3.13 for x86-64, as {package} is not built for this one.</source>
      <translation>Installez Python 3.13 pour x86-64, car {package} n'est pas compilé pour celui-ci.</translation>
    </message>
    <message>
      <source>The set-up failed. Check the internet connection and the free disk space.</source>
      <translation>La configuration a échoué. Vérifiez la connexion Internet et l’espace disque disponible.</translation>
    </message>
    <message>
      <source>Installing the packages</source>
      <translation>Installation des paquets</translation>
    </message>
    <message>
      <source>Downloading {package}</source>
      <translation>Téléchargement de {package}</translation>
    </message>
    <message>
      <source>Set up the Standpipe engine</source>
      <translation>Configurer le moteur de Standpipe</translation>
    </message>
    <message>
      <source>Install</source>
      <translation>Installer</translation>
    </message>
    <message>
      <source>Other ways</source>
      <translation>Autres méthodes</translation>
    </message>
    <message>
      <source>Install offline, from a folder of wheels…</source>
      <translation>Installer hors ligne, depuis un dossier de wheels…</translation>
    </message>
    <message>
      <source>Use my own Python…</source>
      <translation>Utiliser mon propre Python…</translation>
    </message>
    <message>
      <source>Remove the engine</source>
      <translation>Supprimer le moteur</translation>
    </message>
    <message>
      <source>Close</source>
      <translation>Fermer</translation>
    </message>
    <message>
      <source>Choose the python program of your environment</source>
      <translation>Choisissez l’exécutable python de votre environnement</translation>
    </message>
    <message>
      <source>Repair</source>
      <translation>Réparer</translation>
    </message>
    <message>
      <source>The engine is ready.</source>
      <translation>Le moteur est prêt.</translation>
    </message>
    <message>
      <source>Folder of wheels, to install offline</source>
      <translation>Dossier de wheels, pour installer hors ligne</translation>
    </message>
    <message>
      <source>The engine is ready: it passed a test solve.</source>
      <translation>Le moteur est prêt : il a réussi un calcul de test.</translation>
    </message>
    <message>
      <source>Standpipe does its sums outside QGIS, in a Python environment of its own. Installing it needs the internet, a minute or two, and about 700 MB in {folder}.</source>
      <translation>Standpipe fait ses calculs hors de QGIS, dans son propre environnement Python. L’installation demande un accès à Internet, une à deux minutes et environ 700 Mo dans {folder}.</translation>
    </message>
    <message>
      <source>The engine's Python is gone, as after an update of QGIS. Install it again.</source>
      <translation>Le Python du moteur a disparu, comme après une mise à jour de QGIS. Réinstallez le moteur.</translation>
    </message>
    <message>
      <source>The engine is incomplete, or from another release. Install it again.</source>
      <translation>Le moteur est incomplet, ou provient d’une autre version. Réinstallez-le.</translation>
    </message>
    <message>
      <source>The engine is not installed.</source>
      <translation>Le moteur n’est pas installé.</translation>
    </message>
    <message>
      <source>The engine was not set up.</source>
      <translation>Le moteur n’a pas été configuré.</translation>
    </message>
    <message>
      <source>Compared pipes</source>
      <translation>Conduites comparées</translation>
    </message>
    <message>
      <source>Compared tanks</source>
      <translation>Réservoirs comparés</translation>
    </message>
    <message>
      <source>The same</source>
      <translation>Identique</translation>
    </message>
    <message>
      <source>Larger in {run}</source>
      <translation>Plus grand dans {run}</translation>
    </message>
    <message>
      <source>{title} (so far)</source>
      <translation>{title} (jusqu’ici)</translation>
    </message>
    <message>
      <source>Problems to mend</source>
      <translation>Problèmes à corriger</translation>
    </message>
    <message>
      <source>{title} (indicative prices)</source>
      <translation>{title} (prix indicatifs)</translation>
    </message>
    <message>
      <source>%1: speed %2, %3 L/s</source>
      <translation>%1 : vitesse %2, %3 L/s</translation>
    </message>
    <message>
      <source>Cheaper than before</source>
      <translation>Moins cher qu’avant</translation>
    </message>
    <message>
      <source>Dearer than before</source>
      <translation>Plus cher qu’avant</translation>
    </message>
    <message>
      <source>Running</source>
      <translation>En marche</translation>
    </message>
    <message>
      <source>Off</source>
      <translation>À l’arrêt</translation>
    </message>
    <message>
      <source>Pumped</source>
      <translation>Par pompage</translation>
    </message>
    <message>
      <source>By gravity</source>
      <translation>Gravitaire</translation>
    </message>
    <message>
      <source>Of this segment</source>
      <translation>De ce secteur</translation>
    </message>
    <message>
      <source>Of other segments</source>
      <translation>Des autres secteurs</translation>
    </message>
    <message>
      <source>Left alone</source>
      <translation>Laissé tel quel</translation>
    </message>
    <message>
      <source>This segment</source>
      <translation>Ce secteur</translation>
    </message>
    <message>
      <source>No flow</source>
      <translation>Sans débit</translation>
    </message>
    <message>
      <source>Enlarged or new</source>
      <translation>Renforcée ou neuve</translation>
    </message>
    <message>
      <source>As it is</source>
      <translation>En l’état</translation>
    </message>
    <message>
      <source>Pumping station</source>
      <translation>Station de pompage</translation>
    </message>
    <message>
      <source>Gravity main</source>
      <translation>Adduction gravitaire</translation>
    </message>
    <message>
      <source>Bypass or return</source>
      <translation>By-pass ou retour</translation>
    </message>
    <message>
      <source>Chosen site</source>
      <translation>Site retenu</translation>
    </message>
    <message>
      <source>Best site, not chosen</source>
      <translation>Meilleur site, non retenu</translation>
    </message>
    <message>
      <source>Best site so far</source>
      <translation>Meilleur site jusqu’ici</translation>
    </message>
    <message>
      <source>On the terrain</source>
      <translation>Sur le terrain</translation>
    </message>
    <message>
      <source>Your own site</source>
      <translation>Votre site</translation>
    </message>
    <message>
      <source>Estimated</source>
      <translation>Estimé</translation>
    </message>
    <message>
      <source>Cannot work</source>
      <translation>Non viable</translation>
    </message>
    <message>
      <source>%1, retired</source>
      <translation>%1, abandonné</translation>
    </message>
    <message>
      <source>Retired tank or pump</source>
      <translation>Réservoir ou pompe abandonnés</translation>
    </message>
    <message>
      <source>Error or missed limit</source>
      <translation>Erreur ou limite non respectée</translation>
    </message>
    <message>
      <source>Warning</source>
      <translation>Avertissement</translation>
    </message>
    <message>
      <source>Missed before too</source>
      <translation>Déjà non respecté</translation>
    </message>
    <message>
      <source>Repair or note</source>
      <translation>Correction ou remarque</translation>
    </message>
    <message>
      <source>tower {tower_m:.1f} m</source>
      <translation>tour de {tower_m:.1f} m</translation>
    </message>
    <message>
      <source>Layer {layer} is filtered. Only the features that it shows are used.</source>
      <translation>La couche {layer} est filtrée. Seules les entités qu’elle affiche sont utilisées.</translation>
    </message>
    <message>
      <source>Layer {layer} has unsaved edits. They are used.</source>
      <translation>La couche {layer} a des modifications non enregistrées. Elles sont prises en compte.</translation>
    </message>
    <message>
      <source>The layer for {role} is no longer in the project, so none is used.</source>
      <translation>La couche des {role} n’est plus dans le projet : aucune n’est utilisée.</translation>
    </message>
    <message>
      <source>Not taken from the network's own study: {settings}. Set them if they apply.</source>
      <translation>Non repris de l’étude propre au réseau : {settings}. Réglez-les s’ils s’appliquent.</translation>
    </message>
    <message>
      <source>There is no layer for: {role}. Choose one under Network.</source>
      <translation>Aucune couche pour : {role}. Choisissez-en une dans l’onglet Réseau.</translation>
    </message>
    <message>
      <source>The data of layer {layer} cannot be found. Repair its data source.</source>
      <translation>Les données de la couche {layer} sont introuvables. Réparez sa source de données.</translation>
    </message>
    <message>
      <source>The layer for “{setting}” cannot be found. Choose another, or none, under Settings.</source>
      <translation>La couche de « {setting} » est introuvable. Choisissez-en une autre, ou aucune, dans Réglages.</translation>
    </message>
    <message>
      <source>The study in {file} cannot be read. Correct it, or remove it.</source>
      <translation>L’étude de {file} est illisible. Corrigez-la ou supprimez-la.</translation>
    </message>
    <message>
      <source>Add to the map</source>
      <translation>Ajouter à la carte</translation>
    </message>
    <message>
      <source>Give the network as layers, or as an .inp file or GeoPackage. Pipes alone will do, with a source, a terrain model and customers. Fields and units are guessed, and the guess is in the log. Tables that you do not choose, such as patterns, are taken from beside the pipes. Your layers are never changed.</source>
      <translation>Fournissez le réseau sous forme de couches, de fichier .inp ou de GeoPackage. Les conduites seules suffisent, avec une source, un modèle numérique de terrain (MNT) et des abonnés. Les champs et les unités sont devinés, et le résultat figure dans le journal. Les tables que vous ne choisissez pas, comme les modulations, sont lues au même emplacement que les conduites. Vos couches ne sont jamais modifiées.</translation>
    </message>
    <message>
      <source>A setting left blank takes its value from the study file, or from the study that the network carries, or else its default.</source>
      <translation>Un réglage laissé vide prend sa valeur dans le fichier d’étude, ou dans l’étude que porte le réseau, sinon sa valeur par défaut.</translation>
    </message>
    <message>
      <source>The results in {folder} are in use as layers, and this run would replace them. Choose another folder, or remove those layers from the project.</source>
      <translation>Les résultats de {folder} sont utilisés comme couches, et ce calcul les remplacerait. Choisissez un autre dossier, ou retirez ces couches du projet.</translation>
    </message>
    <message>
      <source>Cancel stops the search and keeps the best design so far.</source>
      <translation>Annuler arrête la recherche et conserve la meilleure solution trouvée.</translation>
    </message>
    <message>
      <source>Study file</source>
      <translation>Fichier d’étude</translation>
    </message>
    <message>
      <source>Results folder</source>
      <translation>Dossier des résultats</translation>
    </message>
    <message>
      <source>The answer</source>
      <translation>La réponse</translation>
    </message>
    <message>
      <source>Meets every limit</source>
      <translation>Respecte les limites</translation>
    </message>
    <message>
      <source>The engine is not set up. Choose Plugins &gt; Standpipe &gt; Set up the engine.</source>
      <translation>Le moteur n’est pas configuré. Choisissez Extensions &gt; Standpipe &gt; Configurer le moteur.</translation>
    </message>
    <message>
      <source>The {layer} layer cannot be written to {path}: {error}</source>
      <translation>Impossible d’écrire la couche {layer} dans {path} : {error}</translation>
    </message>
    <message>
      <source>Mapping of fields</source>
      <translation>Correspondance des champs</translation>
    </message>
    <message>
      <source>As JSON, with the keys of a study file. Blank: the study file's, or a guess.</source>
      <translation>En JSON, avec les clés d’un fichier d’étude. Si vide : celle du fichier d’étude, sinon elle est devinée.</translation>
    </message>
    <message>
      <source>Network file, instead of layers</source>
      <translation>Fichier de réseau, au lieu des couches</translation>
    </message>
    <message>
      <source>Choose the network's layers, or a network file.</source>
      <translation>Choisissez les couches du réseau, ou un fichier de réseau.</translation>
    </message>
    <message>
      <source>The {table} table is taken from {file}.</source>
      <translation>La table {table} est lue dans {file}.</translation>
    </message>
    <message>
      <source>Networks</source>
      <translation>Réseaux</translation>
    </message>
    <message>
      <source>The mapping of fields is not a JSON object: {error}</source>
      <translation>La correspondance des champs n’est pas un objet JSON : {error}</translation>
    </message>
    <message>
      <source>Create empty network layers</source>
      <translation>Créer des couches de réseau vides</translation>
    </message>
    <message>
      <source>Creates a GeoPackage with Standpipe's layers and fields. Draw junctions and a reservoir, then pipes and a pump with snapping on. End nodes and lengths may stay blank: they are taken from the lines.</source>
      <translation>Crée un GeoPackage avec les couches et les champs de Standpipe. Dessinez des nœuds et une bâche, puis des conduites et une pompe, avec l’accrochage activé. Les nœuds d’extrémité et les longueurs peuvent rester vides : ils sont déduits des lignes.</translation>
    </message>
    <message>
      <source>{path} exists already, and may hold a network. Choose a new name.</source>
      <translation>{path} existe déjà et contient peut-être un réseau. Choisissez un autre nom.</translation>
    </message>
    <message>
      <source>New file</source>
      <translation>Nouveau fichier</translation>
    </message>
    <message>
      <source>Choose a coordinate system, so that pipes have a length.</source>
      <translation>Choisissez un système de coordonnées, pour que les conduites aient une longueur.</translation>
    </message>
    <message>
      <source>Make a web page</source>
      <translation>Créer une page web</translation>
    </message>
    <message>
      <source>Makes one HTML file from the results of a run, for people without QGIS. It opens offline. Of your own layers it takes only shapes, and a few names of streets.</source>
      <translation>Crée un fichier HTML à partir des résultats d’un calcul, pour qui n’a pas QGIS. Il s’ouvre hors ligne. De vos couches, il ne prend que les formes et quelques noms de rues.</translation>
    </message>
    <message>
      <source>Print a report</source>
      <translation>Imprimer un rapport</translation>
    </message>
    <message>
      <source>Makes a PDF from the results of a run. If the layout is kept in the project you can edit it, and later PDFs of that run, paper and title show your edits.</source>
      <translation>Crée un PDF à partir des résultats d’un calcul. Si la mise en page est conservée dans le projet, vous pouvez la modifier : les PDF suivants ayant le même calcul, le même papier et le même titre reprendront vos modifications.</translation>
    </message>
    <message>
      <source>Water network study</source>
      <translation>Étude de réseau d’eau potable</translation>
    </message>
    <message>
      <source>Pump schedule</source>
      <translation>Programme de pompage</translation>
    </message>
    <message>
      <source>Title</source>
      <translation>Titre</translation>
    </message>
    <message>
      <source>Use the layers that are showing</source>
      <translation>Utiliser les couches affichées</translation>
    </message>
    <message>
      <source>Paper</source>
      <translation>Papier</translation>
    </message>
    <message>
      <source>Keep the layout in the project</source>
      <translation>Conserver la mise en page dans le projet</translation>
    </message>
    <message>
      <source>Sheet for the operator</source>
      <translation>Fiche d’exploitation</translation>
    </message>
    <message>
      <source>Report</source>
      <translation>Rapport</translation>
    </message>
    <message>
      <source>Name of the layout</source>
      <translation>Nom de la mise en page</translation>
    </message>
    <message>
      <source>This run scheduled no pumps, so there is no sheet for the operator.</source>
      <translation>Ce calcul n’a programmé aucune pompe : il n’y a pas de fiche d’exploitation.</translation>
    </message>
    <message>
      <source>“{setting}” must be a raster file. Export it as a GeoTIFF.</source>
      <translation>« {setting} » doit être un fichier raster. Exportez-le en GeoTIFF.</translation>
    </message>
    <message>
      <source>As TOML</source>
      <translation>En TOML</translation>
    </message>
    <message>
      <source>Set up the engine</source>
      <translation>Configurer le moteur</translation>
    </message>
    <message>
      <source>Builds the Python environment in which Standpipe runs, and proves it with a test solve. Run it again to repair the environment. To use an environment of your own instead, give its python program.</source>
      <translation>Crée l’environnement Python dans lequel Standpipe s’exécute, et le vérifie par un calcul de test. Relancez cet outil pour réparer l’environnement. Pour utiliser plutôt votre propre environnement, indiquez son exécutable python.</translation>
    </message>
    <message>
      <source>My own Python</source>
      <translation>Mon propre Python</translation>
    </message>
    <message>
      <source>The engine's Python</source>
      <translation>Python du moteur</translation>
    </message>
    <message>
      <source>All files</source>
      <translation>Tous les fichiers</translation>
    </message>
    <message>
      <source>Layer {layer}: the expression {expression} fails: {error}</source>
      <translation>Couche {layer} : l’expression {expression} échoue : {error}</translation>
    </message>
    <message>
      <source>{path} cannot be written. Close it if it is open, or choose another place.</source>
      <translation>Impossible d’écrire {path}. Fermez le fichier s’il est ouvert, ou choisissez un autre emplacement.</translation>
    </message>
    <message>
      <source>{folder} holds no results that can be read. Put them back, or run again.</source>
      <translation>{folder} ne contient aucun résultat lisible. Remettez-y les résultats, ou relancez le calcul.</translation>
    </message>
    <message>
      <source>Scenario {number}</source>
      <translation>Scénario {number}</translation>
    </message>
    <message>
      <source>Copy of {name}</source>
      <translation>Copie de {name}</translation>
    </message>
    <message>
      <source>{ids} is merged upstream</source>
      <translation>{ids} est fusionné en amont</translation>
    </message>
    <message>
      <source>Split at {ids}</source>
      <translation>Scission à {ids}</translation>
    </message>
    <message>
      <source>{ids} is left alone</source>
      <translation>{ids} est laissé tel quel</translation>
    </message>
    <message>
      <source>one of {choices}</source>
      <translation>l’une des valeurs {choices}</translation>
    </message>
    <message>
      <source>a list of any of {choices}</source>
      <translation>une liste parmi {choices}</translation>
    </message>
    <message>
      <source>Press Save as model layers, under Network. Run on those, and apply the design there.</source>
      <translation>Cliquez sur Enregistrer en couches de modèle, dans l’onglet Réseau. Lancez le calcul sur ces couches, et appliquez-y la solution.</translation>
    </message>
    <message>
      <source>The layers that this run was made from are no longer in the project.</source>
      <translation>Les couches qui ont servi à ce calcul ne sont plus dans le projet.</translation>
    </message>
    <message>
      <source>Field {field} of layer {layer} cannot hold {value}. Change the field's type.</source>
      <translation>Le champ {field} de la couche {layer} ne peut pas contenir {value}. Changez le type du champ.</translation>
    </message>
    <message>
      <source>Or run again with a catalogue of the sizes that you lay.</source>
      <translation>Ou relancez le calcul avec un catalogue des diamètres que vous posez.</translation>
    </message>
    <message>
      <source>This deletes from layer {layer}: {features}.</source>
      <translation>Ceci supprime de la couche {layer} : {features}.</translation>
    </message>
    <message>
      <source>Delete</source>
      <translation>Supprimer</translation>
    </message>
    <message>
      <source>This model was built from your layers, and has parts that they have not.</source>
      <translation>Ce modèle a été construit à partir de vos couches, et comporte des éléments qu’elles n’ont pas.</translation>
    </message>
    <message>
      <source>Layer</source>
      <translation>Couche</translation>
    </message>
    <message>
      <source>Feature</source>
      <translation>Entité</translation>
    </message>
    <message>
      <source>This overwrites in layer {layer}: {features}.</source>
      <translation>Ceci remplace dans la couche {layer} : {features}.</translation>
    </message>
    <message>
      <source>Write {count} {count:row|rows}</source>
      <translation>Écrire {count} {count:ligne|lignes}</translation>
    </message>
    <message>
      <source>This run changes nothing.</source>
      <translation>Ce calcul ne modifie rien.</translation>
    </message>
    <message>
      <source>Layer {layer} is read-only. Make it editable, or work on a copy.</source>
      <translation>La couche {layer} est en lecture seule. Rendez-la modifiable, ou travaillez sur une copie.</translation>
    </message>
    <message>
      <source>Layer {layer} is filtered. Clear its filter first.</source>
      <translation>La couche {layer} est filtrée. Effacez d’abord son filtre.</translation>
    </message>
    <message>
      <source>Layer {layer} has changed at {element} since this run, or the design is already in it. Run again first.</source>
      <translation>La couche {layer} a changé au niveau de {element} depuis ce calcul, ou contient déjà la solution. Relancez d’abord le calcul.</translation>
    </message>
    <message>
      <source>Layer {layer} has no field that {field} could be written to.</source>
      <translation>La couche {layer} n’a aucun champ dans lequel écrire {field}.</translation>
    </message>
    <message>
      <source>Apply the Standpipe design</source>
      <translation>Appliquer la solution de Standpipe</translation>
    </message>
    <message>
      <source>Layer {layer} refused the edits, so none were made.</source>
      <translation>La couche {layer} a refusé les modifications : aucune n’a été faite.</translation>
    </message>
    <message>
      <source>Add: {values}</source>
      <translation>Ajouter : {values}</translation>
    </message>
    <message>
      <source>Add this layer, in {file}</source>
      <translation>Ajouter cette couche, dans {file}</translation>
    </message>
    <message>
      <source>Split a network into segments</source>
      <translation>Découper un réseau en secteurs</translation>
    </message>
    <message>
      <source>Cut the network at its pumping stations into segments, the areas that each one feeds, and show how they feed one another.</source>
      <translation>Découpe le réseau à ses stations de pompage en secteurs, les zones que chacune alimente, et montre comment ils s’alimentent entre eux.</translation>
    </message>
    <message>
      <source>Which station feeds which area?</source>
      <translation>Quelle station alimente quelle zone ?</translation>
    </message>
    <message>
      <source>Segments</source>
      <translation>Secteurs</translation>
    </message>
    <message>
      <source>Check a network</source>
      <translation>Vérifier un réseau</translation>
    </message>
    <message>
      <source>List everything that is wrong with a network, each with its remedy.</source>
      <translation>Lister tous les problèmes d’un réseau, avec la manière de corriger chacun.</translation>
    </message>
    <message>
      <source>Is anything wrong with my network?</source>
      <translation>Mon réseau a-t-il des problèmes ?</translation>
    </message>
    <message>
      <source>Convert between layers and EPANET</source>
      <translation>Convertir entre couches et EPANET</translation>
    </message>
    <message>
      <source>Write the network both as an EPANET .inp file and as GeoPackage layers.</source>
      <translation>Écrire le réseau à la fois en fichier .inp EPANET et en couches GeoPackage.</translation>
    </message>
    <message>
      <source>Simulate and price a network</source>
      <translation>Simuler et chiffrer un réseau</translation>
    </message>
    <message>
      <source>Run the network as it is, price it, and report the limits that it misses.</source>
      <translation>Simuler le réseau en l’état, le chiffrer et signaler les limites qu’il ne respecte pas.</translation>
    </message>
    <message>
      <source>What does it cost as it is?</source>
      <translation>Combien coûte-t-il en l’état ?</translation>
    </message>
    <message>
      <source>Total annual expenditure</source>
      <translation>Dépense annuelle totale</translation>
    </message>
    <message>
      <source>Stress a network</source>
      <translation>Éprouver un réseau</translation>
    </message>
    <message>
      <source>Run a network or a design under uncertain demand, power cuts and pipe failures, and map where it gives way.</source>
      <translation>Simule un réseau ou un projet sous demande incertaine, coupures et ruptures, et cartographie où il cède.</translation>
    </message>
    <message>
      <source>Where does it fail under stress?</source>
      <translation>Où cède-t-il en cas de coup dur ?</translation>
    </message>
    <message>
      <source>Stress this result</source>
      <translation>Éprouver ce résultat</translation>
    </message>
    <message>
      <source>Stress</source>
      <translation>Épreuve</translation>
    </message>
    <message>
      <source>Run the model</source>
      <translation>Simuler le modèle</translation>
    </message>
    <message>
      <source>Run the network as it is, to see its pressures, flows and levels. It is quick: nothing is priced, and no other day is tried.</source>
      <translation>Simule le réseau tel quel, pour voir ses pressions, débits et niveaux. C’est rapide : rien n’est chiffré, et aucun autre jour n’est essayé.</translation>
    </message>
    <message>
      <source>Isolate each burst</source>
      <translation>Isoler chaque casse</translation>
    </message>
    <message>
      <source>Shut what the valves would to repair each pipe, and show which to close and who loses water.</source>
      <translation>Ferme ce que les vannes fermeraient pour réparer chaque conduite, et montre lesquelles fermer et qui perd l’eau.</translation>
    </message>
    <message>
      <source>Who loses water if a pipe bursts?</source>
      <translation>Qui perd l’eau en cas de casse ?</translation>
    </message>
    <message>
      <source>Bursts</source>
      <translation>Casses</translation>
    </message>
    <message>
      <source>Compare scenarios</source>
      <translation>Comparer des scénarios</translation>
    </message>
    <message>
      <source>Run, price and prove your own ideas, such as a tank, a main or an estate, beside the network as it is.</source>
      <translation>Simule, chiffre et vérifie vos propres idées, comme un réservoir, une conduite ou un lotissement, à côté du réseau en l’état.</translation>
    </message>
    <message>
      <source>What if I build, shut or add this?</source>
      <translation>Et si je construis, ferme ou ajoute ceci ?</translation>
    </message>
    <message>
      <source>Make a master plan</source>
      <translation>Établir un schéma directeur</translation>
    </message>
    <message>
      <source>Decide pipes, tanks, pumps and their operation together, for the day and for fires. You get several plans, from the cheapest to the safest.</source>
      <translation>Décide ensemble des conduites, des réservoirs, des pompes et de leur exploitation, pour la journée et les incendies. Donne plusieurs schémas, du moins cher au plus sûr.</translation>
    </message>
    <message>
      <source>What should a master plan build?</source>
      <translation>Que doit prévoir un schéma directeur ?</translation>
    </message>
    <message>
      <source>Designs</source>
      <translation>Solutions</translation>
    </message>
    <message>
      <source>Capital</source>
      <translation>Capital</translation>
    </message>
    <message>
      <source>Find where storage is short</source>
      <translation>Trouver où le stockage manque</translation>
    </message>
    <message>
      <source>Map how long the water in each zone's tanks would last, and how much more it needs.</source>
      <translation>Cartographie combien de temps durerait l’eau des réservoirs de chaque zone, et ce qu’il lui faut de plus.</translation>
    </message>
    <message>
      <source>Where is a tank needed?</source>
      <translation>Où faut-il un réservoir ?</translation>
    </message>
    <message>
      <source>Storage lacking</source>
      <translation>Stockage manquant</translation>
    </message>
    <message>
      <source>Zones</source>
      <translation>Zones</translation>
    </message>
    <message>
      <source>Find the fire flow</source>
      <translation>Calculer le débit d’incendie</translation>
    </message>
    <message>
      <source>Find the most that each junction or hydrant can give at the peak, and whose pressure limits it.</source>
      <translation>Trouve le plus que chaque nœud ou poteau peut donner en pointe, et chez qui la pression le limite.</translation>
    </message>
    <message>
      <source>How much water is there for a fire?</source>
      <translation>Combien d’eau pour un incendie ?</translation>
    </message>
    <message>
      <source>Fire flow</source>
      <translation>Débit d’incendie</translation>
    </message>
    <message>
      <source>Least fire flow, L/s</source>
      <translation>Débit d’incendie minimal, L/s</translation>
    </message>
    <message>
      <source>Design a pumping station</source>
      <translation>Concevoir une station de pompage</translation>
    </message>
    <message>
      <source>Choose how many pumps of what size to buy and how to run them, and find what a steadier pressure would cost.</source>
      <translation>Choisit combien de pompes acheter, de quelle taille et comment les exploiter, et trouve ce que coûterait une pression plus stable.</translation>
    </message>
    <message>
      <source>Which pumps should a station have?</source>
      <translation>Quelles pompes pour une station ?</translation>
    </message>
    <message>
      <source>Largest pressure swing</source>
      <translation>Variation de pression max.</translation>
    </message>
    <message>
      <source>Price of the pumps</source>
      <translation>Prix des pompes</translation>
    </message>
    <message>
      <source>Schedule the pumps</source>
      <translation>Programmer les pompes</translation>
    </message>
    <message>
      <source>Find when to run each pump for the least energy cost, as a timetable and as tank-level triggers. Nothing is built.</source>
      <translation>Cherche quand faire tourner chaque pompe au moindre coût d’énergie, sous forme d’horaire et de seuils de niveau. Rien n’est construit.</translation>
    </message>
    <message>
      <source>When should the pumps run?</source>
      <translation>Quand faire tourner les pompes ?</translation>
    </message>
    <message>
      <source>Energy a year</source>
      <translation>Énergie par an</translation>
    </message>
    <message>
      <source>Energy a day</source>
      <translation>Énergie par jour</translation>
    </message>
    <message>
      <source>Site a tank</source>
      <translation>Implanter un réservoir</translation>
    </message>
    <message>
      <source>Try a tank at every junction, and rank the sites by what the network would cost a year.</source>
      <translation>Essaie un réservoir à chaque nœud, et classe les sites selon ce que le réseau coûterait par an.</translation>
    </message>
    <message>
      <source>Where should a tank go?</source>
      <translation>Où implanter un réservoir ?</translation>
    </message>
    <message>
      <source>Tank sites</source>
      <translation>Sites de réservoir</translation>
    </message>
    <message>
      <source>Cost over the terrain</source>
      <translation>Coût sur le terrain</translation>
    </message>
    <message>
      <source>Size the pipes</source>
      <translation>Dimensionner les conduites</translation>
    </message>
    <message>
      <source>Search for the cheapest pipe sizes that meet the limits. Tanks, pumps and controls stay as they are.</source>
      <translation>Cherche les diamètres les moins chers qui respectent les limites. Les réservoirs, les pompes et les commandes ne changent pas.</translation>
    </message>
    <message>
      <source>Which pipe sizes should I lay?</source>
      <translation>Quels diamètres poser ?</translation>
    </message>
    <message>
      <source>Pipes</source>
      <translation>Conduites</translation>
    </message>
    <message>
      <source>Resilience</source>
      <translation>Résilience</translation>
    </message>
    <message>
      <source>Site a tank and refine the pipes</source>
      <translation>Implanter un réservoir et affiner les diamètres</translation>
    </message>
    <message>
      <source>Try a tank at every junction, then search for the cheapest pipe sizes at the best few sites.</source>
      <translation>Essaie un réservoir à chaque nœud, puis cherche les diamètres les plus économiques pour les meilleurs sites.</translation>
    </message>
    <message>
      <source>Which tank and pipes should I build?</source>
      <translation>Quel réservoir et quelles conduites ?</translation>
    </message>
    <message>
      <source>Ask it of the scenario</source>
      <translation>Poser la question au scénario</translation>
    </message>
    <message>
      <source>The name of one of the scenarios. The question is then asked of the network with its edits made.</source>
      <translation>Le nom de l’un des scénarios. La question porte alors sur le réseau ainsi modifié.</translation>
    </message>
    <message>
      <source>the network as it is</source>
      <translation>le réseau en l’état</translation>
    </message>
    <message>
      <source>text</source>
      <translation>du texte</translation>
    </message>
    <message>
      <source>Scenarios</source>
      <translation>Scénarios</translation>
    </message>
    <message>
      <source>Each is a named set of edits to the network.</source>
      <translation>Chacun est un ensemble nommé de modifications du réseau.</translation>
    </message>
    <message>
      <source>a list of tables, each under a heading in double brackets</source>
      <translation>une liste de tables, chacune sous un titre entre doubles crochets</translation>
    </message>
    <message>
      <source>Lowest pressure</source>
      <translation>Pression minimale</translation>
    </message>
    <message>
      <source>m</source>
      <translation>m</translation>
    </message>
    <message>
      <source>Holds at junctions with demand. Elsewhere pressure must stay above zero.</source>
      <translation>S’applique aux nœuds ayant une demande. Ailleurs, la pression doit rester supérieure à zéro.</translation>
    </message>
    <message>
      <source>a number from 0 to 1000</source>
      <translation>un nombre de 0 à 1000</translation>
    </message>
    <message>
      <source>Highest pressure</source>
      <translation>Pression maximale</translation>
    </message>
    <message>
      <source>Holds at junctions with demand.</source>
      <translation>S’applique aux nœuds ayant une demande.</translation>
    </message>
    <message>
      <source>no limit</source>
      <translation>sans limite</translation>
    </message>
    <message>
      <source>a number above 0 and at most 1000</source>
      <translation>un nombre supérieur à 0 et au plus égal à 1000</translation>
    </message>
    <message>
      <source>Limits by junction</source>
      <translation>Limites par nœud</translation>
    </message>
    <message>
      <source>A CSV or xlsx file with the column node, and any of min_pressure_m, max_pressure_m, min_head_m and max_head_m.</source>
      <translation>Un fichier CSV ou xlsx avec la colonne node et, au choix, min_pressure_m, max_pressure_m, min_head_m et max_head_m.</translation>
    </message>
    <message>
      <source>the same for all</source>
      <translation>les mêmes pour tous</translation>
    </message>
    <message>
      <source>the path of a file</source>
      <translation>le chemin d’un fichier</translation>
    </message>
    <message>
      <source>Extra loadings</source>
      <translation>Cas de charge supplémentaires</translation>
    </message>
    <message>
      <source>A CSV or xlsx file with the columns loading, demand_factor, node, flow_lps and min_pressure_m. Each is laid on the peak demand.</source>
      <translation>Un fichier CSV ou xlsx avec les colonnes loading, demand_factor, node, flow_lps et min_pressure_m. Chacun s’applique à la demande de pointe.</translation>
    </message>
    <message>
      <source>Highest headloss</source>
      <translation>Perte de charge maximale</translation>
    </message>
    <message>
      <source>m/km</source>
      <translation>m/km</translation>
    </message>
    <message>
      <source>Holds in every pipe whose size is chosen; once you set it, in every pipe. 0 switches it off.</source>
      <translation>S’applique à chaque conduite dont le diamètre est choisi ; si vous la fixez, à toutes. 0 la désactive.</translation>
    </message>
    <message>
      <source>a number, 0 or more</source>
      <translation>un nombre supérieur ou égal à 0</translation>
    </message>
    <message>
      <source>Highest velocity</source>
      <translation>Vitesse maximale</translation>
    </message>
    <message>
      <source>m/s</source>
      <translation>m/s</translation>
    </message>
    <message>
      <source>Holds in every pipe.</source>
      <translation>S’applique à toutes les conduites.</translation>
    </message>
    <message>
      <source>a number above 0</source>
      <translation>un nombre supérieur à 0</translation>
    </message>
    <message>
      <source>Variation of pumped flow</source>
      <translation>Variation du débit pompé</translation>
    </message>
    <message>
      <source>share</source>
      <translation>fraction</translation>
    </message>
    <message>
      <source>With a tank: the standard deviation of pumped flow, as a share of its mean. A smaller share needs more rules.</source>
      <translation>Avec un réservoir : l’écart type du débit pompé, rapporté à sa moyenne. Une part plus faible demande plus de règles.</translation>
    </message>
    <message>
      <source>0.05, or 0.01 if no weeks are proved</source>
      <translation>0,05, ou 0,01 si aucune semaine n’est vérifiée</translation>
    </message>
    <message>
      <source>a number above 0 and at most 1</source>
      <translation>un nombre supérieur à 0 et au plus égal à 1</translation>
    </message>
    <message>
      <source>The range of pressure through the day at any junction with demand.</source>
      <translation>L’amplitude de la pression sur la journée, en tout nœud ayant une demande.</translation>
    </message>
    <message>
      <source>Oldest water</source>
      <translation>Âge maximal de l’eau</translation>
    </message>
    <message>
      <source>h</source>
      <translation>h</translation>
    </message>
    <message>
      <source>At any junction with demand, once the day has repeated until the age settles.</source>
      <translation>À tout nœud avec demande, la journée étant répétée jusqu’à ce que l’âge se stabilise.</translation>
    </message>
    <message>
      <source>a number above 0 and at most 720</source>
      <translation>un nombre supérieur à 0 et au plus égal à 720</translation>
    </message>
    <message>
      <source>Least chlorine</source>
      <translation>Chlore minimal</translation>
    </message>
    <message>
      <source>mg/L</source>
      <translation>mg/L</translation>
    </message>
    <message>
      <source>At any junction with demand, and at the same time as the oldest water.</source>
      <translation>À tout nœud avec demande, et au même moment que l’eau la plus âgée.</translation>
    </message>
    <message>
      <source>a number above 0 and at most 10</source>
      <translation>un nombre supérieur à 0 et au plus égal à 10</translation>
    </message>
    <message>
      <source>Most trihalomethanes</source>
      <translation>Trihalométhanes maximaux</translation>
    </message>
    <message>
      <source>µg/L</source>
      <translation>µg/L</translation>
    </message>
    <message>
      <source>Yield of a source</source>
      <translation>Capacité d’une ressource</translation>
    </message>
    <message>
      <source>L/s</source>
      <translation>L/s</translation>
    </message>
    <message>
      <source>The most that each reservoir gives at any time.</source>
      <translation>Le plus que chaque ressource donne à tout instant.</translation>
    </message>
    <message>
      <source>Growth, sources and power</source>
      <translation>Croissance, ressources et électricité</translation>
    </message>
    <message>
      <source>Daily yield of a source</source>
      <translation>Capacité journalière d’une ressource</translation>
    </message>
    <message>
      <source>m³</source>
      <translation>m³</translation>
    </message>
    <message>
      <source>The most that each reservoir gives in a day.</source>
      <translation>Le plus que chaque ressource donne en un jour.</translation>
    </message>
    <message>
      <source>Yields by source</source>
      <translation>Capacités par ressource</translation>
    </message>
    <message>
      <source>A CSV or xlsx file with the column source, and yield_lps, daily_yield_m3 or both.</source>
      <translation>Un fichier CSV ou xlsx avec la colonne source, et yield_lps, daily_yield_m3 ou les deux.</translation>
    </message>
    <message>
      <source>Most lost in a burst</source>
      <translation>Perte maximale en cas de casse</translation>
    </message>
    <message>
      <source>Of the peak demand, with any one pipe out. It is cut off, or lacks pressure.</source>
      <translation>De la demande de pointe, avec une conduite quelconque hors service. Elle est coupée, ou manque de pression.</translation>
    </message>
    <message>
      <source>Accept what is missed now</source>
      <translation>Accepter les écarts actuels</translation>
    </message>
    <message>
      <source>Spend nothing on limits that the network misses already. Only make them no worse.</source>
      <translation>Ne rien dépenser pour les limites que le réseau manque déjà. Seulement ne pas les aggraver.</translation>
    </message>
    <message>
      <source>true or false</source>
      <translation>true ou false</translation>
    </message>
    <message>
      <source>Standard of service</source>
      <translation>Norme de service</translation>
    </message>
    <message>
      <source>A design must serve no worse than the network does now, on days that nobody forecast. 'rural' keeps no fire flow. 'none' proves the design day alone, as papers do.</source>
      <translation>Un projet ne doit pas servir moins bien que le réseau actuel, les jours que personne n’a prévus. 'rural' ne garde aucun débit d’incendie. 'none' ne vérifie que le jour de calcul, comme les articles.</translation>
    </message>
    <message>
      <source>one of utility, rural, none</source>
      <translation>l’un de utility, rural, none</translation>
    </message>
    <message>
      <source>Prove whole weeks</source>
      <translation>Vérifier des semaines entières</translation>
    </message>
    <message>
      <source>A forecast week, a quiet one and a busy one, under the design's own controls.</source>
      <translation>Une semaine prévue, une calme et une chargée, avec les commandes du projet.</translation>
    </message>
    <message>
      <source>as the standard says</source>
      <translation>selon la norme</translation>
    </message>
    <message>
      <source>Demand in a quiet week</source>
      <translation>Demande d’une semaine calme</translation>
    </message>
    <message>
      <source>Of the forecast.</source>
      <translation>De la prévision.</translation>
    </message>
    <message>
      <source>Demand in a busy week</source>
      <translation>Demande d’une semaine chargée</translation>
    </message>
    <message>
      <source>a number from 1 to 3</source>
      <translation>un nombre de 1 à 3</translation>
    </message>
    <message>
      <source>Fire flow to keep</source>
      <translation>Débit d’incendie à garder</translation>
    </message>
    <message>
      <source>Each junction with demand keeps the fire flow that it has, up to this. 0 keeps none.</source>
      <translation>Chaque nœud avec demande garde son débit d’incendie, jusqu’à celui-ci. 0 n’en garde aucun.</translation>
    </message>
    <message>
      <source>Smallest new pipe</source>
      <translation>Plus petite conduite neuve</translation>
    </message>
    <message>
      <source>mm</source>
      <translation>mm</translation>
    </message>
    <message>
      <source>Unless the pipe that it replaces is smaller.</source>
      <translation>Sauf si la conduite remplacée est plus petite.</translation>
    </message>
    <message>
      <source>Highest pressure to keep to</source>
      <translation>Pression maximale à respecter</translation>
    </message>
    <message>
      <source>A customer who has more now gets no more than now. 0 switches it off.</source>
      <translation>Un abonné qui a déjà davantage n’a pas plus qu’aujourd’hui. 0 désactive.</translation>
    </message>
    <message>
      <source>Standby pumps</source>
      <translation>Pompes de secours</translation>
    </message>
    <message>
      <source>A station meets the day with any one of its pumps out.</source>
      <translation>Une station assure la journée avec l’une quelconque de ses pompes hors service.</translation>
    </message>
    <message>
      <source>Price stations like for like</source>
      <translation>Chiffrer les stations à service égal</translation>
    </message>
    <message>
      <source>Before and after, a station is its duty pumps, one standby and its drives. Otherwise each pump that is drawn has the price of a station.</source>
      <translation>Avant comme après, une station comprend ses pompes de service, une de secours et ses variateurs. Sinon chaque pompe dessinée a le prix d’une station.</translation>
    </message>
    <message>
      <source>Sizes that can be bought</source>
      <translation>Tailles du commerce</translation>
    </message>
    <message>
      <source>A new tank has a round volume, height and depth; a sited one is no deeper than wide. Neither it nor its pump is below the smallest size.</source>
      <translation>Un réservoir neuf a un volume, une hauteur et une profondeur ronds ; celui qui est implanté n’est pas plus profond que large. Ni lui ni sa pompe ne sont sous la plus petite taille.</translation>
    </message>
    <message>
      <source>Keep storage</source>
      <translation>Garder le stockage</translation>
    </message>
    <message>
      <source>Each zone keeps the hours of storage that it has, up to its emergency and fire reserve.</source>
      <translation>Chaque zone garde ses heures de stockage, jusqu’à sa réserve de secours et d’incendie.</translation>
    </message>
    <message>
      <source>Keep the tanks' reserve</source>
      <translation>Garder la réserve des réservoirs</translation>
    </message>
    <message>
      <source>A schedule draws no tank lower than the present controls do.</source>
      <translation>Un programme n’abaisse aucun réservoir plus que les commandes actuelles.</translation>
    </message>
    <message>
      <source>Drawn at one junction at a time, on top of the peak demand.</source>
      <translation>Prélevé à un nœud à la fois, en plus de la demande de pointe.</translation>
    </message>
    <message>
      <source>no fire</source>
      <translation>pas d’incendie</translation>
    </message>
    <message>
      <source>Lowest pressure in a fire</source>
      <translation>Pression minimale en incendie</translation>
    </message>
    <message>
      <source>Holds at the fire, and at every junction with demand that meets the lowest pressure without it.</source>
      <translation>Vaut au lieu de l’incendie, et à tout nœud avec demande qui respecte la pression minimale sans lui.</translation>
    </message>
    <message>
      <source>Junctions with a fire</source>
      <translation>Nœuds avec incendie</translation>
    </message>
    <message>
      <source>On a large network, name a few: each is simulated for each design.</source>
      <translation>Sur un grand réseau, n’en citez que quelques-uns : chacun est simulé pour chaque projet.</translation>
    </message>
    <message>
      <source>all with demand</source>
      <translation>tous ceux qui ont une demande</translation>
    </message>
    <message>
      <source>a list of ids, such as ["A1", "B2"]</source>
      <translation>une liste d’identifiants, telle que ["A1", "B2"]</translation>
    </message>
    <message>
      <source>Your hydrants</source>
      <translation>Vos poteaux d’incendie</translation>
    </message>
    <message>
      <source>A layer of points. Each draws from the nearest pipe.</source>
      <translation>Une couche de points. Chacun puise dans la conduite la plus proche.</translation>
    </message>
    <message>
      <source>Fire reserve</source>
      <translation>Réserve d’incendie</translation>
    </message>
    <message>
      <source>A new tank keeps this many hours of the fire flow, on top of its emergency storage. Unless you set this or the flow, that is at most a day's demand, or what the old tanks hold. A master plan keeps it only if you set this.</source>
      <translation>Un nouveau réservoir garde ce nombre d’heures de débit d’incendie, en plus de sa réserve de secours. Si vous ne fixez ni cette valeur ni le débit, c’est au plus la demande d’un jour, ou ce que contiennent les anciens réservoirs. Un schéma directeur ne les garde que si vous fixez cette valeur.</translation>
    </message>
    <message>
      <source>a number from 0 to 72</source>
      <translation>un nombre de 0 à 72</translation>
    </message>
    <message>
      <source>Segments to merge</source>
      <translation>Secteurs à fusionner</translation>
    </message>
    <message>
      <source>Each joins the segment that feeds it most. Its pumps then stay as they are.</source>
      <translation>Chacun rejoint le secteur qui l’alimente le plus. Ses pompes restent alors telles quelles.</translation>
    </message>
    <message>
      <source>Links to split at</source>
      <translation>Arcs où scinder</translation>
    </message>
    <message>
      <source>Pipes or valves that together cut a segment in two.</source>
      <translation>Conduites ou vannes qui, ensemble, coupent un secteur en deux.</translation>
    </message>
    <message>
      <source>Segments to leave alone</source>
      <translation>Secteurs à laisser tels quels</translation>
    </message>
    <message>
      <source>Nothing in them is changed, and the limits that they miss already are inherited.</source>
      <translation>Rien n’y est changé, et les limites qu’ils ne respectent déjà pas sont héritées.</translation>
    </message>
    <message>
      <source>'new' is for a plan, and prices every asset. 'upgrade' is for a built network, and prices only what is added or replaced: a pipe in the ground is free, and is never replaced by one that carries less.</source>
      <translation>'new' est pour un projet, et chiffre tous les ouvrages. 'upgrade' est pour un réseau construit, et ne chiffre que ce qui est ajouté ou remplacé : une conduite posée est gratuite, et n’est jamais remplacée par une qui transporte moins.</translation>
    </message>
    <message>
      <source>built, unless no pipe has a size yet</source>
      <translation>construit, sauf si aucune conduite n’a encore de diamètre</translation>
    </message>
    <message>
      <source>'new' or 'upgrade'</source>
      <translation>'new' ou 'upgrade'</translation>
    </message>
    <message>
      <source>Currency</source>
      <translation>Devise</translation>
    </message>
    <message>
      <source>A label only. No price is converted.</source>
      <translation>Un simple libellé. Aucun prix n’est converti.</translation>
    </message>
    <message>
      <source>Prices of tanks and pumps, and the loan</source>
      <translation>Prix des réservoirs et pompes ; emprunt</translation>
    </message>
    <message>
      <source>Interest rate</source>
      <translation>Taux d’intérêt</translation>
    </message>
    <message>
      <source>share a year</source>
      <translation>fraction par an</translation>
    </message>
    <message>
      <source>On the loan for all the capital.</source>
      <translation>Celui de l’emprunt qui finance tout l’investissement.</translation>
    </message>
    <message>
      <source>a number from 0 to 1</source>
      <translation>un nombre de 0 à 1</translation>
    </message>
    <message>
      <source>Term of the loan</source>
      <translation>Durée de l’emprunt</translation>
    </message>
    <message>
      <source>years</source>
      <translation>ans</translation>
    </message>
    <message>
      <source>Capital is repaid in this many equal yearly sums, unless its asset is given a life.</source>
      <translation>Le capital est remboursé en autant d’annuités égales, sauf si son ouvrage a une durée de vie.</translation>
    </message>
    <message>
      <source>a whole number from 1 to 200</source>
      <translation>un nombre entier de 1 à 200</translation>
    </message>
    <message>
      <source>Energy price</source>
      <translation>Prix de l’énergie</translation>
    </message>
    <message>
      <source>per kWh</source>
      <translation>par kWh</translation>
    </message>
    <message>
      <source>One price, 24 by clock hour from midnight, 168 for a week from Monday, or a CSV or xlsx file of them.</source>
      <translation>Un prix, 24 par heure depuis minuit, 168 pour une semaine depuis lundi, ou un fichier CSV ou xlsx qui les contient.</translation>
    </message>
    <message>
      <source>the model's tariff, else 0.15</source>
      <translation>le tarif du modèle, sinon 0.15</translation>
    </message>
    <message>
      <source>a number, a list of 24 or 168, or the path of a table</source>
      <translation>un nombre, une liste de 24 ou 168, ou le chemin d’une table</translation>
    </message>
    <message>
      <source>First day of the model</source>
      <translation>Premier jour du modèle</translation>
    </message>
    <message>
      <source>Where the run begins in a tariff that differs by the day of the week.</source>
      <translation>Où commence la simulation dans un tarif qui dépend du jour de la semaine.</translation>
    </message>
    <message>
      <source>one of Monday, Tuesday, Wednesday, Thursday, Friday, Saturday, Sunday</source>
      <translation>l’un de Monday, Tuesday, Wednesday, Thursday, Friday, Saturday, Sunday</translation>
    </message>
    <message>
      <source>Tariffs by pump</source>
      <translation>Tarifs par pompe</translation>
    </message>
    <message>
      <source>A CSV or xlsx file with the columns pump, from_hour, to_hour and price_per_kwh. The other pumps pay the energy price.</source>
      <translation>Un fichier CSV ou xlsx avec les colonnes pump, from_hour, to_hour et price_per_kwh. Les autres pompes paient le prix de l’énergie.</translation>
    </message>
    <message>
      <source>one tariff for all</source>
      <translation>un tarif pour toutes</translation>
    </message>
    <message>
      <source>Charge on peak power</source>
      <translation>Prime sur la puissance de pointe</translation>
    </message>
    <message>
      <source>per kW and day</source>
      <translation>par kW et par jour</translation>
    </message>
    <message>
      <source>On the highest power of all the pumps together. Divide a monthly charge by 30.</source>
      <translation>Sur la puissance maximale de toutes les pompes ensemble. Divisez une prime mensuelle par 30.</translation>
    </message>
    <message>
      <source>the model's, else none</source>
      <translation>celle du modèle, sinon aucune</translation>
    </message>
    <message>
      <source>Pump efficiency</source>
      <translation>Rendement des pompes</translation>
    </message>
    <message>
      <source>From wire to water, for every pump.</source>
      <translation>Rendement global, pour toutes les pompes.</translation>
    </message>
    <message>
      <source>the model's, else 0.75</source>
      <translation>celui du modèle, sinon 0,75</translation>
    </message>
    <message>
      <source>a number from 0.01 to 1</source>
      <translation>un nombre de 0,01 à 1</translation>
    </message>
    <message>
      <source>Best efficiency of a pump</source>
      <translation>Meilleur rendement d’une pompe</translation>
    </message>
    <message>
      <source>Efficiency then varies with flow, as a parabola from no flow to the flow at no head.</source>
      <translation>Le rendement varie alors avec le débit, en parabole du débit nul au débit à hauteur nulle.</translation>
    </message>
    <message>
      <source>as the pump efficiency says</source>
      <translation>selon le rendement des pompes</translation>
    </message>
    <message>
      <source>Hours when pumping is possible</source>
      <translation>Heures où le pompage est possible</translation>
    </message>
    <message>
      <source>For solar or rationed power: 8-16, or 22-6, 12-14. No pump runs at other times, and new pumps and tanks are sized for that.</source>
      <translation>Pour une énergie solaire ou rationnée : 8-16, ou 22-6, 12-14. Aucune pompe ne tourne aux autres heures, et les pompes et réservoirs neufs sont dimensionnés pour cela.</translation>
    </message>
    <message>
      <source>all day</source>
      <translation>toute la journée</translation>
    </message>
    <message>
      <source>Pump in cheap hours</source>
      <translation>Pomper aux heures creuses</translation>
    </message>
    <message>
      <source>A new pump with a new tank may do more of its work when energy is cheap. Both are then larger.</source>
      <translation>Une nouvelle pompe avec un nouveau réservoir peut travailler davantage quand l’énergie est bon marché. Les deux sont alors plus grands.</translation>
    </message>
    <message>
      <source>Price of CO₂</source>
      <translation>Prix du CO₂</translation>
    </message>
    <message>
      <source>per tonne</source>
      <translation>par tonne</translation>
    </message>
    <message>
      <source>Added to the yearly cost of energy.</source>
      <translation>S’ajoute au coût annuel de l’énergie.</translation>
    </message>
    <message>
      <source>CO₂ of the energy</source>
      <translation>CO₂ de l’énergie</translation>
    </message>
    <message>
      <source>kg per kWh</source>
      <translation>kg par kWh</translation>
    </message>
    <message>
      <source>What the supply emits. The default is indicative.</source>
      <translation>Ce qu’émet la fourniture d’électricité. La valeur par défaut est indicative.</translation>
    </message>
    <message>
      <source>a number from 0 to 5</source>
      <translation>un nombre de 0 à 5</translation>
    </message>
    <message>
      <source>Daily demand pattern</source>
      <translation>Modulation journalière</translation>
    </message>
    <message>
      <source>For every demand but losses: 24 multipliers by clock hour from midnight, a CSV or xlsx file of them, or the name of a built-in shape.</source>
      <translation>Pour toutes les demandes sauf les pertes : 24 coefficients horaires à partir de minuit, un fichier CSV ou xlsx qui les contient, ou le nom d’un profil intégré.</translation>
    </message>
    <message>
      <source>the model's patterns; a town's for allocated demand</source>
      <translation>les modulations du modèle ; celle d’une ville pour la demande répartie</translation>
    </message>
    <message>
      <source>a list of 24 numbers of zero or more, the path of a table, or one of town, village, workday, steady</source>
      <translation>une liste de 24 nombres positifs ou nuls, le chemin d’une table, ou l’une des valeurs town, village, workday, steady</translation>
    </message>
    <message>
      <source>Total use</source>
      <translation>Consommation totale</translation>
    </message>
    <message>
      <source>The mean use of all customers, without losses. Demands are scaled to it. If there are none, it is spread by pipe length.</source>
      <translation>La consommation moyenne de l’ensemble des abonnés, hors pertes. Les demandes sont ajustées à ce total. S’il n’y en a pas, il est réparti au prorata de la longueur des conduites.</translation>
    </message>
    <message>
      <source>what the layers give</source>
      <translation>celle que donnent les couches</translation>
    </message>
    <message>
      <source>People served</source>
      <translation>Population desservie</translation>
    </message>
    <message>
      <source>Gives the total use where nothing else does. Otherwise it checks the demand.</source>
      <translation>Donne la consommation totale à défaut d’autre donnée. Sinon, sert à contrôler la demande.</translation>
    </message>
    <message>
      <source>Use by one person</source>
      <translation>Consommation par habitant</translation>
    </message>
    <message>
      <source>L/d</source>
      <translation>L/d</translation>
    </message>
    <message>
      <source>For people and buildings that have no metered use.</source>
      <translation>Pour les habitants et les bâtiments sans consommation mesurée.</translation>
    </message>
    <message>
      <source>People in a building</source>
      <translation>Habitants par bâtiment</translation>
    </message>
    <message>
      <source>For a customer that has neither a use nor a number of people.</source>
      <translation>Pour un abonné qui n’a ni consommation ni nombre d’habitants.</translation>
    </message>
    <message>
      <source>Losses</source>
      <translation>Pertes</translation>
    </message>
    <message>
      <source>The share of the water supplied that leaks away. It is added by pipe length, and is the same all day.</source>
      <translation>La part de l’eau mise en distribution qui est perdue en fuites. Elle est ajoutée au prorata de la longueur des conduites, et reste constante toute la journée.</translation>
    </message>
    <message>
      <source>a number from 0 to 0.9</source>
      <translation>un nombre de 0 à 0,9</translation>
    </message>
    <message>
      <source>Growth of demand</source>
      <translation>Croissance de la demande</translation>
    </message>
    <message>
      <source>The energy bill grows by this through the term of the loan. Nothing is sized for it unless there is a horizon.</source>
      <translation>La facture d’énergie croît d’autant pendant la durée du prêt. Rien n’est dimensionné pour cela, sauf s’il y a un horizon.</translation>
    </message>
    <message>
      <source>a number from -0.2 to 0.2</source>
      <translation>un nombre de -0,2 à 0,2</translation>
    </message>
    <message>
      <source>Size for growth over</source>
      <translation>Dimensionner pour la croissance sur</translation>
    </message>
    <message>
      <source>The design serves the demand that the growth gives by then.</source>
      <translation>Le projet dessert la demande que la croissance donne à cette date.</translation>
    </message>
    <message>
      <source>today's demand</source>
      <translation>la demande actuelle</translation>
    </message>
    <message>
      <source>a whole number from 0 to 100</source>
      <translation>un nombre entier de 0 à 100</translation>
    </message>
    <message>
      <source>Peak-day factor</source>
      <translation>Coefficient de pointe journalière</translation>
    </message>
    <message>
      <source>The design serves a day with this many times the demand. The yearly energy bill stays that of the average day.</source>
      <translation>Le projet dessert un jour avec autant de fois la demande. La facture annuelle d’énergie reste celle du jour moyen.</translation>
    </message>
    <message>
      <source>1</source>
      <translation>1</translation>
    </message>
    <message>
      <source>a number from 1 to 5</source>
      <translation>un nombre de 1 à 5</translation>
    </message>
    <message>
      <source>Demand by month</source>
      <translation>Demande par mois</translation>
    </message>
    <message>
      <source>Each month's demand as a share of the model's own, from January. It scales the energy bill.</source>
      <translation>La demande de chaque mois en part de celle du modèle, à partir de janvier. Elle module la facture d’énergie.</translation>
    </message>
    <message>
      <source>the same all year</source>
      <translation>la même toute l’année</translation>
    </message>
    <message>
      <source>a list of 12 numbers from 0 to 5</source>
      <translation>une liste de 12 nombres de 0 à 5</translation>
    </message>
    <message>
      <source>Pipe catalogue</source>
      <translation>Catalogue de conduites</translation>
    </message>
    <message>
      <source>A CSV or xlsx file with the columns diameter_mm (internal) and cost_per_m (laid). It may have roughness and material too.</source>
      <translation>Un fichier CSV ou xlsx avec les colonnes diameter_mm (intérieur) et cost_per_m (posée). Il peut aussi avoir roughness et material.</translation>
    </message>
    <message>
      <source>built-in indicative prices</source>
      <translation>prix indicatifs intégrés</translation>
    </message>
    <message>
      <source>Prices by pipe</source>
      <translation>Prix par conduite</translation>
    </message>
    <message>
      <source>A CSV or xlsx file with the column pipe, and factor, price_list or both, as for pipes under a main road. A parallel has the prices of the pipe beside it.</source>
      <translation>Un fichier CSV ou xlsx avec la colonne pipe, et factor, price_list ou les deux, par exemple pour les conduites sous une grande route. Un doublement a les prix de la conduite qu’il double.</translation>
    </message>
    <message>
      <source>the catalogue's for all</source>
      <translation>ceux du catalogue pour toutes</translation>
    </message>
    <message>
      <source>Other price lists</source>
      <translation>Autres listes de prix</translation>
    </message>
    <message>
      <source>A CSV or xlsx file with the column diameter_mm, and a column of prices per metre for each price_list that pipes.prices names.</source>
      <translation>Un fichier CSV ou xlsx avec la colonne diameter_mm, et une colonne de prix au mètre pour chaque price_list que nomme pipes.prices.</translation>
    </message>
    <message>
      <source>Pipes to size</source>
      <translation>Conduites à dimensionner</translation>
    </message>
    <message>
      <source>The others stay as they are.</source>
      <translation>Les autres ne changent pas.</translation>
    </message>
    <message>
      <source>all, unless parallel pipes are asked for</source>
      <translation>toutes, sauf si des doublements sont demandés</translation>
    </message>
    <message>
      <source>Which pipes?</source>
      <translation>Quelles conduites ?</translation>
    </message>
    <message>
      <source>Pipes to leave as they are</source>
      <translation>Conduites à ne pas changer</translation>
    </message>
    <message>
      <source>They are taken out of the pipes to size.</source>
      <translation>Elles sont retirées des conduites à dimensionner.</translation>
    </message>
    <message>
      <source>Pipes that may get a parallel</source>
      <translation>Conduites pouvant être doublées</translation>
    </message>
    <message>
      <source>Beside each, a new pipe is laid or none, whichever is cheaper.</source>
      <translation>Le long de chacune, une conduite neuve est posée ou non, au moins cher.</translation>
    </message>
    <message>
      <source>Pipes that share a size</source>
      <translation>Conduites de même diamètre</translation>
    </message>
    <message>
      <source>All the pipes of a group get the same row of the catalogue. In a form, type A1, A2; B1, B2.</source>
      <translation>Toutes les conduites d’un groupe reçoivent la même ligne du catalogue. Dans un formulaire, tapez A1, A2; B1, B2.</translation>
    </message>
    <message>
      <source>a list of lists of ids, such as [["A1", "A2"], ["B1", "B2"]]</source>
      <translation>une liste de listes d’identifiants, comme [["A1", "A2"], ["B1", "B2"]]</translation>
    </message>
    <message>
      <source>Also show dearer designs with pressure to spare</source>
      <translation>Montrer aussi des solutions plus chères, avec une marge de pression</translation>
    </message>
    <message>
      <source>Each has the most resilience, or pressure to spare at the peak, for its cost.</source>
      <translation>Chacune a le plus de résilience, ou de marge de pression en pointe, pour son coût.</translation>
    </message>
    <message>
      <source>Least resilience (spare pressure, 0 to 1)</source>
      <translation>Résilience minimale (marge de pression, de 0 à 1)</translation>
    </message>
    <message>
      <source>Return the cheapest design that has this much resilience at the peak, from 0 to 1.</source>
      <translation>Donne la solution la moins chère qui atteint cette résilience à la pointe, de 0 à 1.</translation>
    </message>
    <message>
      <source>Index of resilience</source>
      <translation>Indice de résilience</translation>
    </message>
    <message>
      <source>'todini' is the share of the spare power that reaches customers. 'prasad_park' also rewards pipes of like size at a junction, which makes loops that work.</source>
      <translation>'todini' est la part de la puissance excédentaire qui parvient aux abonnés. 'prasad_park' favorise aussi les conduites de diamètres voisins à un nœud, ce qui donne des mailles efficaces.</translation>
    </message>
    <message>
      <source>'todini' or 'prasad_park'</source>
      <translation>'todini' ou 'prasad_park'</translation>
    </message>
    <message>
      <source>Roughness of new pipes</source>
      <translation>Rugosité des conduites neuves</translation>
    </message>
    <message>
      <source>For every new or resized pipe whose row of the catalogue gives none, in the terms of the model's headloss formula.</source>
      <translation>Pour chaque conduite neuve ou redimensionnée dont la ligne du catalogue n’en donne pas, selon la formule de perte de charge du modèle.</translation>
    </message>
    <message>
      <source>each pipe keeps its own; the riser takes the median</source>
      <translation>chaque conduite garde la sienne ; la colonne montante prend la médiane</translation>
    </message>
    <message>
      <source>Life of pipes</source>
      <translation>Durée de vie des conduites</translation>
    </message>
    <message>
      <source>Their price is repaid over this many years.</source>
      <translation>Leur prix est remboursé sur autant d’années.</translation>
    </message>
    <message>
      <source>the term of the loan</source>
      <translation>la durée du prêt</translation>
    </message>
    <message>
      <source>Upkeep of pipes</source>
      <translation>Entretien des conduites</translation>
    </message>
    <message>
      <source>As a share of their price.</source>
      <translation>En proportion de leur prix.</translation>
    </message>
    <message>
      <source>Valve price, fixed part</source>
      <translation>Prix des vannes, part fixe</translation>
    </message>
    <message>
      <source>What any valve costs, before the part that grows with its diameter.</source>
      <translation>Ce que coûte toute vanne, hors la part qui croît avec son diamètre.</translation>
    </message>
    <message>
      <source>Valve price by diameter</source>
      <translation>Prix des vannes, diamètre</translation>
    </message>
    <message>
      <source>per mm</source>
      <translation>par mm</translation>
    </message>
    <message>
      <source>Added for each millimetre of diameter.</source>
      <translation>S’ajoute pour chaque millimètre de diamètre.</translation>
    </message>
    <message>
      <source>Life of valves</source>
      <translation>Durée de vie des vannes</translation>
    </message>
    <message>
      <source>Upkeep of valves</source>
      <translation>Entretien des vannes</translation>
    </message>
    <message>
      <source>Tallest tower</source>
      <translation>Hauteur de tour max.</translation>
    </message>
    <message>
      <source>From the ground to the floor of the tank. 0 allows ground tanks only.</source>
      <translation>Du sol au radier du réservoir. 0 n’autorise que les réservoirs au sol.</translation>
    </message>
    <message>
      <source>Emergency storage</source>
      <translation>Réserve de secours</translation>
    </message>
    <message>
      <source>The tank keeps this many hours of mean demand for a power cut. A master plan keeps it only if you set this, or the lengths of outages.</source>
      <translation>Le réservoir garde ce nombre d’heures de demande moyenne en cas de coupure de courant. Un schéma directeur ne les garde que si vous fixez cette valeur ou la durée des coupures.</translation>
    </message>
    <message>
      <source>a number from 0 to 720</source>
      <translation>un nombre de 0 à 720</translation>
    </message>
    <message>
      <source>Lengths of outages</source>
      <translation>Durées des coupures</translation>
    </message>
    <message>
      <source>With how often each comes, they choose the emergency storage.</source>
      <translation>Avec la fréquence de chacune, elles déterminent la réserve de secours.</translation>
    </message>
    <message>
      <source>the emergency storage is as given</source>
      <translation>la réserve de secours est celle indiquée</translation>
    </message>
    <message>
      <source>a list of numbers above 0 and at most 720</source>
      <translation>une liste de nombres supérieurs à 0 et au plus égaux à 720</translation>
    </message>
    <message>
      <source>How often each comes</source>
      <translation>Fréquence de chacune</translation>
    </message>
    <message>
      <source>a year</source>
      <translation>par an</translation>
    </message>
    <message>
      <source>One figure for each length of outage.</source>
      <translation>Un chiffre pour chaque durée de coupure.</translation>
    </message>
    <message>
      <source>a list of numbers, 0 or more</source>
      <translation>une liste de nombres supérieurs ou égaux à 0</translation>
    </message>
    <message>
      <source>Shortages accepted</source>
      <translation>Pénuries admises</translation>
    </message>
    <message>
      <source>How often an outage may outlast the emergency storage.</source>
      <translation>À quelle fréquence une coupure peut durer plus que la réserve de secours.</translation>
    </message>
    <message>
      <source>New tanks for each station</source>
      <translation>Nouveaux réservoirs par station</translation>
    </message>
    <message>
      <source>The new storage of the area that a station feeds is split over this many sites.</source>
      <translation>Le nouveau stockage de la zone qu’alimente une station est réparti sur ce nombre de sites.</translation>
    </message>
    <message>
      <source>a whole number from 1 to 5</source>
      <translation>un nombre entier de 1 à 5</translation>
    </message>
    <message>
      <source>Existing tanks</source>
      <translation>Réservoirs existants</translation>
    </message>
    <message>
      <source>'keep' never retires one. 'any' also tries a new tank in their place. With 'replace' the new tank must also cure the low pressures that theirs leave.</source>
      <translation>« garder » n’en abandonne aucun. « libre » essaie aussi un nouveau réservoir à leur place. Avec « remplacer », le nouveau doit aussi corriger les basses pressions qu’ils laissent.</translation>
    </message>
    <message>
      <source>kept in a built network</source>
      <translation>gardés dans un réseau construit</translation>
    </message>
    <message>
      <source>one of any, keep, replace</source>
      <translation>l’un de any, keep, replace</translation>
    </message>
    <message>
      <source>Junctions to try</source>
      <translation>Nœuds à tester</translation>
    </message>
    <message>
      <source>The ids of the junctions where the tank may stand.</source>
      <translation>Les identifiants des nœuds où le réservoir peut être implanté.</translation>
    </message>
    <message>
      <source>all</source>
      <translation>tous</translation>
    </message>
    <message>
      <source>Insist on a tank</source>
      <translation>Imposer un réservoir</translation>
    </message>
    <message>
      <source>Return the design with a tank even where it does not pay.</source>
      <translation>Retenir la solution avec réservoir même si elle n’est pas rentable.</translation>
    </message>
    <message>
      <source>Zones that need a tank</source>
      <translation>Zones qui ont besoin d’un réservoir</translation>
    </message>
    <message>
      <source>A junction of each. A tank is sited there and nowhere else, and must bring the zone up to its full emergency and fire reserve.</source>
      <translation>Un nœud de chacune. Un réservoir y est implanté, et nulle part ailleurs ; il doit donner à la zone toute sa réserve de secours et d’incendie.</translation>
    </message>
    <message>
      <source>Water depth</source>
      <translation>Hauteur d’eau</translation>
    </message>
    <message>
      <source>The depth of the full tank. Its diameter follows from this and its volume. Unless you set it, a small tank is shallower.</source>
      <translation>La profondeur du réservoir plein. Son diamètre découle d’elle et de son volume. Si vous ne la fixez pas, un petit réservoir est moins profond.</translation>
    </message>
    <message>
      <source>a number from 0.5 to 100</source>
      <translation>un nombre de 0,5 à 100</translation>
    </message>
    <message>
      <source>Smallest tank</source>
      <translation>Plus petit réservoir</translation>
    </message>
    <message>
      <source>A new tank holds at least this much.</source>
      <translation>Un réservoir neuf contient au moins cela.</translation>
    </message>
    <message>
      <source>10 where sizes are those that can be bought</source>
      <translation>10 si les tailles sont celles du commerce</translation>
    </message>
    <message>
      <source>Room to stop the pump</source>
      <translation>Marge pour arrêter la pompe</translation>
    </message>
    <message>
      <source>Of the depth. Under controls that react, an ordinary day leaves this much unfilled.</source>
      <translation>De la profondeur. Avec des commandes qui réagissent, un jour ordinaire laisse cela vide.</translation>
    </message>
    <message>
      <source>a number from 0.01 to 0.5</source>
      <translation>un nombre de 0.01 à 0.5</translation>
    </message>
    <message>
      <source>Freeboard</source>
      <translation>Revanche</translation>
    </message>
    <message>
      <source>Unpriced room above the full tank, so that EPANET does not shut it.</source>
      <translation>Hauteur libre non chiffrée au-dessus du niveau plein, pour qu’EPANET ne ferme pas le réservoir.</translation>
    </message>
    <message>
      <source>a number from 0.05 to 5</source>
      <translation>un nombre de 0,05 à 5</translation>
    </message>
    <message>
      <source>Riser length</source>
      <translation>Longueur de colonne montante</translation>
    </message>
    <message>
      <source>The pipe from the junction to the tank, priced as a pipe.</source>
      <translation>La conduite qui relie le nœud au réservoir, chiffrée comme les autres conduites.</translation>
    </message>
    <message>
      <source>Tank price, fixed part</source>
      <translation>Prix du réservoir, part fixe</translation>
    </message>
    <message>
      <source>A tank costs this + volume × (price by volume + price by height × tower height).</source>
      <translation>Un réservoir coûte ceci + volume × (prix selon le volume + prix selon la hauteur × hauteur de la tour).</translation>
    </message>
    <message>
      <source>Tank price by volume</source>
      <translation>Prix du réservoir, volume</translation>
    </message>
    <message>
      <source>per m³</source>
      <translation>par m³</translation>
    </message>
    <message>
      <source>For a tank on the ground.</source>
      <translation>Pour un réservoir au sol.</translation>
    </message>
    <message>
      <source>Tank price by height</source>
      <translation>Prix du réservoir, hauteur</translation>
    </message>
    <message>
      <source>per m³ and m</source>
      <translation>par m³ et par m</translation>
    </message>
    <message>
      <source>Added for each metre of tower.</source>
      <translation>S’ajoute pour chaque mètre de tour.</translation>
    </message>
    <message>
      <source>Life of tanks</source>
      <translation>Durée de vie des réservoirs</translation>
    </message>
    <message>
      <source>Upkeep of tanks</source>
      <translation>Entretien des réservoirs</translation>
    </message>
    <message>
      <source>Where a tank may stand</source>
      <translation>Où un réservoir est permis</translation>
    </message>
    <message>
      <source>A layer of polygons.</source>
      <translation>Une couche de polygones.</translation>
    </message>
    <message>
      <source>anywhere</source>
      <translation>partout</translation>
    </message>
    <message>
      <source>Where a tank may not stand</source>
      <translation>Où un réservoir est interdit</translation>
    </message>
    <message>
      <source>nowhere</source>
      <translation>nulle part</translation>
    </message>
    <message>
      <source>Steepest ground</source>
      <translation>Pente maximale</translation>
    </message>
    <message>
      <source>Rise over run, from the terrain model.</source>
      <translation>Dénivelé sur distance, d’après le modèle de terrain.</translation>
    </message>
    <message>
      <source>Land price</source>
      <translation>Prix du terrain</translation>
    </message>
    <message>
      <source>per m²</source>
      <translation>par m²</translation>
    </message>
    <message>
      <source>Where no parcel or raster gives one. It counts in the price of the tank.</source>
      <translation>Là où ni parcelle ni raster n’en donne. Il compte dans le prix du réservoir.</translation>
    </message>
    <message>
      <source>Parcels with prices</source>
      <translation>Parcelles avec prix</translation>
    </message>
    <message>
      <source>A layer of polygons, each with a price per m².</source>
      <translation>Une couche de polygones, chacun avec un prix par m².</translation>
    </message>
    <message>
      <source>Field of the parcels' price</source>
      <translation>Champ du prix des parcelles</translation>
    </message>
    <message>
      <source>It holds the price per m².</source>
      <translation>Il contient le prix par m².</translation>
    </message>
    <message>
      <source>the one that is named like a price</source>
      <translation>celui dont le nom évoque un prix</translation>
    </message>
    <message>
      <source>Raster of land prices</source>
      <translation>Raster des prix du terrain</translation>
    </message>
    <message>
      <source>Prices per m², for places that are in no parcel.</source>
      <translation>Prix par m², pour les lieux hors de toute parcelle.</translation>
    </message>
    <message>
      <source>Ground round a tank</source>
      <translation>Marge autour du réservoir</translation>
    </message>
    <message>
      <source>The plot is a square that leaves this much on each side.</source>
      <translation>Le terrain est un carré qui laisse cette marge de chaque côté.</translation>
    </message>
    <message>
      <source>Terrain for sites</source>
      <translation>MNT pour les sites</translation>
    </message>
    <message>
      <source>With it, places away from the junctions are tried too, each with its own main.</source>
      <translation>Avec lui, des lieux éloignés des nœuds sont aussi essayés, chacun avec sa conduite.</translation>
    </message>
    <message>
      <source>the terrain model of the layers, if any</source>
      <translation>le modèle de terrain des couches, s’il y en a un</translation>
    </message>
    <message>
      <source>Longest connecting main</source>
      <translation>Raccordement le plus long</translation>
    </message>
    <message>
      <source>How far from a junction a place on the terrain may be. 0 tries none.</source>
      <translation>À quelle distance d’un nœud un lieu du terrain peut se trouver. 0 n’en essaie aucun.</translation>
    </message>
    <message>
      <source>a number from 0 to 20000</source>
      <translation>un nombre de 0 à 20000</translation>
    </message>
    <message>
      <source>Spacing of places</source>
      <translation>Espacement des lieux</translation>
    </message>
    <message>
      <source>The cell size of the map of cost.</source>
      <translation>La taille de cellule de la carte des coûts.</translation>
    </message>
    <message>
      <source>the terrain model's, or coarser for a large network</source>
      <translation>celui du modèle de terrain, ou plus large pour un grand réseau</translation>
    </message>
    <message>
      <source>a number from 1 to 5000</source>
      <translation>un nombre de 1 à 5000</translation>
    </message>
    <message>
      <source>Your own sites</source>
      <translation>Vos propres sites</translation>
    </message>
    <message>
      <source>A layer of points. Each is tried with a main to the junction that suits it best.</source>
      <translation>Une couche de points. Chacun est essayé avec une conduite vers le nœud qui lui convient le mieux.</translation>
    </message>
    <message>
      <source>Rankings to compare</source>
      <translation>Classements à comparer</translation>
    </message>
    <message>
      <source>The sites are ranked again this many times, over the ranges below. 0 switches it off.</source>
      <translation>Les sites sont reclassés ce nombre de fois, dans les plages ci-dessous. 0 le désactive.</translation>
    </message>
    <message>
      <source>a whole number from 0 to 100000</source>
      <translation>un nombre entier de 0 à 100000</translation>
    </message>
    <message>
      <source>Range of energy price</source>
      <translation>Plage du prix de l’énergie</translation>
    </message>
    <message>
      <source>The lowest and highest, as multiples of the study's.</source>
      <translation>Le minimum et le maximum, en multiples de la valeur de l’étude.</translation>
    </message>
    <message>
      <source>a list of 2 numbers from 0 to 100</source>
      <translation>une liste de 2 nombres de 0 à 100</translation>
    </message>
    <message>
      <source>Range of interest</source>
      <translation>Plage du taux d’intérêt</translation>
    </message>
    <message>
      <source>Range of tank price</source>
      <translation>Plage du prix du réservoir</translation>
    </message>
    <message>
      <source>Range of demand</source>
      <translation>Plage de la demande</translation>
    </message>
    <message>
      <source>a list of 2 numbers above 0 and at most 10</source>
      <translation>une liste de 2 nombres supérieurs à 0 et au plus égaux à 10</translation>
    </message>
    <message>
      <source>Existing pumps</source>
      <translation>Pompes existantes</translation>
    </message>
    <message>
      <source>'keep' never retires one: a new pump stands beside the old, and comes only with a new tank or to meet a limit. 'any' also tries new pumps in their place.</source>
      <translation>'keep' n’en retire aucune : une pompe neuve se place à côté de l’ancienne, et ne vient qu’avec un réservoir neuf ou pour respecter une limite. 'any' essaie aussi des pompes neuves à leur place.</translation>
    </message>
    <message>
      <source>'any' or 'keep'</source>
      <translation>'any' ou 'keep'</translation>
    </message>
    <message>
      <source>Smallest pump</source>
      <translation>Plus petite pompe</translation>
    </message>
    <message>
      <source>Where less is drawn, it fills its tank in fewer hours.</source>
      <translation>Là où l’on tire moins, elle remplit son réservoir en moins d’heures.</translation>
    </message>
    <message>
      <source>0.5 where sizes are those that can be bought</source>
      <translation>0.5 si les tailles sont celles du commerce</translation>
    </message>
    <message>
      <source>Spare flow of a new pump</source>
      <translation>Débit de réserve d’une pompe neuve</translation>
    </message>
    <message>
      <source>At full speed it gives this much more than a busy week draws, to refill its tank.</source>
      <translation>À pleine vitesse elle donne cela de plus que ne tire une semaine chargée, pour remplir son réservoir.</translation>
    </message>
    <message>
      <source>a number from 0 to 2</source>
      <translation>un nombre de 0 à 2</translation>
    </message>
    <message>
      <source>Pump price, factor</source>
      <translation>Prix des pompes, facteur</translation>
    </message>
    <message>
      <source>A pumping station costs this × (spare capacity × duty flow in m³/h) ^ exponent. Like for like, that buys one duty pump and its standby.</source>
      <translation>Une station de pompage coûte ceci × (capacité de réserve × débit nominal en m³/h) ^ exposant. À service égal, cela paie une pompe de service et son secours.</translation>
    </message>
    <message>
      <source>Pump price, spare capacity</source>
      <translation>Prix des pompes, surcapacité</translation>
    </message>
    <message>
      <source>Installed capacity over duty flow.</source>
      <translation>Rapport de la capacité installée au débit nominal.</translation>
    </message>
    <message>
      <source>a number above 0 and at most 100</source>
      <translation>un nombre supérieur à 0 et au plus égal à 100</translation>
    </message>
    <message>
      <source>Pump price, exponent</source>
      <translation>Prix des pompes, exposant</translation>
    </message>
    <message>
      <source>Below 1, a larger station is cheaper for each m³/h.</source>
      <translation>En dessous de 1, une station plus grande coûte moins cher par m³/h.</translation>
    </message>
    <message>
      <source>a number above 0 and at most 3</source>
      <translation>un nombre supérieur à 0 et au plus égal à 3</translation>
    </message>
    <message>
      <source>Pump price, exponent of the head</source>
      <translation>Prix d’une pompe, exposant de la hauteur</translation>
    </message>
    <message>
      <source>The price is multiplied by (duty head / 50 m) to this power.</source>
      <translation>Le prix est multiplié par (hauteur nominale / 50 m) à cette puissance.</translation>
    </message>
    <message>
      <source>0.4 like for like, else 0</source>
      <translation>0.4 à service égal, sinon 0</translation>
    </message>
    <message>
      <source>a number from 0 to 3</source>
      <translation>un nombre de 0 à 3</translation>
    </message>
    <message>
      <source>Life of pumps</source>
      <translation>Durée de vie des pompes</translation>
    </message>
    <message>
      <source>Upkeep of pumps</source>
      <translation>Entretien des pompes</translation>
    </message>
    <message>
      <source>For an .inp file, or layers that have none; such as EPSG:32633.</source>
      <translation>Pour un fichier .inp, ou des couches qui n’en ont pas ; par exemple EPSG:32633.</translation>
    </message>
    <message>
      <source>the layers' own</source>
      <translation>celui des couches</translation>
    </message>
    <message>
      <source>Snapping distance</source>
      <translation>Distance d’accrochage</translation>
    </message>
    <message>
      <source>A line's end with no node named joins a node or a pipe within this distance.</source>
      <translation>Une extrémité de ligne qui ne désigne aucun nœud est raccordée à un nœud ou à une conduite dans ce rayon.</translation>
    </message>
    <message>
      <source>Units of the layers</source>
      <translation>Unités des couches</translation>
    </message>
    <message>
      <source>For fields that do not name their unit: an EPANET flow unit, with the lengths and diameters that go with it, or SI.</source>
      <translation>Pour les champs qui n’indiquent pas leur unité : une unité de débit EPANET, avec les unités de longueur et de diamètre associées, ou SI.</translation>
    </message>
    <message>
      <source>guessed</source>
      <translation>devinées</translation>
    </message>
    <message>
      <source>one of LPS, LPM, MLD, CMH, CMD, CMS, GPM, CFS, MGD, IMGD, AFD, SI</source>
      <translation>l’une des valeurs LPS, LPM, MLD, CMH, CMD, CMS, GPM, CFS, MGD, IMGD, AFD, SI</translation>
    </message>
    <message>
      <source>Headloss formula</source>
      <translation>Formule de perte de charge</translation>
    </message>
    <message>
      <source>What roughness means: Hazen-Williams, Darcy-Weisbach or Chezy-Manning.</source>
      <translation>Détermine le sens de la rugosité : Hazen-Williams, Darcy-Weisbach ou Chézy-Manning.</translation>
    </message>
    <message>
      <source>the layers' own, else H-W</source>
      <translation>celle des couches, sinon H-W</translation>
    </message>
    <message>
      <source>one of H-W, D-W, C-M</source>
      <translation>l’une des valeurs H-W, D-W, C-M</translation>
    </message>
    <message>
      <source>EPANET file for missing tables</source>
      <translation>Fichier EPANET d’appoint</translation>
    </message>
    <message>
      <source>It gives the patterns, curves, controls and options that the layers lack.</source>
      <translation>Il fournit les modulations, courbes, commandes et options qui manquent aux couches.</translation>
    </message>
    <message>
      <source>Ignore the network's own study</source>
      <translation>Ignorer l’étude propre au réseau</translation>
    </message>
    <message>
      <source>A result or an example carries a study, which gives the settings that yours does not.</source>
      <translation>Un résultat ou un exemple porte une étude, qui donne les réglages absents de la vôtre.</translation>
    </message>
    <message>
      <source>Add missing junctions</source>
      <translation>Ajouter les nœuds manquants</translation>
    </message>
    <message>
      <source>Make one wherever a pipe ends off a node. With no junction layer, that is always done.</source>
      <translation>En créer un partout où une conduite se termine hors d’un nœud. Sans couche de nœuds, c’est toujours le cas.</translation>
    </message>
    <message>
      <source>Leave out parts with no source</source>
      <translation>Écarter les parties sans ressource</translation>
    </message>
    <message>
      <source>Parts that no link joins to a source are left out with their demand, and the result says so. Otherwise the network is refused.</source>
      <translation>Les parties qu’aucun tronçon ne relie à une ressource sont écartées avec leur demande, et le résultat le signale. Sinon, le réseau est refusé.</translation>
    </message>
    <message>
      <source>Terrain model</source>
      <translation>Modèle de terrain (MNT)</translation>
    </message>
    <message>
      <source>A raster that gives every blank elevation.</source>
      <translation>Un raster qui fournit toutes les altitudes non renseignées.</translation>
    </message>
    <message>
      <source>a raster in the network's folder that is named like one</source>
      <translation>un raster du dossier du réseau dont le nom l’indique</translation>
    </message>
    <message>
      <source>Unit of terrain heights</source>
      <translation>Unité des altitudes</translation>
    </message>
    <message>
      <source>Of the terrain model, and of lines and points drawn with a Z.</source>
      <translation>Celle du MNT, et des lignes et points dessinés avec un Z.</translation>
    </message>
    <message>
      <source>its own, else metres</source>
      <translation>la sienne, sinon le mètre</translation>
    </message>
    <message>
      <source>'m' or 'ft'</source>
      <translation>'m' ou 'ft'</translation>
    </message>
    <message>
      <source>Assumed elevation</source>
      <translation>Altitude supposée</translation>
    </message>
    <message>
      <source>For junctions that get none in any other way.</source>
      <translation>Pour les nœuds qui n’en reçoivent d’aucune autre façon.</translation>
    </message>
    <message>
      <source>a number from -500 to 9000</source>
      <translation>un nombre de -500 à 9000</translation>
    </message>
    <message>
      <source>Assumed diameter</source>
      <translation>Diamètre supposé</translation>
    </message>
    <message>
      <source>For pipes that have none.</source>
      <translation>Pour les conduites qui n’en ont pas.</translation>
    </message>
    <message>
      <source>Assumed roughness</source>
      <translation>Rugosité supposée</translation>
    </message>
    <message>
      <source>For pipes that have neither a roughness nor a known material.</source>
      <translation>Pour les conduites qui n’ont ni rugosité ni matériau connu.</translation>
    </message>
    <message>
      <source>that of a middling old pipe</source>
      <translation>celle d’une conduite ancienne en état moyen</translation>
    </message>
    <message>
      <source>Year of the study</source>
      <translation>Année de l’étude</translation>
    </message>
    <message>
      <source>A pipe's age is counted up to it.</source>
      <translation>L’âge des conduites est calculé par rapport à cette année.</translation>
    </message>
    <message>
      <source>this year</source>
      <translation>l’année en cours</translation>
    </message>
    <message>
      <source>a whole number from 1900 to 2200</source>
      <translation>un nombre entier de 1900 à 2200</translation>
    </message>
    <message>
      <source>Units shown</source>
      <translation>Unités affichées</translation>
    </message>
    <message>
      <source>In the dock, the maps, the workbook, the report and the terminal. Study files, result fields and summary.json stay metric.</source>
      <translation>Dans le panneau, les cartes, le classeur, le rapport et le terminal. Les fichiers d’étude, les champs des résultats et summary.json restent en unités métriques.</translation>
    </message>
    <message>
      <source>'metric' or 'us'</source>
      <translation>'metric' ou 'us'</translation>
    </message>
    <message>
      <source>Search time</source>
      <translation>Durée de recherche</translation>
    </message>
    <message>
      <source>s</source>
      <translation>s</translation>
    </message>
    <message>
      <source>From the start of the command. The last proof and the files may take 15 s more. If you set no budget, the search ends sooner once it stops gaining.</source>
      <translation>Depuis le début de la commande. La dernière vérification et les fichiers peuvent prendre 15 s de plus. Si vous ne fixez aucun budget, la recherche finit plus tôt dès qu’elle ne progresse plus.</translation>
    </message>
    <message>
      <source>30, and more for a large network; none if the designs to try are limited</source>
      <translation>30, et plus pour un grand réseau ; sans limite si le nombre de solutions à tester est limité</translation>
    </message>
    <message>
      <source>Designs to try</source>
      <translation>Solutions à tester</translation>
    </message>
    <message>
      <source>With this and no search time, a seed gives the same design at any number of workers.</source>
      <translation>Avec cette valeur et sans durée de recherche, une graine donne la même solution quel que soit le nombre de processus.</translation>
    </message>
    <message>
      <source>a whole number, 1 or more</source>
      <translation>un nombre entier supérieur ou égal à 1</translation>
    </message>
    <message>
      <source>Sites to refine</source>
      <translation>Sites à affiner</translation>
    </message>
    <message>
      <source>How many of the best sites the search starts from.</source>
      <translation>Le nombre de meilleurs sites dont part la recherche.</translation>
    </message>
    <message>
      <source>a whole number from 1 to 100</source>
      <translation>un nombre entier de 1 à 100</translation>
    </message>
    <message>
      <source>Design every site in full</source>
      <translation>Dimensionner tous les sites</translation>
    </message>
    <message>
      <source>Otherwise, from 500 junctions up, sites that are unlikely to win only get an estimate.</source>
      <translation>Sinon, à partir de 500 nœuds, les sites qui ont peu de chances sont seulement estimés.</translation>
    </message>
    <message>
      <source>Seed</source>
      <translation>Graine</translation>
    </message>
    <message>
      <source>Starts the search's random numbers.</source>
      <translation>Initialise les nombres aléatoires de la recherche.</translation>
    </message>
    <message>
      <source>a whole number, 0 or more</source>
      <translation>un nombre entier supérieur ou égal à 0</translation>
    </message>
    <message>
      <source>Processor cores</source>
      <translation>Cœurs du processeur</translation>
    </message>
    <message>
      <source>The cores that evaluate and prove designs.</source>
      <translation>Les cœurs qui évaluent et vérifient les solutions.</translation>
    </message>
    <message>
      <source>all cores</source>
      <translation>tous les cœurs</translation>
    </message>
    <message>
      <source>a whole number from 1 to 1024</source>
      <translation>un nombre entier de 1 à 1024</translation>
    </message>
    <message>
      <source>Dask scheduler</source>
      <translation>Ordonnanceur Dask</translation>
    </message>
    <message>
      <source>The address of a cluster that you trust, such as tcp://host:8786. It then does the workers' job.</source>
      <translation>L’adresse d’une grappe de confiance, comme tcp://host:8786. Elle fait alors le travail des processus.</translation>
    </message>
    <message>
      <source>local processes</source>
      <translation>processus locaux</translation>
    </message>
    <message>
      <source>Checkpoint file</source>
      <translation>Fichier de reprise</translation>
    </message>
    <message>
      <source>The search saves itself there, and resumes from there if it was killed or stopped.</source>
      <translation>La recherche s’y enregistre, et reprend de là si elle a été interrompue ou arrêtée.</translation>
    </message>
    <message>
      <source>a hidden file in the results folder</source>
      <translation>un fichier caché du dossier des résultats</translation>
    </message>
    <message>
      <source>Schedule the design</source>
      <translation>Programmer le projet</translation>
    </message>
    <message>
      <source>End by scheduling the design's pumps, in a quarter of the search.</source>
      <translation>Termine en programmant les pompes du projet, en un quart de la recherche.</translation>
    </message>
    <message>
      <source>Most starts</source>
      <translation>Démarrages au plus</translation>
    </message>
    <message>
      <source>a pump and day</source>
      <translation>par pompe et par jour</translation>
    </message>
    <message>
      <source>A start is any change from no flow to flow. The end of the run is joined to its beginning.</source>
      <translation>Un démarrage est tout passage d’un débit nul à un débit. La fin de la simulation rejoint son début.</translation>
    </message>
    <message>
      <source>Form of the controls</source>
      <translation>Forme des commandes</translation>
    </message>
    <message>
      <source>Both forms are priced. This one is written to the model.</source>
      <translation>Les deux formes sont chiffrées. Celle-ci est écrite dans le modèle.</translation>
    </message>
    <message>
      <source>'timetable' or 'triggers'</source>
      <translation>'timetable' ou 'triggers'</translation>
    </message>
    <message>
      <source>Pumps to schedule</source>
      <translation>Pompes à programmer</translation>
    </message>
    <message>
      <source>The others keep their controls.</source>
      <translation>Les autres gardent leurs commandes.</translation>
    </message>
    <message>
      <source>Links to schedule</source>
      <translation>Tronçons à programmer</translation>
    </message>
    <message>
      <source>Valves or pipes to open and shut too, in place of their controls.</source>
      <translation>Vannes ou conduites à ouvrir et fermer aussi, à la place de leurs commandes.</translation>
    </message>
    <message>
      <source>Step of the timetable</source>
      <translation>Pas de l’horaire</translation>
    </message>
    <message>
      <source>minutes</source>
      <translation>minutes</translation>
    </message>
    <message>
      <source>A timetable switches only at multiples of this from the start of the run, such as 60 for the hour. It must divide a day.</source>
      <translation>Un horaire ne commute qu’aux multiples de cette valeur depuis le début de la simulation, par exemple 60 pour chaque heure. Elle doit diviser une journée.</translation>
    </message>
    <message>
      <source>a whole number from 1 to 1440</source>
      <translation>un nombre entier de 1 à 1440</translation>
    </message>
    <message>
      <source>Shortest run</source>
      <translation>Marche la plus courte</translation>
    </message>
    <message>
      <source>A pump that starts runs for at least this long. If it is not set, the schedule command aims at 30 under a standard.</source>
      <translation>Une pompe qui démarre tourne au moins ce temps. Sans valeur fixée, la commande schedule vise 30 sous une norme.</translation>
    </message>
    <message>
      <source>a whole number from 0 to 1440</source>
      <translation>un nombre entier de 0 à 1440</translation>
    </message>
    <message>
      <source>Shortest rest</source>
      <translation>Arrêt le plus court</translation>
    </message>
    <message>
      <source>A pump that stops rests for at least this long. If it is not set, the schedule command aims at 30 under a standard.</source>
      <translation>Une pompe qui s’arrête reste à l’arrêt au moins ce temps. Sans valeur fixée, la commande schedule vise 30 sous une norme.</translation>
    </message>
    <message>
      <source>Hours with no pumping</source>
      <translation>Heures sans pompage</translation>
    </message>
    <message>
      <source>By the clock. 17, 18 keeps every pump off from 17:00 to 19:00.</source>
      <translation>À l’heure de l’horloge. 17, 18 arrête toutes les pompes de 17:00 à 19:00.</translation>
    </message>
    <message>
      <source>a list of numbers from 0 to 23</source>
      <translation>une liste de nombres de 0 à 23</translation>
    </message>
    <message>
      <source>Reserve in each tank</source>
      <translation>Réserve de chaque réservoir</translation>
    </message>
    <message>
      <source>The share of its depth below which it is never drawn.</source>
      <translation>La part de sa hauteur sous laquelle il ne descend jamais.</translation>
    </message>
    <message>
      <source>Pumps with variable speed</source>
      <translation>Pompes à vitesse variable</translation>
    </message>
    <message>
      <source>A pump that the model runs at several speeds has it already.</source>
      <translation>Une pompe que le modèle fait tourner à plusieurs vitesses l’est déjà.</translation>
    </message>
    <message>
      <source>Slowest speed</source>
      <translation>Vitesse minimale</translation>
    </message>
    <message>
      <source>Of a variable-speed pump, as a share of its full speed.</source>
      <translation>D’une pompe à vitesse variable, en part de sa pleine vitesse.</translation>
    </message>
    <message>
      <source>a number from 0.1 to 1</source>
      <translation>un nombre de 0.1 à 1</translation>
    </message>
    <message>
      <source>Limits by pump</source>
      <translation>Limites par pompe</translation>
    </message>
    <message>
      <source>A CSV or xlsx file with the column pump, and any of max_starts, min_run_minutes, min_rest_minutes and off_hours, such as 17-19.</source>
      <translation>Un fichier CSV ou xlsx avec la colonne pump et, au choix, max_starts, min_run_minutes, min_rest_minutes et off_hours, comme 17-19.</translation>
    </message>
    <message>
      <source>Limits by tank</source>
      <translation>Limites par réservoir</translation>
    </message>
    <message>
      <source>A CSV or xlsx file with the column tank, and any of min_level_m, max_level_m and movement_cost_per_m3.</source>
      <translation>Un fichier CSV ou xlsx avec la colonne tank et, au choix, min_level_m, max_level_m et movement_cost_per_m3.</translation>
    </message>
    <message>
      <source>Weight on tank movement</source>
      <translation>Poids du marnage</translation>
    </message>
    <message>
      <source>The search counts this for the water that enters or leaves a tank, so that more goes straight to the customers. It is in no bill.</source>
      <translation>La recherche le compte pour l’eau qui entre dans un réservoir ou en sort, afin que davantage aille droit aux abonnés. Il ne figure sur aucune facture.</translation>
    </message>
    <message>
      <source>No limit where nobody draws</source>
      <translation>Pas de limite là où nul ne puise</translation>
    </message>
    <message>
      <source>Let every junction without demand fall below zero pressure, by any amount, and not only those that are so already. Use it where they are inlets above a tank, or have stand-in elevations.</source>
      <translation>Laisse tous les nœuds sans demande passer sous la pression nulle, sans limite, et pas seulement ceux qui y sont déjà. À utiliser s’ils sont des arrivées au-dessus d’un réservoir, ou ont des altitudes fictives.</translation>
    </message>
    <message>
      <source>Check at one-minute steps</source>
      <translation>Vérifier au pas d’une minute</translation>
    </message>
    <message>
      <source>Hold the limits at one-minute steps as well as at the model's own. Turn it off only for a published problem that fixes its steps: a schedule may then fail in the real network.</source>
      <translation>Impose les limites au pas d’une minute, en plus de celui du modèle. Ne le désactivez que pour un problème publié qui fixe ses pas : un programme peut alors échouer dans le réseau réel.</translation>
    </message>
    <message>
      <source>Trade cost for freshness</source>
      <translation>Échanger coût et fraîcheur</translation>
    </message>
    <message>
      <source>Also return dearer timetables, each with the youngest water for its cost.</source>
      <translation>Renvoie aussi des horaires plus chers, chacun avec l’eau la plus jeune pour son coût.</translation>
    </message>
    <message>
      <source>Method</source>
      <translation>Méthode</translation>
    </message>
    <message>
      <source>'ielgp' runs the published method alone, which knows nothing of pressure.</source>
      <translation>'ielgp' exécute la seule méthode publiée, qui ignore la pression.</translation>
    </message>
    <message>
      <source>'full' or 'ielgp'</source>
      <translation>'full' ou 'ielgp'</translation>
    </message>
    <message>
      <source>Steps of iELGP</source>
      <translation>Pas d’iELGP</translation>
    </message>
    <message>
      <source>Their lengths from the start of the run. They repeat to its end.</source>
      <translation>Leurs durées depuis le début de la simulation. Elles se répètent jusqu’à la fin.</translation>
    </message>
    <message>
      <source>an hour each, or one for each start that is allowed</source>
      <translation>d’une heure, ou un par démarrage permis</translation>
    </message>
    <message>
      <source>a list of numbers, 0.25 or more</source>
      <translation>une liste de nombres, 0.25 ou plus</translation>
    </message>
    <message>
      <source>Leave out water quality</source>
      <translation>Omettre la qualité de l’eau</translation>
    </message>
    <message>
      <source>Report no age or chlorine. On a large network that saves minutes.</source>
      <translation>Ne donne ni âge ni chlore. Sur un grand réseau, cela épargne des minutes.</translation>
    </message>
    <message>
      <source>Chlorine at the sources</source>
      <translation>Chlore aux sources</translation>
    </message>
    <message>
      <source>In all the water that enters the network.</source>
      <translation>Dans toute l’eau qui entre dans le réseau.</translation>
    </message>
    <message>
      <source>the model's, else 0.5</source>
      <translation>celui du modèle, sinon 0.5</translation>
    </message>
    <message>
      <source>Decay of chlorine</source>
      <translation>Décroissance du chlore</translation>
    </message>
    <message>
      <source>a day</source>
      <translation>par jour</translation>
    </message>
    <message>
      <source>The first-order rate in pipes and tanks.</source>
      <translation>Le taux du premier ordre dans les conduites et les réservoirs.</translation>
    </message>
    <message>
      <source>a number from 0 to 100</source>
      <translation>un nombre de 0 à 100</translation>
    </message>
    <message>
      <source>Decay at the pipe wall</source>
      <translation>Décroissance à la paroi</translation>
    </message>
    <message>
      <source>m a day</source>
      <translation>m par jour</translation>
    </message>
    <message>
      <source>The first-order rate. It holds where the decay of chlorine is not the model's.</source>
      <translation>Le taux de premier ordre. Il vaut quand la décroissance du chlore n’est pas celle du modèle.</translation>
    </message>
    <message>
      <source>Trihalomethanes that can form</source>
      <translation>Trihalométhanes pouvant se former</translation>
    </message>
    <message>
      <source>They grow towards this from none at the sources. The default is indicative.</source>
      <translation>Ils croissent vers cette valeur depuis zéro aux sources. La valeur par défaut est indicative.</translation>
    </message>
    <message>
      <source>Growth of trihalomethanes</source>
      <translation>Formation des trihalométhanes</translation>
    </message>
    <message>
      <source>The first-order rate. The default is indicative.</source>
      <translation>Le taux de premier ordre. La valeur par défaut est indicative.</translation>
    </message>
    <message>
      <source>Places with a dosing plant</source>
      <translation>Points de rechloration</translation>
    </message>
    <message>
      <source>Junctions or tanks whose water leaves with the chlorine of the sources.</source>
      <translation>Nœuds ou réservoirs dont l’eau sort avec le chlore des sources.</translation>
    </message>
    <message>
      <source>Least chlorine that counts</source>
      <translation>Chlore minimal compté</translation>
    </message>
    <message>
      <source>In the mean, water with less counts as having none.</source>
      <translation>Dans la moyenne, l’eau qui en a moins compte pour zéro.</translation>
    </message>
    <message>
      <source>a number from 0 to 10</source>
      <translation>un nombre de 0 à 10</translation>
    </message>
    <message>
      <source>Station to design</source>
      <translation>Station à concevoir</translation>
    </message>
    <message>
      <source>It is named by one of its pumps. The new ones stand in its place, and the others go too.</source>
      <translation>Elle est désignée par l’une de ses pompes. Les nouvelles prennent sa place, et les autres partent aussi.</translation>
    </message>
    <message>
      <source>the one that uses most energy</source>
      <translation>celle qui consomme le plus d’énergie</translation>
    </message>
    <message>
      <source>Pipe for a new station</source>
      <translation>Conduite d’une nouvelle station</translation>
    </message>
    <message>
      <source>It stands at the end where the water enters.</source>
      <translation>Elle se place au bout par où l’eau entre.</translation>
    </message>
    <message>
      <source>A new station</source>
      <translation>Une nouvelle station</translation>
    </message>
    <message>
      <source>Junction for a new station</source>
      <translation>Nœud d’une nouvelle station</translation>
    </message>
    <message>
      <source>It is fed from a new source, in place of any inflow that it has.</source>
      <translation>Il est alimenté par une nouvelle source, à la place de tout apport qu’il a.</translation>
    </message>
    <message>
      <source>Water level of the new source</source>
      <translation>Niveau d’eau de la nouvelle source</translation>
    </message>
    <message>
      <source>Above the same datum as the elevations.</source>
      <translation>Dans le même référentiel que les altitudes.</translation>
    </message>
    <message>
      <source>Insist on new pumps</source>
      <translation>Exiger des pompes neuves</translation>
    </message>
    <message>
      <source>Return a new station even where it is cheaper to keep the present one.</source>
      <translation>Donne une station neuve même s’il est moins cher de garder l’actuelle.</translation>
    </message>
    <message>
      <source>Pump catalogue</source>
      <translation>Catalogue de pompes</translation>
    </message>
    <message>
      <source>A CSV or xlsx file with the columns pump, flow_lps and head_m, and a row for each point of a curve. It may have efficiency and price too.</source>
      <translation>Un fichier CSV ou xlsx avec les colonnes pump, flow_lps et head_m, et une ligne par point de courbe. Il peut aussi avoir efficiency et price.</translation>
    </message>
    <message>
      <source>indicative sizes that suit the network</source>
      <translation>des tailles indicatives adaptées au réseau</translation>
    </message>
    <message>
      <source>Fewest duty pumps</source>
      <translation>Pompes en service au moins</translation>
    </message>
    <message>
      <source>A standby is not counted.</source>
      <translation>Celle de secours ne compte pas.</translation>
    </message>
    <message>
      <source>a whole number from 1 to 20</source>
      <translation>un nombre entier de 1 à 20</translation>
    </message>
    <message>
      <source>Most duty pumps</source>
      <translation>Pompes en service au plus</translation>
    </message>
    <message>
      <source>4, or as many as now; 10 with a catalogue or no standard</source>
      <translation>4, ou autant qu’aujourd’hui ; 10 avec un catalogue ou sans norme</translation>
    </message>
    <message>
      <source>Sizes of pump</source>
      <translation>Tailles de pompe</translation>
    </message>
    <message>
      <source>With 1, all the pumps are alike.</source>
      <translation>Avec 1, toutes les pompes sont identiques.</translation>
    </message>
    <message>
      <source>a whole number from 1 to 2</source>
      <translation>un nombre entier de 1 à 2</translation>
    </message>
    <message>
      <source>Variable-speed drives</source>
      <translation>Variateurs de vitesse</translation>
    </message>
    <message>
      <source>With drives, every pump has one, and those that run share a speed.</source>
      <translation>Avec des variateurs, chaque pompe en a un, et celles qui tournent ont la même vitesse.</translation>
    </message>
    <message>
      <source>one of optional, never, always</source>
      <translation>l’un de optional, never, always</translation>
    </message>
    <message>
      <source>Price of a drive</source>
      <translation>Prix d’un variateur</translation>
    </message>
    <message>
      <source>As a share of its pump's price, in every command. The default is indicative.</source>
      <translation>En part du prix de sa pompe, dans toutes les commandes. La valeur par défaut est indicative.</translation>
    </message>
    <message>
      <source>Standby pump</source>
      <translation>Pompe de secours</translation>
    </message>
    <message>
      <source>One more of the largest is bought, even where the standard of service asks for none.</source>
      <translation>Une de plus de la plus grosse est achetée, même si la norme de service n’en demande pas.</translation>
    </message>
    <message>
      <source>Tank whose size is chosen</source>
      <translation>Réservoir dont la taille est choisie</translation>
    </message>
    <message>
      <source>It may hold up to four times as much, and in a plan as little as a quarter.</source>
      <translation>Il peut contenir jusqu’à quatre fois plus, et dans un plan aussi peu qu’un quart.</translation>
    </message>
    <message>
      <source>Tanks end within</source>
      <translation>Les réservoirs finissent à moins de</translation>
    </message>
    <message>
      <source>Of their starting level, either way, once you set it. Until then no tank may end lower, and a new station leaves its own at most this much higher if it can.</source>
      <translation>De leur niveau initial, en plus ou en moins, si vous fixez cette valeur. Sinon aucun réservoir ne peut finir plus bas, et une nouvelle station laisse si possible les siens plus hauts d’au plus cette valeur.</translation>
    </message>
    <message>
      <source>a number from 0.01 to 100</source>
      <translation>un nombre de 0.01 à 100</translation>
    </message>
    <message>
      <source>Hours between switchings</source>
      <translation>Heures entre manœuvres</translation>
    </message>
    <message>
      <source>Pumps start, stop and change speed only this often, from the start of the run.</source>
      <translation>Les pompes ne démarrent, ne s’arrêtent et ne changent de vitesse qu’à cet intervalle, depuis le début de la simulation.</translation>
    </message>
    <message>
      <source>a whole number from 1 to 24</source>
      <translation>un nombre entier de 1 à 24</translation>
    </message>
    <message>
      <source>Formula for a pump's price</source>
      <translation>Formule du prix d’une pompe</translation>
    </message>
    <message>
      <source>For every pump that has no quoted price, in every command. 'flow' takes the settings under Pumps, and 'flow_and_head' the next three.</source>
      <translation>Pour toute pompe sans prix indiqué, dans toutes les commandes. 'flow' prend les réglages de Pompes, et 'flow_and_head' les trois suivants.</translation>
    </message>
    <message>
      <source>flow, unless one of the next three is given</source>
      <translation>flow, sauf si l’un des trois suivants est donné</translation>
    </message>
    <message>
      <source>'flow_and_head' or 'flow'</source>
      <translation>'flow_and_head' ou 'flow'</translation>
    </message>
    <message>
      <source>Pump price by flow and head, factor</source>
      <translation>Prix par débit et hauteur, facteur</translation>
    </message>
    <message>
      <source>A pump costs cost_factor × (duty flow in US gallons a minute) ^ flow_exponent × (duty head in feet) ^ head_exponent.</source>
      <translation>Une pompe coûte cost_factor × (débit nominal en gallons US par minute) ^ flow_exponent × (hauteur nominale en pieds) ^ head_exponent.</translation>
    </message>
    <message>
      <source>Exponent of the flow</source>
      <translation>Exposant du débit</translation>
    </message>
    <message>
      <source>Below 1, a few large pumps are cheaper than many small ones.</source>
      <translation>Sous 1, quelques grandes pompes coûtent moins que beaucoup de petites.</translation>
    </message>
    <message>
      <source>Exponent of the head</source>
      <translation>Exposant de la hauteur</translation>
    </message>
    <message>
      <source>With 0, the head costs nothing.</source>
      <translation>Avec 0, la hauteur ne coûte rien.</translation>
    </message>
    <message>
      <source>Design to build</source>
      <translation>Projet à construire</translation>
    </message>
    <message>
      <source>The field design of one of an earlier run's alternatives. It is verified and written, with no search.</source>
      <translation>Le champ design d’une variante d’un calcul précédent. Il est vérifié et écrit, sans recherche.</translation>
    </message>
    <message>
      <source>the one that the search finds</source>
      <translation>celui que trouve la recherche</translation>
    </message>
    <message>
      <source>What to trade</source>
      <translation>Objectifs</translation>
    </message>
    <message>
      <source>The result lists the designs that no other beats in all of these.</source>
      <translation>Le résultat liste les projets qu’aucun autre ne bat sur tous ces critères.</translation>
    </message>
    <message>
      <source>a list of any of cost, pipes, tanks, pumps, pipes_and_pumps, energy, co2, resilience, age, performance, drawdown, violations</source>
      <translation>une liste parmi cost, pipes, tanks, pumps, pipes_and_pumps, energy, co2, resilience, age, performance, drawdown, violations</translation>
    </message>
    <message>
      <source>What may be done to pipes. With no decision of any kind, some are offered that suit the network.</source>
      <translation>Ce qui peut être fait aux conduites. Sans aucune décision, on en propose qui conviennent au réseau.</translation>
    </message>
    <message>
      <source>New tanks</source>
      <translation>Nouveaux réservoirs</translation>
    </message>
    <message>
      <source>Where tanks may be built, and of what sizes.</source>
      <translation>Où des réservoirs peuvent être construits, et de quelles tailles.</translation>
    </message>
    <message>
      <source>Larger tanks</source>
      <translation>Réservoirs agrandis</translation>
    </message>
    <message>
      <source>Tanks that may be made wider.</source>
      <translation>Réservoirs pouvant être élargis.</translation>
    </message>
    <message>
      <source>More pumps</source>
      <translation>Pompes en plus</translation>
    </message>
    <message>
      <source>Pumps that may get more of their kind beside them.</source>
      <translation>Pompes pouvant en recevoir d’identiques à côté.</translation>
    </message>
    <message>
      <source>Fires and peaks</source>
      <translation>Incendies et pointes</translation>
    </message>
    <message>
      <source>Each is run apart from the day, with steady demand and every pump on that is in service.</source>
      <translation>Chacun est simulé hors de la journée, à demande constante, toutes les pompes disponibles en marche.</translation>
    </message>
    <message>
      <source>How pumps are worked</source>
      <translation>Conduite des pompes</translation>
    </message>
    <message>
      <source>By a timetable, by tank-level triggers, or by the controls that they have now.</source>
      <translation>Par horaire, par seuils de niveau, ou par leurs commandes actuelles.</translation>
    </message>
    <message>
      <source>triggers or their own, whichever is better</source>
      <translation>seuils ou les leurs, au mieux</translation>
    </message>
    <message>
      <source>one of timetable, triggers, own</source>
      <translation>l’une des valeurs timetable, triggers, own</translation>
    </message>
    <message>
      <source>Periods of the timetable</source>
      <translation>Périodes de l’horaire</translation>
    </message>
    <message>
      <source>Pumps start and stop only this often, from the start of the day.</source>
      <translation>Les pompes ne démarrent et ne s’arrêtent qu’à cet intervalle, depuis le début de la journée.</translation>
    </message>
    <message>
      <source>Hour at which the day starts</source>
      <translation>Heure de début de la journée</translation>
    </message>
    <message>
      <source>By the clock. The tanks must be back at their levels by then.</source>
      <translation>À l’horloge. Les réservoirs doivent alors avoir retrouvé leur niveau.</translation>
    </message>
    <message>
      <source>the model's</source>
      <translation>celle du modèle</translation>
    </message>
    <message>
      <source>a whole number from 0 to 23</source>
      <translation>un entier de 0 à 23</translation>
    </message>
    <message>
      <source>Tanks start the day at</source>
      <translation>Les réservoirs commencent à</translation>
    </message>
    <message>
      <source>Of the depth between their lowest and highest levels.</source>
      <translation>De la hauteur entre leurs niveaux bas et haut.</translation>
    </message>
    <message>
      <source>the model's levels; a new tank half way</source>
      <translation>les niveaux du modèle ; un nouveau, à moitié</translation>
    </message>
    <message>
      <source>Room left in each tank</source>
      <translation>Place laissée dans chaque réservoir</translation>
    </message>
    <message>
      <source>The share of its depth that is never filled. With 0, a tank may fill and shut.</source>
      <translation>La part de sa hauteur jamais remplie. Avec 0, un réservoir peut se remplir et se fermer.</translation>
    </message>
    <message>
      <source>Rank the designs by stress</source>
      <translation>Classer les projets à l’épreuve</translation>
    </message>
    <message>
      <source>Each design that is listed is run under raised demand, as the stress settings say.</source>
      <translation>Chaque projet de la liste est simulé sous demande accrue, selon les réglages de l’épreuve.</translation>
    </message>
    <message>
      <source>the cheapest that the search finds</source>
      <translation>le moins cher que trouve la recherche</translation>
    </message>
    <message>
      <source>Samples of demand</source>
      <translation>Échantillons de demande</translation>
    </message>
    <message>
      <source>Half are days with demand raised, and half with it lowered.</source>
      <translation>La moitié sont des jours de demande accrue, l’autre de demande réduite.</translation>
    </message>
    <message>
      <source>a whole number from 4 to 100000</source>
      <translation>un entier de 4 à 100000</translation>
    </message>
    <message>
      <source>Demand changes by up to</source>
      <translation>La demande varie jusqu’à</translation>
    </message>
    <message>
      <source>Each junction's by its own amount, which holds all day.</source>
      <translation>Celle de chaque nœud de sa propre part, qui vaut toute la journée.</translation>
    </message>
    <message>
      <source>Length of a power cut</source>
      <translation>Durée d’une coupure</translation>
    </message>
    <message>
      <source>Every pump stops. A cut is tried from each hour of the day. 0 tries none.</source>
      <translation>Toutes les pompes s’arrêtent. Une coupure est essayée à chaque heure. Avec 0, aucune.</translation>
    </message>
    <message>
      <source>a whole number from 0 to 24</source>
      <translation>un entier de 0 à 24</translation>
    </message>
    <message>
      <source>Pipes that may fail</source>
      <translation>Conduites pouvant casser</translation>
    </message>
    <message>
      <source>Each is shut in turn for the whole day.</source>
      <translation>Chacune est fermée à son tour toute la journée.</translation>
    </message>
    <message>
      <source>those that carry most</source>
      <translation>celles qui débitent le plus</translation>
    </message>
    <message>
      <source>Most pipes to fail</source>
      <translation>Conduites rompues au plus</translation>
    </message>
    <message>
      <source>Where they are not named. 0 tries none.</source>
      <translation>Quand elles ne sont pas nommées. Avec 0, aucune.</translation>
    </message>
    <message>
      <source>Raised demand alone</source>
      <translation>Demande accrue seule</translation>
    </message>
    <message>
      <source>A quick test, with the network's own controls. No lowered demand, power cut or pipe failure is tried.</source>
      <translation>Un essai rapide, avec les commandes propres du réseau. Ni demande réduite, ni coupure de courant, ni casse de conduite ne sont essayées.</translation>
    </message>
    <message>
      <source>The optimiser's answer</source>
      <translation>La réponse de l’optimiseur</translation>
    </message>
    <message>
      <source>The folder of an earlier result for this network, or a file in it.</source>
      <translation>Le dossier d’un résultat antérieur pour ce réseau, ou l’un de ses fichiers.</translation>
    </message>
    <message>
      <source>Search for the optimiser's answer</source>
      <translation>Chercher la réponse de l’optimiseur</translation>
    </message>
    <message>
      <source>Where no earlier result is named. It takes the search time.</source>
      <translation>Si aucun résultat antérieur n’est indiqué. Cela prend la durée de recherche.</translation>
    </message>
    <message>
      <source>Scenario to show first</source>
      <translation>Scénario à montrer en premier</translation>
    </message>
    <message>
      <source>It is run first, and its map opens.</source>
      <translation>Il est calculé en premier, et sa carte s’ouvre.</translation>
    </message>
    <message>
      <source>the first</source>
      <translation>le premier</translation>
    </message>
    <message>
      <source>No pipe may be in two decisions.</source>
      <translation>Aucune conduite ne peut être dans deux décisions.</translation>
    </message>
    <message>
      <source>all that no other decision names</source>
      <translation>tout ce qu’aucune autre décision ne nomme</translation>
    </message>
    <message>
      <source>What may be done</source>
      <translation>Ce qui peut être fait</translation>
    </message>
    <message>
      <source>A pipe may also be left as it is, unless it is to be laid new.</source>
      <translation>Une conduite peut aussi rester telle quelle, sauf si elle est à poser.</translation>
    </message>
    <message>
      <source>a list of any of lay, line, replace, parallel</source>
      <translation>une liste parmi lay, line, replace, parallel</translation>
    </message>
    <message>
      <source>Price of cleaning and lining</source>
      <translation>Prix du curage et chemisage</translation>
    </message>
    <message>
      <source>per m</source>
      <translation>par m</translation>
    </message>
    <message>
      <source>For a pipe of any size.</source>
      <translation>Pour une conduite de toute taille.</translation>
    </message>
    <message>
      <source>Prices of lining by size</source>
      <translation>Prix du chemisage par taille</translation>
    </message>
    <message>
      <source>Each is a diameter in mm, and the price of a metre.</source>
      <translation>Chacun est un diamètre en mm et le prix d’un mètre.</translation>
    </message>
    <message>
      <source>a list of pairs of numbers above zero, such as [[100, 55], [150, 80]]</source>
      <translation>une liste de paires de nombres positifs, comme [[100, 55], [150, 80]]</translation>
    </message>
    <message>
      <source>Roughness once lined</source>
      <translation>Rugosité après chemisage</translation>
    </message>
    <message>
      <source>In the terms of the model's headloss formula.</source>
      <translation>Dans les termes de la formule de perte de charge du modèle.</translation>
    </message>
    <message>
      <source>Sizes and prices</source>
      <translation>Tailles et prix</translation>
    </message>
    <message>
      <source>the pipe catalogue</source>
      <translation>le catalogue de conduites</translation>
    </message>
    <message>
      <source>as under Pipes</source>
      <translation>comme sous Conduites</translation>
    </message>
    <message>
      <source>Junctions</source>
      <translation>Nœuds</translation>
    </message>
    <message>
      <source>Where a tank may stand.</source>
      <translation>Où un réservoir peut se tenir.</translation>
    </message>
    <message>
      <source>some across the network</source>
      <translation>quelques-uns à travers le réseau</translation>
    </message>
    <message>
      <source>Most tanks</source>
      <translation>Réservoirs au plus</translation>
    </message>
    <message>
      <source>No two stand at one junction.</source>
      <translation>Jamais deux au même nœud.</translation>
    </message>
    <message>
      <source>a whole number from 1 to 10</source>
      <translation>un entier de 1 à 10</translation>
    </message>
    <message>
      <source>Volumes</source>
      <translation>Volumes</translation>
    </message>
    <message>
      <source>One of these is chosen, or none.</source>
      <translation>L’un d’eux est choisi, ou aucun.</translation>
    </message>
    <message>
      <source>some that suit the network</source>
      <translation>quelques-uns qui conviennent au réseau</translation>
    </message>
    <message>
      <source>a list of numbers above 0</source>
      <translation>une liste de nombres supérieurs à 0</translation>
    </message>
    <message>
      <source>Their prices</source>
      <translation>Leurs prix</translation>
    </message>
    <message>
      <source>One for each volume.</source>
      <translation>Un par volume.</translation>
    </message>
    <message>
      <source>by the settings under Tanks</source>
      <translation>selon les réglages sous Réservoirs</translation>
    </message>
    <message>
      <source>Levels of the floor</source>
      <translation>Cotes du radier</translation>
    </message>
    <message>
      <source>near the head at the junction</source>
      <translation>près de la charge au nœud</translation>
    </message>
    <message>
      <source>a list of numbers, -500 or more</source>
      <translation>une liste de nombres, -500 ou plus</translation>
    </message>
    <message>
      <source>Shapes</source>
      <translation>Formes</translation>
    </message>
    <message>
      <source>The diameter over the depth.</source>
      <translation>Le diamètre sur la hauteur.</translation>
    </message>
    <message>
      <source>a list of numbers above 0 and at most 100</source>
      <translation>une liste de nombres supérieurs à 0 et au plus 100</translation>
    </message>
    <message>
      <source>The shares of the volume that may be kept below the lowest level of the day.</source>
      <translation>Les parts du volume pouvant être gardées sous le niveau bas de la journée.</translation>
    </message>
    <message>
      <source>a list of numbers from 0 to 0.95</source>
      <translation>une liste de nombres de 0 à 0.95</translation>
    </message>
    <message>
      <source>Tanks</source>
      <translation>Réservoirs</translation>
    </message>
    <message>
      <source>Each keeps its levels, and gains one of the volumes.</source>
      <translation>Chacun garde ses niveaux et gagne l’un des volumes.</translation>
    </message>
    <message>
      <source>Pumps</source>
      <translation>Pompes</translation>
    </message>
    <message>
      <source>The new ones are like these, and stand beside them.</source>
      <translation>Les nouvelles sont identiques et se placent à côté.</translation>
    </message>
    <message>
      <source>one of each station</source>
      <translation>une de chaque station</translation>
    </message>
    <message>
      <source>Most to add</source>
      <translation>À ajouter au plus</translation>
    </message>
    <message>
      <source>Beside each.</source>
      <translation>À côté de chacune.</translation>
    </message>
    <message>
      <source>Price of one</source>
      <translation>Prix de l’une</translation>
    </message>
    <message>
      <source>Installed.</source>
      <translation>Installée.</translation>
    </message>
    <message>
      <source>by the settings under Pumps</source>
      <translation>selon les réglages sous Pompes</translation>
    </message>
    <message>
      <source>They all draw at once.</source>
      <translation>Tous tirent en même temps.</translation>
    </message>
    <message>
      <source>For the results.</source>
      <translation>Pour les résultats.</translation>
    </message>
    <message>
      <source>its number</source>
      <translation>son numéro</translation>
    </message>
    <message>
      <source>Flow at each</source>
      <translation>Débit à chacun</translation>
    </message>
    <message>
      <source>On top of the junction's own demand.</source>
      <translation>En plus de la demande propre du nœud.</translation>
    </message>
    <message>
      <source>Lasts for</source>
      <translation>Durée</translation>
    </message>
    <message>
      <source>0 is an instant.</source>
      <translation>0 est un instant.</translation>
    </message>
    <message>
      <source>At junctions with demand.</source>
      <translation>Aux nœuds avec demande.</translation>
    </message>
    <message>
      <source>that in a fire if it has one, else the day's</source>
      <translation>celle d’incendie s’il y en a un, sinon celle du jour</translation>
    </message>
    <message>
      <source>Demand</source>
      <translation>Demande</translation>
    </message>
    <message>
      <source>That of the day's peak, or the day's mean.</source>
      <translation>Celle de la pointe du jour, ou sa moyenne.</translation>
    </message>
    <message>
      <source>'peak' or 'mean'</source>
      <translation>'peak' ou 'mean'</translation>
    </message>
    <message>
      <source>Multiplied by</source>
      <translation>Multipliée par</translation>
    </message>
    <message>
      <source>For every junction.</source>
      <translation>Pour chaque nœud.</translation>
    </message>
    <message>
      <source>Fire replaces demand</source>
      <translation>L’incendie remplace la demande</translation>
    </message>
    <message>
      <source>A junction with a fire draws nothing else.</source>
      <translation>Un nœud en feu ne tire rien d’autre.</translation>
    </message>
    <message>
      <source>Pumps out of service</source>
      <translation>Pompes hors service</translation>
    </message>
    <message>
      <source>All the others run.</source>
      <translation>Toutes les autres tournent.</translation>
    </message>
    <message>
      <source>Tanks start</source>
      <translation>Les réservoirs partent</translation>
    </message>
    <message>
      <source>As they start the day, full, or at their lowest level. They may drain to the floor.</source>
      <translation>Comme en début de journée, pleins, ou à leur niveau bas. Ils peuvent se vider jusqu’au radier.</translation>
    </message>
    <message>
      <source>one of day, full, lowest</source>
      <translation>l’une des valeurs day, full, lowest</translation>
    </message>
    <message>
      <source>Demand multiplied by</source>
      <translation>Demande multipliée par</translation>
    </message>
    <message>
      <source>For today's customers: 1.2 is a growth of a fifth.</source>
      <translation>Pour les abonnés actuels : 1,2 est une hausse d’un cinquième.</translation>
    </message>
    <message>
      <source>New demand</source>
      <translation>Nouvelle demande</translation>
    </message>
    <message>
      <source>Such as that of an estate.</source>
      <translation>Comme celle d’un lotissement.</translation>
    </message>
    <message>
      <source>Resized pipes</source>
      <translation>Conduites redimensionnées</translation>
    </message>
    <message>
      <source>Each is priced as a new pipe.</source>
      <translation>Chacune est chiffrée comme une conduite neuve.</translation>
    </message>
    <message>
      <source>Shut links</source>
      <translation>Tronçons fermés</translation>
    </message>
    <message>
      <source>Pipes, valves or pumps. No control opens them again.</source>
      <translation>Conduites, vannes ou pompes. Aucune commande ne les rouvre.</translation>
    </message>
    <message>
      <source>Shut at</source>
      <translation>Fermer en</translation>
    </message>
    <message>
      <source>The pipe that is nearest to each point.</source>
      <translation>La conduite la plus proche de chaque point.</translation>
    </message>
    <message>
      <source>a list of points in the coordinates of the pipes, such as [[0, 0], [90, 0], [90, 40]]</source>
      <translation>une liste de points dans les coordonnées des conduites, comme [[0, 0], [90, 0], [90, 40]]</translation>
    </message>
    <message>
      <source>New mains</source>
      <translation>Nouvelles conduites</translation>
    </message>
    <message>
      <source>Between nodes or points.</source>
      <translation>Entre des nœuds ou des points.</translation>
    </message>
    <message>
      <source>At a junction or a point.</source>
      <translation>À un nœud ou en un point.</translation>
    </message>
    <message>
      <source>Junction</source>
      <translation>Nœud</translation>
    </message>
    <message>
      <source>It draws the flow, on its own pattern.</source>
      <translation>Il consomme le débit, selon sa propre modulation.</translation>
    </message>
    <message>
      <source>an id, such as "A1"</source>
      <translation>un identifiant, comme "A1"</translation>
    </message>
    <message>
      <source>Point</source>
      <translation>Point</translation>
    </message>
    <message>
      <source>The nearest junction draws the flow.</source>
      <translation>Le nœud le plus proche consomme le débit.</translation>
    </message>
    <message>
      <source>a point in the coordinates of the pipes, such as [4200, 1350]</source>
      <translation>un point dans les coordonnées des conduites, comme [4200, 1350]</translation>
    </message>
    <message>
      <source>Area</source>
      <translation>Emprise</translation>
    </message>
    <message>
      <source>The junctions within it share the flow. If it has none, the nearest draws it.</source>
      <translation>Les nœuds qu’elle contient se partagent le débit. Si elle n’en a aucun, le plus proche le consomme.</translation>
    </message>
    <message>
      <source>Mean flow</source>
      <translation>Débit moyen</translation>
    </message>
    <message>
      <source>On top of what is drawn there today.</source>
      <translation>En plus de ce qui y est consommé aujourd’hui.</translation>
    </message>
    <message>
      <source>a number above 0 and at most 100000</source>
      <translation>un nombre supérieur à 0 et au plus égal à 100000</translation>
    </message>
    <message>
      <source>People</source>
      <translation>Habitants</translation>
    </message>
    <message>
      <source>Each adds the use by one person.</source>
      <translation>Chacun ajoute la consommation par habitant.</translation>
    </message>
    <message>
      <source>a number above 0 and at most 1e+07</source>
      <translation>un nombre supérieur à 0 et au plus égal à 1e+07</translation>
    </message>
    <message>
      <source>Homes</source>
      <translation>Logements</translation>
    </message>
    <message>
      <source>Each adds the people in a building.</source>
      <translation>Chacun ajoute les habitants d’un bâtiment.</translation>
    </message>
    <message>
      <source>Pipe</source>
      <translation>Conduite</translation>
    </message>
    <message>
      <source>Its id.</source>
      <translation>Son identifiant.</translation>
    </message>
    <message>
      <source>It stands for the nearest pipe.</source>
      <translation>Il désigne la conduite la plus proche.</translation>
    </message>
    <message>
      <source>Diameter</source>
      <translation>Diamètre</translation>
    </message>
    <message>
      <source>Internal.</source>
      <translation>Intérieur.</translation>
    </message>
    <message>
      <source>a number from 10 to 10000</source>
      <translation>un nombre de 10 à 10000</translation>
    </message>
    <message>
      <source>From</source>
      <translation>De</translation>
    </message>
    <message>
      <source>The id of a node.</source>
      <translation>L’identifiant d’un nœud.</translation>
    </message>
    <message>
      <source>the first point of its route</source>
      <translation>le premier point de son tracé</translation>
    </message>
    <message>
      <source>To</source>
      <translation>À</translation>
    </message>
    <message>
      <source>the last point of its route</source>
      <translation>le dernier point de son tracé</translation>
    </message>
    <message>
      <source>Route</source>
      <translation>Tracé</translation>
    </message>
    <message>
      <source>An end that is at no node becomes a new junction.</source>
      <translation>Une extrémité qui n’est sur aucun nœud devient un nouveau nœud.</translation>
    </message>
    <message>
      <source>a straight line</source>
      <translation>une ligne droite</translation>
    </message>
    <message>
      <source>An end of the route joins a junction or a tank that is this near.</source>
      <translation>Une extrémité du tracé rejoint un nœud ou un réservoir situé à cette distance.</translation>
    </message>
    <message>
      <source>a number from 0 to 10000</source>
      <translation>un nombre de 0 à 10000</translation>
    </message>
    <message>
      <source>Length</source>
      <translation>Longueur</translation>
    </message>
    <message>
      <source>Of the whole main.</source>
      <translation>De toute la conduite.</translation>
    </message>
    <message>
      <source>as it is drawn</source>
      <translation>telle qu’elle est tracée</translation>
    </message>
    <message>
      <source>a number above 0 and at most 1e+06</source>
      <translation>un nombre supérieur à 0 et au plus égal à 1e+06</translation>
    </message>
    <message>
      <source>Ground level</source>
      <translation>Altitude du sol</translation>
    </message>
    <message>
      <source>Of a place that is at no junction.</source>
      <translation>D’un lieu qui n’est à aucun nœud.</translation>
    </message>
    <message>
      <source>the terrain's, else the nearest junction's</source>
      <translation>celle du MNT, sinon celle du nœud le plus proche</translation>
    </message>
    <message>
      <source>The one that it is joined to.</source>
      <translation>Celui auquel il est raccordé.</translation>
    </message>
    <message>
      <source>the nearest</source>
      <translation>le plus proche</translation>
    </message>
    <message>
      <source>A main leads from there to the junction.</source>
      <translation>Une conduite mène de là au nœud.</translation>
    </message>
    <message>
      <source>at the junction</source>
      <translation>au nœud</translation>
    </message>
    <message>
      <source>Volume</source>
      <translation>Volume</translation>
    </message>
    <message>
      <source>When it is full.</source>
      <translation>Quand il est plein.</translation>
    </message>
    <message>
      <source>a number from 1 to 1e+07</source>
      <translation>un nombre de 1 à 1e+07</translation>
    </message>
    <message>
      <source>Tower</source>
      <translation>Tour</translation>
    </message>
    <message>
      <source>From the ground to the floor of the tank.</source>
      <translation>Du sol au radier du réservoir.</translation>
    </message>
    <message>
      <source>the height at which it fills and drains</source>
      <translation>la hauteur à laquelle il se remplit et se vide</translation>
    </message>
    <message>
      <source>a number from 0 to 500</source>
      <translation>un nombre de 0 à 500</translation>
    </message>
    <message>
      <source>Diameter of its pipe</source>
      <translation>Diamètre de sa conduite</translation>
    </message>
    <message>
      <source>one that suits its flow</source>
      <translation>un diamètre adapté à son débit</translation>
    </message>
    <message>
      <source>Limits</source>
      <translation>Limites</translation>
    </message>
    <message>
      <source>Fire</source>
      <translation>Incendie</translation>
    </message>
    <message>
      <source>Finance</source>
      <translation>Financement</translation>
    </message>
    <message>
      <source>Energy</source>
      <translation>Énergie</translation>
    </message>
    <message>
      <source>Valves</source>
      <translation>Vannes</translation>
    </message>
    <message>
      <source>Search</source>
      <translation>Recherche</translation>
    </message>
    <message>
      <source>Water quality</source>
      <translation>Qualité de l’eau</translation>
    </message>
    <message>
      <source>Master plan</source>
      <translation>Schéma directeur</translation>
    </message>
    <message>
      <source>Station</source>
      <translation>Station</translation>
    </message>
    <message>
      <source>Schedule</source>
      <translation>Programme</translation>
    </message>
    <message>
      <source>How sure?</source>
      <translation>Est-ce sûr ?</translation>
    </message>
    <message>
      <source>metric</source>
      <translation>métriques</translation>
    </message>
    <message>
      <source>any</source>
      <translation>libre</translation>
    </message>
    <message>
      <source>keep</source>
      <translation>garder</translation>
    </message>
    <message>
      <source>replace</source>
      <translation>remplacer</translation>
    </message>
    <message>
      <source>timetable</source>
      <translation>horaire</translation>
    </message>
    <message>
      <source>triggers</source>
      <translation>seuils</translation>
    </message>
    <message>
      <source>full</source>
      <translation>complète</translation>
    </message>
    <message>
      <source>Monday</source>
      <translation>lundi</translation>
    </message>
    <message>
      <source>Tuesday</source>
      <translation>mardi</translation>
    </message>
    <message>
      <source>Wednesday</source>
      <translation>mercredi</translation>
    </message>
    <message>
      <source>Thursday</source>
      <translation>jeudi</translation>
    </message>
    <message>
      <source>Friday</source>
      <translation>vendredi</translation>
    </message>
    <message>
      <source>Saturday</source>
      <translation>samedi</translation>
    </message>
    <message>
      <source>Sunday</source>
      <translation>dimanche</translation>
    </message>
    <message>
      <source>optional</source>
      <translation>au choix</translation>
    </message>
    <message>
      <source>never</source>
      <translation>jamais</translation>
    </message>
    <message>
      <source>always</source>
      <translation>toujours</translation>
    </message>
    <message>
      <source>planned</source>
      <translation>projeté</translation>
    </message>
    <message>
      <source>built</source>
      <translation>construit</translation>
    </message>
    <message>
      <source>utility, with fire flow</source>
      <translation>urbaine, avec débit d’incendie</translation>
    </message>
    <message>
      <source>rural, with no fire flow</source>
      <translation>rurale, sans débit d’incendie</translation>
    </message>
    <message>
      <source>none, the design day alone</source>
      <translation>aucune, le jour de calcul seul</translation>
    </message>
    <message>
      <source>flow and head</source>
      <translation>débit et hauteur</translation>
    </message>
    <message>
      <source>flow alone</source>
      <translation>débit seul</translation>
    </message>
    <message>
      <source>total cost</source>
      <translation>coût total</translation>
    </message>
    <message>
      <source>price of pipes</source>
      <translation>prix des conduites</translation>
    </message>
    <message>
      <source>price of tanks</source>
      <translation>prix des réservoirs</translation>
    </message>
    <message>
      <source>price of pumps</source>
      <translation>prix des pompes</translation>
    </message>
    <message>
      <source>price of pipes and pumps</source>
      <translation>prix des conduites et pompes</translation>
    </message>
    <message>
      <source>cost of energy</source>
      <translation>coût de l’énergie</translation>
    </message>
    <message>
      <source>CO₂</source>
      <translation>CO₂</translation>
    </message>
    <message>
      <source>resilience (spare pressure)</source>
      <translation>résilience (marge de pression)</translation>
    </message>
    <message>
      <source>water age</source>
      <translation>âge de l’eau</translation>
    </message>
    <message>
      <source>performance</source>
      <translation>performance</translation>
    </message>
    <message>
      <source>performance with drawdown</source>
      <translation>performance avec marnage</translation>
    </message>
    <message>
      <source>violations</source>
      <translation>manquements</translation>
    </message>
    <message>
      <source>as they are now</source>
      <translation>comme aujourd’hui</translation>
    </message>
    <message>
      <source>lay new</source>
      <translation>poser à neuf</translation>
    </message>
    <message>
      <source>clean and line</source>
      <translation>curer et chemiser</translation>
    </message>
    <message>
      <source>parallel</source>
      <translation>doubler</translation>
    </message>
    <message>
      <source>peak</source>
      <translation>pointe</translation>
    </message>
    <message>
      <source>mean</source>
      <translation>moyenne</translation>
    </message>
    <message>
      <source>lowest</source>
      <translation>niveau bas</translation>
    </message>
    <message>
      <source>as in the day</source>
      <translation>comme le jour</translation>
    </message>
    <message>
      <source>Todini</source>
      <translation>Todini</translation>
    </message>
    <message>
      <source>Prasad and Park</source>
      <translation>Prasad et Park</translation>
    </message>
    <message>
      <source>US customary</source>
      <translation>américaines</translation>
    </message>
    <message>
      <source>Lowest level in a tank</source>
      <translation>Niveau le plus bas d’un réservoir</translation>
    </message>
    <message>
      <source>Highest level in a tank</source>
      <translation>Niveau le plus haut d’un réservoir</translation>
    </message>
    <message>
      <source>Pumping in forbidden hours</source>
      <translation>Pompage aux heures interdites</translation>
    </message>
    <message>
      <source>Mean lack of pressure</source>
      <translation>Manque moyen de pression</translation>
    </message>
    <message>
      <source>Time with an empty tank</source>
      <translation>Durée avec un réservoir vide</translation>
    </message>
    <message>
      <source>Time with a spilling tank</source>
      <translation>Durée avec un réservoir qui déborde</translation>
    </message>
    <message>
      <source>Time with a stalled pump</source>
      <translation>Durée avec une pompe sans débit</translation>
    </message>
    <message>
      <source>Runs that do not finish</source>
      <translation>Simulations inachevées</translation>
    </message>
    <message>
      <source>Water pumped with a pump out</source>
      <translation>Eau pompée avec une pompe en panne</translation>
    </message>
    <message>
      <source>Storage kept</source>
      <translation>Stockage gardé</translation>
    </message>
    <message>
      <source>Tanks on forbidden land</source>
      <translation>Réservoirs sur terrain interdit</translation>
    </message>
    <message>
      <source>Fixed pipes that change</source>
      <translation>Conduites fixes modifiées</translation>
    </message>
    <message>
      <source>Pipes that change</source>
      <translation>Conduites à modifier</translation>
    </message>
    <message>
      <source>Length, m</source>
      <translation>Longueur, m</translation>
    </message>
    <message>
      <source>Before, mm</source>
      <translation>Avant, mm</translation>
    </message>
    <message>
      <source>After, mm</source>
      <translation>Après, mm</translation>
    </message>
    <message>
      <source>Setting</source>
      <translation>Réglage</translation>
    </message>
    <message>
      <source>Value</source>
      <translation>Valeur</translation>
    </message>
    <message>
      <source>Annex</source>
      <translation>Annexe</translation>
    </message>
    <message>
      <source>Its limits are those of the network as it is, with none of the options.</source>
      <translation>Ses limites sont celles du réseau tel quel, sans aucune des options.</translation>
    </message>
    <message>
      <source>Limits and margins</source>
      <translation>Limites et marges</translation>
    </message>
    <message>
      <source>These come from simulating the design as it was written.</source>
      <translation>Ces valeurs proviennent de la simulation de la solution telle qu’elle a été enregistrée.</translation>
    </message>
    <message>
      <source>Limit</source>
      <translation>Limite</translation>
    </message>
    <message>
      <source>Where</source>
      <translation>Lieu</translation>
    </message>
    <message>
      <source>Allowed</source>
      <translation>Admis</translation>
    </message>
    <message>
      <source>Worst</source>
      <translation>Pire cas</translation>
    </message>
    <message>
      <source>Margin</source>
      <translation>Marge</translation>
    </message>
    <message>
      <source>Met</source>
      <translation>Respectée</translation>
    </message>
    <message>
      <source>Limits that are missed</source>
      <translation>Limites non respectées</translation>
    </message>
    <message>
      <source>Limits that were missed before, and are no worse</source>
      <translation>Limites déjà manquées, sans aggravation</translation>
    </message>
    <message>
      <source>Warnings</source>
      <translation>Avertissements</translation>
    </message>
    <message>
      <source>Assumptions</source>
      <translation>Hypothèses</translation>
    </message>
    <message>
      <source>Subject</source>
      <translation>Sujet</translation>
    </message>
    <message>
      <source>Note</source>
      <translation>Remarque</translation>
    </message>
    <message>
      <source>fire flows</source>
      <translation>débits d’incendie</translation>
    </message>
    <message>
      <source>land</source>
      <translation>foncier</translation>
    </message>
    <message>
      <source>the highest pressure</source>
      <translation>pression maximale</translation>
    </message>
    <message>
      <source>of the standard</source>
      <translation>de la norme</translation>
    </message>
    <message>
      <source>of the model</source>
      <translation>du modèle</translation>
    </message>
    <message>
      <source>as it took</source>
      <translation>la durée réelle</translation>
    </message>
    <message>
      <source>Not considered: {things}.</source>
      <translation>Non pris en compte : {things}.</translation>
    </message>
    <message>
      <source>The pumps use {kwh:,.0f} kWh a day, at a mean of {price:.3f} {currency} a kWh.</source>
      <translation>Les pompes consomment {kwh:,.0f} kWh par jour, au prix moyen de {price:.3f} {currency} le kWh.</translation>
    </message>
    <message>
      <source>the mean that is paid</source>
      <translation>la moyenne payée</translation>
    </message>
    <message>
      <source>{count} more are listed in the workbook.</source>
      <translation>Le classeur en liste {count} de plus.</translation>
    </message>
    <message>
      <source>indicative</source>
      <translation>indicatif</translation>
    </message>
    <message>
      <source>Look</source>
      <translation>Voir</translation>
    </message>
    <message>
      <source>What a click on the map does</source>
      <translation>Effet d’un clic sur la carte</translation>
    </message>
    <message>
      <source>The time of the section</source>
      <translation>L’heure du profil</translation>
    </message>
    <message>
      <source>Extremes</source>
      <translation>Extrêmes</translation>
    </message>
    <message>
      <source>Customers, from the lowest pressure</source>
      <translation>Abonnés, à partir de la pression la plus basse</translation>
    </message>
    <message>
      <source>Lowest pressure, m</source>
      <translation>Pression minimale, m</translation>
    </message>
    <message>
      <source>Highest pressure, m</source>
      <translation>Pression maximale, m</translation>
    </message>
    <message>
      <source>Pipes, from the fastest</source>
      <translation>Conduites, à partir de la plus rapide</translation>
    </message>
    <message>
      <source>Flow, L/s</source>
      <translation>Débit, L/s</translation>
    </message>
    <message>
      <source>Velocity, m/s</source>
      <translation>Vitesse, m/s</translation>
    </message>
    <message>
      <source>Headloss, m/km</source>
      <translation>Perte de charge, m/km</translation>
    </message>
    <message>
      <source>Through the day</source>
      <translation>Au fil de la journée</translation>
    </message>
    <message>
      <source>Pumped flow, L/s</source>
      <translation>Débit pompé, L/s</translation>
    </message>
    <message>
      <source>Pump speed</source>
      <translation>Vitesse de pompe</translation>
    </message>
    <message>
      <source>Power, kW</source>
      <translation>Puissance, kW</translation>
    </message>
    <message>
      <source>Costs</source>
      <translation>Coûts</translation>
    </message>
    <message>
      <source>The chosen option as it is built, and the others as designed on their own</source>
      <translation>L’option retenue telle qu’elle est construite, et les autres conçues isolément</translation>
    </message>
    <message>
      <source>Loan a year</source>
      <translation>Annuité d’emprunt</translation>
    </message>
    <message>
      <source>Maintenance a year</source>
      <translation>Entretien par an</translation>
    </message>
    <message>
      <source>Total a year</source>
      <translation>Total par an</translation>
    </message>
    <message>
      <source>Yearly cost</source>
      <translation>Coût annuel</translation>
    </message>
    <message>
      <source>Meets limits</source>
      <translation>Conforme</translation>
    </message>
    <message>
      <source>Saving by its cause</source>
      <translation>Économie par cause</translation>
    </message>
    <message>
      <source>Each asset counts with its loan and its upkeep. A figure below zero is an added cost.</source>
      <translation>Chaque ouvrage compte avec son prêt et son entretien. Un chiffre négatif est un coût en plus.</translation>
    </message>
    <message>
      <source>Cause</source>
      <translation>Cause</translation>
    </message>
    <message>
      <source>Storage</source>
      <translation>Stockage</translation>
    </message>
    <message>
      <source>All</source>
      <translation>Tout</translation>
    </message>
    <message>
      <source>Saving, {currency} a year</source>
      <translation>Économie, {currency} par an</translation>
    </message>
    <message>
      <source>How it serves</source>
      <translation>Le service rendu</translation>
    </message>
    <message>
      <source>At junctions with demand. Fire flow is measured up to what the standard asks, and no further. Storage is in hours of mean demand.</source>
      <translation>Aux nœuds avec demande. Le débit d’incendie est mesuré jusqu’à ce que demande la norme, pas au-delà. Le stockage est en heures de demande moyenne.</translation>
    </message>
    <message>
      <source>Service</source>
      <translation>Service</translation>
    </message>
    <message>
      <source>Before</source>
      <translation>Avant</translation>
    </message>
    <message>
      <source>After</source>
      <translation>Après</translation>
    </message>
    <message>
      <source>Median fire flow, L/s</source>
      <translation>Débit d’incendie médian, L/s</translation>
    </message>
    <message>
      <source>Least storage, h</source>
      <translation>Stockage minimal, h</translation>
    </message>
    <message>
      <source>Demand lost in the worst burst, %</source>
      <translation>Demande perdue dans la pire casse, %</translation>
    </message>
    <message>
      <source>Oldest water, h</source>
      <translation>Âge maximal, h</translation>
    </message>
    <message>
      <source>Pumps that may fail, one at a time</source>
      <translation>Pompes pouvant tomber en panne, une à la fois</translation>
    </message>
    <message>
      <source>Costs before and after</source>
      <translation>Coûts avant et après</translation>
    </message>
    <message>
      <source>Valves to add</source>
      <translation>Vannes à ajouter</translation>
    </message>
    <message>
      <source>The design works only with these valves, whose work EPANET does unasked. Their prices come on top of the costs in the tables, and are indicative unless you set those of valves.</source>
      <translation>Le projet ne fonctionne qu’avec ces vannes, dont EPANET fait le travail d’office. Leurs prix s’ajoutent aux coûts des tableaux, et sont indicatifs tant que vous ne fixez pas ceux des vannes.</translation>
    </message>
    <message>
      <source>Valve</source>
      <translation>Vanne</translation>
    </message>
    <message>
      <source>Two-way altitude valve</source>
      <translation>Vanne altimétrique à double sens</translation>
    </message>
    <message>
      <source>Actuated shut-off valve</source>
      <translation>Vanne d’arrêt motorisée</translation>
    </message>
    <message>
      <source>Actuated control valve</source>
      <translation>Vanne de régulation motorisée</translation>
    </message>
    <message>
      <source>Non-return valve</source>
      <translation>Clapet anti-retour</translation>
    </message>
    <message>
      <source>Place</source>
      <translation>Emplacement</translation>
    </message>
    <message>
      <source>How it is set</source>
      <translation>Réglage</translation>
    </message>
    <message>
      <source>What the cures cost</source>
      <translation>Le coût des remèdes</translation>
    </message>
    <message>
      <source>Each line has all that is bought in one pressure zone, and the junctions with demand that then meet a limit which they miss now.</source>
      <translation>Chaque ligne réunit tout ce qui est acheté dans un étage de pression, et les nœuds avec demande qui respectent alors une limite qu’ils manquent aujourd’hui.</translation>
    </message>
    <message>
      <source>Worst at</source>
      <translation>Pire à</translation>
    </message>
    <message>
      <source>Works</source>
      <translation>Travaux</translation>
    </message>
    <message>
      <source>Helps</source>
      <translation>Profite à</translation>
    </message>
    <message>
      <source>Customers</source>
      <translation>Abonnés</translation>
    </message>
    <message>
      <source>{currency} a year</source>
      <translation>{currency} par an</translation>
    </message>
    <message>
      <source>Pipes to buy</source>
      <translation>Conduites à acheter</translation>
    </message>
    <message>
      <source>Pipe that fails</source>
      <translation>Conduite rompue</translation>
    </message>
    <message>
      <source>Lost, %</source>
      <translation>Perdu, %</translation>
    </message>
    <message>
      <source>Cut off</source>
      <translation>Coupés</translation>
    </message>
    <message>
      <source>Left low</source>
      <translation>Sous-pression</translation>
    </message>
    <message>
      <source>The worst bursts</source>
      <translation>Les pires casses</translation>
    </message>
    <message>
      <source>The counts are of junctions with demand.</source>
      <translation>Ce sont les nœuds avec demande qui sont comptés.</translation>
    </message>
    <message>
      <source>Demand lost if it fails</source>
      <translation>Demande perdue si elle casse</translation>
    </message>
    <message>
      <source>Not solved</source>
      <translation>Non résolu</translation>
    </message>
    <message>
      <source>━ Shut: {found:pipe|pipes} {found}.</source>
      <translation>━ Hors service : {found:conduite|conduites} {found}.</translation>
    </message>
    <message>
      <source>Click a pipe on the map, or choose a row.</source>
      <translation>Cliquez sur une conduite de la carte, ou choisissez une ligne.</translation>
    </message>
    <message>
      <source>□ Close {found:valve|valves} {found}.</source>
      <translation>□ Fermez {found:la vanne|les vannes} {found}.</translation>
    </message>
    <message>
      <source>□ Shut off the water from {found}.</source>
      <translation>□ Coupez l’eau venant de {found}.</translation>
    </message>
    <message>
      <source>✕ Cut off: {found}.</source>
      <translation>✕ Sans eau : {found}.</translation>
    </message>
    <message>
      <source>○ Left low: {found}.</source>
      <translation>○ En sous-pression : {found}.</translation>
    </message>
    <message>
      <source>No customer is cut off or left low.</source>
      <translation>Aucun abonné n’est coupé ni en sous-pression.</translation>
    </message>
    <message>
      <source>Change a year, {currency}</source>
      <translation>Écart par an, {currency}</translation>
    </message>
    <message>
      <source>Side by side</source>
      <translation>Côte à côte</translation>
    </message>
    <message>
      <source>Pressures are the customers', in the model's own run. A scenario is held to be no worse than the network is today, even where it adds demand.</source>
      <translation>Les pressions sont celles des abonnés, dans la simulation propre au modèle. Un scénario ne doit pas faire pire que le réseau actuel, même s’il ajoute de la demande.</translation>
    </message>
    <message>
      <source>What it builds and changes</source>
      <translation>Ce qu’il construit et modifie</translation>
    </message>
    <message>
      <source>What</source>
      <translation>Quoi</translation>
    </message>
    <message>
      <source>Tank</source>
      <translation>Réservoir</translation>
    </message>
    <message>
      <source>New pipe</source>
      <translation>Conduite neuve</translation>
    </message>
    <message>
      <source>Resized pipe</source>
      <translation>Conduite redimensionnée</translation>
    </message>
    <message>
      <source>Pump</source>
      <translation>Pompe</translation>
    </message>
    <message>
      <source>Shut</source>
      <translation>Fermé</translation>
    </message>
    <message>
      <source>Retired</source>
      <translation>Abandonnés</translation>
    </message>
    <message>
      <source>Id</source>
      <translation>Identifiant</translation>
    </message>
    <message>
      <source>Size</source>
      <translation>Taille</translation>
    </message>
    <message>
      <source>To build, {currency}</source>
      <translation>Travaux, {currency}</translation>
    </message>
    <message>
      <source>A year, {currency}</source>
      <translation>Par an, {currency}</translation>
    </message>
    <message>
      <source>What it misses</source>
      <translation>Ce qu’il ne respecte pas</translation>
    </message>
    <message>
      <source>“Worse” counts those that fall short today, and would fall shorter.</source>
      <translation>« Pire » compte celles qui sont déjà manquées, et le seraient davantage.</translation>
    </message>
    <message>
      <source>The worst of each kind</source>
      <translation>Le pire de chaque sorte</translation>
    </message>
    <message>
      <source>New</source>
      <translation>Nouveau</translation>
    </message>
    <message>
      <source>Worse</source>
      <translation>Pire</translation>
    </message>
    <message>
      <source>Proof</source>
      <translation>Vérification</translation>
    </message>
    <message>
      <source>Limits newly missed</source>
      <translation>Limites nouvellement manquées</translation>
    </message>
    <message>
      <source>Old misses made worse</source>
      <translation>Écarts existants aggravés</translation>
    </message>
    <message>
      <source>Energy a year, {currency}</source>
      <translation>Énergie par an, {currency}</translation>
    </message>
    <message>
      <source>Total a year, {currency}</source>
      <translation>Total par an, {currency}</translation>
    </message>
    <message>
      <source>Mean demand, L/s</source>
      <translation>Demande moyenne, L/s</translation>
    </message>
    <message>
      <source>Greatest fall in pressure, m</source>
      <translation>Plus forte baisse de pression, m</translation>
    </message>
    <message>
      <source>Greatest rise in pressure, m</source>
      <translation>Plus forte hausse de pression, m</translation>
    </message>
    <message>
      <source>Customers' junctions short of pressure</source>
      <translation>Nœuds d’abonnés en manque de pression</translation>
    </message>
    <message>
      <source>Change in pressure: {name}</source>
      <translation>Écart de pression : {name}</translation>
    </message>
    <message>
      <source>How each junction's lowest pressure differs from today's.</source>
      <translation>L’écart entre la pression minimale de chaque nœud et celle d’aujourd’hui.</translation>
    </message>
    <message>
      <source>Changes: {name}</source>
      <translation>Modifications : {name}</translation>
    </message>
    <message>
      <source>Pipes: {name}</source>
      <translation>Conduites : {name}</translation>
    </message>
    <message>
      <source>not run</source>
      <translation>non calculé</translation>
    </message>
    <message>
      <source>no worse</source>
      <translation>pas pire</translation>
    </message>
    <message>
      <source>met</source>
      <translation>tenu</translation>
    </message>
    <message>
      <source>missed</source>
      <translation>manqué</translation>
    </message>
    <message>
      <source>{volume_m3:,.0f} m³, tower {tower_m:.1f} m</source>
      <translation>{volume_m3:,.0f} m³, tour de {tower_m:.1f} m</translation>
    </message>
    <message>
      <source>{diameter_mm_before:.0f} mm to {diameter_mm:.0f} mm</source>
      <translation>de {diameter_mm_before:.0f} mm à {diameter_mm:.0f} mm</translation>
    </message>
    <message>
      <source>{diameter_mm:.0f} mm, {length_m:,.0f} m long</source>
      <translation>{diameter_mm:.0f} mm, sur {length_m:,.0f} m</translation>
    </message>
    <message>
      <source>{flow_lps:.3g} L/s</source>
      <translation>{flow_lps:.3g} L/s</translation>
    </message>
    <message>
      <source>, {lowest_share:.0%} to {highest_share:.0%} full</source>
      <translation>, rempli de {lowest_share:.0%} à {highest_share:.0%}</translation>
    </message>
    <message>
      <source>It needs {count} {count:valve|valves} too, for {price:,.0f} {currency} on top.</source>
      <translation>Il lui faut aussi {count} {count:vanne|vannes}, pour {price:,.0f} {currency} de plus.</translation>
    </message>
    <message>
      <source>{length_m:,.0f} m long</source>
      <translation>sur {length_m:,.0f} m</translation>
    </message>
    <message>
      <source>The optimiser's</source>
      <translation>De l’optimiseur</translation>
    </message>
    <message>
      <source>The weakest</source>
      <translation>Les plus faibles</translation>
    </message>
    <message>
      <source>The workbook has them all.</source>
      <translation>Le classeur les contient tous.</translation>
    </message>
    <message>
      <source>Fire at</source>
      <translation>Incendie en</translation>
    </message>
    <message>
      <source>Pressure with no fire, m</source>
      <translation>Pression sans incendie, m</translation>
    </message>
    <message>
      <source>Whose pressure limits it</source>
      <translation>Limité par la pression de</translation>
    </message>
    <message>
      <source>Customers whose pressure limits other places</source>
      <translation>Abonnés dont la pression limite d’autres lieux</translation>
    </message>
    <message>
      <source>Places that it limits</source>
      <translation>Lieux qu’il limite</translation>
    </message>
    <message>
      <source>The least of their flows, L/s</source>
      <translation>Le moindre de leurs débits, L/s</translation>
    </message>
    <message>
      <source>Fire flow at the hydrants</source>
      <translation>Débit d’incendie aux poteaux</translation>
    </message>
    <message>
      <source>Not tried</source>
      <translation>Non essayée</translation>
    </message>
    <message>
      <source>Available fire flow</source>
      <translation>Débit d’incendie disponible</translation>
    </message>
    <message>
      <source>its own</source>
      <translation>la sienne</translation>
    </message>
    <message>
      <source>Click the map to see the flow there, and what limits it.</source>
      <translation>Cliquez sur la carte pour y voir le débit, et ce qui le limite.</translation>
    </message>
    <message>
      <source>No fire was tried at {name}.</source>
      <translation>Aucun incendie n’a été essayé en {name}.</translation>
    </message>
    <message>
      <source>○ {name} gives {flow:,.1f} L/s.</source>
      <translation>○ {name} donne {flow:,.1f} L/s.</translation>
    </message>
    <message>
      <source>Its own pressure limits it.</source>
      <translation>Sa propre pression le limite.</translation>
    </message>
    <message>
      <source>✕ The pressure at {name} limits it.</source>
      <translation>✕ La pression en {name} le limite.</translation>
    </message>
    <message>
      <source>The other designs</source>
      <translation>Les autres projets</translation>
    </message>
    <message>
      <source>Draw the cost against</source>
      <translation>Tracer le coût selon</translation>
    </message>
    <message>
      <source>Compare with</source>
      <translation>Comparer à</translation>
    </message>
    <message>
      <source>A design that is not proved was run on its design day alone. Build it to prove it.</source>
      <translation>Un projet non vérifié n’a été simulé que sur son jour de calcul. Construisez-le pour le vérifier.</translation>
    </message>
    <message>
      <source>Build this design</source>
      <translation>Construire ce projet</translation>
    </message>
    <message>
      <source>No design that was found beats any of these in every objective.</source>
      <translation>Aucun projet trouvé ne bat l’un d’eux sur tous les objectifs.</translation>
    </message>
    <message>
      <source>Bill of quantities</source>
      <translation>Détail quantitatif</translation>
    </message>
    <message>
      <source>Work</source>
      <translation>Travaux</translation>
    </message>
    <message>
      <source>Replaced pipe</source>
      <translation>Conduite remplacée</translation>
    </message>
    <message>
      <source>Parallel pipe</source>
      <translation>Conduite doublée</translation>
    </message>
    <message>
      <source>Cleaning and lining</source>
      <translation>Curage et chemisage</translation>
    </message>
    <message>
      <source>Riser</source>
      <translation>Colonne montante</translation>
    </message>
    <message>
      <source>New tank</source>
      <translation>Nouveau réservoir</translation>
    </message>
    <message>
      <source>Enlarged tank</source>
      <translation>Réservoir agrandi</translation>
    </message>
    <message>
      <source>Smaller tank</source>
      <translation>Réservoir réduit</translation>
    </message>
    <message>
      <source>New pump</source>
      <translation>Nouvelle pompe</translation>
    </message>
    <message>
      <source>Added pump</source>
      <translation>Pompe ajoutée</translation>
    </message>
    <message>
      <source>New valve</source>
      <translation>Nouvelle vanne</translation>
    </message>
    <message>
      <source>Quantity</source>
      <translation>Quantité</translation>
    </message>
    <message>
      <source>Levels are above the same datum as the elevations.</source>
      <translation>Les cotes ont la même origine que les altitudes.</translation>
    </message>
    <message>
      <source>Diameter, m</source>
      <translation>Diamètre, m</translation>
    </message>
    <message>
      <source>Floor, m</source>
      <translation>Radier, m</translation>
    </message>
    <message>
      <source>Lowest level, m</source>
      <translation>Niveau bas, m</translation>
    </message>
    <message>
      <source>Highest level, m</source>
      <translation>Niveau haut, m</translation>
    </message>
    <message>
      <source>Margin under each loading</source>
      <translation>Marge dans chaque cas</translation>
    </message>
    <message>
      <source>At the junction nearest to its limit.</source>
      <translation>Au nœud le plus proche de sa limite.</translation>
    </message>
    <message>
      <source>Loading</source>
      <translation>Cas</translation>
    </message>
    <message>
      <source>Ordinary day</source>
      <translation>Jour ordinaire</translation>
    </message>
    <message>
      <source>Pressure, m</source>
      <translation>Pression, m</translation>
    </message>
    <message>
      <source>Limit, m</source>
      <translation>Limite, m</translation>
    </message>
    <message>
      <source>Margin, m</source>
      <translation>Marge, m</translation>
    </message>
    <message>
      <source>Pump or valve</source>
      <translation>Pompe ou vanne</translation>
    </message>
    <message>
      <source>Whatever the time, also switch at these levels and pressures, and leave it so until its next switching. Start no pump in hours when it may not run.</source>
      <translation>Quelle que soit l’heure, commutez aussi à ces niveaux et pressions, et laissez ainsi jusqu’à la manœuvre suivante. Ne démarrez aucune pompe aux heures interdites.</translation>
    </message>
    <message>
      <source>Watches</source>
      <translation>Surveille</translation>
    </message>
    <message>
      <source>On below, m</source>
      <translation>Marche sous, m</translation>
    </message>
    <message>
      <source>Off above, m</source>
      <translation>Arrêt dès, m</translation>
    </message>
    <message>
      <source>The worst at any junction with demand, once the water has settled.</source>
      <translation>La pire valeur à un nœud avec demande, une fois l’eau stabilisée.</translation>
    </message>
    <message>
      <source>Lowest pressure after</source>
      <translation>Pression minimale après</translation>
    </message>
    <message>
      <source>Lowest pressure before</source>
      <translation>Pression minimale avant</translation>
    </message>
    <message>
      <source>Least chlorine, mg/L</source>
      <translation>Chlore minimal, mg/L</translation>
    </message>
    <message>
      <source>Most trihalomethanes (THM), µg/L</source>
      <translation>Trihalométhanes (THM) au plus, µg/L</translation>
    </message>
    <message>
      <source>Design</source>
      <translation>Projet</translation>
    </message>
    <message>
      <source>Pipes and pumps</source>
      <translation>Conduites et pompes</translation>
    </message>
    <message>
      <source>CO₂, t a year</source>
      <translation>CO₂, t par an</translation>
    </message>
    <message>
      <source>Performance</source>
      <translation>Performance</translation>
    </message>
    <message>
      <source>With drawdown</source>
      <translation>Avec marnage</translation>
    </message>
    <message>
      <source>Violations</source>
      <translation>Manquements</translation>
    </message>
    <message>
      <source>Under stress, %</source>
      <translation>À l’épreuve, %</translation>
    </message>
    <message>
      <source>Rank under stress</source>
      <translation>Rang à l’épreuve</translation>
    </message>
    <message>
      <source>Most THM, µg/L</source>
      <translation>THM maximaux, µg/L</translation>
    </message>
    <message>
      <source>Starts</source>
      <translation>Démarrages</translation>
    </message>
    <message>
      <source>Present cost</source>
      <translation>Coût actualisé</translation>
    </message>
    <message>
      <source>Yearly cost, {currency}, against: {other}</source>
      <translation>Coût annuel, {currency}, selon : {other}</translation>
    </message>
    <message>
      <source>Designs {first} and {second}</source>
      <translation>Projets {first} et {second}</translation>
    </message>
    <message>
      <source>Margin, m: {loading}</source>
      <translation>Marge, m : {loading}</translation>
    </message>
    <message>
      <source>on below {on_below_m:.2f} m and off above {off_above_m:.2f} m in tank {tank}</source>
      <translation>marche sous {on_below_m:.2f} m et arrêt au-dessus de {off_above_m:.2f} m au réservoir {tank}</translation>
    </message>
    <message>
      <source>Only in design {number}</source>
      <translation>Projet {number} seul</translation>
    </message>
    <message>
      <source>In both, differently</source>
      <translation>Dans les deux, autrement</translation>
    </message>
    <message>
      <source>Compare with {number}</source>
      <translation>Comparer à {number}</translation>
    </message>
    <message>
      <source>off above {off_above_m:.2f} m in tank {tank}</source>
      <translation>arrêt au-dessus de {off_above_m:.2f} m au réservoir {tank}</translation>
    </message>
    <message>
      <source>Tanks and pumps</source>
      <translation>Réservoirs et pompes</translation>
    </message>
    <message>
      <source>on below {on_below_m:.2f} m in tank {tank}</source>
      <translation>marche sous {on_below_m:.2f} m au réservoir {tank}</translation>
    </message>
    <message>
      <source>Design {number}</source>
      <translation>Solution {number}</translation>
    </message>
    <message>
      <source>Sources of the water</source>
      <translation>Origine de l’eau</translation>
    </message>
    <message>
      <source>Feeds</source>
      <translation>Alimentations</translation>
    </message>
    <message>
      <source>Outlines</source>
      <translation>Contours</translation>
    </message>
    <message>
      <source>Run again for this</source>
      <translation>Relancer pour ceci</translation>
    </message>
    <message>
      <source>Cost against freshness</source>
      <translation>Coût et fraîcheur de l’eau</translation>
    </message>
    <message>
      <source>Mean age, h</source>
      <translation>Âge moyen, h</translation>
    </message>
    <message>
      <source>With missing water priced</source>
      <translation>Avec l’eau manquante</translation>
    </message>
    <message>
      <source>At one-minute steps</source>
      <translation>Au pas d’une minute</translation>
    </message>
    <message>
      <source>Paid for a kWh</source>
      <translation>Payé par kWh</translation>
    </message>
    <message>
      <source>kWh a day</source>
      <translation>kWh par jour</translation>
    </message>
    <message>
      <source>CO₂, kg a day</source>
      <translation>CO₂, kg par jour</translation>
    </message>
    <message>
      <source>Peak, kW</source>
      <translation>Pointe, kW</translation>
    </message>
    <message>
      <source>Mean chlorine, mg/L</source>
      <translation>Chlore moyen, mg/L</translation>
    </message>
    <message>
      <source>Limits missed</source>
      <translation>Limites dépassées</translation>
    </message>
    <message>
      <source>Misses inherited</source>
      <translation>Dépassements hérités</translation>
    </message>
    <message>
      <source>Each pump in a day, before and after. The starts are those of its busiest day.</source>
      <translation>Chaque pompe sur un jour, avant et après. Les démarrages sont ceux du jour le plus chargé.</translation>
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
      <translation>Heures</translation>
    </message>
    <message>
      <source>Pump or valve, tank</source>
      <translation>Pompe ou vanne, réservoir</translation>
    </message>
    <message>
      <source>Runs, or is open</source>
      <translation>En marche ou ouverte</translation>
    </message>
    <message>
      <source>When the pumps run</source>
      <translation>Quand les pompes tournent</translation>
    </message>
    <message>
      <source>The forms compared</source>
      <translation>Comparaison des formes</translation>
    </message>
    <message>
      <source>Controls that leave a tank lower than they found it look cheap. The missing water is priced at what they paid to pump the rest.</source>
      <translation>Des commandes qui laissent un réservoir plus bas qu’au départ paraissent économiques. L’eau manquante est comptée au prix payé pour pomper le reste.</translation>
    </message>
    <message>
      <source>Tank levels</source>
      <translation>Niveaux des réservoirs</translation>
    </message>
    <message>
      <source>What each part of the method gave</source>
      <translation>L’apport de chaque partie de la méthode</translation>
    </message>
    <message>
      <source>Plain iELGP</source>
      <translation>iELGP seul</translation>
    </message>
    <message>
      <source>With all the limits</source>
      <translation>Avec toutes les limites</translation>
    </message>
    <message>
      <source>After the search</source>
      <translation>Après la recherche</translation>
    </message>
    <message>
      <source>Meets the forecast's limits</source>
      <translation>Respecte les limites de la prévision</translation>
    </message>
    <message>
      <source>Simulations</source>
      <translation>Simulations</translation>
    </message>
    <message>
      <source>Seconds</source>
      <translation>Secondes</translation>
    </message>
    <message>
      <source>A percentage is the pump's speed.</source>
      <translation>Un pourcentage est la vitesse de la pompe.</translation>
    </message>
    <message>
      <source>The tanks should do this. If one strays far from it, call the engineer.</source>
      <translation>Les réservoirs devraient évoluer ainsi. Si l’un s’en écarte nettement, appelez l’ingénieur.</translation>
    </message>
    <message>
      <source>At the start, m</source>
      <translation>Au début, m</translation>
    </message>
    <message>
      <source>Lowest, m</source>
      <translation>Minimum, m</translation>
    </message>
    <message>
      <source>Highest, m</source>
      <translation>Maximum, m</translation>
    </message>
    <message>
      <source>At the end, m</source>
      <translation>À la fin, m</translation>
    </message>
    <message>
      <source>Energy a day, {currency}</source>
      <translation>Énergie par jour, {currency}</translation>
    </message>
    <message>
      <source>Oldest water after, h</source>
      <translation>Âge maximal après, h</translation>
    </message>
    <message>
      <source>Oldest water before, h</source>
      <translation>Âge maximal avant, h</translation>
    </message>
    <message>
      <source>Least chlorine after, mg/L</source>
      <translation>Chlore minimal après, mg/L</translation>
    </message>
    <message>
      <source>Least chlorine before, mg/L</source>
      <translation>Chlore minimal avant, mg/L</translation>
    </message>
    <message>
      <source>Freshness {number}</source>
      <translation>Fraîcheur {number}</translation>
    </message>
    <message>
      <source>Energy, {currency} a day, against mean age</source>
      <translation>Énergie, {currency} par jour, selon l’âge moyen</translation>
    </message>
    <message>
      <source>Price, {currency} a kWh, and when each runs</source>
      <translation>Prix, {currency} par kWh, et heures de marche</translation>
    </message>
    <message>
      <source>not at all</source>
      <translation>jamais</translation>
    </message>
    <message>
      <source>Expect {kwh:,.0f} kWh a day, at a cost of {cost:,.2f} {currency}.</source>
      <translation>Comptez {kwh:,.0f} kWh par jour, pour un coût de {cost:,.2f} {currency}.</translation>
    </message>
    <message>
      <source>Level of {tank}, m</source>
      <translation>Niveau de {tank}, m</translation>
    </message>
    <message>
      <source>Limits that this misses: {count}.</source>
      <translation>Limites non respectées : {count}.</translation>
    </message>
    <message>
      <source>Switch at these times.</source>
      <translation>Manœuvrez à ces heures.</translation>
    </message>
    <message>
      <source>Switch at these levels. The chart shows what to expect.</source>
      <translation>Manœuvrez à ces niveaux. Le graphique montre ce qui est attendu.</translation>
    </message>
    <message>
      <source>Keep the present controls. The chart shows what to expect.</source>
      <translation>Gardez les commandes actuelles. Le graphique montre ce qui est attendu.</translation>
    </message>
    <message>
      <source>Dearer than the best</source>
      <translation>Surcoût sur le meilleur</translation>
    </message>
    <message>
      <source>Yearly cost, {currency}</source>
      <translation>Coût annuel, {currency}</translation>
    </message>
    <message>
      <source>Each site as it was first designed.</source>
      <translation>Chaque site tel qu’il a d’abord été conçu.</translation>
    </message>
    <message>
      <source>Sites</source>
      <translation>Sites</translation>
    </message>
    <message>
      <source>Pick on the map</source>
      <translation>Choisir sur la carte</translation>
    </message>
    <message>
      <source>Use this site</source>
      <translation>Retenir ce site</translation>
    </message>
    <message>
      <source>Build nothing, or the best tank</source>
      <translation>Ne rien construire, ou le meilleur réservoir</translation>
    </message>
    <message>
      <source>Volume, m³</source>
      <translation>Volume, m³</translation>
    </message>
    <message>
      <source>Storage, h</source>
      <translation>Stockage, h</translation>
    </message>
    <message>
      <source>The best sites</source>
      <translation>Les meilleurs sites</translation>
    </message>
    <message>
      <source>How often each site is within 1 % of the best, over other prices and demands.</source>
      <translation>Fréquence à laquelle chaque site est à moins de 1 % du meilleur, pour d’autres prix et demandes.</translation>
    </message>
    <message>
      <source>Tower height</source>
      <translation>Hauteur de la tour</translation>
    </message>
    <message>
      <source>Energy, kWh a day</source>
      <translation>Énergie, kWh par jour</translation>
    </message>
    <message>
      <source>Sites with a main</source>
      <translation>Sites à raccorder</translation>
    </message>
    <message>
      <source>Segment</source>
      <translation>Secteur</translation>
    </message>
    <message>
      <source>Yearly cost, network</source>
      <translation>Coût annuel, réseau</translation>
    </message>
    <message>
      <source>Dearer a year</source>
      <translation>Surcoût annuel</translation>
    </message>
    <message>
      <source>Saving</source>
      <translation>Économie</translation>
    </message>
    <message>
      <source>Main, m</source>
      <translation>Conduite, m</translation>
    </message>
    <message>
      <source>Near the best</source>
      <translation>En tête</translation>
    </message>
    <message>
      <source>Tank at {site}</source>
      <translation>Réservoir à {site}</translation>
    </message>
    <message>
      <source>A tank can work at {workable} of the {count} {count:site|sites} tried.</source>
      <translation>Un réservoir peut fonctionner à {workable} {workable:site|sites} sur {count} {count:essayé|essayés}.</translation>
    </message>
    <message>
      <source>This is an estimate. Use this site to have it designed in full.</source>
      <translation>C’est une estimation. Utilisez ce site pour le faire dimensionner en entier.</translation>
    </message>
    <message>
      <source>Pipes that must grow: {count}</source>
      <translation>Conduites à renforcer : {count}</translation>
    </message>
    <message>
      <source>Sites are compared as they were first designed. A tank that was then designed in full has its final height here.</source>
      <translation>Les sites sont comparés selon leur premier dimensionnement. Un réservoir étudié ensuite en entier a ici sa hauteur finale.</translation>
    </message>
    <message>
      <source>{estimated:,} of the {count:,} sites were only screened. Their cost and whether they work are estimates.</source>
      <translation>{estimated:,} des {count:,} sites ont seulement été présélectionnés. Leur coût et leur faisabilité sont des estimations.</translation>
    </message>
    <message>
      <source>{id}: tower of {tower_m:.1f} m.</source>
      <translation>{id} : tour de {tower_m:.1f} m.</translation>
    </message>
    <message>
      <source>{id}: tower of {tower_m:.1f} m, pump head of {duty_head_m:.1f} m.</source>
      <translation>{id} : tour de {tower_m:.1f} m, HMT de la pompe de {duty_head_m:.1f} m.</translation>
    </message>
    <message>
      <source>The old tanks stay.</source>
      <translation>Les anciens réservoirs restent.</translation>
    </message>
    <message>
      <source>Its plot costs {land:,.0f}.</source>
      <translation>Son terrain coûte {land:,.0f}.</translation>
    </message>
    <message>
      <source>With its pipes refined, the yearly cost falls to {refined_tae:,.0f}.</source>
      <translation>Une fois les diamètres affinés, le coût annuel descend à {refined_tae:,.0f}.</translation>
    </message>
    <message>
      <source>Winner, {id}</source>
      <translation>Retenu, {id}</translation>
    </message>
    <message>
      <source>Best site, {id}</source>
      <translation>Meilleur site, {id}</translation>
    </message>
    <message>
      <source>Build nothing</source>
      <translation>Ne rien construire</translation>
    </message>
    <message>
      <source>Segment {id}</source>
      <translation>Secteur {id}</translation>
    </message>
    <message>
      <source>It replaces the old tanks.</source>
      <translation>Il remplace les anciens réservoirs.</translation>
    </message>
    <message>
      <source>Cost against resilience</source>
      <translation>Coût et résilience</translation>
    </message>
    <message>
      <source>Resilience is the share of the spare pressure that reaches the customers at the peak, and is not lost in the pipes. With more, the network copes better with growth or a burst. The pressure is the lowest of the day.</source>
      <translation>La résilience est la part de la pression excédentaire qui atteint les abonnés à la pointe, sans se perdre dans les conduites. Plus elle est élevée, mieux le réseau supporte la croissance ou une casse. La pression est la plus basse de la journée.</translation>
    </message>
    <message>
      <source>Yearly cost, {currency}, against resilience</source>
      <translation>Coût annuel, {currency}, selon la résilience</translation>
    </message>
    <message>
      <source>Design for this resilience</source>
      <translation>Dimensionner pour cette résilience</translation>
    </message>
    <message>
      <source>Pipe changes</source>
      <translation>Conduites modifiées</translation>
    </message>
    <message>
      <source>Pipe diameters</source>
      <translation>Diamètres des conduites</translation>
    </message>
    <message>
      <source>These are a few of {count:,} designs. The workbook has all.</source>
      <translation>Voici quelques-uns des {count:,} projets. Le classeur les contient tous.</translation>
    </message>
    <message>
      <source>The station</source>
      <translation>La station</translation>
    </message>
    <message>
      <source>Type</source>
      <translation>Type</translation>
    </message>
    <message>
      <source>Duty flow, L/s</source>
      <translation>Débit nominal, L/s</translation>
    </message>
    <message>
      <source>Duty head, m</source>
      <translation>Hauteur nominale, m</translation>
    </message>
    <message>
      <source>A new station, for comparison</source>
      <translation>Une station neuve, pour comparer</translation>
    </message>
    <message>
      <source>Stages by flow</source>
      <translation>Paliers selon le débit</translation>
    </message>
    <message>
      <source>The clock sets the pumps for the forecast flow. Five minutes later they move to the stage for the real flow.</source>
      <translation>L’horloge règle les pompes sur le débit prévu. Cinq minutes plus tard, elles passent au palier du débit réel.</translation>
    </message>
    <message>
      <source>Above, L/s</source>
      <translation>Au-dessus de, L/s</translation>
    </message>
    <message>
      <source>Speed</source>
      <translation>Vitesse</translation>
    </message>
    <message>
      <source>A dot is an hour of the day. Each pump curve is named by its pumps and speed.</source>
      <translation>Chaque point est une heure du jour. Chaque courbe est nommée par ses pompes et leur vitesse.</translation>
    </message>
    <message>
      <source>Pumps running</source>
      <translation>Pompes en marche</translation>
    </message>
    <message>
      <source>Cost against swing</source>
      <translation>Coût et amplitude</translation>
    </message>
    <message>
      <source>Swing is the range of pressure through the day, at the junction where it is greatest. The less of it, the fewer bursts.</source>
      <translation>L’amplitude est l’écart de pression sur la journée, au nœud où il est le plus grand. Plus elle est faible, moins il y a de casses.</translation>
    </message>
    <message>
      <source>Yearly cost, {currency}, against swing, m</source>
      <translation>Coût annuel, {currency}, selon l’amplitude, m</translation>
    </message>
    <message>
      <source>Swing, m</source>
      <translation>Amplitude, m</translation>
    </message>
    <message>
      <source>Each m less</source>
      <translation>Par m en moins</translation>
    </message>
    <message>
      <source>Each design meets every other limit.</source>
      <translation>Chaque projet respecte toutes les autres limites.</translation>
    </message>
    <message>
      <source>Pressure swing after</source>
      <translation>Amplitude après</translation>
    </message>
    <message>
      <source>Pressure swing before</source>
      <translation>Amplitude avant</translation>
    </message>
    <message>
      <source>Pressure swing</source>
      <translation>Amplitude de pression</translation>
    </message>
    <message>
      <source>System, lowest</source>
      <translation>Réseau, au plus bas</translation>
    </message>
    <message>
      <source>System, highest</source>
      <translation>Réseau, au plus haut</translation>
    </message>
    <message>
      <source>Head needed</source>
      <translation>Hauteur requise</translation>
    </message>
    <message>
      <source>Tank {tank_diameter_m:.1f} m across</source>
      <translation>Réservoir de {tank_diameter_m:.1f} m de diamètre</translation>
    </message>
    <message>
      <source>Head, m, against flow, L/s</source>
      <translation>Hauteur, m, selon le débit, L/s</translation>
    </message>
    <message>
      <source>Swing of design {number}</source>
      <translation>Amplitude du projet {number}</translation>
    </message>
    <message>
      <source>Zone</source>
      <translation>Zone</translation>
    </message>
    <message>
      <source>Finding</source>
      <translation>Constat</translation>
    </message>
    <message>
      <source>No tank</source>
      <translation>Pas de réservoir</translation>
    </message>
    <message>
      <source>Too little storage</source>
      <translation>Stockage insuffisant</translation>
    </message>
    <message>
      <source>Enough storage</source>
      <translation>Stockage suffisant</translation>
    </message>
    <message>
      <source>Fed by gravity</source>
      <translation>Alimentée par gravité</translation>
    </message>
    <message>
      <source>Demand, L/s</source>
      <translation>Demande, L/s</translation>
    </message>
    <message>
      <source>Has, m³</source>
      <translation>Stock, m³</translation>
    </message>
    <message>
      <source>Needs, m³</source>
      <translation>Besoin, m³</translation>
    </message>
    <message>
      <source>Has, h</source>
      <translation>Stock, h</translation>
    </message>
    <message>
      <source>Needs, h</source>
      <translation>Besoin, h</translation>
    </message>
    <message>
      <source>Short by, m³</source>
      <translation>Manque, m³</translation>
    </message>
    <message>
      <source>Storage by zone</source>
      <translation>Stockage par zone</translation>
    </message>
    <message>
      <source>Site a tank in this zone</source>
      <translation>Implanter un réservoir dans cette zone</translation>
    </message>
    <message>
      <source>Share of the storage needed</source>
      <translation>Part du stockage requis</translation>
    </message>
    <message>
      <source>None needed</source>
      <translation>Aucun besoin</translation>
    </message>
    <message>
      <source>Zone {id} draws {demand_lps:.1f} L/s.</source>
      <translation>La zone {id} consomme {demand_lps:.1f} L/s.</translation>
    </message>
    <message>
      <source>A zone should keep {outage_h:g} h of its mean demand for a power cut.</source>
      <translation>Une zone doit garder {outage_h:g} h de sa demande moyenne pour une coupure de courant.</translation>
    </message>
    <message>
      <source>What it has is counted when its tanks are at their lowest.</source>
      <translation>Son stock est compté quand ses réservoirs sont au plus bas.</translation>
    </message>
    <message>
      <source>gravity</source>
      <translation>gravité</translation>
    </message>
    <message>
      <source>Its source feeds it by gravity, so a power cut does not stop its water.</source>
      <translation>Sa ressource l’alimente par gravité ; une coupure de courant ne la prive donc pas d’eau.</translation>
    </message>
    <message>
      <source>They are large enough, so try keeping them fuller before you build.</source>
      <translation>Ils sont assez grands : essayez de les garder plus pleins avant de construire.</translation>
    </message>
    <message>
      <source>It should also keep {fire_m3:,.0f} m³ for a fire.</source>
      <translation>Elle doit aussi garder {fire_m3:,.0f} m³ pour un incendie.</translation>
    </message>
    <message>
      <source>Its tanks can hold {capacity_m3:,.0f} m³, and fall to {held_m3:,.0f} m³. It should keep {needed_m3:,.0f} m³.</source>
      <translation>Ses réservoirs peuvent contenir {capacity_m3:,.0f} m³, et descendent à {held_m3:,.0f} m³. Elle doit garder {needed_m3:,.0f} m³.</translation>
    </message>
    <message>
      <source>It has no tank, and should keep {needed_m3:,.0f} m³.</source>
      <translation>Elle n’a pas de réservoir, et doit garder {needed_m3:,.0f} m³.</translation>
    </message>
    <message>
      <source>Under other demand</source>
      <translation>Sous une autre demande</translation>
    </message>
    <message>
      <source>A violation is low pressure or an empty tank where the forecast has none. The deficit is what the tanks end the day short. ± gives the 95 % confidence interval.</source>
      <translation>Un manquement est une basse pression ou un réservoir vide là où la prévision n’en a pas. Le déficit est ce qui manque aux réservoirs en fin de journée. ± donne l’intervalle de confiance à 95 %.</translation>
    </message>
    <message>
      <source>Demand raised</source>
      <translation>Demande accrue</translation>
    </message>
    <message>
      <source>Timetable</source>
      <translation>Horaire</translation>
    </message>
    <message>
      <source>Level triggers</source>
      <translation>Seuils de niveau</translation>
    </message>
    <message>
      <source>Time with violations, %</source>
      <translation>Temps en manquement, %</translation>
    </message>
    <message>
      <source>Time with low pressure, %</source>
      <translation>Temps en basse pression, %</translation>
    </message>
    <message>
      <source>Time with an empty tank, %</source>
      <translation>Temps avec un réservoir vide, %</translation>
    </message>
    <message>
      <source>Tank deficit, m³</source>
      <translation>Déficit des réservoirs, m³</translation>
    </message>
    <message>
      <source>Not delivered, m³</source>
      <translation>Non livré, m³</translation>
    </message>
    <message>
      <source>Demand lowered</source>
      <translation>Demande réduite</translation>
    </message>
    <message>
      <source>Forecast</source>
      <translation>Prévision</translation>
    </message>
    <message>
      <source>The weakest junctions</source>
      <translation>Les nœuds les plus faibles</translation>
    </message>
    <message>
      <source>Chance of low pressure, %</source>
      <translation>Risque de basse pression, %</translation>
    </message>
    <message>
      <source>95 % interval</source>
      <translation>Intervalle à 95 %</translation>
    </message>
    <message>
      <source>The most critical pipes</source>
      <translation>Les conduites les plus critiques</translation>
    </message>
    <message>
      <source>Demand lost, %</source>
      <translation>Demande perdue, %</translation>
    </message>
    <message>
      <source>More junctions low</source>
      <translation>Nœuds bas en plus</translation>
    </message>
    <message>
      <source>Power cuts</source>
      <translation>Coupures de courant</translation>
    </message>
    <message>
      <source>Chance of low pressure</source>
      <translation>Risque de basse pression</translation>
    </message>
    <message>
      <source>The same, with triggers</source>
      <translation>Idem, avec seuils</translation>
    </message>
    <message>
      <source>The same, with a timetable</source>
      <translation>Idem, avec horaire</translation>
    </message>
    <message>
      <source>The same, in a power cut</source>
      <translation>Idem, en coupure de courant</translation>
    </message>
    <message>
      <source>Not delivered, m³, by the start of a power cut</source>
      <translation>Non livré, m³, selon le début de la coupure</translation>
    </message>
    <message>
      <source>Tank deficit, m³, by the start of a power cut</source>
      <translation>Déficit, m³, selon le début de la coupure</translation>
    </message>
    <message>
      <source>up to {count}</source>
      <translation>jusqu’à {count}</translation>
    </message>
    <message>
      <source>No.</source>
      <translation>N°</translation>
    </message>
    <message>
      <source>What to build</source>
      <translation>Ce qu’il faut construire</translation>
    </message>
    <message>
      <source>Why</source>
      <translation>Pourquoi</translation>
    </message>
    <message>
      <source>What is given up</source>
      <translation>Ce à quoi on renonce</translation>
    </message>
    <message>
      <source>It is {amount} a year more than now.</source>
      <translation>C’est {amount} par an de plus qu’aujourd’hui.</translation>
    </message>
    <message>
      <source>All of this supposes “{name}”.</source>
      <translation>Tout ceci suppose « {name} ».</translation>
    </message>
    <message>
      <source>Electricity for pumping costs {cost} a year.</source>
      <translation>L’électricité du pompage coûte {cost} par an.</translation>
    </message>
    <message>
      <source>With the loan, upkeep and electricity for pumping, that comes to {cost} a year.</source>
      <translation>Avec l’emprunt, l’entretien et l’électricité du pompage, cela revient à {cost} par an.</translation>
    </message>
    <message>
      <source>It is {amount} a year less than as first drawn.</source>
      <translation>C’est {amount} par an de moins qu’avec le plan initial.</translation>
    </message>
    <message>
      <source>It is {amount} a year more than as first drawn.</source>
      <translation>C’est {amount} par an de plus qu’avec le plan initial.</translation>
    </message>
    <message>
      <source>It is {amount} a year less than now.</source>
      <translation>C’est {amount} par an de moins qu’aujourd’hui.</translation>
    </message>
    <message>
      <source>Sums are rounded.</source>
      <translation>Les sommes sont arrondies.</translation>
    </message>
    <message>
      <source>{count} new water {count:tank|tanks}</source>
      <translation>{count} {count:nouveau réservoir|nouveaux réservoirs}</translation>
    </message>
    <message>
      <source>{count} resized {count:tank|tanks}</source>
      <translation>{count} {count:réservoir redimensionné|réservoirs redimensionnés}</translation>
    </message>
    <message>
      <source>{count} new {count:pump|pumps}</source>
      <translation>{count} {count:nouvelle pompe|nouvelles pompes}</translation>
    </message>
    <message>
      <source>{length:,.0f} m of pipework</source>
      <translation>{length:,.0f} m de conduites</translation>
    </message>
    <message>
      <source>That costs {price} more to build, or {cost} a year.</source>
      <translation>Cela coûte {price} de travaux en plus, soit {cost} par an.</translation>
    </message>
    <message>
      <source>No design was found that does all that is required.</source>
      <translation>Aucun projet répondant à toutes les exigences n’a été trouvé.</translation>
    </message>
    <message>
      <source>These sums include valves that the engineer's figures list apart.</source>
      <translation>Ces sommes comprennent des vannes que les chiffres de l’ingénieur donnent à part.</translation>
    </message>
    <message>
      <source>Places short of pressure on an ordinary day</source>
      <translation>Endroits en manque de pression un jour ordinaire</translation>
    </message>
    <message>
      <source>Places with too little water for a fire</source>
      <translation>Endroits avec trop peu d’eau pour un incendie</translation>
    </message>
    <message>
      <source>hours</source>
      <translation>heures</translation>
    </message>
    <message>
      <source>Time that the tanks would last, at their lowest</source>
      <translation>Durée que tiendraient les réservoirs, au plus bas</translation>
    </message>
    <message>
      <source>Electricity for pumping</source>
      <translation>Électricité du pompage</translation>
    </message>
    <message>
      <source>Daily rise and fall of pressure</source>
      <translation>Variation quotidienne de la pression</translation>
    </message>
    <message>
      <source>Pumps with no spare</source>
      <translation>Pompes sans secours</translation>
    </message>
    <message>
      <source>Lowest pressure at a customer</source>
      <translation>Pression la plus basse chez un abonné</translation>
    </message>
    <message>
      <source>Supply lost in the worst pipe burst</source>
      <translation>Desserte perdue lors de la pire casse</translation>
    </message>
    <message>
      <source>Highest pressure on the pipes</source>
      <translation>Pression la plus haute dans les conduites</translation>
    </message>
    <message>
      <source>Age of the oldest water</source>
      <translation>Âge de l’eau la plus ancienne</translation>
    </message>
    <message>
      <source>The standard asks for {hours:g} h, and water for a fire.</source>
      <translation>La norme demande {hours:g} h, et de l’eau pour un incendie.</translation>
    </message>
    <message>
      <source>The standard asks for {hours:g} h.</source>
      <translation>La norme demande {hours:g} h.</translation>
    </message>
    <message>
      <source>No change was found that pays for itself and serves as well.</source>
      <translation>Aucun changement rentable et rendant le même service n’a été trouvé.</translation>
    </message>
    <message>
      <source>a new tank at {count:,} {count:place|places}</source>
      <translation>un nouveau réservoir en {count:,} {count:endroit|endroits}</translation>
    </message>
    <message>
      <source>other pipe sizes</source>
      <translation>d’autres diamètres de conduite</translation>
    </message>
    <message>
      <source>new pumps</source>
      <translation>de nouvelles pompes</translation>
    </message>
    <message>
      <source>other pumping hours</source>
      <translation>d’autres heures de pompage</translation>
    </message>
    <message>
      <source>The search looked at {things}.</source>
      <translation>La recherche a examiné {things}.</translation>
    </message>
    <message>
      <source>Even the best new tank found would not do all that is required.</source>
      <translation>Même le meilleur nouveau réservoir trouvé ne ferait pas tout ce qui est exigé.</translation>
    </message>
    <message>
      <source>The best new tank would cost {price} with its works, and add {extra} a year. Water in store would go from {before:.1f} to {after:.1f} hours.</source>
      <translation>Le meilleur nouveau réservoir coûterait {price} avec ses travaux, et ajouterait {extra} par an. L’eau en réserve passerait de {before:.1f} à {after:.1f} {after:heure|heures}.</translation>
    </message>
    <message>
      <source>{count} {count:pipe is|pipes are} left out.</source>
      <translation>{count} {count:conduite est supprimée|conduites sont supprimées}.</translation>
    </message>
    <message>
      <source>What falls short: {shortfalls}.</source>
      <translation>Ce qui reste insuffisant : {shortfalls}.</translation>
    </message>
    <message>
      <source>The time ran out, so a longer search may find one.</source>
      <translation>Le temps a manqué ; une recherche plus longue pourrait en trouver un.</translation>
    </message>
    <message>
      <source>Not cured, and no worse than before: {shortfalls}.</source>
      <translation>Non corrigé, sans aggravation : {shortfalls}.</translation>
    </message>
    <message>
      <source>Some prices are typical ones, and not local: check them before you budget.</source>
      <translation>Certains prix sont des prix types, et non locaux : vérifiez-les avant d’établir le budget.</translation>
    </message>
    <message>
      <source>The loan runs {years:g} {years:year|years} at {percent:g} %.</source>
      <translation>L’emprunt court sur {years:g} {years:an|ans} à {percent:g} %.</translation>
    </message>
    <message>
      <source>A computer model ran the network through ordinary, quiet and busy weeks.</source>
      <translation>Un modèle informatique a simulé le réseau sur des semaines ordinaires, calmes et chargées.</translation>
    </message>
    <message>
      <source>A computer model ran the network on forecast demand alone.</source>
      <translation>Un modèle informatique a simulé le réseau sur la seule demande prévue.</translation>
    </message>
    <message>
      <source>Water for fires was not assured.</source>
      <translation>L’eau pour les incendies n’a pas été garantie.</translation>
    </message>
    <message>
      <source>The search was cut short, so a better answer may exist.</source>
      <translation>La recherche a été écourtée ; une meilleure réponse peut exister.</translation>
    </message>
    <message>
      <source>The nearest costs {price}. It is not ready to build.</source>
      <translation>Le plus proche coûte {price}. Il n’est pas prêt à être construit.</translation>
    </message>
    <message>
      <source>Build the planned network for {price}: {works}.</source>
      <translation>Construisez le réseau prévu pour {price} : {works}.</translation>
    </message>
    <message>
      <source>Run the pumps at other times.</source>
      <translation>Faites tourner les pompes à d’autres heures.</translation>
    </message>
    <message>
      <source>{name}: {after}, against {before} as first drawn.</source>
      <translation>{name} : {after}, contre {before} dans le tracé initial.</translation>
    </message>
    <message>
      <source>{name}: from {before} to {after}.</source>
      <translation>{name} : de {before} à {after}.</translation>
    </message>
    <message>
      <source>It is the cheapest design found that does what is required.</source>
      <translation>C’est le projet le moins cher trouvé qui réponde aux exigences.</translation>
    </message>
    <message>
      <source>Left out of the plan: {things}.</source>
      <translation>Écarté du plan : {things}.</translation>
    </message>
    <message>
      <source>Retired: {things}.</source>
      <translation>Mis hors service : {things}.</translation>
    </message>
    <message>
      <source>Works of this kind cannot cure that.</source>
      <translation>Des travaux de ce type ne peuvent pas y remédier.</translation>
    </message>
    <message>
      <source>The part for the engineer has {count} more {count:caution|cautions}.</source>
      <translation>La partie pour l’ingénieur contient {count} {count:autre mise|autres mises} en garde.</translation>
    </message>
    <message>
      <source>Build the planned network for {price}, with these changes to the drawing: {works}.</source>
      <translation>Construisez le réseau prévu pour {price}, avec ces changements au plan : {works}.</translation>
    </message>
    <message>
      <source>Keep the network as it is.</source>
      <translation>Gardez le réseau en l’état.</translation>
    </message>
    <message>
      <source>It cuts the yearly cost by {percent:.1f} %.</source>
      <translation>Cela réduit le coût annuel de {percent:.1f} %.</translation>
    </message>
    <message>
      <source>Invest {price} in {works}.</source>
      <translation>Investissez {price} dans {works}.</translation>
    </message>
    <message>
      <source>Without it, the network falls short of what is required.</source>
      <translation>Sans cela, le réseau ne répond pas aux exigences.</translation>
    </message>
    <message>
      <source>Build the planned network as it is drawn, for {price}.</source>
      <translation>Construisez le réseau prévu tel qu’il est dessiné, pour {price}.</translation>
    </message>
    <message>
      <source>Build nothing.</source>
      <translation>Ne construisez rien.</translation>
    </message>
    <message>
      <source>{title}, all pumps together</source>
      <translation>{title}, toutes les pompes</translation>
    </message>
    <message>
      <source>Option</source>
      <translation>Option</translation>
    </message>
    <message>
      <source>What and where</source>
      <translation>Quoi et où</translation>
    </message>
    <message>
      <source>Of that, electricity</source>
      <translation>Dont électricité</translation>
    </message>
    <message>
      <source>Passes</source>
      <translation>Conforme</translation>
    </message>
    <message>
      <source>What each would do</source>
      <translation>Ce que ferait chacune</translation>
    </message>
    <message>
      <source>Fire flow after</source>
      <translation>Débit d’incendie après</translation>
    </message>
    <message>
      <source>What each junction can draw at the peak, measured up to what the standard asks.</source>
      <translation>Ce que chaque nœud peut tirer à la pointe, mesuré jusqu’à ce que demande la norme.</translation>
    </message>
    <message>
      <source>No demand</source>
      <translation>Sans demande</translation>
    </message>
    <message>
      <source>Fire flow before</source>
      <translation>Débit d’incendie avant</translation>
    </message>
    <message>
      <source>The proof</source>
      <translation>La vérification</translation>
    </message>
    <message>
      <source>Each is run on the written file. A busy week need keep only the lowest pressure of a fire.</source>
      <translation>Chacune est simulée sur le fichier écrit. Une semaine chargée ne doit garder que la pression minimale d’un incendie.</translation>
    </message>
    <message>
      <source>The model's own run</source>
      <translation>La simulation propre au modèle</translation>
    </message>
    <message>
      <source>A forecast week</source>
      <translation>Une semaine prévue</translation>
    </message>
    <message>
      <source>A quiet week</source>
      <translation>Une semaine calme</translation>
    </message>
    <message>
      <source>A busy week</source>
      <translation>Une semaine chargée</translation>
    </message>
    <message>
      <source>A fire at each junction</source>
      <translation>Un incendie à chaque nœud</translation>
    </message>
    <message>
      <source>Any one pump out</source>
      <translation>Une pompe quelconque en panne</translation>
    </message>
    <message>
      <source>Outcome</source>
      <translation>Résultat</translation>
    </message>
    <message>
      <source>passes</source>
      <translation>réussi</translation>
    </message>
    <message>
      <source>no worse than before</source>
      <translation>pas pire qu’avant</translation>
    </message>
    <message>
      <source>misses</source>
      <translation>échoue</translation>
    </message>
    <message>
      <source>falls short</source>
      <translation>insuffisant</translation>
    </message>
    <message>
      <source>For the engineer</source>
      <translation>Pour l’ingénieur</translation>
    </message>
    <message>
      <source>In brief</source>
      <translation>En bref</translation>
    </message>
    <message>
      <source>What was assumed</source>
      <translation>Hypothèses retenues</translation>
    </message>
    <message>
      <source>Pressure by hour</source>
      <translation>Pression par heure</translation>
    </message>
    <message>
      <source>Reservoirs</source>
      <translation>Bâches</translation>
    </message>
    <message>
      <source>Flow by hour</source>
      <translation>Débit par heure</translation>
    </message>
    <message>
      <source>{number} (misses)</source>
      <translation>{number} (échoue)</translation>
    </message>
    <message>
      <source>{number} (not proved)</source>
      <translation>{number} (non vérifié)</translation>
    </message>
    <message>
      <source>{number} (built)</source>
      <translation>{number} (retenue)</translation>
    </message>
    <message>
      <source>A schedule builds nothing, so its yearly cost is energy alone.</source>
      <translation>Un programme ne construit rien ; son coût annuel n’est donc que l’énergie.</translation>
    </message>
    <message>
      <source>Every asset is priced as if it were bought today, pipes in the ground too.</source>
      <translation>Chaque ouvrage est chiffré comme s’il était acheté aujourd’hui, y compris les conduites déjà posées.</translation>
    </message>
    <message>
      <source>The network is cut into segments at its pumping stations, and each has a page.</source>
      <translation>Le réseau est découpé en secteurs à ses stations de pompage, et chacun a sa page.</translation>
    </message>
    <message>
      <source>The annex has {count:,} more {count:warning|warnings}.</source>
      <translation>L’annexe contient {count:,} {count:autre avertissement|autres avertissements}.</translation>
    </message>
    <message>
      <source>Tank level, m</source>
      <translation>Niveau réservoir, m</translation>
    </message>
    <message>
      <source>Only what is added or replaced is priced. Energy is counted in full.</source>
      <translation>Seul ce qui est ajouté ou remplacé est chiffré. L’énergie est comptée en totalité.</translation>
    </message>
    <message>
      <source>The map shows what the network would cost a year with a tank at each junction, as first designed: the loan, maintenance and energy together.</source>
      <translation>La carte montre ce que le réseau coûterait par an avec un réservoir à chaque nœud, tel qu’il a d’abord été conçu : emprunt, entretien et énergie ensemble.</translation>
    </message>
    <message>
      <source>The tank that is built was then refined, and costs as is said above.</source>
      <translation>Le réservoir construit a ensuite été affiné, et coûte ce qui est dit plus haut.</translation>
    </message>
    <message>
      <source>Tank at {node}: {volume:,.0f} m³, {diameter_m:.1f} m across, with its floor {tower_m:.1f} m above the ground.</source>
      <translation>Réservoir au nœud {node} : {volume:,.0f} m³, {diameter_m:.1f} m de diamètre, radier à {tower_m:.1f} m au-dessus du sol.</translation>
    </message>
    <message>
      <source>Pump {id}: {duty_flow_lps:.1f} L/s at {duty_head_m:.1f} m, variable speed.</source>
      <translation>Pompe {id} : {duty_flow_lps:.1f} L/s à {duty_head_m:.1f} m, vitesse variable.</translation>
    </message>
    <message>
      <source>Maintenance</source>
      <translation>Entretien</translation>
    </message>
    <message>
      <source>A main of {main_m:,.0f} m joins it to junction {node}.</source>
      <translation>Une conduite de {main_m:,.0f} m le relie au nœud {node}.</translation>
    </message>
    <message>
      <source>Tank {id} is enlarged to {diameter_m:.1f} m across.</source>
      <translation>Le réservoir {id} est agrandi à {diameter_m:.1f} m de diamètre.</translation>
    </message>
    <message>
      <source>Tank {id} need be only {diameter_m:.1f} m across.</source>
      <translation>Le réservoir {id} n’a besoin que de {diameter_m:.1f} m de diamètre.</translation>
    </message>
    <message>
      <source>Pump {id}: a standby, like {beside}.</source>
      <translation>Pompe {id} : de secours, comme {beside}.</translation>
    </message>
    <message>
      <source>Pump {id}: {type}, variable speed.</source>
      <translation>Pompe {id} : {type}, à vitesse variable.</translation>
    </message>
    <message>
      <source>Pump {id}: beside {beside}, and like it.</source>
      <translation>Pompe {id} : à côté de {beside}, et identique.</translation>
    </message>
    <message>
      <source>Pump {id}: {duty_flow_lps:.1f} L/s at {duty_head_m:.1f} m.</source>
      <translation>Pompe {id} : {duty_flow_lps:.1f} L/s à {duty_head_m:.1f} m.</translation>
    </message>
    <message>
      <source>The saving is {amount} a year, or {percent:.1f} %.</source>
      <translation>L’économie est de {amount} par an, soit {percent:.1f} %.</translation>
    </message>
    <message>
      <source>Pump {id} stays, as the standby.</source>
      <translation>La pompe {id} reste, en secours.</translation>
    </message>
    <message>
      <source>Valve {id}: holds the flow to {flow_lps:.1f} L/s.</source>
      <translation>Vanne {id} : limite le débit à {flow_lps:.1f} L/s.</translation>
    </message>
    <message>
      <source>Tanks retired: {ids}.</source>
      <translation>Réservoirs abandonnés : {ids}.</translation>
    </message>
    <message>
      <source>Pumps retired: {ids}.</source>
      <translation>Pompes abandonnées : {ids}.</translation>
    </message>
    <message>
      <source>Pipes left out: {ids}.</source>
      <translation>Conduites non posées : {ids}.</translation>
    </message>
    <message>
      <source>Pipes resized: {count}.</source>
      <translation>Conduites redimensionnées : {count}.</translation>
    </message>
    <message>
      <source>Pipes cleaned and lined: {count}.</source>
      <translation>Conduites curées et chemisées : {count}.</translation>
    </message>
    <message>
      <source>New pipes: {count}.</source>
      <translation>Conduites neuves : {count}.</translation>
    </message>
    <message>
      <source>The sized pipes cost {amount}. The resilience is {resilience:.3f}: that share of the spare pressure reaches the customers.</source>
      <translation>Les conduites dimensionnées coûtent {amount}. La résilience est de {resilience:.3f} : cette part de la marge de pression parvient aux abonnés.</translation>
    </message>
    <message>
      <source>{id} is within 1 % of the best in {percent:.0f} % of the rankings with other prices and demands.</source>
      <translation>{id} est à moins de 1 % du meilleur dans {percent:.0f} % des classements avec d’autres prix et demandes.</translation>
    </message>
    <message>
      <source>That is {amount} a year more than now.</source>
      <translation>C’est {amount} par an de plus qu’aujourd’hui.</translation>
    </message>
    <message>
      <source>{duty_flow_lps:.1f} L/s at {duty_head_m:.1f} m</source>
      <translation>{duty_flow_lps:.1f} L/s à {duty_head_m:.1f} m</translation>
    </message>
    <message>
      <source>variable speed</source>
      <translation>vitesse variable</translation>
    </message>
    <message>
      <source>standby</source>
      <translation>de secours</translation>
    </message>
    <message>
      <source>day {day}, {time}</source>
      <translation>jour {day}, {time}</translation>
    </message>
    <message>
      <source>Lowest to highest</source>
      <translation>Du plus bas au plus haut</translation>
    </message>
    <message>
      <source>Click a junction, tank, pipe, pump or valve on the map.</source>
      <translation>Cliquez sur un nœud, un réservoir, une conduite, une pompe ou une vanne de la carte.</translation>
    </message>
    <message>
      <source>It begins at {name}. Click where it ends.</source>
      <translation>Il commence à {name}. Cliquez là où il finit.</translation>
    </message>
    <message>
      <source>Plot the day</source>
      <translation>Tracer la journée</translation>
    </message>
    <message>
      <source>Long section</source>
      <translation>Profil en long</translation>
    </message>
    <message>
      <source>Click the node where the section begins.</source>
      <translation>Cliquez sur le nœud où le profil commence.</translation>
    </message>
    <message>
      <source>No pipe leads from the one to the other. Click two other nodes.</source>
      <translation>Aucune conduite ne mène de l’un à l’autre. Cliquez sur deux autres nœuds.</translation>
    </message>
    <message>
      <source>{low} or more</source>
      <translation>{low} ou plus</translation>
    </message>
    <message>
      <source>{low} to {high}</source>
      <translation>{low} à {high}</translation>
    </message>
    <message>
      <source>under {high}</source>
      <translation>moins de {high}</translation>
    </message>
    <message>
      <source>On {link}, at {node}</source>
      <translation>Sur {link}, côté {node}</translation>
    </message>
    <message>
      <source>Shuts when the pump stops, against up to {head_m:.1f} m.</source>
      <translation>Se ferme à l’arrêt de la pompe, contre {head_m:.1f} m au plus.</translation>
    </message>
    <message>
      <source>Shuts at a level of {level_m:.2f} m.</source>
      <translation>Se ferme à un niveau de {level_m:.2f} m.</translation>
    </message>
    <message>
      <source>Takes the place of the bypass's controls.</source>
      <translation>Remplace les commandes du by-pass.</translation>
    </message>
    <message>
      <source>Throttles where water outruns the pump, to {flow_lps:.1f} L/s at most.</source>
      <translation>Lamine quand l’eau entraîne la pompe, à {flow_lps:.1f} L/s au plus.</translation>
    </message>
    <message>
      <source>Valves to add: {count}. They come on top of the costs shown, at {price:,.0f} {currency}, or {tae:,.0f} a year.</source>
      <translation>Vannes à ajouter : {count}. Elles s’ajoutent aux coûts indiqués, pour {price:,.0f} {currency}, soit {tae:,.0f} par an.</translation>
    </message>
    <message>
      <source>With them, the network costs {total:,.0f} {currency} a year.</source>
      <translation>Avec elles, le réseau coûte {total:,.0f} {currency} par an.</translation>
    </message>
    <message>
      <source>It costs {cost} a year</source>
      <translation>Il coûte {cost} par an</translation>
    </message>
    <message>
      <source>To pass, an option must bring no new shortfall, and make no old one worse.</source>
      <translation>Pour réussir, une option ne doit créer aucun manque, ni en aggraver un.</translation>
    </message>
    <message>
      <source>new customers who draw {flow:.3g} L/s</source>
      <translation>de nouveaux abonnés qui consomment {flow:.3g} L/s</translation>
    </message>
    <message>
      <source>shutting {ids}</source>
      <translation>la fermeture de {ids}</translation>
    </message>
    <message>
      <source>Nothing is built</source>
      <translation>Rien n’est construit</translation>
    </message>
    <message>
      <source>“{name}” could not be tested.</source>
      <translation>« {name} » n’a pas pu être testé.</translation>
    </message>
    <message>
      <source>Customers would notice little change.</source>
      <translation>Les abonnés verraient peu de changement.</translation>
    </message>
    <message>
      <source>{count} more {count:option follows|options follow}, of which {passed} {passed:passes|pass}.</source>
      <translation>{count} {count:autre option suit|autres options suivent}, dont {passed} {passed:réussit|réussissent}.</translation>
    </message>
    <message>
      <source>“{name}” is the cheapest of the {count} options that pass the tests.</source>
      <translation>« {name} » est la moins chère des {count} options qui réussissent les essais.</translation>
    </message>
    <message>
      <source>“{name}” would cost {price} to build.</source>
      <translation>Construire « {name} » coûterait {price}.</translation>
    </message>
    <message>
      <source>“{name}” would cost nothing to build.</source>
      <translation>« {name} » ne coûterait rien en travaux.</translation>
    </message>
    <message>
      <source>Only “{name}” passes the tests.</source>
      <translation>Seule « {name} » réussit les essais.</translation>
    </message>
    <message>
      <source>New: {shortfalls}.</source>
      <translation>Nouveau : {shortfalls}.</translation>
    </message>
    <message>
      <source>Made worse: {shortfalls}.</source>
      <translation>Aggravé : {shortfalls}.</translation>
    </message>
    <message>
      <source>None of the {count} options tested passes.</source>
      <translation>Aucune des {count} options essayées ne réussit.</translation>
    </message>
    <message>
      <source>“{name}” passes the tests.</source>
      <translation>« {name} » réussit les essais.</translation>
    </message>
    <message>
      <source>“{name}” does not pass the tests.</source>
      <translation>« {name} » ne réussit pas les essais.</translation>
    </message>
    <message>
      <source>pressure at {name}</source>
      <translation>pression à {name}</translation>
    </message>
    <message>
      <source>{name} (standby)</source>
      <translation>{name} (secours)</translation>
    </message>
    <message>
      <source>level of {name}</source>
      <translation>niveau de {name}</translation>
    </message>
    <message>
      <source>{first} and {last}</source>
      <translation>{first} et {last}</translation>
    </message>
    <message>
      <source>Some limits that the network missed before are still missed.</source>
      <translation>Certaines limites que le réseau manquait déjà le sont toujours.</translation>
    </message>
    <message>
      <source>except existing misses</source>
      <translation>sauf écarts existants</translation>
    </message>
    <message>
      <source>From {start} to {end}: level and distance, m</source>
      <translation>De {start} à {end} : cote et distance, m</translation>
    </message>
    <message>
      <source>Grade needed</source>
      <translation>Charge requise</translation>
    </message>
    <message>
      <source>Hydraulic grade</source>
      <translation>Ligne piézométrique</translation>
    </message>
    <message>
      <source>Supply</source>
      <translation>Desserte</translation>
    </message>
    <message>
      <source>Fed by</source>
      <translation>Alimenté par</translation>
    </message>
    <message>
      <source>Storage, m³</source>
      <translation>Stockage, m³</translation>
    </message>
    <message>
      <source>Yearly cost before</source>
      <translation>Coût annuel avant</translation>
    </message>
    <message>
      <source>Yearly cost after</source>
      <translation>Coût annuel après</translation>
    </message>
    <message>
      <source>A segment is the area that one pumping station or source feeds. Click one to go to it.</source>
      <translation>Un secteur est la zone qu’alimente une station de pompage ou une ressource. Cliquez sur l’un d’eux pour y aller.</translation>
    </message>
    <message>
      <source>{junctions:,} {junctions:junction draws|junctions draw} {demand_lps:.1f} L/s.</source>
      <translation>{junctions:,} {junctions:nœud consomme|nœuds consomment} {demand_lps:.1f} L/s.</translation>
    </message>
    <message>
      <source>They serve {population:,.0f} people.</source>
      <translation>Ils desservent {population:,.0f} habitants.</translation>
    </message>
    <message>
      <source>It passes on {delivery_lps:.1f} L/s.</source>
      <translation>Il transmet {delivery_lps:.1f} L/s.</translation>
    </message>
    <message>
      <source>Fed by: {fed_by}.</source>
      <translation>Alimenté par : {fed_by}.</translation>
    </message>
    <message>
      <source>Pumps: {stations}.</source>
      <translation>Pompes : {stations}.</translation>
    </message>
    <message>
      <source>Sources: {sources}.</source>
      <translation>Sources : {sources}.</translation>
    </message>
    <message>
      <source>Tanks: {tanks}, with {storage_m3:,.0f} m³.</source>
      <translation>Réservoirs : {tanks}, avec {storage_m3:,.0f} m³.</translation>
    </message>
    <message>
      <source>Junction {name}: pressure, m</source>
      <translation>Nœud {name} : pression, m</translation>
    </message>
    <message>
      <source>Tank {name}: level, m</source>
      <translation>Réservoir {name} : niveau, m</translation>
    </message>
    <message>
      <source>Reservoir {name}: head, m</source>
      <translation>Bâche {name} : charge, m</translation>
    </message>
    <message>
      <source>Pipe {name}: flow, L/s</source>
      <translation>Conduite {name} : débit, L/s</translation>
    </message>
    <message>
      <source>Pump {name}: flow, L/s</source>
      <translation>Pompe {name} : débit, L/s</translation>
    </message>
    <message>
      <source>Valve {name}: flow, L/s</source>
      <translation>Vanne {name} : débit, L/s</translation>
    </message>
    <message>
      <source>From {least} to {most} {unit}.</source>
      <translation>De {least} à {most} {unit}.</translation>
    </message>
    <message>
      <source>This result has no plot of {name}. Run it again.</source>
      <translation>Ce résultat n’a pas de courbe pour {name}. Relancez le calcul.</translation>
    </message>
    <message>
      <source>Flow from {start} to {end} is positive.</source>
      <translation>Le débit de {start} vers {end} est positif.</translation>
    </message>
    <message>
      <source>{pumps_may_fail} of {pumps}</source>
      <translation>{pumps_may_fail} sur {pumps}</translation>
    </message>
    <message>
      <source>Standard of service: {standard}.</source>
      <translation>Norme de service : {standard}.</translation>
    </message>
    <message>
      <source>Some of its figures are your own.</source>
      <translation>Certains de ses chiffres sont les vôtres.</translation>
    </message>
    <message>
      <source>It misses a limit in: {runs}.</source>
      <translation>Il manque une limite dans : {runs}.</translation>
    </message>
    <message>
      <source>too little pressure at {count:,} {count:place|places}</source>
      <translation>trop peu de pression en {count:,} {count:endroit|endroits}</translation>
    </message>
    <message>
      <source>too much pressure at {count:,} {count:place|places}</source>
      <translation>trop de pression en {count:,} {count:endroit|endroits}</translation>
    </message>
    <message>
      <source>no water at times at {count:,} {count:place|places}</source>
      <translation>des manques d’eau en {count:,} {count:endroit|endroits}</translation>
    </message>
    <message>
      <source>too little water for a fire at {count:,} {count:place|places}</source>
      <translation>trop peu d’eau pour un incendie en {count:,} {count:endroit|endroits}</translation>
    </message>
    <message>
      <source>{count:,} {count:pipe|pipes} too narrow for the flow</source>
      <translation>{count:,} {count:conduite trop étroite|conduites trop étroites} pour le débit</translation>
    </message>
    <message>
      <source>{count:,} {count:tank that runs|tanks that run} down</source>
      <translation>{count:,} {count:réservoir qui s’épuise|réservoirs qui s’épuisent}</translation>
    </message>
    <message>
      <source>too little in store in {count:,} {count:area|areas}</source>
      <translation>trop peu de réserve dans {count:,} {count:secteur|secteurs}</translation>
    </message>
    <message>
      <source>{count:,} {count:tower|towers} too tall</source>
      <translation>{count:,} {count:tour trop haute|tours trop hautes}</translation>
    </message>
    <message>
      <source>{count:,} other {count:shortfall|shortfalls}</source>
      <translation>{count:,} {count:autre insuffisance|autres insuffisances}</translation>
    </message>
    <message>
      <source>({count:,} on an ordinary day)</source>
      <translation>({count:,} un jour ordinaire)</translation>
    </message>
    <message>
      <source>While it runs, set it by the clock.</source>
      <translation>Tant qu’elle tourne, réglez-la selon l’heure.</translation>
    </message>
    <message>
      <source>Speed or flow</source>
      <translation>Vitesse ou débit</translation>
    </message>
    <message>
      <source>If stopped, start at</source>
      <translation>Si arrêtée, démarrer à</translation>
    </message>
    <message>
      <source>Stop it when its tank is full, and start it again at the lower level. When the tank is low, run at full speed until it is back at that level. A pump that watches a pressure keeps its new speed until the next time in the table. Start no pump in hours when it may not run.</source>
      <translation>Arrêtez-la quand son réservoir est plein, et redémarrez-la au niveau inférieur. Quand le réservoir est bas, faites-la tourner à pleine vitesse jusqu’à ce qu’il revienne à ce niveau. Une pompe qui surveille une pression garde sa nouvelle vitesse jusqu’à l’heure suivante du tableau. Ne démarrez aucune pompe aux heures interdites.</translation>
    </message>
    <message>
      <source>Controls</source>
      <translation>Commandes</translation>
    </message>
    <message>
      <source>How the new plant is worked</source>
      <translation>Conduite des équipements neufs</translation>
    </message>
    <message>
      <source>{flow_lps:.2f} L/s</source>
      <translation>{flow_lps:.2f} L/s</translation>
    </message>
    <message>
      <source>Do not use this as it is. It misses limits:</source>
      <translation>Ne l’utilisez pas tel quel. Des limites ne sont pas respectées :</translation>
    </message>
    <message>
      <source>For valve {id}, full speed is {full_flow_lps:.2f} L/s.</source>
      <translation>Pour la vanne {id}, la pleine vitesse est de {full_flow_lps:.2f} L/s.</translation>
    </message>
    <message>
      <source>Pump {id} is the standby. It runs when {relieves} should and does not.</source>
      <translation>La pompe {id} est celle de secours. Elle tourne si {relieves} le devrait et ne le fait pas.</translation>
    </message>
    <message>
      <source>Pump {id} also helps when tank {tank} falls below {full_below_m:.2f} m, until it is back at {on_below_m:.2f} m.</source>
      <translation>La pompe {id} vient aussi en renfort quand le réservoir {tank} descend sous {full_below_m:.2f} m, jusqu’à ce qu’il revienne à {on_below_m:.2f} m.</translation>
    </message>
    <message>
      <source>For pump {id}, full speed is {percent:.1f} %, to keep within the yield.</source>
      <translation>Pour la pompe {id}, la pleine vitesse est de {percent:.1f} %, pour ne pas dépasser le débit de la source.</translation>
    </message>
    <message>
      <source>Too little pressure</source>
      <translation>Pression insuffisante</translation>
    </message>
    <message>
      <source>A new water tank of {volume:,.0f} m³, on a tower of {tower_m:.1f} m</source>
      <translation>Un nouveau réservoir de {volume:,.0f} m³, sur une tour de {tower_m:.1f} m</translation>
    </message>
    <message>
      <source>{place}, at junction {junction}</source>
      <translation>{place}, au nœud {junction}</translation>
    </message>
    <message>
      <source>Left out of the plan</source>
      <translation>Écarté du plan</translation>
    </message>
    <message>
      <source>As first drawn: {things}</source>
      <translation>Selon le tracé initial : {things}</translation>
    </message>
    <message>
      <source>The optimiser's design</source>
      <translation>Le projet de l’optimiseur</translation>
    </message>
    <message>
      <source>Tank {id}, enlarged to {diameter_m:.1f} m across</source>
      <translation>Réservoir {id}, agrandi à {diameter_m:.1f} m de diamètre</translation>
    </message>
    <message>
      <source>Tank {id}, only {diameter_m:.1f} m across</source>
      <translation>Réservoir {id}, de {diameter_m:.1f} m de diamètre seulement</translation>
    </message>
    <message>
      <source>A new water tank of {volume:,.0f} m³, on the ground</source>
      <translation>Un nouveau réservoir de {volume:,.0f} m³, au sol</translation>
    </message>
    <message>
      <source>{count} more tanks, new or resized</source>
      <translation>{count} autres réservoirs, neufs ou redimensionnés</translation>
    </message>
    <message>
      <source>{pumps}, with speed control</source>
      <translation>{pumps}, avec variateur de vitesse</translation>
    </message>
    <message>
      <source>Near {place}</source>
      <translation>Près de {place}</translation>
    </message>
    <message>
      <source>At the new tanks and pumps</source>
      <translation>Aux nouveaux réservoirs et pompes</translation>
    </message>
    <message>
      <source>Across the network</source>
      <translation>Sur tout le réseau</translation>
    </message>
    <message>
      <source>At junction {junction}</source>
      <translation>Au nœud {junction}</translation>
    </message>
    <message>
      <source>Capital in all</source>
      <translation>Investissement total</translation>
    </message>
    <message>
      <source>Tank {id}</source>
      <translation>Réservoir {id}</translation>
    </message>
    <message>
      <source>{pumps}, at {count} stations</source>
      <translation>{pumps}, dans {count} stations</translation>
    </message>
    <message>
      <source>Near {place} and elsewhere</source>
      <translation>Près de {place} et ailleurs</translation>
    </message>
    <message>
      <source>In the centre</source>
      <translation>Au centre</translation>
    </message>
    <message>
      <source>Brown on the map</source>
      <translation>En brun sur la carte</translation>
    </message>
    <message>
      <source>Orange on the map</source>
      <translation>En orange sur la carte</translation>
    </message>
    <message>
      <source>No. {number} on the map</source>
      <translation>N° {number} sur la carte</translation>
    </message>
    <message>
      <source>{pumps}, in place of the old</source>
      <translation>{pumps}, à la place des anciennes</translation>
    </message>
    <message>
      <source>{length:,.0f} m of new or wider pipe</source>
      <translation>{length:,.0f} m de conduite neuve ou plus large</translation>
    </message>
    <message>
      <source>{length:,.0f} m of pipe, cleaned and lined</source>
      <translation>{length:,.0f} m de conduite, curée et chemisée</translation>
    </message>
    <message>
      <source>{length:,.0f} m of narrower pipe</source>
      <translation>{length:,.0f} m de conduite plus étroite</translation>
    </message>
    <message>
      <source>In the east</source>
      <translation>À l’est</translation>
    </message>
    <message>
      <source>In the north-east</source>
      <translation>Au nord-est</translation>
    </message>
    <message>
      <source>In the north</source>
      <translation>Au nord</translation>
    </message>
    <message>
      <source>In the north-west</source>
      <translation>Au nord-ouest</translation>
    </message>
    <message>
      <source>In the west</source>
      <translation>À l’ouest</translation>
    </message>
    <message>
      <source>In the south-west</source>
      <translation>Au sud-ouest</translation>
    </message>
    <message>
      <source>In the south</source>
      <translation>Au sud</translation>
    </message>
    <message>
      <source>In the south-east</source>
      <translation>Au sud-est</translation>
    </message>
    <message>
      <source>Tank to build</source>
      <translation>Réservoir à construire</translation>
    </message>
    <message>
      <source>New pumps</source>
      <translation>Nouvelles pompes</translation>
    </message>
    <message>
      <source>New customers</source>
      <translation>Nouveaux abonnés</translation>
    </message>
    <message>
      <source>Falls short</source>
      <translation>Insuffisant</translation>
    </message>
    <message>
      <source>New or resized pipe</source>
      <translation>Conduite neuve ou redimensionnée</translation>
    </message>
    <message>
      <source>New or wider pipe</source>
      <translation>Conduite neuve ou plus large</translation>
    </message>
    <message>
      <source>Pipe to clean and line</source>
      <translation>Conduite à curer et chemiser</translation>
    </message>
    <message>
      <source>Narrower pipe</source>
      <translation>Conduite plus étroite</translation>
    </message>
    <message>
      <source>Pipe that stays</source>
      <translation>Conduite conservée</translation>
    </message>
    <message>
      <source>Source</source>
      <translation>Ressource</translation>
    </message>
    <message>
      <source>Other</source>
      <translation>Autres</translation>
    </message>
    <message>
      <source>Cost, {currency}</source>
      <translation>Coût, {currency}</translation>
    </message>
    <message>
      <source>Ground level, m</source>
      <translation>Altitude du sol, m</translation>
    </message>
    <message>
      <source>The network</source>
      <translation>Le réseau</translation>
    </message>
    <message>
      <source>The options</source>
      <translation>Les options</translation>
    </message>
    <message>
      <source>Show the {count:,} rows</source>
      <translation>Afficher les {count:,} lignes</translation>
    </message>
    <message>
      <source>Drag to move the map. Click a pipe, junction or tank for its figures.</source>
      <translation>Faites glisser pour déplacer la carte. Cliquez sur une conduite, un nœud ou un réservoir pour ses chiffres.</translation>
    </message>
    <message>
      <source>Find by name</source>
      <translation>Chercher par nom</translation>
    </message>
    <message>
      <source>Zoom in</source>
      <translation>Zoom avant</translation>
    </message>
    <message>
      <source>Zoom out</source>
      <translation>Zoom arrière</translation>
    </message>
    <message>
      <source>Where pipes meet and water is drawn.</source>
      <translation>Points où les conduites se rejoignent et où l’eau est prélevée.</translation>
    </message>
    <message>
      <source>Sources that never run dry.</source>
      <translation>Sources inépuisables.</translation>
    </message>
    <message>
      <source>Storage.</source>
      <translation>Stockage.</translation>
    </message>
    <message>
      <source>Pipes.</source>
      <translation>Conduites.</translation>
    </message>
    <message>
      <source>Pumps, drawn from suction to outlet. Give each a curve, a duty point or a power.</source>
      <translation>Pompes, tracées de l’aspiration vers le refoulement. Donnez à chacune une courbe, un point de fonctionnement ou une puissance.</translation>
    </message>
    <message>
      <source>Control valves, drawn the way the water flows.</source>
      <translation>Vannes de régulation, tracées dans le sens de l’écoulement.</translation>
    </message>
    <message>
      <source>Demands</source>
      <translation>Demandes</translation>
    </message>
    <message>
      <source>Further demands, for junctions that have more than one.</source>
      <translation>Demandes supplémentaires, pour les nœuds qui en ont plusieurs.</translation>
    </message>
    <message>
      <source>Patterns</source>
      <translation>Modulations</translation>
    </message>
    <message>
      <source>One row for each step of each pattern.</source>
      <translation>Une ligne par pas de temps de chaque courbe de modulation.</translation>
    </message>
    <message>
      <source>Curves</source>
      <translation>Courbes</translation>
    </message>
    <message>
      <source>One row for each point of each curve.</source>
      <translation>Une ligne par point de chaque courbe.</translation>
    </message>
    <message>
      <source>EPANET controls and rules, in order, in m and L/s.</source>
      <translation>Commandes et règles EPANET, dans l’ordre, en m et L/s.</translation>
    </message>
    <message>
      <source>Options</source>
      <translation>Options</translation>
    </message>
    <message>
      <source>EPANET options and times, in m and L/s.</source>
      <translation>Options et temps EPANET, en m et L/s.</translation>
    </message>
    <message>
      <source>Extras</source>
      <translation>Compléments</translation>
    </message>
    <message>
      <source>Lines of the .inp sections that have no fields, such as water quality, carried along in SI units.</source>
      <translation>Lignes des sections du .inp qui n’ont pas de champs, comme la qualité de l’eau, conservées en unités SI.</translation>
    </message>
    <message>
      <source>Meters or buildings. Each draws from the nearer end of the nearest pipe.</source>
      <translation>Compteurs ou bâtiments. Chacun prélève à l’extrémité la plus proche de la conduite la plus proche.</translation>
    </message>
    <message>
      <source>Districts</source>
      <translation>Quartiers</translation>
    </message>
    <message>
      <source>Areas of population. Each is spread along the pipes inside it.</source>
      <translation>Zones de population. La population de chacune est répartie le long des conduites qu’elle contient.</translation>
    </message>
    <message>
      <source>Shutoffs</source>
      <translation>Vannes de sectionnement</translation>
    </message>
    <message>
      <source>Shut-off valves. A closed one closes the pipe that it is on. The open ones isolate a burst.</source>
      <translation>Vannes de sectionnement. Une vanne fermée ferme la conduite qui la porte. Les vannes ouvertes isolent une casse.</translation>
    </message>
    <message>
      <source>m3/month</source>
      <translation>m3/mois</translation>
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
      <translation>m3/an</translation>
    </message>
    <message>
      <source>gal/month</source>
      <translation>gal/mois</translation>
    </message>
    <message>
      <source>gal/year</source>
      <translation>gal/an</translation>
    </message>
    <message>
      <source>ccf/month</source>
      <translation>ccf/mois</translation>
    </message>
    <message>
      <source>There is no setting '{element}'. Did you mean '{nearest}'?</source>
      <translation>Le réglage « {element} » n’existe pas. Vouliez-vous dire « {nearest} » ?</translation>
    </message>
    <message>
      <source>The setting {element} is {value}. Make it {allowed}.</source>
      <translation>Le réglage {element} vaut {value}. Indiquez {allowed}.</translation>
    </message>
    <message>
      <source>'--set {element}' has no value. Write it as table.key=VALUE.</source>
      <translation>« --set {element} » n’a pas de valeur. Écrivez-le sous la forme table.key=VALUE.</translation>
    </message>
    <message>
      <source>The study file {element} is not valid TOML: {detail}. Correct that line. Text needs quotes, and a path needs forward slashes.</source>
      <translation>Le fichier d’étude {element} n’est pas du TOML valide : {detail}. Corrigez cette ligne. Un texte doit être entre guillemets droits, et un chemin s’écrit avec des barres obliques (/).</translation>
    </message>
    <message>
      <source>{element} does not exist. Check the path.</source>
      <translation>{element} n’existe pas. Vérifiez le chemin.</translation>
    </message>
    <message>
      <source>{element} cannot be read: {detail}. Check that it is the right file, and that you may read it.</source>
      <translation>Impossible de lire {element} : {detail}. Vérifiez que c’est le bon fichier et que vous avez le droit de le lire.</translation>
    </message>
    <message>
      <source>The results cannot be written to {element}: {detail}. Choose another folder, or close the program that has the file open.</source>
      <translation>Impossible d’écrire les résultats dans {element} : {detail}. Choisissez un autre dossier, ou fermez le programme qui utilise le fichier.</translation>
    </message>
    <message>
      <source>{element} holds files that the results would replace, and that are no earlier result or were edited since: {found}. Choose another folder, or move those files.</source>
      <translation>{element} contient des fichiers que les résultats remplaceraient, et qui ne sont pas un résultat antérieur ou ont été modifiés depuis : {found}. Choisissez un autre dossier, ou déplacez ces fichiers.</translation>
    </message>
    <message>
      <source>The results are in {element}, as these could not be replaced: {found}. Before a run, close the program that has them open, or move them.</source>
      <translation>Les résultats sont dans {element}, car ces fichiers n'ont pas pu être remplacés : {found}. Avant un calcul, fermez le programme qui les a ouverts, ou déplacez-les.</translation>
    </message>
    <message>
      <source>{element} cannot be written in the temporary folder {folder}: {detail}. Make room there, or name another folder in the variable TMPDIR.</source>
      <translation>Impossible d'écrire {element} dans le dossier temporaire {folder} : {detail}. Faites-y de la place, ou indiquez un autre dossier dans la variable TMPDIR.</translation>
    </message>
    <message>
      <source>The web page {element} must have a name that ends in .html.</source>
      <translation>Le nom de la page web {element} doit finir par .html.</translation>
    </message>
    <message>
      <source>{element} holds no results that can be reported. Give the folder that a run wrote, such as one of simulate or optimise.</source>
      <translation>{element} ne contient aucun résultat à présenter. Indiquez le dossier écrit par un calcul, comme simulate ou optimise.</translation>
    </message>
    <message>
      <source>The results would replace the input {element}. Choose another output folder.</source>
      <translation>Les résultats remplaceraient le fichier d’entrée {element}. Choisissez un autre dossier de sortie.</translation>
    </message>
    <message>
      <source>{element} holds {mb:,.0f} MB, and the limit is {most_mb:,.0f} MB. Check that it is the right file, or cut it down to one network.</source>
      <translation>{element} fait {mb:,.0f} Mo, et la limite est de {most_mb:,.0f} Mo. Vérifiez que c’est le bon fichier, ou réduisez-le à un seul réseau.</translation>
    </message>
    <message>
      <source>{element} has {count:,} elements of one kind, and the limit is {most:,}. Cut it down to one network.</source>
      <translation>{element} compte {count:,} éléments d’un même type, et la limite est de {most:,}. Réduisez-le à un seul réseau.</translation>
    </message>
    <message>
      <source>The model runs for {days:,.0f} {days:day|days} in steps of {step_s:g} s. With {count:,} elements, the limit is {most:,.1f} {most:day|days}. Shorten its duration, or lengthen its steps.</source>
      <translation>Le modèle simule {days:,.0f} {days:jour|jours} par pas de {step_s:g} s. Avec {count:,} éléments, la limite est de {most:,.1f} {most:jour|jours}. Réduisez sa durée, ou allongez ses pas de temps.</translation>
    </message>
    <message>
      <source>The text in {element} is not in the encoding that the file states. In QGIS, choose its true encoding in the layer's properties, and save it anew.</source>
      <translation>Le texte de {element} n'est pas dans l'encodage que le fichier déclare. Dans QGIS, choisissez le bon dans les propriétés de la couche, et enregistrez-la de nouveau.</translation>
    </message>
    <message>
      <source>{element}, cell {cell} is '{value}'. Make it {allowed}.</source>
      <translation>{element} : la cellule {cell} vaut « {value} ». Indiquez {allowed}.</translation>
    </message>
    <message>
      <source>{element}, cell {cell} is '{value}', which could be {large:g} or {small:g}. Write it as one of those.</source>
      <translation>{element} : la cellule {cell} vaut « {value} », ce qui peut se lire {large:g} ou {small:g}. Écrivez l’une de ces deux valeurs.</translation>
    </message>
    <message>
      <source>{element}, cell {cell} gives the unit as '{value}'. Put the unit in the heading of its column, such as cost_per_ft, and remove this column.</source>
      <translation>{element}, la cellule {cell} donne l’unité « {value} ». Mettez l’unité dans l’en-tête de sa colonne, par exemple cost_per_ft, et supprimez cette colonne.</translation>
    </message>
    <message>
      <source>{element}, line {line} has more values than there are headings. Write numbers with a decimal point and no thousands separator.</source>
      <translation>{element} : la ligne {line} a plus de valeurs qu’il n’y a d’en-têtes. Écrivez les nombres avec un point décimal et sans séparateur de milliers.</translation>
    </message>
    <message>
      <source>In {element}, several columns could be meant: {found}. Keep one.</source>
      <translation>Dans {element}, plusieurs colonnes pourraient convenir : {found}. Gardez-en une seule.</translation>
    </message>
    <message>
      <source>{element} does not give each hour of the day one value. Check: {found}. Give 24 rows, or bands with the columns from_hour, to_hour and a value.</source>
      <translation>{element} ne donne pas une valeur et une seule à chaque heure de la journée. Vérifiez : {found}. Fournissez 24 lignes, ou des plages horaires avec les colonnes from_hour, to_hour et une valeur.</translation>
    </message>
    <message>
      <source>{element} gives no hours: the numbers under '{column}' may count periods. Give each price or factor its hours, in the columns from_hour and to_hour.</source>
      <translation>{element} ne donne pas d'heures : les nombres sous '{column}' numérotent peut-être des périodes. Donnez ses heures à chaque prix ou facteur, dans les colonnes from_hour et to_hour.</translation>
    </message>
    <message>
      <source>In {element}, the column '{column}' holds some rows to certain days or seasons. Give one day's values, or for a tariff a column of prices for each day of the week.</source>
      <translation>Dans {element}, la colonne '{column}' réserve des lignes à certains jours ou saisons. Donnez les valeurs d'un jour ou, pour un tarif, une colonne de prix par jour de la semaine.</translation>
    </message>
    <message>
      <source>In {element}, '{text}' leaves a unit in doubt. Give the unit in the heading of its column alone, such as {name}, with the numbers in that unit.</source>
      <translation>Dans {element}, '{text}' laisse un doute sur une unité. Donnez l'unité dans le seul en-tête de sa colonne, comme {name}, avec les nombres dans cette unité.</translation>
    </message>
    <message>
      <source>The pipe catalogue {element} has no header row with diameter_mm and cost_per_m, or no sizes below it. Add them.</source>
      <translation>Le catalogue de conduites {element} n’a pas de ligne d’en-tête avec diameter_mm et cost_per_m, ou aucun diamètre en dessous. Ajoutez-les.</translation>
    </message>
    <message>
      <source>The column price_list of pipes.prices names columns of pipes.price_lists. Give both, or neither.</source>
      <translation>La colonne price_list de pipes.prices nomme des colonnes de pipes.price_lists. Donnez les deux, ou aucune.</translation>
    </message>
    <message>
      <source>In {element}, '{name}' must name just one column of prices. It has {found}. Correct the name in pipes.prices.</source>
      <translation>Dans {element}, '{name}' doit nommer une seule colonne de prix. On y trouve {found}. Corrigez le nom dans pipes.prices.</translation>
    </message>
    <message>
      <source>The price lists of {element} lack sizes of the catalogue: {found} mm. Add them.</source>
      <translation>Il manque aux listes de prix de {element} des diamètres du catalogue : {found} mm. Ajoutez-les.</translation>
    </message>
    <message>
      <source>Pipe catalogue {element}: the sizes under '{column}' could be inches or metres. Name the column diameter_in, diameter_m or diameter_mm.</source>
      <translation>Catalogue de conduites {element} : les diamètres de la colonne « {column} » peuvent être en pouces ou en mètres. Nommez la colonne diameter_in, diameter_m ou diameter_mm.</translation>
    </message>
    <message>
      <source>Pipe catalogue {element}, line {line}: {diameter_mm:g} mm is listed twice. Keep one price for each size.</source>
      <translation>Catalogue de conduites {element}, ligne {line} : {diameter_mm:g} mm figure deux fois. Gardez un seul prix par diamètre.</translation>
    </message>
    <message>
      <source>The pipe catalogue has no size of {value:g} mm or more, which a new pipe must have. Add one, lower service.min_pipe_mm, or choose the standard 'rural'.</source>
      <translation>Le catalogue de conduites n’a aucun diamètre de {value:g} mm ou plus, qu’une conduite neuve doit avoir. Ajoutez-en un, baissez service.min_pipe_mm, ou choisissez la norme 'rural'.</translation>
    </message>
    <message>
      <source>The setting {element} is '{value}', which is not a known coordinate system. Give a code such as EPSG:32633.</source>
      <translation>Le réglage {element} vaut « {value} », qui n’est pas un système de coordonnées connu. Indiquez un code tel que EPSG:32633.</translation>
    </message>
    <message>
      <source>The network has no {element} layer, or it is empty. Add a layer named '{element}', or name yours in layers.{element}.layer. Found: {found}.</source>
      <translation>Le réseau n’a pas de couche {element}, ou elle est vide. Ajoutez une couche nommée « {element} », ou indiquez la vôtre dans layers.{element}.layer. Couches trouvées : {found}.</translation>
    </message>
    <message>
      <source>The setting {element} is '{value}', which is not a layer of the network. Name one of: {found}.</source>
      <translation>Le réglage {element} vaut « {value} », qui n’est pas une couche du réseau. Indiquez l’une de celles-ci : {found}.</translation>
    </message>
    <message>
      <source>Several files could be the {element} layer: {found}. Keep one in the folder, or name one in layers.{element}.layer.</source>
      <translation>Plusieurs fichiers pourraient être la couche {element} : {found}. Gardez-en un seul dans le dossier, ou indiquez-en un dans layers.{element}.layer.</translation>
    </message>
    <message>
      <source>Layer {layer} has no field '{element}'. Add it, or map another field, an expression or a constant to it. Its fields are: {found}.</source>
      <translation>La couche {layer} n’a pas de champ « {element} ». Ajoutez-le, ou faites-lui correspondre un autre champ, une expression ou une constante. Ses champs sont : {found}.</translation>
    </message>
    <message>
      <source>Layer {layer}: the expression for {element}, {expression}, fails: {detail}. Correct it. Put fields in double quotes, and texts in single ones.</source>
      <translation>Couche {layer} : l’expression de {element}, {expression}, échoue : {detail}. Corrigez-la. Mettez les champs entre guillemets droits doubles, et les textes entre guillemets simples.</translation>
    </message>
    <message>
      <source>Layer {layer}, feature {element}: {field} could be {large:g} or {small:g}. Write it as one of those.</source>
      <translation>Couche {layer}, entité {element} : {field} peut se lire {large:g} ou {small:g}. Écrivez l’une de ces deux valeurs.</translation>
    </message>
    <message>
      <source>Layer {layer}, feature {element}: {field} names '{value}', which the layers of {tool} do not hold. Give the model's .inp file as network.tables, or add a table that holds it.</source>
      <translation>Couche {layer}, entité {element} : {field} désigne « {value} », qui ne figure pas dans les couches de {tool}. Indiquez le fichier .inp du modèle dans network.tables, ou ajoutez une table qui contient cet élément.</translation>
    </message>
    <message>
      <source>Nothing gives the junctions their elevations. Choose a terrain model (build.dem), or assume one level (build.elevation_m).</source>
      <translation>Rien ne fournit l’altitude des nœuds. Choisissez un MNT (build.dem), ou supposez une altitude unique (build.elevation_m).</translation>
    </message>
    <message>
      <source>The terrain model {element} is a picture, with colours in place of heights. Choose a raster of one band.</source>
      <translation>Le modèle de terrain {element} est une image, avec des couleurs au lieu d’altitudes. Choisissez un raster à une seule bande.</translation>
    </message>
    <message>
      <source>The terrain model {element} has no data at {count:,} {count:node|nodes}. Check that it covers the network, and that both have the right coordinate system.</source>
      <translation>Le MNT {element} n’a pas de données pour {count:,} {count:nœud|nœuds}. Vérifiez qu’il couvre le réseau, et que tous deux ont le bon système de coordonnées.</translation>
    </message>
    <message>
      <source>Layer {layer}, feature {element} is a point that does not lie between an inlet and an outlet. Move it onto a pipe, name its nodes, or draw it as a line.</source>
      <translation>Couche {layer} : l’entité {element} est un point qui ne se trouve pas entre une entrée et une sortie. Déplacez-la sur une conduite, indiquez ses nœuds, ou tracez-la sous forme de ligne.</translation>
    </message>
    <message>
      <source>The shut-off valve {element} is closed, but is not on one pipe alone. Move it onto the pipe that it shuts, or filter it out.</source>
      <translation>La vanne de sectionnement {element} est fermée, mais n'est pas sur une seule conduite. Placez-la sur la conduite qu'elle ferme, ou écartez-la par un filtre.</translation>
    </message>
    <message>
      <source>The layers name no headloss formula, and a roughness such as {value:g} could be Darcy-Weisbach's or Manning's. Set network.headloss.</source>
      <translation>Les couches n'indiquent pas de formule de perte de charge, et une rugosité comme {value:g} peut être celle de Darcy-Weisbach ou de Manning. Renseignez network.headloss.</translation>
    </message>
    <message>
      <source>Only {share:.0%} of the pipes' length is joined to a source. Raise network.snap_m, or close the gaps that are listed.</source>
      <translation>Seulement {share:.0%} du linéaire de conduites est relié à une source. Augmentez network.snap_m, ou comblez les discontinuités listées.</translation>
    </message>
    <message>
      <source>Layer {layer}, feature {element}: {field} is empty. Fill it in.</source>
      <translation>Couche {layer}, entité {element} : le champ {field} est vide. Renseignez-le.</translation>
    </message>
    <message>
      <source>Layer {layer}, feature {element}: {field} is '{value}'. Make it {allowed}.</source>
      <translation>Couche {layer}, entité {element} : {field} vaut « {value} ». Indiquez {allowed}.</translation>
    </message>
    <message>
      <source>Layer {layer}: the id '{element}' is already used in layer {other}. Give each node, and each link, an id of its own.</source>
      <translation>Couche {layer} : l’identifiant « {element} » est déjà utilisé dans la couche {other}. Donnez à chaque nœud, et à chaque arc, son propre identifiant.</translation>
    </message>
    <message>
      <source>Layer {layer}: pattern '{element}' does not number its steps 1, 2, 3 and so on. Give each step one row.</source>
      <translation>Couche {layer} : les pas de la modulation « {element} » ne sont pas numérotés 1, 2, 3, etc. Donnez une seule ligne à chaque pas.</translation>
    </message>
    <message>
      <source>Layer {layer}, feature {element}: {field} names '{value}', which is not in {other}. Add it there, or correct the name.</source>
      <translation>Couche {layer}, entité {element} : {field} désigne « {value} », qui ne figure pas dans {other}. Ajoutez-y cet élément, ou corrigez le nom.</translation>
    </message>
    <message>
      <source>Layer {layer}, feature {element}: its geometry is {found}. Draw it as one {expected}.</source>
      <translation>Couche {layer}, entité {element} : sa géométrie est {found}. Redessinez-la sous forme de {expected} unique.</translation>
    </message>
    <message>
      <source>Layer {element} has no coordinate system, so distances in metres are not known. Assign it one, or set network.crs.</source>
      <translation>La couche {element} n’a pas de système de coordonnées : les distances en mètres sont donc inconnues. Attribuez-lui-en un, ou renseignez network.crs.</translation>
    </message>
    <message>
      <source>The coordinates of layer {element} do not fit its coordinate system, {crs}. Assign it the right one.</source>
      <translation>Les coordonnées de la couche {element} ne correspondent pas à son système de coordonnées, {crs}. Attribuez-lui le bon.</translation>
    </message>
    <message>
      <source>Layer {layer}, feature {element}: its {end} is not on a node. The nearest, {node}, is {distance_m:.2f} m away. Snap it to a node, raise network.snap_m, or switch on build.add_junctions.</source>
      <translation>Couche {layer}, entité {element} : son {end} n’est pas sur un nœud. Le plus proche, {node}, est à {distance_m:.2f} m. Accrochez ce point à un nœud, augmentez network.snap_m, ou activez build.add_junctions.</translation>
    </message>
    <message>
      <source>Layer {layer}, feature {element}: its {end} is on both {node} and {other}. Name one in {field}, or remove the extra node.</source>
      <translation>Couche {layer}, entité {element} : son {end} est à la fois sur {node} et sur {other}. Indiquez l’un des deux dans {field}, ou supprimez le nœud en trop.</translation>
    </message>
    <message>
      <source>Layer {layer}, feature {element} starts and ends at node {node}. Join it to two different nodes, or remove it.</source>
      <translation>Couche {layer} : l’entité {element} commence et finit au nœud {node}. Reliez-la à deux nœuds différents, ou supprimez-la.</translation>
    </message>
    <message>
      <source>Layer {layer}, feature {element}: give exactly one of curve, duty_flow_lps with duty_head_m, and power_kw.</source>
      <translation>Couche {layer}, entité {element} : renseignez soit curve, soit duty_flow_lps avec duty_head_m, soit power_kw (un seul des trois).</translation>
    </message>
    <message>
      <source>Layer {layer}, feature {element}: init_level_m must lie between min_level_m and max_level_m. Correct the levels.</source>
      <translation>Couche {layer}, entité {element} : init_level_m doit être compris entre min_level_m et max_level_m. Corrigez les niveaux.</translation>
    </message>
    <message>
      <source>Layer {layer}: there is no option '{element}'. Did you mean '{nearest}'?</source>
      <translation>Couche {layer} : l’option « {element} » n’existe pas. Vouliez-vous dire « {nearest} » ?</translation>
    </message>
    <message>
      <source>In {where}, EPANET refuses '{text}': {detail}. Correct or remove it.</source>
      <translation>Dans {where}, EPANET refuse « {text} » : {detail}. Corrigez ou supprimez ce texte.</translation>
    </message>
    <message>
      <source>EPANET refuses {element}: {detail}. Correct the model.</source>
      <translation>EPANET refuse {element} : {detail}. Corrigez le modèle.</translation>
    </message>
    <message>
      <source>{element} uses {feature}, which Standpipe cannot carry. Remove it from the model, or model it another way.</source>
      <translation>{element} utilise {feature}, ce que Standpipe ne prend pas en charge. Retirez cet élément du modèle, ou modélisez-le autrement.</translation>
    </message>
    <message>
      <source>The network has no reservoir or tank to take water from. Add one. In the dock, press 'Place the source and pump'.</source>
      <translation>Le réseau n’a ni bâche ni réservoir où prélever l’eau. Ajoutez l’un ou l’autre. Dans le panneau, cliquez sur « Placer la source et la pompe ».</translation>
    </message>
    <message>
      <source>No link joins {nodes} to a reservoir or tank. Connect this part of the network, or remove it.</source>
      <translation>Aucun arc ne relie {nodes} à une bâche ou à un réservoir. Raccordez cette partie du réseau, ou supprimez-la.</translation>
    </message>
    <message>
      <source>Water cannot reach {nodes}: every way in is closed or points outwards ({links}). Open the link, or draw it from the source side.</source>
      <translation>L’eau ne peut pas atteindre {nodes} : tous les accès sont fermés ou orientés vers l’extérieur ({links}). Ouvrez l’arc, ou tracez-le depuis le côté de la source.</translation>
    </message>
    <message>
      <source>EPANET cannot solve the network at {time} h: {detail}. Look for closed links, tiny pipes and controls that fight, or raise the option Trials.</source>
      <translation>EPANET ne peut pas équilibrer le réseau à {time} h : {detail}. Cherchez des arcs fermés, des conduites trop petites ou des commandes contradictoires, ou augmentez l’option Trials.</translation>
    </message>
    <message>
      <source>The volume curve '{curve}' of tank {element} does not rise with the depth. Give the volume that the tank holds at each depth, from the floor up.</source>
      <translation>La courbe de volume '{curve}' du réservoir {element} ne croît pas avec le niveau. Donnez le volume contenu à chaque niveau, depuis le radier.</translation>
    </message>
    <message>
      <source>The headloss curve '{curve}' of valve {element} falls as the flow rises. Correct the curve.</source>
      <translation>La courbe de perte de charge '{curve}' de la vanne {element} baisse quand le débit monte. Corrigez la courbe.</translation>
    </message>
    <message>
      <source>No water is drawn from the network, so there is nothing to design for. Give the junctions their demands.</source>
      <translation>Aucune eau n’est prélevée sur le réseau : il n’y a rien à concevoir. Donnez aux nœuds leurs demandes.</translation>
    </message>
    <message>
      <source>{element} is a list of tables. Put its heading in double brackets: [[{name}]].</source>
      <translation>{element} est une liste de tables. Mettez son titre entre doubles crochets : [[{name}]].</translation>
    </message>
    <message>
      <source>{element} needs {wanted}. Give it.</source>
      <translation>{element} a besoin de {wanted}. Indiquez-le.</translation>
    </message>
    <message>
      <source>{element} has {wanted}. Keep only one.</source>
      <translation>{element} a {wanted}. N’en gardez qu’un.</translation>
    </message>
    <message>
      <source>{element} is needed too. Give it.</source>
      <translation>Il faut aussi {element}. Indiquez-le.</translation>
    </message>
    <message>
      <source>{element} names {assets} that the network does not have: {found}. Correct the ids.</source>
      <translation>{element} nomme des {assets} que le réseau n’a pas : {found}. Corrigez les identifiants.</translation>
    </message>
    <message>
      <source>The file of {element} does not hold just one layer. Add |layername= and one of these to its path: {found}.</source>
      <translation>Le fichier de {element} ne contient pas une seule couche. Ajoutez à son chemin |layername= et l’une de celles-ci : {found}.</translation>
    </message>
    <message>
      <source>The path of {element} ends in '{value}', which names no layer of its file. End it in |layername= and one of: {found}.</source>
      <translation>Le chemin de {element} finit par '{value}', qui ne désigne aucune couche de son fichier. Terminez-le par |layername= et l’une de : {found}.</translation>
    </message>
    <message>
      <source>The table {element} has the columns {found}. It needs a header row with names from {wanted} and no others, and at least one row below it. Correct it.</source>
      <translation>La table {element} a les colonnes {found}. Il lui faut une ligne d’en-tête avec seulement des noms parmi {wanted}, et au moins une ligne dessous. Corrigez-la.</translation>
    </message>
    <message>
      <source>In {element}, these columns or their units are not understood: {found}. Remove them, or give them names from {wanted}.</source>
      <translation>Dans {element}, ces colonnes ou leurs unités ne sont pas comprises : {found}. Supprimez-les, ou nommez-les parmi {wanted}.</translation>
    </message>
    <message>
      <source>{element}, line {line}: {name} is listed twice. Keep one of its rows.</source>
      <translation>{element}, ligne {line} : {name} figure deux fois. Gardez une seule de ses lignes.</translation>
    </message>
    <message>
      <source>{element}, cell {cell}: '{value}' differs from another row of the loading {name}. Give the figure once, or alike in all its rows.</source>
      <translation>{element}, cellule {cell} : '{value}' diffère d’une autre ligne du cas {name}. Donnez la valeur une fois, ou identique dans toutes ses lignes.</translation>
    </message>
    <message>
      <source>{element}, cell {cell}: the head of pump {name} does not fall as its flow rises. Correct '{value}', or leave that row out.</source>
      <translation>{element}, cellule {cell} : la hauteur de la pompe {name} ne baisse pas quand son débit monte. Corrigez '{value}', ou retirez cette ligne.</translation>
    </message>
    <message>
      <source>{element}, cell {cell}: an efficiency of '{value}' is over 100 %, or next to nothing. Give them all as shares, or all in per cent.</source>
      <translation>{element}, cellule {cell} : un rendement de '{value}' dépasse 100 %, ou est presque nul. Donnez-les tous en parts, ou tous en pour cent.</translation>
    </message>
    <message>
      <source>{element}, cell {cell}: '{value}' differs from another price of pump {name}. Give the price once, or alike in all its rows.</source>
      <translation>{element}, cellule {cell} : '{value}' diffère d’un autre prix de la pompe {name}. Donnez le prix une fois, ou le même sur toutes ses lignes.</translation>
    </message>
    <message>
      <source>Two loadings are called '{element}'. Rename one.</source>
      <translation>Deux cas s’appellent '{element}'. Renommez-en un.</translation>
    </message>
    <message>
      <source>energy.efficiency and energy.best_efficiency are both set. Keep one.</source>
      <translation>energy.efficiency et energy.best_efficiency sont tous deux donnés. Gardez-en un.</translation>
    </message>
    <message>
      <source>fire.nodes names '{element}', which is not a junction. Correct the id.</source>
      <translation>fire.nodes cite '{element}', qui n’est pas un nœud. Corrigez l’identifiant.</translation>
    </message>
    <message>
      <source>tank.outage_lengths_h has {count} {count:value|values}, and tank.outages_per_year has {other}. Give one of each for each kind of outage.</source>
      <translation>tank.outage_lengths_h a {count} {count:valeur|valeurs}, et tank.outages_per_year en a {other}. Donnez-en une de chaque pour chaque type de coupure.</translation>
    </message>
    <message>
      <source>The table {element} names junctions that the network does not have: {found}. Correct the ids.</source>
      <translation>La table {element} nomme des nœuds absents du réseau : {found}. Corrigez les identifiants.</translation>
    </message>
    <message>
      <source>By {element}, the sources give at most {value:,.0f} m³ a day, and the demand is {demand_m3:,.0f} m³. No tank can make that up: add a source, or lower the demand.</source>
      <translation>D’après {element}, les ressources donnent au plus {value:,.0f} m³ par jour, et la demande est de {demand_m3:,.0f} m³. Aucun réservoir ne peut combler cela : ajoutez une ressource, ou baissez la demande.</translation>
    </message>
    <message>
      <source>By {element}, the sources give at most {value:,.0f} m³ in the hours when the pumps may run, and a day's demand is {demand_m3:,.0f} m³. Allow more hours, add a source, or draw a tank between the source and the pumps.</source>
      <translation>D’après {element}, les sources donnent au plus {value:,.0f} m³ aux heures où les pompes peuvent tourner, et la demande d’un jour est de {demand_m3:,.0f} m³. Autorisez plus d’heures, ajoutez une source ou dessinez un réservoir entre la source et les pompes.</translation>
    </message>
    <message>
      <source>A yield is set, but the network has no reservoir. A well that is drawn as a negative demand always gives that demand. Take the yield out.</source>
      <translation>Une capacité est fixée, mais le réseau n’a pas de ressource à niveau fixe. Un puits dessiné en demande négative donne toujours cette demande. Retirez la capacité.</translation>
    </message>
    <message>
      <source>demand.horizon_years needs a rate of growth. Set demand.growth too.</source>
      <translation>demand.horizon_years demande un taux de croissance. Réglez aussi demand.growth.</translation>
    </message>
    <message>
      <source>{element} leaves no hour of the day in which a pump may run. List only the hours with no pumping.</source>
      <translation>{element} ne laisse aucune heure du jour où une pompe puisse tourner. N'indiquez que les heures sans pompage.</translation>
    </message>
    <message>
      <source>Tank {element}: the highest level allowed, {most:g} m, is below the lowest, {least:g} m. Correct schedule.tank_limits or schedule.reserve.</source>
      <translation>Réservoir {element} : le plus haut niveau permis, {most:g} m, est sous le plus bas, {least:g} m. Corrigez schedule.tank_limits ou schedule.reserve.</translation>
    </message>
    <message>
      <source>Tank {element} starts at {value:.2f} m, above its highest level of {limit:g} m, and must end no lower. Lower its starting level, or raise the limit in schedule.tank_limits.</source>
      <translation>Le réservoir {element} part de {value:.2f} m, au-dessus de son niveau maximal de {limit:g} m, et ne doit pas finir plus bas. Baissez son niveau initial, ou relevez la limite dans schedule.tank_limits.</translation>
    </message>
    <message>
      <source>{element}: the highest pressure allowed, {most:g} m, is below the lowest, {least:g} m. Correct one of them.</source>
      <translation>{element} : la pression maximale admise, {most:g} m, est inférieure à la minimale, {least:g} m. Corrigez l’une des deux.</translation>
    </message>
    <message>
      <source>{element} gives a roughness of {value:g}. The model's headloss formula is {formula}, which takes {least:g} to {most:g}. Correct the roughness.</source>
      <translation>{element} donne une rugosité de {value:g}. La formule de perte de charge du modèle est {formula}, qui admet de {least:g} à {most:g}. Corrigez la rugosité.</translation>
    </message>
    <message>
      <source>Pipe {element} is closed, controlled or a check valve, and a parallel would lead past it. Take it out of pipes.parallel.</source>
      <translation>La conduite {element} est fermée, commandée ou munie d’un clapet, et un doublement la contournerait. Retirez-la de pipes.parallel.</translation>
    </message>
    <message>
      <source>At one-minute steps, EPANET cannot solve the network at {time} h: {detail}.</source>
      <translation>Au pas d’une minute, EPANET ne peut pas résoudre le réseau à {time} h : {detail}.</translation>
    </message>
    <message>
      <source>Built-in indicative prices were used for: {assets}. Set your own before you rely on the costs.</source>
      <translation>Les prix indicatifs intégrés ont été utilisés pour : {assets}. Saisissez les vôtres avant de vous fier aux coûts.</translation>
    </message>
    <message>
      <source>Layer {element} was taken as the {layer}, and causes {count:,} problems. If it is no part of the model, leave it out: in a study, with layer = "" under [layers.{layer}].</source>
      <translation>La couche {element} a été prise comme {layer}, et cause {count:,} problèmes. Si elle ne fait pas partie du modèle, écartez-la : dans une étude, avec layer = "" sous [layers.{layer}].</translation>
    </message>
    <message>
      <source>The layers name no headloss formula, and a roughness such as {value:g} suits Darcy-Weisbach alone, so that is used. network.headloss confirms or corrects it.</source>
      <translation>Les couches n'indiquent pas de formule de perte de charge, et une rugosité comme {value:g} ne convient qu'à Darcy-Weisbach, qui est donc utilisée. network.headloss le confirme ou le corrige.</translation>
    </message>
    <message>
      <source>The layers of {element} do not hold their units, and demands were read in {units}. network.units confirms or corrects that.</source>
      <translation>Les couches de {element} ne contiennent pas leurs unités, et les demandes ont été lues en {units}. network.units le confirme ou le corrige.</translation>
    </message>
    <message>
      <source>Pump {element} has no rating, so it was sized for the peak hour: {flow_lps:.1f} L/s at {head_m:.1f} m. The costs of the network as it is rest on that.</source>
      <translation>La pompe {element} n’a pas de caractéristiques : elle a donc été dimensionnée pour l’heure de pointe, soit {flow_lps:.1f} L/s à {head_m:.1f} m. Les coûts du réseau en l’état reposent sur cette hypothèse.</translation>
    </message>
    <message>
      <source>Tank {element} has a diameter of zero or a flat volume curve, so EPANET never lets its level move. Nothing can be designed on that. Give it a diameter, even beside a curve, or make it a reservoir.</source>
      <translation>Le réservoir {element} a un diamètre nul ou une courbe de volume plate, si bien qu'EPANET ne fait jamais varier son niveau. Rien ne peut être conçu là-dessus. Donnez-lui un diamètre, même avec une courbe, ou faites-en une bâche.</translation>
    </message>
    <message>
      <source>Tank {element} is {width_m:,.0f} m across and {depth_m:,.0f} m deep, which is implausible. Nothing can be designed on that. Check the unit of its size, or make it a reservoir.</source>
      <translation>Le réservoir {element} fait {width_m:,.0f} m de large et {depth_m:,.0f} m de profondeur, ce qui est invraisemblable. Rien ne peut être conçu là-dessus. Vérifiez l'unité de sa taille, ou faites-en une bâche.</translation>
    </message>
    <message>
      <source>'{text}' runs pump {element} at {value:g} times its speed. That is probably per cent, hertz or rpm, and nothing can be designed on it. Write a share of full speed, such as 0.75.</source>
      <translation>'{text}' fait tourner la pompe {element} à {value:g} fois sa vitesse. Ce sont sans doute des pour cent, des hertz ou des tr/min, et rien ne peut être conçu là-dessus. Écrivez une fraction de la pleine vitesse, comme 0.75.</translation>
    </message>
    <message>
      <source>Pump {element} has an efficiency of {value:g} % at best. Nothing can be designed on that. In the model, give it in per cent, such as 75.</source>
      <translation>La pompe {element} a un rendement de {value:g} % au mieux. Rien ne peut être conçu là-dessus. Dans le modèle, donnez-le en pour cent, comme 75.</translation>
    </message>
    <message>
      <source>A design at {tae:,.0f} {currency} a year was set aside. Its worst miss:</source>
      <translation>Un projet à {tae:,.0f} {currency} par an a été écarté. Son pire écart :</translation>
    </message>
    <message>
      <source>The network cannot be run for the model's whole duration ({detail}). So the design is proved and written for its busiest day.</source>
      <translation>Le réseau ne peut pas être simulé sur toute la durée du modèle ({detail}). Le projet est donc vérifié et écrit pour son jour le plus chargé.</translation>
    </message>
    <message>
      <source>The search ended early, as EPANET could not solve one of its designs at {time} h: {detail}. A better design may exist.</source>
      <translation>La recherche s’est arrêtée tôt, car EPANET n’a pas pu résoudre l’un de ses projets à {time} h : {detail}. Un meilleur projet peut exister.</translation>
    </message>
    <message>
      <source>The best design found costs {tae:,.0f} {currency} a year and cures nothing, so the network is kept as it is.</source>
      <translation>Le meilleur projet trouvé coûte {tae:,.0f} {currency} par an et ne corrige rien : le réseau est donc gardé en l’état.</translation>
    </message>
    <message>
      <source>The search was cut short by its time limit of {seconds:,.0f} s. A better design may exist: raise search.seconds.</source>
      <translation>La recherche a été écourtée par sa limite de temps de {seconds:,.0f} s. Un meilleur projet peut exister : augmentez search.seconds.</translation>
    </message>
    <message>
      <source>There was no time left to measure bursts or water age, or to prove a rival design, so some figures are left out. Raise search.seconds to have them.</source>
      <translation>Il ne restait pas de temps pour mesurer les casses ou l’âge de l’eau, ou pour vérifier un projet concurrent : certains chiffres manquent donc. Augmentez search.seconds pour les obtenir.</translation>
    </message>
    <message>
      <source>The sources yield less in a day than a busy day takes. The busy week is run as if they gave enough, so the real network would run short then.</source>
      <translation>Les ressources donnent en un jour moins que ne demande un jour chargé. La semaine chargée est simulée comme si elles suffisaient : le réseau réel manquerait donc d’eau à ce moment.</translation>
    </message>
    <message>
      <source>Where the run halts, link {element} changes most from one trial to the next. Look first at it, and at the valves and pumps beside it.</source>
      <translation>Là où le calcul s’arrête, le tronçon {element} est celui qui change le plus d’une itération à l’autre. Examinez-le d’abord, ainsi que les vannes et les pompes voisines.</translation>
    </message>
    <message>
      <source>In the model as it is, {count:,} {count:customer is|customers are} without water, first at {time} h, as link {element} is never open. Open it, or give it a control.</source>
      <translation>Dans le modèle en l’état, {count:,} {count:abonné est|abonnés sont} sans eau, d’abord à {time} h, car le tronçon {element} n’est jamais ouvert. Ouvrez-le, ou donnez-lui une commande.</translation>
    </message>
    <message>
      <source>In the model as it is, {count:,} {count:customer is|customers are} without water, first at {time} h, when link {element} is shut. Check its status and its controls.</source>
      <translation>Dans le modèle en l’état, {count:,} {count:abonné est|abonnés sont} sans eau, d’abord à {time} h, quand le tronçon {element} est fermé. Vérifiez son état et ses commandes.</translation>
    </message>
    <message>
      <source>In the model as it is, {count:,} {count:customer is|customers are} without water, first at {time} h. Pump {element} is probably drawn against the flow. If so, reverse it.</source>
      <translation>Dans le modèle tel quel, {count:,} {count:abonné est|abonnés sont} sans eau, la première fois à {time} h. La pompe {element} est sans doute dessinée à contre-courant. Si oui, inversez-la.</translation>
    </message>
    <message>
      <source>In the model as it is, {count:,} {count:customer is|customers are} without water, first at {time} h, when tank {element} is empty. Check what fills it, and the demand.</source>
      <translation>Dans le modèle en l’état, {count:,} {count:abonné est|abonnés sont} sans eau, d’abord à {time} h, quand le réservoir {element} est vide. Vérifiez ce qui le remplit, et la demande.</translation>
    </message>
    <message>
      <source>In the model as it is, {count:,} {count:customer falls|customers fall} below zero pressure, first at {time} h at junction {element}. Check its elevation, the pipes to it, and the demand.</source>
      <translation>Dans le modèle en l’état, {count:,} {count:abonné passe|abonnés passent} sous la pression nulle, d’abord à {time} h au nœud {element}. Vérifiez son altitude, les conduites qui y mènent, et la demande.</translation>
    </message>
    <message>
      <source>{count:,} {count:junction|junctions} with demand {count:was|were} left out, as no link joins {count:it|them} to a source. Nothing is designed for {count:it|them}.</source>
      <translation>{count:,} {count:nœud|nœuds} avec demande {count:a été écarté|ont été écartés}, car aucun tronçon ne {count:le|les} relie à une ressource. Rien n’est conçu pour {count:lui|eux}.</translation>
    </message>
    <message>
      <source>The search was stopped early. This is the best design found until then.</source>
      <translation>La recherche a été arrêtée avant son terme. Voici la meilleure solution trouvée jusque-là.</translation>
    </message>
    <message>
      <source>The network's own study names files that it does not hold, and they were not used: {found}. Give them again if they still apply.</source>
      <translation>L’étude propre au réseau nomme des fichiers qu’elle ne contient pas, et qui n’ont pas servi : {found}. Redonnez-les s’ils s’appliquent encore.</translation>
    </message>
    <message>
      <source>In the network's own study, {element} names what is no longer in the network, and that was left out: {found}.</source>
      <translation>Dans l’étude propre au réseau, {element} nomme ce qui n’est plus dans le réseau, et cela a été omis : {found}.</translation>
    </message>
    <message>
      <source>These are not taken from a network's own study: {found}. If you want them, put them in yours.</source>
      <translation>Ceux-ci ne sont pas repris de l’étude propre à un réseau : {found}. Si vous les voulez, mettez-les dans la vôtre.</translation>
    </message>
    <message>
      <source>In {element}, the column {column} names no unit, and is read as {unit}. If that is wrong, put the unit in its heading.</source>
      <translation>Dans {element}, la colonne {column} ne nomme pas d’unité, et est lue en {unit}. Si c’est faux, mettez l’unité dans son en-tête.</translation>
    </message>
    <message>
      <source>The design costs {extra:,.0f} {currency} a year more than doing nothing, to meet {count:,} {count:limit|limits} that the network misses now, the worst at {element}. To keep {count:that|those} from getting worse instead, set limits.accept_existing.</source>
      <translation>Le projet coûte {extra:,.0f} {currency} par an de plus que de ne rien faire, pour respecter {count:,} {count:limite|limites} que le réseau manque aujourd’hui, la pire à {element}. Pour seulement ne pas {count:l’aggraver|les aggraver}, activez limits.accept_existing.</translation>
    </message>
    <message>
      <source>No wider pipes can cure {count:,} {count:junction|junctions}, as {count:it stands|they stand} too high for {feeder}, which feeds {count:it|them}: {found}. {count:It|The lowest} would reach {value:.1f} m. {count:It needs|They need} a booster, or a higher supply.</source>
      <translation>Des conduites plus larges ne peuvent pas corriger {count:,} {count:nœud|nœuds}, car {count:il est trop haut|ils sont trop hauts} pour {feeder}, qui {count:l’alimente|les alimente} : {found}. {count:Il|Le plus faible} atteindrait {value:.1f} m. Il {count:lui|leur} faut un surpresseur, ou une alimentation plus haute.</translation>
    </message>
    <message>
      <source>No wider pipes can cure {count:,} {count:junction|junctions} while tank {feeder} runs empty: {found}. Check the pumps and controls that fill it.</source>
      <translation>Des conduites plus larges ne peuvent pas corriger {count:,} {count:nœud|nœuds} tant que le réservoir {feeder} se vide : {found}. Vérifiez les pompes et les commandes qui le remplissent.</translation>
    </message>
    <message>
      <source>No wider pipes can cure {count:,} {count:junction|junctions}, as valve {feeder} holds {count:its|their} pressure down: {found}. {count:It|The lowest} would reach {value:.1f} m. Check its setting.</source>
      <translation>Des conduites plus larges ne peuvent pas corriger {count:,} {count:nœud|nœuds}, car la vanne {feeder} limite {count:sa|leur} pression : {found}. {count:Il|Le plus faible} atteindrait {value:.1f} m. Vérifiez sa consigne.</translation>
    </message>
    <message>
      <source>No wider pipes can cure {count:,} {count:junction|junctions}, as pump {feeder} gives {count:it|them} too little head: {found}. {count:It|The lowest} would reach {value:.1f} m.</source>
      <translation>Des conduites plus larges ne peuvent pas corriger {count:,} {count:nœud|nœuds}, car la pompe {feeder} {count:lui|leur} donne trop peu de charge : {found}. {count:Il|Le plus faible} atteindrait {value:.1f} m.</translation>
    </message>
    <message>
      <source>Wider pipes would cure {count:,} {count:junction|junctions} for {price:,.0f} {currency}, which is too much for the pressure that {count:it lacks|they lack} and the water that {count:it draws|they draw}: {found}. To buy that anyway, set limits.min_pressure_m.</source>
      <translation>Des conduites plus larges corrigeraient {count:,} {count:nœud|nœuds} pour {price:,.0f} {currency}, ce qui est trop pour la pression qui {count:lui|leur} manque et l’eau qu’{count:il consomme|ils consomment} : {found}. Pour les acheter quand même, fixez limits.min_pressure_m.</translation>
    </message>
    <message>
      <source>Wider pipes would cure {count:,} {count:junction|junctions} for {price:,.0f} {currency}: {found}. They were left out, as the network would then serve worse elsewhere.</source>
      <translation>Des conduites plus larges corrigeraient {count:,} {count:nœud|nœuds} pour {price:,.0f} {currency} : {found}. Elles ont été écartées, car le réseau servirait alors moins bien ailleurs.</translation>
    </message>
    <message>
      <source>{count:,} {count:limit is|limits are} still missed, at {found}. The network came with {count:it|them}, so {count:it counts|they count} as inherited.</source>
      <translation>{count:,} {count:limite reste manquée|limites restent manquées}, à {found}. Le réseau {count:la|les} manquait déjà ; {count:elle compte|elles comptent} donc comme {count:héritée|héritées}.</translation>
    </message>
    <message>
      <source>The design costs {extra:,.0f} {currency} a year more than doing nothing, as {count:,} {count:pipe loses|pipes lose} more than {limit:g} m/km, which no pipe whose size is chosen may. To allow that, set limits.max_headloss_m_per_km to 0.</source>
      <translation>Le projet coûte {extra:,.0f} {currency} par an de plus que de ne rien faire, car {count:,} {count:conduite perd|conduites perdent} plus de {limit:g} m/km, ce qui n’est permis à aucune conduite dont le diamètre est choisi. Pour le permettre, mettez limits.max_headloss_m_per_km à 0.</translation>
    </message>
    <message>
      <source>In a fire or under a loading, these pumps are taken to run at full speed, whatever the hour: {found}. Their controls must see to that.</source>
      <translation>En cas d’incendie ou sous un cas de charge, ces pompes sont supposées tourner à pleine vitesse, quelle que soit l’heure : {found}. Leurs commandes doivent y veiller.</translation>
    </message>
    <message>
      <source>These pumps and tanks cannot keep to the pumping hours or the yields. Site a tank first: that sizes a pump and a tank for them together.</source>
      <translation>Ces pompes et réservoirs ne peuvent pas respecter les heures de pompage ou les capacités. Implantez d’abord un réservoir : cela dimensionne ensemble une pompe et un réservoir pour elles.</translation>
    </message>
    <message>
      <source>Demand depends on pressure in this model, and the design delivers {percent:.0f} % less at the peak than the network does now. For full supply, raise limits.min_pressure_m to {head_m:.0f} m.</source>
      <translation>Dans ce modèle la demande dépend de la pression, et la solution livre à la pointe {percent:.0f} % de moins que le réseau actuel. Pour une desserte complète, portez limits.min_pressure_m à {head_m:.0f} m.</translation>
    </message>
    <message>
      <source>{count:,} {count:junction|junctions} without demand {count:is|are} below zero pressure already ({found}). That is taken as a feature of the model, such as a tank's top inlet or a stand-in elevation. If {count:it|one} is on a real main, give it a pressure in limits.nodes.</source>
      <translation>{count:,} {count:nœud|nœuds} sans demande {count:est|sont} déjà sous la pression nulle ({found}). C’est pris pour une particularité du modèle, comme l’arrivée par le haut d’un réservoir ou une altitude fictive. {count:S’il|Si l’un d’eux} est sur une vraie conduite, donnez-lui une pression dans limits.nodes.</translation>
    </message>
    <message>
      <source>The design takes {count:,} {count:junction|junctions} without demand below zero pressure, or further below, most at {element}: from {before:.2f} m to {value:.2f} m. Check that {count:it is on no main|no main is among them}.</source>
      <translation>Le projet fait passer {count:,} {count:nœud|nœuds} sans demande sous la pression nulle, ou plus bas encore, surtout à {element} : de {before:.2f} m à {value:.2f} m. Vérifiez {count:qu’il n’est pas sur une conduite maîtresse|qu’aucune conduite maîtresse n’en fait partie}.</translation>
    </message>
    <message>
      <source>Valve {element} cannot pass the demand beyond it at {time} h, so the junctions there count as cut off. Check its setting.</source>
      <translation>La vanne {element} ne laisse pas passer la demande en aval à {time} h ; ces nœuds comptent donc comme coupés. Vérifiez sa consigne.</translation>
    </message>
    <message>
      <source>To pass its flow at {time} h, {element} would gain or lose kilometres of head, so the junctions beyond it count as cut off. Check its size, and the demand.</source>
      <translation>Pour faire passer son débit à {time} h, {element} gagnerait ou perdrait des kilomètres de charge ; les nœuds en aval comptent donc comme coupés. Vérifiez sa taille et la demande.</translation>
    </message>
    <message>
      <source>{count:,} {count:junction|junctions} with an emitter {count:falls|fall} below zero pressure ({found}). EPANET by itself would draw water in there, and so show higher pressures. None is drawn in here, as with BACKFLOW ALLOWED NO.</source>
      <translation>{count:,} {count:nœud|nœuds} avec émetteur {count:tombe|tombent} sous la pression nulle ({found}). EPANET seul y aspirerait de l’eau et montrerait des pressions plus hautes. Rien n’est aspiré ici, comme avec BACKFLOW ALLOWED NO.</translation>
    </message>
    <message>
      <source>Layer {layer}, feature {element}: its {end} is drawn {distance_m:.0f} m from {node}, the node that it names. The name was used. Check which is right.</source>
      <translation>Couche {layer}, entité {element} : son {end} est dessiné à {distance_m:.0f} m de {node}, le nœud qu’elle désigne. C’est le nom qui a été retenu. Vérifiez lequel des deux est correct.</translation>
    </message>
    <message>
      <source>Layer {layer}: EPANET cannot hold the id '{element}', so network.inp calls it {name}.</source>
      <translation>Couche {layer} : EPANET n’accepte pas l’identifiant « {element} », qui devient donc {name} dans network.inp.</translation>
    </message>
    <message>
      <source>In {where}, EPANET 2.3 refuses '{text}', which is old syntax. It was read as EPANET 2.2 reads it, and network.inp has it in a form that both read.</source>
      <translation>Dans {where}, EPANET 2.3 refuse « {text} », dont la syntaxe est ancienne. Ce texte a été lu comme le lit EPANET 2.2, et figure dans network.inp sous une forme que les deux versions acceptent.</translation>
    </message>
    <message>
      <source>In {where}, '{text}' was left out: it names a file, or a run makes no use of it. Lines left out of this section: {count}.</source>
      <translation>Dans {where}, « {text} » a été écarté : ce texte désigne un fichier, ou ne sert pas au calcul. Lignes écartées dans cette section : {count}.</translation>
    </message>
    <message>
      <source>In {where}, '{text}' is longer than EPANET reads, and its end was left out. Keep a line to 40 values and 800 characters.</source>
      <translation>Dans {where}, « {text} » dépasse la longueur que lit EPANET, et sa fin a été écartée. Limitez chaque ligne à 40 valeurs et 800 caractères.</translation>
    </message>
    <message>
      <source>EPANET 2.2 and 2.3 take different units for the pressure settings or emitters of {element}, which has pressures in {units}. It was read as 2.3 reads it. If it was made with 2.2, check those values.</source>
      <translation>EPANET 2.2 et 2.3 n’utilisent pas les mêmes unités pour les consignes de pression ou les émetteurs de {element}, dont les pressions sont en {units}. Le modèle a été lu comme le lit la version 2.3. S’il a été créé avec la 2.2, vérifiez ces valeurs.</translation>
    </message>
    <message>
      <source>{count} {count:pipe lies|pipes lie} outside the catalogue's {least_mm:g} mm to {most_mm:g} mm ({pipes}). A smaller one is priced as the smallest size, and a larger one in proportion to its diameter.</source>
      <translation>{count} {count:conduite|conduites} hors de la plage du catalogue, de {least_mm:g} mm à {most_mm:g} mm ({pipes}). Une conduite plus petite est chiffrée au prix du plus petit diamètre, et une plus grande en proportion de son diamètre.</translation>
    </message>
    <message>
      <source>{element} is not UTF-8, so it was read as Windows-1252. If names look wrong, save it as UTF-8.</source>
      <translation>{element} n’est pas en UTF-8 et a donc été lu en Windows-1252. Si des noms s’affichent mal, enregistrez-le en UTF-8.</translation>
    </message>
    <message>
      <source>{element} has several sheets. The first, '{sheet}', was read.</source>
      <translation>{element} comporte plusieurs feuilles. La première, « {sheet} », a été lue.</translation>
    </message>
    <message>
      <source>{element} was passed over, as it cannot be read: {detail}.</source>
      <translation>{element} a été ignoré, car il est illisible : {detail}.</translation>
    </message>
    <message>
      <source>The setting {element} is ignored: it applies to layers only.</source>
      <translation>Le réglage {element} est ignoré : il ne s’applique qu’aux couches.</translation>
    </message>
    <message>
      <source>Layer {element} was taken as the {layer}, with: {fields}. Check this guess. [layers.{layer}] in the study confirms or corrects it.</source>
      <translation>La couche {element} a été prise comme couche {layer}, avec : {fields}. Vérifiez cette supposition. [layers.{layer}], dans l’étude, permet de la confirmer ou de la corriger.</translation>
    </message>
    <message>
      <source>Layer {element} was taken as the {layer}, and none of its fields is read. Check this guess. [layers.{layer}] in the study confirms or corrects it.</source>
      <translation>La couche {element} a été prise comme couche {layer}, et aucun de ses champs n’est lu. Vérifiez cette supposition. [layers.{layer}], dans l’étude, permet de la confirmer ou de la corriger.</translation>
    </message>
    <message>
      <source>Layer {layer} has features whose {element} is {found}, and they are in the model. If they carry no water, filter them out.</source>
      <translation>La couche {layer} contient des entités dont {element} vaut {found}, et elles sont dans le modèle. Si elles ne portent pas d’eau, écartez-les par un filtre.</translation>
    </message>
    <message>
      <source>{count:,} {count:customer has|customers have} no use or number of people, and {count:was|each was} given {people:g} people at {use_lpd:.0f} L/d. If a field holds either, map it.</source>
      <translation>{count:,} {count:abonné|abonnés} sans consommation ni nombre d’habitants. {count:Il|Chacun} a été compté pour {people:g} habitants à {use_lpd:.0f} L/d. Si un champ contient ces données, associez-le.</translation>
    </message>
    <message>
      <source>District {element} is far larger than its pipes could serve, and all its demand was put on them. Cut it down to the area that is served.</source>
      <translation>Le quartier {element} est bien plus vaste que ce que ses conduites peuvent desservir, et toute sa demande leur a été affectée. Réduisez-le à la zone desservie.</translation>
    </message>
    <message>
      <source>The terrain model {element} does not state its unit, and was read in metres. If it is in feet, set build.height_unit.</source>
      <translation>Le modèle de terrain {element} n’indique pas son unité et a été lu en mètres. S’il est en pieds, réglez build.height_unit.</translation>
    </message>
    <message>
      <source>{element} adds up to a whole day, so it was read as each hour's share of the day.</source>
      <translation>{element} totalise une journée entière : il a donc été lu comme la part de chaque heure dans la journée.</translation>
    </message>
    <message>
      <source>{count:,} open shut-off {count:valve is|valves are} not on one pipe alone, and cannot isolate a burst: {found}.</source>
      <translation>{count:,} {count:vanne de sectionnement ouverte n’est|vannes de sectionnement ouvertes ne sont} pas sur une seule conduite, et ne {count:peut|peuvent} pas isoler une casse : {found}.</translation>
    </message>
    <message>
      <source>The field {element} seems to hold nominal sizes, and they are used as bores. A plastic pipe's bore is about a tenth less. Map the bore if you have it.</source>
      <translation>Le champ {element} semble contenir des diamètres nominaux, qui sont utilisés comme diamètres intérieurs. Le diamètre intérieur d’une conduite en plastique est inférieur d’environ un dixième. Si vous en disposez, choisissez le champ du diamètre intérieur.</translation>
    </message>
    <message>
      <source>The layers of {element} name patterns that they do not hold ({found}), so those demands are steady. Choose a daily pattern (demand.pattern), or give the model's .inp file as network.tables.</source>
      <translation>Les couches de {element} désignent des modulations qu’elles ne contiennent pas ({found}) : ces demandes sont donc constantes. Choisissez une modulation journalière (demand.pattern), ou indiquez le fichier .inp du modèle dans network.tables.</translation>
    </message>
    <message>
      <source>{layer} ({count:,}): {feature}.</source>
      <translation>{layer} ({count:,}) : {feature}.</translation>
    </message>
    <message>
      <source>Layer {layer}: the id '{element}' is used twice, so this one is now {name}.</source>
      <translation>Couche {layer} : l’identifiant « {element} » est utilisé deux fois ; celui-ci devient donc {name}.</translation>
    </message>
    <message>
      <source>Layer {layer}, feature {element} has no length to speak of, and was left out.</source>
      <translation>Couche {layer} : l’entité {element} a une longueur négligeable, et a été écartée.</translation>
    </message>
    <message>
      <source>Layer {layer}, feature {element} has no geometry, and was left out.</source>
      <translation>Couche {layer} : l’entité {element} n’a pas de géométrie, et a été écartée.</translation>
    </message>
    <message>
      <source>No link joins {nodes} to a source. This part has no demand of its own, and was left out. Any customers near it draw from other pipes. Connect it if it belongs.</source>
      <translation>Aucun arc ne relie {nodes} à une source. Cette partie n’a pas de demande propre et a été écartée. Les abonnés voisins sont alimentés par d’autres conduites. Raccordez-la si elle appartient au réseau.</translation>
    </message>
    <message>
      <source>No link joins {nodes} to a source. This part was left out, with its demand.</source>
      <translation>Aucun tronçon ne relie {nodes} à une ressource. Cette partie a été écartée, avec sa demande.</translation>
    </message>
    <message>
      <source>Pipe {element} lies exactly on pipe {other}, and both are used. Remove one if it was drawn twice.</source>
      <translation>La conduite {element} est exactement superposée à la conduite {other}, et les deux sont utilisées. Supprimez-en une s’il s’agit d’un doublon.</translation>
    </message>
    <message>
      <source>The dead end at {element} is {distance_m:.2f} m from pipe {other}, and was not joined to it. If it should be, extend it or raise network.snap_m.</source>
      <translation>Le bout d’antenne {element} est à {distance_m:.2f} m de la conduite {other}, et n’y a pas été raccordé. S’il doit l’être, prolongez l’antenne ou augmentez network.snap_m.</translation>
    </message>
    <message>
      <source>{element} touches no pipe, so pipe {name} of {distance_m:.0f} m was added from it to {node}.</source>
      <translation>{element} ne touche aucune conduite : la conduite {name}, de {distance_m:.0f} m, a donc été ajoutée pour relier cet élément à {node}.</translation>
    </message>
    <message>
      <source>Source {element} has no water level, so it was given the ground's, {head_m:.1f} m. Enter the true level, as the cost of pumping depends on it.</source>
      <translation>La source {element} n’a pas de niveau d’eau : elle a donc reçu celui du sol, {head_m:.1f} m. Saisissez le niveau réel, car le coût du pompage en dépend.</translation>
    </message>
    <message>
      <source>The terrain model has no data at junction {element}, so its elevation was taken from its neighbours.</source>
      <translation>Le MNT n’a pas de données au nœud {element} : son altitude a donc été déduite de celle de ses voisins.</translation>
    </message>
    <message>
      <source>The terrain model {element} or the network has no coordinate system, so they were taken to share one.</source>
      <translation>Le MNT {element} ou le réseau n’a pas de système de coordonnées : ils sont donc supposés avoir le même.</translation>
    </message>
    <message>
      <source>These materials are not known, so their pipes have the assumed roughness: {found}. Set build.roughness, or map a roughness.</source>
      <translation>Ces matériaux sont inconnus, et leurs conduites ont donc la rugosité supposée : {found}. Renseignez build.roughness, ou choisissez un champ de rugosité.</translation>
    </message>
    <message>
      <source>Nothing gives the junctions any demand. Choose a layer of meters, buildings or population, or set demand.total_lps.</source>
      <translation>Rien n’attribue de demande aux nœuds. Choisissez une couche de compteurs, de bâtiments ou de population, ou renseignez demand.total_lps.</translation>
    </message>
    <message>
      <source>{count:,} {count:feature|features} of layer {layer} {count:lies|lie} far from any pipe. {count:That one|One}, {element}, is {distance_m:,.0f} m away. {count:Its|Their} demand is counted: filter {count:it out if it is|out those that are} not served.</source>
      <translation>La couche {layer} a {count:,} {count:entité|entités} loin de toute conduite. {count:Ainsi|Par exemple}, {element} en est à {distance_m:,.0f} m. {count:Sa|Leur} demande est comptée : {count:excluez-la par un filtre si elle n’est pas desservie|excluez par un filtre celles qui ne sont pas desservies}.</translation>
    </message>
    <message>
      <source>{count:,} {count:pipe has|pipes have} a bore such as {value:g} mm ({found}). {count:That|These} may be metres, or {count:a placeholder|placeholders}. Correct {count:it|them}, or the unit of {count:its|their} field.</source>
      <translation>{count:,} {count:conduite|conduites} avec un diamètre intérieur tel que {value:g} mm ({found}). Il s’agit peut-être de mètres, ou de valeurs fictives. Corrigez {count:cette valeur|ces valeurs}, ou l’unité de {count:son|leur} champ.</translation>
    </message>
    <message>
      <source>{count:,} {count:pipe has|pipes have} a bore such as {value:g} mm ({found}). {count:That is|These are} probably inches. Correct {count:it|them}, or the unit of {count:its|their} field.</source>
      <translation>{count:,} {count:conduite|conduites} avec un diamètre intérieur tel que {value:g} mm ({found}). Il s’agit probablement de pouces. Corrigez {count:cette valeur|ces valeurs}, ou l’unité de {count:son|leur} champ.</translation>
    </message>
    <message>
      <source>{count:,} {count:pipe has|pipes have} a bore such as {value:g} mm ({found}). Millimetres may have been read as inches. Check the units: an .inp file that names none is in GPM.</source>
      <translation>{count:,} {count:conduite|conduites} avec un diamètre intérieur tel que {value:g} mm ({found}). Des millimètres ont peut-être été lus comme des pouces. Vérifiez les unités : un fichier .inp qui n’en indique pas est en GPM.</translation>
    </message>
    <message>
      <source>{count:,} {count:pipe has|pipes have} a bore such as {value:g} mm ({found}). That may be a mark for an unknown size. Correct or clear it.</source>
      <translation>{count:,} {count:conduite a|conduites ont} un diamètre tel que {value:g} mm ({found}). C’est peut-être un code de taille inconnue. Corrigez-le ou effacez-le.</translation>
    </message>
    <message>
      <source>{count:,} {count:pipe has|pipes have} a stated length far from that of {count:its|their} line ({found}). The stated one is used. Clear it to have the line measured.</source>
      <translation>{count:,} {count:conduite a|conduites ont} une longueur déclarée très différente de celle de {count:son|leur} tracé ({found}). La longueur déclarée est utilisée. Effacez-la pour que le tracé soit mesuré.</translation>
    </message>
    <message>
      <source>The water level of source {element} is {head_m:,.0f} m, and the ground is at about {ground_m:,.0f} m. The level may be a depth, or either may be in another unit.</source>
      <translation>Le niveau d’eau de la source {element} est de {head_m:,.0f} m, et le sol est à environ {ground_m:,.0f} m. Ce niveau est peut-être une profondeur, ou l’un des deux est dans une autre unité.</translation>
    </message>
    <message>
      <source>The multipliers of demand.pattern have a mean of {factor:.3g}, so they change the day's demand by that factor. Divide them by it, unless that is meant.</source>
      <translation>Les multiplicateurs de demand.pattern ont une moyenne de {factor:.3g} : ils modifient donc la demande journalière dans ce rapport. Divisez-les par ce nombre, sauf si c’est voulu.</translation>
    </message>
    <message>
      <source>Energy costs {price:,.2f} {currency} a kWh on the mean. The prices may be in cents, or for a MWh. Correct them, or say so in their heading.</source>
      <translation>L’énergie coûte en moyenne {price:,.2f} {currency} le kWh. Les prix sont peut-être en centimes, ou par MWh. Corrigez-les, ou indiquez-le dans leur en-tête.</translation>
    </message>
    <message>
      <source>{count:,} {count:pipe has|pipes have} a roughness such as {value:g} ({found}). That suits the formula {other}, and the model uses {formula}. Change the formula (network.headloss, or Headloss in the model) or the values.</source>
      <translation>{count:,} {count:conduite|conduites} avec une rugosité telle que {value:g} ({found}). Cela convient à la formule {other}, alors que le modèle utilise {formula}. Changez la formule (network.headloss, ou Headloss dans le modèle) ou les valeurs.</translation>
    </message>
    <message>
      <source>{count:,} {count:pipe has|pipes have} a roughness such as {value:g} ({found}), which is beyond what {formula} is used with. Check its unit.</source>
      <translation>{count:,} {count:conduite|conduites} avec une rugosité telle que {value:g} ({found}), hors du domaine d’emploi de {formula}. Vérifiez son unité.</translation>
    </message>
    <message>
      <source>{count:,} {count:junction has|junctions have} an elevation such as {value:,.0f} m ({found}). That is probably a terrain model's mark for no data. Correct or clear it.</source>
      <translation>{count:,} {count:nœud|nœuds} avec une altitude telle que {value:,.0f} m ({found}). C’est probablement la valeur « sans donnée » d’un MNT. Corrigez-la ou effacez-la.</translation>
    </message>
    <message>
      <source>{count:,} {count:junction has|junctions have} an elevation of zero ({found}), which probably stands for a blank. Enter the true {count:one|ones}, or clear {count:it|them} and choose a terrain model.</source>
      <translation>{count:,} {count:nœud|nœuds} avec une altitude de zéro ({found}), qui tient probablement lieu de valeur vide. Saisissez {count:l’altitude réelle|les altitudes réelles}, ou effacez {count:ce zéro|ces zéros} et choisissez un MNT.</translation>
    </message>
    <message>
      <source>The coordinates look like degrees, but {crs} is projected. The system is probably EPSG:4326. Assign the right one.</source>
      <translation>Les coordonnées semblent être en degrés, mais {crs} est un système projeté. Le bon système est probablement EPSG:4326. Attribuez celui qui convient.</translation>
    </message>
    <message>
      <source>The network lies far outside the area that {crs} is made for. Its system is probably another, or x and y are swapped. Assign the right one.</source>
      <translation>Le réseau se trouve loin de la zone d’utilisation de {crs}. Son système est probablement un autre, ou x et y sont inversés. Attribuez le bon système.</translation>
    </message>
    <message>
      <source>In {crs}, the pipes are drawn {factor:,.2f} times as long as their stated lengths. The unit of either may be wrong, or the drawing is a sketch. The stated lengths are used.</source>
      <translation>Dans {crs}, le tracé des conduites mesure {factor:,.2f} fois leur longueur déclarée. L’unité de l’un ou de l’autre est peut-être fausse, ou le dessin est schématique. Ce sont les longueurs déclarées qui sont utilisées.</translation>
    </message>
    <message>
      <source>Demand comes to {use_lpd:,.1f} L/d for each of {people:,.0f} people. It is probably in another unit than the one it was read in. Check that unit.</source>
      <translation>La demande revient à {use_lpd:,.1f} L/d par habitant, pour {people:,.0f} habitants. Elle est probablement dans une autre unité que celle dans laquelle elle a été lue. Vérifiez cette unité.</translation>
    </message>
    <message>
      <source>Water reaches PRV {element} from its outlet, so it stays shut. It is probably drawn against the flow. If so, reverse it.</source>
      <translation>L’eau arrive au réducteur de pression (PRV) {element} par sa sortie : il reste donc fermé. Il est probablement tracé à contresens de l’écoulement. Dans ce cas, inversez-le.</translation>
    </message>
    <message>
      <source>Pump {element} has constant power and no tank beyond it, so its head grows without limit as demand falls. Give it a curve or a duty point.</source>
      <translation>La pompe {element} est à puissance constante, sans réservoir en aval : sa HMT croît donc sans limite quand la demande baisse. Donnez-lui une courbe ou un point de fonctionnement.</translation>
    </message>
    <message>
      <source>The tariff differs by the day of the week, but less than a week is run. The yearly bill is as if every day were like those. Choose them with {element}.</source>
      <translation>Le tarif dépend du jour de la semaine, mais moins d’une semaine est simulée. La facture annuelle suppose tous les jours pareils à ceux-là. Choisissez-les avec {element}.</translation>
    </message>
    <message>
      <source>Tank {element} starts at {value:.2f} m, below its reserve of {limit:.2f} m. It is kept no lower than it starts.</source>
      <translation>Le réservoir {element} part de {value:.2f} m, sous sa réserve de {limit:.2f} m. Il n’est pas laissé descendre sous son niveau initial.</translation>
    </message>
    <message>
      <source>Trihalomethanes are indicative: they grow towards {value:g} µg/L at {rate:g} a day. Set quality.thm_potential_ug_per_l and quality.thm_growth_per_day from tests of your water.</source>
      <translation>Les trihalométhanes sont indicatifs : ils croissent vers {value:g} µg/L à {rate:g} par jour. Réglez quality.thm_potential_ug_per_l et quality.thm_growth_per_day d’après des analyses de votre eau.</translation>
    </message>
    <message>
      <source>The tank at {element} keeps its reserve of {volume_m3:,.0f} m³ below a level of {level_m:.2f} m. That is its MinLevel in network.inp, so that no ordinary day counts on it. Build the outlet at the floor, and set MinLevel to 0 before you run a fire or a power cut in EPANET.</source>
      <translation>Le réservoir en {element} garde sa réserve de {volume_m3:,.0f} m³ sous un niveau de {level_m:.2f} m. C’est son MinLevel dans network.inp, pour qu’aucun jour ordinaire ne compte sur elle. Placez la sortie au radier, et mettez MinLevel à 0 avant de simuler un incendie ou une coupure de courant dans EPANET.</translation>
    </message>
    <message>
      <source>{count:,} of the limits {count:is|are} missed only when the model is run at one-minute steps. {count:Its|Their} figures are from that run.</source>
      <translation>{count:,} des limites {count:n’est dépassée|ne sont dépassées} qu’au pas d’une minute. {count:Ses|Leurs} chiffres viennent de cette simulation.</translation>
    </message>
    <message>
      <source>The search had not stopped gaining, so more time is likely to help: raise search.seconds.</source>
      <translation>La recherche progressait encore, donc plus de temps aiderait sans doute : augmentez search.seconds.</translation>
    </message>
    <message>
      <source>The standard of service is 'none', which is for problems as papers state them. Nothing is proved of other days, of the fire flow that the network has, or of a failed pump.</source>
      <translation>La norme de service est 'none', prévue pour les problèmes tels que les posent les articles. Rien n’est vérifié des autres jours, du débit d’incendie du réseau, ni d’une pompe en panne.</translation>
    </message>
    <message>
      <source>The cost as it is includes {extra:,.0f} {currency} a year for {count:,} standby {count:pump|pumps} that the model does not have, so that stations are priced like for like.</source>
      <translation>Le coût du réseau en l’état comprend {extra:,.0f} {currency} par an pour {count:,} {count:pompe|pompes} de secours que le modèle n’a pas, afin de chiffrer les stations sur la même base.</translation>
    </message>
    <message>
      <source>The network gives {flow_lps:.1f} L/s there now, and must go on doing so.</source>
      <translation>Le réseau y donne aujourd’hui {flow_lps:.1f} L/s, et doit continuer.</translation>
    </message>
    <message>
      <source>The new controls of {element} take the place of '{control}'.</source>
      <translation>Les nouvelles commandes de {element} remplacent '{control}'.</translation>
    </message>
    <message>
      <source>The old pumps stay where they are, shut: {found}.</source>
      <translation>Les anciennes pompes restent en place, à l’arrêt : {found}.</translation>
    </message>
    <message>
      <source>The option Trials is raised from {before} to {count}, so that EPANET does not halt where a pump switches. Accuracy is unchanged.</source>
      <translation>L’option Trials passe de {before} à {count}, pour qu’EPANET ne s’arrête pas quand une pompe manœuvre. Accuracy ne change pas.</translation>
    </message>
    <message>
      <source>Chlorine is taken as {value:g} mg/L at the sources, decaying at {rate:g} a day. Set quality.source_mg_per_l and quality.decay_per_day to your own.</source>
      <translation>Le chlore est pris à {value:g} mg/L aux sources, décroissant de {rate:g} par jour. Donnez vos valeurs dans quality.source_mg_per_l et quality.decay_per_day.</translation>
    </message>
    <message>
      <source>{count:,} {count:pipe is|pipes are} shut all day or {count:serves|serve} an idle pump, and {count:keeps its|keep their} size ({found}). Name {count:it|them} in pipes.sized to size {count:it|them} too.</source>
      <translation>{count:,} {count:conduite est fermée|conduites sont fermées} toute la journée ou {count:dessert|desservent} une pompe à l’arrêt, et {count:garde son|gardent leur} diamètre ({found}). {count:Nommez-la|Nommez-les} dans pipes.sized pour {count:la|les} dimensionner aussi.</translation>
    </message>
    <message>
      <source>Demands are {value:g} times the network's own, for the peak day and any growth. The written model has that as its demand multiplier. The yearly energy bill is divided by it.</source>
      <translation>Les demandes valent {value:g} fois celles du réseau, pour le jour de pointe et la croissance. Le modèle écrit l’a comme multiplicateur de demande. La facture annuelle d’énergie est divisée par lui.</translation>
    </message>
    <message>
      <source>The design is for day {day} of the model, its busiest.</source>
      <translation>La solution est dimensionnée pour le jour {day} du modèle, son jour de pointe.</translation>
    </message>
    <message>
      <source>Taken from the network's own study: {found}. Your settings override these, and network.ignore_study leaves them out.</source>
      <translation>Repris de l’étude propre au réseau : {found}. Vos réglages l’emportent, et network.ignore_study les écarte.</translation>
    </message>
    <message>
      <source>These are layers of {element}, in {units} units. Not read from them: {assets}. An .inp file can give those, as network.tables.</source>
      <translation>Ces couches proviennent de {element}, en unités {units}. Éléments qui n’y sont pas lus : {assets}. Un fichier .inp, indiqué dans network.tables, peut les fournir.</translation>
    </message>
    <message>
      <source>{element} was read as: {fields}.</source>
      <translation>{element} a été lu ainsi : {fields}.</translation>
    </message>
    <message>
      <source>These layers were not used: {found}.</source>
      <translation>Ces couches n’ont pas été utilisées : {found}.</translation>
    </message>
    <message>
      <source>{count:,} {count:feature|features} of layer {layer} {count:was|were} passed over, as {count:it fails|they fail} the test {expression}.</source>
      <translation>Couche {layer} : {count:,} {count:entité ignorée|entités ignorées}, faute de remplir la condition {expression}.</translation>
    </message>
    <message>
      <source>These options were not read: {found}.</source>
      <translation>Ces options n’ont pas été lues : {found}.</translation>
    </message>
    <message>
      <source>{count:,} {count:feature|features} of layer {layer} {count:has|have} no id, and {count:is|are} named by {count:its|their} row, such as {element}.</source>
      <translation>La couche {layer} a {count:,} {count:entité|entités} sans identifiant, {count:nommée|nommées} d’après {count:son|leur} numéro de ligne, par exemple {element}.</translation>
    </message>
    <message>
      <source>Layer {layer}, feature {element}: a repeated vertex was removed.</source>
      <translation>Couche {layer}, entité {element} : un sommet en double a été supprimé.</translation>
    </message>
    <message>
      <source>Pipe {element} has {count} separate parts, and each became a pipe.</source>
      <translation>La conduite {element} comporte {count} parties disjointes, et chacune est devenue une conduite.</translation>
    </message>
    <message>
      <source>Layer {layer}, feature {element}: its {end} was moved {distance_m:.2f} m, to {node}.</source>
      <translation>Couche {layer}, entité {element} : son {end} a été déplacé de {distance_m:.2f} m, jusqu’à {node}.</translation>
    </message>
    <message>
      <source>Pipe {element} ends within the snapping distance of pipe {other}, and was joined to it.</source>
      <translation>La conduite {element} se termine à moins de la distance d'accrochage de la conduite {other}, et y a été raccordée.</translation>
    </message>
    <message>
      <source>Pipe {element} was split at {node}. The next part is {name}.</source>
      <translation>La conduite {element} a été coupée au nœud {node}. Le tronçon suivant est {name}.</translation>
    </message>
    <message>
      <source>Pipes {element} and {other} cross where neither ends, and were not joined.</source>
      <translation>Les conduites {element} et {other} se croisent en dehors de leurs extrémités, et n’ont pas été raccordées.</translation>
    </message>
    <message>
      <source>Layer {layer}, feature {element} is a point, and now leads from {first} to {second}.</source>
      <translation>Couche {layer} : l’entité {element} est un point, et va désormais de {first} à {second}.</translation>
    </message>
    <message>
      <source>Pipe {name} is closed, as its shut-off valve {element} is.</source>
      <translation>La conduite {name} est fermée, car sa vanne de sectionnement {element} l'est.</translation>
    </message>
    <message>
      <source>Elevations are from the terrain model {element}, whose unit is {unit}.</source>
      <translation>Les altitudes viennent du modèle de terrain {element}, dont l’unité est {unit}.</translation>
    </message>
    <message>
      <source>The demands were multiplied by {factor:.4g}, to total {total_lps:.2f} L/s.</source>
      <translation>Les demandes ont été multipliées par {factor:.4g}, pour un total de {total_lps:.2f} L/s.</translation>
    </message>
    <message>
      <source>The junctions draw {use_lps:.2f} L/s of use and {losses_lps:.2f} L/s of losses, on the mean.</source>
      <translation>Les nœuds prélèvent en moyenne {use_lps:.2f} L/s de consommation et {losses_lps:.2f} L/s de pertes.</translation>
    </message>
    <message>
      <source>The network is taken as built, as the study does not say: only what is added or replaced is priced. If it is a plan, set finance.basis to 'new'.</source>
      <translation>Le réseau est pris comme construit, car l’étude ne le dit pas : seul ce qui est ajouté ou remplacé est chiffré. Si c’est un projet, mettez finance.basis à 'new'.</translation>
    </message>
    <message>
      <source>The network is taken as a plan, as no pipe has a size yet: every asset is priced. If it is built, give the pipes their sizes, or set finance.basis to 'upgrade'.</source>
      <translation>Le réseau est pris comme un projet, car aucune conduite n’a encore de diamètre : tous les ouvrages sont chiffrés. S’il est construit, donnez leurs diamètres aux conduites, ou mettez finance.basis à 'upgrade'.</translation>
    </message>
    <message>
      <source>The schedule of {element} takes the place of '{control}'.</source>
      <translation>Le programme de {element} remplace '{control}'.</translation>
    </message>
    <message>
      <source>The schedule of {element} takes the place of its speed pattern {pattern}.</source>
      <translation>Le programme de {element} remplace sa courbe de vitesse {pattern}.</translation>
    </message>
    <message>
      <source>'{control}' no longer acts on {element}: the design shuts or retires it, or what the control watches, or the way past a new pump.</source>
      <translation>'{control}' n’agit plus sur {element} : le projet l’arrête ou l’abandonne, ou abandonne ce que la commande surveille, ou le contournement d’une nouvelle pompe.</translation>
    </message>
    <message>
      <source>The design is simulated in steps of {minutes} minutes. In longer ones, water would swing to and fro between the new tank and the old.</source>
      <translation>Le projet est simulé par pas de {minutes} minutes. Avec des pas plus longs, l’eau oscillerait entre le nouveau réservoir et l’ancien.</translation>
    </message>
    <message>
      <source>The station takes the place of the inflow at junction {element}.</source>
      <translation>La station remplace l’apport au nœud {element}.</translation>
    </message>
    <message>
      <source>New tanks keep {hours:g} h of emergency storage. An outage outlasts that {shortages:g} {shortages:time|times} a year.</source>
      <translation>Les nouveaux réservoirs gardent {hours:g} h de réserve de secours. Une coupure la dépasse {shortages:g} fois par an.</translation>
    </message>
    <message>
      <source>That is in the model's own whole run.</source>
      <translation>C’est dans la simulation complète du modèle.</translation>
    </message>
    <message>
      <source>That is in a forecast week.</source>
      <translation>C’est dans une semaine prévue.</translation>
    </message>
    <message>
      <source>That is in a quiet week.</source>
      <translation>C’est dans une semaine calme.</translation>
    </message>
    <message>
      <source>That is in a busy week.</source>
      <translation>C’est dans une semaine chargée.</translation>
    </message>
    <message>
      <source>That is on a day with pump {pump} out.</source>
      <translation>C’est un jour où la pompe {pump} est hors service.</translation>
    </message>
    <message>
      <source>That is on the days with a pump out.</source>
      <translation>C’est les jours où une pompe est hors service.</translation>
    </message>
    <message>
      <source>The best design found misses {count:,} {count:limit|limits}, so the next best that meets {count:it|them} is given, at {tae:,.0f} {currency} a year.</source>
      <translation>Le meilleur projet trouvé manque {count:,} {count:limite|limites} ; le suivant qui {count:la|les} respecte est donc donné, à {tae:,.0f} {currency} par an.</translation>
    </message>
    <message>
      <source>Change nothing. The best design found misses {count:,} {count:limit|limits} that the network keeps as it is, at {tae:,.0f} {currency} a year.</source>
      <translation>Ne changez rien. Le meilleur projet trouvé manque {count:,} {count:limite|limites} que le réseau respecte tel quel, à {tae:,.0f} {currency} par an.</translation>
    </message>
    <message>
      <source>The run was stopped before its best design was proved. That design is given, and is not known to meet the standard of service.</source>
      <translation>Le calcul a été arrêté avant la vérification de son meilleur projet. Ce projet est donné, sans que l’on sache s’il respecte la norme de service.</translation>
    </message>
    <message>
      <source>It falls short of the standard of service in {count:,} {count:place|places}. The worst:</source>
      <translation>Il n’atteint pas la norme de service en {count:,} {count:endroit|endroits}. Le pire :</translation>
    </message>
    <message>
      <source>It still misses {count:,} {count:limit|limits} that the network came with, by no more than before. The worst:</source>
      <translation>Il manque encore {count:,} {count:limite|limites} que le réseau manquait déjà, sans {count:l’aggraver|les aggraver}. La pire :</translation>
    </message>
    <message>
      <source>No design was found that meets every limit. The nearest is given, with the {count} {count:limit|limits} that it misses.</source>
      <translation>Aucune solution respectant toutes les limites n’a été trouvée. Voici celle qui s’en approche le plus, avec {count} {count:limite|limites} non {count:respectée|respectées}.</translation>
    </message>
    <message>
      <source>No design was found that meets every limit. The network is given as it is, with the {count} {count:limit|limits} that it misses.</source>
      <translation>Aucune solution respectant toutes les limites n’a été trouvée. Voici le réseau en l’état, avec {count} {count:limite|limites} non {count:respectée|respectées}.</translation>
    </message>
    <message>
      <source>No design of this command can meet them all:</source>
      <translation>Aucune solution de cette commande ne peut toutes les respecter :</translation>
    </message>
    <message>
      <source>No source, tank or pump of the network can give it more than {value:.1f} m.</source>
      <translation>Aucune ressource, aucun réservoir ni aucune pompe du réseau ne peut lui donner plus de {value:.1f} m.</translation>
    </message>
    <message>
      <source>In the nearest that the search found:</source>
      <translation>Dans la plus proche que la recherche a trouvée :</translation>
    </message>
    <message>
      <source>The time ran out, so one may yet exist: raise search.seconds. In the nearest so far:</source>
      <translation>Le temps a manqué, il peut donc en exister une : augmentez search.seconds. Dans la plus proche jusqu’ici :</translation>
    </message>
    <message>
      <source>The least change that would do for that limit is {element} = {value:g}.</source>
      <translation>Le plus petit changement qui suffirait pour cette limite est {element} = {value:g}.</translation>
    </message>
    <message>
      <source>The least change that would do is a booster for {found}, or a limit of {value:g} m there alone, in limits.nodes.</source>
      <translation>Le moindre changement qui suffirait est un surpresseur pour {found}, ou une limite de {value:g} m à cet endroit seul, dans limits.nodes.</translation>
    </message>
    <message>
      <source>{count:,} cannot be cured by this command.</source>
      <translation>Cette commande ne peut pas en corriger {count:,}.</translation>
    </message>
    <message>
      <source>For {count:,}, no cure was found in this search.</source>
      <translation>Pour {count:,}, aucun remède n’a été trouvé dans cette recherche.</translation>
    </message>
    <message>
      <source>The search had stopped gaining, so more time is unlikely to help.</source>
      <translation>La recherche ne progressait plus, donc plus de temps n’aiderait sans doute pas.</translation>
    </message>
    <message>
      <source>The options CheckFreq and MaxCheck are set to {every} and {count}, so that EPANET settles its check valves and pumps sooner. Accuracy is unchanged.</source>
      <translation>Les options CheckFreq et MaxCheck sont fixées à {every} et {count}, pour qu’EPANET stabilise plus tôt ses clapets et ses pompes. La précision est inchangée.</translation>
    </message>
    <message>
      <source>Build nothing. Keep the network as it is, at {tae:,.0f} {currency} a year.</source>
      <translation>Ne construisez rien. Gardez le réseau en l’état, pour {tae:,.0f} {currency} par an.</translation>
    </message>
    <message>
      <source>Junction {element} falls to {value:.2f} m of pressure at {time} h. The limit is {limit:g} m.</source>
      <translation>La pression au nœud {element} tombe à {value:.2f} m à {time} h. La limite est de {limit:g} m.</translation>
    </message>
    <message>
      <source>Pressure at junction {element} rises to {value:.2f} m at {time}. The limit is {limit:g} m.</source>
      <translation>La pression au nœud {element} monte à {value:.2f} m à {time}. La limite est de {limit:g} m.</translation>
    </message>
    <message>
      <source>Junction {element} is cut off from every source at {time} h.</source>
      <translation>Le nœud {element} est coupé de toute source à {time} h.</translation>
    </message>
    <message>
      <source>Pressure at junction {element} swings by {value:.2f} m. The limit is {limit:g} m.</source>
      <translation>La pression au nœud {element} varie de {value:.2f} m. La limite est de {limit:g} m.</translation>
    </message>
    <message>
      <source>Pipe {element} loses {value:.2f} m/km at {time} h. The limit is {limit:g} m/km.</source>
      <translation>La perte de charge de la conduite {element} atteint {value:.2f} m/km à {time} h. La limite est de {limit:g} m/km.</translation>
    </message>
    <message>
      <source>Pipe {element} runs at {value:.2f} m/s at {time} h. The limit is {limit:g} m/s.</source>
      <translation>La vitesse dans la conduite {element} atteint {value:.2f} m/s à {time} h. La limite est de {limit:g} m/s.</translation>
    </message>
    <message>
      <source>Pump {element} cannot deliver its flow or head at {time} h.</source>
      <translation>La pompe {element} ne peut pas fournir son débit ou sa HMT à {time} h.</translation>
    </message>
    <message>
      <source>EPANET warns at {time} h: {element}.</source>
      <translation>Avertissement d’EPANET à {time} h : {element}.</translation>
    </message>
    <message>
      <source>Tank {element} ends {value:.3f} m lower than it began.</source>
      <translation>Le niveau du réservoir {element} finit {value:.3f} m plus bas qu’au départ.</translation>
    </message>
    <message>
      <source>Tank {element} ends {value:.3f} m higher than it began. The limit is {limit:g} m.</source>
      <translation>Le réservoir {element} finit {value:.3f} m plus haut qu’au départ. La limite est {limit:g} m.</translation>
    </message>
    <message>
      <source>Tank {element} gains or loses {value:.1f} m³ that no pipe carries, as EPANET lets it run past empty or full. Use a shorter hydraulic time step.</source>
      <translation>Le réservoir {element} gagne ou perd {value:.1f} m³ qu’aucune conduite ne transporte, car EPANET le laisse se vider ou se remplir au-delà de ses limites. Réduisez le pas de temps hydraulique.</translation>
    </message>
    <message>
      <source>Tank {element} falls to {value:.2f} m at {time} h. Its reserve is {limit:.2f} m.</source>
      <translation>Le réservoir {element} descend à {value:.2f} m à {time} h. Sa réserve est de {limit:.2f} m.</translation>
    </message>
    <message>
      <source>Tank {element} rises to {value:.2f} m at {time} h. The limit is {limit:.2f} m.</source>
      <translation>Le réservoir {element} monte à {value:.2f} m à {time} h. La limite est {limit:.2f} m.</translation>
    </message>
    <message>
      <source>Pump {element} starts {value} {value:time|times} on day {day}. The limit is {limit:g}.</source>
      <translation>La pompe {element} démarre {value} fois le jour {day}. La limite est {limit:g}.</translation>
    </message>
    <message>
      <source>Pump {element} runs for only {value:.0f} {value:minute|minutes} from {time} h. The least is {limit:g}.</source>
      <translation>La pompe {element} ne tourne que {value:.0f} {value:minute|minutes} à partir de {time} h. Le minimum est {limit:g}.</translation>
    </message>
    <message>
      <source>Pump {element} rests for only {value:.0f} {value:minute|minutes} from {time} h. The least is {limit:g}.</source>
      <translation>La pompe {element} ne se repose que {value:.0f} {value:minute|minutes} à partir de {time} h. Le minimum est {limit:g}.</translation>
    </message>
    <message>
      <source>Pump {element} runs for {value:.1f} h in hours when it may not, first at {time} h.</source>
      <translation>La pompe {element} tourne {value:.1f} h aux heures interdites, d’abord à {time} h.</translation>
    </message>
    <message>
      <source>Source {element} gives {value:.1f} L/s at {time} h. Its yield is {limit:g} L/s.</source>
      <translation>La ressource {element} donne {value:.1f} L/s à {time} h. Sa capacité est de {limit:g} L/s.</translation>
    </message>
    <message>
      <source>Source {element} gives {value:,.0f} m³ on day {day}. Its daily yield is {limit:,.0f} m³.</source>
      <translation>La ressource {element} donne {value:,.0f} m³ le jour {day}. Sa capacité journalière est de {limit:,.0f} m³.</translation>
    </message>
    <message>
      <source>Under the loading {name}, pressure at junction {element} falls to {value:.2f} m. The limit is {limit:g} m.</source>
      <translation>Dans le cas {name}, la pression au nœud {element} tombe à {value:.2f} m. La limite est de {limit:g} m.</translation>
    </message>
    <message>
      <source>A fire at junction {element} leaves {value:.2f} m of pressure. The limit is {limit:g} m.</source>
      <translation>Un incendie au nœud {element} laisse {value:.2f} m de pression. La limite est de {limit:g} m.</translation>
    </message>
    <message>
      <source>With pipe {element} out, {value:.1%} of the peak demand is lost. The limit is {limit:.1%}.</source>
      <translation>Avec la conduite {element} hors service, {value:.1%} de la demande de pointe est perdue. La limite est de {limit:.1%}.</translation>
    </message>
    <message>
      <source>Water at junction {element} is up to {value:.1f} h old. The limit is {limit:g} h.</source>
      <translation>L’eau au nœud {element} a jusqu’à {value:.1f} h. La limite est de {limit:g} h.</translation>
    </message>
    <message>
      <source>Chlorine at junction {element} falls to {value:.3f} mg/L. The limit is {limit:g} mg/L.</source>
      <translation>Le chlore au nœud {element} descend à {value:.3f} mg/L. La limite est {limit:g} mg/L.</translation>
    </message>
    <message>
      <source>Trihalomethanes at junction {element} reach {value:.1f} µg/L. The limit is {limit:g} µg/L.</source>
      <translation>Les trihalométhanes au nœud {element} atteignent {value:.1f} µg/L. La limite est {limit:g} µg/L.</translation>
    </message>
    <message>
      <source>Junction {element} lacks {value:.1f} m of its pressure on average, where it lacked {limit:.1f} m.</source>
      <translation>Il manque en moyenne {value:.1f} m de pression au nœud {element}, contre {limit:.1f} m auparavant.</translation>
    </message>
    <message>
      <source>Tank {element} is empty for {value:.2f} h, first at {time} h.</source>
      <translation>Le réservoir {element} est vide pendant {value:.2f} h, d’abord à {time} h.</translation>
    </message>
    <message>
      <source>Tank {element} spills for {value:.2f} h, first at {time} h.</source>
      <translation>Le réservoir {element} déborde pendant {value:.2f} h, d’abord à {time} h.</translation>
    </message>
    <message>
      <source>Pump {element} runs against a shut network for {value:.2f} h, first at {time} h.</source>
      <translation>La pompe {element} tourne contre un réseau fermé pendant {value:.2f} h, d’abord à {time} h.</translation>
    </message>
    <message>
      <source>A run of the proof ends at {time} h: {detail}.</source>
      <translation>Une simulation de la vérification s’arrête à {time} h : {detail}.</translation>
    </message>
    <message>
      <source>With pump {element} out, its station pumps {value:.0%} of the day's water. The least is {limit:.0%}.</source>
      <translation>Avec la pompe {element} hors service, sa station pompe {value:.0%} de l’eau du jour. Le minimum est de {limit:.0%}.</translation>
    </message>
    <message>
      <source>The zone of tank {element} keeps {value:,.0f} m³ for an emergency. It must keep {limit:,.0f} m³ of what it has now.</source>
      <translation>La zone du réservoir {element} garde {value:,.0f} m³ pour un secours. Elle doit garder {limit:,.0f} m³ de ce qu’elle a aujourd’hui.</translation>
    </message>
    <message>
      <source>The zone of {element} keeps {value:,.0f} m³ for an emergency. Its full reserve is {limit:,.0f} m³.</source>
      <translation>La zone de {element} garde {value:,.0f} m³ de secours. Sa réserve complète est de {limit:,.0f} m³.</translation>
    </message>
    <message>
      <source>The tank at {element} needs a tower of {value:.1f} m. The limit is {limit:g} m.</source>
      <translation>Le réservoir au nœud {element} demande une tour de {value:.1f} m. La limite est de {limit:g} m.</translation>
    </message>
    <message>
      <source>The flow of pump {element} varies by {value:.2%} of its mean. The limit is {limit:.2%}.</source>
      <translation>Le débit de la pompe {element} varie de {value:.2%} de sa moyenne. La limite est de {limit:.2%}.</translation>
    </message>
    <message>
      <source>Tank {element} and those beside it keep {value:,.0f} m³ for an emergency. The least is {limit:,.0f} m³.</source>
      <translation>Le réservoir {element} et ceux de sa zone gardent {value:,.0f} m³ de secours. Le minimum est de {limit:,.0f} m³.</translation>
    </message>
    <message>
      <source>The tank at {element} stands on land where none may.</source>
      <translation>Le réservoir en {element} se trouve sur un terrain où aucun n’est permis.</translation>
    </message>
    <message>
      <source>Pipe {element} is laid at {value:g} mm. The least is {limit:g} mm.</source>
      <translation>La conduite {element} est posée en {value:g} mm. Le minimum est de {limit:g} mm.</translation>
    </message>
    <message>
      <source>Pipe {element} is changed, though it is fixed or a standby.</source>
      <translation>La conduite {element} est modifiée, bien qu’elle soit fixe ou de secours.</translation>
    </message>
    <message>
      <source>The checkpoint {element} is of another {what}. Run that again to finish it, or delete the file, or choose another results folder or search.checkpoint.</source>
      <translation>Le fichier de reprise {element} ne correspond pas (autre {what}). Relancez ce calcul-là pour le terminer, ou supprimez le fichier, ou choisissez un autre dossier des résultats ou un autre search.checkpoint.</translation>
    </message>
    <message>
      <source>{element} is not a checkpoint that this version can read. Delete it, or choose another results folder or search.checkpoint.</source>
      <translation>{element} n’est pas un fichier de reprise lisible par cette version. Supprimez-le, ou choisissez un autre dossier des résultats ou un autre search.checkpoint.</translation>
    </message>
    <message>
      <source>The checkpoint {element} cannot be written: {detail}. Choose another place in search.checkpoint.</source>
      <translation>Le fichier de reprise {element} ne peut pas être écrit : {detail}. Choisissez un autre emplacement dans search.checkpoint.</translation>
    </message>
    <message>
      <source>search.scheduler needs Dask, which is not installed. Leave the setting out, or run this with the Dask version of the cluster: "{python}" -m pip install distributed==VERSION</source>
      <translation>search.scheduler nécessite Dask, qui n’est pas installé. Retirez ce paramètre, ou lancez ceci avec la version de Dask de la grappe : "{python}" -m pip install distributed==VERSION</translation>
    </message>
    <message>
      <source>search.scheduler is '{address}', where no Dask scheduler answers ({reason}). Start the cluster, correct the address, such as tcp://host:8786, or leave the setting out to work on this computer.</source>
      <translation>search.scheduler vaut '{address}', où aucun ordonnanceur Dask ne répond ({reason}). Démarrez la grappe, corrigez l’adresse, comme tcp://host:8786, ou retirez ce paramètre pour travailler sur cet ordinateur.</translation>
    </message>
    <message>
      <source>The cluster at {address} has no workers. Start some, or leave search.scheduler out to work on this computer.</source>
      <translation>La grappe à {address} n’a aucun processus. Démarrez-en, ou retirez search.scheduler pour travailler sur cet ordinateur.</translation>
    </message>
    <message>
      <source>A machine of the cluster at {address} lacks {package}. Install this release of Standpipe on every machine and restart Dask there, or leave search.scheduler out.</source>
      <translation>Il manque {package} à une machine de la grappe à {address}. Installez cette version de Standpipe sur chaque machine et redémarrez-y Dask, ou retirez search.scheduler.</translation>
    </message>
    <message>
      <source>A machine of the cluster at {address} runs {theirs}, but this computer runs {ours}. Install the same on both and restart Dask there, or leave search.scheduler out.</source>
      <translation>Une machine de la grappe à {address} utilise {theirs}, mais cet ordinateur utilise {ours}. Installez la même version des deux côtés et redémarrez-y Dask, ou retirez search.scheduler.</translation>
    </message>
    <message>
      <source>The cluster at {address} failed part-way ({reason}). Check that its scheduler is running and run again, or leave search.scheduler out.</source>
      <translation>La grappe à {address} a échoué en cours de route ({reason}). Vérifiez que son ordonnanceur fonctionne et relancez, ou retirez search.scheduler.</translation>
    </message>
    <message>
      <source>The workers of the cluster at {address} keep dying. Look in their logs, or leave search.scheduler out.</source>
      <translation>Les processus de la grappe à {address} s’arrêtent sans cesse. Consultez leurs journaux, ou retirez search.scheduler.</translation>
    </message>
    <message>
      <source>EPANET crashed or hung on {count} of the designs that were tried. They were counted as unworkable, so a cheaper design may have been missed.</source>
      <translation>EPANET a planté ou s’est bloqué sur {count} des solutions essayées. Elles ont été comptées comme irréalisables : une solution moins chère a pu être manquée.</translation>
    </message>
    <message>
      <source>The search went on from the checkpoint {element}.</source>
      <translation>La recherche a repris depuis le fichier {element}.</translation>
    </message>
    <message>
      <source>{setting} names '{element}', which is not a segment. Name one of: {found}.</source>
      <translation>{setting} cite '{element}', qui n’est pas un secteur. Citez l’un de : {found}.</translation>
    </message>
    <message>
      <source>segments.merge names {element}, which no other segment feeds. Name the segment downstream.</source>
      <translation>segments.merge cite {element}, qu’aucun autre secteur n’alimente. Citez le secteur en aval.</translation>
    </message>
    <message>
      <source>segments.split names '{element}', which is not a pipe or a valve. Correct the id.</source>
      <translation>segments.split cite '{element}', qui n’est ni une conduite ni une vanne. Corrigez l’identifiant.</translation>
    </message>
    <message>
      <source>segments.split names {element}, but water can go round it. Name every link that crosses the line of the cut.</source>
      <translation>segments.split cite {element}, mais l’eau peut le contourner. Citez tous les arcs qui traversent la ligne de coupe.</translation>
    </message>
    <message>
      <source>Pump {element} never runs on the design day, so it is left as it is. If it should run, check its status and controls.</source>
      <translation>La pompe {element} ne tourne jamais le jour de calcul : elle est laissée telle quelle. Si elle doit tourner, vérifiez son état et ses commandes.</translation>
    </message>
    <message>
      <source>Open pipes lead from the outlet of pump {element} back to its suction, so the network is not cut there. If they should not, close one or give it a check valve.</source>
      <translation>Des conduites ouvertes ramènent du refoulement de la pompe {element} à son aspiration : le réseau n’est pas coupé là. Si ce n’est pas voulu, fermez-en une ou donnez-lui un clapet.</translation>
    </message>
    <message>
      <source>The segments {found} pump into one another. Each is designed for what the others take from it now.</source>
      <translation>Les secteurs {found} pompent les uns vers les autres. Chacun est conçu pour ce que les autres lui prennent aujourd’hui.</translation>
    </message>
    <message>
      <source>Segment {element} has no demand and passes no water on, so there is nothing to design it for. If it has customers, give its junctions their demand.</source>
      <translation>Le secteur {element} n’a pas de demande et ne transmet pas d’eau : il n’y a rien à y concevoir. S’il a des abonnés, donnez à ses nœuds leur demande.</translation>
    </message>
    <message>
      <source>Source {element} gives water only at night, and a new pump would draw on it by day too. If it must not, name its segment in segments.exclude.</source>
      <translation>La source {element} ne donne de l’eau que la nuit, et une nouvelle pompe y puiserait aussi le jour. S’il ne le faut pas, citez son secteur dans segments.exclude.</translation>
    </message>
    <message>
      <source>Pump {element} never runs on the design day. It is taken as a standby in the station of {other}.</source>
      <translation>La pompe {element} ne tourne jamais le jour de calcul. Elle est prise comme secours dans la station de {other}.</translation>
    </message>
    <message>
      <source>Segment {element} has no demand of its own. It only passes water on to other segments.</source>
      <translation>Le secteur {element} n’a pas de demande propre. Il ne fait que transmettre l’eau à d’autres secteurs.</translation>
    </message>
    <message>
      <source>The well at junction {element} gives water only at night. It keeps those hours in every design.</source>
      <translation>Le forage du nœud {element} ne donne de l’eau que la nuit. Il garde ces heures dans tous les projets.</translation>
    </message>
    <message>
      <source>The network has {count} {count:segment|segments}: {pumped} pumped and {gravity} fed by gravity.</source>
      <translation>Le réseau a {count} {count:secteur|secteurs} : {pumped} par pompage et {gravity} {gravity:gravitaire|gravitaires}.</translation>
    </message>
    <message>
      <source>The network costs {tae:,.0f} {currency} a year, and misses {count} {count:limit|limits}.</source>
      <translation>Le réseau coûte {tae:,.0f} {currency} par an, avec {count} {count:limite|limites} non {count:respectée|respectées}.</translation>
    </message>
    <message>
      <source>The network costs {tae:,.0f} {currency} a year, and meets every limit.</source>
      <translation>Le réseau coûte {tae:,.0f} {currency} par an et respecte toutes les limites.</translation>
    </message>
    <message>
      <source>The network costs {tae:,.0f} {currency} a year.</source>
      <translation>Le réseau coûte {tae:,.0f} {currency} par an.</translation>
    </message>
    <message>
      <source>The network has no errors.</source>
      <translation>Le réseau n’a pas d’erreur.</translation>
    </message>
    <message>
      <source>The network has no errors, and meets every limit.</source>
      <translation>Le réseau ne comporte aucune erreur et respecte toutes les limites.</translation>
    </message>
    <message>
      <source>The network has no errors, and misses {count} {count:limit|limits}.</source>
      <translation>Le réseau ne comporte aucune erreur, et compte {count} {count:limite|limites} non {count:respectée|respectées}.</translation>
    </message>
    <message>
      <source>Over {hours:g} hours, the customers' pressure lies between {least:.1f} m, at {element}, and {most:.1f} m.</source>
      <translation>Sur {hours:g} heures, la pression des abonnés va de {least:.1f} m, en {element}, à {most:.1f} m.</translation>
    </message>
    <message>
      <source>The model runs for {hours:g} hours, and nobody draws water.</source>
      <translation>Le modèle simule {hours:g} {hours:heure|heures}, et personne ne consomme d’eau.</translation>
    </message>
    <message>
      <source>It misses {count:,} {count:limit|limits}.</source>
      <translation>Il manque {count:,} {count:limite|limites}.</translation>
    </message>
    <message>
      <source>Converted {nodes} nodes and {links} {links:link|links}.</source>
      <translation>{nodes} nœuds et {links} {links:arc|arcs} convertis.</translation>
    </message>
    <message>
      <source>{count:,} {count:junction lacks its|junctions lack their} pressure under the forecast demand already ({found}). {count:It is|They are} mapped, and left out of the time with violations.</source>
      <translation>{count:,} {count:nœud manque|nœuds manquent} déjà de pression sous la demande prévue ({found}). {count:Il est cartographié|Ils sont cartographiés}, et exclus du temps en manquement.</translation>
    </message>
    <message>
      <source>EPANET could not solve {count:,} of the runs. Each counts as failing all day, and is left out of the other figures.</source>
      <translation>EPANET n’a pu résoudre {count:,} des simulations. Chacune compte comme en échec toute la journée, et est exclue des autres chiffres.</translation>
    </message>
    <message>
      <source>{count:,} {count:pipe|pipes} that {count:carries|carry} less {count:was|were} not tried. Raise stress.most_pipes to fail {count:it|them} too.</source>
      <translation>{count:,} {count:conduite|conduites} de moindre débit {count:n’a pas été essayée|n’ont pas été essayées}. Augmentez stress.most_pipes pour {count:la|les} rompre aussi.</translation>
    </message>
    <message>
      <source>If pipe {element} fails, {share:.1%} of a day's demand is not delivered, and {count:,} more {count:junction lacks|junctions lack} pressure. No pipe that was tried does more harm.</source>
      <translation>Si la conduite {element} casse, {share:.1%} de la demande d’une journée n’est pas livrée, et {count:,} {count:nœud|nœuds} de plus {count:manque|manquent} de pression. Aucune conduite essayée ne nuit davantage.</translation>
    </message>
    <message>
      <source>In a power cut of {hours:g} h from {time}, {share:.1%} of a day's demand is not delivered, and {count:,} more {count:junction lacks|junctions lack} pressure. That is the worst hour for one.</source>
      <translation>Lors d’une coupure de courant de {hours:g} h à partir de {time}, {share:.1%} de la demande d’une journée n’est pas livrée, et {count:,} {count:nœud|nœuds} de plus {count:manque|manquent} de pression. C’est la pire heure pour une coupure.</translation>
    </message>
    <message>
      <source>With demand up to {spread:.0%} higher at a junction, and half that on average, pressure is under {limit:g} m or a tank runs empty for {share:.1%} of one day. {count:,} more {count:junction|junctions} may lack pressure.</source>
      <translation>Avec jusqu’à {spread:.0%} de demande en plus à un nœud, et la moitié en moyenne, la pression est sous {limit:g} m ou un réservoir est vide pendant {share:.1%} d’une journée. {count:,} {count:nœud|nœuds} de plus {count:peut|peuvent} manquer de pression.</translation>
    </message>
    <message>
      <source>With demand up to {spread:.0%} higher at a junction, and half that on average, no more junctions fall under {limit:g} m and no more tanks run empty within one day, in any sample.</source>
      <translation>Avec jusqu’à {spread:.0%} de demande en plus à un nœud, et la moitié en moyenne, aucun autre nœud ne tombe sous {limit:g} m et aucun autre réservoir ne se vide en une journée, dans aucun échantillon.</translation>
    </message>
    <message>
      <source>{count:,} of {total:,} {total:junction|junctions} {count:falls|fall} under {limit:g} m with the forecast demand already, so a stress test says little. Mend the network first, or correct limits.min_pressure_m.</source>
      <translation>{count:,} {count:nœud|nœuds} sur {total:,} {count:tombe|tombent} déjà sous {limit:g} m avec la demande prévue ; l’épreuve dit donc peu. Réparez d’abord le réseau, ou corrigez limits.min_pressure_m.</translation>
    </message>
    <message>
      <source>The network has no level triggers, so some were set where its pumps start and stop under the forecast. They are not tuned.</source>
      <translation>Le réseau n’a pas de seuils de niveau ; on en a fixé là où ses pompes démarrent et s’arrêtent sous la prévision. Ils ne sont pas affinés.</translation>
    </message>
    <message>
      <source>No pump is started and stopped to fill a tank, so there are no triggers to compare with a timetable.</source>
      <translation>Aucune pompe ne démarre et ne s’arrête pour remplir un réservoir ; il n’y a donc pas de seuils à comparer à un horaire.</translation>
    </message>
    <message>
      <source>No shut-off valves are known, so each pipe is shut alone. A real repair shuts more. Give the network a layer of its valves.</source>
      <translation>Aucune vanne de sectionnement n’est connue ; chaque conduite est donc fermée seule. Une vraie réparation en ferme davantage. Donnez au réseau une couche de ses vannes.</translation>
    </message>
    <message>
      <source>EPANET could not solve {count:,} {count:burst|bursts}, so only who is cut off is known: {found}.</source>
      <translation>EPANET n’a pas pu résoudre {count:,} {count:casse|casses} ; on sait donc seulement qui est coupé : {found}.</translation>
    </message>
    <message>
      <source>Each burst is taken at the peak, at {time}. Below {limit:g} m, a customer gets less.</source>
      <translation>Chaque casse est prise en pointe, à {time}. Sous {limit:g} m, un abonné reçoit moins.</translation>
    </message>
    <message>
      <source>The worst burst, of pipe {name}, loses {lost_share:.1%} of the demand.</source>
      <translation>La pire rupture, celle de la conduite {name}, fait perdre {lost_share:.1%} de la demande.</translation>
    </message>
    <message>
      <source>It cuts off {count:,} {count:junction|junctions} with customers.</source>
      <translation>Elle prive d’eau {count:,} {count:nœud|nœuds} avec des abonnés.</translation>
    </message>
    <message>
      <source>It leaves {count:,} {count:junction|junctions} low.</source>
      <translation>Elle laisse {count:,} {count:nœud|nœuds} en manque de pression.</translation>
    </message>
    <message>
      <source>No single burst takes water from a customer.</source>
      <translation>Aucune casse à elle seule ne prive d’eau un abonné.</translation>
    </message>
    <message>
      <source>{element} names “{name}”, which is no scenario of the study. Its scenarios are: {found}.</source>
      <translation>{element} nomme « {name} », qui n’est pas un scénario de l’étude. Ses scénarios sont : {found}.</translation>
    </message>
    <message>
      <source>The scenario “{name}” cannot be made.</source>
      <translation>Le scénario « {name} » ne peut pas être réalisé.</translation>
    </message>
    <message>
      <source>There is no junction '{element}'. Correct the id.</source>
      <translation>Il n’y a pas de nœud '{element}'. Corrigez l’identifiant.</translation>
    </message>
    <message>
      <source>There is no junction, tank or source '{element}'. Correct the id.</source>
      <translation>Il n’y a pas de nœud, de réservoir ni de ressource '{element}'. Corrigez l’identifiant.</translation>
    </message>
    <message>
      <source>There is no pipe '{element}'. Correct the id.</source>
      <translation>Il n’y a pas de conduite '{element}'. Corrigez l’identifiant.</translation>
    </message>
    <message>
      <source>There is no pipe, valve or pump '{element}'. Correct the id.</source>
      <translation>Il n’y a pas de conduite, de vanne ni de pompe '{element}'. Corrigez l’identifiant.</translation>
    </message>
    <message>
      <source>Pipe {element} is given two sizes. Keep one.</source>
      <translation>La conduite {element} reçoit deux diamètres. Gardez-en un.</translation>
    </message>
    <message>
      <source>The network has no coordinates there. Name junctions and pipes by their ids, and give each main its length.</source>
      <translation>Le réseau n’a pas de coordonnées à cet endroit. Nommez les nœuds et les conduites par leur identifiant, et donnez sa longueur à chaque conduite.</translation>
    </message>
    <message>
      <source>The point {x:.8g}, {y:.8g} is far from the network. Give it in the coordinates of the pipes.</source>
      <translation>Le point {x:.8g} ; {y:.8g} est loin du réseau. Donnez-le dans les coordonnées des conduites.</translation>
    </message>
    <message>
      <source>No pipe is within {most:g} m of the point {x:.8g}, {y:.8g}. Move it on to the pipe.</source>
      <translation>Aucune conduite n’est à moins de {most:g} m du point {x:.8g} ; {y:.8g}. Placez-le sur la conduite.</translation>
    </message>
    <message>
      <source>A main ends where it begins. Give it two ends.</source>
      <translation>Une conduite finit où elle commence. Donnez-lui deux extrémités.</translation>
    </message>
    <message>
      <source>The pattern of junction {element} draws no water. Put the demand at another junction.</source>
      <translation>La modulation du nœud {element} ne consomme pas d’eau. Placez la demande à un autre nœud.</translation>
    </message>
    <message>
      <source>{element} holds no priced result. Name the folder that a design was written to.</source>
      <translation>{element} ne contient pas de résultat chiffré. Indiquez le dossier où un projet a été écrit.</translation>
    </message>
    <message>
      <source>The scenario “{name}” was not run.</source>
      <translation>Le scénario « {name} » n’a pas été calculé.</translation>
    </message>
    <message>
      <source>The optimiser was not run.</source>
      <translation>L’optimiseur n’a pas été lancé.</translation>
    </message>
    <message>
      <source>The scenario “{name}” cuts off {count:,} {count:junction|junctions} with customers: {found}.</source>
      <translation>Le scénario « {name} » coupe {count:,} {count:nœud|nœuds} avec des abonnés : {found}.</translation>
    </message>
    <message>
      <source>In the scenario “{name}”, the tank at {node} stands too high: it fills to {share:.0%} at most. Lower it, or move it to lower ground.</source>
      <translation>Dans le scénario « {name} », le réservoir à {node} est trop haut : il se remplit à {share:.0%} au plus. Abaissez-le, ou placez-le sur un terrain plus bas.</translation>
    </message>
    <message>
      <source>In the scenario “{name}”, the tank at {node} hardly drains, so its water would go stale. Try a smaller one, another height or another place.</source>
      <translation>Dans le scénario « {name} », le réservoir à {node} ne se vide guère ; son eau stagnerait. Essayez-en un plus petit, une autre hauteur ou un autre lieu.</translation>
    </message>
    <message>
      <source>The optimiser's answer was made for another network or under other settings ({found}), so it is not like for like. Run it again.</source>
      <translation>La réponse de l’optimiseur a été faite pour un autre réseau ou d’autres réglages ({found}) ; elle n’est donc pas comparable. Recalculez-la.</translation>
    </message>
    <message>
      <source>Only the optimiser's tank had to hold its zone's full reserve. To check yours, ask of your scenario where a tank is needed.</source>
      <translation>Seul le réservoir de l’optimiseur devait contenir toute la réserve de sa zone. Pour vérifier le vôtre, demandez pour votre scénario où il faut un réservoir.</translation>
    </message>
    <message>
      <source>The scenario “{name}” misses {count:,} {count:limit|limits}. The worst:</source>
      <translation>Le scénario « {name} » manque {count:,} {count:limite|limites}. La pire :</translation>
    </message>
    <message>
      <source>In the scenario “{name}”:</source>
      <translation>Dans le scénario « {name} » :</translation>
    </message>
    <message>
      <source>Two scenarios have one name, so the later is called “{name}”.</source>
      <translation>Deux scénarios ont le même nom ; le second s’appelle donc « {name} ».</translation>
    </message>
    <message>
      <source>No terrain gives the ground at {element}, so it is taken as that of the nearest junction, {ground_m:.1f} m. Give its ground level to be sure.</source>
      <translation>Aucun MNT ne donne le sol à {element} ; on prend donc celui du nœud le plus proche, {ground_m:.1f} m. Donnez son altitude pour en être sûr.</translation>
    </message>
    <message>
      <source>A main touched no node, so it goes on for {gap_m:,.0f} m to junction {element}.</source>
      <translation>Une conduite ne touchait aucun nœud ; elle se prolonge donc de {gap_m:,.0f} m jusqu’au nœud {element}.</translation>
    </message>
    <message>
      <source>New demand is drawn at junction {element}, {gap_m:,.0f} m away. Draw a main to it, to have that run and priced.</source>
      <translation>La nouvelle demande est prise au nœud {element}, à {gap_m:,.0f} m. Tracez une conduite jusqu’à elle, pour qu’elle soit simulée et chiffrée.</translation>
    </message>
    <message>
      <source>The study has no scenario to compare. The network costs {tae:,.0f} {currency} a year.</source>
      <translation>L’étude n’a aucun scénario à comparer. Le réseau coûte {tae:,.0f} {currency} par an.</translation>
    </message>
    <message>
      <source>Of the {count:,} scenarios, {passed:,} {passed:passes|pass} the proof.</source>
      <translation>Sur les {count:,} scénarios, {passed:,} {passed:passe|passent} la vérification.</translation>
    </message>
    <message>
      <source>“{name}” takes {capital:,.0f} {currency} to build, and costs {extra:,.0f} more a year.</source>
      <translation>« {name} » demande {capital:,.0f} {currency} de travaux, et coûte {extra:,.0f} de plus par an.</translation>
    </message>
    <message>
      <source>“{name}” takes {capital:,.0f} {currency} to build, and costs {extra:,.0f} less a year.</source>
      <translation>« {name} » demande {capital:,.0f} {currency} de travaux, et coûte {extra:,.0f} de moins par an.</translation>
    </message>
    <message>
      <source>“{name}” builds nothing, and costs {extra:,.0f} {currency} more a year.</source>
      <translation>« {name} » ne construit rien, et coûte {extra:,.0f} {currency} de plus par an.</translation>
    </message>
    <message>
      <source>“{name}” builds nothing, and costs {extra:,.0f} {currency} less a year.</source>
      <translation>« {name} » ne construit rien, et coûte {extra:,.0f} {currency} de moins par an.</translation>
    </message>
    <message>
      <source>The lowest pressure goes from {before:.1f} m to {value:.1f} m.</source>
      <translation>La pression minimale passe de {before:.1f} m à {value:.1f} m.</translation>
    </message>
    <message>
      <source>It misses {count:,} {count:limit that is|limits that are} met today.</source>
      <translation>Il manque {count:,} {count:limite respectée|limites respectées} aujourd’hui.</translation>
    </message>
    <message>
      <source>It misses {count:,} {count:limit|limits} by more than the network does today.</source>
      <translation>Il manque {count:,} {count:limite|limites} davantage que le réseau actuel.</translation>
    </message>
    <message>
      <source>It still misses {count:,} {count:limit|limits} that the network came with, by no more than before.</source>
      <translation>Il manque encore {count:,} {count:limite|limites} que le réseau manquait déjà, sans {count:l’aggraver|les aggraver}.</translation>
    </message>
    <message>
      <source>It meets every limit.</source>
      <translation>Il respecte toutes les limites.</translation>
    </message>
    <message>
      <source>“{name}” could not be run.</source>
      <translation>« {name} » n’a pas pu être calculé.</translation>
    </message>
    <message>
      <source>This is with the scenario “{name}”.</source>
      <translation>Ceci vaut avec le scénario « {name} ».</translation>
    </message>
    <message>
      <source>This is with the scenario “{name}”, taken as built. Its own {capital:,.0f} {currency}, or {tae:,.0f} a year, come on top of every cost here.</source>
      <translation>Ceci vaut avec le scénario « {name} », tenu pour construit. Ses {capital:,.0f} {currency}, soit {tae:,.0f} par an, s’ajoutent à tous ces coûts.</translation>
    </message>
    <message>
      <source>{element} and {other} both decide on {found}. Keep each in one of them.</source>
      <translation>{element} et {other} décident toutes deux de {found}. Gardez chacun dans une seule.</translation>
    </message>
    <message>
      <source>{element} decides on {found}, which pipes.fixed keeps as they are. Take them out of one or the other.</source>
      <translation>{element} décide de {found}, que pipes.fixed laisse telles quelles. Retirez-les de l’un ou de l’autre.</translation>
    </message>
    <message>
      <source>{element}: the land allows a tank at none of its junctions. Name others, or change land.allowed or land.excluded.</source>
      <translation>{element} : le terrain ne permet un réservoir à aucun de ses nœuds. Nommez-en d’autres, ou changez land.allowed ou land.excluded.</translation>
    </message>
    <message>
      <source>{element} names nothing. Give it some ids, or leave that key out.</source>
      <translation>{element} ne nomme rien. Donnez-lui des identifiants, ou ôtez cette clé.</translation>
    </message>
    <message>
      <source>{element} lays its pipes new, so they cannot also be lined, replaced or paralleled. Keep 'lay' alone, or take it out.</source>
      <translation>{element} pose ses conduites à neuf, qui ne peuvent donc être aussi chemisées, remplacées ou doublées. Gardez 'lay' seul, ou ôtez-le.</translation>
    </message>
    <message>
      <source>These pipes have no real size: {found}. Put them in a decision of design.pipes with the option 'lay', or give them their diameters.</source>
      <translation>Ces conduites n’ont pas de vraie taille : {found}. Mettez-les dans une décision de design.pipes avec l’option 'lay', ou donnez leur diamètre.</translation>
    </message>
    <message>
      <source>{element} has no price for cleaning and lining {found}. Give one price for all, or one for each of their diameters.</source>
      <translation>{element} n’a pas de prix pour curer et chemiser {found}. Donnez un prix pour toutes, ou un par diamètre.</translation>
    </message>
    <message>
      <source>{element} has {count} {count:volume|volumes} and {other} {other:price|prices}. Give one price for each volume.</source>
      <translation>{element} a {count} {count:volume|volumes} et {other} prix. Donnez un prix par volume.</translation>
    </message>
    <message>
      <source>{element}: tank {found} has a volume curve, and cannot be made wider. Take it out of the decision.</source>
      <translation>{element} : le réservoir {found} a une courbe de volume et ne peut être élargi. Ôtez-le de la décision.</translation>
    </message>
    <message>
      <source>{element}: no level of the floor lies between the ground and the tallest tower at any of its junctions. Correct them, or raise tank.max_tower_m.</source>
      <translation>{element} : aucune cote de radier n’est entre le sol et la plus haute tour à aucun de ses nœuds. Corrigez-les, ou augmentez tank.max_tower_m.</translation>
    </message>
    <message>
      <source>{element} adds pumps beside {found}, whose controls are to stay as they are. Change design.operation or schedule.pumps, or take that decision out.</source>
      <translation>{element} ajoute des pompes à côté de {found}, dont les commandes doivent rester. Changez design.operation ou schedule.pumps, ou ôtez cette décision.</translation>
    </message>
    <message>
      <source>{element} is not a design that this study allows, at '{name}'. Copy it whole from the field design of the alternatives, and keep that run's decisions.</source>
      <translation>{element} n’est pas un projet que cette étude permet, à '{name}'. Copiez-le en entier du champ design des variantes, et gardez les décisions de ce calcul.</translation>
    </message>
    <message>
      <source>EPANET could run none of the designs that were tried. Check the network with the simulate command.</source>
      <translation>EPANET n’a pu simuler aucun des projets essayés. Vérifiez le réseau avec la commande simulate.</translation>
    </message>
    <message>
      <source>The study lists no decisions, so these were tried: other sizes for {count:,} {count:pipe|pipes}, a tank at {sites} {sites:junction|junctions}, {tanks} larger {tanks:tank|tanks} and {pumps} more {pumps:pump|pumps}. List your own to narrow the search.</source>
      <translation>L’étude ne liste aucune décision ; on a donc essayé : d’autres tailles pour {count:,} {count:conduite|conduites}, un réservoir à {sites} {sites:nœud|nœuds}, {tanks} {tanks:réservoir agrandi|réservoirs agrandis} et {pumps} {pumps:pompe|pompes} de plus. Listez les vôtres pour resserrer la recherche.</translation>
    </message>
    <message>
      <source>The search tried {count:,} designs. A longer one may get nearer: raise search.seconds, or allow more decisions.</source>
      <translation>La recherche a essayé {count:,} projets. Une plus longue peut approcher davantage : augmentez search.seconds, ou permettez plus de décisions.</translation>
    </message>
    <message>
      <source>The present controls stay. The plan adds {count} {count:rule|rules}, which {count:starts or stops|start or stop} a pump sooner.</source>
      <translation>Les commandes actuelles restent. Le schéma ajoute {count} {count:règle|règles}, qui {count:démarre ou arrête|démarrent ou arrêtent} une pompe plus tôt.</translation>
    </message>
    <message>
      <source>Another design costs {extra:,.0f} {currency} a year less, but leaves {count:,} more of the limits that the network misses now.</source>
      <translation>Un autre projet coûte {extra:,.0f} {currency} de moins par an, mais laisse {count:,} de plus des limites que le réseau manque aujourd’hui.</translation>
    </message>
    <message>
      <source>{element}: the land allows no tank at {found}, so none is tried there.</source>
      <translation>{element} : le terrain ne permet pas de réservoir en {found} ; aucun n’y est donc essayé.</translation>
    </message>
    <message>
      <source>The land allows a tank at no junction, so none is tried.</source>
      <translation>Le terrain ne permet un réservoir à aucun nœud ; aucun n’est donc essayé.</translation>
    </message>
    <message>
      <source>EPANET cannot run the network as it is, so the figures before are with every pump running.</source>
      <translation>EPANET ne peut simuler le réseau tel quel ; les chiffres d’avant sont donc avec toutes les pompes en marche.</translation>
    </message>
    <message>
      <source>A pipe that replaces or parallels an old one is taken to be as rough as that. Set pipes.roughness to count what new pipe gains.</source>
      <translation>Une conduite qui en remplace ou double une ancienne est prise aussi rugueuse qu’elle. Réglez pipes.roughness pour compter ce que gagne le neuf.</translation>
    </message>
    <message>
      <source>Spend {price:,.0f} {currency} on {count:,} {count:pipe|pipes}, {tanks} {tanks:tank|tanks} and {pumps} {pumps:pump|pumps}. The network then costs {tae:,.0f} {currency} a year.</source>
      <translation>Dépensez {price:,.0f} {currency} pour {count:,} {count:conduite|conduites}, {tanks} {tanks:réservoir|réservoirs} et {pumps} {pumps:pompe|pompes}. Le réseau coûte alors {tae:,.0f} {currency} par an.</translation>
    </message>
    <message>
      <source>Build nothing, and work the pumps differently. The network then costs {tae:,.0f} {currency} a year.</source>
      <translation>Ne construisez rien, et conduisez les pompes autrement. Le réseau coûte alors {tae:,.0f} {currency} par an.</translation>
    </message>
    <message>
      <source>No design meets every limit. In the nearest, junction {element} falls to {value:.2f} m of pressure on the ordinary day, against {limit:g} m.</source>
      <translation>Aucun projet ne respecte toutes les limites. Dans le plus proche, le nœud {element} tombe à {value:.2f} m de pression le jour ordinaire, contre {limit:g} m.</translation>
    </message>
    <message>
      <source>No design meets every limit. In the nearest, junction {element} falls to {value:.2f} m of pressure under the loading {name}, against {limit:g} m.</source>
      <translation>Aucun projet ne respecte toutes les limites. Dans le plus proche, le nœud {element} tombe à {value:.2f} m de pression dans le cas {name}, contre {limit:g} m.</translation>
    </message>
    <message>
      <source>tank.zones names '{element}', which is not a junction of a zone with customers. The storage command gives one for each zone.</source>
      <translation>tank.zones nomme '{element}', qui n’est pas un nœud d’une zone avec des abonnés. La commande storage en donne un par zone.</translation>
    </message>
    <message>
      <source>EPANET could not finish the forecast week, so the tanks may fall lower than is shown. Check the network.</source>
      <translation>EPANET n’a pas pu finir la semaine prévue ; les réservoirs peuvent donc descendre plus bas qu’indiqué. Vérifiez le réseau.</translation>
    </message>
    <message>
      <source>No tank is needed for storage: no zone lacks its reserve.</source>
      <translation>Aucun réservoir n’est requis pour le stockage : aucune zone ne manque de réserve.</translation>
    </message>
    <message>
      <source>No tank is needed for storage, so long as the sources that feed customers by gravity do not fail.</source>
      <translation>Aucun réservoir n’est requis pour le stockage, tant que les ressources qui alimentent par gravité ne font pas défaut.</translation>
    </message>
    <message>
      <source>Zone {zone} needs {shortfall_m3:,.0f} m³ more storage. Its water would last {held_h:.1f} h, and should last {needed_h:.1f} h.</source>
      <translation>Il manque {shortfall_m3:,.0f} m³ de stockage à la zone {zone}. Son eau durerait {held_h:.1f} h, et doit durer {needed_h:.1f} h.</translation>
    </message>
    <message>
      <source>{count} zones need more storage, {total_m3:,.0f} m³ in all. Zone {zone} lacks most, {shortfall_m3:,.0f} m³: its water would last {held_h:.1f} h, and should last {needed_h:.1f} h.</source>
      <translation>{count} zones manquent de stockage, {total_m3:,.0f} m³ en tout. La zone {zone} en manque le plus, {shortfall_m3:,.0f} m³ : son eau durerait {held_h:.1f} h, et doit durer {needed_h:.1f} h.</translation>
    </message>
    <message>
      <source>No point of {element} is within {reach:g} m of a pipe. Check that it is the right layer, and that both have the right coordinate system.</source>
      <translation>Aucun point de {element} n’est à moins de {reach:g} m d’une conduite. Vérifiez que c’est la bonne couche, et que toutes deux ont le bon système de coordonnées.</translation>
    </message>
    <message>
      <source>{count:,} {count:place gives|places give} less than the {limit:g} L/s of fire.flow_lps. The weakest is at junction {element}.</source>
      <translation>{count:,} {count:endroit donne|endroits donnent} moins que les {limit:g} L/s de fire.flow_lps. Le plus faible est au nœud {element}.</translation>
    </message>
    <message>
      <source>{count:,} {count:customer has|customers have} less than {limit:g} m with no fire: {found}. There is no fire flow there, and a fire elsewhere may lower that pressure further.</source>
      <translation>{count:,} {count:abonné a|abonnés ont} moins de {limit:g} m sans incendie : {found}. Il n’y a pas de débit d’incendie à cet endroit, et un incendie ailleurs peut encore abaisser cette pression.</translation>
    </message>
    <message>
      <source>Junction {element} has only {value:.2f} m with no fire, and so holds down the flow at {count:,} other {count:place|places}. Check its elevation.</source>
      <translation>Le nœud {element} n’a que {value:.2f} m sans incendie, et limite donc le débit en {count:,} {count:autre endroit|autres endroits}. Vérifiez sa cote.</translation>
    </message>
    <message>
      <source>{count:,} {count:hydrant is|hydrants are} over {reach:g} m from any pipe, and left out: {found}.</source>
      <translation>{count:,} {count:poteau est|poteaux sont} à plus de {reach:g} m de toute conduite, et {count:écarté|écartés} : {found}.</translation>
    </message>
    <message>
      <source>{found:Pump|Pumps} {found} {found:is|are} taken to go to full speed in a fire.</source>
      <translation>{found:La pompe|Les pompes} {found} {found:est supposée|sont supposées} passer à pleine vitesse en cas d’incendie.</translation>
    </message>
    <message>
      <source>Taken as the peak demand of {demand_lps:,.1f} L/s begins, at {time} on day {day} of the model. Tanks stand as they then do, and idle pumps start only if pressure controls them.</source>
      <translation>Pris au début de la demande de pointe de {demand_lps:,.1f} L/s, à {time} le jour {day} du modèle. Les réservoirs sont à leur niveau d’alors, et les pompes à l’arrêt ne démarrent que si la pression les commande.</translation>
    </message>
    <message>
      <source>With {limit:g} m kept everywhere, the median fire flow is {median_lps:,.1f} L/s. The least is {least_lps:,.1f} L/s, at {name}.</source>
      <translation>En gardant {limit:g} m partout, le débit d’incendie médian est de {median_lps:,.1f} L/s. Le plus faible est de {least_lps:,.1f} L/s, à {name}.</translation>
    </message>
    <message>
      <source>{count:,} of {total:,} {total:junction|junctions} {count:gives|give} less than {limit:g} L/s.</source>
      <translation>{count:,} {count:nœud|nœuds} sur {total:,} {count:donne|donnent} moins de {limit:g} L/s.</translation>
    </message>
    <message>
      <source>{count:,} of {total:,} {total:hydrant|hydrants} {count:gives|give} less than {limit:g} L/s.</source>
      <translation>{count:,} {count:poteau|poteaux} sur {total:,} {count:donne|donnent} moins de {limit:g} L/s.</translation>
    </message>
    <message>
      <source>The network has no pump. For a new station, name its pipe in station.pipe, or the junction that it feeds in station.node.</source>
      <translation>Le réseau n’a pas de pompe. Pour une nouvelle station, nommez sa conduite dans station.pipe, ou le nœud qu’elle alimente dans station.node.</translation>
    </message>
    <message>
      <source>{element} and {other} both say where the station is. Keep one of them.</source>
      <translation>{element} et {other} disent tous deux où est la station. N’en gardez qu’un.</translation>
    </message>
    <message>
      <source>A station on a new source needs both station.node and station.source_head_m. Give both, or neither.</source>
      <translation>Une station sur une nouvelle source demande station.node et station.source_head_m. Donnez les deux, ou aucun.</translation>
    </message>
    <message>
      <source>Water flows both ways in pipe {element}, and a station would let it pass one way only. Name another in station.pipe.</source>
      <translation>L’eau circule dans les deux sens dans la conduite {element}, et une station ne la laisserait passer que dans un. Nommez-en une autre dans station.pipe.</translation>
    </message>
    <message>
      <source>station.min_pumps is more than station.max_pumps. Correct one of them.</source>
      <translation>station.min_pumps dépasse station.max_pumps. Corrigez l’un des deux.</translation>
    </message>
    <message>
      <source>No pump in {element} will do, even {count} side by side. The station must deliver {flow_lps:,.1f} L/s at a head of {head_m:,.1f} m. Add pumps that can.</source>
      <translation>Aucune pompe de {element} ne convient, même à {count} en parallèle. La station doit fournir {flow_lps:,.1f} L/s à une hauteur de {head_m:,.1f} m. Ajoutez des pompes qui le peuvent.</translation>
    </message>
    <message>
      <source>The size of tank {element} cannot be chosen: the station does not fill it, or it has a volume curve. Name another in station.tank, or none.</source>
      <translation>La taille du réservoir {element} ne peut pas être choisie : la station ne le remplit pas, ou il a une courbe de volume. Nommez-en un autre dans station.tank, ou aucun.</translation>
    </message>
    <message>
      <source>{element} is not a design that this study could have found. Copy it whole from the field design of the alternatives, and keep that run's settings.</source>
      <translation>{element} n’est pas un projet que cette étude aurait pu trouver. Copiez-le en entier du champ design des variantes, et gardez les réglages de ce calcul.</translation>
    </message>
    <message>
      <source>EPANET could run none of the stations that were tried. Check the network with the simulate command.</source>
      <translation>EPANET n’a pu simuler aucune des stations essayées. Vérifiez le réseau avec la commande simulate.</translation>
    </message>
    <message>
      <source>The station {element} is designed, as it uses the most energy. For another, name one of its pumps in station.pump: {found}.</source>
      <translation>La station {element} est conçue, car elle consomme le plus d’énergie. Pour une autre, nommez l’une de ses pompes dans station.pump : {found}.</translation>
    </message>
    <message>
      <source>The standby has no controls. When a duty pump fails, it must be given that pump's.</source>
      <translation>La pompe de secours n’a pas de commandes. Quand une pompe en service tombe en panne, il faut lui donner celles de cette pompe.</translation>
    </message>
    <message>
      <source>Pipe {element} leads round the station. It needs a non-return valve in place of its controls, which is not priced.</source>
      <translation>La conduite {element} contourne la station. Il lui faut un clapet à la place de ses commandes, qui n’est pas chiffré.</translation>
    </message>
    <message>
      <source>The pumps are indicative: their sizes, curves and efficiencies were made to suit this network. Give a maker's in {element} before you buy.</source>
      <translation>Les pompes sont indicatives : leurs tailles, courbes et rendements sont faits pour ce réseau. Donnez celles d’un fabricant dans {element} avant d’acheter.</translation>
    </message>
    <message>
      <source>A new pump runs at only {value:.0f} % of its duty flow, which wears it and may cost more energy than is shown. Allow smaller pumps, more of them or drives, or raise search.seconds.</source>
      <translation>Une nouvelle pompe ne fonctionne qu’à {value:.0f} % de son débit nominal, ce qui l’use et peut coûter plus d’énergie qu’indiqué. Autorisez des pompes plus petites, plus de pompes ou des variateurs, ou augmentez search.seconds.</translation>
    </message>
    <message>
      <source>The present pumps run at as little as {value:.0f} % of their duty flow, but are priced at a flat efficiency. With a usual curve their energy would cost about {extra:,.0f} {currency} a year more. Give the model their efficiency curves, or set energy.best_efficiency.</source>
      <translation>Les pompes actuelles descendent à {value:.0f} % de leur débit nominal, mais sont chiffrées à rendement constant. Avec une courbe usuelle, leur énergie coûterait environ {extra:,.0f} {currency} de plus par an. Donnez leurs courbes de rendement au modèle, ou fixez energy.best_efficiency.</translation>
    </message>
    <message>
      <source>The search made {count:,} runs. A longer one may get nearer: raise search.seconds, allow drives, let a tank grow with station.tank, or widen station.tank_end_m.</source>
      <translation>La recherche a fait {count:,} simulations. Une plus longue peut s’approcher davantage : augmentez search.seconds, permettez les variateurs, laissez grandir un réservoir avec station.tank, ou élargissez station.tank_end_m.</translation>
    </message>
    <message>
      <source>The present station meets every limit too, and keeping it costs {extra:,.0f} {currency} a year less.</source>
      <translation>La station actuelle respecte aussi toutes les limites, et la garder coûte {extra:,.0f} {currency} de moins par an.</translation>
    </message>
    <message>
      <source>The pressure swings by only {value:.2f} m as the network is, which is within the limit already.</source>
      <translation>Dans le réseau actuel, la pression ne varie que de {value:.2f} m, ce qui respecte déjà la limite.</translation>
    </message>
    <message>
      <source>Buy {count} {count:pump|pumps} for {price:,.0f} {currency}. Pressure then swings by {value:.2f} m, against {before:.2f} m now, and the network costs {tae:,.0f} {currency} a year.</source>
      <translation>Achetez {count} {count:pompe|pompes} pour {price:,.0f} {currency}. La pression varie alors de {value:.2f} m, contre {before:.2f} m aujourd’hui, et le réseau coûte {tae:,.0f} {currency} par an.</translation>
    </message>
    <message>
      <source>Keep the present station: the network then costs {tae:,.0f} {currency} a year, and with the cheapest new one {extra:,.0f} more.</source>
      <translation>Gardez la station actuelle : le réseau coûte alors {tae:,.0f} {currency} par an, et {extra:,.0f} de plus avec la neuve la moins chère.</translation>
    </message>
    <message>
      <source>Keep the present station: no new one was found that serves as well. The network costs {tae:,.0f} {currency} a year.</source>
      <translation>Gardez la station actuelle : aucune neuve qui serve aussi bien n’a été trouvée. Le réseau coûte {tae:,.0f} {currency} par an.</translation>
    </message>
    <message>
      <source>The new pumps start and stop as the old ones did: {found}.</source>
      <translation>Les nouvelles pompes démarrent et s’arrêtent comme les anciennes : {found}.</translation>
    </message>
    <message>
      <source>To retire them, name one in station.pump.</source>
      <translation>Pour les retirer, nommez-en une dans station.pump.</translation>
    </message>
    <message>
      <source>No station was found that holds the swing to {limit:g} m. The least is {value:.2f} m, set by junction {element}, and that design is given.</source>
      <translation>Aucune station ne tient l’amplitude à {limit:g} m. La plus faible est {value:.2f} m, fixée par le nœud {element}, et ce projet est donné.</translation>
    </message>
    <message>
      <source>The network has no pump, so there is nothing to schedule and no energy to save. If it has a station, add it to the pump layer.</source>
      <translation>Le réseau n’a pas de pompe : il n’y a rien à programmer ni d’énergie à économiser. S’il a une station, ajoutez-la à la couche des pompes.</translation>
    </message>
    <message>
      <source>schedule.pumps is empty. Name some pumps, or leave it out to schedule them all.</source>
      <translation>schedule.pumps est vide. Nommez des pompes, ou omettez-le pour les programmer toutes.</translation>
    </message>
    <message>
      <source>Pipe {element} has a check valve, which no control can open or shut. Take it out of schedule.links.</source>
      <translation>La conduite {element} a un clapet, qu’aucune commande ne peut ouvrir ni fermer. Retirez-la de schedule.links.</translation>
    </message>
    <message>
      <source>The model runs for {value:g} h, which is not a whole number of days. Costs a day are scaled from those hours, and the schedule does not repeat by the clock. Set its duration to whole days.</source>
      <translation>Le modèle dure {value:g} h, ce qui ne fait pas des jours entiers. Les coûts par jour sont extrapolés de ces heures, et le programme ne se répète pas à l’horloge. Donnez-lui une durée en jours entiers.</translation>
    </message>
    <message>
      <source>A schedule that costs {cost:,.2f} {currency} a day was found, but it misses a limit that could not be mended.</source>
      <translation>Un programme à {cost:,.2f} {currency} par jour a été trouvé, mais il manque une limite qui n’a pas pu être corrigée.</translation>
    </message>
    <message>
      <source>The schedule is held to its limits at the model's own steps only (schedule.minute_check). It may miss them at shorter steps, and in the real network.</source>
      <translation>Le programme n’est tenu à ses limites qu’aux pas du modèle (schedule.minute_check). Il peut les manquer à des pas plus courts, et dans le réseau réel.</translation>
    </message>
    <message>
      <source>A pump starts {count} times in a day. If that is too many, set schedule.max_starts.</source>
      <translation>Une pompe démarre {count} fois en un jour. Si c’est trop, réglez schedule.max_starts.</translation>
    </message>
    <message>
      <source>The network has no tank, so water must be pumped when it is used. All that can be gained is from running fewer pumps, or slower ones.</source>
      <translation>Le réseau n’a pas de réservoir : l’eau doit être pompée quand elle est utilisée. On ne peut gagner qu’avec moins de pompes, ou des pompes plus lentes.</translation>
    </message>
    <message>
      <source>Energy costs the same at every hour, so all that can be gained is from pumping more efficiently. If your tariff has cheap hours, give it in energy.price_per_kwh.</source>
      <translation>L’énergie a le même prix à toute heure : on ne peut gagner qu’en pompant plus efficacement. Si votre tarif a des heures creuses, donnez-le dans energy.price_per_kwh.</translation>
    </message>
    <message>
      <source>Energy costs nothing, so no money can be saved. The schedule uses as little energy as it can instead.</source>
      <translation>L’énergie ne coûte rien : aucune économie n’est possible. Le programme utilise donc le moins d’énergie possible.</translation>
    </message>
    <message>
      <source>Pump {element} cannot deliver against the head that it faces at any hour, and is left off. Check its curve, and the level of the tank that it feeds. The other pumps are still scheduled.</source>
      <translation>La pompe {element} ne peut vaincre à aucune heure la hauteur qui lui est opposée, et reste arrêtée. Vérifiez sa courbe et le niveau du réservoir qu’elle alimente. Les autres pompes sont programmées.</translation>
    </message>
    <message>
      <source>Tank {element} cannot be refilled: with its pumps running all the time, its zone still ends {volume_m3:,.0f} m³ short. The demand is more than they can deliver. Add a pump, or check the demand.</source>
      <translation>Le réservoir {element} ne peut pas être rempli : ses pompes tournant sans arrêt, il manque encore {volume_m3:,.0f} m³ à sa zone. La demande dépasse leur débit. Ajoutez une pompe, ou vérifiez la demande.</translation>
    </message>
    <message>
      <source>Tank {element} runs empty at {time} h.</source>
      <translation>Le réservoir {element} est vide à {time} h.</translation>
    </message>
    <message>
      <source>No pump can bring tank {element} back to its starting level, so it is only kept from ending lower than it does now. Check that level.</source>
      <translation>Aucune pompe ne peut ramener le réservoir {element} à son niveau initial : il est seulement empêché de finir plus bas qu’aujourd’hui. Vérifiez ce niveau.</translation>
    </message>
    <message>
      <source>The search made {count:,} runs. A longer one may yet meet the limits: raise search.seconds, or allow more starts.</source>
      <translation>La recherche a fait {count:,} simulations. Une plus longue pourrait respecter les limites : augmentez search.seconds, ou permettez plus de démarrages.</translation>
    </message>
    <message>
      <source>The present controls have the lower bill only because they leave the tanks lower. With that water they cost {cost:,.2f} {currency} a day. To have the timetable, set schedule.form to timetable.</source>
      <translation>Les commandes actuelles n’ont la facture la plus basse que parce qu’elles laissent les réservoirs plus bas. Avec cette eau, elles coûtent {cost:,.2f} {currency} par jour. Pour avoir l’horaire, mettez schedule.form à timetable.</translation>
    </message>
    <message>
      <source>The timetable has the lower bill in the model's own run, but saves nothing once a week and the water in the tanks are counted. It then costs {cost:,.2f} {currency} a day, against {before:,.2f}.</source>
      <translation>L’horaire a la facture la plus basse dans la simulation propre au modèle, mais n’économise rien si l’on compte une semaine et l’eau des réservoirs. Il coûte alors {cost:,.2f} {currency} par jour, contre {before:,.2f}.</translation>
    </message>
    <message>
      <source>There was no time to seek a timetable for a network of this size. One may save more, and needs search.seconds of {seconds:,} or more.</source>
      <translation>Le temps a manqué pour chercher un horaire pour un réseau de cette taille. Il pourrait économiser davantage, et demande un search.seconds de {seconds:,} ou plus.</translation>
    </message>
    <message>
      <source>The pressure at {count:,} {count:junction|junctions} without demand holds the schedule back: {found}. If {count:it is an inlet|they are inlets} above a tank, or {count:has a stand-in elevation|have stand-in elevations}, set schedule.free_dry_junctions to lift that limit.</source>
      <translation>La pression à {count:,} {count:nœud|nœuds} sans demande bride le programme : {found}. {count:S’il est une arrivée|S’ils sont des arrivées} au-dessus d’un réservoir, ou {count:a une altitude fictive|ont des altitudes fictives}, activez schedule.free_dry_junctions pour lever cette limite.</translation>
    </message>
    <message>
      <source>The present controls also leave {volume_m3:,.0f} m³ more in the tanks than they found, which cost about {extra:,.2f} {currency} a day to pump. That part of the saving does not repeat.</source>
      <translation>Les commandes actuelles laissent aussi dans les réservoirs {volume_m3:,.0f} m³ de plus qu’au départ, pompés pour environ {extra:,.2f} {currency} par jour. Cette part de l’économie ne se répète pas.</translation>
    </message>
    <message>
      <source>Link {element} keeps controls that act on the same conditions as those of pump {name} did. If the two must switch together, name it in schedule.links.</source>
      <translation>Le tronçon {element} garde des commandes aux mêmes conditions que celles qu’avait la pompe {name}. S’ils doivent manœuvrer ensemble, nommez-le dans schedule.links.</translation>
    </message>
    <message>
      <source>Nothing was found in the form that {element} asks for that meets every limit and saves, so the other form is given. A longer search may find it.</source>
      <translation>Rien n’a été trouvé, dans la forme que demande {element}, qui respecte toutes les limites et économise : l’autre forme est donnée. Une recherche plus longue pourrait y parvenir.</translation>
    </message>
    <message>
      <source>No schedule was found that makes the design cheaper within its limits, so it keeps its own controls.</source>
      <translation>Aucun programme ne rend le projet moins cher dans ses limites : il garde ses propres commandes.</translation>
    </message>
    <message>
      <source>The times of missed limits count from the start of the run, which is at {time} by the clock.</source>
      <translation>Les heures des limites dépassées comptent depuis le début de la simulation, qui est à {time} à l’horloge.</translation>
    </message>
    <message>
      <source>The design's pumps are scheduled. That takes {extra:,.0f} {currency} a year off, which its cost includes.</source>
      <translation>Les pompes du projet sont programmées. Cela retire {extra:,.0f} {currency} par an, ce que son coût inclut.</translation>
    </message>
    <message>
      <source>Over a week, energy costs {cost:,.2f} {currency} a day, against {before:,.2f} under the present controls.</source>
      <translation>Sur une semaine, l’énergie coûte {cost:,.2f} {currency} par jour, contre {before:,.2f} avec les commandes actuelles.</translation>
    </message>
    <message>
      <source>The present controls leave the tanks {volume_m3:,.0f} m³ short. With that water priced, they cost {cost:,.2f} {currency} a day.</source>
      <translation>Les commandes actuelles laissent {volume_m3:,.0f} m³ de moins dans les réservoirs. Cette eau comptée, elles coûtent {cost:,.2f} {currency} par jour.</translation>
    </message>
    <message>
      <source>The model runs for {value:g} h. It is run to the end of that day, so that its schedule keeps to the clock.</source>
      <translation>Le modèle dure {value:g} h. Il est simulé jusqu’à la fin de ce jour, pour que son programme suive l’horloge.</translation>
    </message>
    <message>
      <source>The model's days differ, and EPANET has no clock for a week. So the timetable is written for {count} days. In a longer run, its overrides alone then work the pumps.</source>
      <translation>Les jours du modèle diffèrent, et EPANET n’a pas d’horloge hebdomadaire. L’horaire est donc écrit pour {count} jours. Dans une simulation plus longue, seuls ses seuils de sécurité commandent ensuite les pompes.</translation>
    </message>
    <message>
      <source>The energy report of EPANET 2.2 leaves out the step before a rule stops a pump, and so shows less than these triggers cost. That of 2.3 is right.</source>
      <translation>Le rapport d’énergie d’EPANET 2.2 omet le pas qui précède l’arrêt d’une pompe par une règle, et montre donc moins que le coût de ces seuils. Celui de 2.3 est juste.</translation>
    </message>
    <message>
      <source>Energy a day includes the charge on peak power. The energy report of EPANET 2.2 applies that rate twice, and so shows another total.</source>
      <translation>L’énergie par jour inclut la prime sur la puissance de pointe. Le rapport d’énergie d’EPANET 2.2 applique ce taux deux fois, et montre donc un autre total.</translation>
    </message>
    <message>
      <source>The present controls stay. The triggers are {count} {count:rule|rules} on top of them, which {count:starts or stops|start or stop} a pump sooner. The table has the levels that then hold.</source>
      <translation>Les commandes actuelles restent. Les seuils sont {count} {count:règle|règles} qui s’y {count:ajoute|ajoutent}, et qui {count:démarre ou arrête|démarrent ou arrêtent} une pompe plus tôt. Le tableau donne les niveaux qui s’appliquent alors.</translation>
    </message>
    <message>
      <source>There was no time to follow the age and chlorine of every form. Raise search.seconds to have them.</source>
      <translation>Le temps a manqué pour suivre l’âge et le chlore de chaque forme. Augmentez search.seconds pour les obtenir.</translation>
    </message>
    <message>
      <source>There are no level triggers, as no pump that fills a tank both starts and stops.</source>
      <translation>Il n’y a pas de seuils de niveau, car aucune pompe qui remplit un réservoir ne démarre et ne s’arrête.</translation>
    </message>
    <message>
      <source>No dearer timetable was found with younger water.</source>
      <translation>Aucun horaire plus cher ne donne une eau plus jeune.</translation>
    </message>
    <message>
      <source>Build nothing, and schedule the pumps. The network then costs {tae:,.0f} {currency} a year.</source>
      <translation>Ne construisez rien, et programmez les pompes. Le réseau coûte alors {tae:,.0f} {currency} par an.</translation>
    </message>
    <message>
      <source>Run the pumps to the timetable. Energy then costs {cost:,.2f} {currency} a day, against {before:,.2f} under the present controls.</source>
      <translation>Faites tourner les pompes selon l’horaire. L’énergie coûte alors {cost:,.2f} {currency} par jour, contre {before:,.2f} avec les commandes actuelles.</translation>
    </message>
    <message>
      <source>Run the pumps on the new level triggers. Energy then costs {cost:,.2f} {currency} a day, against {before:,.2f} under the present controls.</source>
      <translation>Faites tourner les pompes sur les nouveaux seuils de niveau. L’énergie coûte alors {cost:,.2f} {currency} par jour, contre {before:,.2f} avec les commandes actuelles.</translation>
    </message>
    <message>
      <source>Keep the present controls. Energy costs {cost:,.2f} {currency} a day, and no cheaper schedule was found that meets the limits.</source>
      <translation>Gardez les commandes actuelles. L’énergie coûte {cost:,.2f} {currency} par jour, et aucun programme moins cher qui respecte les limites n’a été trouvé.</translation>
    </message>
    <message>
      <source>No schedule was found that meets every limit. The nearest form is given: {what}. It misses {count:,} {count:limit|limits}.</source>
      <translation>Aucun programme ne respecte toutes les limites. La forme la plus proche est donnée : {what}. Elle dépasse {count:,} {count:limite|limites}.</translation>
    </message>
    <message>
      <source>tank.sites names '{element}', which is not a junction, nor a site that was tried. Correct the id.</source>
      <translation>tank.sites nomme « {element} », qui n’est ni un nœud ni un site testé. Corrigez l’identifiant.</translation>
    </message>
    <message>
      <source>No tank can be built at any site that was tried. Try other sites, or switch off {element}.</source>
      <translation>Aucun réservoir ne peut être construit sur les sites testés. Testez-en d’autres, ou désactivez {element}.</translation>
    </message>
    <message>
      <source>No site for a tank was found in the time. Raise search.seconds, or switch off {element}.</source>
      <translation>Aucun site de réservoir n’a été trouvé dans le temps imparti. Augmentez search.seconds, ou désactivez {element}.</translation>
    </message>
    <message>
      <source>The layer of {element} must hold polygons only, and it has: {found}. Choose another layer, or buffer its lines and points.</source>
      <translation>La couche de {element} ne doit contenir que des polygones, et elle a : {found}. Choisissez une autre couche, ou faites un tampon de ses lignes et points.</translation>
    </message>
    <message>
      <source>The layer of {element} must hold points only, and it has: {found}. Choose a layer of points, or a table with the columns x and y, or lon and lat.</source>
      <translation>La couche de {element} ne doit contenir que des points, et elle a : {found}. Choisissez une couche de points, ou une table avec les colonnes x et y, ou lon et lat.</translation>
    </message>
    <message>
      <source>The network has no coordinates, so {element} cannot be laid over it. Give the junctions coordinates, or remove the setting.</source>
      <translation>Le réseau n’a pas de coordonnées : on ne peut pas lui superposer {element}. Donnez des coordonnées aux nœuds, ou retirez ce réglage.</translation>
    </message>
    <message>
      <source>{element} needs a terrain model to read slopes from. Choose one (land.dem), or remove the limit.</source>
      <translation>{element} demande un modèle de terrain pour y lire les pentes. Choisissez-en un (land.dem), ou retirez la limite.</translation>
    </message>
    <message>
      <source>The setting {element} is '{value}', which is not a field of the parcels. Name one of: {found}.</source>
      <translation>Le réglage {element} vaut '{value}', qui n’est pas un champ des parcelles. Citez l’un de : {found}.</translation>
    </message>
    <message>
      <source>It is not clear which field of {element} holds the price. Name one of these in land.price_field: {found}.</source>
      <translation>On ne sait pas quel champ de {element} contient le prix. Citez l’un de ceux-ci dans land.price_field : {found}.</translation>
    </message>
    <message>
      <source>The raster of land prices {element} is a picture, with colours in place of prices. Choose a raster of one band.</source>
      <translation>Le raster des prix du terrain {element} est une image, avec des couleurs au lieu de prix. Choisissez un raster à une bande.</translation>
    </message>
    <message>
      <source>{count:,} {count:feature|features} of {element} {count:has|have} no place that can be read: {found}. Give {count:it|each} its coordinates, or remove it.</source>
      <translation>{count:,} {count:entité|entités} de {element} {count:n’a|n’ont} pas de position lisible : {found}. {count:Donnez-lui|Donnez à chacune} ses coordonnées, ou retirez-la.</translation>
    </message>
    <message>
      <source>The points of {element} do not fit the network's coordinate system. Assign the layer its own.</source>
      <translation>Les points de {element} ne cadrent pas avec le système de coordonnées du réseau. Attribuez le sien à la couche.</translation>
    </message>
    <message>
      <source>Layer {layer}, feature {element} has no ground level. Give it one in a field named elevation, or choose a terrain model that covers it (land.dem).</source>
      <translation>Couche {layer}, entité {element} : pas d’altitude du sol. Donnez-la dans un champ nommé elevation, ou choisissez un modèle de terrain qui la couvre (land.dem).</translation>
    </message>
    <message>
      <source>With a tank at {element}, the source is {value:.1f} m too low to fill it by gravity.</source>
      <translation>Avec un réservoir à {element}, la source est trop basse de {value:.1f} m pour le remplir par gravité.</translation>
    </message>
    <message>
      <source>A tank at {element} would hardly rise and fall, so its water would not be changed in {limit:g} days.</source>
      <translation>Le niveau d’un réservoir à {element} varierait à peine : son eau ne serait donc pas renouvelée en {limit:g} jours.</translation>
    </message>
    <message>
      <source>The design raises the highest pressure at {count:,} {count:junction|junctions} with demand, most at {element}: from {before:.0f} m to {value:.0f} m. Check that the pipes can bear it, or keep the existing tanks (tank.existing).</source>
      <translation>Le projet élève la pression maximale à {count:,} {count:nœud|nœuds} avec demande, surtout à {element} : de {before:.0f} m à {value:.0f} m. Vérifiez que les conduites la supportent, ou gardez les réservoirs existants (tank.existing).</translation>
    </message>
    <message>
      <source>No pump of the catalogue can give {flow_lps:,.1f} L/s at {head_m:,.1f} m and follow the day, so pump {element} is made to measure. Add pumps that can.</source>
      <translation>Aucune pompe du catalogue ne peut donner {flow_lps:,.1f} L/s à {head_m:,.1f} m et suivre la journée ; la pompe {element} est donc faite sur mesure. Ajoutez des pompes qui le peuvent.</translation>
    </message>
    <message>
      <source>The tank at {element} holds only {volume_m3:.1f} m³. For so little, a pressure vessel may serve better. Or merge its segment (segments.merge).</source>
      <translation>Le réservoir à {element} ne contient que {volume_m3:.1f} m³. Pour si peu, un ballon sous pression peut mieux convenir. Ou fusionnez son secteur (segments.merge).</translation>
    </message>
    <message>
      <source>The tank at {element} hardly rises and falls, so its water is not changed in {limit:g} days, and may go stale. Lower the level at which the pumps start.</source>
      <translation>Le niveau du réservoir à {element} varie à peine : son eau n’est donc pas renouvelée en {limit:g} jours, et peut stagner. Abaissez le niveau auquel les pompes démarrent.</translation>
    </message>
    <message>
      <source>This tank does not pay: a design without one costs {extra:,.0f} a year less.</source>
      <translation>Ce réservoir n’est pas rentable : une solution sans réservoir coûte {extra:,.0f} de moins par an.</translation>
    </message>
    <message>
      <source>Segment {element} cannot be simulated alone, so it is left as it was. Merge it with the segment that feeds it (segments.merge), to have it designed there.</source>
      <translation>Le secteur {element} ne peut pas être simulé seul : il est laissé tel quel. Fusionnez-le avec le secteur qui l’alimente (segments.merge) pour qu’il y soit conçu.</translation>
    </message>
    <message>
      <source>Segment {element}: its cheapest design does not hold in the whole network, so the next that does was taken.</source>
      <translation>Secteur {element} : son projet le moins cher ne tient pas dans le réseau entier ; le suivant qui tient a été pris.</translation>
    </message>
    <message>
      <source>Segment {element}: no {count} sites were found that can share its storage, so it has fewer.</source>
      <translation>Secteur {element} : on n’a pas trouvé {count} sites pouvant se partager son stockage, il en a donc moins.</translation>
    </message>
    <message>
      <source>Segment {element}: {count} tanks cost {extra:,.0f} a year more than one.</source>
      <translation>Secteur {element} : {count} réservoirs coûtent {extra:,.0f} par an de plus qu’un seul.</translation>
    </message>
    <message>
      <source>The network has no pump, and its source is too low to serve it. Add a pump after the source, or in the dock press 'Place the source and pump'.</source>
      <translation>Le réseau n’a pas de pompe, et sa source est trop basse pour le desservir. Ajoutez une pompe après la source, ou appuyez sur « Placer la source et la pompe » dans le panneau.</translation>
    </message>
    <message>
      <source>Demand is the same all day, so a tank has nothing to balance. Give the junctions a daily pattern.</source>
      <translation>La demande est constante toute la journée : un réservoir n’a donc rien à réguler. Attribuez aux nœuds une modulation journalière.</translation>
    </message>
    <message>
      <source>Segment {element} gets no new tank, as every site is ruled out by {found}. Open some land to it, or raise land.reach_m with a terrain model.</source>
      <translation>Le secteur {element} ne reçoit aucun nouveau réservoir, car tous les sites sont écartés par {found}. Ouvrez-lui du terrain, ou augmentez land.reach_m avec un modèle de terrain.</translation>
    </message>
    <message>
      <source>The setting {element} is ignored, as {other} is not given.</source>
      <translation>Le réglage {element} est ignoré, car {other} n’est pas donné.</translation>
    </message>
    <message>
      <source>{name} ({element}) or the network has no coordinate system, so they were taken to share one. If they do not, set network.crs or give the file its own.</source>
      <translation>{name} ({element}) ou le réseau n’a pas de système de coordonnées : on a supposé qu’ils ont le même. Sinon, indiquez network.crs ou donnez le sien au fichier.</translation>
    </message>
    <message>
      <source>The network has no coordinate system that fits it. To judge by its pipes, one unit of its map is {unit_m:.4g} m, and connecting mains were measured so. Set {element} to be sure.</source>
      <translation>Le réseau n’a pas de système de coordonnées qui lui convienne. À en juger par ses conduites, une unité de sa carte vaut {unit_m:.4g} m, et les raccordements ont été mesurés ainsi. Renseignez {element} pour en être sûr.</translation>
    </message>
    <message>
      <source>No polygon of {element} is near the network. Check that it is the right layer, and that both have the right coordinate system.</source>
      <translation>Aucun polygone de {element} n’est proche du réseau. Vérifiez que c’est la bonne couche, et que les deux ont le bon système de coordonnées.</translation>
    </message>
    <message>
      <source>The layer of {element} has no features.</source>
      <translation>La couche de {element} n’a pas d’entités.</translation>
    </message>
    <message>
      <source>{count:,} {count:feature|features} of {element} {count:has|have} no geometry to speak of, and {count:was|were} passed over: {found}.</source>
      <translation>{count:,} {count:entité|entités} de {element} {count:n’a|n’ont} pas de géométrie utilisable, et {count:a été ignorée|ont été ignorées} : {found}.</translation>
    </message>
    <message>
      <source>{count:,} {count:polygon|polygons} of {element} {count:is|are} not valid, and all that {count:its outline encloses|their outlines enclose} was used: {found}.</source>
      <translation>{count:,} {count:polygone|polygones} de {element} {count:n’est pas valide|ne sont pas valides}, et tout ce qu’{count:enferme son contour|enferment leurs contours} a été utilisé : {found}.</translation>
    </message>
    <message>
      <source>The field {field} of {element} was taken as the price of a square metre. Check this guess. land.price_field confirms or corrects it.</source>
      <translation>Le champ {field} de {element} a été pris comme prix du mètre carré. Vérifiez cette supposition. land.price_field la confirme ou la corrige.</translation>
    </message>
    <message>
      <source>{count:,} {count:parcel|parcels} of {element} {count:has|have} no price, and {count:is|are} priced like land in no parcel: {found}.</source>
      <translation>{count:,} {count:parcelle|parcelles} de {element} {count:n’a|n’ont} pas de prix, et {count:est comptée|sont comptées} comme du terrain hors parcelle : {found}.</translation>
    </message>
    <message>
      <source>Parcels of {element} with different prices overlap, such as {found}. The highest price was used.</source>
      <translation>Des parcelles de {element} aux prix différents se chevauchent, comme {found}. Le prix le plus élevé a été retenu.</translation>
    </message>
    <message>
      <source>The raster of land prices {element} has values below zero. They were taken as no data, so land.price_per_m2 holds there.</source>
      <translation>Le raster des prix du terrain {element} a des valeurs négatives. Elles ont été prises pour des absences de données : land.price_per_m2 s’y applique.</translation>
    </message>
    <message>
      <source>The raster of land prices {element} has no data at any junction. Check that it covers the network, and that both have the right coordinate system.</source>
      <translation>Le raster des prix du terrain {element} n’a de données à aucun nœud. Vérifiez qu’il couvre le réseau, et que les deux ont le bon système de coordonnées.</translation>
    </message>
    <message>
      <source>{element} is named like a terrain model but cannot be read as one, so no place away from the junctions was tried. Choose one in land.dem.</source>
      <translation>{element} porte un nom de modèle de terrain mais ne peut être lu comme tel : aucun lieu hors des nœuds n’a été essayé. Choisissez-en un dans land.dem.</translation>
    </message>
    <message>
      <source>The terrain model {element} has no data at {count:,} of {total:,} junctions ({found}). They are still tried as sites, but other places are tried only where it has data.</source>
      <translation>Le modèle de terrain {element} n’a pas de données à {count:,} nœuds sur {total:,} ({found}). Ils sont tout de même essayés comme sites, mais les autres lieux ne le sont que là où il a des données.</translation>
    </message>
    <message>
      <source>{element} does not hold at the {count:,} {count:junction|junctions} where the terrain model has no data. Check the ground there before you choose one.</source>
      <translation>{element} ne s’applique pas à {count:,} {count:nœud|nœuds} où le modèle de terrain n’a pas de données. Vérifiez-y le sol avant d’en choisir un.</translation>
    </message>
    <message>
      <source>The terrain model {element} differs from the junctions' elevations by {difference_m:+,.1f} m on the median, so towers away from the junctions are out by as much. Check its datum, and its unit (build.height_unit).</source>
      <translation>Le modèle de terrain {element} s’écarte des altitudes des nœuds de {difference_m:+,.1f} m en médiane : les tours hors des nœuds sont fausses d’autant. Vérifiez sa référence altimétrique et son unité (build.height_unit).</translation>
    </message>
    <message>
      <source>{element} is too fine for a network of this size, so places were tried {cell_m:.0f} m apart. Lower land.reach_m for a finer surface.</source>
      <translation>{element} est trop fin pour un réseau de cette taille : les lieux ont été essayés tous les {cell_m:.0f} m. Réduisez land.reach_m pour une surface plus fine.</translation>
    </message>
    <message>
      <source>Layer {layer}, feature {element} is {distance_m:,.0f} m from the nearest junction. Check its coordinates, and the layer's coordinate system.</source>
      <translation>Couche {layer}, entité {element} : à {distance_m:,.0f} m du nœud le plus proche. Vérifiez ses coordonnées et le système de coordonnées de la couche.</translation>
    </message>
    <message>
      <source>Layer {layer}: the id '{element}' is already that of a node or another site, so this one is now {name}.</source>
      <translation>Couche {layer} : l’identifiant '{element}' est déjà celui d’un nœud ou d’un autre site, celui-ci devient donc {name}.</translation>
    </message>
    <message>
      <source>Layer {layer}, feature {element} was not tried. No junction in reach can serve it, and no tank was tried at the nearest one. Raise land.reach_m, or check segments.exclude and tank.sites.</source>
      <translation>Couche {layer}, entité {element} : non essayée. Aucun nœud à portée ne peut la desservir, et aucun réservoir n’a été essayé au plus proche. Augmentez land.reach_m, ou vérifiez segments.exclude et tank.sites.</translation>
    </message>
    <message>
      <source>Tank {element} starts the design day at {value:.2f} m in place of {before:.2f} m, nearer to where it ends the day.</source>
      <translation>Le réservoir {element} commence la journée de calcul à {value:.2f} m au lieu de {before:.2f} m, plus près de son niveau de fin de journée.</translation>
    </message>
    <message>
      <source>The tank at {element} needs a two-way altitude valve on its riser, which shuts at a level of {level_m:.2f} m. It is in the model, and not in the price.</source>
      <translation>Le réservoir à {element} a besoin d’une vanne altimétrique à double sens sur sa colonne montante, qui se ferme à un niveau de {level_m:.2f} m. Elle est dans le modèle, mais pas dans le prix.</translation>
    </message>
    <message>
      <source>Segment {element}: pumping in cheap hours does not pay for the larger pump and tank, so its flow is steady.</source>
      <translation>Secteur {element} : pomper en heures creuses ne paie pas la pompe et le réservoir plus grands, son débit est donc constant.</translation>
    </message>
    <message>
      <source>Segment {element}: a new tank cannot take the place of the existing ones, as not all of its water comes through pumps or mains that can be held steady.</source>
      <translation>Secteur {element} : un nouveau réservoir ne peut pas remplacer ceux qui existent, car toute son eau n’arrive pas par des pompes ou des adductions à débit réglable.</translation>
    </message>
    <message>
      <source>Segment {element} has wells, written as negative demands. They keep their flows, and their energy is not priced.</source>
      <translation>Le secteur {element} a des forages, écrits comme des demandes négatives. Ils gardent leurs débits, et leur énergie n’est pas chiffrée.</translation>
    </message>
    <message>
      <source>Segment {element}: build nothing. It costs {tae:,.0f} {currency} a year.</source>
      <translation>Secteur {element} : ne construisez rien. Il coûte {tae:,.0f} {currency} par an.</translation>
    </message>
    <message>
      <source>Segment {element}: build no tank, and only resize {count} {count:pipe|pipes}. It then costs {tae:,.0f} {currency} a year, against {before:,.0f}.</source>
      <translation>Secteur {element} : pas de réservoir, redimensionnez seulement {count} {count:conduite|conduites}. Il coûte alors {tae:,.0f} {currency} par an, contre {before:,.0f}.</translation>
    </message>
    <message>
      <source>Segment {element}: build no tank, and size the pumps and pipes to suit. It then costs {tae:,.0f} {currency} a year, against {before:,.0f}.</source>
      <translation>Secteur {element} : pas de réservoir, et dimensionnez pompes et conduites au plus juste. Il coûte alors {tae:,.0f} {currency} par an, contre {before:,.0f}.</translation>
    </message>
    <message>
      <source>Segment {element}: build a tank at {site}. It then costs {tae:,.0f} {currency} a year, against {before:,.0f}.</source>
      <translation>Secteur {element} : construisez un réservoir à {site}. Il coûte alors {tae:,.0f} {currency} par an, contre {before:,.0f}.</translation>
    </message>
    <message>
      <source>Segment {element}: keep its tanks, and fill them at a steady rate. It then costs {tae:,.0f} {currency} a year, against {before:,.0f}.</source>
      <translation>Secteur {element} : gardez ses réservoirs, et remplissez-les à débit constant. Il coûte alors {tae:,.0f} {currency} par an, contre {before:,.0f}.</translation>
    </message>
    <message>
      <source>Segment {element}: enlarge tank {tanks}. It then costs {tae:,.0f} {currency} a year, against {before:,.0f}.</source>
      <translation>Secteur {element} : agrandissez le réservoir {tanks}. Il coûte alors {tae:,.0f} {currency} par an, contre {before:,.0f}.</translation>
    </message>
    <message>
      <source>Segment {element}: add a tank at {site}. It then costs {tae:,.0f} {currency} a year, against {before:,.0f}.</source>
      <translation>Secteur {element} : ajoutez un réservoir à {site}. Il coûte alors {tae:,.0f} {currency} par an, contre {before:,.0f}.</translation>
    </message>
    <message>
      <source>Segment {element}: build a tank at {site} in place of {tanks:tank|tanks} {tanks}. It then costs {tae:,.0f} {currency} a year, against {before:,.0f}.</source>
      <translation>Secteur {element} : construisez un réservoir à {site} à la place {tanks:du réservoir|des réservoirs} {tanks}. Il coûte alors {tae:,.0f} {currency} par an, contre {before:,.0f}.</translation>
    </message>
    <message>
      <source>Segment {element}: the tank pays while energy costs more than {price:.3f} {currency} a kWh. The study has {now:.3f}.</source>
      <translation>Secteur {element} : le réservoir est rentable tant que l’énergie coûte plus de {price:.3f} {currency} le kWh. L’étude retient {now:.3f}.</translation>
    </message>
    <message>
      <source>Segment {element}: the tank pays while energy costs less than {price:.3f} {currency} a kWh. The study has {now:.3f}.</source>
      <translation>Secteur {element} : le réservoir est rentable tant que l’énergie coûte moins de {price:.3f} {currency} le kWh. L’étude retient {now:.3f}.</translation>
    </message>
    <message>
      <source>Segment {element}: the tank pays while energy costs from {price:.3f} to {most:.3f} {currency} a kWh. The study has {now:.3f}.</source>
      <translation>Secteur {element} : le réservoir est rentable tant que l’énergie coûte de {price:.3f} à {most:.3f} {currency} le kWh. L’étude retient {now:.3f}.</translation>
    </message>
    <message>
      <source>Segment {element}: the tank pays at any energy price.</source>
      <translation>Secteur {element} : le réservoir est rentable à tout prix de l’énergie.</translation>
    </message>
    <message>
      <source>Segment {element}: a new tank pays at no energy price.</source>
      <translation>Secteur {element} : un nouveau réservoir n’est rentable à aucun prix de l’énergie.</translation>
    </message>
    <message>
      <source>It is not fed by the pump, so a tank here would never fill.</source>
      <translation>Ce nœud n’est pas alimenté par la pompe : un réservoir ne s’y remplirait jamais.</translation>
    </message>
    <message>
      <source>A valve, pump or closed pipe keeps a tank here from filling and draining.</source>
      <translation>Une vanne, une pompe ou une conduite fermée empêche un réservoir de se remplir et de se vider ici.</translation>
    </message>
    <message>
      <source>The flows do not settle with a tank here.</source>
      <translation>Les débits ne convergent pas avec un réservoir ici.</translation>
    </message>
    <message>
      <source>Demand is steady and no emergency storage is asked for, so a tank would hold nothing.</source>
      <translation>La demande est constante et aucune réserve de secours n’est demandée : un réservoir ne stockerait rien.</translation>
    </message>
    <message>
      <source>The search ended before this junction was tried.</source>
      <translation>La recherche a pris fin avant le test de ce nœud.</translation>
    </message>
    <message>
      <source>EPANET crashed or hung with a tank here.</source>
      <translation>EPANET a planté ou s’est bloqué avec un réservoir ici.</translation>
    </message>
    <message>
      <source>The ground is above the level at which a tank here would fill.</source>
      <translation>Le sol est au-dessus du niveau auquel un réservoir se remplirait ici.</translation>
    </message>
    <message>
      <source>A tank fails at the sites near it that were designed.</source>
      <translation>Un réservoir échoue aux sites voisins qui ont été dimensionnés.</translation>
    </message>
    <message>
      <source>So many cheaper sites miss a limit in the full model that this one was not tried there.</source>
      <translation>Tant de sites moins chers manquent une limite dans le modèle complet que celui-ci n’y a pas été essayé.</translation>
    </message>
    <message>
      <source>Its segment is left alone, or draws no water.</source>
      <translation>Son secteur est laissé tel quel, ou ne consomme pas d’eau.</translation>
    </message>
    <message>
      <source>Build a tank at junction {element}. The network then costs {tae:,.0f} {currency} a year, against {before:,.0f} as it is.</source>
      <translation>Construisez un réservoir au nœud {element}. Le réseau coûte alors {tae:,.0f} {currency} par an, contre {before:,.0f} en l’état.</translation>
    </message>
    <message>
      <source>A tank does not pay. With no tank, and the pump and pipes sized to suit, the network costs {tae:,.0f} {currency} a year, against {before:,.0f} as it is.</source>
      <translation>Un réservoir n’est pas rentable. Sans réservoir, avec une pompe et des conduites bien dimensionnées, le réseau coûte {tae:,.0f} {currency} par an, contre {before:,.0f} en l’état.</translation>
    </message>
    <message>
      <source>A tank does not pay, and nor does a new pump. Keep the network as it is, at {tae:,.0f} {currency} a year.</source>
      <translation>Un réservoir n’est pas rentable, une nouvelle pompe non plus. Gardez le réseau en l’état, pour {tae:,.0f} {currency} par an.</translation>
    </message>
    <message>
      <source>No site for a tank was found that meets the limits. With no tank, and the pump and pipes sized to suit, the network costs {tae:,.0f} {currency} a year, against {before:,.0f} as it is.</source>
      <translation>Aucun site de réservoir respectant les limites n’a été trouvé. Sans réservoir, avec une pompe et des conduites bien dimensionnées, le réseau coûte {tae:,.0f} {currency} par an, contre {before:,.0f} en l’état.</translation>
    </message>
    <message>
      <source>No site for a tank was found that meets the limits. Keep the network as it is, at {tae:,.0f} {currency} a year.</source>
      <translation>Aucun site de réservoir respectant les limites n’a été trouvé. Gardez le réseau en l’état, pour {tae:,.0f} {currency} par an.</translation>
    </message>
    <message>
      <source>The best tank, at {site}, would add {extra:,.0f} {currency} a year. It would take storage from {storage_h_before:.1f} to {storage_h:.1f} h, the lowest pressure from {min_pressure_m_before:.1f} m to {min_pressure_m:.1f} m, and energy from {kwh_per_day_before:,.0f} to {kwh_per_day:,.0f} kWh a day.</source>
      <translation>Le meilleur réservoir, à {site}, ajouterait {extra:,.0f} {currency} par an. Il ferait passer le stockage de {storage_h_before:.1f} à {storage_h:.1f} h, la pression minimale de {min_pressure_m_before:.1f} m à {min_pressure_m:.1f} m, et l’énergie de {kwh_per_day_before:,.0f} à {kwh_per_day:,.0f} kWh par jour.</translation>
    </message>
    <message>
      <source>It would take the place of {tanks:tank|tanks} {tanks}, which tank.existing must allow.</source>
      <translation>Il prendrait la place {tanks:du réservoir|des réservoirs} {tanks}, ce que tank.existing doit permettre.</translation>
    </message>
    <message>
      <source>No new tank was found that meets the limits. The nearest is at {site}.</source>
      <translation>Aucun nouveau réservoir respectant les limites n’a été trouvé. Celui qui s’en approche le plus est à {site}.</translation>
    </message>
    <message>
      <source>No site was found at which a new tank would work.</source>
      <translation>Aucun site où un réservoir neuf fonctionnerait n’a été trouvé.</translation>
    </message>
    <message>
      <source>Site {site} is typical.</source>
      <translation>Le site {site} est représentatif.</translation>
    </message>
    <message>
      <source>The time ran out before a new tank had passed: raise search.seconds.</source>
      <translation>Le temps a manqué avant qu’un nouveau réservoir passe la vérification : augmentez search.seconds.</translation>
    </message>
    <message>
      <source>Change {count} of {total} {total:segment|segments}, with {pipes} {pipes:pipe|pipes} in new sizes, {pumps} new {pumps:pump|pumps} and {tanks} new or enlarged {tanks:tank|tanks}. The network then costs {tae:,.0f} {currency} a year, against {before:,.0f} as it is.</source>
      <translation>Modifiez {count} {count:secteur|secteurs} sur {total}, avec {pipes} {pipes:conduite|conduites} dans de nouveaux diamètres, {pumps} {pumps:pompe neuve|pompes neuves} et {tanks} {tanks:réservoir neuf ou agrandi|réservoirs neufs ou agrandis}. Le réseau coûte alors {tae:,.0f} {currency} par an, contre {before:,.0f} en l’état.</translation>
    </message>
    <message>
      <source>Places on the terrain were tried {cell_m:.0f} m apart, to keep the run short. Set {element} for a finer surface.</source>
      <translation>Les lieux du terrain ont été essayés tous les {cell_m:.0f} m, pour abréger le calcul. Renseignez {element} pour une surface plus fine.</translation>
    </message>
    <message>
      <source>It is on land where no tank may stand (land.excluded).</source>
      <translation>Il est sur un terrain où aucun réservoir n’est permis (land.excluded).</translation>
    </message>
    <message>
      <source>It is outside the land where a tank may stand (land.allowed).</source>
      <translation>Il est hors du terrain où un réservoir est permis (land.allowed).</translation>
    </message>
    <message>
      <source>The ground slopes by {value:.1%}. The limit is {limit:.1%}.</source>
      <translation>La pente du sol est de {value:.1%}. La limite est de {limit:.1%}.</translation>
    </message>
    <message>
      <source>It has no coordinates, so whether a tank may stand there is not known.</source>
      <translation>Il n’a pas de coordonnées : on ne sait pas si un réservoir y est permis.</translation>
    </message>
    <message>
      <source>No pipe is left to size. Choose some in pipes.sized or pipes.parallel, or leave fewer as they are (pipes.fixed).</source>
      <translation>Il ne reste aucune conduite à dimensionner. Choisissez-en dans pipes.sized ou pipes.parallel, ou laissez-en moins inchangées (pipes.fixed).</translation>
    </message>
    <message>
      <source>Pipe {element} is in two groups of pipes.groups. Merge them, or take it out of one.</source>
      <translation>La conduite {element} est dans deux groupes de pipes.groups. Fusionnez-les, ou retirez-la de l’un.</translation>
    </message>
    <message>
      <source>Pipe {element} is in pipes.groups, but neither it nor a parallel is being sized. Take it out of its group, or size it.</source>
      <translation>La conduite {element} est dans pipes.groups, mais ni elle ni un doublement n’est dimensionné. Retirez-la de son groupe, ou dimensionnez-la.</translation>
    </message>
    <message>
      <source>The most resilience that was found is {value:.3f}. The study asks for {limit:g}.</source>
      <translation>La plus forte résilience trouvée est de {value:.3f}. L’étude demande {limit:g}.</translation>
    </message>
    <message>
      <source>{count:,} {count:pipe has|pipes have} no real size ({found}). The network as it is was run with {count:that|those} at the largest size, or left out where {count:it|they} may be.</source>
      <translation>{count:,} {count:conduite n’a|conduites n’ont} pas de vrai diamètre ({found}). Le réseau actuel a été calculé avec {count:celle-ci|celles-ci} au plus grand diamètre, ou {count:omise|omises} si possible.</translation>
    </message>
    <message>
      <source>The network as it is meets the limits for {extra:,.0f} {currency} a year less, with sizes that the catalogue does not have. Add them to it.</source>
      <translation>Le réseau actuel respecte les limites pour {extra:,.0f} {currency} de moins par an, avec des diamètres absents du catalogue. Ajoutez-les.</translation>
    </message>
    <message>
      <source>No sizes from the catalogue were found that meet the limits as well as the network's own. Search for longer, or size fewer pipes.</source>
      <translation>Aucun diamètre du catalogue n’a été trouvé qui respecte les limites aussi bien que ceux du réseau. Cherchez plus longtemps, ou dimensionnez moins de conduites.</translation>
    </message>
    <message>
      <source>{count:,} {count:pipe keeps its|pipes keep their} size ({found}). With other sizes, tanks and pumps would work at other times, and serve worse on some days.</source>
      <translation>{count:,} {count:conduite garde son|conduites gardent leur} diamètre ({found}). Avec d’autres, réservoirs et pompes travailleraient à d’autres heures, et serviraient moins bien certains jours.</translation>
    </message>
    <message>
      <source>The search tried {count:,} designs. A longer one may yet meet the limits: raise search.evaluations, or size fewer pipes.</source>
      <translation>La recherche a essayé {count:,} solutions. Une plus longue peut encore respecter les limites : augmentez search.evaluations, ou dimensionnez moins de conduites.</translation>
    </message>
    <message>
      <source>The search could do little more than improve one design, which takes {count:,} evaluations here. Raise search.evaluations.</source>
      <translation>La recherche n’a guère pu qu’améliorer un seul projet, ce qui demande ici {count:,} évaluations. Augmentez search.evaluations.</translation>
    </message>
    <message>
      <source>No dearer design was found with more resilience, so there is only one.</source>
      <translation>Aucune solution plus chère n’a plus de résilience : il n’y en a donc qu’une.</translation>
    </message>
    <message>
      <source>Lay {count:,} {count:pipe|pipes} in {count:a new size|new sizes}. The network then costs {tae:,.0f} {currency} a year, against {before:,.0f} as it is.</source>
      <translation>Posez {count:,} {count:conduite|conduites} dans {count:un nouveau diamètre|de nouveaux diamètres}. Le réseau coûte alors {tae:,.0f} {currency} par an, contre {before:,.0f} en l’état.</translation>
    </message>
    <message>
      <source>Lay {count:,} {count:pipe|pipes}. The network then costs {tae:,.0f} {currency} a year.</source>
      <translation>Posez {count:,} {count:conduite|conduites}. Le réseau coûte alors {tae:,.0f} {currency} par an.</translation>
    </message>
    <message>
      <source>Even the largest pipes miss {count:,} {count:limit|limits}, at {found}. Add larger sizes, size more pipes or ease the limits. Or set limits.accept_existing, to accept what is missed now.</source>
      <translation>Même les plus grosses conduites manquent {count:,} {count:limite|limites}, à {found}. Ajoutez de plus grands diamètres, dimensionnez plus de conduites ou assouplissez les limites. Ou activez limits.accept_existing, pour accepter ce qui est déjà manqué.</translation>
    </message>
    <message>
      <source>Pipes only</source>
      <translation>Conduites seules</translation>
    </message>
    <message>
      <source>New pump, no tank</source>
      <translation>Pompe neuve, sans réservoir</translation>
    </message>
    <message>
      <source>With a tank</source>
      <translation>Avec réservoir</translation>
    </message>
    <message>
      <source>New pump, same tanks</source>
      <translation>Pompe neuve, mêmes réservoirs</translation>
    </message>
    <message>
      <source>Another tank</source>
      <translation>Réservoir en plus</translation>
    </message>
    <message>
      <source>Replaced tank</source>
      <translation>Réservoir remplacé</translation>
    </message>
    <message>
      <source>The design</source>
      <translation>Le projet</translation>
    </message>
    <message>
      <source>Set aside</source>
      <translation>Écartée</translation>
    </message>
    <message>
      <source>With a schedule</source>
      <translation>Avec programme</translation>
    </message>
    <message>
      <source>New station</source>
      <translation>Nouvelle station</translation>
    </message>
    <message>
      <source>The plan</source>
      <translation>Le schéma</translation>
    </message>
    <message>
      <source>Unscheduled</source>
      <translation>Sans programme</translation>
    </message>
    <message>
      <source>Reading the network</source>
      <translation>Lecture du réseau</translation>
    </message>
    <message>
      <source>Searching for a design</source>
      <translation>Recherche d’un projet</translation>
    </message>
    <message>
      <source>Verifying the design</source>
      <translation>Vérification de la solution</translation>
    </message>
    <message>
      <source>Proving the standard of service</source>
      <translation>Vérification de la norme de service</translation>
    </message>
    <message>
      <source>Following age and chlorine</source>
      <translation>Suivi de l’âge et du chlore</translation>
    </message>
    <message>
      <source>Writing the results</source>
      <translation>Écriture des résultats</translation>
    </message>
    <message>
      <source>Finding the segments</source>
      <translation>Recherche des secteurs</translation>
    </message>
    <message>
      <source>Trying other demands and failures</source>
      <translation>Essai d’autres demandes et de pannes</translation>
    </message>
    <message>
      <source>Shutting each stretch</source>
      <translation>Fermeture de chaque tronçon</translation>
    </message>
    <message>
      <source>Proving the scenarios</source>
      <translation>Vérification des scénarios</translation>
    </message>
    <message>
      <source>Finding designs to start from</source>
      <translation>Recherche de projets de départ</translation>
    </message>
    <message>
      <source>Searching for a master plan</source>
      <translation>Recherche d’un schéma directeur</translation>
    </message>
    <message>
      <source>Drawing a fire at each hydrant</source>
      <translation>Essai d’un incendie à chaque poteau</translation>
    </message>
    <message>
      <source>Designing the station</source>
      <translation>Conception de la station</translation>
    </message>
    <message>
      <source>Planning the pumping</source>
      <translation>Planification du pompage</translation>
    </message>
    <message>
      <source>Improving the timetable</source>
      <translation>Amélioration de l’horaire</translation>
    </message>
    <message>
      <source>Trading cost for freshness</source>
      <translation>Échange entre coût et fraîcheur</translation>
    </message>
    <message>
      <source>Setting the level triggers</source>
      <translation>Réglage des seuils de niveau</translation>
    </message>
    <message>
      <source>Trying a tank at every junction</source>
      <translation>Test d’un réservoir à chaque nœud</translation>
    </message>
    <message>
      <source>Joining the segments</source>
      <translation>Réunion des secteurs</translation>
    </message>
    <message>
      <source>Sizing the pipes</source>
      <translation>Dimensionnement des conduites</translation>
    </message>
    <message>
      <source>Trading cost for spare pressure</source>
      <translation>Arbitrage entre coût et marge de pression</translation>
    </message>
    <message>
      <source>Refining the pipes</source>
      <translation>Affinage des diamètres</translation>
    </message>
    <message>
      <source>Layer {layer}: {field} is empty</source>
      <translation>Couche {layer} : {field} est vide</translation>
    </message>
    <message>
      <source>Layer {layer}: {field} cannot be used</source>
      <translation>Couche {layer} : {field} est inutilisable</translation>
    </message>
    <message>
      <source>Layer {layer}: {field} can be read in two ways</source>
      <translation>Couche {layer} : {field} se lit de deux façons</translation>
    </message>
    <message>
      <source>Layer {layer}: {field} names what is not there</source>
      <translation>Couche {layer} : {field} nomme ce qui n’existe pas</translation>
    </message>
    <message>
      <source>Layer {layer}: wrong kind of geometry</source>
      <translation>Couche {layer} : mauvais type de géométrie</translation>
    </message>
    <message>
      <source>Ids that are used twice</source>
      <translation>Identifiants en double</translation>
    </message>
    <message>
      <source>Ids that EPANET cannot hold</source>
      <translation>Identifiants qu’EPANET n’accepte pas</translation>
    </message>
    <message>
      <source>Ends that are on no node</source>
      <translation>Extrémités hors de tout nœud</translation>
    </message>
    <message>
      <source>Ends that are on two nodes</source>
      <translation>Extrémités sur deux nœuds</translation>
    </message>
    <message>
      <source>Lines that end where they start</source>
      <translation>Lignes qui finissent où elles commencent</translation>
    </message>
    <message>
      <source>Ends drawn far from the node that they name</source>
      <translation>Extrémités tracées loin du nœud qu’elles nomment</translation>
    </message>
    <message>
      <source>Lines that were left out</source>
      <translation>Lignes écartées</translation>
    </message>
    <message>
      <source>Points that are not on one pipe</source>
      <translation>Points qui ne sont pas sur une seule conduite</translation>
    </message>
    <message>
      <source>Parts that water cannot reach</source>
      <translation>Parties que l’eau n’atteint pas</translation>
    </message>
    <message>
      <source>Parts that were left out</source>
      <translation>Parties écartées</translation>
    </message>
    <message>
      <source>Pipes that lie on another</source>
      <translation>Conduites superposées</translation>
    </message>
    <message>
      <source>Dead ends close to another pipe</source>
      <translation>Bouts d’antenne proches d’une autre conduite</translation>
    </message>
    <message>
      <source>Pipes that cross and are not joined</source>
      <translation>Conduites qui se croisent sans se joindre</translation>
    </message>
    <message>
      <source>Gaps that were closed</source>
      <translation>Écarts comblés</translation>
    </message>
    <message>
      <source>Pipes that were split</source>
      <translation>Conduites scindées</translation>
    </message>
    <message>
      <source>Junctions off the terrain model</source>
      <translation>Nœuds hors du MNT</translation>
    </message>
    <message>
      <source>Values that were assumed</source>
      <translation>Valeurs supposées</translation>
    </message>
    <message>
      <source>Too much pressure</source>
      <translation>Pression excessive</translation>
    </message>
    <message>
      <source>Junctions without water</source>
      <translation>Nœuds sans eau</translation>
    </message>
    <message>
      <source>Pressure that swings too much</source>
      <translation>Pression qui varie trop</translation>
    </message>
    <message>
      <source>Pipes that lose too much head</source>
      <translation>Conduites à trop forte perte de charge</translation>
    </message>
    <message>
      <source>Pipes that run too fast</source>
      <translation>Conduites à vitesse excessive</translation>
    </message>
    <message>
      <source>Too little pressure in a fire</source>
      <translation>Pression insuffisante en cas d’incendie</translation>
    </message>
    <message>
      <source>Water that is too old</source>
      <translation>Eau trop âgée</translation>
    </message>
    <message>
      <source>Too little chlorine</source>
      <translation>Chlore insuffisant</translation>
    </message>
    <message>
      <source>Tanks that fall too low</source>
      <translation>Réservoirs qui descendent trop bas</translation>
    </message>
    <message>
      <source>Understand the network</source>
      <translation>Comprendre le réseau</translation>
    </message>
    <message>
      <source>Find its weak points</source>
      <translation>Trouver ses points faibles</translation>
    </message>
    <message>
      <source>Try an idea</source>
      <translation>Essayer une idée</translation>
    </message>
    <message>
      <source>Find the best design</source>
      <translation>Trouver le meilleur projet</translation>
    </message>
    <message>
      <source>added</source>
      <translation>ajout</translation>
    </message>
    <message>
      <source>level from terrain</source>
      <translation>altitude d’après le MNT</translation>
    </message>
    <message>
      <source>level from Z</source>
      <translation>altitude d’après Z</translation>
    </message>
    <message>
      <source>level interpolated</source>
      <translation>altitude interpolée</translation>
    </message>
    <message>
      <source>level assumed</source>
      <translation>altitude supposée</translation>
    </message>
    <message>
      <source>diameter assumed</source>
      <translation>diamètre supposé</translation>
    </message>
    <message>
      <source>roughness by material</source>
      <translation>rugosité selon le matériau</translation>
    </message>
    <message>
      <source>roughness assumed</source>
      <translation>rugosité supposée</translation>
    </message>
    <message>
      <source>demand by customers</source>
      <translation>demande selon les abonnés</translation>
    </message>
    <message>
      <source>demand by population</source>
      <translation>demande selon la population</translation>
    </message>
    <message>
      <source>demand by length</source>
      <translation>demande selon la longueur</translation>
    </message>
    <message>
      <source>losses by length</source>
      <translation>pertes selon la longueur</translation>
    </message>
    <message>
      <source>duty assumed</source>
      <translation>débit et HMT supposés</translation>
    </message>
    <message>
      <source>First node</source>
      <translation>Nœud initial</translation>
    </message>
    <message>
      <source>Second node</source>
      <translation>Nœud final</translation>
    </message>
    <message>
      <source>Elevation</source>
      <translation>Altitude</translation>
    </message>
    <message>
      <source>Pattern</source>
      <translation>Modulation</translation>
    </message>
    <message>
      <source>Category</source>
      <translation>Catégorie</translation>
    </message>
    <message>
      <source>Emitter</source>
      <translation>Émetteur</translation>
    </message>
    <message>
      <source>Water level</source>
      <translation>Niveau d’eau</translation>
    </message>
    <message>
      <source>Depth at the start</source>
      <translation>Hauteur d’eau initiale</translation>
    </message>
    <message>
      <source>Depth when empty</source>
      <translation>Hauteur d’eau min.</translation>
    </message>
    <message>
      <source>Depth when full</source>
      <translation>Hauteur d’eau max.</translation>
    </message>
    <message>
      <source>Volume when empty</source>
      <translation>Volume minimal</translation>
    </message>
    <message>
      <source>Volume curve</source>
      <translation>Courbe de volume</translation>
    </message>
    <message>
      <source>Overflows</source>
      <translation>Peut déborder</translation>
    </message>
    <message>
      <source>Minor loss</source>
      <translation>Perte singulière</translation>
    </message>
    <message>
      <source>Status</source>
      <translation>État</translation>
    </message>
    <message>
      <source>Year laid</source>
      <translation>Année de pose</translation>
    </message>
    <message>
      <source>Age in years</source>
      <translation>Âge en années</translation>
    </message>
    <message>
      <source>Check valve</source>
      <translation>Clapet anti-retour</translation>
    </message>
    <message>
      <source>Curve</source>
      <translation>Courbe</translation>
    </message>
    <message>
      <source>Duty flow</source>
      <translation>Débit nominal</translation>
    </message>
    <message>
      <source>Duty head</source>
      <translation>HMT nominale</translation>
    </message>
    <message>
      <source>Power</source>
      <translation>Puissance</translation>
    </message>
    <message>
      <source>Efficiency curve</source>
      <translation>Courbe de rendement</translation>
    </message>
    <message>
      <source>Price pattern</source>
      <translation>Modulation du prix</translation>
    </message>
    <message>
      <source>Rated by</source>
      <translation>Définie par</translation>
    </message>
    <message>
      <source>Pipe that it feeds</source>
      <translation>Conduite alimentée</translation>
    </message>
    <message>
      <source>Is open</source>
      <translation>Est ouverte</translation>
    </message>
    <message>
      <source>Valve setting</source>
      <translation>Consigne de la vanne</translation>
    </message>
    <message>
      <source>Step</source>
      <translation>Pas de temps</translation>
    </message>
    <message>
      <source>Text</source>
      <translation>Texte</translation>
    </message>
    <message>
      <source>Comment</source>
      <translation>Commentaire</translation>
    </message>
    <message>
      <source>Leak area</source>
      <translation>Section de fuite</translation>
    </message>
    <message>
      <source>Leak expansion</source>
      <translation>Dilatation des fuites</translation>
    </message>
    <message>
      <source>A town's homes</source>
      <translation>Habitat urbain</translation>
    </message>
    <message>
      <source>A village's homes</source>
      <translation>Habitat rural</translation>
    </message>
    <message>
      <source>Shops and workplaces</source>
      <translation>Commerces et lieux de travail</translation>
    </message>
    <message>
      <source>The same all day</source>
      <translation>Constant toute la journée</translation>
    </message>
    <message>
      <source>This is inherited: the network came with it, and it is no worse than it was.</source>
      <translation>C’est hérité : le réseau l’avait déjà, et ce n’est pas pire qu’avant.</translation>
    </message>
    <message>
      <source>start</source>
      <translation>point de départ</translation>
    </message>
    <message>
      <source>end</source>
      <translation>point d’arrivée</translation>
    </message>
    <message>
      <source>point</source>
      <translation>point</translation>
    </message>
    <message>
      <source>unbroken line</source>
      <translation>ligne continue</translation>
    </message>
    <message>
      <source>shorter</source>
      <translation>une valeur plus courte</translation>
    </message>
    <message>
      <source>pipes</source>
      <translation>conduites</translation>
    </message>
    <message>
      <source>valves</source>
      <translation>vannes</translation>
    </message>
    <message>
      <source>tanks</source>
      <translation>réservoirs</translation>
    </message>
    <message>
      <source>pumps</source>
      <translation>pompes</translation>
    </message>
    <message>
      <source>energy</source>
      <translation>énergie</translation>
    </message>
    <message>
      <source>a whole hour</source>
      <translation>une heure entière</translation>
    </message>
    <message>
      <source>it is not text</source>
      <translation>ce n'est pas du texte</translation>
    </message>
    <message>
      <source>there is no room for it</source>
      <translation>il n'y a pas la place</translation>
    </message>
    <message>
      <source>the results need that name</source>
      <translation>les résultats ont besoin de ce nom</translation>
    </message>
    <message>
      <source>it is nested too deeply</source>
      <translation>l'imbrication est trop profonde</translation>
    </message>
    <message>
      <source>a number of a size that a real network could have</source>
      <translation>un nombre d'une grandeur qu'un réseau réel puisse avoir</translation>
    </message>
    <message>
      <source>the id of a junction</source>
      <translation>l’identifiant d’un nœud</translation>
    </message>
    <message>
      <source>the id of a pump</source>
      <translation>l’identifiant d’une pompe</translation>
    </message>
    <message>
      <source>the id of a tank</source>
      <translation>l’identifiant d’un réservoir</translation>
    </message>
    <message>
      <source>hours such as 17-19</source>
      <translation>des heures comme 17-19</translation>
    </message>
    <message>
      <source>junctions</source>
      <translation>nœuds</translation>
    </message>
    <message>
      <source>network</source>
      <translation>réseau</translation>
    </message>
    <message>
      <source>study</source>
      <translation>étude</translation>
    </message>
    <message>
      <source>it is a folder</source>
      <translation>c’est un dossier</translation>
    </message>
    <message>
      <source>patterns</source>
      <translation>modulations</translation>
    </message>
    <message>
      <source>curves</source>
      <translation>courbes</translation>
    </message>
    <message>
      <source>controls</source>
      <translation>commandes</translation>
    </message>
    <message>
      <source>options</source>
      <translation>options</translation>
    </message>
    <message>
      <source>emitters</source>
      <translation>émetteurs</translation>
    </message>
    <message>
      <source>times</source>
      <translation>paramètres de temps</translation>
    </message>
    <message>
      <source>shut-off valves</source>
      <translation>vannes de sectionnement</translation>
    </message>
    <message>
      <source>a number</source>
      <translation>un nombre</translation>
    </message>
    <message>
      <source>a number above zero</source>
      <translation>un nombre supérieur à zéro</translation>
    </message>
    <message>
      <source>a number, zero or more</source>
      <translation>un nombre positif ou nul</translation>
    </message>
    <message>
      <source>a whole number above zero</source>
      <translation>un nombre entier supérieur à zéro</translation>
    </message>
    <message>
      <source>a control that starts with LINK, or a rule that starts with RULE</source>
      <translation>une commande commençant par LINK, ou une règle commençant par RULE</translation>
    </message>
    <message>
      <source>the run halts as unbalanced</source>
      <translation>le calcul s’arrête faute de convergence</translation>
    </message>
    <message>
      <source>syntax error</source>
      <translation>erreur de syntaxe</translation>
    </message>
    <message>
      <source>a tank or a control opens and closes without end</source>
      <translation>un réservoir ou une commande s’ouvre et se ferme sans fin</translation>
    </message>
    <message>
      <source>it was stopped</source>
      <translation>il a été arrêté</translation>
    </message>
    <message>
      <source>its results would not fit in memory</source>
      <translation>ses résultats ne tiendraient pas en mémoire</translation>
    </message>
  </context>
</TS>
