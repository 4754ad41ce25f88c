package org.greenline.guidelines.printing;

import org.w3c.dom.Element;

/** An element of the page to be printed. Words go in as text nodes, so nothing that was typed can become markup. */
record Tag(Element element) {

    Tag add(String name) {
        Element child = element.getOwnerDocument().createElement(name);
        element.appendChild(child);
        return new Tag(child);
    }

    Tag add(String name, String styleClass) {
        return add(name).with("class", styleClass);
    }

    Tag with(String attribute, String value) {
        element.setAttribute(attribute, value);
        return this;
    }

    Tag write(String words) {
        element.appendChild(element.getOwnerDocument().createTextNode(Typefaces.printable(words)));
        return this;
    }
}
