# Sample data: made-up premise notes. None is true of the place that it names.
notes:
  - {location: "4100 Sample Ln, Occidental", kind: HAZARD, text: "Two large dogs loose in the yard"}
  - {location: "4100 Sample Ln, Occidental", kind: ACCESS, text: "Gate code 2468, then the left fork"}
  - {location: "77 Sample Ridge Rd, Cazadero", kind: HAZARD, text: "Wooden bridge will not carry a water tender"}
  - {location: Luther Burbank Center, kind: HAZARD, text: "Battery bank in the room behind the stage"}
  - {location: Luther Burbank Center, kind: INFORMATION, text: "Alarm panel is inside the east doors"}
