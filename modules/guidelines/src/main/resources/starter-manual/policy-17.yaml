document: "17"
title: Report on conditions
date: 2015-11-24
approvals: [DOAG Chairperson, Executive Director]
provenance: restatement
