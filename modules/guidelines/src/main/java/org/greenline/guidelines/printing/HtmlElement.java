package org.greenline.guidelines.printing;

import org.w3c.dom.Element;

/** An element of the page to be printed. Words go in as text nodes, so nothing that was typed can become markup. */
public record HtmlElement(Element element) {

    public HtmlElement add(String name) {
        Element child = element.getOwnerDocument().createElement(name);
        element.appendChild(child);
        return new HtmlElement(child);
    }

    public HtmlElement add(String name, String styleClass) {
        return add(name).with("class", styleClass);
    }

    public HtmlElement with(String attribute, String value) {
        element.setAttribute(attribute, value);
        return this;
    }

    public HtmlElement write(String words) {
        element.appendChild(element.getOwnerDocument().createTextNode(EmbeddedFonts.printable(words)));
        return this;
    }
}
