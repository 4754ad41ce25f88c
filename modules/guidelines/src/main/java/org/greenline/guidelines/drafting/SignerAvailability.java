package org.greenline.guidelines.drafting;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.greenline.access.Profile;
import org.greenline.guidelines.Finding;

/** Whether someone could sign under each title. A draft that nobody can sign would wait in review for ever. */
final class SignerAvailability {

    private SignerAvailability() {}

    static List<Finding> of(List<String> titles, List<Profile> approvers, Predicate<String> isAuthor) {
        List<Finding> faults = new ArrayList<>();
        for (String title : titles) {
            List<String> holders = approvers.stream()
                    .filter(it -> it.title().equalsIgnoreCase(title))
                    .map(Profile::username)
                    .toList();
            if (holders.isEmpty()) {
                String held = approvers.stream()
                        .map(Profile::title)
                        .filter(it -> !it.isEmpty())
                        .distinct()
                        .sorted()
                        .collect(joining(", "));
                faults.add(Finding.fault(
                        "No enabled approver has the title " + title + ", so nobody could sign under it. "
                                + (held.isEmpty() ? "" : "Approvers' titles are: " + held + ". ")
                                + "Correct the draft's details, or give an approver the title under Accounts.",
                        null));
            } else if (holders.stream().allMatch(isAuthor)) {
                faults.add(Finding.fault(
                        "Nobody could sign as the " + title + ": " + String.join(" and ", holders)
                                + " worked on this draft. Give another approver the title under Accounts.",
                        null));
            }
        }
        return faults;
    }
}
