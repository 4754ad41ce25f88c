package org.greenline.web.incidents;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import org.greenline.incidents.CallDesk;
import org.greenline.resources.Location;
import org.greenline.web.training.PracticeForm;
import org.jspecify.annotations.Nullable;

/**
 * What the location and type fields offer as they are typed in. On a stateless page such a field needs a
 * {@code binding}: Faces otherwise builds it anew before rendering, without the suggestions that it was given.
 */
@Named
@ApplicationScoped
public class Suggestions {

    private static final String BEFORE_NAME = " · ";
    private static final int LONGEST = 300;

    @Inject
    CallDesk desk;

    @Inject
    PracticeForm practice;

    public List<String> places(String typed) {
        return typed.length() > LONGEST
                ? List.of()
                : desk.placesLike(typed).stream().map(Location::text).toList();
    }

    public List<String> types(String typed) {
        return typed.length() > LONGEST
                ? List.of()
                : (practice.isOn() ? practice.typesLike(typed) : desk.typesLike(typed))
                        .stream()
                                .map(type -> type.code() + BEFORE_NAME + type.name())
                                .toList();
    }

    /** The code in a type field, whether it was typed or chosen from the list. */
    static String code(@Nullable String field) {
        return field == null ? "" : field.split(BEFORE_NAME, 2)[0];
    }
}
