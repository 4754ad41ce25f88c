package org.greenline.web.api;

import jakarta.enterprise.inject.spi.Bean;
import jakarta.enterprise.inject.spi.CDI;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.PathItem;
import org.eclipse.microprofile.openapi.models.media.Content;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.parameters.Parameter;
import org.eclipse.microprofile.openapi.models.responses.APIResponses;
import org.eclipse.microprofile.openapi.models.tags.Tag;
import org.greenline.access.Receipts;
import org.jspecify.annotations.Nullable;

/**
 * Completes the OpenAPI document. The server's scanner sees neither the modules' records nor which components are
 * required, and knows nothing of what every route shares: problem documents and idempotency keys.
 */
public class ApiDescription implements OASFilter {

    @Override
    public void filterOpenAPI(OpenAPI api) {
        RecordSchemas schemas = new RecordSchemas();
        CDI.current().getBeanManager().getBeans(Object.class).stream()
                .map(Bean::getBeanClass)
                .filter(type -> type.isAnnotationPresent(Path.class))
                .flatMap(type -> Arrays.stream(type.getMethods()))
                .sorted(Comparator.comparing(Method::toString))
                .forEach(route -> operationOf(route, api).ifPresent(operation -> complete(operation, route, schemas)));
        api.getComponents().setSchemas(schemas.named());
        Map<String, Tag> tags = new TreeMap<>();
        api.getTags().forEach(tag -> tags.putIfAbsent(tag.getName(), tag));
        api.setTags(tags.values().stream().toList());
    }

    private static Optional<Operation> operationOf(Method route, OpenAPI api) {
        Path own = route.getAnnotation(Path.class);
        String path = String.join(
                        "/",
                        Api.ROOT,
                        route.getDeclaringClass().isAnnotationPresent(Path.class)
                                ? route.getDeclaringClass()
                                        .getAnnotation(Path.class)
                                        .value()
                                : "",
                        own == null ? "" : own.value())
                .replaceAll("/+", "/")
                .replaceFirst("/$", "");
        PathItem item = api.getPaths().getPathItem(path);
        return verbOf(route)
                .map(verb -> item == null ? null : item.getOperations().get(verb));
    }

    private static Optional<PathItem.HttpMethod> verbOf(Method route) {
        return Arrays.stream(route.getAnnotations())
                .map(annotation -> annotation.annotationType().getAnnotation(HttpMethod.class))
                .filter(Objects::nonNull)
                .findFirst()
                .map(verb -> PathItem.HttpMethod.valueOf(verb.value()));
    }

    private static void complete(Operation operation, Method route, RecordSchemas schemas) {
        for (var parameter : route.getParameters()) {
            if (parameter.getType().isRecord()) {
                operation.setRequestBody(OASFactory.createRequestBody()
                        .required(!parameter.getAnnotatedType().isAnnotationPresent(Nullable.class))
                        .content(content(MediaType.APPLICATION_JSON, schemas.of(parameter.getType()))));
            }
        }
        operation.setResponses(responses(route, schemas));
        if (verbOf(route).equals(Optional.of(PathItem.HttpMethod.POST))
                && operation.getParameters().stream().noneMatch(it -> Receipts.KEY.equals(it.getName()))) {
            operation.addParameter(OASFactory.createParameter()
                    .name(Receipts.KEY)
                    .in(Parameter.In.HEADER)
                    .schema(schemas.of(String.class).maxLength(255)));
        }
    }

    private static APIResponses responses(Method route, RecordSchemas schemas) {
        Map<String, org.eclipse.microprofile.openapi.models.responses.APIResponse> byStatus = new TreeMap<>();
        Type returned = route.getReturnType() == Response.class ? void.class : route.getGenericReturnType();
        for (APIResponse declared : route.getAnnotationsByType(APIResponse.class)) {
            Type body = Arrays.stream(declared.content())
                    .<Type>map(content -> content.schema().implementation())
                    .findFirst()
                    .orElse(declared.responseCode().startsWith("2") ? returned : Problem.class);
            byStatus.put(declared.responseCode(), response(declared.description(), body, schemas));
        }
        if (byStatus.keySet().stream().noneMatch(status -> status.startsWith("2"))) {
            byStatus.put(route.getReturnType() == void.class ? "204" : "200", response("Done", returned, schemas));
        }
        byStatus.put(APIResponses.DEFAULT, response("Refused, with the reason", Problem.class, schemas));
        APIResponses responses = OASFactory.createAPIResponses();
        byStatus.forEach(responses::addAPIResponse);
        return responses;
    }

    private static org.eclipse.microprofile.openapi.models.responses.APIResponse response(
            String description, Type body, RecordSchemas schemas) {
        var response = OASFactory.createAPIResponse().description(description);
        String media = body.equals(Problem.class) ? Problem.MEDIA_TYPE : MediaType.APPLICATION_JSON;
        return body.equals(void.class) ? response : response.content(content(media, schemas.of(body)));
    }

    private static Content content(String media, Schema schema) {
        return OASFactory.createContent()
                .addMediaType(media, OASFactory.createMediaType().schema(schema));
    }
}
