<?xml version="1.0" encoding="UTF-8"?>
<object type="object" class="Shop.Customer" referenceid="1">
	<array name="notes" type="array">
		<number type="long">-7</number>
		<number type="long">2.500000</number>
		<string><![CDATA[a:b
<c>]]></string>
		<array type="array">
			<boolean>true</boolean>
			<array type="array">
			</array>
		</array>
	</array>
	<boolean name="active">true</boolean>
	<void name="kind" />
	<void name="spare" />
	<object name="friend" type="object" class="Shop.Customer" referenceid="2">
		<array name="notes" type="array">
		</array>
		<boolean name="active">false</boolean>
		<void name="kind" />
		<void name="spare" />
		<object name="friend" type="reference" id="1" />
		<string name="name"><![CDATA[Bob]]></string>
		<number name="rating" type="long">0</number>
	</object>
	<string name="name"><![CDATA[Ann é]]></string>
	<number name="rating" type="long">4.500000</number>
</object>
