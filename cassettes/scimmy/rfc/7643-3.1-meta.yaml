---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxvbbcwx","emails":[{"primary":true,"type":"work","value":"sp5mcwxvbbcwx-ada@example.com"}],"externalId":"sp5mcwxvbbcwx-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxvbbcwx-ada@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7acbf6a6-7027-4fe0-990d-40bbc3162048","externalId":"sp5mcwxvbbcwx-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.981Z","lastModified":"2026-12-20T06:50:35.981Z","location":"http://127.0.0.1:37045/scim/v2/Users/7acbf6a6-7027-4fe0-990d-40bbc3162048"},"userName":"sp5mcwxvbbcwx-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxvbbcwx","active":true,"emails":[{"value":"sp5mcwxvbbcwx-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxvbbcwx","emails":[{"primary":true,"type":"work","value":"sp5mcwxvbbcwx-ben@example.com"}],"externalId":"sp5mcwxvbbcwx-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxvbbcwx-ben@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5e67b73d-6a5b-448f-8ed8-1e1446a9bfa6","externalId":"sp5mcwxvbbcwx-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.035Z","lastModified":"2026-12-20T06:50:36.035Z","location":"http://127.0.0.1:37045/scim/v2/Users/5e67b73d-6a5b-448f-8ed8-1e1446a9bfa6"},"userName":"sp5mcwxvbbcwx-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxvbbcwx","active":true,"emails":[{"value":"sp5mcwxvbbcwx-ben@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/5e67b73d-6a5b-448f-8ed8-1e1446a9bfa6
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5e67b73d-6a5b-448f-8ed8-1e1446a9bfa6","externalId":"sp5mcwxvbbcwx-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.035Z","lastModified":"2026-12-20T06:50:36.035Z","location":"http://127.0.0.1:37045/scim/v2/Users/5e67b73d-6a5b-448f-8ed8-1e1446a9bfa6"},"userName":"sp5mcwxvbbcwx-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxvbbcwx","active":true,"emails":[{"value":"sp5mcwxvbbcwx-ben@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"d1dfcf94-9d17-4c70-9551-a5d28d5ca272","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.410Z","lastModified":"2026-12-20T06:50:35.410Z","location":"http://127.0.0.1:37045/scim/v2/Groups/d1dfcf94-9d17-4c70-9551-a5d28d5ca272"},"displayName":"sp5mcwxz13enh-old"}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups/d1dfcf94-9d17-4c70-9551-a5d28d5ca272
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"d1dfcf94-9d17-4c70-9551-a5d28d5ca272","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.410Z","lastModified":"2026-12-20T06:50:35.410Z","location":"http://127.0.0.1:37045/scim/v2/Groups/d1dfcf94-9d17-4c70-9551-a5d28d5ca272"},"displayName":"sp5mcwxz13enh-old"}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups/d1dfcf94-9d17-4c70-9551-a5d28d5ca272
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"d1dfcf94-9d17-4c70-9551-a5d28d5ca272","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.410Z","lastModified":"2026-12-20T06:50:35.475Z","location":"http://127.0.0.1:37045/scim/v2/Groups/d1dfcf94-9d17-4c70-9551-a5d28d5ca272"},"displayName":"sp5mcwxz13enh-new"}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups/d1dfcf94-9d17-4c70-9551-a5d28d5ca272
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"d1dfcf94-9d17-4c70-9551-a5d28d5ca272","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.410Z","lastModified":"2026-12-20T06:50:35.475Z","location":"http://127.0.0.1:37045/scim/v2/Groups/d1dfcf94-9d17-4c70-9551-a5d28d5ca272"},"displayName":"sp5mcwxz13enh-new"}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"175d4c30-bc29-4e08-849b-e53f27b5ab9c","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.980Z","lastModified":"2026-12-20T06:50:35.980Z","location":"http://127.0.0.1:37045/scim/v2/Groups/175d4c30-bc29-4e08-849b-e53f27b5ab9c"},"displayName":"sp5mcwx1qozqr-new"}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups/175d4c30-bc29-4e08-849b-e53f27b5ab9c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"175d4c30-bc29-4e08-849b-e53f27b5ab9c","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.980Z","lastModified":"2026-12-20T06:50:35.980Z","location":"http://127.0.0.1:37045/scim/v2/Groups/175d4c30-bc29-4e08-849b-e53f27b5ab9c"},"displayName":"sp5mcwx1qozqr-new"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxvxlpja","emails":[{"primary":true,"type":"work","value":"sp5mcwxvxlpja-ada@example.com"}],"externalId":"sp5mcwxvxlpja-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxvxlpja-ada@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a4b9fc04-d434-4cd4-8ea0-a9142f24cd7f","externalId":"sp5mcwxvxlpja-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.981Z","lastModified":"2026-12-20T06:50:35.981Z","location":"http://127.0.0.1:37045/scim/v2/Users/a4b9fc04-d434-4cd4-8ea0-a9142f24cd7f"},"userName":"sp5mcwxvxlpja-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxvxlpja","active":true,"emails":[{"value":"sp5mcwxvxlpja-ada@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/a4b9fc04-d434-4cd4-8ea0-a9142f24cd7f
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a4b9fc04-d434-4cd4-8ea0-a9142f24cd7f","externalId":"sp5mcwxvxlpja-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.981Z","lastModified":"2026-12-20T06:50:35.981Z","location":"http://127.0.0.1:37045/scim/v2/Users/a4b9fc04-d434-4cd4-8ea0-a9142f24cd7f"},"userName":"sp5mcwxvxlpja-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxvxlpja","active":true,"emails":[{"value":"sp5mcwxvxlpja-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"ada edited sp5mcwxvxlpja","emails":[{"primary":true,"type":"work","value":"sp5mcwxvxlpja-ada@example.com"}],"externalId":"sp5mcwxvxlpja-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxvxlpja-ada@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/a4b9fc04-d434-4cd4-8ea0-a9142f24cd7f
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a4b9fc04-d434-4cd4-8ea0-a9142f24cd7f","externalId":"sp5mcwxvxlpja-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.981Z","lastModified":"2026-12-20T06:50:36.080Z","location":"http://127.0.0.1:37045/scim/v2/Users/a4b9fc04-d434-4cd4-8ea0-a9142f24cd7f"},"userName":"sp5mcwxvxlpja-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
      edited sp5mcwxvxlpja","active":true,"emails":[{"value":"sp5mcwxvxlpja-ada@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/a4b9fc04-d434-4cd4-8ea0-a9142f24cd7f
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a4b9fc04-d434-4cd4-8ea0-a9142f24cd7f","externalId":"sp5mcwxvxlpja-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.981Z","lastModified":"2026-12-20T06:50:36.080Z","location":"http://127.0.0.1:37045/scim/v2/Users/a4b9fc04-d434-4cd4-8ea0-a9142f24cd7f"},"userName":"sp5mcwxvxlpja-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
      edited sp5mcwxvxlpja","active":true,"emails":[{"value":"sp5mcwxvxlpja-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxpniqgz","emails":[{"primary":true,"type":"work","value":"sp5mcwxpniqgz-ada@example.com"}],"externalId":"sp5mcwxpniqgz-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxpniqgz-ada@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6d3cf21d-f87d-4571-939c-9efd22c05203","externalId":"sp5mcwxpniqgz-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.137Z","lastModified":"2026-12-20T06:50:35.137Z","location":"http://127.0.0.1:37045/scim/v2/Users/6d3cf21d-f87d-4571-939c-9efd22c05203"},"userName":"sp5mcwxpniqgz-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxpniqgz","active":true,"emails":[{"value":"sp5mcwxpniqgz-ada@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"ae64ff72-2854-4586-9e98-18937a9edfa4","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.153Z","lastModified":"2026-12-20T06:50:35.153Z","location":"http://127.0.0.1:37045/scim/v2/Groups/ae64ff72-2854-4586-9e98-18937a9edfa4"},"displayName":"sp5mcwxpniqgz-ops"}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups/ae64ff72-2854-4586-9e98-18937a9edfa4
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"ae64ff72-2854-4586-9e98-18937a9edfa4","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.153Z","lastModified":"2026-12-20T06:50:35.153Z","location":"http://127.0.0.1:37045/scim/v2/Groups/ae64ff72-2854-4586-9e98-18937a9edfa4"},"displayName":"sp5mcwxpniqgz-ops"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxpniqgz-ops","members":[{"value":"6d3cf21d-f87d-4571-939c-9efd22c05203"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups/ae64ff72-2854-4586-9e98-18937a9edfa4
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"ae64ff72-2854-4586-9e98-18937a9edfa4","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.153Z","lastModified":"2026-12-20T06:50:35.197Z","location":"http://127.0.0.1:37045/scim/v2/Groups/ae64ff72-2854-4586-9e98-18937a9edfa4"},"displayName":"sp5mcwxpniqgz-ops","members":[{"value":"6d3cf21d-f87d-4571-939c-9efd22c05203"}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups/ae64ff72-2854-4586-9e98-18937a9edfa4
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"ae64ff72-2854-4586-9e98-18937a9edfa4","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.153Z","lastModified":"2026-12-20T06:50:35.197Z","location":"http://127.0.0.1:37045/scim/v2/Groups/ae64ff72-2854-4586-9e98-18937a9edfa4"},"displayName":"sp5mcwxpniqgz-ops","members":[{"value":"6d3cf21d-f87d-4571-939c-9efd22c05203"}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"2e647c8e-3db0-4c9a-8e5f-e3d395e1eae5","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.387Z","lastModified":"2026-12-20T06:50:35.387Z","location":"http://127.0.0.1:37045/scim/v2/Groups/2e647c8e-3db0-4c9a-8e5f-e3d395e1eae5"},"displayName":"sp5mcwxt87btm-new"}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups/2e647c8e-3db0-4c9a-8e5f-e3d395e1eae5
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"2e647c8e-3db0-4c9a-8e5f-e3d395e1eae5","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.387Z","lastModified":"2026-12-20T06:50:35.387Z","location":"http://127.0.0.1:37045/scim/v2/Groups/2e647c8e-3db0-4c9a-8e5f-e3d395e1eae5"},"displayName":"sp5mcwxt87btm-new"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"New Quill sp5mcwx34cero","emails":[{"primary":true,"type":"work","value":"sp5mcwx34cero-new@example.com"}],"externalId":"sp5mcwx34cero-new-ext","name":{"familyName":"Quill","givenName":"New"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx34cero-new@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"98a0fba1-9c99-484b-91d4-36a1c7c4d5a0","externalId":"sp5mcwx34cero-new-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.384Z","lastModified":"2026-12-20T06:50:35.384Z","location":"http://127.0.0.1:37045/scim/v2/Users/98a0fba1-9c99-484b-91d4-36a1c7c4d5a0"},"userName":"sp5mcwx34cero-new@example.com","name":{"familyName":"Quill","givenName":"New"},"displayName":"New
      Quill sp5mcwx34cero","active":true,"emails":[{"value":"sp5mcwx34cero-new@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/98a0fba1-9c99-484b-91d4-36a1c7c4d5a0
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"98a0fba1-9c99-484b-91d4-36a1c7c4d5a0","externalId":"sp5mcwx34cero-new-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.384Z","lastModified":"2026-12-20T06:50:35.384Z","location":"http://127.0.0.1:37045/scim/v2/Users/98a0fba1-9c99-484b-91d4-36a1c7c4d5a0"},"userName":"sp5mcwx34cero-new@example.com","name":{"familyName":"Quill","givenName":"New"},"displayName":"New
      Quill sp5mcwx34cero","active":true,"emails":[{"value":"sp5mcwx34cero-new@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Old Quill sp5mcwx5merha","emails":[{"primary":true,"type":"work","value":"sp5mcwx5merha-old@example.com"}],"externalId":"sp5mcwx5merha-old-ext","name":{"familyName":"Quill","givenName":"Old"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx5merha-old@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"97b8ca73-d7b0-494e-be2c-47a004a6658d","externalId":"sp5mcwx5merha-old-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.386Z","lastModified":"2026-12-20T06:50:35.386Z","location":"http://127.0.0.1:37045/scim/v2/Users/97b8ca73-d7b0-494e-be2c-47a004a6658d"},"userName":"sp5mcwx5merha-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"Old
      Quill sp5mcwx5merha","active":true,"emails":[{"value":"sp5mcwx5merha-old@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/97b8ca73-d7b0-494e-be2c-47a004a6658d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"97b8ca73-d7b0-494e-be2c-47a004a6658d","externalId":"sp5mcwx5merha-old-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.386Z","lastModified":"2026-12-20T06:50:35.386Z","location":"http://127.0.0.1:37045/scim/v2/Users/97b8ca73-d7b0-494e-be2c-47a004a6658d"},"userName":"sp5mcwx5merha-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"Old
      Quill sp5mcwx5merha","active":true,"emails":[{"value":"sp5mcwx5merha-old@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"sp5mcwx5merha-new","emails":[{"primary":true,"type":"work","value":"sp5mcwx5merha-old@example.com"}],"externalId":"sp5mcwx5merha-old-ext","name":{"familyName":"Quill","givenName":"Old"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx5merha-old@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/97b8ca73-d7b0-494e-be2c-47a004a6658d
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"97b8ca73-d7b0-494e-be2c-47a004a6658d","externalId":"sp5mcwx5merha-old-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.386Z","lastModified":"2026-12-20T06:50:35.433Z","location":"http://127.0.0.1:37045/scim/v2/Users/97b8ca73-d7b0-494e-be2c-47a004a6658d"},"userName":"sp5mcwx5merha-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"sp5mcwx5merha-new","active":true,"emails":[{"value":"sp5mcwx5merha-old@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/97b8ca73-d7b0-494e-be2c-47a004a6658d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"97b8ca73-d7b0-494e-be2c-47a004a6658d","externalId":"sp5mcwx5merha-old-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.386Z","lastModified":"2026-12-20T06:50:35.433Z","location":"http://127.0.0.1:37045/scim/v2/Users/97b8ca73-d7b0-494e-be2c-47a004a6658d"},"userName":"sp5mcwx5merha-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"sp5mcwx5merha-new","active":true,"emails":[{"value":"sp5mcwx5merha-old@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"New Quill sp5mcwx3i7q0d","emails":[{"primary":true,"type":"work","value":"sp5mcwx3i7q0d-new@example.com"}],"externalId":"sp5mcwx3i7q0d-new-ext","name":{"familyName":"Quill","givenName":"New"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx3i7q0d-new@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5ff17649-a59b-4b64-a388-9b22c76c4fde","externalId":"sp5mcwx3i7q0d-new-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.977Z","lastModified":"2026-12-20T06:50:35.977Z","location":"http://127.0.0.1:37045/scim/v2/Users/5ff17649-a59b-4b64-a388-9b22c76c4fde"},"userName":"sp5mcwx3i7q0d-new@example.com","name":{"familyName":"Quill","givenName":"New"},"displayName":"New
      Quill sp5mcwx3i7q0d","active":true,"emails":[{"value":"sp5mcwx3i7q0d-new@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/5ff17649-a59b-4b64-a388-9b22c76c4fde
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5ff17649-a59b-4b64-a388-9b22c76c4fde","externalId":"sp5mcwx3i7q0d-new-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.977Z","lastModified":"2026-12-20T06:50:35.977Z","location":"http://127.0.0.1:37045/scim/v2/Users/5ff17649-a59b-4b64-a388-9b22c76c4fde"},"userName":"sp5mcwx3i7q0d-new@example.com","name":{"familyName":"Quill","givenName":"New"},"displayName":"New
      Quill sp5mcwx3i7q0d","active":true,"emails":[{"value":"sp5mcwx3i7q0d-new@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx4te7j0","emails":[{"primary":true,"type":"work","value":"sp5mcwx4te7j0-ada@example.com"}],"externalId":"sp5mcwx4te7j0-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx4te7j0-ada@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ad1a0138-7817-4474-89a2-192f1d224560","externalId":"sp5mcwx4te7j0-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.166Z","lastModified":"2026-12-20T06:50:37.166Z","location":"http://127.0.0.1:37045/scim/v2/Users/ad1a0138-7817-4474-89a2-192f1d224560"},"userName":"sp5mcwx4te7j0-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx4te7j0","active":true,"emails":[{"value":"sp5mcwx4te7j0-ada@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/ad1a0138-7817-4474-89a2-192f1d224560
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ad1a0138-7817-4474-89a2-192f1d224560","externalId":"sp5mcwx4te7j0-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.166Z","lastModified":"2026-12-20T06:50:37.166Z","location":"http://127.0.0.1:37045/scim/v2/Users/ad1a0138-7817-4474-89a2-192f1d224560"},"userName":"sp5mcwx4te7j0-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx4te7j0","active":true,"emails":[{"value":"sp5mcwx4te7j0-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxmhj0lq","emails":[{"primary":true,"type":"work","value":"sp5mcwxmhj0lq-ada@example.com"}],"externalId":"sp5mcwxmhj0lq-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxmhj0lq-ada@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"23ee0106-f9f7-4cf9-9d3b-56fd8d519ed1","externalId":"sp5mcwxmhj0lq-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.161Z","lastModified":"2026-12-20T06:50:37.161Z","location":"http://127.0.0.1:37045/scim/v2/Users/23ee0106-f9f7-4cf9-9d3b-56fd8d519ed1"},"userName":"sp5mcwxmhj0lq-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxmhj0lq","active":true,"emails":[{"value":"sp5mcwxmhj0lq-ada@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/23ee0106-f9f7-4cf9-9d3b-56fd8d519ed1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"23ee0106-f9f7-4cf9-9d3b-56fd8d519ed1","externalId":"sp5mcwxmhj0lq-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.161Z","lastModified":"2026-12-20T06:50:37.161Z","location":"http://127.0.0.1:37045/scim/v2/Users/23ee0106-f9f7-4cf9-9d3b-56fd8d519ed1"},"userName":"sp5mcwxmhj0lq-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxmhj0lq","active":true,"emails":[{"value":"sp5mcwxmhj0lq-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
