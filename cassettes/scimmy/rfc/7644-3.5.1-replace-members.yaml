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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"14ed85f8-dc8c-4c5b-ab75-ccfdf5d80069","externalId":"sp5mcwxedb97o-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:41.731Z","lastModified":"2026-12-24T19:52:41.731Z","location":"http://127.0.0.1:38545/scim/v2/Users/14ed85f8-dc8c-4c5b-ab75-ccfdf5d80069"},"userName":"sp5mcwxedb97o-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    body: '{"displayName":"sp5mcwxedb97o-ops","members":[{"value":"14ed85f8-dc8c-4c5b-ab75-ccfdf5d80069"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"dc97dd84-e3aa-49ed-b392-8dd172ea28ec","meta":{"resourceType":"Group","created":"2026-12-24T19:52:41.742Z","lastModified":"2026-12-24T19:52:41.742Z","location":"http://127.0.0.1:38545/scim/v2/Groups/dc97dd84-e3aa-49ed-b392-8dd172ea28ec"},"displayName":"sp5mcwxedb97o-ops","members":[{"value":"14ed85f8-dc8c-4c5b-ab75-ccfdf5d80069"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups/dc97dd84-e3aa-49ed-b392-8dd172ea28ec
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"dc97dd84-e3aa-49ed-b392-8dd172ea28ec","meta":{"resourceType":"Group","created":"2026-12-24T19:52:41.742Z","lastModified":"2026-12-24T19:52:41.742Z","location":"http://127.0.0.1:38545/scim/v2/Groups/dc97dd84-e3aa-49ed-b392-8dd172ea28ec"},"displayName":"sp5mcwxedb97o-ops","members":[{"value":"14ed85f8-dc8c-4c5b-ab75-ccfdf5d80069"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxedb97o-platform","id":"dc97dd84-e3aa-49ed-b392-8dd172ea28ec","members":[{"value":"14ed85f8-dc8c-4c5b-ab75-ccfdf5d80069"}],"meta":{"created":"2026-12-24T19:52:41.742Z","lastModified":"2026-12-24T19:52:41.742Z","location":"http://127.0.0.1:38545/scim/v2/Groups/dc97dd84-e3aa-49ed-b392-8dd172ea28ec","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups/dc97dd84-e3aa-49ed-b392-8dd172ea28ec
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"dc97dd84-e3aa-49ed-b392-8dd172ea28ec","meta":{"resourceType":"Group","created":"2026-12-24T19:52:41.742Z","lastModified":"2026-12-24T19:52:41.756Z","location":"http://127.0.0.1:38545/scim/v2/Groups/dc97dd84-e3aa-49ed-b392-8dd172ea28ec"},"displayName":"sp5mcwxedb97o-platform","members":[{"value":"14ed85f8-dc8c-4c5b-ab75-ccfdf5d80069"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups/dc97dd84-e3aa-49ed-b392-8dd172ea28ec
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"dc97dd84-e3aa-49ed-b392-8dd172ea28ec","meta":{"resourceType":"Group","created":"2026-12-24T19:52:41.742Z","lastModified":"2026-12-24T19:52:41.756Z","location":"http://127.0.0.1:38545/scim/v2/Groups/dc97dd84-e3aa-49ed-b392-8dd172ea28ec"},"displayName":"sp5mcwxedb97o-platform","members":[{"value":"14ed85f8-dc8c-4c5b-ab75-ccfdf5d80069"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"407ccd5e-b66e-4e77-8e55-0cbece57190e","externalId":"sp5mcwxevhqa1-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:36.611Z","lastModified":"2026-12-24T19:52:36.611Z","location":"http://127.0.0.1:38545/scim/v2/Users/407ccd5e-b66e-4e77-8e55-0cbece57190e"},"userName":"sp5mcwxevhqa1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    body: '{"displayName":"sp5mcwxevhqa1-ops","members":[{"value":"407ccd5e-b66e-4e77-8e55-0cbece57190e"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"77b6431d-44a1-47a4-9954-0df7210f0dc9","meta":{"resourceType":"Group","created":"2026-12-24T19:52:36.629Z","lastModified":"2026-12-24T19:52:36.629Z","location":"http://127.0.0.1:38545/scim/v2/Groups/77b6431d-44a1-47a4-9954-0df7210f0dc9"},"displayName":"sp5mcwxevhqa1-ops","members":[{"value":"407ccd5e-b66e-4e77-8e55-0cbece57190e"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups/77b6431d-44a1-47a4-9954-0df7210f0dc9
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"77b6431d-44a1-47a4-9954-0df7210f0dc9","meta":{"resourceType":"Group","created":"2026-12-24T19:52:36.629Z","lastModified":"2026-12-24T19:52:36.629Z","location":"http://127.0.0.1:38545/scim/v2/Groups/77b6431d-44a1-47a4-9954-0df7210f0dc9"},"displayName":"sp5mcwxevhqa1-ops","members":[{"value":"407ccd5e-b66e-4e77-8e55-0cbece57190e"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"cbb1b8ad-7a54-4877-b1fb-4e21c018f300","meta":{"resourceType":"Group","created":"2026-12-24T19:52:36.636Z","lastModified":"2026-12-24T19:52:36.636Z","location":"http://127.0.0.1:38545/scim/v2/Groups/cbb1b8ad-7a54-4877-b1fb-4e21c018f300"},"displayName":"sp5mcwxevhqa1-admins"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"ada edited sp5mcwxevhqa1","emails":[{"primary":true,"type":"work","value":"sp5mcwxevhqa1-ada.mail@example.com"}],"externalId":"sp5mcwxevhqa1-ada-ext","groups":[{"value":"cbb1b8ad-7a54-4877-b1fb-4e21c018f300"}],"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxevhqa1-ada@example.com"}'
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
    url: http://127.0.0.1:38545/scim/v2/Users/407ccd5e-b66e-4e77-8e55-0cbece57190e
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"407ccd5e-b66e-4e77-8e55-0cbece57190e","externalId":"sp5mcwxevhqa1-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:36.611Z","lastModified":"2026-12-24T19:52:36.649Z","location":"http://127.0.0.1:38545/scim/v2/Users/407ccd5e-b66e-4e77-8e55-0cbece57190e"},"userName":"sp5mcwxevhqa1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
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
    url: http://127.0.0.1:38545/scim/v2/Groups/cbb1b8ad-7a54-4877-b1fb-4e21c018f300
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"cbb1b8ad-7a54-4877-b1fb-4e21c018f300","meta":{"resourceType":"Group","created":"2026-12-24T19:52:36.636Z","lastModified":"2026-12-24T19:52:36.636Z","location":"http://127.0.0.1:38545/scim/v2/Groups/cbb1b8ad-7a54-4877-b1fb-4e21c018f300"},"displayName":"sp5mcwxevhqa1-admins"}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups/77b6431d-44a1-47a4-9954-0df7210f0dc9
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"77b6431d-44a1-47a4-9954-0df7210f0dc9","meta":{"resourceType":"Group","created":"2026-12-24T19:52:36.629Z","lastModified":"2026-12-24T19:52:36.629Z","location":"http://127.0.0.1:38545/scim/v2/Groups/77b6431d-44a1-47a4-9954-0df7210f0dc9"},"displayName":"sp5mcwxevhqa1-ops","members":[{"value":"407ccd5e-b66e-4e77-8e55-0cbece57190e"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c8927200-8c11-4ee4-b92a-5caa88340e93","externalId":"sp5mcwxt13pim-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:37.481Z","lastModified":"2026-12-24T19:52:37.481Z","location":"http://127.0.0.1:38545/scim/v2/Users/c8927200-8c11-4ee4-b92a-5caa88340e93"},"userName":"sp5mcwxt13pim-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7c668778-67b2-48c5-a55d-3bcb051eb6f6","externalId":"sp5mcwxt13pim-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:37.488Z","lastModified":"2026-12-24T19:52:37.488Z","location":"http://127.0.0.1:38545/scim/v2/Users/7c668778-67b2-48c5-a55d-3bcb051eb6f6"},"userName":"sp5mcwxt13pim-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a4a2714e-92d0-4120-8e7e-f09802098f0b","externalId":"sp5mcwxt13pim-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:37.490Z","lastModified":"2026-12-24T19:52:37.490Z","location":"http://127.0.0.1:38545/scim/v2/Users/a4a2714e-92d0-4120-8e7e-f09802098f0b"},"userName":"sp5mcwxt13pim-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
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
    body: '{"displayName":"sp5mcwxt13pim-ops","members":[{"value":"c8927200-8c11-4ee4-b92a-5caa88340e93"},{"value":"7c668778-67b2-48c5-a55d-3bcb051eb6f6"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"449a459e-85ef-4d68-9389-01178f1ce6ce","meta":{"resourceType":"Group","created":"2026-12-24T19:52:37.496Z","lastModified":"2026-12-24T19:52:37.496Z","location":"http://127.0.0.1:38545/scim/v2/Groups/449a459e-85ef-4d68-9389-01178f1ce6ce"},"displayName":"sp5mcwxt13pim-ops","members":[{"value":"c8927200-8c11-4ee4-b92a-5caa88340e93"},{"value":"7c668778-67b2-48c5-a55d-3bcb051eb6f6"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups/449a459e-85ef-4d68-9389-01178f1ce6ce
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"449a459e-85ef-4d68-9389-01178f1ce6ce","meta":{"resourceType":"Group","created":"2026-12-24T19:52:37.496Z","lastModified":"2026-12-24T19:52:37.496Z","location":"http://127.0.0.1:38545/scim/v2/Groups/449a459e-85ef-4d68-9389-01178f1ce6ce"},"displayName":"sp5mcwxt13pim-ops","members":[{"value":"c8927200-8c11-4ee4-b92a-5caa88340e93"},{"value":"7c668778-67b2-48c5-a55d-3bcb051eb6f6"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxt13pim-ops","members":[{"value":"7c668778-67b2-48c5-a55d-3bcb051eb6f6"},{"value":"a4a2714e-92d0-4120-8e7e-f09802098f0b"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups/449a459e-85ef-4d68-9389-01178f1ce6ce
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"449a459e-85ef-4d68-9389-01178f1ce6ce","meta":{"resourceType":"Group","created":"2026-12-24T19:52:37.496Z","lastModified":"2026-12-24T19:52:37.501Z","location":"http://127.0.0.1:38545/scim/v2/Groups/449a459e-85ef-4d68-9389-01178f1ce6ce"},"displayName":"sp5mcwxt13pim-ops","members":[{"value":"7c668778-67b2-48c5-a55d-3bcb051eb6f6"},{"value":"a4a2714e-92d0-4120-8e7e-f09802098f0b"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups/449a459e-85ef-4d68-9389-01178f1ce6ce
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"449a459e-85ef-4d68-9389-01178f1ce6ce","meta":{"resourceType":"Group","created":"2026-12-24T19:52:37.496Z","lastModified":"2026-12-24T19:52:37.501Z","location":"http://127.0.0.1:38545/scim/v2/Groups/449a459e-85ef-4d68-9389-01178f1ce6ce"},"displayName":"sp5mcwxt13pim-ops","members":[{"value":"7c668778-67b2-48c5-a55d-3bcb051eb6f6"},{"value":"a4a2714e-92d0-4120-8e7e-f09802098f0b"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f02edd40-2bcc-4d4f-bc61-ea2161efe52e","externalId":"sp5mcwxx9a07c-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:36.504Z","lastModified":"2026-12-24T19:52:36.504Z","location":"http://127.0.0.1:38545/scim/v2/Users/f02edd40-2bcc-4d4f-bc61-ea2161efe52e"},"userName":"sp5mcwxx9a07c-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    body: '{"displayName":"sp5mcwxx9a07c-ops","members":[{"value":"f02edd40-2bcc-4d4f-bc61-ea2161efe52e"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"5e8edce4-427c-41c7-9892-fe61f7d62b0c","meta":{"resourceType":"Group","created":"2026-12-24T19:52:36.521Z","lastModified":"2026-12-24T19:52:36.521Z","location":"http://127.0.0.1:38545/scim/v2/Groups/5e8edce4-427c-41c7-9892-fe61f7d62b0c"},"displayName":"sp5mcwxx9a07c-ops","members":[{"value":"f02edd40-2bcc-4d4f-bc61-ea2161efe52e"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups/5e8edce4-427c-41c7-9892-fe61f7d62b0c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"5e8edce4-427c-41c7-9892-fe61f7d62b0c","meta":{"resourceType":"Group","created":"2026-12-24T19:52:36.521Z","lastModified":"2026-12-24T19:52:36.521Z","location":"http://127.0.0.1:38545/scim/v2/Groups/5e8edce4-427c-41c7-9892-fe61f7d62b0c"},"displayName":"sp5mcwxx9a07c-ops","members":[{"value":"f02edd40-2bcc-4d4f-bc61-ea2161efe52e"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxx9a07c-dev","members":[{"value":"f02edd40-2bcc-4d4f-bc61-ea2161efe52e"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"0e7cbfdb-e3b9-4c69-87d4-9016bf4793b8","meta":{"resourceType":"Group","created":"2026-12-24T19:52:36.539Z","lastModified":"2026-12-24T19:52:36.539Z","location":"http://127.0.0.1:38545/scim/v2/Groups/0e7cbfdb-e3b9-4c69-87d4-9016bf4793b8"},"displayName":"sp5mcwxx9a07c-dev","members":[{"value":"f02edd40-2bcc-4d4f-bc61-ea2161efe52e"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups/0e7cbfdb-e3b9-4c69-87d4-9016bf4793b8
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"0e7cbfdb-e3b9-4c69-87d4-9016bf4793b8","meta":{"resourceType":"Group","created":"2026-12-24T19:52:36.539Z","lastModified":"2026-12-24T19:52:36.539Z","location":"http://127.0.0.1:38545/scim/v2/Groups/0e7cbfdb-e3b9-4c69-87d4-9016bf4793b8"},"displayName":"sp5mcwxx9a07c-dev","members":[{"value":"f02edd40-2bcc-4d4f-bc61-ea2161efe52e"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups/5e8edce4-427c-41c7-9892-fe61f7d62b0c
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"5e8edce4-427c-41c7-9892-fe61f7d62b0c","meta":{"resourceType":"Group","created":"2026-12-24T19:52:36.521Z","lastModified":"2026-12-24T19:52:36.552Z","location":"http://127.0.0.1:38545/scim/v2/Groups/5e8edce4-427c-41c7-9892-fe61f7d62b0c"},"displayName":"sp5mcwxx9a07c-ops","members":[]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups/5e8edce4-427c-41c7-9892-fe61f7d62b0c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"5e8edce4-427c-41c7-9892-fe61f7d62b0c","meta":{"resourceType":"Group","created":"2026-12-24T19:52:36.521Z","lastModified":"2026-12-24T19:52:36.552Z","location":"http://127.0.0.1:38545/scim/v2/Groups/5e8edce4-427c-41c7-9892-fe61f7d62b0c"},"displayName":"sp5mcwxx9a07c-ops","members":[]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups/0e7cbfdb-e3b9-4c69-87d4-9016bf4793b8
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"0e7cbfdb-e3b9-4c69-87d4-9016bf4793b8","meta":{"resourceType":"Group","created":"2026-12-24T19:52:36.539Z","lastModified":"2026-12-24T19:52:36.539Z","location":"http://127.0.0.1:38545/scim/v2/Groups/0e7cbfdb-e3b9-4c69-87d4-9016bf4793b8"},"displayName":"sp5mcwxx9a07c-dev","members":[{"value":"f02edd40-2bcc-4d4f-bc61-ea2161efe52e"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"855c74f8-72c0-43f7-a82b-2827d98374e1","externalId":"sp5mcwxyy5567-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:41.779Z","lastModified":"2026-12-24T19:52:41.779Z","location":"http://127.0.0.1:38545/scim/v2/Users/855c74f8-72c0-43f7-a82b-2827d98374e1"},"userName":"sp5mcwxyy5567-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    body: '{"displayName":"sp5mcwxyy5567-ops","members":[{"value":"855c74f8-72c0-43f7-a82b-2827d98374e1"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"0419af47-52ba-43f2-b5b9-ee2838552efb","meta":{"resourceType":"Group","created":"2026-12-24T19:52:41.787Z","lastModified":"2026-12-24T19:52:41.787Z","location":"http://127.0.0.1:38545/scim/v2/Groups/0419af47-52ba-43f2-b5b9-ee2838552efb"},"displayName":"sp5mcwxyy5567-ops","members":[{"value":"855c74f8-72c0-43f7-a82b-2827d98374e1"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups/0419af47-52ba-43f2-b5b9-ee2838552efb
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"0419af47-52ba-43f2-b5b9-ee2838552efb","meta":{"resourceType":"Group","created":"2026-12-24T19:52:41.787Z","lastModified":"2026-12-24T19:52:41.787Z","location":"http://127.0.0.1:38545/scim/v2/Groups/0419af47-52ba-43f2-b5b9-ee2838552efb"},"displayName":"sp5mcwxyy5567-ops","members":[{"value":"855c74f8-72c0-43f7-a82b-2827d98374e1"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxyy5567-platform","members":[{"value":"2beb8af6-f0fe-4000-8000-59a41564d1b6"},{"value":"855c74f8-72c0-43f7-a82b-2827d98374e1"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups/0419af47-52ba-43f2-b5b9-ee2838552efb
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"0419af47-52ba-43f2-b5b9-ee2838552efb","meta":{"resourceType":"Group","created":"2026-12-24T19:52:41.787Z","lastModified":"2026-12-24T19:52:41.790Z","location":"http://127.0.0.1:38545/scim/v2/Groups/0419af47-52ba-43f2-b5b9-ee2838552efb"},"displayName":"sp5mcwxyy5567-platform","members":[{"value":"2beb8af6-f0fe-4000-8000-59a41564d1b6"},{"value":"855c74f8-72c0-43f7-a82b-2827d98374e1"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups/0419af47-52ba-43f2-b5b9-ee2838552efb
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"0419af47-52ba-43f2-b5b9-ee2838552efb","meta":{"resourceType":"Group","created":"2026-12-24T19:52:41.787Z","lastModified":"2026-12-24T19:52:41.790Z","location":"http://127.0.0.1:38545/scim/v2/Groups/0419af47-52ba-43f2-b5b9-ee2838552efb"},"displayName":"sp5mcwxyy5567-platform","members":[{"value":"2beb8af6-f0fe-4000-8000-59a41564d1b6"},{"value":"855c74f8-72c0-43f7-a82b-2827d98374e1"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4cbc99c5-03e1-4791-90a1-24156a4c4529","externalId":"sp5mcwxzrtyyi-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:41.801Z","lastModified":"2026-12-24T19:52:41.801Z","location":"http://127.0.0.1:38545/scim/v2/Users/4cbc99c5-03e1-4791-90a1-24156a4c4529"},"userName":"sp5mcwxzrtyyi-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    body: '{"displayName":"sp5mcwxzrtyyi-ops","members":[{"value":"4cbc99c5-03e1-4791-90a1-24156a4c4529"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"a3596c17-9268-4084-8a01-be930c88d229","meta":{"resourceType":"Group","created":"2026-12-24T19:52:41.822Z","lastModified":"2026-12-24T19:52:41.822Z","location":"http://127.0.0.1:38545/scim/v2/Groups/a3596c17-9268-4084-8a01-be930c88d229"},"displayName":"sp5mcwxzrtyyi-ops","members":[{"value":"4cbc99c5-03e1-4791-90a1-24156a4c4529"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups/a3596c17-9268-4084-8a01-be930c88d229
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"a3596c17-9268-4084-8a01-be930c88d229","meta":{"resourceType":"Group","created":"2026-12-24T19:52:41.822Z","lastModified":"2026-12-24T19:52:41.822Z","location":"http://127.0.0.1:38545/scim/v2/Groups/a3596c17-9268-4084-8a01-be930c88d229"},"displayName":"sp5mcwxzrtyyi-ops","members":[{"value":"4cbc99c5-03e1-4791-90a1-24156a4c4529"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Users/4cbc99c5-03e1-4791-90a1-24156a4c4529
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4cbc99c5-03e1-4791-90a1-24156a4c4529","externalId":"sp5mcwxzrtyyi-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:41.801Z","lastModified":"2026-12-24T19:52:41.830Z","location":"http://127.0.0.1:38545/scim/v2/Users/4cbc99c5-03e1-4791-90a1-24156a4c4529"},"userName":"sp5mcwxzrtyyi-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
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
    url: http://127.0.0.1:38545/scim/v2/Groups/a3596c17-9268-4084-8a01-be930c88d229
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"a3596c17-9268-4084-8a01-be930c88d229","meta":{"resourceType":"Group","created":"2026-12-24T19:52:41.822Z","lastModified":"2026-12-24T19:52:41.822Z","location":"http://127.0.0.1:38545/scim/v2/Groups/a3596c17-9268-4084-8a01-be930c88d229"},"displayName":"sp5mcwxzrtyyi-ops","members":[{"value":"4cbc99c5-03e1-4791-90a1-24156a4c4529"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
