name: Panel report
description: Tell us what a panel showed on real glass, whether it worked or not.
title: "Panel report: "
body:
  - type: markdown
    attributes:
      value: Run `epaper trial`, which goes through the modes of the panel and prints the report.
  - type: textarea
    id: output
    attributes:
      label: The report
      render: text
    validations:
      required: true
  - type: textarea
    id: details
    attributes:
      label: A photograph of the test card, and anything else that you noticed
