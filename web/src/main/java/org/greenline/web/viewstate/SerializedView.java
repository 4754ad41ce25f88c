package org.greenline.web.viewstate;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.io.Serializable;
import java.lang.reflect.Field;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/**
 * A view's objects in Java's serial form, without what was injected into them.
 *
 * @param texts the long strings among them, set apart so that an upload is written once, and not with every request
 */
record SerializedView(ByteBuffer objects, List<String> texts) {
    static final int LONG_TEXT = 64 * 1024;

    private record LongText(int index) implements Serializable {}

    static SerializedView of(Object state) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        List<String> texts = new ArrayList<>();
        List<Runnable> undo = new ArrayList<>();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes) {
            {
                enableReplaceObject(true);
            }

            @Override
            protected Object replaceObject(Object object) {
                if (object instanceof String text && text.length() >= LONG_TEXT) {
                    texts.add(text);
                    return new LongText(texts.size() - 1);
                }
                InjectedFields.detach(object, undo);
                return object instanceof Serializable ? object : copyOfCollection(object);
            }
        }) {
            out.writeObject(state);
        } finally {
            undo.forEach(Runnable::run);
        }
        return new SerializedView(ByteBuffer.wrap(bytes.toByteArray()), texts);
    }

    /** Only for bytes that {@link ViewKey} has shown to be our own. */
    @SuppressWarnings("ByteBufferBackingArray") // It always wraps a whole array.
    Object read(Function<Field, Object> injector) throws IOException, ClassNotFoundException {
        try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(objects.array())) {
            {
                enableResolveObject(true);
            }

            /** Inside one of the server's own objects, the default would look only among the server's classes. */
            @Override
            protected Class<?> resolveClass(ObjectStreamClass type) throws IOException, ClassNotFoundException {
                try {
                    return Class.forName(type.getName(), false, SerializedView.class.getClassLoader());
                } catch (ClassNotFoundException primitive) {
                    return super.resolveClass(type);
                }
            }

            @Override
            protected Object resolveObject(Object object) {
                if (object instanceof LongText text) {
                    return texts.get(text.index());
                }
                InjectedFields.attach(object, injector);
                return object;
            }
        }) {
            return in.readObject();
        }
    }

    /** Empty when there are none. */
    byte[] textsAsBytes() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        if (!texts.isEmpty()) {
            try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
                out.writeObject(texts.toArray(String[]::new));
            }
        }
        return bytes.toByteArray();
    }

    static List<String> textsOf(byte[] bytes) throws IOException, ClassNotFoundException {
        try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
            return List.of((String[]) in.readObject());
        }
    }

    /** A sublist or a map's keys cannot be serialized, and a field's type does not show that it holds one. */
    private static Object copyOfCollection(Object object) {
        if (object instanceof List<?> list) {
            return new ArrayList<>(list);
        }
        if (object instanceof Set<?> set) {
            return new LinkedHashSet<>(set);
        }
        return object instanceof Map<?, ?> map ? new LinkedHashMap<>(map) : object;
    }
}
