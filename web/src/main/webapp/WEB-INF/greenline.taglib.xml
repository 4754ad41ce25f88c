<?xml version="1.0" encoding="UTF-8"?>
<facelet-taglib xmlns="https://jakarta.ee/xml/ns/jakartaee" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
                xsi:schemaLocation="https://jakarta.ee/xml/ns/jakartaee https://jakarta.ee/xml/ns/jakartaee/web-facelettaglibrary_4_0.xsd"
                version="4.0">
  <namespace>urn:greenline</namespace>

  <tag>
    <description>A labelled input with its message. Attributes: of (the input's id), label, optional hint.</description>
    <tag-name>field</tag-name>
    <source>tags/field.xhtml</source>
  </tag>
  <tag>
    <description>A link that opens a clause beside the work. Attribute: citation.</description>
    <tag-name>cite</tag-name>
    <source>tags/cite.xhtml</source>
  </tag>
  <tag>
    <description>Stands where a list would be; its body says what to do next. Attribute: when.</description>
    <tag-name>empty</tag-name>
    <source>tags/empty.xhtml</source>
  </tag>
  <tag>
    <description>An entry of the navigation. Attributes: page, label, optional key.</description>
    <tag-name>destination</tag-name>
    <source>tags/destination.xhtml</source>
  </tag>
  <tag>
    <description>
      A list that sorts, filters and pages. Its body is the p:columns, which call a row "row". Attributes: rows (a
      lazy model), none (what an empty list says). With findBy (what can be typed) and noun (what a row is), it has a
      Find field, and the rows must be a SortedRows.
    </description>
    <tag-name>table</tag-name>
    <source>tags/table.xhtml</source>
  </tag>
  <tag>
    <description>
      Calls a p:remoteCommand with a row's id as the parameter "row". Attributes: label, of (the row's name), command,
      key (the id), optional when, optional warning (with which it asks first).
    </description>
    <tag-name>rowButton</tag-name>
    <source>tags/row-button.xhtml</source>
  </tag>
  <tag>
    <description>A long menu that narrows as one types. Its body is the choices. Attributes: id, value, optional disabled.</description>
    <tag-name>picker</tag-name>
    <source>tags/picker.xhtml</source>
  </tag>
</facelet-taglib>
