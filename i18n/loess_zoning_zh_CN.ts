<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN">
<context>
<name>LoessZoning</name>
<message>
<source>Give the boreholes either as a layer or as a table file.</source>
<translation>勘探点请以图层或表格文件两种方式之一给出。</translation>
</message>
<message>
<source>The table is given both as a file and as a loaded table. Clear one of them.</source>
<translation>该表同时以文件和已加载的表给出。请清除其中之一。</translation>
</message>
<message>
<source>{file} has no geometry. Make a GeoDataFrame of it, with its CRS.</source>
<translation>{file} 没有几何图形。请先将其转为带坐标系的 GeoDataFrame。</translation>
</message>
<message>
<source>{file} cannot be read as a layer ({reason}). Check the path and the layer's name.</source>
<translation>无法将 {file} 读为图层（{reason}）。请检查路径和图层名。</translation>
</message>
<message>
<source>{name} is not a known CRS. Give it as, for example, EPSG:4545.</source>
<translation>{name} 不是已知的坐标系。请按 EPSG:4545 的形式给出。</translation>
</message>
<message>
<source>The layer has no points. Choose the borehole layer, or clear its filter.</source>
<translation>图层中没有点。请选择勘探点图层，或清除其过滤条件。</translation>
</message>
<message>
<source>The boreholes' coordinates do not fit their CRS. Check the CRS, the order of X and Y, and any zone number in the easting.</source>
<translation>勘探点坐标与其坐标系不符。请检查坐标系、X 与 Y 的顺序，以及东坐标是否含带号。</translation>
</message>
<message>
<source>Of {name} and the boreholes, only one has a CRS. Set the CRS of both.</source>
<translation>{name} 与勘探点图层中只有一个设有坐标系。请为两者都设置坐标系。</translation>
</message>
<message>
<source>{name} holds no levels that can be read. Save it as a GeoTIFF of one band.</source>
<translation>{name} 中没有可读取的高程。请另存为单波段 GeoTIFF。</translation>
</message>
<message>
<source>{sum} yuan</source>
<translation>{sum} 元</translation>
</message>
<message>
<source>{area} ha</source>
<translation>{area} hm²</translation>
</message>
<message>
<source>{names} and {count} more</source>
<translation>{names}等（另 {count} 个）</translation>
</message>
<message>
<source>at least {figure}</source>
<translation>至少 {figure}</translation>
</message>
<message>
<source>{least} – {most}</source>
<translation>{least}～{most}</translation>
</message>
<message>
<source>{range} or more</source>
<translation>{range} 或更大</translation>
</message>
<message>
<source>Warning</source>
<translation>警告</translation>
</message>
<message>
<source>Check outstanding</source>
<translation>待补验算</translation>
</message>
<message>
<source>Basis</source>
<translation>依据与假定</translation>
</message>
<message>
<source>Open questions, the gravest first</source>
<translation>待解决的问题（按影响大小排列）</translation>
</message>
<message>
<source>Standing assumptions</source>
<translation>基本假定</translation>
</message>
<message>
<source>These results support an engineer's judgement. They do not replace the survey report.</source>
<translation>本成果供工程师判断时参考，不能代替岩土工程勘察报告。</translation>
</message>
<message>
<source>{note} Holes: {holes}.</source>
<translation>{note}勘探点：{holes}。</translation>
</message>
<message>
<source>{note} Buildings: {names}.</source>
<translation>{note}建筑物：{names}。</translation>
</message>
<message>
<source>{names} and others, {count} buildings in all</source>
<translation>{names}等 {count} 栋</translation>
</message>
<message>
<source>The boreholes have X and Y swapped: surveyors write the northing as X. Give the hole table itself, or mend the layer with "Swap X and Y coordinates".</source>
<translation>勘探点的 X、Y 坐标颠倒：测量中 X 为北坐标。请直接给出勘探点表，或用“交换 X 和 Y 坐标”工具修正图层。</translation>
</message>
<message>
<source>CGCS2000</source>
<translation>2000国家大地坐标系</translation>
</message>
<message>
<source>Xian 1980</source>
<translation>1980西安坐标系</translation>
</message>
<message>
<source>Beijing 1954</source>
<translation>1954年北京坐标系</translation>
</message>
<message>
<source>Local site grid</source>
<translation>场地独立坐标系</translation>
</message>
<message>
<source>{datum}, {width}° zone, central meridian {meridian}°</source>
<translation>{datum}，{width}°带，中央子午线{meridian}°</translation>
</message>
<message>
<source>{file} is a DWG or a binary drawing that GDAL cannot read. Open it in CAD, and save it as DXF (ASCII).</source>
<translation>{file} 是 GDAL 无法读取的 DWG 或二进制图形。请在 CAD 中另存为 DXF（ASCII）。</translation>
</message>
<message>
<source>{file} is cut short or damaged ({reason}). Open it in CAD, and save it as DXF again.</source>
<translation>{file} 不完整或已损坏（{reason}）。请在 CAD 中重新另存为 DXF。</translation>
</message>
<message>
<source>{file} has X and Y swapped against the boreholes. Its first coordinate must be the easting.</source>
<translation>{file} 的 X、Y 坐标与勘探点颠倒。其第一个坐标应为东坐标。</translation>
</message>
<message>
<source>{file} is drawn at {x:.0f}, {y:.0f}, and the boreholes lie at {east:.0f}, {north:.0f}. Move the drawing to the survey's coordinates in CAD.</source>
<translation>{file} 位于 {x:.0f}, {y:.0f}，而勘探点位于 {east:.0f}, {north:.0f}。请在 CAD 中将图形移至勘察所用坐标。</translation>
</message>
<message>
<source>{file} is drawn in millimetres, and was scaled to metres.</source>
<translation>{file} 以毫米为单位，已换算为米。</translation>
</message>
<message>
<source>Of {file} and the boreholes, only one has the zone number {zone} in its eastings. Both are taken to be in that zone.</source>
<translation>{file} 与勘探点中只有一方的东坐标含带号 {zone}，按两者同在该带处理。</translation>
</message>
<message>
<source>{count} [entity|entities] of {file} [lies|lie] over 2 km from the boreholes, and [is|are] left out.</source>
<translation>{file} 中有 {count} 个图元距勘探点超过 2 km，未采用。</translation>
</message>
<message>
<source>The boundary in {file} is open or crosses itself, and was repaired: {places}.</source>
<translation>{file} 中的用地界线未闭合或自相交，已修复：{places}。</translation>
</message>
<message>
<source>Boundary</source>
<translation>场地边界</translation>
</message>
<message>
<source>Outlines in {file} are open or cross themselves, and were repaired: {places}.</source>
<translation>{file} 中以下轮廓未闭合或自相交，已修复：{places}。</translation>
</message>
<message>
<source>Lines on the building layers of {file} enclose nothing, and are left out: {places}.</source>
<translation>{file} 建筑图层上的以下线条未围成轮廓，未采用：{places}。</translation>
</message>
<message>
<source>Outlines round other buildings in {file} are taken as plots, not buildings: {places}.</source>
<translation>{file} 中以下轮廓包围着其他建筑，按地块而非建筑处理：{places}。</translation>
</message>
<message>
<source>These labels in {file} belong to no one outline, and are not used: {names}.</source>
<translation>{file} 中以下注记无法对应到唯一的轮廓，未采用：{names}。</translation>
</message>
<message>
<source>One outline holds several names, and is checked as one building: {name}.</source>
<translation>一个轮廓内有多个名称，按一栋建筑校核：{name}。</translation>
</message>
<message>
<source>The building {name} lies at {place}.</source>
<translation>建筑 {name} 位于 {place}。</translation>
</message>
<message>
<source>An outline inside each of these is taken as an open court: {names}.</source>
<translation>以下建筑内部的轮廓按露天内院处理：{names}。</translation>
</message>
<message>
<source>These have a basement but no foundation depth, so they are checked at the default one. Write it in the outline, as 埋深5.5m: {names}.</source>
<translation>以下建筑有地下室但未给出基础埋深，暂按默认埋深校核。请在轮廓内注明，如“埋深5.5m”：{names}。</translation>
</message>
<message>
<source>pond</source>
<translation>水池</translation>
</message>
<message>
<source>Lines on the plot layers of {file} enclose nothing, and are left out: {places}.</source>
<translation>{file} 的地块图层上有未围合的线，已略去：{places}。</translation>
</message>
<message>
<source>These plots of {file} have several numbers or uses, and carry them all: {places}.</source>
<translation>{file} 中下列地块有多个编号或用地性质，已全部保留：{places}。</translation>
</message>
<message>
<source>The line is no point, and is passed over.</source>
<translation>该行不是测点，已跳过。</translation>
</message>
<message>
<source>The line is no point. Write it as name,code,easting,northing,level.</source>
<translation>该行不是有效的测点。请写作：点名,编码,东坐标,北坐标,高程。</translation>
</message>
<message>
<source>{file} holds no points with a level. Write each on a line, as name,code,easting,northing,level.</source>
<translation>{file} 中没有带高程的测点。请每点一行，写作：点名,编码,东坐标,北坐标,高程。</translation>
</message>
<message>
<source>Only part of {file} is chosen, by a filter or a selection.</source>
<translation>{file} 因筛选或选择只取用了一部分。</translation>
</message>
<message>
<source>GDAL could not read {count} or more entities of {file} ({reasons}), so buildings, pipes or levels may be missing. Save it as DXF in CAD.</source>
<translation>{file} 中至少有 {count} 个图元 GDAL 无法读取（{reasons}），建筑、管线或高程可能缺失。请在 CAD 中另存为 DXF。</translation>
</message>
<message>
<source>GDAL reported faults in {file} ({count}: {reasons}), so part of it may be missing. In CAD, bind its external references, run AUDIT, and save it as DXF again.</source>
<translation>GDAL 读取 {file} 时报告了问题（{count} 处：{reasons}），部分内容可能缺失。请在 CAD 中绑定外部参照，运行 AUDIT 核查，再另存为 DXF。</translation>
</message>
<message>
<source>GDAL reads only some kinds of entity from a DWG. Check {file} against the plan sheet, or save it as DXF.</source>
<translation>GDAL 只能读取 DWG 中的部分图元。请对照总平面校核图核对 {file}，或将其另存为 DXF。</translation>
</message>
<message>
<source>{file} holds entities that GDAL does not read: {names}. If they are buildings or pipes, explode them in CAD.</source>
<translation>{file} 中有 GDAL 无法读取的图元：{names}。如其为建筑或管线，请在 CAD 中分解。</translation>
</message>
<message>
<source>CAD layer "{layer}" ({count}): {role}</source>
<translation>CAD 图层“{layer}”（{count}）：{role}</translation>
</message>
<message>
<source>Nothing in {file} could be read as "{what}". Its layers are: {names}. Say what they hold under "CAD layers".</source>
<translation>{file} 中没有可作为“{what}”读取的内容。其图层有：{names}。请在“CAD 图层”中指定各图层的内容。</translation>
</message>
<message>
<source>No layer of {file} is named for "{what}", so these are taken: {names}.</source>
<translation>{file} 中没有名称表明为“{what}”的图层，故采用下列图层：{names}。</translation>
</message>
<message>
<source>These layers of {file} are not recognised as "{what}", and are left out: {names}. If one belongs, name it under "CAD layers".</source>
<translation>{file} 的下列图层未识别为“{what}”，已略去：{names}。如应计入，请在“CAD 图层”中指定。</translation>
</message>
<message>
<source>{file} gives no levels of the ground. Its layers are: {names}. Give the contours their Z, on the layer DGX, or put spot heights on GCD.</source>
<translation>{file} 中没有地面高程。其图层有：{names}。请为等高线赋高程（Z 值）并置于 DGX 图层，或将高程点置于 GCD 图层。</translation>
</message>
<message>
<source>These layers of {file} are not recognised, and are left out: {names}. If one holds buildings or water, name it under "CAD layers".</source>
<translation>{file} 的以下图层无法识别，未采用：{names}。如其中有建筑或管线、水体，请在“CAD 图层”中指定。</translation>
</message>
<message>
<source>CAD plan</source>
<translation>CAD 总平面图</translation>
</message>
<message>
<source>"CAD layers" names {name}, but no such layer holds lines. The layers are: {names}.</source>
<translation>“CAD 图层”中指定了 {name}，但没有含线条的同名图层。现有图层：{names}。</translation>
</message>
<message>
<source>Buildings</source>
<translation>建筑物</translation>
</message>
<message>
<source>Ponds</source>
<translation>水池</translation>
</message>
<message>
<source>Pressure pipes</source>
<translation>压力管道</translation>
</message>
<message>
<source>Gravity pipes</source>
<translation>自流管道</translation>
</message>
<message>
<source>Ditches</source>
<translation>排水沟</translation>
</message>
<message>
<source>Canals</source>
<translation>水渠</translation>
</message>
<message>
<source>Pipes of no stated kind</source>
<translation>未注明类型的管道</translation>
</message>
<message>
<source>Terrain (contours)</source>
<translation>地形（等高线）</translation>
</message>
<message>
<source>Plots</source>
<translation>地块</translation>
</message>
<message>
<source>Not used</source>
<translation>不采用</translation>
</message>
<message>
<source>Not recognised</source>
<translation>无法识别</translation>
</message>
<message>
<source>"CAD layers" has "{word}". Write layer=role, where the role is one of: {roles}.</source>
<translation>“CAD 图层”中的“{word}”无法识别。请写作 图层=用途，用途为以下之一或其中文名：{roles}。</translation>
</message>
<message>
<source>At these spot heights of {file}, the level that is written differs from Z, and is the one taken: {places}.</source>
<translation>{file} 中下列高程点的注记高程与 Z 值不符，已采用注记高程：{places}。</translation>
</message>
<message>
<source>In {file}, what came from these CAD layers is not ground, and is left out: {names}.</source>
<translation>{file} 中来自下列 CAD 图层的要素不是地面高程，已略去：{names}。</translation>
</message>
<message>
<source>Points with a hole id and collar_m. Without strata, they carry cover_m or rock_m, and if known cavity and depth_m.</source>
<translation>带孔号和 collar_m 的点。没有地层表时，须带 cover_m 或 rock_m；如已知，另带 cavity 和 depth_m。</translation>
</message>
<message>
<source>Polygons that are each zoned by their own holes. Without them, each place is zoned by its nearest.</source>
<translation>各自按其内部钻孔分级的多边形。不提供时，各处按最近的钻孔分级。</translation>
</message>
<message>
<source>Footprints with design_gr, structure, storeys, height, footing, width_m, found_m and soil_caves, as far as they are known.</source>
<translation>建筑轮廓；如已知，带 design_gr、structure、storeys、height、footing、width_m、found_m 和 soil_caves。</translation>
</message>
<message>
<source>Three diameters of sound rock must lie beneath a pile (6.3.3).</source>
<translation>桩底以下三倍桩径范围内应为完整岩体（6.3.3）。</translation>
</message>
<message>
<source>The natural ground. It shows scarps (5.1.3), and the slope under fill (5.2.6).</source>
<translation>天然地面，用于查找陡坎（5.1.3）和确定填土底面的坡度（5.2.6）。</translation>
</message>
<message>
<source>A raster of design levels. It shows the fill, and deepens a base in cut.</source>
<translation>设计高程栅格，用于确定填土；挖方区的基底随之加深。</translation>
</message>
<message>
<source>Karst and soil-rock ground</source>
<translation>岩溶与土岩组合地基</translation>
</message>
<message>
<source>Maps the bedrock, the cover and the development of karst to Guizhou's DB22/45-2004, and says for each building whether karst may be disregarded. What the data cannot decide is reported as outstanding.</source>
<translation>按贵州省 DB22/45-2004 绘制基岩面、覆盖层和岩溶发育程度，并逐栋判定是否可不考虑岩溶影响。现有数据不能判定的列为待补事项。</translation>
</message>
<message>
<source>Holes in a neighbourhood</source>
<translation>邻域钻孔数</translation>
</message>
<message>
<source>How many of the nearest holes a share rests on.</source>
<translation>统计遇洞率所用的最近钻孔的个数。</translation>
</message>
<message>
<source>The site is in a seismic zone</source>
<translation>场地位于抗震设防区</translation>
</message>
<message>
<source>Tall buildings must then be founded deeper (4.1.4).</source>
<translation>此时高层建筑的基础埋深要求更大（4.1.4）。</translation>
</message>
<message>
<source>Material of the fill</source>
<translation>填料类别</translation>
</message>
<message>
<source>Chooses the row of table 5.2.6.</source>
<translation>用于选取表 5.2.6 中的一行。</translation>
</message>
<message>
<source>A raster of design levels, for the falls round the node works (6.1.7).</source>
<translation>设计高程栅格，用于检查节点建筑物周围的排水坡度（6.1.7）。</translation>
</message>
<message>
<source>Water works on loess</source>
<translation>湿陷性黄土地区水利工程</translation>
</message>
<message>
<source>Grades the ground along canals, culverts, pipes and tunnels, and cuts them into reaches with their treatment, a long section and a schedule. It follows a code for water works whose text bears no number or date. Its grades are not those of GB 50025.</source>
<translation>评定渠道、涵洞、管道和隧洞沿线的地基，分段给出地基处理、纵断面和一览表。所据水利规程的文本没有编号和日期，其等级不同于 GB 50025。</translation>
</message>
<message>
<source>Survey stage</source>
<translation>勘察阶段</translation>
</message>
<message>
<source>Sets the spacing, and the depth under a tunnel, that the holes are checked against.</source>
<translation>决定核查勘探点所用的间距及进入洞底以下的深度。</translation>
</message>
<message>
<source>Landform</source>
<translation>地貌类型</translation>
</message>
<message>
<source>Sets the spacing that the holes are checked against.</source>
<translation>决定检查勘探点间距所用的限值。</translation>
</message>
<message>
<source>Use δzs where δps is missing</source>
<translation>缺少 δps 时用 δzs 代替</translation>
</message>
<message>
<source>δzs leaves out the load of the works, so the results say that it was used.</source>
<translation>δzs 未计入工程荷载，成果中将注明这一点。</translation>
</message>
<message>
<source>Holes within (m)</source>
<translation>勘探点最大偏距（m）</translation>
</message>
<message>
<source>Holes this near an alignment count as on it.</source>
<translation>距线路不超过此距离的勘探点视为在线路上。</translation>
</message>
<message>
<source>Zone a site</source>
<translation>场地分区</translation>
</message>
<message>
<source>Grades every borehole to GB 50025-2018, zones the site, maps the ground treatment and the protection distances, and checks the plan if buildings are given. The folder receives a QGIS project, map sheets, a report, a workbook and a DXF drawing.</source>
<translation>按 GB 50025-2018 评价各勘探点，划分场地分区，绘制地基处理和防护距离；提供建筑物时还校核总平面。输出文件夹中有 QGIS 工程、图纸、报告、工作簿和 DXF 图。</translation>
</message>
<message>
<source>Loess site with a plan</source>
<translation>黄土场地及总平面</translation>
</message>
<message>
<source>Town with plots and earthworks</source>
<translation>含地块和土方工程的城镇</translation>
</message>
<message>
<source>Loess Zoning</source>
<translation>黄土分区</translation>
</message>
<message>
<source>Back</source>
<translation>后退</translation>
</message>
<message>
<source>Manual</source>
<translation>使用手册</translation>
</message>
<message>
<source>Reference</source>
<translation>参考手册</translation>
</message>
<message>
<source>Help</source>
<translation>帮助</translation>
</message>
<message>
<source>Stop editing these layers of the earlier results, and run again: {names}. Earlier results are unchanged.</source>
<translation>请先结束对下列原有成果图层的编辑，再重新运行：{names}。原有成果未改动。</translation>
</message>
<message>
<source>Layers of the earlier results are loaded: {names}. Remove them, or choose another folder. Earlier results are unchanged.</source>
<translation>原有成果的下列图层已加载：{names}。请将其移除，或改选其他文件夹。原有成果未改动。</translation>
</message>
<message>
<source>Planning panel</source>
<translation>规划面板</translation>
</message>
<message>
<source>Open the example</source>
<translation>打开示例</translation>
</message>
<message>
<source>Turn on the Processing plugin in the Plugin Manager.</source>
<translation>请在插件管理器中启用 Processing（数据处理）插件。</translation>
</message>
<message>
<source>Invented example site</source>
<translation>虚构的示例场地</translation>
</message>
<message>
<source>Checking…</source>
<translation>正在校核…</translation>
</message>
<message>
<source>Click the map</source>
<translation>在图上点选</translation>
</message>
<message>
<source>Decide…</source>
<translation>决定…</translation>
</message>
<message>
<source>Try another land use, such as R2 or school</source>
<translation>试用其他用地性质，如 R2 或“学校”</translation>
</message>
<message>
<source>Foundation depth (m)</source>
<translation>基础埋深（m）</translation>
</message>
<message>
<source>Make the map, then click any building, hole or place on it.</source>
<translation>请先生成分区图，再点击图上的建筑物、勘探点或任一位置。</translation>
</message>
<message>
<source>Compare</source>
<translation>比选</translation>
</message>
<message>
<source>Choose a second layout, to set it beside the one under Inputs.</source>
<translation>选择方案二，与“资料”页中的方案对比。</translation>
</message>
<message>
<source>What changed for each building or plot</source>
<translation>各建筑或地块的变化</translation>
</message>
<message>
<source>Column or CAD layer</source>
<translation>指标或 CAD 图层</translation>
</message>
<message>
<source>Read as</source>
<translation>识别为</translation>
</message>
<message>
<source>Leave out the hole</source>
<translation>剔除该勘探点</translation>
</message>
<message>
<source>Leave out one sample</source>
<translation>剔除一个土样</translation>
</message>
<message>
<source>Set its lower limit</source>
<translation>确定其湿陷下限</translation>
</message>
<message>
<source>Set its class</source>
<translation>确定其建筑类别</translation>
</message>
<message>
<source>Close the question</source>
<translation>答复该问题</translation>
</message>
<message>
<source>Set the lower limit in {name}</source>
<translation>确定{name}的湿陷下限</translation>
</message>
<message>
<source>Set the lower limit on the whole site</source>
<translation>确定全场地的湿陷下限</translation>
</message>
<message>
<source>Decision</source>
<translation>决定</translation>
</message>
<message>
<source>Value</source>
<translation>取值</translation>
</message>
<message>
<source>Sound below (m from the natural ground)</source>
<translation>湿陷下限深度（自天然地面，m）</translation>
</message>
<message>
<source>Answer</source>
<translation>答复</translation>
</message>
<message>
<source>Reason</source>
<translation>依据</translation>
</message>
<message>
<source>Decided by</source>
<translation>决定人</translation>
</message>
<message>
<source>Take back</source>
<translation>撤回</translation>
</message>
<message>
<source>Read a table…</source>
<translation>读入表格…</translation>
</message>
<message>
<source>{name} ({kind})</source>
<translation>{name}（{kind}）</translation>
</message>
<message>
<source>Choose a file</source>
<translation>选择文件</translation>
</message>
<message>
<source>Inputs</source>
<translation>资料</translation>
</message>
<message>
<source>Reading</source>
<translation>识别</translation>
</message>
<message>
<source>Findings</source>
<translation>主要结论</translation>
</message>
<message>
<source>Place</source>
<translation>查询</translation>
</message>
<message>
<source>Review</source>
<translation>校审</translation>
</message>
<message>
<source>Make the map</source>
<translation>生成分区图</translation>
</message>
<message>
<source>Sheets and reports</source>
<translation>图纸和报告</translation>
</message>
<message>
<source>Edit the plan</source>
<translation>编辑总平面</translation>
</message>
<message>
<source>Cancel</source>
<translation>取消</translation>
</message>
<message>
<source>Adopted zones</source>
<translation>采用的分区</translation>
</message>
<message>
<source>Plan to edit</source>
<translation>可编辑的总平面</translation>
</message>
<message>
<source>As the project</source>
<translation>同工程</translation>
</message>
<message>
<source>Report</source>
<translation>报告</translation>
</message>
<message>
<source>Calculations</source>
<translation>计算书</translation>
</message>
<message>
<source>Map sheets</source>
<translation>图纸</translation>
</message>
<message>
<source>Folder</source>
<translation>文件夹</translation>
</message>
<message>
<source>Make the sheets and reports</source>
<translation>生成图纸和报告</translation>
</message>
<message>
<source>Answer…</source>
<translation>答复…</translation>
</message>
<message>
<source>{pipe} is {clear:.1f} m from {building}, and must keep {required} m.</source>
<translation>{pipe} 距 {building} {clear:.1f} m，规定距离 {required} m。</translation>
</message>
<message>
<source>The plan as it is now</source>
<translation>当前总平面</translation>
</message>
<message>
<source>Conflicts: {count}, the worst first</source>
<translation>防护距离不足 {count} 处（按严重程度排列）</translation>
</message>
<message>
<source>{title}, when the map was made</source>
<translation>{title}（生成分区图时）</translation>
</message>
<message>
<source>Lab results</source>
<translation>土工试验成果</translation>
</message>
<message>
<source>Strata</source>
<translation>地层</translation>
</message>
<message>
<source>Pipes</source>
<translation>管线</translation>
</message>
<message>
<source>More settings</source>
<translation>更多参数</translation>
</message>
<message>
<source>Add files…</source>
<translation>添加文件…</translation>
</message>
<message>
<source>Choose all the site's files at once. Each goes to the box that its name suggests.</source>
<translation>一次选择场地的全部文件，程序按名称分别填入。</translation>
</message>
<message>
<source>These are not used. Choose the box for any that you need: {names}</source>
<translation>以下文件或图层未使用，如需要请自行选择相应的栏：{names}</translation>
</message>
<message>
<source>These have been replaced: {names}</source>
<translation>以下资料已被替换：{names}</translation>
</message>
<message>
<source>Live check</source>
<translation>实时校核</translation>
</message>
<message>
<source>Edit the zones</source>
<translation>编辑分区</translation>
</message>
<message>
<source>Use the drawn zones</source>
<translation>恢复自动分区</translation>
</message>
<message>
<source>Keep this issue, and compare with it</source>
<translation>保存本版，并与其比较</translation>
</message>
<message>
<source>Decide on a card under Place, or answer a question under Findings.</source>
<translation>在“查询”页作出决定，或在“主要结论”页答复问题。</translation>
</message>
<message>
<source>Decisions</source>
<translation>工程师决定</translation>
</message>
<message>
<source>Previous issue</source>
<translation>上一版成果</translation>
</message>
<message>
<source>The results are compared with {name}.</source>
<translation>成果将与 {name} 比较。</translation>
</message>
<message>
<source>The results are a first issue.</source>
<translation>成果为首次出版。</translation>
</message>
<message>
<source>The new map replaces the sheets and reports. Keep those as an issue, and list what changes from it?</source>
<translation>重新成图将替换现有的图纸和报告。是否将其保存为一个版次，并列出此后的变化？</translation>
</message>
<message>
<source>feature {id}</source>
<translation>要素 {id}</translation>
</message>
<message>
<source>This use is only tried. The plan is not changed.</source>
<translation>此用地性质仅为试算，规划未作修改。</translation>
</message>
<message>
<source>Working…</source>
<translation>正在计算…</translation>
</message>
<message>
<source>It could not be done. Findings says why.</source>
<translation>未能完成，原因见“主要结论”页。</translation>
</message>
<message>
<source>Choose the inputs, then make the map.</source>
<translation>请选择资料，然后生成分区图。</translation>
</message>
<message>
<source>A plot has changed. Its card follows it, but the map and the totals are out of date.</source>
<translation>地块已修改。其卡片已更新，但图面和汇总已过期。</translation>
</message>
<message>
<source>Out of date: an input or a setting has changed. Make the map again.</source>
<translation>成果已过期：资料或参数有改动，请重新生成分区图。</translation>
</message>
<message>
<source>A filter hides part of the plan, and that part is not checked.</source>
<translation>过滤条件隐藏了部分总平面，该部分未予校核。</translation>
</message>
<message>
<source>Some figures of this map have been corrected in this release. Make the map again.</source>
<translation>本图的部分数值已在当前版本中更正，请重新生成分区图。</translation>
</message>
<message>
<source>The live check follows your edits. Make the map again to save its results.</source>
<translation>实时校核随编辑更新。重新生成分区图即可保存其结果。</translation>
</message>
<message>
<source>The results are not in this project. Make the map to show them.</source>
<translation>当前工程中没有成果图层，请重新生成分区图。</translation>
</message>
<message>
<source>The map is up to date.</source>
<translation>分区图为最新。</translation>
</message>
<message>
<source>Saving the data</source>
<translation>正在保存数据</translation>
</message>
<message>
<source>Drawing the sheets</source>
<translation>正在绘制图纸</translation>
</message>
<message>
<source>{folder} holds no whole set of results. Choose a folder that "{algorithm}" wrote.</source>
<translation>{folder} 中没有完整的成果。请选择由“{algorithm}”生成的文件夹。</translation>
</message>
<message>
<source>These layers had no stored style, and were given the standard one: {names}.</source>
<translation>以下图层没有保存样式，已采用标准样式：{names}。</translation>
</message>
<message>
<source>{place}: the coordinates do not fit the layer's CRS. Correct them, or the CRS.</source>
<translation>{place}：坐标与图层的坐标系不符。请更正坐标或坐标系。</translation>
</message>
<message>
<source>The base layer {file} cannot be read. Give another, or none.</source>
<translation>无法读取底图 {file}。请另选底图，或不用底图。</translation>
</message>
<message>
<source>{file} is no layout template. Save one from QGIS as .qpt.</source>
<translation>{file} 不是布局模板。请在 QGIS 中另存为 .qpt。</translation>
</message>
<message>
<source>{file} has no map of {long} × {short} mm or more. Add one where the drawing is to go.</source>
<translation>{file} 中没有不小于 {long} × {short} mm 的地图框。请在绘图区域添加一个。</translation>
</message>
<message>
<source>First issue</source>
<translation>首次出版</translation>
</message>
<message>
<source>Project</source>
<translation>工程名称</translation>
</message>
<message>
<source>Job no.</source>
<translation>工程编号</translation>
</message>
<message>
<source>Title</source>
<translation>图名</translation>
</message>
<message>
<source>Stage</source>
<translation>阶段</translation>
</message>
<message>
<source>Coordinates</source>
<translation>坐标系</translation>
</message>
<message>
<source>Date</source>
<translation>日期</translation>
</message>
<message>
<source>Scale</source>
<translation>比例</translation>
</message>
<message>
<source>Sheet no.</source>
<translation>图号</translation>
</message>
<message>
<source>Lead</source>
<translation>项目负责</translation>
</message>
<message>
<source>Drawn</source>
<translation>制图</translation>
</message>
<message>
<source>Checked</source>
<translation>校核</translation>
</message>
<message>
<source>Reviewer</source>
<translation>审核</translation>
</message>
<message>
<source>Approved</source>
<translation>审定</translation>
</message>
<message>
<source>Revision</source>
<translation>版次</translation>
</message>
<message>
<source>What changed</source>
<translation>修改内容</translation>
</message>
<message>
<source>Institute</source>
<translation>单位名称</translation>
</message>
<message>
<source>signatures</source>
<translation>签字栏</translation>
</message>
<message>
<source>title block</source>
<translation>图签</translation>
</message>
<message>
<source>institute</source>
<translation>单位栏</translation>
</message>
<message>
<source>revisions</source>
<translation>版次栏</translation>
</message>
<message>
<source>Logo</source>
<translation>标志</translation>
</message>
<message>
<source>{file} is no picture that can be read. Save it as PNG.</source>
<translation>无法读取图片 {file}。请另存为 PNG。</translation>
</message>
<message>
<source>Log of {name}</source>
<translation>{name} 柱状图</translation>
</message>
<message>
<source>See {place} for {count} more open [question|questions].</source>
<translation>另有 {count} 项待解决问题见{place}。</translation>
</message>
<message>
<source>{title}: {scheme}</source>
<translation>{title}：{scheme}</translation>
</message>
<message>
<source>Plot {name}</source>
<translation>{name} 地块图则</translation>
</message>
<message>
<source>map</source>
<translation>地图</translation>
</message>
<message>
<source>scale bar</source>
<translation>比例尺</translation>
</message>
<message>
<source>north arrow</source>
<translation>指北针</translation>
</message>
<message>
<source>N</source>
<translation>北</translation>
</message>
<message>
<source>Legend</source>
<translation>图例</translation>
</message>
<message>
<source>table</source>
<translation>表格</translation>
</message>
<message>
<source>{title}: tile {number} of {count}</source>
<translation>{title}（分幅 {number}/{count}）</translation>
</message>
<message>
<source>key map</source>
<translation>分幅索引图</translation>
</message>
<message>
<source>The numbered tiles follow at 1:{scale}.</source>
<translation>各编号分幅见后，比例尺 1:{scale}。</translation>
</message>
<message>
<source>The table of {count} [row|rows] is in the report.</source>
<translation>附表共 {count} 行，见报告。</translation>
</message>
<message>
<source>The table is on the next page.</source>
<translation>附表见下页。</translation>
</message>
<message>
<source>General notes</source>
<translation>总说明</translation>
</message>
<message>
<source>A page for each plot</source>
<translation>分地块图则</translation>
</message>
<message>
<source>List of sheets</source>
<translation>图纸目录</translation>
</message>
<message>
<source>the general notes</source>
<translation>总说明</translation>
</message>
<message>
<source>the report</source>
<translation>报告</translation>
</message>
<message>
<source>These results call for none of the chosen sheets. Choose others, or none for all.</source>
<translation>本成果没有所选的图纸。请改选，或不选以生成全部图纸。</translation>
</message>
<message>
<source>See {place} for {count} open [question|questions].</source>
<translation>{count} 项待解决问题见{place}。</translation>
</message>
<message>
<source>(The rest is in the report.)</source>
<translation>（其余见报告。）</translation>
</message>
<message>
<source>Notes</source>
<translation>说明</translation>
</message>
<message>
<source>{title} (page {page})</source>
<translation>{title}（第 {page} 页）</translation>
</message>
<message>
<source>drawing</source>
<translation>图形</translation>
</message>
<message>
<source>yes</source>
<translation>是</translation>
</message>
<message>
<source>no</source>
<translation>否</translation>
</message>
<message>
<source>A summing depth belongs to classes C and D under GBJ 25-90. Choose both, or leave it as it was.</source>
<translation>累计深度仅适用于 GBJ 25-90 的丙、丁类建筑。请同时选择这两项，或恢复默认值。</translation>
</message>
<message>
<source>For classes C and D, a layer over 10 m thick is summed to {depth:g} m below the base (2.3.6).</source>
<translation>丙、丁类建筑在基底下湿陷性土层厚度大于 10 m 时，Δs 累计至基底下 {depth:g} m（2.3.6）。</translation>
</message>
<message>
<source>GBJ 25-90 2.3.6 asks for {depth:g} m at least in this region.</source>
<translation>GBJ 25-90 第 2.3.6 条规定，本地区的累计深度不应小于 {depth:g} m。</translation>
</message>
<message>
<source>{edition} gives no grade for these sums, so the higher neighbouring grade is taken.</source>
<translation>{edition} 对此湿陷量未规定等级，取相邻的较高等级。</translation>
</message>
<message>
<source>With no samples, the reported sums are graded as they stand.</source>
<translation>没有土样数据，直接按报告中的湿陷量定级。</translation>
</message>
<message>
<source>The type or grade under {edition} differs from 2018.</source>
<translation>按 {edition} 评价的类型或等级与 2018 版不同。</translation>
</message>
<message>
<source>Sums, type and grade follow {edition} (β0 = {beta0:g}), for comparison only. Treatment follows GB 50025-2018.</source>
<translation>湿陷量、类型和等级按 {edition}（β0 = {beta0:g}）评价，仅供对比。地基处理仍按 GB 50025-2018。</translation>
</message>
<message>
<source>Under fill the lab's tests no longer hold, and are raised for the new overburden: the ground turns self-weight where the fill passes psh (F.0.9). Retest at that overburden (4.3.3), and prove that the fill itself, which is taken as compacted, does not collapse.</source>
<translation>填方下原试验成果不再适用，已按新的上覆压力提高；填土压力超过 psh 处按自重湿陷性场地计（F.0.9）。应按该压力重新试验（4.3.3）。填土本身按已压实考虑，应验证其不具湿陷性。</translation>
</message>
<message>
<source>The collars as a whole lie {miss:+.1f} m from {name}, so cut and fill cannot be told. Bring the two to one height datum, or leave the terrain out.</source>
<translation>孔口标高整体与 {name} 相差 {miss:+.1f} m，无法判断挖填方。请统一高程基准，或不使用地形。</translation>
</message>
<message>
<source>A design ground needs collar levels, which these holes lack: {holes}. Fill in collar_m (孔口高程).</source>
<translation>使用设计地面须有孔口高程，下列勘探点缺少：{holes}。请填写“孔口高程”（collar_m）。</translation>
</message>
<message>
<source>The design ground covers no hole, or lies over 100 m from the collars. Check its CRS and its datum.</source>
<translation>设计地面未覆盖任何勘探点，或与孔口高程相差 100 m 以上。请检查其坐标系和高程基准。</translation>
</message>
<message>
<source>At ({x:.0f}, {y:.0f}) the design ground lies {rise:+.0f} m from the natural one. Mend that level, or mark it as no data.</source>
<translation>在（{x:.0f}, {y:.0f}）处，设计地面与天然地面相差 {rise:+.0f} m。请改正该高程，或将其设为无数据。</translation>
</message>
<message>
<source>Depths count from the design ground (4.4.3). The natural ground is interpolated from the collars, which it misses by up to {miss:.1f} m when one is left out, and stays where there is no design level. A collar within 0.3 m of the design is taken as unchanged.</source>
<translation>深度自设计地面算起（4.4.3）。天然地面由孔口高程插值，交叉验证最大误差 {miss:.1f} m；无设计标高处保持原地面。孔口与设计地面相差不超过 0.3 m 的视为不挖不填。</translation>
</message>
<message>
<source>Depths count from the design ground (4.4.3). Where that is within 0.3 m of the terrain, or has no level, the ground stays as it is.</source>
<translation>深度自设计地面算起（4.4.3）。设计地面与现状地形相差不超过 0.3 m 或无高程处，按现状地面考虑。</translation>
</message>
<message>
<source>Where the design ground lies alike at the nearest holes, its hollows and mounds of up to {height:.1f} m are taken as natural. If they are earthworks, give design levels only there.</source>
<translation>邻近各孔的挖填高度相近处，设计地面最大 {height:.1f} m 的起伏视为天然地形。若为挖填方，请只在挖填范围内给出设计标高。</translation>
</message>
<message>
<source>Among the holes, the design cuts up to {cut:.1f} m and fills up to {fill:.1f} m. What is cut away no longer counts, so check the design's height datum.</source>
<translation>勘探点范围内，最大挖方 {cut:.1f} m，最大填方 {fill:.1f} m。挖除的土层不再计入，请核对设计地面的高程基准。</translation>
</message>
<message>
<source>the survey</source>
<translation>本次勘察</translation>
</message>
<message>
<source>The holes of {name} fit the terrain only if they are moved {east:+.0f} m east and {north:+.0f} m north. Check their datum: they are mapped where they are given.</source>
<translation>{name} 的勘探点须向东平移 {east:+.0f} m、向北平移 {north:+.0f} m 才与地形吻合。请核对其大地基准；成果仍按所给位置绘制。</translation>
</message>
<message>
<source>The collars of {name} lie {miss:+.1f} m from those of the other surveys. Check that all share one height datum.</source>
<translation>{name} 的孔口高程与其他各期勘察相差 {miss:+.1f} m。请核对高程基准是否一致。</translation>
</message>
<message>
<source>These holes of different surveys stand together or have the same tests. Where one is a copy, leave it out: {pairs}.</source>
<translation>以下不同期次的勘探点位置重合或试验结果完全相同。如属重复，请剔除其一：{pairs}。</translation>
</message>
<message>
<source>the terrain</source>
<translation>地形</translation>
</message>
<message>
<source>the holes' landforms</source>
<translation>勘探点所在地貌单元</translation>
</message>
<message>
<source>The terrain does not guide the surfaces: that needs kriging, and {count} holes.</source>
<translation>插值未参照地形：参照地形需采用克里金法，且勘探点不少于 {count} 个。</translation>
</message>
<message>
<source>Between the holes, the loess is taken to follow {guide} as far as the holes bear that out, and is estimated slightly to the worse side.</source>
<translation>勘探点之间的黄土层，在勘探成果支持的程度内参照{guide}推算，并略偏于不利一侧。</translation>
</message>
<message>
<source>Soil that was not tested is taken to be as bad as the worse of the tests above and below it. Where either is missing or over 2 m away, it also collapses wherever a hole round it does. Each figure is the most that any ground between that and sound soil needs.</source>
<translation>未试验土层按其上下相邻试样中的不利者取值；任一侧缺试样或相距超过 2 m 时，周围勘探点在该深度湿陷的，也按湿陷计。各项数值取从不湿陷到上述取值之间的最不利结果。</translation>
</message>
<message>
<source>The tests stop above the lower limit. Deepen the hole.</source>
<translation>试验未揭穿湿陷性黄土层，应加深勘探点。</translation>
</message>
<message>
<source>δs is not known to be tested at the pressure that 4.3.2 asks for, and is raised in proportion. Test it at that pressure, or state the pressure in its header.</source>
<translation>不能确认 δs 是在 4.3.2 规定的压力下测定的，已按压力比例提高。应按该压力试验，或在表头注明试验压力。</translation>
</message>
<message>
<source>A report does not say where in the layer the collapse lies. Give the samples.</source>
<translation>报告汇总值不能反映湿陷量沿深度的分布，请提供土工试验成果。</translation>
</message>
<message>
<source>Some of the soil has no δs or no δzs. Test it.</source>
<translation>部分土层缺少 δs 或 δzs，应补做试验。</translation>
</message>
<message>
<source>Some of the collapsible soil has no psh. Test it (6.1.4, table 6.1.5).</source>
<translation>部分湿陷性土层缺少 psh，应补做试验（6.1.4、表 6.1.5）。</translation>
</message>
<message>
<source>No hole near gets through the loess, so the figures are lower bounds. Drill through it (4.4.3).</source>
<translation>附近没有勘探点揭穿湿陷性黄土层，所列数值可能偏小。应钻穿该层（4.4.3）。</translation>
</message>
<message>
<source>Under this fill or load even the deepest samples may collapse, so the figures are lower bounds. Test them at that pressure (4.3.2).</source>
<translation>在此填方或荷载下，最深处的土样也可能湿陷，故所列数值为下限值。应按该压力进行试验（4.3.2）。</translation>
</message>
<message>
<source>Under 2 m of sound soil is tested, and no hole near proves more, so the figures are lower bounds. Drill deeper, or confirm the lower limit by setting reached to yes (4.2.5 item 4).</source>
<translation>孔底经试验的非湿陷性土不足 2 m，附近也无勘探点佐证，所列数值可能偏小。应加深勘探，或将“是否穿透”填为“是”以确认湿陷下限（4.2.5 第 4 款）。</translation>
</message>
<message>
<source>Little collapse is found, but the tests end under 5 m below the base. Drill deeper (4.2.5 item 4).</source>
<translation>湿陷量很小，但试验深度在基底以下不足 5 m，应加深勘探（4.2.5 第 4 款）。</translation>
</message>
<message>
<source>Some soil was tested neither here nor in any hole near, so the sums are lower bounds. Sample it (4.1.9).</source>
<translation>部分土层在本勘探点及邻近勘探点均未试验，故湿陷量为下限值。应补充取样（4.1.9）。</translation>
</message>
<message>
<source>The reported sums cannot be redone for this base, load, ground level, wetting or β0, or are marked as lower bounds. Give the samples.</source>
<translation>报告给出的湿陷量无法按此基底、荷载、地面标高、浸水条件或 β0 重新计算，或本身标为下限值。请提供土样试验数据。</translation>
</message>
<message>
<source>The hole is taken as through the layer, as stated, though its tests do not show that.</source>
<translation>按所填“已穿透”采用，但其试验成果不能证实。</translation>
</message>
<message>
<source>The tests end in sound soil, but the field reached says no. Clear it if the hole has been deepened.</source>
<translation>试验已终止于非湿陷性土层，但字段 reached 为“否”。若该勘探点已加深，请清除该值。</translation>
</message>
<message>
<source>No δs, Δs or grade, so the hole is not graded and is left out of the zoning.</source>
<translation>没有 δs、Δs 或湿陷等级，该点未定级，也不参与分区。</translation>
</message>
<message>
<source>The thickness is unknown, so the hole gives no treatment depth.</source>
<translation>厚度未知，该点无法给出处理厚度。</translation>
</message>
<message>
<source>The given Δzs is far above what the samples sum to, so all the loess counts as self-weight (4.4.2).</source>
<translation>给定的 Δzs 远大于按试样算得的值，故全部湿陷性黄土均按自重湿陷性土层计（4.4.2）。</translation>
</message>
<message>
<source>Samples collapse below the logged gravel, rock or groundwater. The samples are used: check the log.</source>
<translation>记录的碎石土、基岩或地下水位以下仍有湿陷性试样。已按试样计算，请核对记录。</translation>
</message>
<message>
<source>A psh is under 100 kPa where δs and δzs show sound soil. The coefficients are used: check both.</source>
<translation>δs 和 δzs 均表明不湿陷的试样，其 psh 却小于 100 kPa。已按湿陷系数计算，请核对。</translation>
</message>
<message>
<source>The hole's own fields differ from its samples. The samples are used: check both.</source>
<translation>勘探点表所填数值与试样不符。已按试样计算，请核对。</translation>
</message>
<message>
<source>The reported grade or type differs from table 4.4.6 on the reported sums; the worse is used.</source>
<translation>报告中的等级或类型与按表 4.4.6 判定的不同，取较不利者。</translation>
</message>
<message>
<source>One sample stands for over 3 m of collapsible soil. Check the depths and their unit (4.1.9).</source>
<translation>一个土样代表了 3 m 以上的湿陷性土层。请核对深度及其单位（4.1.9）。</translation>
</message>
<message>
<source>The only sample is taken to stand for 1 m of soil.</source>
<translation>仅有一个土样，按代表 1 m 厚土层考虑。</translation>
</message>
<message>
<source>It has no δzs, so its site type is not established (4.4.2).</source>
<translation>无 δzs，场地湿陷类型未能判定（4.4.2）。</translation>
</message>
<message>
<source>Its last tests are sound, but its neighbours collapse well below them. Set reached to yes to overrule this.</source>
<translation>孔底试样不湿陷，但邻近勘探点在更深处仍湿陷。如确已揭穿，请将“是否穿透”填为“是”。</translation>
</message>
<message>
<source>Only the thickness or the lower limit is given, so the layer is taken to start at the ground.</source>
<translation>只给出厚度或下限深度之一，按湿陷性土层自地面开始考虑。</translation>
</message>
<message>
<source>The figures were evaluated for a design ground, which is taken to stand.</source>
<translation>各数值按设计地面评价，现仍按该设计地面采用。</translation>
</message>
<message>
<source>The measured Δzs overrides the calculated one (4.4.2).</source>
<translation>以自重湿陷量实测值代替计算值（4.4.2）。</translation>
</message>
<message>
<source>{field}: {given} against {ours}</source>
<translation>{field}：所填 {given}，试样 {ours}</translation>
</message>
<message>
<source>({note})</source>
<translation>（{note}）</translation>
</message>
<message>
<source>That could save about {depth:.1f} m of treatment.</source>
<translation>由此约可减少 {depth:.1f} m 处理厚度。</translation>
</message>
<message>
<source>high terrace</source>
<translation>高阶地</translation>
</message>
<message>
<source>low terrace</source>
<translation>低阶地</translation>
</message>
<message>
<source>gully</source>
<translation>冲沟</translation>
</message>
<message>
<source>topsoil</source>
<translation>耕土</translation>
</message>
<message>
<source>Malan loess</source>
<translation>马兰黄土</translation>
</message>
<message>
<source>buried soil</source>
<translation>古土壤</translation>
</message>
<message>
<source>loessial silt</source>
<translation>黄土状粉土</translation>
</message>
<message>
<source>silty clay</source>
<translation>粉质黏土</translation>
</message>
<message>
<source>not met</source>
<translation>未见</translation>
</message>
<message>
<source>All samples</source>
<translation>全部土样</translation>
</message>
<message>
<source>In no stratum</source>
<translation>未归层土样</translation>
</message>
<message>
<source>psh not reached</source>
<translation>psh 未达到</translation>
</message>
<message>
<source>Thickness of the stratum (m)</source>
<translation>层厚（m）</translation>
</message>
<message>
<source>No hole has a thickness. Give samples, or the field thick_m (湿陷性土层厚度).</source>
<translation>没有一个勘探点有厚度数据。请提供土样，或“湿陷性土层厚度”（thick_m）字段。</translation>
</message>
<message>
<source>Cautious zoning: grades and depths are those not exceeded with {confidence:.0%} confidence.</source>
<translation>偏安全分区：所列等级和深度有 {confidence:.0%} 的把握不被超过。</translation>
</message>
<message>
<source>Where a hole's grade or type does not come from its sums, a place takes it if such holes carry half the weight there.</source>
<translation>勘探点的湿陷等级或类型不是由湿陷量算得时，在此类勘探点权重过半处采用其等级或类型。</translation>
</message>
<message>
<source>saturation</source>
<translation>饱和度</translation>
</message>
<message>
<source>water content</source>
<translation>含水量</translation>
</message>
<message>
<source>groundwater depth</source>
<translation>地下水位埋深</translation>
</message>
<message>
<source>What is not known may rule out a method (table 6.1.11): {names}.</source>
<translation>缺少下列资料，可能影响处理方法的适用性（表 6.1.11）：{names}。</translation>
</message>
<message>
<source>{hole} (Δzs {own:.0f} mm, against about {others:.0f} mm)</source>
<translation>{hole}（Δzs {own:.0f} mm，按周围勘探点推算约为 {others:.0f} mm）</translation>
</message>
<message>
<source>{hole} (Δs {own:.0f} mm, against about {others:.0f} mm)</source>
<translation>{hole}（Δs {own:.0f} mm，按周围勘探点推算约为 {others:.0f} mm）</translation>
</message>
<message>
<source>{hole} (lower limit {own:.1f} m, against about {others:.0f} m)</source>
<translation>{hole}（湿陷下限 {own:.1f} m，按周围勘探点推算约为 {others:.0f} m）</translation>
</message>
<message>
<source>Some holes disagree strongly with those round them, and move the map there. Check their tests.</source>
<translation>部分勘探点与周围勘探点差异很大，并影响其附近的分区，请核对其试验成果。</translation>
</message>
<message>
<source>Region {zone} ({name})</source>
<translation>{zone}区（{name}）</translation>
</message>
<message>
<source>Appendix B: {zone}, β0 = {beta0:g}. {basis}</source>
<translation>附录 B 分区：{zone}，β0 = {beta0:g}。{basis}</translation>
</message>
<message>
<source>The site ({longitude:.2f}°E, {latitude:.2f}°N) is {km:,.0f} km from the nearest reference town, {town}. Choose the region (Appendix B) yourself, and check the layer's CRS.</source>
<translation>场地（东经 {longitude:.2f}°，北纬 {latitude:.2f}°）距最近的参照城镇{town} {km:,.0f} km。请手动选择分区（附录 B），并检查图层的坐标系。</translation>
</message>
<message>
<source>{town} {km:.0f} km (region {zone}, {source})</source>
<translation>{town} {km:.0f} km（{zone}区，{source}）</translation>
</message>
<message>
<source>model-labelled</source>
<translation>由模型标注</translation>
</message>
<message>
<source>named in the standard</source>
<translation>标准中列名</translation>
</message>
<message>
<source>Inferred from {towns}. This is not the official boundary: check it against figure B.1.</source>
<translation>根据{towns}推断。这不是正式的分区界线，请对照图 B.1 核实。</translation>
</message>
<message>
<source>The near towns lie in different regions, so the one with the higher β0 was taken. Choose the region if you know it.</source>
<translation>邻近城镇分属不同分区，已取 β0 较大者。如已知分区，请手动选择。</translation>
</message>
<message>
<source>"{cell}" is not a region of Appendix B. Use 1 to 7, or 4-1 for a sub-region.</source>
<translation>“{cell}”不是附录 B 的分区。请填 1～7，亚区写作 4-1 的形式。</translation>
</message>
<message>
<source>Chosen by the user.</source>
<translation>由用户选定。</translation>
</message>
<message>
<source>No hole lies in the zone polygons. Check their CRS, or choose the region.</source>
<translation>没有勘探点位于分区多边形内。请检查其坐标系，或手动选择分区。</translation>
</message>
<message>
<source>The site lies in more than one zone polygon, so the higher β0 was taken.</source>
<translation>场地跨多个分区多边形，已取 β0 较大者。</translation>
</message>
<message>
<source>Taken from the user's zone polygons.</source>
<translation>取自用户提供的分区多边形。</translation>
</message>
<message>
<source>The boreholes have no CRS on the globe. Set the layer's CRS; or, for a local grid in metres, choose the region.</source>
<translation>勘探点没有大地坐标系。请设置图层的坐标系；如为以米为单位的独立坐标系，请手动选择分区。</translation>
</message>
<message>
<source>As recorded in the evaluated layer, where it may have been inferred. Check it against figure B.1.</source>
<translation>取自已评价图层中的记录，当时可能是推断的。请对照图 B.1 核实。</translation>
</message>
<message>
<source>thickness (m)</source>
<translation>湿陷性黄土层厚度（m）</translation>
</message>
<message>
<source>The site's {quantity}, {low:.3g} to {high:.3g}, lies outside table B's {least:g} to {most:g} for this zone. Check the region and the data.</source>
<translation>场地的{quantity}为 {low:.3g}～{high:.3g}，超出表 B 中本区的范围 {least:g}～{most:g}。请核对分区和数据。</translation>
</message>
<message>
<source>The line {name} lies outside the surveyed area. Draw it through the holes, and check its CRS.</source>
<translation>剖面线 {name} 位于勘察范围之外。请使其通过勘探点，并检查其坐标系。</translation>
</message>
<message>
<source>Not assessed</source>
<translation>未评价</translation>
</message>
<message>
<source>Holes within {distance:g} m are projected onto the line, each at its own level.</source>
<translation>距剖面线 {distance:g} m 以内的勘探点按各自的孔口标高投影。</translation>
</message>
<message>
<source>Strata are joined by their names, and are conjecture between the holes.</source>
<translation>地层按名称相连，勘探点之间为推测。</translation>
</message>
<message>
<source>Near holes that do not show how far the collapse goes, the depths drawn are lower bounds.</source>
<translation>在数值可能偏小的勘探点附近，图示深度也可能偏小。</translation>
</message>
<message>
<source>The blank part of the line lies outside the surveyed area.</source>
<translation>剖面的空白部分位于勘察范围之外。</translation>
</message>
<message>
<source>Engineering-geology section {name}</source>
<translation>{name} 工程地质剖面图</translation>
</message>
<message>
<source>No hole has δs samples, a Δs or a grade. Give a sample table, or the fields dzs_mm, ds_mm and thick_m, or thick_m and grade.</source>
<translation>没有一个勘探点有 δs 试验值、Δs 或湿陷等级。请提供土样表，或 dzs_mm、ds_mm 和 thick_m 字段，或 thick_m 和 grade 字段。</translation>
</message>
<message>
<source>Graded to GB 50025-2018 for a foundation base {depth:g} m below the ground. Where a footing or its load is not given, all collapsible soil counts as overstressed and the compression depth is 10 m.</source>
<translation>按 GB 50025-2018 评价，基底埋深 {depth:g} m。未给出基础或荷载时，湿陷性土层所受压力均按超过湿陷起始压力考虑，压缩层深度取 10 m。</translation>
</message>
<message>
<source>β0 is the locally measured value, not that of table 4.4.3.</source>
<translation>β0 采用当地实测值，而非表 4.4.3 的值。</translation>
</message>
<message>
<source>α follows table 4.4.4-2: no lake or reservoir is taken to raise the groundwater (5.2.1 item 4), nor water to enter sideways.</source>
<translation>α 按表 4.4.4-2 取值：假定没有湖泊或水库使地下水位上升（5.2.1 第 4 款），也无侧向浸水。</translation>
</message>
<message>
<source>α = 1 where groundwater may rise or water enter sideways (4.4.4). Buildings there need the measures of Appendix F.</source>
<translation>地下水位可能上升或有侧向浸水处取 α = 1（4.4.4），该处建筑应采取附录 F 的措施。</translation>
</message>
<message>
<source>A worse test in that district governs it.</source>
<translation>该区以另一结果更不利的试验为准。</translation>
</message>
<message>
<source>The milder measurement governs that district (4.4.2 item 3), but not under fill.</source>
<translation>该区按较轻的实测值判定（4.4.2 第 3 款），填方地段除外。</translation>
</message>
<message>
<source>These holes sum to far more, and stay self-weight: {holes}.</source>
<translation>下列勘探点的计算值大得多，仍判为自重湿陷性：{holes}。</translation>
</message>
<message>
<source>That district is summed with β0 = {beta0:.2f} (4.4.3).</source>
<translation>该区按 β0 = {beta0:.2f} 计算（4.4.3）。</translation>
</message>
<message>
<source>The measurement is far above the calculation, so no loess in that district gets a smaller Δzs.</source>
<translation>实测值远大于计算值，该地貌分区内各处黄土的 Δzs 均不小于实测值。</translation>
</message>
<message>
<source>All its loess counts as self-weight.</source>
<translation>该区湿陷性黄土均按自重湿陷性土层计。</translation>
</message>
<message>
<source>Soaking test at {hole} ({district}).</source>
<translation>{hole} 处试坑浸水试验（{district}）。</translation>
</message>
<message>
<source>Δzs was measured as {measured:g} mm, against {calculated:.0f} mm calculated.</source>
<translation>Δzs 实测值 {measured:g} mm，计算值 {calculated:.0f} mm。</translation>
</message>
<message>
<source>Self-weight collapse was measured down to {measured:g} m, against {calculated:.1f} m in the lab.</source>
<translation>自重湿陷下限深度实测为 {measured:g} m，室内试验为 {calculated:.1f} m。</translation>
</message>
<message>
<source>It lies far outside the site, and governs no district.</source>
<translation>该试验远离场地，不用于任何区。</translation>
</message>
<message>
<source>{name} covers no hole, or lies over 100 m from the collars. Check its CRS, and that it holds levels in metres.</source>
<translation>{name} 未覆盖任何勘探点，或与孔口标高相差超过 100 m。请检查其坐标系，并确认其为以米计的高程。</translation>
</message>
<message>
<source>The natural ground is that of {name}.</source>
<translation>天然地面取自 {name}。</translation>
</message>
<message>
<source>These collars lie above (+) or below (-) the terrain model. Check both: cut, fill and sections follow the model.</source>
<translation>下列孔口标高高于（+）或低于（-）地形模型，请核对两者。挖填方和剖面均以地形模型为准。</translation>
</message>
<message>
<source>The collars as a whole lie {miss:+.1f} m from the terrain model. Check that the two share one height datum.</source>
<translation>孔口标高整体与地形模型相差 {miss:+.1f} m。请核对两者的高程基准是否一致。</translation>
</message>
<message>
<source>Among the holes, the terrain model has levels of {low:.0f} to {high:.0f} m, far from any hole's. Check them. They do not guide the surfaces.</source>
<translation>勘探点范围内，地形模型有 {low:.0f}～{high:.0f} m 的高程，与各勘探点相差很大，请核对。这些高程未用于引导插值。</translation>
</message>
<message>
<source>The terrain model does not reach these holes, so the ground round them is taken from the collars.</source>
<translation>地形模型未覆盖下列勘探点，其周围地面按孔口标高推算。</translation>
</message>
<message>
<source>δs averages {in_holes:.3f} in drilled holes against {in_pits:.3f} in the {pairs} pits nearest to them. The pits should govern (4.1.9 item 4), but the map takes every hole as tested.</source>
<translation>钻孔的 δs 平均为 {in_holes:.3f}，而与其最近的 {pairs} 个探井为 {in_pits:.3f}。宜以探井为准（4.1.9 第4款），但图中各勘探点均按试验值采用。</translation>
</message>
<message>
<source>The dry density averages {in_holes:.2f} g/cm³ in drilled holes against {in_pits:.2f} in the {pairs} pits nearest to them. Drilling may have disturbed the samples (4.1.9 item 4).</source>
<translation>钻孔的干密度平均为 {in_holes:.2f} g/cm³，而与其最近的 {pairs} 个探井为 {in_pits:.2f}。钻孔取样可能已受扰动（4.1.9 第4款）。</translation>
</message>
<message>
<source>A stratum's recommended values are preliminary (4.2.2 item 4): the least fak and Es that are given for it, and the means of its tests, from the pits alone where drilled holes differ.</source>
<translation>各土层建议值为初步取值（4.2.2 第4款）：fak 和 Es 取所给的最小值，其余取试验平均值；钻孔与探井有系统差异时只取探井的试验。</translation>
</message>
<message>
<source>{title}: {text}</source>
<translation>{title}：{text}</translation>
</message>
<message>
<source>These decisions no longer apply. {reasons}</source>
<translation>以下决定已不适用。{reasons}</translation>
</message>
<message>
<source>The question was: {text}</source>
<translation>原问题：{text}</translation>
</message>
<message>
<source>A later decision replaces it.</source>
<translation>已被其后的决定取代。</translation>
</message>
<message>
<source>The engineer's decisions apply: {names}.</source>
<translation>本成果采用了工程师的以下决定：{names}。</translation>
</message>
<message>
<source>The hole is not in use.</source>
<translation>该勘探点未被采用。</translation>
</message>
<message>
<source>No hole is named {name}. Correct the name (similar: {similar}), or remove the decision.</source>
<translation>没有名为 {name} 的勘探点。请更正名称（相近的有：{similar}），或删除该决定。</translation>
</message>
<message>
<source>{name} has no sample at {depth:g} m. Give one of its depths, such as: {depths}.</source>
<translation>{name} 在 {depth:g} m 处没有土样。请填写其取样深度，例如：{depths}。</translation>
</message>
<message>
<source>The site has no such district now.</source>
<translation>场地内现已没有该区。</translation>
</message>
<message>
<source>No hole or district is named {name}. The districts are: {names}. For the whole site, name nothing.</source>
<translation>没有名为 {name} 的勘探点或区。现有的区为：{names}。用于全场地时，对象请留空。</translation>
</message>
<message>
<source>No building is named {name}. Correct the name (similar: {similar}), or remove the decision.</source>
<translation>没有名为 {name} 的建筑物。请更正名称（相近的有：{similar}），或删除该决定。</translation>
</message>
<message>
<source>The building is not in the plan.</source>
<translation>总平面中没有该建筑物。</translation>
</message>
<message>
<source>{about} left out</source>
<translation>剔除 {about}</translation>
</message>
<message>
<source>{about}'s sample at {value} left out</source>
<translation>剔除 {about} 在 {value} 处的土样</translation>
</message>
<message>
<source>Lower limit {value} ({about})</source>
<translation>湿陷下限 {value}（{about}）</translation>
</message>
<message>
<source>Question closed ({about})</source>
<translation>问题已答复（{about}）</translation>
</message>
<message>
<source>A table that is open in QGIS, in place of the file.</source>
<translation>用 QGIS 中已打开的表代替文件。</translation>
</message>
<message>
<source>Axes</source>
<translation>坐标轴</translation>
</message>
<message>
<source>Surveyors in China usually write the northing as X.</source>
<translation>我国测量习惯通常以 X 为北坐标。</translation>
</message>
<message>
<source>From the size of the numbers</source>
<translation>按数值大小判断</translation>
</message>
<message>
<source>X is the northing</source>
<translation>X 为北坐标</translation>
</message>
<message>
<source>X is the easting</source>
<translation>X 为东坐标</translation>
</message>
<message>
<source>Or the hole table (file)</source>
<translation>或勘探点表（文件）</translation>
</message>
<message>
<source>The surveyor's list of holes with their coordinates, in place of a layer.</source>
<translation>勘察单位提供的带坐标的勘探点一览表，可代替图层。</translation>
</message>
<message>
<source>CRS of the coordinates</source>
<translation>坐标系</translation>
</message>
<message>
<source>For a table of holes. If it is left empty, the project's CRS is taken.</source>
<translation>用于勘探点表。留空时采用工程的坐标系。</translation>
</message>
<message>
<source>Lab results (loaded table)</source>
<translation>试验成果（已加载的表）</translation>
</message>
<message>
<source>More lab results (files)</source>
<translation>更多试验成果（文件）</translation>
</message>
<message>
<source>The tables of other stages of the survey. Each may have a layout of its own.</source>
<translation>其他勘察阶段的试验成果表，格式可以各不相同。</translation>
</message>
<message>
<source>Strata (loaded table)</source>
<translation>地层表（已加载的表）</translation>
</message>
<message>
<source>More strata (files)</source>
<translation>更多地层表（文件）</translation>
</message>
<message>
<source>The strata of other surveys.</source>
<translation>其他各期勘察的地层表。</translation>
</message>
<message>
<source>A DXF in the survey's coordinates. It gives the boundary, buildings, pipes and ponds that are not given as layers.</source>
<translation>采用勘察坐标的 DXF。未以图层给出的用地界线、建筑、管线和水池均从中读取。</translation>
</message>
<message>
<source>CAD layers</source>
<translation>CAD 图层</translation>
</message>
<message>
<source>CAD layers are sorted by their names. To choose yourself, write for example: Layer1=buildings; OLD*=ignore. The roles are boundary, buildings, pressure, gravity, ditch, canal, ponds, terrain, plots and ignore.</source>
<translation>CAD 图层按名称自动归类。如需自行指定，可写作：图层1=建筑; 旧*=忽略。用途有红线、建筑、给水、污水、排水沟、水渠、水池、地形、地块和忽略。</translation>
</message>
<message>
<source>Result folder</source>
<translation>成果文件夹</translation>
</message>
<message>
<source>The results of a site, of water works or of karst.</source>
<translation>场地分区、水利工程或岩溶评价的成果。</translation>
</message>
<message>
<source>Add the layouts to the project</source>
<translation>将布局添加到工程</translation>
</message>
<message>
<source>Copies the sheets into the open project, where they can be edited.</source>
<translation>将图纸复制到当前工程中，以便编辑。</translation>
</message>
<message>
<source>Load the results</source>
<translation>加载成果</translation>
</message>
<message>
<source>Adds the layers to the project, grouped and styled.</source>
<translation>将图层分组并带样式加入工程。</translation>
</message>
<message>
<source>Output folder</source>
<translation>输出文件夹</translation>
</message>
<message>
<source>Receives the data, the QGIS project, the sheets and the report. Earlier results there are replaced only once the new ones are whole.</source>
<translation>存放数据、QGIS 工程、图纸和报告。新成果全部完成后才替换其中的上次成果。</translation>
</message>
<message>
<source>The decided lower limit of {limit:g} m overrides tests that collapse, down to {depth:.1f} m, in {holes}.</source>
<translation>所定湿陷下限 {limit:g} m 否定了 {holes} 中具湿陷性的试验结果（最深至 {depth:.1f} m）。</translation>
</message>
<message>
<source>By a decision, {name} is {now}, where table 3.0.1 asks for {asked}.</source>
<translation>按工程师决定，{name} 取为{now}；按表 3.0.1 应为{asked}。</translation>
</message>
<message>
<source>The soaking test at {hole} is left out with its hole.</source>
<translation>{hole} 处的浸水试验随该勘探点一并剔除。</translation>
</message>
<message>
<source>As {now} it is treated to {depth:.1f} m. As {before} it would be {other:.1f} m.</source>
<translation>按{now}，处理厚度为 {depth:.1f} m；按{before}则为 {other:.1f} m。</translation>
</message>
<message>
<source>The treatment falls by up to {depth:.1f} m, at {names}.</source>
<translation>{names} 的处理厚度减小，最多 {depth:.1f} m。</translation>
</message>
<message>
<source>The treatment rises by up to {depth:.1f} m, at {names}.</source>
<translation>{names} 的处理厚度增大，最多 {depth:.1f} m。</translation>
</message>
<message>
<source>These are then not assessed: {names}.</source>
<translation>以下建筑物因此无法评价：{names}。</translation>
</message>
<message>
<source>The grade falls on about {area:g} ha.</source>
<translation>约 {area:g} hm² 的湿陷等级降低。</translation>
</message>
<message>
<source>The grade rises on about {area:g} ha.</source>
<translation>约 {area:g} hm² 的湿陷等级提高。</translation>
</message>
<message>
<source>The loess ends over 1 m higher on about {area:g} ha.</source>
<translation>约 {area:g} hm² 的湿陷下限上移 1 m 以上。</translation>
</message>
<message>
<source>The figures are no longer lower bounds on about {area:g} ha.</source>
<translation>约 {area:g} hm² 的数值不再只是下限值。</translation>
</message>
<message>
<source>Its rows have faults, and could not be read.</source>
<translation>其数据有误，无法读取。</translation>
</message>
<message>
<source>The job cannot be done without it.</source>
<translation>没有该决定则无法完成计算。</translation>
</message>
<message>
<source>It changes no grade and no treatment.</source>
<translation>湿陷等级和处理厚度均不变。</translation>
</message>
<message>
<source>Boreholes</source>
<translation>勘探点</translation>
</message>
<message>
<source>Points with a hole id. Without samples, they carry dzs_mm, ds_mm and thick_m from a report, or thick_m and grade.</source>
<translation>带孔号的点。没有土样表时，须带报告中的 dzs_mm、ds_mm 和 thick_m，或 thick_m 和 grade。</translation>
</message>
<message>
<source>Lab results (file)</source>
<translation>试验成果（文件）</translation>
</message>
<message>
<source>The lab's table as it came: CSV, text, xlsx, xls or Lizheng text.</source>
<translation>试验室提供的原始表格：CSV、文本、xlsx、xls 或理正接口文本。</translation>
</message>
<message>
<source>Strata (file)</source>
<translation>地层表（文件）</translation>
</message>
<message>
<source>Each hole's strata, by name and bottom depth; or Lizheng text. Gravel or rock ends the loess.</source>
<translation>各勘探点的地层名称和层底深度，或理正文本。遇碎石土或基岩即视为黄土层终止。</translation>
</message>
<message>
<source>The engineer's own word, one row each, with decision (leave_out, lower_limit, class or closed), about, value, reason and by. The surveyor's files are not changed.</source>
<translation>工程师的决定，每行一条：decision（leave_out、lower_limit、class 或 closed）、about、value、reason 和 by。不改动勘察单位的文件。</translation>
</message>
<message>
<source>Table of land uses</source>
<translation>用地类别对照表</translation>
</message>
<message>
<source>Rows of use, class, height and coverage. They take the place of ours for the uses that they name.</source>
<translation>每行为用地性质、建筑类别、建筑高度和建筑密度。所列用地性质以此表为准，其余仍按内置表。</translation>
</message>
<message>
<source>Your own region polygons</source>
<translation>自备的附录 B 分区多边形</translation>
</message>
<message>
<source>Polygons with a field zone (1 to 7). They replace the inference from towns.</source>
<translation>带 zone 字段（1～7）的多边形，用以代替按城镇推断。</translation>
</message>
<message>
<source>Where groundwater may rise</source>
<translation>地下水位可能上升的范围</translation>
</message>
<message>
<source>Takes α = 1 within these polygons (4.4.4).</source>
<translation>在这些多边形内取 α = 1（4.4.4）。</translation>
</message>
<message>
<source>Design ground</source>
<translation>设计地面</translation>
</message>
<message>
<source>A raster of design levels. Depths then count from it (4.4.3); the holes need collar levels.</source>
<translation>设计高程栅格。深度将自设计地面算起（4.4.3），勘探点须有孔口高程。</translation>
</message>
<message>
<source>Terrain (raster)</source>
<translation>地形（栅格）</translation>
</message>
<message>
<source>The natural ground, for earthworks and sections. It also guides the surfaces, as far as the holes bear that out.</source>
<translation>天然地面，用于挖填方和剖面。也用于引导插值，其作用大小取决于勘探成果的支持程度。</translation>
</message>
<message>
<source>Lines or points with a level, in a field or as Z; a topographic DXF; or a .dat of CASS. They serve in place of the raster.</source>
<translation>带高程（字段或 Z 值）的线或点、DXF 地形图，或 CASS 坐标数据文件（.dat），可代替栅格。</translation>
</message>
<message>
<source>Hazards</source>
<translation>不良地质</translation>
</message>
<message>
<source>Points, lines or areas with name, kind (sinkhole, tomb, slide, gully, flood, debris, fissure, fault) and, if known, setback.</source>
<translation>点、线或面，含名称、类型（陷穴、墓穴、滑坡、冲沟、洪水、泥石流、地裂缝、断裂），如已知可填避让距离。</translation>
</message>
<message>
<source>Site boundary</source>
<translation>场地边界</translation>
</message>
<message>
<source>Polygons or closed lines. Without it, the holes' hull and a margin are mapped.</source>
<translation>多边形或闭合线。不提供时，按勘探点的外包范围外扩成图。</translation>
</message>
<message>
<source>Landforms</source>
<translation>地貌单元</translation>
</message>
<message>
<source>Each polygon is interpolated from its own holes only. In zoning it is a district.</source>
<translation>每个面仅用其内部的勘探点插值；分区时每个面为一个地貌分区。</translation>
</message>
<message>
<source>Your own zone polygons, each with a name. They replace the drawn zones, and every figure is worked out for them.</source>
<translation>自行划定的分区面，每个均有名称。以其代替自动划分的分区，各项数值均按其重新计算。</translation>
</message>
<message>
<source>Footprints or closed lines, with name, and class or height or storeys; found_m is the foundation depth. A class that table 3.0.1 does not allow is raised.</source>
<translation>建筑轮廓面或闭合线，带名称及建筑类别、高度或层数；found_m 为基础埋深。所给类别低于表 3.0.1 的规定时予以提高。</translation>
</message>
<message>
<source>Pipes, ditches and canals</source>
<translation>管道、水沟和水渠</translation>
</message>
<message>
<source>Lines with name, kind (pressure, gravity, ditch, pond, canal) and diameter in metres.</source>
<translation>带 name、kind（pressure、gravity、ditch、pond、canal，或相应中文）和 diameter（米）的线。</translation>
</message>
<message>
<source>Polygons or closed lines, with name.</source>
<translation>多边形或闭合线，带 name。</translation>
</message>
<message>
<source>Plots of land or candidate sites, as a layer or a DXF. Each gets its suitability, treatment and distances. With a land use, it gets a class, quantities and planning conditions too.</source>
<translation>地块或备选场址，可为图层或 DXF。每个地块给出适宜性、处理厚度和防护距离；有用地性质时，还给出建筑类别、工程量和规划条件。</translation>
</message>
<message>
<source>Alignment</source>
<translation>线路</translation>
</message>
<message>
<source>Lines with kind, works_gr (1 to 5), height, and level_from and level_to or depth_m: of the top, or of a tunnel's base. breaks lists levels between the ends, as K0+400=1349.8; grave marks where collapse would be grave, as K0+200~K0+450.</source>
<translation>线要素，含 kind、works_gr（1～5）、height，以及 level_from 和 level_to 或 depth_m：均指顶部，隧洞指洞底。breaks 列出两端之间的变坡点高程，如 K0+400=1349.8；grave 标明湿陷后果严重地段，如 K0+200~K0+450。</translation>
</message>
<message>
<source>Node works</source>
<translation>节点工程</translation>
</message>
<message>
<source>Sluices, pump stations and the like, with works_gr and found_m.</source>
<translation>水闸、泵站等，带 works_gr 和 found_m。</translation>
</message>
<message>
<source>Section lines</source>
<translation>剖面线</translation>
</message>
<message>
<source>A section is drawn along each. With none, two are laid through the holes.</source>
<translation>每条线绘制一张剖面图。未给出时，自动沿勘探点布置两条。</translation>
</message>
<message>
<source>Layout template</source>
<translation>图框模板</translation>
</message>
<message>
<source>Your own .qpt, in place of our frame and paper. Its largest map takes the drawing, and its labels are filled through layout variables such as @loess_title.</source>
<translation>以自备的 .qpt 代替默认图框和图幅。其中最大的地图框用于绘图，标签通过 @loess_title 等布局变量填写。</translation>
</message>
<message>
<source>An earlier result folder of this site. Its zones keep their names, and the results list what has changed.</source>
<translation>本场地以前的成果文件夹。其分区名称予以保留，成果中列出各项变化。</translation>
</message>
<message>
<source>More boreholes</source>
<translation>更多勘探点</translation>
</message>
<message>
<source>The hole tables or layers of other surveys. A lab table goes with the holes whose file shares its year or name, or by a column survey.</source>
<translation>其他各期勘察的勘探点表或图层。试验成果表按文件名中相同的年份或名称，或按 survey 列，与各自的勘探点对应。</translation>
</message>
<message>
<source>Roads</source>
<translation>道路</translation>
</message>
<message>
<source>Centre lines or outlines. They are only drawn, to show where things are.</source>
<translation>道路中线或边线，仅用于图面定位。</translation>
</message>
<message>
<source>Word template</source>
<translation>Word 模板</translation>
</message>
<message>
<source>The institute's own file. Its styles, header and footer are used, and its text becomes the cover.</source>
<translation>本单位的 Word 文件。采用其样式、页眉和页脚，其正文作为封面。</translation>
</message>
<message>
<source>Base layers</source>
<translation>底图图层</translation>
</message>
<message>
<source>Drawn beneath every map, in place of the terrain, and kept with the results.</source>
<translation>绘于各图之下以代替地形，并随成果保存。</translation>
</message>
<message>
<source>{name} encloses no area. Close its outline, or remove it.</source>
<translation>{name} 未围成区域。请闭合其轮廓，或将其删除。</translation>
</message>
<message>
<source>{file} is not there. Check its path.</source>
<translation>找不到 {file}，请检查路径。</translation>
</message>
<message>
<source>The boreholes have no CRS, and their coordinates look like degrees. Set the layer's CRS.</source>
<translation>勘探点没有坐标系，且坐标像是经纬度。请设置图层的坐标系。</translation>
</message>
<message>
<source>The boreholes have no CRS on the globe. Their coordinates are taken as a local grid in true metres.</source>
<translation>勘探点没有地理坐标系，其坐标按以米为单位的独立坐标系处理。</translation>
</message>
<message>
<source>The layer has no field {name}. Choose one of: {fields}.</source>
<translation>图层中没有字段 {name}。请从中选择：{fields}。</translation>
</message>
<message>
<source>The hole has no position, or more than one. Give it one point.</source>
<translation>该勘探点没有位置，或有多个位置。请给出一个点位。</translation>
</message>
<message>
<source>These points have no value, and are left out: {names}.</source>
<translation>下列点没有数值，未参与插值：{names}。</translation>
</message>
<message>
<source>Pipes and ponds are checked against buildings, and none were given.</source>
<translation>管道和水池须对照建筑物校核，但未提供建筑物。</translation>
</message>
<message>
<source>No column holds the zone. Name it zone (分区), with 1 to 7 in it.</source>
<translation>没有分区列。请将其命名为“分区”（zone），取值 1～7。</translation>
</message>
<message>
<source>These holes have no collar level, and take the terrain model's: {holes}.</source>
<translation>下列勘探点无孔口标高，采用地形模型的高程：{holes}。</translation>
</message>
<message>
<source>Collapsible loess zoning</source>
<translation>湿陷性黄土场地分区</translation>
</message>
<message>
<source>On {share:.0%} of the area, marked as doubtful, the chance of a worse grade than mapped is {chance:.0%} or more.</source>
<translation>有 {share:.0%} 的面积标为存疑地段，其实际等级高于图示等级的概率不小于 {chance:.0%}。</translation>
</message>
<message>
<source>N-{name}</source>
<translation>原{name}</translation>
</message>
<message>
<source>Before the earthworks, the grades are: {grades}. The suitability is: {shares}.</source>
<translation>土方工程前，各湿陷等级所占比例为：{grades}；适宜性为：{shares}。</translation>
</message>
<message>
<source>Each of the two plans needs plots with a land use, and {name} has none. Give its layer, or name the column of uses under "Column names".</source>
<translation>两个方案都需要带用地性质的地块，而{name}没有。请给出其图层，或在“列名”中指明用地性质所在的列。</translation>
</message>
<message>
<source>First layout</source>
<translation>方案一</translation>
</message>
<message>
<source>The question now concerns {names} too.</source>
<translation>该问题现在还涉及 {names}。</translation>
</message>
<message>
<source>The question is no longer asked.</source>
<translation>该问题已不存在。</translation>
</message>
<message>
<source>No question has the key {name}. The open ones are: {names}.</source>
<translation>没有问题标识为 {name} 的问题。待解决的问题有：{names}。</translation>
</message>
<message>
<source>{clear:.1f} m, against {required:g} m</source>
<translation>净距 {clear:.1f} m，规定 {required:g} m</translation>
</message>
<message>
<source>no conflict</source>
<translation>满足要求</translation>
</message>
<message>
<source>{name}, with other contents</source>
<translation>{name}（内容有变）</translation>
</message>
<message>
<source>The results in {folder} lie elsewhere. Choose those of this site, in the same CRS.</source>
<translation>{folder} 中的成果位于别处。请选择本场地且坐标系相同的成果。</translation>
</message>
<message>
<source>Holes</source>
<translation>勘探点</translation>
</message>
<message>
<source>a release that corrects some figures</source>
<translation>插件版本更正了部分数值</translation>
</message>
<message>
<source>buildings that need more: {count:g}</source>
<translation>要求提高的建筑物 {count:g} 栋</translation>
</message>
<message>
<source>buildings that need less: {count:g}</source>
<translation>要求降低的建筑物 {count:g} 栋</translation>
</message>
<message>
<source>new or closer conflicts: {count:g}</source>
<translation>新增或加重的距离不足 {count:g} 处</translation>
</message>
<message>
<source>plots that need more: {count:g}</source>
<translation>要求提高的地块 {count:g} 个</translation>
</message>
<message>
<source>plots that need less: {count:g}</source>
<translation>要求降低的地块 {count:g} 个</translation>
</message>
<message>
<source>ground rated worse: {count:g} ha</source>
<translation>评价变重的地段 {count:g} hm²</translation>
</message>
<message>
<source>ground rated milder: {count:g} ha</source>
<translation>评价变轻的地段 {count:g} hm²</translation>
</message>
<message>
<source>changes of decision: {count:g}</source>
<translation>决定变更 {count:g} 项</translation>
</message>
<message>
<source>changes of input: {count:g}</source>
<translation>输入变更 {count:g} 项</translation>
</message>
<message>
<source>small changes</source>
<translation>局部修改</translation>
</message>
<message>
<source>no change</source>
<translation>无变化</translation>
</message>
<message>
<source>Since revision {number} of {date}: {summary}.</source>
<translation>与 {date} 的第 {number} 版相比：{summary}。</translation>
</message>
<message>
<source>{file} holds several layers, and it is not clear which is meant for {parameter}: {names}. Load that layer and choose it, or add |layername= and its name to the path.</source>
<translation>{file} 含有多个图层，无法确定 {parameter} 应使用哪一个：{names}。请加载该图层后再选择，或在路径后加上 |layername= 和图层名。</translation>
</message>
<message>
<source>Of the layers in {file}, {name} was read for {parameter}, and these were not: {others}.</source>
<translation>已将 {file} 中的图层 {name} 用作 {parameter}，未读取：{others}。</translation>
</message>
<message>
<source>Of the layers in {file}, {name} was read for {parameter}, since its shapes fit.</source>
<translation>{file} 的各图层中只有 {name} 的几何类型相符，已将其用作 {parameter}。</translation>
</message>
<message>
<source>{folder} was written by a newer Loess Zoning. Update the plugin, or choose another folder.</source>
<translation>{folder} 由更新版本的“黄土分区”生成。请更新插件，或另选文件夹。</translation>
</message>
<message>
<source>{folder} holds no saved job. Choose a result folder, or run the job once from its inputs.</source>
<translation>{folder} 中没有保存的任务。请选择成果文件夹，或先用原始资料运行一次。</translation>
</message>
<message>
<source>The job saved in {folder} is damaged ({reason}). Copy the folder again, or run the job from its inputs.</source>
<translation>{folder} 中保存的任务已损坏（{reason}）。请重新复制该文件夹，或用原始资料重新运行。</translation>
</message>
<message>
<source>As the interface</source>
<translation>与界面相同</translation>
</message>
<message>
<source>Sections</source>
<translation>工程地质剖面图</translation>
</message>
<message>
<source>Shown in the title blocks.</source>
<translation>显示在图签中。</translation>
</message>
<message>
<source>Project name</source>
<translation>工程名称</translation>
</message>
<message>
<source>Shown in the title blocks and the report.</source>
<translation>显示在图签和报告中。</translation>
</message>
<message>
<source>Design stage</source>
<translation>设计阶段</translation>
</message>
<message>
<source>Sheets to make</source>
<translation>生成的图纸</translation>
</message>
<message>
<source>With none chosen, all that the results call for are made, but the plots' pages.</source>
<translation>不选时生成成果所需的全部图纸，分地块图则除外。</translation>
</message>
<message>
<source>Name of the scheme</source>
<translation>方案名称</translation>
</message>
<message>
<source>Names the results and their group. If it is left empty, the buildings' layer gives the name.</source>
<translation>用于命名成果及其图层组。留空时采用建筑物图层的名称。</translation>
</message>
<message>
<source>Without them the job is several times quicker, and writes only the data and their styles.</source>
<translation>不生成时速度快数倍，只写出数据及其样式。</translation>
</message>
<message>
<source>Paper size</source>
<translation>图幅</translation>
</message>
<message>
<source>The paper is turned to suit the site.</source>
<translation>按场地形状自动选用横式或竖式。</translation>
</message>
<message>
<source>Language of the results</source>
<translation>成果语言</translation>
</message>
<message>
<source>The language of notes, legends, sheets and the report.</source>
<translation>说明、图例、图纸和报告所用的语言。</translation>
</message>
<message>
<source>Reading the input</source>
<translation>正在读取输入</translation>
</message>
<message>
<source>Only {count} of the {total} holes [is|are] chosen, by a filter or a selection. The others have no say, even where they lie near.</source>
<translation>{total} 个勘探点因筛选或选择只取用了 {count} 个。其余勘探点即使相距很近也不参与计算。</translation>
</message>
<message>
<source>Only {count} of the {total} features of {name} [is|are] chosen, by a filter or a selection.</source>
<translation>{name} 的 {total} 个要素因筛选或选择只取用了 {count} 个。</translation>
</message>
<message>
<source>{name} is on the datum {datum}, and the results are on {own}. No shift between the two is published, so it may lie 100 m or more out of place. Transform it with the surveyor's parameters first.</source>
<translation>{name} 采用 {datum} 基准，成果采用 {own} 基准。两者之间没有公开的转换参数，位置可能偏差 100 m 以上。请先用测绘单位的参数转换。</translation>
</message>
<message>
<source>{name} has no CRS, and is taken to share the boreholes'.</source>
<translation>{name} 没有坐标系，按与勘探点相同处理。</translation>
</message>
<message>
<source>A variogram of your own needs both a model and a range. Give both, or neither.</source>
<translation>手动设置变异函数须同时给出模型和变程。请两项都填，或都不填。</translation>
</message>
<message>
<source>A limit for fairly suitable ground is above that for poorly suited ground. Swap them.</source>
<translation>“较适宜”的界限值大于“适宜性差”的界限值，请对调。</translation>
</message>
<message>
<source>Several plots share each of these names: {names}.</source>
<translation>下列名称各被多个地块使用：{names}。</translation>
</message>
<message>
<source>Nothing in {name} lies near the site, so nothing is kept off. Check its CRS.</source>
<translation>{name} 中没有位于场地附近的要素，未作任何避让。请检查其坐标系。</translation>
</message>
<message>
<source>The greatest dry density is {value:g}. Give it in g/cm³, or 0 for none.</source>
<translation>最大干密度为 {value:g}。请以 g/cm³ 为单位给出；没有则填 0。</translation>
</message>
<message>
<source>The terrain is given both as a raster and as contours. Clear one of them.</source>
<translation>地形同时以栅格和等高线给出，请清除其中之一。</translation>
</message>
<message>
<source>row {number}</source>
<translation>第 {number} 行</translation>
</message>
<message>
<source>These features of {file} lie or reach far from the site, and are left out: {names}. Check their coordinates.</source>
<translation>{file} 中下列要素（或其部分顶点）远离场地，未参与计算：{names}。请核对其坐标。</translation>
</message>
<message>
<source>{name} lies or reaches far from all the holes. Check its coordinates, the CRS of both layers, and the order of X and Y.</source>
<translation>{name}（或其部分顶点）远离所有勘探点。请核对其坐标、两个图层的坐标系以及 X、Y 的顺序。</translation>
</message>
<message>
<source>The holes of {name} lie {apart:,.0f} km from those of {other}. If their CRSs differ, load each as a layer with its own, or write the zone number before the eastings.</source>
<translation>{name} 的勘探点距 {other} 的勘探点 {apart:,.0f} km。如两者坐标系不同，请分别按各自的坐标系加载为图层，或在东坐标前加带号。</translation>
</message>
<message>
<source>Water works take no decided lower limit.</source>
<translation>水利工程不采用决定的湿陷下限。</translation>
</message>
<message>
<source>The {area} mapped from {count} holes are: {shares}.</source>
<translation>由 {count} 个勘探点成图的 {area} 场地中：{shares}。</translation>
</message>
<message>
<source>As mapped between the holes, the collapsible layer's thickness is {range}; in the holes, {in_holes}. {self_weight:.0%} of the area collapses under its own weight, and {large:.0%} is of large thickness.</source>
<translation>湿陷性土层厚度：孔间插值为 {range}，勘探点处为 {in_holes}。自重湿陷性场地占 {self_weight:.0%}，大厚度湿陷性黄土地基占 {large:.0%}。</translation>
</message>
<message>
<source>On the worst ground, class A needs {a} m of ground treatment, class B {b} m and class C {c} m.</source>
<translation>在最不利的地段，甲类建筑需处理 {a} m，乙类 {b} m，丙类 {c} m。</translation>
</message>
<message>
<source>Suitability for building: {shares}.</source>
<translation>建筑适宜性：{shares}。</translation>
</message>
<message>
<source>Stability of the site: {shares}.</source>
<translation>场地稳定性：{shares}。</translation>
</message>
<message>
<source>In parts of these zones the grade is at least the one mapped: {zones}.</source>
<translation>下列分区局部的湿陷等级至少为图示等级：{zones}。</translation>
</message>
<message>
<source>Interpolating</source>
<translation>正在插值</translation>
</message>
<message>
<source>Drawing the zones</source>
<translation>正在划分分区</translation>
</message>
<message>
<source>Checking the plan</source>
<translation>正在校核总平面</translation>
</message>
<message>
<source>Soil cave in {holes}.</source>
<translation>{holes} 遇土洞。</translation>
</message>
<message>
<source>Hole {hole} proves {soil:.1f} m of soil below the base; 6.2.3 asks for over {needed:g} m.</source>
<translation>钻孔 {hole} 查明的基底下土层厚度为 {soil:.1f} m，6.2.3 要求大于 {needed:g} m。</translation>
</message>
<message>
<source>The roof in {hole} fails 6.2.4 item 2, with {roof:.1f} m of unbroken rock below the base. Items 1, 3 and 4 are not checked.</source>
<translation>{hole} 的洞体顶板不符合 6.2.4 第 2 款，基底下连续完整的顶板岩石厚 {roof:.1f} m。第 1、3、4 款未作判定。</translation>
</message>
<message>
<source>The rock head is not proved in {holes}.</source>
<translation>{holes} 未查明基岩面。</translation>
</message>
<message>
<source>{depth:g} m of rock below the base and the cavities is not proved in {holes}.</source>
<translation>{holes} 未查明基底及洞底以下 {depth:g} m 内的岩体。</translation>
</message>
<message>
<source>Outstanding: confirm that the base is no deeper than {depth:g} m.</source>
<translation>待补：须确认基础埋深不大于 {depth:g} m。</translation>
</message>
<message>
<source>Outstanding: the ground slopes here. Confirm that the depth given is that of the deepest base.</source>
<translation>待补：此处地面倾斜，须确认所给基础埋深为最大埋深。</translation>
</message>
<message>
<source>Outstanding: no storeys are given. Confirm design grade C by table 3.1.1.</source>
<translation>待补：未给出层数，须按表 3.1.1 确认设计等级为丙级。</translation>
</message>
<message>
<source>Outstanding: some holes here ended in soil. Confirm that no soil cave lies below them (6.2.7).</source>
<translation>待补：此处有钻孔在土层中终孔，须确认孔底以下无土洞（6.2.7）。</translation>
</message>
<message>
<source>Outstanding: the exemption covers only the cavities that the holes met. Check for others (6.2.1).</source>
<translation>待补：此结论仅针对钻孔所遇溶洞，须查明有无其他洞隙（6.2.1）。</translation>
</message>
<message>
<source>Outstanding: a base on a cavity's roof still needs a check of stability (3.1.2 item 4).</source>
<translation>待补：利用岩溶顶板作基础持力层时，仍应验算地基稳定性（3.1.2 第 4 款）。</translation>
</message>
<message>
<source>The design grade is too low for the storeys: table 3.1.1 allows C up to 7, and asks for A from 30. The higher grade is taken.</source>
<translation>设计等级与层数不符：按表 3.1.1，丙级限 7 层及以下，30 层及以上为甲级。已按较高等级判定。</translation>
</message>
<message>
<source>Design grade C is for simple ground (table 3.1.1), but karst is strongly developed here.</source>
<translation>丙级适用于场地和地基条件简单的情况（表 3.1.1），而此处岩溶强发育。</translation>
</message>
<message>
<source>Outstanding: for piles, drill on until sound rock is proved beneath them (6.3.3).</source>
<translation>待补：如采用桩基，应加深钻孔，查明桩底以下的完整岩体（6.3.3）。</translation>
</message>
<message>
<source>Outstanding: the tip is for piles {diameter:g} m across, but the footing is wider. Wider piles need more rock beneath them (6.3.3).</source>
<translation>待补：桩端深度按桩径 {diameter:g} m 确定，而该基础宽度更大。桩径更大时，桩端以下需要更厚的完整岩体（6.3.3）。</translation>
</message>
<message>
<source>Outstanding: to tell mixed soil and rock (7.1.2), prove the rock head and give the footing's width.</source>
<translation>待补：判定是否属土岩组合地基（7.1.2），须查明基岩面并给出基础宽度。</translation>
</message>
<message>
<source>It stands on these areas of 6.2.5: {names}.</source>
<translation>位于以下 6.2.5 条所列地段：{names}。</translation>
</message>
<message>
<source>No tip for a pile is proved in {holes}.</source>
<translation>{holes} 未揭示满足要求的桩端持力层。</translation>
</message>
<message>
<source>7.1.2 item {item}</source>
<translation>7.1.2 第 {item} 款</translation>
</message>
<message>
<source>Not assessed: the building lies wholly or partly outside the surveyed area. Drill there.</source>
<translation>未评价：建筑物全部或部分位于勘察范围之外。请补充勘探。</translation>
</message>
<message>
<source>cavities that are shallow below its own base</source>
<translation>相对其自身基底的浅层洞群</translation>
</message>
<message>
<source>Karst may be disregarded under {clear} of [|the ]{count} [building|buildings], and {mixed} [mixed:stands|stand] on mixed soil and rock.</source>
<translation>{count} 栋建筑中，{clear} 栋可不考虑岩溶影响，{mixed} 栋位于土岩组合地基上。</translation>
</message>
<message>
<source>A base is {depth:g} m deep unless given. The cover is uneven (7.1.2) where rock lies in the bearing layer and the soil varies by 1 m and by half.</source>
<translation>未注明时基础埋深取 {depth:g} m。主要受力层内有基岩，且土层厚度相差 1 m 以上并超过一半时，视为覆盖层厚度相差较大（7.1.2）。</translation>
</message>
<message>
<source>Outstanding: no hole here shows whether there are cavities, so table 3.2.4 is not applied.</source>
<translation>待补：此处没有钻孔能判定是否遇洞，未按表 3.2.4 划分。</translation>
</message>
<message>
<source>Outstanding: the share rests on fewer than {count} holes.</source>
<translation>待补：统计遇洞率的钻孔少于 {count} 个。</translation>
</message>
<message>
<source>Each plot's share is of its own holes.</source>
<translation>各地块的遇洞率按其自身的钻孔统计。</translation>
</message>
<message>
<source>Each place's share is of its {count} nearest [hole|holes]; a zone gives its highest.</source>
<translation>各处的遇洞率按最近的 {count} 个钻孔统计；分区给出其中的最大值。</translation>
</message>
<message>
<source>cavity, filled with clay</source>
<translation>溶洞（黏土充填）</translation>
</message>
<message>
<source>empty cavity</source>
<translation>溶洞（无充填）</translation>
</message>
<message>
<source>red clay</source>
<translation>红黏土</translation>
</message>
<message>
<source>soil cave</source>
<translation>土洞</translation>
</message>
<message>
<source>limestone</source>
<translation>石灰岩</translation>
</message>
<message>
<source>intact limestone</source>
<translation>完整灰岩</translation>
</message>
<message>
<source>Hostel</source>
<translation>宿舍</translation>
</message>
<message>
<source>Office</source>
<translation>办公楼</translation>
</message>
<message>
<source>Flats</source>
<translation>住宅</translation>
</message>
<message>
<source>Workshop</source>
<translation>车间</translation>
</message>
<message>
<source>The ground under it is steeper than 20%: check it for sliding (5.2.6 item 1).</source>
<translation>填土底面坡度大于 20%：应验算滑动稳定（5.2.6 第1款）。</translation>
</message>
<message>
<source>It lies on a slope: check its stability (5.2.6 item 4).</source>
<translation>填土位于斜坡上：应验算稳定性（5.2.6 第4款）。</translation>
</message>
<message>
<source>Its faces may stand at 1:{run:g}, in {name} (table 5.2.6).</source>
<translation>填料为{name}时，边坡允许值为 1:{run:g}（表 5.2.6）。</translation>
</message>
<message>
<source>It is thicker than table 5.2.6 goes for {name}: check its stability, and give it a berm 1 to 3 m wide every 6 to 8 m (5.2.6 items 3 and 4).</source>
<translation>填土厚度超过表 5.2.6 中{name}的范围：应验算稳定性，并每隔 6～8 m 设一道宽 1～3 m 的平台（5.2.6 第3、4款）。</translation>
</message>
<message>
<source>The design has a face of 1:{run:.2f}.</source>
<translation>设计中有 1:{run:.2f} 的坡面。</translation>
</message>
<message>
<source>The pixels are too coarse to show its faces.</source>
<translation>栅格像元过大，无法反映其坡面。</translation>
</message>
<message>
<source>A base counts from the design ground where that is cut, and from the natural ground under fill. The fill is taken to be of {name}, and is screened only within the boundary.</source>
<translation>基础埋深在挖方区自设计地面算起，在填方区自天然地面算起。填料按{name}考虑，且只检查场地边界以内的填土。</translation>
</message>
<message>
<source>{count} [area|areas] of fill [needs|need] a check of stability or a flatter face (5.2.6).</source>
<translation>有 {count} 处填土需验算稳定性或放缓边坡（5.2.6）。</translation>
</message>
<message>
<source>Some fill is not screened, for lack of a terrain or of finer pixels (5.2.6).</source>
<translation>因缺少地形或栅格像元过大，部分填土未能检查（5.2.6）。</translation>
</message>
<message>
<source>The hole did not prove the rock head: its cover is a lower bound, and the rock near it may lie deeper than mapped.</source>
<translation>钻孔未查明基岩面，所列覆盖层厚度偏小，附近基岩面可能比图示更深。</translation>
</message>
<message>
<source>The hole gives no cover, and is left out of the cover map.</source>
<translation>钻孔未给出覆盖层厚度，不参与绘制上覆土层等厚线图。</translation>
</message>
<message>
<source>The hole does not show whether there is a cavity, and is left out of the shares. To show none, it must pass {depth:g} m of rock.</source>
<translation>钻孔不能判定是否遇洞，不计入遇洞率。入岩达 {depth:g} m 方可判为未遇洞。</translation>
</message>
<message>
<source>Outstanding: the hole is taken to show no cavity, as stated. Confirm that it passed {depth:g} m of rock.</source>
<translation>待补：钻孔按所填内容计为未遇洞，须确认其入岩达 {depth:g} m。</translation>
</message>
<message>
<source>Outstanding: the hole met a soil cave, or a cavity with no rock above it (6.2.7).</source>
<translation>待补：钻孔遇到土洞或无岩石顶板的洞隙（6.2.7）。</translation>
</message>
<message>
<source>The hole has no collar level, so the ground there is estimated from the others.</source>
<translation>钻孔缺孔口高程，该处地面高程由其他钻孔推算。</translation>
</message>
<message>
<source>{met} of {count} [hole|holes] met a cavity.</source>
<translation>{count} 个钻孔中有 {met} 个遇洞。</translation>
</message>
<message>
<source>No hole shows whether there are cavities.</source>
<translation>没有钻孔能判定是否遇洞。</translation>
</message>
<message>
<source>The cover is {least} to {most} m thick.</source>
<translation>覆盖层厚 {least}～{most} m。</translation>
</message>
<message>
<source>Outstanding: the bedrock is not mapped. That needs collar levels, and a hole that reached rock.</source>
<translation>待补：未绘制基岩面等高线图。须有孔口高程，且有钻孔揭露基岩。</translation>
</message>
<message>
<source>{count} [area|areas], {area} in all, may not be built on untreated (6.2.5).</source>
<translation>{count} 处、共 {area} 的地段未经处理不得建设（第 6.2.5 条）。</translation>
</message>
<message>
<source>Clauses are those of DB22/45-2004 (Guizhou). A share of exactly 30% is taken as strongly developed.</source>
<translation>条文号均指贵州省 DB22/45-2004。遇洞率恰为 30% 时按强发育考虑。</translation>
</message>
<message>
<source>Outstanding: boreholes do not show the surface karst of table 3.2.4, all the hazards of 6.2.5 and 6.2.7, or the pinnacles and boulders of 7.1.2. Map them on site.</source>
<translation>待补：钻孔不能反映表 3.2.4 的地表岩溶、6.2.5 和 6.2.7 所列的全部不良地段，以及 7.1.2 的石芽和孤石。请在现场调查测绘。</translation>
</message>
<message>
<source>6.2.5 item {item}</source>
<translation>6.2.5 第 {item} 款</translation>
</message>
<message>
<source>6.2.5 gives no figures. A cavity counts if it is {size:g} m or more, within {depth:g} m of the base and under less than {soil:g} m of soil. Two neighbouring holes make a group, and each stands for the ground within {radius:.0f} m. The setbacks from hazards are assumed too.</source>
<translation>6.2.5 未给出数值。洞高或洞跨不小于 {size:g} m、位于基底下 {depth:g} m 以内且上覆土层不足 {soil:g} m 的溶洞计入。相邻两孔均揭露即视为成群，每孔代表其周围 {radius:.0f} m 的范围。不良地质体的退距同为假定值。</translation>
</message>
<message>
<source>A pile {diameter:g} m across goes 0.5 m into sound rock, with {depth:g} m more beneath it (6.3.3). Only rock of quality I or II, or logged as intact, is taken as sound. Confirm it at every pile.</source>
<translation>直径 {diameter:g} m 的桩嵌入完整岩体 0.5 m，桩底以下另有 {depth:g} m 完整岩体（6.3.3）。只有基本质量等级为 I、II 级或描述为完整的岩体才按完整岩体考虑。应逐桩核实。</translation>
</message>
<message>
<source>Cavities are drawn only where a hole met them, and not to their width. There may be others.</source>
<translation>溶洞仅绘于钻孔揭露处，其宽度为示意。孔间可能另有溶洞。</translation>
</message>
<message>
<source>The ground is interpolated from the collars, so a scarp between two holes is not shown.</source>
<translation>地面线由孔口高程插值得到，不反映两孔之间的陡坎。</translation>
</message>
<message>
<source>None within {distance:.0f} m</source>
<translation>{distance:.0f} m 以内没有陡坎</translation>
</message>
<message>
<source>A scarp {distance:.1f} m away</source>
<translation>距陡坎 {distance:.1f} m</translation>
</message>
<message>
<source>The ground drops here, but the pixels are too coarse to show a scarp</source>
<translation>此处地面下降，但栅格像元过大，无法判断是否为陡坎</translation>
</message>
<message>
<source>The levels do not cover the ground round it</source>
<translation>高程资料未覆盖其周围地面</translation>
</message>
<message>
<source>No scarp within {distance:.1f} m, or else a check of stability</source>
<translation>{distance:.1f} m 以内无陡坎，否则应验算稳定性</translation>
</message>
<message>
<source>No scarp within 2.5 widths of the footing or 2.5 m, or else a check of stability</source>
<translation>2.5 倍基础宽度或 2.5 m 以内无陡坎，否则应验算稳定性</translation>
</message>
<message>
<source>The holes do not show the dip</source>
<translation>由现有钻孔无法确定岩面坡度</translation>
</message>
<message>
<source>A dip of {dip:.2f} toward it, in {holes}</source>
<translation>岩面倾向陡坎的坡度为 {dip:.2f}（据 {holes}）</translation>
</message>
<message>
<source>soft soil on the rock in {holes}</source>
<translation>{holes} 的岩面上有软土</translation>
</message>
<message>
<source>The rock head dips toward the slope by 0.2 at most, with no soft soil on it, or else a check of stability</source>
<translation>岩面倾向临空面的坡度不大于 0.2 且无软塑土，否则应验算稳定性</translation>
</message>
<message>
<source>A tall building's base is deep enough</source>
<translation>高层建筑的基础埋深满足要求</translation>
</message>
<message>
<source>No height is given</source>
<translation>未给出高度</translation>
</message>
<message>
<source>On rock, a base deep enough not to slide</source>
<translation>岩石地基上的基础埋深应满足抗滑要求</translation>
</message>
<message>
<source>A base {height:g}/{ratio} = {depth:g} m deep</source>
<translation>基础埋深不小于 {height:g}/{ratio} = {depth:g} m</translation>
</message>
<message>
<source>{text}, at 3 m a storey, as no likely height is given</source>
<translation>{text}（未给出合理的高度，按每层 3 m 计）</translation>
</message>
<message>
<source>Masonry of up to three storeys: a base 1.35 m deep, or else the clay kept moist</source>
<translation>三层及三层以下的砌体建筑：基础埋深不小于 1.35 m，或采取防水保湿措施</translation>
</message>
<message>
<source>The depth of the base is not given</source>
<translation>未给出基础埋深</translation>
</message>
<message>
<source>These stand above a scarp or a slope, and need a check of their stability (5.1.3): {names}.</source>
<translation>以下建筑位于坡顶，应验算地基稳定性（5.1.3）：{names}。</translation>
</message>
<message>
<source>These tall buildings on rock need a check against sliding (4.1.4): {names}.</source>
<translation>以下高层建筑位于岩石地基上，应验算抗滑（4.1.4）：{names}。</translation>
</message>
<message>
<source>These tall buildings are not founded deep enough (4.1.4): {names}.</source>
<translation>以下高层建筑的基础埋深不足（4.1.4）：{names}。</translation>
</message>
<message>
<source>This low masonry is founded where red clay dries and shrinks (5.1.6): {names}.</source>
<translation>以下低层砌体建筑的基础位于红黏土的大气影响急剧层内（5.1.6）：{names}。</translation>
</message>
<message>
<source>For lack of an input, these screens are not made: {clauses}.</source>
<translation>因缺少资料，以下条文未能初步验算：{clauses}。</translation>
</message>
<message>
<source>The checks of 4.1.4, 5.1.3 and 5.1.6 are screens for planning, and take the soil as red clay. A scarp drops 2 m within 4 m, and a slope within 10 m.</source>
<translation>4.1.4、5.1.3 和 5.1.6 的检查是供规划用的初步验算，土层按红黏土考虑。地面下降 2 m 的水平距离在 4 m 以内为陡坎，在 10 m 以内为斜坡。</translation>
</message>
<message>
<source>With no terrain, scarps are not checked (5.1.3).</source>
<translation>未提供地形，未检查陡坎（5.1.3）。</translation>
</message>
<message>
<source>Region (Appendix B)</source>
<translation>湿陷性黄土工程地质分区（附录 B）</translation>
</message>
<message>
<source>The region of Appendix B, which sets β0. From the location it is only inferred, from nearby towns.</source>
<translation>附录 B 的分区，决定 β0。按位置时只是根据邻近城镇推断。</translation>
</message>
<message>
<source>From the site's location</source>
<translation>按场地位置推断</translation>
</message>
<message>
<source>The depth of the base below the ground, where a building gives none of its own (4.4.4).</source>
<translation>基底在地面下的深度，用于未给出埋深的建筑（4.4.4）。</translation>
</message>
<message>
<source>Measured β0</source>
<translation>实测 β0</translation>
</message>
<message>
<source>A value from local soaking tests. 0 takes table 4.4.3.</source>
<translation>由当地浸水试验得到的值。填 0 则按表 4.4.3 取值。</translation>
</message>
<message>
<source>Base pressure (kPa)</source>
<translation>基底压力（kPa）</translation>
</message>
<message>
<source>Chooses among δs columns for several test pressures (4.3.2). 0 means under 300 kPa, but for tall buildings, which are loaded by their storeys.</source>
<translation>用于在不同试验压力的 δs 列中选用（4.3.2）。0 表示小于 300 kPa；高层建筑则按层数估算。</translation>
</message>
<message>
<source>Column names</source>
<translation>列名</translation>
</message>
<message>
<source>Columns are found by their Chinese or English names. To choose one yourself, write for example: delta_s=my header; buildings.class=#3</source>
<translation>程序按中英文列名自动识别各列。如需手动指定，可写作：delta_s=我的表头; buildings.class=#3</translation>
</message>
<message>
<source>Groundwater may rise everywhere</source>
<translation>全场地下水位可能上升</translation>
</message>
<message>
<source>Takes α = 1 on the whole site (4.4.4).</source>
<translation>全场取 α = 1（4.4.4）。</translation>
</message>
<message>
<source>Decides which clauses the survey must meet.</source>
<translation>决定勘察工作须满足哪些条文。</translation>
</message>
<message>
<source>Sets the spacing of a preliminary survey (table 4.2.3-1).</source>
<translation>决定初步勘察的勘探点间距（表 4.2.3-1）。</translation>
</message>
<message>
<source>Complexity of the site</source>
<translation>场地复杂程度</translation>
</message>
<message>
<source>Sets the spacing of a detailed survey (4.1.6, table 4.2.5).</source>
<translation>决定详细勘察的勘探点间距（4.1.6、表 4.2.5）。</translation>
</message>
<message>
<source>Building class for the survey</source>
<translation>勘察所针对的建筑类别</translation>
</message>
<message>
<source>The class that the survey must serve.</source>
<translation>勘察工作须满足的建筑类别。</translation>
</message>
<message>
<source>The plan's strictest, or C</source>
<translation>总平面中最高的类别，否则按丙类</translation>
</message>
<message>
<source>All files</source>
<translation>所有文件</translation>
</message>
<message>
<source>Survey files</source>
<translation>勘察文件</translation>
</message>
<message>
<source>{name} is {value}. Give a number from {least:g} to {most:g}.</source>
<translation>{name} 为 {value}。请输入 {least:g}～{most:g} 的数值。</translation>
</message>
<message>
<source>not set</source>
<translation>未设置</translation>
</message>
<message>
<source>{name} is {value}. Choose one of {names}, or its number from 0 to {last}.</source>
<translation>{name} 为 {value}。请从 {names} 中选择，或输入其序号 0～{last}。</translation>
</message>
<message>
<source>The standard gives no figure, so the results print this one as an assumption.</source>
<translation>标准未规定此值，成果中将其列为假定。</translation>
</message>
<message>
<source>Setback: {kind} (m)</source>
<translation>避让距离：{kind}（m）</translation>
</message>
<message>
<source>Cell size (m)</source>
<translation>网格大小（m）</translation>
</message>
<message>
<source>0 chooses it from the spacing of the holes.</source>
<translation>填 0 则按勘探点间距确定。</translation>
</message>
<message>
<source>Interpolation</source>
<translation>插值方法</translation>
</message>
<message>
<source>Kriging fits its variogram by itself, and is usually the most accurate.</source>
<translation>克里金法自动拟合变异函数，通常最准确。</translation>
</message>
<message>
<source>Cautious zoning: confidence (%)</source>
<translation>偏安全分区：置信度（%）</translation>
</message>
<message>
<source>50 takes the likeliest ground between the holes. With more, the ground is no worse than mapped with that confidence.</source>
<translation>取 50 时，勘探点之间采用最可能的地质条件。取更高值时，实际地质条件以该置信度不差于图示。</translation>
</message>
<message>
<source>Variogram model</source>
<translation>变异函数模型</translation>
</message>
<message>
<source>Choose a model to set the variogram yourself, with the values below.</source>
<translation>选定模型后，按以下各值手动设置变异函数。</translation>
</message>
<message>
<source>Fitted automatically</source>
<translation>自动拟合</translation>
</message>
<message>
<source>Variogram range (m)</source>
<translation>变程（m）</translation>
</message>
<message>
<source>The practical range along the major axis.</source>
<translation>主轴方向的有效变程。</translation>
</message>
<message>
<source>Variogram nugget</source>
<translation>块金值</translation>
</message>
<message>
<source>As a share of the total sill, from 0 to 1.</source>
<translation>占总基台值的比例，取 0～1。</translation>
</message>
<message>
<source>Anisotropy ratio</source>
<translation>各向异性比</translation>
</message>
<message>
<source>The major range divided by the minor one.</source>
<translation>主轴变程与次轴变程之比。</translation>
</message>
<message>
<source>Anisotropy azimuth (°)</source>
<translation>各向异性方位角（°）</translation>
</message>
<message>
<source>The major axis, clockwise from north.</source>
<translation>主轴方向，自北顺时针量取。</translation>
</message>
<message>
<source>Variogram sill</source>
<translation>变异函数基台值</translation>
</message>
<message>
<source>The total sill. 0 estimates it from the data.</source>
<translation>总基台值。填 0 则由数据估计。</translation>
</message>
<message>
<source>Least zone (m²)</source>
<translation>最小分区面积（m²）</translation>
</message>
<message>
<source>0 chooses it from the spacing of the holes and the size of the site, and takes 1,000 m² at least.</source>
<translation>0 表示按勘探点间距和场地大小自动选取，且不小于 1,000 m²。</translation>
</message>
<message>
<source>Fairly suitable: class C treated beyond (m)</source>
<translation>较适宜：丙类处理厚度大于（m）</translation>
</message>
<message>
<source>Poorly suited: class C treated beyond (m)</source>
<translation>适宜性差：丙类处理厚度大于（m）</translation>
</message>
<message>
<source>Fairly suitable: slope over (%)</source>
<translation>较适宜：坡度大于（%）</translation>
</message>
<message>
<source>Poorly suited: slope over (%)</source>
<translation>适宜性差：坡度大于（%）</translation>
</message>
<message>
<source>Fairly suitable: fill over (m)</source>
<translation>较适宜：填方厚度超过（m）</translation>
</message>
<message>
<source>Poorly suited: fill over (m)</source>
<translation>适宜性差：填方厚度超过（m）</translation>
</message>
<message>
<source>Fairly suitable: groundwater under the base within (m)</source>
<translation>较适宜：地下水距基底不足（m）</translation>
</message>
<message>
<source>Poorly suited: groundwater under the base within (m)</source>
<translation>适宜性差：地下水距基底不足（m）</translation>
</message>
<message>
<source>Your own unit price, in yuan. 0 is none.</source>
<translation>自定单价，单位为元。0 表示不计。</translation>
</message>
<message>
<source>Class of buildings that give none</source>
<translation>默认建筑类别</translation>
</message>
<message>
<source>For footprints with no class, height or storeys.</source>
<translation>用于没有类别、高度和层数的建筑轮廓。</translation>
</message>
<message>
<source>Stop and name them</source>
<translation>停止并列出这些建筑</translation>
</message>
<message>
<source>Method for the site</source>
<translation>全场地统一的处理方法</translation>
</message>
<message>
<source>It is taken wherever it fits. A building's own column, method, goes before it.</source>
<translation>凡适用处均采用该方法。建筑物自身的 method 列优先。</translation>
</message>
<message>
<source>The lightest that fits</source>
<translation>适用方法中最简便者</translation>
</message>
<message>
<source>Compaction piles: diameter (m)</source>
<translation>挤密桩：桩孔直径（m）</translation>
</message>
<message>
<source>Usually 0.35 to 0.45 m (6.4.4).</source>
<translation>通常为 0.35～0.45 m（6.4.4）。</translation>
</message>
<message>
<source>Compaction piles: ηc</source>
<translation>挤密桩：平均挤密系数 ηc</translation>
</message>
<message>
<source>The mean compaction between the piles (6.4.3).</source>
<translation>桩间土的平均挤密系数（6.4.3）。</translation>
</message>
<message>
<source>Greatest dry density (g/cm³)</source>
<translation>最大干密度（g/cm³）</translation>
</message>
<message>
<source>From a compaction test, for the buildings with no rho_dmax. With 0, the piles' spacing is not calculated.</source>
<translation>由击实试验确定，用于未给出 rho_dmax 的建筑物。填 0 则孔心距待补。</translation>
</message>
<message>
<source>Foundation piles: diameter (m)</source>
<translation>桩基础：桩径（m）</translation>
</message>
<message>
<source>For the drag on one pile (5.7.7).</source>
<translation>用于计算单桩的负摩阻力（5.7.7）。</translation>
</message>
<message>
<source>Price of a cushion, for 1 m³</source>
<translation>垫层单价（每 1 m³）</translation>
</message>
<message>
<source>Price of dynamic compaction, for 1 m³ of ground</source>
<translation>强夯单价（每 1 m³ 处理土体）</translation>
</message>
<message>
<source>Price of compaction piles, for 1 m³ of ground</source>
<translation>挤密桩单价（每 1 m³ 处理土体）</translation>
</message>
<message>
<source>Price of a pile foundation, for 1 m² of footprint</source>
<translation>桩基础单价（每 1 m² 基底面积）</translation>
</message>
<message>
<source>Price of a foundation pile, for 1 m of its length</source>
<translation>基桩每 1 m 桩长的单价</translation>
</message>
<message>
<source>Foundation piles: capacity (kN)</source>
<translation>基桩：单桩承载力（kN）</translation>
</message>
<message>
<source>The characteristic value of one pile, net of its drag (5.7.4). With it, piles are counted wherever a building's load is known. 0 is none.</source>
<translation>单桩竖向承载力特征值，已扣除负摩阻力（5.7.4）。给出后，凡荷载已知的建筑均计算桩数。0 表示未给出。</translation>
</message>
<message>
<source>Foundation piles: length below the loess (m)</source>
<translation>基桩：进入湿陷性土层以下的长度（m）</translation>
</message>
<message>
<source>How far below the collapsible soil a pile must go to have that capacity (5.7.3).</source>
<translation>为达到该承载力，桩端须进入湿陷性土层以下的长度（5.7.3）。</translation>
</message>
<message>
<source>Rise of the groundwater (m)</source>
<translation>地下水位上升幅度（m）</translation>
</message>
<message>
<source>Lists the buildings and plots whose compression depth it would enter (5.1.5).</source>
<translation>列出地下水将进入其压缩层的建筑和地块（5.1.5）。</translation>
</message>
<message>
<source>Map the setbacks for temporary works</source>
<translation>绘制临时设施退距</translation>
</message>
<message>
<source>The ground round the buildings that table 7.1.5 keeps clear while they are built.</source>
<translation>施工期间，建筑物周围按表 7.1.5 不得布置临时设施的范围。</translation>
</message>
<message>
<source>Of {count} [check|checks] of the survey, {failed} [failed:fails|fail] and {unknown} cannot be decided.</source>
<translation>勘察工作共检查 {count} 项，{failed} 项不满足，{unknown} 项无法判定。</translation>
</message>
<message>
<source>Survey check</source>
<translation>勘察检查</translation>
</message>
<message>
<source>table 4.2.3-1</source>
<translation>表 4.2.3-1</translation>
</message>
<message>
<source>table 4.2.3-2</source>
<translation>表 4.2.3-2</translation>
</message>
<message>
<source>Every hole at least {depth:g} m deep</source>
<translation>各勘探点深度不小于 {depth:g} m</translation>
</message>
<message>
<source>A control hole through the collapsible layer and {depth:g} m deep</source>
<translation>有穿透湿陷性黄土层且深度不小于 {depth:g} m 的控制性勘探点</translation>
</message>
<message>
<source>A control hole through the self-weight layers, or {depth:g} m deep</source>
<translation>有穿透自重湿陷性土层或深度不小于 {depth:g} m 的控制性勘探点</translation>
</message>
<message>
<source>{count} [hole|holes]</source>
<translation>{count} 个勘探点</translation>
</message>
<message>
<source>table 4.2.5</source>
<translation>表 4.2.5</translation>
</message>
<message>
<source>4.2.5 item 3</source>
<translation>4.2.5 第 3 款</translation>
</message>
<message>
<source>Enough holes at each building</source>
<translation>各单体建筑的勘探点数量足够</translation>
</message>
<message>
<source>No buildings were given</source>
<translation>未提供建筑物</translation>
</message>
<message>
<source>{count} more [hole|holes]</source>
<translation>还需 {count} 个勘探点</translation>
</message>
<message>
<source>Not met by {names}</source>
<translation>不满足：{names}</translation>
</message>
<message>
<source>Met</source>
<translation>符合要求</translation>
</message>
<message>
<source>4.2.5 item 4</source>
<translation>4.2.5 第 4 款</translation>
</message>
<message>
<source>Every hole deeper than the compression depth</source>
<translation>各勘探点深度大于地基压缩层深度</translation>
</message>
<message>
<source>Every hole deep enough to settle the grade</source>
<translation>各勘探点深度满足评价湿陷等级的需要</translation>
</message>
<message>
<source>Holes for classes A and B through the collapsible layer</source>
<translation>甲类、乙类建筑的勘探点穿透湿陷性土层</translation>
</message>
<message>
<source>{count} of {total}</source>
<translation>{total} 个中有 {count} 个</translation>
</message>
<message>
<source>4.2.3 item 2</source>
<translation>4.2.3 第 2 款</translation>
</message>
<message>
<source>Half of the holes sampled or tested in situ</source>
<translation>取样和原位测试勘探点不少于一半</translation>
</message>
<message>
<source>4.2.5 item 5</source>
<translation>4.2.5 第 5 款</translation>
</message>
<message>
<source>Two thirds of the holes sampled or tested in situ, and half sampled</source>
<translation>取样和原位测试勘探点不少于三分之二，取样勘探点不少于一半</translation>
</message>
<message>
<source>4.1.9 item 1</source>
<translation>4.1.9 第 1 款</translation>
</message>
<message>
<source>Trial pits: a third of the sampled holes, and at least 3</source>
<translation>探井不少于取土勘探点的三分之一，且不少于 3 个</translation>
</message>
<message>
<source>4.1.9 item 2</source>
<translation>4.1.9 第 2 款</translation>
</message>
<message>
<source>Trial pits through the collapsible layer</source>
<translation>探井穿透湿陷性黄土层</translation>
</message>
<message>
<source>4.1.9 item 3</source>
<translation>4.1.9 第 3 款</translation>
</message>
<message>
<source>Trial pits sampled every metre</source>
<translation>探井每米取样</translation>
</message>
<message>
<source>The survey is judged as: {basis}.</source>
<translation>勘察工作按以下条件检查：{basis}。</translation>
</message>
<message>
<source>The survey falls short of {clauses} ({basis}). The survey checks say in what.</source>
<translation>勘察不满足{clauses}的要求（{basis}）。具体内容见勘察符合性检查表。</translation>
</message>
<message>
<source>The data cannot show whether the survey meets {clauses}.</source>
<translation>现有数据无法判定勘察工作是否满足 {clauses}。</translation>
</message>
<message>
<source>Recently deposited loess (D.0.2) takes the lab's a as that for 50 to 150 kPa.</source>
<translation>判别新近堆积黄土（D.0.2）时，将试验所给 a 视为 50～150 kPa 压力段的压缩系数。</translation>
</message>
<message>
<source>With no {names}, recently deposited loess is not identified (Appendix D).</source>
<translation>缺少 {names}，未判别新近堆积黄土（附录 D）。</translation>
</message>
<message>
<source>Not known for {names}</source>
<translation>无法判定：{names}</translation>
</message>
<message>
<source>{name}: holes at most {spacing:g} m apart</source>
<translation>{name}：勘探点间距不大于 {spacing:g} m</translation>
</message>
<message>
<source>{count} [gap|gaps], {area} in all</source>
<translation>{count} 处空白，共 {area}</translation>
</message>
<message>
<source>Not assessed: the nearest holes end above this base, short of the lower limit. Drill deeper.</source>
<translation>未评价：邻近勘探点止于基底以上，且未揭穿湿陷性黄土层。请加深勘探。</translation>
</message>
<message>
<source>The near holes do not show how far the collapse goes at this base, so the figures are lower bounds (4.2.5 item 4).</source>
<translation>邻近勘探点不能查明此基底下的湿陷范围，所列数值可能偏小（4.2.5 第 4 款）。</translation>
</message>
<message>
<source>The ground stands well above the near holes, so its loess may be that much thicker. Drill there.</source>
<translation>该处地面明显高于邻近勘探点，湿陷性黄土层可能相应更厚。请在该处补充勘探。</translation>
</message>
<message>
<source>δs below this base was not tested, and δzs stands in. Test it at 200 kPa (4.3.2).</source>
<translation>此基底下的土层未测 δs，以 δzs 代替。应在 200 kPa 下试验（4.3.2）。</translation>
</message>
<message>
<source>δs was not tested at this base pressure, and is raised in proportion. Test it at that pressure (4.3.2).</source>
<translation>δs 未按此基底压力测定，已按压力比例提高。应按该压力试验（4.3.2）。</translation>
</message>
<message>
<source>A field test could put Δzs on the other side of 70 mm, and change the site type. Unless local experience settles it, make a soaking test (4.2.3 item 5, 4.3.7).</source>
<translation>实测 Δzs 可能落在 70 mm 的另一侧，从而改变场地湿陷类型。无地区建筑经验时，应进行现场试坑浸水试验（4.2.3 第 5 款、4.3.7）。</translation>
</message>
<message>
<source>The site type is calculated. Where there is no local experience, 4.2.3 item 5 asks for a soaking test for class A and the important buildings of class B.</source>
<translation>场地湿陷类型按计算值判定。无地区建筑经验时，4.2.3 第 5 款要求甲类建筑和乙类中的重要建筑进行现场试坑浸水试验。</translation>
</message>
<message>
<source>No base pressure is given, so 18 kPa a storey is assumed, and 300 kPa at least.</source>
<translation>未给出基底压力，按每层 18 kPa 估计，且不小于 300 kPa。</translation>
</message>
<message>
<source>H is near 20 m, so the depth takes a share of what the other side of that limit asks.</source>
<translation>H 接近 20 m，处理厚度已按比例计入该界限另一侧的要求。</translation>
</message>
<message>
<source>The given class is lower than table 3.0.1 or table 6.1.5 allows, and the higher one governs.</source>
<translation>所给类别低于表 3.0.1 或表 6.1.5 的规定，已按较高类别计。</translation>
</message>
<message>
<source>Groundwater lies or may rise within the compression depth, so the design must follow Appendix F too (5.1.5).</source>
<translation>地下水位于或可能上升至地基压缩层以内，设计尚应符合附录 F 的规定（5.1.5）。</translation>
</message>
<message>
<source>Made ground is logged below the base and any treatment. Remove it, or prove it.</source>
<translation>基底及处理范围以下仍有人工填土，应挖除或查明其性质。</translation>
</message>
<message>
<source>Recently deposited loess is left below the treatment: check its bearing and its settlement (5.1.3).</source>
<translation>处理层下仍有新近堆积黄土，应验算下卧层承载力和压缩变形（5.1.3）。</translation>
</message>
<message>
<source>6.1.1 item 1 lets class A stop at the depth that it loads. Class B would be treated deeper here, for soil with a psh under 100 kPa is left below (6.1.4 item 1).</source>
<translation>按 6.1.1 第 1 款，甲类可只处理至受荷深度。其下仍有 psh 小于 100 kPa 的土层，此处乙类的处理厚度反而更大（6.1.4 第 1 款）。</translation>
</message>
<message>
<source>This seems a tank, and is checked as a building. Put it among the ponds (5.2.4, 5.5).</source>
<translation>此项似为水池，现按建筑物检查。请将其放入水池图层（5.2.4、5.5）。</translation>
</message>
<message>
<source>A tower's distances run from its foundation, which this outline is taken to be (5.2.5).</source>
<translation>高耸结构的防护距离自基础外缘算起，此轮廓按基础外缘考虑（5.2.5）。</translation>
</message>
<message>
<source>The footprint straddles grades; the worst governs (5.2.2 item 2).</source>
<translation>建筑范围跨不同湿陷等级，按最不利者考虑（5.2.2 第 2 款）。</translation>
</message>
<message>
<source>An important building on the site's worst ground: consider moving it (5.2.1 item 5, 5.2.2 item 3).</source>
<translation>重要建筑位于场地最不利地段，宜考虑调整位置（5.2.1 第 5 款、5.2.2 第 3 款）。</translation>
</message>
<message>
<source>The footprint wholly or partly encloses a court, whose rain needs drains of its own (5.2.10).</source>
<translation>建筑平面为封闭或半封闭庭院，院内雨水须专门排除（5.2.10）。</translation>
</message>
<message>
<source>The building stands across the cut-fill line (5.2.2 item 6).</source>
<translation>建筑物位于挖填交界处（5.2.2 第 6 款）。</translation>
</message>
<message>
<source>It stands on fill, which is taken as compacted and not collapsible (6.2.3, 6.7.7). Where the base lies in the fill, the treatment is of the original ground, from its own level.</source>
<translation>建筑位于填方上，填土按已压实、无湿陷性考虑（6.2.3、6.7.7）。基底位于填土内时，处理厚度指原地基，自原地面算起。</translation>
</message>
<message>
<source>No near hole shows the cut or fill here. Level the natural ground at the building.</source>
<translation>邻近勘探点不能证实此处的挖填高度。请测量建筑处的天然地面标高。</translation>
</message>
<message>
<source>The footprint reaches beyond the outermost holes, where the ground is extrapolated.</source>
<translation>建筑范围超出最外侧勘探点，该处地层系外推所得。</translation>
</message>
<message>
<source>A near hole has no tests, and is left out.</source>
<translation>邻近勘探点无试验成果，未参与计算。</translation>
</message>
<message>
<source>No pipes or ponds were given, so none was checked.</source>
<translation>未提供管道或水池，故未校核。</translation>
</message>
<message>
<source>The layer {name} is empty. Choose another, or clear its filter.</source>
<translation>图层 {name} 为空。请另选图层，或清除其过滤条件。</translation>
</message>
<message>
<source>Plan check</source>
<translation>总平面校核</translation>
</message>
<message>
<source>Each building is graded at its own foundation depth, and the worst ground under it governs. Its footprint stands for the foundation's edge.</source>
<translation>各建筑按其自身的基础埋深定级，并取其范围内最不利的地基。以建筑轮廓代表基础外缘。</translation>
</message>
<message>
<source>The treatment at 90% confidence is the one to budget for. It allows for the error between the holes, not for a wrong test or region.</source>
<translation>投资估算宜采用 90% 置信度的处理厚度。该值计入了勘探点之间的插值误差，未计入试验或分区有误的影响。</translation>
</message>
<message>
<source>Where loads are given, the compression depth (6.1.7) takes a and γ from the samples; with none, λ = 0.1 and soil of {natural:g} kN/m³. psh is compared with soil of {saturated:g} kN/m³. A raft with no width is as wide as its footprint.</source>
<translation>给出荷载时，地基压缩层深度（6.1.7）按土样的 a 和 γ 计算；无试验值时取 λ = 0.1、重度 {natural:g} kN/m³。与 psh 比较时饱和重度取 {saturated:g} kN/m³。未给宽度的筏形基础取建筑轮廓的宽度。</translation>
</message>
<message>
<source>These buildings give no class, height or storeys: {names}. Fill one in, or set "Class of buildings that give none".</source>
<translation>下列建筑物未给出类别、高度或层数：{names}。请补填其一，或设置“默认建筑类别”。</translation>
</message>
<message>
<source>decided in place of {name} ({reason})</source>
<translation>由工程师决定，原为{name}（{reason}）</translation>
</message>
<message>
<source>decided ({reason})</source>
<translation>由工程师决定（{reason}）</translation>
</message>
<message>
<source>as given</source>
<translation>按所给类别</translation>
</message>
<message>
<source>table 3.0.1 or table 6.1.5 does not allow the given class</source>
<translation>所给类别不符合表 3.0.1 或表 6.1.5</translation>
</message>
<message>
<source>table 3.0.1: {reason}</source>
<translation>表 3.0.1：{reason}</translation>
</message>
<message>
<source>the class set for buildings that give none</source>
<translation>按为未注明类别的建筑设定的类别</translation>
</message>
<message>
<source>Buildings that are not assessed</source>
<translation>未评价的建筑物</translation>
</message>
<message>
<source>Buildings on the worst ground: {grade}</source>
<translation>位于最差地段的建筑物：{grade}</translation>
</message>
<message>
<source>Of those, class A or B</source>
<translation>其中甲、乙类</translation>
</message>
<message>
<source>Buildings that straddle grades</source>
<translation>跨湿陷等级的建筑物</translation>
</message>
<message>
<source>Conflicts</source>
<translation>防护距离不足处</translation>
</message>
<message>
<source>Length of the conflicts (m)</source>
<translation>防护距离不足的长度（m）</translation>
</message>
<message>
<source>Volume (m³)</source>
<translation>体积（m³）</translation>
</message>
<message>
<source>Volume, at 90% confidence (m³)</source>
<translation>90% 置信度处理体积（m³）</translation>
</message>
<message>
<source>Bedding of ponds and tanks (m³)</source>
<translation>水池垫层（m³）</translation>
</message>
<message>
<source>Buildings on piles</source>
<translation>采用桩基础的建筑物</translation>
</message>
<message>
<source>Cost</source>
<translation>费用</translation>
</message>
<message>
<source>Volume: {method} (m³)</source>
<translation>体积：{method}（m³）</translation>
</message>
<message>
<source>These have no name of their own, and are matched by their order: {names}.</source>
<translation>下列建筑物没有唯一的名称，按顺序对应：{names}。</translation>
</message>
<message>
<source>From {first} to {second}: {moved} [moved:building|buildings] moved, {added} added, {removed} removed and {changed} otherwise changed.</source>
<translation>由{first}到{second}：移动 {moved} 栋，新增 {added} 栋，取消 {removed} 栋，其他变化 {changed} 栋。</translation>
</message>
<message>
<source>Comparison of two layouts</source>
<translation>方案比选</translation>
</message>
<message>
<source>Plots that are not assessed</source>
<translation>未评价的地块</translation>
</message>
<message>
<source>Plots to move or to lay out with care</source>
<translation>需调整或慎重布置的地块</translation>
</message>
<message>
<source>Built area (m²)</source>
<translation>建筑基底面积（m²）</translation>
</message>
<message>
<source>Plots of class A or B that reach poorly suited ground</source>
<translation>涉及适宜性差地段的甲、乙类地块</translation>
</message>
<message>
<source>From {first} to {second}: {changed} [changed:plot|plots] changed, {added} added and {removed} removed. The plots to move go from {before} to {after}.</source>
<translation>从{first}到{second}：{changed} 个地块有变化，新增 {added} 个，删除 {removed} 个。需调整的地块由 {before} 个变为 {after} 个。</translation>
</message>
<message>
<source>Under {load:g} kPa the worst ground is {ground}</source>
<translation>基底压力 {load:g} kPa 下最不利地基为{ground}</translation>
</message>
<message>
<source>The worst ground is {ground}</source>
<translation>最不利地基为{ground}</translation>
</message>
<message>
<source>for {title} treat at least {depth} m below the base there ({method})</source>
<translation>{title}建筑在该处基底下处理厚度不小于 {depth} m（{method}）</translation>
</message>
<message>
<source>{title} needs no treatment</source>
<translation>{title}建筑不需地基处理</translation>
</message>
<message>
<source>under fill, treat from the natural level before filling, and prove the fill</source>
<translation>填方区应在填筑前自原地面起处理，并检验填土</translation>
</message>
<message>
<source>monitor the high fill, and build when it has settled</source>
<translation>高填方应进行监测，沉降稳定后方可建设</translation>
</message>
<message>
<source>study what else makes it poorly suited ({factors})</source>
<translation>其他导致适宜性差的因素（{factors}）应专门论证</translation>
</message>
<message>
<source>keep buried pipes, ditches and ponds {distance} m from the walls</source>
<translation>埋地管道、排水沟和水池距外墙不小于 {distance} m</translation>
</message>
<message>
<source>keep pressure pipes {distance} m away</source>
<translation>压力管道距外墙不小于 {distance} m</translation>
</message>
<message>
<source>set no building across the line between cut and fill</source>
<translation>建筑不得跨越挖填分界线</translation>
</message>
<message>
<source>build nothing within {distance} m of {name}</source>
<translation>距{name} {distance} m 以内不得建设</translation>
</message>
<message>
<source>Survey the plot before it is planned</source>
<translation>该地块应先勘察，再作规划</translation>
</message>
<message>
<source>build nothing within the setback of {names}</source>
<translation>{names}的避让范围内不得建设</translation>
</message>
<message>
<source>open land needs no treatment, but its watering and ponds must keep clear of buildings</source>
<translation>开敞用地不需地基处理，但浇灌设施和水池应远离建筑</translation>
</message>
<message>
<source>these figures are the least, until further tests confirm them</source>
<translation>以上数值为下限值，待补充试验后确定</translation>
</message>
<message>
<source>{first}; {second}</source>
<translation>{first}；{second}</translation>
</message>
<message>
<source>{text}.</source>
<translation>{text}。</translation>
</message>
<message>
<source>{fault} (5.2.7).</source>
<translation>{fault}（5.2.7）。</translation>
</message>
<message>
<source>{fault} ({clause}): {area}.</source>
<translation>{fault}（第 {clause} 条）：{area}。</translation>
</message>
<message>
<source>Falls are those of the design ground, or of the terrain where it has no level. They must be 2% within 6 m of a building, or somewhat less if paved, and 0.5% beyond (5.2.7). Drains under the ground are not seen.</source>
<translation>坡度按设计地面计算，无设计高程处按现状地形。建筑物周围 6 m 内不宜小于 2%，不透水地面可适当减小；以外不宜小于 0.5%（5.2.7）。未考虑地下排水设施。</translation>
</message>
<message>
<source>{share:.0%} of the site has no finished level, and its drainage is not checked.</source>
<translation>场地的 {share:.0%} 无整平高程，未校核其排水。</translation>
</message>
<message>
<source>The design ground is too coarse to show the falls within 6 m of a wall.</source>
<translation>设计地面的分辨率过低，无法反映墙外 6 m 内的坡度。</translation>
</message>
<message>
<source>The ground within 6 m of each building is to be compacted to 0.95 (5.2.8), and open ditches within a protection area made watertight (5.2.9).</source>
<translation>建筑物周围 6 m 内应压实至压实系数 0.95（5.2.8），防护范围内的雨水明沟不得漏水（5.2.9）。</translation>
</message>
<message>
<source>No design ground was given, so the falls round the buildings are not checked (5.2.7).</source>
<translation>未提供设计地面，未校核建筑物周围的排水坡度（5.2.7）。</translation>
</message>
<message>
<source>{treated} of [|the ]{count} [building|buildings] [treated:needs|need] ground treatment, {volume} in all.</source>
<translation>{count} 栋建筑中 {treated} 栋需地基处理，共 {volume}。</translation>
</message>
<message>
<source>With {bedding} of bedding under ponds and tanks, the total is {volume}.</source>
<translation>另有水池垫层 {bedding}，合计 {volume}。</translation>
</message>
<message>
<source>Table 3.0.1 or table 6.1.5 raises the given class of {names}.</source>
<translation>{names} 的所给类别已按表 3.0.1 或表 6.1.5 提高。</translation>
</message>
<message>
<source>Further tests could ease the treatment or the grade of {count} [building|buildings].</source>
<translation>补充试验后，{count} 栋建筑的处理厚度或湿陷等级有可能降低。</translation>
</message>
<message>
<source>Buildings on piles, which add no treated volume: {count}.</source>
<translation>其中 {count} 栋采用桩基础，不计处理方量。</translation>
</message>
<message>
<source>At the prices given, the ground works cost {cost}.</source>
<translation>按所给单价，地基与桩基费用合计 {cost}。</translation>
</message>
<message>
<source>These buildings could not be assessed, and water near them is unchecked: {names}.</source>
<translation>下列建筑无法评价，其附近的管线与水体也未校核：{names}。</translation>
</message>
<message>
<source>Water lies too close to a building in {count} [place|places], at {names}.</source>
<translation>有 {count} 处管线或水体距建筑物过近，涉及 {names}。</translation>
</message>
<message>
<source>No water lies within the protection distance of an assessed building.</source>
<translation>已评价建筑的防护范围内没有管线或水体。</translation>
</message>
<message>
<source>At {count} [building|buildings] the distances are at least those given, so more conflicts may be found.</source>
<translation>{count} 栋建筑的防护距离至少为所列数值，可能还有其他不满足之处。</translation>
</message>
<message>
<source>These lie within the setback of a hazard (5.2.1): {names}.</source>
<translation>下列建筑位于不良地质的避让范围内（5.2.1）：{names}。</translation>
</message>
<message>
<source>deepen {holes}</source>
<translation>加深 {holes}</translation>
</message>
<message>
<source>test {holes} at the real pressure</source>
<translation>{holes} 按实际压力试验</translation>
</message>
<message>
<source>sample {holes}</source>
<translation>{holes} 取样试验</translation>
</message>
<message>
<source>make the missing tests of {holes}</source>
<translation>补做 {holes} 所缺试验</translation>
</message>
<message>
<source>test psh in {holes}</source>
<translation>测定 {holes} 的 psh</translation>
</message>
<message>
<source>Grade {grade}</source>
<translation>{grade} 级</translation>
</message>
<message>
<source>{depth:.1f} m</source>
<translation>{depth:.1f} m</translation>
</message>
<message>
<source>test psh</source>
<translation>测定 psh</translation>
</message>
<message>
<source>{figure} and grade {grade}</source>
<translation>{figure}、{grade} 级</translation>
</message>
<message>
<source>{figure} if the soil proves sound: {tests}.</source>
<translation>{tests}，若证实不湿陷，可取 {figure}。</translation>
</message>
<message>
<source>A rise of {rise:g} m brings the groundwater within the compression depth of {names}. Their design must follow Appendix F too (5.1.5).</source>
<translation>地下水位上升 {rise:g} m 后，将进入 {names} 的地基压缩层，其设计尚应符合附录 F 的规定（5.1.5）。</translation>
</message>
<message>
<source>A rise of {rise:g} m leaves the groundwater below every compression depth.</source>
<translation>地下水位上升 {rise:g} m 后，仍在各处地基压缩层以下。</translation>
</message>
<message>
<source>The holes do not show how deep the groundwater lies, so its rise is not checked at {names}.</source>
<translation>勘探点未查明地下水埋深，因此未对 {names} 检查水位上升的影响。</translation>
</message>
<message>
<source>The groundwater may rise by {rise:g} m. Where no footing is given, the compression depth is 10 m.</source>
<translation>地下水位按可能上升 {rise:g} m 考虑。未给出基础资料时，压缩层厚度取 10 m。</translation>
</message>
<message>
<source>The risen groundwater reaches collapsible soil that is graded as if it stayed dry. Mark that ground under "Where groundwater may rise", so that α = 1 (4.4.4).</source>
<translation>上升后的地下水将浸及湿陷性土层，而该处是按水位不上升评价的。请在“地下水位可能上升的范围”中标出该处，使 α = 1（4.4.4）。</translation>
</message>
<message>
<source>The standard gives a lake no distance, so plots keep that of a new canal (5.2.6). It is wider than a pond's, which is all that drawn buildings are checked for.</source>
<translation>规范未给出湖泊的防护距离，地块按新建水渠取值（5.2.6）。该距离大于水池的距离，而已绘建筑物仅按水池校核。</translation>
</message>
<message>
<source>A new lake may raise the groundwater well beyond its shore (5.2.1 item 4). Line it, or give the area where the water may rise: {names}.</source>
<translation>新建人工湖可能使湖岸以外较大范围的地下水位上升（5.2.1 第 4 款）。请做防渗，或给出地下水位可能上升的范围：{names}。</translation>
</message>
<message>
<source>These are taken as existing rivers, from which plots keep no distance: {names}.</source>
<translation>下列水体按现状河流考虑，地块不与其保持防护距离：{names}。</translation>
</message>
<message>
<source>Total</source>
<translation>合计</translation>
</message>
<message>
<source>{treated} of [|the ]{count} [plot|plots] [treated:needs|need] ground treatment, {volume} under [treated:its|their] likely buildings.</source>
<translation>{count} 个地块中 {treated} 个需地基处理，按推定建筑计共 {volume}。</translation>
</message>
<message>
<source>At the prices given, the plots' ground works cost {cost}.</source>
<translation>按所给单价，各地块的地基处理费用合计 {cost}。</translation>
</message>
<message>
<source>{note} Plots: {names}.</source>
<translation>{note}地块：{names}。</translation>
</message>
<message>
<source>A plot's class follows from its use and its height limit by table 3.0.1, for buildings plain in shape. The table of land uses is our assumption, and can be replaced.</source>
<translation>地块的建筑类别由用地性质和建筑限高按表 3.0.1 推定，并假定建筑体型不复杂。用地类别对照表是本插件的假定，可以替换。</translation>
</message>
<message>
<source>A plot's volume is its built share times its mean treatment. The extension of 6.1.6 comes on top, and can double it. Where no one method fits, piles are priced.</source>
<translation>地块的处理量为建筑基底面积乘以平均处理厚度，未计 6.1.6 的外放范围，计入后可达两倍。没有单一方法适用时，按桩基础计价。</translation>
</message>
<message>
<source>These land uses are not known, so their plots are taken as built up, in class B at least: {uses}. Add them to the table of land uses.</source>
<translation>以下用地性质无法识别，相应地块按建设用地、至少乙类考虑：{uses}。请将其补入用地类别对照表。</translation>
</message>
<message>
<source>none given</source>
<translation>未填写</translation>
</message>
<message>
<source>Some open land has a name or controls that allow buildings, and no treatment is given for them.</source>
<translation>部分开敞用地的名称或控制指标允许建设，但未给出其地基处理要求。</translation>
</message>
<message>
<source>As sites, by their worst and their mean suitability and then their treatment, the plots rank: {names} (4.2.1 item 5).</source>
<translation>作为场址，按最差适宜性、平均适宜性和处理厚度依次比较，各地块排序为：{names}（第 4.2.1 条第 5 款）。</translation>
</message>
<message>
<source>These cannot be read, and are not checked: {problems}</source>
<translation>下列要素无法读取，未予校核：{problems}</translation>
</message>
<message>
<source>The spacing of compaction piles needs the greatest dry density, rho_dmax (6.4.3).</source>
<translation>计算挤密桩孔心距需要最大干密度（6.4.3）。</translation>
</message>
<message>
<source>The spacing of compaction piles needs the samples' dry density (6.4.3).</source>
<translation>计算挤密桩孔心距需要土样的干密度（6.4.3）。</translation>
</message>
<message>
<source>Some of the layer has no dry density, so the compaction piles may need to be closer.</source>
<translation>处理深度内部分土层缺少干密度，挤密桩可能需要加密。</translation>
</message>
<message>
<source>The soil is as dense as ηc asks already, so 6.4.3 gives no spacing. Check rho_dmax.</source>
<translation>天然土已达到 ηc 要求的密实度，6.4.3 无法给出孔心距。请核对最大干密度。</translation>
</message>
<message>
<source>6.4.3 gives over three diameters between the piles, where a small error in a density changes it greatly. Confirm it by a trial.</source>
<translation>按 6.4.3 算得的孔心距超过三倍桩径，此时密度的微小误差即可使其大幅变化。请通过现场试验确定。</translation>
</message>
<message>
<source>A bed of 2 m or more is too wet for this method, though the mean is not (table 6.1.11).</source>
<translation>平均值虽满足要求，但有厚度不小于 2 m 的土层过湿，该方法可能不适用（表 6.1.11）。</translation>
</message>
<message>
<source>The soil is drier than 10%, and should be wetted before the piles (7.2.13).</source>
<translation>含水量低于 10%，挤密施工前宜增湿（7.2.13）。</translation>
</message>
<message>
<source>Under classes A and B, compaction piles need a trial on the site (6.4.2).</source>
<translation>甲、乙类建筑采用挤密法时，应进行现场试验（6.4.2）。</translation>
</message>
<message>
<source>The thickness is beyond table 6.3.4, so the energy of dynamic compaction needs a trial.</source>
<translation>厚度超出表 6.3.4 的范围，强夯能级须经试夯确定。</translation>
</message>
<message>
<source>The soil is drier than 10%, and must be wetted before dynamic compaction (7.2.7).</source>
<translation>土的含水量低于 10%，强夯前应增湿（7.2.7）。</translation>
</message>
<message>
<source>The water to add needs the dry density, and w_opt or the plastic limit (7.2.7).</source>
<translation>计算加水量需要干密度，以及最优含水量或塑限（7.2.7）。</translation>
</message>
<message>
<source>Dynamic compaction needs soil 1 to 3% drier than its plastic limit, which is not given for all of the layer (6.3.1).</source>
<translation>强夯要求含水量低于塑限 1%～3%，但处理深度内的塑限不全（6.3.1）。</translation>
</message>
<message>
<source>In some near hole the soil is over 3% drier than its plastic limit, so dynamic compaction may need it wetted (6.3.1).</source>
<translation>部分邻近勘探点的含水量低于塑限 3% 以上，强夯前可能需要增湿（6.3.1）。</translation>
</message>
<message>
<source>Another building is within 40 m: assess the vibration and noise of dynamic compaction (6.3.1).</source>
<translation>40 m 内有其他建筑物：应评估强夯的振动和噪声影响（6.3.1）。</translation>
</message>
<message>
<source>With 10 m or more of collapsible soil below the base, piles need a soaked load test (5.7.4).</source>
<translation>基底下湿陷性土层厚度不小于 10 m，桩基应进行浸水载荷试验（5.7.4）。</translation>
</message>
<message>
<source>The collapsible soil may reach 10 m below the base, where piles need a soaked load test (5.7.4).</source>
<translation>基底下湿陷性土层厚度可能达到 10 m，届时桩基应进行浸水载荷试验（5.7.4）。</translation>
</message>
<message>
<source>The building has piles as well as this treatment. Its cost leaves them out.</source>
<translation>该建筑物除此处理外还采用桩基础，其费用未计桩基。</translation>
</message>
<message>
<source>The cushion must be of lime-soil, to bear the load (6.1.8, 6.2.5).</source>
<translation>为满足承载力要求，须采用灰土垫层（6.1.8、6.2.5）。</translation>
</message>
<message>
<source>The treatment goes deeper than its collapse asks, to bear the load (6.1.8).</source>
<translation>为满足承载力要求，处理厚度大于消除湿陷所需的厚度（6.1.8）。</translation>
</message>
<message>
<source>Piles must end in a stratum of low compressibility below the collapsible soil (5.7.3).</source>
<translation>桩端应支承在湿陷性土层以下压缩性较低的岩土层中（5.7.3）。</translation>
</message>
<message>
<source>at no depth that it reaches is the layer beneath shown to bear the load (6.1.8)</source>
<translation>在其处理深度内，均不能证明下卧层满足承载力要求（6.1.8）</translation>
</message>
<message>
<source>the base pressure is over {most:.0f} kPa (6.2.5, 6.1.10)</source>
<translation>基底压力大于 {most:.0f} kPa（6.2.5、6.1.10）</translation>
</message>
<message>
<source>The method fixed for this building does not fit: {reason}.</source>
<translation>为该建筑物指定的方法不适用：{reason}。</translation>
</message>
<message>
<source>The method fixed for the site does not fit here, so another is taken.</source>
<translation>全场地统一的处理方法在此不适用，已改用其他方法。</translation>
</message>
<message>
<source>This land use is not known, so the plot is taken as built up, in class B at least.</source>
<translation>无法识别此用地性质，该地块按建设用地、不低于乙类考虑。</translation>
</message>
<message>
<source>A school, a hospital or the like stands on grade IV (5.2.1 item 5).</source>
<translation>学校、医院等设施位于Ⅳ级湿陷性地基上（5.2.1 第 5 款）。</translation>
</message>
<message>
<source>A school, a hospital or the like stands on deep fill (5.2.2 item 4).</source>
<translation>学校、医院等设施位于深厚填方上（5.2.2 第 4 款）。</translation>
</message>
<message>
<source>The plot lies across the line between cut and fill (5.2.2 item 6).</source>
<translation>地块跨越挖填分界线（5.2.2 第 6 款）。</translation>
</message>
<message>
<source>The plot reaches into the setback of a hazard (5.2.1).</source>
<translation>地块进入不良地质的避让范围（5.2.1）。</translation>
</message>
<message>
<source>The plot lies too near a new lake, a pond or a canal (5.2.1 item 4, 5.2.6).</source>
<translation>地块距新建人工湖、水池或水渠过近（5.2.1 第 4 款、5.2.6）。</translation>
</message>
<message>
<source>{figure} kN·m (table 6.3.4)</source>
<translation>夯击能 {figure} kN·m（表 6.3.4）</translation>
</message>
<message>
<source>add {figure} t of water (7.2.7)</source>
<translation>加水 {figure} t（7.2.7）</translation>
</message>
<message>
<source>{figure} m apart (6.4.3)</source>
<translation>孔心距 {figure} m（6.4.3）</translation>
</message>
<message>
<source>{figure} [figure:pile|piles] (6.4.3)</source>
<translation>挤密桩 {figure} 根（6.4.3）</translation>
</message>
<message>
<source>to pass {figure} m (5.7.3)</source>
<translation>应穿透 {figure} m（5.7.3）</translation>
</message>
<message>
<source>{figure} [figure:pile|piles]</source>
<translation>{figure} 根桩</translation>
</message>
<message>
<source>each {figure} m long</source>
<translation>桩长 {figure} m</translation>
</message>
<message>
<source>neutral point at {figure} m (5.7.6)</source>
<translation>中性点深 {figure} m（5.7.6）</translation>
</message>
<message>
<source>drag {figure} kN if bored (5.7.7)</source>
<translation>灌注桩下拉荷载 {figure} kN（5.7.7）</translation>
</message>
<message>
<source>drag {figure} kN if driven (5.7.7)</source>
<translation>打（压）入桩下拉荷载 {figure} kN（5.7.7）</translation>
</message>
<message>
<source>{figure} load [figure:test|tests] ({clause})</source>
<translation>载荷试验 {figure} 点（{clause}）</translation>
</message>
<message>
<source>soil tested at {figure} [figure:point|points] ({clause})</source>
<translation>土样检验 {figure} 点（{clause}）</translation>
</message>
<message>
<source>{figure} [figure:shaft|shafts] tested ({clause})</source>
<translation>桩身检验 {figure} 根（{clause}）</translation>
</message>
<message>
<source>{figure} [figure:point|points] in each layer ({clause})</source>
<translation>每层检验 {figure} 点（{clause}）</translation>
</message>
<message>
<source>Piles cannot be priced by their length until the capacity of one is given (5.7.4).</source>
<translation>未给出单桩承载力特征值，无法按桩长计价（5.7.4）。</translation>
</message>
<message>
<source>Where the load is known, piles are priced by length and number: each carries {load:g} kN, and goes {depth:g} m below the collapsible soil. Elsewhere they are priced by the footprint.</source>
<translation>荷载已知时，桩基按桩长和桩数计价：单桩承载力特征值为 {load:g} kN，桩端进入湿陷性土层以下 {depth:g} m。其余按基底轮廓面积计价。</translation>
</message>
<message>
<source>A building with no fixed method has the lightest that fits it and its like neighbours: those of its class and about its size within {near:g} m. One on piles adds no treated volume.</source>
<translation>未指定方法的建筑物，采用对其自身及相似邻栋（{near:g} m 内、类别相同且规模相近）均适用的最简便方法。采用桩基础者不计处理方量。</translation>
</message>
<message>
<source>Compaction piles are {diameter:g} m across, not pre-bored, with ηc = {eta:g}, in the loosest near hole's soil (6.4.3). Water is added up to w_opt, or to {below:g}% under the plastic limit (7.2.7).</source>
<translation>挤密桩桩孔直径 {diameter:g} m，不预钻孔，ηc = {eta:g}，按邻近勘探点中最松的土计算（6.4.3）。加水至最优含水量，或至低于塑限 {below:g}%（7.2.7）。</translation>
</message>
<message>
<source>The drag is that on a lone pile {diameter:g} m across, down to the bottom of the self-weight loess (5.7.6, 5.7.7). An apron is for a roof without gutters, unless the building says otherwise (5.3.3).</source>
<translation>下拉荷载按直径 {diameter:g} m 的单桩计算，算至自重湿陷性黄土层底面（5.7.6、5.7.7）。除建筑物另有说明外，散水宽度按屋面无组织排水确定（5.3.3）。</translation>
</message>
<message>
<source>Compaction piles should be 0.35 to 0.45 m across, with ηc of 0.93 or more (6.4.3, 6.4.4).</source>
<translation>挤密桩桩孔直径宜为 0.35～0.45 m，ηc 不宜小于 0.93（6.4.3、6.4.4）。</translation>
</message>
<message>
<source>Costs are the user's unit prices times the quantities, and no more.</source>
<translation>费用仅为用户所给单价与工程量之积。</translation>
</message>
<message>
<source>Some methods have no price, so the total cost is a lower bound.</source>
<translation>部分方法未给单价，总费用为下限值。</translation>
</message>
<message>
<source>Bearing and settlement are screens for planning, under a central load, in the least favourable of the holes that count. They do not replace the foundation's design.</source>
<translation>承载力和沉降是供规划用的初步验算，按轴心荷载和最不利的勘探点计算，不能代替基础设计。</translation>
</message>
<message>
<source>Bearing is not checked where a loaded stratum has no fak (5.6.3).</source>
<translation>受力层中有土层未给出 fak 时，不验算承载力（5.6.3）。</translation>
</message>
<message>
<source>Bearing and settlement are not checked without the base pressure and the footing's width.</source>
<translation>未给出基底压力和基础宽度时，不验算承载力和沉降。</translation>
</message>
<message>
<source>Bearing and settlement are not checked where the base lies in new fill.</source>
<translation>基底位于新填土中时，不验算承载力和沉降。</translation>
</message>
<message>
<source>The ground beneath is not checked where no log reaches deep enough, or γ is lacking (6.1.8).</source>
<translation>地层资料深度不足或缺少 γ 时，不验算下卧层（6.1.8）。</translation>
</message>
<message>
<source>Settlement is not summed where the holes end within the compression depth, or lack Es or γ.</source>
<translation>勘探点未达到压缩层底面，或缺少 Es、γ 时，不计算沉降。</translation>
</message>
<message>
<source>Recently deposited loess is left below the treatment, so 5.1.3 asks for its bearing and its settlement. Give fak, Es, the base pressure and the footing's width.</source>
<translation>处理土层以下仍有新近堆积黄土，5.1.3 要求验算下卧层承载力并计算压缩变形。请提供 fak、Es、基底压力和基础宽度。</translation>
</message>
<message>
<source>The bearing screen fails at {names}: widen the footings, or use piles (5.6.4, 6.1.8).</source>
<translation>{names} 的承载力初步验算不满足：应加大基础或采用桩基（5.6.4、6.1.8）。</translation>
</message>
<message>
<source>The natural ground alone would not bear {names}: a load test must prove the treated ground (6.1.8).</source>
<translation>{names} 的天然地基承载力不足：处理后的承载力应由静载荷试验确定（6.1.8）。</translation>
</message>
<message>
<source>Not assessed: no hole shows the ground here. Drill there.</source>
<translation>未评价：此处没有勘探点揭示地层。请补充勘探。</translation>
</message>
<message>
<source>The site may be self-weight here, and is taken so.</source>
<translation>此处可能为自重湿陷性场地，按自重湿陷性场地考虑。</translation>
</message>
<message>
<source>On a non-self-weight site, pipes keep the distances of ordinary ground (5.5.2).</source>
<translation>在非自重湿陷性场地，管道与水池的距离可按一般地区的规定（5.5.2）。</translation>
</message>
<message>
<source>A pond or tank is of class C, at the site's foundation depth, unless it says otherwise. Its bedding and apron take the upper ends of 5.5.5 and 5.3.3, and the bedding has a cushion's price.</source>
<translation>水池未另行说明时，按丙类和场地的基础埋深考虑。其垫层和散水取 5.5.5 和 5.3.3 的上限，垫层按垫层单价计价。</translation>
</message>
<message>
<source>No hole shows the ground under these ponds or tanks: {names}.</source>
<translation>以下水池处没有勘探点揭示地层：{names}。</translation>
</message>
<message>
<source>Move it {distance} m farther from the wall.</source>
<translation>应再远离外墙 {distance} m。</translation>
</message>
<message>
<source>The treated area crosses the site boundary.</source>
<translation>处理范围超出场地边界。</translation>
</message>
<message>
<source>The treated area reaches under {names}.</source>
<translation>处理范围伸入 {names} 之下。</translation>
</message>
<message>
<source>Piles pass {depth} m, in place of the treatment (5.7.3)</source>
<translation>桩应穿透 {depth} m，不作地基处理（5.7.3）</translation>
</message>
<message>
<source>Of lime-soil (6.1.8, 6.2.5)</source>
<translation>采用灰土（6.1.8、6.2.5）</translation>
</message>
<message>
<source>Does not fit: {reason}</source>
<translation>不适用：{reason}</translation>
</message>
<message>
<source>Each hole is summed as if it stood at the place, with that base, load and ground level: Δzs = Σ β0·δzs·h from the ground (4.4.3), and Δs = Σ α·β·δs·h from the base (4.4.4). A coefficient under 0.015 counts as 0.</source>
<translation>各勘探点均按该处的基础埋深、荷载和地面标高计算：Δzs = Σ β0·δzs·h，自地面算起（4.4.3）；Δs = Σ α·β·δs·h，自基底算起（4.4.4）。系数小于 0.015 的土层按 0 计。</translation>
</message>
<message>
<source>A value marked * was not tested, or not at that pressure. It is taken on the safe side.</source>
<translation>带 * 的数值未经试验，或未在该压力下试验，按偏安全取值。</translation>
</message>
<message>
<source>The weights are the near holes' kriging weights among themselves. The estimate is interpolated from all the holes, and follows the land where that guides it; the line above it gives the difference. Depths are from the ground unless said.</source>
<translation>权重为邻近勘探点之间的克里金相对权重。估计值由全部勘探点插值得到，并计入地形的影响，其上一行为两者之差。深度未注明时均自地面算起。</translation>
</message>
<message>
<source>Assumptions and remarks</source>
<translation>假定与说明</translation>
</message>
<message>
<source>The holes' layer tables</source>
<translation>勘探点分层计算表</translation>
</message>
<message>
<source>{name} (no. {no})</source>
<translation>{name}（编号 {no}）</translation>
</message>
<message>
<source>Show the working</source>
<translation>查看计算过程</translation>
</message>
<message>
<source>Show the place that was clicked</source>
<translation>查看所点击的位置</translation>
</message>
<message>
<source>The chance of a worse grade is {chance:.0%}.</source>
<translation>等级更高的概率为 {chance:.0%}。</translation>
</message>
<message>
<source>It lies in {zone}.</source>
<translation>位于 {zone} 区。</translation>
</message>
<message>
<source>It lies in {zone}, which is mapped as its worst ground at the site's foundation depth.</source>
<translation>位于 {zone} 区，该区按场地基础埋深下区内最不利的地基划定。</translation>
</message>
<message>
<source>Show the whole plot {name}</source>
<translation>查看整个地块 {name}</translation>
</message>
<message>
<source>whole site</source>
<translation>全场地</translation>
</message>
<message>
<source>Sums, slice by slice</source>
<translation>分层计算</translation>
</message>
<message>
<source>{title} ({number} of {count})</source>
<translation>{title}（{number}/{count}）</translation>
</message>
<message>
<source>{title}: remarks</source>
<translation>{title}：说明</translation>
</message>
<message>
<source>Δzs = Σ β0·δzs·h from the ground (4.4.3). Δs = Σ α·β·δs·h from the base (4.4.4; β from table 4.4.4-1, α from table 4.4.4-2). A coefficient under 0.015 counts as 0.</source>
<translation>Δzs = Σ β0·δzs·h，自地面算起（4.4.3）。Δs = Σ α·β·δs·h，自基底算起（4.4.4；β 按表 4.4.4-1，α 按表 4.4.4-2）。系数小于 0.015 的土层按 0 计。</translation>
</message>
<message>
<source>Δzs {dzs} mm: {site_type} (4.4.2). Δs {ds} mm: {grade} (table 4.4.6).</source>
<translation>Δzs {dzs} mm：{site_type}（4.4.2）。Δs {ds} mm：{grade}（表 4.4.6）。</translation>
</message>
<message>
<source>The table sums what was tested. With the untested soil: {verdict}</source>
<translation>表中仅累计已试验土层。计入未试验土层后：{verdict}</translation>
</message>
<message>
<source>Conclusions and advice</source>
<translation>结论与建议</translation>
</message>
<message>
<source>Recommendations</source>
<translation>建议</translation>
</message>
<message>
<source>the next chapter</source>
<translation>下一章</translation>
</message>
<message>
<source>Nothing has changed.</source>
<translation>没有变化。</translation>
</message>
<message>
<source>Contents</source>
<translation>目录</translation>
</message>
<message>
<source>Basis and work done</source>
<translation>评价依据与完成的工作</translation>
</message>
<message>
<source>Further open questions</source>
<translation>其他待解决问题</translation>
</message>
<message>
<source>p-δs curves: δs against the pressure (kPa)</source>
<translation>p-δs 曲线（横轴为压力，kPa）</translation>
</message>
<message>
<source>Hole</source>
<translation>孔号</translation>
</message>
<message>
<source>Collar level (m)</source>
<translation>孔口高程（m）</translation>
</message>
<message>
<source>Depth (m)</source>
<translation>深度（m）</translation>
</message>
<message>
<source>Groundwater depth (m)</source>
<translation>地下水埋深（m）</translation>
</message>
<message>
<source>Lower limit (m)</source>
<translation>湿陷下限深度（m）</translation>
</message>
<message>
<source>Grade</source>
<translation>地基湿陷等级</translation>
</message>
<message>
<source>No.</source>
<translation>编号</translation>
</message>
<message>
<source>Bottom (m)</source>
<translation>层底深度（m）</translation>
</message>
<message>
<source>Level (m)</source>
<translation>高程（m）</translation>
</message>
<message>
<source>Stratum</source>
<translation>岩土名称</translation>
</message>
<message>
<source>Column</source>
<translation>列</translation>
</message>
<message>
<source>Sample depth (m)</source>
<translation>取样深度（m）</translation>
</message>
<message>
<source>δs (solid) and δzs (dashed)</source>
<translation>δs（实线）、δzs（虚线）</translation>
</message>
<message>
<source>Lower limit</source>
<translation>湿陷下限</translation>
</message>
<message>
<source>Groundwater</source>
<translation>地下水位</translation>
</message>
<message>
<source>Limit of the mapping</source>
<translation>成图范围</translation>
</message>
<message>
<source>{name} {depth} m</source>
<translation>{name} {depth} m</translation>
</message>
<message>
<source>The control table also covers the ground within a cell or two of the plot, as it is zoned, and so gives: {depths}.</source>
<translation>控制表还计入地块周围一至两个网格内按分区划定的地基，故为：{depths}。</translation>
</message>
<message>
<source>{folder} has no building or plot named {name}. Give its name as in the results (similar: {similar}).</source>
<translation>{folder} 中没有名为 {name} 的建筑物或地块。请按成果中的名称填写（相近的有：{similar}）。</translation>
</message>
<message>
<source>N {north:.1f}, E {east:.1f}</source>
<translation>X {north:.1f}，Y {east:.1f}</translation>
</message>
<message>
<source>The point lies outside the surveyed area. Check its CRS, and give the easting first.</source>
<translation>该点位于勘察范围以外。请检查其坐标系，并将东坐标写在前面。</translation>
</message>
<message>
<source>The folder was made by an earlier release, and its figures may differ. Run its job again.</source>
<translation>该文件夹由较早的版本生成，其中的数值可能不同。请重新运行其任务。</translation>
</message>
<message>
<source>base {depth:g} m</source>
<translation>基础埋深 {depth:g} m</translation>
</message>
<message>
<source>under {depth:g} m of fill</source>
<translation>填方 {depth:g} m</translation>
</message>
<message>
<source>after {depth:g} m of cut</source>
<translation>挖方 {depth:g} m</translation>
</message>
<message>
<source>{hole}: {setting}</source>
<translation>{hole}：{setting}</translation>
</message>
<message>
<source>Top (m)</source>
<translation>层顶深度（m）</translation>
</message>
<message>
<source>Left below (mm)</source>
<translation>剩余湿陷量（mm）</translation>
</message>
<message>
<source>By the soaking test, {name} is taken as {figure} mm.</source>
<translation>按浸水试验，{name} 取 {figure} mm。</translation>
</message>
<message>
<source>By the holes round this short one, {name} is taken as {figure} mm.</source>
<translation>本孔未揭穿，按周围勘探点，{name} 取 {figure} mm。</translation>
</message>
<message>
<source>By the survey's report, {name} is taken as {figure} mm.</source>
<translation>按勘察报告，{name} 取 {figure} mm。</translation>
</message>
<message>
<source>Its lower limit and its depths of residual collapse lie {depth:.2f} m deeper.</source>
<translation>其湿陷下限及各剩余湿陷量对应的深度均下移 {depth:.2f} m。</translation>
</message>
<message>
<source>The sample at {depth:g} m is left out by a decision.</source>
<translation>{depth:g} m 处的土样已按决定剔除。</translation>
</message>
<message>
<source>By a decision, the soil is sound from {depth:g} m below the natural ground.</source>
<translation>按工程师的决定，天然地面下 {depth:g} m 以下的土不具湿陷性。</translation>
</message>
<message>
<source>Cover</source>
<translation>覆盖层</translation>
</message>
<message>
<source>Bedrock</source>
<translation>基岩</translation>
</message>
<message>
<source>Rock head</source>
<translation>基岩面</translation>
</message>
<message>
<source>Cavity, depth unknown</source>
<translation>遇洞，深度不详</translation>
</message>
<message>
<source>Cover (m)</source>
<translation>覆盖层厚度（m）</translation>
</message>
<message>
<source>Pile tip, depth (m)</source>
<translation>桩端深度（m）</translation>
</message>
<message>
<source>cavity</source>
<translation>溶洞</translation>
</message>
<message>
<source>Filled, wholly or in part</source>
<translation>全充填或半充填</translation>
</message>
<message>
<source>Over {low:g} m</source>
<translation>大于 {low:g} m</translation>
</message>
<message>
<source>{low:g} to {high:g} m</source>
<translation>{low:g}～{high:g} m</translation>
</message>
<message>
<source>No treatment</source>
<translation>不处理</translation>
</message>
<message>
<source>None is given for class C</source>
<translation>丙类未作规定</translation>
</message>
<message>
<source>Keep pipes {distance} m from class C</source>
<translation>管道距丙类建筑 {distance} m</translation>
</message>
<message>
<source>Table</source>
<translation>表</translation>
</message>
<message>
<source>Figure</source>
<translation>图</translation>
</message>
<message>
<source>The survey has {holes} exploration [holes:point|points], of which {pits} [pits:is a trial pit|are trial pits], and {samples} [samples:sample|samples]. {short} of the points [short:does|do] not pass through the collapsible layer.</source>
<translation>本次共有勘探点 {holes} 个，其中探井 {pits} 个，土样 {samples} 件。{short} 个勘探点未穿透湿陷性土层。</translation>
</message>
<message>
<source>The collars of the points lie at {levels}.</source>
<translation>孔口高程为 {levels}。</translation>
</message>
<message>
<source>By landform, the site is parted into: {names}.</source>
<translation>场地按地貌分为：{names}。</translation>
</message>
<message>
<source>The points met these strata: {names}.</source>
<translation>勘探揭露的地层有：{names}。</translation>
</message>
<message>
<source>{count} [point|points] met groundwater, at a depth of {depths}.</source>
<translation>{count} 个勘探点见地下水，埋深 {depths}。</translation>
</message>
<message>
<source>No point gives a depth of groundwater.</source>
<translation>各勘探点均未给出地下水位埋深。</translation>
</message>
<message>
<source>Of the {count} [point that is|points that are] graded, {self_weight} [self_weight:is|are] self-weight collapsible (4.4.2). By table 4.4.6 they are: {grades}.</source>
<translation>已评定的 {count} 个勘探点中，{self_weight} 个为自重湿陷性（4.4.2）。按表 4.4.6 评定：{grades}。</translation>
</message>
<message>
<source>{grade} at {count}</source>
<translation>{grade} {count} 个</translation>
</message>
<message>
<source>Δzs is {range}.</source>
<translation>Δzs 为 {range}。</translation>
</message>
<message>
<source>Δs is {range}.</source>
<translation>Δs 为 {range}。</translation>
</message>
<message>
<source>The lower limit of the collapsible layer lies at a depth of {range}.</source>
<translation>湿陷性土层下限深度为 {range}。</translation>
</message>
<message>
<source>Each area is treated to the most that any place in it needs (6.1). Over the site, the thicknesses are: {depths}. Class D needs only the measures of 5.1.1.</source>
<translation>各分区按其中最不利处确定处理厚度（6.1）。全场地的处理厚度为：{depths}。丁类建筑只需采取 5.1.1 规定的措施。</translation>
</message>
<message>
<source>Buried pipes, ditches and ponds keep {pipes} from a building of class C (table 5.2.4), and new canals keep {canals} from any building (5.2.6). The tables give the other classes, and pressure pipes.</source>
<translation>埋地管道、排水沟和水池距丙类建筑不应小于 {pipes}（表 5.2.4），新建水渠距建筑物不应小于 {canals}（5.2.6）。其他类别及压力管道见下表。</translation>
</message>
<message>
<source>Zone {zone} covers {area}, or {share:.0%} of the site: {ground}.</source>
<translation>{zone} 区面积 {area}，占场地的 {share:.0%}，为{ground}。</translation>
</message>
<message>
<source>Its district is {district}.</source>
<translation>所属地貌分区：{district}。</translation>
</message>
<message>
<source>Parts of it may be of a worse grade.</source>
<translation>局部的湿陷等级可能更高。</translation>
</message>
<message>
<source>It takes in milder ground, {share:.0f}% of it.</source>
<translation>其中并入了等级较低的地段，占 {share:.0f}%。</translation>
</message>
<message>
<source>Its landform is {landform}.</source>
<translation>地貌单元为{landform}。</translation>
</message>
<message>
<source>It lies at {levels}.</source>
<translation>地面高程为 {levels}。</translation>
</message>
<message>
<source>It slopes by about {slope:.1f}%.</source>
<translation>坡度约 {slope:.1f}%。</translation>
</message>
<message>
<source>The collapsible layer's thickness is {range}.</source>
<translation>湿陷性土层厚度为 {range}。</translation>
</message>
<message>
<source>It holds the points {holes}.</source>
<translation>区内勘探点有 {holes}。</translation>
</message>
<message>
<source>No point lies in it.</source>
<translation>区内无勘探点。</translation>
</message>
<message>
<source>The most treatment that it needs is: {depths}.</source>
<translation>最大处理厚度：{depths}。</translation>
</message>
<message>
<source>Put important buildings in {best} before {worst}, and keep each on ground of one grade (5.2.1, 5.2.2).</source>
<translation>重要建筑宜优先布置于 {best} 区，避开 {worst} 区；同一建筑宜位于同一湿陷等级的地段（5.2.1、5.2.2）。</translation>
</message>
<message>
<source>No ground here is well suited to important buildings. Weigh another site for them (5.2.1).</source>
<translation>场地内没有适合重要建筑的地段，宜为其另选场址（5.2.1）。</translation>
</message>
<message>
<source>Build nothing in {areas} (5.2.1).</source>
<translation>{areas} 内不得建设（5.2.1）。</translation>
</message>
<message>
<source>Each plot's conditions may go into its control plan. Its depth is the most that any place in it needs, and the detailed survey (4.2.5) settles each building's own.</source>
<translation>各地块的规划条件可写入控规图则。所列处理厚度是地块内的最大值，每栋建筑的处理厚度由详细勘察（4.2.5）确定。</translation>
</message>
<message>
<source>Move these plots, change their use, or keep their buildings off that part of them.</source>
<translation>请调整这些地块的位置或用地性质，或使其建筑避开相应部位。</translation>
</message>
<message>
<source>The best ground for a school or a hospital is in {names}.</source>
<translation>最适合布置学校或医院的地块为 {names}。</translation>
</message>
<message>
<source>Treat the ground under each building as its class and its area require (6.1), with the waterproofing and the structural measures of 5.1.1.</source>
<translation>按建筑类别和所在分区进行地基处理（6.1），并采取 5.1.1 规定的防水措施和结构措施。</translation>
</message>
<message>
<source>Keep pipes, ditches and ponds beyond the protection distances, or give them the measures of 5.2.4. Let the ground fall away from every wall (5.2.7).</source>
<translation>管道、排水沟和水池应位于防护距离以外，否则应采取 5.2.4 规定的措施。建筑物周围的地面应坡向室外（5.2.7）。</translation>
</message>
<message>
<source>Remedy the {count} [place|places] where water lies too close.</source>
<translation>应处理 {count} 处防护距离不足的问题。</translation>
</message>
<message>
<source>Consider moving these important buildings off the site's worst ground: {names}.</source>
<translation>下列重要建筑位于场地最不利地段，宜调整位置：{names}。</translation>
</message>
<message>
<source>In the detailed survey (4.2.5), explore first where the zoning is doubtful or extrapolated.</source>
<translation>详细勘察（4.2.5）宜优先查明存疑地段和外推范围。</translation>
</message>
<message>
<source>In {hole}, the base lies in {stratum}: fa = {formula} kPa (5.6.5). Table 5.6.5: {row}.</source>
<translation>在 {hole}，基底位于{stratum}：fa = {formula} kPa（5.6.5）。表 5.6.5：{row}。</translation>
</message>
<message>
<source>γ was not tested, so fak is not corrected.</source>
<translation>未测定 γ，fak 不作修正。</translation>
</message>
<message>
<source>So deep a base may lie under a basement, so d is taken as 1.5 m. Only a raft's counts in full.</source>
<translation>基础较深，可能有地下室，故 d 取 1.5 m。只有筏形基础才按全部埋深计。</translation>
</message>
<message>
<source>With no load test, a cushion bears {plain:.0f} kPa if of plain soil, and {lime:.0f} kPa if of lime-soil (6.2.5, 6.1.10).</source>
<translation>无载荷试验时，土垫层的承载力取 {plain:.0f} kPa，灰土垫层取 {lime:.0f} kPa（6.2.5、6.1.10）。</translation>
</message>
<message>
<source>The layer beneath (6.1.8), where it is worst: pk − pc spreads at θ (6.1.9), and treated soil weighs 18.5 kN/m³.</source>
<translation>下卧层验算（6.1.8）取最不利处：pk − pc 按 θ 扩散（6.1.9），处理土层的重度取 18.5 kN/m³。</translation>
</message>
<message>
<source>Treat (m)</source>
<translation>处理厚度（m）</translation>
</message>
<message>
<source>Hole and stratum</source>
<translation>勘探点及土层</translation>
</message>
<message>
<source>Settlement in {hole}, with no credit for any treatment: A is the added stress under the centre over each layer, for p0 = {pressure:.1f} kPa.</source>
<translation>{hole} 处的沉降，不计地基处理的作用：A 为基础中心点下附加应力沿各层厚度的积分，p0 = {pressure:.1f} kPa。</translation>
</message>
<message>
<source>The fill adds {pressure:.1f} kPa at every depth.</source>
<translation>填土在各深度另加 {pressure:.1f} kPa。</translation>
</message>
<message>
<source>s = ψs × Σ A/Es = {factor:.3f} × {total:.1f} = {mm:.1f} mm (table 5.6.2). GB 50007 gives what is allowed.</source>
<translation>s = ψs × Σ A/Es = {factor:.3f} × {total:.1f} = {mm:.1f} mm（表 5.6.2）。变形允许值见 GB 50007。</translation>
</message>
<message>
<source>Building, and its treatment</source>
<translation>建筑物及其地基处理</translation>
</message>
<message>
<source>Short hole</source>
<translation>未揭穿</translation>
</message>
<message>
<source>A hole with no room for its figures at this scale</source>
<translation>本比例尺下无处标注数据的勘探点</translation>
</message>
<message>
<source>Off the line (m)</source>
<translation>偏距（m）</translation>
</message>
<message>
<source>Spacing (m)</source>
<translation>勘探点间距（m）</translation>
</message>
<message>
<source>Level treated from (m)</source>
<translation>处理起算高程（m）</translation>
</message>
<message>
<source>Distance along the line (m)</source>
<translation>水平距离（m）</translation>
</message>
<message>
<source>Chainage</source>
<translation>桩号</translation>
</message>
<message>
<source>Level relative to the ground (m)</source>
<translation>相对地面的高程（m）</translation>
</message>
<message>
<source>Tests; red from 0.015. Beside them, the depths of the strata (m)</source>
<translation>试验值，不小于 0.015 者为红色；右侧为层底深度（m）</translation>
</message>
<message>
<source>Tests; red from 0.015</source>
<translation>试验值，不小于 0.015 者为红色</translation>
</message>
<message>
<source>Foundation base</source>
<translation>基础底面</translation>
</message>
<message>
<source>Treated depth</source>
<translation>处理深度</translation>
</message>
<message>
<source>Ground</source>
<translation>地面</translation>
</message>
<message>
<source>horizontal 1:{across}, vertical 1:{down}</source>
<translation>水平 1:{across}，垂直 1:{down}</translation>
</message>
<message>
<source>Enlarged: {scale}</source>
<translation>局部放大：{scale}</translation>
</message>
<message>
<source>At the hole</source>
<translation>勘探点处的值</translation>
</message>
<message>
<source>Estimated from the other holes</source>
<translation>由其余勘探点估计的值</translation>
</message>
<message>
<source>Variogram</source>
<translation>变异函数</translation>
</message>
<message>
<source>Distance (m)</source>
<translation>距离（m）</translation>
</message>
<message>
<source>Semivariance</source>
<translation>半方差</translation>
</message>
<message>
<source>Appendix</source>
<translation>附录</translation>
</message>
<message>
<source>{file} is no Word file that can be read. Save it from Word as .docx.</source>
<translation>{file} 不是可读取的 Word 文件。请在 Word 中另存为 .docx。</translation>
</message>
<message>
<source>{ground}. No treatment is needed ({clause}).</source>
<translation>{ground}。可不处理（{clause}）。</translation>
</message>
<message>
<source>{ground}. Treat {depth} m of the original ground, before it is filled ({clause}).</source>
<translation>{ground}。填筑前处理原地基 {depth} m（{clause}）。</translation>
</message>
<message>
<source>{ground}. Treat {depth} m below the base ({clause}).</source>
<translation>{ground}。基底下处理厚度 {depth} m（{clause}）。</translation>
</message>
<message>
<source>The base lies {depth:g} m below the ground.</source>
<translation>基础埋深 {depth:g} m。</translation>
</message>
<message>
<source>The foundation is {width:g} m wide, and its compression depth is {depth:g} m (6.1.7).</source>
<translation>基础宽 {width:g} m，压缩层厚度 {depth:g} m（6.1.7）。</translation>
</message>
<message>
<source>The base pressure is {pressure:g} kPa.</source>
<translation>基底压力 {pressure:g} kPa。</translation>
</message>
<message>
<source>Depths count from the design ground, {rise:+g} m from the natural one.</source>
<translation>深度自设计地面算起，设计地面与天然地面的高差为 {rise:+g} m。</translation>
</message>
<message>
<source>The conditions of 6.1, and H in them, count from the natural ground, {depth:g} m down (6.7.6).</source>
<translation>6.1 的各项条件及其中的 H 自原地面算起，原地面在设计地面以下 {depth:g} m（6.7.6）。</translation>
</message>
<message>
<source>Water may rise or enter sideways here, so α = 1 (4.4.4).</source>
<translation>该处地下水可能上升或侧向浸水，取 α = 1（4.4.4）。</translation>
</message>
<message>
<source>By a decision, the soil is sound from {depth:g} m down.</source>
<translation>按工程师的决定，{depth:g} m 以下的土不具湿陷性。</translation>
</message>
<message>
<source>The soaking test at {holes} governs here.</source>
<translation>此处由 {holes} 的浸水试验控制。</translation>
</message>
<message>
<source>Within its outline, N {north:.1f}, E {east:.1f} needs the most.</source>
<translation>轮廓内最不利位置为 X {north:.1f}，Y {east:.1f}。</translation>
</message>
<message>
<source>Farther holes and the land</source>
<translation>较远勘探点及地形修正</translation>
</message>
<message>
<source>Farther holes</source>
<translation>较远勘探点修正</translation>
</message>
<message>
<source>Weighted mean</source>
<translation>加权平均值</translation>
</message>
<message>
<source>Estimate</source>
<translation>估计值</translation>
</message>
<message>
<source>With the holes within 5 m</source>
<translation>计入 5 m 内的勘探点</translation>
</message>
<message>
<source>At {share:.0%} confidence</source>
<translation>置信度 {share:.0%} 的取值</translation>
</message>
<message>
<source>Weight</source>
<translation>权重</translation>
</message>
<message>
<source>Δzs = {sum} mm {sign} 70 mm: {site_type} (4.4.2).</source>
<translation>Δzs = {sum} mm {sign} 70 mm，为{site_type}（4.4.2）。</translation>
</message>
<message>
<source>Δs = {sum} mm. Table 4.4.6, for {row} and {column}: {grade}.</source>
<translation>Δs = {sum} mm。按 {row}、{column} 查表 4.4.6，为{grade}。</translation>
</message>
<message>
<source>H = {lower} − {base} = {loess} m {sign} 20 m (2.1.12).</source>
<translation>H = {lower} − {base} = {loess} m {sign} 20 m（2.1.12）。</translation>
</message>
<message>
<source>The collapsible soil ends above the base, so H = 0.</source>
<translation>湿陷性土层止于基底以上，H = 0。</translation>
</message>
<message>
<source>The holes that count show worse than these sums, so it is: {ground}.</source>
<translation>邻近勘探点或浸水试验的结果比上述计算值不利，故取：{ground}。</translation>
</message>
<message>
<source>By {clause}, rounded up</source>
<translation>按 {clause}，向上取整</translation>
</message>
<message>
<source>{hole} lies within 5 m, and needs more. It is: {ground}.</source>
<translation>{hole} 在 5 m 以内且要求更高，其地基为：{ground}。</translation>
</message>
<message>
<source>A place needs no less than the least of its holes, which is {hole}. It is: {ground}.</source>
<translation>处理厚度不小于邻近勘探点中要求最低者，即 {hole}，其地基为：{ground}。</translation>
</message>
<message>
<source>The ground may prove to be this, which asks for more: {ground}.</source>
<translation>地基也可能为下列情形，其要求更高：{ground}。</translation>
</message>
<message>
<source>Its depths are then {depth} m less, but no less than the tests alone give.</source>
<translation>此时各深度减小 {depth} m，但不小于仅按已试验土层所得的深度。</translation>
</message>
<message>
<source>Class D may go untreated, with its measures (5.1.1 item 4).</source>
<translation>丁类建筑地基可不处理，但应采取相应措施（5.1.1 第 4 款）。</translation>
</message>
<message>
<source>No collapsible soil lies below the base (5.1.2 item 2).</source>
<translation>基底下无湿陷性土层（5.1.2 第 2 款）。</translation>
</message>
<message>
<source>Δs is no more than 50 mm, which frees classes C and D (5.1.2 item 3).</source>
<translation>Δs 不大于 50 mm，丙、丁类建筑可按一般地区设计（5.1.2 第 3 款）。</translation>
</message>
<message>
<source>The site is non-self-weight, and in every hole that counts psh exceeds the added stress and the saturated overburden (5.1.2 item 1).</source>
<translation>非自重湿陷性场地，且各邻近勘探点的 psh 均大于附加压力与上覆土饱和自重压力之和（5.1.2 第 1 款）。</translation>
</message>
<message>
<source>Reduced, as the loess is thinner here</source>
<translation>扣除该处湿陷性土层较薄的差值</translation>
</message>
<message>
<source>H is an estimate, and may be {near} m, which is {gap} m from 20 m. Within {margin} m, the rule for the other side of 20 m counts in proportion.</source>
<translation>H 为估计值，可能为 {near} m，与 20 m 相差 {gap} m。相差不足 {margin} m 时，按比例计入 20 m 界限另一侧的要求。</translation>
</message>
<message>
<source>With the share, rounded up</source>
<translation>按比例计入后，向上取整</translation>
</message>
<message>
<source>To bear the load (6.1.8)</source>
<translation>满足承载力所需（6.1.8）</translation>
</message>
<message>
<source>Condition</source>
<translation>条件</translation>
</message>
<message>
<source>Working</source>
<translation>算式</translation>
</message>
<message>
<source>Governs</source>
<translation>控制</translation>
</message>
<message>
<source>The greatest residual collapse below the treatment is {figure} mm.</source>
<translation>处理后的最大剩余湿陷量为 {figure} mm。</translation>
</message>
<message>
<source>Table 5.2.4, grade {grade}</source>
<translation>表 5.2.4，{grade} 级</translation>
</message>
<message>
<source>Table 5.2.4 note 1: the thickness, {thick} m</source>
<translation>表 5.2.4 注 1：湿陷性土层厚度 {thick} m</translation>
</message>
<message>
<source>Buried pipes, ditches and ponds</source>
<translation>埋地管道、排水沟和水池</translation>
</message>
<message>
<source>New canals</source>
<translation>新建水渠</translation>
</message>
<message>
<source>Water</source>
<translation>管线与水体</translation>
</message>
<message>
<source>Its footing and base pressure: without them, all the collapsible soil counts as loaded beyond psh.</source>
<translation>给出基础形式和基底压力：未给出时，全部湿陷性土层均按压力超过 psh 计。</translation>
</message>
<message>
<source>Its footing: without that, the compression depth is taken as 10 m (6.1.7).</source>
<translation>给出基础形式：未给出时，压缩层厚度取 10 m（6.1.7）。</translation>
</message>
<message>
<source>A hole here: between the holes the figure is an estimate, and is within {depth:.1f} m with {share:.0%} confidence.</source>
<translation>在此补充勘探：勘探点之间的数值为估计值，置信度 {share:.0%} 时不超过 {depth:.1f} m。</translation>
</message>
<message>
<source>Stricter waterproofing: with that, the treatment may be reduced to {depth:g} m.</source>
<translation>加强防水措施：处理厚度可减至 {depth:g} m。</translation>
</message>
<message>
<source>Groundwater must then be unable to rise and do harm (6.1.2 item 2).</source>
<translation>此时地下水应无上升可能，或上升不产生有害影响（6.1.2 第 2 款）。</translation>
</message>
<message>
<source>The holes that count</source>
<translation>参与估计的勘探点</translation>
</message>
<message>
<source>{title}: ground treatment</source>
<translation>{title}：地基处理</translation>
</message>
<message>
<source>{title}: protection distances</source>
<translation>{title}：防护距离</translation>
</message>
<message>
<source>What would change the answer</source>
<translation>可能改变结论的条件</translation>
</message>
<message>
<source>{title}: {reason}.</source>
<translation>{title}：{reason}。</translation>
</message>
<message>
<source>Open water</source>
<translation>水面</translation>
</message>
<message>
<source>Relief</source>
<translation>地形晕渲</translation>
</message>
<message>
<source>Under fill: retest needed</source>
<translation>填方区：待补试验</translation>
</message>
<message>
<source>Benching and uneven fill</source>
<translation>开挖台阶与不均匀填方</translation>
</message>
<message>
<source>Zero line between cut and fill</source>
<translation>挖填零线</translation>
</message>
<message>
<source>Fill (+) or cut (-) (m)</source>
<translation>填方（+）或挖方（-）（m）</translation>
</message>
<message>
<source>Cut and fill</source>
<translation>土方挖填图</translation>
</message>
<message>
<source>The table keeps the treatment of the original ground apart from what the fill must meet.</source>
<translation>表中将原地基的处理厚度与填土应满足的要求分开列出。</translation>
</message>
<message>
<source>Zones of the natural ground</source>
<translation>原始场地分区图</translation>
</message>
<message>
<source>This is the ground before the earthworks. The other sheets are of the planned ground.</source>
<translation>本图为土方工程前的场地，其余各图为整平后的场地。</translation>
</message>
<message>
<source>Cavities</source>
<translation>溶洞、土洞分布</translation>
</message>
<message>
<source>Not to be built on untreated</source>
<translation>未经处理不应作为地基</translation>
</message>
<message>
<source>Karst development</source>
<translation>岩溶发育程度分区</translation>
</message>
<message>
<source>Screens of scarps and of the depth of bases</source>
<translation>陡坎与基础埋深初步验算</translation>
</message>
<message>
<source>Fill and its slopes</source>
<translation>填土及其边坡</translation>
</message>
<message>
<source>Rock level (m)</source>
<translation>基岩面高程（m）</translation>
</message>
<message>
<source>Bedrock contours</source>
<translation>基岩面等高线图</translation>
</message>
<message>
<source>Cover thickness</source>
<translation>上覆土层等厚线图</translation>
</message>
<message>
<source>Bedrock contours (m)</source>
<translation>基岩面等高线（m）</translation>
</message>
<message>
<source>Cover contours (m)</source>
<translation>覆盖层等厚线（m）</translation>
</message>
<message>
<source>Control table of the plots</source>
<translation>地块控制指标</translation>
</message>
<message>
<source>The plot is outlined in green.</source>
<translation>绿色线为本地块范围。</translation>
</message>
<message>
<source>Treatment for the likely class</source>
<translation>按推定建筑类别的处理厚度</translation>
</message>
<message>
<source>In each plot stand its number, its use, and the most treatment that it needs, in metres.</source>
<translation>地块内注记依次为地块编号、用地性质和最大处理厚度（m）。</translation>
</message>
<message>
<source>Land too near new water</source>
<translation>距新建水体过近的用地</translation>
</message>
<message>
<source>Totals by land use</source>
<translation>按用地性质汇总</translation>
</message>
<message>
<source>Totals by district</source>
<translation>按分区汇总</translation>
</message>
<message>
<source>What is assumed of each land use</source>
<translation>各类用地的假定</translation>
</message>
<message>
<source>What changed for each plot</source>
<translation>各地块的变化</translation>
</message>
<message>
<source>Met a cavity</source>
<translation>遇洞</translation>
</message>
<message>
<source>borehole</source>
<translation>钻孔</translation>
</message>
<message>
<source>Cannot tell</source>
<translation>无法判定</translation>
</message>
<message>
<source>Met a soil cave</source>
<translation>遇土洞</translation>
</message>
<message>
<source>trial pit</source>
<translation>探井</translation>
</message>
<message>
<source>Recently deposited loess</source>
<translation>新近堆积黄土</translation>
</message>
<message>
<source>From pipes, ditches and ponds</source>
<translation>距管道、水沟和水池</translation>
</message>
<message>
<source>From pressure pipes</source>
<translation>距压力管道</translation>
</message>
<message>
<source>From new canals</source>
<translation>距新建水渠</translation>
</message>
<message>
<source>class C: {distance} m</source>
<translation>丙类 {distance} m</translation>
</message>
<message>
<source>Ground rated worse</source>
<translation>评价变重的地段</translation>
</message>
<message>
<source>Ground rated milder</source>
<translation>评价变轻的地段</translation>
</message>
<message>
<source>Newly mapped</source>
<translation>新增范围</translation>
</message>
<message>
<source>Needs more</source>
<translation>要求提高</translation>
</message>
<message>
<source>Needs less</source>
<translation>要求降低</translation>
</message>
<message>
<source>added</source>
<translation>新增</translation>
</message>
<message>
<source>removed</source>
<translation>取消</translation>
</message>
<message>
<source>A red label gives a conflict's number, and its clear distance against the one required. A building with no room for its name bears its number in the table of buildings.</source>
<translation>红色注记为防护距离不足处的编号，以及净距与要求距离。写不下名称的建筑物注其在建筑物表中的编号。</translation>
</message>
<message>
<source>Ground treatment of the buildings</source>
<translation>建筑物地基处理图</translation>
</message>
<message>
<source>Treated areas</source>
<translation>处理范围</translation>
</message>
<message>
<source>Treatment by method</source>
<translation>各处理方法工程量</translation>
</message>
<message>
<source>Foundation options</source>
<translation>地基基础方案比选</translation>
</message>
<message>
<source>Screens of bearing and settlement</source>
<translation>承载力与沉降初步验算</translation>
</message>
<message>
<source>Tanks and ponds</source>
<translation>储水构筑物</translation>
</message>
<message>
<source>Setbacks for temporary works</source>
<translation>临时设施退距</translation>
</message>
<message>
<source>Protection areas</source>
<translation>防护范围</translation>
</message>
<message>
<source>Clear &lt; required distance (m)</source>
<translation>净距 &lt; 要求距离（m）</translation>
</message>
<message>
<source>Land free for water</source>
<translation>可布置管线的用地</translation>
</message>
<message>
<source>What changed for each building</source>
<translation>各建筑物的变化</translation>
</message>
<message>
<source>Open questions and assumptions</source>
<translation>待解决的问题与假定</translation>
</message>
<message>
<source>Inputs and settings</source>
<translation>输入与设置</translation>
</message>
<message>
<source>Reading log</source>
<translation>读取记录</translation>
</message>
<message>
<source>Holes left out</source>
<translation>已剔除的勘探点</translation>
</message>
<message>
<source>Soaking tests</source>
<translation>试坑浸水试验</translation>
</message>
<message>
<source>Faults of the adopted zones</source>
<translation>采用分区的问题</translation>
</message>
<message>
<source>Changes since the previous issue</source>
<translation>版次变更对比</translation>
</message>
<message>
<source>The numbers on the map are those of the table.</source>
<translation>图中编号与表中序号对应。</translation>
</message>
<message>
<source>Suitability for building</source>
<translation>建筑适宜性分区</translation>
</message>
<message>
<source>Suitability of the natural ground</source>
<translation>原始场地建设适宜性</translation>
</message>
<message>
<source>Hazards, with their setbacks</source>
<translation>不良地质及避让范围</translation>
</message>
<message>
<source>Faults of the drainage</source>
<translation>排水问题</translation>
</message>
<message>
<source>Drainage of the design ground</source>
<translation>场地排水校核</translation>
</message>
<message>
<source>After the groundwater's rise</source>
<translation>地下水位上升的影响</translation>
</message>
<message>
<source>Depth of the groundwater</source>
<translation>地下水埋深图</translation>
</message>
<message>
<source>Each place has the shallowest water of the holes that count there, below the planned ground. It is blank where none of them met any.</source>
<translation>各处取附近勘探点中最浅的水位，自规划地面算起。这些勘探点均未见地下水之处留空。</translation>
</message>
<message>
<source>Survey</source>
<translation>勘察</translation>
</message>
<message>
<source>Plan</source>
<translation>总平面</translation>
</message>
<message>
<source>Zoning</source>
<translation>分区</translation>
</message>
<message>
<source>Requirements</source>
<translation>设计要求</translation>
</message>
<message>
<source>Surfaces</source>
<translation>插值面</translation>
</message>
<message>
<source>Tables</source>
<translation>表格</translation>
</message>
<message>
<source>Landform, strata and groundwater</source>
<translation>地形地貌、地层与地下水</translation>
</message>
<message>
<source>Collapsibility of the loess</source>
<translation>黄土湿陷性评价</translation>
</message>
<message>
<source>Assessment of the ground</source>
<translation>场地与地基评价</translation>
</message>
<message>
<source>Districts and zones</source>
<translation>地貌分区与工程地质分区</translation>
</message>
<message>
<source>Suitability and stability</source>
<translation>建筑适宜性与场地稳定性</translation>
</message>
<message>
<source>Ground treatment</source>
<translation>地基处理</translation>
</message>
<message>
<source>Protection from water</source>
<translation>防水与防护距离</translation>
</message>
<message>
<source>The earthworks</source>
<translation>土方工程</translation>
</message>
<message>
<source>Conditions for the land-use plan</source>
<translation>用地规划条件</translation>
</message>
<message>
<source>The plan</source>
<translation>总平面</translation>
</message>
<message>
<source>Decisions and revisions</source>
<translation>校审决定与修改</translation>
</message>
<message>
<source>Method and assumptions</source>
<translation>方法与假定</translation>
</message>
<message>
<source>Samples</source>
<translation>土样</translation>
</message>
<message>
<source>Region of Appendix B</source>
<translation>湿陷性黄土工程地质分区（附录 B）</translation>
</message>
<message>
<source>Checks of the survey</source>
<translation>勘察工作检查</translation>
</message>
<message>
<source>Gaps in the survey</source>
<translation>勘察不足处</translation>
</message>
<message>
<source>Suggested boreholes</source>
<translation>建议补充的勘探点</translation>
</message>
<message>
<source>Statistics of the strata</source>
<translation>各土层指标统计</translation>
</message>
<message>
<source>Recommended values of the strata</source>
<translation>各土层参数建议值</translation>
</message>
<message>
<source>Plan of the exploration points</source>
<translation>勘探点平面布置图</translation>
</message>
<message>
<source>Beside each point stand its name, and its collar level over its depth, in metres.</source>
<translation>勘探点旁注记孔号，横线上为孔口标高，下为孔深（m）。</translation>
</message>
<message>
<source>Frames of the strip sheets</source>
<translation>分幅范围</translation>
</message>
<message>
<source>Schedule of reaches</source>
<translation>分段一览表</translation>
</message>
<message>
<source>Falls of the ground round the node works</source>
<translation>节点建筑物周围的地面排水坡度</translation>
</message>
<message>
<source>Outline</source>
<translation>范围线</translation>
</message>
<message>
<source>Mask outside the boundary</source>
<translation>边界外遮罩</translation>
</message>
<message>
<source>Districts by landform</source>
<translation>地貌分区</translation>
</message>
<message>
<source>Engineering-geology zones</source>
<translation>工程地质分区</translation>
</message>
<message>
<source>Engineering-geology zoning</source>
<translation>工程地质分区图</translation>
</message>
<message>
<source>Thickness (m)</source>
<translation>湿陷性黄土层厚度（m）</translation>
</message>
<message>
<source>Beside a hole stand its grade (? where none is proved), and Δzs / Δs in mm.</source>
<translation>勘探点旁标注湿陷等级（? 为未能判定）及 Δzs / Δs（mm）。</translation>
</message>
<message>
<source>Thickness contours (m)</source>
<translation>等厚线（m）</translation>
</message>
<message>
<source>Extrapolated ground</source>
<translation>外推范围</translation>
</message>
<message>
<source>Doubtful ground</source>
<translation>存疑地段</translation>
</message>
<message>
<source>Doubtful ground, hatched</source>
<translation>存疑地段（斜线）</translation>
</message>
<message>
<source>Leave-one-out validation</source>
<translation>留一交叉验证</translation>
</message>
<message>
<source>Ground treatment, class A</source>
<translation>甲类建筑地基处理</translation>
</message>
<message>
<source>Ground treatment, class B</source>
<translation>乙类建筑地基处理</translation>
</message>
<message>
<source>Ground treatment, class C</source>
<translation>丙类建筑地基处理</translation>
</message>
<message>
<source>Ground treatment, low single-storey class C</source>
<translation>低矮单层丙类建筑地基处理</translation>
</message>
<message>
<source>Measures, class D</source>
<translation>丁类建筑设计措施</translation>
</message>
<message>
<source>Protection distances</source>
<translation>防护距离</translation>
</message>
<message>
<source>Distances from pipes, ditches and ponds</source>
<translation>管道、排水沟和水池的防护距离</translation>
</message>
<message>
<source>The map gives the distance of buried pipes, ditches and ponds from class C. The table has the other classes. Pressure pipes and canals keep the upper figure, or their area's in the report.</source>
<translation>图中为埋地管道、排水沟、水池与丙类建筑的距离，其他类别见附表。压力管道和水渠取表中上限，或取报告中所在分区的数值。</translation>
</message>
<message>
<source>Thickness of the collapsible layer (m)</source>
<translation>湿陷性黄土层厚度（m）</translation>
</message>
<message>
<source>Thickness of the collapsible layer</source>
<translation>湿陷性黄土层厚度图</translation>
</message>
<message>
<source>Chance of a worse grade</source>
<translation>等级更高的概率</translation>
</message>
<message>
<source>Confidence of the zoning</source>
<translation>分区可信度图</translation>
</message>
<message>
<source>Standard error of the thickness (m)</source>
<translation>厚度的标准误差（m）</translation>
</message>
<message>
<source>Surface</source>
<translation>插值结果</translation>
</message>
<message>
<source>Standard error</source>
<translation>标准误差</translation>
</message>
<message>
<source>the disk is full</source>
<translation>磁盘已满</translation>
</message>
<message>
<source>Make room on it, or choose a folder on another.</source>
<translation>请清理磁盘空间，或改选其他磁盘上的文件夹。</translation>
</message>
<message>
<source>Close it in QGIS and in other programs, or choose another folder.</source>
<translation>请在 QGIS 和其他程序中关闭该文件，或改选其他文件夹。</translation>
</message>
<message>
<source>Choose a folder that you can write to.</source>
<translation>请选择有写入权限的文件夹。</translation>
</message>
<message>
<source>{file} cannot be written ({reason}). {remedy} Earlier results are unchanged.</source>
<translation>无法写入 {file}（{reason}）。{remedy}原有成果未改动。</translation>
</message>
<message>
<source>–</source>
<translation>—</translation>
</message>
<message>
<source>≥ reads "at least": the holes do not show how much greater the figure may be.</source>
<translation>“≥”表示“至少”：现有勘探点不能给出该数值的上限。</translation>
</message>
<message>
<source>{verdict} (not proved)</source>
<translation>{verdict}（未证实）</translation>
</message>
<message>
<source>Level at the start (m)</source>
<translation>起点高程（m）</translation>
</message>
<message>
<source>Level at the end (m)</source>
<translation>终点高程（m）</translation>
</message>
<message>
<source>From</source>
<translation>起点桩号</translation>
</message>
<message>
<source>To</source>
<translation>终点桩号</translation>
</message>
<message>
<source>Water-works collapse grade</source>
<translation>水利工程湿陷等级</translation>
</message>
<message>
<source>Permitted residual (mm)</source>
<translation>允许剩余湿陷量（mm）</translation>
</message>
<message>
<source>Impervious cushion (mm)</source>
<translation>防渗垫层厚度（mm）</translation>
</message>
<message>
<source>Collapse would be grave</source>
<translation>湿陷后果严重</translation>
</message>
<message>
<source>Cavity roof (m)</source>
<translation>溶洞顶板厚度（m）</translation>
</message>
<message>
<source>Holes with a cavity (%)</source>
<translation>钻孔遇洞率（%）</translation>
</message>
<message>
<source>Holes with a cavity</source>
<translation>遇洞钻孔数</translation>
</message>
<message>
<source>Karst verdict</source>
<translation>岩溶评价结论</translation>
</message>
<message>
<source>Karst may be disregarded</source>
<translation>可不考虑岩溶影响</translation>
</message>
<message>
<source>Undecided: data needed</source>
<translation>未定：待补资料</translation>
</message>
<message>
<source>Stability analysis needed</source>
<translation>须作稳定性分析</translation>
</message>
<message>
<source>Least soil below the base (m)</source>
<translation>基底下最小土层厚度（m）</translation>
</message>
<message>
<source>Most soil below the base (m)</source>
<translation>基底下最大土层厚度（m）</translation>
</message>
<message>
<source>Level of its top (m)</source>
<translation>洞顶高程（m）</translation>
</message>
<message>
<source>Filling</source>
<translation>充填情况</translation>
</message>
<message>
<source>Pile tip, level (m)</source>
<translation>桩端高程（m）</translation>
</message>
<message>
<source>Slope of the ground under it (%)</source>
<translation>填土底面坡度（%）</translation>
</message>
<message>
<source>Mixed soil and rock</source>
<translation>土岩组合地基</translation>
</message>
<message>
<source>The plan has such water</source>
<translation>总平面中有此类水源</translation>
</message>
<message>
<source>Status</source>
<translation>状态</translation>
</message>
<message>
<source>Assessed</source>
<translation>已评价</translation>
</message>
<message>
<source>Compression depth (m)</source>
<translation>压缩层厚度（m）</translation>
</message>
<message>
<source>Residual collapse (mm)</source>
<translation>剩余湿陷量（mm）</translation>
</message>
<message>
<source>Protection distance (m)</source>
<translation>防护距离（m）</translation>
</message>
<message>
<source>Protection distance, lower end (m)</source>
<translation>防护距离低值（m）</translation>
</message>
<message>
<source>Pressure pipe (m)</source>
<translation>压力管道（m）</translation>
</message>
<message>
<source>Depth for piles to pass, below the base (m)</source>
<translation>桩须穿透的基底下深度（m）</translation>
</message>
<message>
<source>Straddles grades</source>
<translation>跨不同湿陷等级</translation>
</message>
<message>
<source>Important, on the worst ground</source>
<translation>重要建筑位于最不利地段</translation>
</message>
<message>
<source>Across the cut-fill line</source>
<translation>跨挖填交界</translation>
</message>
<message>
<source>Method</source>
<translation>处理方法</translation>
</message>
<message>
<source>bedding of ponds and tanks</source>
<translation>水池垫层</translation>
</message>
<message>
<source>Methods that do not fit</source>
<translation>不适用的方法</translation>
</message>
<message>
<source>Energy of dynamic compaction (kN·m)</source>
<translation>强夯能级（kN·m）</translation>
</message>
<message>
<source>Crosses the boundary</source>
<translation>超出场地边界</translation>
</message>
<message>
<source>Reaches under</source>
<translation>伸入的相邻建筑</translation>
</message>
<message>
<source>Negative skin friction, bored piles (kPa)</source>
<translation>灌注桩负摩阻力（kPa）</translation>
</message>
<message>
<source>Negative skin friction, driven piles (kPa)</source>
<translation>预制桩负摩阻力（kPa）</translation>
</message>
<message>
<source>Neutral point, below the base (m)</source>
<translation>中性点深度，自基底算起（m）</translation>
</message>
<message>
<source>Drag on a bored pile (kN)</source>
<translation>灌注桩下拉荷载（kN）</translation>
</message>
<message>
<source>Drag on a driven pile (kN)</source>
<translation>打（压）入桩下拉荷载（kN）</translation>
</message>
<message>
<source>Piles need a soaked load test</source>
<translation>桩基需浸水载荷试验</translation>
</message>
<message>
<source>Spacing of compaction piles (m)</source>
<translation>挤密桩孔心距（m）</translation>
</message>
<message>
<source>Compaction piles</source>
<translation>挤密桩根数</translation>
</message>
<message>
<source>Water to add (t)</source>
<translation>加水量（t）</translation>
</message>
<message>
<source>Load tests</source>
<translation>载荷试验点数</translation>
</message>
<message>
<source>Points of soil tests</source>
<translation>土样检验点数</translation>
</message>
<message>
<source>Shafts tested</source>
<translation>桩身检验根数</translation>
</message>
<message>
<source>Apron (m)</source>
<translation>散水宽度（m）</translation>
</message>
<message>
<source>Cost (yuan)</source>
<translation>造价（元）</translation>
</message>
<message>
<source>Remark</source>
<translation>备注</translation>
</message>
<message>
<source>Sound rock in it (m)</source>
<translation>其中完整岩体（m）</translation>
</message>
<message>
<source>Chosen</source>
<translation>采用</translation>
</message>
<message>
<source>Quantities</source>
<translation>工程量</translation>
</message>
<message>
<source>Bedding of lime-soil (m)</source>
<translation>灰土垫层厚度（m）</translation>
</message>
<message>
<source>Or of plain soil (m)</source>
<translation>或土垫层厚度（m）</translation>
</message>
<message>
<source>Foundation piles</source>
<translation>基桩数</translation>
</message>
<message>
<source>Length of a pile (m)</source>
<translation>桩长（m）</translation>
</message>
<message>
<source>fa of the natural ground (kPa)</source>
<translation>天然地基 fa（kPa）</translation>
</message>
<message>
<source>The cushion bears (kPa)</source>
<translation>垫层承载力（kPa）</translation>
</message>
<message>
<source>Bearing screen</source>
<translation>承载力初步验算</translation>
</message>
<message>
<source>Pass</source>
<translation>满足</translation>
</message>
<message>
<source>Fail</source>
<translation>不满足</translation>
</message>
<message>
<source>To be proved by a load test</source>
<translation>待载荷试验确定</translation>
</message>
<message>
<source>Not made</source>
<translation>未验算</translation>
</message>
<message>
<source>Settlement, untreated (mm)</source>
<translation>未处理时的沉降（mm）</translation>
</message>
<message>
<source>Bottom of the compression depth (m)</source>
<translation>压缩层底面深度（m）</translation>
</message>
<message>
<source>Groundwater depth after the rise (m)</source>
<translation>上升后的地下水埋深（m）</translation>
</message>
<message>
<source>Groundwater and the compression depth</source>
<translation>地下水与压缩层</translation>
</message>
<message>
<source>Water enters it</source>
<translation>进入压缩层</translation>
</message>
<message>
<source>Water stays below it</source>
<translation>在压缩层以下</translation>
</message>
<message>
<source>Count</source>
<translation>数量</translation>
</message>
<message>
<source>Pipe or pond</source>
<translation>管道或水池</translation>
</message>
<message>
<source>Building</source>
<translation>建筑物</translation>
</message>
<message>
<source>Required (m)</source>
<translation>要求距离（m）</translation>
</message>
<message>
<source>Found (m)</source>
<translation>实际距离（m）</translation>
</message>
<message>
<source>Length (m)</source>
<translation>长度（m）</translation>
</message>
<message>
<source>Remedy</source>
<translation>处理措施</translation>
</message>
<message>
<source>Second layout</source>
<translation>方案二</translation>
</message>
<message>
<source>Second less first</source>
<translation>差值（二减一）</translation>
</message>
<message>
<source>Change</source>
<translation>变化</translation>
</message>
<message>
<source>unchanged</source>
<translation>不变</translation>
</message>
<message>
<source>changed</source>
<translation>有变化</translation>
</message>
<message>
<source>moved</source>
<translation>移动</translation>
</message>
<message>
<source>worse</source>
<translation>趋于不利</translation>
</message>
<message>
<source>milder</source>
<translation>趋于有利</translation>
</message>
<message>
<source>Moved (m)</source>
<translation>移动距离（m）</translation>
</message>
<message>
<source>Grade, first</source>
<translation>等级（方案一）</translation>
</message>
<message>
<source>Grade, second</source>
<translation>等级（方案二）</translation>
</message>
<message>
<source>Treat, first (m)</source>
<translation>处理厚度（方案一，m）</translation>
</message>
<message>
<source>Treat, second (m)</source>
<translation>处理厚度（方案二，m）</translation>
</message>
<message>
<source>Volume, first (m³)</source>
<translation>体积（方案一，m³）</translation>
</message>
<message>
<source>Volume, second (m³)</source>
<translation>体积（方案二，m³）</translation>
</message>
<message>
<source>Conflicts, first</source>
<translation>距离不足（方案一）</translation>
</message>
<message>
<source>Conflicts, second</source>
<translation>距离不足（方案二）</translation>
</message>
<message>
<source>ha</source>
<translation>hm²</translation>
</message>
<message>
<source>Required</source>
<translation>要求</translation>
</message>
<message>
<source>Found</source>
<translation>实际情况</translation>
</message>
<message>
<source>Result</source>
<translation>结论</translation>
</message>
<message>
<source>Quantity</source>
<translation>指标</translation>
</message>
<message>
<source>Root mean square error</source>
<translation>均方根误差</translation>
</message>
<message>
<source>Within the 90% interval (%)</source>
<translation>落在 90% 区间内（%）</translation>
</message>
<message>
<source>Rank</source>
<translation>次序</translation>
</message>
<message>
<source>Uncertainty removed (%)</source>
<translation>消除的不确定性（%）</translation>
</message>
<message>
<source>At a building</source>
<translation>位于建筑物处</translation>
</message>
<message>
<source>Kind</source>
<translation>类型</translation>
</message>
<message>
<source>Text</source>
<translation>内容</translation>
</message>
<message>
<source>Concerns</source>
<translation>涉及对象</translation>
</message>
<message>
<source>Key of the question</source>
<translation>问题标识</translation>
</message>
<message>
<source>Sheets</source>
<translation>所在图纸</translation>
</message>
<message>
<source>Error</source>
<translation>错误</translation>
</message>
<message>
<source>Passed over</source>
<translation>已跳过</translation>
</message>
<message>
<source>Read</source>
<translation>已读取</translation>
</message>
<message>
<source>File</source>
<translation>文件</translation>
</message>
<message>
<source>Sheet</source>
<translation>工作表</translation>
</message>
<message>
<source>Row</source>
<translation>行</translation>
</message>
<message>
<source>Message</source>
<translation>信息</translation>
</message>
<message>
<source>Setting</source>
<translation>设置项</translation>
</message>
<message>
<source>Input or setting</source>
<translation>资料或参数</translation>
</message>
<message>
<source>Set to</source>
<translation>设置为</translation>
</message>
<message>
<source>Leave out</source>
<translation>剔除</translation>
</message>
<message>
<source>Building class</source>
<translation>建筑类别</translation>
</message>
<message>
<source>Closed</source>
<translation>已答复</translation>
</message>
<message>
<source>Applies</source>
<translation>适用</translation>
</message>
<message>
<source>Effect</source>
<translation>影响</translation>
</message>
<message>
<source>Covers</source>
<translation>答复范围</translation>
</message>
<message>
<source>Calculated Δzs (mm)</source>
<translation>Δzs 计算值（mm）</translation>
</message>
<message>
<source>Fault</source>
<translation>问题</translation>
</message>
<message>
<source>In no adopted zone</source>
<translation>未划入任何分区</translation>
</message>
<message>
<source>In two adopted zones</source>
<translation>分区重叠</translation>
</message>
<message>
<source>Worse than its adopted zone</source>
<translation>比采用时的评价重</translation>
</message>
<message>
<source>Milder than it was adopted as</source>
<translation>比采用时的评价轻</translation>
</message>
<message>
<source>Subject</source>
<translation>对象</translation>
</message>
<message>
<source>Distance to water</source>
<translation>防护距离</translation>
</message>
<message>
<source>Plot</source>
<translation>地块</translation>
</message>
<message>
<source>Ground in zone</source>
<translation>区内地段</translation>
</message>
<message>
<source>Zone</source>
<translation>分区</translation>
</message>
<message>
<source>Before</source>
<translation>上一版</translation>
</message>
<message>
<source>Now</source>
<translation>本版</translation>
</message>
<message>
<source>Change of treatment (m)</source>
<translation>处理厚度变化（m）</translation>
</message>
<message>
<source>δs, left out</source>
<translation>已剔除的 δs</translation>
</message>
<message>
<source>δzs, left out</source>
<translation>已剔除的 δzs</translation>
</message>
<message>
<source>lake</source>
<translation>人工湖</translation>
</message>
<message>
<source>Least</source>
<translation>最小值</translation>
</message>
<message>
<source>Greatest</source>
<translation>最大值</translation>
</message>
<message>
<source>Mean</source>
<translation>平均值</translation>
</message>
<message>
<source>Coefficient of variation</source>
<translation>变异系数</translation>
</message>
<message>
<source>Δzs, with the untested soil (mm)</source>
<translation>Δzs，计入未试验土层（mm）</translation>
</message>
<message>
<source>Δs, with the untested soil (mm)</source>
<translation>Δs，计入未试验土层（mm）</translation>
</message>
<message>
<source>Δps, with the untested soil (mm)</source>
<translation>Δps，计入未试验土层（mm）</translation>
</message>
<message>
<source>Thickness, with the untested soil (m)</source>
<translation>厚度，计入未试验土层（m）</translation>
</message>
<message>
<source>Lower limit, with the untested soil (m)</source>
<translation>湿陷下限，计入未试验土层（m）</translation>
</message>
<message>
<source>Site type</source>
<translation>场地湿陷类型</translation>
</message>
<message>
<source>Large thickness</source>
<translation>大厚度</translation>
</message>
<message>
<source>Degree of collapsibility</source>
<translation>湿陷程度</translation>
</message>
<message>
<source>slight</source>
<translation>轻微</translation>
</message>
<message>
<source>moderate</source>
<translation>中等</translation>
</message>
<message>
<source>strong</source>
<translation>强烈</translation>
</message>
<message>
<source>Reached the bottom of the layer</source>
<translation>是否穿透</translation>
</message>
<message>
<source>Treat, class A (m)</source>
<translation>甲类处理厚度（m）</translation>
</message>
<message>
<source>Treat, class B (m)</source>
<translation>乙类处理厚度（m）</translation>
</message>
<message>
<source>Treat, class C (m)</source>
<translation>丙类处理厚度（m）</translation>
</message>
<message>
<source>Treat, low class C (m)</source>
<translation>低矮单层丙类处理厚度（m）</translation>
</message>
<message>
<source>Class A may be reduced to (m)</source>
<translation>甲类可减至（m）</translation>
</message>
<message>
<source>Class B may be reduced to (m)</source>
<translation>乙类可减至（m）</translation>
</message>
<message>
<source>Class C may be reduced to (m)</source>
<translation>丙类可减至（m）</translation>
</message>
<message>
<source>Recent loess, to depth (m)</source>
<translation>新近堆积黄土层底深度（m）</translation>
</message>
<message>
<source>Lower bounds</source>
<translation>可能偏小的数值</translation>
</message>
<message>
<source>Δs as self-weight (mm)</source>
<translation>按自重场地计的 Δs（mm）</translation>
</message>
<message>
<source>Δs as non-self-weight (mm)</source>
<translation>按非自重场地计的 Δs（mm）</translation>
</message>
<message>
<source>Bottom of self-weight loess (m)</source>
<translation>自重湿陷性黄土层底深度（m）</translation>
</message>
<message>
<source>Depth leaving 150 mm (m)</source>
<translation>剩余湿陷量 150 mm 处的深度（m）</translation>
</message>
<message>
<source>Depth leaving 200 mm (m)</source>
<translation>剩余湿陷量 200 mm 处的深度（m）</translation>
</message>
<message>
<source>Depth leaving 300 mm (m)</source>
<translation>剩余湿陷量 300 mm 处的深度（m）</translation>
</message>
<message>
<source>Depth of psh under 100 kPa (m)</source>
<translation>psh 小于 100 kPa 的深度（m）</translation>
</message>
<message>
<source>Depth of untested psh (m)</source>
<translation>未测 psh 的深度（m）</translation>
</message>
<message>
<source>Edition</source>
<translation>标准版本</translation>
</message>
<message>
<source>Site type, 2018</source>
<translation>场地湿陷类型（2018）</translation>
</message>
<message>
<source>Grade, 2018</source>
<translation>湿陷等级（2018）</translation>
</message>
<message>
<source>Differs from 2018</source>
<translation>与 2018 版不同</translation>
</message>
<message>
<source>Sub-region</source>
<translation>亚区</translation>
</message>
<message>
<source>Source</source>
<translation>来源</translation>
</message>
<message>
<source>Name</source>
<translation>名称</translation>
</message>
<message>
<source>Area (m²)</source>
<translation>面积（m²）</translation>
</message>
<message>
<source>Least thickness (m)</source>
<translation>最小厚度（m）</translation>
</message>
<message>
<source>Greatest thickness (m)</source>
<translation>最大厚度（m）</translation>
</message>
<message>
<source>Least lower limit (m)</source>
<translation>最小下限深度（m）</translation>
</message>
<message>
<source>Greatest lower limit (m)</source>
<translation>最大下限深度（m）</translation>
</message>
<message>
<source>Least Δzs (mm)</source>
<translation>最小 Δzs（mm）</translation>
</message>
<message>
<source>Greatest Δzs (mm)</source>
<translation>最大 Δzs（mm）</translation>
</message>
<message>
<source>Least Δs (mm)</source>
<translation>最小 Δs（mm）</translation>
</message>
<message>
<source>Greatest Δs (mm)</source>
<translation>最大 Δs（mm）</translation>
</message>
<message>
<source>Drawn round the holes</source>
<translation>按勘探点圈定</translation>
</message>
<message>
<source>Clauses</source>
<translation>依据条文</translation>
</message>
<message>
<source>Number of holes</source>
<translation>勘探点数</translation>
</message>
<message>
<source>Class</source>
<translation>建筑类别</translation>
</message>
<message>
<source>Treat, at 90% confidence (m)</source>
<translation>90% 置信度处理厚度（m）</translation>
</message>
<message>
<source>Treat, if untested soil proves sound (m)</source>
<translation>未试验土层不湿陷时的处理厚度（m）</translation>
</message>
<message>
<source>What a test could save</source>
<translation>补充试验的作用</translation>
</message>
<message>
<source>Given class, since raised</source>
<translation>提高前的所给类别</translation>
</message>
<message>
<source>Milder ground taken in (%)</source>
<translation>并入的较低等级地段（%）</translation>
</message>
<message>
<source>Least treatment (m)</source>
<translation>区内最小处理厚度（m）</translation>
</message>
<message>
<source>May be reduced to (m)</source>
<translation>可减至（m）</translation>
</message>
<message>
<source>Extension (m)</source>
<translation>外放宽度（m）</translation>
</message>
<message>
<source>Lesser extension (m)</source>
<translation>困难时外放宽度（m）</translation>
</message>
<message>
<source>Methods that fit</source>
<translation>地基处理方法</translation>
</message>
<message>
<source>Measures</source>
<translation>措施</translation>
</message>
<message>
<source>Clause</source>
<translation>条文</translation>
</message>
<message>
<source>Distance, class A (m)</source>
<translation>甲类防护距离（m）</translation>
</message>
<message>
<source>Distance, class B (m)</source>
<translation>乙类防护距离（m）</translation>
</message>
<message>
<source>Distance, class C (m)</source>
<translation>丙类防护距离（m）</translation>
</message>
<message>
<source>Distance, class D (m)</source>
<translation>丁类防护距离（m）</translation>
</message>
<message>
<source>Class A, lower end (m)</source>
<translation>甲类低值（m）</translation>
</message>
<message>
<source>Class B, lower end (m)</source>
<translation>乙类低值（m）</translation>
</message>
<message>
<source>Class C, lower end (m)</source>
<translation>丙类低值（m）</translation>
</message>
<message>
<source>Class D, lower end (m)</source>
<translation>丁类低值（m）</translation>
</message>
<message>
<source>Pressure pipe, A (m)</source>
<translation>压力管道·甲类（m）</translation>
</message>
<message>
<source>Pressure pipe, B (m)</source>
<translation>压力管道·乙类（m）</translation>
</message>
<message>
<source>Pressure pipe, C (m)</source>
<translation>压力管道·丙类（m）</translation>
</message>
<message>
<source>Pressure pipe, D (m)</source>
<translation>压力管道·丁类（m）</translation>
</message>
<message>
<source>New canal (m)</source>
<translation>新建水渠（m）</translation>
</message>
<message>
<source>Lowest level (m)</source>
<translation>最低高程（m）</translation>
</message>
<message>
<source>Highest level (m)</source>
<translation>最高高程（m）</translation>
</message>
<message>
<source>Slope (%)</source>
<translation>坡度（%）</translation>
</message>
<message>
<source>Steepest slope (%)</source>
<translation>最大坡度（%）</translation>
</message>
<message>
<source>Suitability</source>
<translation>适宜性</translation>
</message>
<message>
<source>Setback (m)</source>
<translation>避让距离（m）</translation>
</message>
<message>
<source>District</source>
<translation>地貌分区</translation>
</message>
<message>
<source>Zones</source>
<translation>涉及的分区</translation>
</message>
<message>
<source>Below grade I (%)</source>
<translation>低于Ⅰ级（%）</translation>
</message>
<message>
<source>Grade I (%)</source>
<translation>Ⅰ级（%）</translation>
</message>
<message>
<source>Grade II (%)</source>
<translation>Ⅱ级（%）</translation>
</message>
<message>
<source>Grade III (%)</source>
<translation>Ⅲ级（%）</translation>
</message>
<message>
<source>Grade IV (%)</source>
<translation>Ⅳ级（%）</translation>
</message>
<message>
<source>Not assessed (%)</source>
<translation>未评价（%）</translation>
</message>
<message>
<source>Governed by</source>
<translation>控制因素</translation>
</message>
<message>
<source>Stability</source>
<translation>稳定性</translation>
</message>
<message>
<source>Share (%)</source>
<translation>占比（%）</translation>
</message>
<message>
<source>Built share (%)</source>
<translation>建筑密度（%）</translation>
</message>
<message>
<source>A school, a hospital or the like</source>
<translation>学校、医院等设施</translation>
</message>
<message>
<source>Share of that suitability (%)</source>
<translation>该适宜性所占比例（%）</translation>
</message>
<message>
<source>Treat, on average (m)</source>
<translation>平均处理厚度（m）</translation>
</message>
<message>
<source>Treat on average, class A (m)</source>
<translation>甲类平均处理厚度（m）</translation>
</message>
<message>
<source>Treat on average, class B (m)</source>
<translation>乙类平均处理厚度（m）</translation>
</message>
<message>
<source>Treat on average, class C (m)</source>
<translation>丙类平均处理厚度（m）</translation>
</message>
<message>
<source>Cut (m³)</source>
<translation>挖方（m³）</translation>
</message>
<message>
<source>Fill (m³)</source>
<translation>填方（m³）</translation>
</message>
<message>
<source>Deepest fill (m)</source>
<translation>最大填方厚度（m）</translation>
</message>
<message>
<source>Least distance of a pressure pipe (m)</source>
<translation>压力管道距离下限（m）</translation>
</message>
<message>
<source>Least distance of a canal (m)</source>
<translation>水渠距离下限（m）</translation>
</message>
<message>
<source>Assumed base pressure (kPa)</source>
<translation>假定基底压力（kPa）</translation>
</message>
<message>
<source>Also poorly suited for</source>
<translation>其他不利因素</translation>
</message>
<message>
<source>Why to move it</source>
<translation>调整原因</translation>
</message>
<message>
<source>To move</source>
<translation>需调整</translation>
</message>
<message>
<source>Land use, first</source>
<translation>用地性质（方案一）</translation>
</message>
<message>
<source>Land use, second</source>
<translation>用地性质（方案二）</translation>
</message>
<message>
<source>Reasons to move it, first</source>
<translation>调整原因数（方案一）</translation>
</message>
<message>
<source>Reasons to move it, second</source>
<translation>调整原因数（方案二）</translation>
</message>
<message>
<source>Planning conditions</source>
<translation>规划条件</translation>
</message>
<message>
<source>A run was stopped while it replaced earlier results. What it had set aside is in {folder}.</source>
<translation>此前有一次运行在替换原有成果时中断，当时移开的文件保存在 {folder}。</translation>
</message>
<message>
<source>Your changes to {names} are kept in the folder {folder}.</source>
<translation>您对 {names} 的修改已保留在文件夹 {folder} 中。</translation>
</message>
<message>
<source>The earlier files may have been edited, and are kept in {folder}. Delete it if they were not.</source>
<translation>原有文件可能被修改过，已保留在 {folder}。如未修改，可删除该文件夹。</translation>
</message>
<message>
<source>{file} is not from an earlier run, and the results would replace it. Move it, or choose another folder.</source>
<translation>{file} 不是以往运行生成的文件，成果会将其覆盖。请移走该文件，或另选文件夹。</translation>
</message>
<message>
<source>{file} holds layers of your own, which would be lost: {names}. Move them to another file, or choose another folder.</source>
<translation>{file} 中有您自己的图层，重新运行会使其丢失：{names}。请将其移至其他文件，或另选文件夹。</translation>
</message>
<message>
<source>{file} is an input, and the results would replace it. Choose another place for them.</source>
<translation>{file} 是输入文件，成果会将其覆盖。请另选输出位置。</translation>
</message>
<message>
<source>the lowest row, as the soil is not listed or its tests are lacking</source>
<translation>表中未列该土类或缺少指标，取最小一档</translation>
</message>
<message>
<source>recently deposited loess</source>
<translation>新近堆积黄土</translation>
</message>
<message>
<source>saturated loess, with e and IL of 1.00 or more</source>
<translation>饱和黄土，e 及 IL 都不小于 1.00</translation>
</message>
<message>
<source>saturated loess, with e or IL of 0.85 or more</source>
<translation>饱和黄土，e 或 IL 大于等于 0.85</translation>
</message>
<message>
<source>saturated loess, with e and IL under 0.85</source>
<translation>饱和黄土，e 及 IL 都小于 0.85</translation>
</message>
<message>
<source>loess with w of 21% or less</source>
<translation>w 不大于 21% 的黄土</translation>
</message>
<message>
<source>loess with w of 21 to 24%, where the lower of two rows is taken</source>
<translation>w 为 21%～24% 的黄土，取两档中的较小者</translation>
</message>
<message>
<source>loess with w over 24%</source>
<translation>w 大于 24% 的黄土</translation>
</message>
<message>
<source>a silo, or a structure that may be wetted, over 50 m high</source>
<translation>高度大于 50 m 的筒仓或地基可能受水浸湿的构筑物</translation>
</message>
<message>
<source>a silo, or a structure that may be wetted, 30 to 50 m high</source>
<translation>高度为 30～50 m 的筒仓或地基可能受水浸湿的构筑物</translation>
</message>
<message>
<source>a tower over 100 m high</source>
<translation>高度大于 100 m 的高耸结构</translation>
</message>
<message>
<source>a tower 50 to 100 m high</source>
<translation>高度为 50～100 m 的高耸结构</translation>
</message>
<message>
<source>14 storeys or more, and complex in shape</source>
<translation>14 层及以上且体形复杂</translation>
</message>
<message>
<source>24 to 60 m high, and plain in shape</source>
<translation>高度 24～60 m，体形简单</translation>
</message>
<message>
<source>24 to 60 m high</source>
<translation>高度为 24～60 m</translation>
</message>
<message>
<source>higher than 60 m</source>
<translation>高度大于 60 m</translation>
</message>
<message>
<source>especially important</source>
<translation>特别重要的建筑</translation>
</message>
<message>
<source>important, with wetting likely or not stated</source>
<translation>重要建筑，地基受水浸湿可能性大或未说明</translation>
</message>
<message>
<source>no class, height or storeys is given</source>
<translation>未给出类别、高度或层数</translation>
</message>
<message>
<source>important, with wetting fairly likely</source>
<translation>重要建筑，地基受水浸湿可能性较大</translation>
</message>
<message>
<source>ordinary, with wetting likely</source>
<translation>一般建筑，地基受水浸湿可能性大</translation>
</message>
<message>
<source>minor, single-storey and unlikely to be wetted</source>
<translation>地基受水浸湿可能性小的单层次要建筑</translation>
</message>
<message>
<source>an ordinary structure</source>
<translation>一般构筑物</translation>
</message>
<message>
<source>an ordinary building under 24 m</source>
<translation>高度小于 24 m 的一般建筑</translation>
</message>
<message>
<source>GB 50025-2018</source>
<translation>GB 50025-2018</translation>
</message>
<message>
<source>GB 50025-2004</source>
<translation>GB 50025-2004</translation>
</message>
<message>
<source>GBJ 25-90</source>
<translation>GBJ 25-90</translation>
</message>
<message>
<source>non-collapsible</source>
<translation>非湿陷性</translation>
</message>
<message>
<source>non-self-weight</source>
<translation>非自重湿陷性</translation>
</message>
<message>
<source>self-weight</source>
<translation>自重湿陷性</translation>
</message>
<message>
<source>type unknown</source>
<translation>湿陷类型不明</translation>
</message>
<message>
<source>Below grade I</source>
<translation>低于Ⅰ级</translation>
</message>
<message>
<source>Grade I (slight)</source>
<translation>Ⅰ级（轻微）</translation>
</message>
<message>
<source>Grade II (moderate)</source>
<translation>Ⅱ级（中等）</translation>
</message>
<message>
<source>Grade III (severe)</source>
<translation>Ⅲ级（严重）</translation>
</message>
<message>
<source>Grade IV (very severe)</source>
<translation>Ⅳ级（很严重）</translation>
</message>
<message>
<source>large thickness</source>
<translation>大厚度</translation>
</message>
<message>
<source>Preliminary survey (4.2.3)</source>
<translation>初步勘察（4.2.3）</translation>
</message>
<message>
<source>Detailed survey (4.2.5)</source>
<translation>详细勘察（4.2.5）</translation>
</message>
<message>
<source>Tableland or terrace</source>
<translation>黄土塬、黄土阶地</translation>
</message>
<message>
<source>Ridge, hillock or slope</source>
<translation>黄土梁、峁，黄土斜坡</translation>
</message>
<message>
<source>Gully or valley</source>
<translation>黄土沟谷</translation>
</message>
<message>
<source>Simple site</source>
<translation>简单场地</translation>
</message>
<message>
<source>Moderately complex site</source>
<translation>中等复杂场地</translation>
</message>
<message>
<source>Complex site</source>
<translation>复杂场地</translation>
</message>
<message>
<source>Design as on ordinary ground (5.1.2).</source>
<translation>按一般地区的规定设计（5.1.2）。</translation>
</message>
<message>
<source>Basic waterproofing; structure as on ordinary ground (5.1.1 item 1).</source>
<translation>基本防水措施；结构按一般地区设计（5.1.1 第 1 款）。</translation>
</message>
<message>
<source>Basic waterproofing; with a reduced treatment, leak-detection or strict waterproofing and a stiffer structure (5.1.1 item 1).</source>
<translation>基本防水措施；减小处理厚度时，采取检漏或严格防水措施并加强上部结构刚度（5.1.1 第 1 款）。</translation>
</message>
<message>
<source>Leak-detection waterproofing and structural measures (5.1.1 item 2).</source>
<translation>检漏防水措施和结构措施（5.1.1 第 2 款）。</translation>
</message>
<message>
<source>Strict waterproofing, a stiffer structure and a rigid foundation (5.1.1 item 2).</source>
<translation>严格防水措施，加强上部结构刚度，采用刚度好的基础（5.1.1 第 2 款）。</translation>
</message>
<message>
<source>Basic waterproofing and structural measures (5.1.1 item 3).</source>
<translation>基本防水措施和结构措施（5.1.1 第 3 款）。</translation>
</message>
<message>
<source>Leak-detection waterproofing and structural measures (5.1.1 item 3).</source>
<translation>检漏防水措施和结构措施（5.1.1 第 3 款）。</translation>
</message>
<message>
<source>Strict waterproofing, a stiffer structure and a rigid foundation (5.1.1 item 3).</source>
<translation>严格防水措施，加强上部结构刚度，采用刚度好的基础（5.1.1 第 3 款）。</translation>
</message>
<message>
<source>Basic waterproofing (5.1.1 item 4).</source>
<translation>基本防水措施（5.1.1 第 4 款）。</translation>
</message>
<message>
<source>Basic waterproofing and structural measures (5.1.1 item 4).</source>
<translation>基本防水措施和结构措施（5.1.1 第 4 款）。</translation>
</message>
<message>
<source>Leak-detection waterproofing and structural measures (5.1.1 item 4).</source>
<translation>检漏防水措施和结构措施（5.1.1 第 4 款）。</translation>
</message>
<message>
<source>Or make the tank the more watertight (5.5.2 item 1).</source>
<translation>或加强水池的防渗漏措施（5.5.2 第 1 款）。</translation>
</message>
<message>
<source>No measure may stand in for this distance (5.2.6).</source>
<translation>此距离不得以其他措施代替（5.2.6）。</translation>
</message>
<message>
<source>Or line it so that it cannot leak (5.2.4, 5.2.9).</source>
<translation>或做防水衬砌，确保不漏水（5.2.4、5.2.9）。</translation>
</message>
<message>
<source>Or make it watertight, with its pipes in leak-detection trenches (5.2.4, 3.0.2).</source>
<translation>或做好防渗，并将其管道设于检漏管沟内（5.2.4、3.0.2）。</translation>
</message>
<message>
<source>Or lay it in a reinforced-concrete leak-detection trench with wells (5.2.4, 5.5.10 item 2).</source>
<translation>或敷设于钢筋混凝土检漏管沟内并设检漏井（5.2.4、5.5.10 第 2 款）。</translation>
</message>
<message>
<source>Or lay it in a leak-detection trench with wells (5.2.4, 5.5.10 item 1).</source>
<translation>或敷设于检漏管沟内并设检漏井（5.2.4、5.5.10 第 1 款）。</translation>
</message>
<message>
<source>cushion</source>
<translation>垫层法</translation>
</message>
<message>
<source>dynamic compaction</source>
<translation>强夯法</translation>
</message>
<message>
<source>compaction piles</source>
<translation>挤密法</translation>
</message>
<message>
<source>pre-soaking</source>
<translation>预浸水法</translation>
</message>
<message>
<source>combined treatment or piles (6.6, 5.7)</source>
<translation>组合处理或桩基（6.6、5.7）</translation>
</message>
<message>
<source>pile foundation</source>
<translation>桩基础</translation>
</message>
<message>
<source>dynamic compaction after wetting (7.2.7)</source>
<translation>增湿后强夯（7.2.7）</translation>
</message>
<message>
<source>treats {least} to {most} m (table 6.1.11)</source>
<translation>可处理厚度为 {least}～{most} m（表 6.1.11）</translation>
</message>
<message>
<source>groundwater lies within the layer (table 6.1.11, 6.3.1)</source>
<translation>处理深度内有地下水（表 6.1.11、6.3.1）</translation>
</message>
<message>
<source>saturation is over {most}% (table 6.1.11)</source>
<translation>饱和度大于 {most}%（表 6.1.11）</translation>
</message>
<message>
<source>water content is over {most}% (table 6.1.11, 6.3.1)</source>
<translation>含水量大于 {most}%（表 6.1.11、6.3.1）</translation>
</message>
<message>
<source>water content is not 1% or more below the plastic limit (6.3.1)</source>
<translation>含水量未低于塑限 1% 以上（6.3.1）</translation>
</message>
<message>
<source>needs Δzs of 500 mm and over 10 m of self-weight loess (6.5.1)</source>
<translation>要求 Δzs 不小于 500 mm 且自重湿陷性黄土层厚度大于 10 m（6.5.1）</translation>
</message>
<message>
<source>another building is within 50 m (6.5.2)</source>
<translation>50 m 内有其他建筑物（6.5.2）</translation>
</message>
<message>
<source>no one method fits all: see each area in the report</source>
<translation>无普遍适用的方法，各区见报告</translation>
</message>
<message>
<source>pressure pipe</source>
<translation>压力管道</translation>
</message>
<message>
<source>gravity pipe</source>
<translation>自流管道</translation>
</message>
<message>
<source>ditch</source>
<translation>水沟</translation>
</message>
<message>
<source>canal</source>
<translation>水渠</translation>
</message>
<message>
<source>An empty distance means that the standard gives none, not 0 m: keep at least the distance for ordinary ground (table 5.2.4 note 3).</source>
<translation>距离为空表示标准未作规定，并非 0 m：不得小于一般地区的规定（表 5.2.4 注 3）。</translation>
</message>
<message>
<source>Keep more than the tabled distances where the loess holds gravel or sand interbeds (table 5.2.4 note 2).</source>
<translation>湿陷性黄土层内有碎石土、砂土夹层时，防护距离宜大于表中数值（表 5.2.4 注 2）。</translation>
</message>
<message>
<source>borrow pits, flood ditches, pools, lime pits and washing yards</source>
<translation>取土坑、防洪沟、水池、淋灰池和洗料场</translation>
</message>
<message>
<source>temporary pipes</source>
<translation>临时给排水管道</translation>
</message>
<message>
<source>mixing plant</source>
<translation>搅拌站</translation>
</message>
<message>
<source>Longxi and Qinghai</source>
<translation>陇西含青海地区</translation>
</message>
<message>
<source>Longdong, northern Shaanxi and western Shanxi</source>
<translation>陇东—陕北—晋西地区</translation>
</message>
<message>
<source>Guanzhong</source>
<translation>关中地区</translation>
</message>
<message>
<source>Shanxi and northern Hebei</source>
<translation>山西—冀北地区</translation>
</message>
<message>
<source>Henan</source>
<translation>河南地区</translation>
</message>
<message>
<source>Hebei and Shandong</source>
<translation>冀鲁地区</translation>
</message>
<message>
<source>Marginal areas</source>
<translation>边缘地区</translation>
</message>
<message>
<source>Fen River basin and northern Hebei</source>
<translation>汾河流域—冀北区</translation>
</message>
<message>
<source>South-eastern Shanxi</source>
<translation>晋东南区</translation>
</message>
<message>
<source>Hebei</source>
<translation>河北区</translation>
</message>
<message>
<source>Shandong</source>
<translation>山东区</translation>
</message>
<message>
<source>Ningxia and Shaanxi</source>
<translation>宁—陕区</translation>
</message>
<message>
<source>Hexi Corridor</source>
<translation>河西走廊区</translation>
</message>
<message>
<source>Central Inner Mongolia and western Liaoning</source>
<translation>内蒙中部—辽西区</translation>
</message>
<message>
<source>Xinjiang</source>
<translation>新疆</translation>
</message>
<message>
<source>Suitable</source>
<translation>适宜</translation>
</message>
<message>
<source>Fairly suitable</source>
<translation>较适宜</translation>
</message>
<message>
<source>Poorly suited</source>
<translation>适宜性差</translation>
</message>
<message>
<source>Unsuitable</source>
<translation>不适宜</translation>
</message>
<message>
<source>Stable</source>
<translation>稳定</translation>
</message>
<message>
<source>Fairly stable</source>
<translation>基本稳定</translation>
</message>
<message>
<source>Poorly stable</source>
<translation>稳定性差</translation>
</message>
<message>
<source>Unstable</source>
<translation>不稳定</translation>
</message>
<message>
<source>Grade and treatment</source>
<translation>湿陷等级与处理厚度</translation>
</message>
<message>
<source>Shallow groundwater</source>
<translation>地下水埋藏浅</translation>
</message>
<message>
<source>Steep ground</source>
<translation>地形坡度</translation>
</message>
<message>
<source>Saturated loess</source>
<translation>饱和黄土</translation>
</message>
<message>
<source>Deep fill</source>
<translation>深厚填方</translation>
</message>
<message>
<source>Hazard</source>
<translation>不良地质</translation>
</message>
<message>
<source>Fill up to 20 m</source>
<translation>填方不超过 20 m</translation>
</message>
<message>
<source>Fill over 20 m</source>
<translation>填方厚度大于 20 m</translation>
</message>
<message>
<source>Original ground to be benched</source>
<translation>原地面应开挖台阶</translation>
</message>
<message>
<source>Uneven fill</source>
<translation>不均匀填方</translation>
</message>
<message>
<source>The ground falls toward a wall</source>
<translation>地面坡向外墙</translation>
</message>
<message>
<source>The ground falls under 2% within 6 m of a building</source>
<translation>建筑物周围 6 m 内地面坡度小于 2%</translation>
</message>
<message>
<source>The ground falls under 0.5%</source>
<translation>地面坡度小于 0.5%</translation>
</message>
<message>
<source>A closed hollow</source>
<translation>封闭洼地</translation>
</message>
<message>
<source>sinkhole</source>
<translation>陷穴或落水洞</translation>
</message>
<message>
<source>tomb or old well</source>
<translation>墓穴或枯井</translation>
</message>
<message>
<source>slide</source>
<translation>滑坡</translation>
</message>
<message>
<source>gully edge</source>
<translation>沟缘</translation>
</message>
<message>
<source>flood land</source>
<translation>洪水淹没区</translation>
</message>
<message>
<source>debris flow</source>
<translation>泥石流</translation>
</message>
<message>
<source>ground fissure</source>
<translation>地裂缝</translation>
</message>
<message>
<source>active fault</source>
<translation>活动断裂</translation>
</message>
<message>
<source>Class A</source>
<translation>甲类</translation>
</message>
<message>
<source>Class B</source>
<translation>乙类</translation>
</message>
<message>
<source>Class C</source>
<translation>丙类</translation>
</message>
<message>
<source>Class C, low single-storey</source>
<translation>丙类（总高度＜6 m 且长高比＜2.5 的单层建筑）</translation>
</message>
<message>
<source>Class D</source>
<translation>丁类</translation>
</message>
<message>
<source>6.1.1 item 1</source>
<translation>6.1.1 第 1 款</translation>
</message>
<message>
<source>6.1.1 item 2</source>
<translation>6.1.1 第 2 款</translation>
</message>
<message>
<source>6.1.2</source>
<translation>6.1.2</translation>
</message>
<message>
<source>6.1.4 item 1</source>
<translation>6.1.4 第 1 款</translation>
</message>
<message>
<source>6.1.4 item 2</source>
<translation>6.1.4 第 2 款</translation>
</message>
<message>
<source>6.1.4 item 3</source>
<translation>6.1.4 第 3 款</translation>
</message>
<message>
<source>table 6.1.5</source>
<translation>表 6.1.5</translation>
</message>
<message>
<source>5.1.1 item 4</source>
<translation>5.1.1 第 4 款</translation>
</message>
<message>
<source>5.1.2 item 2</source>
<translation>5.1.2 第 2 款</translation>
</message>
<message>
<source>5.1.2 item 3</source>
<translation>5.1.2 第 3 款</translation>
</message>
<message>
<source>5.1.2 item 1</source>
<translation>5.1.2 第 1 款</translation>
</message>
<message>
<source>not known</source>
<translation>不明</translation>
</message>
<message>
<source>A permitted reduction needs stricter waterproofing, and for class A no harmful rise of groundwater (6.1.2, 6.1.4, 6.1.5). It has not been applied.</source>
<translation>减小处理厚度须提高防水措施等级，甲类建筑还须确认地下水位上升无有害影响（6.1.2、6.1.4、6.1.5）。本成果未作减小。</translation>
</message>
<message>
<source>Leave at most 150 mm of collapse below</source>
<translation>剩余湿陷量不大于 150 mm</translation>
</message>
<message>
<source>Leave at most 200 mm of collapse below</source>
<translation>剩余湿陷量不大于 200 mm</translation>
</message>
<message>
<source>Leave at most 300 mm of collapse below</source>
<translation>剩余湿陷量不大于 300 mm</translation>
</message>
<message>
<source>Leave no psh under 100 kPa below</source>
<translation>下部未处理土层的 psh 不小于 100 kPa</translation>
</message>
<message>
<source>The least thickness</source>
<translation>最小处理厚度</translation>
</message>
<message>
<source>No more than H</source>
<translation>不超过 H</translation>
</message>
<message>
<source>The soil that is loaded beyond psh</source>
<translation>压力超过 psh 的土层</translation>
</message>
<message>
<source>No more than the compression depth</source>
<translation>不超过压缩层厚度</translation>
</message>
<message>
<source>All the collapsible soil, H</source>
<translation>全部湿陷性土层 H</translation>
</message>
<message>
<source>The self-weight layers</source>
<translation>自重湿陷性土层</translation>
</message>
<message>
<source>Two thirds of H</source>
<translation>H 的三分之二</translation>
</message>
<message>
<source>Two thirds of the compression depth</source>
<translation>压缩层厚度的三分之二</translation>
</message>
<message>
<source>The self-weight layers, and two thirds of the rest that is loaded beyond psh</source>
<translation>自重湿陷性土层，加其下压力超过 psh 的土层的三分之二</translation>
</message>
<message>
<source>Karst slightly developed</source>
<translation>岩溶微发育</translation>
</message>
<message>
<source>Karst moderately developed</source>
<translation>岩溶中等发育</translation>
</message>
<message>
<source>Karst strongly developed</source>
<translation>岩溶强发育</translation>
</message>
<message>
<source>Outstanding: soil caves were met or can form, so they must be analysed and treated (6.2.7).</source>
<translation>待补：已遇土洞或具备形成土洞的条件，应综合分析与处理（6.2.7）。</translation>
</message>
<message>
<source>Outstanding: this ground may not be built on untreated (6.2.5).</source>
<translation>待补：该地段未经处理不应作为建筑物地基（6.2.5）。</translation>
</message>
<message>
<source>Design grade C with over {depth:g} m of soil below the base, and no soil caves (6.2.3).</source>
<translation>设计等级为丙级，基底下土层厚度大于 {depth:g} m，且不会形成土洞（6.2.3）。</translation>
</message>
<message>
<source>The cavities met have roofs of grade I or II rock, as thick as their span (6.2.4 item 2).</source>
<translation>所遇溶洞的围岩为Ⅰ级或Ⅱ级，顶板厚度不小于洞跨（6.2.4 第 2 款）。</translation>
</message>
<message>
<source>Outstanding: 6.2.3 needs design grade C, enough soil for the footing's width, and proof that no soil caves can form; else analyse stability (6.2.6).</source>
<translation>待补：按 6.2.3 须确认设计等级为丙级、土层厚度满足基础宽度的倍数且不会形成土洞；否则应作稳定性分析（6.2.6）。</translation>
</message>
<message>
<source>Outstanding: 6.2.4 needs a light building over filled, small or soundly roofed cavities, and no soil caves; else analyse stability (6.2.6).</source>
<translation>待补：按 6.2.4 须确认属轻型建筑，洞隙已填满、较小或顶板可靠，且不会形成土洞；否则应作稳定性分析（6.2.6）。</translation>
</message>
<message>
<source>Outstanding: neither 6.2.3 nor 6.2.4 is met, so the cavities need a stability analysis (6.2.6).</source>
<translation>待补：不符合 6.2.3 和 6.2.4，应作洞体地基稳定性分析（6.2.6）。</translation>
</message>
<message>
<source>Plug or bridge small cavities (6.3.1); span or fill larger ones (6.3.2), or found piles below them (6.3.3).</source>
<translation>较小洞隙可嵌塞或跨越（6.3.1）；较大洞隙可用结构跨越或堵塞（6.3.2），或将桩端置于其下（6.3.3）。</translation>
</message>
<message>
<source>Keep important buildings off this ground (6.2.2); where piles are hard to make, use a box or raft (6.3.4).</source>
<translation>重要建筑应尽量避开此地段（6.2.2）；桩基施工困难时可采用箱、筏基础（6.3.4）。</translation>
</message>
<message>
<source>Lay a bedding cushion 300 to 500 mm thick on the rock, and reinforce the walls at the junction (7.2.1 item 3, 7.2.6).</source>
<translation>在岩基上设 300～500 mm 厚褥垫，并在交接处墙段配筋（7.2.1 第 3 款、7.2.6）。</translation>
</message>
<message>
<source>Carry the part on soil by end-bearing piles and ground beams (7.2.1 item 2).</source>
<translation>土质部分用端承桩和基础梁支承（7.2.1 第 2 款）。</translation>
</message>
<message>
<source>If the building is over 2.5 times as long as high, put a settlement joint at the junction (7.2.1 item 1).</source>
<translation>房屋长高比大于 2.5 时，在土岩交接处设沉降缝（7.2.1 第 1 款）。</translation>
</message>
<message>
<source>On strongly weathered soft rock, follow 7.2.2 instead.</source>
<translation>岩石为强风化软质岩时，改按 7.2.2 执行。</translation>
</message>
<message>
<source>Dig out soil under 0.5 m thick on hard rock, and lay a bedding cushion (7.2.3).</source>
<translation>硬质岩上厚度小于 0.5 m 的土层应挖除，再设褥垫（7.2.3）。</translation>
</message>
<message>
<source>Check the differential settlement (7.1.4), and consider a settlement joint (7.1.8).</source>
<translation>验算不均匀沉降（7.1.4），并考虑设沉降缝（7.1.8）。</translation>
</message>
<message>
<source>Outstanding: chapter 7 covers only masonry of up to seven storeys (7.1.1).</source>
<translation>待补：第 7 章只适用于七层及以下的砌体房屋（7.1.1）。</translation>
</message>
<message>
<source>soil with stones</source>
<translation>土夹石</translation>
</message>
<message>
<source>sand with stones</source>
<translation>砂夹石</translation>
</message>
<message>
<source>gravel or cobbles</source>
<translation>碎石、卵石</translation>
</message>
<message>
<source>durable rock</source>
<translation>不易风化的石块</translation>
</message>
<message>
<source>shallow, large cavities in a group, not proved stable</source>
<translation>浅层大洞成群分布，稳定性未经证实</translation>
</message>
<message>
<source>a shallow funnel or groove with soft soil</source>
<translation>埋藏浅的漏斗或溶槽，有软弱土体</translation>
</message>
<message>
<source>soil caves in a group</source>
<translation>土洞成群</translation>
</message>
<message>
<source>empty</source>
<translation>无充填</translation>
</message>
<message>
<source>partly filled</source>
<translation>半充填</translation>
</message>
<message>
<source>filled</source>
<translation>充填</translation>
</message>
<message>
<source>Water works I (none)</source>
<translation>水利Ⅰ级（无）</translation>
</message>
<message>
<source>Water works II (slight)</source>
<translation>水利Ⅱ级（轻微）</translation>
</message>
<message>
<source>Water works III (moderate)</source>
<translation>水利Ⅲ级（中等）</translation>
</message>
<message>
<source>Water works IV (strong)</source>
<translation>水利Ⅳ级（强烈）</translation>
</message>
<message>
<source>culvert</source>
<translation>涵洞</translation>
</message>
<message>
<source>pipe</source>
<translation>管道</translation>
</message>
<message>
<source>tunnel</source>
<translation>隧洞</translation>
</message>
<message>
<source>Feasibility study (table 4.2.5-1)</source>
<translation>可行性研究阶段（表 4.2.5-1）</translation>
</message>
<message>
<source>Preliminary design (table 4.2.7)</source>
<translation>初步设计阶段（表 4.2.7）</translation>
</message>
<message>
<source>Tableland</source>
<translation>黄土塬</translation>
</message>
<message>
<source>Ridge or hillock</source>
<translation>黄土梁、峁</translation>
</message>
<message>
<source>Slope</source>
<translation>黄土斜坡</translation>
</message>
<message>
<source>Terrace</source>
<translation>黄土阶地</translation>
</message>
<message>
<source>table 5.2.2-1</source>
<translation>表 5.2.2-1</translation>
</message>
<message>
<source>5.2.2 item 2</source>
<translation>5.2.2 第 2 款</translation>
</message>
<message>
<source>5.2.2 item 3</source>
<translation>5.2.2 第 3 款</translation>
</message>
<message>
<source>groundwater lies within the layer</source>
<translation>处理深度内有地下水</translation>
</message>
<message>
<source>water content is over 22%</source>
<translation>含水率大于 22%</translation>
</message>
<message>
<source>saturation is over {most}%</source>
<translation>饱和度大于 {most}%</translation>
</message>
<message>
<source>water content is under 10%</source>
<translation>含水率小于 10%</translation>
</message>
<message>
<source>water content is not 1% or more below the plastic limit</source>
<translation>含水率未低于塑限 1% 以上</translation>
</message>
<message>
<source>table 5.3.7</source>
<translation>表 5.3.7</translation>
</message>
<message>
<source>{reason} ({clause})</source>
<translation>{reason}（{clause}）</translation>
</message>
<message>
<source>Ordinary kriging</source>
<translation>普通克里金法</translation>
</message>
<message>
<source>Inverse distance weighting (IDW)</source>
<translation>反距离加权法（IDW）</translation>
</message>
<message>
<source>Triangles (TIN)</source>
<translation>三角网法（TIN）</translation>
</message>
<message>
<source>The boundary lies away from all the holes. Check the CRS of both layers, and the order of X and Y.</source>
<translation>场地边界远离所有勘探点。请检查两个图层的坐标系及 X 与 Y 的顺序。</translation>
</message>
<message>
<source>{method} ({variogram})</source>
<translation>{method}（{variogram}）</translation>
</message>
<message>
<source>{method}, on {cell:g} m cells</source>
<translation>{method}，网格 {cell:g} m</translation>
</message>
<message>
<source>Interpolated from {count} holes: {method}.</source>
<translation>由 {count} 个勘探点插值：{method}。</translation>
</message>
<message>
<source>There are too few holes to fit a variogram, so a near-linear one is assumed.</source>
<translation>勘探点太少，无法拟合变异函数，按近似线性的模型考虑。</translation>
</message>
<message>
<source>Each landform polygon is interpolated from its own holes.</source>
<translation>各地貌单元只用其自身的勘探点插值。</translation>
</message>
<message>
<source>These landform polygons hold no hole, and are mapped from the others: {numbers}.</source>
<translation>下列地貌单元内没有勘探点，由其他单元推得：{numbers}。</translation>
</message>
<message>
<source>A map needs at least {least} holes with values, at more than one place; there [is|are] {count}. Add holes, or fill in their values.</source>
<translation>成图至少需要 {least} 个有数据的勘探点，且不能都在同一位置；现有 {count} 个。请增加勘探点或补全数据。</translation>
</message>
<message>
<source>A cell of {cell:g} m over {width:,.0f} × {height:,.0f} m makes {count:,.0f} cells, and the limit is {most:,}. Use a cell size of {fitting:g} m or more, or a smaller boundary.</source>
<translation>在 {width:,.0f} × {height:,.0f} m 的范围内用 {cell:g} m 的网格共有 {count:,.0f} 个单元，上限为 {most:,} 个。请将网格改为 {fitting:g} m 或更大，或缩小边界。</translation>
</message>
<message>
<source>A cell of {cell:g} m is too coarse for a site {size:,.0f} m across. Use a smaller one, or 0.</source>
<translation>对宽 {size:,.0f} m 的场地，{cell:g} m 的网格太粗。请改小，或填 0。</translation>
</message>
<message>
<source>{name} lies away from the site. Check its CRS.</source>
<translation>{name} 不在场地范围内。请检查其坐标系。</translation>
</message>
<message>
<source>{name} has too few levels at the site to make a surface. Check its CRS.</source>
<translation>{name} 在场地内的高程点太少，无法生成地面。请检查其坐标系。</translation>
</message>
<message>
<source>exponential</source>
<translation>指数模型</translation>
</message>
<message>
<source>spherical</source>
<translation>球状模型</translation>
</message>
<message>
<source>Matérn 3/2</source>
<translation>Matérn 3/2 模型</translation>
</message>
<message>
<source>Matérn 5/2</source>
<translation>Matérn 5/2 模型</translation>
</message>
<message>
<source>Gaussian</source>
<translation>高斯模型</translation>
</message>
<message>
<source>{model}, range {range:.0f} m, nugget {nugget:.0%} of the sill</source>
<translation>{model}，变程 {range:.0f} m，块金值占基台值的 {nugget:.0%}</translation>
</message>
<message>
<source>{model}, anisotropy {ratio:.1f} along {azimuth:.0f}°</source>
<translation>{model}，各向异性比 {ratio:.1f}，主轴方位 {azimuth:.0f}°</translation>
</message>
<message>
<source>Works grade</source>
<translation>工程级别</translation>
</message>
<message>
<source>"{cell}" is a node work (4.6), not a canal, culvert, pipe or tunnel. Move it to the layer "Node works", as a point or an outline.</source>
<translation>“{cell}”属于节点工程（4.6），不是渠道、涵洞、管道或隧洞。请将其以点或轮廓移入“节点工程”图层。</translation>
</message>
<message>
<source>Height (m)</source>
<translation>高度（m）</translation>
</message>
<message>
<source>Breaks of slope</source>
<translation>变坡点</translation>
</message>
<message>
<source>{name} is not one continuous line. Join its parts, or split it into features.</source>
<translation>{name} 不是一条连续的线。请连接其各部分，或拆成多个要素。</translation>
</message>
<message>
<source>{name} has a height other than its top less its base. Correct one, or clear the height.</source>
<translation>{name} 的高度与顶、底高程之差不符。请更正其一，或清空高度。</translation>
</message>
<message>
<source>{name} needs a kind (canal, culvert, pipe or tunnel) and a works grade (works_gr, 1 to 5).</source>
<translation>{name} 须给出类型（渠道、涵洞、管道或隧洞）和工程级别（works_gr，1～5）。</translation>
</message>
<message>
<source>{name} is a tunnel, so it needs the level of its base, not of its top.</source>
<translation>{name} 是隧洞，须给出基底高程，而不是顶部高程。</translation>
</message>
<message>
<source>{name} has the level of its base only. Give its height, or the level of its top.</source>
<translation>{name} 只有底部高程。请给出高度（height）或顶部高程。</translation>
</message>
<message>
<source>{name} needs its level. Give level_from and level_to, or depth_m.</source>
<translation>{name} 须给出高程。请填写 level_from 和 level_to，或 depth_m。</translation>
</message>
<message>
<source>Breaks of slope need the levels at both ends. Give level_from and level_to.</source>
<translation>给出变坡点时须同时给出起点和终点高程。请填写 level_from 和 level_to。</translation>
</message>
<message>
<source>{name} needs a point or an outline, and a works grade (works_gr, 1 to 5).</source>
<translation>{name} 须有点位或轮廓，并给出工程级别（works_gr，1～5）。</translation>
</message>
<message>
<source>A section needs one continuous line. Redraw it, or remove it.</source>
<translation>剖面线须为一条连续的线。请重画或删除。</translation>
</message>
<message>
<source>rock</source>
<translation>基岩</translation>
</message>
<message>
<source>weak or broken rock</source>
<translation>软质或破碎岩体</translation>
</message>
<message>
<source>a cavity</source>
<translation>溶洞</translation>
</message>
<message>
<source>a soil cave</source>
<translation>土洞</translation>
</message>
<message>
<source>soil</source>
<translation>土层</translation>
</message>
<message>
<source>not understood</source>
<translation>无法识别</translation>
</message>
<message>
<source>"{cell}" is not known. Use one of: {options}.</source>
<translation>无法识别“{cell}”。请使用下列之一：{options}。</translation>
</message>
<message>
<source>Span (m)</source>
<translation>洞跨（m）</translation>
</message>
<message>
<source>Height of the cavity</source>
<translation>洞高</translation>
</message>
<message>
<source>The collar level, the rock level and the cover disagree. Correct one of them.</source>
<translation>孔口高程、基岩面高程与覆盖层厚度不一致。请更正其中之一。</translation>
</message>
<message>
<source>The strata and the hole's own fields give different covers, and the thinner is taken: {holes}.</source>
<translation>地层表与钻孔字段的覆盖层厚度不一致，取较薄者：{holes}。</translation>
</message>
<message>
<source>The hole's own fields tell of a cavity that its strata do not show, and it counts: {holes}.</source>
<translation>勘探点属性所载溶洞在其地层表中未见，仍予计入：{holes}。</translation>
</message>
<message>
<source>Strata taken as {kind}: {names}</source>
<translation>按 {kind} 处理的地层：{names}</translation>
</message>
<message>
<source>These strata are not understood, and prove neither soil nor rock. Name each as a soil, a rock or a cavity: {names}.</source>
<translation>下列地层无法识别，既不按土层也不按岩石计。请改用土、岩石或溶洞的名称：{names}。</translation>
</message>
<message>
<source>These strata are taken as soil, though some of their words are not known: {names}.</source>
<translation>下列地层按土层计，但名称中有无法识别的词：{names}。</translation>
</message>
<message>
<source>These strata are taken as bedrock, but not as a sound roof (6.2.4): {names}.</source>
<translation>下列地层按基岩计，但不计入可靠的顶板厚度（6.2.4）：{names}。</translation>
</message>
<message>
<source>Where they lie within the rock, these strata are taken as cavities: {names}.</source>
<translation>下列地层位于基岩面以下时按洞隙计：{names}。</translation>
</message>
<message>
<source>"{cell}" cannot be read. Write it as in: {example}</source>
<translation>无法识别“{cell}”。请按如下格式书写：{example}</translation>
</message>
<message>
<source>{place} is not on the line, which runs from {start} to {end}. Correct it, or the chainage.</source>
<translation>{place} 不在线路上，线路桩号为 {start}～{end}。请更正该桩号或起点桩号。</translation>
</message>
<message>
<source>Lizheng's project number</source>
<translation>理正工程索引</translation>
</message>
<message>
<source>No hole has both coordinates. Fill them in.</source>
<translation>没有一个勘探点的两个坐标是齐全的。请补全。</translation>
</message>
<message>
<source>The coordinates are metres, but the chosen CRS is in degrees. Choose a projected CRS.</source>
<translation>坐标的单位是米，而所选坐标系以度为单位。请选择投影坐标系。</translation>
</message>
<message>
<source>The coordinates do not show whether X is the northing or the easting. Choose it under "Axes".</source>
<translation>从坐标值无法判断 X 是北坐标还是东坐标。请在“坐标轴”中选择。</translation>
</message>
<message>
<source>The column {name} was read as the northing.</source>
<translation>已将 {name} 列作为北坐标读取。</translation>
</message>
<message>
<source>The coordinates in {file} are taken in the project's CRS, {crs}.</source>
<translation>{file} 中的坐标按工程的坐标系 {crs} 读取。</translation>
</message>
<message>
<source>The project's CRS, {crs}, is not one that surveys are made in. Choose theirs under "CRS of the coordinates".</source>
<translation>工程的坐标系 {crs} 不是勘察测量所用的坐标系。请在“坐标系”中选择。</translation>
</message>
<message>
<source>The easting lacks the zone number {zone} that the others have. Correct it.</source>
<translation>该东坐标缺少其他点都有的带号 {zone}。请更正。</translation>
</message>
<message>
<source>By their zone number, the coordinates are in EPSG:{epsg}.</source>
<translation>按带号判断，坐标系为 EPSG:{epsg}。</translation>
</message>
<message>
<source>The eastings are in zone {zone}, but the chosen CRS is not. Choose EPSG:{epsg}.</source>
<translation>东坐标位于第 {zone} 带，与所选坐标系不符。请选择 EPSG:{epsg}。</translation>
</message>
<message>
<source>The eastings carry the zone number {zone}, so the CRS was taken as CGCS2000 (EPSG:{epsg}). If the survey used Xi'an 1980 or Beijing 1954, choose that CRS.</source>
<translation>东坐标含带号 {zone}，故按 CGCS2000（EPSG:{epsg}）处理。如勘察采用 1980 西安坐标系或 1954 北京坐标系，请选择相应坐标系。</translation>
</message>
<message>
<source>No CRS was chosen, so the coordinates are a local grid in metres, and the region must be chosen.</source>
<translation>未选择坐标系，坐标按以米为单位的独立坐标系处理，须手动选择分区。</translation>
</message>
<message>
<source>The two pairs of coordinates disagree for {holes}. Check them.</source>
<translation>{holes} 的两组坐标不一致。请核对。</translation>
</message>
<message>
<source>{pressure} kPa for {count} [sample|samples]</source>
<translation>{count} 个土样取 {pressure} kPa</translation>
</message>
<message>
<source>δs was chosen by test pressure (4.3.2): {used}.</source>
<translation>δs 按试验压力选取（4.3.2）：{used}。</translation>
</message>
<message>
<source>The decision has no reason. Say why it was made.</source>
<translation>该决定没有理由。请说明作出决定的原因。</translation>
</message>
<message>
<source>The decision names nothing. Put the hole, the building or the question under about.</source>
<translation>该决定没有对象。请在 about（对象）列填写勘探点、建筑物或问题。</translation>
</message>
<message>
<source>The decision has no value. Give the depth in metres, or the class.</source>
<translation>该决定没有取值。请填写以米计的深度，或建筑类别。</translation>
</message>
<message>
<source>{problem}</source>
<translation>{problem}</translation>
</message>
<message>
<source>No header was found. Name the columns {names}.</source>
<translation>未找到表头。请将各列命名为 {names}。</translation>
</message>
<message>
<source>{count} [row|rows] of {file} [is|are] left out by its filter or selection.</source>
<translation>{file} 中有 {count} 行因过滤或选择而未采用。</translation>
</message>
<message>
<source>{name} has no shape. Draw it, or remove it.</source>
<translation>{name} 没有图形。请补绘或删除。</translation>
</message>
<message>
<source>These hazards are of no known kind, and take a setback of {setback:g} m: {names}.</source>
<translation>下列不良地质的类型无法识别，避让距离取 {setback:g} m：{names}。</translation>
</message>
<message>
<source>These results follow {edition}, and are for comparison only. Evaluate the holes under 2018.</source>
<translation>这些结果按 {edition} 评价，仅供对比。请按 2018 版重新评价勘探点。</translation>
</message>
<message>
<source>"{cell}" is not a grade. Use I to IV, or 0 for below grade I.</source>
<translation>“{cell}”不是湿陷等级。请填Ⅰ～Ⅳ，低于Ⅰ级填 0。</translation>
</message>
<message>
<source>Depth of the pit (m)</source>
<translation>探井深度（m）</translation>
</message>
<message>
<source>Measured Δzs (mm)</source>
<translation>自重湿陷量实测值（mm）</translation>
</message>
<message>
<source>Measured bottom of self-weight loess (m)</source>
<translation>实测自重湿陷下限深度（m）</translation>
</message>
<message>
<source>Groundwater, as a depth or a level (m)</source>
<translation>地下水位（埋深或标高，m）</translation>
</message>
<message>
<source>Groundwater: first met or stable</source>
<translation>水位类型（初见或稳定）</translation>
</message>
<message>
<source>Met no groundwater</source>
<translation>未见地下水</translation>
</message>
<message>
<source>No column holds the hole ids. Name it hole_id (孔号), or set "Column names".</source>
<translation>没有孔号列。请将其命名为“孔号”（hole_id），或设置“列名”。</translation>
</message>
<message>
<source>The hole has no id. Fill it in.</source>
<translation>该勘探点没有孔号。请补全。</translation>
</message>
<message>
<source>Another hole has the same id. Rename or remove one, or tell their surveys apart in a column survey (勘察年份).</source>
<translation>孔号重复。请改名或删去其一，或增加 survey（勘察年份）列以区分各期勘察。</translation>
</message>
<message>
<source>Far from all the other holes: {holes}. Check the coordinates.</source>
<translation>下列勘探点远离其他各点：{holes}。请核对坐标。</translation>
</message>
<message>
<source>The layer is thicker than its lower limit is deep. Correct one of them.</source>
<translation>湿陷性土层厚度大于其下限深度。请更正其中之一。</translation>
</message>
<message>
<source>Foundation design grade</source>
<translation>地基基础设计等级</translation>
</message>
<message>
<source>Structure</source>
<translation>结构形式</translation>
</message>
<message>
<source>Soil caves can form</source>
<translation>可能形成土洞</translation>
</message>
<message>
<source>The table of the samples' depths has no sample {number} in this hole, or more than one. Correct the number.</source>
<translation>取样表中该孔没有编号为 {number} 的土样，或不止一个。请更正编号。</translation>
</message>
<message>
<source>No row is left for the chosen holes. Change the selection or the filter.</source>
<translation>所选勘探点没有可用的数据行。请修改选择或过滤条件。</translation>
</message>
<message>
<source>The sample number "{cell}" was turned into a date. Format the column as text and type it again.</source>
<translation>土样编号“{cell}”已被转成日期。请将该列设为文本格式后重新输入。</translation>
</message>
<message>
<source>The row names no hole. Add a hole_id (孔号) column, or fill it in.</source>
<translation>该行没有孔号。请增加“孔号”（hole_id）列，或补全。</translation>
</message>
<message>
<source>No such hole is among the boreholes. Add it, or correct the id (similar: {similar}).</source>
<translation>勘探点中没有此孔。请补充该孔，或更正孔号（相近的有：{similar}）。</translation>
</message>
<message>
<source>Hole ids were matched without their leading zeros: {pairs}.</source>
<translation>下列孔号在忽略前导零后匹配：{pairs}。</translation>
</message>
<message>
<source>These holes are not among the boreholes given, so their rows are passed over and they have no say, even where they lie near: {holes}. Check that none is a mistyped id.</source>
<translation>下列勘探点不在所给的勘探点之中，其数据行已略过，即使邻近也不参与评价：{holes}。请核对其中是否有写错的孔号。</translation>
</message>
<message>
<source>"Column names" sets {name}, which is not a column that is read. Write it as delta_s=header.</source>
<translation>“列名”中设置了 {name}，但程序不读取这样的列。请按 delta_s=表头 的格式填写。</translation>
</message>
<message>
<source>Storeys</source>
<translation>层数</translation>
</message>
<message>
<source>Foundation type</source>
<translation>基础形式</translation>
</message>
<message>
<source>Foundation width (m)</source>
<translation>基础宽度（m）</translation>
</message>
<message>
<source>Importance</source>
<translation>重要性</translation>
</message>
<message>
<source>Likelihood of wetting</source>
<translation>浸水可能性</translation>
</message>
<message>
<source>Complex in shape</source>
<translation>体形复杂</translation>
</message>
<message>
<source>Greatest dry density</source>
<translation>最大干密度</translation>
</message>
<message>
<source>Optimum water content</source>
<translation>最优含水量</translation>
</message>
<message>
<source>Drainage of the roof</source>
<translation>屋面排水方式</translation>
</message>
<message>
<source>Diameter (m)</source>
<translation>管径（m）</translation>
</message>
<message>
<source>The outline of {name} is open or crosses itself, and was repaired to {area:,.0f} m².</source>
<translation>{name} 的轮廓未闭合或自相交，已修复，面积为 {area:,.0f} m²。</translation>
</message>
<message>
<source>Outlines in {file} were repaired. The reading log names them.</source>
<translation>{file} 中有轮廓经过修复，详见读取记录。</translation>
</message>
<message>
<source>These give no kind, and are taken as canals by their names: {names}.</source>
<translation>下列对象未给出类型，据其名称按水渠考虑：{names}。</translation>
</message>
<message>
<source>These areas give no kind, and are taken as ponds: {names}.</source>
<translation>下列面状对象未给出类型，按水池考虑：{names}。</translation>
</message>
<message>
<source>These give no kind, and are taken as pressure pipes: {names}.</source>
<translation>下列管线未给出类型，按压力管道考虑：{names}。</translation>
</message>
<message>
<source>{name} is neither a line nor an area. Redraw it, or remove it.</source>
<translation>{name} 既不是线也不是面。请重画或删除。</translation>
</message>
<message>
<source>{name} is over 200 m wide. Give its width in metres.</source>
<translation>{name} 的宽度超过 200 m。请以米为单位填写。</translation>
</message>
<message>
<source>These pipes' diameters are 15 or more, and are read as millimetres: {names}.</source>
<translation>下列管道的管径不小于 15，按毫米读取：{names}。</translation>
</message>
<message>
<source>These give no diameter, so distances are to their drawn line: {names}.</source>
<translation>下列管线未给出管径，距离量至所画的线：{names}。</translation>
</message>
<message>
<source>Land use</source>
<translation>用地性质</translation>
</message>
<message>
<source>Floor-area ratio</source>
<translation>容积率</translation>
</message>
<message>
<source>The table holds several Lizheng projects (GCSY {projects}), whose hole ids may repeat. Export one project, or delete the rows of the others.</source>
<translation>表中含有多个理正工程（GCSY {projects}），孔号可能重复。请只导出一个工程，或删除其他工程的行。</translation>
</message>
<message>
<source>Results of 0 and 1 are Lizheng's defaults, and count as not given: {holes}.</source>
<translation>成果中的 0 和 1 是理正的默认值，按未提供处理：{holes}。</translation>
</message>
<message>
<source>The groundwater in {file} could be depths or levels, so it is not used. Give it as depths, under the header water_m (水位埋深).</source>
<translation>无法判断 {file} 中的地下水位是埋深还是标高，故未采用。请按埋深填写，表头用“水位埋深”（water_m）。</translation>
</message>
<message>
<source>Void ratio</source>
<translation>孔隙比</translation>
</message>
<message>
<source>Compressibility</source>
<translation>压缩系数</translation>
</message>
<message>
<source>Unit weight</source>
<translation>重度</translation>
</message>
<message>
<source>Dry density</source>
<translation>干密度</translation>
</message>
<message>
<source>Plastic limit</source>
<translation>塑限</translation>
</message>
<message>
<source>Sample number</source>
<translation>土样编号</translation>
</message>
<message>
<source>Initial collapse pressure</source>
<translation>湿陷起始压力</translation>
</message>
<message>
<source>psh is greater than this</source>
<translation>psh 大于此值</translation>
</message>
<message>
<source>δs is given only as under 0.015</source>
<translation>δs 仅给出小于 0.015</translation>
</message>
<message>
<source>δzs is given only as under 0.015</source>
<translation>δzs 仅给出小于 0.015</translation>
</message>
<message>
<source>Coefficient at the overburden pressure</source>
<translation>实际上覆压力下的湿陷系数</translation>
</message>
<message>
<source>Coefficient of self-weight collapsibility</source>
<translation>自重湿陷系数</translation>
</message>
<message>
<source>Test pressure</source>
<translation>试验压力</translation>
</message>
<message>
<source>Coefficient of collapsibility</source>
<translation>湿陷系数</translation>
</message>
<message>
<source>Density</source>
<translation>天然密度</translation>
</message>
<message>
<source>The sample has no depth. Fill it in.</source>
<translation>该土样没有深度。请补全。</translation>
</message>
<message>
<source>The row has no depth and no coefficient.</source>
<translation>该行既无深度也无湿陷系数。</translation>
</message>
<message>
<source>The bottom lies above the top. Correct the depths.</source>
<translation>层底高于层顶。请更正深度。</translation>
</message>
<message>
<source>The depths start again, but no new hole is named. Fill in the hole id.</source>
<translation>深度重新开始，但未写新的孔号。请补全孔号。</translation>
</message>
<message>
<source>psh of {count} [sample|samples] was read from the p-δs curve, at 0.015 (4.4.5).</source>
<translation>{count} 件土样的 psh 取自 p-δs 曲线上 δs = 0.015 处（4.4.5）。</translation>
</message>
<message>
<source>The sample has no coefficient; the tested ones beside it stand for its soil.</source>
<translation>该土样没有湿陷系数，其土层由上下已试验的土样代表。</translation>
</message>
<message>
<source>The sample at {depth:g} m overlaps the one in row {row} of {file}. Correct a depth, or remove the repeat.</source>
<translation>深度 {depth:g} m 的土样与 {file} 第 {row} 行的土样重叠。请更正深度，或删除重复行。</translation>
</message>
<message>
<source>All values of {name} are 1 or less, and were read as fractions, not per cent.</source>
<translation>{name} 的值均不大于 1，已按小数而非百分数读取。</translation>
</message>
<message>
<source>δzs exceeds δs in most samples. Check that the two columns are not swapped.</source>
<translation>多数土样的 δzs 大于 δs。请检查两列是否填反。</translation>
</message>
<message>
<source>Every δzs in {file} is exactly 0, so the site is taken as non-self-weight. If 0 stands for no test, clear that column.</source>
<translation>{file} 中的 δzs 全部为 0，场地按非自重湿陷性考虑。若 0 表示未做试验，请清空该列。</translation>
</message>
<message>
<source>A coefficient above 0.22, the highest in table B, occurs in {holes}. Check it.</source>
<translation>{holes} 有大于 0.22（表 B 的最大值）的系数。请核对。</translation>
</message>
<message>
<source>Most holes have a soaking result of 0, which is taken as no test.</source>
<translation>多数勘探点的浸水试验结果为 0，按未做试验处理。</translation>
</message>
<message>
<source>A measured Δzs seems to be in metres, and is not used. Give it in millimetres.</source>
<translation>实测自重湿陷量疑以米为单位，未予采用。请以毫米填写。</translation>
</message>
<message>
<source>A measured lower limit is too shallow for its self-weight collapse, and is not used.</source>
<translation>实测下限深度过浅，与自重湿陷量不相符，未予采用。</translation>
</message>
<message>
<source>Number of the stratum</source>
<translation>层号</translation>
</message>
<message>
<source>Number of the sublayer</source>
<translation>亚层编号</translation>
</message>
<message>
<source>No hole logs {name}, so its fak and Es in {file} are not used. Check its number and name.</source>
<translation>没有勘探点揭露{name}，{file} 中该层的 fak 和 Es 未被采用。请核对其层号和名称。</translation>
</message>
<message>
<source>A fak over 400 kPa or an Es over 60 MPa is unlikely in soil. Check those of {names}.</source>
<translation>土层的 fak 一般不大于 400 kPa，Es 一般不大于 60 MPa。请核对{names}的取值。</translation>
</message>
<message>
<source>The strata in {file} have numbers but no names, so fill, gravel and rock cannot be told among them. Add a column stratum (岩土名称).</source>
<translation>{file} 中的地层只有层号而无名称，无法识别填土、碎石土和基岩。请增加“岩土名称”（stratum）列。</translation>
</message>
<message>
<source>A stratum needs a name, and a bottom depth of its own.</source>
<translation>每个地层须有名称，且层底深度不得重复。</translation>
</message>
<message>
<source>No holes are given for the survey {name}. Add its hole table, or write one of: {surveys}.</source>
<translation>未提供 {name} 期勘察的勘探点。请添加其勘探点一览表，或改为以下之一：{surveys}。</translation>
</message>
<message>
<source>{file} is named for another year than the holes, {years}. Check that it is theirs.</source>
<translation>{file} 名称中的年份与勘探点的年份（{years}）不同。请核对两者是否属于同一次勘察。</translation>
</message>
<message>
<source>Its holes may be those of any of the surveys {surveys}. Put the survey's year or name into the names of both files, or add a column survey (勘察年份).</source>
<translation>无法确定该表属于 {surveys} 中的哪一期勘察。请在两个文件的名称中写明同一年份或名称，或增加 survey（勘察年份）列。</translation>
</message>
<message>
<source>{file} has levels at {low:g} and at {high:g}, and none between. Remove those that are not the ground's.</source>
<translation>{file} 中有 {low:g} 和 {high:g} 的高程，其间却没有任何高程。请删除不属于地面的高程。</translation>
</message>
<message>
<source>These levels of {file} lie over {gap} m from the rest, and are left out: {places}.</source>
<translation>{file} 中下列高程与其余高程相差超过 {gap} m，已略去：{places}。</translation>
</message>
<message>
<source>{name} gives no levels. Put them in a field named level (高程), or choose one under "Column names".</source>
<translation>{name} 没有高程。请将高程放入名为 level（高程）的字段，或在“列名”中指定。</translation>
</message>
<message>
<source>{count} [feature|features] of {name} [has|have] no level, and [is|are] left out.</source>
<translation>{name} 中有 {count} 个要素没有高程，未予采用。</translation>
</message>
<message>
<source>The row names no land use. Write its code or its name.</source>
<translation>该行未填写用地性质。请填写其代码或名称。</translation>
</message>
<message>
<source>The use has no class. Write A, B, C, D or none.</source>
<translation>该用地性质未填写建筑类别。请填写甲、乙、丙、丁或“无”。</translation>
</message>
<message>
<source>Easting</source>
<translation>东坐标</translation>
</message>
<message>
<source>Northing</source>
<translation>北坐标</translation>
</message>
<message>
<source>"{cell}" is only a bound. Give the value itself.</source>
<translation>“{cell}”只是一个界限值。请给出实际数值。</translation>
</message>
<message>
<source>"{cell}" is outside {least:g} to {most:g}. Correct it, or state the unit (cm, mm, %) in the header.</source>
<translation>“{cell}”超出 {least:g}～{most:g} 的范围。请更正，或在表头注明单位（cm、mm、%）。</translation>
</message>
<message>
<source>"{cell}" was turned into a date. Format the column as text and type it again.</source>
<translation>“{cell}”已被转成日期。请将该列设为文本格式后重新输入。</translation>
</message>
<message>
<source>"{cell}" cannot be read as a number. Type it as plain digits, such as 1234.5.</source>
<translation>“{cell}”无法读为数值。请输入普通数字，如 1234.5。</translation>
</message>
<message>
<source>{file} is an AGS file, which is not read. Export its holes (LOCA) and its collapse tests as CSV or xlsx.</source>
<translation>{file} 是 AGS 文件，暂不支持。请将其中的勘探点（LOCA）和湿陷试验导出为 CSV 或 xlsx。</translation>
</message>
<message>
<source>{file} is an Access database, as Lizheng keeps, which is not read. In Lizheng, export the interface text, or the tables as xlsx.</source>
<translation>{file} 是 Access 数据库（如理正工程库），暂不支持。请在理正中导出接口文本，或将各表导出为 xlsx。</translation>
</message>
<message>
<source>{file} is a document, not a table. Ask the lab for its workbook, or copy the table into one.</source>
<translation>{file} 是文档而不是表格。请向试验室索取工作簿，或将表格复制到工作簿中。</translation>
</message>
<message>
<source>{file} is a CAD drawing, not a table. Give the surveyor's workbook here.</source>
<translation>{file} 是 CAD 图而不是表格。此处请选择勘察单位的工作簿。</translation>
</message>
<message>
<source>{file} is larger than {most} MB. Split the survey into smaller files.</source>
<translation>{file} 大于 {most} MB。请拆分为较小的文件。</translation>
</message>
<message>
<source>{file} cannot be opened ({reason}). Check the path, and close the file in other programs.</source>
<translation>无法打开 {file}（{reason}）。请检查路径，并在其他程序中关闭该文件。</translation>
</message>
<message>
<source>{file} is damaged or protected by a password ({reason}). Open it and save it as xlsx.</source>
<translation>{file} 已损坏或设有密码（{reason}）。请打开后另存为 xlsx。</translation>
</message>
<message>
<source>The file is not Unicode, and was read as {encoding}. If names look wrong, save it as UTF-8.</source>
<translation>文件不是 Unicode 编码，已按 {encoding} 读取。如名称出现乱码，请另存为 UTF-8。</translation>
</message>
<message>
<source>{file} looks like one of Huaning's own files. Of those, only a whole DK file is read, as the boreholes. In Huaning, export the tables to Excel.</source>
<translation>{file} 像是华宁软件的数据文件。此类文件只能读取完整的 DK 文件，且只作为勘探点。请在华宁中将数据表导出为 Excel。</translation>
</message>
<message>
<source>{file} has no header, and was read as Huaning's hole file. Check its first row: hole {hole}, collar {collar} m, depth {depth} m, stable water {water} m.</source>
<translation>{file} 没有表头，已按华宁单孔数据文件读取。请核对第一行：孔号 {hole}，孔口标高 {collar} m，孔深 {depth} m，稳定水位 {water} m。</translation>
</message>
<message>
<source>No column is headed "{header}". Correct the setting for {name}.</source>
<translation>没有表头为“{header}”的列。请更正对 {name} 的设置。</translation>
</message>
<message>
<source>Each of {headers} in {file} could be {name}, so none is used. To use one, choose it under "Column names": {key}=#{number}</source>
<translation>{file} 中的 {headers} 都可能是 {name}，因此均未采用。如需采用，请在“列名”中指定：{key}=#{number}</translation>
</message>
<message>
<source>Each of {headers} could be {name}. Rename one, or choose under "Column names": {key}=#{number}</source>
<translation>{headers} 都可能是 {name}。请将其中之一改名，或在“列名”中指定：{key}=#{number}</translation>
</message>
<message>
<source>The row has {count} [cell|cells] under {width} [width:header|headers]. Mend its separators, and mark an empty value with /.</source>
<translation>该行有 {count} 个单元格，而表头有 {width} 列。请检查分隔符，空值用 / 表示。</translation>
</message>
<message>
<source>Not data: {text}</source>
<translation>非数据行：{text}</translation>
</message>
<message>
<source>{file} holds several Lizheng projects. Export one of them.</source>
<translation>{file} 含有多个理正工程。请只导出其中一个。</translation>
</message>
<message>
<source>The sample has no collapse test (#SX#).</source>
<translation>该土样没有湿陷试验（#SX#）。</translation>
</message>
<message>
<source>This #SX# row follows no #QY# row. Put it after its sample.</source>
<translation>此 #SX# 行之前没有 #QY# 行。请将其放在所属土样之后。</translation>
</message>
<message>
<source>{tag} rows are not used.</source>
<translation>未使用 {tag} 行。</translation>
</message>
<message>
<source>sheet {name}</source>
<translation>工作表 {name}</translation>
</message>
<message>
<source>hole {name}</source>
<translation>勘探点 {name}</translation>
</message>
<message>
<source>Problems in the input ({count}):
{lines}</source>
<translation>输入数据有 {count} 处问题：
{lines}</translation>
</message>
<message>
<source>These columns of {file} may bear on the results, but were not read: {columns}. If they do, rename them as in the manual, or set "Column names".</source>
<translation>{file} 中下列各列可能影响结果，但未被读取：{columns}。如确有影响，请按手册改名，或设置“列名”。</translation>
</message>
<message>
<source>The sheet holds no such table ({count} [row|rows]).</source>
<translation>该工作表中没有所需的表格（共 {count} 行）。</translation>
</message>
<message>
<source>The sheet holds data under no header. Copy the header above it.</source>
<translation>该工作表有数据但没有表头。请将表头复制到数据上方。</translation>
</message>
<message>
<source>No rows were found under the columns {needs}. The headers seen are: {seen}. Rename them, or set "Column names".</source>
<translation>未找到含 {needs} 各列的数据行。识别到的表头为：{seen}。请修改表头，或设置“列名”。</translation>
</message>
<message>
<source>{column}: {problem}</source>
<translation>{column}：{problem}</translation>
</message>
<message>
<source>Columns read: {columns}</source>
<translation>读取的列：{columns}</translation>
</message>
<message>
<source>Cells of "{column}" in {file} cannot be read, and count as not given. The reading log lists them.</source>
<translation>{file} 中“{column}”列的部分单元格无法识别，按未给出处理。详见读取记录。</translation>
</message>
<message>
<source>"{cell}" in {file} can be read in more than one way. The stricter is taken: {kind}.</source>
<translation>{file} 中的“{cell}”有多种理解，已从严取为：{kind}。</translation>
</message>
<message>
<source>The filter or selection on {file} cannot be followed, because QGIS shows its text wrongly. Save the file as UTF-8, or clear the filter.</source>
<translation>QGIS 显示的 {file} 文字为乱码，无法按其过滤或选择读取。请将文件另存为 UTF-8，或清除过滤条件。</translation>
</message>
<message>
<source>{file} has more than {most:,} rows. Split the survey into smaller files.</source>
<translation>{file} 超过 {most:,} 行。请拆分为较小的文件。</translation>
</message>
<message>
<source>{file}, row {row}, holds an invisible control character. Type that row again.</source>
<translation>{file} 第 {row} 行含有不可见的控制字符。请重新输入该行。</translation>
</message>
<message>
<source>{file} is not a table in a known format. Save it as xlsx, or as CSV in UTF-8.</source>
<translation>{file} 不是可识别的表格。请另存为 xlsx 或 UTF-8 编码的 CSV。</translation>
</message>
<message>
<source>{file}, row {row}: a quotation mark is not closed. Close or remove it.</source>
<translation>{file} 第 {row} 行：引号未闭合。请补全或删除。</translation>
</message>
<message>
<source>the whole sheet is hidden</source>
<translation>整个工作表已隐藏</translation>
</message>
<message>
<source>hidden rows {rows}</source>
<translation>隐藏行 {rows}</translation>
</message>
<message>
<source>hidden columns {columns}</source>
<translation>隐藏列 {columns}</translation>
</message>
<message>
<source>struck-out cells in rows {rows}</source>
<translation>第 {rows} 行有带删除线的单元格</translation>
</message>
<message>
<source>Data that {file} hides, filters out or strikes out were counted: {sheets}. Delete any that should not count.</source>
<translation>{file} 中被隐藏、筛除或划了删除线的数据已参与计算：{sheets}。不应参与的请删除。</translation>
</message>
<message>
<source>{file} cannot be read here. Save it as xlsx.</source>
<translation>无法在此读取 {file}。请另存为 xlsx。</translation>
</message>
<message>
<source>{file}, sheet {sheet}: the formula in {cell} has no stored result. Open the workbook and save it again.</source>
<translation>{file} 的工作表 {sheet}：{cell} 中的公式没有保存计算结果。请打开工作簿后重新保存。</translation>
</message>
<message>
<source>{file} unpacks to more than {most} MB. Split the survey into smaller files.</source>
<translation>{file} 解压后大于 {most} MB。请拆分为较小的文件。</translation>
</message>
<message>
<source>{name}: holes at least {depth:g} m below the tunnel's base, and more than {times:g} × its diameter</source>
<translation>{name}：勘探深度进入洞底以下不小于 {depth:g} m，且大于 {times:g} 倍洞径</translation>
</message>
<message>
<source>{name}: a hole within {distance:g} m of each portal</source>
<translation>{name}：各洞口 {distance:g} m 内有勘探点</translation>
</message>
<message>
<source>table 4.2.5-2</source>
<translation>表 4.2.5-2</translation>
</message>
<message>
<source>{name}: every hole through the collapsible layer</source>
<translation>{name}：各勘探点均穿透湿陷性黄土层</translation>
</message>
<message>
<source>{name}: a control hole through the layer, and {depth:g} m below the base</source>
<translation>{name}：有控制性勘探点穿透湿陷性黄土层，且进入建基面以下 {depth:g} m</translation>
</message>
<message>
<source>{name}: half of the holes sampled</source>
<translation>{name}：取样勘探点不少于一半</translation>
</message>
<message>
<source>{count} [test|tests]</source>
<translation>{count} 组试验</translation>
</message>
<message>
<source>{name}: {count} tests in each main stratum of each landform</source>
<translation>{name}：每一地貌单元各主要土层试验不少于 {count} 组</translation>
</message>
<message>
<source>Main canal</source>
<translation>干渠</translation>
</message>
<message>
<source>Branch pipe</source>
<translation>支管</translation>
</message>
<message>
<source>Tunnel</source>
<translation>隧洞</translation>
</message>
<message>
<source>Pump station</source>
<translation>泵站</translation>
</message>
<message>
<source>Sluice</source>
<translation>水闸</translation>
</message>
<message>
<source>east</source>
<translation>东侧</translation>
</message>
<message>
<source>north-east</source>
<translation>东北侧</translation>
</message>
<message>
<source>north</source>
<translation>北侧</translation>
</message>
<message>
<source>north-west</source>
<translation>西北侧</translation>
</message>
<message>
<source>west</source>
<translation>西侧</translation>
</message>
<message>
<source>south-west</source>
<translation>西南侧</translation>
</message>
<message>
<source>south</source>
<translation>南侧</translation>
</message>
<message>
<source>south-east</source>
<translation>东南侧</translation>
</message>
<message>
<source>A rise of {rise:.2f} m, to the {side}</source>
<translation>倒坡 {rise:.2f} m，位于{side}</translation>
</message>
<message>
<source>({inner:.3f} − {outer:.3f})/{run} = {fall:.2f}%, to the {side}</source>
<translation>({inner:.3f} − {outer:.3f})/{run} = {fall:.2f}%，位于{side}</translation>
</message>
<message>
<source>The design ground does not reach here</source>
<translation>设计地面未覆盖此范围</translation>
</message>
<message>
<source>{fall:g}% from {start} to {end} m out</source>
<translation>建筑物外 {start}～{end} m 不小于 {fall:g}%</translation>
</message>
<message>
<source>With no design ground, the falls round the node works are not checked (6.1.7).</source>
<translation>未提供设计地面，未检查节点建筑物周围的排水坡度（6.1.7）。</translation>
</message>
<message>
<source>The falls are a screen for planning: the least mean fall in each band of 10 m, straight out from the structure. The design ground serves only for them; depths count from the natural ground.</source>
<translation>排水坡度是供规划用的初步验算：自建筑物径直向外，取每 10 m 一段的最小平均坡度。设计地面仅用于此项检查，各深度仍自天然地面算起。</translation>
</message>
<message>
<source>The ground does not fall away steeply enough from {names} (6.1.7).</source>
<translation>{names} 周围地面的排水坡度不足（6.1.7）。</translation>
</message>
<message>
<source>The design ground does not reach 40 m round {names}, so not all the falls are checked (6.1.7).</source>
<translation>设计地面未覆盖 {names} 周围 40 m，排水坡度未能全部检查（6.1.7）。</translation>
</message>
<message>
<source>δzs stands in for δps, as the user asked. It leaves out the load of the works (4.4.1).</source>
<translation>按用户要求以 δzs 代替 δps，未计入工程荷载（4.4.1）。</translation>
</message>
<message>
<source>δps shows sound soil where δzs is 0.030 or more. δps is used: check both.</source>
<translation>δps 显示不湿陷，而同一土样的 δzs 不小于 0.030。已按 δps 计算，请核对两者。</translation>
</message>
<message>
<source>Some of the soil has no δps. Test it.</source>
<translation>部分土层缺少 δps，应补做试验。</translation>
</message>
<message>
<source>No δps, so the hole is left out.</source>
<translation>没有 δps，该点未采用。</translation>
</message>
<message>
<source>No sample has δps, the coefficient at the actual overburden pressure. Add the column delta_ps, or tick "Use δzs where δps is missing".</source>
<translation>没有土样给出实际上覆压力下的湿陷系数 δps。请增加 delta_ps 列，或勾选“缺少 δps 时用 δzs 代替”。</translation>
</message>
<message>
<source>Clauses are those of the code for water works on collapsible loess, in a text that bears no number or date. Check that it is in force.</source>
<translation>条文号均指水利工程湿陷性黄土地基处理规程，所据文本没有编号和日期，请核实其是否现行有效。</translation>
</message>
<message>
<source>These grades are not those of GB 50025: grade I means no collapse. Sums run from the top of the works in cut, the fill's base in fill, or a tunnel's base, with α = 1 (4.4.2, 4.5.3).</source>
<translation>此处的等级不同于 GB 50025：Ⅰ级表示无湿陷。湿陷量在挖方段自工程顶部、填方段自填方基面、隧洞自基底算起，取 α = 1（4.4.2、4.5.3）。</translation>
</message>
<message>
<source>Treatment is below the base of the works: their top less their height, or the top where no height is given. Pipes are jointed unless stated.</source>
<translation>处理厚度自工程底面算起：底面为顶部高程减去高度，未给出高度时取顶部。管道未注明时按非整体连接考虑。</translation>
</message>
<message>
<source>For table 4.2.5-2, works of grade 1 and 2 are taken as large, 3 as medium, and 4 and 5 as small. A main stratum makes up a fifth or more of what the holes logged.</source>
<translation>使用表 4.2.5-2 时，1、2 级按大型，3 级按中型，4、5 级按小型考虑。占勘探点揭露总厚度五分之一及以上的土层视为主要土层。</translation>
</message>
<message>
<source>The ground between the holes is interpolated from their collars. Left out in turn, a collar is missed by up to {miss:.1f} m.</source>
<translation>勘探点之间的地面由孔口高程插值得到。逐点剔除验证时，孔口高程的最大误差为 {miss:.1f} m。</translation>
</message>
<message>
<source>Only one level is given, so the works are taken to be level.</source>
<translation>只给出了一个高程，工程按水平考虑。</translation>
</message>
<message>
<source>No level or depth is given, so the top of the works is at the ground.</source>
<translation>未给出高程或埋深，工程顶部按位于地面考虑。</translation>
</message>
<message>
<source>Reaches where collapse would be grave may keep no residual (5.2.2). Mark any in grave.</source>
<translation>湿陷后果严重地段不得有剩余湿陷量（5.2.2）。如有此类地段，请在 grave 列中标明。</translation>
</message>
<message>
<source>A tunnel's sum takes β′ = {beta:g} (4.5.3 item 1). No β0 is used, tabled or measured.</source>
<translation>隧洞地基湿陷量取 β′ = {beta:g}（4.5.3 第 1 款），不采用 β0 的表列值或实测值。</translation>
</message>
<message>
<source>With no height, the holes are not checked against the diameter.</source>
<translation>未给出高度，勘探深度未按洞径核查。</translation>
</message>
<message>
<source>Tunnels of grade 1 and 2 need the soaking test of Appendix C (4.5.3 item 2).</source>
<translation>1 级、2 级隧洞应按附录 C 进行试坑浸水试验（4.5.3 第 2 款）。</translation>
</message>
<message>
<source>Works of grade 1 and 2 need a soaking test, in place of the tabled β0 (4.4.2 item 3).</source>
<translation>1 级、2 级工程应以现场浸水试验确定 β0，不采用表列值（4.4.2 第 3 款）。</translation>
</message>
<message>
<source>not assessed {length:,.0f} m</source>
<translation>未评价 {length:,.0f} m</translation>
</message>
<message>
<source>The {length:,.0f} m of alignment fall into {count} [reach|reaches]: {lengths}.</source>
<translation>线路全长 {length:,.0f} m，分为 {count} 段：{lengths}。</translation>
</message>
<message>
<source>Along {length:,.0f} m the grade is at least that given.</source>
<translation>其中 {length:,.0f} m 的湿陷等级不低于所列等级。</translation>
</message>
<message>
<source>At least {length:,.0f} m need ground treatment; another {open:,.0f} m are undecided.</source>
<translation>至少 {length:,.0f} m 需进行地基处理，另有 {open:,.0f} m 尚不能判定。</translation>
</message>
<message>
<source>{length:,.0f} m need ground treatment.</source>
<translation>其中 {length:,.0f} m 须作地基处理。</translation>
</message>
<message>
<source>Long section: {name}</source>
<translation>纵断面：{name}</translation>
</message>
<message>
<source>Not assessed: too few holes here have the δs and δzs that node works need (4.6).</source>
<translation>未评价：此处具有节点工程所需 δs 和 δzs 的勘探点过少（4.6）。</translation>
</message>
<message>
<source>5.2.2 item 5</source>
<translation>5.2.2 第 5 款</translation>
</message>
<message>
<source>Node works are graded by GB 50025-2018 with α = 1 (4.6). Unless a class is given, works grades 1 and 2 are class A, 3 is B, and 4 and 5 are C.</source>
<translation>节点工程按 GB 50025-2018 评价，取 α = 1（4.6）。未给出建筑类别时，1、2 级按甲类，3 级按乙类，4、5 级按丙类。</translation>
</message>
<message>
<source>These node works are not assessed, and their rows say why: {names}.</source>
<translation>下列节点建筑物未作评价，原因见各行说明：{names}。</translation>
</message>
<message>
<source>combined treatment</source>
<translation>组合处理</translation>
</message>
<message>
<source>Not assessed: no hole near here reaches below the works. Drill there.</source>
<translation>未评价：附近没有深度超过工程底面的勘探点。请补充勘探。</translation>
</message>
<message>
<source>Pre-soaking leaves the top 6 m to another method (table 5.3.14).</source>
<translation>采用预浸水法时，上部 6 m 土层须用其他方法处理（表 5.3.14）。</translation>
</message>
<message>
<source>The near holes lack some of the groundwater, w, Sr or wp that may rule out a method (5.3.4, table 5.3.7).</source>
<translation>邻近勘探点的地下水位、含水率、饱和度或塑限不全，某些方法可能并不适用（5.3.4、表 5.3.7）。</translation>
</message>
<message>
<source>The soil is over 3% drier than its plastic limit, so dynamic compaction may need it wetted (5.3.4).</source>
<translation>含水率低于塑限 3% 以上，强夯前可能需要增湿（5.3.4）。</translation>
</message>
<message>
<source>{name} is given by levels, but no hole has a collar level. Fill in collar_m (孔口高程), or give depth_m.</source>
<translation>{name} 按高程给出，但勘探点都没有孔口高程。请填写“孔口高程”（collar_m），或改用 depth_m。</translation>
</message>
<message>
<source>{name} lies over 100 m from the ground. Check its levels against the collars.</source>
<translation>{name} 与地面相差 100 m 以上。请对照孔口高程核对其高程。</translation>
</message>
<message>
<source>No hole near shows where the loess ends, so the figures are lower bounds.</source>
<translation>附近没有勘探点查明湿陷下限，所列数值可能偏小。</translation>
</message>
<message>
<source>Some soil below the works was tested in no hole near. Sample it.</source>
<translation>建筑物基底以下的部分土层在邻近各勘探点均未试验，应补充取样。</translation>
</message>
<message>
<source>A near hole with no δps collapses deeper than these figures show.</source>
<translation>邻近有勘探点未测 δps，而其湿陷性土层深于所列数值。</translation>
</message>
<message>
<source>No near hole proves 5 m of sound soil below the works (table 4.2.5-2).</source>
<translation>邻近勘探点均未证实工程底面以下有 5 m 非湿陷性土（表 4.2.5-2）。</translation>
</message>
<message>
<source>Soil that δps shows as sound has psh under the base pressure. Test it at that pressure (5.2.2).</source>
<translation>按 δps 不具湿陷性的土层，其 psh 小于基底压力。应按该压力试验（5.2.2）。</translation>
</message>
<message>
<source>In fill, the coefficients must be tested under the fill's weight.</source>
<translation>填方段的湿陷系数须计入填土荷载测定。</translation>
</message>
<message>
<source>δzs stands in for δps in a near hole (4.4.1).</source>
<translation>邻近勘探点以 δzs 代替 δps（4.4.1）。</translation>
</message>
<message>
<source>The ground here stands above the near holes' collars, so their beds are also taken as level, and the worse counts. Drill on the line.</source>
<translation>此处地面高于邻近勘探点的孔口，故另按地层水平计算并取不利者。请在线路上补充勘探。</translation>
</message>
<message>
<source>5.2.2 sets no limit for tunnels; design the treatment by 5.3.7.</source>
<translation>5.2.2 对隧洞未规定限值，应按 5.3.7 设计地基处理。</translation>
</message>
<message>
<source>Unless it is given, and every near hole proves psh above it, the base pressure is taken to exceed psh.</source>
<translation>除非已给出基底压力，且邻近各勘探点均证实 psh 大于该压力，否则按基底压力超过 psh 考虑。</translation>
</message>
<message>
<source>None of the adopted zones lies on the site. Check their CRS, or clear that layer.</source>
<translation>采用的分区均不在场地内。请检查其坐标系，或清除该图层。</translation>
</message>
<message>
<source>No adopted zone covers some ground, so each such gap is a zone of its own: {names}.</source>
<translation>部分地段未划入采用的分区，各自单独成区：{names}。</translation>
</message>
<message>
<source>Some adopted zones overlap, and the smaller keeps the ground: {names}.</source>
<translation>部分采用的分区相互重叠，重叠部分归面积较小者：{names}。</translation>
</message>
<message>
<source>These zones hold worse ground than they were adopted as, and are mapped as that. Move their lines, or accept it: {names}.</source>
<translation>以下分区内有比采用时更不利的地基，已按其成图。请调整界线或予以确认：{names}。</translation>
</message>
<message>
<source>These zones hold only milder ground than they were adopted as, and are mapped as that: {names}.</source>
<translation>以下分区内的地基均比采用时轻，已按其成图：{names}。</translation>
</message>
<message>
<source>These adopted zones lie outside the site: {names}.</source>
<translation>以下采用的分区位于场地以外：{names}。</translation>
</message>
<message>
<source>The zones are the engineer's own. Each is classed as the worst ground that it holds.</source>
<translation>分区界线由工程师划定，各区按区内最不利的地基评价。</translation>
</message>
<message>
<source>landform unit</source>
<translation>地貌单元</translation>
</message>
<message>
<source>other ground</source>
<translation>其他地段</translation>
</message>
<message>
<source>cut ground</source>
<translation>挖方地段</translation>
</message>
<message>
<source>filled ground</source>
<translation>填方地段</translation>
</message>
<message>
<source>No part of a zone is smaller than {area:,.0f} m², unless the boundary encloses less. Smaller or narrower pieces of better ground join the worse beside them, and worse ones are enlarged.</source>
<translation>除场地边界围合的面积本身更小者外，各分区的每一图斑均不小于 {area:,.0f} m²。过小或过窄的较好地段并入相邻的较差地段，较差地段则予以扩大。</translation>
</message>
<message>
<source>Compact it in layers near its optimum water content (6.7.7), under buildings to λc = 0.97 within 3 m of the base and 0.95 below, as a cushion (6.2.3). Prove that it does not collapse.</source>
<translation>应在最优含水量附近分层压实（6.7.7）；建筑下比照垫层，基底下 3 m 内 λc = 0.97，其下为 0.95（6.2.3）。应检验填土无湿陷性。</translation>
</message>
<message>
<source>Drain it, and monitor it from the start (6.7.2). Check its settlement and its stability (6.7.4, 6.7.5), and build only when it has settled (6.7.8).</source>
<translation>应设排水系统，并自施工起进行监测（6.7.2）；应验算沉降和稳定性（6.7.4、6.7.5），沉降稳定后方可建设（6.7.8）。</translation>
</message>
<message>
<source>The original ground is steeper than 1:5. Cut it into steps, and tamp them (6.7.6).</source>
<translation>原地面坡度陡于 1:5，应开挖成台阶并夯实（6.7.6）。</translation>
</message>
<message>
<source>The fill buries a gully, or its depth changes by over 10 m within 50 m. Analyse how unevenly it will settle (6.7.2 item 6).</source>
<translation>填方掩埋冲沟，或厚度变化超过 10 m（50 m 范围内）。应分析其不均匀沉降（6.7.2 第 6 款）。</translation>
</message>
<message>
<source>The earthworks cut {cut}, up to {cut_depth:.0f} m deep, and fill {fill}, up to {fill_depth:.0f} m deep, both measured in place.</source>
<translation>挖方 {cut}，最深 {cut_depth:.0f} m；填方 {fill}，最厚 {fill_depth:.0f} m，均按自然方计。</translation>
</message>
<message>
<source>Where the base lies in fill, a treatment is of the original ground before it is filled, and counts from the natural level (6.7.6). The fill must meet conditions of its own.</source>
<translation>基底位于填土内时，处理厚度指填筑前对原地基的处理，自原地面算起（6.7.6）。填土另有应满足的要求。</translation>
</message>
<message>
<source>In all: {text}</source>
<translation>合计：{text}</translation>
</message>
<message>
<source>Invented site</source>
<translation>虚构场地</translation>
</message>
<message>
<source>School</source>
<translation>学校</translation>
</message>
<message>
<source>Gatehouse</source>
<translation>门卫</translation>
</message>
<message>
<source>Clinic</source>
<translation>诊所</translation>
</message>
<message>
<source>Market</source>
<translation>市场</translation>
</message>
<message>
<source>Flats 1</source>
<translation>1#住宅</translation>
</message>
<message>
<source>Flats 2</source>
<translation>2#住宅</translation>
</message>
<message>
<source>Flats 3</source>
<translation>3#住宅</translation>
</message>
<message>
<source>Tower 1</source>
<translation>1#高层</translation>
</message>
<message>
<source>Tower 2</source>
<translation>2#高层</translation>
</message>
<message>
<source>Store</source>
<translation>库房</translation>
</message>
<message>
<source>Water main</source>
<translation>给水干管</translation>
</message>
<message>
<source>Water spur</source>
<translation>给水支管</translation>
</message>
<message>
<source>Sewer</source>
<translation>污水管</translation>
</message>
<message>
<source>Storm ditch</source>
<translation>雨水沟</translation>
</message>
<message>
<source>New canal</source>
<translation>新建水渠</translation>
</message>
<message>
<source>Garden pond</source>
<translation>景观水池</translation>
</message>
<message>
<source>Town lake</source>
<translation>人工湖</translation>
</message>
<message>
<source>Invented town</source>
<translation>虚构小镇</translation>
</message>
<message>
<source>terrace {number}</source>
<translation>台地 {number}</translation>
</message>
<message>
<source>level ground</source>
<translation>平地</translation>
</message>
<message>
<source>ridge</source>
<translation>梁</translation>
</message>
<message>
<source>slope</source>
<translation>斜坡</translation>
</message>
<message>
<source>Not assessed: {share:.0%} of the plot lies outside the surveyed or mapped area.</source>
<translation>未评价：地块的 {share:.0%} 位于勘察或成图范围以外。</translation>
</message>
<message>
<source>Part of the plot lies beyond the outermost holes.</source>
<translation>地块的一部分位于最外侧勘探点以外。</translation>
</message>
<message>
<source>Each plot carries the most that any place in it needs, for the site's foundation depth and load. A deeper or heavier building is checked by itself.</source>
<translation>各地块所列为地块内的最大要求，按场地统一的基础埋深和荷载计算。埋深更大或荷载更重的建筑应单独校核。</translation>
</message>
<message>
<source>These plots lie wholly or partly outside the surveyed or mapped area: {names}.</source>
<translation>下列地块全部或部分位于勘察或成图范围以外：{names}。</translation>
</message>
<message>
<source>Thickness is below the foundation base. The extension is for full-area treatment, from the foundation's edge; the lesser one is only for real difficulty, with stricter waterproofing (6.1.6). Dynamic compaction needs 3 m at least (6.3.5).</source>
<translation>处理厚度自基础底面算起。外放宽度指整片处理时超出基础外缘的宽度；较小值仅在确有困难且提高防水措施等级时采用（6.1.6）。强夯法不应小于 3 m（6.3.5）。</translation>
</message>
<message>
<source>Distances run from the outer wall to the water's outer face (5.2.5), and take the upper end of table 5.2.4.</source>
<translation>防护距离自外墙墙皮量至管道或水池的外壁（5.2.5），取表 5.2.4 的高值。</translation>
</message>
<message>
<source>Groundwater lies as little as {depth:.1f} m below the ground (5.1.5).</source>
<translation>地下水埋深最浅 {depth:.1f} m（5.1.5）。</translation>
</message>
<message>
<source>Slopes reach {slope:.0f}%.</source>
<translation>最大坡度 {slope:.0f}%。</translation>
</message>
<message>
<source>Thick recently deposited loess: keep important buildings off it (5.2.1 item 5).</source>
<translation>新近堆积黄土较厚，重要建筑应避开（5.2.1 第 5 款）。</translation>
</message>
<message>
<source>Saturated loess that may be highly compressible: keep important buildings off it (5.2.1 item 5).</source>
<translation>饱和黄土，可能具高压缩性：重要建筑应避开（5.2.1 第 5 款）。</translation>
</message>
<message>
<source>The fill is up to {depth:.0f} m deep (6.7).</source>
<translation>填方最厚 {depth:.0f} m（6.7）。</translation>
</message>
<message>
<source>{grade}; class C is treated to {depth} m.</source>
<translation>{grade}；丙类建筑处理厚度 {depth} m。</translation>
</message>
<message>
<source>Keep important buildings off it (5.2.1 item 5).</source>
<translation>重要建筑不宜布置于此（5.2.1 第 5 款）。</translation>
</message>
<message>
<source>More tests may rank it lower.</source>
<translation>补充勘察后适宜性可能降低。</translation>
</message>
<message>
<source>The slope is not known.</source>
<translation>坡度不明。</translation>
</message>
<message>
<source>{name} ({kind}, {setback:g} m)</source>
<translation>{name}（{kind}，{setback:g} m）</translation>
</message>
<message>
<source>Within the setback of {names} (5.2.1).</source>
<translation>位于{names}的避让范围内（5.2.1）。</translation>
</message>
<message>
<source>Outside the surveyed area.</source>
<translation>位于勘察范围以外。</translation>
</message>
<message>
<source>These limits of suitability are ours, can be changed, and claim no conformity with CJJ 57-2012. Ground is fairly suitable at grade III, or where class C is treated deeper than {fair.treat_m:g} m, it slopes over {fair.slope_pct:g}%, fill is over {fair.fill_m:g} m or groundwater lies within {fair.water_m:g} m below the base. It is poorly suited at grade IV, at grade III treated beyond {poor.treat_m:g} m, on recent or saturated loess, and where those three limits pass {poor.slope_pct:g}%, {poor.fill_m:g} m and {poor.water_m:g} m.</source>
<translation>下列适宜性界限由本插件拟定，可以修改，不表示符合 CJJ 57-2012。较适宜：Ⅲ级地基，或丙类建筑处理厚度超过 {fair.treat_m:g} m，坡度超过 {fair.slope_pct:g}%，填方超过 {fair.fill_m:g} m，地下水距基底不足 {fair.water_m:g} m。适宜性差：Ⅳ级地基，处理厚度超过 {poor.treat_m:g} m 的Ⅲ级地基，新近堆积黄土或饱和黄土，以及坡度、填方、地下水分别越过 {poor.slope_pct:g}%、{poor.fill_m:g} m、{poor.water_m:g} m 的地段。</translation>
</message>
<message>
<source>Suitability is that of the planned ground: its grades, slopes, fill and groundwater.</source>
<translation>适宜性按整平后的场地评定，湿陷等级、坡度、填方和地下水埋深均以设计地面为准。</translation>
</message>
<message>
<source>These setbacks are assumed, where a hazard gives none of its own: {setbacks}.</source>
<translation>未单独给定时，避让距离按以下假定值：{setbacks}。</translation>
</message>
<message>
<source>No hazards were given. Look for sinkholes, tombs, slides, gully edges and flood land (5.2.1).</source>
<translation>未提供不良地质资料。应查明陷穴、墓穴、滑坡、沟缘和洪水淹没区（5.2.1）。</translation>
</message>
<message>
<source>{share:.0%} of the site has no terrain model, so its slopes are not judged there.</source>
<translation>场地有 {share:.0%} 的范围没有地形模型，该范围未评价坡度。</translation>
</message>
<message>
<source>{share:.0%} of the site slopes over {gentle:g}%. Level it into stable terraces with protected banks (5.2.3), and cut off the rain from above with a ditch (5.2.11).</source>
<translation>场地的 {share:.0%} 坡度大于 {gentle:g}%。应整平为稳定的台地并做好护坡（5.2.3），并设截水沟拦截上方雨水（5.2.11）。</translation>
</message>
<message>
<source>gap {number}</source>
<translation>未分区 {number}</translation>
</message>
<message>
<source>No hole lies in these districts, so their figures come from other landforms and may be far too low. Drill there: {names}.</source>
<translation>下列地貌分区内没有勘探点，其数值由其他地貌单元推得，可能明显偏低，应补充勘探：{names}。</translation>
</message>
<message>
<source>Zone {zone} takes in milder ground here, so the building's own grade is lower.</source>
<translation>{zone} 区在此并入了等级较低的地段，故该建筑自身的等级较低。</translation>
</message>
<message>
<source>The building is graded for its own base and load, so it differs from zone {zone}.</source>
<translation>该建筑按自身的基底和荷载确定湿陷等级，故与 {zone} 区不同。</translation>
</message>
<message>
<source>{share:.0%} of the mapped area lies beyond the outermost holes, far from any or well above them, and is extrapolated.</source>
<translation>成图范围的 {share:.0%} 位于最外侧勘探点以外、远离勘探点或明显高于勘探点，为外推结果。</translation>
</message>
<message>
<source>Whole job</source>
<translation>完整流程</translation>
</message>
<message>
<source>Single steps</source>
<translation>分步运行</translation>
</message>
<message>
<source>Other codes</source>
<translation>其他规范</translation>
</message>
<message>
<source>The Python package {name} is missing. Install it with OSGeo4W Setup or your system's package manager.</source>
<translation>缺少 Python 包 {name}。请用 OSGeo4W 安装程序或系统的包管理器安装。</translation>
</message>
<message>
<source>Check a master plan</source>
<translation>校核总平面</translation>
</message>
<message>
<source>Grades the ground under each building at its own foundation depth, and gives its treatment, methods and protection distances. Finds every pipe, ditch, canal and pond that lies too close.</source>
<translation>按各建筑自身的基础埋深评定其地基，给出处理厚度、处理方法和防护距离，并找出所有距离过近的管道、水沟、水渠和水池。</translation>
</message>
<message>
<source>Checked buildings</source>
<translation>已校核的建筑物</translation>
</message>
<message>
<source>A building outside the surveyed area is marked as not assessed.</source>
<translation>勘察范围之外的建筑标为“未评价”。</translation>
</message>
<message>
<source>One for each building and each kind of water.</source>
<translation>每栋建筑对每类管线或水体各有一个范围。</translation>
</message>
<message>
<source>Each stretch of water inside a protection area, with its remedy.</source>
<translation>位于防护范围内的各段管线或水体，及其处理措施。</translation>
</message>
<message>
<source>With their volumes (6.1.6).</source>
<translation>含处理体积（6.1.6）。</translation>
</message>
<message>
<source>Areas, volumes and costs, by the method chosen.</source>
<translation>按所采用的方法汇总的面积、方量和费用。</translation>
</message>
<message>
<source>The land outside every protection area, for each kind of water.</source>
<translation>对每类管线或水体，位于所有防护范围之外的用地。</translation>
</message>
<message>
<source>Needs a design ground.</source>
<translation>须提供设计地面。</translation>
</message>
<message>
<source>Each building's, with their quantities.</source>
<translation>每栋建筑物的各种方案及其工程量。</translation>
</message>
<message>
<source>With their bedding (5.5.5).</source>
<translation>含其垫层（5.5.5）。</translation>
</message>
<message>
<source>By table 7.1.5.</source>
<translation>按表 7.1.5。</translation>
</message>
<message>
<source>There are no buildings to check. Give their layer, or a CAD plan that has them.</source>
<translation>没有可校核的建筑。请给出建筑图层，或含有建筑的 CAD 总平面图。</translation>
</message>
<message>
<source>Check the survey</source>
<translation>检查勘察工作</translation>
</message>
<message>
<source>Checks spacing, depth, holes at each building, sampling and trial pits against 4.1.9, 4.2.3 and 4.2.5, and maps the gaps. Where e, a, γ and w are given, it identifies recently deposited loess (Appendix D).</source>
<translation>按 4.1.9、4.2.3 和 4.2.5 检查勘探点的间距、深度、单体建筑的点数、取样和探井，并绘出不足之处。给出 e、a、γ 和 w 时，还判别新近堆积黄土（附录 D）。</translation>
</message>
<message>
<source>A pass or a fail for each clause.</source>
<translation>逐条给出是否满足。</translation>
</message>
<message>
<source>Ground too far from a hole, and the buildings and holes that fall short.</source>
<translation>距勘探点过远的地段，以及不满足要求的建筑和勘探点。</translation>
</message>
<message>
<source>The holes tested by D.0.2.</source>
<translation>按 D.0.2 判别过的勘探点。</translation>
</message>
<message>
<source>Classify zones</source>
<translation>划分分区</translation>
</message>
<message>
<source>Divides the site into named zones by site type, grade and large thickness, with thickness contours. No hole lies in a zone of a lower grade than its own.</source>
<translation>按场地湿陷类型、湿陷等级和是否大厚度划分并命名各分区，同时绘制等厚线。任何勘探点所在分区的等级都不低于该点自身的等级。</translation>
</message>
<message>
<source>Each with its area, its ranges of values and its holes.</source>
<translation>各分区含面积、指标范围和区内勘探点。</translation>
</message>
<message>
<source>At a round interval.</source>
<translation>等值距取整。</translation>
</message>
<message>
<source>The mapped area that no points surround.</source>
<translation>成图范围内未被各点包围的部分。</translation>
</message>
<message>
<source>Where a worse grade has a chance of one in four or more.</source>
<translation>等级更高的概率不小于四分之一的地段。</translation>
</message>
<message>
<source>Each area with its rank and the reason.</source>
<translation>各区的适宜性等级及其依据。</translation>
</message>
<message>
<source>Needs plots.</source>
<translation>须提供地块。</translation>
</message>
<message>
<source>The landform units, and the cut and the filled ground, each with its zones.</source>
<translation>各地貌单元及挖方区、填方区，并列出其中的工程地质分区。</translation>
</message>
<message>
<source>If it is left empty, those of the first layout count.</source>
<translation>留空时沿用方案一。</translation>
</message>
<message>
<source>Give these instead of buildings, to compare two land-use plans.</source>
<translation>对比两个用地规划方案时，给出地块而不给建筑。</translation>
</message>
<message>
<source>Buildings of the second layout</source>
<translation>方案二的建筑物</translation>
</message>
<message>
<source>A layer, or a CAD plan.</source>
<translation>图层或 CAD 总平面图。</translation>
</message>
<message>
<source>Plots of the second layout</source>
<translation>方案二的地块</translation>
</message>
<message>
<source>Pipes of the second layout</source>
<translation>方案二的管线</translation>
</message>
<message>
<source>Ponds of the second layout</source>
<translation>方案二的水池</translation>
</message>
<message>
<source>Compare two layouts</source>
<translation>比选两个方案</translation>
</message>
<message>
<source>Checks two layouts on the same ground, and sets them side by side: volumes by method, conflicts, buildings on the worst ground, and what changed for each building. Buildings are matched by name. It compares two land-use plans likewise, plot by plot.</source>
<translation>在同一场地上校核两个总平面方案并加以对比：各方法的处理量、防护距离不足处、位于最不利地段的建筑，以及每栋建筑的变化。建筑按名称对应。也可逐地块对比两个用地规划方案。</translation>
</message>
<message>
<source>The totals of each.</source>
<translation>两个方案的汇总指标。</translation>
</message>
<message>
<source>Each is drawn where the second layout has it.</source>
<translation>各建筑物绘于其在方案二中的位置。</translation>
</message>
<message>
<source>Both tables, with the open questions and the assumptions.</source>
<translation>两张表，以及待解决的问题和基本假定。</translation>
</message>
<message>
<source>Give either the buildings or the plots of the second layout.</source>
<translation>请给出方案二的建筑或地块，二者只选其一。</translation>
</message>
<message>
<source>An older edition shows why an archived report differs. Treatment always follows 2018.</source>
<translation>用旧版标准可查明存档报告结论不同的原因。地基处理始终按 2018 版。</translation>
</message>
<message>
<source>GBJ 25-90: sum as for classes C and D</source>
<translation>GBJ 25-90：按丙、丁类建筑累计</translation>
</message>
<message>
<source>Their sum may stop within a thick layer (2.3.6).</source>
<translation>湿陷性土层较厚时，其累计深度可止于层内（2.3.6）。</translation>
</message>
<message>
<source>GBJ 25-90: summing depth below the base (m)</source>
<translation>GBJ 25-90：基底下累计深度（m）</translation>
</message>
<message>
<source>0 takes the least allowed: 15 m in regions 1 and 2, and 10 m elsewhere.</source>
<translation>填 0 取允许的最小值：1、2 区为 15 m，其他地区为 10 m。</translation>
</message>
<message>
<source>Evaluate boreholes</source>
<translation>评价勘探点</translation>
</message>
<message>
<source>Gives each hole its Δzs, Δs and thickness as tested, and its site type, grade and treatment with untested soil taken on the safe side. The result can stand in for the samples in the later steps.</source>
<translation>给出各勘探点按试验值计算的 Δzs、Δs 和土层厚度，以及未试验土层按偏安全取值时的场地湿陷类型、湿陷等级和处理厚度。其结果可在后续步骤中代替土样数据。</translation>
</message>
<message>
<source>Evaluated boreholes</source>
<translation>已评价的勘探点</translation>
</message>
<message>
<source>Each hole's results, with what was assumed and what is outstanding.</source>
<translation>各点的结果，附所作假定和待补事项。</translation>
</message>
<message>
<source>Example</source>
<translation>示例</translation>
</message>
<message>
<source>All the data are invented.</source>
<translation>所有数据均为虚构。</translation>
</message>
<message>
<source>Terrain</source>
<translation>现状地形</translation>
</message>
<message>
<source>Write an example site</source>
<translation>生成示例场地</translation>
</message>
<message>
<source>Writes an invented site to try the plugin on. The loess site has 60 holes on two terraces with a gully, with lab results, strata, contours, a boundary, buildings and pipes. The town has two surveys, plots, a design ground, and our table of land uses to edit.</source>
<translation>生成一个虚构的场地，用于试用本插件。黄土场地位于两级阶地上，有一条冲沟和 60 个勘探点，附试验成果、地层、等高线、场地边界、建筑和管线。城镇示例含两次勘察、地块、设计地面，以及可供修改的用地类别对照表。</translation>
</message>
<message>
<source>Receives example.gpkg, and the samples or strata as CSV.</source>
<translation>存放 example.gpkg，以及 CSV 格式的土样表或地层表。</translation>
</message>
<message>
<source>Writes out how a building, a plot or a place of a zoned site gets its grade, its treatment and its distances, so that an engineer can check them with a calculator.</source>
<translation>写出已分区场地内某建筑物、地块或位置的湿陷等级、处理厚度和防护距离的计算过程，供工程师用计算器校核。</translation>
</message>
<message>
<source>Or a place</source>
<translation>或某一位置</translation>
</message>
<message>
<source>The results of a zoned site. They are not changed.</source>
<translation>场地分区的成果，不会被修改。</translation>
</message>
<message>
<source>Building or plot</source>
<translation>建筑物或地块</translation>
</message>
<message>
<source>Its name, or a building's number.</source>
<translation>其名称，或建筑物的编号。</translation>
</message>
<message>
<source>Easting first. With no CRS of its own, it is in that of the results.</source>
<translation>东坐标在前。未注明坐标系时，按成果的坐标系。</translation>
</message>
<message>
<source>A web page or a Word file.</source>
<translation>网页或 Word 文件。</translation>
</message>
<message>
<source>Give either a building or a place.</source>
<translation>请指定建筑物或位置中的一项。</translation>
</message>
<message>
<source>{file} must end in .html or .docx.</source>
<translation>{file} 的扩展名应为 .html 或 .docx。</translation>
</message>
<message>
<source>Identify the region</source>
<translation>确定工程地质分区</translation>
</message>
<message>
<source>Gives the region of Appendix B, and its β0. Your choice or your own polygons always win. Otherwise it is inferred from nearby towns, which is not the official boundary.</source>
<translation>给出附录 B 的工程地质分区及其 β0。手动选择或自备的多边形始终优先；否则根据邻近城镇推断，这不是正式的分区界线。</translation>
</message>
<message>
<source>Any points on the site. With results or samples, they are compared with table B.</source>
<translation>场地上的任意点。如带有评价结果或土样，将与表 B 对比。</translation>
</message>
<message>
<source>One point at the site, with the zone and how it was decided.</source>
<translation>场地处的一个点，含分区及其确定方式。</translation>
</message>
<message>
<source>Hole file</source>
<translation>勘探点文件</translation>
</message>
<message>
<source>Hole ids with coordinates, and any results of the survey report.</source>
<translation>孔号和坐标，以及勘察报告中已有的评价结果。</translation>
</message>
<message>
<source>If it is left empty, a zone number in the eastings gives it; with none, the coordinates are a local grid.</source>
<translation>留空时由东坐标的带号确定；没有带号则按独立坐标系处理。</translation>
</message>
<message>
<source>Import survey files</source>
<translation>导入勘察资料</translation>
</message>
<message>
<source>Reads the surveyor's hole and lab files as they came, and makes a point layer and a clean sample table. Every problem is reported in one run, by file, sheet, row and hole.</source>
<translation>直接读取勘察单位提供的勘探点表和试验成果表，生成点图层和整理好的土样表。所有问题按文件、工作表、行和孔号一次列出。</translation>
</message>
<message>
<source>The holes, under the plain column names.</source>
<translation>采用标准列名的勘探点。</translation>
</message>
<message>
<source>The samples, in order of hole and depth.</source>
<translation>按孔号和深度排序的土样。</translation>
</message>
<message>
<source>Every error, every row passed over, and the columns chosen.</source>
<translation>所有错误、所有跳过的行，以及所选用的列。</translation>
</message>
<message>
<source>Points</source>
<translation>点图层</translation>
</message>
<message>
<source>Longitude and latitude are computed in a metric projection.</source>
<translation>经纬度坐标将转换到以米为单位的投影中计算。</translation>
</message>
<message>
<source>Interpolate a field</source>
<translation>字段插值</translation>
</message>
<message>
<source>Interpolates any numeric field of a point layer to a GeoTIFF. Empty values are left out. If no value is negative, no estimate is. To map grades, use the zoning instead: it interpolates the measurements, not the grade.</source>
<translation>将点图层的任一数值字段插值为 GeoTIFF。空值不参与插值。原值均非负时，估计值也非负。绘制湿陷等级请用分区功能：它对实测指标而非等级插值。</translation>
</message>
<message>
<source>Field</source>
<translation>字段</translation>
</message>
<message>
<source>Numbers, or numbers stored as text.</source>
<translation>数值，或以文本存储的数值。</translation>
</message>
<message>
<source>The estimates.</source>
<translation>各处的估计值。</translation>
</message>
<message>
<source>The truth lies within 1.645 standard errors nine times in ten.</source>
<translation>真值有九成把握落在 1.645 倍标准误差之内。</translation>
</message>
<message>
<source>Each point against its estimate from the others, and the variogram.</source>
<translation>各点实测值与由其余各点所得估计值的对比，以及变异函数。</translation>
</message>
<message>
<source>Draw the holes' logs</source>
<translation>绘制柱状图</translation>
</message>
<message>
<source>Draws each hole on a page: its strata, with δs, δzs and psh against depth (4.1.1), and its p-δs curves where the lab tested several pressures. To draw only some holes, select them.</source>
<translation>每个勘探点一页：地层，δs、δzs 和 psh 随深度的变化（4.1.1）；有多级压力试验时附 p-δs 曲线。只绘部分勘探点时，请先选中它们。</translation>
</message>
<message>
<source>Logs</source>
<translation>柱状图</translation>
</message>
<message>
<source>A PDF of all the pages, or a PNG or SVG for each.</source>
<translation>一个包含全部页面的 PDF，或每页一个 PNG 或 SVG。</translation>
</message>
<message>
<source>Make map sheets</source>
<translation>绘制图纸</translation>
</message>
<message>
<source>Draws the sheets and the QGIS project of a result folder again, on other paper or under another project name. It uses the styles stored with the layers, and the language that the results were written in.</source>
<translation>按其他图幅或工程名称，重新生成成果文件夹中的图纸和 QGIS 工程。采用随图层保存的样式，语言与成果一致。</translation>
</message>
<message>
<source>Its sheets and its project are replaced. Its data stay as they are.</source>
<translation>其中的图纸和工程文件将被替换，数据不变。</translation>
</message>
<message>
<source>Map the protection distances</source>
<translation>绘制防护距离</translation>
</message>
<message>
<source>Maps how far buried pipes and ponds, pressure pipes and new canals must keep from each class of building (5.2.4 to 5.2.6). An empty distance means that the standard gives none.</source>
<translation>绘出埋地管道和水池、压力管道及新建水渠与各类建筑之间的防护距离（5.2.4～5.2.6）。距离为空表示标准未作规定。</translation>
</message>
<message>
<source>Areas with the distances for all four classes.</source>
<translation>各区域含四类建筑的防护距离。</translation>
</message>
<message>
<source>With all classes, each covers the site once; the field class tells them apart.</source>
<translation>选全部类别时，每一类各覆盖场地一次，用 class 字段区分。</translation>
</message>
<message>
<source>All classes</source>
<translation>全部类别</translation>
</message>
<message>
<source>Map the ground treatment</source>
<translation>绘制地基处理</translation>
</message>
<message>
<source>Maps for each class the thickness to treat (6.1.1 to 6.1.5), the permitted reduction, the extension (6.1.6), the methods that fit and the measures (5.1.1). Each area carries the most that any place in it needs.</source>
<translation>按建筑类别绘出处理厚度（6.1.1～6.1.5）、可减小到的厚度、外放宽度（6.1.6）、地基处理方法和设计措施（5.1.1）。各区域取其中任一处所需的最大值。</translation>
</message>
<message>
<source>The zones, parted by how deep they are treated.</source>
<translation>按处理厚度细分的各分区。</translation>
</message>
<message>
<source>Run a saved job again</source>
<translation>重新运行已保存的任务</translation>
</message>
<message>
<source>Every result folder holds its settings and a copy of its inputs. This runs that job again with today's plugin, in the language that it was run in unless you choose another.</source>
<translation>每个成果文件夹都保存了参数和输入资料的副本。本工具用当前版本的插件重新运行该任务；未另选语言时沿用原语言。</translation>
</message>
<message>
<source>The class whose treated depth is drawn.</source>
<translation>绘出该类建筑的处理深度。</translation>
</message>
<message>
<source>Draw a section</source>
<translation>绘制剖面</translation>
</message>
<message>
<source>Draws an engineering-geology section along each line: the strata, the holes with their tests, the lower limit, the groundwater, and the buildings crossed with their treatment.</source>
<translation>沿每条线绘制工程地质剖面图：地层、勘探点及其试验值、湿陷下限、地下水位，以及所穿过的建筑物及其地基处理。</translation>
</message>
<message>
<source>Section</source>
<translation>剖面图</translation>
</message>
<message>
<source>No line can be laid through these holes. Draw one.</source>
<translation>无法沿这些勘探点布置剖面线，请自行绘制。</translation>
</message>
<message>
<source>Number of new holes</source>
<translation>补充勘探点数</translation>
</message>
<message>
<source>Each is placed knowing the ones before it.</source>
<translation>每个点都在考虑前面各点之后确定。</translation>
</message>
<message>
<source>Suggest new boreholes</source>
<translation>建议补充勘探点</translation>
</message>
<message>
<source>Finds the places where new holes would remove the most uncertainty about the grade, in order. Uncertainty at a planned building counts five times.</source>
<translation>依次找出补充勘探后最能消除湿陷等级不确定性的位置。拟建建筑处的不确定性按五倍计。</translation>
</message>
<message>
<source>Footprints or closed lines.</source>
<translation>建筑轮廓或闭合线。</translation>
</message>
<message>
<source>With the share of the uncertainty that each would remove, and the lower limit to expect.</source>
<translation>附各点可消除的不确定性比例和预计的湿陷下限深度。</translation>
</message>
<message>
<source>Write a survey template</source>
<translation>生成勘察资料模板</translation>
</message>
<message>
<source>Writes a blank workbook for holes and samples, headed in Chinese and English. Fill in the columns that you have, and give the same file as both the hole file and the lab results.</source>
<translation>生成带中英文表头的勘探点和土样空白工作簿。填写已有的各列后，将同一文件同时作为勘探点文件和试验成果。</translation>
</message>
<message>
<source>Workbook</source>
<translation>工作簿</translation>
</message>
<message>
<source>One sheet for the holes, and one for the samples.</source>
<translation>勘探点和土样各一个工作表。</translation>
</message>
<message>
<source>"{title}" takes one file.</source>
<translation>“{title}”只能选择一个文件。</translation>
</message>
<message>
<source>The layer given for "{title}" cannot be opened. Check its path.</source>
<translation>无法打开为“{title}”指定的图层。请检查其路径。</translation>
</message>
<message>
<source>{file} has unsaved edits, and QGIS shows its text wrongly. Discard them, and edit the file in a spreadsheet.</source>
<translation>{file} 有未保存的编辑，且 QGIS 显示的文字为乱码。请放弃编辑，改用电子表格软件修改该文件。</translation>
</message>
<message>
<source>The notes of the log, as a table.</source>
<translation>以表格形式给出日志中的说明。</translation>
</message>
<message>
<source>QGIS project</source>
<translation>QGIS 工程</translation>
</message>
<message>
<source>Report (Word)</source>
<translation>报告（Word）</translation>
</message>
<message>
<source>The whole reference, with the result fields and the input columns</source>
<translation>完整的参考手册（含成果字段和输入列）</translation>
</message>
<message>
<source>{file} must be a GeoTIFF. End its name in .tif.</source>
<translation>{file} 须为 GeoTIFF。文件名请以 .tif 结尾。</translation>
</message>
<message>
<source>{file} is the open project, and the results would replace it. Save it under another name, or choose another folder.</source>
<translation>{file} 是当前打开的工程，成果会将其覆盖。请将其另存，或另选文件夹。</translation>
</message>
<message>
<source>{file} must end in .pdf, .png or .svg.</source>
<translation>{file} 须以 .pdf、.png 或 .svg 结尾。</translation>
</message>
<message>
<source>points</source>
<translation>点</translation>
</message>
<message>
<source>lines</source>
<translation>线</translation>
</message>
<message>
<source>polygons</source>
<translation>面</translation>
</message>
<message>
<source>text</source>
<translation>文本</translation>
</message>
<message>
<source>raster</source>
<translation>栅格</translation>
</message>
<message>
<source>file</source>
<translation>文件</translation>
</message>
<message>
<source>folder</source>
<translation>文件夹</translation>
</message>
<message>
<source>number</source>
<translation>数值</translation>
</message>
<message>
<source>layer</source>
<translation>图层</translation>
</message>
<message>
<source>yes or no</source>
<translation>是或否</translation>
</message>
<message>
<source>choice</source>
<translation>单选</translation>
</message>
<message>
<source>several layers or files</source>
<translation>多个图层或文件</translation>
</message>
<message>
<source>field</source>
<translation>字段</translation>
</message>
<message>
<source>coordinates</source>
<translation>坐标</translation>
</message>
<message>
<source>whole number</source>
<translation>整数</translation>
</message>
<message>
<source>several choices</source>
<translation>多选</translation>
</message>
<message>
<source>temporary</source>
<translation>临时</translation>
</message>
<message>
<source>not made</source>
<translation>不生成</translation>
</message>
<message>
<source>required</source>
<translation>必填</translation>
</message>
<message>
<source>Parameter</source>
<translation>参数</translation>
</message>
<message>
<source>Shown as</source>
<translation>显示名称</translation>
</message>
<message>
<source>Kind and range</source>
<translation>类型及范围</translation>
</message>
<message>
<source>Default</source>
<translation>默认值</translation>
</message>
<message>
<source>Help and choices</source>
<translation>说明及选项</translation>
</message>
<message>
<source>Output</source>
<translation>输出</translation>
</message>
<message>
<source>{link}: {names}.</source>
<translation>{link}：{names}。</translation>
</message>
<message>
<source>{message}
All the problems, as a table: {file}</source>
<translation>{message}
全部问题见表格：{file}</translation>
</message>
<message>
<source>The computer ran out of memory. Use a larger cell size, or a smaller boundary.</source>
<translation>计算机内存不足。请加大网格，或缩小边界。</translation>
</message>
<message>
<source>A table cannot be added to {file} without losing what it holds. Choose a GeoPackage, or a new file.</source>
<translation>向 {file} 添加表会丢失其原有内容。请选择 GeoPackage 或新文件。</translation>
</message>
<message>
<source>it was cut short</source>
<translation>文件不完整</translation>
</message>
<message>
<source>A shapefile cuts text at 254 bytes, so some notes are cut short. A GeoPackage keeps them whole.</source>
<translation>Shapefile 的文本以 254 字节为限，部分说明已被截断。GeoPackage 可完整保存。</translation>
</message>
<message>
<source>{file} is given for two outputs. Give each a file of its own.</source>
<translation>{file} 被用于两项输出。请分别指定文件。</translation>
</message>
<message>
<source>Shared parameters</source>
<translation>共用参数</translation>
</message>
<message>
<source>Result fields</source>
<translation>成果字段</translation>
</message>
<message>
<source>Coded values</source>
<translation>代码值</translation>
</message>
<message>
<source>Input columns</source>
<translation>输入列</translation>
</message>
<message>
<source>Algorithm</source>
<translation>算法</translation>
</message>
<message>
<source>Group</source>
<translation>分组</translation>
</message>
<message>
<source>Where an algorithm has its own row for one of these, that row holds.</source>
<translation>某算法的表中另列有同名参数时，以该算法的表为准。</translation>
</message>
<message>
<source>coded</source>
<translation>见代码值</translation>
</message>
<message>
<source>Type</source>
<translation>类型</translation>
</message>
<message>
<source>Alias</source>
<translation>别名</translation>
</message>
<message>
<source>Values</source>
<translation>取值</translation>
</message>
<message>
<source>A whole job saves its layers and tables in zoning.gpkg under these names, and each raster as a GeoTIFF beside it. A layer that has no rows is left out.</source>
<translation>完整任务以下列名称将图层和表格存入 zoning.gpkg，各栅格另存为同一文件夹中的 GeoTIFF。没有记录的图层不保存。</translation>
</message>
<message>
<source>It has the fields of {layer}.</source>
<translation>字段与 {layer} 相同。</translation>
</message>
<message>
<source>Rasters, and layers with no fixed fields</source>
<translation>栅格及字段不固定的图层</translation>
</message>
<message>
<source>These fields stand in those layers, or only in the outputs of single steps.</source>
<translation>下列字段见于上述图层，或仅见于分步算法的输出。</translation>
</message>
<message>
<source>A header is matched without regard to case, spaces, punctuation or its unit. Some short headers are listed, and many others are recognised too. A fallback counts only if the table has none of the column's usual headers. … stands for any words.</source>
<translation>识别表头时不计大小写、空格、标点和单位。表中列出部分较短的写法，其他许多写法也能识别。备用表头仅在表中没有该列的常用表头时采用。“…”代表任意文字。</translation>
</message>
<message>
<source>Limits</source>
<translation>取值范围</translation>
</message>
<message>
<source>Units understood</source>
<translation>可识别的单位</translation>
</message>
<message>
<source>Headers</source>
<translation>常用表头</translation>
</message>
<message>
<source>Fallbacks</source>
<translation>备用表头</translation>
</message>
<message>
<source>Columns of {table}</source>
<translation>{table} 的列</translation>
</message>
<message>
<source>The job of another code reads these instead.</source>
<translation>其他规范的任务改为读取下列各列。</translation>
</message>
<message>
<source>This page is made from the code by `make reference`. Do not edit it.</source>
<translation>本页由 `make reference` 根据代码生成，请勿手工修改。中文由模型撰写。</translation>
</message>
<message>
<source>A script gives a choice by its number. After the algorithms come: {parts}.</source>
<translation>脚本中以编号指定选项。各算法之后依次为：{parts}。</translation>
</message>
</context>
</TS>
