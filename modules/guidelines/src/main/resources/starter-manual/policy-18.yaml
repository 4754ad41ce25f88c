document: "18"
title: Requesting additional resources
date: 2025-05-22
approvals: [DOAG Chairperson, Executive Director]
provenance: restatement
examples: [examples/policy-18.yaml]
clauses:
  - key: SCOPE
    number: "18.0"
    heading: Requesting additional resources
    text: How the field asks for more help, and what the centre does when it is asked.
  - key: WAYS
    number: "18.1"
    heading: Five ways to ask
    text: |
      More help is usually asked for as one of these:

      - an upgrade of the assignment
      - a further alarm
      - a strike team
      - a task force
      - a single resource
  - key: UPGRADE
    number: "18.2"
    heading: Upgrading an assignment
    text: |
      A unit in the field asks for an upgrade when it wants the rest of a first alarm sent. It must name the kind of
      assignment (structure, vegetation or extrication, for instance), because the CRO cannot enter the right request in
      CAD without it.

      Example: a lone engine goes to investigate smoke and finds vegetation burning. Its company officer should say
      "UPGRADE TO A VEGETATION ASSIGNMENT."
    note: >-
      The source documents give hardly any run cards; the one engine for a smoke investigation is among the few. The
      other cards in the starter manual are samples. STRUW and VEGW add a few units and do not raise the alarm level.
    rules:
      - request-way: {way: upgrade}
      - assignment-name: {name: structure, type: STRUC}
      - assignment-name: {name: vegetation, type: VEG}
      - assignment-name: {name: extrication, type: TC-EX}
      - assignment-name: {name: working structure, type: STRUW}
      - assignment-name: {name: working vegetation, type: VEGW}
  - key: ALARMS
    number: "18.3"
    heading: Additional alarms
    text: |
      An MCI, a structure fire with a full assignment, or a vegetation fire can go to as many as five alarms in CAD. Every
      alarm sends the same number and kinds of resources as the first did. So where a first alarm for vegetation is four
      engines with a chief officer, every later one brings a further four engines and one more chief officer.

      There is one exception: a structure fire's second alarm normally brings a Breathing Support (Cascade) unit as well.

      When much more help is needed, a further alarm is the preferred way to ask, since the number and kinds of resources
      are settled beforehand and more overhead personnel come with them.
    note: >-
      Four engines and a chief is the source's example, not a published run card. G-3 has no MCI type; the starter
      manual adds one as a local type. For each kind, an alarm sends the run card's number or the number first
      dispatched, whichever is greater. Single resources that were asked for later are not repeated.
    rules:
      - alarms: {types: [STRUC, STRUW], repeats: STRUC, most: 5}
      - alarms: {types: [VEG, VEGW], repeats: VEG, most: 5}
      - alarms: {types: [MCI], repeats: MCI, most: 5}
      - alarm-extra: {assignment: STRUC, level: 2, needs: [{count: 1, kind: BREATHING_SUPPORT}]}
  - key: TEAMS
    number: "18.4"
    heading: Strike teams and task forces
    text: |
      Once a local agency's incident outgrows its preset alarms, the usual next step is a strike team or a task force.
      Both follow the FIRESCOPE Field Operations Guide:

      - A strike team is five resources of the same kind, with a leader.
      - A task force is any mix of resources, with a leader.
    note: >-
      FIRESCOPE's strike teams of hand crews and of dozers are not made of five like resources. For those, FIRESCOPE's
      make-up is the one to follow.
    rules:
      - teams: {leaderKind: CHIEF, area: XSN, firstNumber: 2375, lastNumber: 2399, noticeMinutes: 60}
  - key: STRIKE-TEAM-REQUEST
    number: "18.4.1"
    heading: Asking for a strike team
    text: Whoever asks the CRO for a strike team must give the details below.
  - key: STRIKE-TEAM-TYPE
    number: "18.4.1.1"
    heading: Type
    text: "Which kind of team is wanted: for instance engines of Type I, engines of Type III, or crews."
    rules:
      - strike-team: {letter: A, name: Type 1 engines, needs: [{count: 5, kind: ENGINE, requiredType: 1}]}
      - strike-team: {letter: B, name: Type 2 engines, needs: [{count: 5, kind: ENGINE, requiredType: 2}]}
      - strike-team: {letter: C, name: Type 3 engines, needs: [{count: 5, kind: ENGINE, requiredType: 3}]}
      - strike-team: {letter: D, name: Type 4 engines, needs: [{count: 5, kind: ENGINE, requiredType: 4}]}
      - strike-team: {letter: E, name: Type 5 engines, needs: [{count: 5, kind: ENGINE, requiredType: 5}]}
      - strike-team: {letter: F, name: Type 6 engines, needs: [{count: 5, kind: ENGINE, requiredType: 6}]}
      - strike-team: {letter: FF, name: Type 7 engines, needs: [{count: 5, kind: ENGINE, requiredType: 7}]}
      - strike-team: {letter: G, name: Type 1 hand crews, needs: [{count: 2, kind: HAND_CREW, requiredType: 1}]}
      - strike-team: {letter: H, name: Type 2 hand crews, needs: [{count: 2, kind: HAND_CREW, requiredType: 2}]}
      - strike-team:
          letter: K
          name: Type 1 dozers
          needs: [{count: 2, kind: DOZER, requiredType: 1}, {count: 1, kind: DOZER_TENDER}]
      - strike-team:
          letter: L
          name: Type 2 dozers
          needs: [{count: 2, kind: DOZER, requiredType: 2}, {count: 1, kind: DOZER_TENDER}]
      - strike-team:
          letter: M
          name: Type 3 dozers
          needs: [{count: 2, kind: DOZER, requiredType: 3}, {count: 1, kind: DOZER_TENDER}]
  - key: STRIKE-TEAM-NEED
    number: "18.4.1.2"
    heading: Immediate or planned
    text: IMMEDIATE need or PLANNED need. A planned need comes with the date and time at which to report.
  - key: FORM-AT-SCENE
    number: "18.4.1.3"
    heading: Critical need
    text: >-
      When the need is both immediate and critical, as in defending structures, the words to use are
      "IMMEDIATE NEED – FORM AT THE SCENE."
    rules:
      - form-at-scene: {words: IMMEDIATE NEED – FORM AT THE SCENE}
  - key: STRIKE-TEAM-REPORTING
    number: "18.4.1.4"
    heading: Where to report
    text: Where at the incident the team is to report and, if known, its command frequency, tactical frequency and contact.
  - key: TASK-FORCE-REQUEST
    number: "18.4.2"
    heading: Asking for a task force
    text: >-
      A field request for a task force must give everything in 18.4.1 and also say what the force is to be made of. Two
      examples are "Task Force of Four Water Tenders" and "Structure Protection Task Force."
    rules:
      - request-way: {way: task_force}
      - task-force: {name: Water tenders, needs: [{count: 4, kind: WATER_TENDER}]}
      - task-force:
          name: Structure protection
          needs: [{count: 4, kind: ENGINE, preferredType: 1}, {count: 1, kind: WATER_TENDER}]
  - key: SINGLE-RESOURCE
    number: "18.5"
    heading: Single resources
    text: >-
      The field may ask for one more resource at a time: an ambulance, an engine, a truck or overhead, for instance. The CRO
      must pass the request to the REDCOM Dispatcher, and the units that CAD recommends are sent.
    rules:
      - request-way: {way: single_resource}
  - key: NAMED-UNIT
    number: "18.5.1"
    heading: A unit asked for by name
    text: When the IC names a particular unit by its designator, that unit goes, provided it is available.
  - key: CHANNELS
    number: "18.6"
    heading: Channels and staging
    text: >-
      Once the incident has a Control/Command Channel and a Tactical Channel, the added resources must be told of them
      without delay, by the CRO or by the REDCOM Dispatcher. Where the incident has a staging area, they must be sent there.
    rules:
      - radio-practice: {act: tell_channels}
  - key: ADVISE-IC
    number: "18.7"
    heading: Telling the IC
    text: After a request is filled, the CRO must tell the IC which units were sent, by designator.
    rules:
      - radio-practice: {act: read_back}
  - key: LAW
    number: "18.8"
    heading: Asking for law enforcement
    text: |
      A field request for police, the sheriff or the CHP should have three parts:

      - the standard words "LAW ENFORCEMENT"
      - the urgency, "code 2" or "code 3"
      - the reason: for instance shots fired, a subject who is violent or intoxicated, bystanders who will not cooperate, or traffic control
    note: Having units stage short of a violent scene is a local sample. The policy does not speak of it.
    rules:
      - law-enforcement:
          urgencies: [Code 2, Code 3]
          natures: [violent subject, intoxicated subject, uncooperative bystanders, shots fired, traffic control]
      - violent-scene:
          types: [ACTSHTR, GUNSHOT, MED-SHOOT, STAB, MED-STAB]
          words: [violent, violence, combative, shots fired, gunshots, gunfire, shoot, shooter, gun, guns, handgun, pistol, shotgun,
                  firearm, rifle, knife, machete, weapon, weapons, armed, stabbed, fight, assault, assaulted, attacker, attacked her,
                  attacked him, attacked me, beating her, beating him, beating me, beaten up, beat up, strangled, strangling,
                  kill her, kill him, kill me, kill them, threatening to kill, hit her with, hit him with, baseball bat,
                  with a bat, threatening the crew, threatening crews, threatening us, hostile, not secure, not secured, unsecured scene,
                  gsw, gunshot, shots heard, stabbing victim, stab wound, will kill, going to kill, gonna kill, kill us, suspect still, assailant,
                  threatening to burn, threatening to set]
          wordsToLawOnly: [shot, shots, shooting, stabbing, fighting, threatening]
  - key: CODE-6
    number: "18.8.1"
    heading: Discreet requests
    text: |
      Responders who cannot speak openly may use a code instead:

      - "Code 6, Code 2" means an uncooperative subject. Dispatch starts law enforcement at code 2.
      - "Code 6, Code 3" means a violent subject. Dispatch starts law enforcement.
    rules:
      - discreet-code: {words: "Code 6, Code 2", urgency: Code 2, nature: uncooperative subject}
      - discreet-code: {words: "Code 6, Code 3", urgency: Code 3, nature: violent subject}
  - key: ALL-CALL
    number: "18.9"
    heading: Sonoma County All Call page
  - key: ALL-CALL-AUTHORITY
    number: "18.9.1"
    heading: When it is sent, and who may ask
    text: |
      When a major disaster makes it vital to reach every provider in the county, the REDCOM Dispatcher alerts all the
      agencies with the XSN_ALL_CALL page in CAD. The request should come from the incident commander in the field, or from
      the Unified ICs. These may also make it:

      - a Sonoma County Operational Coordinator
      - the REDCOM Duty Officer
      - the REDCOM Supervisor
    note: The source does not say which agencies are outside the county. They are taken from the agency table of Policy 6.
    rules:
      - all-call-page: {name: XSN_ALL_CALL, outsideCounty: [MEU, HUU, MRN, NOV]}
      - all-call-requester: {role: INCIDENT_COMMANDER, title: Incident commander}
      - all-call-requester: {role: UNIFIED_COMMAND, title: Unified command}
      - all-call-requester: {role: OPERATIONAL_COORDINATOR, title: Operational coordinator}
      - all-call-requester: {role: DUTY_OFFICER, title: Duty officer}
      - all-call-requester: {role: SUPERVISOR, title: Supervisor}
  - key: ALL-CALL-BROADCAST
    number: "18.9.2"
    heading: The broadcast
    text: The person asking must make sure that the broadcast tells every agency the points below.
  - key: ALL-CALL-REGIONS
    number: "18.9.2.1"
    heading: Regions and numbers
    text: |
      The need must be stated in terms of the preset response matrix, with the total wanted. For instance, a request might be
      for a 3-Region All-Call, drawing on Regions 7, 8 and 9, with staging at 15000 Arnold Dr., the Sonoma Developmental
      Center. Working by the closest-resource concept, the REDCOM dispatcher then calls on those three regions.

      If the incident grows past this first surge and the preset regional task forces are all used up, the Incident Commander
      may ask for the regions that remain, or for whatever is available in the county.
    rules:
      - all-call-practice: {act: call_regions}
  - key: ALL-CALL-STAGING
    number: "18.9.2.2"
    heading: Staging areas
    text: |
      The request names the staging area to which equipment reports. It is staffed by a qualified Staging Area Manager,
      together with a trainee, STAM(t), or a Fire Officer. These sites are examples; each can hold 50 or more resources.
    note: The regions run from 3 to 9 and have 26 sites between them. The source gives no positions for the sites, so a position is optional.
    rules:
      - all-call-practice: {act: staff_staging}
      - staging-site: {region: 3, name: Hanna Boys Center}
      - staging-site: {region: 3, name: Sonoma Developmental Center, address: 15000 Arnold Dr}
      - staging-site: {region: 3, name: Sonoma Raceway}
      - staging-site: {region: 3, name: Sonoma Valley High School}
      - staging-site: {region: 3, name: Sonoma Veterans Building}
      - staging-site: {region: 4, name: Fort Ross State Park}
      - staging-site: {region: 4, name: Sea Ranch Airport}
      - staging-site: {region: 4, name: Ocean Cove Campground}
      - staging-site: {region: 5, name: Casini Ranch}
      - staging-site: {region: 5, name: El Molino High School}
      - staging-site: {region: 5, name: Guerneville Safeway}
      - staging-site: {region: 5, name: Occidental FD}
      - staging-site: {region: 6, name: Cloverdale Fairgrounds}
      - staging-site: {region: 6, name: Dry Creek Rancheria}
      - staging-site: {region: 6, name: Healdsburg High School}
      - staging-site: {region: 6, name: Lake Sonoma Visitor area}
      - staging-site: {region: 7, name: Elsie Allen High School}
      - staging-site: {region: 7, name: Maria Carillo High School}
      - staging-site: {region: 7, name: Santa Rosa Fairgrounds}
      - staging-site: {region: 7, name: Wells Fargo Center}
      - staging-site: {region: 8, name: Graton Fire}
      - staging-site: {region: 8, name: Lucky parking lot at Hwy 116/Hurlbut}
      - staging-site: {region: 8, name: Ragle Ranch Park}
      - staging-site: {region: 9, name: Graton Casino}
      - staging-site: {region: 9, name: Petaluma Fairgrounds}
      - staging-site: {region: 9, name: Sonoma State}
  - key: ALL-CALL-SURGE-EVENT
    number: "18.9.2.3"
    heading: A separate event for the surge
    text: >-
      When radio traffic overwhelms the primary Control Channel, the REDCOM Supervisor may choose to open a second event, apart
      from the incident. All surge resources bound for staging are then assigned to it, and asked to give their status on
      another control channel.
    note: The source gives this event no type. The starter manual uses the standby type, whose run card sends nobody.
    rules:
      - staging-event: {eventType: SER-SB}
  - key: ALL-CALL-FOLLOW-UP
    number: "18.9.2.4"
    heading: After the tones
    text: Tones alone are not enough. The REDCOM dispatcher must then send every agency both an Active 911 alert and a text message from CAD.
    rules:
      - all-call-step: {wording: Send the all-call tones.}
      - all-call-step: {wording: Send every agency the all-call by CAD text.}
      - all-call-step: {wording: Send every agency the all-call by Active911.}
  - key: ALL-CALL-AGENCIES
    number: "18.9.3"
    heading: Each agency's own procedure
    text: >-
      Every agency needs an operational policy of its own for what it does on an All Call. It must follow its own SOPs before it
      tells REDCOM that it is available, and before it responds.
    rules:
      - all-call-practice: {act: agency_answers}
  - key: ALL-CALL-NOTIFY
    number: "18.9.4"
    heading: Who else is told
    text: "REDCOM must pass word of the request to two others: the City of Rohnert Park (RPDPS), and the CAL FIRE ECC (Cloverdale FPD)."
    rules:
      - all-call-step: {wording: Notify the CAL FIRE ECC (Cloverdale FPD) of the all-call.}
      - all-call-step: {wording: Notify Rohnert Park DPS of the all-call.}
  - key: ALL-CALL-ROSTERS
    number: "18.9.5"
    heading: Regional task forces
    text: |
      The county's fire agencies must name, ahead of time, the stations and overhead that go as the first wave, formed as a
      strike team or task force, so far as resources allow. Each station must send the apparatus that best suits the kind of
      event. For instance, Type 3 engines are preferred for a vegetation fire, and Type 1 engines for a structure fire or an
      earthquake. TF stands for task force.
    note: |
      The rosters are kept as the source has them, with these doubts:

      - OCD and MRO are on both TF4 and TF5. When both are called, each unit goes once and the other task force has a gap.
      - MRO is missing from the agency table of Policy 6.
      - C54001 is probably C5400.
      - The source runs TF3's entries together as "SON ST 2 ,3 & 6 SCH". This is read as three Sonoma Valley stations, and Schell Vista.
      - GFD station 1 does not fit the numbering of the other Gold Ridge stations.

      The source names only the preferred engines, and for three kinds of event. The order of the next best, and Type 1 for
      any other event, are the starter manual's own.
    rules:
      - first-wave: {stationKind: ENGINE, leaderKind: CHIEF}
      - all-call-apparatus: {event: a vegetation fire, eventTypes: [VEG, VEGW, VEG-WINTER], engineTypes: [3, 4, 6, 5, 2, 1]}
      - all-call-apparatus: {event: a structure fire, eventTypes: [STRUC, STRUW], engineTypes: [1, 2, 3]}
      - all-call-apparatus: {event: an earthquake, engineTypes: [1, 2, 3]}
      - all-call-apparatus: {event: a major incident, engineTypes: [1, 2, 3], forAnyOtherType: true}
      - task-force-roster:
          name: TF3
          region: 3
          stations:
            - {agency: SRS, station: "6"}
            - {agency: SON, station: "2"}
            - {agency: SON, station: "3"}
            - {agency: SON, station: "6"}
            - {agency: SCH}
          leaders: [BC3, DC3]
          doubts: ['Written "SON ST 2 ,3 & 6 SCH", and read as three Sonoma Valley stations and Schell Vista.']
      - task-force-roster:
          name: TF4
          region: 4
          stations:
            - {agency: NSC}
            - {agency: TIM}
            - {agency: GFD, station: "43"}
            - {agency: MRO}
            - {agency: OCD}
          leaders: [C54001, C5700]
          doubts: ['C54001 is probably C5400.']
      - task-force-roster:
          name: TF5
          region: 5
          stations:
            - {agency: SCY, station: "7"}
            - {agency: OCD}
            - {agency: GFD, station: "55"}
            - {agency: MRO}
            - {agency: CAZ}
          leaders: [BC7, DC7]
      - task-force-roster:
          name: TF6
          region: 6
          stations:
            - {agency: HEA}
            - {agency: DCB}
            - {agency: SCN}
            - {agency: CLD}
            - {agency: SCY, station: "1"}
          leaders: [BC6, DC6]
      - task-force-roster:
          name: TF7
          region: 7
          stations:
            - {agency: SRS, station: "11"}
            - {agency: SRS, station: "2"}
            - {agency: SRS, station: "1"}
            - {agency: SCY, station: "4"}
            - {agency: SCY, station: "8"}
          leaders: [BC1, DC71]
      - task-force-roster:
          name: TF8
          region: 8
          stations:
            - {agency: GFD, station: "1"}
            - {agency: GFD, station: "83"}
            - {agency: GFD, station: "87"}
            - {agency: GTN}
            - {agency: SCY, station: "10"}
          leaders: [BC8, DC8]
          doubts: ['GFD ST 1 does not fit the numbering of the other Gold Ridge stations.']
      - task-force-roster:
          name: TF9
          region: 9
          stations:
            - {agency: RAD, station: "2"}
            - {agency: PTL, station: "1"}
            - {agency: GFD, station: "94"}
            - {agency: ROH, station: "2"}
            - {agency: GFD, station: "97"}
            - {agency: CGT}
          leaders: [BC9, DC9]
