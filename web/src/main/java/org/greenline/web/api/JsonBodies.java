package org.greenline.web.api;

import jakarta.ws.rs.NotSupportedException;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.ext.MessageBodyReader;
import jakarta.ws.rs.ext.MessageBodyWriter;
import jakarta.ws.rs.ext.Provider;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.Collection;
import java.util.Map;
import org.greenline.kernel.BadInput;
import org.jspecify.annotations.Nullable;

/** Reads and writes records, and collections of them. A body may be left out where its parameter is nullable. */
@Provider
@Produces({MediaType.APPLICATION_JSON, Problem.MEDIA_TYPE})
public class JsonBodies implements MessageBodyReader<Object>, MessageBodyWriter<Object> {
    @Context
    ResourceInfo route;

    @Override
    public boolean isReadable(Class<?> type, Type generic, Annotation[] annotations, MediaType media) {
        return isData(type);
    }

    @Override
    public @Nullable Object readFrom(
            Class<Object> type,
            Type generic,
            Annotation[] annotations,
            MediaType media,
            MultivaluedMap<String, String> headers,
            InputStream in)
            throws IOException {
        byte[] body = in.readAllBytes();
        if (body.length > 0 && headers.containsKey("Content-Type") && !isJson(media)) {
            throw new NotSupportedException();
        }
        Object value = Json.read(body, generic);
        if (value == null && !isOptional(generic)) {
            throw new BadInput("", "This route needs a JSON body.");
        }
        return value;
    }

    @Override
    public boolean isWriteable(Class<?> type, Type generic, Annotation[] annotations, MediaType media) {
        return isData(type);
    }

    @Override
    public void writeTo(
            Object value,
            Class<?> type,
            Type generic,
            Annotation[] annotations,
            MediaType media,
            MultivaluedMap<String, Object> headers,
            OutputStream out)
            throws IOException {
        out.write(Json.write(value));
    }

    /** The annotation sits on the parameter's type, so it is not among those that the container hands over. */
    private boolean isOptional(Type body) {
        return Arrays.stream(route.getResourceMethod().getAnnotatedParameterTypes())
                .anyMatch(
                        parameter -> parameter.getType().equals(body) && parameter.isAnnotationPresent(Nullable.class));
    }

    private static boolean isData(Class<?> type) {
        return type.isRecord() || Collection.class.isAssignableFrom(type) || Map.class.isAssignableFrom(type);
    }

    private static boolean isJson(MediaType media) {
        return media.isCompatible(MediaType.APPLICATION_JSON_TYPE)
                || media.getSubtype().endsWith("+json");
    }
}
