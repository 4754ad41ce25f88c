package org.greenline.schema.resources;

/** Whether a visitor is one vehicle, or several that answer to one name. */
public enum Formation {
    SINGLE,
    STRIKE_TEAM,
    TASK_FORCE;

    /** Given its kind's name: "engine", "engine strike team" or "task force". */
    public String nameOf(String kindName) {
        return switch (this) {
            case SINGLE -> kindName;
            case STRIKE_TEAM -> kindName + " strike team";
            case TASK_FORCE -> "task force";
        };
    }
}
