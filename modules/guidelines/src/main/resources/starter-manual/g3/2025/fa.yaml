rules:
  - caution:
      all: [a trouble signal]
      text: A trouble alarm gets no fire response. Refer the caller to the alarm company.
