package org.greenline.web.resources;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.List;
import org.greenline.resources.AgencyRegister;
import org.greenline.resources.AgencyRegister.Listing;
import org.greenline.web.console.Forms;
import org.jspecify.annotations.Nullable;

/** The list of agencies, beside a form for one of them. */
@Named
@ViewScoped
public class AgenciesPage implements Serializable {
    @Inject
    AgencyRegister register;

    @Inject
    Forms forms;

    private List<Listing> all = List.of();
    private int unregistered;
    private @Nullable Long id;
    private String code = "";
    private String name = "";

    public void load() {
        all = register.all();
        unregistered = register.onlyInTheManual().size();
        startAfresh();
    }

    public void edit(Listing agency) {
        id = agency.id();
        code = agency.code();
        name = agency.name();
    }

    public void startAfresh() {
        id = null;
        code = "";
        name = "";
    }

    public void save() {
        Long edited = id;
        act(
                edited == null ? () -> register.add(code, name) : () -> register.rename(edited, name),
                "Saved " + name + ".");
    }

    public void remove() {
        Long edited = id;
        if (edited != null) {
            act(() -> register.remove(edited), "Removed " + code + ".");
        }
    }

    public void addFromTheManual() {
        act(register::addFromTheManual, "Added the manual’s agencies.");
    }

    private void act(Runnable command, String confirmation) {
        if (forms.attempt(command, confirmation)) {
            load();
        }
    }

    public List<Listing> getAll() {
        return all;
    }

    public int getUnregistered() {
        return unregistered;
    }

    public boolean isFresh() {
        return id == null;
    }

    public String getCode() {
        return code;
    }

    public void setCode(String code) {
        this.code = code;
    }

    public String getName() {
        return name;
    }

    public void setName(String name) {
        this.name = name;
    }
}
