---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxedb97o","emails":[{"primary":true,"type":"work","value":"sp5mcwxedb97o-ada@example.com"}],"externalId":"sp5mcwxedb97o-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxedb97o-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.group-as-read
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b7e5b3fc-7eef-4f97-baec-605b3657972c","externalId":"sp5mcwxedb97o-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.587Z","lastModified":"2026-12-20T06:50:35.587Z","location":"http://127.0.0.1:37045/scim/v2/Users/b7e5b3fc-7eef-4f97-baec-605b3657972c"},"userName":"sp5mcwxedb97o-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxedb97o","active":true,"emails":[{"value":"sp5mcwxedb97o-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxedb97o-ops","members":[{"value":"b7e5b3fc-7eef-4f97-baec-605b3657972c"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.group-as-read
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"a510eb99-4a84-45d3-a23b-6999924046e6","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.625Z","lastModified":"2026-12-20T06:50:35.625Z","location":"http://127.0.0.1:37045/scim/v2/Groups/a510eb99-4a84-45d3-a23b-6999924046e6"},"displayName":"sp5mcwxedb97o-ops","members":[{"value":"b7e5b3fc-7eef-4f97-baec-605b3657972c"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.group-as-read
    url: http://127.0.0.1:37045/scim/v2/Groups/a510eb99-4a84-45d3-a23b-6999924046e6
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"a510eb99-4a84-45d3-a23b-6999924046e6","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.625Z","lastModified":"2026-12-20T06:50:35.625Z","location":"http://127.0.0.1:37045/scim/v2/Groups/a510eb99-4a84-45d3-a23b-6999924046e6"},"displayName":"sp5mcwxedb97o-ops","members":[{"value":"b7e5b3fc-7eef-4f97-baec-605b3657972c"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxedb97o-platform","id":"a510eb99-4a84-45d3-a23b-6999924046e6","members":[{"value":"b7e5b3fc-7eef-4f97-baec-605b3657972c"}],"meta":{"created":"2026-12-20T06:50:35.625Z","lastModified":"2026-12-20T06:50:35.625Z","location":"http://127.0.0.1:37045/scim/v2/Groups/a510eb99-4a84-45d3-a23b-6999924046e6","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.group-as-read
    url: http://127.0.0.1:37045/scim/v2/Groups/a510eb99-4a84-45d3-a23b-6999924046e6
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"a510eb99-4a84-45d3-a23b-6999924046e6","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.625Z","lastModified":"2026-12-20T06:50:35.680Z","location":"http://127.0.0.1:37045/scim/v2/Groups/a510eb99-4a84-45d3-a23b-6999924046e6"},"displayName":"sp5mcwxedb97o-platform","members":[{"value":"b7e5b3fc-7eef-4f97-baec-605b3657972c"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.group-as-read
    url: http://127.0.0.1:37045/scim/v2/Groups/a510eb99-4a84-45d3-a23b-6999924046e6
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"a510eb99-4a84-45d3-a23b-6999924046e6","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.625Z","lastModified":"2026-12-20T06:50:35.680Z","location":"http://127.0.0.1:37045/scim/v2/Groups/a510eb99-4a84-45d3-a23b-6999924046e6"},"displayName":"sp5mcwxedb97o-platform","members":[{"value":"b7e5b3fc-7eef-4f97-baec-605b3657972c"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxevhqa1","emails":[{"primary":true,"type":"work","value":"sp5mcwxevhqa1-ada@example.com"}],"externalId":"sp5mcwxevhqa1-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxevhqa1-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.groups-ignored
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3bb54585-f436-4164-8824-b0b7512abe68","externalId":"sp5mcwxevhqa1-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.015Z","lastModified":"2026-12-20T06:50:35.015Z","location":"http://127.0.0.1:37045/scim/v2/Users/3bb54585-f436-4164-8824-b0b7512abe68"},"userName":"sp5mcwxevhqa1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxevhqa1","active":true,"emails":[{"value":"sp5mcwxevhqa1-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxevhqa1-ops","members":[{"value":"3bb54585-f436-4164-8824-b0b7512abe68"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.groups-ignored
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"cf42243a-55e2-48e5-84c8-1a73968ae58e","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.040Z","lastModified":"2026-12-20T06:50:35.040Z","location":"http://127.0.0.1:37045/scim/v2/Groups/cf42243a-55e2-48e5-84c8-1a73968ae58e"},"displayName":"sp5mcwxevhqa1-ops","members":[{"value":"3bb54585-f436-4164-8824-b0b7512abe68"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.groups-ignored
    url: http://127.0.0.1:37045/scim/v2/Groups/cf42243a-55e2-48e5-84c8-1a73968ae58e
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"cf42243a-55e2-48e5-84c8-1a73968ae58e","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.040Z","lastModified":"2026-12-20T06:50:35.040Z","location":"http://127.0.0.1:37045/scim/v2/Groups/cf42243a-55e2-48e5-84c8-1a73968ae58e"},"displayName":"sp5mcwxevhqa1-ops","members":[{"value":"3bb54585-f436-4164-8824-b0b7512abe68"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxevhqa1-admins","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.groups-ignored
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"f0b51645-c798-445c-baa8-3f1ae1c10ba7","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.085Z","lastModified":"2026-12-20T06:50:35.085Z","location":"http://127.0.0.1:37045/scim/v2/Groups/f0b51645-c798-445c-baa8-3f1ae1c10ba7"},"displayName":"sp5mcwxevhqa1-admins"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.groups-ignored
    url: http://127.0.0.1:37045/scim/v2/Users/3bb54585-f436-4164-8824-b0b7512abe68
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3bb54585-f436-4164-8824-b0b7512abe68","externalId":"sp5mcwxevhqa1-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.015Z","lastModified":"2026-12-20T06:50:35.015Z","location":"http://127.0.0.1:37045/scim/v2/Users/3bb54585-f436-4164-8824-b0b7512abe68"},"userName":"sp5mcwxevhqa1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxevhqa1","active":true,"emails":[{"value":"sp5mcwxevhqa1-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"ada edited sp5mcwxevhqa1","emails":[{"primary":true,"type":"work","value":"sp5mcwxevhqa1-ada@example.com"}],"externalId":"sp5mcwxevhqa1-ada-ext","groups":[{"value":"f0b51645-c798-445c-baa8-3f1ae1c10ba7"}],"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxevhqa1-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.groups-ignored
    url: http://127.0.0.1:37045/scim/v2/Users/3bb54585-f436-4164-8824-b0b7512abe68
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3bb54585-f436-4164-8824-b0b7512abe68","externalId":"sp5mcwxevhqa1-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.015Z","lastModified":"2026-12-20T06:50:35.137Z","location":"http://127.0.0.1:37045/scim/v2/Users/3bb54585-f436-4164-8824-b0b7512abe68"},"userName":"sp5mcwxevhqa1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
      edited sp5mcwxevhqa1","active":true,"emails":[{"value":"sp5mcwxevhqa1-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.groups-ignored
    url: http://127.0.0.1:37045/scim/v2/Groups/f0b51645-c798-445c-baa8-3f1ae1c10ba7
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"f0b51645-c798-445c-baa8-3f1ae1c10ba7","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.085Z","lastModified":"2026-12-20T06:50:35.085Z","location":"http://127.0.0.1:37045/scim/v2/Groups/f0b51645-c798-445c-baa8-3f1ae1c10ba7"},"displayName":"sp5mcwxevhqa1-admins"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.groups-ignored
    url: http://127.0.0.1:37045/scim/v2/Groups/cf42243a-55e2-48e5-84c8-1a73968ae58e
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"cf42243a-55e2-48e5-84c8-1a73968ae58e","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.040Z","lastModified":"2026-12-20T06:50:35.040Z","location":"http://127.0.0.1:37045/scim/v2/Groups/cf42243a-55e2-48e5-84c8-1a73968ae58e"},"displayName":"sp5mcwxevhqa1-ops","members":[{"value":"3bb54585-f436-4164-8824-b0b7512abe68"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxt13pim","emails":[{"primary":true,"type":"work","value":"sp5mcwxt13pim-ada@example.com"}],"externalId":"sp5mcwxt13pim-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxt13pim-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.members
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"47da40dc-6195-4d23-aaae-f2b472b24f7b","externalId":"sp5mcwxt13pim-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.592Z","lastModified":"2026-12-20T06:50:35.592Z","location":"http://127.0.0.1:37045/scim/v2/Users/47da40dc-6195-4d23-aaae-f2b472b24f7b"},"userName":"sp5mcwxt13pim-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxt13pim","active":true,"emails":[{"value":"sp5mcwxt13pim-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxt13pim","emails":[{"primary":true,"type":"work","value":"sp5mcwxt13pim-ben@example.com"}],"externalId":"sp5mcwxt13pim-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxt13pim-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.members
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"cb363513-883e-4f33-a4ae-7ae1178eedb0","externalId":"sp5mcwxt13pim-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.617Z","lastModified":"2026-12-20T06:50:35.617Z","location":"http://127.0.0.1:37045/scim/v2/Users/cb363513-883e-4f33-a4ae-7ae1178eedb0"},"userName":"sp5mcwxt13pim-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxt13pim","active":true,"emails":[{"value":"sp5mcwxt13pim-ben@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Cy Quill sp5mcwxt13pim","emails":[{"primary":true,"type":"work","value":"sp5mcwxt13pim-cy@example.com"}],"externalId":"sp5mcwxt13pim-cy-ext","name":{"familyName":"Quill","givenName":"Cy"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxt13pim-cy@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.members
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2526bf6b-afb1-4289-bf4c-9ad58f8100b2","externalId":"sp5mcwxt13pim-cy-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.632Z","lastModified":"2026-12-20T06:50:35.632Z","location":"http://127.0.0.1:37045/scim/v2/Users/2526bf6b-afb1-4289-bf4c-9ad58f8100b2"},"userName":"sp5mcwxt13pim-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwxt13pim","active":true,"emails":[{"value":"sp5mcwxt13pim-cy@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxt13pim-ops","members":[{"value":"47da40dc-6195-4d23-aaae-f2b472b24f7b"},{"value":"cb363513-883e-4f33-a4ae-7ae1178eedb0"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.members
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"b3c96ae3-a358-4263-b7fb-6aa618f77908","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.671Z","lastModified":"2026-12-20T06:50:35.671Z","location":"http://127.0.0.1:37045/scim/v2/Groups/b3c96ae3-a358-4263-b7fb-6aa618f77908"},"displayName":"sp5mcwxt13pim-ops","members":[{"value":"47da40dc-6195-4d23-aaae-f2b472b24f7b"},{"value":"cb363513-883e-4f33-a4ae-7ae1178eedb0"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.members
    url: http://127.0.0.1:37045/scim/v2/Groups/b3c96ae3-a358-4263-b7fb-6aa618f77908
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"b3c96ae3-a358-4263-b7fb-6aa618f77908","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.671Z","lastModified":"2026-12-20T06:50:35.671Z","location":"http://127.0.0.1:37045/scim/v2/Groups/b3c96ae3-a358-4263-b7fb-6aa618f77908"},"displayName":"sp5mcwxt13pim-ops","members":[{"value":"47da40dc-6195-4d23-aaae-f2b472b24f7b"},{"value":"cb363513-883e-4f33-a4ae-7ae1178eedb0"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxt13pim-ops","members":[{"value":"cb363513-883e-4f33-a4ae-7ae1178eedb0"},{"value":"2526bf6b-afb1-4289-bf4c-9ad58f8100b2"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.members
    url: http://127.0.0.1:37045/scim/v2/Groups/b3c96ae3-a358-4263-b7fb-6aa618f77908
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"b3c96ae3-a358-4263-b7fb-6aa618f77908","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.671Z","lastModified":"2026-12-20T06:50:35.732Z","location":"http://127.0.0.1:37045/scim/v2/Groups/b3c96ae3-a358-4263-b7fb-6aa618f77908"},"displayName":"sp5mcwxt13pim-ops","members":[{"value":"cb363513-883e-4f33-a4ae-7ae1178eedb0"},{"value":"2526bf6b-afb1-4289-bf4c-9ad58f8100b2"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.members
    url: http://127.0.0.1:37045/scim/v2/Groups/b3c96ae3-a358-4263-b7fb-6aa618f77908
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"b3c96ae3-a358-4263-b7fb-6aa618f77908","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.671Z","lastModified":"2026-12-20T06:50:35.732Z","location":"http://127.0.0.1:37045/scim/v2/Groups/b3c96ae3-a358-4263-b7fb-6aa618f77908"},"displayName":"sp5mcwxt13pim-ops","members":[{"value":"cb363513-883e-4f33-a4ae-7ae1178eedb0"},{"value":"2526bf6b-afb1-4289-bf4c-9ad58f8100b2"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxx9a07c","emails":[{"primary":true,"type":"work","value":"sp5mcwxx9a07c-ada@example.com"}],"externalId":"sp5mcwxx9a07c-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxx9a07c-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.no-members
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f5c0481c-3354-4fbd-9c9a-6445c347c53a","externalId":"sp5mcwxx9a07c-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.012Z","lastModified":"2026-12-20T06:50:35.012Z","location":"http://127.0.0.1:37045/scim/v2/Users/f5c0481c-3354-4fbd-9c9a-6445c347c53a"},"userName":"sp5mcwxx9a07c-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxx9a07c","active":true,"emails":[{"value":"sp5mcwxx9a07c-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxx9a07c-ops","members":[{"value":"f5c0481c-3354-4fbd-9c9a-6445c347c53a"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.no-members
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"a8918561-1c29-4950-9d8c-214e461f23cb","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.037Z","lastModified":"2026-12-20T06:50:35.037Z","location":"http://127.0.0.1:37045/scim/v2/Groups/a8918561-1c29-4950-9d8c-214e461f23cb"},"displayName":"sp5mcwxx9a07c-ops","members":[{"value":"f5c0481c-3354-4fbd-9c9a-6445c347c53a"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.no-members
    url: http://127.0.0.1:37045/scim/v2/Groups/a8918561-1c29-4950-9d8c-214e461f23cb
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"a8918561-1c29-4950-9d8c-214e461f23cb","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.037Z","lastModified":"2026-12-20T06:50:35.037Z","location":"http://127.0.0.1:37045/scim/v2/Groups/a8918561-1c29-4950-9d8c-214e461f23cb"},"displayName":"sp5mcwxx9a07c-ops","members":[{"value":"f5c0481c-3354-4fbd-9c9a-6445c347c53a"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxx9a07c-dev","members":[{"value":"f5c0481c-3354-4fbd-9c9a-6445c347c53a"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.no-members
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"e53cbb2c-601d-47cb-b9fd-145cc835432d","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.083Z","lastModified":"2026-12-20T06:50:35.083Z","location":"http://127.0.0.1:37045/scim/v2/Groups/e53cbb2c-601d-47cb-b9fd-145cc835432d"},"displayName":"sp5mcwxx9a07c-dev","members":[{"value":"f5c0481c-3354-4fbd-9c9a-6445c347c53a"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.no-members
    url: http://127.0.0.1:37045/scim/v2/Groups/e53cbb2c-601d-47cb-b9fd-145cc835432d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"e53cbb2c-601d-47cb-b9fd-145cc835432d","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.083Z","lastModified":"2026-12-20T06:50:35.083Z","location":"http://127.0.0.1:37045/scim/v2/Groups/e53cbb2c-601d-47cb-b9fd-145cc835432d"},"displayName":"sp5mcwxx9a07c-dev","members":[{"value":"f5c0481c-3354-4fbd-9c9a-6445c347c53a"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxx9a07c-ops","members":[],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.no-members
    url: http://127.0.0.1:37045/scim/v2/Groups/a8918561-1c29-4950-9d8c-214e461f23cb
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"a8918561-1c29-4950-9d8c-214e461f23cb","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.037Z","lastModified":"2026-12-20T06:50:35.125Z","location":"http://127.0.0.1:37045/scim/v2/Groups/a8918561-1c29-4950-9d8c-214e461f23cb"},"displayName":"sp5mcwxx9a07c-ops","members":[]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.no-members
    url: http://127.0.0.1:37045/scim/v2/Groups/a8918561-1c29-4950-9d8c-214e461f23cb
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"a8918561-1c29-4950-9d8c-214e461f23cb","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.037Z","lastModified":"2026-12-20T06:50:35.125Z","location":"http://127.0.0.1:37045/scim/v2/Groups/a8918561-1c29-4950-9d8c-214e461f23cb"},"displayName":"sp5mcwxx9a07c-ops","members":[]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.no-members
    url: http://127.0.0.1:37045/scim/v2/Groups/e53cbb2c-601d-47cb-b9fd-145cc835432d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"e53cbb2c-601d-47cb-b9fd-145cc835432d","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.083Z","lastModified":"2026-12-20T06:50:35.083Z","location":"http://127.0.0.1:37045/scim/v2/Groups/e53cbb2c-601d-47cb-b9fd-145cc835432d"},"displayName":"sp5mcwxx9a07c-dev","members":[{"value":"f5c0481c-3354-4fbd-9c9a-6445c347c53a"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxyy5567","emails":[{"primary":true,"type":"work","value":"sp5mcwxyy5567-ada@example.com"}],"externalId":"sp5mcwxyy5567-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxyy5567-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.unknown-member
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"75a77770-bbed-4e9a-b851-b310f7ef73c6","externalId":"sp5mcwxyy5567-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.313Z","lastModified":"2026-12-20T06:50:36.313Z","location":"http://127.0.0.1:37045/scim/v2/Users/75a77770-bbed-4e9a-b851-b310f7ef73c6"},"userName":"sp5mcwxyy5567-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxyy5567","active":true,"emails":[{"value":"sp5mcwxyy5567-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxyy5567-ops","members":[{"value":"75a77770-bbed-4e9a-b851-b310f7ef73c6"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.unknown-member
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"b85666f8-7581-413b-8ddd-4d5c009194a6","meta":{"resourceType":"Group","created":"2026-12-20T06:50:36.348Z","lastModified":"2026-12-20T06:50:36.348Z","location":"http://127.0.0.1:37045/scim/v2/Groups/b85666f8-7581-413b-8ddd-4d5c009194a6"},"displayName":"sp5mcwxyy5567-ops","members":[{"value":"75a77770-bbed-4e9a-b851-b310f7ef73c6"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.unknown-member
    url: http://127.0.0.1:37045/scim/v2/Groups/b85666f8-7581-413b-8ddd-4d5c009194a6
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"b85666f8-7581-413b-8ddd-4d5c009194a6","meta":{"resourceType":"Group","created":"2026-12-20T06:50:36.348Z","lastModified":"2026-12-20T06:50:36.348Z","location":"http://127.0.0.1:37045/scim/v2/Groups/b85666f8-7581-413b-8ddd-4d5c009194a6"},"displayName":"sp5mcwxyy5567-ops","members":[{"value":"75a77770-bbed-4e9a-b851-b310f7ef73c6"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxyy5567-ops","members":[{"value":"2beb8af6-f0fe-4000-8000-59a41564d1b6"},{"value":"75a77770-bbed-4e9a-b851-b310f7ef73c6"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.unknown-member
    url: http://127.0.0.1:37045/scim/v2/Groups/b85666f8-7581-413b-8ddd-4d5c009194a6
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"b85666f8-7581-413b-8ddd-4d5c009194a6","meta":{"resourceType":"Group","created":"2026-12-20T06:50:36.348Z","lastModified":"2026-12-20T06:50:36.393Z","location":"http://127.0.0.1:37045/scim/v2/Groups/b85666f8-7581-413b-8ddd-4d5c009194a6"},"displayName":"sp5mcwxyy5567-ops","members":[{"value":"2beb8af6-f0fe-4000-8000-59a41564d1b6"},{"value":"75a77770-bbed-4e9a-b851-b310f7ef73c6"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.unknown-member
    url: http://127.0.0.1:37045/scim/v2/Groups/b85666f8-7581-413b-8ddd-4d5c009194a6
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"b85666f8-7581-413b-8ddd-4d5c009194a6","meta":{"resourceType":"Group","created":"2026-12-20T06:50:36.348Z","lastModified":"2026-12-20T06:50:36.393Z","location":"http://127.0.0.1:37045/scim/v2/Groups/b85666f8-7581-413b-8ddd-4d5c009194a6"},"displayName":"sp5mcwxyy5567-ops","members":[{"value":"2beb8af6-f0fe-4000-8000-59a41564d1b6"},{"value":"75a77770-bbed-4e9a-b851-b310f7ef73c6"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxzrtyyi","emails":[{"primary":true,"type":"work","value":"sp5mcwxzrtyyi-ada@example.com"}],"externalId":"sp5mcwxzrtyyi-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxzrtyyi-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.user-keeps-memberships
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"fe2b32db-1cd4-412d-a638-bfd9cd3b087c","externalId":"sp5mcwxzrtyyi-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.588Z","lastModified":"2026-12-20T06:50:35.588Z","location":"http://127.0.0.1:37045/scim/v2/Users/fe2b32db-1cd4-412d-a638-bfd9cd3b087c"},"userName":"sp5mcwxzrtyyi-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxzrtyyi","active":true,"emails":[{"value":"sp5mcwxzrtyyi-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxzrtyyi-ops","members":[{"value":"fe2b32db-1cd4-412d-a638-bfd9cd3b087c"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.user-keeps-memberships
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"d5083a05-3ce9-4313-a790-2b4a8fee9eb8","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.627Z","lastModified":"2026-12-20T06:50:35.627Z","location":"http://127.0.0.1:37045/scim/v2/Groups/d5083a05-3ce9-4313-a790-2b4a8fee9eb8"},"displayName":"sp5mcwxzrtyyi-ops","members":[{"value":"fe2b32db-1cd4-412d-a638-bfd9cd3b087c"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.user-keeps-memberships
    url: http://127.0.0.1:37045/scim/v2/Groups/d5083a05-3ce9-4313-a790-2b4a8fee9eb8
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"d5083a05-3ce9-4313-a790-2b4a8fee9eb8","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.627Z","lastModified":"2026-12-20T06:50:35.627Z","location":"http://127.0.0.1:37045/scim/v2/Groups/d5083a05-3ce9-4313-a790-2b4a8fee9eb8"},"displayName":"sp5mcwxzrtyyi-ops","members":[{"value":"fe2b32db-1cd4-412d-a638-bfd9cd3b087c"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.user-keeps-memberships
    url: http://127.0.0.1:37045/scim/v2/Users/fe2b32db-1cd4-412d-a638-bfd9cd3b087c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"fe2b32db-1cd4-412d-a638-bfd9cd3b087c","externalId":"sp5mcwxzrtyyi-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.588Z","lastModified":"2026-12-20T06:50:35.588Z","location":"http://127.0.0.1:37045/scim/v2/Users/fe2b32db-1cd4-412d-a638-bfd9cd3b087c"},"userName":"sp5mcwxzrtyyi-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxzrtyyi","active":true,"emails":[{"value":"sp5mcwxzrtyyi-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"ada edited sp5mcwxzrtyyi","emails":[{"primary":true,"type":"work","value":"sp5mcwxzrtyyi-ada@example.com"}],"externalId":"sp5mcwxzrtyyi-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxzrtyyi-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.user-keeps-memberships
    url: http://127.0.0.1:37045/scim/v2/Users/fe2b32db-1cd4-412d-a638-bfd9cd3b087c
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"fe2b32db-1cd4-412d-a638-bfd9cd3b087c","externalId":"sp5mcwxzrtyyi-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.588Z","lastModified":"2026-12-20T06:50:35.693Z","location":"http://127.0.0.1:37045/scim/v2/Users/fe2b32db-1cd4-412d-a638-bfd9cd3b087c"},"userName":"sp5mcwxzrtyyi-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
      edited sp5mcwxzrtyyi","active":true,"emails":[{"value":"sp5mcwxzrtyyi-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.user-keeps-memberships
    url: http://127.0.0.1:37045/scim/v2/Groups/d5083a05-3ce9-4313-a790-2b4a8fee9eb8
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"d5083a05-3ce9-4313-a790-2b4a8fee9eb8","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.627Z","lastModified":"2026-12-20T06:50:35.627Z","location":"http://127.0.0.1:37045/scim/v2/Groups/d5083a05-3ce9-4313-a790-2b4a8fee9eb8"},"displayName":"sp5mcwxzrtyyi-ops","members":[{"value":"fe2b32db-1cd4-412d-a638-bfd9cd3b087c"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
