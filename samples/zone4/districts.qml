<!DOCTYPE qgis PUBLIC 'http://mrcc.com/qgis.dtd' 'SYSTEM'>
<qgis version="3.22.0" labelsEnabled="1" styleCategories="Labeling">
<labeling type="simple"><settings>
<text-style fieldName="name" fontSize="9" textColor="0,0,0,255" textOpacity="1"/>
<placement placement="1" rotationUnit="AngleDegrees" preserveRotation="1"/>
<rendering drawLabels="1" displayAll="1"/>
<dd_properties><Option type="Map"><Option type="Map" name="properties">
<Option type="Map" name="PositionX"><Option type="bool" name="active" value="true"/>
<Option type="QString" name="field" value="label_x"/><Option type="int" name="type" value="2"/></Option>
<Option type="Map" name="PositionY"><Option type="bool" name="active" value="true"/>
<Option type="QString" name="field" value="label_y"/><Option type="int" name="type" value="2"/></Option>
<Option type="Map" name="LabelRotation"><Option type="bool" name="active" value="true"/>
<Option type="QString" name="field" value="turn"/><Option type="int" name="type" value="2"/></Option>
</Option></Option></dd_properties>
</settings></labeling>
</qgis>
