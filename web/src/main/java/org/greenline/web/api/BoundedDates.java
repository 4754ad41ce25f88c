package org.greenline.web.api;

import java.time.Instant;
import java.time.LocalDate;
import java.util.Objects;
import org.greenline.kernel.DateBounds;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.deser.ValueDeserializerModifier;
import tools.jackson.databind.deser.std.DelegatingDeserializer;

/** Holds every instant and date in a request's body to the {@link DateBounds}. */
final class BoundedDates extends ValueDeserializerModifier {
    private static final long serialVersionUID = 1L;

    @Override
    public ValueDeserializer<?> modifyDeserializer(
            DeserializationConfig config, BeanDescription.Supplier type, ValueDeserializer<?> usual) {
        return type.getBeanClass() == Instant.class || type.getBeanClass() == LocalDate.class
                ? new Checked(usual)
                : usual;
    }

    private static final class Checked extends DelegatingDeserializer {
        Checked(ValueDeserializer<?> usual) {
            super(usual);
        }

        @Override
        protected ValueDeserializer<?> newDelegatingInstance(ValueDeserializer<?> usual) {
            return new Checked(usual);
        }

        @Override
        public @Nullable Object deserialize(JsonParser parser, DeserializationContext context) {
            String label = Objects.requireNonNullElse(parser.currentName(), "A date");
            Object value = super.deserialize(parser, context);
            if (value instanceof Instant instant) {
                return DateBounds.require("", label, instant);
            }
            return value instanceof LocalDate date ? DateBounds.require("", label, date) : value;
        }
    }
}
