package org.greenline.guidelines.printing;

import org.w3c.dom.Element;

/** An element of the page to be printed. Words go in as text nodes, so nothing that was typed can become markup. */
public record Tag(Element element) {

    public Tag add(String name) {
        Element child = element.getOwnerDocument().createElement(name);
        element.appendChild(child);
        return new Tag(child);
    }

    public Tag add(String name, String styleClass) {
        return add(name).with("class", styleClass);
    }

    public Tag with(String attribute, String value) {
        element.setAttribute(attribute, value);
        return this;
    }

    public Tag write(String words) {
        element.appendChild(element.getOwnerDocument().createTextNode(Typefaces.printable(words)));
        return this;
    }
}
