name: Panel report
description: Tell us what a panel showed on real glass, whether it worked or not.
title: "Panel report: "
body:
  - type: markdown
    attributes:
      value: Run `examples/firmware/raspberry-pi` with the test card, once for each mode of the panel.
  - type: input
    id: product
    attributes:
      label: What you bought
      placeholder: Waveshare 7.5" V2, 2025
    validations:
      required: true
  - type: input
    id: markings
    attributes:
      label: What is printed on the flex and on the back of the glass
    validations:
      required: true
  - type: textarea
    id: output
    attributes:
      label: The program's line for each mode
      render: text
    validations:
      required: true
  - type: dropdown
    id: result
    attributes:
      label: The test card was
      options:
        - Right in every mode
        - Right in some modes
        - Wrong
        - Not shown
    validations:
      required: true
  - type: textarea
    id: details
    attributes:
      label: A photograph, the driver board, the room's temperature and the version of epaper
