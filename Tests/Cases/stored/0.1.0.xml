<?xml version="1.0" encoding="UTF-8"?>
<object type="object" class="Shop.Customer" referenceid="1">
	<object name="friend" type="object" class="Shop.Customer" referenceid="2">
		<object name="friend" type="reference" id="1" />
		<array name="notes" type="array">
		</array>
		<boolean name="active">false</boolean>
		<void name="spare" />
		<void name="kind" />
		<string name="name"><![CDATA[Bob]]></string>
		<number name="rating" type="long">0</number>
	</object>
	<array name="notes" type="array">
		<number type="long">9223372036854775807</number>
		<number type="long">0.3333333333333333</number>
		<number type="long">1.0E-09</number>
		<string><![CDATA[]]]]><![CDATA[>]]>&#13;<![CDATA[
]]></string>
		<string encoding="base64">/wAB</string>
		<number name64="" type="long">1</number>
		<number name="-1" type="long">2</number>
		<object name64="YSIKAg==" type="object" value="null" />
		<class name="k" location="Shop.Party" />
		<namespace name="n" location="Shop" />
	</array>
	<boolean name="active">true</boolean>
	<void name="spare" />
	<void name="kind" />
	<string name="name"><![CDATA[Ann é]]></string>
	<number name="rating" type="long">4.500000</number>
</object>
