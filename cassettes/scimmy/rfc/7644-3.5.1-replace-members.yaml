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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9bcb8389-a791-425a-ba96-d720156751e4","externalId":"sp5mcwxedb97o-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.751Z","lastModified":"2026-12-24T20:43:31.751Z","location":"http://127.0.0.1:37625/scim/v2/Users/9bcb8389-a791-425a-ba96-d720156751e4"},"userName":"sp5mcwxedb97o-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    body: '{"displayName":"sp5mcwxedb97o-ops","members":[{"value":"9bcb8389-a791-425a-ba96-d720156751e4"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"d530b656-63cd-40a8-8bad-914303f387bd","meta":{"resourceType":"Group","created":"2026-12-24T20:43:31.754Z","lastModified":"2026-12-24T20:43:31.754Z","location":"http://127.0.0.1:37625/scim/v2/Groups/d530b656-63cd-40a8-8bad-914303f387bd"},"displayName":"sp5mcwxedb97o-ops","members":[{"value":"9bcb8389-a791-425a-ba96-d720156751e4"}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups/d530b656-63cd-40a8-8bad-914303f387bd
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"d530b656-63cd-40a8-8bad-914303f387bd","meta":{"resourceType":"Group","created":"2026-12-24T20:43:31.754Z","lastModified":"2026-12-24T20:43:31.754Z","location":"http://127.0.0.1:37625/scim/v2/Groups/d530b656-63cd-40a8-8bad-914303f387bd"},"displayName":"sp5mcwxedb97o-ops","members":[{"value":"9bcb8389-a791-425a-ba96-d720156751e4"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxedb97o-platform","id":"d530b656-63cd-40a8-8bad-914303f387bd","members":[{"value":"9bcb8389-a791-425a-ba96-d720156751e4"}],"meta":{"created":"2026-12-24T20:43:31.754Z","lastModified":"2026-12-24T20:43:31.754Z","location":"http://127.0.0.1:37625/scim/v2/Groups/d530b656-63cd-40a8-8bad-914303f387bd","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups/d530b656-63cd-40a8-8bad-914303f387bd
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"d530b656-63cd-40a8-8bad-914303f387bd","meta":{"resourceType":"Group","created":"2026-12-24T20:43:31.754Z","lastModified":"2026-12-24T20:43:31.756Z","location":"http://127.0.0.1:37625/scim/v2/Groups/d530b656-63cd-40a8-8bad-914303f387bd"},"displayName":"sp5mcwxedb97o-platform","members":[{"value":"9bcb8389-a791-425a-ba96-d720156751e4"}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups/d530b656-63cd-40a8-8bad-914303f387bd
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"d530b656-63cd-40a8-8bad-914303f387bd","meta":{"resourceType":"Group","created":"2026-12-24T20:43:31.754Z","lastModified":"2026-12-24T20:43:31.756Z","location":"http://127.0.0.1:37625/scim/v2/Groups/d530b656-63cd-40a8-8bad-914303f387bd"},"displayName":"sp5mcwxedb97o-platform","members":[{"value":"9bcb8389-a791-425a-ba96-d720156751e4"}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9c03a6ef-891c-4d11-9f57-6e9f3b3b6501","externalId":"sp5mcwxevhqa1-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:29.632Z","lastModified":"2026-12-24T20:43:29.632Z","location":"http://127.0.0.1:37625/scim/v2/Users/9c03a6ef-891c-4d11-9f57-6e9f3b3b6501"},"userName":"sp5mcwxevhqa1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    body: '{"displayName":"sp5mcwxevhqa1-ops","members":[{"value":"9c03a6ef-891c-4d11-9f57-6e9f3b3b6501"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"71864152-4991-4e2c-8fd0-90143d926e4c","meta":{"resourceType":"Group","created":"2026-12-24T20:43:29.635Z","lastModified":"2026-12-24T20:43:29.635Z","location":"http://127.0.0.1:37625/scim/v2/Groups/71864152-4991-4e2c-8fd0-90143d926e4c"},"displayName":"sp5mcwxevhqa1-ops","members":[{"value":"9c03a6ef-891c-4d11-9f57-6e9f3b3b6501"}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups/71864152-4991-4e2c-8fd0-90143d926e4c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"71864152-4991-4e2c-8fd0-90143d926e4c","meta":{"resourceType":"Group","created":"2026-12-24T20:43:29.635Z","lastModified":"2026-12-24T20:43:29.635Z","location":"http://127.0.0.1:37625/scim/v2/Groups/71864152-4991-4e2c-8fd0-90143d926e4c"},"displayName":"sp5mcwxevhqa1-ops","members":[{"value":"9c03a6ef-891c-4d11-9f57-6e9f3b3b6501"}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"2cc3e006-f592-48de-8848-f158c811ecd2","meta":{"resourceType":"Group","created":"2026-12-24T20:43:29.648Z","lastModified":"2026-12-24T20:43:29.648Z","location":"http://127.0.0.1:37625/scim/v2/Groups/2cc3e006-f592-48de-8848-f158c811ecd2"},"displayName":"sp5mcwxevhqa1-admins"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"ada edited sp5mcwxevhqa1","emails":[{"primary":true,"type":"work","value":"sp5mcwxevhqa1-ada.mail@example.com"}],"externalId":"sp5mcwxevhqa1-ada-ext","groups":[{"value":"2cc3e006-f592-48de-8848-f158c811ecd2"}],"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxevhqa1-ada@example.com"}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/9c03a6ef-891c-4d11-9f57-6e9f3b3b6501
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9c03a6ef-891c-4d11-9f57-6e9f3b3b6501","externalId":"sp5mcwxevhqa1-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:29.632Z","lastModified":"2026-12-24T20:43:29.654Z","location":"http://127.0.0.1:37625/scim/v2/Users/9c03a6ef-891c-4d11-9f57-6e9f3b3b6501"},"userName":"sp5mcwxevhqa1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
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
    url: http://127.0.0.1:37625/scim/v2/Groups/2cc3e006-f592-48de-8848-f158c811ecd2
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"2cc3e006-f592-48de-8848-f158c811ecd2","meta":{"resourceType":"Group","created":"2026-12-24T20:43:29.648Z","lastModified":"2026-12-24T20:43:29.648Z","location":"http://127.0.0.1:37625/scim/v2/Groups/2cc3e006-f592-48de-8848-f158c811ecd2"},"displayName":"sp5mcwxevhqa1-admins"}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups/71864152-4991-4e2c-8fd0-90143d926e4c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"71864152-4991-4e2c-8fd0-90143d926e4c","meta":{"resourceType":"Group","created":"2026-12-24T20:43:29.635Z","lastModified":"2026-12-24T20:43:29.635Z","location":"http://127.0.0.1:37625/scim/v2/Groups/71864152-4991-4e2c-8fd0-90143d926e4c"},"displayName":"sp5mcwxevhqa1-ops","members":[{"value":"9c03a6ef-891c-4d11-9f57-6e9f3b3b6501"}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d61485b1-8450-41f4-91d6-401968e0a0c6","externalId":"sp5mcwxt13pim-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.054Z","lastModified":"2026-12-24T20:43:30.054Z","location":"http://127.0.0.1:37625/scim/v2/Users/d61485b1-8450-41f4-91d6-401968e0a0c6"},"userName":"sp5mcwxt13pim-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1217ff7c-5d12-410f-a190-14e842bffc2f","externalId":"sp5mcwxt13pim-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.059Z","lastModified":"2026-12-24T20:43:30.059Z","location":"http://127.0.0.1:37625/scim/v2/Users/1217ff7c-5d12-410f-a190-14e842bffc2f"},"userName":"sp5mcwxt13pim-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"101ce22b-3243-4582-845c-422ee660fc94","externalId":"sp5mcwxt13pim-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.061Z","lastModified":"2026-12-24T20:43:30.061Z","location":"http://127.0.0.1:37625/scim/v2/Users/101ce22b-3243-4582-845c-422ee660fc94"},"userName":"sp5mcwxt13pim-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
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
    body: '{"displayName":"sp5mcwxt13pim-ops","members":[{"value":"d61485b1-8450-41f4-91d6-401968e0a0c6"},{"value":"1217ff7c-5d12-410f-a190-14e842bffc2f"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"b0bc6b53-6cf0-491f-9f52-5c1c40f6cbff","meta":{"resourceType":"Group","created":"2026-12-24T20:43:30.067Z","lastModified":"2026-12-24T20:43:30.067Z","location":"http://127.0.0.1:37625/scim/v2/Groups/b0bc6b53-6cf0-491f-9f52-5c1c40f6cbff"},"displayName":"sp5mcwxt13pim-ops","members":[{"value":"d61485b1-8450-41f4-91d6-401968e0a0c6"},{"value":"1217ff7c-5d12-410f-a190-14e842bffc2f"}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups/b0bc6b53-6cf0-491f-9f52-5c1c40f6cbff
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"b0bc6b53-6cf0-491f-9f52-5c1c40f6cbff","meta":{"resourceType":"Group","created":"2026-12-24T20:43:30.067Z","lastModified":"2026-12-24T20:43:30.067Z","location":"http://127.0.0.1:37625/scim/v2/Groups/b0bc6b53-6cf0-491f-9f52-5c1c40f6cbff"},"displayName":"sp5mcwxt13pim-ops","members":[{"value":"d61485b1-8450-41f4-91d6-401968e0a0c6"},{"value":"1217ff7c-5d12-410f-a190-14e842bffc2f"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxt13pim-ops","members":[{"value":"1217ff7c-5d12-410f-a190-14e842bffc2f"},{"value":"101ce22b-3243-4582-845c-422ee660fc94"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups/b0bc6b53-6cf0-491f-9f52-5c1c40f6cbff
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"b0bc6b53-6cf0-491f-9f52-5c1c40f6cbff","meta":{"resourceType":"Group","created":"2026-12-24T20:43:30.067Z","lastModified":"2026-12-24T20:43:30.072Z","location":"http://127.0.0.1:37625/scim/v2/Groups/b0bc6b53-6cf0-491f-9f52-5c1c40f6cbff"},"displayName":"sp5mcwxt13pim-ops","members":[{"value":"1217ff7c-5d12-410f-a190-14e842bffc2f"},{"value":"101ce22b-3243-4582-845c-422ee660fc94"}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups/b0bc6b53-6cf0-491f-9f52-5c1c40f6cbff
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"b0bc6b53-6cf0-491f-9f52-5c1c40f6cbff","meta":{"resourceType":"Group","created":"2026-12-24T20:43:30.067Z","lastModified":"2026-12-24T20:43:30.072Z","location":"http://127.0.0.1:37625/scim/v2/Groups/b0bc6b53-6cf0-491f-9f52-5c1c40f6cbff"},"displayName":"sp5mcwxt13pim-ops","members":[{"value":"1217ff7c-5d12-410f-a190-14e842bffc2f"},{"value":"101ce22b-3243-4582-845c-422ee660fc94"}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"822daed4-b6a9-4cd4-a73b-c6eb339b4f3e","externalId":"sp5mcwxx9a07c-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:29.592Z","lastModified":"2026-12-24T20:43:29.592Z","location":"http://127.0.0.1:37625/scim/v2/Users/822daed4-b6a9-4cd4-a73b-c6eb339b4f3e"},"userName":"sp5mcwxx9a07c-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    body: '{"displayName":"sp5mcwxx9a07c-ops","members":[{"value":"822daed4-b6a9-4cd4-a73b-c6eb339b4f3e"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"9cf304d9-716b-491b-a6a2-edfae7b74b98","meta":{"resourceType":"Group","created":"2026-12-24T20:43:29.597Z","lastModified":"2026-12-24T20:43:29.597Z","location":"http://127.0.0.1:37625/scim/v2/Groups/9cf304d9-716b-491b-a6a2-edfae7b74b98"},"displayName":"sp5mcwxx9a07c-ops","members":[{"value":"822daed4-b6a9-4cd4-a73b-c6eb339b4f3e"}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups/9cf304d9-716b-491b-a6a2-edfae7b74b98
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"9cf304d9-716b-491b-a6a2-edfae7b74b98","meta":{"resourceType":"Group","created":"2026-12-24T20:43:29.597Z","lastModified":"2026-12-24T20:43:29.597Z","location":"http://127.0.0.1:37625/scim/v2/Groups/9cf304d9-716b-491b-a6a2-edfae7b74b98"},"displayName":"sp5mcwxx9a07c-ops","members":[{"value":"822daed4-b6a9-4cd4-a73b-c6eb339b4f3e"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxx9a07c-dev","members":[{"value":"822daed4-b6a9-4cd4-a73b-c6eb339b4f3e"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"338a7f1e-f58e-499f-ae82-edacae6f75d5","meta":{"resourceType":"Group","created":"2026-12-24T20:43:29.603Z","lastModified":"2026-12-24T20:43:29.603Z","location":"http://127.0.0.1:37625/scim/v2/Groups/338a7f1e-f58e-499f-ae82-edacae6f75d5"},"displayName":"sp5mcwxx9a07c-dev","members":[{"value":"822daed4-b6a9-4cd4-a73b-c6eb339b4f3e"}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups/338a7f1e-f58e-499f-ae82-edacae6f75d5
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"338a7f1e-f58e-499f-ae82-edacae6f75d5","meta":{"resourceType":"Group","created":"2026-12-24T20:43:29.603Z","lastModified":"2026-12-24T20:43:29.603Z","location":"http://127.0.0.1:37625/scim/v2/Groups/338a7f1e-f58e-499f-ae82-edacae6f75d5"},"displayName":"sp5mcwxx9a07c-dev","members":[{"value":"822daed4-b6a9-4cd4-a73b-c6eb339b4f3e"}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups/9cf304d9-716b-491b-a6a2-edfae7b74b98
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"9cf304d9-716b-491b-a6a2-edfae7b74b98","meta":{"resourceType":"Group","created":"2026-12-24T20:43:29.597Z","lastModified":"2026-12-24T20:43:29.605Z","location":"http://127.0.0.1:37625/scim/v2/Groups/9cf304d9-716b-491b-a6a2-edfae7b74b98"},"displayName":"sp5mcwxx9a07c-ops","members":[]}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups/9cf304d9-716b-491b-a6a2-edfae7b74b98
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"9cf304d9-716b-491b-a6a2-edfae7b74b98","meta":{"resourceType":"Group","created":"2026-12-24T20:43:29.597Z","lastModified":"2026-12-24T20:43:29.605Z","location":"http://127.0.0.1:37625/scim/v2/Groups/9cf304d9-716b-491b-a6a2-edfae7b74b98"},"displayName":"sp5mcwxx9a07c-ops","members":[]}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups/338a7f1e-f58e-499f-ae82-edacae6f75d5
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"338a7f1e-f58e-499f-ae82-edacae6f75d5","meta":{"resourceType":"Group","created":"2026-12-24T20:43:29.603Z","lastModified":"2026-12-24T20:43:29.603Z","location":"http://127.0.0.1:37625/scim/v2/Groups/338a7f1e-f58e-499f-ae82-edacae6f75d5"},"displayName":"sp5mcwxx9a07c-dev","members":[{"value":"822daed4-b6a9-4cd4-a73b-c6eb339b4f3e"}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9cfc7bdd-f147-4467-a798-b6b75a9461b8","externalId":"sp5mcwxyy5567-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.761Z","lastModified":"2026-12-24T20:43:31.761Z","location":"http://127.0.0.1:37625/scim/v2/Users/9cfc7bdd-f147-4467-a798-b6b75a9461b8"},"userName":"sp5mcwxyy5567-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    body: '{"displayName":"sp5mcwxyy5567-ops","members":[{"value":"9cfc7bdd-f147-4467-a798-b6b75a9461b8"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"fe0035cc-2cb5-40c3-a9d2-6f150615503a","meta":{"resourceType":"Group","created":"2026-12-24T20:43:31.767Z","lastModified":"2026-12-24T20:43:31.767Z","location":"http://127.0.0.1:37625/scim/v2/Groups/fe0035cc-2cb5-40c3-a9d2-6f150615503a"},"displayName":"sp5mcwxyy5567-ops","members":[{"value":"9cfc7bdd-f147-4467-a798-b6b75a9461b8"}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups/fe0035cc-2cb5-40c3-a9d2-6f150615503a
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"fe0035cc-2cb5-40c3-a9d2-6f150615503a","meta":{"resourceType":"Group","created":"2026-12-24T20:43:31.767Z","lastModified":"2026-12-24T20:43:31.767Z","location":"http://127.0.0.1:37625/scim/v2/Groups/fe0035cc-2cb5-40c3-a9d2-6f150615503a"},"displayName":"sp5mcwxyy5567-ops","members":[{"value":"9cfc7bdd-f147-4467-a798-b6b75a9461b8"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxyy5567-platform","members":[{"value":"2beb8af6-f0fe-4000-8000-59a41564d1b6"},{"value":"9cfc7bdd-f147-4467-a798-b6b75a9461b8"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups/fe0035cc-2cb5-40c3-a9d2-6f150615503a
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"fe0035cc-2cb5-40c3-a9d2-6f150615503a","meta":{"resourceType":"Group","created":"2026-12-24T20:43:31.767Z","lastModified":"2026-12-24T20:43:31.773Z","location":"http://127.0.0.1:37625/scim/v2/Groups/fe0035cc-2cb5-40c3-a9d2-6f150615503a"},"displayName":"sp5mcwxyy5567-platform","members":[{"value":"2beb8af6-f0fe-4000-8000-59a41564d1b6"},{"value":"9cfc7bdd-f147-4467-a798-b6b75a9461b8"}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups/fe0035cc-2cb5-40c3-a9d2-6f150615503a
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"fe0035cc-2cb5-40c3-a9d2-6f150615503a","meta":{"resourceType":"Group","created":"2026-12-24T20:43:31.767Z","lastModified":"2026-12-24T20:43:31.773Z","location":"http://127.0.0.1:37625/scim/v2/Groups/fe0035cc-2cb5-40c3-a9d2-6f150615503a"},"displayName":"sp5mcwxyy5567-platform","members":[{"value":"2beb8af6-f0fe-4000-8000-59a41564d1b6"},{"value":"9cfc7bdd-f147-4467-a798-b6b75a9461b8"}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1a4e3dbe-532a-4f8c-a208-6d30bff44747","externalId":"sp5mcwxzrtyyi-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.794Z","lastModified":"2026-12-24T20:43:31.794Z","location":"http://127.0.0.1:37625/scim/v2/Users/1a4e3dbe-532a-4f8c-a208-6d30bff44747"},"userName":"sp5mcwxzrtyyi-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    body: '{"displayName":"sp5mcwxzrtyyi-ops","members":[{"value":"1a4e3dbe-532a-4f8c-a208-6d30bff44747"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"7ca52b9e-6739-48e2-900d-e8ea35b87b99","meta":{"resourceType":"Group","created":"2026-12-24T20:43:31.800Z","lastModified":"2026-12-24T20:43:31.800Z","location":"http://127.0.0.1:37625/scim/v2/Groups/7ca52b9e-6739-48e2-900d-e8ea35b87b99"},"displayName":"sp5mcwxzrtyyi-ops","members":[{"value":"1a4e3dbe-532a-4f8c-a208-6d30bff44747"}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups/7ca52b9e-6739-48e2-900d-e8ea35b87b99
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"7ca52b9e-6739-48e2-900d-e8ea35b87b99","meta":{"resourceType":"Group","created":"2026-12-24T20:43:31.800Z","lastModified":"2026-12-24T20:43:31.800Z","location":"http://127.0.0.1:37625/scim/v2/Groups/7ca52b9e-6739-48e2-900d-e8ea35b87b99"},"displayName":"sp5mcwxzrtyyi-ops","members":[{"value":"1a4e3dbe-532a-4f8c-a208-6d30bff44747"}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/1a4e3dbe-532a-4f8c-a208-6d30bff44747
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1a4e3dbe-532a-4f8c-a208-6d30bff44747","externalId":"sp5mcwxzrtyyi-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.794Z","lastModified":"2026-12-24T20:43:31.804Z","location":"http://127.0.0.1:37625/scim/v2/Users/1a4e3dbe-532a-4f8c-a208-6d30bff44747"},"userName":"sp5mcwxzrtyyi-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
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
    url: http://127.0.0.1:37625/scim/v2/Groups/7ca52b9e-6739-48e2-900d-e8ea35b87b99
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"7ca52b9e-6739-48e2-900d-e8ea35b87b99","meta":{"resourceType":"Group","created":"2026-12-24T20:43:31.800Z","lastModified":"2026-12-24T20:43:31.800Z","location":"http://127.0.0.1:37625/scim/v2/Groups/7ca52b9e-6739-48e2-900d-e8ea35b87b99"},"displayName":"sp5mcwxzrtyyi-ops","members":[{"value":"1a4e3dbe-532a-4f8c-a208-6d30bff44747"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
