rules:
  - event-type:
      code: SER-PA
      name: Public assist
      prompts: ["Is anyone hurt?", "Is the vehicle running?", "Is a small child involved, and is it hot?"]
