package org.greenline.guidelines.importing.word;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** An element of a Word file, read by local names so that the strict and transitional formats look alike. */
record WordElement(Element element) {

    String name() {
        return element.getLocalName();
    }

    List<WordElement> children() {
        List<WordElement> children = new ArrayList<>();
        for (Node node = element.getFirstChild(); node != null; node = node.getNextSibling()) {
            if (node instanceof Element child) {
                children.add(new WordElement(child));
            }
        }
        return children;
    }

    List<WordElement> children(String name) {
        return children().stream().filter(child -> child.name().equals(name)).toList();
    }

    Optional<WordElement> find(String... path) {
        Optional<WordElement> found = Optional.of(this);
        for (String name : path) {
            found = found.flatMap(parent -> parent.children(name).stream().findFirst());
        }
        return found;
    }

    /** Empty when it is absent. */
    String attribute(String name) {
        return element.getAttributeNS(element.getNamespaceURI(), name);
    }

    Optional<String> value(String... path) {
        return find(path).map(found -> found.attribute("val"));
    }

    Optional<Integer> number(String... path) {
        return value(path).filter(value -> value.matches("\\d{1,6}")).map(Integer::valueOf);
    }

    static boolean isOn(String value) {
        return !value.equals("0") && !value.equals("false");
    }
}
