package org.greenline.web.tables;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.List;
import org.greenline.tables.TableDesk;
import org.greenline.web.console.Forms;

/** Every table, with its ways in and out. */
@Named
@ViewScoped
public class TablesPage implements Serializable {
    @Inject
    TableDesk desk;

    @Inject
    Forms forms;

    private List<TableDesk.Listing> all = List.of();

    public void load() {
        all = desk.all();
    }

    public void removeAll(String name) {
        forms.attempt(() -> {
            desk.empty(name);
            all.stream()
                    .map(TableDesk.Listing::template)
                    .filter(table -> table.name().equals(name))
                    .forEach(table -> forms.confirm(table.title() + ": all were removed."));
        });
        load();
    }

    public List<TableDesk.Listing> getAll() {
        return all;
    }
}
