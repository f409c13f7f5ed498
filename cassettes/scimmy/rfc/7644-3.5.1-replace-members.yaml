---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxedb97o","emails":[{"primary":true,"type":"work","value":"sp5mcwxedb97o-ada.mail@example.com"}],"externalId":"sp5mcwxedb97o-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxedb97o-ada@example.com"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d41039a8-e0a1-4d5b-8dbc-fc0f718ac12d","externalId":"sp5mcwxedb97o-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:31.516Z","lastModified":"2026-12-24T22:34:31.516Z","location":"http://127.0.0.1:43367/scim/v2/Users/d41039a8-e0a1-4d5b-8dbc-fc0f718ac12d"},"userName":"sp5mcwxedb97o-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxedb97o","active":true,"emails":[{"value":"sp5mcwxedb97o-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxedb97o-ops","members":[{"value":"d41039a8-e0a1-4d5b-8dbc-fc0f718ac12d"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"320e6e56-99dc-4353-ab24-38591a49b73f","meta":{"resourceType":"Group","created":"2026-12-24T22:34:31.576Z","lastModified":"2026-12-24T22:34:31.576Z","location":"http://127.0.0.1:43367/scim/v2/Groups/320e6e56-99dc-4353-ab24-38591a49b73f"},"displayName":"sp5mcwxedb97o-ops","members":[{"value":"d41039a8-e0a1-4d5b-8dbc-fc0f718ac12d"}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups/320e6e56-99dc-4353-ab24-38591a49b73f
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"320e6e56-99dc-4353-ab24-38591a49b73f","meta":{"resourceType":"Group","created":"2026-12-24T22:34:31.576Z","lastModified":"2026-12-24T22:34:31.576Z","location":"http://127.0.0.1:43367/scim/v2/Groups/320e6e56-99dc-4353-ab24-38591a49b73f"},"displayName":"sp5mcwxedb97o-ops","members":[{"value":"d41039a8-e0a1-4d5b-8dbc-fc0f718ac12d"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxedb97o-platform","id":"320e6e56-99dc-4353-ab24-38591a49b73f","members":[{"value":"d41039a8-e0a1-4d5b-8dbc-fc0f718ac12d"}],"meta":{"created":"2026-12-24T22:34:31.576Z","lastModified":"2026-12-24T22:34:31.576Z","location":"http://127.0.0.1:43367/scim/v2/Groups/320e6e56-99dc-4353-ab24-38591a49b73f","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups/320e6e56-99dc-4353-ab24-38591a49b73f
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"320e6e56-99dc-4353-ab24-38591a49b73f","meta":{"resourceType":"Group","created":"2026-12-24T22:34:31.576Z","lastModified":"2026-12-24T22:34:31.621Z","location":"http://127.0.0.1:43367/scim/v2/Groups/320e6e56-99dc-4353-ab24-38591a49b73f"},"displayName":"sp5mcwxedb97o-platform","members":[{"value":"d41039a8-e0a1-4d5b-8dbc-fc0f718ac12d"}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups/320e6e56-99dc-4353-ab24-38591a49b73f
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"320e6e56-99dc-4353-ab24-38591a49b73f","meta":{"resourceType":"Group","created":"2026-12-24T22:34:31.576Z","lastModified":"2026-12-24T22:34:31.621Z","location":"http://127.0.0.1:43367/scim/v2/Groups/320e6e56-99dc-4353-ab24-38591a49b73f"},"displayName":"sp5mcwxedb97o-platform","members":[{"value":"d41039a8-e0a1-4d5b-8dbc-fc0f718ac12d"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxevhqa1","emails":[{"primary":true,"type":"work","value":"sp5mcwxevhqa1-ada.mail@example.com"}],"externalId":"sp5mcwxevhqa1-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxevhqa1-ada@example.com"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e3c85e89-c0e1-4cd3-a205-9aac09195d0d","externalId":"sp5mcwxevhqa1-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:15.484Z","lastModified":"2026-12-24T22:34:15.484Z","location":"http://127.0.0.1:43367/scim/v2/Users/e3c85e89-c0e1-4cd3-a205-9aac09195d0d"},"userName":"sp5mcwxevhqa1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxevhqa1","active":true,"emails":[{"value":"sp5mcwxevhqa1-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxevhqa1-ops","members":[{"value":"e3c85e89-c0e1-4cd3-a205-9aac09195d0d"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"98607595-e242-46d8-ad46-b766540b336d","meta":{"resourceType":"Group","created":"2026-12-24T22:34:15.511Z","lastModified":"2026-12-24T22:34:15.511Z","location":"http://127.0.0.1:43367/scim/v2/Groups/98607595-e242-46d8-ad46-b766540b336d"},"displayName":"sp5mcwxevhqa1-ops","members":[{"value":"e3c85e89-c0e1-4cd3-a205-9aac09195d0d"}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups/98607595-e242-46d8-ad46-b766540b336d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"98607595-e242-46d8-ad46-b766540b336d","meta":{"resourceType":"Group","created":"2026-12-24T22:34:15.511Z","lastModified":"2026-12-24T22:34:15.511Z","location":"http://127.0.0.1:43367/scim/v2/Groups/98607595-e242-46d8-ad46-b766540b336d"},"displayName":"sp5mcwxevhqa1-ops","members":[{"value":"e3c85e89-c0e1-4cd3-a205-9aac09195d0d"}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"408166d7-7946-4100-9ccc-2d3ffdf302b2","meta":{"resourceType":"Group","created":"2026-12-24T22:34:15.532Z","lastModified":"2026-12-24T22:34:15.532Z","location":"http://127.0.0.1:43367/scim/v2/Groups/408166d7-7946-4100-9ccc-2d3ffdf302b2"},"displayName":"sp5mcwxevhqa1-admins"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"ada edited sp5mcwxevhqa1","emails":[{"primary":true,"type":"work","value":"sp5mcwxevhqa1-ada.mail@example.com"}],"externalId":"sp5mcwxevhqa1-ada-ext","groups":[{"value":"408166d7-7946-4100-9ccc-2d3ffdf302b2"}],"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxevhqa1-ada@example.com"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users/e3c85e89-c0e1-4cd3-a205-9aac09195d0d
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e3c85e89-c0e1-4cd3-a205-9aac09195d0d","externalId":"sp5mcwxevhqa1-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:15.484Z","lastModified":"2026-12-24T22:34:15.565Z","location":"http://127.0.0.1:43367/scim/v2/Users/e3c85e89-c0e1-4cd3-a205-9aac09195d0d"},"userName":"sp5mcwxevhqa1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
      edited sp5mcwxevhqa1","active":true,"emails":[{"value":"sp5mcwxevhqa1-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups/408166d7-7946-4100-9ccc-2d3ffdf302b2
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"408166d7-7946-4100-9ccc-2d3ffdf302b2","meta":{"resourceType":"Group","created":"2026-12-24T22:34:15.532Z","lastModified":"2026-12-24T22:34:15.532Z","location":"http://127.0.0.1:43367/scim/v2/Groups/408166d7-7946-4100-9ccc-2d3ffdf302b2"},"displayName":"sp5mcwxevhqa1-admins"}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups/98607595-e242-46d8-ad46-b766540b336d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"98607595-e242-46d8-ad46-b766540b336d","meta":{"resourceType":"Group","created":"2026-12-24T22:34:15.511Z","lastModified":"2026-12-24T22:34:15.511Z","location":"http://127.0.0.1:43367/scim/v2/Groups/98607595-e242-46d8-ad46-b766540b336d"},"displayName":"sp5mcwxevhqa1-ops","members":[{"value":"e3c85e89-c0e1-4cd3-a205-9aac09195d0d"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxt13pim","emails":[{"primary":true,"type":"work","value":"sp5mcwxt13pim-ada.mail@example.com"}],"externalId":"sp5mcwxt13pim-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxt13pim-ada@example.com"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"88048058-1ab9-43f2-9686-563695dd71b8","externalId":"sp5mcwxt13pim-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:17.452Z","lastModified":"2026-12-24T22:34:17.452Z","location":"http://127.0.0.1:43367/scim/v2/Users/88048058-1ab9-43f2-9686-563695dd71b8"},"userName":"sp5mcwxt13pim-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxt13pim","active":true,"emails":[{"value":"sp5mcwxt13pim-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxt13pim","emails":[{"primary":true,"type":"work","value":"sp5mcwxt13pim-ben.mail@example.com"}],"externalId":"sp5mcwxt13pim-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxt13pim-ben@example.com"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"622b6188-f519-4008-a580-c1fbd8dc3747","externalId":"sp5mcwxt13pim-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:17.464Z","lastModified":"2026-12-24T22:34:17.464Z","location":"http://127.0.0.1:43367/scim/v2/Users/622b6188-f519-4008-a580-c1fbd8dc3747"},"userName":"sp5mcwxt13pim-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxt13pim","active":true,"emails":[{"value":"sp5mcwxt13pim-ben.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Cy Quill sp5mcwxt13pim","emails":[{"primary":true,"type":"work","value":"sp5mcwxt13pim-cy.mail@example.com"}],"externalId":"sp5mcwxt13pim-cy-ext","name":{"familyName":"Quill","givenName":"Cy"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxt13pim-cy@example.com"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"46563905-a6d3-4497-9e91-49364aed2259","externalId":"sp5mcwxt13pim-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:17.487Z","lastModified":"2026-12-24T22:34:17.487Z","location":"http://127.0.0.1:43367/scim/v2/Users/46563905-a6d3-4497-9e91-49364aed2259"},"userName":"sp5mcwxt13pim-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwxt13pim","active":true,"emails":[{"value":"sp5mcwxt13pim-cy.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxt13pim-ops","members":[{"value":"88048058-1ab9-43f2-9686-563695dd71b8"},{"value":"622b6188-f519-4008-a580-c1fbd8dc3747"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"284b0687-5d12-4263-b212-fa97b21bff81","meta":{"resourceType":"Group","created":"2026-12-24T22:34:17.539Z","lastModified":"2026-12-24T22:34:17.539Z","location":"http://127.0.0.1:43367/scim/v2/Groups/284b0687-5d12-4263-b212-fa97b21bff81"},"displayName":"sp5mcwxt13pim-ops","members":[{"value":"88048058-1ab9-43f2-9686-563695dd71b8"},{"value":"622b6188-f519-4008-a580-c1fbd8dc3747"}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups/284b0687-5d12-4263-b212-fa97b21bff81
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"284b0687-5d12-4263-b212-fa97b21bff81","meta":{"resourceType":"Group","created":"2026-12-24T22:34:17.539Z","lastModified":"2026-12-24T22:34:17.539Z","location":"http://127.0.0.1:43367/scim/v2/Groups/284b0687-5d12-4263-b212-fa97b21bff81"},"displayName":"sp5mcwxt13pim-ops","members":[{"value":"88048058-1ab9-43f2-9686-563695dd71b8"},{"value":"622b6188-f519-4008-a580-c1fbd8dc3747"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxt13pim-ops","members":[{"value":"622b6188-f519-4008-a580-c1fbd8dc3747"},{"value":"46563905-a6d3-4497-9e91-49364aed2259"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups/284b0687-5d12-4263-b212-fa97b21bff81
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"284b0687-5d12-4263-b212-fa97b21bff81","meta":{"resourceType":"Group","created":"2026-12-24T22:34:17.539Z","lastModified":"2026-12-24T22:34:17.628Z","location":"http://127.0.0.1:43367/scim/v2/Groups/284b0687-5d12-4263-b212-fa97b21bff81"},"displayName":"sp5mcwxt13pim-ops","members":[{"value":"622b6188-f519-4008-a580-c1fbd8dc3747"},{"value":"46563905-a6d3-4497-9e91-49364aed2259"}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups/284b0687-5d12-4263-b212-fa97b21bff81
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"284b0687-5d12-4263-b212-fa97b21bff81","meta":{"resourceType":"Group","created":"2026-12-24T22:34:17.539Z","lastModified":"2026-12-24T22:34:17.628Z","location":"http://127.0.0.1:43367/scim/v2/Groups/284b0687-5d12-4263-b212-fa97b21bff81"},"displayName":"sp5mcwxt13pim-ops","members":[{"value":"622b6188-f519-4008-a580-c1fbd8dc3747"},{"value":"46563905-a6d3-4497-9e91-49364aed2259"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxx9a07c","emails":[{"primary":true,"type":"work","value":"sp5mcwxx9a07c-ada.mail@example.com"}],"externalId":"sp5mcwxx9a07c-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxx9a07c-ada@example.com"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9a43ee20-13a5-4df0-988d-e3261cc24b6e","externalId":"sp5mcwxx9a07c-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:15.236Z","lastModified":"2026-12-24T22:34:15.236Z","location":"http://127.0.0.1:43367/scim/v2/Users/9a43ee20-13a5-4df0-988d-e3261cc24b6e"},"userName":"sp5mcwxx9a07c-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxx9a07c","active":true,"emails":[{"value":"sp5mcwxx9a07c-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxx9a07c-ops","members":[{"value":"9a43ee20-13a5-4df0-988d-e3261cc24b6e"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"e1548d17-06be-4c94-bb2d-54c341852815","meta":{"resourceType":"Group","created":"2026-12-24T22:34:15.271Z","lastModified":"2026-12-24T22:34:15.271Z","location":"http://127.0.0.1:43367/scim/v2/Groups/e1548d17-06be-4c94-bb2d-54c341852815"},"displayName":"sp5mcwxx9a07c-ops","members":[{"value":"9a43ee20-13a5-4df0-988d-e3261cc24b6e"}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups/e1548d17-06be-4c94-bb2d-54c341852815
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"e1548d17-06be-4c94-bb2d-54c341852815","meta":{"resourceType":"Group","created":"2026-12-24T22:34:15.271Z","lastModified":"2026-12-24T22:34:15.271Z","location":"http://127.0.0.1:43367/scim/v2/Groups/e1548d17-06be-4c94-bb2d-54c341852815"},"displayName":"sp5mcwxx9a07c-ops","members":[{"value":"9a43ee20-13a5-4df0-988d-e3261cc24b6e"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxx9a07c-dev","members":[{"value":"9a43ee20-13a5-4df0-988d-e3261cc24b6e"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"98a98746-77f2-4b80-8d01-49f22e17403a","meta":{"resourceType":"Group","created":"2026-12-24T22:34:15.321Z","lastModified":"2026-12-24T22:34:15.321Z","location":"http://127.0.0.1:43367/scim/v2/Groups/98a98746-77f2-4b80-8d01-49f22e17403a"},"displayName":"sp5mcwxx9a07c-dev","members":[{"value":"9a43ee20-13a5-4df0-988d-e3261cc24b6e"}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups/98a98746-77f2-4b80-8d01-49f22e17403a
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"98a98746-77f2-4b80-8d01-49f22e17403a","meta":{"resourceType":"Group","created":"2026-12-24T22:34:15.321Z","lastModified":"2026-12-24T22:34:15.321Z","location":"http://127.0.0.1:43367/scim/v2/Groups/98a98746-77f2-4b80-8d01-49f22e17403a"},"displayName":"sp5mcwxx9a07c-dev","members":[{"value":"9a43ee20-13a5-4df0-988d-e3261cc24b6e"}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups/e1548d17-06be-4c94-bb2d-54c341852815
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"e1548d17-06be-4c94-bb2d-54c341852815","meta":{"resourceType":"Group","created":"2026-12-24T22:34:15.271Z","lastModified":"2026-12-24T22:34:15.361Z","location":"http://127.0.0.1:43367/scim/v2/Groups/e1548d17-06be-4c94-bb2d-54c341852815"},"displayName":"sp5mcwxx9a07c-ops","members":[]}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups/e1548d17-06be-4c94-bb2d-54c341852815
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"e1548d17-06be-4c94-bb2d-54c341852815","meta":{"resourceType":"Group","created":"2026-12-24T22:34:15.271Z","lastModified":"2026-12-24T22:34:15.361Z","location":"http://127.0.0.1:43367/scim/v2/Groups/e1548d17-06be-4c94-bb2d-54c341852815"},"displayName":"sp5mcwxx9a07c-ops","members":[]}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups/98a98746-77f2-4b80-8d01-49f22e17403a
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"98a98746-77f2-4b80-8d01-49f22e17403a","meta":{"resourceType":"Group","created":"2026-12-24T22:34:15.321Z","lastModified":"2026-12-24T22:34:15.321Z","location":"http://127.0.0.1:43367/scim/v2/Groups/98a98746-77f2-4b80-8d01-49f22e17403a"},"displayName":"sp5mcwxx9a07c-dev","members":[{"value":"9a43ee20-13a5-4df0-988d-e3261cc24b6e"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxyy5567","emails":[{"primary":true,"type":"work","value":"sp5mcwxyy5567-ada.mail@example.com"}],"externalId":"sp5mcwxyy5567-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxyy5567-ada@example.com"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"85a63784-b1b8-47a6-b258-fa9f3da62073","externalId":"sp5mcwxyy5567-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:31.686Z","lastModified":"2026-12-24T22:34:31.686Z","location":"http://127.0.0.1:43367/scim/v2/Users/85a63784-b1b8-47a6-b258-fa9f3da62073"},"userName":"sp5mcwxyy5567-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxyy5567","active":true,"emails":[{"value":"sp5mcwxyy5567-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxyy5567-ops","members":[{"value":"85a63784-b1b8-47a6-b258-fa9f3da62073"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"28dea9a6-1888-491a-9e37-8f775d781469","meta":{"resourceType":"Group","created":"2026-12-24T22:34:31.765Z","lastModified":"2026-12-24T22:34:31.765Z","location":"http://127.0.0.1:43367/scim/v2/Groups/28dea9a6-1888-491a-9e37-8f775d781469"},"displayName":"sp5mcwxyy5567-ops","members":[{"value":"85a63784-b1b8-47a6-b258-fa9f3da62073"}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups/28dea9a6-1888-491a-9e37-8f775d781469
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"28dea9a6-1888-491a-9e37-8f775d781469","meta":{"resourceType":"Group","created":"2026-12-24T22:34:31.765Z","lastModified":"2026-12-24T22:34:31.765Z","location":"http://127.0.0.1:43367/scim/v2/Groups/28dea9a6-1888-491a-9e37-8f775d781469"},"displayName":"sp5mcwxyy5567-ops","members":[{"value":"85a63784-b1b8-47a6-b258-fa9f3da62073"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxyy5567-platform","members":[{"value":"2beb8af6-f0fe-4000-8000-59a41564d1b6"},{"value":"85a63784-b1b8-47a6-b258-fa9f3da62073"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups/28dea9a6-1888-491a-9e37-8f775d781469
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"28dea9a6-1888-491a-9e37-8f775d781469","meta":{"resourceType":"Group","created":"2026-12-24T22:34:31.765Z","lastModified":"2026-12-24T22:34:31.853Z","location":"http://127.0.0.1:43367/scim/v2/Groups/28dea9a6-1888-491a-9e37-8f775d781469"},"displayName":"sp5mcwxyy5567-platform","members":[{"value":"2beb8af6-f0fe-4000-8000-59a41564d1b6"},{"value":"85a63784-b1b8-47a6-b258-fa9f3da62073"}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups/28dea9a6-1888-491a-9e37-8f775d781469
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"28dea9a6-1888-491a-9e37-8f775d781469","meta":{"resourceType":"Group","created":"2026-12-24T22:34:31.765Z","lastModified":"2026-12-24T22:34:31.853Z","location":"http://127.0.0.1:43367/scim/v2/Groups/28dea9a6-1888-491a-9e37-8f775d781469"},"displayName":"sp5mcwxyy5567-platform","members":[{"value":"2beb8af6-f0fe-4000-8000-59a41564d1b6"},{"value":"85a63784-b1b8-47a6-b258-fa9f3da62073"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxzrtyyi","emails":[{"primary":true,"type":"work","value":"sp5mcwxzrtyyi-ada.mail@example.com"}],"externalId":"sp5mcwxzrtyyi-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxzrtyyi-ada@example.com"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a4eaeb8f-7585-459a-9c0e-d3e519980fb7","externalId":"sp5mcwxzrtyyi-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:31.976Z","lastModified":"2026-12-24T22:34:31.976Z","location":"http://127.0.0.1:43367/scim/v2/Users/a4eaeb8f-7585-459a-9c0e-d3e519980fb7"},"userName":"sp5mcwxzrtyyi-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxzrtyyi","active":true,"emails":[{"value":"sp5mcwxzrtyyi-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxzrtyyi-ops","members":[{"value":"a4eaeb8f-7585-459a-9c0e-d3e519980fb7"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"c9ef210f-18e5-455e-9b45-d56376521877","meta":{"resourceType":"Group","created":"2026-12-24T22:34:32.017Z","lastModified":"2026-12-24T22:34:32.017Z","location":"http://127.0.0.1:43367/scim/v2/Groups/c9ef210f-18e5-455e-9b45-d56376521877"},"displayName":"sp5mcwxzrtyyi-ops","members":[{"value":"a4eaeb8f-7585-459a-9c0e-d3e519980fb7"}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups/c9ef210f-18e5-455e-9b45-d56376521877
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"c9ef210f-18e5-455e-9b45-d56376521877","meta":{"resourceType":"Group","created":"2026-12-24T22:34:32.017Z","lastModified":"2026-12-24T22:34:32.017Z","location":"http://127.0.0.1:43367/scim/v2/Groups/c9ef210f-18e5-455e-9b45-d56376521877"},"displayName":"sp5mcwxzrtyyi-ops","members":[{"value":"a4eaeb8f-7585-459a-9c0e-d3e519980fb7"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"ada edited sp5mcwxzrtyyi","emails":[{"primary":true,"type":"work","value":"sp5mcwxzrtyyi-ada.mail@example.com"}],"externalId":"sp5mcwxzrtyyi-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxzrtyyi-ada@example.com"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users/a4eaeb8f-7585-459a-9c0e-d3e519980fb7
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a4eaeb8f-7585-459a-9c0e-d3e519980fb7","externalId":"sp5mcwxzrtyyi-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:31.976Z","lastModified":"2026-12-24T22:34:32.076Z","location":"http://127.0.0.1:43367/scim/v2/Users/a4eaeb8f-7585-459a-9c0e-d3e519980fb7"},"userName":"sp5mcwxzrtyyi-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
      edited sp5mcwxzrtyyi","active":true,"emails":[{"value":"sp5mcwxzrtyyi-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups/c9ef210f-18e5-455e-9b45-d56376521877
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"c9ef210f-18e5-455e-9b45-d56376521877","meta":{"resourceType":"Group","created":"2026-12-24T22:34:32.017Z","lastModified":"2026-12-24T22:34:32.017Z","location":"http://127.0.0.1:43367/scim/v2/Groups/c9ef210f-18e5-455e-9b45-d56376521877"},"displayName":"sp5mcwxzrtyyi-ops","members":[{"value":"a4eaeb8f-7585-459a-9c0e-d3e519980fb7"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
