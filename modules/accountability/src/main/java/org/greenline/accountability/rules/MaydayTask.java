package org.greenline.accountability.rules;

import org.greenline.guidelines.Rule;
import org.greenline.guidelines.RuleKind;
import org.greenline.guidelines.forms.Help;
import org.greenline.guidelines.forms.RuleGuide;
import org.greenline.kernel.TypedText;

/** Something that the dispatcher does at once on a mayday. */
@RuleGuide(name = "Task on a mayday", purpose = "Raises an urgent task on the incident when a mayday is called there.")
public record MaydayTask(
        @Help("What to do. It is shown after the caller's name.")
        String task) implements Rule {

    public static final RuleKind<MaydayTask> KIND = new RuleKind<>("mayday-task", MaydayTask.class);

    public MaydayTask {
        TypedText.required("task", "The task", task, 300);
    }

    @Override
    public String describe() {
        return "On a mayday: " + task;
    }
}
