<!DOCTYPE qgis PUBLIC 'http://mrcc.com/qgis.dtd' 'SYSTEM'>
<qgis version="3.22.0" styleCategories="Symbology"><pipe>
<rasterrenderer type="singlebandpseudocolor" band="1" opacity="1" alphaBand="-1"
 classificationMin="0" classificationMax="255">
<rastershader><colorrampshader colorRampType="INTERPOLATED" minimumValue="0" maximumValue="255">
<item value="0" color="#8fb4d6" alpha="255"/>
<item value="80" color="#b9d5ea" alpha="255"/>
<item value="127" color="#e2f0f7" alpha="255"/>
<item value="129" color="#a9c88f" alpha="255"/>
<item value="160" color="#dfe0a8" alpha="255"/>
<item value="200" color="#dcc08a" alpha="255"/>
<item value="255" color="#b48a5f" alpha="255"/>
</colorrampshader></rastershader></rasterrenderer>
</pipe></qgis>
