---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxvbbcwx","emails":[{"primary":true,"type":"work","value":"sp5mcwxvbbcwx-ada.mail@example.com"}],"externalId":"sp5mcwxvbbcwx-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxvbbcwx-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.meta.created-is-creation
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"01674a4a-768e-4652-9bb7-93f9268a6cf8","externalId":"sp5mcwxvbbcwx-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:06.153Z","lastModified":"2026-12-24T22:35:06.153Z","location":"http://127.0.0.1:43367/scim/v2/Users/01674a4a-768e-4652-9bb7-93f9268a6cf8"},"userName":"sp5mcwxvbbcwx-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxvbbcwx","active":true,"emails":[{"value":"sp5mcwxvbbcwx-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.meta.created-is-creation
    url: http://127.0.0.1:43367/scim/v2/Users/01674a4a-768e-4652-9bb7-93f9268a6cf8
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"01674a4a-768e-4652-9bb7-93f9268a6cf8","externalId":"sp5mcwxvbbcwx-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:06.153Z","lastModified":"2026-12-24T22:35:06.153Z","location":"http://127.0.0.1:43367/scim/v2/Users/01674a4a-768e-4652-9bb7-93f9268a6cf8"},"userName":"sp5mcwxvbbcwx-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxvbbcwx","active":true,"emails":[{"value":"sp5mcwxvbbcwx-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxvbbcwx","emails":[{"primary":true,"type":"work","value":"sp5mcwxvbbcwx-ben.mail@example.com"}],"externalId":"sp5mcwxvbbcwx-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxvbbcwx-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.meta.created-is-creation
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e7b71327-0b17-4521-bfd4-86566f3b5064","externalId":"sp5mcwxvbbcwx-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:06.212Z","lastModified":"2026-12-24T22:35:06.212Z","location":"http://127.0.0.1:43367/scim/v2/Users/e7b71327-0b17-4521-bfd4-86566f3b5064"},"userName":"sp5mcwxvbbcwx-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxvbbcwx","active":true,"emails":[{"value":"sp5mcwxvbbcwx-ben.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.meta.created-is-creation
    url: http://127.0.0.1:43367/scim/v2/Users/e7b71327-0b17-4521-bfd4-86566f3b5064
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e7b71327-0b17-4521-bfd4-86566f3b5064","externalId":"sp5mcwxvbbcwx-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:06.212Z","lastModified":"2026-12-24T22:35:06.212Z","location":"http://127.0.0.1:43367/scim/v2/Users/e7b71327-0b17-4521-bfd4-86566f3b5064"},"userName":"sp5mcwxvbbcwx-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxvbbcwx","active":true,"emails":[{"value":"sp5mcwxvbbcwx-ben.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxz13enh-old","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.meta.group-created-stays
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"21cfe3e7-9f3d-4584-aef1-168ac8a6ca4f","meta":{"resourceType":"Group","created":"2026-12-24T22:34:58.261Z","lastModified":"2026-12-24T22:34:58.261Z","location":"http://127.0.0.1:43367/scim/v2/Groups/21cfe3e7-9f3d-4584-aef1-168ac8a6ca4f"},"displayName":"sp5mcwxz13enh-old"}'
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
      - rfc.meta.group-created-stays
    url: http://127.0.0.1:43367/scim/v2/Groups/21cfe3e7-9f3d-4584-aef1-168ac8a6ca4f
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"21cfe3e7-9f3d-4584-aef1-168ac8a6ca4f","meta":{"resourceType":"Group","created":"2026-12-24T22:34:58.261Z","lastModified":"2026-12-24T22:34:58.261Z","location":"http://127.0.0.1:43367/scim/v2/Groups/21cfe3e7-9f3d-4584-aef1-168ac8a6ca4f"},"displayName":"sp5mcwxz13enh-old"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxz13enh-new","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.meta.group-created-stays
    url: http://127.0.0.1:43367/scim/v2/Groups/21cfe3e7-9f3d-4584-aef1-168ac8a6ca4f
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"21cfe3e7-9f3d-4584-aef1-168ac8a6ca4f","meta":{"resourceType":"Group","created":"2026-12-24T22:34:58.261Z","lastModified":"2026-12-24T22:34:58.306Z","location":"http://127.0.0.1:43367/scim/v2/Groups/21cfe3e7-9f3d-4584-aef1-168ac8a6ca4f"},"displayName":"sp5mcwxz13enh-new"}'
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
      - rfc.meta.group-created-stays
    url: http://127.0.0.1:43367/scim/v2/Groups/21cfe3e7-9f3d-4584-aef1-168ac8a6ca4f
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"21cfe3e7-9f3d-4584-aef1-168ac8a6ca4f","meta":{"resourceType":"Group","created":"2026-12-24T22:34:58.261Z","lastModified":"2026-12-24T22:34:58.306Z","location":"http://127.0.0.1:43367/scim/v2/Groups/21cfe3e7-9f3d-4584-aef1-168ac8a6ca4f"},"displayName":"sp5mcwxz13enh-new"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx1qozqr-new","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.meta.group-location
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"ed0efd8e-2ccf-4d94-86d1-87819851820d","meta":{"resourceType":"Group","created":"2026-12-24T22:35:06.079Z","lastModified":"2026-12-24T22:35:06.079Z","location":"http://127.0.0.1:43367/scim/v2/Groups/ed0efd8e-2ccf-4d94-86d1-87819851820d"},"displayName":"sp5mcwx1qozqr-new"}'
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
      - rfc.meta.group-location
    url: http://127.0.0.1:43367/scim/v2/Groups/ed0efd8e-2ccf-4d94-86d1-87819851820d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"ed0efd8e-2ccf-4d94-86d1-87819851820d","meta":{"resourceType":"Group","created":"2026-12-24T22:35:06.079Z","lastModified":"2026-12-24T22:35:06.079Z","location":"http://127.0.0.1:43367/scim/v2/Groups/ed0efd8e-2ccf-4d94-86d1-87819851820d"},"displayName":"sp5mcwx1qozqr-new"}'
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
      - rfc.meta.group-location
    url: http://127.0.0.1:43367/scim/v2/Groups/ed0efd8e-2ccf-4d94-86d1-87819851820d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"ed0efd8e-2ccf-4d94-86d1-87819851820d","meta":{"resourceType":"Group","created":"2026-12-24T22:35:06.079Z","lastModified":"2026-12-24T22:35:06.079Z","location":"http://127.0.0.1:43367/scim/v2/Groups/ed0efd8e-2ccf-4d94-86d1-87819851820d"},"displayName":"sp5mcwx1qozqr-new"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxvxlpja","emails":[{"primary":true,"type":"work","value":"sp5mcwxvxlpja-ada.mail@example.com"}],"externalId":"sp5mcwxvxlpja-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxvxlpja-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.meta.last-modified
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e8ca6f12-acd8-43da-a4e4-2ee01fd606d8","externalId":"sp5mcwxvxlpja-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:01.693Z","lastModified":"2026-12-24T22:35:01.693Z","location":"http://127.0.0.1:43367/scim/v2/Users/e8ca6f12-acd8-43da-a4e4-2ee01fd606d8"},"userName":"sp5mcwxvxlpja-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxvxlpja","active":true,"emails":[{"value":"sp5mcwxvxlpja-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.meta.last-modified
    url: http://127.0.0.1:43367/scim/v2/Users/e8ca6f12-acd8-43da-a4e4-2ee01fd606d8
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e8ca6f12-acd8-43da-a4e4-2ee01fd606d8","externalId":"sp5mcwxvxlpja-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:01.693Z","lastModified":"2026-12-24T22:35:01.693Z","location":"http://127.0.0.1:43367/scim/v2/Users/e8ca6f12-acd8-43da-a4e4-2ee01fd606d8"},"userName":"sp5mcwxvxlpja-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxvxlpja","active":true,"emails":[{"value":"sp5mcwxvxlpja-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"ada edited sp5mcwxvxlpja","emails":[{"primary":true,"type":"work","value":"sp5mcwxvxlpja-ada.mail@example.com"}],"externalId":"sp5mcwxvxlpja-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxvxlpja-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.meta.last-modified
    url: http://127.0.0.1:43367/scim/v2/Users/e8ca6f12-acd8-43da-a4e4-2ee01fd606d8
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e8ca6f12-acd8-43da-a4e4-2ee01fd606d8","externalId":"sp5mcwxvxlpja-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:01.693Z","lastModified":"2026-12-24T22:35:01.790Z","location":"http://127.0.0.1:43367/scim/v2/Users/e8ca6f12-acd8-43da-a4e4-2ee01fd606d8"},"userName":"sp5mcwxvxlpja-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
      edited sp5mcwxvxlpja","active":true,"emails":[{"value":"sp5mcwxvxlpja-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.meta.last-modified
    url: http://127.0.0.1:43367/scim/v2/Users/e8ca6f12-acd8-43da-a4e4-2ee01fd606d8
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e8ca6f12-acd8-43da-a4e4-2ee01fd606d8","externalId":"sp5mcwxvxlpja-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:01.693Z","lastModified":"2026-12-24T22:35:01.790Z","location":"http://127.0.0.1:43367/scim/v2/Users/e8ca6f12-acd8-43da-a4e4-2ee01fd606d8"},"userName":"sp5mcwxvxlpja-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
      edited sp5mcwxvxlpja","active":true,"emails":[{"value":"sp5mcwxvxlpja-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxpniqgz","emails":[{"primary":true,"type":"work","value":"sp5mcwxpniqgz-ada.mail@example.com"}],"externalId":"sp5mcwxpniqgz-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxpniqgz-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.meta.last-modified-by-members
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f89fece9-dc63-446a-b9c4-e3d45a8c7067","externalId":"sp5mcwxpniqgz-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:59.626Z","lastModified":"2026-12-24T22:34:59.626Z","location":"http://127.0.0.1:43367/scim/v2/Users/f89fece9-dc63-446a-b9c4-e3d45a8c7067"},"userName":"sp5mcwxpniqgz-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxpniqgz","active":true,"emails":[{"value":"sp5mcwxpniqgz-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxpniqgz-ops","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.meta.last-modified-by-members
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"91edf944-c52d-41d8-9369-a5bc6d78022f","meta":{"resourceType":"Group","created":"2026-12-24T22:34:59.644Z","lastModified":"2026-12-24T22:34:59.644Z","location":"http://127.0.0.1:43367/scim/v2/Groups/91edf944-c52d-41d8-9369-a5bc6d78022f"},"displayName":"sp5mcwxpniqgz-ops"}'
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
      - rfc.meta.last-modified-by-members
    url: http://127.0.0.1:43367/scim/v2/Groups/91edf944-c52d-41d8-9369-a5bc6d78022f
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"91edf944-c52d-41d8-9369-a5bc6d78022f","meta":{"resourceType":"Group","created":"2026-12-24T22:34:59.644Z","lastModified":"2026-12-24T22:34:59.644Z","location":"http://127.0.0.1:43367/scim/v2/Groups/91edf944-c52d-41d8-9369-a5bc6d78022f"},"displayName":"sp5mcwxpniqgz-ops"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxpniqgz-ops","members":[{"value":"f89fece9-dc63-446a-b9c4-e3d45a8c7067"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.meta.last-modified-by-members
    url: http://127.0.0.1:43367/scim/v2/Groups/91edf944-c52d-41d8-9369-a5bc6d78022f
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"91edf944-c52d-41d8-9369-a5bc6d78022f","meta":{"resourceType":"Group","created":"2026-12-24T22:34:59.644Z","lastModified":"2026-12-24T22:34:59.740Z","location":"http://127.0.0.1:43367/scim/v2/Groups/91edf944-c52d-41d8-9369-a5bc6d78022f"},"displayName":"sp5mcwxpniqgz-ops","members":[{"value":"f89fece9-dc63-446a-b9c4-e3d45a8c7067"}]}'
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
      - rfc.meta.last-modified-by-members
    url: http://127.0.0.1:43367/scim/v2/Groups/91edf944-c52d-41d8-9369-a5bc6d78022f
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"91edf944-c52d-41d8-9369-a5bc6d78022f","meta":{"resourceType":"Group","created":"2026-12-24T22:34:59.644Z","lastModified":"2026-12-24T22:34:59.740Z","location":"http://127.0.0.1:43367/scim/v2/Groups/91edf944-c52d-41d8-9369-a5bc6d78022f"},"displayName":"sp5mcwxpniqgz-ops","members":[{"value":"f89fece9-dc63-446a-b9c4-e3d45a8c7067"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxt87btm-new","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.meta.new-group
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"1dd5e34c-8e56-46fe-ad0c-5b18ef158cb2","meta":{"resourceType":"Group","created":"2026-12-24T22:35:01.604Z","lastModified":"2026-12-24T22:35:01.604Z","location":"http://127.0.0.1:43367/scim/v2/Groups/1dd5e34c-8e56-46fe-ad0c-5b18ef158cb2"},"displayName":"sp5mcwxt87btm-new"}'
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
      - rfc.meta.new-group
    url: http://127.0.0.1:43367/scim/v2/Groups/1dd5e34c-8e56-46fe-ad0c-5b18ef158cb2
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"1dd5e34c-8e56-46fe-ad0c-5b18ef158cb2","meta":{"resourceType":"Group","created":"2026-12-24T22:35:01.604Z","lastModified":"2026-12-24T22:35:01.604Z","location":"http://127.0.0.1:43367/scim/v2/Groups/1dd5e34c-8e56-46fe-ad0c-5b18ef158cb2"},"displayName":"sp5mcwxt87btm-new"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"New Quill sp5mcwx34cero","emails":[{"primary":true,"type":"work","value":"sp5mcwx34cero-new.mail@example.com"}],"externalId":"sp5mcwx34cero-new-ext","name":{"familyName":"Quill","givenName":"New"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx34cero-new@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.meta.new-user
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"41d6ce5a-615a-498c-bed5-77fba46f4703","externalId":"sp5mcwx34cero-new-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:01.488Z","lastModified":"2026-12-24T22:35:01.488Z","location":"http://127.0.0.1:43367/scim/v2/Users/41d6ce5a-615a-498c-bed5-77fba46f4703"},"userName":"sp5mcwx34cero-new@example.com","name":{"familyName":"Quill","givenName":"New"},"displayName":"New
      Quill sp5mcwx34cero","active":true,"emails":[{"value":"sp5mcwx34cero-new.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.meta.new-user
    url: http://127.0.0.1:43367/scim/v2/Users/41d6ce5a-615a-498c-bed5-77fba46f4703
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"41d6ce5a-615a-498c-bed5-77fba46f4703","externalId":"sp5mcwx34cero-new-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:01.488Z","lastModified":"2026-12-24T22:35:01.488Z","location":"http://127.0.0.1:43367/scim/v2/Users/41d6ce5a-615a-498c-bed5-77fba46f4703"},"userName":"sp5mcwx34cero-new@example.com","name":{"familyName":"Quill","givenName":"New"},"displayName":"New
      Quill sp5mcwx34cero","active":true,"emails":[{"value":"sp5mcwx34cero-new.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Old Quill sp5mcwx5merha","emails":[{"primary":true,"type":"work","value":"sp5mcwx5merha-old.mail@example.com"}],"externalId":"sp5mcwx5merha-old-ext","name":{"familyName":"Quill","givenName":"Old"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx5merha-old@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.meta.user-created-stays
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e2979159-47c7-4e9e-92a5-51c63abd303c","externalId":"sp5mcwx5merha-old-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:58.168Z","lastModified":"2026-12-24T22:34:58.168Z","location":"http://127.0.0.1:43367/scim/v2/Users/e2979159-47c7-4e9e-92a5-51c63abd303c"},"userName":"sp5mcwx5merha-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"Old
      Quill sp5mcwx5merha","active":true,"emails":[{"value":"sp5mcwx5merha-old.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.meta.user-created-stays
    url: http://127.0.0.1:43367/scim/v2/Users/e2979159-47c7-4e9e-92a5-51c63abd303c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e2979159-47c7-4e9e-92a5-51c63abd303c","externalId":"sp5mcwx5merha-old-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:58.168Z","lastModified":"2026-12-24T22:34:58.168Z","location":"http://127.0.0.1:43367/scim/v2/Users/e2979159-47c7-4e9e-92a5-51c63abd303c"},"userName":"sp5mcwx5merha-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"Old
      Quill sp5mcwx5merha","active":true,"emails":[{"value":"sp5mcwx5merha-old.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"sp5mcwx5merha-new","emails":[{"primary":true,"type":"work","value":"sp5mcwx5merha-old.mail@example.com"}],"externalId":"sp5mcwx5merha-old-ext","name":{"familyName":"Quill","givenName":"Old"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx5merha-old@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.meta.user-created-stays
    url: http://127.0.0.1:43367/scim/v2/Users/e2979159-47c7-4e9e-92a5-51c63abd303c
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e2979159-47c7-4e9e-92a5-51c63abd303c","externalId":"sp5mcwx5merha-old-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:58.168Z","lastModified":"2026-12-24T22:34:58.236Z","location":"http://127.0.0.1:43367/scim/v2/Users/e2979159-47c7-4e9e-92a5-51c63abd303c"},"userName":"sp5mcwx5merha-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"sp5mcwx5merha-new","active":true,"emails":[{"value":"sp5mcwx5merha-old.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.meta.user-created-stays
    url: http://127.0.0.1:43367/scim/v2/Users/e2979159-47c7-4e9e-92a5-51c63abd303c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e2979159-47c7-4e9e-92a5-51c63abd303c","externalId":"sp5mcwx5merha-old-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:58.168Z","lastModified":"2026-12-24T22:34:58.236Z","location":"http://127.0.0.1:43367/scim/v2/Users/e2979159-47c7-4e9e-92a5-51c63abd303c"},"userName":"sp5mcwx5merha-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"sp5mcwx5merha-new","active":true,"emails":[{"value":"sp5mcwx5merha-old.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"New Quill sp5mcwx3i7q0d","emails":[{"primary":true,"type":"work","value":"sp5mcwx3i7q0d-new.mail@example.com"}],"externalId":"sp5mcwx3i7q0d-new-ext","name":{"familyName":"Quill","givenName":"New"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx3i7q0d-new@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.meta.user-location
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"96b85433-2c3a-48e1-8f8e-f39de107573b","externalId":"sp5mcwx3i7q0d-new-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:05.993Z","lastModified":"2026-12-24T22:35:05.993Z","location":"http://127.0.0.1:43367/scim/v2/Users/96b85433-2c3a-48e1-8f8e-f39de107573b"},"userName":"sp5mcwx3i7q0d-new@example.com","name":{"familyName":"Quill","givenName":"New"},"displayName":"New
      Quill sp5mcwx3i7q0d","active":true,"emails":[{"value":"sp5mcwx3i7q0d-new.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.meta.user-location
    url: http://127.0.0.1:43367/scim/v2/Users/96b85433-2c3a-48e1-8f8e-f39de107573b
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"96b85433-2c3a-48e1-8f8e-f39de107573b","externalId":"sp5mcwx3i7q0d-new-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:05.993Z","lastModified":"2026-12-24T22:35:05.993Z","location":"http://127.0.0.1:43367/scim/v2/Users/96b85433-2c3a-48e1-8f8e-f39de107573b"},"userName":"sp5mcwx3i7q0d-new@example.com","name":{"familyName":"Quill","givenName":"New"},"displayName":"New
      Quill sp5mcwx3i7q0d","active":true,"emails":[{"value":"sp5mcwx3i7q0d-new.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.meta.user-location
    url: http://127.0.0.1:43367/scim/v2/Users/96b85433-2c3a-48e1-8f8e-f39de107573b
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"96b85433-2c3a-48e1-8f8e-f39de107573b","externalId":"sp5mcwx3i7q0d-new-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:05.993Z","lastModified":"2026-12-24T22:35:05.993Z","location":"http://127.0.0.1:43367/scim/v2/Users/96b85433-2c3a-48e1-8f8e-f39de107573b"},"userName":"sp5mcwx3i7q0d-new@example.com","name":{"familyName":"Quill","givenName":"New"},"displayName":"New
      Quill sp5mcwx3i7q0d","active":true,"emails":[{"value":"sp5mcwx3i7q0d-new.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx4te7j0","emails":[{"primary":true,"type":"work","value":"sp5mcwx4te7j0-ada.mail@example.com"}],"externalId":"sp5mcwx4te7j0-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx4te7j0-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.response.content-location
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d0c9e4a6-4899-4f73-85b8-aee2c2d9baf5","externalId":"sp5mcwx4te7j0-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:18.853Z","lastModified":"2026-12-24T22:35:18.853Z","location":"http://127.0.0.1:43367/scim/v2/Users/d0c9e4a6-4899-4f73-85b8-aee2c2d9baf5"},"userName":"sp5mcwx4te7j0-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx4te7j0","active":true,"emails":[{"value":"sp5mcwx4te7j0-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.response.content-location
    url: http://127.0.0.1:43367/scim/v2/Users/d0c9e4a6-4899-4f73-85b8-aee2c2d9baf5
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d0c9e4a6-4899-4f73-85b8-aee2c2d9baf5","externalId":"sp5mcwx4te7j0-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:18.853Z","lastModified":"2026-12-24T22:35:18.853Z","location":"http://127.0.0.1:43367/scim/v2/Users/d0c9e4a6-4899-4f73-85b8-aee2c2d9baf5"},"userName":"sp5mcwx4te7j0-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx4te7j0","active":true,"emails":[{"value":"sp5mcwx4te7j0-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxmhj0lq","emails":[{"primary":true,"type":"work","value":"sp5mcwxmhj0lq-ada.mail@example.com"}],"externalId":"sp5mcwxmhj0lq-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxmhj0lq-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.response.meta
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"bd3123c2-fbae-4c1f-8766-8155504e5219","externalId":"sp5mcwxmhj0lq-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:18.822Z","lastModified":"2026-12-24T22:35:18.822Z","location":"http://127.0.0.1:43367/scim/v2/Users/bd3123c2-fbae-4c1f-8766-8155504e5219"},"userName":"sp5mcwxmhj0lq-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxmhj0lq","active":true,"emails":[{"value":"sp5mcwxmhj0lq-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.response.meta
    url: http://127.0.0.1:43367/scim/v2/Users/bd3123c2-fbae-4c1f-8766-8155504e5219
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"bd3123c2-fbae-4c1f-8766-8155504e5219","externalId":"sp5mcwxmhj0lq-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:18.822Z","lastModified":"2026-12-24T22:35:18.822Z","location":"http://127.0.0.1:43367/scim/v2/Users/bd3123c2-fbae-4c1f-8766-8155504e5219"},"userName":"sp5mcwxmhj0lq-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxmhj0lq","active":true,"emails":[{"value":"sp5mcwxmhj0lq-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
