<?xml version='1.0' encoding='utf-8'?>
<TS version="2.1" language="es" sourcelanguage="en">
  <context>
    <name>Standpipe</name>
    <message>
      <source>Open Standpipe</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Set up the engine…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>These become unsaved edits in your layers. You can undo them until you save.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Apply to my layers</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Apply</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cancel</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Junction</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Tower, m</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pipes resized</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Compare with another run</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This run priced nothing, so there is nothing to report.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pipes that differ, shown on the map: {count}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Open</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Make the PDF</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Undo the applied design</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Edit the report's layout</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Letter paper, not A4</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The design is in your layers, as unsaved edits.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Undo</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The edits were undone.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The layers have changed since. Use Undo on each layer.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The report is ready: {path}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Layer {layer} is filtered. Only the features that it shows are used.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Layer {layer} has unsaved edits. They are used.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Open the example town</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No network was found. Choose its layers below, or start from one of these.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Import an EPANET file…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Create empty network layers…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Patterns and other tables</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There is no layer for: {role}. Choose one under Network.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The data of layer {layer} cannot be found. Repair its data source.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Found a network of {junctions} junctions and {pipes} pipes.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Use my own values</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>You can paste from a spreadsheet.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Add a size</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Remove</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>'{text}' does not fit row {row}, so nothing was changed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Problems</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Try only the junctions selected on the map</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Is this network built already?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Yes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Price only what is added or replaced.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No, it is a plan</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Price everything. Pipes may shrink.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>What do you want to know?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rename the run…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Open its folder</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Remove it from the project</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>More</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There are no results yet. Press Run.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Runs</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Map</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sites</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Costs</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Name</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Problems ({count})</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Stop and keep the best</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Starting the engine</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Nothing is running.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Best so far: {amount} a year</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Default: {value}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>default</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Hour</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pipe sizes and prices</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Energy price by hour</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Demand through the day</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>All other settings</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Export the study…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Saved. On the command line, give it with --config.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{path} cannot be written. Close it if it is open, or choose another place.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Diameter, mm</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Price per m</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Price per kWh</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Multiplier</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>TAE</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Use this site</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Junction {id}: tower of {tower_m:.1f} m, pump head of {duty_head_m:.1f} m.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pipes that must grow: {count}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pick on the map</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>With its pipes refined, the TAE falls to {refined_tae:,.0f}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Winner, {id}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Best site, {id}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>As it is</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Network</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Question</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Settings</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Progress</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Results</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Next</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Run</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Example town</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No junction is selected. Select some, or untick that choice under Question.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A run is under way. Stop it, or wait for it to end.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Done.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Stopped before there was a result.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Mend these, then run again. Click one to see where it is.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The run was stopped. Any result is in {folder}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The engine stopped without an answer, and earlier results are untouched. If this happens again, set the engine up anew from the Standpipe menu. Its last words: {words}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>none</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Looking for Python</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Creating the environment</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The set-up failed. Check the internet connection and the free disk space.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Running a test solve</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The engine is already being set up. Wait for that to end.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No Python from 3.11 to 3.13 was found. Install one, and try again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The set-up was cancelled.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Installing the packages</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The test solve failed in {python}. It must be Python 3.11 to 3.13, with the packages listed in {requirements}.
{detail}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Downloading {package}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This Python has no pip, and none could be fetched. Install offline, with pip's wheel.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Set up the Standpipe engine</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Install</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Other ways</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Install offline, from a folder of wheels…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Use my own Python…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Remove the engine</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Close</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Choose the python program of your environment</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Repair</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The engine is ready.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Folder of wheels, to install offline</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The engine is ready: it passed a test solve.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The engine was not set up.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Standpipe does its sums outside QGIS, in a Python environment of its own. Installing it needs the internet, a minute or two, and about 700 MB in {folder}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The engine is incomplete, or from another release. Install it again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The engine is not installed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Tank at {node}: {volume:,.0f} m³, {diameter_m:.1f} m across, with its floor {tower_m:.1f} m above the ground.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pump {id}: {duty_flow_lps:.1f} L/s at {duty_head_m:.1f} m, variable speed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>yes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>no</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Energy</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Maintenance</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pumped flow, L/s</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pump speed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Power, kW</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Meets every limit</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Tank level, m</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pipes resized: {count}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Compared pipes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Compared tanks</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The same</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Larger in {run}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Problems to mend</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{title} (indicative prices)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Chosen site</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Best site, not chosen</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>%1: speed %2, %3 L/s</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Enlarged or new</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Reduced</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>%1 m³
tower %2 m</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cannot work</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Error or missed limit</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Warning or note</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>All</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{low} to {high}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>under {high}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{low} or more</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pipe changes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pipe diameters</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Junctions</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pressure by hour</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Flow by hour</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Tanks</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pump schedule</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Reservoirs</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pumps</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Valves</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>TAE, {currency} a year</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Saving, {currency} a year</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Tower height</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Energy, kWh a day</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Lowest pressure before</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Lowest pressure after</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Lowest pressure</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Add to the map</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Give the network as layers, or as an .inp file or GeoPackage. Tables that you do not choose, such as patterns, are taken from the GeoPackage of the pipes. Your layers are never changed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A setting left blank takes its value from the study file, or else its default.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The results in {folder} are in use as layers, and this run would replace them. Choose another folder, or remove those layers from the project.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cancel stops the search and keeps the best design so far.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Study file</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Results folder</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The answer</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The engine is not set up. Choose Plugins &gt; Standpipe &gt; Set up the engine.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Total annual expenditure</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Tank sites</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The {layer} layer cannot be written to {path}: {error}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Network file, instead of layers</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Choose the network's layers, or a network file.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Networks</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The {table} table is taken from {file}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Create empty network layers</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Creates a GeoPackage with Standpipe's layers and fields. Draw junctions and a reservoir, then pipes and a pump with snapping on. End nodes and lengths may stay blank: they are taken from the lines.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{path} exists already, and may hold a network. Choose a new name.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Coordinate system</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>New file</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Choose a coordinate system, so that pipes have a length.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Print a report</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Makes a PDF from the results of a run. If the layout is kept in the project you can edit it, and later PDFs of that run, paper and title show your edits.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Water network study</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Title</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Paper</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Keep the layout in the project</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Report</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Name of the layout</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Blank: {default}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Set up the engine</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Builds the Python environment in which Standpipe runs, and proves it with a test solve. Run it again to repair the environment. To use an environment of your own instead, give its python program.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>My own Python</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The engine's Python</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>All files</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A tank can work at {workable} of the {count} junctions tried.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The saving is {amount} a year, or {percent:.1f} %.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Costs before and after</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The best sites</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pipes to buy</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Limits and margins</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>These come from simulating the design as it was written.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Assumptions</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The figures are for normal demand. Fire flows, water age, land and the highest pressure were not considered.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The pumps use {kwh:,.0f} kWh a day, at a mean of {price:.3f} {currency} a kWh.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Every asset is priced as if it were bought today, pipes in the ground too.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Only what is added or replaced is priced. Energy is counted in full.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The map shows what the network would cost a year with the tank at each junction. This total annual expenditure (TAE) is the loan, maintenance and energy together.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Saving</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>TAE, refined</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>kWh a day</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pipes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Length, m</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Through the day</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Limit</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Where</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Allowed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Worst</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Margin</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>no limit</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Setting</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Value</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Note</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pipes that change</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pipe</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Before, mm</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>After, mm</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>indicative</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{count} more are listed in the workbook.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>That is {amount} a year more than now.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{folder} holds no results that can be read. Put them back, or run again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Run {number}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>one of {choices}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Field {field} of layer {layer} cannot hold {value}. Change the field's type.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Layer</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Feature</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Change</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This run changes nothing.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The layers that this run was made from are no longer in the project.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Layer {layer} is read-only. Make it editable, or work on a copy.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Layer {layer} is filtered. Clear its filter first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Layer {layer} has changed at {element} since this run, or the design is already in it. Run again first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Apply the Standpipe design</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Layer {layer} refused the edits, so none were made.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Write {count} row(s)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Add: {values}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Add this layer, in {file}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Check a network</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>List everything that is wrong with a network, each with its remedy.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Is anything wrong with my network?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Convert between layers and EPANET</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Write the network both as an EPANET .inp file and as GeoPackage layers.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Simulate and price a network</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Run the network as it is, price it, and report the limits that it misses.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>What does it cost as it is?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Site a tank</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Try a tank at every junction and rank the sites by total annual expenditure (TAE).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Where should a tank go?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Site a tank and refine the pipes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Try a tank at every junction, then search for the cheapest pipe sizes at the best few sites. This is the main job.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Where should a tank go, and which pipes should I lay?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>m</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Holds at junctions with demand. Elsewhere pressure must stay above zero.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a number from 0 to 1000</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Highest headloss</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>m/km</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Holds in every pipe of a design. 0 switches it off.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a number, 0 or more</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Highest velocity</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>m/s</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Holds in every pipe.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a number above 0</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Unsteadiness of the pump</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>share</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>With a tank: the standard deviation of pumped flow, as a share of its mean.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a number above 0 and at most 1</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Largest pressure swing</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The range of pressure through the day at any junction with demand.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>What to price</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>'new' prices every asset. 'upgrade' prices only what is added or replaced: a pipe in the ground is free, and is never replaced by a smaller one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>'new' or 'upgrade'</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>new</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>upgrade</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Currency</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A label only. No price is converted.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>text</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Interest rate</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>share a year</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>0.06 is 6 %.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a number from 0 to 1</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Term of the loan</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>years</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Capital is repaid in this many equal yearly sums.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a whole number from 1 to 200</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Energy price</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>per kWh</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>One price, or 24 by clock hour from midnight.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the model's tariff, else 0.15</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a number, or a list of 24</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pump efficiency</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>From wire to water, for every pump. 0.75 is 75 %.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the model's, else 0.75</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a number from 0.01 to 1</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Daily demand pattern</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>24 multipliers by clock hour from midnight, for every demand.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the model's patterns</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a list of 24 numbers, zero or more</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pipe catalogue</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A CSV file with the columns diameter_mm (internal) and cost_per_m (laid).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>built-in indicative prices</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the path of a file</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Roughness of new pipes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>For the riser and every resized pipe, in the terms of the model's headloss formula.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>each pipe keeps its own; the riser takes the median</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Upkeep of pipes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>As a share of their price.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Valve price, fixed part</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A valve costs cost_fixed + cost_per_mm × its diameter.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Valve price by diameter</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>per mm</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Added for each millimetre of diameter.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Upkeep of valves</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Tallest tower</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>From the ground to the floor of the tank. 0 allows ground tanks only.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Emergency storage</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>h</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The tank keeps this many hours of mean demand for a power cut.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a number from 0 to 720</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Junctions to try</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The ids of the junctions where the tank may stand.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>all</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a list of ids</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Insist on a tank</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Return the design with a tank even where it does not pay.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>true or false</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Water depth</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The depth of the full tank. Its diameter follows from this and its volume.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a number from 0.5 to 100</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Freeboard</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Unpriced room above the full tank, so that EPANET does not shut it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a number from 0.05 to 5</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Riser length</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The pipe from the junction to the tank, priced as a pipe.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Tank price, fixed part</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A tank costs cost_fixed + volume × (cost_per_m3 + cost_per_m3_per_m × tower height).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Tank price by volume</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>per m³</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>For a tank on the ground.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Tank price by height</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>per m³ and m</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Added for each metre of tower.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Upkeep of tanks</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pump price, factor</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A pumping station costs cost_factor × (capacity_factor × duty flow in m³/h) ^ cost_exponent.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pump price, spare capacity</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Installed capacity over duty flow.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a number above 0 and at most 100</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pump price, exponent</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Below 1, a larger station is cheaper for each m³/h.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a number above 0 and at most 3</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Upkeep of pumps</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>For an .inp file, or layers that have none; such as EPSG:32633.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the layers' own</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Snapping distance</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A link end with no node named joins the nearest node within this distance.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Search time</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>s</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>For siting and refining together. Siting always runs to its end.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>30, unless the designs to try are limited</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Designs to try</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Given without seconds, it makes a seed repeat at any number of workers.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a whole number, 1 or more</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sites to refine</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>How many of the best sites the search starts from.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a whole number from 1 to 100</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Seed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Starts the search's random numbers.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a whole number, 0 or more</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Workers</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Processes that evaluate designs.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>all cores</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a whole number from 1 to 1024</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Where pipes meet and water is drawn.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sources that never run dry.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Storage.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pipes.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pumps, drawn from suction to outlet. Give each a curve, a duty point or a power.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Control valves, drawn the way the water flows.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Demands</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Further demands, for junctions that have more than one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Patterns</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>One row for each step of each pattern.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Curves</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>One row for each point of each curve.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Controls</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>EPANET controls and rules, in order, in m and L/s.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Options</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>EPANET options and times, in m and L/s.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Extras</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Lines of the .inp sections that have no fields, such as water quality, carried along in SI units.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There is no setting '{element}'. Did you mean '{nearest}'?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The setting {element} is {value}. Make it {allowed}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>'--set {element}' has no value. Write it as table.key=VALUE.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The study file {element} is not valid TOML: {detail}. Correct that line. Text needs quotes, and a path needs forward slashes.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{element} does not exist. Check the path.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{element} cannot be read: {detail}. Check that it is the right file, and that you may read it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The results cannot be written to {element}: {detail}. Choose another folder, or close the program that has the file open.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The results would replace the input {element}. Choose another output folder.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The pipe catalogue {element} has no header row with diameter_mm and cost_per_m, or no sizes below it. Add them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pipe catalogue {element}, line {line}: {column} is '{value}'. Write a number above zero, with no thousands separator or unit.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pipe catalogue {element}, line {line} has more values than the header has columns. Write numbers with a decimal point and no thousands separator.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pipe catalogue {element}, line {line}: {diameter_mm:g} mm is listed twice. Keep one price for each size.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The setting {element} is '{value}', which is not a known coordinate system. Give a code such as EPSG:32633.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The network has no {element} layer, or it is empty. Add a layer named '{element}'. Found: {found}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Several files could be the {element} layer: {found}. Keep one in the folder.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Layer {layer} has no field '{element}'. Add it, or rename one of its fields: {found}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Layer {layer}, feature {element}: {field} is empty. Fill it in.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Layer {layer}, feature {element}: {field} is '{value}'. Make it {allowed}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Layer {layer}: the id '{element}' is already used in layer {other}. Give each node, and each link, an id of its own.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Layer {layer}: pattern '{element}' does not number its steps 1, 2, 3 and so on. Give each step one row.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Layer {layer}, feature {element}: {field} names '{value}', which is not in {other}. Add it there, or correct the name.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Layer {layer}, feature {element}: its geometry is {found}. Draw it as one {expected}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Layer {element} has no coordinate system, so distances in metres are not known. Assign it one, or set network.crs.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The coordinates of layer {element} do not fit its coordinate system, {crs}. Assign it the right one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Layer {layer}, feature {element}: its {end} is not on a node. The nearest, {node}, is {distance_m:.2f} m away. Snap it to a node, add a junction there, or raise network.snap_m.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Layer {layer}, feature {element}: its {end} is on both {node} and {other}. Name one in {field}, or remove the extra node.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Layer {layer}, feature {element} starts and ends at node {node}. Join it to two different nodes, or remove it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Layer {layer}, feature {element}: give exactly one of curve, duty_flow_lps with duty_head_m, and power_kw.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Layer {layer}, feature {element}: init_level_m must lie between min_level_m and max_level_m. Correct the levels.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Layer {layer}: there is no option '{element}'. Did you mean '{nearest}'?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In {where}, EPANET refuses '{text}': {detail}. Correct or remove it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>EPANET refuses {element}: {detail}. Correct the model.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{element} uses {feature}, which Standpipe cannot carry. Remove it from the model, or model it another way.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The network has no reservoir or tank to take water from. Add one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No link joins {nodes} to a reservoir or tank. Connect this part of the network, or remove it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Water cannot reach {nodes}: every way in is closed or points outwards ({links}). Open the link, or draw it from the source side.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>EPANET cannot solve the network at {time} h: {detail}. Look for closed links, tiny pipes and controls that fight, or raise the option Trials.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This network has {pumps} pump(s), {reservoirs} reservoir(s) and {tanks} tank(s). Siting needs one reservoir, one pump and no tank, so the network needs partitioning, which Standpipe cannot do yet. Cut out one pumped zone, with a reservoir at its pump's suction head, and run that.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Water can flow from the outlet of pump {element} back to the source, so the network needs partitioning, which Standpipe cannot do yet. Close the way round the pump, or give it a check valve.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>tank.sites names '{element}', which is not a junction. Correct the id.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A tank cannot fill and drain at any junction that was tried. Try others, or switch off {element}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No water is drawn beyond pump {element}, so there is nothing to design for. Give the junctions their demands.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Junction {element} falls to {value:.2f} m of pressure at {time} h. The limit is {limit:g} m.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Junction {element} is cut off from every source at {time} h.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pipe {element} loses {value:.2f} m/km at {time} h. The limit is {limit:g}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pipe {element} runs at {value:.2f} m/s at {time} h. The limit is {limit:g}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pressure at junction {element} swings by {value:.2f} m. The limit is {limit:g} m.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Tank {element} ends {value:.3f} m lower than it began.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Tank {element} gains or loses {value:.1f} m³ that no pipe carries, as EPANET lets it run past empty or full. Use a shorter hydraulic time step.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The flow of pump {element} varies by {value:.2%} of its mean. The limit is {limit:.2%}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The tank at {element} needs a tower of {value:.1f} m. The limit is {limit:g} m.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pump {element} cannot deliver its flow or head at {time} h.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>EPANET warns at {time} h: {element}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The setting {element} is ignored: no command uses it yet.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Layer {layer}, feature {element}: its {end} is drawn {distance_m:.0f} m from {node}, the node that it names. The name was used. Check which is right.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Layer {layer}: EPANET cannot hold the id '{element}', so network.inp calls it {name}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The disabled control '{element}' was left out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Built-in indicative prices were used for: {assets}. Set your own before you rely on the costs.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{count} pipe(s) lie outside the catalogue's {least_mm:g} to {most_mm:g} mm ({pipes}). A smaller one is priced as the smallest size, and a larger one in proportion to its diameter.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Demand is the same all day, so a tank has nothing to balance. Give the junctions a daily pattern.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This tank does not pay: a design without one costs {extra:,.0f} a year less.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{element} is not UTF-8, so it was read as Windows-1252. If names look wrong, save it as UTF-8.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The search was stopped early. This is the best design found until then.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Siting used the whole search budget, so no pipe was refined. Raise search.seconds or search.evaluations.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The speeds of the new pump {element} take the place of '{control}'.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The design is for day {day} of the model, its busiest.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It is not fed by the pump, so a tank here would never fill.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A valve or closed pipe keeps a tank here from filling and draining.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The flows do not settle with a tank here.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Demand is steady and no emergency storage is asked for, so a tank would hold nothing.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The search was stopped before this junction was tried.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Build a tank at junction {element}. The network then costs {tae:,.0f} {currency} a year, against {before:,.0f} as it is.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A tank does not pay. With a pump of the right size and no tank, the network costs {tae:,.0f} {currency} a year, against {before:,.0f} as it is.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A tank does not pay, and nor does a new pump. Keep the network as it is, at {tae:,.0f} {currency} a year.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No site for a tank was found that meets the limits. With a pump of the right size and no tank, the network costs {tae:,.0f} {currency} a year, against {before:,.0f} as it is.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No site for a tank was found that meets the limits. Keep the network as it is, at {tae:,.0f} {currency} a year.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No design meets every limit. The nearest is given, with the {count} limit(s) that it misses.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The network costs {tae:,.0f} {currency} a year, and misses {count} limit(s).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The network has no errors, and misses {count} limit(s).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Converted {nodes} nodes and {links} links.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>New pump, no tank</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>With a tank</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Loan a year</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Maintenance a year</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Energy a year</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Total a year (TAE)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Reading the network</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Trying a tank at every junction</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Refining the pipes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Verifying the design</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Writing the results</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This is inherited: the network came with it, no tank, pump or pipe size cures it, and the design does not make it worse.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>start</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>end</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>point</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>unbroken line</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>shorter</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>pipes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>valves</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>tanks</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>pumps</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>energy</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a number</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a number above zero</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a number, zero or more</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a whole number above zero</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a control that starts with LINK, or a rule that starts with RULE</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the run halts as unbalanced</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>pipe leakage ([LEAKAGE])</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a positional control valve (PCV)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>emitters with BACKFLOW ALLOWED NO</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a rule on SYSTEM DEMAND, FILLTIME, DRAINTIME or POWER</source>
      <translation type="unfinished" />
    </message>
  </context>
</TS>
