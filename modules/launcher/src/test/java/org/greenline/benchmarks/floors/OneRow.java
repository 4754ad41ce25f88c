package org.greenline.benchmarks.floors;

import jakarta.ejb.Stateless;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;

@Stateless
public class OneRow {

    @PersistenceContext
    EntityManager entities;

    public void insert() {
        entities.createNativeQuery("insert into floor_row default values").executeUpdate();
    }
}
