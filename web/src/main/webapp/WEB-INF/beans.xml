<?xml version="1.0" encoding="UTF-8"?>
<!-- An archive that has a CDI extension is searched for beans only if it has this file. -->
<beans xmlns="https://jakarta.ee/xml/ns/jakartaee" version="4.0" bean-discovery-mode="annotated"/>
