package org.greenline.web.api;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.media.Schema.SchemaType;

/** Payara 6 describes the routes in OpenAPI 3.0 and Payara 7 in 3.1, which differ in how they say a type and a null. */
final class SchemaDialect {

    private static final Optional<SchemaType> NULL = Stream.of(SchemaType.values())
            .filter(type -> type.name().equals("NULL"))
            .findFirst();

    private SchemaDialect() {}

    static Schema schema(SchemaType type) {
        Schema schema = OASFactory.createSchema();
        try {
            Schema.class
                    .getMethod(NULL.isPresent() ? "addType" : "setType", SchemaType.class)
                    .invoke(schema, type);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("The OpenAPI model has changed", e);
        }
        return schema;
    }

    static Schema orNull(Schema part) {
        if (NULL.isPresent()) {
            return OASFactory.createSchema().addAnyOf(part).addAnyOf(schema(NULL.get()));
        }
        // OpenAPI 3.0 ignores whatever stands beside a reference.
        return (part.getRef() == null ? part : schema(SchemaType.OBJECT).addAllOf(part)).nullable(true);
    }
}
