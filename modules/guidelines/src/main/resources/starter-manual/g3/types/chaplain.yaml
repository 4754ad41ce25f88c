rules:
  - event-type:
      code: CHAPLAIN
      name: Chaplaincy callout
      trackingOnly: true
      prompts: ["Who is asking, and where should the chaplain go?"]
  - criterion: {type: CHAPLAIN, weight: 89, all: [a chaplain], reason: A chaplain is asked for}
